# Lengths that can only come from a wrong unit, and inputs of a member that contradict each other.
kind: steel_member
each: {a: [x, y]}

values:
  least_length:
    title: {id: Panjang terpendek yang masuk akal, en: Shortest plausible length}
    note: A length in metres under a heading in centimetres or millimetres falls below it.
    internal: true
    unit: mm
    cases:
      - {when: given(profile.d), formula: "max(100 mm, 0.4 * d)"}
      - {formula: 100 mm}
  too_short:
    title: {id: Panjang ini terlalu pendek, en: This length is too short}
    note: 0 is continuous bracing.
    internal: true
    of: {length: mm}
    type: boolean
    formula: 0 < length < least_length
  buckling_too_short:
    title: {id: Panjang tekuk yang diberikan terlalu pendek, en: A given buckling length is too short}
    internal: true
    type: boolean
    formula: >
      any_given(Kx, Lcx, Kxy, Lc) and too_short(Kx * L) or any_given(Ky, Lcy, Kxy, Lc) and too_short(Ky * L)
      or any_given(Kz, Lcz) and too_short(Kz * L)
  bracing_too_short:
    title: {id: Panjang tak terbreis yang diberikan terlalu pendek, en: A given unbraced length is too short}
    internal: true
    type: boolean
    formula: >
      given(Lb) and too_short(stated(Lb)) or given(Lb_top) and too_short(stated(Lb_top))
      or given(Lb_bottom) and too_short(stated(Lb_bottom))

