# A beam whose left and right supports have different steel. Where they are alike, both are the place `support`.
kind: concrete_beam

inputs:
  top_left: {title: {id: Tulangan atas di tumpuan kiri, en: Top bars at the left support}, type: text, headings: [tumpuan kiri atas, atas tumpuan kiri, tulangan atas tumpuan kiri, kiri atas, atas kiri, tulangan atas kiri, left support top, left top, top bars left, top bars left support], withdraws: [top_centroid]}
  top_right: {title: {id: Tulangan atas di tumpuan kanan, en: Top bars at the right support}, type: text, headings: [tumpuan kanan atas, atas tumpuan kanan, tulangan atas tumpuan kanan, kanan atas, atas kanan, tulangan atas kanan, right support top, right top, top bars right, top bars right support], withdraws: [top_centroid]}
  bottom_left: {title: {id: Tulangan bawah di tumpuan kiri, en: Bottom bars at the left support}, type: text, headings: [tumpuan kiri bawah, bawah tumpuan kiri, tulangan bawah tumpuan kiri, kiri bawah, bawah kiri, tulangan bawah kiri, left support bottom, left bottom, bottom bars left, bottom bars left support], withdraws: [bottom_centroid]}
  bottom_right: {title: {id: Tulangan bawah di tumpuan kanan, en: Bottom bars at the right support}, type: text, headings: [tumpuan kanan bawah, bawah tumpuan kanan, tulangan bawah tumpuan kanan, kanan bawah, bawah kanan, tulangan bawah kanan, right support bottom, right bottom, bottom bars right, bottom bars right support], withdraws: [bottom_centroid]}
  ties_left: {title: {id: Sengkang di tumpuan kiri, en: Stirrups at the left support}, type: text, headings: [sengkang tumpuan kiri, tumpuan kiri sengkang, sengkang kiri, stirrups left, stirrups left support]}
  ties_right: {title: {id: Sengkang di tumpuan kanan, en: Stirrups at the right support}, type: text, headings: [sengkang tumpuan kanan, tumpuan kanan sengkang, sengkang kanan, stirrups right, stirrups right support]}
  left_end:
    title: {id: Ujung balok yang di gambar disebut kiri, en: The end of the beam that the drawing calls left}
    headings: [ujung kiri]
    note: >
      `first` is the end at station 0, and `last` is the other. `lesser` is the end with the lesser x, or the lesser y
      in a beam that runs more along y. `greater` is the other.
    choices: {first: [I, awal], last: [J, akhir], lesser: [terkecil], greater: [terbesar]}

replace:
  values:
    support_ties:
      read: {notation: spaced_bars, from: {ends: ties, bars: ties_support, end: ties_left}}
    right_ties:
      read: {notation: spaced_bars, from: {far_end: ties, bars: ties_support, end: ties_right}}
    ties_vary:
      cases:
        - when: any_given(ties_left, ties_right)
          formula: not known_true(ties_left == ties_midspan and ties_right == ties_midspan)
        - when: any_given(ties_support, ties_midspan)
          formula: not known_true(ties_support == ties_midspan)
        - formula: given(ties) and support_ties.paired
    ends_differ:
      formula: >
        any_given(top_left, top_right) and not known_true(top_left == top_right)
        or any_given(bottom_left, bottom_right) and not known_true(bottom_left == bottom_right)
        or any_given(ties_left, ties_right) and not known_true(ties_left == ties_right)
        or known_true(support_ties.uneven)
    row_end:
      formula: null
      cases:
        - {when: not ends_differ, formula: "'support'"}
        - {when: given(zone) and zone == 'left', formula: "'left'"}
        - {when: given(zone) and zone == 'right', formula: "'right'"}
        - {when: given(station), formula: end_near(station)}
        - formula: weaker_end
          assume:
            id: gaya tanpa stasiun diperiksa terhadap tumpuan yang lebih lemah (berikan station, atau zone kiri atau kanan)
            en: forces with no station are checked against the weaker support (give station, or the zone left or right)
          open:
            ask:
              id: "Di tumpuan mana gaya ini bekerja, kiri atau kanan?"
              en: "At which support do these forces act, the left or the right?"
            either: [other_end(weaker_end)]
            input: zone

