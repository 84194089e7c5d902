kind: building

examples:
  - source: >-
      Model-computed from Tabel 13, at each limit and just beyond it
    origin: computed
    with:
      storey:
        - {id: at-1a, torsion_ratio_x: 1.2, torsion_ratio_y: 1.2}
        - {id: x-1a, torsion_ratio_x: 1.21, torsion_ratio_y: 1}
        - {id: y-1a, torsion_ratio_x: 1, torsion_ratio_y: 1.21}
        - {id: at-1b, torsion_ratio_x: 1.4, torsion_ratio_y: 1.4}
        - {id: x-1b, torsion_ratio_x: 1.41, torsion_ratio_y: 1}
        - {id: y-1b, torsion_ratio_x: 1, torsion_ratio_y: 1.41}
    expect: {
      at-1a/H1a: false, x-1a/H1a: true, y-1a/H1a: true, at-1b/H1b: false, x-1b/H1b: true, y-1b/H1b: true}
  - source: >-
      Model-computed from Tabel 14, against the storey above. A storey exactly at a limit is not of that type
    origin: computed
    with:
      storey:
        - {id: a-1, building: a, elevation: 4 m, stiffness_x: 70 kN/mm, stiffness_y: 70 kN/mm, strength_x: 800 kN,
           strength_y: 800 kN}
        - {id: b-1, building: b, elevation: 4 m, stiffness_x: 60 kN/mm, stiffness_y: 60 kN/mm, strength_x: 650 kN,
           strength_y: 650 kN}
        - {id: c-1, building: c, elevation: 4 m, stiffness_x: 59 kN/mm, stiffness_y: 59 kN/mm, strength_x: 640 kN,
           strength_y: 640 kN}
        - {id: a-2, building: a, elevation: 8 m, stiffness_x: 100 kN/mm, stiffness_y: 100 kN/mm, strength_x: 1000 kN,
           strength_y: 1000 kN}
        - {id: b-2, building: b, elevation: 8 m, stiffness_x: 100 kN/mm, stiffness_y: 100 kN/mm, strength_x: 1000 kN,
           strength_y: 1000 kN}
        - {id: c-2, building: c, elevation: 8 m, stiffness_x: 100 kN/mm, stiffness_y: 100 kN/mm, strength_x: 1000 kN,
           strength_y: 1000 kN}
      building:
        - {id: a}
        - {id: b}
        - {id: c}
    expect: {
      a-1/V1a: false, a-1/V5a: false, a-1/irregularity.soft-storey.x.ratio: 1, b-1/V1a: true, b-1/V1b: false, b-1/V5a: true,
      b-1/V5b: false, c-1/V1b: true, c-1/V5b: true}
  - source: >-
      Model-computed from Tabel 14, against the mean of three storeys; and 7.3.2.2, a drift ratio of 1.35 times the next
    origin: computed
    with:
      storey:
        - {id: a-1, building: a, elevation: 4 m, stiffness_x: 80 kN/mm, stiffness_y: 80 kN/mm, drift_x: 13.5 mm}
        - {id: b-1, building: b, elevation: 4 m, stiffness_x: 70 kN/mm, stiffness_y: 70 kN/mm}
        - {id: c-1, building: c, elevation: 4 m, stiffness_x: 100 kN/mm, stiffness_y: 100 kN/mm}
        - {id: a-2, building: a, elevation: 8 m, stiffness_x: 100 kN/mm, stiffness_y: 100 kN/mm, drift_x: 10 mm}
        - {id: a-3, building: a, elevation: 12 m, stiffness_x: 100 kN/mm, stiffness_y: 100 kN/mm}
        - {id: a-4, building: a, elevation: 16 m, stiffness_x: 100 kN/mm, stiffness_y: 100 kN/mm}
        - {id: b-2, building: b, elevation: 8 m, stiffness_x: 100 kN/mm, stiffness_y: 100 kN/mm}
        - {id: b-3, building: b, elevation: 12 m, stiffness_x: 100 kN/mm, stiffness_y: 100 kN/mm}
        - {id: b-4, building: b, elevation: 16 m, stiffness_x: 100 kN/mm, stiffness_y: 100 kN/mm}
        - {id: c-2, building: c, elevation: 8 m, stiffness_x: 200 kN/mm, stiffness_y: 200 kN/mm}
        - {id: c-3, building: c, elevation: 12 m, stiffness_x: 50 kN/mm, stiffness_y: 50 kN/mm}
        - {id: c-4, building: c, elevation: 16 m, stiffness_x: 50 kN/mm, stiffness_y: 50 kN/mm}
      building:
        - {id: a}
        - {id: b}
        - {id: c}
    expect: {
      a-1/V1a: false, a-1/even_drift_x: false, b-1/V1a: true, b-1/V1b: false,
      c-1/irregularity.soft-storey.x.demand: 140000 kN/m}
  - source: >-
      Model-computed from Tabel 14. With two storeys above there is no mean of three, so the limit is 0.7 x 100 kN/mm
    origin: computed
    with:
      storey:
        - {id: L1, elevation: 4 m, stiffness_x: 75 kN/mm}
        - {id: L2, elevation: 8 m, stiffness_x: 100 kN/mm}
        - {id: L3, elevation: 12 m, stiffness_x: 200 kN/mm}
    expect: {L1/irregularity.soft-storey.x.demand: 70000 kN/m}
