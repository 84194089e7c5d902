"""Packs that loaded with the first release. Each took a name that was free then, or is a copy of a released pack."""

import tarfile
from pathlib import Path

import pytest

import checker

HERE = Path(__file__).resolve().parent
OFFICE = "format: 1\nstandard: sni-1729\nedition: office\nextends: 2020\n"
BEAM = {"id": "B1", "section": "WF 400x200x8x13", "material": "BJ 37", "L": "6 m", "Lb": "2 m", "Cb": 1}
# The shipped rules have since taken free_length, thickness_loss, V_web, d_here and section.size.
NAMESAKES = """
kind: steel_member
basis: standard-text
inputs:
  thickness_loss: {title: Allowance, unit: mm, headings: [karat], default: 1 mm}
  d_here: {title: Least depth, unit: mm}
values:
  V_web: {title: Office shear, clause: O.1, unit: kN, formula: 100 MPa * d * (tw - thickness_loss)}
  free_length: {title: Office span, clause: O.2, unit: m, of: {V_web: 1}, formula: V_web * L}
checks:
  office-shear: {title: Shear, clause: O.1, demand: abs(V), limit: V_web, unit: kN, on_failure: "{V_web} is all"}
  section.size: {title: Depth, clause: O.2, demand: "max(d_here, free_length(0.05))", limit: d, unit: mm}
examples:
  - source: 100 x 400 x 7 N
    given: {section: WF 400x200x8x13, L: 6 m, V: 10 kN}
    expect: {V_web: 280 kN}
"""
FOOTINGS = {
    "office/footing.yaml": """
kind: pad_footing
define: {title: Footing}
basis: standard-text
inputs:
  B: {title: Width, unit: m}
  column: {title: Column, type: link, kind: steel_member, group: fly_braces}
checks:
  width: {title: Width, clause: O.3, demand: 4 * column.d_here, limit: B, unit: m}
""",
    "office/column.yaml": """
kind: steel_member
basis: standard-text
values:
  d_here: {title: Half the depth, clause: O.3, unit: mm, formula: d / 2}
checks:
  footings: {title: Footings, clause: O.4, demand: 1 m, limit: sum(f.B for f in fly_braces), unit: m}
""",
}


def audited(rules=(), edition="office", **elements):
    elements.setdefault("steel_member", [BEAM | {"Mx": "100 kN m", "V": "250 kN"}])
    return checker.audit({"codes": {"sni-1729": edition}, "elements": elements}, rules=rules, lang="en")


