# Torsion where the table of forces has no station. `spot` is zone-end or peak, and `place` is the zone whose steel resists.
kind: concrete_beam
basis: standard-text

values:
  twisted_spot:
    title: {id: Torsi harus diperhitungkan di sana, en: Torsion must be designed for there}
    clause: 22.7.1.1
    of: {spot: text}
    type: boolean
    formula: >
      given(station) and given(T) and (spot == 'peak' or zone_end < L / 2 and (ties_vary or bars_vary))
      and T_spot(spot) > 0 and T_spot(spot) >= phi_v * Tth
  Tu_spot:
    title: {id: Torsi desain di sana, en: Design torsion there}
    symbol: T_u
    of: {spot: text}
    unit: kN m
    cases:
      - {when: T_spot(spot) > phi_v * Tcr > 0 and compatibility_torsion, clause: 22.7.3.2, formula: phi_v * Tcr}
      - {formula: T_spot(spot)}
  As_spare:
    title: {id: Tulangan satu muka yang tidak diperlukan untuk lentur, en: Steel of a face that flexure does not need}
    clause: 9.5.4.3
    of: {spot: text, face: text, place: text}
    unit: mm2
    cases:
      - when: M_spot_in(spot, face, place) > 0 and As_of(face, place) > 0
        formula: As_of(face, place) * (1 - M_spot_in(spot, face, place) / phiMn_of(face, place))
      - {formula: "As_of(face, place)"}
  Al_in:
    title: {id: Tulangan longitudinal satu daerah yang tersisa untuk torsi, en: Longitudinal steel of a zone left for torsion}
    symbol: A_l
    clause: 9.5.4.3
    of: {spot: text, place: text}
    unit: mm2
    formula: side_area + 2 * max(min(As_spare(spot, 'top', place), As_spare(spot, 'bottom', place)) - Pu_tension / (2 * phi_t * fy), 0)
  At_s_in:
    title: {id: Satu kaki luar yang tersisa untuk torsi pada satu daerah, en: One outer leg of a zone that shear leaves for torsion}
    symbol: A_t/s
    clause: 9.5.4.3
    of: {spot: text, place: text}
    unit: mm2/m
    formula: >
      clamp((Av_s_in(place) - max(V_spot(spot) / (phi_v * d_in(place)) - vc_at(Nu_shear) * b, 0) / fyt) / 2, 0, outer_leg(place))
  outer_leg:
    title: {id: Luas satu kaki luar per satuan panjang, en: Area of one outer leg for each unit of length}
    of: {place: text}
    unit: mm2/m
    formula: tie_area(tie_size(place)) / tie_spacing(place)
  Al_spot:
    title: {id: Tulangan longitudinal yang tersisa di sana, en: Longitudinal steel left there}
    internal: true
    symbol: A_l
    of: {spot: text}
    unit: mm2
    cases:
      - {when: spot == 'peak', formula: "Al_in(spot, peak_zone)"}
      - {when: ends_differ, formula: "min(Al_in(spot, 'left'), Al_in(spot, 'midspan'), Al_in(spot, 'right'))"}
      - {formula: "min(Al_in(spot, 'support'), Al_in(spot, 'midspan'))"}
  At_s_spot:
    title: {id: Sengkang yang tersisa di sana, en: Stirrups left there}
    internal: true
    symbol: A_t/s
    of: {spot: text}
    unit: mm2/m
    cases:
      - {when: spot == 'peak', formula: "At_s_in(spot, peak_zone)"}
      - {when: ends_differ, formula: "min(At_s_in(spot, 'left'), At_s_in(spot, 'midspan'), At_s_in(spot, 'right'))"}
      - {formula: "min(At_s_in(spot, 'support'), At_s_in(spot, 'midspan'))"}
  Al_min_spot:
    title: {id: Tulangan torsi longitudinal minimum di sana, en: Least longitudinal steel for torsion there}
    symbol: "A_{l,min}"
    clause: 9.6.4.3
    of: {spot: text}
    unit: mm2
    formula: Al_min_with(Tu_spot(spot) / (phi_v * 2 * Ao * fyt))

