"""What is kept between runs is never outdated, never unbounded, and never needed."""

import os
from concurrent.futures import ThreadPoolExecutor

import pytest

from checker import InputError
from checker.rulebook import book, cache, packs, vetting
from checker.rulebook.book import Rulebook
from checker.rulebook.packs import Library

SHIPPED = {
    "kinds/pack.yaml": "{format: 1, standard: kinds}",
    "kinds/wood.yaml": "kind: wood\ndefine: {title: Wood, role: part}\ninputs: {b: {title: Width, unit: mm}}",
    "kinds/joist.yaml": "kind: joist\ndefine: {title: Joist, includes: [wood]}",
    "kinds/post.yaml": "kind: post\ndefine: {title: Post}\ninputs: {h: {title: Height, unit: m}}",
    "kinds/nail.yaml": "kind: nail\ndefine: {title: Nail}\n"
    "inputs: {joist: {title: J, type: link, kind: joist, group: nails}}",
    "timber/pack.yaml": "{format: 1, standard: timber, edition: 1, name: Timber}",
    "timber/wood.yaml": "kind: wood\nbasis: standard-text\nvalues: {k: {clause: 1, formula: 2}}",
    "timber/joist.yaml": "kind: joist\nbasis: standard-text\n"
    "values: {n: {formula: count(true for x in nails)}, w: {formula: 5}}",
    "timber/post.yaml": "kind: post\nbasis: standard-text\nvalues: {k: {clause: 2, formula: 3}}",
    "timber/nail.yaml": "kind: nail\nbasis: standard-text\nvalues: {k: {clause: 3, formula: joist.w}}",
}
OURS = "{format: 1, standard: timber, edition: ours, extends: 1}"


@pytest.fixture
def rules(write, tmp_path, monkeypatch):
    """Vets every kind as a new process would, after writing the given files. `work` lists what was done anew."""
    monkeypatch.setattr(packs, "RULES", write({f"rules/{name}": text for name, text in SHIPPED.items()}) / "rules")
    monkeypatch.setattr(cache, "_folders", lambda: [tmp_path / "kept"])
    work = {"read": [], "built": [], "vetted": []}

    def spy(owner, name, step):
        real = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *given: work[step].append(given[1]) or real(*given))

    spy(packs.Pack, "_parse", "read")
    spy(book, "build_kind", "built")
    spy(vetting.Vetter, "vet", "vetted")

    def load(files=(), remember=True):
        write(dict(files))
        monkeypatch.setattr(book, "_RECENT", cache.Recent(10))
        for done in work.values():
            done.clear()
        own = list(tmp_path.glob("ours"))
        rulebook = Rulebook(Library(own), {"timber": "ours" if own else "1"}, remember=remember)
        return {name: rulebook.kind(name) for name in rulebook.kind_names}

    load.work = work
    load()
    return load


def outline(kinds):
    return {
        name: (
            list(kind.inputs),
            kind.groups,
            [
                (v.name, v.place, v.edition, v.clause, v.basis, v.body.cases[0].formula.text)
                for v in kind.values.values()
            ],
        )
        for name, kind in kinds.items()
    }


def ours(text, manifest=OURS):
    return {"ours/pack.yaml": manifest, "ours/change.yaml": text}


def test_a_users_pack_reuses_what_it_does_not_change_and_is_kept_itself(rules):
    kinds = rules(ours("kind: post\nreplace: {values: {k: {formula: 4}}}\nrenumber: {clauses: {2: 7}}"))
    assert rules.work == {"read": ["change.yaml"], "built": ["post"], "vetted": []}
    assert kinds["joist"].values["k"].edition.startswith("ours (modified ")
    assert rules()["post"].values["k"].body.cases[0].formula.text == "4"
    assert rules.work == {"read": [], "built": [], "vetted": []}


