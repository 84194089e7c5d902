# The steel that a force row meets, and how the bars stand across the beam.
kind: concrete_beam
each: {f: {top: atas, bottom: bawah}}

values:
  opposite:
    title: {id: Muka yang berlawanan, en: The opposite face}
    internal: true
    of: {face: text}
    choices: [top, bottom]
    cases: [{when: face == 'top', formula: "'bottom'"}, {formula: "'top'"}]
  tension_face:
    title: {id: Muka tarik, en: Face in tension}
    choices: [top, bottom]
    note: A positive moment stretches the bottom. With no moment, shear takes the lesser effective depth.
    cases:
      - {when: Mx < 0, formula: "'top'"}
      - {when: "Mx > 0 or not reinforced('top', row_end)", formula: "'bottom'"}
      - {when: "not reinforced('bottom', row_end) or d_of('top', row_end) < d_of('bottom', row_end)", formula: "'top'"}
      - {formula: "'bottom'"}
  bars_vary:
    title: {id: Tulangan diberikan per daerah, en: The bars are given by zone}
    internal: true
    type: boolean
    formula: >
      any_given(top_support, top_left, top_right, top_midspan, bottom_support, bottom_left, bottom_right, bottom_midspan)
      or given(As_top_support) or given(As_top_midspan) or given(As_bottom_support) or given(As_bottom_midspan)
  bar_zone:
    title: {id: Daerah tulangan yang diperiksa, en: Zone of the bars that are checked}
    choices: [support, midspan, left, right]
    cases:
      - {when: not bars_vary, formula: tie_zone}
      - {when: row_zone == 'support', formula: row_end}
      - when: >
          row_zone == 'either'
          and As_of(tension_face, row_end) * d_of(tension_face, row_end) < As_of(tension_face, 'midspan') * d_of(tension_face, 'midspan')
        formula: row_end
      - {formula: "'midspan'"}
  As: {title: {id: Luas tulangan tarik, en: Area of the tension steel}, unit: mm2, formula: "As_of(tension_face, bar_zone)"}
  As_opposite:
    title: {id: Luas tulangan pada muka tekan, en: Area of the steel at the compression face}
    symbol: A'_s
    unit: mm2
    formula: As_of(opposite(tension_face), bar_zone)
  d:
    title: {id: Tinggi efektif, en: Effective depth}
    unit: mm
    cases:
      - {when: "given(d) and not reinforced(tension_face, bar_zone)", formula: stated(d)}
      - {formula: "d_of(tension_face, bar_zone)"}
  bw: {title: {id: Lebar badan, en: Width of the web}, unit: mm, formula: b}
  legs_major: {title: {id: Kaki sengkang yang memikul V, en: Legs that carry V}, of: {place: text}, formula: tie_legs(place), internal: true}
  spiral: {title: {id: Sengkang berupa spiral, en: The ties are a spiral}, type: boolean, formula: false, internal: true}
  flanged: {title: {id: Balok bersayap, en: Flanged beam}, type: boolean, formula: given(bf) or given(hf)}
  cantilever: {title: {id: Kantilever, en: Cantilever}, type: boolean, formula: given(supports) and supports == 'cantilever'}
  supports:
    title: {id: Kondisi tumpuan, en: Support condition}
    choices: [simple, one_end_continuous, continuous, cantilever]
    cases:
      - {when: given(supports), formula: stated(supports)}
      - when: given(model_continuous_ends) and given(model_span)
        formula: supports_with(model_continuous_ends)
        open:
          ask: &supports
            id: "Apakah balok ini bertumpuan sederhana, menerus, atau kantilever?"
            en: "Is this beam simply supported, continuous, or a cantilever?"
          worst: weakest_modelled_supports
          best: supports_with(model_restrained_ends)
      - formula: "'simple'"
        assume: {id: balok bertumpuan sederhana (berikan supports), en: the beam is simply supported (give supports)}
        open: {ask: *supports, worst: weakest_supports, best: "'continuous'"}
  weakest_supports:
    title: {id: Kondisi tumpuan terburuk yang masuk akal, en: The least favourable supports that are plausible}
    internal: true
    choices: [simple, cantilever]
    cases:
      - {when: L <= 4 m and any_force(given(Mx) and Mx < 0) and not any_force(given(Mx) and Mx > 0), formula: "'cantilever'"}
      - {formula: "'simple'"}
  must_sway: {title: {id: Pasti bergoyang, en: It certainly sways}, type: boolean, formula: false, internal: true}
  usual_hinge_zone: {title: {id: Daerah sendi plastis yang lazim digambar, en: The hinge zone that is usually drawn}, unit: mm, formula: 2 * h, internal: true}
  even_shear: {title: {id: Geser sama sepanjang komponen, en: The shear is the same along the member}, type: boolean, formula: false, internal: true}
  outside_frames: {title: {id: Bukan bagian dari rangka, en: No part of a frame}, type: boolean, formula: cantilever or outside_modelled_frames, internal: true}

  inner_width:
    title: {id: Lebar di dalam sengkang, en: Width inside the stirrups}
    of: {place: text}
    unit: mm
    formula: b - 2 * (cover + tie_size(place))
  clear_spacing:
    title: {id: Spasi bersih batang dalam satu lapis, en: Clear spacing of the bars in a layer}
    of: {face: text, place: text, i: 1}
    unit: mm
    formula: (inner_width(place) - layer_count(face, place, i) * layer_size(face, place, i)) / max(layer_count(face, place, i) - 1, 1)
  outer_pitch:
    title: {id: Spasi pusat ke pusat lapis terluar, en: Centre spacing of the outer layer}
    of: {face: text, place: text}
    unit: mm
    cases:
      - {when: "layer_count(face, place, 1) > 1", formula: "clear_spacing(face, place, 1) + layer_size(face, place, 1)"}
      - {formula: b}
  bar_sets:
    title: {id: Jumlah kelompok tulangan, en: Number of sets of bars}
    internal: true
    note: The top and the bottom bars of the right support are the fifth and the sixth, where the ends differ.
    cases: [{when: ends_differ, formula: 6}, {formula: 4}]
  face_at:
    title: {id: Muka kelompok tulangan ke-k, en: Face of the k-th set of bars}
    internal: true
    of: {k: 1}
    choices: [top, bottom]
    cases: [{when: "k in (1, 2, 5)", formula: "'top'"}, {formula: "'bottom'"}]
  place_at:
    title: {id: Daerah kelompok tulangan ke-k, en: Zone of the k-th set of bars}
    internal: true
    of: {k: 1}
    choices: [support, midspan, left, right]
    cases: [{when: "k in (2, 4)", formula: "'midspan'"}, {when: k > 4, formula: "'right'"}, {when: ends_differ, formula: "'left'"}, {formula: "'support'"}]
  listed:
    title: {id: Kelompok tulangan ke-k ikut diperiksa, en: The k-th set of bars is to be checked}
    internal: true
    of: {k: 1}
    type: boolean
    note: With no steel given at all, the bottom bars are asked for.
    formula: reinforced(face_at(k), place_at(k)) or k == 4 and not (bars_vary or given(top))
  largest_bar:
    title: {id: Batang longitudinal terbesar, en: Largest longitudinal bar}
    unit: mm
    formula: max(max(layer_size(face_at(k), place_at(k), i) for i in steps(1, 3)) for k in steps(1, bar_sets) if listed(k))
  smallest_in:
    title: {id: Batang terkecil pada satu muka, en: Smallest bar at one face}
    of: {face: text, place: text}
    unit: mm
    formula: min(layer_size(face, place, i) for i in steps(1, max(drawn_layers(face, place), 1)))
  plain_bars:
    title: {id: Ada batang longitudinal polos, en: A longitudinal bar is written as plain}
    type: boolean
    formula: >
      given(support_top.plain) and support_top.plain or given(midspan_top.plain) and midspan_top.plain
      or given(support_bottom.plain) and support_bottom.plain or given(midspan_bottom.plain) and midspan_bottom.plain
      or known_true(right_top.plain) or known_true(right_bottom.plain)
  side_count:
    title: {id: Jumlah tulangan samping pada satu sisi, en: Side bars on one face}
    cases: [{when: given(side_bars), formula: floor(side.n / 2)}, {formula: 0}]
  side_pitch:
    title: {id: Spasi tegak batang pada sisi balok, en: Vertical spacing of the bars on a side}
    unit: mm
    formula: (h - drawn_inset('top', 'midspan', 1) - drawn_inset('bottom', 'midspan', 1)) / (side_count + 1)
  faces_apart:
    title: {id: Tulangan atas dan bawah tidak bertumpuk, en: The top and the bottom bars do not overlap}
    internal: true
    of: {place: text}
    type: boolean
    formula: layer_inset('top', place, max(layers('top', place), 1)) + layer_inset('bottom', place, max(layers('bottom', place), 1)) < h
  legs_fit:
    title: {id: Kaki sengkang muat dalam lebar balok, en: The legs of the stirrups fit in the width}
    internal: true
    of: {place: text}
    type: boolean
    formula: tie_legs(place) * (tie_size(place) + 20 mm) <= b

