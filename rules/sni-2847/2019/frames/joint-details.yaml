kind: concrete_joint
basis: standard-text
each: {b: {beam: balok pertama, beam_opposite: balok seberang}}

values:
  bar_of_<b>:
    title: {id: Batang terbesar di tumpuan (<b>), en: Largest bar at the support (<b>)}
    unit: mm
    cases:
      - {when: end_of_<b> == 'right', formula: "max(<b>.right_top.largest, <b>.right_bottom.largest)"}
      - {formula: "max(<b>.support_top.largest, <b>.support_bottom.largest)"}
  depth_for_bars:
    title: {id: Tinggi joint untuk batang yang menerus, en: Depth of joint for the bars that pass through}
    clause: 18.8.2.3
    unit: mm
    cases:
      - {when: lightweight, formula: "26 * max(bar_of_beam, bar_of_beam_opposite)"}
      - {formula: "20 * max(bar_of_beam, bar_of_beam_opposite)"}
  ldh:
    title: {id: Panjang penyaluran kait standar, en: Development length of a standard hook}
    clause: 18.8.5.1
    unit: mm
    cases:
      - {when: bar_of_beam > 36 mm, not_covered: {id: kait pada batang di atas D36, en: a hook on a bar above D36}}
      - {when: lightweight, formula: "max(beam.fy * bar_of_beam / (5.4 * root_fc), 10 * bar_of_beam, 190 mm)"}
      - {formula: "max(beam.fy * bar_of_beam / (5.4 * root_fc), 8 * bar_of_beam, 150 mm)"}
  psi_r:
    title: {id: Faktor pengekangan untuk penyaluran tekan, en: Confinement factor for development in compression}
    symbol: ψ_r
    clause: 25.4.9.3
    cases: [{when: s_hoops <= 100 mm or column.spiral, formula: 0.75}, {formula: 1}]
  ldc:
    title: {id: Panjang penyaluran tekan, en: Development length in compression}
    clause: 25.4.9.2
    unit: mm
    formula: max(max(0.24 / root_fc, 0.043 / 1 MPa) * beam.fy * psi_r * bar_of_beam, 200 mm)
  enclosed:
    title: {id: Joint dikekang balok pada keempat sisi, en: Beams confine the joint on all four sides}
    clause: 18.8.3.2
    type: boolean
    cases:
      - {when: not given(cross_beams) and crossed, formula: "wide_beams and all(j.wide_beams for j in column.joints if crosses(j.along, j.model_floor))"}
      - {formula: wide_beams and cross_beams == 2}
  wide_beams:
    title: {id: Balok pada kedua sisi selebar tiga perempat kolom, en: The beams on both sides are three quarters as wide as the column}
    clause: 18.8.3.2
    type: boolean
    formula: two_beams and narrowest_beam >= 0.75 * column_width
  confinement_needed:
    title: {id: Rasio kekangan joint yang disyaratkan, en: Confinement ratio required in the joint}
    cases:
      - {when: enclosed, clause: 18.8.3.2, formula: "column.confinement_needed(hoop_legs_h, hoop_legs_b) / 2"}
      - {clause: 18.8.3.1, formula: "column.confinement_needed(hoop_legs_h, hoop_legs_b)"}
  hoop_spacing_most:
    title: {id: Spasi maksimum sengkang joint, en: Greatest spacing of the joint's hoops}
    unit: mm
    cases:
      - {when: not column.ductile, clause: 15.4.2.2, formula: shallowest_beam / 2}
      - {when: enclosed, clause: 18.8.3.2, formula: 150 mm}
      - {clause: 18.8.3.1, formula: "column.confining_spacing(hoop_legs_h, hoop_legs_b)"}
  needs_ties:
    title: {id: Joint memerlukan sengkang, en: The joint needs ties}
    clause: 15.4.1
    type: boolean
    formula: not (enclosed and column.frame in ('none', 'secondary') and not column.ductile)
  legs_in_plane:
    title: {id: Kaki sengkang sejajar balok, en: Legs parallel to the beams}
    cases: [{when: along == 'h', formula: hoop_legs_h}, {formula: hoop_legs_b}]

checks:
  joint-ties:
    title: {id: Sengkang minimum joint, en: Least ties in the joint}
    clause: 15.4.2
    applies: needs_ties
    demand: column.vs_least * column_width / column.fyt
    limit: legs_in_plane * column.tie_area(hoops.db) / s_hoops
    unit: mm2/m
  joint-tie-spacing:
    title: {id: Spasi sengkang joint, en: Spacing of the ties in the joint}
    clause: 15.4.2.2
    applies: needs_ties
    demand: s_hoops
    limit: hoop_spacing_most
    unit: mm
    governed_by: hoop_spacing_most
  floor-concrete:
    title: {id: Beton lantai di bawah kolom, en: The floor's concrete under the column}
    clause: 15.3.1
    advisory: true
    only_for: given(column_above)
    demand: column_above.fc
    limit: 1.4 * beam.fc
    unit: MPa
    on_failure:
      id: cor joint dengan beton kolom, atau periksa kolom dengan beton yang lebih lemah
      en: cast the joint in the column's concrete, or check the column with the weaker one
  seismic.beam-width:
    title: {id: Lebar balok di luar kolom, en: Width of the beam beyond the column}
    clause: 18.6.2.1
    only_for: special
    demand: max((widest_beam - column_width) / 2 + offset, 0)
    limit: min(column_width, 0.75 * joint_depth)
    unit: mm
  seismic.through-bars:
    title: {id: Tinggi joint untuk batang yang menerus, en: Depth of the joint for the bars that pass through}
    clause: 18.8.2.3
    only_for: special and two_beams
    demand: depth_for_bars
    limit: joint_depth
    unit: mm
  seismic.joint-depth:
    title: {id: Tinggi joint terhadap tinggi balok, en: Depth of the joint against that of the beams}
    clause: 18.8.2.4
    only_for: special
    demand: deepest_beam / 2
    limit: joint_depth
    unit: mm
  seismic.hoop-legs:
    title: {id: Batang yang dikait di dalam joint, en: Bars that the hoops hold in the joint}
    clause: 18.8.3.1
    only_for: column.ductile and not column.circular
    require: column.hoops_hold(hoop_legs_h, hoop_legs_b) and column.hx_with(hoop_legs_h, hoop_legs_b) <= column.hx_most
  seismic.hoop-size:
    title: {id: Diameter sengkang joint, en: Size of the hoops in the joint}
    clause: 18.8.3.1
    only_for: column.ductile and not column.spiral
    demand: column.tie_size_least
    limit: hoops.db
    unit: mm
  seismic.confinement:
    title: {id: Jumlah tulangan pengekang joint, en: Amount of confining steel in the joint}
    clause: 18.8.3.1
    only_for: column.ductile
    demand: confinement_needed
    limit: column.confinement(hoops.db, s_hoops, hoop_legs_h, hoop_legs_b)
    unit: "%"
    governed_by: confinement_needed
  seismic.hooks:
    title: {id: Penyaluran kait di dalam joint, en: Anchorage of hooks in the joint}
    clause: 18.8.5.1
    only_for: special and not two_beams
    demand: ldh
    limit: joint_depth - column.cover - hoops.db
    unit: mm
  seismic.hooks.compression:
    title: {id: Penyaluran tekan batang yang berhenti di dalam joint, en: Anchorage in compression of the bars that end in the joint}
    clause: 18.8.2.2
    only_for: special and not two_beams
    demand: ldc
    limit: joint_depth - column.cover - hoops.db
    unit: mm
