# 18.10.7: a coupling beam or spandrel without diagonal bars, and the flexure of any.
kind: horizontal_segment
basis: standard-text
each: {face: [top, bottom]}

inputs:
  cover_as_wall:
    title: {id: Selimut mengikuti ketentuan dinding, en: It has the cover of a wall}
    note: Table 20.6.1.3.1 has rows for walls and for beams, and does not say which one a coupling beam takes.
    type: boolean
    default: true
    open:
      ask:
        id: Apakah balok kopel ini boleh memakai selimut dinding? Sebagai balok, selimutnya paling sedikit 40 mm.
        en: May this coupling beam have the cover of a wall? As a beam, it needs at least 40 mm.
      worst: false

values:
  plain_rectangle: {title: {id: Persegi dengan tulangan simetris, en: A rectangle with symmetric bars}, internal: true, type: boolean, formula: false}
  Mu: {title: {id: Resultan momen desain, en: Resultant design moment}, unit: kN m, formula: "hypot(Mux - M0x(Nu), My - M0y(Nu))"}
  Mux:
    title: {id: Momen desain, en: Design moment}
    unit: kN m
    note: A moment that peaks between two stations is taken where it is the greater.
    cases: [{when: "known_true(Mx_turns) and abs(Mx_between) > abs(Mx) and V * at_next_station(V) < 0", formula: Mx_between}, {formula: Mx}]
  phiMn: {title: {id: Kekuatan lentur desain, en: Design flexural strength}, symbol: φM_n, clause: 22.4.1.1, unit: kN m, formula: "radial_surface(Nu, Mux, My)"}
  Mn_end:
    title: {id: Kekuatan momen di muka dinding, en: Flexural strength at the face of the wall}
    symbol: M_n
    clause: 22.3.1.1
    of: {turn: 1, yielding: MPa}
    unit: kN m
    formula: abs(Mn(c_under(0, turn, yielding), turn, yielding))
  deep: {title: {id: Balok tinggi, en: Deep beam}, clause: 9.9.1.1, type: boolean, formula: ln <= 4 * h}
  like_a_beam: {title: {id: Didetail sebagai balok rangka khusus, en: Detailed as a beam of a special frame}, clause: 18.10.7.3, type: boolean, formula: ductile and not has_diagonals}
  Vc: {title: {id: Kekuatan geser beton, en: Shear strength of the concrete}, clause: 22.5.5.1, unit: kN, formula: vc_at(Nu_shear) * b * d}
  Vs: {title: {id: Kekuatan geser sengkang, en: Shear strength of the hoops}, clause: 22.5.10.5.3, unit: kN, formula: "min(rho_t * fyt, vs_most) * b * d"}
  Vn_most: {title: {id: Kekuatan geser nominal maksimum, en: Greatest nominal shear strength}, symbol: "V_{n,max}", clause: 18.10.4.5, unit: kN, formula: 0.83 * root_fc * Ag}
  phiVn:
    title: {id: Kekuatan geser desain, en: Design shear strength}
    symbol: φV_n
    unit: kN
    cases:
      - {when: has_diagonals, clause: 18.10.7.4, equation: 18.10.7.4, formula: "phi_diagonal * min(2 * Avd * fy * sin(diagonal_angle), Vn_most)"}
      - {clause: 22.5.1.1, formula: "phi_v * min(Vc + Vs, 0.83 * root_fc * b * d)"}
  phi_diagonal:
    title: {id: Faktor reduksi geser balok bertulangan diagonal, en: Reduction factor for the shear of diagonal bars}
    symbol: φ
    cases: [{when: ductile, clause: 21.2.4.3, formula: strength_factor(0.85)}, {clause: 21.2.1, formula: phi_v}]
  Vg:
    title: {id: Geser akibat beban gravitasi terfaktor, en: Shear from the factored gravity loads}
    unit: kN
    cases:
      - {when: given(Vg), formula: stated(Vg)}
      - {when: given(station) and max_over_forces(station) > min_over_forces(station), formula: "max_over_forces(abs(at_station(V_upper, 0) - at_station(V_upper, ln))) / 2"}
      - formula: 0
        assume: {id: beban gravitasi pada balok diabaikan (berikan Vg), en: the gravity load on the beam is left out (give Vg)}
        open:
          ask: {id: "Berapa geser balok ini akibat beban gravitasi terfaktor?", en: "What is the shear in this beam from the factored gravity loads?"}
          worst: 0.15 * max_over_forces(abs(V))
  Ve: {title: {id: Gaya geser desain, en: Design shear}, clause: 18.6.5.1, unit: kN, formula: "(Mn_end(0, fy_probable) + Mn_end(2, fy_probable)) / ln + Vg"}
  Vc_hinge:
    title: {id: Kekuatan geser beton di daerah sendi plastis, en: Shear strength of the concrete in the hinge}
    symbol: V_c
    clause: 18.6.5.2
    unit: kN
    cases: [{when: Vg <= Ve / 2 and Nu_least_E < Ag * fc / 20, formula: 0}, {formula: vc_at(Nu_least_E) * b * d}]
  rho_<face>: {title: {id: Rasio tulangan, en: Steel ratio}, symbol: ρ, unit: "%", formula: bars_<face>.A / (b * (h - centroid_<face>))}
  rho_min: {title: {id: Rasio tulangan minimum, en: Least steel ratio}, clause: 9.6.1.2, unit: "%", formula: "max(0.25 * root_fc, 1.4 MPa) / fy"}
  held_<face>:
    title: {id: Batang cukup tertumpu oleh sengkang, en: The hoops hold the bars well enough}
    clause: 18.6.4.2
    type: boolean
    formula: step_<face> * pitch_<face> <= 350 mm and (step_<face> == 1 or step_<face> == 2 and pitch_<face> - bars_<face>.db1 <= 150 mm)
  step_<face>: {title: {id: Celah antara dua batang yang dikait, en: Gaps between two held bars}, internal: true, formula: "ceil((bars_<face>.n1 - 1) / max(legs - 1, 1))"}
  s_hinge: {title: {id: Spasi maksimum di sendi plastis, en: Greatest spacing in a hinge}, symbol: "s_{max}", clause: 18.6.4.4, unit: mm, formula: "min(d / 4, 6 * min(bars_top.smallest, bars_bottom.smallest), 150 mm)"}
  s_deep:
    title: {id: Spasi maksimum pada balok tinggi, en: Greatest spacing in a deep beam}
    symbol: s_{max}
    clause: 9.9.4.3
    unit: mm
    note: Clause 18.10.7.4 frees only a beam with diagonal bars from 9.9.
    formula: min(d / 5, 300 mm)
  s_most:
    title: {id: Spasi maksimum sengkang, en: Greatest spacing of the hoops}
    symbol: s_{max}
    unit: mm
    cases:
      - {when: whole_confinement, clause: 18.10.7.4, formula: "min(150 mm, 6 * diagonal_bars.smallest)"}
      - {when: has_diagonals, clause: 18.10.7.4, formula: 300 mm}
      - {when: ductile and deep, formula: "min(s_hinge, s_deep)"}
      - {when: ductile, formula: s_hinge}
      - {when: deep, formula: s_deep}
      - {clause: 9.7.6.2.2, formula: "shear_spacing(abs(V) / phi_v - Vc, b, d)"}
  web_ratio_least:
    title: {id: Rasio minimum tulangan terdistribusi, en: Least ratio of distributed bars}
    symbol: ρ_{min}
    unit: "%"
    cases:
      - {when: has_diagonals, clause: 18.10.7.4, formula: 0.002}
      - {when: deep, clause: 9.9.3.1, formula: 0.0025}
      - {clause: 9.6.3.3, formula: vs_least / fyt}
  horizontal_spacing_most:
    title: {id: Spasi maksimum tulangan horizontal, en: Greatest spacing of the horizontal bars}
    symbol: s_{max}
    unit: mm
    cases:
      - {when: has_diagonals, clause: 18.10.7.4, formula: 300 mm}
      - {formula: s_deep}
  cover_least:
    title: {id: Selimut minimum, en: Least cover}
    clause: 20.6.1.3.1
    unit: mm
    cases:
      - {when: cover_as_wall, formula: "max(bar_cover(hoops.db), bar_cover(max(bars_top.largest, bars_bottom.largest)) - hoops.db)"}
      - {formula: "max(frame_cover(hoops.db), frame_cover(max(bars_top.largest, bars_bottom.largest)) - hoops.db)"}

