# The shear of a beam whose ends yield.
kind: concrete_beam
basis: standard-text

values:
  Vg:
    title: {id: Geser gravitasi terfaktor di muka joint, en: Factored gravity shear at the face of the joint}
    clause: 18.6.5.1
    unit: kN
    cases:
      - when: given(Vg) and gravity_shear_shows and stated(Vg) < heaviest_reaction / 2
        not_covered:
          id: "Vg yang kurang dari setengah geser gravitasi pada tabel gaya: periksa nilai dan satuannya"
          en: "a Vg below half of the gravity shear among the forces: check it and its unit"
      - {when: given(Vg) or not gravity_shear_shows, formula: stated(Vg)}
      - {when: seismic_loads_show, formula: heaviest_reaction}
      - formula: heaviest_reaction
        assume:
          id: geser gravitasi diambil dari kombinasi terberat pada tabel gaya (berikan Vg)
          en: the gravity shear is that of the heaviest combination among the forces (give Vg)
        open:
          ask:
            id: "Berapa geser gravitasi terfaktor di muka tumpuan pada kombinasi gempa?"
            en: "What is the factored gravity shear at the face of the support in the seismic combination?"
          either: [Vg_least, Vg_most, "clamp(V_sway, Vg_least, Vg_most)"]
  Vg_in:
    title: {id: Geser gravitasi pada satu daerah, en: Gravity shear in a zone}
    symbol: V_g
    of: {place: text}
    unit: kN
    cases:
      - {when: place != 'midspan', formula: Vg}
      - {when: given(Vg_midspan), formula: Vg_midspan}
      - formula: Vg_before_midspan
        assume:
          id: geser gravitasi tidak berkurang setelah muka tumpuan, atau stasiun terakhir di daerah tumpuan (berikan Vg_midspan)
          en: the gravity shear does not fall after the face, or after the last station in the end zone (give Vg_midspan)
        open:
          ask:
            id: Berapa geser gravitasi terfaktor di ujung daerah tumpuan?
            en: What is the factored gravity shear where the end zone stops?
          best: min(Vg_before_midspan, Vg * max(1 - 2 * support_zone / ln, 0))
          input: Vg_midspan
  Vg_before_midspan:
    title: {id: Geser gravitasi terakhir yang diketahui sebelum daerah lapangan, en: The last known gravity shear before the middle zone}
    internal: true
    unit: kN
    cases: [{when: given(Vg), formula: Vg}, {formula: "min(max_over_forces(simple_shear_midspan), Vg)"}]
  V_sway:
    title: {id: Geser akibat momen ujung, en: Shear from the end moments}
    unit: kN
    cases:
      - {when: ductile, clause: 18.6.5.1, formula: (Mpr_hogging + Mpr_sagging) / ln}
      - {when: ends_differ, clause: 18.4.2.3, formula: "(Mn_of('top', hogging_end, fy) + Mn_of('bottom', other_end(hogging_end), fy)) / ln"}
      - {clause: 18.4.2.3, formula: (Mn_hogging + Mn_sagging) / ln}
  Ve_in:
    title: {id: Gaya geser desain, en: Design shear}
    symbol: V_e
    of: {place: text}
    unit: kN
    cases:
      - {when: not ductile and given(V_amplified), formula: "min(V_sway_in(place) + Vg_in(place), believed(V_amplified, V))"}
      - {formula: V_sway_in(place) + Vg_in(place)}
  Ve: {title: {id: Gaya geser desain di muka joint, en: Design shear at the joint}, unit: kN, formula: Ve_at(shear_end)}
  Ve_at:
    title: {id: Gaya geser desain di muka satu joint, en: Design shear at one joint}
    internal: true
    symbol: V_e
    of: {place: text}
    unit: kN
    formula: max(Ve_in(place), V_analysed(place))
  V_hinge:
    title: {id: Kekuatan geser perlu di daerah sendi plastis, en: Shear strength required in the hinge zone}
    clause: 18.6.5.2
    unit: kN
    note: It is the greatest shear, so a lighter combination does not decide whether the concrete counts.
    formula: Ve
  vc_hinge:
    title: {id: Tegangan geser beton di daerah sendi plastis, en: Shear stress of the concrete in the hinge zone}
    symbol: v_c
    clause: 18.6.5.2
    unit: MPa
    formula: vc_hinge_at(shear_end, V_hinge)
  vc_hinge_at:
    title: {id: Tegangan geser beton di satu daerah sendi plastis, en: Shear stress of the concrete in one hinge zone}
    symbol: v_c
    clause: 18.6.5.2
    of: {place: text, V_u: kN}
    unit: MPa
    cases:
      - {when: ductile and V_sway_in(place) >= V_u / 2 and Nu_least_E < Ag * fc / 20, formula: 0}
      - {formula: vc_at(Nu_least_E)}
  phiVn_in:
    title: {id: Kekuatan geser desain pada satu daerah, en: Design shear strength in a zone}
    symbol: φV_n
    clause: 22.5.1.1
    of: {place: text, vc: MPa}
    unit: kN
    formula: phi_v * (vc * b + min(Av_s_in(place) * fyt, vs_most * b)) * d_in(place)
  sway_spacing:
    title: {id: Spasi maksimum sengkang untuk geser desain, en: Greatest spacing of the stirrups for the design shear}
    symbol: s_{max}
    clause: 9.7.6.2.2
    of: {place: text}
    unit: mm
    cases:
      - {when: place == shear_end, formula: "shear_spacing(Ve / phi_v - vc_hinge * b * d_in(place), b, d_in(place))"}
      - {when: place != 'midspan', formula: "shear_spacing(Ve_at(place) / phi_v - vc_hinge_at(place, Ve_at(place)) * b * d_in(place), b, d_in(place))"}
      - {formula: "shear_spacing(Ve_in(place) / phi_v - vc_at(Nu_least_E) * b * d_in(place), b, d_in(place))"}
  hinge_needs_stirrups:
    title: {id: Geser desain di satu tumpuan memerlukan sengkang, en: The design shear at a support needs stirrups}
    internal: true
    of: {place: text}
    type: boolean
    cases:
      - {when: place == shear_end, formula: "stirrups_for(Ve, vc_hinge * b * d_in(place))"}
      - {formula: "stirrups_for(Ve_at(place), vc_hinge_at(place, Ve_at(place)) * b * d_in(place))"}

