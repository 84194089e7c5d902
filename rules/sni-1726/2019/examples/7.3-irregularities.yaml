kind: building

examples:
  - source: >-
      Model-computed from 7.3.2.2 and 7.3.3.2, in category C
    origin: computed
    with:
      building:
        - {id: two, SDS: 0.4, SD1: 0.15, S1: 0.1, risk_category: II, storey_count: 2, hn: 9 m, weak_storey: 5b}
        - {id: tall, SDS: 0.4, SD1: 0.15, S1: 0.1, risk_category: II, storey_count: 2, hn: 9.5 m, weak_storey: 5b}
    expect: {
      two/low_rise: true, two/irregularity.extreme-weak-storey.status: pass,
      tall/irregularity.extreme-weak-storey.status: missing_data}
  - source: 7.3.3.2 allows no third storey, even within 9 m. Only the storeys' strengths could then excuse it
    origin: scenario
    given: {SDS: 0.4, SD1: 0.15, S1: 0.1, risk_category: II, storey_count: 3, hn: 9 m, weak_storey: 5b}
    expect: {irregularity.extreme-weak-storey.status: missing_data}
