kind: concrete_slab

replace:
  inputs:
    exposure: {in_remarks: {words: [di atas tanah, diatas tanah, on ground, on grade]}}
  values:
    may_lie_on_ground:
      formula: >
        known_true(beam.may_lie_on_ground)
        or id_has_word('base', 'basement', 'semibasement', 'besmen', 'dasar', 'ground', 'tanah', 'sog', 'raft', 'rakit', 'pit', 'gwt')

examples:
  - source: A floor slab is not asked about
    origin: scenario
    codes: &codes {sni-2847: 2019}
    like: &slab {h: 200 mm, cover: 40 mm, top: D13-150, bottom: D13-150}
    given: {id: S1}
    expect: {cover.status: pass, cover.asks: ""}
  - {source: A basement's floor, origin: scenario, codes: *codes, like: *slab, given: {id: Pelat basement}, expect: {may_lie_on_ground: true, cover.status: pass, cover.asks: exposure}}
  - source: A slab between ground beams
    origin: scenario
    codes: *codes
    like: *slab
    given: {beam: TB1}
    with: {concrete_beam: [{id: TB1, section: 300x500}]}
    expect: {cover.asks: exposure}
