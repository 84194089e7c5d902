# SNI 1726 asks for Ω0 so that the foundation does not fail before what it carries (7.1.5), and lets that effect stop at the
# capacity of the structure (7.4.3.1). Where a member's bars run on into the foundation (18.13.2.1), the joint is the member's
# own yielding section, and its moment cannot exceed the strength of those bars.
kind: foundation_column
basis: standard-text

values:
  hinge_at_base:
    title: {id: Stek adalah tulangan yang meleleh di kaki komponen, en: The dowels are the bars that yield at the member's base}
    clause: 18.13.2.1
    type: boolean
    cases:
      - {when: given(steel_column) or known_true(column.needs_overstrength) or known_true(wall.needs_overstrength), formula: false}
      - {when: known_true(not bars_continue), formula: false}
      - {when: given(As_above) and given(fy_above), formula: As_dowels * fy_dowels >= As_above * fy_above}
      - {when: given(bars_continue), formula: true}
      - formula: false
        assume: {id: stek bukan terusan tulangan kolom yang boleh meleleh, en: the dowels do not continue the bars of a column that may yield}
        open:
          ask:
            id: Apakah stek meneruskan seluruh tulangan kolom atau dinding beton yang boleh meleleh di kakinya?
            en: Do the dowels continue all the bars of a concrete column or wall that may yield at its base?
          best: true
          input: bars_continue
  capacity_limited:
    title: {id: Momen dengan Ω0 dibatasi oleh kapasitas komponen, en: The moment with Ω0 is limited by the member's capacity}
    cites: SNI 1726
    clause: 7.4.3.1
    type: boolean
    cases:
      - {when: not needs_overstrength, formula: false}
      - {when: not hinge_at_base, formula: false}
      - formula: known_true(with_overstrength)
        remark:
          id: stek meneruskan tulangan yang meleleh di kaki komponen, sehingga tidak perlu memikul momen dengan Ω0 (SNI 1726 pasal 7.4.3.1)
          en: the dowels continue the bars that yield at the member's base, so they need not resist the moment with Ω0 (SNI 1726, 7.4.3.1)

examples:
  - source: "Model-computed: 8D19 carry about 160 kN m, which lies between 1.3 × 80 and 3 × 80"
    origin: computed
    kind: pad_footing
    codes: &codes {sni-1726: 2019, sni-1727: 2020}
    like: &pad {Bx: 2.4 m, By: 2.4 m, h: 500 mm, fc: 25 MPa, fy: 420 MPa, cover: 75 mm, column_size: 400x400, dowels: 8D19,
                pedestal_height: 0 m, needs_overstrength: true}
    given: {bars_continue: true}
    forces: &cases [{combination: D, P: -300 kN, Mx: 0}, {combination: EX, P: 0, Mx: 80 kN m}, {combination: EY, P: 0, Mx: 0}]
    with: &site {building: [{id: main, risk_category: II, site_class: SC, Ss: 0.8, S1: 0.4, system: C.5, rho: 1.3}]}
    expect: {dowels.flexure.demand: 104 kN m, dowels.flexure.status: pass, dowels.flexure.asks: ""}
  - source: "Model-computed: other dowels take 3 × 80"
    origin: computed
    kind: pad_footing
    codes: *codes
    like: *pad
    given: {bars_continue: false}
    forces: *cases
    with: *site
    expect: {dowels.flexure.demand: 240 kN m, dowels.flexure.status: fail, dowels.flexure.asks: ""}
  - {source: Nothing says what the dowels are, origin: scenario, kind: pad_footing, codes: *codes, like: *pad, forces: *cases, with: *site,
     expect: {dowels.flexure.status: fail, dowels.flexure.asks: bars_continue}}
  - source: The ordinary combinations are never spared
    origin: scenario
    kind: pad_footing
    codes: *codes
    like: *pad
    given: {bars_continue: true, dowels: 4D16}
    forces: *cases
    with: *site
    expect: {dowels.flexure.status: fail}
  - source: A linked member shows whether the dowels continue its bars
    origin: scenario
    kind: pad_footing
    given: {column: K1, dowels: 8D19, fy: 420 MPa}
    with:
      pad_footing:
        - {id: fewer, column: K1, dowels: 6D19, fy: 420 MPa, bars_continue: true}
        - {id: milder, column: K1, dowels: 8D19, fy: 400 MPa}
        - {id: transfer, column: K2, dowels: 8D19, fy: 420 MPa}
        - {id: steel, steel_column: S1, dowels: 8D19, fy: 420 MPa, bars_continue: true}
        - {id: pedestal, column: K1, pedestal_height: 1 m}
      concrete_column:
        - {id: K1, section: 400x400, bars: 8D19, fy: 420 MPa, P: -300 kN}
        - {id: K2, section: 400x400, bars: 8D19, fy: 420 MPa, P: -300 kN, needs_overstrength: true}
      steel_member: [{id: S1, P: -300 kN}]
    expect: {hinge_at_base: true, capacity_limited: false, fewer/hinge_at_base: false, milder/hinge_at_base: false,
             transfer/hinge_at_base: false, steel/hinge_at_base: false, pedestal/own_bars: false}
  - source: "Model-computed: a wall's own bars, 2 × 6D16 at its ends and 10 rows of 2D13 in the 2.2 m between them"
    origin: computed
    kind: pad_footing
    given: {wall: W1}
    with:
      concrete_wall:
        - {id: W1, section: 300x3000, fy: 520 MPa, cover: 40 mm, vertical: 2D13-200, horizontal: 2D13-200, end_bars: 6D16,
           end_length: 400 mm, end_ties: 3D13-90, P: -900 kN, Mx: 900 kN m}
    expect: {As_dowels: 5067 mm2, db_dowels: 16 mm, fy_dowels: 520 MPa, dowels.flexure.status: unlisted}
