kind: building

examples:
  - source: >-
      Model-computed from Tabel 16. With SD1 = 0.3, 3.5 Ts is 1.75 s
    origin: computed
    with:
      building:
        - {id: two, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, storey_count: 2, hn: 8 m, torsional_irregularity: 1a}
        - {id: tall, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, storey_count: 14, hn: 50 m, regular: false,
           reentrant_corner: true, torsional_irregularity: none, soft_storey: none, mass_irregularity: false}
        - {id: slow, SDS: 0.6, SD1: 0.3, S1: 0.2, risk_category: II, system: C.5, storey_count: 15, hn: 55 m, T: 1.8 s,
           regular: true}
    expect: {
      two/static_permitted: true, tall/static_permitted: false, slow/static_permitted: false}
  - source: Tabel 16 exempts two storeys, and not three
    origin: scenario
    given: {SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.5, storey_count: 3, hn: 9 m, torsional_irregularity: 1a}
    expect: {static_permitted: false}
