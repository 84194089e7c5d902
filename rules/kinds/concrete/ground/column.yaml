kind: concrete_column

replace:
  inputs:
    exposure: {in_remarks: {words: [bored pile, bor pile, borpile, tiang bor, strauss, sumuran]}}
  values:
    may_lie_on_ground:
      note: A column or a pedestal stands in forms, but a bored pile is often checked as a column.
      formula: id_has_word('pile', 'bored', 'boredpile', 'borpile', 'bp', 'tiang', 'strauss', 'sumuran', 'caisson')

examples:
  - source: A column stands in forms, even at the base
    origin: scenario
    codes: &codes {sni-2847: 2019}
    like: &column {section: D600, cover: 50 mm, bars: 10D19, ties: D10-100}
    given: {id: S1, z1: -2 m, z2: 0 m}
    expect: {harshest_exposure: exposed, cover.status: pass, cover.asks: ""}
  - {source: A bored pile by its name, origin: scenario, codes: *codes, like: *column, given: {id: BP1}, expect: {harshest_exposure: earth, cover.asks: exposure}}
