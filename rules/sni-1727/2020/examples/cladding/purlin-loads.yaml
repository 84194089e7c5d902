kind: purlin

examples:
  - origin: computed
    source: Model-computed from 4.8.2, on each side of 18.58 m2; 1.2 - 0.011 x 18.6. Table 4.3-1 asks for 1.33 kN
    within: 0.1%
    given: {L: 9.3 m, spacing: 2 m, slope: 0 deg, point_load: 1.32 kN}
    with: {purlin: [{id: shorter, L: 9.25 m, spacing: 2 m, slope: 0 deg}]}
    expect: {R1: 0.9954, shorter/R1: 1, point-load.status: fail}
