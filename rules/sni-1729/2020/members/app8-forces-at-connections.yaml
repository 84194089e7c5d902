# C1 asks for second-order effects on every element, and the equations of Appendix 8 give them for a member. Its commentary
# passes the amplified end moments on to the members that meet it, so the connection between them carries these too.
# Written with AISC 360-22 open, where the same equations stand in Appendix 8.1.1.
kind: steel_member
basis: secondary-source
internal: true
each: {a: [x, y]}

values:
  M<a>_amplified:
    title: {id: Momen orde kedua sumbu <a>, en: Second-order moment about <a>}
    clause: Appendix 8.2
    unit: kN m
    cases:
      - {when: B1<a> == 1 and B2<a> == 1, formula: stated(M<a>)}
      - when: given(Mlt<a>)
        equation: A-8-1
        formula: sign(stated(M<a>)) * max(abs(stated(M<a>)), abs(B1<a> * (stated(M<a>) - Mlt<a>) + B2<a> * Mlt<a>))
        remark:
          id: momen orde pertama batang telah diperbesar dengan B1 dan B2 (SNI 1729 C1 dan Lampiran 8.2, Persamaan A-8-1)
          en: the member's first-order moment has been amplified by B1 and B2 (SNI 1729 C1 and Appendix 8.2, Equation A-8-1)
      - formula: max(B1<a>, B2<a>) * stated(M<a>)
        remark:
          id: seluruh momen orde pertama batang telah dikalikan dengan yang terbesar dari B1 dan B2 (SNI 1729 C1 dan Lampiran 8.2)
          en: all of the member's first-order moment has been multiplied by the greater of B1 and B2 (SNI 1729 C1 and Appendix 8.2)
  P_amplified:
    title: {id: Gaya aksial orde kedua, en: Second-order axial force}
    clause: Appendix 8.2
    unit: kN
    cases:
      - equation: A-8-2
        formula: stated(P) + (max(B2x, B2y) - 1) * Plt
        remark:
          id: gaya aksial orde pertama batang telah diperbesar dengan B2 (SNI 1729 C1 dan Lampiran 8.2, Persamaan A-8-2)
          en: the member's first-order axial force has been amplified by B2 (SNI 1729 C1 and Appendix 8.2, Equation A-8-2)

examples:
  - origin: computed
    source: "Model-computed: 1.2 × 100 and 1.1 × 10"
    given: {second_order: false, B2x: 1.2, B2y: 1.1, Mx: 100 kN m, My: 10 kN m}
    expect: {Mx_at_joint: 120 kN m, My_at_joint: 11 kN m}
  - origin: computed
    source: "Model-computed: 0.8 / (1 − 600 / 1734) × 60 + 1.25 × 40, and 600 + 0.25 × 80"
    given: {second_order: false, section: W10X33, Fy: 50 ksi, L: 14 ft, end_ratio_x: -0.5, B2x: 1.25,
            P: -600 kip, Plt: -80 kip, Mx: -100 kip ft, Mltx: -40 kip ft}
    expect: {Mx_at_joint: -123.4 kip ft, P_at_joint: -620 kip}
  - origin: computed
    source: "Model-computed: a braced column, 12 / (1 − 30 / 371)"
    given: {second_order: false, section: W10X33, Fy: 50 ksi, L: 14 ft, sway_y: false, P: -30 kip, My: 12 kip ft}
    expect: {My_at_joint: 13.06 kip ft}
  - {origin: computed, source: "Model-computed: a braced beam keeps its moment", given: {second_order: false, sway_x: false, Mx: 100 kN m}, expect: {Mx_at_joint: 100 kN m}}
  - origin: computed
    source: "Model-computed: the model's design multiplies a braced column's 100 kN m by 1.1"
    given: {second_order: false, section: W14X132, material: BJ 41, L: 4 m, sway_x: false, P: -10 kN, Mx: 100 kN m, model_B1x: 1.1}
    expect: {Mx_at_joint: 110 kN m}
