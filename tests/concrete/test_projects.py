import re

import pandas as pd
import pytest

import checker


def concrete_rows(log):
    return log[log.kind.str.startswith("concrete")]


@pytest.mark.parametrize("edition", [2013, 2019])
def test_the_faculty_complies_under_both_editions(root, edition):
    audit = checker.audit(root / "examples/concrete-faculty", editions={"sni-2847": edition})
    rows = concrete_rows(audit.log)
    assert audit.verdict == "complies"
    assert set(rows.kind) == {"concrete_beam", "concrete_column", "concrete_joint", "concrete_slab"}
    assert set(rows.clause[rows.check == "seismic.joint-shear"]) == {"21.7.4.1" if edition == 2013 else "18.8.4.1"}


def test_the_pedestal_of_the_stand_is_strong_enough_but_its_bars_are_not_held(root):
    rows = concrete_rows(checker.audit(root / "examples/stadium-stand").log).set_index("check")
    assert rows.limit["least-steel"] == pytest.approx(1.03, abs=0.005)
    assert list(rows.index[rows.status == "fail"]) == ["tie-legs"]


def test_the_project_in_the_manual_complies(root, write):
    project = re.findall(r"```yaml\n(.*?)```", (root / "docs/concrete.md").read_text(encoding="utf-8"), re.S)[0]
    assert checker.audit(write({"project.yaml": project})).verdict == "complies"


@pytest.mark.parametrize("kind", ["concrete_wall", "concrete_foundation"])
def test_walls_and_foundations_are_not_covered(kind):
    project = {"format": 1, "name": "W", "codes": {"sni-2847": 2019}, "elements": {kind: [{"id": "W1", "P": "-9 kN"}]}}
    assert list(checker.audit(project).log.status) == ["not_covered"]


@pytest.mark.parametrize("kind", ["concrete_beam", "concrete_column", "concrete_slab"])
def test_an_element_with_no_data_passes_nothing(kind):
    project = {"format": 1, "name": "E", "codes": {"sni-2847": 2019}, "elements": {kind: [{"id": "E1"}]}}
    audit = checker.audit(project)
    assert audit.verdict == "incomplete"
    assert "pass" not in set(audit.log.status)


def test_bars_that_do_not_fit_are_an_error_that_names_the_row(cli, write):
    folder = write(
        {
            "project.yaml": "format: 1\nname: B\ncodes: {sni-2847: 2019}\nelements: {concrete_beam: beams.csv}\n",
            "beams.csv": "id,section,cover [mm],top,ties\nB1,300x500,40,3D19,D10-100\nB2,250x500,40,9D25,D10-100\n",
        }
    )
    run = cli("audit", folder)
    assert run.status == 2
    assert "row 3" in run.err
    assert "wider than the space" in run.err


def test_the_summary_says_once_that_joints_were_not_audited(cli, write):
    columns = "[{id: K1, rangka: SRPMB}, {id: K2, rangka: SRPMB}, {id: K3, rangka: SRPMK}, {id: K4}]"
    project = f"format: 1\nname: J\ncodes: {{sni-2847: 2019}}\nelements: {{concrete_column: {columns}}}\n"
    summary = " ".join(cli("audit", write({"project.yaml": project}), "--format", "csv", "--verbose").out.split())
    assert summary.count("concrete_joint: no data was given for 2 of 4 elements") == 1


@pytest.mark.parametrize(("exposure", "status"), [(None, "missing_data"), ("interior", "pass"), ("exposed", "fail")])
def test_a_thin_cover_does_not_pass_on_an_unstated_exposure(exposure, status):
    slab = {"id": "S1", "h": "130 mm", "fc": "25 MPa", "fy": "420 MPa", "cover": "20 mm", "lx": "3.6 m"}
    slab |= {"top": "D10-150", "bottom": "D10-200", "exposure": exposure}
    log = checker.audit({"codes": {"sni-2847": 2019}, "elements": {"concrete_slab": [slab]}}).log
    assert list(log["status"][log["check"] == "cover"]) == [status]


COVERED = {
    "concrete_beam": {"section": "300x500", "top": "3D16", "bottom": "3D16", "ties": "D10-150"},
    "concrete_column": {"section": "400x400", "bars": "8D16", "ties": "D10-150"},
    "concrete_slab": {"h": "200 mm", "top": "D13-150", "bottom": "D13-150"},
}


def covered(kind, **more):
    return {"codes": {"sni-2847": 2019}, "elements": {kind: [COVERED[kind] | {"id": "E1", "cover": "40 mm"} | more]}}


def cover_and_caveat(project):
    audit = checker.audit(project)
    return audit.log.set_index("check")["status"]["cover"], "earth-cover" in [each["name"] for each in audit.outside]


@pytest.mark.parametrize(
    ("kind", "buried"), [("concrete_beam", "Sloof 1"), ("concrete_column", "BP1"), ("concrete_slab", "Pit lift")]
)
def test_a_cover_never_passes_in_silence_as_not_cast_against_earth(kind, buried):
    assert cover_and_caveat(covered(kind)) == ("pass", True)
    assert cover_and_caveat(covered(kind, id=buried)) == ("missing_data", False)
    assert cover_and_caveat(covered(kind, exposure="earth")) == ("fail", False)
    grouped = covered(kind) | {"groups": [{"where": {"kind": kind}, "set": {"exposure": "interior"}}]}
    assert cover_and_caveat(grouped) == ("pass", False)


@pytest.mark.parametrize(
    ("kind", "remark"),
    [("concrete_beam", "Sloof as A"), ("concrete_column", "bored pile"), ("concrete_slab", "pelat di atas tanah")],
)
def test_a_remark_that_puts_a_member_on_the_ground_asks_for_its_exposure(kind, remark):
    def asked(**more):
        project = covered(kind, Keterangan=remark, **more)
        project["elements"][kind] = pd.DataFrame(project["elements"][kind])
        log = checker.audit(project).log
        return log["note"][log["status"] != "pass"].str.contains('a column "exposure"').any()

    assert asked()
    assert not asked(exposure="exposed")
