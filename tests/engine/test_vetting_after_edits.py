"""After an edit only what changed is vetted, and the answer is the one that vetting everything gives."""

import pytest

from checker import InputError
from checker.rulebook import book, cache, packs, vetting
from checker.rulebook.book import Rulebook
from checker.rulebook.packs import Library

SHIPPED = {
    "kinds/pack.yaml": "{format: 1, standard: kinds}",
    "kinds/wood.yaml": """
kind: wood
define: {title: Wood, role: part}
inputs: {b: {title: B, unit: mm}, h: {title: H, unit: mm}, grade: {title: G, choices: [a, b]}}
forces: {M: {title: M, unit: kN m}}""",
    "kinds/joist.yaml": "kind: joist\ndefine: {title: Joist, includes: [wood]}",
    "kinds/truss.yaml": "kind: truss\ndefine: {title: Truss, includes: [{kind: wood, as: top}]}",
    "kinds/nail.yaml": """
kind: nail
define: {title: Nail}
inputs: {joist: {title: J, type: link, kind: joist, group: nails}}""",
    "timber/pack.yaml": "{format: 1, standard: timber, edition: 1, name: Timber}",
    "timber/wood.yaml": """
kind: wood
basis: standard-text
values:
  k: {formula: 2}
  w: {formula: 5 * k}
  spare: {formula: 1}
  f: {of: {x: mm}, formula: x / b}
  known: {of: {x: mm}, type: boolean, formula: given(x)}
  t: {table: {keys: [grade], columns: {p: "1", q: mm}, rows: [[a, 1, 2], [b, 3, 4]]}}
  h: {unit: mm, formula: stated(h)}
topics: {damp: {title: Damp, when: true}}
checks: {c: {title: C, clause: 1, demand: k, limit: 3, topic: damp}}""",
    "timber/joist.yaml": """
kind: joist
basis: standard-text
values: {n: {formula: count(true for x in nails)}, r: {ratio_of: c}}""",
    "timber/nail.yaml": """
kind: nail
basis: standard-text
values:
  k: {formula: joist.w + joist.f(1 mm) + joist.t.p + joist.r}
  first: {type: boolean, formula: joist.grade == 'a' and joist.known(1 mm)}""",
    "timber/scope.yaml": "scope: {roof: {title: Roof, where: [{kind: joist, when: spare > 0}]}}",
    "../ours/pack.yaml": "{format: 1, standard: timber, edition: ours, extends: 1}",
}


@pytest.fixture
def check(write, tmp_path, monkeypatch):
    """The fault that a new process finds in a pack of one file. `whole` lists the kinds that it vetted throughout."""
    monkeypatch.setattr(packs, "RULES", write({f"rules/{name}": text for name, text in SHIPPED.items()}) / "rules")
    monkeypatch.setattr(cache, "_folders", lambda: [tmp_path / "kept"])
    vet = vetting.Vetter.vet
    monkeypatch.setattr(vetting.Vetter, "vet", lambda self, name: fault.whole.append(name) or vet(self, name))

    def fault(text, kind="wood", remember=True):
        write({"ours/edit.yaml": f"kind: {kind}\nbasis: recalled\n{text}"})
        monkeypatch.setattr(book, "_RECENT", cache.Recent(10))
        fault.whole = []
        try:
            Rulebook(Library([tmp_path / "ours"]), {"timber": "ours"}, remember=remember).vet("timber")
        except InputError as error:
            return str(error)
        return ""

    assert fault("") == ""
    assert sorted(fault.whole) == ["joist", "nail", "truss"]
    return fault


@pytest.mark.parametrize(
    "edit",
    [
        "replace: {values: {k: {formula: b / h}}}",
        "replace: {checks: {c: {limit: 4}}}",
        "inputs: {d: {title: D, unit: mm}}\nvalues: {e: {formula: d / b}}",
        "checks: {more: {title: More, clause: 2, demand: M, limit: 1 kN m, unit: kN m}}",
    ],
)
def test_an_edit_that_others_cannot_notice_is_vetted_alone(check, edit):
    assert (check(edit), check.whole) == ("", [])
    assert (check(""), check.whole) == ("", [])


