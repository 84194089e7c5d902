# Beams whose ends differ. The strengths in kN m are model-computed by strain compatibility, as Mn and Mpr:
# left top 397.3 and 489.5, left bottom 168.3 and 206.8, right top 186.8 and 230.2, right bottom 244.6 and 302.2,
# midspan top 168.1, midspan bottom 245.2.
kind: concrete_beam

examples:
  - source: "Model-computed: each end meets its own bars, so the right governs with 160 against 0.9 × 186.8"
    origin: computed
    given: &beam {section: 350x600, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 40 mm, L: 6.5 m, ln: 6 m, left_end: first,
                  top_left: 5D22, bottom_left: 2D22, top_midspan: 2D22, bottom_midspan: 3D22, top_right: 3D19, bottom_right: 4D19,
                  ties: D10-75/150/125, second_order: true}
    forces: &span
      - {station: 0.25 m, Mx: -300 kN m, V: -200 kN}
      - {station: 3.25 m, Mx: 40 kN m, V: -20 kN}
      - {station: 6.25 m, Mx: -160 kN m, V: 160 kN}
    expect: {flexure-major.demand: 160 kN m, flexure-major.limit: 168.1 kN m, flexure-major.asks: "", shear-major.limit: 346.1 kN,
             bottom-bars-at-support.limit: 760.3 mm2, zone-forces.support.status: unlisted, widest_tie_spacing: 150 mm,
             thinnest_tie: 10 mm, thickest_tie: 10 mm, largest_bar: 22 mm}
  - source: The same beam, drawn the other way round
    origin: computed
    like: *beam
    given: {left_end: last}
    forces: *span
    expect: {flexure-major.demand: 300 kN m, flexure-major.limit: 168.1 kN m, flexure-major.status: fail, flexure-major.asks: ""}
  - source: Nobody has said which end is the left
    origin: scenario
    like: *beam
    given: {left_end: null}
    forces: *span
    expect: {flexure-major.status: pass, flexure-major.asks: left_end, shear-major.asks: ""}
  - source: "Model-computed: rows that name their support"
    origin: computed
    like: *beam
    forces: [{zone: tumpuan kiri, Mx: -350 kN m}, {zone: lapangan, Mx: 100 kN m}, {zone: kanan, Mx: -100 kN m}]
    expect: {flexure-major.limit: 357.6 kN m, flexure-major.asks: "", zone-forces.support.status: unlisted}
  - source: No force reaches the right support
    origin: scenario
    like: *beam
    forces: [{zone: left, Mx: -350 kN m}, {zone: midspan, Mx: 100 kN m}]
    expect: {zone-forces.support.status: not_covered}
  - source: A hogging moment at one of the supports
    origin: computed
    like: *beam
    given: {zone: support, Mx: -300 kN m}
    expect: {flexure-major.limit: 168.1 kN m, flexure-major.asks: zone}
  - {source: A sagging one, origin: computed, like: *beam, given: {zone: support, Mx: 100 kN m}, expect: {flexure-major.limit: 151.5 kN m, flexure-major.asks: ""}}
  - source: "Model-computed: with no shear the moment runs straight, to 190 at 4.75 m, which is too much for 3D13"
    origin: computed
    like: *beam
    given: {top_midspan: 5D22, top_right: 3D13, bottom_right: 2D13, top_left: 5D22}
    forces: [{station: 0.25 m, Mx: -280 kN m, V: 0 kN}, {station: 6.25 m, Mx: -160 kN m, V: 0 kN}]
    expect: {flexure-major.zone-end-top.demand: 190 kN m, flexure-major.zone-end-top.status: fail, zone_end_side_top: right}
  - source: "Model-computed: between rows at 0.25 and 3.25 m the left bars meet 50 and the right ones 30 kN m, which no row gives them"
    origin: computed
    like: *beam
    forces: [{station: 0.25 m, Mx: -100 kN m, V: 0 kN}, {station: 3.25 m, Mx: 200 kN m, V: 0 kN}, {station: 6.25 m, Mx: -140 kN m, V: 0 kN}]
    expect: {M_unmet(1): 0, M_unmet(3): 50 kN m, M_unmet(5): 0, M_unmet(6): 30 kN m, flexure-major.zone-end-bottom.limit: 151.5 kN m}
  - source: "Model-computed: where the end zones stop, torsion has the middle's 78.54/150, and twice the 760 mm² of the lightest face"
    origin: computed
    like: *beam
    forces: [{station: 0.25 m, Mx: 0 kN m, V: 0 kN, T: 20 kN m}, {station: 6.25 m, Mx: 0 kN m, V: 0 kN, T: 20 kN m}]
    expect: {At_s_spot('zone-end'): 523.6 mm2/m, Al_spot('zone-end'): 1520.5 mm2}
  - source: The root of a cantilever is where it hogs most
    origin: scenario
    like: *beam
    forces: [{station: 0.25 m, Mx: -100 kN m}, {station: 6.25 m, Mx: -1 kN m}]
    expect: {root_end: left}
  - source: And that may be its right end
    origin: scenario
    like: *beam
    forces: [{station: 0.25 m, Mx: -1 kN m}, {station: 6.25 m, Mx: -100 kN m}]
    expect: {root_end: right}
  - source: "Model-computed: the left hogs and the right sags, (489.5 + 302.2)/6 + 100 kN, against stirrups alone"
    origin: computed
    like: *beam
    given: {concrete_frame: SMF, Vg: 100 kN}
    forces: *span
    expect: {V_sway: 131.95 kN, seismic.shear.demand: 231.95 kN, seismic.shear.limit: 355.6 kN, seismic.shear-midspan.demand: 231.95 kN,
             seismic.positive-moment.demand: 198.65 kN m, seismic.positive-moment.limit: 168.3 kN m,
             seismic.span-moment.demand: 99.3 kN m, seismic.span-moment.limit: 168.1 kN m, seismic.span.demand: 2.162 m,
             seismic.hoop-spacing.demand: 125 mm, seismic.hoop-spacing.limit: 114 mm, smallest_end_bar: 19 mm, seismic.hoop-legs.status: fail,
             seismic.most-steel.demand: 1.0075 %, seismic.least-shear-steel.limit: 1047 mm2/m, sway_end: right}
  - source: "Model-computed: at the right, (230.2 + 206.8)/6 + 65 kN meets the wider hoops"
    origin: computed
    like: *beam
    given: {concrete_frame: SMF, Vg: 65 kN, zone: left, V: 100 kN}
    expect: {seismic.shear.demand: 137.8 kN, seismic.shear.limit: 214 kN, hinge_needs_stirrups('left'): true}
  - source: "Model-computed: with little gravity, the right end takes the other sway's 131.95 kN"
    origin: computed
    like: *beam
    given: {concrete_frame: SMF, Vg: 30 kN, zone: left, V: 100 kN}
    expect: {seismic.shear.demand: 131.95 kN, seismic.shear.limit: 214 kN}
  - source: "Model-computed: the mirror image in an intermediate frame, (397.3 + 244.6)/6"
    editions: [2019]
    origin: computed
    like: *beam
    given: &mirrored {concrete_frame: IMF, Vg: 100 kN, zone: left, V: 100 kN, top_left: 3D19, bottom_left: 4D19, top_right: 5D22, bottom_right: 2D22,
            ties: null, ties_left: D10-125, ties_midspan: D10-150, ties_right: 3D10-75}
    expect: {V_sway: 107 kN, seismic.positive-moment.demand: 132.4 kN m, seismic.positive-moment.limit: 168.3 kN m,
             seismic.hoop-spacing.demand: 125 mm, seismic.bottom-steel.ratio: 0.375, tie_legs('right'): 3, sway_end: left}
  - {source: "Model-computed: its shear under any edition", origin: computed, like: *beam, given: *mirrored, expect: {V_sway: 107 kN, sway_end: left, uneven_end: right}}
  - source: Ends that are written apart and are alike
    origin: computed
    like: *beam
    given: {top_right: 5D22, bottom_right: 2D22, ties: D10-100/150/100, left_end: null, station: 6.25 m, Mx: -300 kN m}
    expect: {ends_differ: false, flexure-major.limit: 357.6 kN m, flexure-major.asks: ""}
  - source: The right support's bars are left out
    origin: scenario
    like: *beam
    given: {top_right: null}
    forces: *span
    expect: {flexure-major.status: missing_data}

  - source: "Model-computed: two left ends, 1.2 × (397.3 + 168.3)"
    origin: computed
    kind: concrete_joint
    editions: [2019]
    given: &joint {column: K, beam: A, beam_opposite: B, along: h, ties: 4D13-100, As_slab: 0, beam_end: kiri, beam_opposite_end: kiri}
    with:
      concrete_column:
        - &column {id: K, section: 600x600, fc: 30 MPa, fy: 420 MPa, fyt: 420 MPa, cover: 40 mm, L: 4 m, bars: 12D22,
                   concrete_frame: SMF, ties: 4D13-100, P: -300 kN, x2: 0 m, y2: 0 m}
      concrete_beam: &pair
        - {id: A, section: 350x600, fc: 30 MPa, fy: 420 MPa, cover: 40 mm, ties: D10-100,
           top_left: 5D22, bottom_left: 2D22, top_right: 3D19, bottom_right: 4D19}
        - {id: B, section: 350x600, fc: 30 MPa, fy: 420 MPa, cover: 40 mm, ties: D10-100,
           top_left: 5D22, bottom_left: 2D22, top_right: 3D19, bottom_right: 4D19}
    expect: {seismic.strong-column.demand: 678.7 kN m, seismic.through-bars.demand: 440 mm}
  - source: "Model-computed: two right ends, 1.2 × (186.8 + 244.6), and 7D19 at 525 MPa"
    origin: computed
    kind: concrete_joint
    editions: [2019]
    like: *joint
    given: {beam_end: kanan, beam_opposite_end: kanan}
    with: {concrete_column: [*column], concrete_beam: *pair}
    expect: {seismic.strong-column.demand: 517.7 kN m, seismic.strong-column.status: pass, seismic.joint-shear.demand: 1042 kN,
             seismic.through-bars.demand: 380 mm}
  - source: Right ends have bars of 19 mm, under any edition
    origin: computed
    kind: concrete_joint
    like: *joint
    given: {beam_end: kanan, beam_opposite_end: kanan}
    with: {concrete_column: [*column], concrete_beam: *pair}
    expect: {bar_of_beam: 19 mm, bar_of_beam_opposite: 19 mm}
  - source: "Model-computed: a right end's 3D19 at 420 and at 525 MPa, and its 4D19"
    origin: computed
    kind: concrete_joint
    like: *joint
    given: {beam_end: kanan, beam_opposite_end: kanan}
    with: {concrete_column: [*column], concrete_beam: *pair}
    expect: {Mn_top_beam: 186.8 kN m, "Mpr_beam('top')": 230.2 kN m, Mn_sagging_beam: 244.6 kN m}
  - source: The ends are not named, and two right ends would pass
    origin: scenario
    kind: concrete_joint
    editions: [2019]
    like: *joint
    given: {beam_end: null, beam_opposite_end: null}
    with: {concrete_column: [*column], concrete_beam: *pair}
    expect: {seismic.strong-column.asks: "beam_end, beam_opposite_end", seismic.through-bars.asks: ""}
  - source: "Model-computed: by their coordinates a right end meets a left one, 1.2 × (397.3 + 244.6)"
    origin: computed
    kind: concrete_joint
    editions: [2019]
    like: *joint
    given: {beam_end: null, beam_opposite_end: null}
    with:
      concrete_column: [*column]
      concrete_beam:
        - {id: A, section: 350x600, fc: 30 MPa, fy: 420 MPa, cover: 40 mm, ties: D10-100,
           top_left: 5D22, bottom_left: 2D22, top_right: 3D19, bottom_right: 4D19, left_end: first, x1: -6.5 m, y1: 0 m, x2: 0 m, y2: 0 m}
        - {id: B, section: 350x600, fc: 30 MPa, fy: 420 MPa, cover: 40 mm, ties: D10-100,
           top_left: 5D22, bottom_left: 2D22, top_right: 3D19, bottom_right: 4D19, left_end: first, x1: 0 m, y1: 0 m, x2: 6.5 m, y2: 0 m}
    expect: {seismic.strong-column.demand: 770.3 kN m, seismic.strong-column.asks: ""}
  - source: The coordinates do not say which end is the left
    origin: scenario
    kind: concrete_joint
    editions: [2019]
    like: *joint
    given: {beam_end: null, beam_opposite_end: null}
    with:
      concrete_column: [*column]
      concrete_beam:
        - {id: A, section: 350x600, fc: 30 MPa, fy: 420 MPa, cover: 40 mm, ties: D10-100,
           top_left: 5D22, bottom_left: 2D22, top_right: 3D19, bottom_right: 4D19, x1: -6.5 m, y1: 0 m, x2: 0 m, y2: 0 m}
        - {id: B, section: 350x600, fc: 30 MPa, fy: 420 MPa, cover: 40 mm, ties: D10-100,
           top_left: 5D22, bottom_left: 2D22, top_right: 3D19, bottom_right: 4D19, x1: 0 m, y1: 0 m, x2: 6.5 m, y2: 0 m}
    expect: {seismic.strong-column.status: fail, seismic.strong-column.asks: left_end}
