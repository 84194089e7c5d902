# A joint follows the frame of the column below it. Where that is no special frame, Chapter 15 applies.
kind: concrete_joint
basis: standard-text
each: {b: {beam: balok pertama, beam_opposite: balok seberang}}

values:
  special: {title: {id: Joint rangka khusus, en: Joint of a special frame}, type: boolean, formula: column.frame == 'SMF'}
  Mnc_below:
    title: {id: Kekuatan lentur kolom bawah, en: Flexural strength of the column below}
    unit: kN m
    cases: [{when: along == 'h', formula: column.Mnc_h}, {formula: column.Mnc_b}]
  Mnc_above:
    title: {id: Kekuatan lentur kolom atas, en: Flexural strength of the column above}
    unit: kN m
    cases:
      - {when: not given(column_above), formula: 0}
      - {when: along == 'h' and not turned_above or along == 'b' and turned_above, formula: column_above.Mnc_h}
      - {formula: column_above.Mnc_b}
  top_<b>:
    title: {id: Tulangan atas balok beserta tulangan pelat (<b>), en: Top steel with the slab's bars (<b>)}
    unit: mm2
    formula: <b>.As_of('top', end_of_<b>) + As_slab
  Mn_hogging_<b>:
    title: {id: Kekuatan momen negatif beserta pelat (<b>), en: Hogging strength with the slab (<b>)}
    clause: 18.7.3.2
    unit: kN m
    note: The slab's bars are given the lever arm of the beam's own.
    cases:
      - {when: As_slab == 0, formula: Mn_top_<b>}
      - formula: Mn_top_<b> * top_<b> / <b>.As_of('top', end_of_<b>)
  Mn_top_<b>:
    title: {id: Kekuatan momen negatif di muka joint (<b>), en: Hogging strength at the joint (<b>)}
    symbol: M_n^-
    internal: true
    unit: kN m
    cases:
      - {when: <b>.ends_differ, formula: "<b>.Mn_of('top', end_of_<b>, <b>.fy)"}
      - {formula: <b>.Mn_hogging}
  Mn_sagging_<b>:
    title: {id: Kekuatan momen positif di muka joint (<b>), en: Sagging strength at the joint (<b>)}
    symbol: M_n^+
    internal: true
    unit: kN m
    cases:
      - {when: <b>.ends_differ, formula: "<b>.Mn_of('bottom', end_of_<b>, <b>.fy)"}
      - {formula: <b>.Mn_sagging}
  Mpr_<b>:
    title: {id: Kekuatan momen mungkin di muka joint (<b>), en: Probable strength at the joint (<b>)}
    symbol: "M_{pr}"
    internal: true
    of: {face: text}
    unit: kN m
    cases:
      - {when: <b>.ends_differ, formula: "<b>.Mn_of(face, end_of_<b>, <b>.fy_probable)"}
      - {when: face == 'top', formula: <b>.Mpr_hogging}
      - {formula: <b>.Mpr_sagging}
  sum_Mnb:
    title: {id: Jumlah kekuatan lentur balok, en: Sum of the beams' flexural strengths}
    symbol: ΣM_{nb}
    clause: 18.7.3.2
    unit: kN m
    cases:
      - {when: two_beams, formula: "max(Mn_hogging_beam + Mn_sagging_beam_opposite, Mn_hogging_beam_opposite + Mn_sagging_beam)"}
      - {formula: "max(Mn_hogging_beam, Mn_sagging_beam)"}

  bar_pull:
    title: {id: Gaya tulangan balok pada muka joint, en: Force of the beams' bars at the joint}
    symbol: T
    clause: 18.8.2.1
    unit: kN
    cases:
      - when: two_beams
        formula: >
          max(top_beam * beam.fy_probable + beam_opposite.As_of('bottom', end_of_beam_opposite) * beam_opposite.fy_probable,
          top_beam_opposite * beam_opposite.fy_probable + beam.As_of('bottom', end_of_beam) * beam.fy_probable)
      - {formula: "max(top_beam, beam.As_of('bottom', end_of_beam)) * beam.fy_probable"}
  sum_Mpr:
    title: {id: Jumlah kekuatan lentur mungkin balok, en: Sum of the beams' probable strengths}
    symbol: ΣM_{pr}
    unit: kN m
    note: It relieves the joint, so of two beams the lesser direction of sway counts.
    cases:
      - {when: two_beams, formula: "min(Mpr_beam('top') + Mpr_beam_opposite('bottom'), Mpr_beam_opposite('top') + Mpr_beam('bottom'))"}
      - {when: "beam.As_of('top', end_of_beam) >= beam.As_of('bottom', end_of_beam)", formula: Mpr_beam('top')}
      - {formula: Mpr_beam('bottom')}
  V_column:
    title: {id: Geser kolom atas, en: Shear of the column above}
    unit: kN
    cases:
      - {when: given(column_above), formula: sum_Mpr / ((column.L + column_above.L) / 2)}
      - {formula: 0}
  narrowest_beam:
    title: {id: Lebar balok terkecil, en: Width of the narrower beam}
    symbol: b_w
    unit: mm
    cases: [{when: two_beams, formula: "min(beam.b, beam_opposite.b)"}, {formula: beam.b}]
  widest_beam:
    title: {id: Lebar balok terbesar, en: Width of the wider beam}
    unit: mm
    cases: [{when: two_beams, formula: "max(beam.b, beam_opposite.b)"}, {formula: beam.b}]
  deepest_beam:
    title: {id: Tinggi balok terbesar, en: Depth of the deeper beam}
    unit: mm
    cases: [{when: two_beams, formula: "max(beam.h, beam_opposite.h)"}, {formula: beam.h}]
  shallowest_beam:
    title: {id: Tinggi balok terkecil, en: Depth of the shallower beam}
    unit: mm
    cases: [{when: two_beams, formula: "min(beam.h, beam_opposite.h)"}, {formula: beam.h}]
  joint_width:
    title: {id: Lebar efektif joint, en: Effective width of the joint}
    symbol: b_j
    clause: 18.8.4.3
    unit: mm
    formula: min(narrowest_beam + joint_depth, column_width - 2 * offset)
  Aj: {title: {id: Luas efektif joint, en: Effective area of the joint}, clause: 18.8.4.3, unit: mm2, formula: joint_width * joint_depth}
  confining_width: {title: {id: Lebar balok yang mengekang, en: Width of a beam that confines}, clause: 18.8.4.2, unit: mm, formula: 0.75 * joint_width}
  confined_in_plane:
    title: {id: Jumlah muka yang dikekang balok sebidang, en: Faces that the frame's own beams confine}
    clause: 18.8.4.2
    cases:
      - {when: two_beams and narrowest_beam >= confining_width, formula: 2}
      - {when: widest_beam >= confining_width, formula: 1}
      - {formula: 0}
  crossed:
    title: {id: Joint arah tegak lurus tercantum, en: The joint of the other direction is listed}
    internal: true
    type: boolean
    formula: any(crosses(j.along, j.model_floor) for j in column.joints)
  cross_beams:
    title: {id: Jumlah muka yang dikekang balok tegak lurus, en: Faces that the cross beams confine}
    clause: 18.8.4.2
    cases:
      - {when: given(cross_beams), formula: stated(cross_beams)}
      - {when: crossed, formula: "min(j.confined_in_plane for j in column.joints if crosses(j.along, j.model_floor))"}
      - formula: 0
        assume: {id: tidak ada balok tegak lurus yang mengekang joint (berikan cross_beams), en: no cross beam confines the joint (give cross_beams)}
        open:
          ask:
            id: Berapa balok tegak lurus yang cukup lebar untuk mengekang joint?
            en: How many cross beams are wide enough to confine the joint?
          best: 2
          input: cross_beams
  gamma:
    title: {id: Faktor kekuatan geser joint, en: Shear strength factor of the joint}
    clause: 18.8.4.1
    cases:
      - {when: confined_in_plane == 2 and cross_beams == 2, formula: 1.7}
      - {when: confined_in_plane == 2 or cross_beams == 2, formula: 1.2}
      - {formula: 1.0}
  lightweight: {title: {id: Beton ringan, en: Lightweight concrete}, type: boolean, formula: column.lightweight or beam.lightweight or two_beams and beam_opposite.lightweight}
  root_fc_floor:
    title: {id: Akar kekuatan beton balok terlemah, en: Root of the strength of the weaker beam's concrete}
    internal: true
    unit: MPa
    cases: [{when: two_beams, formula: "min(beam.root_fc, beam_opposite.root_fc)"}, {formula: beam.root_fc}]
  root_fc:
    title: {id: Akar kekuatan beton joint, en: Root of the strength of the joint's concrete}
    symbol: λ√f'_c
    clause: 18.8.4.1
    unit: MPa
    note: A joint is often cast with the floor, so the weaker concrete counts.
    cases:
      - {when: lightweight, formula: "0.75 * min(column.root_fc, root_fc_floor)"}
      - {formula: "min(column.root_fc, root_fc_floor)"}
  Vn: {title: {id: Kekuatan geser nominal joint, en: Nominal shear strength of the joint}, clause: 18.8.4.1, unit: kN, formula: gamma * root_fc * Aj}
  phi: {title: {id: Faktor reduksi joint, en: Reduction factor of a joint}, clause: 21.2.4.3, formula: column.strength_factor(0.85)}

checks:
  seismic.strong-column:
    title: {id: Kolom kuat balok lemah, en: Strong column and weak beam}
    clause: 18.7.3.2
    only_for: special
    demand: 1.2 * sum_Mnb
    limit: Mnc_below + Mnc_above
    unit: kN m
  seismic.joint-shear:
    title: {id: Kekuatan geser joint, en: Shear strength of the joint}
    clause: 18.8.4.1
    only_for: special
    demand: bar_pull - V_column
    limit: phi * Vn
    unit: kN
