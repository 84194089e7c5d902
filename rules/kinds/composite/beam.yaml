kind: composite_beam
define:
  title: {id: Balok komposit, en: Composite beam}
  includes: [steel_member, composite_concrete, uniformly_loaded_beam]
  note: A positive Mx compresses the slab. Lb and Cb are those of the bottom flange, under a negative moment.

inputs:
  slab: {title: {id: Tebal total pelat, en: Overall thickness of the slab}, symbol: t_c, unit: mm, min: 40 mm, max: 600 mm, headings: [tebal pelat]}
  spacing: {title: {id: Jarak ke balok sebelah, en: Distance to the next beam}, unit: m, min: 200 mm, max: 30 m, headings: [jarak balok]}
  spacing_other:
    title: {id: Jarak ke balok di sisi lain, en: Distance to the beam on the other side}
    unit: m
    min: 200 mm
    max: 30 m
    withdraws: [slab_edge]
    default: spacing
    open:
      ask:
        id: "Berapa jarak ke balok di sisi lain? Untuk balok tepi, berikan jarak ke tepi pelat."
        en: "How far is the beam on the other side? For an edge beam, give the distance to the slab's edge."
      worst: "min(spacing, 0.5 m)"
  anchor_end: {title: {id: Jarak angkur terakhir ke ujung bebas pelat, en: Last anchor to a free end of the slab}, unit: mm, min: 20 mm, max: 20 m, headings: [jarak ujung angkur]}
  slab_edge: {title: {id: Jarak ke tepi pelat pada balok tepi, en: "Distance to the slab's edge, for an edge beam"}, unit: mm, min: 0, headings: [tepi pelat]}
  deck:
    title: {id: Arah rusuk dek baja, en: Direction of the steel deck's ribs}
    headings: [dek, bondek]
    choices: {solid: [none, tanpa, masif], perpendicular: [tegak lurus], parallel: [sejajar]}
  rib_height: {title: {id: Tinggi rusuk dek, en: Height of the ribs}, unit: mm, min: 15 mm, headings: [hr]}
  rib_width: {title: {id: Lebar rata-rata rusuk dek, en: Average width of the ribs}, unit: mm, above: 0, headings: [wr]}
  strong_position:
    title: {id: Stud pada posisi kuat dalam rusuk, en: The studs stand in the rib's strong position}
    type: boolean
    default: false
    settled: {as: absent}

  stud_length: {title: {id: Panjang stud terpasang, en: Installed length of the studs}, unit: mm, above: 0}
  anchors_per_row:
    title: {id: Jumlah angkur per baris melintang, en: Anchors in a row across the flange}
    min: 1
    max: 6
    whole: true
    default: 1
    settled: {as: description, why: A spacing with no number across is that of single anchors. More than fit in one line are refused.}
  stud_gauge: {title: {id: Jarak melintang stud, en: Gauge of the studs across the flange}, unit: mm, above: 0}
  anchor_spacing: {title: {id: Jarak memanjang angkur, en: Spacing of the anchors along the beam}, unit: mm, min: 40 mm, headings: [jarak stud]}
  anchor_tf: {title: {id: Tebal sayap angkur kanal, en: Flange thickness of a channel anchor}, unit: mm, above: 0}
  anchor_tw: {title: {id: Tebal badan angkur kanal, en: Web thickness of a channel anchor}, unit: mm, above: 0}
  anchor_length: {title: {id: Panjang angkur kanal, en: Length of a channel anchor}, unit: mm, above: 0}
  anchors: {title: {id: Jumlah angkur antara momen nol dan momen positif maksimum, en: Anchors between zero and peak positive moment}, min: 0, whole: true, withdraws: [sum_Qn]}
  anchors_negative: {title: {id: Jumlah angkur antara momen nol dan momen negatif maksimum, en: Anchors between zero and peak negative moment}, symbol: n^-, min: 0, whole: true}
  sum_Qn: {title: &sum_Qn {id: Jumlah kekuatan angkur di daerah positif, en: Strength of the anchors in the positive region}, unit: kN, min: 0}

  slab_bars: {title: {id: "Tulangan pelat dalam lebar efektif, seperti 13D10", en: "Slab bars within the effective width, as in 13D10"}, type: text, headings: [tulangan pelat]}
  bar_depth: {title: {id: Jarak tulangan dari muka atas pelat, en: Depth of the bars below the slab's top}, symbol: d′, unit: mm, above: 0}

  shored:
    title: {id: Ditopang selama pengecoran, en: Shored during construction}
    type: boolean
    headings: [ditopang]
    default: false
    open:
      ask: {id: "Apakah balok ditopang selama pengecoran?", en: "Is the beam shored during construction?"}
      best: true
  construction_moment:
    title: {id: Momen perlu sebelum beton mengeras, en: Required moment before the concrete has hardened}
    unit: kN m
    min: 0
    headings: [momen konstruksi]
  construction_Lb:
    title: {id: Panjang tak terbreis selama pengecoran, en: Unbraced length during construction}
    unit: m
    min: 0
    default: L
    open:
      ask: {id: "Berapa jarak breis lateral balok selama pengecoran?", en: "How far apart are the beam's lateral braces during construction?"}
      best: 0

replace:
  values:
    bare_steel: {formula: false}
    may_be_composite: {formula: false}
    Lb: {cases: [{formula: Lb_bottom}]}
  topics:
    deflection: {when: "any_given(deflection, service_load, deflection_limit, deflection_ratio)"}

values:
  Mrx: {title: {id: Kekuatan lentur perlu, en: Required flexural strength}, unit: kN m, from: sni-1729}
  Qn: {title: {id: Kekuatan satu angkur, en: Strength of one anchor}, unit: kN, from: sni-1729}
  slab_bar_set: {title: {id: Tulangan pelat, en: Slab bars}, read: {notation: bars, from: {bars: slab_bars}}}
  deck:
    title: {id: Arah rusuk dek baja, en: Direction of the steel deck's ribs}
    choices: [solid, perpendicular, parallel]
    cases:
      - {when: "any_given(deck, rib_height, rib_width)", formula: stated(deck)}
      - formula: "'solid'"
        assume: {id: pelat masif tanpa dek baja, en: a solid slab with no steel deck}
        settled: {as: description, why: The concrete's thickness and the studs' strength carry the question.}
  t_concrete:
    title: {id: Tebal beton di atas rusuk, en: Concrete above the ribs}
    note: Concrete in ribs parallel to the beam may be counted, and is left out on the safe side.
    symbol: t_c
    unit: mm
    cases:
      - when: deck == 'solid' and not given(deck)
        formula: slab
        open:
          ask: &deck {id: "Apakah pelatnya masif, atau di atas dek baja?", en: "Is the slab solid, or on a steel deck?"}
          worst: max(slab - 50 mm, slab / 2)
          input: deck
      - {when: deck == 'solid', formula: slab}
      - {formula: slab - rib_height}
  deck_allowance:
    title: {id: Faktor pada kekuatan stud bila dek tidak dinyatakan, en: Factor on a stud's strength where no deck is stated}
    internal: true
    cases:
      - when: deck == 'solid' and not given(deck)
        formula: 1
        open: {ask: *deck, worst: 0.8, input: deck}
      - {formula: 1}
  channel_anchors: {title: {id: Angkur berupa kanal, en: The anchors are channels}, type: boolean, formula: "any_given(anchor_length, anchor_tf, anchor_tw)"}
  sum_Qn:
    title: *sum_Qn
    symbol: ΣQ_n
    unit: kN
    cases:
      - {when: given(sum_Qn), formula: stated(sum_Qn)}
      - {when: given(anchors) or not given(anchor_spacing) or any_force(Mx < 0), formula: anchors * Qn}
      - when: any_force(given(station) and Mx > 0) and not piece
        formula: anchors_per_row * floor(min_over_forces(shear_span) / anchor_spacing) * Qn
        assume: {id: angkur tersebar merata pada bentang sederhana (berikan anchors), en: the anchors are evenly spaced on a simple span (give anchors)}
        settled: {as: derived}
      - formula: anchors_per_row * floor(L / 2 / anchor_spacing) * Qn
        assume:
          id: momen positif maksimum di tengah bentang sederhana (berikan anchors)
          en: the peak positive moment is at the middle of a simple span (give anchors)
        open:
          ask:
            id: "Berapa jumlah angkur antara tumpuan dan momen positif maksimum?"
            en: "How many anchors stand between the support and the peak positive moment?"
          worst: anchors_per_row * floor(L / 3 / anchor_spacing) * Qn
          input: anchors
  shear_span:
    title: {id: Jarak momen maksimum ke tumpuan terdekat, en: Distance from the peak moment to the nearer support}
    unit: m
    cases:
      - {when: given(station) and Mx > 0 and Mx >= max_over_forces(Mx), formula: "max(0, min(station, L - station))"}
      - {formula: L / 2}
  M_hogging:
    title: {id: Momen negatif pada baris bermomen positif, en: Negative moment within a row of positive moment}
    note: The moment of a cantilever, or one of unknown sense, may be negative whatever its sign.
    unit: kN m
    cases:
      - {when: sense_in_doubt, formula: Mrx}
      - {formula: "max(0, Mx_towards(-1)) * Mrx / Mx_peak"}
  sags:
    title: {id: Momen terbesar baris ini positif, en: The row's largest moment is positive}
    type: boolean
    formula: Mx_towards(1) > 0 and Mx_towards(1) >= Mx_towards(-1)
  sense_in_doubt:
    title: {id: Arah momen diragukan, en: The sense of the moment is in doubt}
    type: boolean
    formula: known_true(cantilever) or given(flange_side) and flange_side != 'top'

requires:
  composite:
    that: not given(composite) or composite
    input: composite
    message: {id: Balok komposit ini dinyatakan tidak komposit., en: This composite beam is said not to be composite.}
    remedy: {id: Hapus salah satu pernyataan itu., en: Remove one of the two statements.}
  construction_Lb:
    that: not (given(construction_Lb) and too_short(construction_Lb))
    input: construction_Lb
    message: {id: Panjang tak terbreis ini jauh lebih pendek daripada tinggi penampang., en: This unbraced length is far below the section's depth.}
    remedy: {id: Periksa satuannya. Isi 0 untuk breis menerus., en: Check its unit. Give 0 for continuous bracing.}
  anchors:
    that: not (given(anchors) and given(anchor_spacing)) or known_true(L == 0) or anchors <= anchors_per_row * (L / anchor_spacing + 1)
    input: anchors
    message: {id: Angkur sebanyak ini tidak muat pada balok dengan jarak yang diberikan., en: So many anchors do not fit on the beam at the given spacing.}
    remedy: {id: "Hitung hanya angkur antara momen nol dan momen maksimum, atau berikan anchors_per_row.", en: "Count only the anchors between zero and peak moment, or give anchors_per_row."}
  rib_height: {that: rib_height < slab, input: rib_height, message: {id: Rusuk dek setinggi tebal pelat., en: The ribs are as deep as the slab.}, remedy: {id: Isi slab dengan tebal pelat seluruhnya., en: Give as slab the overall thickness.}}
  bar_depth: {that: bar_depth < slab, input: bar_depth, message: {id: Tulangan berada di bawah pelat., en: The bars lie below the slab.}, remedy: {id: Ukur bar_depth dari muka atas pelat., en: Measure bar_depth from the slab's top.}}
  stud_gauge:
    that: (anchors_per_row - 1) * stud_gauge + stud_diameter <= bf
    input: stud_gauge
    message: {id: Baris stad lebih lebar daripada sayap., en: The row of studs is wider than the flange.}
    remedy: {id: Periksa stud_gauge dan anchors_per_row., en: Check stud_gauge and anchors_per_row.}

examples:
  - origin: computed
    source: Model-computed, 2 × 5 studs of 128.3 kN
    codes: {sni-1729: 2020}
    given: {L: 8 m, fc: 25 MPa, slab: 120 mm, stud_diameter: 22 mm, stud_Fu: 450 MPa, anchors_per_row: 2, anchor_spacing: 800 mm, Mx: 1 kN m}
    expect: {sum_Qn: 1283 kN, t_concrete: 120 mm}
  - origin: scenario
    source: With a negative moment, the length of the positive region is not known
    codes: {sni-1729: 2020}
    given: {L: 8 m, fc: 25 MPa, stud_diameter: 22 mm, stud_Fu: 450 MPa, anchor_spacing: 800 mm, Mx: -1 kN m}
    expect: {sum_Qn: null}
  - {origin: computed, source: As stated, given: {sum_Qn: 500 kN, deck: parallel, slab: 120 mm, rib_height: 50 mm}, expect: {sum_Qn: 500 kN, t_concrete: 70 mm, channel_anchors: false}}
  - {origin: scenario, source: Too many studs in a row, given: {section: WF 150x100x6x9, anchors_per_row: 2, stud_gauge: 100 mm, stud_diameter: 16 mm}, expect: {error: wider than the flange}}
  - origin: computed
    source: Model-computed, 4 studs of 128.3 kN between the support and a point load 2 m from it
    codes: {sni-1729: 2020}
    given: {L: 8 m, fc: 25 MPa, stud_diameter: 22 mm, stud_Fu: 450 MPa, anchor_spacing: 500 mm}
    forces: [{station: 0 m, Mx: 0}, {station: 2 m, Mx: 300 kN m}, {station: 4 m, Mx: 200 kN m}, {station: 8 m, Mx: 0}]
    expect: {sum_Qn: 513.2 kN}
  - origin: computed
    source: Moments without their signs
    codes: {sni-1729: 2020}
    given: {flange_side: unknown, Mx: 100 kN m}
    expect: {M_hogging: 100 kN m}
  - origin: computed
    source: A sagging moment
    codes: {sni-1729: 2020}
    given: {Mx: 100 kN m}
    expect: {M_hogging: 0}
  - origin: computed
    source: A quarter point that hogs
    codes: {sni-1729: 2020}
    given: {Mx: 100 kN m, MA: -60 kN m, MB: 50 kN m, MC: 100 kN m}
    expect: {M_hogging: 60 kN m}
  - {origin: computed, source: The slab holds the top flange, given: {L: 8 m, Lb_bottom: 2 m}, expect: {Lb: 2 m}}
  - origin: computed
    source: Model-computed, a peak of 400 × 8 / 8 − 100 between the stations, beside its hogging ends
    codes: {sni-1729: 2020}
    given: {section: W24X76, Fy: 50 ksi, sum_Qn: 509 kip, fc: 4 ksi, slab: 7.5 in, L: 8 m, spacing: 45 ft}
    forces: [{station: 0 m, Mx: -100 kN m, V: 200 kN}, {station: 8 m, Mx: -100 kN m, V: -200 kN}]
    expect: {Mrx: 300 kN m, sags: true, flexure-major.negative.demand: 100 kN m}
  - {origin: scenario, source: Metres under a heading in millimetres, given: {section: WF 400x200x8x13, construction_Lb: 4 mm}, expect: {error: far below the section's depth}}
  - {origin: scenario, source: Too many studs, given: {L: 6 m, anchors: 60, anchors_per_row: 1, anchor_spacing: 200 mm}, expect: {error: do not fit on the beam}}
  - {origin: computed, source: A solid slab, given: {deck: solid, slab: 120 mm}, expect: {t_concrete: 120 mm, deck_allowance: 1}}
  - {origin: computed, source: No deck stated, given: {slab: 120 mm}, expect: {deck_allowance: 1}}
