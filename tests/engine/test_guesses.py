"""Open defaults are tried, and ask where they decide a status. The expected figures are model-computed."""

from pathlib import Path

import pytest

import checker
from checker.files.yamlfile import read_yaml
from checker.rulebook.entries import build_datum
from checker.rulebook.packs import Library
from checker.rulebook.written import Draft

PACK = "format: 1\nstandard: timber\nedition: 1\nname: Timber\ntitle: Timber\n"
RULES = """
kind: joist
basis: recalled
define: {title: Joist}
inputs:
  L: {title: Length, unit: m}
  load: {title: Load}
  own: {title: From an own table, type: boolean, otherwise: false}
  deck: {title: Deck, type: link, kind: deck, implied: true}
  Lb:
    title: Unbraced length
    unit: m
    default: L
    open: {ask: How far apart are the braces?, best: L / 4, convention: own}
  wet: {title: Wet, type: boolean, default: false, open: {ask: Is it wet?, worst: true}}
  notched: {title: Notched, type: boolean, default: false, open: {ask: Is it notched?, worst: true}}
  seat: {title: Seat, unit: mm, default: 100 mm, open: {ask: How long is the seat?, either: [50 mm, 200 mm]}}
values:
  damp: {title: Damp, cases: [{when: wet, formula: 0.8}, {formula: 1}]}
  cut: {title: Cut, cases: [{when: notched, formula: 0.8}, {formula: 1}]}
checks:
  buckling: {title: Buckling, clause: 1, demand: Lb, limit: 4 m, unit: m}
  bending: {title: Bending, clause: 2, demand: load * deck.use, limit: 100 * damp * cut}
  rot: {title: Rot, clause: 3, only_for: wet, require: L < 10 m}
  bearing: {title: Bearing, clause: 4, applies: L < 1 m, demand: seat, limit: L / 5, unit: mm}
  sag: {title: Sag, clause: 5, advisory: true, demand: Lb, limit: 3 m, unit: m}
"""
DECK = """
kind: deck
define: {title: Deck, role: context}
inputs:
  use: {title: Use, default: 1, open: {ask: What is the deck used for?, worst: 1.5}}
"""


@pytest.fixture
def read(write):
    def read_joists(*rows, use=1, rules=RULES):
        folder = write({"timber/pack.yaml": PACK, "timber/joist.yaml": rules, "timber/deck.yaml": DECK})
        joists = [{"id": f"J{number}", "L": "3 m", "load": 10} | row for number, row in enumerate(rows, 1)]
        elements = {"joist": joists, "deck": [{"id": "F"} | ({"use": use} if use else {})]}
        return checker.read({"format": 1, "codes": {"timber": 1}, "elements": elements}, rules=folder / "timber")

    return read_joists


def asked(result):
    return {each["input"]: each["elements"] for each in result.questions}


def row(result, check, element="J1"):
    return result.log.set_index(["element", "check"]).loc[element, check]


def test_a_status_that_holds_throughout_stands(read):
    result = checker.audit(read({}, use=None))
    assert (result.verdict, result.questions) == ("complies", [])
    result = checker.audit(read({"L": "17 m", "wet": False}))
    assert (result.verdict, result.questions) == ("fails", [])


def test_a_failure_that_rests_on_a_guess_is_one_question_with_its_turning_value(read):
    result = checker.audit(read({"L": "6 m"}, {"L": "8 m"}, {"L": "8 m", "Lb": "2 m"}))
    assert result.verdict == "incomplete"
    assert list(row(result, "buckling")[["status", "demand", "limit", "ratio"]]) == ["missing_data", 6, 4, 1.5]
    (question,) = result.questions
    assert (question["input"], question["elements"], question["changes_status"]) == ("Lb", ["J1", "J2"], True)
    assert 3.95 <= question["turns_at"]["value"] <= 4
    assert "J2, Buckling: assuming 8 m, it fails at 2.00; with 2 m, it passes at 0.50" in question["text"]
    assert "Lb: ... m" in question["answer"]


def test_a_convention_keeps_its_status_and_still_asks(read):
    result = checker.audit(read({"L": "6 m", "own": True}, {"L": "6 m"}))
    assert [row(result, "buckling", name)["status"] for name in ("J1", "J2")] == ["fail", "missing_data"]
    assert [(each["elements"], each["changes_status"]) for each in result.questions] == [
        (["J2"], True),
        (["J1"], False),
    ]


@pytest.mark.parametrize(
    ("inputs", "wanted"),
    [
        ({"load": 63}, {}),
        ({"load": 70}, {"wet", "notched"}),
        ({"load": 70, "wet": False}, {}),
        ({"load": 90, "notched": False}, {"wet"}),
    ],
)
def test_guesses_are_tried_together(read, inputs, wanted):
    assert asked(checker.audit(read(inputs))).keys() == set(wanted)


