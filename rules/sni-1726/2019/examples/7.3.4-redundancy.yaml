kind: building

examples:
  - source: >-
      Model-computed from 7.3.4.2. A declared 1.3 raises no question
    origin: computed
    given: {SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, rho: 1.3, regular: true}
    expect: {
      rho: 1.3, declared.rho.asks: ""}
  - source: >-
      Model-computed from 7.3.4.2 and 7.12.1.1. A drift of 5.5 x 13 = 71.5 mm lies between 80/1.3 and 80 mm, so it
      turns on ρ. Only a designer who took less than 1.3 is asked about redundancy
    origin: computed
    with:
      building:
        - {id: full, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.5, rho: 1.3, regular: true}
        - {id: less, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: C.5, rho: 1.25, regular: true}
      storey:
        - {id: a, building: full, elevation: 4 m, drift_x: 13 mm}
        - {id: b, building: less, elevation: 4 m, drift_x: 13 mm}
    expect: {
      a/drift.x.demand: 71.5 mm, a/drift.x.limit: 61.54 mm, a/drift.x.asks: "", b/drift.x.asks: redundant}
