"""Which force rows a foundation is checked for."""

import pytest
from pytest import approx

import checker

CONCRETE = {"sni-2847": 2019}
# The pad is 2.4 m square, and with its soil weighs 30 kPa.
AREA, WEIGHT = 5.76, 30


def rows(result):
    return result.log[result.log["element"] == "F1"].set_index("check")


def cases(name="F1", **loads):
    return [{"id": name, "combination": case, "P": f"{-load} kN"} for case, load in loads.items()]


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
def test_load_cases_give_both_sorts_of_combination(audit, pad, method):
    result = audit({"pad_footing": [pad]}, cases(D=600, L=300), method=method)
    soil, bearing = rows(result).loc["soil.pressure"], rows(result).loc["bearing"]
    assert (soil["combination"], soil["demand"]) == ("1.0D + 1.0L", approx(900 / AREA + WEIGHT))
    assert (bearing["combination"], bearing["demand"]) == ("1.2D + 1.6L", approx(1200))
    assert (result.verdict, result.questions) == ("complies", [])
    assert {"ground", "other-foundations"} <= {each["name"] for each in result.outside}
    assert "foundations" not in {each["name"] for each in result.outside}


def test_the_weight_takes_the_dead_loads_factor_against_uplift(audit, pad):
    forces = cases(D=50, L=10, Wx=-240)
    uplift = rows(audit({"pad_footing": [pad]}, forces)).loc["soil.overturning"]
    assert (uplift["combination"], uplift["status"]) == ("0.6D + 0.6Wx", "fail")
    assert uplift["ratio"] == approx(0.6 * (240 - 50) / (0.6 * WEIGHT * AREA))


@pytest.mark.parametrize(
    ("service", "strength", "listed"),
    [
        ({"combination": "LAYAN"}, {"combination": "KUAT"}, None),
        ({"combination": "D+L"}, {"combination": "U1"}, None),
        ({"service": "ya"}, {}, None),
        ({"combination": "A", "service": "ya"}, {"combination": "A"}, None),
        ({"combination": "C2"}, {"combination": "C1"}, [{"id": "C1"}, {"id": "C2", "purpose": "service"}]),
    ],
)
def test_a_row_is_for_service_by_its_cell_its_name_or_the_list(audit, pad, service, strength, listed):
    forces = [{"id": "F1", "P": "-900 kN", **service}, {"id": "F1", "P": "-1200 kN", **strength}]
    elements = {"pad_footing": [pad], **({"load_combination": listed} if listed else {})}
    result = audit(elements, forces, codes=CONCRETE)
    assert list(rows(result)["demand"][["soil.pressure", "bearing"]]) == approx([900 / AREA + WEIGHT, 1200])
    assert result.verdict == "complies"


@pytest.mark.parametrize(
    ("name", "method", "lacking", "checked"),
    [
        ("U1", "LRFD", "soil.pressure", "punching"),
        ("SERVICE", "LRFD", "punching", "soil.pressure"),
        ("C1", "ASD", "punching", "soil.pressure"),
    ],
)
def test_one_sort_of_row_never_stands_for_the_other(audit, pad, name, method, lacking, checked):
    result = audit({"pad_footing": [pad]}, cases(**{name: 900}), method=method)
    assert list(rows(result)["status"][[lacking, checked]]) == ["missing_data", "pass"]
    assert result.verdict == "incomplete"


def test_the_designers_service_list_is_formed_without_a_loading_standard(audit, pad):
    listed = [{"id": "U", "terms": "1.2D + 1.6L"}, {"id": "S", "terms": "D + 0.5L", "purpose": "service"}]
    result = audit({"pad_footing": [pad], "load_combination": listed}, cases(D=600, L=300), codes=CONCRETE)
    assert rows(result).loc["soil.pressure", "demand"] == approx(750 / AREA + WEIGHT)


def test_an_earthquake_that_the_service_rows_lack_is_noticed(audit, pad):
    forces = [*cases(SERVICE=900, U1=1200), {"id": "F1", "combination": "U2", "P": "-1000 kN", "Mx": "150 kN m"}]
    forces = [{"Mx": "0 kN m", **each} for each in forces]
    assert rows(audit({"pad_footing": [pad]}, forces)).loc["forces.service", "status"] == "not_covered"


@pytest.mark.parametrize(("link", "kind", "member"), [
    ("column", "concrete_column", {"section": "400x400", "bars": "8D19", "fc": "25 MPa", "fy": "420 MPa"}),
    ("steel_column", "steel_member", {"section": "H 300x300x10x15"}),
])  # fmt: skip
def test_a_column_lends_the_forces_at_its_base(audit, pad, link, kind, member):
    forces = [
        {"id": "K1", "combination": case, "station": f"{at} m", "P": f"{at * 5 - load} kN", "Mx": f"{at * 40} kN m"}
        for case, load in (("D", 600), ("L", 300))
        for at in (0, 2, 4)
    ]
    design = checker.read(
        {
            "codes": CONCRETE | {"sni-1727": 2020},
            "elements": {kind: [{"id": "K1", "L": "4 m", **member}], "pad_footing": [pad | {link: "K1"}]},
            "forces": forces,
        }
    )
    assert rows(checker.audit(design)).loc["soil.pressure", "demand"] == approx(900 / AREA + WEIGHT)
    top = rows(checker.audit(design.with_inputs({"F1": {"column_end": "last"}})))
    assert top.loc["soil.pressure", "demand"] == approx(860 / AREA + WEIGHT + 320 * 6 / 2.4**3)