def test_a_guess_that_keeps_a_check_off_the_list_is_tried(read):
    assert "rot" not in set(checker.audit(read({})).log["check"])
    result = checker.audit(read({"L": "12 m", "Lb": "1 m"}))
    assert (row(result, "rot")["status"], asked(result)) == ("missing_data", {"wet": ["J1"]})


@pytest.mark.parametrize(("length", "status"), [("900", "missing_data"), ("300", "missing_data"), ("200", "fail")])
def test_either_values_are_tried_on_passes_and_on_failures(read, length, status):
    assert row(checker.audit(read({"L": f"{length} mm"})), "bearing")["status"] == status


def test_a_linked_element_is_asked_for_its_own_guess(read):
    (question,) = checker.audit(read({"load": 80, "wet": False, "notched": False}, {}, use=None)).questions
    assert (question["kind"], question["input"], question["elements"]) == ("deck", "use", ["J1"])
    assert "as assumed, it passes at 0.80; otherwise it fails at 1.20" in question["text"]


def test_guesses_that_decide_only_together_each_give_their_own_ratio(read):
    questions = checker.audit(
        read({"load": 70}, rules=RULES.replace("notched, formula: 0.8", "notched, formula: 0.75"))
    ).questions
    said = {each["input"]: each["text"] for each in questions}
    together = "; if other assumed values change too, it fails at 1.17"
    assert f'with "yes", it passes at 0.88{together}' in said["wet"]
    assert f'with "yes", it passes at 0.93{together}' in said["notched"]


def test_an_input_with_no_default_is_asked_first(read):
    result = checker.audit(read({"L": "6 m"}, {"load": None}))
    assert list(asked(result).items()) == [("load", ["J2"]), ("Lb", ["J1"])]


def test_an_answer_settles_the_question_in_a_variant(read):
    design = read({"L": "6 m"}, {"L": "8 m"})
    checker.audit(design)
    assert asked(checker.audit(design := design.with_inputs({"J2": {"Lb": "2 m"}}))) == {"Lb": ["J1"]}
    assert checker.audit(design.with_inputs({"J1": {"Lb": "4 m"}})).verdict == "complies"
    assert checker.audit(design.with_inputs({"J1": {"Lb": "5 m"}})).verdict == "fails"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("best: L / 4", "best: 4 kN", "kN"),
        ("best: L / 4, ", "", "no other value"),
        ("best: L / 4", "best: 2 * Lb", "Lb > Lb"),
        ("best: L / 4", "best: L, input: deck.size", "size"),
        ("otherwise: false}", "otherwise: false, settled: {as: derived}}", "constant"),
        ("otherwise: false}", "otherwise: false, settled: {as: method}}", "why"),
    ],
)
def test_a_faulty_range_is_refused_at_its_line(read, old, new, said):
    with pytest.raises(checker.InputError, match=f"(?s)joist.yaml, line .*{said}"):
        read({}, rules=RULES.replace(old, new))


def test_a_shipped_default_must_say_what_it_is_worth(write):
    entry = read_yaml(write({"span.yaml": "title: Span\ndefault: 1"}) / "span.yaml", "span.yaml")
    draft = Draft(entry, entry.start, Library().pack("sni-1729", "2020"), "")
    with pytest.raises(checker.InputError, match="neither"):
        build_datum("span", draft, "element")


def test_a_large_table_asks_what_a_small_one_does(monkeypatch):
    members = [{"id": f"K{n}", "section": "H 200x200x8x12", "material": "BJ 37", "L": "4 m"} for n in range(6)]
    forces = [
        {"id": f"K{n}", "combination": name, "P": f"{-share * 190 * (n + 1)} kN", "My": "5 kN m"}
        for n in range(6)
        for name, share in (("U1", 0.5), ("U2", 1), ("U3", 0.2))
    ]
    project = {"codes": {"sni-1729": 2020}, "elements": {"steel_member": members}, "forces": forces}
    whole = checker.audit(project).questions
    monkeypatch.setattr("checker.evaluator.trials.LARGE_TABLE", 1)
    assert whole and checker.audit(project).questions == whole


def test_a_trial_that_borrows_finds_what_one_that_starts_anew_does(monkeypatch):
    project = Path(__file__).parents[2] / "examples/whole-chain"
    borrowing, anew = checker.audit(project), []

    def design_in(trials, trial):
        anew.append(trial)
        return trials.preparation.again(trial)[0]

    monkeypatch.setattr("checker.evaluator.trials.Trials._design_in", design_in)
    monkeypatch.setattr("checker.evaluator.trials.changes", lambda *_: None)
    monkeypatch.setattr("checker.evaluator.memory.Memory._borrowed", lambda *_: None)
    fresh = checker.audit(project)
    assert len(anew) > 1
    assert fresh.log.equals(borrowing.log)
    assert fresh.questions == borrowing.questions
