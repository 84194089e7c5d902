# The panel zone of a column whose stiffeners are known.
kind: column_face
basis: secondary-source

replace:
  values:
    panel_kv:
      cases:
        - {when: stiffened and beam_depth <= 3 * h, equation: G2-5, formula: 5 + 5 / (beam_depth / h)**2}
        - {formula: 5}
    Rc_panel: {formula: "available(0.90, 1.67) * Rn_panel + Rc_diagonal"}
  checks:
    panel.buckling: {limit: "available(0.90, 1.67) * Rn_panel_buckling + Rc_diagonal"}

examples:
  - origin: computed
    source: Model-computed; kv = 5 + 5 / (400 / 480)², and 0.9 × 0.6 × 240 × 500 × 4 × 0.9243
    kind: moment_connection
    given: {section: WF 400x200x8x13, flanges: welded, support: K, support_both_flanges: false,
            support_stiffener_t: 12 mm, support_stiffener_width: 95 mm, support_axial: 0, Mx: 60 kN m}
    with:
      steel_member: [{id: K, shape: I, d: 500 mm, bf: 200 mm, tw: 4 mm, tf: 10 mm, welded: true, material: BJ 37}]
      moment_connection: [{id: bare}]
    expect: {support_panel_kv: 12.2, support.panel.buckling.limit: 239.6 kN, support.panel.shear.limit: 259.2 kN, bare/support_panel_kv: 5}