@pytest.fixture
def two_columns(pad):
    column = {"section": "400x400", "bars": "8D19", "fc": "25 MPa", "fy": "420 MPa"}
    footing = pad | {"Bx": "6 m", "column": "K1", "second_column": "K2", "column_x": "-2 m", "second_column_x": "2 m"}
    return {"concrete_column": [column | {"id": "K1"}, column | {"id": "K2"}], "combined_footing": [footing]}


def test_a_combined_footing_pairs_its_columns_by_combination(audit, two_columns):
    result = audit(two_columns, [*cases("K1", D=600, L=300), *cases("K2", L=100, D=500)])
    assert rows(result).loc["soil.pressure", "demand"] == approx(1500 / 14.4 + WEIGHT + 600 * 6 / (2.4 * 36))
    assert rows(result).loc["second.bearing", "demand"] == approx(760)


@pytest.mark.parametrize("lacking", ["K1", "K2"])
def test_a_combination_that_one_column_lacks_is_missing_data(audit, two_columns, lacking):
    forces = [each for name in ("K1", "K2") for each in cases(name, SLS=700, U1=1000, U2=900)]
    forces = [each for each in forces if (each["id"], each["combination"]) != (lacking, "U2")]
    assert list(rows(audit(two_columns, forces))["status"][["soil.pressure", "punching"]]) == ["pass", "missing_data"]


@pytest.mark.parametrize("codes", [{"sni-2847": 2013}, {"sni-1726": 2019}])
def test_without_the_2019_edition_a_foundation_is_not_covered(audit, cap, codes):
    building = {"id": "main", "risk_category": "II", "site_class": "SD", "Ss": 0.8, "S1": 0.4}
    result = audit({"building": [building], "pile_cap": [cap | {"tied": True}]}, cases(SLS=900, U1=1200), codes=codes)
    assert rows(result).loc["edition", "status"] == "not_covered"


@pytest.mark.parametrize("lang", ["id", "en"])
def test_a_report_has_the_sheets_and_drawings(audit, pad, cap, two_columns, tmp_path, lang):
    triangle = cap | {"id": "P3", "piles": 3, "By": "1.84 m"}
    tie = {"id": "S1", "section": "300x400", "cover": "40 mm"}
    elements = two_columns | {"pad_footing": [pad | {"id": "F2"}], "pile_cap": [triangle], "tie_beam": [tie]}
    forces = [each for name in ("K1", "K2", "F2", "P3") for each in cases(name, D=600, L=300)]
    forces = [each | {"Mx": "300 kN m" if each["id"] == "F2" else "0 kN m"} for each in forces]
    audit(elements, forces, lang=lang).write(tmp_path, formats=["html"])
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert page.count({"id": "Denah", "en": "Plan"}[lang]) >= 3
    assert {"id": "sebagian dasar terangkat", "en": "part of the base lifts"}[lang] in page


def sway_rows(result):
    return list(result.log["element"][result.log["check"] == "scope.foundation-sway"])


@pytest.mark.parametrize(
    ("project", "verdict", "waiting"),
    [
        ({}, "complies", []),
        ({"settings": {"second_order": True}}, "complies", []),
        ({"settings": {"second_order": False}}, "incomplete", ["F1"]),
        ({"settings": {"second_order": False}, "excluded": {"foundation-sway": "It is braced"}}, "complies", ["F1"]),
    ],
)
def test_first_order_forces_leave_a_foundation_incomplete(audit, pad, project, verdict, waiting):
    result = audit({"pad_footing": [pad]}, cases(D=600, L=300), **project)
    assert (result.verdict, sway_rows(result)) == (verdict, waiting)


@pytest.mark.parametrize(
    ("link", "kind"), [("column", "concrete_column"), ("steel_column", "steel_member"), ("wall", "concrete_wall")]
)
def test_a_foundation_takes_the_order_of_the_member_on_it(audit, pad, link, kind):
    members = [{"id": name, "P": "-900 kN", "model_p_delta": name == "K2"} for name in ("K1", "K2")]
    pads = [pad | {link: "K1"}, pad | {"id": "F2", link: "K2"}]
    assert sway_rows(audit({"pad_footing": pads, kind: members}, codes=CONCRETE | {"sni-1729": 2020})) == ["F1"]


def test_the_second_column_of_a_combined_footing_counts_too(audit):
    members = [{"id": name, "P": "-900 kN", "model_p_delta": name != "K1"} for name in ("K1", "K2", "K3")]
    footings = [{"id": name, "column": "K2", "second_column": other} for name, other in (("F1", "K1"), ("F2", "K3"))]
    assert sway_rows(audit({"combined_footing": footings, "concrete_column": members}, codes=CONCRETE)) == ["F1"]


@pytest.mark.parametrize(("included", "waiting"), [(False, ["F1"]), (True, [])])
def test_a_foundation_with_its_own_forces_takes_the_order_of_the_building(audit, pad, included, waiting):
    elements = {"pad_footing": [pad], "building": [{"id": "main", "p_delta_included": included}]}
    assert sway_rows(audit(elements, cases(D=600, L=300))) == waiting