requires:
  L:
    that: exported or L == 0 or L >= least_length
    input: L
    message: &short {id: Panjang ini terlalu pendek untuk penampangnya., en: This length is too short for the section.}
    remedy: &unit {id: Periksa angka dan satuannya., en: Check the number and its unit.}
  Lb:
    that: exported or not too_short(stated(Lb))
    input: Lb
    message: &unbraced {id: Panjang tak terbreis ini terlalu pendek untuk penampangnya., en: This unbraced length is too short for the section.}
    remedy: &continuous {id: Periksa satuannya. Isi 0 untuk breis menerus., en: Check its unit. Give 0 for continuous bracing.}
  Lb_top: {that: exported or not too_short(stated(Lb_top)), input: Lb_top, message: *unbraced, remedy: *continuous}
  Lb_bottom: {that: exported or not too_short(stated(Lb_bottom)), input: Lb_bottom, message: *unbraced, remedy: *continuous}
  buckling_length:
    that: exported or not buckling_too_short
    input: L
    message: {id: Panjang tekuk atau K dikalikan L terlalu pendek untuk penampangnya., en: "A buckling length, or K times L, is too short for the section."}
    remedy: *unit
  Lv: {that: not too_short(Lv), input: Lv, message: *short, remedy: *unit}
  stiffener_spacing: {that: stiffener_spacing >= 0.15 * d, input: stiffener_spacing, message: *short, remedy: *unit}
  connector_spacing: {that: not too_short(connector_spacing), input: connector_spacing, message: *short, remedy: *unit}
  connection_length:
    that: exported or L == 0 or connection_length <= L
    input: connection_length
    message: {id: Sambungan ini lebih panjang daripada batangnya., en: The connection is longer than the member.}
    remedy: *unit
  deflection_limit:
    that: exported or L == 0 or deflection_limit <= L / 20
    input: deflection_limit
    message: {id: Lendutan izin ini melebihi L/20., en: This allowed deflection is more than L/20.}
    remedy: {id: "Periksa satuannya. Untuk batas L/n, berikan n sebagai deflection_ratio.", en: "Check its unit. For a limit L/n, give n as deflection_ratio."}
  deflection:
    that: not (given(deflection) and any_force(0 < abs(stated(deflection)) < 0.001 * abs(Mx) * L**2 / (200000 MPa * Ix)))
    input: deflection
    message: {id: Lendutan ini terlalu kecil untuk momen batangnya., en: This deflection is far too small for the member's moment.}
    remedy: *unit
  net_area:
    that: not (given(An) and given(holes)) or given(staggers) or stated(An) <= 1.03 * (A - holes * hole_diameter * thinnest)
    input: An
    message: {id: Luas neto ini lebih besar daripada yang disisakan lubangnya., en: This net area is more than the holes leave.}
    remedy: *unit
  drift_<a>:
    that: not any_force(P_story * drift_<a> / (H_story_<a> * L_story) < 0.0003 and P_story > H_story_<a>)
    input: drift_<a>
    message: {id: Simpangan ini terlalu kecil untuk geser tingkatnya., en: This drift is too small for its storey shear.}
    remedy: *unit
  sway_<a>:
    that: exported or not (known_true(sway_<a>) and any_given(K<a>, Lc<a>, Kxy, Lc)) or K<a> >= 1
    input: sway_<a>
    message: {id: Batang rangka bergoyang memiliki K paling sedikit 1., en: A member of a frame that sways has a K of at least 1.}
    remedy: {id: Perbaiki K atau pernyataan bahwa rangka bergoyang., en: "Correct K, or the statement that the frame sways."}

checks:
  length:
    title: {id: Panjang tekuk, en: Buckling length}
    note: An export cannot be corrected like a table, and a model may hold short stubs. Groups can give the length.
    only_for: exported and L > 5 * least_length and (buckling_too_short or bracing_too_short)
    not_covered:
      id: panjang tekuk atau panjang tak terbreis terlalu pendek untuk penampangnya; berikan panjang sebenarnya, atau Lb 0 untuk breis menerus
      en: a buckling or unbraced length is too short for the section; give the true length, or an Lb of 0 for continuous bracing
  zero-length:
    title: {id: Panjang batang, en: Length}
    note: It would rule out buckling of every sort, and it may stand for a length that is not yet known.
    only_for: known_true(L == 0)
    not_covered:
      id: panjang batang 0; berikan panjang sebenarnya, dan Lb 0 untuk breis menerus
      en: a length of 0; give the true length, and an Lb of 0 for continuous bracing

examples:
  - {origin: scenario, source: No length, given: {L: 0, deflection_limit: 20 mm, connection_length: 200 mm}, expect: {zero-length.status: not_covered, Kx: null, Ky: null}}
  - {origin: scenario, source: Metres under a heading in millimetres, given: {L: 6 mm}, expect: {error: too short for the section}}
  - {origin: scenario, source: Metres under a heading in centimetres, given: {section: WF 400x200x8x13, L: 12 cm}, expect: {error: too short for the section}}
  - {origin: computed, source: A short bracket, given: {section: WF 400x200x8x13, L: 200 mm, Lb: 0}, expect: {least_length: 160 mm, bracing_too_short: false, length.status: unlisted}}
  - {origin: computed, source: No section yet, given: {L: 1 m}, expect: {least_length: 100 mm}}
  - {origin: scenario, source: The same slip, given: {L: 6 m, Lb_bottom: 3 mm}, expect: {error: unbraced length is too short}}
  - {origin: scenario, source: The same slip, given: {L: 6 m, Lcy: 6 mm}, expect: {error: A buckling length}}
  - {origin: scenario, source: A factor of nothing, given: {L: 6 m, Kx: 0, Ky: 0, Kz: 0}, expect: {Kx: null, Ky: null, Kz: null}}
  - {origin: scenario, source: The same slip, given: {section: WF 400x200x8x13, stiffener_spacing: 1.5 mm}, expect: {error: too short for the section}}
  - {origin: scenario, source: The same slip, given: {connector_spacing: 0.5 mm}, expect: {error: too short for the section}}
  - {origin: scenario, source: The same slip, given: {Lv: 3 mm}, expect: {error: too short for the section}}
  - {origin: scenario, source: The same slip, given: {L: 4 m, P_story: 9000 kN, H_story_x: 600 kN, drift_x: 0.012 mm}, expect: {error: drift is too small}}
  - {origin: scenario, source: Centimetres for millimetres, given: {L: 1.5 m, connection_length: 200 cm}, expect: {error: longer than the member}}
  - {origin: scenario, source: The n of L/n as the limit, given: {L: 6 m, deflection_limit: 360 mm}, expect: {error: more than L/20}}
  - {origin: scenario, source: A braced factor in a frame that sways, given: {sway_y: true, Ky: 0.8}, expect: {error: K of at least 1}}
  - origin: scenario
    source: A model whose overwrite is nearly zero
    given: {exported: true, section: WF 400x200x8x13, L: 6 m, Ky: 0.001}
    expect: {length.status: not_covered}
  - {origin: scenario, source: A stub in a model, given: {exported: true, section: WF 400x200x8x13, L: 50 mm, Lb: 50 mm}, expect: {length.status: unlisted}}
  - {origin: scenario, source: Metres under a heading in millimetres, given: {section: WF 400x200x8x13, L: 6 m, deflection: 0.02 mm, Mx: 100 kN m}, expect: {error: deflection is far too small}}
  - {origin: scenario, source: The gross area beside holes, given: {section: WF 400x200x8x13, An: 8400 mm2, holes: 4, hole_diameter: 24 mm}, expect: {error: more than the holes leave}}
