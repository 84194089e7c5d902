kind: mass_pattern

examples:
  - source: The goods in a warehouse of one storey stand on the ground
    origin: scenario
    given: {dead: false, live: true, factor: 0}
    with: {building: [{id: main, use: warehouse, storey_count: 1}]}
    expect: {mass.storage.status: unlisted}