checks:
  torsion.peak:
    title: {id: Kekuatan torsi pada geser nol, en: Torsional strength at no shear}
    clause: 22.7.6.1
    only_for: twisted_between('peak')
    applies: twisted_spot('peak')
    demand: Tu_spot('peak')
    limit: phi_v * 2 * Ao * min(At_s_spot('peak') * fyt, Al_spot('peak') * fy_torsion / ph)
    unit: kN m
  torsion.least-bars.peak:
    title: {id: Tulangan torsi longitudinal minimum pada geser nol, en: Least longitudinal steel for torsion at no shear}
    clause: 9.6.4.3
    only_for: twisted_between('peak')
    applies: twisted_spot('peak') and Al_min_spot('peak') > 0
    demand: Al_min_spot('peak')
    limit: Al_spot('peak')
    unit: mm2
  torsion.zone-end:
    title: {id: Kekuatan torsi di ujung daerah tumpuan, en: Torsional strength where the end zones stop}
    clause: 22.7.6.1
    only_for: twisted_between('zone-end')
    applies: twisted_spot('zone-end')
    demand: Tu_spot('zone-end')
    limit: phi_v * 2 * Ao * min(At_s_spot('zone-end') * fyt, Al_spot('zone-end') * fy_torsion / ph)
    unit: kN m
  torsion.least-bars.zone-end:
    title: {id: Tulangan torsi longitudinal minimum di ujung daerah tumpuan, en: Least longitudinal steel for torsion where the end zones stop}
    clause: 9.6.4.3
    only_for: twisted_between('zone-end')
    applies: twisted_spot('zone-end') and Al_min_spot('zone-end') > 0
    demand: Al_min_spot('zone-end')
    limit: Al_spot('zone-end')
    unit: mm2
  torsion.least-ties.zone-end:
    title: {id: Sengkang minimum untuk torsi di ujung daerah tumpuan, en: Least stirrups for torsion where the end zones stop}
    clause: 9.6.4.2
    only_for: twisted_between('zone-end')
    demand: vs_least * bw / fyt
    limit: 2 * min(outer_leg(left_place), outer_leg('midspan'), outer_leg(right_place))
    unit: mm2/m
  torsion.tie-spacing.zone-end:
    title: {id: Spasi sengkang torsi di ujung daerah tumpuan, en: Spacing of the stirrups for torsion where the end zones stop}
    clause: 9.7.6.3.3
    only_for: twisted_between('zone-end')
    demand: widest_tie_spacing
    limit: min(ph / 8, 300 mm)
    unit: mm
  torsion.bar-size.zone-end:
    title: {id: Diameter tulangan torsi di ujung daerah tumpuan, en: Size of the bars for torsion where the end zones stop}
    clause: 9.7.5.2
    only_for: twisted_between('zone-end')
    demand: max(0.042 * widest_tie_spacing, 10 mm)
    limit: min(perimeter_bar_in(left_place), perimeter_bar_in('midspan'), perimeter_bar_in(right_place))
    unit: mm

examples:
  - origin: computed
    source: >
      Model-computed, with Ao = 0.85 × 210 × 510 and ph = 1440 mm. The stirrups give 0.75 × 2 Ao × 78.54/250 × 280.
      At the peak the bars leave 2 × 1257 × (1 − 100/240.4), more than twice the top's 628.3
    given: &beam {section: 300x600, fc: 30 MPa, fy: 420 MPa, fyt: 280 MPa, cover: 40 mm, L: 6 m, top: 2D20, bottom: 4D20,
                  ties: 2D10-100/250}
    forces:
      - {combination: U, station: 0 m, Mx: -50 kN m, V: -100 kN, T: 15 kN m}
      - {combination: U, station: 6 m, Mx: -50 kN m, V: 100 kN, T: 15 kN m}
    expect: {torsion.status: pass, torsion.zone-end.demand: 15 kN m, torsion.zone-end.limit: 12.01 kN m,
             torsion.peak.limit: 12.01 kN m, torsion.tie-spacing.zone-end.ratio: 1.389,
             torsion.least-ties.zone-end.limit: 628.3 mm2/m, torsion.bar-size.zone-end.ratio: 0.525,
             torsion.least-bars.zone-end.demand: 609.4 mm2, torsion.least-bars.peak.limit: 1257 mm2,
             "M_spot('peak', 'bottom')": 100 kN m}
  - origin: computed
    source: "Model-computed, flexure at the peak leaves 2 × 1257 × (1 − 220/240.4), and the torque falls to 0.75 × 0.33 √30 × 1.8e7"
    given: {section: 300x600, fc: 30 MPa, fy: 420 MPa, fyt: 280 MPa, cover: 40 mm, L: 6 m, top: 2D20, bottom: 4D20,
            ties: 2D10-100, compatibility_torsion: true}
    forces:
      - {combination: U, station: 0 m, Mx: -50 kN m, V: -180 kN, T: -40 kN m}
      - {combination: U, station: 6 m, Mx: -50 kN m, V: 180 kN, T: -40 kN m}
    expect: {torsion.peak.demand: 24.4 kN m, Al_spot('peak'): 213.3 mm2, torsion.peak.status: fail, torsion.zone-end.status: unlisted}
  - origin: computed
    source: "Model-computed, a spread torque has fallen to 5 kN m, under the threshold of 6.137"
    given: *beam
    forces:
      - {combination: U, station: 0 m, Mx: -50 kN m, V: -100 kN, T: 10 kN m}
      - {combination: U, station: 3 m, Mx: 100 kN m, V: 0 kN, T: 0 kN m}
      - {combination: U, station: 6 m, Mx: -50 kN m, V: 100 kN, T: -10 kN m}
    expect: {T_spot('zone-end'): 5 kN m, T_spot('peak'): 0 kN m, torsion.zone-end.status: unlisted}
