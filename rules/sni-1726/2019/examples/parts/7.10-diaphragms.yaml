kind: diaphragm

examples:
  - source: 7.3.1.1 lets the bare deck of a dwelling be flexible up to two storeys. Above that, 10 mm is not twice the drift
    origin: scenario
    given: {storey: a, direction: x, material: bare deck, deflection: 10 mm}
    with:
      building:
        - {id: two, system: C.1, use: housing, storey_count: 2, regular: true}
        - {id: three, system: C.1, use: housing, storey_count: 3, regular: true}
      storey:
        - {id: a, building: two, elevation: 3 m, drift_x: 8 mm}
        - {id: b, building: three, elevation: 3 m, drift_x: 8 mm}
      diaphragm:
        - {id: high, storey: b, direction: x, material: bare deck, deflection: 10 mm}
    expect: {may_be_flexible: true, high/may_be_flexible: false}
  - source: The roof of one storey transfers no force between its frames and its walls, so none is asked for
    origin: scenario
    given: {direction: x, material: topped deck, span: 24 m, depth: 8 m, supports: simple, W: 2000 kN, shear_strength: 20 kN/m}
    with:
      building: [{id: main, SDS: 0.6, SD1: 0.4, S1: 0.3, risk_category: II, system: D.3, regular: true}]
      storey: [{id: L1, elevation: 4 m, W: 4000 kN}]
    expect: {shear.asks: opening}
