# What stands on a foundation: a concrete column, a pedestal, or a base plate. The column's x axis is the foundation's.
kind: foundation_column
define:
  title: {id: Kolom di atas fondasi, en: Column on a foundation}
  role: part
  includes:
    - {kind: punching_section, with: {shortest: never}}
    - {kind: punching_section, as: edge, title: {id: terbuka ke tepi, en: open to the edge}, with: {shortest: always}}
    - {kind: dowel_section, as: joint, title: {id: stek, en: dowels}, with: {block_stress: dowel_stress}}
each: {a: [x, y]}

inputs:
  column:
    title: {id: Kolom beton yang gaya dan ukurannya dipakai, en: Concrete column whose forces and size it takes}
    type: link
    kind: concrete_column
    headings: [kolom beton]
    forces_at: {end: column_end}
  steel_column:
    title: {id: Kolom baja yang gayanya dipakai, en: Steel column whose forces it takes}
    type: link
    kind: steel_member
    headings: [kolom baja]
    forces_at: {end: column_end}
  wall:
    title: {id: Dinding beton yang gaya dan ukurannya dipakai, en: Concrete wall whose forces and size it takes}
    note: The wall runs along y.
    type: link
    kind: concrete_wall
    headings: [dinding]
    forces_at: {end: column_end}
  support:
    title: {id: Tumpuan dalam ekspor yang reaksinya dipakai, en: Support of the export whose reactions it takes}
    type: link
    kind: model_support
    headings: [tumpuan]
    forces_at: {end: column_end}
  column_end:
    title: {id: Ujung kolom yang berada di fondasi, en: The end of the column that stands on the foundation}
    choices: {first: [i, start, awal], last: [j, akhir]}
    headings: [ujung kolom]
    otherwise: lower_end
    settled: {as: description, why: "A column's stations run from its base, unless its coordinates show otherwise."}
  column_size:
    title:
      id: Ukuran kolom beton atau pedestal, arah x kali arah y (400x600, D500)
      en: Size of the concrete column or pedestal, along x by along y (400x600, D500)
    type: text
    headings: [ukuran kolom, pedestal, ukuran pedestal]
  column_turned:
    title: {id: Ukuran kedua column_size searah x, en: The second size of column_size runs along x}
    type: boolean
    headings: [kolom diputar]
  plate_size:
    title: {id: "Pelat dasar yang langsung di atas fondasi, arah x kali arah y", en: "Base plate that stands directly on the foundation, along x by along y"}
    note: Beside it, column_size is the outline of the steel column.
    type: text
    headings: [pelat dasar]
  column_<a>:
    title: {id: "Letak kolom dari pusat fondasi, arah <a>", en: "Position of the column from the foundation's centre, along <a>"}
    unit: m
    min: -15 m
    max: 15 m
    headings: [eksentrisitas <a>]
    default: 0
    settled: {as: description, why: A column stands at the centre of its foundation unless the row says otherwise.}
  pedestal_height:
    title: {id: Tinggi titik kerja gaya di atas fondasi, en: Height above the foundation at which the forces are given}
    unit: m
    min: 0
    max: 10 m
    headings: [tinggi pedestal]
    default: 0
    open:
      ask:
        id: Berapa tinggi pedestal, dari muka atas fondasi sampai titik tempat gaya diberikan?
        en: How tall is the pedestal, from the top of the foundation to where the forces are given?
      either: [tallest_pedestal]
  column_fc: {title: {id: Kekuatan tekan beton kolom, en: Compressive strength of the column's concrete}, unit: MPa, min: 5 MPa, max: 120 MPa, headings: [fc kolom]}
  dowels: {title: {id: Stek atau tulangan kolom yang masuk ke fondasi (8D19), en: "Dowels, or the column's bars that enter the foundation (8D19)"}, type: text, headings: [stek]}
  bars_continue:
    title:
      id: Stek meneruskan seluruh tulangan kolom atau dinding beton di atasnya
      en: The dowels continue all the bars of the concrete column or wall above
    note: It does not hold for a pedestal under a steel column, or for a member that is itself designed for Ω0.
    type: boolean
    headings: [tulangan diteruskan]
  roughened:
    title: {id: Siar di kaki kolom dikasarkan, en: The joint at the column's base is roughened}
    type: boolean
    headings: [dikasarkan]
    default: false
    open:
      ask: {id: "Apakah siar di kaki kolom dikasarkan sedalam 6 mm?", en: "Is the joint at the column's base roughened to 6 mm?"}
      best: true
  hoops_continue:
    title: {id: Sengkang pengekang kolom diteruskan ke dalam fondasi, en: The column's confining hoops continue into the foundation}
    type: boolean
    headings: [sengkang diteruskan]

values:
  never: {title: {id: Tidak, en: No}, internal: true, type: boolean, formula: false}
  always: {title: {id: Ya, en: Yes}, internal: true, type: boolean, formula: true}
  lower_end:
    title: {id: Ujung bawah kolom, en: Lower end of the column}
    internal: true
    choices: [first, last]
    cases:
      - {when: known_true(column.z1 > column.z2) or known_true(steel_column.z1 > steel_column.z2), formula: "'last'"}
      - {formula: "'first'"}
  signed:
    title: {id: Gaya berasal dari reaksi tumpuan, en: The forces are the reactions of a support}
    internal: true
    type: boolean
    formula: exported or given(support)
  member_first_order:
    title: {id: Gaya komponen di atasnya berorde pertama, en: The forces of the member above are first-order}
    internal: true
    type: boolean
    formula: >
      given(column) and not column.second_order or given(steel_column) and not steel_column.second_order
      or given(wall) and not wall.second_order
  on_plate: {title: {id: Pelat dasar langsung di atas fondasi, en: A base plate stands directly on the foundation}, internal: true, type: boolean, formula: given(plate_size)}
  tallest_pedestal:
    title: {id: Pedestal tertinggi yang masuk akal, en: Tallest plausible pedestal}
    internal: true
    unit: m
    cases:
      - {when: on_plate, formula: 0}
      - {when: given(steel_column), formula: "max(depth - h, 500 mm)"}
      - {formula: "max(depth - h, 0)"}
  outline: {title: {id: Penampang kolom, en: Section of the column}, read: {notation: concrete_section, from: {section: column_size}}}
  plate: {title: {id: Pelat dasar, en: Base plate}, read: {notation: concrete_section, from: {section: plate_size}}}
  cage: {title: {id: Stek, en: Dowels}, read: {notation: bars, from: {bars: dowels}}}
  turned:
    title: {id: Kolom diputar, en: The column is turned}
    internal: true
    type: boolean
    cases:
      - {when: given(column_turned), formula: column_turned}
      - {when: not signed or outline.b == outline.h, formula: false}
      - formula: false
        assume: {id: ukuran pertama kolom searah X global, en: the column's first size runs along global X}
        open:
          ask: {id: "Apakah ukuran kedua kolom yang searah X global?", en: "Does the column's second size run along global X?"}
          either: [true]
          input: column_turned
  plain_wall:
    title: {id: Dinding persegi berdiri di atas fondasi, en: A rectangular wall stands on the foundation}
    internal: true
    type: boolean
    formula: known_true(wall.form == 'rectangular')
  size_x:
    title: {id: Ukuran kolom arah x, en: Size of the column along x}
    internal: true
    unit: mm
    cases:
      - {when: given(column_size) and turned, formula: outline.h}
      - {when: not given(column_size) and given(column), formula: column.b}
      - {when: not given(column_size) and plain_wall, formula: wall.tw}
      - {when: not given(column_size) and given(steel_column) and on_plate, formula: steel_column.bf}
      - {formula: outline.b}
  size_y:
    title: {id: Ukuran kolom arah y, en: Size of the column along y}
    internal: true
    unit: mm
    cases:
      - {when: given(column_size) and turned, formula: outline.b}
      - {when: not given(column_size) and given(column), formula: column.h}
      - {when: not given(column_size) and plain_wall, formula: wall.lw}
      - {when: not given(column_size) and given(steel_column) and on_plate, formula: steel_column.d}
      - {formula: outline.h}
  round_column:
    title: {id: Kolom bundar, en: The column is round}
    internal: true
    type: boolean
    formula: known_true(outline.round) or not given(column_size) and known_true(column.circular)
  dowel_stress:
    title: {id: Tegangan blok tekan di kaki kolom, en: Stress of the compression block at the column's base}
    unit: MPa
    from: sni-2847

  N_column: {title: {id: "Beban kolom, tekan positif", en: "Load of the column, compression positive"}, symbol: N, unit: kN, formula: -P}
  M_top_x: {title: {id: Momen kolom pada bidang x, en: The column's moment in the plane of x}, internal: true, unit: kN m, formula: My}
  M_top_y: {title: {id: Momen kolom pada bidang y, en: The column's moment in the plane of y}, internal: true, unit: kN m, formula: Mx}
  H_x: {title: {id: Geser kolom arah x, en: The column's shear along x}, internal: true, unit: kN, formula: Vx}
  H_y: {title: {id: Geser kolom arah y, en: The column's shear along y}, internal: true, unit: kN, formula: V}
  M_added_<a>:
    title: {id: "Momen ditambah geser kali lengannya, arah <a>", en: "Moment plus the shear times its arm, along <a>"}
    internal: true
    unit: kN m
    cases: [{when: H_<a> == 0, formula: abs(M_top_<a>)}, {formula: abs(M_top_<a>) + abs(H_<a>) * (h + pedestal_height)}]
  M_base_<a>:
    title: {id: Momen kolom di dasar fondasi yang menekan sisi +<a>, en: "The column's moment at the base, which presses the +<a> side"}
    symbol: M_{b<a>}
    unit: kN m
    note: Tables differ in the sign of a shear, so only the reactions of an export may offset the moment with it.
    cases:
      - {when: not carries_<a> or M_added_<a> == 0, formula: 0}
      - {when: signed, formula: M_top_<a> + H_<a> * (h + pedestal_height)}
      - {when: not lopsided_<a>, formula: M_added_<a>}
      - {when: M_top_<a> == 0, formula: direction_<a> * sign(H_<a>) * M_added_<a>}
      - {formula: direction_<a> * sign(M_top_<a>) * M_added_<a>}

requires:
  inside_<a>:
    that: column_<a> - size_<a> / 2 >= low_<a> - 1 mm and column_<a> + size_<a> / 2 <= high_<a> + 1 mm
    input: column_<a>
    message: {id: Kolom keluar dari tepi fondasi pada arah <a>., en: The column reaches past the foundation's edge along <a>.}
    remedy:
      id: Periksa ukuran dan satuannya. Letak kolom diukur dari pusat fondasi.
      en: Check the sizes and their units. The column's position is measured from the foundation's centre.
  plate:
    that: size_x <= plate.b <= Bx and size_y <= plate.h <= By
    input: plate_size
    message:
      id: Pelat dasar lebih kecil daripada kolomnya, atau lebih besar daripada fondasi.
      en: The base plate is smaller than its column, or larger than the foundation.
    remedy:
      id: Tulis ukuran searah sayap lebih dahulu. Hapus plate_size bila pelat berdiri di atas pedestal.
      en: Write the size along the flanges first. Leave plate_size out if the plate stands on a pedestal.
