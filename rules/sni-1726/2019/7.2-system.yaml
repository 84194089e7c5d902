kind: building
basis: standard-text
each: {d: [x, y]}

topics:
  seismic-system:
    title: {id: Sistem pemikul gaya seismik, en: Seismic force-resisting system}
    when: any_given(system, system_y, storeys)

values:
  R_<d>:
    title: {id: Koefisien modifikasi respons arah <d>, en: Response modification coefficient along <d>}
    clause: 7.2.2
    cases:
      - {when: combined_<d>, clause: 7.2.3, formula: min(system_row(s.system_<d>).R for s in other_systems if s.governs_<d>)}
      - {formula: system_row(system_<d>).R}
  Omega0_<d>:
    title: {id: Faktor kuat lebih sistem arah <d>, en: Overstrength factor along <d>}
    symbol: Ω_0<d>
    clause: 7.2.2
    note: The table's footnote lowers it by "a half", which is read as 0.5 less and not as halved.
    cases:
      - {when: known_true(flexible_diaphragm) and Omega0_row_<d> >= 2.5, formula: Omega0_row_<d> - 0.5}
      - {when: combined_<d>, formula: Omega0_row_<d>}
      - {formula: system_row(system_<d>).Omega0}
  Cd_<d>:
    title: {id: Faktor pembesaran defleksi arah <d>, en: Deflection amplification factor along <d>}
    symbol: C_d<d>
    clause: 7.2.2
    cases:
      - when: combined_<d>
        clause: 7.2.3
        formula: >
          max(max(system_row(s.system_<d>).Cd for s in other_systems if s.governs_<d>),
          own_counts_<d> * system_row(system_<d>).Cd)
      - {formula: system_row(system_<d>).Cd}
  # A name with no direction is the more demanding of the two.
  R: {title: {id: Koefisien modifikasi respons, en: Response modification coefficient}, clause: 7.2.1, formula: "min(R_x, R_y)"}
  Omega0:
    title: {id: Faktor kuat lebih sistem, en: Overstrength factor}
    symbol: Ω_0
    clause: 7.2.1
    formula: max(Omega0_x, Omega0_y)
  Cd:
    title: {id: Faktor pembesaran defleksi, en: Deflection amplification factor}
    symbol: C_d
    clause: 7.2.1
    formula: max(Cd_x, Cd_y)

  limit_cell:
    title: {id: Batasan sistem, en: Limit on the system}
    clause: 7.2.1
    of: {name: text}
    type: text
    cases:
      - {when: SDC == 'A', clause: "6.6", formula: "'TB'"}
      - {when: SDC == 'B', formula: system_row(name).B}
      - {when: SDC == 'C', formula: system_row(name).C}
      - {when: SDC == 'D', formula: system_row(name).D}
      - {when: SDC == 'E', formula: system_row(name).E}
      - {formula: system_row(name).F}
  table_height:
    title: {id: Batas tinggi menurut tabel, en: Height limit of the table}
    clause: 7.2.1
    of: {cell: text}
    unit: m
    note: No limit is written as 1000 m, the greatest hn that is accepted.
    table:
      keys: [cell]
      rows: [[TI, 0], [10 m, 10], [12 m, 12], [20 m, 20], [22 m, 22], [30 m, 30], [48 m, 48], [TB, 1000]]
  limit_cell_<d>: {title: {id: Batasan sistem arah <d>, en: Limit on the system along <d>}, clause: 7.2.1, type: text, formula: limit_cell(system_<d>)}
  h_table_<d>:
    title: {id: Batas tinggi menurut tabel arah <d>, en: Height limit of the table along <d>}
    symbol: "h_max,<d>"
    clause: 7.2.1
    unit: m
    formula: table_height(limit_cell_<d>)
  light_shed:
    title: {id: satu tingkat dengan atap dan dinding ringan, en: one storey with a light roof and light walls}
    clause: 7.2.5.6-7
    type: boolean
    formula: >
      storey_count == 1 and roof_dead_load <= 0.96 kN/m2 and (hn <= 10 m or wall_dead_load <= 0.96 kN/m2)
  light_building:
    title: {id: rangka ringan dengan lantai dan dinding ringan, en: light-frame construction with light floors and walls}
    clause: 7.2.5.6-7
    type: boolean
    formula: >
      light_frame and hn <= 10 m and max(roof_dead_load, floor_dead_load) <= 1.68 kN/m2 and wall_dead_load <= 0.96 kN/m2
  h_exception_<d>:
    title: {id: Batas tinggi menurut pengecualian arah <d>, en: Height that an exception allows along <d>}
    unit: m
    note: 7.2.5.4 prints 75 m and 50 m, and the table's footnotes 72 m and 48 m. The lower pair is taken.
    cases:
      - {when: "SDC not in ('D', 'E', 'F')", formula: 0}
      - when: system_<d> in ('steel EBF', 'steel SCBF', 'steel BRBF', 'steel SPSW') and height_may_be_raised
        clause: 7.2.5.4
        formula: h_raised
      - when: system_<d> in ('special RC wall', 'bearing special RC wall') and height_may_be_raised
        clause: 7.2.5.4
        formula: h_raised
        assume: {id: dinding dicor di tempat, en: the walls are cast in place}
        settled:
          as: description
          why:
            id: Dinding beton bertulang yang tidak disebut pracetak dicor di tempat.
            en: A reinforced concrete wall that is not called precast is cast in place.
      - when: >
          system_<d> in ('bearing intermediate precast wall', 'intermediate precast wall')
          and hn <= 13.7 m and storey_count == 1 and use == 'warehouse'
        clause: 7.2.1
        formula: 13.7 m
      - when: system_<d> == 'steel OCBF' and hn <= 18 m and storey_count == 1 and roof_dead_load <= 0.96 kN/m2
        clause: 7.2.1
        formula: 18 m
      - {when: "system_<d> not in ('steel OMF', 'steel IMF')", formula: 0}
      - when: system_<d> == 'steel OMF' and SDC == 'F' and not (hn <= 20 m and light_shed and wall_dead_load <= 0.96 kN/m2)
        formula: 0
      - {when: equipment_enclosure and SDC != 'F' and light_shed, clause: 7.2.5.6-7, formula: 1000 m}
      - {when: light_building, clause: 7.2.5.6-7, formula: 10 m}
      - {when: hn <= 20 m and light_shed, clause: 7.2.5.6-7, formula: 20 m}
      - {formula: 0}
  h_raised:
    title: {id: Batas tinggi yang ditingkatkan, en: Raised height limit}
    clause: 7.2.5.4
    unit: m
    table: {keys: [SDC], rows: [[[D, E], 72], [F, 48]]}
  height_may_be_raised:
    title: {id: batas tinggi boleh ditingkatkan, en: the height limit may be raised}
    clause: 7.2.5.4
    type: boolean
    formula: hn <= h_raised and not H1b and plane_share <= 0.6
  hn_max_<d>:
    title: {id: Batas tinggi struktur arah <d>, en: Height limit along <d>}
    clause: 7.2.1
    unit: m
    cases:
      - {when: limit_cell_<d> == 'TB' or (h_table_<d> > 0 and hn <= h_table_<d>), formula: h_table_<d>}
      - {formula: "max(h_table_<d>, h_exception_<d>)"}
  system_permitted_<d>:
    title: {id: sistem arah <d> diizinkan, en: the system along <d> is permitted}
    clause: 7.2.1
    type: boolean
    cases:
      - {when: system_<d> == 'cold-formed bolted SMF' and SDC != 'A', formula: storey_count == 1}
      - {formula: h_table_<d> > 0 or h_exception_<d> > 0}
  system_refused:
    title: {id: Sistem yang tidak diizinkan, en: The system that is not permitted}
    type: text
    cases:
      - {when: given(system_permitted_x) and not system_permitted_x, formula: system_x}
      - {formula: system_y}

