kind: steel_member
basis: published-example

values:
  E: {title: {id: Modulus elastisitas baja, en: Modulus of elasticity}, unit: MPa, formula: 200000 MPa}
  G: {title: {id: Modulus geser baja, en: Shear modulus}, unit: MPa, formula: 77200 MPa, basis: secondary-source}
  available:
    title: {id: Faktor kekuatan tersedia, en: Factor on the nominal strength}
    of: {phi: 1, Omega: 1}
    cases:
      - {when: method == 'LRFD', clause: B3.1, equation: B3-1, formula: phi}
      - {clause: B3.2, equation: B3-2, formula: 1 / Omega}
  alpha:
    title: {id: Faktor penyesuaian level gaya, en: Force level adjustment factor}
    clause: C2.1
    cases:
      - {when: method == 'LRFD', formula: 1.0}
      - {formula: 1.6}
  within_scope:
    title: {id: Bentuk penampang tercakup, en: The shape is within the standard's scope}
    internal: true
    clause: A1
    type: boolean
    cases:
      - when: shape == 'lipped_channel' and not cold_formed_as_rolled
        not_covered:
          id: "kanal berbibir canai dingin termasuk SNI 7971; untuk memeriksanya di sini, pakai pengaturan cold_formed_as_rolled: true"
          en: "a cold-formed lipped channel belongs to SNI 7971 (cold_formed_as_rolled: true checks it here)"
      - when: shape == 'lipped_channel'
        formula: true
        basis: recalled
        remark:
          id: profil canai dingin diperiksa seperti kanal canai panas atas permintaan proyek, bukan menurut SNI 7971
          en: a cold-formed section checked as a hot-rolled channel, as the project asks, and not to SNI 7971
      - when: known_true(profile.nominal_wall) and not given(wall_factor)
        basis: secondary-source
        formula: true
        assume:
          id: tebal dinding desain 0,93 kali tebal nominal (berikan wall_factor)
          en: the design wall is 0.93 of the nominal wall (give wall_factor)
        settled: {as: standard, why: B4.2 takes 0.93 of the nominal wall.}
      - {formula: shape != 'other'}
  channel_shaped:
    title: {id: Penampang kanal, en: Channel}
    internal: true
    type: boolean
    formula: shape in ('channel', 'lipped_channel')
  angle_shaped:
    title: {id: Siku tunggal atau ganda, en: Single or double angle}
    internal: true
    type: boolean
    formula: shape in ('angle', 'double_angle')
  box_of_plates:
    title: {id: Penampang boks dari pelat yang dilas, en: Box welded from plates}
    note: A box of unstated make is taken for a tube, whose limits are the stricter.
    type: boolean
    formula: shape == 'box' and known_true(profile.welded)
  r_least:
    title: {id: Radius girasi terkecil, en: Least radius of gyration}
    symbol: r
    unit: mm
    cases:
      - {when: shape == 'angle', formula: profile.rz}
      - {formula: "min(rx, ry)"}

examples:
  - origin: scenario
    source: A lipped channel is left to its own standard
    given: {section: CNP 150x50x20x3.2, material: BJ 37, L: 4 m, P: -1 kN, Mx: 1 kN m, My: 1 kN m, V: 1 kN, Vx: 1 kN}
    expect: {compression.status: not_covered, flexure-major.status: not_covered, flexure-minor.status: not_covered,
             shear-major.status: not_covered, shear-minor.status: not_covered}
  - origin: computed
    source: Model-computed, 0.9 × 0.6 × 240 × 150 × 3.2
    given: {cold_formed_as_rolled: true, section: CNP 150x50x20x3.2, material: BJ 37, V: 1 kN}
    expect: {shear-major.limit: 62.21 kN}
  - origin: computed
    source: Model-computed, 0.9 × 235 × π × 4.185 × (114.3 − 4.185)
    given: {section: PIPE 114.3x4.5, material: STK400, P: 1 kN}
    expect: {tension.limit: 306.2 kN}