checks:
  interaction:
    title: {id: Interaksi lentur dan gaya aksial, en: Flexure with axial force}
    clause: 22.4.1.1
    applies: Mu > 0
    demand: Mu
    limit: phiMn
    unit: kN m
  shear-major:
    title: {id: Kekuatan geser, en: Shear strength}
    clause: 22.5.1.1
    applies: V != 0
    demand: abs(V)
    limit: phiVn
    unit: kN
    governed_by: phiVn
  shear-minor:
    title: {id: Kekuatan geser tak sebidang, en: Shear strength out of plane}
    clause: 22.5.5.1
    applies: Vx != 0
    demand: abs(Vx)
    limit: phi_v * vc_at(Nu_shear) * h * (b / 2 - bar_offset(0))
    unit: kN
  least-steel:
    title: {id: Tulangan minimum atas dan bawah, en: Least top and bottom steel}
    clause: 9.6.1.2
    note: Outside a special wall, a third more than the moment needs is enough, by 9.6.1.3.
    only_for: not has_diagonals
    applies: ductile or Mu > 0.75 * phiMn
    demand: rho_min
    limit: min(rho_top, rho_bottom)
    unit: "%"
  least-shear-steel:
    title: {id: Tulangan vertikal minimum, en: Least vertical steel}
    clause: 9.9.3.1
    demand: web_ratio_least
    limit: rho_t
    unit: "%"
    governed_by: web_ratio_least
  least-steel.horizontal:
    title: {id: Tulangan horizontal minimum, en: Least horizontal steel}
    clause: 9.9.3.1
    only_for: (deep or has_diagonals) and not whole_confinement
    demand: web_ratio_least
    limit: rho_l
    unit: "%"
    governed_by: web_ratio_least
  spacing.horizontal:
    title: {id: Spasi tulangan horizontal, en: Spacing of the horizontal bars}
    clause: 9.9.4.3
    only_for: (deep or has_diagonals) and not whole_confinement and not (given(horizontal) and horizontal_bars.db == 0)
    demand: horizontal_bars.s
    limit: horizontal_spacing_most
    unit: mm
    governed_by: horizontal_spacing_most
  hoop-spacing:
    title: {id: Spasi sengkang, en: Spacing of the hoops}
    clause: 9.7.6.2.2
    demand: hoops.s
    limit: s_most
    unit: mm
    governed_by: s_most
  bar-spacing:
    title: {id: Spasi bersih minimum tulangan, en: Least clear spacing of the bars}
    clause: 25.2.1
    demand: max(25 mm, bars_top.db1, bars_bottom.db1, 4 / 3 * aggregate)
    limit: min(pitch_top - bars_top.db1, pitch_bottom - bars_bottom.db1)
    unit: mm
  cover:
    title: {id: Selimut beton, en: Cover}
    clause: 20.6.1.3.1
    demand: cover_least
    limit: cover
    unit: mm
  seismic.diagonals:
    title: {id: Geser balok pendek tanpa tulangan diagonal, en: Shear of a short beam with no diagonal bars}
    clause: 18.10.7.2
    topic: seismic
    only_for: like_a_beam and ln / h < 2
    demand: abs(V)
    limit: 0.33 * root_fc_shear * Ag
    unit: kN
    on_failure: {id: balok ini memerlukan tulangan diagonal, en: this beam needs diagonal bars}
  seismic.shear:
    title: {id: Geser dari kekuatan momen, en: Shear from the flexural strengths}
    clause: 18.6.5.1
    topic: seismic
    only_for: like_a_beam
    demand: Ve
    limit: phi_v * (Vc_hinge + Vs)
    unit: kN
  seismic.most-steel:
    title: {id: Tulangan maksimum atas dan bawah, en: Greatest top and bottom steel}
    clause: 18.6.3.1
    topic: seismic
    only_for: like_a_beam
    demand: max(rho_top, rho_bottom)
    limit: 0.025
    unit: "%"
  seismic.positive-moment:
    title: {id: Kekuatan momen positif di muka dinding, en: Sagging strength at the face of the wall}
    clause: 18.6.3.2
    topic: seismic
    only_for: like_a_beam
    demand: max(Mn_end(2, fy) / 2, Mn_end(0, fy) / 4)
    limit: min(Mn_end(0, fy), Mn_end(2, fy))
    unit: kN m
  seismic.hoop-legs:
    title: {id: Tumpuan lateral batang, en: Lateral support of the bars}
    clause: 18.6.4.2
    topic: seismic
    only_for: like_a_beam
    require: held_top and held_bottom
    on_failure: {id: tiap batang kedua pada lapis terluar harus dikait; tambah kaki sengkang, en: every other bar of the outer layers must be held; add legs to the hoops}
  seismic.width:
    title: {id: Lebar minimum balok, en: Least width of the beam}
    clause: 18.6.2.1
    topic: seismic
    only_for: ductile and ln / h >= 4
    demand: min(0.3 * h, 250 mm)
    limit: b
    unit: mm
  seismic.axial-force:
    title: {id: Balok dengan gaya tekan besar, en: A beam under high compression}
    clause: 18.6.4.7
    topic: seismic
    only_for: like_a_beam and Nu_most_E > Ag * fc / 10
    not_covered: {id: kekangan balok kopel yang gaya tekannya melebihi Ag f'c/10, en: the confinement of a coupling beam whose compression exceeds Ag f'c/10}