requires:
  rectangular:
    that: not circular
    input: section
    message: {id: Balok tidak boleh berpenampang lingkaran., en: A beam cannot be round.}
    remedy: {id: Daftarkan sebagai concrete_column., en: List it as a concrete_column.}
  fit_<f>:
    that: all(clear_spacing('<f>', left_place, i) >= 0 and clear_spacing('<f>', 'midspan', i) >= 0 and clear_spacing('<f>', right_place, i) >= 0 for i in steps(1, 3))
    input: section
    message: {id: Satu lapis tulangan (<f>) lebih lebar daripada ruang di dalam sengkang., en: A layer of the <f> bars is wider than the space inside the stirrups.}
    remedy: {id: Periksa tulangan dan lebarnya. Tulis tulangan dua lapis seperti 5D22+3D22., en: Check the bars and the width. Write bars in two layers as 5D22+3D22.}
  depth_support:
    that: faces_apart(left_place) and faces_apart(right_place)
    input: section
    message: &overlap {id: Tulangan atas dan tulangan bawah saling bertumpuk., en: The top and the bottom bars overlap.}
    remedy: &check_depth {id: "Periksa tinggi, selimut dan lapisan tulangannya.", en: "Check the depth, the cover and the layers of bars."}
  depth_midspan: {that: faces_apart('midspan'), input: section, message: *overlap, remedy: *check_depth}
  centroid_<f>:
    that: not depth_stated('<f>') or 0 < stated_centroid('<f>') < h / 2
    input: d
    message: {id: Tulangan (<f>) tidak berada di separuh penampang pada sisinya sendiri., en: The <f> bars do not lie in the <f> half of the section.}
    remedy: {id: Bandingkan d atau <f>_centroid dengan h., en: Check d or <f>_centroid against h.}
  legs:
    that: legs_fit(left_place) and legs_fit('midspan') and legs_fit(right_place)
    input: ties
    message: {id: Kaki sengkang tidak muat di dalam lebar balok., en: The legs of the stirrups do not fit in the width of the beam.}
    remedy: {id: "Angka di depan adalah jumlah kaki, seperti 3D10-100.", en: "The first figure is the number of legs, as in 3D10-100."}
  area_<f>:
    that: As_<f>_support <= 0.08 * Ag and As_<f>_midspan <= 0.08 * Ag
    input: As_<f>_support
    message: {id: Luas tulangan ini tidak muat pada satu muka balok., en: This area of steel does not fit at one face of the beam.}
    remedy: {id: Periksa luas dan satuannya., en: Check the area and its unit.}
  Lb:
    that: not given(Lb) or Lb == 0 or Lb >= h / 2
    input: Lb
    message: {id: Jarak pengaku lateral jauh lebih kecil daripada tinggi balok., en: The spacing of the lateral supports is far below the depth of the beam.}
    remedy: {id: Periksa satuannya. Isi 0 untuk pengaku yang menerus., en: Check the unit. Give 0 for continuous support.}
  deflection:
    that: not given(deflection) or abs(deflection) >= L / 20000 or h >= L / 12
    input: deflection
    message: {id: Lendutan ini terlalu kecil untuk balok selangsing ini., en: This deflection is too small for so slender a beam.}
    remedy: {id: Periksa satuannya., en: Check its unit.}
  flange:
    that: bf >= b and hf < h
    input: bf
    message: {id: "Sayap lebih sempit daripada badan, atau setebal tinggi balok.", en: "The flange is narrower than the web, or as deep as the beam."}
    remedy: {id: "Isi bf dengan lebar sayap seluruhnya, dan hf dengan tebal pelat.", en: "Give the whole width of the flange as bf, and the slab's thickness as hf."}

