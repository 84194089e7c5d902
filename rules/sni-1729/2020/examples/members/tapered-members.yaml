kind: steel_member

examples:
  - source: Model-computed from the guide's equations as the rules state them, with Table B4.1b, F13-4 and J10-4
    origin: computed
    within: 0.01%
    given: {shape: I, d: 400 mm, bf: 300 mm, tw: 8 mm, tf: 10 mm, welded: true, Fy: 320 MPa, L: 8 m, d_first: 780 mm, haunch_first: 2.4 m,
            J: 35 cm4}
    with:
      steel_member:
        - {id: strong, shape: I, d: 400 mm, bf: 200 mm, tw: 8 mm, tf: 13 mm, welded: true, Fy: 390 MPa, L: 8 m, d_first: 780 mm,
           haunch_first: 2.4 m}
        - {id: rolled, shape: I, d: 400 mm, bf: 200 mm, tw: 6 mm, tf: 10 mm, welded: false, Fy: 320 MPa, r: 20 mm, L: 8 m, d_first: 780 mm,
           haunch_first: 2.4 m}
    expect:
      kc_at(600 mm): 0.469776
      kc_at(200 mm): 0.76
      lambda_rf_at(600 mm): 19.4563
      Mn_section_flange(600 mm): 618.919 kN m
      Mn_section_ltb(600 mm, 240 MPa): 501.163 kN m
      Mn_section_ltb(600 mm, 2500 MPa): 779.036 kN m
      Mn_section_ltb(600 mm, 2700 MPa): 781.696 kN m
      Fe_ltb(600 mm, 0 m): 12052809879 MPa
      taper.web.limit: 250
      strong/taper_covered: null
      rolled/Rc_toe_web: 223.084 kN
  - source: Model-computed from J10-2 and J10-4 under ASD
    origin: computed
    within: 0.01%
    given: {shape: I, d: 400 mm, bf: 200 mm, tw: 6 mm, tf: 10 mm, welded: false, Fy: 320 MPa, r: 20 mm, L: 8 m, d_first: 780 mm,
            haunch_first: 2.4 m, method: ASD}
    with:
      steel_member:
        - {id: welded, shape: I, d: 400 mm, bf: 200 mm, tw: 8 mm, tf: 13 mm, welded: true, Fy: 320 MPa, L: 8 m, d_first: 780 mm,
           haunch_first: 2.4 m}
    expect:
      Rc_toe_web: 148.723 kN
      welded/Rc_toe_web: 110.933 kN
