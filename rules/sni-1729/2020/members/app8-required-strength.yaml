# The required strengths: the forces as given, or amplified when the project says that they are first-order.
kind: steel_member
basis: published-example
each: {a: [x, y]}

values:
  first_order:
    title: {id: Gaya dalam berasal dari analisis orde pertama, en: The forces come from a first-order analysis}
    clause: C2.1
    type: boolean
    formula: not second_order
  Pr:
    title: {id: "Gaya aksial perlu, tarik positif", en: "Required axial force, tension positive"}
    unit: kN
    cases:
      - {when: P < 0 and goes_slack, formula: 0}
      - {when: not (given(Plt) and first_order), formula: P}
      - {clause: Appendix 8.2, equation: A-8-2, formula: "P + (max(B2x, B2y) - 1) * Plt", basis: secondary-source}

  Mr<a>:
    title: {id: Momen perlu sumbu <a>, en: Required moment about <a>}
    unit: kN m
    cases:
      - {when: not first_order, formula: M<a>_peak}
      - when: given(Mlt<a>)
        clause: Appendix 8.2
        equation: A-8-1
        formula: max(M<a>_peak, abs(B1<a> * (M<a> - Mlt<a>) + B2<a> * Mlt<a>) + B1<a> * (M<a>_peak - abs(M<a>)))
        basis: secondary-source
      - {when: B2<a> == 1, clause: Appendix 8.2, equation: A-8-1, formula: B1<a> * M<a>_peak}
      - when: given(B2<a>) and known_true(model_amplified)
        clause: Appendix 8.2
        formula: max(B1<a>, B2<a>) * M<a>_peak
        basis: secondary-source
        assume:
          id: seluruh M<a> dikalikan dengan yang terbesar dari B1 dan B2, karena ekspor tidak memisahkan bagian goyangannya
          en: all of M<a> is multiplied by the greater of B1 and B2, since the export does not give its part from sway
        settled: {as: method, why: The multiplier on the whole moment is the safe form of Equation A-8-1.}
      - clause: Appendix 8.2
        formula: max(B1<a>, B2<a>) * M<a>_peak
        basis: secondary-source
        assume:
          id: seluruh M<a> dikalikan dengan yang terbesar dari B1 dan B2 (berikan Mlt<a>)
          en: all of M<a> is multiplied by the greater of B1 and B2 (give Mlt<a>)
        open:
          ask: {id: "Berapa bagian momen yang berasal dari goyangan?", en: "What part of the moment comes from sway?"}
          best: B1<a> * M<a>_peak
          input: Mlt<a>
  B1<a>:
    title: {id: Pengali efek P-δ sumbu <a>, en: Multiplier for P-δ effects about <a>}
    clause: Appendix 8.2.1
    cases:
      - {when: P >= 0, formula: 1}
      - {when: given(model_B1<a>), formula: "max(model_B1<a>, B1_of(Cm<a>, Pe1(I<a>_bending, K1<a>)))"}
      - {formula: "B1_of(Cm<a>, Pe1(I<a>_bending, K1<a>))"}
  Cm<a>:
    title: {id: Faktor momen ekuivalen sumbu <a>, en: Equivalent moment factor about <a>}
    clause: Appendix 8.2.1
    cases:
      - {when: given(Cm<a>), formula: stated(Cm<a>)}
      - {when: given(end_ratio_<a>), equation: A-8-4, formula: 0.6 - 0.4 * end_ratio_<a>, basis: secondary-source}
      - {when: ends_give_Cm_<a>, equation: A-8-4, formula: 0.6 - 0.4 * M1_M2_<a>, basis: secondary-source}
      - formula: 1.0
        assume: Cm<a> = 1
        open:
          ask: {id: "Berapa Cm, atau rasio momen ujung kolom ini?", en: "What is Cm, or the ratio of this member's end moments?"}
          best: 0.4
  B2<a>:
    title: {id: Pengali efek P-Δ sumbu <a>, en: Multiplier for P-Δ effects about <a>}
    note: >
      A frame sways when it is said to, when K is above 1, or when part of the moment comes from translation.
      Where nobody says that the forces are first-order, the usual greatest value shows whether that would matter.
    clause: Appendix 8.2.2
    cases:
      - {when: given(B2<a>), formula: stated(B2<a>), basis: secondary-source}
      - {when: given(Pe_story_<a>), formula: B2_of(Pe_story_<a>), basis: secondary-source}
      - {when: given(H_story_<a>) or given(drift_<a>), formula: "B2_of(Pe_story(H_story_<a>, drift_<a>))", basis: secondary-source}
      - {when: not order_stated, formula: B2_plausible_<a>}
      - {when: sway_shown_<a>, formula: stated(B2<a>), basis: secondary-source}
      - {when: given(sway_<a>), formula: 1}
      - when: may_sway_<a>
        formula: 1
        assume: &no_sway
          id: "rangka tidak bergoyang pada lentur sumbu <a>: B2 = 1 (berikan sway_<a> atau B2<a>)"
          en: "the frame does not sway in bending about <a>: B2 = 1 (give sway_<a> or B2<a>)"
        open:
          ask:
            id: "Apakah rangka bergoyang? Jika ya, berapa pengali goyangannya? Jika tidak, nyatakan bahwa rangka tidak bergoyang."
            en: "Does the frame sway? If so, what is its sway multiplier? If not, state that it does not sway."
          worst: B2_plausible_<a>
      - formula: 1
        assume: *no_sway
        settled: {as: description, why: "The member has no end moment, is a beam with no axial force, or stands in a braced building."}
  Ix_bending:
    title: {id: Momen inersia pada bidang lentur Mx, en: Second moment in the plane of Mx}
    symbol: I
    unit: mm4
    cases:
      - {when: shape != 'angle', formula: Ix}
      - {when: principal_axes, formula: profile.Iw}
      - {formula: profile.Iz, basis: secondary-source}
  Iy_bending:
    title: {id: Momen inersia pada bidang lentur My, en: Second moment in the plane of My}
    symbol: I
    unit: mm4
    cases:
      - {when: shape != 'angle', formula: Iy}
      - {formula: profile.Iz}

