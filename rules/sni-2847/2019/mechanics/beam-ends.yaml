# Which end governs each limit of a frame's beam, where its ends differ.
kind: concrete_beam
basis: standard-text
internal: true

values:
  uneven_end:
    title: {id: Tumpuan dengan kekuatan momen positif yang relatif terkecil, en: The support whose sagging strength is least beside its hogging strength}
    choices: &ends [support, left, right]
    cases:
      - &alike {when: not ends_differ, formula: "'support'"}
      - when: Mn_of('top', 'left', fy) * Mn_of('bottom', 'right', fy) >= Mn_of('top', 'right', fy) * Mn_of('bottom', 'left', fy)
        formula: "'left'"
      - {formula: "'right'"}
  deeper_end:
    title: {id: Tumpuan dengan tinggi efektif terbesar, en: The support with the greatest effective depth}
    choices: *ends
    cases:
      - *alike
      - formula: end_with_more(max(d_of('top', 'left'), d_of('bottom', 'left')) / h, max(d_of('top', 'right'), d_of('bottom', 'right')) / h)
  hoop_end:
    title: {id: Tumpuan yang menentukan spasi sengkang pengekang, en: The support that governs the spacing of the hoops}
    choices: *ends
    cases:
      - *alike
      - formula: >
          end_with_more(tie_spacing('left') / hoop_spacing_at('left', smallest_at('left')),
          tie_spacing('right') / hoop_spacing_at('right', smallest_at('right')))

  V_hogging_at:
    title: {id: Geser akibat momen ujung bila satu tumpuan bermomen negatif, en: Shear from the end moments when one support hogs}
    symbol: "V_{sway}"
    of: {place: text}
    unit: kN
    cases:
      - {when: ductile, formula: "(Mn_of('top', place, fy_probable) + Mn_of('bottom', other_end(place), fy_probable)) / ln"}
      - {formula: "(Mn_of('top', place, fy) + Mn_of('bottom', other_end(place), fy)) / ln"}
  hogging_end:
    title: {id: Tumpuan bermomen negatif pada goyangan dengan geser terbesar, en: The support that hogs in the sway with the greater shear}
    choices: *ends
    cases: [*alike, {when: V_hogging_at('left') >= V_hogging_at('right'), formula: "'left'"}, {formula: "'right'"}]
  V_sway_in:
    title: {id: Geser akibat momen ujung pada satu daerah, en: Shear from the end moments in a zone}
    symbol: "V_{sway}"
    of: {place: text}
    unit: kN
    note: Gravity adds to the shear at the end that hogs. The end that sags takes the sway's shear with no relief from gravity.
    cases:
      - {when: "place in ('left', 'right')", formula: "max(V_hogging_at(place), V_hogging_at(other_end(place)) - Vg)"}
      - {formula: V_sway}
  V_row_at:
    title: {id: Geser baris gaya pada satu separuh bentang, en: Shear of the force row in one half of the span}
    of: {place: text}
    unit: kN
    cases: [{when: row_end == place, formula: abs(V)}, {formula: 0}]
  V_analysed:
    title: {id: Geser terbesar hasil analisis, en: Greatest shear from the analysis}
    symbol: V_u
    of: {place: text}
    unit: kN
    cases:
      - {when: place == 'left', formula: max_over_forces(V_row_at('left'))}
      - {when: place == 'right', formula: max_over_forces(V_row_at('right'))}
      - {formula: max_over_forces(abs(V))}
  shear_end:
    title: {id: Tumpuan yang menentukan geser desain, en: The support that governs the design shear}
    choices: *ends
    cases:
      - *alike
      - when: >
          Ve_at('left') * phiVn_in('right', vc_hinge_at('right', Ve_at('right')))
          >= Ve_at('right') * phiVn_in('left', vc_hinge_at('left', Ve_at('left')))
        formula: "'left'"
      - {formula: "'right'"}
  Av_s_least:
    title: {id: Luas sengkang terkecil per satuan panjang, en: Least area of the stirrups for each unit of length}
    symbol: A_v/s
    unit: mm2/m
    cases:
      - {when: ends_differ, formula: "min(Av_s_in('left'), Av_s_in('midspan'), Av_s_in('right'))"}
      - {formula: "min(Av_s_in('support'), Av_s_in('midspan'))"}
