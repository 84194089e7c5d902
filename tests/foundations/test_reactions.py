"""Foundations under the joint reactions of an export."""

import pytest
from pytest import approx

import checker
from checker import InputError

CODES = {"sni-2847": 2019, "sni-1727": 2020}
ETABS = """TABLE:  Joint Reactions
Story,Label,Unique Name,Output Case,Case Type,Step Type,FX,FY,FZ,MX,MY,MZ
,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
Base,1,11,Dead,LinStatic,,-20,0,600,0,-40,0
Base,1,11,Live,LinStatic,,0,0,300,0,0,0
Base,2,12,Dead,LinStatic,,0,-20,600,40,0,0
Base,2,12,Live,LinStatic,,0,0,300,0,0,0
Base,3,13,Dead,LinStatic,,0,0,100,0,0,0
Base,3,13,Live,LinStatic,,0,0,50,0,0,0
"""
SAP = """TABLE:  "JOINT REACTIONS"
   Joint=1   OutputCase=COMB1   CaseType=Combination   F1=0   F2=0   F3=1200   M1=0   M2=0   M3=0
   Joint=1   OutputCase=LAYAN   CaseType=Combination   F1=0   F2=0   F3=900   M1=0   M2=0   M3=0
"""
SECTION_MODULUS = 2.4**3 / 6


@pytest.fixture
def reactions(tmp_path):
    (tmp_path / "reactions.csv").write_text(ETABS, encoding="utf-8")
    return tmp_path / "reactions.csv"


@pytest.fixture
def schedule(pad):
    return {name: cell for name, cell in pad.items() if name != "id"}


@pytest.fixture
def portal(root, tmp_path):
    def with_tables(more):
        text = (root / "tests/exports/files/portal.s2k").read_text(encoding="utf-8")
        (tmp_path / "portal.s2k").write_text(
            text.replace("END TABLE DATA", f"{more}\nEND TABLE DATA"), encoding="utf-8"
        )
        return {"codes": CODES | {"sni-1729": 2020}, "exports": [tmp_path / "portal.s2k"]}

    return with_tables


def pressures(result):
    return result.log[result.log["check"] == "soil.pressure"].set_index("element")["demand"].to_dict()


def test_groups_give_the_supports_their_kind_and_sizes(reactions, schedule, cap):
    del cap["id"]
    groups = [
        {"where": {"label": ["1"]}, "kind": "pad_footing", "set": schedule},
        {"where": {"type": "support", "label": "2"}, "kind": "pile_cap", "set": cap},
    ]
    result = checker.audit({"codes": CODES, "exports": [reactions], "groups": groups})
    assert pressures(result) == {"Base/1": approx(900 / 5.76 + 30 + 50 / SECTION_MODULUS)}
    pile = result.log.set_index(["element", "check"]).loc["Base/2", "pile.compression"]
    assert pile["demand"] == approx((900 + 4 * 31.2) / 4 + 54 / 2.4)
    assert result.verdict == "complies"
    assert any("(1) were not checked: Base/3" in notice for notice in result.notices)


def test_a_schedule_gives_them_too(reactions, tmp_path):
    (tmp_path / "schedule.csv").write_text(
        "label,kind,Bx [m],By [m],h [mm],depth [m],qa [kPa],piles,pile,pile_spacing [m],pile_load [kN]\n"
        "3,pad_footing,1,1,500,1.5,250,,,,\n"
        '"1, 2",pile_cap,2,2,700,1.5,,4,D400,1.2,600\n',
        encoding="utf-8",
    )
    result = checker.audit({"codes": CODES, "exports": [reactions], "groups": tmp_path / "schedule.csv"})
    assert pressures(result) == {"Base/3": approx(180)}
    assert list(result.log["element"][result.log["check"] == "pile.group"]) == ["Base/1", "Base/2"]


def test_the_signs_of_the_reactions_meet_an_offset_column(reactions, schedule):
    """The dead load leans towards +X at 1 and +Y at 2, by 40 + 20 × 0.5, which columns set back by 1/18 m undo."""
    back = f"{-50 / 900} m"
    rows = [schedule | {"id": "Base/1", "column_x": back}, schedule | {"id": "Base/2", "column_y": back}]
    result = checker.audit({"codes": CODES, "exports": [reactions], "elements": {"pad_footing": rows}})
    assert list(pressures(result).values()) == approx([900 / 5.76 + 30] * 2)


