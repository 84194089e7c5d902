# What a member hands to its connections. The steel standard says how first-order forces are amplified.
kind: steel_member
internal: true
each: {a: [x, y]}

values:
  M<a>_amplified: {title: {id: Momen orde kedua sumbu <a>, en: Second-order moment about <a>}, unit: kN m, from: sni-1729}
  P_amplified: {title: {id: Gaya aksial orde kedua, en: Second-order axial force}, unit: kN, from: sni-1729}
  M<a>_at_joint:
    title: {id: Momen sumbu <a> pada sambungan, en: Moment about <a> at a connection}
    unit: kN m
    cases: [{when: stated(M<a>) == 0 or second_order, formula: stated(M<a>)}, {formula: M<a>_amplified}]
  P_at_joint:
    title: {id: Gaya aksial pada sambungan, en: Axial force at a connection}
    unit: kN
    cases: [{when: not given(Plt) or second_order, formula: stated(P)}, {formula: P_amplified}]

examples:
  - origin: computed
    source: Model-computed, 1.2 × 100; 100 + 0.2 × 40 and 50 + 0.2 × 30; and no change without sway
    kind: bolt_group
    codes: {sni-1729: 2020}
    given: {member: whole, second_order: false}
    with:
      bolt_group: [{id: J2, member: parted}, {id: J3, member: braced}]
      steel_member:
        - {id: whole, L: 6 m, B2x: 1.2, Mx: -100 kN m}
        - {id: parted, L: 6 m, B2x: 1.2, B2y: 1, Mx: 100 kN m, Mltx: 40 kN m, P: 50 kN, Plt: 30 kN}
        - {id: braced, L: 6 m, sway_x: false, Mx: 100 kN m, P: 50 kN}
    expect: {Mx: -120 kN m, J2/Mx: 108 kN m, J2/P: 56 kN, J3/Mx: 100 kN m, J3/P: 50 kN,
             whole/Mx_at_joint: -120 kN m, parted/Mx_at_joint: 108 kN m, parted/P_at_joint: 56 kN, braced/Mx_at_joint: 100 kN m, braced/P_at_joint: 50 kN}
