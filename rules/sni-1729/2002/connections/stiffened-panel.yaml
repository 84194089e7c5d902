kind: column_face
basis: recalled

replace:
  values:
    Rc_panel: {formula: "shear_yield(Fy, d * panel_t) * min(1.4 - axial / Py, 1) + Rc_diagonal"}

examples:
  - origin: computed
    source: Model-computed, 0.9 × 0.6 × 240 × 500 × 10
    kind: moment_connection
    given: {section: WF 400x200x8x13, flanges: welded, support_section: WF 500x200x10x16, support_material: BJ 37, support_axial: 0, Mx: 100 kN m}
    expect: {support.panel.shear.limit: 648 kN}
