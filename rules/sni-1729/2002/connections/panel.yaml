kind: panel
basis: recalled

values:
  Rc_panel:
    title: {id: Kekuatan geser tersedia panel, en: Available shear strength of the panel}
    internal: true
    unit: kN
    formula: shear_yield(Fy, d * panel_t) * min(1.4 - axial / Py, 1)

checks:
  panel.shear:
    title: {id: Geser daerah panel, en: Panel zone shear}
    note: The reduction for axial force is that of this edition's American source. The flanges are not counted on.
    clause: 8.8.3
    demand: panel_shear
    limit: Rc_panel
    unit: kN
  doubler.weld: {title: {id: Las pelat pengganda, en: Welds of the doubler plate}, clause: 13.5.3.10, unit: N/mm, strength: true, only_for: doubler_t > 0,
                 applies: doubler_weld > 0, demand: doubler_flow, limit: "fillet(doubler_weld / sqrt(2), min(FEXX_or_least, Fu))"}

examples:
  - origin: computed
    source: Model-computed, 0.75 × 0.6 × 370 × 8 / √2
    kind: panel_zone
    given: {section: WF 400x400x13x21, material: BJ 37, doubler_t: 13 mm, doubler_weld: 8 mm, electrode: E70, lever_arm: 380 mm, Mx: 380 kN m}
    expect: {doubler.weld.limit: 941.9 N/mm}
  - origin: computed
    source: Model-computed
    kind: panel_zone
    given: {section: W14X99, material: A992, beam_depth: 18 in, Mx: 250 kip ft, P: -873 kip}
    expect: {panel.shear.limit: 148.8 kip}
