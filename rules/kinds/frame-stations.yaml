# The forces at a station, and the moment that peaks between it and the next. V goes with Mx, and Vx with My.
kind: frame_member
internal: true
each: {a: [x, y]}

values:
  # A station has two rows under a point load, and in an envelope.
  M<a>_upper: {title: {id: Momen terbesar pada stasiun ini, en: Greatest moment at this station}, unit: kN m, formula: "max_between(M<a>, station, station)"}
  M<a>_lower: {title: {id: Momen terkecil pada stasiun ini, en: Least moment at this station}, unit: kN m, formula: "-max_between(-M<a>, station, station)"}
  V_upper: {title: &upper {id: Geser terbesar pada stasiun ini, en: Greatest shear at this station}, unit: kN, formula: "max_between(V, station, station)"}
  V_lower: {title: &lower {id: Geser terkecil pada stasiun ini, en: Least shear at this station}, unit: kN, formula: "-max_between(-V, station, station)"}
  Mx_shear_upper: {title: *upper, unit: kN, formula: V_upper}
  Mx_shear_lower: {title: *lower, unit: kN, formula: V_lower}
  My_shear_upper: {title: *upper, unit: kN, formula: "max_between(Vx, station, station)"}
  My_shear_lower: {title: *lower, unit: kN, formula: "-max_between(-Vx, station, station)"}
  Mx_has_shear: {title: &has {id: Momen dan gesernya diberikan per stasiun, en: The moment and its shear are given by station}, type: boolean, formula: given(station) and given(Mx) and given(V)}
  My_has_shear: {title: *has, type: boolean, formula: given(station) and given(My) and given(Vx)}
  station_gap: {title: {id: Jarak ke stasiun berikutnya, en: Distance to the next station}, symbol: Δx, unit: m, formula: at_next_station(station) - station}

  M<a>_shear_drop:
    title: {id: Turunnya geser sampai stasiun berikutnya, en: Fall of the shear up to the next station}
    symbol: ΔV
    note: The jump under a point load at either station is no part of it.
    unit: kN
    cases:
      - when: envelope
        formula: min(abs(M<a>_shear_upper - at_next_station(M<a>_shear_upper)), abs(M<a>_shear_lower - at_next_station(M<a>_shear_lower)))
      - formula: max(M<a>_shear_lower - at_next_station(M<a>_shear_upper), 0) + min(M<a>_shear_upper - at_next_station(M<a>_shear_lower), 0)
  M<a>_size: {title: {id: Besar momen pada stasiun ini, en: Size of the moment at this station}, unit: kN m, formula: "max(M<a>_upper, -M<a>_lower)"}
  M<a>_rise:
    title: {id: Momen bentang sederhana akibat beban di antara dua stasiun, en: Simple-span moment of the load between two stations}
    symbol: M_0
    internal: false
    unit: kN m
    cases:
      - {when: M<a>_unbalanced > abs(M<a>_shear_drop) * station_gap, formula: M<a>_unbalanced / 8}
      - {formula: abs(M<a>_shear_drop) * station_gap / 8}
  M<a>_unbalanced:
    title: {id: Momen geser yang tidak diimbangi momen kedua stasiun, en: Moment of the shears that the two stations' moments cannot balance}
    symbol: ΔM
    note: It shows a load even where some of the shears have lost their signs.
    unit: kN m
    formula: (M<a>_shear_size + at_next_station(M<a>_shear_size)) * station_gap - 2 * (M<a>_size + at_next_station(M<a>_size))
  M<a>_shear_size: {title: {id: Besar geser pada stasiun ini, en: Size of the shear at this station}, unit: kN, formula: "max(M<a>_shear_upper, -M<a>_shear_lower)"}

  M<a>_slope_evidence:
    title: {id: Kenaikan momen dikalikan gesernya, en: Growth of the moment times its shear}
    unit: kN2 m
    cases:
      - when: M<a>_has_shear and not envelope and M<a>_shear_lower * at_next_station(M<a>_shear_upper) >= 0
        formula: (at_next_station(M<a>_upper) - M<a>_upper) * (M<a>_shear_lower + at_next_station(M<a>_shear_upper))
      - {formula: 0}
  M<a>_shear_sign:
    title: {id: Tanda geser yang menaikkan momen, en: Sign of a shear that makes the moment grow}
    note: Tables differ in this. It is 0 where no stretch shows it. In SAP2000 and ETABS it is negative.
    cases:
      - {when: exported, formula: -1}
      - {formula: sign(max_over_forces(M<a>_slope_evidence) + min_over_forces(M<a>_slope_evidence))}
  M<a>_load_sense:
    title: {id: "Arah beban di antara dua stasiun, 1 ke bawah", en: "Sense of the load between two stations, 1 for downwards"}
    note: >
      Where the shears do not show it, the load acts downwards, unless the stretch lies within a hogging moment that is far
      greater than its own load could cause.
    cases:
      - {when: not envelope and M<a>_shear_sign * M<a>_shear_drop != 0, formula: sign(M<a>_shear_sign * M<a>_shear_drop)}
      - {when: M<a> < -1.5 * M<a>_rise and (not envelope or known_true(short_gap)), formula: -1}
      - {formula: 1}
  short_gap: {title: {id: Stasiun berikutnya dekat, en: The next station is near}, type: boolean, formula: station_gap < 0.4 * L}

  M<a>_here:
    title: {id: Momen pada stasiun ini searah beban, en: Moment at this station in the sense of the load}
    unit: kN m
    formula: max(M<a>_load_sense * M<a>_upper, M<a>_load_sense * M<a>_lower)
  M<a>_next:
    title: {id: Momen pada stasiun berikutnya searah beban, en: Moment at the next station in the sense of the load}
    unit: kN m
    formula: max(M<a>_load_sense * at_next_station(M<a>_upper), M<a>_load_sense * at_next_station(M<a>_lower))
  M<a>_step: {title: {id: Selisih momen kedua stasiun, en: Difference between the two stations' moments}, unit: kN m, formula: abs(M<a>_next - M<a>_here)}
  load_form_known:
    title: {id: Tidak ada beban terpusat yang tersembunyi, en: No point load can hide between the stations}
    note: An export has a station under each point load.
    type: boolean
    formula: exported or known_true(short_gap)
  M<a>_turns:
    title: {id: Momen memuncak sebelum stasiun berikutnya, en: The moment peaks before the next station}
    note: >
      A uniform load turns the moment while the step is below 4 times the rise, and a point load below 8 times. Just below
      those, the peak is at the station but for rounding.
    type: boolean
    cases:
      - {when: M<a>_signs_lost, formula: M<a>_may_turn}
      - formula: >
          M<a>_has_shear and (M<a>_shear_lower * at_next_station(M<a>_shear_upper) < 0 or M<a>_shear_upper * at_next_station(M<a>_shear_lower) < 0 or M<a>_unbalanced > 0)
          and (M<a>_step < 3.87 * M<a>_rise or not load_form_known and M<a>_step < 7.7 * M<a>_rise)
  load_form:
    title: {id: "Faktor bentuk beban, 4 untuk beban merata", en: "Shape factor of the load, 4 for a uniform one"}
    note: It is 8 for a point load.
    symbol: k_q
    internal: false
    cases:
      - when: load_form_known
        formula: 4
        assume: &uniform {id: beban di antara dua stasiun merata, en: the load between two stations is uniform}
        settled: {as: description, why: "An export has a station under each point load, and so has a table of close stations."}
      - formula: 4
        assume: *uniform
        open:
          ask:
            id: Berapa momen puncak di antara dua stasiun yang berjauhan ini? Tambahkan baris gaya pada puncak itu.
            en: What is the peak moment between these two distant stations? Add a force row at the peak.
          worst: 8
          input: station
  M<a>_crest:
    title: {id: Puncak diagram momen di antara dua stasiun, en: Top of the moment diagram between two stations}
    symbol: M_{peak}
    internal: false
    unit: kN m
    cases:
      - {when: M<a>_step >= load_form * M<a>_rise, formula: "max(M<a>_here, M<a>_next)"}
      - {formula: "max(M<a>_here, M<a>_next) + (load_form * M<a>_rise - M<a>_step)**2 / (4 * load_form * M<a>_rise)"}
  M<a>_tangent:
    title: {id: Batas menurut garis singgung di kedua stasiun, en: Bound from the tangents at the two stations}
    symbol: M_t
    unit: kN m
    formula: min(M<a>_here + M<a>_shear_size * station_gap, M<a>_next + at_next_station(M<a>_shear_size) * station_gap)
  M<a>_between:
    title: {id: Momen puncak di antara dua stasiun, en: Peak moment between two stations}
    symbol: M_u
    internal: false
    unit: kN m
    cases:
      - when: M<a>_signs_lost and M<a>_fits_no_turn
        formula: M<a>
        open:
          ask: &signs
            id: Apakah geser berganti tanda di antara dua stasiun ini? Berikan geser dan momen dengan tandanya, atau tambahkan baris gaya pada puncak momen.
            en: Does the shear change its sign between these two stations? Give the shears and moments with their signs, or add a force row at the peak.
          worst: M<a>_turned(1)
          input: station
      - when: M<a>_signs_lost
        formula: M<a>_turned(1)
        assume:
          id: geser diberikan tanpa tanda, dan berganti tanda di antara dua stasiun akibat beban merata
          en: the shears are given without signs, and a uniform load turns them between two stations
        open: {ask: *signs, worst: M<a>_turned_most, best: M<a>_turned_least, input: station}
      - {when: M<a>_load_sense == 1, formula: "min(M<a>_crest, M<a>_tangent)"}
      - {formula: "-min(M<a>_crest, M<a>_tangent)"}