def test_a_combined_footing_takes_two_supports(reactions, schedule):
    row = schedule | {"id": "G1", "Bx": "6 m", "support": "Base/3", "second_support": "Base/1"}
    row |= {"column_x": "-2.5 m", "second_column_x": "0.5 m", "second_pedestal_height": "0 m"}
    result = checker.audit({"codes": CODES, "exports": [reactions], "elements": {"combined_footing": [row]}})
    assert pressures(result) == {"G1": approx(1050 / 14.4 + 30 + (450 - 375 + 50) / 14.4)}


def test_reactions_alone_say_how_to_give_a_schedule(reactions):
    with pytest.raises(InputError, match="type: support"):
        checker.audit([reactions])


def test_reactions_change_nothing_in_a_project_with_no_foundations(portal):
    groups = {"groups": [{"set": {"Lb": "1 m"}}]}
    before = checker.audit(portal("") | groups)
    after = checker.audit(portal(SAP.replace("F3=900", "F3=broken")) | groups)
    assert after.log.equals(before.log)
    assert (after.notices, after.outside) == (before.notices, before.outside)


def test_a_group_chooses_joints_or_frames_though_both_have_the_label(portal, schedule):
    groups = [{"set": {"Lb": "1 m"}}, {"where": {"label": "C1"}, "kind": "pad_footing", "set": schedule}]
    result = checker.audit(portal(SAP.replace("Joint=1", "Joint=C1")) | {"groups": groups})
    assert pressures(result) == {"Joint/C1": approx(900 / 5.76 + 30)}
    assert set(result.log["kind"][result.log["element"] == "C1"]) == {"steel_member"}


def test_reactions_in_a_joints_own_axes_are_not_used(portal, schedule):
    turned = '\nTABLE:  "JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL"\n   Joint=1   AngleA=30   AngleB=0   AngleC=0\n'
    log = checker.audit(portal(SAP + turned) | {"groups": [{"kind": "pad_footing", "set": schedule}]}).log
    assert list(log["status"][log["check"] == "soil.pressure"]) == ["missing_data"]


def test_an_exported_column_lends_its_service_rows(portal, pad):
    """The portal's D + L has 45 kN, 9 kN m and a shear of 6.75 kN at the base."""
    alone = checker.audit(portal("")).log
    result = checker.audit(portal("") | {"elements": {"pad_footing": [pad | {"steel_column": "C1"}]}})
    assert pressures(result)["F1"] == approx(45 / 5.76 + 30 + (9 + 6.75 * 0.5) / SECTION_MODULUS)
    members = [log[log["kind"] == "steel_member"].reset_index(drop=True) for log in (alone, result.log)]
    assert members[0].equals(members[1])


def test_a_real_table_of_reactions(root, cap):
    path = root.parent / "shared/exports/etabs-joint-reactions.xlsx"
    if not path.is_file():
        pytest.skip("the real exports are not beside the checkout")
    del cap["id"]
    building = {"id": "main", "risk_category": "II", "site_class": "SD", "Ss": 0.8, "S1": 0.4}
    groups = [{"where": {"type": "support"}, "kind": "pile_cap", "set": cap}]
    project = {"codes": CODES | {"sni-1726": 2019}, "exports": [path], "elements": {"building": [building]}}
    log = checker.audit(project | {"groups": groups}).log
    group = log[log["check"] == "pile.group"]
    assert len(group) == 49
    # The table's own G+Q is at most 3082.7 kN, and the cap and its soil weigh 4 × 31.2 kN.
    assert group["demand"].max() == approx(3082.7 + 124.8, abs=0.1)
    assert set(group["status"]) == {"pass", "fail"}


@pytest.mark.parametrize(("geometry", "waits"), [("None", True), ("P-Delta", False)])
def test_the_reactions_of_a_model_without_p_delta_are_first_order(portal, schedule, geometry, waits):
    cases = "".join(f"   Case={name}   GeoNonLin={geometry}\n" for name in "GQ")
    project = portal(f'{SAP}\nTABLE:  "CASE - STATIC 4 - NONLINEAR PARAMETERS"\n{cases}')
    log = checker.audit(project | {"groups": [{"kind": "pad_footing", "set": schedule}]}).log
    assert ("scope.foundation-sway" in set(log["check"])) == waits