examples:
  - origin: scenario
    source: An exported rod in compression may be a brace that goes slack
    given: {section: rod 16, material: BJ 37, L: 6 m, exported: true, second_order: true, P: -10 kN}
    expect: {compression.asks: tension_brace}
  - origin: computed
    source: "Model-computed: the model's design multiplies 100 kN m by 1.3"
    given: {section: W14X132, L: 4 m, P: -10 kN, Mx: 100 kN m, B2x: 1.3, model_amplified: true}
    expect: {Mrx: 130 kN m}
  - origin: computed
    source: The design overwrites set a greater multiplier than the member needs
    given: {section: W14X132, L: 4 m, P: -10 kN, model_B1x: 1.2}
    expect: {B1x: 1.2}
  - origin: published
    source: AISC Design Examples v16.0, H.4
    given: {second_order: false, section: W10X33, Fy: 50 ksi, L: 14 ft, Cb: 1.14, P: -30 kip, Mx: 90 kip ft,
            My: 12 kip ft}
    expect: {B1x: 1.02, B1y: 1.09, flexure-major.demand: 91.8 kip ft, interaction.ratio: 0.979}
  - origin: published
    source: AISC Design Examples v16.0, H.4 (ASD)
    given: {method: ASD, second_order: false, section: W10X33, Fy: 50 ksi, L: 14 ft, Cb: 1.14, sway_x: false,
            sway_y: false, Cmx: 1, Cmy: 1, P: -20 kip, Mx: 60 kip ft, My: 8 kip ft}
    expect: {Pc_compression: 168 kip, Mcx: 91.0 kip ft, Mcy: 34.9 kip ft, interaction.ratio: 0.982}
  - origin: published
    source: AISC Design Examples v16.0, E.14B, with 3260 and 343 kips for Pe1
    given: {second_order: false, section: L8X4X1/2, L: 5 ft, principal_axes: true, P: -85.9 kip}
    expect: {B1x: 1.027, B1y: 1.334}
  - origin: computed
    source: Model-computed, an angle on its geometric axes has the multiplier of its weakest
    given: {second_order: false, section: L8X4X1/2, L: 5 ft, P: -85.9 kip}
    expect: {B1x: 1.334}
  - origin: computed
    source: Model-computed, 0.8 / (1 − 600 / 1734) × 60 + 1.25 × 40, and 600 + 0.25 × 80
    given: {second_order: false, section: W10X33, Fy: 50 ksi, L: 14 ft, Cb: 1.14, end_ratio_x: -0.5, B2x: 1.25,
            P: -600 kip, Plt: -80 kip, Mx: 100 kip ft, Mltx: 40 kip ft}
    expect: {Mrx: 123.4 kip ft, Pr: -620 kip}
  - origin: computed
    source: Model-computed, a beam, 1 / (1 − 2000 / 10000) × 100
    given: {second_order: false, P_story: 2000 kN, Pe_story_x: 10000 kN, Mx: 100 kN m}
    expect: {Mrx: 125 kN m}
  - origin: scenario
    source: A frame that sways needs its B2
    given: {second_order: false, section: W10X33, Fy: 50 ksi, L: 14 ft, Cb: 1.14, Kx: 1.8, P: -30 kip, Mx: 90 kip ft}
    expect: {interaction.status: missing_data, B2x: null}
  - origin: computed
    source: H.4 would fail if its forces were first-order and its frame swayed
    given: {section: W10X33, Fy: 50 ksi, L: 14 ft, Cb: 1.14, Kx: 1, Ky: 1, P: -30 kip, Mx: 90 kip ft, My: 12 kip ft}
    expect: {interaction.status: pass, interaction.asks: second_order, B2x: 1.15, B2y: 1.15}
  - origin: scenario
    source: H.4 does not say here that its frame is braced
    given: {second_order: false, section: W10X33, Fy: 50 ksi, L: 14 ft, Cb: 1.14, Kx: 1, Ky: 1, P: -30 kip, Mx: 90 kip ft, My: 12 kip ft}
    expect: {interaction.asks: B2x, flexure-major.asks: ""}
  - origin: computed
    source: Model-computed, a braced column that buckles over twice its piece; 1 / (1 − 30 × 4 / 371)
    given: {second_order: false, section: W10X33, Fy: 50 ksi, L: 14 ft, Ky: 2, sway_y: false, P: -30 kip}
    expect: {B1y: 1.478}
  - origin: computed
    source: Model-computed, 0.6 + 0.4 × 1 / 2
    given: {second_order: false, L: 4 m}
    forces: [{station: 0 m, My: 2 kN m}, {station: 2 m, My: 1.5 kN m}, {station: 4 m, My: 1 kN m}]
    expect: {Cmy: 0.8}
