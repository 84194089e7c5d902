kind: wind_load

examples:
  - origin: computed
    source: Model-computed from Figure 27.3-3; an arch of 3.84 m on walls of 0.18 m is raised
    within: 0.1%
    given: {rise_to_span: 0.32, roof_shape: arched, h: 2.1 m, L: 12 m}
    expect: {on_the_ground: false, Cp_arch_pressure: 0.18}
  - origin: computed
    source: Model-computed from Figure 27.3-3, at the step between its rows; 2.75 x 0.3 - 0.7, and 1.5 x 0.29 - 0.3
    within: 0.1%
    given: {rise_to_span: 0.3, roof_shape: arched, h: 6 m, L: 12 m}
    with: {wind_load: [{id: flatter, rise_to_span: 0.29, roof_shape: arched, h: 6 m, L: 12 m}]}
    expect: {Cp_arch_pressure: 0.125, flatter/Cp_arch_pressure: 0.135}
