"""A connection's row says how its member's first-order forces were amplified, and on what basis."""

import json

import pytest

MEMBER = {"id": "B1", "section": "WF 400x200x8x13", "material": "BJ 37", "L": "6 m", "Mx": "10 kN m", "B2x": 1.2}
WELD = {"id": "J1", "member": "B1", "electrode": "E70", "joint": "shear", "weld_size": "6 mm", "weld_length": "250 mm"}
WELD |= {"weld_width": "100 mm", "weld_cross_lines": 2, "weld_t": "10 mm", "weld_analysis": "elastic"}


@pytest.fixture
def weld_row(cli, write):
    def row(edition, second_order):
        project = {"format": 1, "codes": {"sni-1729": edition}, "settings": {"second_order": second_order}}
        project["elements"] = {"steel_member": [MEMBER], "weld": [WELD]}
        folder = write({"project.yaml": json.dumps(project)})
        cli("audit", folder, "--lang", "en", "--format", "json")
        rows = json.loads((folder / "out/log.json").read_text(encoding="utf-8"))["log"]
        return next(each for each in rows if each["check"] == "weld.strength")

    return row


@pytest.mark.parametrize(
    ("edition", "clause", "basis"), [(2020, "Appendix 8.2", "secondary-source"), (2002, "7.4.3", "recalled")]
)
def test_an_amplified_force_brings_its_clause_and_basis(weld_row, edition, clause, basis):
    first, second = weld_row(edition, False), weld_row(edition, True)
    assert first["ratio"] == pytest.approx(1.2 * second["ratio"])
    assert clause in first["note"]
    assert clause not in second["note"]
    assert first["basis"] == basis
    assert second["basis"] != "recalled"
