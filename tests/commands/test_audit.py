import errno
import json
import os
import random
import shutil
import subprocess
import sys

import jsonschema
import pandas as pd
import pytest

import checker
import checker.reports.outputs
from checker.auditing.run import open_rulebook, run_audit
from checker.project.file import load_project
from checker.rulebook import packs

HEADINGS = "id,section,material,L [m],P [kN],Mx [kN m]\n"
BARE = "id,section,material,L [m]\nB1,WF 400x200x8x13,BJ 37,4\n"
COLUMNS = "element kind standard edition clause check title status demand limit unit ratio combination station note"
COLUMNS += " section"


def test_the_published_column_that_was_called_safe_fails(cli, root, tmp_path):
    run = cli("audit", root / "examples/campus-lab", "--out", tmp_path, "--format", "csv,json")
    log = pd.read_csv(tmp_path / "log.csv")
    assert run.status == 1
    assert any(all(word in line for word in ("K1", "H1-1a", "1.116")) for line in run.out.splitlines())
    assert list(log.columns) == COLUMNS.split()
    assert log.set_index(["element", "check"])["ratio"]["G1", "flexure-major"] == pytest.approx(1.12, abs=0.005)
    schema = json.loads((root / "schemas/log.schema.json").read_text(encoding="utf-8"))
    jsonschema.validate(json.loads((tmp_path / "log.json").read_text(encoding="utf-8")), schema)


@pytest.mark.parametrize(
    ("members", "forces", "status"),
    [
        (HEADINGS + "B1,WF 400x200x8x13,BJ 37,4,-10,50\n", None, 0),
        (HEADINGS + "B1,WF 400x200x8x13,BJ 37,4,-10,500\n", None, 1),
        (HEADINGS + "B1,WF 400x200x8x13,BJ 37,4,-10,\n", None, 3),
        (BARE, None, 3),
        (BARE + "B2,WF 400x200x8x13,BJ 37,4\n", "id,Mx [kN m]\nB1,50\n", 3),
    ],
    ids=["complies", "fails", "an empty force cell", "no forces", "no force rows for one member"],
)
def test_exit_status(cli, project, members, forces, status):
    folder = project(members, forces)
    assert cli("audit", folder, "--format", "csv").status == status
    assert cli("audit", folder, "--format", "csv", "--exit-zero").status == 0


@pytest.mark.parametrize(
    ("members", "forces", "words"),
    [
        (BARE.replace("8x13", "8x31"), None, ["members.csv, row 2", '"section"', "WF 400x200x8x13"]),
        (BARE.replace("L [m]", "L"), None, ["members.csv", '"L"', "no unit"]),
        (BARE.replace(",4\n", ",-4\n"), None, ["members.csv, row 2", '"L [m]"']),
        (BARE + "B1,WF 400x200x8x13,BJ 37,5\n", None, ["members.csv, row 3", "duplicate"]),
        (BARE, "id,Mx [kN m]\nB1,5\nB11,5\n", ["forces.csv, row 3", 'Did you mean "B1"']),
        (BARE.replace("section", "sectoin"), None, ["members.csv", "sectoin", '"section"']),
        ("id,section,material,L [m]\n", None, ["members.csv"]),
        ("", None, ["members.csv"]),
    ],
    ids=["section", "unit", "negative", "duplicate", "unknown member", "misspelt", "no rows", "no bytes"],
)
def test_bad_input_is_named_with_its_remedy_and_leaves_earlier_outputs(cli, project, members, forces, words):
    folder = project()
    cli("audit", folder, "--format", "csv")
    earlier = (folder / "out/log.csv").read_bytes()
    run = cli("audit", project(members, forces))
    assert run.status == 2
    assert [word for word in words if word not in run.err] == []
    assert len(run.err.strip().splitlines()) >= 2
    assert (folder / "out/log.csv").read_bytes() == earlier


