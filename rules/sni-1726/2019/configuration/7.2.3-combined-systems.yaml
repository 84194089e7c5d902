kind: other_system
basis: standard-text
each: {d: [x, y]}

values:
  R_<d>:
    title: {id: R sistem ini arah <d>, en: R of this system along <d>}
    clause: 7.2.1
    formula: building.system_row(system_<d>).R
  light:
    title: {id: bagian atas paling berat 10% dari struktur, en: the upper part is at most 10% of the structure's weight}
    clause: 7.2.3.1
    type: boolean
    formula: position == 'above' and W <= 0.10 * building.W_total
  counts_<d>:
    title: {id: sistem dikombinasikan pada arah <d>, en: the system is combined along <d>}
    clause: 7.2.3
    type: boolean
    note: The reliefs for light-frame dwellings, and for independent lines in buildings of two storeys, are not taken.
    formula: acts_<d> and position != 'two-stage' and not light
  governs_<d>:
    title: {id: sistem menentukan R bangunan arah <d>, en: the system sets the building's R along <d>}
    clause: 7.2.3
    type: boolean
    formula: >
      counts_<d> and R_<d> <= building.system_row(building.system_<d>).R
      and not any(s.counts_<d> and s.R_<d> < R_<d> for s in building.other_systems)
  changes_period_<d>:
    title: {id: sistem mengubah rumus periode arah <d>, en: the system changes the formula for the period along <d>}
    clause: 7.8.2.1
    type: boolean
    formula: >
      counts_<d> and system_<d> != building.system_<d>
      and not (nature_<d> == 'moment frame' and building.family_<d> == 'moment frame'
      and (made_of_<d> == building.made_of_<d> or (made_of_<d> == 'steel' and building.made_of_<d> == 'concrete')))
  shares_factors:
    title: {id: sistem didesain dengan faktor bangunan, en: the system is designed with the building's factors}
    clause: 7.2.3
    internal: true
    type: boolean
    formula: position == 'beside' or (position == 'above' and not light and not known_true(R_declared > building.R))
  R_upper_<d>:
    title: {id: R yang dipakai untuk sistem ini arah <d>, en: R that this system is designed with along <d>}
    clause: 7.2.3.1
    cases:
      - {when: position == 'two-stage' or (light and R_<d> < building.R_<d>), formula: R_declared}
      - {when: given(R_declared), formula: R_declared}
      - {formula: building.R_<d>}
  R_allowed_<d>:
    title: {id: R terbesar untuk sistem ini arah <d>, en: Greatest R for this system along <d>}
    cases:
      - {when: position == 'beside', clause: 7.2.3.3, formula: building.R_<d>}
      - {clause: 7.2.3.1, formula: R_<d>}
  h_table_<d>:
    title: {id: Batas tinggi sistem ini menurut tabel arah <d>, en: Height limit of the table for this system along <d>}
    clause: 7.2.1
    internal: true
    unit: m
    formula: building.table_height(building.limit_cell(system_<d>))
  height_limit_<d>:
    title: {id: Batas tinggi sistem ini arah <d>, en: Height limit of this system along <d>}
    clause: 7.2.3
    unit: m
    cases:
      - when: >
          h_table_<d> < height_taken and building.SDC in ('D', 'E', 'F')
          and system_<d> in ('steel OMF', 'steel IMF', 'steel OCBF', 'steel EBF', 'steel SCBF', 'steel BRBF', 'steel SPSW',
          'special RC wall', 'bearing special RC wall')
          and (h_table_<d> >= 30 m or position != 'beside' or building.storey_count == 1)
        not_covered:
          id: tabel sistem tidak mengizinkan tinggi ini, dan pengecualian 7.2.5 tidak diperiksa untuk sistem tambahan
          en: the table of systems does not permit this height, and the exceptions of 7.2.5 are not checked for a further system
      - when: known_true(light and height <= h_table_<d> < building.hn)
        not_covered:
          id: sistem ini hanya diizinkan bila tingginya diukur dari tumpuannya sendiri, dan pengecualian 7.2.3.1 tidak menyebut batas tinggi
          en: this system is permitted only if its height counts from its own supports, and the exception of 7.2.3.1 does not name the height limits
      - {formula: h_table_<d>}
  height_taken:
    title: {id: Tinggi untuk batas sistem, en: Height that the limit applies to}
    clause: 7.2.3
    unit: m
    cases:
      - {when: given(height) and (position == 'two-stage' or light), formula: height}
      - {formula: building.hn}
  least_reaction_factor_<d>:
    title: {id: Faktor terkecil pada reaksi bagian atas arah <d>, en: Least factor on the upper part's reactions along <d>}
    cases:
      - when: position == 'two-stage'
        clause: 7.2.3.2
        formula: max((R_upper_<d> / rho_declared) / (building.R_<d> / building.rho), 1.5)
      - {clause: 7.2.3.1, formula: R_upper_<d> / building.R_<d>}

checks:
  R.<d>:
    title: {id: R sistem tambahan arah <d>, en: R of the further system along <d>}
    clause: 7.2.3
    only_for: not known_true(not acts_<d>)
    applies: acts_<d> and building.SDC != 'A'
    demand: R_upper_<d>
    limit: R_allowed_<d>
    governed_by: R_allowed_<d>
  height.<d>:
    title: {id: Batasan sistem tambahan arah <d>, en: Limit on the further system along <d>}
    clause: 7.2.3
    only_for: known_true(acts_<d>)
    require: height_taken <= height_limit_<d>
    on_failure:
      id: sistem ini tidak diizinkan setinggi {height_taken} pada kategori desain seismik {building.SDC}
      en: this system is not permitted at a height of {height_taken} in seismic design category {building.SDC}
  reactions.<d>:
    title: {id: Pembesaran reaksi bagian atas arah <d>, en: Amplification of the upper part's reactions along <d>}
    clause: 7.2.3.1
    only_for: known_true(acts_<d>) and known_true(position != 'beside')
    applies: building.SDC != 'A' and (position == 'two-stage' or (not light and R_upper_<d> > building.R_<d>))
    demand: least_reaction_factor_<d>
    limit: reaction_factor
    governed_by: least_reaction_factor_<d>
  two-stage.stiffness:
    title: {id: Kekakuan bagian bawah pada analisis dua tahap, en: Stiffness of the lower part in a two-stage analysis}
    clause: 7.2.3.2
    only_for: known_true(position == 'two-stage')
    demand: 10
    limit: stiffness_ratio
  two-stage.period:
    title: {id: Periode pada analisis dua tahap, en: Period in a two-stage analysis}
    clause: 7.2.3.2
    only_for: known_true(position == 'two-stage')
    demand: whole_period
    limit: 1.1 * period
    unit: s
  two-stage.procedure:
    title: {id: Bagian bawah dianalisis secara statik, en: The lower part has a static analysis}
    clause: 7.2.3.2
    only_for: known_true(position == 'two-stage')
    require: building.analysis == 'static'

examples:
  - source: Model-computed, special walls beside a special frame along x; Ta = 0.0488 x 20^0.75 and 0.0466 x 20^0.9
    origin: computed
    given: {system: B.4, direction: x, position: beside}
    with: &frame {building: [{id: main, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.5, hn: 20 m, storey_count: 5, W: 10000 kN}]}
    expect: {main/R_x: 6, main/Cd_x: 5, main/Omega0_x: 2.5, main/R_y: 8, main/Ta_x: 0.4615 s, main/Ta_y: 0.6907 s,
             R.x.status: pass, R.y.status: unlisted, height.x.status: pass}
  - source: Of two further systems the one with the least R governs, and a system that is not permitted fails
    origin: scenario
    given: {system: C.6, direction: both, position: beside, R: 6}
    with:
      building: [{id: main, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.5, hn: 20 m}]
      other_system: [{id: walls, system: B.4, direction: x, position: beside}]
    expect: {main/R_x: 5, main/Cd_x: 4.5, main/Omega0_x: 3, height.y.status: fail, R.y.ratio: 1.2, main/Ta_y: 0.6907 s}
  - source: With the same R, the greater factors hold
    origin: scenario
    given: {system: B.1, direction: x, position: beside}
    with: *frame
    expect: {main/R_x: 8, main/Cd_x: 5.5, main/Omega0_x: 3}
  - source: A steel roof storey of a tenth of the weight leaves the building its R, but stands above its own 10 m
    origin: scenario
    given: &roof {system: C.3, direction: both, position: above, W: 1000 kN, height: 4 m}
    with: *frame
    expect: {main/R: 8, R.x.missing: R_declared, height.x.status: not_covered}
  - {source: Its weight decides, origin: scenario, like: *roof, given: {W: null, R: 4.5}, with: *frame, expect: {R.x.missing: W}}
  - source: A heavier one sets the R of the whole
    origin: scenario
    like: *roof
    given: {W: 1050 kN}
    with: *frame
    expect: {main/R: 4.5, main/Cd: 4, R.x.status: pass, height.x.status: not_covered, reactions.x.status: not_applicable}
  - source: Model-computed, a frame of R = 8 on walls of R = 6
    origin: computed
    given: {system: C.5, direction: x, position: above, W: 5000 kN, R: 8, reaction_factor: 1.3}
    with: &walls {building: [{id: main, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: B.4, hn: 20 m, W: 10000 kN, procedure: static}]}
    expect: {main/R_x: 6, R.x.status: pass, reactions.x.demand: 1.333, reactions.x.status: fail, shares_factors: false}
  - source: Model-computed, (8/1)/(6/1.3); and 1.1 x 1 s
    origin: computed
    given: &tower {system: C.5, direction: x, position: two-stage, R: 8, rho: 1, reaction_factor: 1.5, stiffness_ratio: 10.5, period: 1 s, whole_period: 1.15 s}
    with: *walls
    expect: {reactions.x.demand: 1.733, two-stage.stiffness.ratio: 0.952, two-stage.period.ratio: 1.045, two-stage.procedure.status: pass}
  - {source: The least factor, origin: computed, like: *tower, given: {rho: 1.3}, with: *walls, expect: {reactions.x.demand: 1.5}}
  - source: Walls in category F above their 30 m, where 7.2.5.4 might raise the limit
    origin: scenario
    given: {system: B.4, direction: x, position: beside}
    with: {building: [{id: main, SDS: 1.2, SD1: 0.9, S1: 0.8, risk_category: IV, system: C.5, hn: 40 m, storey_count: 10}]}
    expect: {height.x.status: not_covered, height_limit_x: null}
  - source: Model-computed, a steel frame on a concrete one bars 0.1 N, and a composite one the frames' row; 0.0466 x 18^0.9, 0.0488 x 18^0.75
    origin: computed
    given: {system: C.1, direction: x, position: above, W: 5000 kN}
    with:
      building: [{id: main, system: C.5, hn: 18 m, storey_count: 5, W: 10000 kN, period_formula: storeys}]
      other_system: [{id: composite, system: C.8, direction: y, position: beside}]
    expect: {main/Ta_x: 0.6282 s, main/Ta_y: 0.4265 s}
  - source: Tabel 20 for masonry walls beside a frame along x; and 7.12.1.1 holds only along y, where the frames act alone
    origin: computed
    given: {system: B.16, direction: x, position: beside}
    with:
      building: [{id: main, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.5}]
      storey: [{id: L1, elevation: 4 m}]
    expect: {L1/Delta_a_x: 28 mm, L1/Delta_a_y: 61.54 mm}
  - source: An ordinary steel frame beside another in a shed, where 7.2.5.6 might permit it
    origin: scenario
    given: {system: C.4, direction: x, position: beside}
    with: {building: [{id: main, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.1, hn: 8 m, storey_count: 1}]}
    expect: {height.x.status: not_covered, height_limit_x: null}
