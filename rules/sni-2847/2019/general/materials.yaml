kind: reinforced_concrete
basis: standard-text

values:
  Ec:
    title: {id: Modulus elastisitas beton, en: Modulus of elasticity of the concrete}
    clause: 19.2.2.1
    unit: MPa
    cases:
      - {when: given(wc) or lambda_c < 1, equation: 19.2.2.1.a, formula: (wc / 1 kg/m3)**1.5 * 0.043 * sqrt(fc * 1 MPa)}
      - {equation: 19.2.2.1.b, formula: 4700 * sqrt(fc * 1 MPa)}
  Es: {title: {id: Modulus elastisitas tulangan, en: Modulus of elasticity of the bars}, clause: 20.2.2.2, unit: MPa, formula: 200000 MPa}
  fy:
    title: {id: Kekuatan leleh untuk perhitungan, en: Yield strength for calculation}
    clause: 20.2.2.4
    unit: MPa
    formula: min(fy_bars, 550 MPa)

  strength_factor:
    title: {id: Faktor reduksi kekuatan, en: Strength reduction factor}
    symbol: φ
    clause: 21.2.1
    of: {factor: 1}
    cases:
      - {when: prestressed, not_covered: {id: beton prategang, en: prestressed concrete}}
      - when: given(method) and method == 'ASD'
        not_covered:
          id: "beton didesain dengan beban terfaktor: audit dalam proyek dengan method LRFD"
          en: "concrete is designed for factored loads: audit it in a project whose method is LRFD"
      - {formula: factor}
  phi_v:
    title: {id: Faktor reduksi untuk geser dan torsi, en: Reduction factor for shear and torsion}
    clause: 21.2.1
    cases: [{when: as_built, clause: 27.3.2.1, formula: strength_factor(0.8)}, {formula: strength_factor(0.75)}]
  phi_t:
    title: {id: Faktor reduksi penampang terkontrol tarik, en: Reduction factor of a tension-controlled section}
    clause: 21.2.2
    cases: [{when: as_built, clause: 27.3.2.1, formula: strength_factor(1.0)}, {formula: strength_factor(0.90)}]
  phi_tied:
    title: {id: Faktor reduksi penampang terkontrol tekan tanpa spiral, en: Reduction factor of a compression-controlled section with no spiral}
    symbol: φ
    internal: true
    cases: [{when: as_built, clause: 27.3.2.1, formula: strength_factor(0.8)}, {formula: strength_factor(0.65)}]
  eps_ty:
    title: {id: Regangan leleh, en: Yield strain}
    symbol: ε_{ty}
    clause: 21.2.2.1
    note: The 0.002 that the clause permits for grade 420 is not used.
    formula: fy / Es
  eps_tc: {title: {id: Batas regangan terkontrol tarik, en: Tension-controlled strain limit}, symbol: "ε_{tc}", clause: 21.2.2, formula: 0.005}
  phi_at:
    title: {id: Faktor reduksi menurut regangan tarik neto, en: Reduction factor from the net tensile strain}
    symbol: φ
    clause: 21.2.2
    of: {strain: 1, least: 1}
    formula: interpolate(strain, eps_ty, least, eps_tc, phi_t)

  eps_cu: {title: {id: Regangan tekan maksimum beton, en: Greatest compressive strain of the concrete}, symbol: "ε_{cu}", clause: 22.2.2.1, formula: 0.003}
  block_stress: {title: {id: Tegangan blok tekan, en: Stress of the compression block}, symbol: 0.85f'_c, clause: 22.2.2.4.1, unit: MPa, formula: 0.85 * fc}
  beta1:
    title: {id: Rasio tinggi blok tekan, en: Depth ratio of the compression block}
    clause: 22.2.2.4.3
    cases:
      - {when: fc <= 28 MPa, formula: 0.85}
      - {when: fc < 55 MPa, formula: 0.85 - 0.05 * (fc - 28 MPa) / 7 MPa}
      - {formula: 0.65}
  steel_stress:
    title: {id: Tegangan tulangan, en: Stress of a bar}
    symbol: f_s
    clause: 20.2.2.1
    of: {strain: 1, yielding: MPa}
    unit: MPa
    formula: clamp(Es * strain, -yielding, yielding)
  root_fc: {title: {id: Akar kekuatan beton, en: Root of the concrete's strength}, symbol: √f'_c, unit: MPa, formula: sqrt(fc * 1 MPa)}
  root_fc_shear:
    title: {id: Akar kekuatan beton untuk geser, en: Root of the concrete's strength for shear}
    symbol: λ√f'_c
    clause: 22.5.3.1
    unit: MPa
    formula: lambda_c * min(root_fc, 8.3 MPa)

  cover_for:
    title: {id: Selimut minimum satu batang, en: Least cover of a bar}
    clause: 20.6.1.3.1
    of: {size: mm, sheltered: mm}
    unit: mm
    cases:
      - {when: exposure == 'earth', formula: 75 mm}
      - {when: exposure == 'exposed' and size > 16 mm, formula: 50 mm}
      - {when: exposure == 'exposed', formula: 40 mm}
      - {formula: sheltered}
  bar_cover:
    title: {id: Selimut minimum satu batang pada dinding, en: Least cover of a bar in a wall}
    clause: 20.6.1.3.1
    of: {size: mm}
    unit: mm
    cases: [{when: size > 36 mm, formula: "cover_for(size, 40 mm)"}, {formula: "cover_for(size, 20 mm)"}]
  frame_cover:
    title: {id: Selimut minimum satu batang pada balok atau kolom, en: Least cover of a bar in a beam or a column}
    internal: true
    clause: 20.6.1.3.1
    of: {size: mm}
    unit: mm
    formula: cover_for(size, 40 mm)
  crack_spacing:
    title: {id: Spasi maksimum tulangan tarik, en: Greatest spacing of the tension bars}
    clause: 24.3.2
    of: {clear_cover: mm}
    unit: mm
    note: The service stress is taken as two thirds of fy.
    formula: crack_spacing_at(clear_cover, 2 / 3 * fy)
  crack_spacing_at:
    title: {id: Spasi maksimum pada suatu tegangan layan, en: Greatest spacing at a service stress}
    symbol: s_{max}
    clause: 24.3.2
    of: {clear_cover: mm, fs: MPa}
    unit: mm
    formula: min(380 mm * 280 MPa / fs - 2.5 * clear_cover, 300 mm * 280 MPa / fs)
  depth_factor_steel:
    title: {id: Faktor tebal minimum untuk mutu tulangan, en: Factor on the least depth for the grade of bar}
    clause: 9.3.1.1.1
    cases:
      - {when: fy > 420 MPa, formula: 0.4 + fy / 700 MPa}
      - {formula: 1}
  depth_factor_concrete:
    title: {id: Faktor tebal minimum untuk beton ringan, en: Factor on the least depth for lightweight concrete}
    clause: 9.3.1.1.2
    cases:
      - {when: (given(wc) or lambda_c < 1) and wc <= 1840 kg/m3, formula: "max(1.65 - 0.0003 * wc / 1 kg/m3, 1.09)"}
      - {formula: 1}

checks:
  concrete-strength:
    title: {id: Kekuatan beton minimum, en: Least strength of the concrete}
    clause: 19.2.1.1
    demand: 17 MPa
    limit: fc
    unit: MPa
  rebar-strength:
    title: {id: Kekuatan leleh maksimum tulangan, en: Greatest yield strength of the bars}
    clause: 20.2.2.4
    demand: fy_bars
    limit: 550 MPa
    unit: MPa
    on_failure: {id: kekuatan dihitung dengan 550 MPa, en: strengths are worked out with 550 MPa}
  deformed-bars:
    title: {id: Tulangan longitudinal berulir, en: Deformed longitudinal bars}
    clause: 20.2.1.1
    only_for: given(rebar)
    require: rebar not in ('U22', 'BjTP 24', 'BjTP 280', 'BjTP 30')
    on_failure: {id: batang polos hanya diizinkan untuk spiral, en: plain bars are permitted only in spirals}

examples:
  - origin: computed
    source: Model-computed from Table 20.6.1.3.1, on each side of D36
    kind: concrete_beam
    given: {exposure: interior}
    expect: {bar_cover(36 mm): 20 mm, bar_cover(38 mm): 40 mm}