examples:
  - origin: computed
    source: "Model-computed: layers at 40 + 10 + 11 = 61 and 61 + 11 + 25 + 9.5 = 106.5 mm"
    given: {section: 400x600, cover: 40 mm, ties: D10-100, top: 3D22+2D19, bottom: 3D19, Mx: -1 kN m}
    expect: {As: 1707.5 mm2, h - d: 76.11 mm, As_opposite: 850.6 mm2, "clear_spacing('top', 'support', 1)": 117 mm}
  - origin: computed
    source: "Model-computed: three layers at 61, 108 and 152 mm"
    given: {section: 400x800, cover: 40 mm, ties: D10-100, bottom: 4D22+4D22+2D16, Mx: 1 kN m}
    expect: {As: 3443 mm2, h - d: 92.38 mm, largest_bar: 22 mm, "smallest_in('bottom', 'midspan')": 16 mm}
  - origin: computed
    source: With no position, the weaker bars count
    given: {section: 400x600, cover: 40 mm, ties: D10-100, top_support: 5D19, top_midspan: 2D19, Mx: -1 kN m}
    expect: {bar_zone: midspan, As: 567.1 mm2}
  - origin: computed
    source: Areas and centroids, as an analysis model holds them
    given: {section: 400x600, As_top_support: 1500 mm2, top_centroid: 60 mm, zone: support, Mx: -1 kN m}
    expect: {As: 1500 mm2, d: 540 mm}
  - origin: computed
    source: A stated depth that the bars cannot have
    given: {section: 400x600, cover: 40 mm, ties: D10-100, bottom: 4D20, d: 580 mm, Mx: 1 kN m}
    expect: {d: 540 mm}
  - {origin: scenario, source: Too many bars, given: {section: 250x500, cover: 40 mm, ties: D10-100, top: 8D22}, expect: {error: wider than the space}}
  - origin: scenario
    source: Too many layers
    given: {section: 400x250, cover: 40 mm, ties: D10-100, top: 2D25+2D25+2D25, bottom: 2D25+2D25}
    expect: {error: bars overlap}
  - {origin: scenario, source: A depth beyond the beam, given: {section: 250x500, d: 540 mm}, expect: {error: do not lie in the}}
  - {origin: scenario, source: An overhang for a width, given: {section: 250x500, bf: 200 mm}, expect: {error: narrower than the web}}
  - {origin: scenario, source: A round beam, given: {section: D400}, expect: {error: cannot be round}}
  - {origin: scenario, source: A count of stirrups for their legs, given: {section: 300x500, ties: 20D10-100}, expect: {error: do not fit in the width}}
  - {origin: scenario, source: An area in the wrong unit, given: {section: 300x500, As_top_support: 1500 cm2}, expect: {error: does not fit at one face}}
  - {origin: scenario, source: Metres as millimetres, given: {section: 300x500, Lb: 6 mm}, expect: {error: far below the depth}}
  - {origin: computed, source: Continuous support, given: {section: 300x500, Lb: 0 m}, expect: {Lb: 0 m}}
  - {origin: scenario, source: A deflection in metres, given: {section: 300x400, L: 8 m, deflection: 0.025 mm}, expect: {error: too small for}}
  - origin: computed
    source: "Model-computed: steel that is given by its area lies no nearer the face than 40 + 10 mm"
    given: {section: 400x600, cover: 40 mm, ties: D10-100, As_top_support: 1500 mm2, top_centroid: 15 mm, zone: support, Mx: -1 kN m}
    expect: {h - d: 50 mm}
  - {origin: scenario, source: Stated supports, given: {supports: continuous}, expect: {supports: continuous, must_sway: false}}
  - origin: scenario
    source: A short beam that only hogs may be a cantilever
    given: {L: 4 m, Mx: -20 kN m}
    expect: {supports: simple, weakest_supports: cantilever}
  - {origin: scenario, source: A longer one is not taken for a cantilever, given: {L: 4.1 m, Mx: -20 kN m}, expect: {weakest_supports: simple}}
  - origin: scenario
    source: Nor is one that also sags
    given: {L: 3 m}
    forces: [{station: 0 m, Mx: -20 kN m}, {station: 1.5 m, Mx: 10 kN m}]
    expect: {weakest_supports: simple}
  - origin: scenario
    source: In the model it runs on at one end
    given: {L: 7 m, model_span: 7 m, model_continuous_ends: 1, model_restrained_ends: 2}
    expect: {supports: one_end_continuous}