@pytest.mark.parametrize(
    "edit",
    [
        {"rules/timber/wood.yaml": SHIPPED["timber/wood.yaml"].replace("2", "9")},
        {"rules/timber/wood.yaml": "\n" + SHIPPED["timber/wood.yaml"]},
        {"rules/timber/more.yaml": "settings: {damp: {title: Damp, type: boolean}}"},
        {"rules/timber/more.yaml": "kind: post\ninputs: {on: {title: On, type: link, kind: wood, group: posts}}"},
        {"rules/timber/post.yaml": "gives_way_to: timber\n" + SHIPPED["timber/post.yaml"]},
        ours("kind: wood\nreplace: {values: {k: {formula: 4}}}"),
        ours("kind: post\nremove: {values: [k]}"),
        ours("kind: post\nrenumber: {clauses: {1: 8}}"),
        ours("renumber: {clauses: {1: 3, 3: 1}}"),
        ours("basis: recalled", OURS.replace("}", ", inherited_basis: recalled}")),
    ],
)
def test_an_edit_gives_the_rules_that_a_fresh_reading_gives(rules, edit):
    rules({"ours/pack.yaml": OURS} if "ours/pack.yaml" in edit else {})
    before = outline(rules())
    assert outline(rules(edit)) == outline(rules(remember=False)) != before


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (ours("kind: joist\nreplace: {values: {w: {formula: 5 mm, unit: mm}}}"), '"joist.w" is a length'),
        (ours("kind: joist\nremove: {values: [w]}"), '"w" is not an input or a value'),
        (ours("kind: joist\nreplace: {values: {w: {formula: sum(x.k for x in nails)}}}"), "depend on each other"),
        (ours("kind: post\nreplace: {values: {k: {formula: h}}}"), '"h" is a length'),
        ({"rules/kinds/nail.yaml": SHIPPED["kinds/nail.yaml"].replace(", group: nails", "")}, '"nails" is not'),
    ],
)
def test_an_edit_that_breaks_a_sound_kind_is_refused_every_time(rules, edit, message):
    for _ in range(2):
        with pytest.raises(InputError, match=message):
            rules(edit)


def test_one_kinds_use_of_stated_does_not_excuse_another(rules):
    hiding = "kind: {}\nbasis: recalled\ninputs: {{z: {{title: Z}}}}\nvalues: {{z: {{formula: '{}'}}}}"
    files = {
        "rules/timber/a.yaml": hiding.format("joist", "stated(z)"),
        "rules/timber/b.yaml": hiding.format("post", 1),
    }
    with pytest.raises(InputError, match='"z" hides an input or a group of post'):
        rules(files)


def test_a_file_saved_while_it_is_read_is_not_kept_under_its_old_hash(rules, write):
    pack = Library([write(ours("basis: recalled")) / "ours"]).pack("timber", "ours")
    assert pack.sha256
    write(ours("basis: standard-text"))
    with pytest.raises(InputError, match="changed while"):
        _ = pack.files


def test_damaged_or_swapped_entries_are_made_again(rules, tmp_path):
    before = outline(rules())
    first, *others = (tmp_path / "kept").iterdir()
    for path in others:
        path.write_bytes(first.read_bytes())
    first.write_bytes(first.read_bytes()[:-9])
    assert outline(rules()) == before
    assert sorted(rules.work["built"]) == ["joist", "nail", "post"]


def test_rules_are_read_where_nothing_can_be_kept(rules, write, monkeypatch):
    before = outline(rules())
    monkeypatch.setattr(cache, "_folders", lambda: [write({"a-file": ""}) / "a-file" / "kept"])
    assert outline(rules()) == before


def test_the_longest_unused_entries_are_dropped(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "_folders", lambda: [tmp_path])
    monkeypatch.setattr(cache, "MOST_BYTES", 3500)
    for age, key in enumerate("abc"):
        cache.keep(key, key * 1000)
        os.utime(tmp_path / f"{key}.pickle", (age, age))
    cache.recall("a")
    cache.keep("d", "d" * 1000)
    assert sorted(path.stem for path in tmp_path.iterdir()) == ["a", "c", "d"]


def test_memory_holds_only_the_last_used():
    recent = cache.Recent(2)
    for key in "abac":
        recent.get(key, lambda: "old")
    assert [recent.get(key, lambda: "new") for key in "acb"] == ["old", "old", "new"]


def test_writers_at_once_leave_each_entry_whole_or_absent(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "_folders", lambda: [tmp_path])
    monkeypatch.setattr(cache, "MOST_FILES", 3)
    keys = list("abcde") * 30
    with ThreadPoolExecutor(6) as pool:
        found = list(pool.map(lambda key: cache.kept(key, lambda: key * 50_000), keys))
    assert found == [key * 50_000 for key in keys]


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_rules_below_a_shipped_files_examples_are_read(rules, tmp_path, line_end):
    text = "kind: post\nbasis: recalled\nexamples: []\n\n# More\nvalues: {late: {formula: 1}}\ncoverage: []\n"
    (tmp_path / "rules/timber/more.yaml").write_bytes(text.replace("\n", line_end).encode())
    assert "late" in rules()["post"].values


def test_a_fault_in_shipped_examples_is_found_by_checking_and_stops_no_audit(rules, cli):
    rules({"rules/timber/post.yaml": SHIPPED["timber/post.yaml"] + "\nexamples:\n  - {nmae: A}\n"})
    run = cli("rules", "check", "timber")
    assert (run.status, "post.yaml, line 5" in run.err) == (2, True)
