# How the frame holds a member: its effective lengths, and what amplifies its first-order forces.
# Names that end in x belong to bending about the x axis.
kind: steel_member

settings:
  direct_analysis:
    title: {id: rangka dianalisis dengan kekakuan tereduksi metode analisis langsung, en: the frame was analysed with the reduced stiffness of the direct analysis method}
    type: boolean
    default: false
    settled: {as: method, why: The engineer chooses the method of design for stability.}
  notional_loads:
    title: {id: analisis mencakup beban nosional atau kemiringan awal rangka, en: the analysis includes notional loads or the frame's initial lean}
    type: boolean

inputs:
  Kx:
    title: &Kx {id: Faktor panjang efektif sumbu x, en: Effective length factor about x}
    min: 0
    max: 20
    headings: [kcx, K33, faktor tekuk x, koef. tekuk x, koef tekuk x, koefisien tekuk x]
    factor_on: L
    withdraws: [Lcx]
  Ky:
    title: &Ky {id: Faktor panjang efektif sumbu y, en: Effective length factor about y}
    min: 0
    max: 20
    headings: [kcy, K22, faktor tekuk y, koef. tekuk y, koef tekuk y, koefisien tekuk y]
    factor_on: L
    withdraws: [Lcy]
  Kz: {title: &Kz {id: Faktor panjang efektif torsi, en: Effective length factor for twist}, min: 0, max: 20, factor_on: L, withdraws: [Lcz]}
  Kxy:
    title: {id: Faktor panjang efektif kedua sumbu, en: Effective length factor about both axes}
    symbol: K
    above: 0
    max: 20
    headings: [K, kc, faktor tekuk, koef. tekuk, koef tekuk, koefisien tekuk, faktor panjang tekuk, faktor panjang efektif,
               faktor K, effective length factor]
    withdraws: [Kx, Ky, Lcx, Lcy, Lc]
  Lcx:
    title: {id: Panjang tekuk sumbu x, en: Buckling length about x}
    unit: m
    above: 0
    max: 400 m
    headings: [Lkx, KLx, KxL, panjang tekuk x, panjang efektif x, buckling length x, effective length x]
    withdraws: [Kx]
  Lcy:
    title: {id: Panjang tekuk sumbu y, en: Buckling length about y}
    unit: m
    above: 0
    max: 400 m
    headings: [Lky, KLy, KyL, panjang tekuk y, panjang efektif y, buckling length y, effective length y]
    withdraws: [Ky]
  Lcz: {title: {id: Panjang tekuk torsi, en: Buckling length for twist}, unit: m, above: 0, max: 400 m, headings: [Lkz, KLz, KzL], withdraws: [Kz]}
  Lc:
    title: {id: Panjang tekuk kedua sumbu, en: Buckling length about both axes}
    unit: m
    above: 0
    max: 400 m
    headings: [Lk, KL, panjang tekuk, panjang efektif, buckling length, effective length]
    withdraws: [Kx, Ky, Lcx, Lcy, Kxy]
  GAx: {title: {id: Rasio kekakuan G di ujung A sumbu x, en: Stiffness ratio G at end A about x}, min: 0, max: 1000, withdraws: [Kx, Lcx]}
  GBx: {title: {id: Rasio kekakuan G di ujung B sumbu x, en: Stiffness ratio G at end B about x}, min: 0, max: 1000, withdraws: [Kx, Lcx]}
  GAy: {title: {id: Rasio kekakuan G di ujung A sumbu y, en: Stiffness ratio G at end A about y}, min: 0, max: 1000, withdraws: [Ky, Lcy]}
  GBy: {title: {id: Rasio kekakuan G di ujung B sumbu y, en: Stiffness ratio G at end B about y}, min: 0, max: 1000, withdraws: [Ky, Lcy]}
  sway_x: {title: {id: Rangka bergoyang pada lentur sumbu x, en: The frame sways in bending about x}, type: boolean, headings: [bergoyang x]}
  sway_y: {title: {id: Rangka bergoyang pada lentur sumbu y, en: The frame sways in bending about y}, type: boolean, headings: [bergoyang y]}
  L_story:
    title: {id: Tinggi tingkat, en: Height of the storey}
    unit: m
    above: 0
    max: 200 m
    default: L
    open:
      ask: {id: "Berapa tinggi tingkatnya?", en: "How high is the storey?"}
      worst: "min(L, 3 m)"
      best: "max(L, 4 m)"

forces:
  # These four describe one moment diagram, and the rules are on the safe side without them.
  Cmx: {title: {id: Faktor momen ekuivalen sumbu x, en: Equivalent moment factor about x}, min: 0.2, max: 1, dropped_if_cases_differ: true}
  Cmy: {title: {id: Faktor momen ekuivalen sumbu y, en: Equivalent moment factor about y}, min: 0.2, max: 1, dropped_if_cases_differ: true}
  end_ratio_x:
    title: {id: Rasio momen ujung M1/M2 sumbu x, en: Ratio M1/M2 of the end moments about x}
    note: Positive in reverse curvature. Only for a member with no load between its ends.
    min: -1
    max: 1
    dropped_if_cases_differ: true
    withdraws: [Cmx]
  end_ratio_y: {title: {id: Rasio momen ujung M1/M2 sumbu y, en: Ratio M1/M2 of the end moments about y}, min: -1, max: 1, dropped_if_cases_differ: true, withdraws: [Cmy]}
  B2x: {title: {id: Pengali goyangan sumbu x, en: Sway multiplier about x}, min: 1, max: 10, in_remarks: {words: [orde pertama, orde satu, first order], cells: [pertama, first]}}
  B2y: {title: {id: Pengali goyangan sumbu y, en: Sway multiplier about y}, min: 1, max: 10}
  P_story: {title: {id: Beban vertikal total tingkat, en: Total vertical load on the storey}, unit: kN, min: 0}
  Pe_story_x: {title: {id: Beban tekuk elastis tingkat sumbu x, en: Elastic buckling load of the storey about x}, unit: kN, above: 0, withdraws: [B2x]}
  Pe_story_y: {title: {id: Beban tekuk elastis tingkat sumbu y, en: Elastic buckling load of the storey about y}, unit: kN, above: 0, withdraws: [B2y]}
  H_story_x: {title: {id: Geser tingkat sumbu x, en: Storey shear that bends about x}, unit: kN, above: 0, withdraws: [B2x, Pe_story_x]}
  H_story_y: {title: {id: Geser tingkat sumbu y, en: Storey shear that bends about y}, unit: kN, above: 0, withdraws: [B2y, Pe_story_y]}
  drift_x: {title: {id: Simpangan orde pertama akibat H_story_x, en: First-order drift under H_story_x}, unit: mm, above: 0, withdraws: [B2x, Pe_story_x]}
  drift_y: {title: {id: Simpangan orde pertama akibat H_story_y, en: First-order drift under H_story_y}, unit: mm, above: 0, withdraws: [B2y, Pe_story_y]}
  P_frames: {title: {id: Bagian P_story pada kolom rangka momen, en: The part of P_story on moment-frame columns}, unit: kN, min: 0}
  Mltx: {title: {id: Bagian Mx akibat translasi lateral, en: The part of Mx from lateral translation}, unit: kN m, superposed: true, part_of: Mx}
  Mlty: {title: {id: Bagian My akibat translasi lateral, en: The part of My from lateral translation}, unit: kN m, superposed: true, part_of: My}
  Plt: {title: {id: Bagian P akibat translasi lateral, en: The part of P from lateral translation}, unit: kN, superposed: true, part_of: P}

values:
  Kx:
    title: *Kx
    cases:
      - &no_length {when: known_true(L == 0) and not exported, not_covered: {id: panjang batang 0, en: a length of 0}}
      - {when: given(Lcx), formula: Lcx / L}
      - when: given(Kx) and stated(Kx) == 0
        not_covered: &no_factor
          id: faktor panjang efektif 0, yang meniadakan tekuk; berikan faktor sebenarnya, atau jarak antarbreis sebagai panjang tekuk
          en: an effective length factor of 0, which rules out buckling; give the true factor, or the spacing of the braces as the buckling length
      - when: given(Kx) and any_given(GAx, cantilever) and not known_true(direct_analysis) and stated(Kx) < 0.9 * K_implied_x
        formula: stated(Kx)
        open:
          ask: &contradicted
            id: Faktor K yang diberikan lebih kecil daripada menurut rasio kekakuan atau ujung bebasnya. Mana yang benar?
            en: The given factor K is below what the stiffness ratios or the free end imply. Which is right?
          worst: K_implied_x
      - {when: given(Kx), formula: stated(Kx)}
      - {when: given(Lc), formula: Lc / L}
      - {when: given(Kxy), formula: Kxy}
      - {when: known_true(cantilever), formula: K_cantilever}
      - {when: "any_given(GAx, GBx) and not sway_x", formula: "K_braced(GAx, GBx)"}
      - {when: "any_given(GAx, GBx) or known_true(sway_x) and not known_true(direct_analysis)", formula: "K_sway(GAx, GBx)"}
      - when: given(model_GAx) and sways_in_model_x
        formula: K_sway(GAx, GBx)
        remark: &from_frame {id: G dari kekakuan rangka dalam model, en: G is from the stiffness of the frame in the model}
      - when: sway_column_x
        formula: braced_share_x
        assume: Kx = 1
        open:
          ask:
            id: Berapa faktor panjang efektif kolom ini terhadap sumbu x? Pada rangka bergoyang nilainya di atas 1, kecuali dengan analisis langsung.
            en: What is this column's effective length factor about x? In a frame that sways it is above 1, except under direct analysis.
          worst: K_swaying_x
          convention: not exported
      - formula: braced_share_x
        assume: Kx = 1
        settled: &one {as: standard, why: "C3 for direct analysis, and Appendix 7.2.3 for members that take no part in resisting sway."}
  Ky:
    title: *Ky
    cases:
      - *no_length
      - {when: given(Lcy), formula: Lcy / L}
      - {when: given(Ky) and stated(Ky) == 0, not_covered: *no_factor}
      - when: given(Ky) and any_given(GAy, cantilever) and not known_true(direct_analysis) and stated(Ky) < 0.9 * K_implied_y
        formula: stated(Ky)
        open:
          ask: *contradicted
          worst: K_implied_y
      - {when: given(Ky), formula: stated(Ky)}
      - {when: given(Lc), formula: Lc / L}
      - {when: given(Kxy), formula: Kxy}
      - {when: known_true(cantilever), formula: K_cantilever}
      - {when: "any_given(GAy, GBy) and not sway_y", formula: "K_braced(GAy, GBy)"}
      - {when: "any_given(GAy, GBy) or known_true(sway_y) and not known_true(direct_analysis)", formula: "K_sway(GAy, GBy)"}
      - when: given(model_GAy) and sways_in_model_y
        formula: K_sway(GAy, GBy)
        remark: *from_frame
      - when: sway_column_y
        formula: braced_share_y
        assume: Ky = 1
        open:
          ask:
            id: Berapa faktor panjang efektif kolom ini terhadap sumbu y? Pada rangka bergoyang nilainya di atas 1, kecuali dengan analisis langsung.
            en: What is this column's effective length factor about y? In a frame that sways it is above 1, except under direct analysis.
          worst: K_swaying_y
          convention: not exported
      - formula: braced_share_y
        assume: Ky = 1
        settled: *one
  Kz:
    title: *Kz
    cases:
      - {when: given(Lcz), formula: Lcz / L}
      - {when: given(Kz) and stated(Kz) == 0, not_covered: *no_factor}
      - {when: given(Kz), formula: stated(Kz)}
      - when: any_given(Ky, Lcy, model_Ly, model_Ly_most) and Ky < min(Kx, 1)
        formula: Ky
        assume: &as_Ky {id: "Faktor panjang efektif torsi: Kz = Ky", en: "Effective length factor for twist: Kz = Ky"}
        open:
          ask:
            id: Apakah breis sumbu lemah juga menahan puntir? Berikan panjang tekuk torsinya.
            en: Do the braces about the minor axis also stop twist? Give the buckling length for twist.
          worst: min(Kx, 1)
          input: Lcz
      - {formula: Ky, assume: *as_Ky, settled: {as: derived}}
  K_braced:
    title: {id: K dari nomogram rangka tak bergoyang, en: K from the alignment chart of a braced frame}
    symbol: K
    basis: secondary-source
    of: {G_A: 1, G_B: 1}
    root:
      unknown: K
      zero: >
        G_A * G_B / 4 * (pi / K)**2 + max(G_A + G_B, 0.0001) / 2 * (1 - pi / K / tan(pi / K))
        + 2 * tan(pi / (2 * K)) / (pi / K) - 1
      between: [0.5000000001, 0.9999999]
  K_sway:
    title: {id: K dari nomogram rangka bergoyang, en: K from the alignment chart of a sway frame}
    symbol: K
    basis: secondary-source
    of: {G_A: 1, G_B: 1}
    root:
      unknown: K
      zero: (G_A * G_B * (pi / K)**2 - 36) / (6 * max(G_A + G_B, 0.0001)) - pi / K / tan(pi / K)
      between: [1.0000000001, 50]

requires:
  Lcx:
    that: not (given(Lcx) and given(Kx)) or abs(stated(Kx) * L / Lcx - 1) <= 0.02
    input: Lcx
    message: &two_lengths
      id: Panjang tekuk ini tidak sama dengan faktor K yang diberikan dikalikan L.
      en: This buckling length is not the given factor K times L.
    remedy: &one_length {id: Berikan salah satunya saja., en: Give only one of the two.}
  Lcy: {that: not (given(Lcy) and given(Ky)) or abs(stated(Ky) * L / Lcy - 1) <= 0.02, input: Lcy, message: *two_lengths, remedy: *one_length}
  Lcz: {that: not (given(Lcz) and given(Kz)) or abs(stated(Kz) * L / Lcz - 1) <= 0.02, input: Lcz, message: *two_lengths, remedy: *one_length}
  Lc: {that: not (given(Lc) and given(Kxy)) or abs(Kxy * L / Lc - 1) <= 0.02, input: Lc, message: *two_lengths, remedy: *one_length}
  Mltx:
    that: not any_force(given(Mltx) and Mltx != 0 and not given(Mx) and Mx == 0)
    input: Mltx
    message: {id: "Mltx adalah bagian dari Mx, yang tidak diisi.", en: "Mltx is a part of Mx, which is not given."}
    remedy: {id: "Isi Mx dengan momen seluruhnya, termasuk bagian akibat goyangan.", en: "Give the whole as Mx, with the part from sway included."}
  Mlty:
    that: not any_force(given(Mlty) and Mlty != 0 and not given(My) and My == 0)
    input: Mlty
    message: {id: "Mlty adalah bagian dari My, yang tidak diisi.", en: "Mlty is a part of My, which is not given."}
    remedy: {id: "Isi My dengan momen seluruhnya, termasuk bagian akibat goyangan.", en: "Give the whole as My, with the part from sway included."}
  Plt:
    that: not any_force(given(Plt) and Plt != 0 and not given(P) and P == 0)
    input: Plt
    message: {id: "Plt adalah bagian dari P, yang tidak diisi.", en: "Plt is a part of P, which is not given."}
    remedy: {id: "Isi P dengan gaya seluruhnya, termasuk bagian akibat goyangan.", en: "Give the whole as P, with the part from sway included."}

examples:
  - {origin: scenario, source: A part without its whole, given: {P: -1 kN, Mltx: 50 kN m}, expect: {error: Mltx is a part of Mx}}
  - {origin: scenario, source: A part without its whole, given: {P: -1 kN, Mlty: 50 kN m}, expect: {error: Mlty is a part of My}}
  - {origin: scenario, source: A part without its whole, given: {Mx: 1 kN m, Plt: 50 kN}, expect: {error: Plt is a part of P}}
  - origin: computed
    source: The design value for one fixed end and one free end
    given: {cantilever: true}
    expect: {Kx: 2.1, Ky: 2.1}
  - origin: computed
    source: The alignment charts, G = 1 at both ends
    given: {GAx: 1, GBx: 1, sway_x: true, GAy: 1, GBy: 1, sway_y: false}
    expect: {Kx: 1.32, Ky: 0.774, Kz: 0.774}
  - origin: computed
    source: Euler's columns with both ends fixed
    given: {GAx: 0, GBx: 0, sway_x: false, GAy: 0, GBy: 0, sway_y: true}
    expect: {Kx: 0.5, Ky: 1}
  - origin: computed
    source: Euler's columns with one end fixed and one pinned
    given: {GAx: 0, GBx: 1000, sway_x: false, GAy: 0, GBy: 1000, sway_y: true}
    expect: {Kx: 0.7, Ky: 2}
  - origin: computed
    source: A stated factor is used
    given: {Kx: 1.2, Ky: 0.8}
    expect: {Kx: 1.2, Ky: 0.8}
  - {origin: computed, source: Nothing stated, given: {L: 1 m}, expect: {Kx: 1, Ky: 1}}
  - {origin: scenario, source: A frame that sways needs K or G, given: {sway_x: true}, expect: {Kx: null}}
  - {origin: computed, source: Buckling lengths, given: {L: 6 m, Lcx: 13.8 m, Lcy: 3 m, Lcz: 6 m}, expect: {Kx: 2.3, Ky: 0.5, Kz: 1}}
  - {origin: computed, source: One length for both axes, given: {L: 6 m, Panjang Tekuk: 9 m}, expect: {Kx: 1.5, Ky: 1.5}}
  - {origin: computed, source: An axis's own factor comes before the common one, given: {Koef. Tekuk: 2, Ky: 1, Kz: 0.9}, expect: {Kx: 2, Ky: 1, Kz: 0.9}}
  - {origin: computed, source: One factor for both axes, given: {Faktor Tekuk: 2}, expect: {Ky: 2}}
  - {origin: computed, source: A length that agrees with its factor, given: {L: 6 m, Kx: 2.3, Lkx: 13.8 m}, expect: {Kx: 2.3}}
  - {origin: scenario, source: A length against its factor, given: {L: 6 m, Kx: 1, Lcx: 13.8 m}, expect: {error: is not the given factor K times L}}
  - origin: scenario
    source: Girts at 1 m need not stop a column from twisting over its 8 m
    codes: {sni-1729: 2020}
    given: {section: WF 400x200x8x13, material: BJ 37, L: 8 m, Lcy: 1 m, P: -1500 kN}
    expect: {compression.status: pass, compression.asks: Lcz}
