kind: gusset
define:
  title: {id: Sambungan batang ke pelat buhul, en: Member on a gusset plate}
  note: One row for each member that meets the gusset. The member's own net section is checked with the member.
  includes:
    - member_end
    - bolt_hole
    - weld_metal
    - {kind: steel_material, with: {thickest: member_t}}
    - {kind: steel_material, as: plate, title: {id: pelat buhul, en: gusset}, with: {thickest: plate_t}}
    - kind: bolted_joint
      when: fastening == 'bolted'
      with: {planes: parts, plate_plies: 1, member_plies: parts, member_flanged: false, along: abs(P), across: 0, moment: 0,
             pull: 0, prying_arm: 0, analysis: "'elastic'"}
    - kind: lap_weld
      as: weld
      title: {id: las, en: weld}
      when: fastening == 'welded'
      with: {t: member_t, other_t: plate_t / parts, along: abs(P) / parts, other_Fu: plate_Fu}
    - {kind: tearing, as: weld, title: {id: pelat buhul, en: gusset}, with: {can_tear: welded, block_force: whitmore_tension, block_strength: welded_block}}
    - kind: plate_section
      as: whitmore
      title: {id: penampang Whitmore, en: Whitmore section}
      with: {width: "min(spread, plate_width)", t: plate_t, number: 1, holes: holes, hole_width: dn, hole_pitch: g, U: 1,
             free_length: free_length, K: K, axial: P, reverse: 0, shear: 0, bending: 0, Fy: plate_Fy, Fu: plate_Fu}
    - kind: plate_section
      as: chord
      title: {id: sepanjang batang tepi, en: along the chord}
      when: welded_to_chord
      with: {width: chord_length, t: plate_t, number: 1, holes: 0, hole_width: 0, hole_pitch: 0, U: 1, free_length: free_length,
             K: K, axial: P * sin(angle), reverse: 0, shear: abs(P * cos(angle)), bending: abs(P) * offset, Fy: plate_Fy, Fu: plate_Fu}
    - kind: tee_weld
      as: chord_weld
      title: {id: las ke batang tepi, en: weld to the chord}
      when: welded_to_chord
      with: {length: chord_length, t: plate_t, along: ductility * chord_shear, normal: ductility * abs(chord_axial),
             bending: chord_bending, Fu: plate_Fu, other_Fu: Fu}
    - {kind: other_forces, with: {main_force: abs(P), stray_force: abs(V) + (abs(Mx) + abs(T)) / plate_width + out_of_plane}}

