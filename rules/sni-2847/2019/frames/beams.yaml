# Beams of ordinary, intermediate and special moment frames. Where the ends differ, mechanics/beam-ends.yaml finds the one that governs.
kind: concrete_beam
basis: standard-text

values:
  Mn_hogging: {title: {id: Kekuatan momen negatif di muka joint, en: Hogging strength at the joint}, symbol: M_n^-, unit: kN m, formula: "Mn_of('top', uneven_end, fy)"}
  Mn_sagging: {title: {id: Kekuatan momen positif di muka joint, en: Sagging strength at the joint}, symbol: M_n^+, unit: kN m, formula: "Mn_of('bottom', uneven_end, fy)"}
  Mn_weakest:
    title: {id: Kekuatan momen terkecil sepanjang bentang, en: Least flexural strength along the span}
    unit: kN m
    cases:
      - {when: ends_differ, formula: "min(Mn_of(face_at(k), place_at(k), fy) for k in steps(1, bar_sets))"}
      - {formula: "min(Mn_hogging, Mn_sagging, Mn_of('top', 'midspan', fy), Mn_of('bottom', 'midspan', fy))"}
  Mn_strongest:
    title: {id: Kekuatan momen terbesar di muka kedua joint, en: Greatest flexural strength at either joint}
    internal: true
    unit: kN m
    cases:
      - {when: ends_differ, formula: "max(Mn_of(face_at(k), place_at(k), fy) for k in steps(1, bar_sets) if place_at(k) != 'midspan')"}
      - {formula: "max(Mn_hogging, Mn_sagging)"}
  Mpr_hogging: {title: {id: Kekuatan momen negatif mungkin, en: Probable hogging strength}, symbol: "M_{pr}^-", clause: 18.6.5.1, unit: kN m, formula: "Mn_of('top', hogging_end, fy_probable)"}
  Mpr_sagging: {title: {id: Kekuatan momen positif mungkin, en: Probable sagging strength}, symbol: "M_{pr}^+", clause: 18.6.5.1, unit: kN m, formula: "Mn_of('bottom', other_end(hogging_end), fy_probable)"}
  d_in:
    title: {id: Tinggi efektif terkecil, en: Lesser effective depth}
    symbol: d
    of: {place: text}
    unit: mm
    formula: min(d_of('top', place), d_of('bottom', place))
  steel_ratio:
    title: {id: Rasio tulangan kelompok ke-k, en: Steel ratio of the k-th set of bars}
    symbol: ρ
    of: {k: 1}
    formula: set_As(k) / (b * set_d(k))
  smallest_end_bar:
    title: {id: Batang lentur terkecil di tumpuan, en: Smallest flexural bar at the supports}
    symbol: d_b
    unit: mm
    formula: smallest_at(hoop_end)
  smallest_at:
    title: {id: Batang lentur terkecil di tumpuan, en: Smallest flexural bar at a support}
    symbol: d_b
    of: {place: text}
    unit: mm
    formula: min(smallest_in('top', place), smallest_in('bottom', place))
  positive_share:
    title: {id: Bagian minimum kekuatan positif di muka joint, en: Least share of sagging strength at the joint}
    symbol: k
    cases: [{when: frame == 'SMF', clause: 18.6.3.2, formula: 1 / 2}, {clause: 18.4.2.2, formula: 1 / 3}]
  span_share:
    title: {id: Bagian minimum kekuatan sepanjang bentang, en: Least share of strength along the span}
    cases: [{when: frame == 'SMF', clause: 18.6.3.2, formula: 1 / 4}, {clause: 18.4.2.2, formula: 1 / 5}]
  continuous_bars:
    title: {id: Jumlah minimum batang menerus, en: Least number of continuous bars}
    cases:
      - {when: ductile, clause: 18.6.3.1, formula: 2}
      - {when: frame == 'IMF', clause: 18.4.2.1, formula: 2}
      - {clause: 18.3.2, formula: 2}
  hoop_spacing_most:
    title: {id: Spasi maksimum sengkang pengekang, en: Greatest spacing of the hoops}
    unit: mm
    formula: hoop_spacing_at(hoop_end, smallest_end_bar)
  hoop_spacing_at:
    title: {id: Spasi maksimum sengkang pengekang di tumpuan, en: Greatest spacing of the hoops at a support}
    symbol: s_{max}
    of: {place: text, d_b: mm}
    unit: mm
    cases:
      - {when: frame == 'SMF', clause: 18.6.4.4, formula: "min(d_in(place) / 4, 6 * d_b, 150 mm)"}
      - {clause: 18.4.2.4, formula: "min(d_in(place) / 4, 8 * d_b, 24 * tie_size(place), 300 mm)"}
  hinge_length:
    title: {id: Panjang daerah sendi plastis, en: Length of the hinge zone}
    unit: mm
    cases: [{when: frame == 'SMF', clause: 18.6.4.1, formula: 2 * h}, {clause: 18.4.2.4, formula: 2 * h}]
  stirrup_spacing_most:
    title: {id: Spasi maksimum sengkang sepanjang bentang, en: Greatest spacing of stirrups along the span}
    unit: mm
    cases:
      - {when: ductile, clause: 18.6.4.6, formula: d_in('midspan') / 2}
      - {clause: 18.4.2.5, formula: d_in('midspan') / 2}
  face_is_held:
    title: {id: Batang pada satu muka cukup tertumpu, en: The bars of a face are held well enough}
    clause: 18.6.4.2
    of: {face: text}
    type: boolean
    cases: [{when: ends_differ, formula: "held_at(face, 'left') and held_at(face, 'right')"}, {formula: "held_at(face, 'support')"}]
  held_at:
    title: {id: Batang pada satu muka cukup tertumpu di tumpuan, en: The bars of a face are held well enough at a support}
    internal: true
    clause: 18.6.4.2
    of: {face: text, place: text}
    type: boolean
    formula: layer_is_held(face, place) and held_gaps(face, place) * outer_pitch(face, place) <= 350 mm

