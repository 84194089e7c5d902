# The section at any point of a haunched or tapered member, and the moment there. The toe of a haunch is its shallow end.
# Sections are of three plates, with no fillets, and without the middle flange of a haunch that is cut from a rolled section.
kind: steel_member
internal: true
each: {e: [first, last]}

values:
  rise_<e>:
    title: {id: Tambahan tinggi di ujung, en: Depth that is added at the end}
    symbol: Δd_<e>
    unit: mm
    cases: [{when: given(d_<e>) and d_<e> > 1.001 * d, formula: d_<e> - d}, {formula: 0}]
  taper_<e>:
    title: {id: Kemiringan sayap voute, en: Slope of the haunch's flange}
    symbol: m_<e>
    cases: [{when: rise_<e> > 0, formula: rise_<e> / haunch_<e>}, {formula: 0}]
  toe_first:
    title: &toe {id: Letak ujung dangkal voute, en: Position of the haunch's shallow end}
    unit: m
    cases: [{when: rise_first > 0, formula: haunch_first}, {formula: 0}]
  toe_last:
    title: *toe
    unit: m
    cases: [{when: rise_last > 0, formula: own_length - haunch_last}, {formula: own_length}]
  own_length:
    title: {id: Panjang tempat stasiun diukur, en: Length along which the stations run}
    unit: m
    cases:
      - {when: given(model_length), formula: model_length}
      - {when: piece, formula: "hypot(x2 - x1, hypot(y2 - y1, z2 - z1))"}
      - {formula: L}
  d_deepest: {title: {id: Tinggi terbesar, en: Greatest depth}, symbol: d_max, unit: mm, formula: "d + max(rise_first, rise_last)"}
  d_at:
    title: {id: Tinggi penampang di suatu titik, en: Depth at a point}
    symbol: d_x
    of: {x: m}
    unit: mm
    formula: d + max(clamp(taper_first * (toe_first - x), 0, rise_first), clamp(taper_last * (x - toe_last), 0, rise_last))
  placed:
    title: {id: Letak momen baris ini diketahui, en: The position of the row's moment is known}
    type: boolean
    formula: given(station) and not quarter_points_given
  d_here:
    title: {id: Tinggi penampang pada stasiun, en: Depth at the station}
    symbol: d
    unit: mm
    cases:
      - {when: not tapered, formula: d}
      - {when: placed, formula: d_at(station)}
      - formula: d
        assume: {id: gaya tanpa stasiun bekerja pada penampang terdangkal, en: a force with no station acts on the shallowest section}
        open:
          ask: {id: "Di stasiun mana gaya pada batang tak prismatis ini bekerja?", en: "At which stations do the forces of this haunched or tapered member act?"}
          best: d_deepest
          input: station
  d_beside:
    title: {id: Tinggi terkecil sampai stasiun di sebelahnya, en: Least depth up to the neighbouring stations}
    symbol: d_min
    unit: mm
    cases:
      - {when: placed, formula: "d_at(clamp(toe_first, station_before(station - 2 mm), at_next_station(station)))"}
      - {formula: d_here}
  near_haunch:
    title: {id: Panjang tak terbreis baris ini dapat mencapai voute, en: The row's unbraced length may reach a haunch}
    type: boolean
    formula: tapered and (not placed or max(d_at(station - Lb), d_at(station + Lb)) > d)
  toe_missed:
    title: {id: Stasiun tidak mencapai titik ini, en: The stations do not reach this point}
    note: An export stops at the face of a joint, short of the member's end.
    of: {toe: m}
    type: boolean
    cases:
      - {when: toe < 0.01 * own_length or toe > 0.99 * own_length, formula: "max(station_before(toe) - toe, toe - station_after(toe)) > 0.2 * own_length"}
      - {formula: "max(station_before(toe) - toe, toe - station_after(toe)) > 0.01 * own_length"}

  stated_share:
    title: {id: Bagian penampang menurut modulus yang dinyatakan, en: Share of the section that a stated modulus leaves}
    cases: [{when: Sx >= profile.Sx and Zx >= profile.Zx, formula: 1}, {formula: "min(Sx / profile.Sx, Zx / profile.Zx)"}]
  hw_at: {title: {id: Tinggi bersih badan, en: Clear depth of the web}, symbol: h, of: {depth: mm}, unit: mm, formula: depth - 2 * tf}
  Ix_at:
    title: {id: Momen inersia sumbu x, en: Second moment about x}
    symbol: I_x
    of: {depth: mm}
    unit: mm4
    formula: (bf * depth**3 - (bf - tw) * hw_at(depth)**3) / 12
  Sx_at:
    title: {id: Modulus elastis sumbu x, en: Elastic modulus about x}
    symbol: S_x
    internal: false
    of: {depth: mm}
    unit: mm3
    formula: stated_share * 2 * Ix_at(depth) / depth
  Zx_at:
    title: {id: Modulus plastis sumbu x, en: Plastic modulus about x}
    symbol: Z_x
    internal: false
    of: {depth: mm}
    unit: mm3
    formula: stated_share * (bf * tf * (depth - tf) + tw * hw_at(depth)**2 / 4)
  J_at:
    title: {id: Konstanta torsi, en: Torsion constant}
    symbol: J
    internal: false
    of: {depth: mm}
    unit: mm4
    formula: (2 * bf * tf**3 * (1 - 0.63 * tf / bf) + hw_at(depth) * tw**3) / 3
  A_at: {title: {id: Luas penampang, en: Gross area}, symbol: A, of: {depth: mm}, unit: mm2, formula: A + (depth - d) * tw}

  Mx_ahead:
    title: {id: Momen pada stasiun berikutnya, en: Moment at the next station}
    note: An envelope's upper row leads to the next upper row, and its lower row to the next lower one.
    unit: kN m
    cases: [{when: Mx >= Mx_upper, formula: at_next_station(Mx_upper)}, {formula: at_next_station(Mx_lower)}]
  Mx_of_load:
    title: {id: Momen akibat beban merata di antara dua stasiun, en: Moment of the uniform load between two stations}
    unit: kN m
    cases: [{when: Mx_has_shear, formula: Mx_load_sense * Mx_rise}, {formula: 0}]
  Mx_along:
    title: {id: Momen di antara dua stasiun, en: Moment between two stations}
    note: "`t` runs from 0 at the row's station to 1 at the next."
    symbol: M
    of: {t: 1}
    unit: kN m
    formula: Mx + t * (Mx_ahead - Mx) + 4 * t * (1 - t) * Mx_of_load
  share_to:
    title: {id: Bagian jarak ke stasiun berikutnya, en: Share of the way to the next station}
    of: {x: m}
    formula: clamp((x - station) / max(station_gap, 1 mm), 0, 1)
  stretch_tapers:
    title: {id: Tinggi berubah sebelum stasiun berikutnya, en: The depth varies before the next station}
    type: boolean
    formula: placed and station_gap > 1 mm and max(d_at(station), d_at(station + station_gap)) > d
  Lb_under:
    title: {id: Panjang tak terbreis sayap yang tertekan, en: Unbraced length of the flange in compression}
    symbol: L_b
    of: {moment: kN m}
    unit: m
    cases:
      - {when: not braced_by_flange, formula: Lb}
      - {when: not moment_signed, formula: Lb_longer}
      - {when: moment > 0, formula: Lb_top}
      - {formula: Lb_bottom}

  toe_moment:
    title: {id: Momen di ujung dangkal voute, en: Moment at the haunch's shallow end}
    symbol: M
    of: {toe: m}
    unit: kN m
    cases:
      - {when: not placed, formula: Mx_peak}
      - {when: abs(station - station_before(toe)) <= 1 mm, formula: abs(Mx_along(share_to(toe)))}
      - {formula: 0}
  toe_force:
    title: {id: Gaya pada badan akibat belokan sayap, en: Force on the web from the turn of the flange}
    symbol: R_u
    internal: false
    unit: kN
    formula: max(taper_first * toe_moment(toe_first), taper_last * toe_moment(toe_last)) / ho
  depth_slope:
    title: {id: Laju pertambahan tinggi, en: Rate at which the depth grows}
    symbol: tan β
    cases:
      - {when: not placed, formula: "max(taper_first, taper_last)"}
      - {when: rise_first > 0 and station <= toe_first, formula: -taper_first}
      - {when: station >= toe_last, formula: taper_last}
      - {formula: 0}
  V_flanges:
    title: {id: Geser yang dipikul sayap miring, en: Shear that the sloping flanges carry}
    symbol: V_f
    unit: kN
    formula: Mx * depth_slope / (d_here - tf)
  V_web:
    title: {id: Geser pada badan tirus, en: Shear in the tapered web}
    note: The sloping flanges relieve the web where the moment grows with the depth. Only what they add is counted.
    symbol: V_u
    internal: false
    unit: kN
    cases:
      - {when: placed and not envelope and not Mx_signs_lost and Mx_shear_sign != 0, formula: "max(abs(V), abs(Mx_shear_sign * V - V_flanges))"}
      - {formula: abs(V) + abs(V_flanges)}

examples:
  - origin: computed
    source: Model-computed; 780 − 380 × 1.2 / 2.4, and 400 + 200 × 0.5 / 1
    given: &rafter {section: WF 400x200x8x13, L: 12 m, d_first: 780 mm, haunch_first: 2.4 m, d_last: 600 mm, haunch_last: 1 m}
    expect: {d_at(0 m): 780 mm, d_at(1.2 m): 590 mm, d_at(6 m): 400 mm, d_at(11.5 m): 500 mm, d_deepest: 780 mm,
             d_here: 400 mm, d_beside: 400 mm, near_haunch: true, depth_slope: 0.2}
  - origin: computed
    source: Model-computed, three plates 780 mm deep
    given: {shape: I, d: 400 mm, bf: 200 mm, tw: 8 mm, tf: 13 mm}
    expect: {Ix_at(780 mm): 105062 cm4, Sx_at(780 mm): 2694 cm3, Zx_at(780 mm): 3131 cm3, J_at(780 mm): 40.96 cm4,
             A_at(780 mm): 11232 mm2, d_here: 400 mm}
  - origin: computed
    source: Model-computed; under 10 kN/m, −300 + 100 × 2.4 − 5 × 2.4² at the toe, times 0.1583 / 0.387 m
    given: *rafter
    forces: &diagram [{station: 0 m, Mx: -300 kN m, V: 100 kN}, {station: 6 m, Mx: 120 kN m, V: 40 kN}, {station: 12 m, Mx: 180 kN m, V: -20 kN}]
    expect: {own_length: 12 m, any_force(toe_missed(2.4 m)): false, max_over_forces(toe_moment(2.4 m)): 88.8 kN m,
             max_over_forces(toe_moment(11 m)): 195 kN m,
             max_over_forces(toe_force): 100.8 kN, min_over_forces(depth_slope): -0.1583, max_over_forces(d_beside): 400 mm,
             stretch_tapers: true}
  - origin: computed
    source: Model-computed; at a ridge the flanges add 180 × 0.2 / 0.587 m to a shear of 20 kN, and at the knee they relieve the web
    given: *rafter
    forces: *diagram
    expect: {"max_over_forces(at_station(V_web, 12 m))": 81.3 kN, "max_over_forces(at_station(V_web, 0 m))": 100 kN}
  - origin: computed
    source: Model-computed, with no station; 50 + 200 × 0.2 / 0.387 m
    given: {section: WF 400x200x8x13, L: 12 m, d_first: 780 mm, haunch_first: 2.4 m, d_last: 600 mm, haunch_last: 1 m,
            Mx: 200 kN m, V: 50 kN, Lb: 3 m}
    expect: {V_web: 153.4 kN, toe_moment(1 m): 200 kN m, Lb_under(1 kN m): 3 m}
  - origin: computed
    source: An envelope without its shears
    given: {section: WF 400x200x8x13, L: 12 m, d_first: 780 mm, haunch_first: 2.4 m, d_last: 600 mm, haunch_last: 1 m,
            envelope: true, Lb_top: 1 m, Lb_bottom: 3 m}
    forces: [{station: 0 m, Mx: 100 kN m}, {station: 0 m, Mx: -300 kN m}, {station: 12 m, Mx: 200 kN m}, {station: 12 m, Mx: -100 kN m}]
    expect: {min_over_forces(Mx_along(0.5)): -200 kN m, Lb_under(1 kN m): 1 m, Lb_under(-1 kN m): 3 m}
  - origin: computed
    source: One piece of a member, with moments that have no signs
    given: {section: WF 400x200x8x13, L: 12 m, d_first: 780 mm, haunch_first: 2.4 m, d_last: 600 mm, haunch_last: 1 m,
            piece: true, x1: 0 m, y1: 0 m, z1: 0 m, x2: 4 m, y2: 0 m, z2: 3 m, flange_side: unknown, Lb_top: 1 m, Lb_bottom: 3 m}
    expect: {toe_last: 4 m, Lb_under(1 kN m): 3 m}
  - origin: computed
    source: A tapered column from an export, whose stations stop short of its end
    given: {section: WF 400x200x8x13, L: 12 m, model_length: 6 m, d_last: 800 mm, haunch_last: 6 m}
    forces: [{station: 0.3 m, Mx: 0}, {station: 6 m, Mx: 1 kN m}]
    expect: {toe_first: 0, toe_last: 0, any_force(toe_missed(toe_last)): false}
