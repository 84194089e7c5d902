kind: coupling_beam

examples:
  - source: "Model-computed from 9.9, 18.6 and 18.10.7, just beyond each limit"
    origin: computed
    within: 0.01%
    with:
      coupling_beam:
        - {id: long, wall_type: special, section: 300x800, ln: 3.3 m, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 43 mm, top: 3D32,
           bottom: 3D32, ties: D10-100, aggregate: 30 mm}
        - {id: shallow, wall_type: special, section: 300x500, ln: 2.1 m, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 43 mm, top: 3D19,
           bottom: 3D19, ties: D10-100, aggregate: 10 mm}
        - {id: stocky, wall_type: special, section: 300x500, ln: 1.05 m, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 43 mm, top: 3D19,
           bottom: 3D19, ties: D10-100, V: 100 kN}
        - {id: tall, wall_type: special, section: 300x2000, ln: 8.1 m, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 43 mm, top: 3D19,
           bottom: 3D19, ties: D10-100}
        - {id: capped, wall_type: special, section: 300x800, ln: 2 m, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 43 mm, top: 3D19,
           bottom: 3D19, ties: 4D13-75, P: -690 kN, V: 100 kN}
        - {id: hinge, wall_type: special, section: 300x800, ln: 2 m, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 43 mm, top: 3D19,
           bottom: 3D19, ties: D10-100, Vg: 300 kN, P: -345 kN}
        - {id: used, wall_type: ordinary, section: 300x800, ln: 2 m, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 43 mm, top: 3D19,
           bottom: 3D19, ties: D10-100, Mx: 180 kN m}
        - {id: fine, wall_type: special, section: 350x800, ln: 1.2 m, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 40 mm, top: 2D13,
           bottom: 2D13, ties: 3D13-100, diagonal: 4D22, diagonal_angle: 20 deg}
        - {id: coarse, wall_type: special, section: 350x800, ln: 1.2 m, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 40 mm, top: 2D13,
           bottom: 2D13, ties: 3D13-100, diagonal: 4D32, diagonal_angle: 20 deg}
    expect:
      {long/deep: false, long/hoop-spacing.limit: 150 mm, long/seismic.width.demand: 240 mm, long/bar-spacing.demand: 40 mm,
       long/seismic.most-steel.limit: 2.5 %, shallow/hoop-spacing.limit: 109.375 mm, shallow/bar-spacing.demand: 25 mm,
       stocky/hoop-spacing.limit: 87.5 mm, stocky/hoop-spacing.clause: 9.9.4.3, stocky/seismic.diagonals.status: unlisted,
       tall/s_deep: 300 mm, tall/seismic.width.demand: 250 mm, capped/phiVn: 751.299 kN, capped/seismic.axial-force.status: unlisted,
       hinge/Vc_hinge: 0, used/least-steel.status: pass, fine/hoop-spacing.limit: 132 mm, coarse/hoop-spacing.limit: 150 mm}

  - source: "Model-computed from 18.6.4.2: bars 300, 360 and 174 mm apart"
    origin: computed
    with:
      coupling_beam:
        - {id: held, section: 425x800, top: 2D19, cover: 43 mm, ties: D10-100}
        - {id: apart, section: 485x800, top: 2D19, cover: 43 mm, ties: D10-100}
        - {id: free, section: 473x800, top: 3D19, cover: 43 mm, ties: D10-100}
        - {id: each, section: 473x800, top: 3D19, cover: 43 mm, ties: 3D10-100}
        - {id: many, section: 1000x800, top: 12D19, cover: 43 mm, ties: D10-100}
    expect:
      {held/held_top: true, apart/held_top: false, free/held_top: false, each/step_top: 1, many/step_top: 11}

  - source: "Model-computed by strain compatibility: the top has less than a quarter of the bottom's strength"
    origin: computed
    given: {wall_type: special, section: 300x800, ln: 2 m, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 43 mm, top: 2D13, bottom: 3D25,
            ties: D10-100}
    expect:
      {seismic.positive-moment.demand: 107.535 kN m, seismic.positive-moment.limit: 89.8536 kN m}
  - source: "Model-computed from Table 20.6.1.3.1: 20 mm up to D36, and 40 mm to a larger bar, which is 30 mm to its D10 hoop"
    origin: computed
    given: {section: 400x800, top: 2D36, bottom: 2D36, ties: D10-100, cover: 25 mm, exposure: interior}
    with:
      coupling_beam:
        - {id: large, section: 400x800, top: 2D36, bottom: 2D40, ties: D10-100, cover: 25 mm, exposure: interior}
    expect:
      {cover.demand: 20 mm, cover.status: pass, cover.asks: cover_as_wall, large/cover.demand: 30 mm, large/cover.status: fail}
  - source: "Model-computed from Table 20.6.1.3.1: a sheltered beam has 40 mm to its hoops"
    origin: computed
    given: {section: 400x800, top: 2D22, bottom: 2D22, ties: D10-100, cover: 39 mm, exposure: interior, cover_as_wall: false}
    expect: {cover.demand: 40 mm, cover.status: fail, cover.asks: ""}
  - source: With 40 mm, it does not matter whether it is a wall or a beam
    origin: scenario
    given: {section: 400x800, top: 2D22, bottom: 2D22, ties: D10-100, cover: 40 mm, exposure: interior}
    expect: {cover.status: pass, cover.asks: ""}
