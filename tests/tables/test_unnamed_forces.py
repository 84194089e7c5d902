"""Load cases whose names the audit did not get are never passed as if they were factored."""

import pytest
import yaml

import checker

# Each case passes alone. 1.2 x 150 + 1.6 x 130 = 388 kN m does not.
CASES = "id,{},Mx [kN m]\nB1,{},150\nB1,{},130\n"


@pytest.fixture
def audit(write):
    def audited(files, ids=("B1",), **keys):
        members = [{"id": each, "section": "WF 400x200x8x13", "material": "BJ 37", "L": "2 m"} for each in ids]
        codes = {"sni-1729": 2020, "sni-1727": 2020}
        document = {"format": 1, "codes": codes, "elements": {"steel_member": members}, "forces": [*files], **keys}
        return checker.audit(write({"project.yaml": yaml.safe_dump(document), **files}))

    return audited


def gaps(result):
    rows = result.log[result.log["check"].str.startswith("data.")]
    return dict(zip(rows["element"], rows["note"], strict=True))


@pytest.mark.parametrize("heading", ["Kasus beban", "Jenis Beban", "Load Case", "OutputCase"])
def test_a_column_of_load_cases_is_read_under_its_usual_headings(audit, heading):
    log = audit({"forces.csv": CASES.format(heading, "DL", "LL")}).log.set_index("check")
    assert (log["status"]["flexure-major"], log["demand"]["flexure-major"]) == ("fail", pytest.approx(388))


@pytest.mark.parametrize(
    "cells", [("Beban", "DL", "LL"), ("Pembebanan", "Beban mati", "Beban hidup"), ("Keterangan", "D", "L")]
)
def test_load_cases_under_another_heading_leave_the_audit_incomplete(audit, cells):
    files = {"forces.csv": CASES.format(*cells)}
    result = audit(files)
    assert result.verdict == "incomplete"
    assert 'column "combination"' in gaps(result)["B1"]
    assert audit(files, reading={"headings": {cells[0]: "combination"}}).verdict == "fails"


@pytest.mark.parametrize("cell", ["D+L", "SERVICE 1", "Dead1", "belum terfaktor"])
def test_other_names_of_unfactored_loads_under_another_heading_leave_the_audit_incomplete(audit, cell):
    assert audit({"forces.csv": CASES.format("Beban", cell, cell)}).verdict == "incomplete"


def test_invented_names_under_an_unknown_heading_leave_the_audit_incomplete(audit):
    result = audit({"forces.csv": CASES.format("Pembebanan", "Gravitasi", "Penghuni")})
    assert result.verdict == "incomplete"
    assert '"Pembebanan" was not read' in gaps(result)["B1"]
    assert audit({"forces.csv": CASES.format("Notes", "Gravitasi", "Penghuni")}).verdict == "complies"


def test_unknown_words_beside_one_row_at_each_station_are_skipped(audit):
    rows = "id,Pembebanan,station [m],Mx [kN m]\nB1,Gravitasi,0,10\nB1,Gravitasi,1,20\n"
    assert not gaps(audit({"forces.csv": rows}))


def test_other_words_beside_the_forces_are_still_skipped(audit):
    assert audit({"forces.csv": CASES.format("Keterangan", "atap", "L")}).verdict == "complies"


def test_a_name_that_stands_only_on_the_first_row_of_its_block_leaves_the_audit_incomplete(audit):
    rows = "id,combination,station [m],Mx [kN m]\nB1,DL,0,0\nB1,,1,150\nB1,LL,0,0\nB1,,1,130\n"
    result = audit({"forces.csv": rows})
    assert result.verdict == "incomplete"
    assert 'row 3, column "combination": this cell is empty' in gaps(result)["B1"]


@pytest.mark.parametrize(("names", "doubted"), [(("DL", "LL"), ["B2"]), (("U1", "U2"), [])])
def test_a_member_with_no_names_is_doubted_only_among_load_cases(audit, names, doubted):
    rows = "id,combination,Mx [kN m]\nB1,{},10\nB2,,150\nB1,{},10\nB2,,130\n".format(*names)
    result = audit({"forces.csv": rows}, ("B1", "B2"), settings={"governing_forces_only": True})
    assert list(gaps(result)) == doubted


def test_a_file_for_each_load_case_leaves_the_audit_incomplete(audit):
    result = audit({"beban mati.csv": "id,Mx [kN m]\nB1,150\n", "LL.csv": "id,Mx [kN m]\nB1,130\n"})
    assert result.verdict == "incomplete"
    assert "reads like the name of a load case" in gaps(result)["B1"]
