# A foundation takes the combinations for strength and the unfactored ones, and its own weight is dead load in each.
kind: foundation
each: {a: [x, y]}

inputs:
  model_p_delta: {title: {id: Kasus beban model mencakup P-delta, en: The model's load cases include P-delta}, type: boolean}
  sense_<a>:
    title: {id: Sisi <a> yang ditekan oleh momen dan geser positif, en: The side along <a> that a positive moment and shear press}
    note: It matters only where the foundation is not symmetric about the column.
    choices: {plus: [positif, positive], minus: [negatif, negative]}
    default: "'plus'"
    open:
      ask:
        id: Apakah momen positif menekan sisi +<a> (plus) atau sisi −<a> (minus) fondasi?
        en: Does a positive moment press the foundation's +<a> side (plus) or its −<a> side (minus)?
      either: ["'minus'"]

forces:
  service:
    title: {id: "Baris ini kombinasi layan, tanpa faktor", en: This row is an unfactored service combination}
    note: The program sets it from the list of combinations or from the name, where the row does not.
    type: boolean
    headings: [layan]
    dropped_if_cases_differ: true
  with_earthquake:
    title: {id: Kombinasi baris ini mengandung gempa, en: This row's combination holds the earthquake}
    note: &known The program sets it where it knows the terms of the combination.
    type: boolean
    headings: [dengan gempa]
    dropped_if_cases_differ: true
  with_overstrength:
    title: {id: Kombinasi baris ini memuat Ω0, en: This row's combination holds Ω0}
    note: The program sets it on the required combinations that it forms.
    type: boolean
    dropped_if_cases_differ: true
  gravity_only:
    title: {id: Kombinasi baris ini tanpa angin dan gempa, en: This row's combination holds no wind and no earthquake}
    note: *known
    type: boolean
    headings: [hanya gravitasi]
    dropped_if_cases_differ: true
  dead_factor:
    title: {id: Faktor beban mati dalam kombinasi baris ini, en: Factor on the dead load in this row's combination}
    note: *known
    min: 0
    max: 2.5
    headings: [faktor beban mati]
    dropped_if_cases_differ: true
  live_factor:
    title: {id: Faktor beban hidup dalam kombinasi gravitasi baris ini, en: Factor on the live load in this row's gravity combination}
    note: *known
    min: 0
    max: 2.5
    headings: [faktor beban hidup]
    dropped_if_cases_differ: true

replace:
  forces:
    V: {sign: paired}
    Vx: {sign: paired}

values:
  strength_rules: {title: {id: SNI 2847 memeriksa fondasi ini, en: SNI 2847 checks this foundation}, type: boolean, from: sni-2847}
  first_order:
    title: {id: Gaya berasal dari analisis orde pertama, en: The forces come from a first-order analysis}
    internal: true
    type: boolean
    cases:
      - {when: given(second_order), formula: not second_order}
      - {when: member_first_order, formula: true}
      - {when: given(building.p_delta_included), formula: not building.p_delta_included}
      - {formula: known_true(not model_p_delta) or known_true(not support.model_p_delta)}
  weight_factor:
    title: {id: Faktor beban pada berat fondasi, en: Load factor on the foundation's weight}
    cites: SNI 1726
    clause: 7.1.5
    cases:
      - {when: given(dead_factor), formula: dead_factor}
      - when: not tilts
        formula: usual_factor
        assume: &usual {id: "berat fondasi berfaktor 1,0 dalam kombinasi layan dan 1,2 dalam kombinasi kekuatan", en: "the foundation's weight has the factor 1.0 in service combinations, and 1.2 in those for strength"}
        settled: {as: method, why: "Where the column presses on the whole base, the weight only adds to the load."}
      - formula: usual_factor
        assume: *usual
        open:
          ask: {id: "Berapa faktor beban mati dalam setiap kombinasi?", en: "What is the factor on the dead load in each combination?"}
          either: [least_factor]
          input: dead_factor
  usual_factor: {title: {id: Faktor beban mati yang lazim, en: Usual factor on the dead load}, internal: true, cases: [{when: service, formula: 1}, {formula: 1.2}]}
  least_factor: {title: {id: Faktor beban mati terkecil, en: Least factor on the dead load}, internal: true, cases: [{when: service, formula: 0.6}, {formula: 0.9}]}
  tilts:
    title: {id: Kolom saja akan mengangkat sebagian dasar, en: The column alone would lift part of the base}
    internal: true
    type: boolean
    formula: 6 * (abs(M_centre_x) / Bx + abs(M_centre_y) / By) > N_columns
  overburden:
    title: {id: Berat fondasi dan yang di atasnya per satuan luas, en: "Weight of the foundation and what lies on it, for each unit of area"}
    symbol: q_0
    unit: kPa
    formula: concrete_weight * h + soil_weight * max(depth - h, 0) + surcharge
  area: {title: {id: Luas dasar, en: Area of the base}, symbol: A, unit: m2, formula: Bx * By}
  W: {title: {id: Berat fondasi dalam kombinasi ini, en: Weight of the foundation in this combination}, unit: kN, formula: weight_factor * overburden * area}
  W_holding:
    title:
      id: Berat yang menahan, tanpa beban lantai dan dikurangi gaya apung
      en: Weight that holds it down, without the floor's load and less the buoyancy
    symbol: W'
    unit: kN
    formula: (weight_factor * (overburden - surcharge) - 9.81 kN/m3 * min(water_height, depth)) * area
  N_columns: {title: {id: "Beban kolom, tekan positif", en: "Load of the columns, compression positive"}, symbol: N_c, unit: kN, formula: N_column}
  N_total: {title: {id: Beban vertikal total, en: Whole vertical load}, symbol: N, unit: kN, formula: N_columns + W}
  M_centre_<a>:
    title: {id: Momen di pusat dasar yang menekan sisi +<a>, en: Moment at the centre of the base that presses the +<a> side}
    symbol: M_{0<a>}
    unit: kN m
    formula: M_base_<a> + N_column * column_<a>
  H: {title: {id: Gaya horizontal, en: Horizontal force}, unit: kN, formula: "hypot(V, Vx)"}
  T_total: {title: {id: Torsi terhadap pusat dasar, en: Torque about the centre of the base}, symbol: T_0, unit: kN m, formula: abs(T) + abs(V * column_x) + abs(Vx * column_y)}
  lifted: {title: {id: Ada kolom yang tertarik, en: A column is in tension}, internal: true, type: boolean, formula: N_column < 0}
  lopsided_<a>: {title: {id: Tidak simetris pada arah <a>, en: Not symmetric along <a>}, internal: true, type: boolean, formula: column_<a> != 0}
  carries_<a>: {title: {id: Fondasi memikul momen arah <a>, en: The foundation takes the moment along <a>}, internal: true, type: boolean, formula: true}
  direction_<a>:
    title: {id: Tanda momen arah <a>, en: Sign of the moment along <a>}
    internal: true
    cases: [{when: sense_<a> == 'plus', formula: 1}, {formula: -1}]

examples:
  - source: The setting comes first, and then the column, the building and the model
    origin: scenario
    kind: pad_footing
    given: {second_order: true, model_p_delta: false}
    expect: {first_order: false, may_lie_on_ground: false}
  - source: With no setting
    origin: scenario
    kind: pad_footing
    given: {model_p_delta: false}
    with:
      pad_footing: [{id: F2, column: K1}, {id: F3, support: J1}, {id: F4}]
      concrete_column: [{id: K1, model_p_delta: false}]
      model_support: [{id: J1, model_p_delta: false}]
    expect: {first_order: true, F2/first_order: true, F2/member_first_order: true, F3/first_order: true, F4/first_order: false}
  - source: The building was analysed with P-delta
    origin: scenario
    kind: pad_footing
    given: {model_p_delta: false}
    with: {building: [{id: main, p_delta_included: true}]}
    expect: {first_order: false}