@pytest.mark.parametrize(
    ("kind", "edit", "message"),
    [
        ("wood", "replace: {values: {k: {formula: b}}}", '"b" is a length'),
        ("wood", "replace: {values: {k: {formula: w}}}", "k > w > k"),
        ("wood", "replace: {values: {k: {formula: 1 +}}}", "1 +"),
        ("joist", "replace: {values: {k: {formula: sum(x.k for x in nails)}}}", "depend on each other"),
        ("joist", "replace: {values: {w: {formula: b, unit: mm}}}", "length"),
        ("joist", "replace: {values: {w: {formula: true, type: boolean}}}", '"joist.w"'),
        ("joist", "replace: {values: {k: {formula: M / 1 kN m}}}", "force row"),
        ("joist", "replace: {values: {f: {of: {x: kN}, formula: 1}}}", '"1 mm" is a length'),
        ("joist", "replace: {values: {t: {table: {columns: {q: mm}, rows: [[1]]}}}}", '"p"'),
        ("joist", "replace: {values: {h: {formula: b}}}", '"h" hides'),
        ("joist", "replace: {inputs: {grade: {choices: [b, c]}}}", '"a"'),
        ("joist", "replace: {inputs: {b: {unit: kN}}}", '"x / b"'),
        ("joist", "replace: {checks: {c: {applies: M > 0}}}", "force row"),
        ("joist", "replace: {values: {spare: {formula: M / 1 kN m}}}", "scope.yaml"),
        ("joist", "remove: {values: [spare]}", '"spare" is not'),
        ("joist", "remove: {values: [w]}", '"w" is not'),
        ("joist", "remove: {topics: [damp]}", '"damp"'),
        ("joist", "values: {b: {formula: 1 mm, unit: mm}}", '"b" hides'),
        ("joist", "inputs: {w: {title: W}}", '"w" hides'),
        ("joist", "inputs: {nails: {title: N}}", "nails"),
        ("joist", "forces: {x: {title: X}}", "force row"),
        ("joist", "checks: {d: {title: D, clause: 2, demand: b, limit: 1}}", '"b" is a length'),
        ("joist", "requires: {d: {that: k, input: b, message: No, remedy: No}}", '"k"'),
        ("truss", "replace: {values: {top_k: {formula: top_w}}}", "depend on each other"),
        ("nail", "replace: {inputs: {joist: {kind: truss}}}", "is not"),
    ],
)
def test_an_edit_is_refused_as_if_nothing_had_been_kept(check, kind, edit, message):
    assert message in check(edit, kind) == check(edit, kind, remember=False)


def test_a_kind_that_an_edit_reaches_is_watched_from_then_on(check, write):
    write({"rules/kinds/truss.yaml": SHIPPED["kinds/truss.yaml"] + "\ninputs: {d: {title: D}}"})
    edit = "inputs: {on: {title: On, type: link, kind: truss}}\nvalues: {e: {formula: on.d}}"
    assert (check(edit, "nail"), check.whole) == ("", [])
    write({"rules/kinds/truss.yaml": SHIPPED["kinds/truss.yaml"] + "\ninputs: {d: {title: D, unit: mm}}"})
    assert '"on.d" is a length' in check(edit, "nail")


def test_an_edit_of_another_kind_can_end_the_excuse_for_a_shared_name(check, write):
    own = "define: {title: Rafter, includes: [wood]}\nchecks: {c: {title: C, clause: 2, require: true}}"
    assert check(own, "rafter") == ""
    write({"ours/more.yaml": "kind: joist\nreplace: {checks: {c: {limit: 4}}}"})
    assert '"c"' in check(own, "rafter") == check(own, "rafter", remember=False)