values:
  left_place:
    title: {id: Tumpuan kiri, en: The left support}
    internal: true
    choices: [support, left, right]
    cases: [{when: ends_differ, formula: "'left'"}, {formula: "'support'"}]
  right_place:
    title: {id: Tumpuan kanan, en: The right support}
    internal: true
    choices: [support, left, right]
    cases: [{when: ends_differ, formula: "'right'"}, {formula: "'support'"}]
  other_end:
    title: {id: Tumpuan yang lain, en: The other support}
    internal: true
    of: {place: text}
    choices: [support, left, right]
    cases: [{when: place == 'left', formula: "'right'"}, {when: place == 'right', formula: "'left'"}, {formula: "'support'"}]
  end_with_more:
    title: {id: Tumpuan dengan nilai yang lebih besar, en: The support with the greater figure}
    internal: true
    of: {at_left: 1, at_right: 1}
    choices: [support, left, right]
    cases: [{when: at_left >= at_right, formula: "'left'"}, {formula: "'right'"}]
  heavier_end:
    title: {id: Tumpuan dengan tulangan lebih banyak, en: The support with more steel}
    internal: true
    of: {face: text}
    choices: [support, left, right]
    cases:
      - {when: not ends_differ, formula: "'support'"}
      - {when: "As_of(face, 'left') >= As_of(face, 'right')", formula: "'left'"}
      - {formula: "'right'"}
  lighter_end:
    title: {id: Tumpuan dengan tulangan lebih sedikit, en: The support with less steel}
    internal: true
    of: {face: text}
    choices: [support, left, right]
    formula: other_end(heavier_end(face))
  weaker_end:
    title: {id: Tumpuan yang lebih lemah terhadap gaya ini, en: The support that is the weaker against these forces}
    internal: true
    choices: [support, left, right]
    cases:
      - {when: "known_true(Mx < 0 and As_of('top', 'left') != As_of('top', 'right'))", formula: lighter_end('top')}
      - {when: "known_true(Mx > 0 and As_of('bottom', 'left') != As_of('bottom', 'right'))", formula: lighter_end('bottom')}
      - {when: "known_true(Av_s_in('right') < Av_s_in('left'))", formula: "'right'"}
      - {formula: "'left'"}

  starts_at_lesser:
    title: {id: Stasiun 0 berada pada koordinat yang lebih kecil, en: Station 0 has the lesser coordinate}
    internal: true
    type: boolean
    cases: [{when: abs(x2 - x1) >= abs(y2 - y1), formula: x1 < x2}, {formula: y1 < y2}]
  stated_first_place:
    title: {id: Tumpuan pada stasiun 0 menurut yang diberikan, en: The support that is stated to be at station 0}
    internal: true
    choices: [support, left, right]
    cases:
      - when: left_end == 'first' or left_end == 'lesser' and starts_at_lesser or left_end == 'greater' and not starts_at_lesser
        formula: "'left'"
      - {formula: "'right'"}
  first_place:
    title: {id: Tumpuan pada stasiun 0, en: The support at station 0}
    choices: [support, left, right]
    cases:
      - {when: given(left_end), formula: stated_first_place}
      - formula: "'left'"
        assume: {id: tumpuan kiri berada pada stasiun 0 (berikan left_end), en: the left support is at station 0 (give left_end)}
        open:
          ask:
            id: "Ujung balok mana yang disebut kiri pada daftar tulangan: yang di stasiun 0 (first), atau yang lain (last)?"
            en: "Which end of the beam does the schedule call left: the one at station 0 (first), or the other (last)?"
          either: ["'right'"]
          input: left_end
  end_near:
    title: {id: Tumpuan yang terdekat ke suatu stasiun, en: The support that is nearer to a station}
    internal: true
    of: {x: m}
    choices: [support, left, right]
    cases:
      - {when: not ends_differ, formula: "'support'"}
      - {when: x <= L / 2, formula: first_place}
      - {formula: other_end(first_place)}

requires:
  two_end_zones:
    that: not (ends_differ and given(support_zone)) or 2 * support_zone < ln
    input: support_zone
    message: {id: Daerah tumpuan kiri dan kanan saling bertemu., en: The left and the right end zones meet.}
    remedy: {id: Isi support_zone dengan panjang satu daerah tumpuan., en: Give the length of one end zone as support_zone.}

