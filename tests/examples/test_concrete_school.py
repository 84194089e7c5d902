"""The made-up school. The loads that its forces must balance are summed here from its sizes, with no analysis."""

import pandas as pd
import pytest
from pytest import approx

import checker
from checker.importers import ExportFile, read_export
from checker.tables import Reading


@pytest.fixture(scope="module")
def folder(root):
    return root / "examples/concrete-school"


@pytest.fixture(scope="module")
def export(folder):
    return read_export([ExportFile(folder / "model.xlsx", "model")], Reading())


@pytest.fixture(scope="module")
def design(folder):
    return checker.read(folder)


def test_the_feet_balance_the_loads(export):
    columns, piers = export["frame_forces"], export["pier_forces"]
    columns = columns[
        (columns["storey"] == "Story1") & columns["label"].str.startswith("C") & (columns["station"] == 0)
    ]
    piers = piers[(piers["storey"] == "Story1") & (piers["location"] == "Bottom")]
    columns, piers = (each.groupby("case", observed=True)[["P", "V2", "V3"]].sum() / 1e3 for each in (columns, piers))
    weights = -columns["P"] - piers["P"]
    assert weights["Roof"] == approx(0.96 * 16 * 10.2, rel=1e-4)
    assert weights["Live"] == approx(16 * (1.92 * 7.2 + 3.83 * 3), rel=1e-4)
    shaken = weights["Dead"] + weights["SDL"] - 24 * 3.8 / 2 * (11 * 0.5 * 0.5 + 2 * 0.3 * 3)
    SDS_Ie = 2 / 3 * 1.18 * 0.8 * 1.5
    # The walls' own axes are turned by a right angle.
    assert columns["V2"]["EX1"] - piers["V3"]["EX1"] == approx(SDS_Ie / 8 * shaken, rel=1e-4)
    assert columns["V3"]["EY1"] + piers["V2"]["EY1"] == approx(SDS_Ie / 6 * shaken, rel=1e-4)


@pytest.mark.slow
def test_the_school_complies_in_all_its_parts(design):
    audit = checker.audit(design)
    assert (audit.verdict, list(audit.questions)) == ("complies", [])
    assert set(audit.log["check"][audit.log["status"] == "waived"]) == {"scope.foundation-sway"}
    passed = audit.log[audit.log["status"] == "pass"].groupby("kind", observed=True)["element"].nunique()
    parts = {"concrete_beam": 40, "concrete_column": 22, "concrete_joint": 44, "concrete_wall": 4, "concrete_slab": 9}
    assert dict(passed).items() >= (parts | {"pile_cap": 13, "tie_beam": 2}).items()
    corner_panel = audit.log.set_index(["element", "check"]).loc["S1", "flexure.top-x"]
    assert corner_panel["demand"] == approx(0.084 * (1.2 * (24 * 0.15 + 1.5) + 1.6 * 1.92) * 4**2)


@pytest.mark.slow
def test_a_deflection_comes_from_the_dead_and_live_cases(design, export):
    """Against the same beam with its service moments read from the export."""
    forces = export["frame_forces"]
    middle = forces[(forces["storey"] == "Story1") & (forces["label"] == "B4") & (abs(forces["station"] - 3600) < 1)]
    moments = pd.Series((middle["M3"] / 1e6).to_numpy(), middle["case"].astype(str))
    stated = {"M_dead": f"{moments['Dead'] + moments['SDL']} kN m", "M_live": f"{moments['Live']} kN m"}
    rows = [
        checker.audit(design.with_inputs({"Story1/B4": {"fragile_partitions": True} | more})).log
        for more in ({}, stated)
    ]
    found, expected = (log.set_index(["element", "check"]).loc["Story1/B4", "deflection"] for log in rows)
    assert (found["status"], found["limit"]) == ("pass", approx(7200 / 480))
    assert found["demand"] == approx(expected["demand"], rel=0.01)
