"""An input that is set takes effect, whatever other input described the same thing before."""

import pandas as pd
import pytest

import checker
from checker.cli import main
from checker.rulebook.book import Rulebook
from checker.rulebook.packs import Library

BEAM = {"section": "300x500", "fc": "25 MPa", "fy": "420 MPa", "fyt": "280 MPa", "cover": "40 mm", "L": "6 m"}
BEAM |= {"bottom": "3D19", "Mx": "-90 kN m", "V": "120 kN"}
SLAB = {"h": "130 mm", "fc": "25 MPa", "fy": "420 MPa", "cover": "20 mm", "lx": "3 m", "ly": "4 m", "Mtx": "8 kN m/m"}
STEEL = {"section": "WF 400x200x8x13", "material": "BJ 37", "L": "6 m", "Lb": "1 m"}
WELD = {"material": "BJ 50", "weld_size": "6 mm", "weld_length": "200 mm", "weld_t": "10 mm", "V": "90 kN"}
BOLTS = {"bolt_diameter": "20 mm", "rows": 3, "pitch": "70 mm", "V": "90 kN"}
SWAYING = {"GAx": 10, "GBx": 10, "sway_x": True}
ZONED = {"top_support": "5D22", "top_midspan": "4D22"}


def project(kind, row, **more):
    codes = {"sni-2847": 2019} if kind.startswith("concrete") else {"sni-1729": 2020}
    return {"codes": codes, "elements": {kind: [{"id": "E1", **row}]}, **more}


@pytest.mark.parametrize(
    ("kind", "row", "old", "new"),
    [
        ("weld", WELD, {"FEXX": "620 MPa"}, {"electrode": "E60"}),
        ("bolt_group", BOLTS, {"bolt_grade": "threaded", "bolt_Fu": "900 MPa"}, {"bolt_grade": "A307"}),
        ("concrete_beam", BEAM | ZONED, {"ties_support": "D10-75", "ties_midspan": "D10-90"}, {"ties": "D10-300"}),
        ("concrete_beam", BEAM | {"ties": "D10-100"}, ZONED, {"top": "2D16"}),
        ("concrete_beam", BEAM | {"top_centroid": "70 mm"}, {"top_support": "5D22"}, {"As_top_support": "400 mm2"}),
        ("concrete_beam", BEAM | {"ties": "D10-100"} | ZONED, {"d": "400 mm"}, {"section": "300x700"}),
        ("concrete_slab", SLAB, {"top_x": "D13-100", "top_y": "D13-100"}, {"top": "D10-300"}),
        ("steel_member", STEEL | {"P": "900 kN"}, {"An": "8400 mm2"}, {"holes": 4, "hole_diameter": "22 mm"}),
        ("steel_member", STEEL | {"P": "-90 kN", "Ky": 0.5}, {"Lcx": "3 m"}, SWAYING),
        ("steel_member", STEEL | {"P": "-90 kN"}, {"Lcx": "3 m", "Lcy": "3 m"}, {"Kxy": 1.2}),
    ],
)
def test_a_setting_gives_the_log_of_a_row_that_never_had_the_old_inputs(kind, row, old, new):
    design, expected = checker.read(project(kind, row | old)), checker.audit(project(kind, row | new)).log
    assert not checker.audit(design).log.equals(expected)
    pd.testing.assert_frame_equal(checker.audit(design.with_inputs({"E1": new})).log, expected)
    pd.testing.assert_frame_equal(checker.audit(project(kind, row | old, groups=[{"set": new}])).log, expected)


def test_a_factor_of_the_force_rows_is_withdrawn_too():
    row = STEEL | {"P": "-300 kN", "Mx": "90 kN m"}
    old, new = (
        project("steel_member", row | each, settings={"second_order": False})
        for each in ({"Cmx": 0.4}, {"end_ratio_x": -1})
    )
    assert not checker.audit(old).log.equals(expected := checker.audit(new).log)
    varied = checker.read(old).with_inputs({"E1": {"end_ratio_x": -1}})
    pd.testing.assert_frame_equal(checker.audit(varied).log, expected)


def test_only_inputs_are_withdrawn_and_a_section_takes_all_that_its_dimensions_would():
    library = Library()
    for kind in Rulebook(library, {name: library.current(name) for name in library.standards}).survey():
        for name, datum in kind.inputs.items():
            assert set(datum.withdraws) <= kind.inputs.keys() - {name}, (kind.name, name)
        withdrawn = set(kind.inputs["section"].withdraws) if kind.name == "steel_member" else set()
        assert all(set(kind.inputs[name].withdraws) <= withdrawn for name in withdrawn)


def test_rules_show_says_what_an_input_withdraws(capsys):
    main(["rules", "show", "concrete_beam"])
    line = next(each for each in capsys.readouterr().out.splitlines() if each.lstrip("* ").startswith("ties "))
    assert line.endswith("Setting it withdraws ties_support, ties_midspan, ties_left, ties_right.")
    main(["rules", "show", "electrode", "--kind", "weld", "--lang", "id"])
    assert capsys.readouterr().out.strip().endswith("Mengisinya membatalkan FEXX.")


def test_rules_show_leaves_the_inputs_of_any_steel_member_out_of_a_sag_rods_list(capsys):
    main(["rules", "show", "sag_rod"])
    lines = capsys.readouterr().out.splitlines()
    assert [line.split()[1] for line in lines if line.startswith("*")] == ["section", "material", "purlins"]
    assert len(lines) < 24
    assert lines[-1].endswith("rules show steel_member")
