# 7.4.3 amplifies the moments of members. That their connections take the same moments follows from equilibrium, and was
# not found in any account of this standard.
kind: steel_member
basis: recalled
internal: true
each: {a: [x, y]}

values:
  M<a>_amplified:
    title: {id: Momen orde kedua sumbu <a>, en: Second-order moment about <a>}
    clause: 7.4.3
    unit: kN m
    cases:
      - when: not sways_<a> and may_sway_<a>
        formula: delta_b<a> * stated(M<a>)
        open:
          ask:
            id: "Apakah rangka bergoyang? Jika ya, berapa pengali goyangannya? Jika tidak, nyatakan bahwa rangka tidak bergoyang."
            en: "Does the frame sway? If so, what is its sway multiplier? If not, state that it does not sway."
          worst: max(delta_b<a>, B2_plausible_<a>) * stated(M<a>)
          input: B2<a>
      - {when: not sways_<a> and delta_b<a> == 1, formula: stated(M<a>), basis: secondary-source}
      - when: not sways_<a>
        clause: 7.4.3.1
        formula: delta_b<a> * stated(M<a>)
        remark: &amplified
          id: momen orde pertama batang telah diperbesar seperti pada batangnya (SNI 1729:2002 pasal 7.4.3, teksnya tidak tersedia)
          en: the member's first-order moment has been amplified as for the member itself (SNI 1729:2002, 7.4.3, whose text was not available)
      - when: given(Mlt<a>)
        clause: 7.4.3.2
        formula: sign(stated(M<a>)) * max(abs(stated(M<a>)), abs(delta_b<a> * (stated(M<a>) - Mlt<a>) + delta_s<a> * Mlt<a>))
        remark: *amplified
      - {clause: 7.4.3.2, formula: "max(delta_b<a>, delta_s<a>) * stated(M<a>)", remark: *amplified}
  P_amplified:
    title: {id: Gaya aksial orde kedua, en: Second-order axial force}
    note: The standard amplifies moments only.
    clause: 7.4.3
    unit: kN
    formula: stated(P)

examples:
  - origin: computed
    source: "Model-computed: 1.2 × 100, and no change without sway"
    given: {second_order: false, sway_x: true, B2x: 1.2, sway_y: false, Mx: 100 kN m, My: 10 kN m}
    expect: {Mx_at_joint: 120 kN m, My_at_joint: 10 kN m}
  - origin: computed
    source: "Model-computed: 60 / (1 − 400 / 12997) + 1.2 × 40, and 10 / (1 − 400 / 952.1)"
    given: {second_order: false, section: WF 400x200x8x13, material: BJ 37, L: 6 m, P: -400 kN, Plt: -50 kN, Mx: -100 kN m,
            Mltx: -40 kN m, B2x: 1.2, My: 10 kN m, sway_y: false}
    expect: {Mx_at_joint: -109.9 kN m, My_at_joint: 17.25 kN m, P_at_joint: -400 kN}
  - origin: computed
    source: "Model-computed: the model's design multiplies a braced column's 100 kN m by 1.1"
    given: {second_order: false, section: W14X132, material: BJ 41, L: 4 m, sway_x: false, P: -10 kN, Mx: 100 kN m, model_B1x: 1.1}
    expect: {Mx_at_joint: 110 kN m}
  - origin: scenario
    source: An exported beam may belong to a frame that sways, which decides its weld
    kind: weld
    given: {second_order: false, member: B1, material: BJ 37, electrode: E70, joint: shear, weld_size: 6 mm, weld_length: 250 mm,
            weld_width: 100 mm, weld_cross_lines: 2, weld_t: 10 mm, weld_analysis: elastic}
    with:
      steel_member:
        - {id: B1, exported: true, section: H 200x200x8x12, material: BJ 37, L: 3 m, P: 0, Mx: 28 kN m, My: 0}
        - {id: B2, exported: true, section: H 200x200x8x12, material: BJ 37, L: 3 m, P: 0, Mx: 0, My: 10 kN m}
    expect: {weld.strength.status: pass, weld.strength.asks: B2x, B1/Mx_at_joint: 28 kN m, B2/My_at_joint: 10 kN m}
