"""Zeros that the first release accepted, and that had a meaning."""

import pytest

import checker

MEMBER = {"section": "WF 400x200x8x13", "material": "BJ 37", "Cb": 1}


def audited(**elements):
    return checker.audit({"codes": {"sni-1729": 2020}, "elements": elements})


def test_a_member_of_no_length_is_not_covered_and_the_others_are_checked():
    members = [
        MEMBER | {"id": "K1", "L": 0, "P": "-100 kN"},
        MEMBER | {"id": "B1", "L": 0, "Mx": "50 kN m", "deflection": "5 mm", "deflection_limit": "20 mm"},
        MEMBER | {"id": "B2", "L": "2 m", "Mx": "50 kN m"},
    ]
    result = audited(steel_member=members)
    status = result.log.set_index(["element", "check"])["status"]
    assert [status["K1", "compression"], status["B1", "zero-length"]] == ["not_covered"] * 2
    assert set(status["B2"]) == {"pass", "not_applicable"}
    assert result.verdict == "incomplete"


def test_a_gusset_may_have_its_welds_in_one_line():
    gusset = {"id": "G1", "fastening": "welded", "weld_length": "200 mm", "weld_width": 0, "P": "100 kN"}
    gusset |= {"plate_t": "10 mm", "plate_width": "400 mm", "plate_material": "BJ 37"}
    limits = audited(gusset=[gusset]).log["limit"]
    # The Whitmore section yields at 0.9 x 240 MPa x 2 x 200 mm x tan 30 x 10 mm.
    assert pytest.approx(498.8, rel=0.001) in list(limits)
