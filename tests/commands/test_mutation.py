PACK = "format: 1\nstandard: timber\nedition: 1\nname: Timber\n"
RULES = """
kind: joist
basis: recalled
define: {title: Joist}
inputs:
  x: {title: A number}
  wood: {title: Species, choices: [teak, pine]}
values:
  f: {title: Strength, table: {keys: [wood], rows: [[teak, 40], [pine, 25]]}}
  k: {title: Size factor, cases: [{when: x > 7, formula: 0.8}, {formula: 1}]}
checks:
  bending: {title: Bending, clause: 1, demand: x, limit: 0.6 * k * f}
examples:
  - {source: 0.6 x 40, given: {x: 1, wood: teak}, expect: {bending.limit: 24}}
  - {source: 0.6 x 0.8 x 40, given: {x: 9, wood: teak}, expect: {bending.limit: 19.2}}
"""
CLOSER = "  - {source: 0.6 x 0.8 x 25, given: {x: 7.1, wood: pine}, expect: {bending.limit: 12}}\n"


def test_it_lists_the_constants_that_no_example_holds(cli, write):
    folder = write({"timber/pack.yaml": PACK, "timber/joist.yaml": RULES}) / "timber"
    run = cli("rules", "test", folder, "--mutate")
    loose = [line for line in run.out.splitlines() if line.startswith("No example notices")]
    assert [line.split(": ", 1)[1] for line in loose] == ["f, 25 [pine; 1]", "k, 7 (when: x > 7)"]
    assert (run.status, "notice 4 of 6" in run.out) == (0, True)
    write({"timber/joist.yaml": RULES + CLOSER})
    assert "notice 6 of 6" in cli("rules", "test", folder, "--mutate").out


def test_a_closer_agreement_notices_a_constant_with_a_small_effect(cli, write):
    rules = RULES.replace("0.6 * k * f}", "0.6 * k * f + 0.2}").replace("24}", "24.2}").replace("19.2}", "19.4}")
    folder = write({"timber/pack.yaml": PACK, "timber/joist.yaml": rules}) / "timber"
    assert "bending, 0.2" in cli("rules", "test", folder, "--mutate").out
    write({"timber/joist.yaml": rules.replace("{source: 0.6 x 40,", "{source: 0.6 x 40, within: 0.01%,")})
    assert "bending, 0.2" not in cli("rules", "test", folder, "--mutate").out


def test_a_constant_in_known_true_counts_once(cli, write):
    rules = RULES.replace("when: x > 7", "when: known_true(x > 7)") + CLOSER
    folder = write({"timber/pack.yaml": PACK, "timber/joist.yaml": rules}) / "timber"
    assert "notice 6 of 6" in cli("rules", "test", folder, "--mutate").out


def test_a_number_that_names_a_side_has_its_sign_changed(cli, write):
    side = "  z: {title: Side, of: {s: 1}, cases: [{when: s > 0, formula: x}, {formula: 0}]}\nchecks:"
    rules = RULES.replace("checks:", side).replace("demand: x,", "demand: z(1) - z(-1),")
    folder = write({"timber/pack.yaml": PACK, "timber/joist.yaml": rules}) / "timber"
    assert cli("rules", "test", folder, "--mutate").out.count("bending, 1 (demand") == 2
    write({"timber/joist.yaml": rules.replace("bending.limit: 24", "bending.limit: 24, bending.demand: 1")})
    assert "bending, 1 (demand" not in cli("rules", "test", folder, "--mutate").out


def test_an_inherited_example_that_comes_through_a_changed_rule_holds_its_constant(cli, write):
    office = "format: 1\nstandard: timber\nedition: office\nextends: 1\n"
    changed = "kind: joist\nreplace: {values: {k: {cases: [{when: x > 8.5, formula: 0.8}, {formula: 1}]}}}\n"
    files = {"timber/pack.yaml": PACK, "timber/joist.yaml": RULES, "office/pack.yaml": office, "office/k.yaml": changed}
    folder = write(files)
    assert "notice 3 of 3" in cli("rules", "test", folder / "office", "--rules", folder / "timber", "--mutate").out


def test_a_file_that_does_not_exist_is_not_a_perfect_score(cli, write):
    folder = write({"timber/pack.yaml": PACK, "timber/joist.yaml": RULES}) / "timber"
    run = cli("rules", "test", folder, "--file", "jiost", "--mutate")
    assert (run.status, run.out, '"jiost"' in run.err) == (2, "", True)
    assert "2 examples agree" in cli("rules", "test", folder, "--file", "timber\\joist").out