def rows(result):
    return result.log.set_index("check")


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """The rules folder of the first release."""
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(HERE / "rules.tar.xz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    return folder / "rules"


@pytest.mark.parametrize("heading", ["thickness_loss", "karat"])
def test_a_pack_keeps_names_that_the_shipped_rules_took_later(write, heading):
    folder = write({"office/pack.yaml": OFFICE, "office/own.yaml": NAMESAKES})
    member = BEAM | {"Mx": "100 kN m", "V": "250 kN", heading: "2 mm", "d_here": "500 mm"}
    result = audited(folder / "office", steel_member=[member])
    log, shipped = rows(result), rows(audited(edition=2020))
    assert log["limit"]["office-shear"] == pytest.approx(100 * 400 * 6 / 1000)
    assert "240 kN is all" in log["note"]["office-shear"]
    assert (log["status"]["section.size"], log["ratio"]["section.size"]) == ("fail", 1.25)
    assert log["ratio"][shipped.index].dropna().to_dict() == shipped["ratio"].dropna().to_dict()
    for other in ("V_web_own", "thickness_loss_own", "section.size.shipped"):
        assert any(other in notice for notice in result.notices)


def test_a_pack_keeps_a_kind_and_a_group_that_the_shipped_rules_took_later(write):
    folder = write({"office/pack.yaml": OFFICE, **FOOTINGS})
    result = audited(folder / "office", pad_footing=[{"id": "F1", "B": "1.25 m", "column": "B1"}])
    assert list(result.log.query("kind == 'pad_footing'")["ratio"]) == [pytest.approx(0.8 / 1.25)]
    assert rows(result)["ratio"]["footings"] == pytest.approx(0.8)
    assert any("pad_footing_shipped" in notice for notice in result.notices)


def test_a_released_name_is_still_refused_outside_replace(write):
    twice = "kind: steel_member\nvalues:\n  phi_c: {title: Factor, basis: recalled, formula: 0.85}\n"
    with pytest.raises(checker.InputError, match='"phi_c" is already defined'):
        audited(write({"office/pack.yaml": OFFICE, "office/own.yaml": twice}) / "office")


def test_a_default_of_the_users_still_stands_in_for_an_input(write):
    changed = "kind: steel_member\nreplace:\n  inputs:\n    Lb: {default: 2 * L}\n"
    folder = write({"office/pack.yaml": OFFICE, "office/own.yaml": changed}) / "office"
    member = {key: cell for key, cell in BEAM.items() if key != "Lb"} | {"Mx": "100 kN m"}
    result, stated = audited(folder, steel_member=[member]), audited(folder, steel_member=[member | {"Lb": "12 m"}])
    assert rows(result)["limit"]["flexure-major"] == rows(stated)["limit"]["flexure-major"] < 150
    assert any(each.startswith("Lb = 2 * L") for each in result.assumptions)


@pytest.mark.slow
def test_the_examples_of_such_a_pack_see_its_own_values(cli, write):
    folder = write({"office/pack.yaml": OFFICE, "office/own.yaml": NAMESAKES}) / "office"
    assert cli("rules", "test", folder, "--file", "office/own").status == 0
    assert "V_web_own" in cli("rules", "check", folder).out


@pytest.mark.slow
@pytest.mark.parametrize(
    ("copy", "codes"),
    [
        ("sni-1729/2020", {}),
        ("sni-2847/2019", {"sni-2847": 2019}),
        ("sni-1726/2012", {"sni-1726": 2012}),
        ("kinds", {}),
        (".", {}),
    ],
)
def test_a_whole_copy_of_a_released_pack_loads(released, copy, codes):
    project = {"codes": {"sni-1729": 2020} | codes, "elements": {"steel_member": [BEAM | {"Mx": "100 kN m"}]}}
    result = checker.audit(project, rules=released / copy, lang="en")
    # 0.9 x 240 MPa x 1,326 cm3, as Lb is below Lp.
    assert rows(result)["limit"]["flexure-major"] == pytest.approx(286.4, rel=0.002)
    assert result.verdict == "complies"


@pytest.mark.slow
def test_a_copy_of_the_released_kinds_keeps_the_users_changes(released, tmp_path):
    for path in (released / "kinds").rglob("*.yaml"):
        (copy := tmp_path / path.relative_to(released)).parent.mkdir(parents=True, exist_ok=True)
        text = path.read_text(encoding="utf-8")
        if path.match("steel/member.yaml"):
            text = text.replace("\n  Lb:\n", "\n  Lb:\n    headings: [jarak ikatan kantor]\n")
        copy.write_text(text, encoding="utf-8")
    member = {key: cell for key, cell in BEAM.items() if key != "Lb"} | {"Mx": "100 kN m", "jarak ikatan kantor": "2 m"}
    log = rows(audited(tmp_path / "kinds", 2020, steel_member=[member]))
    assert log["limit"]["flexure-major"] == pytest.approx(286.4, rel=0.002)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("standard", "edition", "rules"),
    [
        ("sni-1726", 2019, "kind: storey\nremove: {checks: [drift.x]}"),
        ("sni-2847", 2019, "kind: concrete_column\nremove: {checks: [interaction]}"),
        ("sni-1729", 2020, "kind: panel\nremove: {checks: [panel.shear]}"),
        (
            "sni-1726",
            2019,
            "kind: building\nreplace:\n  checks:\n"
            "    irregularity.collectors: {not_covered: null, demand: 1.25, limit: 1.5, basis: recalled}",
        ),
        (
            "sni-2847",
            2019,
            "kind: concrete_beam\nvalues:\n"
            "  M_office: {title: Moment, basis: recalled, unit: kN m, formula: \"M_spot('peak', 'bottom')\"}",
        ),
    ],
)
def test_a_change_that_loaded_still_loads(cli, write, standard, edition, rules):
    manifest = f"format: 1\nstandard: {standard}\nedition: office\nextends: {edition}\n"
    run = cli("rules", "check", write({"office/pack.yaml": manifest, "office/own.yaml": rules}) / "office")
    assert (run.status, run.err) == (0, "")


@pytest.mark.slow
def test_a_change_to_a_part_still_reaches_the_kinds_that_include_it(write):
    changed = "kind: panel\nreplace:\n  checks:\n    panel.shear: {limit: 0.5 * Rn_panel}\n"
    joint = {"id": "J1", "section": "WF 400x200x8x13", "flanges": "welded", "Mx": "100 kN m", "support_axial": 0}
    joint |= {"support_section": "WF 500x200x10x16", "support_material": "BJ 37"}
    folder = write({"office/pack.yaml": OFFICE, "office/own.yaml": changed}) / "office"
    limit = rows(audited(folder, moment_connection=[joint]))["limit"]["support.panel.shear"]
    assert limit == pytest.approx(0.5 * 0.6 * 240 * 500 * 10 / 1000)


@pytest.mark.slow
def test_a_copy_passes_no_kind_that_it_has_no_rules_for(released):
    wall = {"id": "W1", "lw": "4 m", "tw": "250 mm", "fc": "30 MPa", "fy": "420 MPa", "P": "-90000 kN"}
    project = {"codes": {"sni-2847": 2019}, "elements": {"concrete_wall": [wall]}}
    result = checker.audit(project, rules=released / "sni-2847/2019", lang="en")
    assert result.verdict == "incomplete"
    assert "has no rules for this kind" in rows(result)["note"]["edition.sni-2847.concrete_wall"]


@pytest.mark.slow
def test_names_are_kept_apart_beside_an_edition_that_added_none(write):
    folder = write({"office/pack.yaml": OFFICE, "office/own.yaml": NAMESAKES})
    member = BEAM | {"Mx": "100 kN m", "V": "250 kN"}
    project = {"codes": {"sni-1729": "office", "sni-1727": 2013}, "elements": {"steel_member": [member]}}
    assert rows(checker.audit(project, rules=folder / "office"))["limit"]["office-shear"] == pytest.approx(280)
