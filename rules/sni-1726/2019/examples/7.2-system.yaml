kind: building

examples:
  - source: >-
      Model-computed from the limits of Tabel 12 in category D, and its footnote b
    origin: computed
    with:
      building:
        - {id: B3, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: B.3}
        - {id: A15, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: A.15}
        - {id: B22, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: B.22}
        - {id: B1, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: B.1}
        - {id: flexible, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: B.4, flexible_diaphragm: true}
    expect: {
      B3/h_table_x: 10 m, A15/h_table_x: 20 m, B22/h_table_x: 22 m, B1/h_table_x: 48 m, flexible/Omega0: 2}
  - source: >-
      Model-computed from 7.2.5.6, at each limit and just beyond it
    origin: computed
    with:
      building:
        - {id: shed, hn: 12 m, storey_count: 1, roof_dead_load: 0.96 kN/m2, wall_dead_load: 0.96 kN/m2}
        - {id: roof, hn: 9 m, storey_count: 1, roof_dead_load: 1 kN/m2, wall_dead_load: 0.5 kN/m2}
        - {id: wall, hn: 10.5 m, storey_count: 1, roof_dead_load: 0.5 kN/m2, wall_dead_load: 1 kN/m2}
        - {id: house, light_frame: true, hn: 10 m, roof_dead_load: 0.5 kN/m2, floor_dead_load: 1.68 kN/m2,
           wall_dead_load: 0.96 kN/m2}
        - {id: tall, light_frame: true, hn: 10.5 m, roof_dead_load: 0.5 kN/m2, floor_dead_load: 1 kN/m2,
           wall_dead_load: 0.5 kN/m2}
        - {id: floor, light_frame: true, hn: 9 m, roof_dead_load: 0.5 kN/m2, floor_dead_load: 1.7 kN/m2,
           wall_dead_load: 0.5 kN/m2}
        - {id: clad, light_frame: true, hn: 9 m, roof_dead_load: 0.5 kN/m2, floor_dead_load: 1 kN/m2, wall_dead_load: 1 kN/m2}
    expect: {
      shed/light_shed: true, roof/light_shed: false, wall/light_shed: false, house/light_building: true,
      tall/light_building: false, floor/light_building: false, clad/light_building: false}
  - source: >-
      Model-computed from 7.2.5.4, 7.2.5.6 and the footnotes of Tabel 12, just beyond each limit
    origin: computed
    with:
      building:
        - {id: precast, SDS: 0.6, SD1: 0.4, S1: 0.3, use: warehouse, system: B.8, hn: 14 m, storey_count: 1}
        - {id: tall-braces, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: B.3, hn: 18.5 m, storey_count: 1,
           roof_dead_load: 0.5 kN/m2, wall_dead_load: 0.5 kN/m2}
        - {id: heavy-braces, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: B.3, hn: 15 m, storey_count: 1,
           roof_dead_load: 1 kN/m2, wall_dead_load: 0.5 kN/m2}
        - {id: tall-shed, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.4, hn: 21 m, storey_count: 1,
           roof_dead_load: 0.5 kN/m2, wall_dead_load: 0.5 kN/m2}
        - {id: tall-in-F, SDS: 1.2, SD1: 0.9, S1: 0.8, risk_category: IV, system: C.4, hn: 21 m, storey_count: 1,
           roof_dead_load: 0.5 kN/m2, wall_dead_load: 0.5 kN/m2}
        - {id: walls-in-F, SDS: 1.2, SD1: 0.9, S1: 0.8, risk_category: IV, system: C.4, hn: 9 m, storey_count: 1,
           roof_dead_load: 0.5 kN/m2, wall_dead_load: 1 kN/m2}
        - {id: plant, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.4, equipment_enclosure: true, hn: 30 m,
           storey_count: 1, roof_dead_load: 0.5 kN/m2, wall_dead_load: 0.5 kN/m2}
        - {id: one-plane, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: B.1, hn: 60 m, regular: true,
           plane_share: 0.62}
        - {id: bolted, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.12, hn: 5 m, storey_count: 1}
    expect: {
      precast/hn_max_x: 12 m, tall-braces/hn_max_x: 10 m, heavy-braces/hn_max_x: 10 m, tall-shed/system_permitted_x: false,
      tall-in-F/system_permitted_x: false, walls-in-F/system_permitted_x: false, plant/hn_max_x: 1000 m,
      one-plane/hn_max_x: 48 m, bolted/system_permitted_x: true}
  - source: >-
      Model-computed from 7.2.5.6.2. A light shed in category F may be 20 m high
    origin: computed
    given: {SDS: 1.2, SD1: 0.9, S1: 0.8, risk_category: IV, system: C.4, hn: 20 m, storey_count: 1,
            roof_dead_load: 0.96 kN/m2, wall_dead_load: 0.96 kN/m2}
    expect: {SDC: F, h_exception_x: 20 m}
