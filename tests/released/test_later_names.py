"""Packs of the first release with a setting, a kind or a part whose name has since come to mean something else."""

import pytest

import checker

pytestmark = pytest.mark.slow
OFFICE = "format: 1\nstandard: sni-1729\nedition: office\nextends: 2020\n"
BEAM = {"id": "B1", "section": "WF 400x200x8x13", "material": "BJ 37", "L": "6 m", "Lb": "2 m", "Cb": 1}
SETTING = """
kind: steel_member
basis: standard-text
settings:
  NAME: {title: Least depth, unit: mm, default: 100 mm}
checks:
  office-depth: {title: Depth, clause: O.1, demand: NAME, limit: d, unit: mm}
examples:
  - {source: Given, given: {section: WF 400x200x8x13, NAME: 300 mm}, expect: {office-depth.ratio: 0.75, NAME: 300 mm}}
"""
KIND = """
kind: {kind}
basis: standard-text
define: {{title: Ours, includes: [{part}]}}
checks:
  axial: {{title: Axial force, clause: O.1, demand: abs({force}), limit: 100 kN, unit: kN}}
"""


def audited(write, rules, **project):
    folder = write({"office/pack.yaml": OFFICE, "office/own.yaml": rules}) / "office"
    return checker.audit({"codes": {"sni-1729": "office"}, **project}, rules=folder, lang="en")


# Today these are a setting, an input of this kind, a value of this kind, and an input of another kind.
@pytest.mark.parametrize("name", ["notional_loads", "thickness_loss", "least_length", "hill_height"])
def test_a_setting_keeps_its_name_in_the_project(write, name):
    elements = {"steel_member": [BEAM | {"Mx": "100 kN m"}]}
    result = audited(write, SETTING.replace("NAME", name), settings={name: "500 mm"}, elements=elements)
    log = result.log.set_index("check")
    assert log["ratio"]["office-depth"] == pytest.approx(500 / 400)
    # 0.9 x 240 MPa x 1,326 cm3, as Lb is below Lp.
    assert log["limit"]["flexure-major"] == pytest.approx(286.4, rel=0.002)
    assert any(f"{name}_own" in notice for notice in result.notices)


def test_the_examples_of_the_pack_give_its_setting(cli, write):
    folder = write({"office/pack.yaml": OFFICE, "office/own.yaml": SETTING.replace("NAME", "thickness_loss")})
    assert cli("rules", "test", folder / "office", "--file", "office/own").status == 0


def test_a_kind_may_be_called_support(write):
    rules = KIND.format(kind="support", part="frame_forces", force="P")
    result = audited(write, rules, elements={"support": [{"id": "S1", "P": "-150 kN"}]})
    assert result.log[["kind", "status", "ratio"]].to_numpy().tolist() == [["support", "fail", 1.5]]


def test_a_wall_under_a_prefix_still_lends_its_forces(write):
    rules = KIND.format(kind="pier", part="{kind: concrete_wall, as: wall}", force="wall_P")
    result = audited(write, rules, elements={"pier": [{"id": "W1", "wall_P": "-50 kN"}]})
    assert list(result.log["ratio"]) == [0.5]
    assert any("none of the wall's checks" in notice for notice in result.notices)
