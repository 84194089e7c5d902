# What every edition's Cb starts from: the moments along the unbraced length that a force row lies in.
kind: steel_member

values:
  quarter_points_given:
    title: {id: Momen pada titik seperempat diberikan, en: Quarter-point moments are given}
    type: boolean
    formula: any_given(MA, MB, MC)
  Mx_peak:
    title: {id: Momen sumbu kuat terbesar pada stasiun ini, en: Largest major-axis moment of the row}
    symbol: M_max
    unit: kN m
    cases:
      - {when: quarter_points_given, formula: "max(abs(Mx), abs(MA), abs(MB), abs(MC))"}
      - {when: Mx_turns, formula: "max(abs(Mx), abs(Mx_between))"}
      - {formula: abs(Mx)}
  My_peak:
    title: {id: Momen sumbu lemah terbesar pada stasiun ini, en: Largest minor-axis moment of the row}
    symbol: M_y
    unit: kN m
    cases:
      - {when: My_turns, formula: "max(abs(My), abs(My_between))"}
      - {formula: abs(My)}
  Mx_towards:
    title: {id: Momen terbesar baris ini pada satu arah, en: Largest moment of the row in one sense}
    note: "`side` is 1 for a moment that compresses the top, and −1 for one that compresses the bottom."
    internal: true
    of: {side: 1}
    unit: kN m
    cases:
      - {when: quarter_points_given, formula: "max(side * Mx, side * MA, side * MB, side * MC)"}
      - {when: Mx_turns, formula: "max(side * Mx, side * Mx_between)"}
      - {formula: side * Mx}
  segments:
    title: {id: Jumlah segmen tak terbreis, en: Number of unbraced lengths}
    formula: max(1, round(L / Lb))
  segment_length:
    title: {id: Panjang segmen, en: Length of a segment}
    unit: m
    formula: L / segments
  diagram_known:
    title: {id: Diagram momen diketahui dari stasiun, en: The stations give the moment diagram}
    note: >
      The braces' positions are known only when Lb divides L. An envelope is no diagram, and straight lines between
      stations further apart than Lb/4 would understate the quarter-point moments.
    type: boolean
    formula: >
      given(station) and given(L) and Lb > 0 and abs(segments * Lb - L) <= 0.02 * L and not envelope
      and not piece and not (known_true(model_uneven_braces) and not given(Lb))
      and gap_between(0, L) <= 0.255 * Lb and single_valued(Mx)
  Cb_plausible: {title: {id: Cb terbesar yang lazim, en: Greatest usual Cb}, internal: true, formula: 2.3}
  free_end_possible:
    title: {id: Diagram momennya seperti diagram kantilever, en: The moment diagram is like that of a cantilever}
    note: The moment keeps its sign, and grows from nothing at one end to its peak at the other. An export shows its free ends.
    internal: true
    type: boolean
    cases:
      - {when: given(cantilever) or exported or known_true(braced_within), formula: false}
      - when: quarter_points_given
        formula: MA * MC >= 0 and min(abs(MA), abs(MC)) <= 0.26 * Mx_peak and (MB - MA) * (MC - MB) > 0
      - formula: >
          any_force(station < 0.1 * L and not small_moment) != any_force(station > 0.9 * L and not small_moment)
          and any_force(at_an_end and abs(Mx) >= max_over_forces(abs(Mx))) and not (any_force(Mx > 0) and any_force(Mx < 0))
  braced_within:
    title: {id: Ada breis di antara kedua ujung, en: Braces stand between the ends}
    internal: true
    type: boolean
    formula: any_given(Lb, Lb_top, Lb_bottom) and Lb_longer < L
  small_moment: {title: {id: Momen ini kecil, en: This moment is small}, internal: true, type: boolean, formula: abs(Mx) <= 0.11 * max_over_forces(abs(Mx))}
  nearest_brace:
    title: {id: Breis terdekat, en: Nearest brace}
    internal: true
    unit: m
    formula: round(station / segment_length) * segment_length
  brace_reach:
    title: {id: Jarak stasiun yang mewakili breis, en: How far from a brace a station stands for it}
    internal: true
    note: The moment at a brace belongs to the segments on both sides. With no station there, its neighbours stand in.
    unit: mm
    cases:
      - {when: "min(abs(station_before(nearest_brace) - nearest_brace), abs(station_after(nearest_brace) - nearest_brace)) <= 5 mm", formula: 5 mm}
      - {formula: 0.255 * Lb}
  segment_start:
    title: {id: Awal segmen, en: Start of the segment}
    of: {side: 1}
    unit: m
    formula: clamp(floor((station + side * brace_reach) / segment_length), 0, segments - 1) * segment_length
    assume: {id: breis lateral berjarak sama mulai dari ujung batang, en: lateral braces are evenly spaced from the member's end}
    settled: {as: derived}
  M_largest:
    title: {id: Momen terbesar dalam segmen, en: Largest moment in the segment}
    note: Where each flange has braces of its own, the peak that compresses the other flange does not raise Cb.
    symbol: M_max
    of: {start: m}
    unit: kN m
    cases:
      - when: not braced_by_flange or Lb_top == Lb_bottom or compressed_flange == 'either'
        formula: max_between(abs(Mx), start, start + segment_length)
      - {when: compressed_flange == 'top', formula: "max(max_between(Mx, start, start + segment_length), M_quarters(start))"}
      - {formula: "max(max_between(-Mx, start, start + segment_length), M_quarters(start))"}
  M_quarters:
    title: {id: Momen terbesar pada titik seperempat, en: Largest of the quarter-point moments}
    internal: true
    of: {start: m}
    unit: kN m
    formula: max(M_at(start, 0.25), M_at(start, 0.5), M_at(start, 0.75))
  M_at:
    title: {id: Momen dalam segmen, en: Moment within the segment}
    symbol: M
    of: {start: m, share: 1}
    unit: kN m
    formula: abs(at_station(Mx, start + share * segment_length))

examples:
  - origin: computed
    source: A quarter-point moment above Mx is the demand
    given: {Mx: -10 kN m, MA: 5 kN m, MB: 12 kN m, MC: 5 kN m}
    expect: {Mx_peak: 12 kN m}
  - origin: computed
    source: Model-computed, a straight diagram over two segments
    given: {L: 8 m, Lb: 4 m}
    forces: [{station: 0 m, Mx: -80 kN m}, {station: 1 m, Mx: -70 kN m}, {station: 2 m, Mx: -60 kN m},
             {station: 3 m, Mx: -50 kN m}, {station: 4 m, Mx: -40 kN m}, {station: 5 m, Mx: -30 kN m},
             {station: 6 m, Mx: -20 kN m}, {station: 7 m, Mx: -10 kN m}, {station: 8 m, Mx: 0}]
    expect:
      Mx_peak: 80 kN m
      diagram_known: true
      max_over_forces(segment_start(1)): 4 m
      M_largest(4 m): 40 kN m
      M_at(4 m, 0.25): 30 kN m
  - origin: computed
    source: No station at the brace, and too few for a diagram
    given: {L: 8 m, Lb: 4 m}
    forces: [{station: 3.5 m, Mx: 10 kN m}, {station: 4.5 m, Mx: 20 kN m}]
    expect: {segment_start(-1): 0, segment_start(1): 4 m, diagram_known: false}
  - origin: computed
    source: Model-computed, a simple span with end stations alone; 40 × 6 / 4, and 4 × 6 / 4
    codes: &codes {sni-1729: 2020}
    given: &beam {section: WF 200x100x5.5x8, material: BJ 37, L: 6 m, Lb: 0}
    forces: [{station: 0 m, Mx: 0, V: -40 kN, My: 0, Vx: 4 kN}, {station: 6 m, Mx: 0, V: 40 kN, My: 0, Vx: -4 kN}]
    expect: {flexure-major.demand: 60 kN m, flexure-major.status: fail, flexure-minor.demand: 6 kN m, Mx_towards(1): 60 kN m}
  - origin: computed
    source: The same shears without their signs, under the 2002 edition
    codes: {sni-1729: 2002}
    given: *beam
    forces: [{station: 0 m, Mx: 0, V: 40 kN, My: 0, Vx: 4 kN}, {station: 6 m, Mx: 0, V: 40 kN, My: 0, Vx: 4 kN}]
    expect: {flexure-major.demand: 60 kN m, flexure-minor.demand: 6 kN m}
  - origin: scenario
    source: Model-computed; 30 kN m from a uniform load passes, and 60 kN m from a point load would not
    codes: *codes
    given: *beam
    forces: [{station: 0 m, Mx: 0, V: 20 kN}, {station: 6 m, Mx: 0, V: -20 kN}]
    expect: {flexure-major.status: pass, flexure-major.asks: station}
  - origin: computed
    source: Model-computed, uplift of 10 kN/m on a simple span; −10 × 6² / 8
    codes: *codes
    given: *beam
    forces: [{station: 0 m, Mx: 0, V: -30 kN}, {station: 2 m, Mx: -40 kN m, V: -10 kN}, {station: 4 m, Mx: -40 kN m, V: 10 kN},
             {station: 6 m, Mx: 0, V: 30 kN}]
    expect: {flexure-major.demand: 45 kN m, max_over_forces(Mx_towards(-1)): 45 kN m}
  - origin: computed
    source: Model-computed, an exported propped cantilever under 8 kN/m; 9 × 8 × 6² / 128
    given: {L: 6 m, exported: true}
    forces: [{station: 0 m, Mx: -36 kN m, V: -30 kN}, {station: 6 m, Mx: 0, V: 18 kN}]
    expect: {Mx_peak: 36 kN m, Mx_between: 20.25 kN m}
  - origin: computed
    source: Two point loads, each at a station, leave no peak between them
    given: {L: 6 m}
    forces: [{station: 0 m, Mx: 0, V: 10 kN}, {station: 2 m, Mx: 20 kN m, V: 10 kN}, {station: 2 m, Mx: 20 kN m, V: 0},
             {station: 4 m, Mx: 20 kN m, V: 0}, {station: 4 m, Mx: 20 kN m, V: -10 kN}, {station: 6 m, Mx: 0, V: -10 kN}]
    expect: {max_over_forces(Mx_peak): 20 kN m}
  - origin: computed
    source: A column in reverse curvature, with its moments unsigned
    given: {L: 4 m}
    forces: [{station: 0 m, Mx: 50 kN m, V: 25 kN}, {station: 4 m, Mx: 50 kN m, V: 25 kN}]
    expect: {max_over_forces(Mx_peak): 50 kN m}
  - origin: computed
    source: Model-computed, an envelope of a simple span; 40 × 6 / 4
    given: {L: 6 m, envelope: true}
    forces: [{station: 0 m, Mx: 0, V: 40 kN}, {station: 0 m, Mx: 0, V: 20 kN}, {station: 6 m, Mx: 0, V: -20 kN}, {station: 6 m, Mx: 0, V: -40 kN}]
    expect: {max_over_forces(Mx_peak): 60 kN m}
  - origin: computed
    source: Model-computed, the middle length of a span that the wind lifts; 100 + 20 × 2 / 8
    given: {L: 2 m}
    forces: [{station: 0 m, Mx: -100 kN m, V: -10 kN}, {station: 2 m, Mx: -100 kN m, V: 10 kN}]
    expect: {Mx_peak: 105 kN m}
  - origin: scenario
    source: A moment that grows from nothing may be a cantilever's, which takes no benefit
    codes: *codes
    given: &arm {section: WF 400x200x8x13, material: BJ 37, L: 6 m}
    forces: &growing [{station: 0 m, Mx: -240 kN m}, {station: 1.5 m, Mx: -135 kN m}, {station: 3 m, Mx: -60 kN m},
                      {station: 4.5 m, Mx: -15 kN m}, {station: 6 m, Mx: 0}]
    expect: {flexure-major.status: pass, flexure-major.asks: cantilever}
  - {origin: scenario, source: The same under the 2002 edition, codes: {sni-1729: 2002}, given: *arm, forces: *growing, expect: {flexure-major.asks: cantilever}}
  - origin: computed
    source: The same from the quarter points
    given: {Mx: 240 kN m, MA: 135 kN m, MB: 60 kN m, MC: 15 kN m}
    expect: {free_end_possible: true, Cb_plausible: 2.3}
  - {origin: scenario, source: Braces between the ends, given: {L: 6 m, Lb: 3 m}, forces: *growing, expect: {free_end_possible: false}}
  - origin: computed
    source: Hogging ends without their signs are no peak, since the shear keeps its sign
    given: {L: 6 m}
    forces: [{station: 0 m, Mx: 240 kN m, V: 200 kN}, {station: 3 m, Mx: 110 kN m, V: 20 kN}, {station: 6 m, Mx: 120 kN m, V: -160 kN}]
    expect: {max_over_forces(Mx_peak): 240 kN m}
  - origin: computed
    source: Model-computed, 100 kN at 4.5 m of a span of 6 m whose second end sags by 300 kN m; 75 × 4.5 is above 0.9 × 240 × 1555
    codes: {sni-1729: 2020}
    like: &hidden_load {section: WF 450x200x9x14, material: BJ 37, L: 6 m, Lb: 0, cantilever: false, sway_x: false}
    given: {Zx: 1555 cm3}
    forces: &far_apart [{station: 0 m, Mx: 0, V: 75 kN}, {station: 6 m, Mx: 300 kN m, V: -25 kN}]
    expect: {Mx_turns: true, flexure-major.demand: 300 kN m, flexure-major.asks: station}
  - origin: computed
    source: Model-computed, the same 337.5 kN m is below 0.9 × 240 × 1570
    codes: {sni-1729: 2020}
    like: *hidden_load
    given: {Zx: 1570 cm3}
    forces: *far_apart
    expect: {flexure-major.status: pass, flexure-major.asks: ""}