checks:
  system:
    title: {id: Sistem diizinkan pada kategori desain seismik, en: System permitted in the design category}
    clause: 7.2.1
    topic: seismic-system
    require: system_permitted_x and system_permitted_y
    on_failure:
      id: sistem {system_refused} tidak diizinkan pada kategori desain seismik {SDC}
      en: the system {system_refused} is not permitted in seismic design category {SDC}
  system.height:
    title: {id: Batas tinggi sistem, en: Height limit of the system}
    clause: 7.2.1
    topic: seismic-system
    applies: system_permitted_x and system_permitted_y and (limit_cell_x != 'TB' or limit_cell_y != 'TB')
    demand: hn
    limit: min(hn_max_x, hn_max_y)
    unit: m

examples:
  - origin: scenario
    source: A seven-storey laboratory in Malang, with an ordinary steel moment frame
    given: {site_class: SC, Ss: 0.8, S1: 0.4, use: school, system: SRPMB baja, hn: 29 m}
    expect: {SDC: D, system.status: fail, system_refused: steel OMF, system.height.status: not_applicable}
  - origin: scenario
    source: Row C.6 is not permitted in D, along y alone
    given: {SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.5, system_y: C.6}
    expect: {system.status: fail, system_refused: concrete IMF}
  - origin: computed
    source: Row C.7 in category B; the footnote on flexible diaphragms
    given: {SDS: 0.2, SD1: 0.1, S1: 0.05, risk_category: II, system: C.7, flexible_diaphragm: true}
    expect: {system.status: pass, hn_max_x: 1000 m, Omega0: 2.5}
  - origin: scenario
    source: Row C.7 in category C
    given: {SDS: 0.4, SD1: 0.1, S1: 0.05, risk_category: II, system: C.7}
    expect: {system.status: fail}
  - origin: scenario
    source: Category A limits no system
    given: {SDS: 0.1, SD1: 0.05, S1: 0.03, risk_category: II, system: G.5}
    expect: {system.status: pass, system.height.status: not_applicable}
  - origin: computed
    source: Row B.1, raised by 7.2.5.4
    given: {SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: SRBE, hn: 70 m, regular: true, plane_share: 0.5}
    expect: {system.height.limit: 72 m, system.height.status: pass}
  - origin: scenario
    source: Row B.1 above 48 m, with nothing on the conditions of 7.2.5.4
    given: {SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: SRBE, hn: 70 m}
    expect: {system.height.status: missing_data}
  - origin: computed
    source: Row B.4 in category F, above even the raised limit
    given: {SDS: 1.2, SD1: 0.9, S1: 0.8, risk_category: IV, system: B.4, hn: 49 m}
    expect: {system.height.limit: 30 m, system.height.status: fail}
  - origin: computed
    source: Row B.4 in category F, raised by 7.2.5.4
    given: {SDS: 1.2, SD1: 0.9, S1: 0.8, risk_category: IV, system: B.4, hn: 45 m, regular: true, plane_share: 0.5}
    expect: {system.height.limit: 48 m}
  - origin: computed
    source: The footnote on one-storey warehouses
    given: {SDS: 0.6, SD1: 0.4, S1: 0.3, use: gudang, system: B.8, hn: 13 m, storey_count: 1}
    expect: {system.height.limit: 13.7 m}
  - origin: computed
    source: The footnote on ordinary concentric bracing, in category E
    given: {SDS: 1.2, SD1: 0.9, S1: 0.8, use: pabrik, system: B.3, hn: 15 m, storey_count: 1, roof_dead_load: 0.3 kN/m2}
    expect: {system.height.limit: 18 m}
  - origin: computed
    source: 7.2.5.6.1, a light shed
    given: {SDS: 0.6, SD1: 0.4, S1: 0.3, use: gudang, system: C.4, hn: 9 m, storey_count: 1, roof_dead_load: 0.3 kN/m2}
    expect: {system.status: pass, system.height.limit: 20 m}
  - origin: scenario
    source: 7.2.5.6.2, where walls count at every height
    given: {SDS: 1.2, SD1: 0.9, S1: 0.8, risk_category: IV, system: C.4, hn: 9 m, storey_count: 1,
            roof_dead_load: 0.3 kN/m2, wall_dead_load: 2.5 kN/m2}
    expect: {system.status: fail}
  - origin: scenario
    source: 7.2.5.7.1, an enclosure for equipment
    given: {SDS: 0.6, SD1: 0.4, S1: 0.3, use: pabrik, system: C.3, hn: 35 m, storey_count: 1, equipment_enclosure: true,
            roof_dead_load: 0.5 kN/m2, wall_dead_load: 0.3 kN/m2}
    expect: {system.height.status: pass}
  - origin: computed
    source: 7.2.5.6.1, light-frame construction
    given: {SDS: 0.6, SD1: 0.4, S1: 0.3, use: rumah, system: C.4, hn: 7 m, storey_count: 2, light_frame: true,
            roof_dead_load: 0.5 kN/m2, floor_dead_load: 1.5 kN/m2, wall_dead_load: 0.5 kN/m2}
    expect: {system.height.limit: 10 m}
  - origin: scenario
    source: The footnote on row C.12
    given: {SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.12, hn: 7 m, storey_count: 2}
    expect: {system.status: fail}
