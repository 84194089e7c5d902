kind: panel
basis: secondary-source

values:
  axial_ratio: {title: {id: Rasio gaya aksial kolom, en: Axial ratio of the column}, symbol: αP_r/P_y, clause: J10.6, formula: force_level(1.6) * axial / Py}
  panel_yield: {title: {id: Geser leleh panel, en: Yield shear of the panel}, unit: kN, formula: 0.60 * Fy * d * panel_t}
  flange_gain: {title: {id: Sumbangan sayap kolom, en: Gain from the column's flanges}, formula: 1 + 3 * bf * tf**2 / (beam_depth * d * panel_t)}
  Rn_panel:
    title: {id: Kekuatan geser nominal zona panel, en: Nominal shear strength of the panel zone}
    clause: J10.6
    unit: kN
    cases:
      - {when: not panel_modelled and axial_ratio <= 0.4, equation: J10-9, formula: panel_yield, basis: published-example}
      - {when: not panel_modelled, equation: J10-10, formula: panel_yield * (1.4 - axial_ratio)}
      - {when: axial_ratio <= 0.75, equation: J10-11, formula: panel_yield * flange_gain}
      - {equation: J10-12, formula: panel_yield * flange_gain * (1.9 - 1.2 * axial_ratio)}
  panel_kv:
    title: {id: Koefisien tekuk geser panel, en: Shear buckling coefficient of the panel}
    symbol: k_v
    clause: G2.1
    formula: 5
  panel_Cv:
    title: {id: Koefisien tekuk geser, en: Shear buckling coefficient}
    note: No tension field is counted, as the top of a column cannot anchor one in both senses.
    symbol: C_v2
    clause: G2.2
    cases:
      - when: doubler_t > 0
        not_covered: {id: badan atau pelat pengganda yang langsing, en: a slender web or doubler plate}
      - {when: h / tw <= 1.37 * sqrt(panel_kv * E / Fy), equation: G2-10, formula: "min(1, 1.10 * sqrt(panel_kv * E / Fy) / (h / tw))"}
      - {equation: G2-11, formula: 1.51 * panel_kv * E / ((h / tw)**2 * Fy)}
  Rc_panel:
    title: {id: Kekuatan geser tersedia panel, en: Available shear strength of the panel}
    internal: true
    unit: kN
    formula: available(0.90, 1.67) * Rn_panel
  Rn_panel_buckling:
    title: {id: Kekuatan tekuk geser nominal zona panel, en: Nominal shear buckling strength of the panel zone}
    clause: G2.2
    unit: kN
    formula: panel_Cv * panel_yield * min(1.4 - axial_ratio, 1)

replace:
  checks:
    panel.buckling: {not_covered: null, clause: G2.2, demand: panel_shear, limit: "available(0.90, 1.67) * Rn_panel_buckling", unit: kN}

checks:
  panel.shear:
    title: {id: Geser zona panel, en: Panel zone shear}
    clause: J10.6
    demand: panel_shear
    limit: Rc_panel
    unit: kN
    governed_by: Rn_panel

examples:
  - origin: published
    source: AISC Design Guide 39, Example 5.2-1, as a test suite quotes it
    kind: panel_zone
    given: {section: W12X35, material: A992, beam_depth: 17.7 in, Mx: 533 kip in, P: 0, method: ASD}
    expect: {panel.shear.limit: 67.7 kip}
  - origin: published
    source: AISC Design Guide 39, Example 5.3-2, with its doubler, as a test suite quotes it
    kind: panel_zone
    given: {section: W14X99, material: A992, doubler_t: 0.375 in, beam_depth: 24.1 in, Mx: 7620 kip in, P: 0}
    expect: {Rn_panel: 366 kip, panel.shear.limit: 329 kip}
  - origin: computed
    source: Model-computed
    kind: panel_zone
    given: {section: W14X99, material: A992, beam_depth: 18 in, Mx: 250 kip ft}
    with:
      panel_zone:
        - {id: loaded, section: W14X99, material: A992, P: -873 kip}
        - {id: modelled, section: W14X99, material: A992, beam_depth: 18 in, panel_modelled: true, P: 0}
        - {id: both, section: W14X99, material: A992, beam_depth: 18 in, panel_modelled: true, P: -1164 kip}
    expect: {panel.shear.limit: 185.9 kip, loaded/Rn_panel: 165.3 kip, modelled/Rn_panel: 251.0 kip, both/Rn_panel: 236.0 kip}
  - origin: computed
    source: Model-computed
    kind: panel_zone
    given: {section: W14X99, material: A992, beam_depth: 18 in, Mx: 100 kip ft, P: -545.6 kip, method: ASD}
    expect: {panel.shear.limit: 99.0 kip}
  - origin: computed
    source: Model-computed, webs of 80 and 120 thicknesses; 0.9 × 0.6 × 240 × 500 × 6 × 0.8876, and with 4 mm × 0.4369
    kind: panel_zone
    given: {member: K6, beam_depth: 500 mm, Mx: 150 kN m, P: 0}
    with:
      steel_member:
        - {id: K6, shape: I, d: 500 mm, bf: 200 mm, tw: 6 mm, tf: 10 mm, welded: true, material: BJ 37}
        - {id: K4, shape: I, d: 500 mm, bf: 200 mm, tw: 4 mm, tf: 10 mm, welded: true, material: BJ 37}
      panel_zone: [{id: thin, member: K4, beam_depth: 500 mm, Mx: 60 kN m, P: 0}]
    expect: {panel.buckling.limit: 345.1 kN, panel.buckling.status: pass, thin/panel.buckling.limit: 113.2 kN, thin/panel.buckling.status: fail}
  - origin: scenario
    source: A slender doubler
    kind: panel_zone
    given: {section: WF 400x200x8x13, material: BJ 37, doubler_t: 4 mm, beam_depth: 400 mm, Mx: 100 kN m}
    expect: {panel.buckling.status: not_covered, panel_Cv: null}
