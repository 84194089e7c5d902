# Which bars and ties are there at a force row. `place` is support or midspan, or in a beam whose ends differ, left or right.
kind: concrete_frame_member

values:
  support_ties:
    title: {id: Sengkang di daerah tumpuan, en: Ties near the ends}
    read: {notation: spaced_bars, from: {ends: ties, bars: ties_support}}
  midspan_ties:
    title: {id: Sengkang di daerah lapangan, en: Ties in the middle}
    read: {notation: spaced_bars, from: {middle: ties, bars: ties_midspan}}
  right_ties:
    title: {id: Sengkang di tumpuan kanan, en: Ties at the right support}
    read: {notation: spaced_bars, from: {far_end: ties, bars: ties_support}}
  ends_differ: {title: {id: Kedua ujung berbeda tulangannya, en: The two ends have different steel}, type: boolean, formula: false, internal: true}
  row_end: {title: {id: Tumpuan terdekat, en: The nearer support}, choices: [support, left, right], formula: "'support'", internal: true}
  tie_size:
    title: {id: Diameter sengkang, en: Diameter of the ties}
    of: {place: text}
    unit: mm
    cases:
      - {when: "place in ('support', 'left')", formula: support_ties.db}
      - {when: place == 'right', formula: right_ties.db}
      - {formula: midspan_ties.db}
  tie_spacing:
    title: {id: Spasi sengkang, en: Spacing of the ties}
    of: {place: text}
    unit: mm
    cases:
      - when: place == 'support' and ends_differ
        not_covered: {id: aturan yang tidak membedakan tumpuan kiri dan kanan, en: a rule that does not tell the left support from the right}
      - {when: "place in ('support', 'left')", formula: support_ties.s}
      - {when: place == 'right', formula: right_ties.s}
      - {formula: midspan_ties.s}
  legs_written:
    title: {id: Notasi sengkang menyebut jumlah kaki, en: The ties are written with their legs}
    internal: true
    of: {place: text}
    type: boolean
    formula: >
      place in ('support', 'left') and given(support_ties.legs) or place == 'midspan' and given(midspan_ties.legs)
      or place == 'right' and given(right_ties.legs)
  tie_legs:
    title: {id: Jumlah kaki sengkang, en: Legs of the ties}
    of: {place: text}
    cases:
      - {when: circular, formula: 2}
      - when: not legs_written(place)
        formula: 2
        assume: {id: sengkang berkaki dua (tulis 3D10-150 untuk tiga), en: the ties have two legs (write 3D10-150 for three)}
        settled:
          as: description
          why: "Ties that are written with no number of legs are one closed hoop."
      - {when: "place in ('support', 'left')", formula: support_ties.legs}
      - {when: place == 'right', formula: right_ties.legs}
      - {formula: midspan_ties.legs}
  ties_vary:
    title: {id: Sengkang tumpuan dan lapangan berbeda, en: The ties differ between the ends and the middle}
    internal: true
    type: boolean
    cases:
      - when: given(ties_support) or given(ties_midspan)
        formula: not given(ties_support) or not given(ties_midspan) or ties_support != ties_midspan
      - formula: given(ties) and support_ties.paired

  from_face:
    title: {id: Jarak dari muka tumpuan terdekat, en: Distance from the nearer face of a support}
    unit: m
    formula: min(station, L - station) - (L - ln) / 2
  row_zone:
    title: {id: Daerah baris gaya, en: Zone of the force row}
    choices: [support, midspan, either]
    note: Where the bars change, a station takes the weaker side. The shear at a column's end acts in its middle too.
    cases:
      - {when: even_shear, formula: "'either'"}
      - {when: given(zone) and zone != 'midspan', formula: "'support'"}
      - {when: given(zone), formula: "'midspan'"}
      - when: not given(station)
        formula: "'either'"
        assume:
          id: gaya tanpa letak diperiksa terhadap yang lebih lemah dari tumpuan dan lapangan (berikan station atau zone)
          en: forces with no position are checked against the weaker of the ends and the middle (give station or zone)
        open:
          ask:
            id: "Di mana gaya ini bekerja, di tumpuan atau di lapangan?"
            en: "Where do these forces act, at a support or at midspan?"
          either: [likely_zone]
          input: zone
      - {when: from_face < support_zone - 1 mm, formula: "'support'"}
      - {when: from_face > support_zone + 1 mm, formula: "'midspan'"}
      - {formula: "'either'"}
  likely_zone:
    title: {id: Daerah yang lazim bagi momen ini, en: The zone in which such a moment usually acts}
    internal: true
    choices: [support, midspan]
    cases: [{when: Mx > 0, formula: "'midspan'"}, {formula: "'support'"}]
  tie_zone:
    title: {id: Daerah sengkang yang diperiksa, en: Zone of the ties that are checked}
    choices: [support, midspan, left, right]
    cases:
      - {when: not ties_vary or row_zone == 'support', formula: row_end}
      - {when: "row_zone == 'either' and Av_s_in(row_end) < Av_s_in('midspan')", formula: row_end}
      - {formula: "'midspan'"}
  Av_s_in:
    title: {id: Luas sengkang per satuan panjang, en: Area of the ties for each unit of length}
    symbol: A_v/s
    of: {place: text}
    unit: mm2/m
    formula: legs_major(place) * tie_area(tie_size(place)) / tie_spacing(place)
  s: {title: {id: Spasi sengkang, en: Spacing of the ties}, unit: mm, formula: tie_spacing(tie_zone)}
  s_most:
    title: {id: Spasi sengkang terbesar pada baris gaya, en: Widest spacing of the ties that the force row can meet}
    symbol: s
    unit: mm
    cases:
      - {when: not (ties_vary and row_zone == 'either'), formula: s}
      - {when: ends_differ, formula: "max(tie_spacing(row_end), midspan_ties.s)"}
      - {formula: widest_tie_spacing}
  thinnest_tie:
    title: {id: Diameter sengkang terkecil, en: Smallest tie}
    unit: mm
    cases:
      - {when: ends_differ, formula: "min(support_ties.db, midspan_ties.db, right_ties.db)"}
      - {formula: "min(support_ties.db, midspan_ties.db)"}
  thickest_tie:
    title: {id: Diameter sengkang terbesar, en: Largest tie}
    unit: mm
    cases:
      - {when: ends_differ, formula: "max(support_ties.db, midspan_ties.db, right_ties.db)"}
      - {formula: "max(support_ties.db, midspan_ties.db)"}
  widest_tie_spacing:
    title: {id: Spasi sengkang terbesar, en: Widest spacing of the ties}
    unit: mm
    cases:
      - {when: ends_differ, formula: "max(support_ties.s, midspan_ties.s, right_ties.s)"}
      - {formula: "max(support_ties.s, midspan_ties.s)"}
  plain_ties:
    title: {id: Sengkang polos yang bukan spiral, en: Plain ties that are no spiral}
    type: boolean
    formula: not spiral and (support_ties.plain or midspan_ties.plain or right_ties.plain)

  frame:
    title: {id: Rangka momen komponen ini, en: The member's moment frame}
    choices: [none, secondary, OMF, IMF, SMF]
    cases:
      - {when: given(concrete_frame), formula: concrete_frame}
      - {when: outside_frames, formula: "'secondary'"}
      - {when: given(building), formula: building.concrete_frame}
      - {formula: concrete_frame}

requires:
  even_ends:
    that: ends_differ or not known_true(support_ties.uneven)
    input: ties
    message: {id: "Sengkang kedua ujung kolom berbeda, dan tidak jelas mana yang lebih lemah.", en: "The ties at the two ends of the column differ, and neither is plainly the weaker."}
    remedy: {id: "Tulis sengkang ujung yang lebih lemah untuk keduanya, seperti D10-125/150.", en: "Write the ties of the weaker end for both, as D10-125/150."}

topics:
  seismic:
    title: {id: Pendetailan seismik, en: Seismic detailing}
    when: given(frame)

examples:
  - origin: computed
    source: "Model-computed: the end zone stops 0.25 + 5.5/4 = 1.625 m from the centreline"
    kind: concrete_beam
    given: {section: 300x500, L: 6 m, ln: 5.5 m, ties_support: 3D10-100, ties_midspan: Ø10-200}
    forces: [{station: 4.4 m, V: 1 kN}]
    expect: {row_zone: support, s: 100 mm, s_most: 100 mm, Av_s_in(tie_zone): 2356 mm2/m}
  - origin: computed
    source: The middle
    kind: concrete_beam
    given: {section: 300x500, L: 6 m, ln: 5.5 m, ties_support: 3D10-100, ties_midspan: Ø10-200}
    forces: [{station: 1.65 m, V: 1 kN}]
    expect: {row_zone: midspan, s: 200 mm, Av_s_in(tie_zone): 785.4 mm2/m}
  - origin: computed
    source: Where the ties change, the weaker count
    kind: concrete_beam
    given: {section: 300x500, L: 6 m, ties_support: D10-100, ties_midspan: D10-200, station: 1.5 m, V: 1 kN}
    expect: {row_zone: either, s: 200 mm}
  - origin: computed
    source: With no position, the weaker count
    kind: concrete_beam
    given: {section: 300x500, ties_support: D10-250, ties: D10-200, V: 1 kN}
    expect: {s: 250 mm}
  - origin: computed
    source: A column's shear meets the ties of its middle, whatever the station
    kind: concrete_column
    given: {section: 400x400, L: 4 m, ties_support: D10-100, ties_midspan: D16-250, station: 0 m, V: 1 kN}
    expect: {row_zone: either, s: 100 mm, s_most: 250 mm}
  - origin: computed
    source: A zone in place of a station
    kind: concrete_beam
    given: {section: 300x500, ties_support: D10-100, ties_midspan: D10-200, daerah: tumpuan, V: 1 kN}
    expect: {s: 100 mm}
  - origin: scenario
    source: The building's system
    kind: concrete_column
    given: {section: 500x500}
    with: {building: [{id: main, system: concrete SMF}]}
    expect: {frame: SMF}
  - origin: scenario
    source: A pedestal is no part of it
    kind: concrete_column
    given: {section: 500x500, pedestal: true}
    with: {building: [{id: main, system: concrete SMF}]}
    expect: {frame: secondary}
  - origin: computed
    source: Two spacings in one cell, the ends first
    kind: concrete_beam
    given: {section: 300x500, L: 6 m, ties: 3D10-100/150, station: 3 m, V: 1 kN}
    expect: {ties_vary: true, s: 150 mm, support_ties.s: 100 mm, tie_legs('midspan'): 3}
  - {source: A row in the middle, origin: scenario, kind: concrete_beam, given: {daerah: lapangan, V: 1 kN}, expect: {row_zone: midspan}}
  - {source: Three spacings on a column, origin: scenario, kind: concrete_column, given: {ties: D10-100/150/100}, expect: {ties_vary: true}}
  - {origin: scenario, source: A sagging moment belongs to the middle, kind: concrete_beam, given: {Mx: 50 kN m}, expect: {likely_zone: midspan}}
  - {origin: scenario, source: A hogging moment belongs to a support, kind: concrete_beam, given: {Mx: -50 kN m}, expect: {likely_zone: support}}
