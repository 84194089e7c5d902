# What the data shows of a member's frame, where nobody says whether it sways.
kind: steel_member
internal: true
each: {a: [x, y]}

values:
  braced_building:
    title: {id: Bangunan ditahan bresing atau dinding pada kedua arah, en: Braces or walls hold the building both ways}
    type: boolean
    formula: building.family_x in ('dual', 'other') and building.family_y in ('dual', 'other') and building.steel_frame != 'none'
  at_an_end:
    title: {id: Baris ini dapat berada di ujung batang, en: The row may be at an end of the member}
    type: boolean
    formula: not given(station) or piece or known_true(station_outermost)
  station_outermost:
    title: {id: Stasiun pertama atau terakhir, en: The first or the last station}
    type: boolean
    formula: station <= min_over_forces(station) or station >= max_over_forces(station)
  end_moment_<a>:
    title: {id: Ujung batang memikul momen terhadap <a>, en: An end of the member carries a moment about <a>}
    note: A pinned member has no part in resisting sway. A tenth of the yield moment is taken for none.
    type: boolean
    formula: any_force(given(M<a>) and abs(M<a>) > 0.1 * Fy * S<a> and at_an_end)
  may_sway_<a>:
    title: {id: Batang dapat termasuk rangka yang bergoyang pada lentur sumbu <a>, en: The member may belong to a frame that sways in bending about <a>}
    type: boolean
    formula: >
      not given(sway_<a>) and not known_true(braced_building) and known_true(framing_shape)
      and (exported or any_force(given(P) and P < 0)) and known_true(end_moment_<a>)
  framing_shape:
    title: {id: Bentuk yang dipakai pada rangka momen, en: A shape that moment frames are made of}
    type: boolean
    formula: shape in ('I', 'box', 'pipe', 'channel')
  sway_column_<a>:
    title: {id: Batang dapat berupa kolom rangka bergoyang, en: The member may be a column of a frame that sways}
    type: boolean
    formula: >
      may_sway_<a> and not known_true(direct_analysis) and (not given(upright) or upright)
      and not (given(seismic_role) and seismic_role in ('beam', 'brace', 'link'))
  sway_shown_<a>:
    title: {id: Masukan menunjukkan goyangan pada lentur sumbu <a>, en: The inputs show sway in bending about <a>}
    type: boolean
    cases:
      - {when: given(sway_<a>), formula: sway_<a>}
      - formula: given(Mlt<a>) and Mlt<a> != 0 or known_true(cantilever) or any_given(K<a>, Lc<a>, Kxy, Lc) and K<a> > 1
  order_stated:
    title: {id: Orde analisis dinyatakan, en: The order of the analysis is stated}
    type: boolean
    formula: any_given(second_order, building.p_delta_included, model_p_delta) or known_true(model_amplified)
  B2_plausible_<a>:
    title: {id: Pengali goyangan terbesar yang lazim, en: Greatest usual sway multiplier}
    note: It is about that of a storey with a stability coefficient of 0.10, under factored loads.
    cases:
      - {when: may_sway_<a> or sway_shown_<a>, formula: 1.15}
      - {formula: 1}
  K_implied_<a>:
    title: {id: K terkecil menurut masukan lain, en: Least K that the other inputs allow}
    cases:
      - {when: given(GA<a>) and given(GB<a>) and known_true(sway_<a>), formula: "K_sway(GA<a>, GB<a>)"}
      - {when: known_true(cantilever) and not exported, formula: 2}
      - {formula: 0}
  K1<a>:
    title: {id: Faktor panjang efektif tanpa goyangan sumbu <a>, en: Effective length factor without sway about <a>}
    note: A factor above 1 comes from sway, which has its own multiplier, unless the frame is said not to sway.
    symbol: K_1
    internal: false
    cases:
      - {when: given(sway_<a>) and not sway_<a> and not known_true(cantilever), formula: K<a>}
      - {when: K_described_<a> and braced_beyond_<a>, formula: "min(K<a>, braced_share_<a>)"}
      - {when: K_described_<a>, formula: "min(K<a>, 1)"}
      - {formula: braced_share_<a>}
  braced_beyond_<a>:
    title: {id: Penahan terhadap sumbu <a> berada di luar ujung batang, en: The braces about <a> stand beyond the member's ends}
    type: boolean
    formula: any_given(model_L<a>, model_L<a>_most) and braced_share_<a> > 1
  K_described_<a>:
    title: {id: Masukan menentukan K sumbu <a>, en: The inputs decide K about <a>}
    type: boolean
    formula: any_given(K<a>, Lc<a>, Kxy, Lc, GA<a>, GB<a>) or known_true(cantilever)

  ends_give_Cm_<a>:
    title: {id: Stasiun menunjukkan diagram momen lurus, en: The stations show a straight moment diagram}
    note: The ratio of the end moments holds only where no load and no brace stands between the ends.
    type: boolean
    formula: >
      order_stated and given(station) and given(M<a>) and not envelope and not piece and not any_given(K<a>, Lc<a>, Kxy, Lc)
      and abs(braced_share_<a> - 1) <= 0.02 and M<a>_ends > 0 and gap_between(0, L) <= 0.55 * L
      and max_between(abs(M<a> - M<a>_chord), 0, L) <= 0.02 * M<a>_ends
  M<a>_chord:
    title: {id: Momen pada garis lurus antara kedua ujung, en: Moment on the straight line between the ends}
    unit: kN m
    formula: interpolate(station, station_after(0), at_station(M<a>, 0), station_before(L), at_station(M<a>, L))
  M<a>_ends:
    title: {id: Momen ujung terbesar, en: Greater end moment}
    unit: kN m
    formula: max(abs(at_station(M<a>, 0)), abs(at_station(M<a>, L)))
  M1_M2_<a>:
    title: {id: Rasio momen ujung dari stasiun, en: Ratio of the end moments from the stations}
    note: Positive in reverse curvature.
    symbol: M_1/M_2
    internal: false
    formula: -at_station(M<a>, 0) * at_station(M<a>, L) / M<a>_ends**2

examples:
  - origin: computed
    source: Model-computed; at K = 1.5 about y, 700 kN is above 0.9 × 116 × 6353 mm²
    codes: &codes {sni-1729: 2020}
    given: {section: H 200x200x8x12, material: BJ 37, L: 4 m, P: -700 kN, My: 4 kN m}
    expect: {compression.status: pass, compression.asks: Ky, B2_plausible_x: 1, B2_plausible_y: 1.15}
  - origin: computed
    source: The direct analysis method takes K = 1
    codes: *codes
    given: {direct_analysis: true, section: H 200x200x8x12, material: BJ 37, L: 4 m, P: -700 kN, My: 4 kN m}
    expect: {compression.asks: "", Ky: 1}
  - origin: scenario
    source: So does a braced building
    codes: *codes
    given: {section: H 200x200x8x12, material: BJ 37, L: 4 m, P: -700 kN, My: 4 kN m}
    with: {building: [{id: main, system: steel SCBF}]}
    expect: {may_sway_y: false}
  - origin: computed
    source: An ordinary column
    codes: *codes
    given: {section: H 200x200x8x12, material: BJ 37, L: 4 m, P: -300 kN, Mx: 40 kN m, My: 5 kN m, V: 20 kN}
    expect: {compression.asks: "", interaction.asks: "", flexure-major.asks: "", flexure-minor.asks: "", Kx: 1}
  - origin: scenario
    source: A simple span has no end moments
    given: {exported: true, section: WF 400x200x8x13, material: BJ 37, L: 6 m, sway_y: true}
    forces: [{station: 0 m, Mx: 0}, {station: 3 m, Mx: 100 kN m}, {station: 6 m, Mx: 0}]
    expect: {may_sway_x: false, sway_shown_y: true}
  - origin: computed
    source: Model-computed, 0.6 − 0.4 × 20 / 40; a load between the ends leaves 1
    codes: *codes
    given: {second_order: false, L: 4 m}
    forces:
      [{station: 0 m, Mx: 40 kN m, My: 1 kN m}, {station: 2 m, Mx: 10 kN m, My: 3 kN m}, {station: 4 m, Mx: -20 kN m, My: 1 kN m}]
    expect: {Cmx: 0.4, Cmy: 1}
  - origin: computed
    source: Model-computed, single curvature
    given: {L: 4 m}
    forces: [{station: 0 m, My: 2 kN m}, {station: 4 m, My: 1 kN m}]
    expect: {M1_M2_y: -0.5}
  - {origin: computed, source: Braced, given: {Kx: 2, Ky: 2, sway_x: false, sway_y: false}, expect: {K1x: 2, K1y: 2}}
  - {origin: computed, source: Perhaps swaying, given: {Kx: 2, Ky: 0.8}, expect: {K1x: 1, K1y: 0.8}}
  - {origin: computed, source: "Model-computed: braces 4.2 m apart on a member of 4 m", given: {L: 4 m, Kx: 2, Ky: 2, model_Lx: 4.2 m, model_Ly: 3 m}, expect: {K1x: 1.05, K1y: 1}}
  - {origin: computed, source: Nothing stated, given: {L: 4 m}, expect: {K1x: 1, K1y: 1}}
  - origin: computed
    source: A factor of 1 beside the stiffness ratios of a frame that sways, and beside a free end
    codes: *codes
    given: {section: H 300x300x10x15, material: BJ 37, L: 4 m, Kx: 1, GAx: 10, GBx: 10, sway_x: true, Ky: 1, cantilever: true, P: -2000 kN}
    expect: {compression.asks: "Kx, Ky", K_implied_x: 3.0, K_implied_y: 2, Kx: 1, Ky: 1}
  - {origin: computed, source: Nothing to contradict, given: {L: 4 m}, expect: {K_implied_x: 0, K_implied_y: 0}}
