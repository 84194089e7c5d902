kind: steel_member
basis: secondary-source
each: {a: [x, y]}

values:
  Pr:
    title: {id: Gaya aksial terfaktor, en: Factored axial force}
    symbol: N_u
    note: The standard amplifies moments only.
    clause: 7.4.3
    unit: kN
    cases: [{when: P < 0 and goes_slack, formula: 0}, {formula: P}]
  Mr<a>:
    title: {id: Momen terfaktor sumbu <a>, en: Factored moment about <a>}
    symbol: M_u<a>
    unit: kN m
    cases:
      - {when: second_order, formula: M<a>_peak}
      - when: not sways_<a> and may_sway_<a>
        formula: M<a>_peak
        open:
          ask:
            id: "Apakah rangka bergoyang? Jika ya, berapa pengali goyangannya? Jika tidak, nyatakan bahwa rangka tidak bergoyang."
            en: "Does the frame sway? If so, what is its sway multiplier? If not, state that it does not sway."
          worst: B2_plausible_<a> * M<a>_peak
          input: B2<a>
      - {when: not sways_<a>, clause: 7.4.3.1, formula: delta_b<a> * M<a>_peak}
      - when: given(Mlt<a>)
        clause: 7.4.3.2
        formula: max(abs(delta_b<a> * (M<a> - Mlt<a>) + delta_s<a> * Mlt<a>) + delta_b<a> * (M<a>_peak - abs(M<a>)), M<a>_peak)
      - clause: 7.4.3.2
        formula: max(delta_b<a>, delta_s<a>) * M<a>_peak
        assume:
          id: bagian momen akibat goyangan tidak diketahui, sehingga seluruh momen dikalikan faktor yang lebih besar
          en: the part of the moment from sway is not known, so the larger factor amplifies all of it
        open:
          ask: {id: "Berapa bagian momen yang berasal dari goyangan?", en: "What part of the moment comes from sway?"}
          best: delta_b<a> * M<a>_peak
          input: Mlt<a>
  sways_<a>:
    title: {id: Rangka bergoyang pada lentur sumbu <a>, en: The frame sways in bending about <a>}
    type: boolean
    cases:
      - {when: "any_given(B2<a>, Mlt<a>, Pe_story_<a>, drift_<a>)", formula: true}
      - {when: not order_stated, formula: B2_plausible_<a> > 1}
      - {when: given(sway_<a>) or P < 0, formula: sway_<a>}
      - formula: false
        assume:
          id: momen pada batang tanpa tekan tidak diperbesar oleh goyangan
          en: sway does not amplify the moments of a member with no compression
        settled: {as: description, why: The factored moment carries the question where the member may belong to a frame that sways.}

  # 7.4.3.1: without sway
  delta_b<a>:
    title: {id: Faktor amplifikasi tak bergoyang sumbu <a>, en: Amplifier without sway about <a>}
    clause: 7.4.3.1
    cases:
      - {when: P < 0 and given(model_B1<a>), formula: "max(amplifier(-P / Ncrb(K1<a>, r<a>)) * cm<a>, model_B1<a>, 1)"}
      - {when: P < 0, formula: "max(amplifier(-P / Ncrb(K1<a>, r<a>)) * cm<a>, 1)"}
      - {formula: 1}
  Ncrb:
    title: {id: Beban kritis elastis tak bergoyang, en: Elastic buckling load without sway}
    clause: 7.6.1
    of: {k_c: 1, r_: mm}
    unit: kN
    formula: pi**2 * E * A / (k_c * L / r_)**2
  amplifier:
    title: {id: Faktor amplifikasi, en: Amplifier}
    note: At the buckling load the amplifier has no bound. It is held at 1000 there, so that the member fails.
    clause: 7.4.3
    of: {share: 1}
    formula: 1 / max(1 - share, 0.001)
  cm<a>:
    title: {id: Faktor momen ekuivalen sumbu <a>, en: Equivalent moment factor about <a>}
    clause: 7.4.3.1
    cases:
      - {when: given(Cm<a>), formula: Cm<a>}
      - {when: given(end_ratio_<a>), formula: 0.6 - 0.4 * end_ratio_<a>}
      - {when: ends_give_Cm_<a>, formula: 0.6 - 0.4 * M1_M2_<a>}
      - formula: 1
        assume: cm = 1
        open:
          ask: {id: "Berapa Cm, atau rasio momen ujung kolom ini?", en: "What is Cm, or the ratio of this member's end moments?"}
          best: 0.4
          input: Cm<a>

  # 7.4.3.2: with sway
  delta_s<a>:
    title: {id: Faktor amplifikasi goyangan sumbu <a>, en: Sway amplifier about <a>}
    note: Where nobody says that the forces are first-order, the usual greatest sway amplifier shows whether that would matter.
    clause: 7.4.3.2
    basis: recalled
    cases:
      - {when: given(Pe_story_<a>) and not given(B2<a>), formula: amplifier(P_story / Pe_story_<a>)}
      - {when: given(drift_<a>) and not given(B2<a>), formula: amplifier(P_story * drift_<a> / (H_story_<a> * L_story))}
      - {when: given(B2<a>) or order_stated, formula: B2<a>}
      - {formula: B2_plausible_<a>}