checks:
  seismic.span:
    title: {id: Bentang bersih minimum, en: Least clear span}
    clause: 18.6.2.1
    topic: seismic
    only_for: frame == 'SMF'
    demand: 4 * max(d_of('top', deeper_end), d_of('bottom', deeper_end))
    limit: ln
    unit: m
  seismic.width:
    title: {id: Lebar minimum balok, en: Least width of the beam}
    clause: 18.6.2.1
    topic: seismic
    only_for: frame == 'SMF'
    demand: min(0.3 * h, 250 mm)
    limit: b
    unit: mm
  seismic.continuous-bars:
    title: {id: Batang menerus atas dan bawah, en: Continuous top and bottom bars}
    clause: 18.6.3.1
    topic: seismic
    only_for: ductile or frame in ('OMF', 'IMF')
    demand: continuous_bars
    limit: min(layer_count(face_at(k), place_at(k), 1) for k in steps(1, bar_sets))
    governed_by: continuous_bars
  seismic.bottom-steel:
    title: {id: Tulangan bawah yang menerus, en: Continuous bottom steel}
    clause: 18.3.2
    topic: seismic
    only_for: frame in ('OMF', 'IMF')
    demand: max(As_of('bottom', heavier_end('bottom')), As_of('bottom', 'midspan')) / 4
    limit: min(As_of('bottom', lighter_end('bottom')), As_of('bottom', 'midspan'))
    unit: mm2
  seismic.least-steel:
    title: {id: Tulangan minimum atas dan bawah, en: Least top and bottom steel}
    clause: 18.6.3.1
    topic: seismic
    only_for: ductile
    demand: rho_min
    limit: min(steel_ratio(k) for k in steps(1, bar_sets))
    unit: "%"
  seismic.most-steel:
    title: {id: Tulangan maksimum atas dan bawah, en: Greatest top and bottom steel}
    clause: 18.6.3.1
    topic: seismic
    only_for: ductile
    demand: max(steel_ratio(k) for k in steps(1, bar_sets))
    limit: 0.025
    unit: "%"
  seismic.positive-moment:
    title: {id: Kekuatan momen positif di muka joint, en: Sagging strength at the joint}
    clause: 18.6.3.2
    topic: seismic
    only_for: frame in ('IMF', 'SMF')
    demand: positive_share * Mn_hogging
    limit: Mn_sagging
    unit: kN m
    governed_by: positive_share
  seismic.span-moment:
    title: {id: Kekuatan momen sepanjang bentang, en: Flexural strength along the span}
    clause: 18.6.3.2
    topic: seismic
    only_for: frame in ('IMF', 'SMF')
    demand: span_share * Mn_strongest
    limit: Mn_weakest
    unit: kN m
    governed_by: span_share
  seismic.hoop-zone:
    title: {id: Panjang daerah sengkang pengekang, en: Length of the zone of hoops}
    clause: 18.6.4.1
    topic: seismic
    only_for: frame in ('IMF', 'SMF') and ties_vary
    demand: hinge_length
    limit: support_zone
    unit: mm
    governed_by: hinge_length
  seismic.hoop-legs:
    title: {id: Tumpuan lateral batang di daerah sendi plastis, en: Lateral support of the bars in the hinge zone}
    clause: 18.6.4.2
    topic: seismic
    only_for: frame == 'SMF'
    require: face_is_held('top') and face_is_held('bottom')
    on_failure:
      id: tiap batang kedua pada lapis terluar harus dikait; tambah kaki sengkang
      en: every other bar of the outer layers must be held; add legs to the hoops
  seismic.hoop-spacing:
    title: {id: Spasi sengkang pengekang, en: Spacing of the hoops}
    clause: 18.6.4.4
    topic: seismic
    only_for: frame in ('IMF', 'SMF')
    demand: tie_spacing(hoop_end)
    limit: hoop_spacing_most
    unit: mm
    governed_by: hoop_spacing_most
  seismic.tie-spacing:
    title: {id: Spasi sengkang sepanjang bentang, en: Spacing of the stirrups along the span}
    clause: 18.6.4.6
    topic: seismic
    only_for: ductile or frame == 'IMF'
    demand: widest_tie_spacing
    limit: stirrup_spacing_most
    unit: mm
    governed_by: stirrup_spacing_most