checks:
  seismic.least-shear-steel:
    title: {id: Tulangan geser minimum untuk geser desain, en: Least shear reinforcement for the design shear}
    clause: 9.6.3.3
    topic: seismic
    only_for: ductile or frame == 'IMF'
    applies: hinge_needs_stirrups(left_place) or ends_differ and hinge_needs_stirrups('right')
    demand: vs_least * b / fyt
    limit: Av_s_least
    unit: mm2/m
  seismic.shear:
    title: {id: Geser dari kekuatan momen di daerah tumpuan, en: Shear from the flexural strengths near the ends}
    clause: 18.6.5.1
    topic: seismic
    only_for: ductile or frame == 'IMF'
    demand: Ve
    limit: phiVn_in(shear_end, vc_hinge)
    unit: kN
    governed_by: V_sway
  seismic.shear-midspan:
    title: {id: Geser dari kekuatan momen di daerah lapangan, en: Shear from the flexural strengths in the middle}
    clause: 18.6.5.1
    topic: seismic
    only_for: (ductile or frame == 'IMF') and ties_vary
    demand: Ve_in('midspan')
    limit: phiVn_in('midspan', vc_at(Nu_least_E))
    unit: kN
    governed_by: V_sway
  seismic.shear-spacing:
    title: {id: Spasi sengkang untuk geser dari kekuatan momen, en: Spacing of the ties for the shear from the flexural strengths}
    clause: 9.7.6.2.2
    topic: seismic
    only_for: ductile or frame == 'IMF'
    demand: tie_spacing(sway_zone)
    limit: sway_spacing(sway_zone)
    unit: mm
