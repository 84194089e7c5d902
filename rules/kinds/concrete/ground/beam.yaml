kind: concrete_beam

inputs:
  model_above_ground: {title: {id: Tinggi di atas tumpuan model, en: Height above the model's supports}, unit: m, min: 0}

replace:
  inputs:
    exposure: {in_remarks: {words: [sloof, slof, tie beam, ground beam]}}
  values:
    may_lie_on_ground:
      note: A ground beam is often modelled on short pedestals.
      cases:
        - {when: given(model_above_ground), formula: model_above_ground <= 2 m}
        - formula: >
            known_true(max(z1, z2) <= 0)
            or id_has_word('s', 'sl', 'sf', 'sloof', 'slof', 'sloop', 'tb', 'tie', 'tiebeam', 'ground', 'base', 'basement', 'dasar', 'fondasi', 'pondasi')

examples:
  - source: A floor beam is not asked about
    origin: scenario
    codes: &codes {sni-2847: 2019}
    like: &beam {section: 300x500, cover: 40 mm, ties: D10-150, top: 3D16, bottom: 3D16}
    expect: {cover.status: pass, cover.asks: ""}
  - {source: A ground beam by its name, origin: scenario, codes: *codes, like: *beam, given: {id: Sloof 1}, expect: {may_lie_on_ground: true, cover.status: pass, cover.asks: exposure}}
  - {source: One with enough cover for earth, origin: scenario, codes: *codes, like: *beam, given: {id: TB1, cover: 75 mm}, expect: {cover.asks: ""}}
  - {source: One that is cast in forms, origin: scenario, codes: *codes, like: *beam, given: {id: TB1, exposure: exposed}, expect: {cover.status: pass, cover.asks: ""}}
  - {source: A beam at ground level, origin: scenario, codes: *codes, like: *beam, given: {z1: 0 m, z2: 0 m}, expect: {cover.asks: exposure}}
  - {source: A beam on pedestals, origin: scenario, codes: *codes, like: *beam, given: {model_above_ground: 2 m}, expect: {may_lie_on_ground: true, cover.asks: exposure}}
  - {source: The model comes before the name, origin: scenario, codes: *codes, like: *beam, given: {id: S2/B1, model_above_ground: 2.1 m}, expect: {cover.asks: ""}}