examples:
  - origin: computed
    source: The design overwrites set a greater amplifier than the member needs
    given: {section: W14X132, material: BJ 41, L: 4 m, P: -10 kN, model_B1x: 1.2}
    expect: {delta_bx: 1.2}
  - origin: computed
    source: Model-computed; Ncrb is 12997 kN about x and 952.1 kN about y
    given: {second_order: false, section: WF 400x200x8x13, material: BJ 37, L: 6 m, P: -400 kN, Mx: 100 kN m,
            My: 10 kN m, sway_x: false, sway_y: false}
    expect: {Mrx: 103.2 kN m, Mry: 17.25 kN m}
  - origin: computed
    source: Model-computed, 0.8 × 1.725, and 0.4 × 1.032 raised to 1
    given: {second_order: false, section: WF 400x200x8x13, material: BJ 37, L: 6 m, P: -400 kN, Mx: 100 kN m,
            My: 10 kN m, sway_x: false, sway_y: false, end_ratio_x: 0.5, end_ratio_y: -0.5}
    expect: {Mrx: 100 kN m, Mry: 13.80 kN m}
  - origin: computed
    source: Model-computed, 40 + 60/(1 − 0.2) and 0.85 × 1.725 × 4 + 6/(1 − 0.1)
    given: {second_order: false, section: WF 400x200x8x13, material: BJ 37, L: 6 m, P: -400 kN, Mx: 100 kN m,
            My: 10 kN m, Cmx: 0.85, Cmy: 0.85, Mltx: 60 kN m, Mlty: 6 kN m, P_story: 4000 kN, Pe_story_x: 20000 kN,
            Pe_story_y: 40000 kN}
    expect: {Mrx: 115 kN m, Mry: 12.53 kN m}
  - origin: computed
    source: Model-computed, 1/(1 − 4000 × 30/(200 × 6000)) and 1/(1 − 0.5)
    given: {second_order: false, section: WF 400x200x8x13, material: BJ 37, L: 6 m, P: -400 kN, Mx: 100 kN m,
            My: 10 kN m, P_story: 4000 kN, drift_x: 30 mm, H_story_x: 200 kN, drift_y: 75 mm, H_story_y: 100 kN}
    expect: {Mrx: 111.1 kN m, Mry: 20 kN m}
  - origin: computed
    source: Model-computed; a beam takes its storey's height, 1/(1 − 4000 × 30/(200 × 3000)) and 1/(1 − 0.4)
    given: {second_order: false, L: 9 m, L_story: 3 m, Mx: 100 kN m, My: 10 kN m, P_story: 4000 kN, drift_x: 30 mm,
            H_story_x: 200 kN, drift_y: 30 mm, H_story_y: 100 kN}
    expect: {Mrx: 125 kN m, Mry: 16.67 kN m}
  - origin: computed
    source: A beam of a frame that sways
    given: {second_order: false, Mx: 100 kN m, My: 10 kN m, B2x: 1.2, B2y: 1.1}
    expect: {Mrx: 120 kN m, Mry: 11 kN m}
  - {origin: computed, source: A beam, given: {second_order: false, Mx: 100 kN m, My: 10 kN m}, expect: {Mrx: 100 kN m, Mry: 10 kN m}}
  - origin: scenario
    source: A column must say whether it sways
    given: {second_order: false, section: WF 400x200x8x13, material: BJ 37, L: 6 m, P: -400 kN, Mx: 100 kN m, My: 10 kN m}
    expect: {flexure-major.status: missing_data, flexure-major.missing: sway_x}
  - origin: scenario
    source: Beyond the buckling load
    given: {second_order: false, section: WF 400x200x8x13, material: BJ 37, L: 6 m, P: -1000 kN, Mx: 100 kN m,
            My: 10 kN m, sway_x: false, sway_y: false}
    expect: {flexure-minor.status: fail}
  - origin: computed
    source: Model-computed; as first-order forces, 1.725 × 35 kN m would be above the section's strength
    given: {section: WF 400x200x8x13, material: BJ 37, L: 6 m, Ky: 1, P: -400 kN, My: 35 kN m}
    expect: {flexure-minor.status: pass, flexure-minor.asks: second_order, sways_y: true, delta_sy: 1.15}
  - origin: computed
    source: Model-computed; sway would take an exported beam's end moment past 286 kN m
    given: {second_order: false, exported: true, section: WF 400x200x8x13, material: BJ 37, L: 6 m, Lb: 0, P: 0, Mx: -270 kN m}
    expect: {flexure-major.demand: 270 kN m, flexure-major.asks: B2x}
  - origin: computed
    source: Model-computed, 0.6 − 0.4 × 20 / 40
    given: {second_order: false, L: 4 m}
    forces: [{station: 0 m, Mx: 40 kN m}, {station: 2 m, Mx: 10 kN m}, {station: 4 m, Mx: -20 kN m}]
    expect: {cmx: 0.4}
