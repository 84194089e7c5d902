# 11.6, 11.7 and 18.10.2: the bars of the web.
kind: wall_segment
basis: standard-text

values:
  lightly_sheared:
    title: {id: Geser cukup kecil untuk Tabel 11.6.1, en: The shear is low enough for Table 11.6.1}
    type: boolean
    cases:
      - {when: ductile, clause: 18.10.2.1, formula: abs(V) <= 0.083 * Acv * root_fc_shear and abs(V) <= 0.5 * phi_v * Vc}
      - {clause: 11.6.1, formula: abs(V) <= 0.5 * phi_v * Vc}
  rho_t_needed: {title: {id: Rasio horizontal yang diperlukan untuk geser, en: Horizontal ratio that shear needs}, symbol: "ρ_{t,req}", clause: 11.5.4.8, formula: "max((abs(V) / phi_v - Vc) / (fyt * tw * d), 0.0025)"}
  rho_t_least:
    title: {id: Rasio minimum tulangan horizontal, en: Least ratio of horizontal bars}
    symbol: "ρ_{t,min}"
    cases:
      - {when: lightly_sheared and horizontal_bars.db <= 16 mm and fyt_ties >= 420 MPa, clause: 11.6.1, formula: 0.0020}
      - {when: ductile, clause: 18.10.2.1, formula: 0.0025}
      - {clause: 11.6.2, formula: 0.0025}
  rho_l_least:
    title: {id: Rasio minimum tulangan vertikal, en: Least ratio of vertical bars}
    symbol: "ρ_{l,min}"
    note: Clause 11.6.2 caps the ratio at the ρt of Table 11.6.1, which would void its equation. The ρt that shear needs is used instead.
    cases:
      - {when: lightly_sheared and vertical_bars.db <= 16 mm and fy_bars >= 420 MPa, clause: 11.6.1, formula: 0.0012}
      - {when: lightly_sheared, clause: 11.6.1, formula: 0.0015}
      - {when: ductile, clause: 18.10.2.1, formula: 0.0025}
      - {clause: 11.6.2, equation: 11.6.2, formula: "clamp(0.0025 + 0.5 * (2.5 - hw / lw) * (min(rho_t, rho_t_needed) - 0.0025), 0.0025, rho_t_needed)"}
  spacing_most:
    title: {id: Spasi maksimum tulangan badan, en: Greatest spacing of the web's bars}
    symbol: s_{max}
    clause: 11.7.2.1
    of: {parts: 1}
    unit: mm
    note: A wall pier has the spacings of 18.10.8 in place of a share of its length.
    cases:
      - {when: "lw / parts < min(3 * tw, 450 mm) and abs(V) > phi_v * Vc and not pier", formula: lw / parts}
      - {formula: "min(3 * tw, 450 mm)"}
  curtains_least:
    title: {id: Jumlah lapis minimum, en: Least number of curtains}
    cases:
      - {when: tw > 250 mm, clause: 11.7.2.3, formula: 2}
      - {when: ductile and (Vu_most > 0.17 * Acv * root_fc_shear or hw / lw >= 2), clause: 18.10.2.2, formula: 2}
      - {formula: 1}
  As_untied:
    title: {id: Luas tulangan vertikal di luar sengkang, en: Area of the vertical bars outside hoops}
    symbol: A_{st}
    unit: mm2
    formula: As_web + untied(end_has_hoops, As_ends) + untied(corner_has_hoops, corner_As) + untied(flange_has_hoops, n_flanges * flange_As)
  untied: {title: {id: Luas yang tidak bersengkang, en: Area that has no hoops}, internal: true, of: {held: boolean, area: mm2}, unit: mm2, cases: [{when: held, formula: 0}, {formula: area}]}
  needs_crossties:
    title: {id: Tulangan vertikal harus ditumpu sengkang ikat, en: Ties must hold the vertical bars}
    clause: 11.7.4.1
    type: boolean
    note: Bars within hoops are tied already. The rest are needed for axial strength if the wall is too weak without them.
    formula: As_untied > 0.01 * Ag or Nu_most > phi_c * 0.80 * (Po - As_untied * (fy - block_stress))
  cover_least:
    title: {id: Selimut minimum, en: Least cover}
    clause: 20.6.1.3.1
    unit: mm
    formula: max(cover_for(horizontal_bars.db, 20 mm), bar_cover(vertical_bars.db) - horizontal_bars.db)

checks:
  least-steel.vertical:
    title: {id: Tulangan vertikal minimum, en: Least vertical steel}
    clause: 11.6.1
    demand: rho_l_least
    limit: rho_l
    unit: "%"
    governed_by: rho_l_least
  least-steel.horizontal:
    title: {id: Tulangan horizontal minimum, en: Least horizontal steel}
    clause: 11.6.1
    demand: rho_t_least
    limit: rho_t
    unit: "%"
    governed_by: rho_t_least
  seismic.squat-steel:
    title: {id: Tulangan vertikal dinding pendek, en: Vertical steel of a squat wall}
    clause: 18.10.4.3
    topic: seismic
    only_for: ductile and hw / lw <= 2
    demand: rho_t
    limit: rho_l
    unit: "%"
  spacing.vertical:
    title: {id: Spasi tulangan vertikal, en: Spacing of the vertical bars}
    clause: 11.7.2.1
    demand: vertical_bars.s
    limit: spacing_most(3)
    unit: mm
  spacing.horizontal:
    title: {id: Spasi tulangan horizontal, en: Spacing of the horizontal bars}
    clause: 11.7.3.1
    demand: horizontal_bars.s
    limit: spacing_most(5)
    unit: mm
  curtains:
    title: {id: Jumlah lapis tulangan, en: Number of curtains}
    clause: 11.7.2.3
    demand: curtains_least
    limit: curtains
    governed_by: curtains_least
  crossties:
    title: {id: Tumpuan lateral tulangan vertikal, en: Lateral support of the vertical bars}
    clause: 11.7.4.1
    note: Clause 25.7.2.3 asks that every other bar be held.
    applies: needs_crossties and (web_rows >= 3 or end_n > 0 and web_rows >= 2)
    demand: crosstie_spacing
    limit: 2 * max(vertical_bars.s, mean_pitch)
    unit: mm
  cover:
    title: {id: Selimut beton, en: Cover}
    clause: 20.6.1.3.1
    demand: cover_least
    limit: cover
    unit: mm
  plain-bars:
    title: {id: Batang polos, en: Plain bars}
    clause: 20.2.1.1
    note: Only a warning, since drawings also write Ø for the diameter of a deformed bar.
    advisory: true
    only_for: known_true(vertical_bars.plain) or known_true(horizontal_bars.plain)
    require: false
    on_failure: {id: batang polos (Ø) hanya diizinkan untuk spiral, en: plain bars (Ø) are permitted only in spirals}