examples:
  - source: "Model-computed: 5D22 are 1901 mm² and 3D19 are 851 mm², and the stirrups have 78.54 × (700 + 1200)/125 mm²"
    origin: computed
    given: &beam {section: 350x600, cover: 40 mm, L: 6.5 m, ln: 6 m, left_end: first, ties: 2D10-75/150/125,
                  top_left: 5D22, bottom_left: 2D22, top_midspan: 2D22, bottom_midspan: 3D22, top_right: 3D19, bottom_right: 4D19}
    expect: {"As_of('top', left_place)": 1901 mm2, "As_of('top', right_place)": 850.6 mm2, "As_of('bottom', 'right')": 1134 mm2,
             "As_of('top', 'support')": null, "layer_size('top', 'support', 1)": null, tie_spacing('support'): null,
             heavier_end('top'): left, heavier_end('bottom'): right, other_end('support'): support,
             "end_with_more(2, 1)": left, "end_with_more(1, 2)": right, end_near(3 m): left, end_near(3.5 m): right,
             tie_volume('right'): 1194 mm2, thinnest_tie: 10 mm, thickest_tie: 10 mm, widest_tie_spacing: 150 mm, largest_bar: 22 mm,
             faces_apart('right'): true, legs_fit('right'): true}
  - {source: A station at the right, origin: computed, like: *beam, given: {station: 6 m, Mx: -1 kN m}, expect: {As: 850.6 mm2, s: 125 mm}}
  - {source: The left is the last end, origin: computed, like: *beam, given: {left_end: last, station: 6 m, Mx: -1 kN m}, expect: {As: 1901 mm2, s: 75 mm}}
  - {source: A shear at no stated place meets the widest stirrups, origin: computed, like: *beam, given: {V: 1 kN}, expect: {s_most: 150 mm}}
  - {source: The left is not named, origin: scenario, like: *beam, given: {left_end: null}, expect: {first_place: left}}
  - source: The left is where x is less, and the beam runs towards that
    origin: scenario
    like: *beam
    given: {left_end: lesser, x1: 6.5 m, y1: 0 m, x2: 0 m, y2: 0 m}
    expect: {first_place: right}
  - source: The left is where y is greater
    origin: scenario
    like: *beam
    given: {left_end: greater, x1: 0 m, y1: 6.5 m, x2: 1 m, y2: 0 m}
    expect: {first_place: left}
  - {source: A row at the left, origin: scenario, like: *beam, given: {zone: kiri, Mx: -1 kN m}, expect: {bar_zone: left}}
  - {source: A row at the right, origin: scenario, like: *beam, given: {zone: tumpuan kanan, Mx: 1 kN m}, expect: {bar_zone: right}}
  - {source: Hogging at either support, origin: scenario, like: *beam, given: {zone: support, Mx: -1 kN m}, expect: {bar_zone: right}}
  - {source: Sagging at either support, origin: scenario, like: *beam, given: {zone: support, Mx: 1 kN m}, expect: {bar_zone: left}}
  - {source: A shear meets the wider stirrups, origin: computed, like: *beam, given: {zone: support, V: 1 kN}, expect: {s: 125 mm}}
  - source: And so on the left
    origin: computed
    like: *beam
    given: {ties: null, ties_left: D10-125, ties_midspan: D10-150, ties_right: 3D13-75, zone: support, V: 1 kN}
    expect: {s: 125 mm, row_end: left, tie_legs('right'): 3, thickest_tie: 13 mm}
  - source: Ends that are written apart and are alike
    origin: computed
    like: *beam
    given: {top_right: 5D22, bottom_right: 2D22, ties: D10-100/150/100}
    expect: {"As_of('top', 'support')": 1901 mm2, left_place: support, right_place: support, heavier_end('top'): support, end_near(6 m): support}
  - {source: Too many bars at one end, origin: scenario, like: *beam, given: {top_right: 12D25}, expect: {error: wider than the space}}
  - {source: End zones that meet, origin: scenario, like: *beam, given: {support_zone: 3 m}, expect: {error: end zones meet}}
  - {source: End zones just apart, origin: scenario, like: *beam, given: {support_zone: 2.9 m}, expect: {support_zone: 2.9 m}}
  - {source: A column, origin: scenario, kind: concrete_column, given: {section: 400x400, ties: D10-100/D10-150/D13-125}, expect: {error: two ends of the column}}
  - {source: A column has its weaker end at both, origin: scenario, kind: concrete_column, given: {section: 400x400, ties: D10-100/150/125}, expect: {tie_spacing('support'): 125 mm, tie_spacing('midspan'): 150 mm}}
  - {source: The weaker end comes first, origin: scenario, kind: concrete_column, given: {section: 400x400, ties: 3D10-100/3D10-150/4D13-100}, expect: {tie_legs('support'): 3, tie_size('support'): 10 mm}}
