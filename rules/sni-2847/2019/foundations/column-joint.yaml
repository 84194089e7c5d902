# How a concrete column or pedestal passes its forces to the foundation. A base plate has its own kind.
kind: foundation_column
basis: standard-text
each: {a: [x, y]}

values:
  fc_column:
    title: {id: Kekuatan tekan beton kolom, en: Compressive strength of the column's concrete}
    unit: MPa
    cases:
      - {when: given(column_fc), formula: column_fc}
      - {when: given(column), formula: column.fc}
      - {when: given(wall), formula: wall.fc}
      - formula: fc
        assume: {id: beton kolom sama dengan beton fondasi, en: the column's concrete is that of the foundation}
        open:
          ask: {id: "Berapa kekuatan tekan beton kolom?", en: "What is the compressive strength of the column's concrete?"}
          worst: min(fc, 20 MPa)
          best: 1.5 * fc
          input: column_fc
  own_bars:
    title: {id: Tulangan kolom atau dinding menerus ke fondasi, en: The bars of the column or wall run into the foundation}
    note: Below a pedestal the moment is greater than the member's own checks show.
    internal: true
    type: boolean
    formula: (given(column) or plain_wall) and not given(dowels) and not known_true(stated(pedestal_height) > 0)
  As_above: {title: {id: Luas tulangan komponen di atasnya, en: Area of the bars of the member above}, internal: true, unit: mm2, cases: [{when: given(wall), formula: wall.Ast}, {formula: column.Ast}]}
  db_above:
    title: {id: Batang terbesar komponen di atasnya, en: Largest bar of the member above}
    internal: true
    unit: mm
    cases: [{when: given(wall), formula: "max(wall.vertical_bars.db, wall.end_db)"}, {formula: column.largest_bar}]
  fy_above: {title: {id: Kekuatan leleh tulangan komponen di atasnya, en: Yield strength of the bars of the member above}, internal: true, unit: MPa, cases: [{when: given(wall), formula: wall.fy}, {formula: column.fy}]}
  As_dowels: {title: {id: Luas stek, en: Area of the dowels}, symbol: A_s, unit: mm2, cases: [{when: own_bars, formula: As_above}, {formula: cage.A}]}
  db_dowels: {title: {id: Diameter stek, en: Size of the dowels}, symbol: d_b, unit: mm, cases: [{when: own_bars, formula: db_above}, {formula: cage.largest}]}
  fy_dowels: {title: {id: Kekuatan leleh stek, en: Yield strength of the dowels}, symbol: f_y, unit: MPa, cases: [{when: own_bars, formula: fy_above}, {formula: fy}]}
  A1: {title: {id: Luas kolom, en: Area of the column}, unit: mm2, formula: cx * cy}
  to_edge: {title: {id: Jarak muka kolom ke tepi terdekat, en: From the column's face to the nearest edge}, unit: mm, formula: "min(overhang_x(1), overhang_x(-1), overhang_y(1), overhang_y(-1))"}
  A2: {title: {id: Luas dasar piramida tumpuan, en: Area of the base of the supporting frustum}, clause: 22.8.3.2, unit: mm2, formula: "(cx + 2 * min(to_edge, 2 * h)) * (cy + 2 * min(to_edge, 2 * h))"}
  Bn_foundation: {title: {id: Kekuatan tumpu fondasi, en: Bearing strength of the foundation}, symbol: B_n, clause: 22.8.3.2, unit: kN, formula: "min(sqrt(A2 / A1), 2) * 0.85 * fc * A1"}
  Bn_column: {title: {id: Kekuatan tumpu kolom, en: Bearing strength of the column}, symbol: B_n, clause: 22.8.3.2, unit: kN, formula: 0.85 * fc_column * A1}
  phiBn: {title: {id: Kekuatan tumpu desain, en: Design bearing strength}, symbol: φB_n, clause: 16.3.3.4, unit: kN, formula: "phi_joint * min(Bn_foundation, Bn_column)"}
  dowel_push: {title: {id: Kekuatan tekan desain stek, en: Design strength of the dowels in compression}, clause: 16.3.1.2, unit: kN, formula: phi_joint * As_dowels * fy_dowels}
  bearing_strength:
    title: {id: Kekuatan tekan sambungan, en: Compressive strength of the joint}
    unit: kN
    cases: [{when: N_column <= phiBn, formula: phiBn}, {formula: phiBn + dowel_push}]

  M_joint_<a>:
    title: {id: Momen di kaki kolom pada bidang <a>, en: Moment at the column's base in the plane of <a>}
    unit: kN m
    formula: M_added_<a> - abs(H_<a>) * h
  opens:
    title: {id: Bidang kontak mengalami tarik, en: Part of the joint is in tension}
    type: boolean
    formula: 6 * (M_joint_x / cx + M_joint_y / cy) > N_column
  dowel_stress:
    title: {id: Tegangan blok tekan di kaki kolom, en: Stress of the compression block at the column's base}
    unit: MPa
    cases: [{when: "any_given(column_fc, column, wall)", formula: "0.85 * min(fc_column, fc)"}, {formula: block_stress}]
  phiMn_joint:
    title: {id: Kekuatan lentur desain sambungan, en: Design flexural strength of the joint}
    symbol: φM_n
    clause: 16.3.3.3
    unit: kN m
    cases:
      - {when: turned, formula: "joint_design_surface(N_column, M_joint_x, M_joint_y)"}
      - {formula: "joint_design_surface(N_column, M_joint_y, M_joint_x)"}
  mu_joint:
    title: {id: Koefisien friksi siar, en: Coefficient of friction of the joint}
    symbol: μ
    clause: 22.9.4.2
    cases: [{when: roughened, formula: lambda_c}, {formula: 0.6 * lambda_c}]
  clamping:
    title: {id: "Gaya tekan tetap, atau gaya tarik yang mengurangi stek", en: "Lasting compression, or the tension that uses up the dowels"}
    unit: kN
    cases:
      - {when: N_column < 0, clause: 22.9.4.6, formula: N_column / phi_t}
      - {clause: 22.9.4.5, formula: "max(-max_over_forces(counted(not service, -N_column)), 0)"}
  Vn_joint:
    title: {id: Kekuatan geser friksi, en: Strength in shear friction}
    symbol: V_n
    clause: 22.9.4.2
    unit: kN
    note: The upper limit of a smooth joint is used for a roughened one too.
    formula: min(mu_joint * (As_dowels * min(fy_dowels, 420 MPa) + clamping), 0.2 * min(fc, fc_column) * A1, 5.5 MPa * A1)
  dowels_used:
    title: {id: Bagian stek yang diperlukan untuk tekan, en: Share of the dowels that the compression needs}
    cases: [{when: high_seismic, clause: 25.4.10.2, formula: 1}, {clause: 25.4.10.1, formula: "min((N_column - phiBn) / dowel_push, 1)"}]
  rho_dowels:
    title: {id: Rasio stek minimum, en: Least ratio of the dowels}
    symbol: ρ_{min}
    cases:
      - {when: wall_like and db_dowels <= 16 mm and fy_dowels >= 420 MPa, clause: 16.3.4.2, formula: 0.0012}
      - {when: wall_like, clause: 16.3.4.2, formula: 0.0015}
      - {clause: 16.3.4.1, formula: 0.005}
  dowel_cover: {title: {id: Selimut samping kait stek, en: Side cover of the dowels' hooks}, internal: true, unit: mm, formula: to_edge + 50 mm}
  ldc_dowels:
    title: {id: Panjang penyaluran tekan stek, en: Development length of the dowels in compression}
    symbol: l_{dc}
    clause: 25.4.9.2
    unit: mm
    formula: max(dowels_used * max(0.24 / root_fc_bond, 0.043 / 1 MPa) * fy_dowels * db_dowels, 200 mm)
  dowel_hook:
    title: {id: Panjang kait yang menyalurkan satu tegangan, en: Length of a hook that develops a stress}
    symbol: l_{dh}
    clause: 25.4.3.1
    of: {stress: MPa}
    unit: mm
    formula: max(hook_length(db_dowels, stress, dowel_cover), shortest_hook(db_dowels))
  ldh_dowels:
    title: {id: Panjang penyaluran kait stek, en: Development length of the dowels' hooks}
    symbol: l_{dh}
    unit: mm
    cases:
      - {when: known_true(wall.ductile), clause: 18.10.2.3, formula: dowel_hook(1.25 * fy_dowels)}
      - {when: high_seismic, clause: 18.13.2.1, formula: dowel_hook(fy_dowels)}
      - {when: opens, clause: 16.3.1.2, formula: dowel_hook(fy_dowels)}
      - {clause: 25.4.10.1, formula: shortest_hook(db_dowels)}

checks:
  bearing:
    title: {id: Tumpu di kaki kolom, en: Bearing at the column's base}
    clause: 16.3.1.2
    only_for: not on_plate
    applies: not service and N_column > 0
    demand: N_column
    limit: bearing_strength
    unit: kN
  dowels.least:
    title: {id: Luas stek minimum, en: Least area of the dowels}
    clause: 16.3.4.1
    only_for: not on_plate
    demand: rho_dowels * A1
    limit: As_dowels
    unit: mm2
    governed_by: rho_dowels
  dowels.tension:
    title: {id: Tarik pada stek, en: Tension in the dowels}
    clause: 16.3.1.2
    only_for: not on_plate
    applies: not service and N_column < 0
    demand: -N_column
    limit: phi_t * As_dowels * fy_dowels
    unit: kN
  dowels.flexure:
    title: {id: Lentur dan gaya aksial di kaki kolom, en: Flexure with axial force at the column's base}
    clause: 16.3.3.3
    note: A column or a wall whose own bars run into the foundation has this check itself.
    only_for: not on_plate and not own_bars
    applies: not service and opens and M_joint_x + M_joint_y > 1 N m and not capacity_limited
    demand: hypot(M_joint_x, M_joint_y)
    limit: phiMn_joint
    unit: kN m
  dowels.shear:
    title: {id: Geser friksi di kaki kolom, en: Shear friction at the column's base}
    clause: 16.3.3.5
    only_for: not on_plate
    applies: not service and (V != 0 or Vx != 0 or T != 0)
    demand: hypot(V, Vx) + 3 * abs(T) / min(cx, cy)
    limit: phi_v * Vn_joint
    unit: kN
  dowels.hook:
    title: {id: Penyaluran kait stek di dalam fondasi, en: Development of the dowels' hooks in the foundation}
    clause: 16.3.5.1
    only_for: not on_plate
    applies: not service
    demand: ldh_dowels
    limit: above_mat
    unit: mm
  dowels.compression:
    title: {id: Penyaluran tekan stek di dalam fondasi, en: Development of the dowels in compression in the foundation}
    clause: 25.4.9.1
    only_for: not on_plate
    applies: not service and N_column > phiBn
    demand: ldc_dowels
    limit: above_mat
    unit: mm
  seismic.edge-hoops:
    title: {id: Sengkang kolom di dekat tepi fondasi, en: Hoops of a column near the foundation's edge}
    clause: 18.13.2.3
    only_for: not on_plate and high_seismic and to_edge <= h / 2
    require: hoops_continue