@pytest.mark.parametrize(("fault", "status"), [(OSError(errno.ENOSPC, "No space left"), 2), (KeyboardInterrupt(), 130)])
def test_a_full_disk_or_an_interrupt_leaves_the_earlier_outputs_whole(cli, project, monkeypatch, fault, status):
    def write_half(findings, path, lang):
        path.write_text("{")
        raise fault

    folder = project()
    cli("audit", folder, "--format", "csv,json")
    earlier = {path: path.read_bytes() for path in (folder / "out").iterdir()}
    monkeypatch.setitem(checker.reports.outputs.LOGS, "json", write_half)
    assert cli("audit", project(BARE), "--format", "csv,json").status == status
    assert {path: path.read_bytes() for path in (folder / "out").iterdir()} == earlier


def test_a_console_that_cannot_print_greek_still_gets_the_summary(project, root):
    folder = project(HEADINGS + "φ1,WF 400x400x20x35,BJ 37,5,-5783.6,432.48\n")
    command = [sys.executable, "-m", "checker", "audit", folder, "--format", "csv"]
    run = subprocess.run(command, cwd=root, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, capture_output=True)
    assert (run.returncode, run.stderr) == (1, b"")
    assert b"phi1" in run.stdout
    assert "φ1" in (folder / "out/log.csv").read_text(encoding="utf-8")


def halve_phi_c(folder):
    file = next(path for path in folder.rglob("*.yaml") if "\n  phi_c:" in path.read_text(encoding="utf-8"))
    before, name, after = file.read_text(encoding="utf-8").partition("\n  phi_c:")
    file.write_text(before + name + after.replace("0.90", "0.45", 1), encoding="utf-8")


def test_changing_a_factor_in_a_copy_of_the_rules_changes_the_result(project, root, tmp_path):
    shutil.copytree(root / "rules/sni-1729/2020", tmp_path / "ours")
    halve_phi_c(tmp_path / "ours")
    row = checker.audit(project(), rules=tmp_path / "ours").log.set_index("check").loc["compression"]
    assert row["limit"] == pytest.approx(6933 / 2, rel=1e-3)
    assert "modified" in row["edition"]


def test_results_depend_neither_on_row_order_nor_on_batch_size():
    chance = random.Random(2020)
    members = pd.DataFrame({"id": [f"B{n}" for n in range(30)], "section": "WF 400x200x8x13", "material": "BJ 37"})
    members["L [m]"], members["Lb [m]"] = 8, [chance.choice([4, 8]) for _ in range(30)]
    rows = [
        (name, combination, station, chance.choice([0, 50, -200]), chance.randint(-9, 9) * 20)
        for name in members["id"]
        for combination in "ABC"
        for station in range(9)
    ]
    forces = pd.DataFrame(rows, columns=["id", "combination", "station [m]", "P [kN]", "Mx [kN m]"])

    def log(members, forces, batch_rows):
        project = load_project({"codes": {"sni-1729": 2020}, "elements": {"steel_member": members}, "forces": forces})
        found = run_audit(project, open_rulebook(project, {}, ()), batch_rows).log("en")
        return found.sort_values(["element", "check"], ignore_index=True)

    shuffled = (table.sample(frac=1, random_state=1) for table in (members, forces))
    pd.testing.assert_frame_equal(log(members, forces, 10_000), log(*shuffled, 50), check_exact=True)


def test_editing_a_shipped_rule_outdates_what_was_kept(project, root, tmp_path, monkeypatch):
    checker.audit(project())
    for pack in ("kinds", "sni-1729/2020"):
        shutil.copytree(root / "rules" / pack, tmp_path / "rules" / pack)
    monkeypatch.setattr(packs, "RULES", tmp_path / "rules")

    def strength():
        return checker.audit(project()).log.set_index("check")["limit"]["compression"]

    assert strength() == pytest.approx(6933, rel=1e-3)
    halve_phi_c(tmp_path / "rules/sni-1729")
    assert strength() == pytest.approx(6933 / 2, rel=1e-3)
