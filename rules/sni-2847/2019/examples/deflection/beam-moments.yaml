# These bounds are the model's judgement, so each example stands just beside one of them.
kind: concrete_beam

examples:
  - source: A piece that ends just at midspan
    origin: scenario
    like: &beam {section: 300x700, L: 10 m, supports: continuous}
    given: {piece: true}
    forces: [{station: 2.55 m, Mx: 50 kN m}, {station: 4.95 m, Mx: 50 kN m}]
    expect: {bends_one_way: true}
  - source: A piece that begins past midspan
    origin: scenario
    like: *beam
    given: {piece: true}
    forces: [{station: 5.2 m, Mx: 50 kN m}, {station: 8 m, Mx: 50 kN m}]
    expect: {bends_one_way: false}
  - source: Stations that reach just over half of the span, and just into its middle half
    origin: scenario
    like: *beam
    forces: [{station: 2.6 m, Mx: 50 kN m}, {station: 4.95 m, Mx: 50 kN m}, {station: 7.8 m, Mx: 50 kN m}]
    expect: {any_force(middle_shows): true, any_force(in_the_middle and station < 3 m): true, any_force(in_the_middle and station > 7 m): false}
  - source: A gap of just over half the span that ends at midspan
    origin: scenario
    like: *beam
    forces: [{station: 0 m, Mx: 50 kN m}, {station: 5.05 m, Mx: 50 kN m}, {station: 10 m, Mx: 50 kN m}]
    expect: {any_force(middle_shows): false}
  - source: Close stations over just enough of the span
    origin: scenario
    like: *beam
    forces: [{station: 0.8 m, Mx: 50 kN m}, {station: 2 m, Mx: 50 kN m}, {station: 3.2 m, Mx: 50 kN m}, {station: 4.4 m, Mx: 50 kN m}, {station: 5.6 m, Mx: 50 kN m}, {station: 6.8 m, Mx: 50 kN m}, {station: 8.1 m, Mx: 50 kN m}, {station: 9.9 m, Mx: 50 kN m}]
    expect: {any_force(diagram_shows): true}
  - source: The same with no more than 0.82 of the span
    origin: scenario
    like: *beam
    forces: [{station: 0.8 m, Mx: 50 kN m}, {station: 2 m, Mx: 50 kN m}, {station: 3.2 m, Mx: 50 kN m}, {station: 4.4 m, Mx: 50 kN m}, {station: 5.6 m, Mx: 50 kN m}, {station: 6.8 m, Mx: 50 kN m}, {station: 8 m, Mx: 50 kN m}, {station: 9 m, Mx: 50 kN m}]
    expect: {any_force(diagram_shows): true}
  - source: A gap just too wide, at the edge of the part that counts
    origin: scenario
    like: *beam
    forces: [{station: 0.5 m, Mx: 50 kN m}, {station: 2.1 m, Mx: 50 kN m}, {station: 3.2 m, Mx: 50 kN m}, {station: 4.4 m, Mx: 50 kN m}, {station: 5.6 m, Mx: 50 kN m}, {station: 6.8 m, Mx: 50 kN m}, {station: 8 m, Mx: 50 kN m}, {station: 9.5 m, Mx: 50 kN m}]
    expect: {any_force(diagram_shows): false}
  - source: "Model-computed: the greatest moment of the middle third is near its end"
    origin: computed
    like: *beam
    forces: [{station: 0 m, Mx: 0 kN m}, {station: 3.1 m, Mx: 0 kN m}, {station: 3.4 m, Mx: 0 kN m}, {station: 5 m, Mx: 40 kN m}, {station: 6.6 m, Mx: 60 kN m}, {station: 7 m, Mx: 0 kN m}, {station: 10 m, Mx: 0 kN m}]
    expect: {Mu_bending: 60 kN m}
  - source: "Model-computed: greater moments just outside the middle third do not count"
    origin: computed
    like: *beam
    forces: [{station: 0 m, Mx: 0 kN m}, {station: 3.1 m, Mx: 90 kN m}, {station: 3.3 m, Mx: 0 kN m}, {station: 5 m, Mx: 40 kN m}, {station: 6.7 m, Mx: 0 kN m}, {station: 7 m, Mx: 90 kN m}, {station: 10 m, Mx: 0 kN m}]
    expect: {Mu_bending: 40 kN m}
  - source: A gap of just over half the span that begins at midspan
    origin: scenario
    like: *beam
    forces: [{station: 0 m, Mx: 50 kN m}, {station: 4.85 m, Mx: 50 kN m}, {station: 4.95 m, Mx: 50 kN m}, {station: 10 m, Mx: 50 kN m}]
    expect: {any_force(middle_shows): false}
