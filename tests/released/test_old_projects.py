"""Data that the first release accepted."""

import pytest

import checker

MEMBER = {"section": "WF 400x200x8x13", "material": "BJ 37", "L": "3 m", "Lb": "2 m", "Cb": 1}


@pytest.mark.parametrize("factor", ["Kx", "Ky", "Kz"])
def test_a_length_factor_of_zero_opens_and_passes_no_column(factor):
    members = [MEMBER | {"id": "K1", factor: 0, "P": "-100 kN"}, MEMBER | {"id": "B1", factor: 0, "Mx": "50 kN m"}]
    result = checker.audit({"codes": {"sni-1729": 2020}, "elements": {"steel_member": members}})
    status = result.log.set_index(["element", "check"])["status"]
    assert (status["K1", "compression"], status["B1", "flexure-major"]) == ("not_covered", "pass")
    assert set(status["B1"]) == {"pass", "not_applicable"}
