"""Results that differ from the first release's for a good reason, with the remedies that docs/upgrading.md gives."""

import pytest

import checker


@pytest.mark.parametrize(
    ("wind", "more", "lacks"),
    [("W", {}, True), ("(WX or WY or 0.75WX ± 0.75WY)", {}, False), ("W", {"acts_alone": "yes"}, False)],
)
def test_a_list_needs_the_wind_along_both_axes(wind, more, lacks):
    winds = [{"id": f"W{axis}", "type": "wind", "direction": axis} | more for axis in "XY"]
    terms = ["1.4D", "1.2D", f"1.2D ± 0.5{wind}", f"1.2D ± {wind}", f"0.9D ± {wind}"]
    elements = {
        "load_case": [{"id": "DEAD", "type": "dead"}, *winds],
        "load_combination": [{"id": f"U{number}", "terms": each} for number, each in enumerate(terms)],
    }
    log = checker.audit({"codes": {"sni-1727": 2020}, "elements": elements}).log
    failed = list(log.query("status == 'fail'")["element"])
    assert bool(failed) == lacks
    assert all("WX" in name and "WY" in name for name in failed)
