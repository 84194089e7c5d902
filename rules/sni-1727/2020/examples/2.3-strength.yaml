kind: load_combination

examples:
  - origin: computed
    source: "Model-computed from 2.3.1 and 2.3.6, with Ev = 0.1D, ρ = 1.3 and Ω0 = 3. The list lacks each of these"
    codes: {sni-1726: 2019}
    given: {id: U1, terms: 0.1D}
    with:
      load_case:
        - {id: D, type: dead}
        - {id: L, type: live}
        - {id: Lr, type: roof live}
        - {id: S, type: snow}
        - {id: W, type: wind}
        - {id: E, type: earthquake}
        - {id: H, type: soil}
      building:
        - {id: main, SDS: 0.5, SD1: 0.4, S1: 0.3, risk_category: II, system: C.1, rho: 1.3}
      steel_member:
        - {id: K1, needs_overstrength: true}
    expect: {1.2D + 1.0L + 1.6Lr + 1.6H/combination.status: fail, 1.2D + 1.6Lr + 0.5W + 1.6H/combination.status: fail,
             1.2D + 1.0L + 0.5Lr + 1.0W + 1.6H/combination.status: fail, 0.9D + 1.0W + 1.6H/combination.status: fail,
             1.3D + 1.0L + 0.2S + 1.3E + 1.6H/combination.status: fail, 0.8D + 1.3E + 1.6H/combination.status: fail,
             1.3D + 1.0L + 0.2S + 3.0E + 1.6H (Ω0)/combination.status: fail, 0.8D + 3.0E + 1.6H (Ω0)/combination.status: fail}
  - origin: computed
    source: "Model-computed from 2.3.1, combination 2 with no soil"
    given: {id: U1, terms: 0.1D}
    with:
      load_case:
        - {id: D, type: dead}
        - {id: L, type: live}
        - {id: Lr, type: roof live}
    expect: {1.2D + 1.6L + 0.5Lr/combination.status: fail}
  - origin: computed
    source: "Model-computed from 2.3.1, combination 2 with no live load"
    given: {id: U1, terms: 0.1D}
    with:
      load_case:
        - {id: D, type: dead}
        - {id: Lr, type: roof live}
        - {id: H, type: soil}
    expect: {1.2D + 0.5Lr + 1.6H/combination.status: fail}
  - origin: computed
    source: "Model-computed from 2.3.1, combination 2 with both live load and soil; 1.2 x 10 + 1.6 x 100 + 1.6 x 50"
    kind: steel_member
    codes: {sni-1729: 2020}
    within: 0.1%
    given: {section: WF 200x200x8x12, material: BJ 37, L: 3 m}
    forces: [{case: D, P: -10 kN}, {case: L, P: -100 kN}, {case: H, P: -50 kN}]
    with: {load_case: [{id: D, type: dead}, {id: L, type: live}, {id: H, type: soil}]}
    expect: {compression.demand: 252 kN}
