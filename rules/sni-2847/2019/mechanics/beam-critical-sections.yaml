# The forces at the sections that govern a beam between its stations.
# `spot` is zone-end, where the end zones stop, or peak, where the shear is zero.
kind: concrete_beam
basis: standard-text
each: {f: {top: atas, bottom: bawah}}

values:
  zone_end: {title: {id: Stasiun ujung daerah tumpuan, en: Station at which the end zone stops}, unit: m, formula: (L - ln) / 2 + support_zone}
  peak_zone:
    title: {id: Daerah geser nol, en: Zone of no shear}
    choices: [support, midspan, left, right]
    cases: [{when: zone_end <= zero_shear <= L - zone_end, formula: "'midspan'"}, {formula: end_near(zero_shear)}]
  M_zone_end_<f>:
    title: {id: Momen di ujung daerah tumpuan (<f>), en: Moment on the <f> bars where the end zones stop}
    symbol: M_u
    unit: kN m
    formula: max(M_between('<f>', zone_end), M_between('<f>', L - zone_end))
  M_zone_end:
    title: {id: Momen pada tulangan suatu daerah di ujung daerah tumpuan, en: Moment on the bars of a zone where an end zone stops}
    internal: true
    symbol: M_u
    of: {face: text, place: text}
    unit: kN m
    cases:
      - {when: "place in ('support', 'midspan') and face == 'top'", formula: M_zone_end_top}
      - {when: "place in ('support', 'midspan')", formula: M_zone_end_bottom}
      - {when: place == first_place, formula: "M_between(face, zone_end)"}
      - {formula: "M_between(face, L - zone_end)"}
  M_peak: {title: {id: Momen positif pada geser nol, en: Sagging moment at no shear}, symbol: M_u, unit: kN m, formula: "M_between('bottom', zero_shear)"}
  V_zone_end:
    title: {id: Geser di ujung daerah tumpuan, en: Shear where the end zones stop}
    symbol: V_u
    unit: kN
    formula: max(V_between(zone_end), V_between(L - zone_end))
  T_spot:
    title: {id: Torsi pada penampang itu, en: Torque at that section}
    symbol: T
    of: {spot: text}
    unit: kN m
    cases: [{when: spot == 'peak', formula: T_between(zero_shear)}, {formula: "max(T_between(zone_end), T_between(L - zone_end))"}]
  M_spot:
    title: &M_spot {id: Momen yang menarik satu muka di sana, en: Moment that stretches a face there}
    internal: true
    symbol: M_u
    of: {spot: text, face: text}
    unit: kN m
    cases:
      - {when: spot == 'peak', formula: "M_between(face, zero_shear)"}
      - {formula: "M_zone_end(face, 'support')"}
  M_spot_in:
    title: *M_spot
    internal: true
    symbol: M_u
    of: {spot: text, face: text, place: text}
    unit: kN m
    cases:
      - {when: "spot == 'peak' or place in ('support', 'midspan')", formula: "M_spot(spot, face)"}
      - {formula: "M_zone_end(face, place)"}
  V_spot:
    title: {id: Geser di sana, en: Shear there}
    internal: true
    symbol: V_u
    of: {spot: text}
    unit: kN
    cases: [{when: spot == 'peak', formula: V_between(zero_shear)}, {formula: V_zone_end}]
  twisted_between:
    title: {id: Torsi harus diperhitungkan di antara stasiun, en: Torsion must be designed for between the stations}
    internal: true
    of: {spot: text}
    type: boolean
    formula: by_stations and any_force(given(T) and twisted) and any_force(twisted_spot(spot))
  ties_change: {title: {id: Sengkang berubah di antara tumpuan, en: The stirrups change between the supports}, type: boolean, formula: by_stations and ties_vary and zone_end < L / 2, internal: true}

  reached_midspan:
    title: {id: Gaya diketahui di daerah lapangan, en: The forces are known in the middle zone}
    internal: true
    type: boolean
    formula: any_force(row_zone in ('midspan', 'either') or in_a_gap(zone_end))
  reached_support:
    title: {id: Gaya diketahui di daerah tumpuan, en: The forces are known in the end zones}
    internal: true
    type: boolean
    cases:
      - {when: ends_differ, formula: "any_force(reaches('left')) and any_force(reaches('right'))"}
      - {formula: "any_force(row_zone in ('support', 'either') or in_a_gap(zone_end))"}
  reaches:
    title: {id: Baris gaya ini mengenai satu tumpuan, en: This force row meets one support}
    internal: true
    of: {place: text}
    type: boolean
    note: A row that names neither end is tried at both.
    formula: row_zone != 'midspan' and (row_end == place or not given(station) and not known_true(zone in ('left', 'right')))
  zones_differ:
    title: {id: Kedua daerah diberi tulangan sendiri, en: Each zone is given its own steel}
    internal: true
    type: boolean
    formula: >
      ends_differ or ties_vary and given(thickest_tie)
      or bars_vary and (reinforced('top', 'support') or reinforced('bottom', 'support'))
      and (reinforced('top', 'midspan') or reinforced('bottom', 'midspan'))