inputs:
  fastening: {title: {id: Alat sambung batang, en: How the member is fastened}, headings: [alat sambung], choices: {bolted: [baut], welded: [las]}}
  parts: {title: {id: "Jumlah profil, 2 bila mengapit pelat", en: "Pieces of the member, 2 if on both faces"}, min: 1, max: 2, whole: true, headings: [jumlah profil]}
  plate_width: {title: {id: Lebar pelat yang tersedia di ujung batang, en: Width of gusset available at the member's end}, unit: mm, min: 20 mm, max: 10 m, headings: [lebar pelat]}
  free_length: {title: {id: Panjang bebas pelat di depan batang, en: Free length of gusset beyond the member}, unit: mm, min: 0, max: 5 m, headings: [panjang bebas]}
  K:
    title: {id: Faktor panjang efektif pelat, en: Effective length factor of the gusset}
    min: 0.5
    max: 3
    default: 1.2
    open:
      ask: {id: "Berapa faktor panjang efektif pelat, menurut kekangan ujungnya terhadap goyangan?", en: "What is the effective length factor of the plate, given how its end is held against sway?"}
      best: 0.65
  welded_to_chord:
    title: {id: Pelat dilas ke batang tepi, en: The gusset is welded to the chord}
    type: boolean
    default: true
    settled: {as: description, why: "A gusset is welded to its chord, and that weld is then asked for."}
  chord_length: {title: {id: Panjang sambungan ke batang tepi untuk batang ini, en: Length of the joint to the chord that serves this member}, unit: mm, min: 30 mm, max: 10 m}
  angle: {title: {id: Sudut batang terhadap batang tepi, en: Angle of the member to the chord}, unit: deg, min: 0, max: 90 deg, headings: [sudut]}
  offset:
    title: {id: Jarak sumbu batang ke tengah sambungan itu, en: Distance of the member's axis from the middle of that joint}
    unit: mm
    min: 0
    max: 5 m
    default: 0
    open:
      ask: {id: "Berapa jarak sumbu batang dari tengah sambungan pelat buhul ke batang tepi?", en: "How far does the member's axis pass from the middle of the gusset's joint to the chord?"}
      worst: chord_length / 20

values:
  welded: {title: {id: Batang dilas, en: The member is welded}, type: boolean, formula: fastening == 'welded'}
  spread:
    title: {id: Lebar Whitmore, en: Whitmore width}
    unit: mm
    cases:
      - {when: welded, formula: weld_width + 2 * weld_length * tan(30 deg)}
      - {formula: "max(pattern_width + 2 * pattern_length * tan(30 deg), 2 * min(plate_end, plate_edge))"}
  holes:
    title: {id: Lubang pada penampang Whitmore, en: Holes in the Whitmore section}
    cases: [{when: welded, formula: 0}, {formula: lines}]
  welded_block:
    title: {id: Kekuatan blok di sekeliling las, en: Strength of the block inside the welds}
    unit: kN
    formula: block_shear(2 * weld_length * plate_t, 2 * weld_length * plate_t, weld_width * plate_t, 1, plate_Fy, plate_Fu)
  out_of_plane:
    title: {id: Gaya keluar bidang pelat, en: Force out of the plate's plane}
    note: A thin plate is weak this way, so its bending is taken as a couple over its thickness.
    unit: kN
    cases:
      - {when: Vx == 0, formula: abs(My) / plate_t}
      - {formula: abs(Vx) + (abs(My) + abs(Vx) * free_length) / plate_t}
  ductility:
    title: {id: Faktor daktilitas las pelat buhul, en: Ductility factor of a gusset's weld}
    note: The AISC Manual allows for uneven stress along the joint.
    basis: secondary-source
    formula: 1.25

requires:
  plate_t:
    that: plate_t <= max(50 mm, 4 * member_t)
    input: plate_t
    message: {id: Pelat buhul lebih dari empat kali tebal batang., en: The gusset is over four times as thick as the member.}
    remedy: {id: "Periksa satuannya. Bila memang sebesar itu, isi nilai yang lebih kecil; itu aman.", en: "Check its unit. If it really is that large, give a smaller value, which is on the safe side."}
  member_t:
    that: member_t <= max(40 mm, 4 * plate_t)
    input: member_t
    message: {id: Batang lebih dari empat kali tebal pelat buhul., en: The member is over four times as thick as the gusset.}
    remedy: {id: "Periksa satuannya. Bila memang sebesar itu, isi nilai yang lebih kecil; itu aman.", en: "Check its unit. If it really is that large, give a smaller value, which is on the safe side."}
  free_length:
    that: free_length == 0 or free_length >= 10 mm
    input: free_length
    message: {id: Panjang bebas hanya beberapa milimeter., en: The free length is only a few millimetres.}
    remedy: {id: Periksa satuannya. Isi 0 bila memang tidak ada., en: Check its unit. Give 0 if there is none.}
  offset:
    that: offset == 0 or offset >= 3 mm
    input: offset
    message: {id: Eksentrisitas kurang dari 3 mm., en: The eccentricity is under 3 mm.}
    remedy: {id: Periksa satuannya. Isi 0 bila memang tidak ada., en: Check its unit. Give 0 if there is none.}
  chord_length:
    that: not welded_to_chord or chord_length <= 200 * plate_t
    input: chord_length
    message: {id: Sambungan ke batang tepi lebih dari 200 kali tebal pelat buhul., en: The joint to the chord is over 200 times as long as the gusset is thick.}
    remedy: {id: "Periksa satuannya. Bila memang sebesar itu, isi nilai yang lebih kecil; itu aman.", en: "Check its unit. If it really is that large, give a smaller value, which is on the safe side."}
  chord_t:
    that: not given(chord_weld_other_t) or chord_weld_other_t <= max(60 mm, 5 * plate_t)
    input: chord_weld_other_t
    message: {id: Batang tepi lebih dari lima kali tebal pelat buhul., en: The chord is over five times as thick as the gusset.}
    remedy: {id: "Periksa satuannya. Bila memang sebesar itu, isi nilai yang lebih kecil; itu aman.", en: "Check its unit. If it really is that large, give a smaller value, which is on the safe side."}
  weld_width:
    that: not welded or (weld_width <= plate_width and (weld_width == 0 or weld_width >= 5 mm))
    input: weld_width
    message: {id: "Jarak antara kedua las kurang dari 5 mm, atau lebih lebar daripada pelat buhul.", en: "The two welds are under 5 mm apart, or further apart than the gusset is wide."}
    remedy: {id: Periksa angka dan satuannya., en: Check the figure and its unit.}
  angle:
    that: not given(member) or member.shape not in ('angle', 'double_angle') or member_t <= member.tw + 0.5 mm
    input: member_t
    message: {id: Tebal ini lebih besar daripada tebal siku pada batang yang dirujuk., en: This is thicker than the angle of the member that is named.}
    remedy: {id: Isi tebal satu siku., en: Give the thickness of one angle.}
  parts:
    that: not given(member) or member.shape != 'angle' or parts == 1
    input: parts
    message: {id: "Dua profil dinyatakan, padahal batang yang dirujuk adalah siku tunggal.", en: "Two pieces are stated, but the member that is named is a single angle."}
    remedy: {id: Periksa jumlah profil dan penampang batangnya., en: Check the number of pieces and the member's section.}
  member_end:
    that: welded or member_end <= 12 * bolt_diameter
    input: member_end
    message: {id: Jarak baut ke ujung atau tepi ini lebih dari 12 kali diameternya., en: The bolts are over 12 diameters from this end or edge.}
    remedy: {id: Periksa angka dan satuannya., en: Check the figure and its unit.}

checks:
  member.net-section:
    title: {id: Penampang neto batang, en: Net section of the member}
    advisory: true
    only_for: not given(member) and any_force(P > 0)
    not_covered: {id: periksa sebagai steel_member dengan lubang dan sambungan ujungnya, en: check it as a steel_member with its holes and end connection}
  chord.joint:
    title: {id: Sambungan pelat buhul ke tumpuannya, en: Joint of the gusset to its support}
    advisory: true
    only_for: not welded_to_chord
    not_covered: {id: periksa sebagai bolt_group atau gusset tersendiri, en: check it as a bolt_group or a gusset of its own}
  member.holes:
    title: {id: Lubang yang dinyatakan batang, en: Holes that the member declares}
    only_for: given(member) and not welded and any_force(P > 0) and not given(member.An)
    require: member.holes >= lines * parts
    on_failure:
      id: batang diperiksa dengan {member.holes} lubang, lebih sedikit daripada pada sambungan ini
      en: the member was checked with {member.holes} holes, which is fewer than this connection has

examples:
  - origin: scenario
    source: A member checked as if it had no holes
    given: {member: D1, fastening: bolted, parts: 2}
    with:
      steel_member: [{id: D1, holes: 0, P: 50 kN}]
      gusset: [{id: alone, P: 50 kN}]
    expect: {member.holes.status: fail, alone/member.net-section.status: warning}
  - origin: published
    source: AISC Design Examples v13.0, II.C-6, one of the diagonal's two gussets
    codes: {sni-1729: 2020}
    given: {fastening: bolted, parts: 1, bolt_diameter: 1 in, hole_diameter: 1.25 in, hole: oversize, rows: 6, lines: 2, pitch: 3 in,
            gauge: 5.5 in, plate_t: 0.375 in, plate_end: 2 in, plate_edge: 20 in, plate_width: 40 in, plate_material: A36, P: 158 kip}
    expect: {spread: 22.8 in, whitmore.tension.yield.limit: 277.5 kip, plate.block-shear.limit: 260 kip, holes: 2, stray_force: 0}
  - origin: published
    source: AISC Design Examples v13.0, II.C-1, the chord's extension plate
    codes: {sni-1729: 2020}
    given: {fastening: welded, parts: 2, weld_length: 8 in, weld_width: 4 in, plate_t: 0.5 in, plate_width: 20 in, plate_material: A36,
            P: 174 kip}
    expect: {whitmore.tension.yield.limit: 214 kip, weld.block-shear.limit: 217 kip, weld_along: 87 kip, holes: 0}
  - origin: computed
    source: Model-computed, the joint to the chord
    codes: {sni-1729: 2020}
    given: {plate_t: 10 mm, plate_material: BJ 37, chord_length: 300 mm, angle: 30 deg, chord_weld_size: 5 mm, FEXX: 480 MPa, P: 200 kN}
    expect: {chord.shear.yield.demand: 173.2 kN, chord_weld.strength.demand: 250 kN, chord_weld.strength.limit: 539.2 kN}
  - origin: computed
    source: Model-computed, bending that takes three quarters of the gusset's strength out of its plane
    given: {plate_t: 10 mm, plate_width: 300 mm, welded_to_chord: false, P: 200 kN, My: 1.2 kN m}
    with: {gusset: [{id: pushed, plate_t: 10 mm, free_length: 100 mm, Vx: 1 kN}]}
    expect: {out_of_plane: 120 kN, forces.other.status: not_covered, pushed/out_of_plane: 11 kN, chord.joint.status: warning}
