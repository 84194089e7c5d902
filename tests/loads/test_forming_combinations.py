"""Member forces from unfactored cases. Expected factors are typed from the standards, not read from the rules."""

from itertools import product

import numpy as np
import pandas as pd
import pytest

from checker.errors import InputError

BEAM = {"id": "B1", "section": "WF 400x200x8x13", "material": "BJ 37", "L": "4 m", "Lb": "1 m"}
BUILDING = [{"id": "main", "SDS": 0.5}]
GRAVITY = [{"id": "D", "type": "dead"}, {"id": "L", "type": "live"}]
QUAKES = [{"id": "EX", "type": "earthquake"}, {"id": "EY", "type": "earthquake"}]
EVERY_TYPE = [
    *GRAVITY,
    {"id": "Lr", "type": "roof live"},
    {"id": "R", "type": "rain"},
    {"id": "W", "type": "wind"},
    *QUAKES,
]
STEEL_ALONE = {"sni-1729": "2020"}


def moments(element="B1", **by_case):
    return [{"id": element, "combination": case, "Mx": f"{moment} kN m"} for case, moment in by_case.items()]


@pytest.fixture
def beam(audited):
    def audit(cases, forces, members=(BEAM,), building=BUILDING, listed=None, **more):
        tables = {"steel_member": list(members), "load_case": cases, "building": building, "load_combination": listed}
        return audited({kind: rows for kind, rows in tables.items() if rows}, forces=forces, **more)

    return audit


def quake(x, y):
    return [a * main + 0.3 * b * other for main, other in ((x, y), (y, x)) for a, b in product((1, -1), repeat=2)]


def strength_2020(D, L, Lr, R, W, EX, EY):
    yield 1.4 * D
    for live, roof, wind in product((L, 0), (Lr, R, 0), (W, -W)):
        yield from (1.2 * D + 1.6 * L + 0.5 * roof, 1.2 * D + wind + live + 0.5 * roof, 0.9 * D + wind)
        if roof:
            yield from (1.2 * D + 1.6 * roof + live, 1.2 * D + 1.6 * roof + 0.5 * wind)
        for E in quake(EX, EY):
            yield from (1.3 * D + 1.3 * E + live, 0.8 * D + 1.3 * E)


def allowable_2020(D, L, Lr, R, W, EX, EY, roof_with_quake=0):
    yield from (D, D + L, D + Lr, D + R)
    for live, roof, wind in product((L, 0), (Lr, R, 0), (W, -W)):
        yield from (D + 0.75 * L + 0.75 * roof, D + 0.6 * wind, 0.6 * D + 0.6 * wind)
        yield D + 0.75 * (live + 0.6 * wind + roof)
        for E in quake(EX, EY):
            yield from (1.07 * D + 0.91 * E, 0.53 * D + 0.91 * E)
            yield 1.0525 * D + 0.6825 * E + 0.75 * live + roof_with_quake * roof


def strength_2002(D, L, Lr, R, W, EX, EY):
    yield 1.4 * D
    for live, roof, wind in product((L, 0), (Lr, R, 0), (W, -W)):
        yield from (1.2 * D + 1.6 * L + 0.5 * roof, 1.2 * D + 1.3 * wind + live + 0.5 * roof, 0.9 * D + 1.3 * wind)
        if roof:
            yield from (1.2 * D + 1.6 * roof + live, 1.2 * D + 1.6 * roof + 0.8 * wind)
        for E in quake(EX, EY):
            yield from (1.2 * D + E + live, 0.9 * D + E)


def allowable_1989(D, L, Lr, R, W, EX, EY):
    for live, roof, wind in product((L, 0), (Lr, R, 0), (W, -W, 0)):
        yield D + live + roof + wind
        yield from (D + live + roof + E for E in quake(EX, EY))


@pytest.mark.parametrize(
    ("edition", "method", "printed"),
    [
        ("2020", "LRFD", strength_2020),
        ("2013", "LRFD", strength_2020),
        ("1989", "LRFD", strength_2002),
        ("2020", "ASD", allowable_2020),
        ("2013", "ASD", lambda **loads: allowable_2020(**loads, roof_with_quake=0.75)),
        ("1989", "ASD", allowable_1989),
    ],
)
def test_the_combinations_formed_are_those_of_the_standard(beam, edition, method, printed):
    sizes = np.random.default_rng(1727).uniform(-50, 50, len(EVERY_TYPE)).round(4)
    loads = dict(zip((case["id"] for case in EVERY_TYPE), sizes, strict=True))
    result = beam(EVERY_TYPE, moments(**loads), codes={"sni-1727": edition}, method=method)
    formed, expected = result.forces().Mx.to_numpy() / 1e6, np.array(list(printed(**loads)))
    distances = np.abs(formed[:, None] - expected)
    assert distances.min(axis=0).max() < 1e-9
    assert distances.min(axis=1).max() < 1e-9


def test_the_log_names_the_governing_combination(beam):
    cases = [*GRAVITY, {"id": "Super Dead", "type": "dead"}]
    row = beam(cases, moments(D=50, L=40, **{"super dead": 10})).row("B1", "flexure-major")
    assert (row.combination, row.demand, row.status) == ("1.2D + 1.6L", pytest.approx(136), "pass")


def test_a_live_load_that_relieves_is_also_left_out(beam):
    row = beam([*GRAVITY, {"id": "W", "type": "wind"}], moments(D=50, L=-30, W=40)).row("B1", "flexure-major")
    assert (row.combination, row.demand) == ("1.2D + 1.0W", pytest.approx(100))


def test_patterns_act_in_turn(beam):
    patterns = [{"id": name, "type": "live", "pattern": name} for name in ("odd", "even")]
    row = beam([GRAVITY[0], *patterns], moments(D=10, odd=30, even=-25)).row("B1", "flexure-major")
    assert (row.combination, row.demand) == ("1.2D + 1.6odd", pytest.approx(60))


def test_a_wind_that_is_not_reversible_keeps_its_sign(beam):
    result = beam([GRAVITY[0], {"id": "W", "type": "wind", "reversible": False}], moments(D=10, W=-30))
    assert set(result.forces().combination) == {"1.4D", "1.2D + 1.0W", "0.9D + 1.0W"}


def test_a_spectrum_takes_the_worst_pairing_of_signs(beam):
    cases = [GRAVITY[0], {"id": "RS", "type": "earthquake", "spectrum": True}]
    forces = [
        {"id": "B1", "combination": "D", "P": "-100 kN", "Mx": "20 kN m", "V": "-10 kN"},
        {"id": "B1", "combination": "RS", "P": "50 kN", "Mx": "30 kN m", "V": "10 kN"},
    ]
    rows = beam(cases, forces).forces().set_index("combination")
    worst = rows.loc["1.3D ± 1.3RS"]
    assert set(zip((worst.P / 1e3).round(), (worst.Mx / 1e6).round(), strict=True)) == set(
        product((-195, -65), (65, -13))
    )
    assert list(worst.V) == pytest.approx([-26e3] * 4 + [0], abs=1e-6)
    assert (worst.envelope == 1).all()
    assert rows.loc["1.4D"].envelope != 1


def test_the_greatest_and_least_of_a_case_are_both_taken_whatever_its_factor(beam):
    ends = [{**row, "envelope": True} for row in (*moments(W=40), *moments(W=-10))]
    rows = beam([GRAVITY[0], {"id": "W", "type": "wind"}], [*moments(D=10), *ends]).forces().set_index("combination")
    assert sorted(rows.loc["0.9D - 1.0W"].Mx / 1e6) == pytest.approx([-31, 19])


def test_both_sides_of_a_point_load_are_kept(beam):
    shears = [("D", 5), ("L", 20), ("L", -20)]
    forces = [{"id": "B1", "combination": case, "station": "2 m", "V": f"{V} kN"} for case, V in shears]
    rows = beam(GRAVITY, forces).forces().set_index("combination")
    assert list(rows.loc["1.2D + 1.6L"].V) == pytest.approx([38e3, -26e3])


def test_a_spectrum_keeps_the_other_load_effects(beam):
    cases = [GRAVITY[0], {"id": "RS", "type": "earthquake", "spectrum": True}]
    forces = [
        {"id": "B1", "combination": "D", "Mx": "20 kN m", "Mltx": "0 kN m", "MB": "-50 kN m"},
        {"id": "B1", "combination": "RS", "Mx": "30 kN m", "Mltx": "30 kN m", "MB": "10 kN m"},
    ]
    rows = beam(cases, forces).forces().set_index("combination").loc["1.3D ± 1.3RS", ["Mx", "Mltx", "MB"]]
    assert rows.to_numpy() / 1e6 == pytest.approx(np.array([[65, 39, -78], [-13, -39, -78]]))


@pytest.mark.parametrize(
    ("dead", "live", "why"),
    [({}, {"Plt": "-9 kN"}, "Plt of every load case"), ({"B2x": 1.1}, {"B2x": 1.4}, "one value of B2x")],
)
def test_a_column_that_cannot_be_combined_is_not_dropped(beam, dead, live, why):
    row = beam(GRAVITY, [moments(D=1)[0] | dead, moments(L=1)[0] | live]).row("B1", "flexure-major")
    assert row.status == "missing_data"
    assert why in row.note


def test_a_sway_multiplier_given_with_one_case_holds_for_all(beam):
    forces = [*moments(D=10), moments(L=10)[0] | {"B2x": 1.5}]
    row = beam(GRAVITY, forces, settings={"second_order": False}).row("B1", "flexure-major")
    assert row.demand == pytest.approx(42)


def test_rows_are_paired_by_their_zone_where_there_is_no_station(audited):
    rows = [("D", "support", -10), ("D", "midspan", 5), ("L", "midspan", 2), ("L", "support", -4)]
    forces = [{"id": "B", "combination": case, "zone": zone, "Mx": f"{M} kN m"} for case, zone, M in rows]
    result = audited({"concrete_beam": [{"id": "B"}], "load_case": GRAVITY}, codes={"sni-1727": "2020"}, forces=forces)
    formed = result.forces("concrete_beam").set_index("combination").loc["1.2D + 1.6L"]
    assert sorted(formed.Mx / 1e6) == pytest.approx([-18.4, 9.2])


def test_only_load_effects_are_summed(beam):
    forces = [{**row, "Mltx": "5 kN m", "Cmx": Cm} for row, Cm in zip(moments(D=10, L=10), (0.6, 0.8), strict=True)]
    rows = beam(GRAVITY, forces, members=[{**BEAM, "Pe_story_x": "900 kN"}]).forces().set_index("combination")
    row = rows.loc["1.2D + 1.6L"]
    assert (row.Mltx, row.Pe_story_x) == (pytest.approx(14e6), 900e3)
    assert np.isnan(row.Cmx)


def test_case_rows_do_not_slip_past_a_kind_that_works_out_its_own_forces(audited):
    purlin = {"id": "P1", "section": "C 150x65x20x3.2", "material": "BJ 37", "L": "4 m"}
    with pytest.raises(InputError, match="has forces of its own"):
        audited({"purlin": [purlin], "load_case": GRAVITY}, forces=moments("P1", D=1, L=2))


def test_the_order_of_the_rows_does_not_matter(beam):
    index = pd.MultiIndex.from_product([["B1", "B2"], ["D", "L", "EX", "EY"], [0, 2, 4]])
    forces = index.to_frame(index=False, name=["id", "combination", "station [m]"])
    forces["Mx [kN m]"] = np.random.default_rng(3).normal(0, 30, len(forces))
    first, second = (
        beam([*GRAVITY, *QUAKES], table, members=[BEAM, {**BEAM, "id": "B2"}]).forces()
        for table in (forces, forces.sample(frac=1, random_state=4))
    )
    pd.testing.assert_frame_equal(first, second)


def test_overstrength_is_formed_for_the_members_that_ask(beam):
    site = {"id": "main", "risk_category": "II", "site_class": "SC", "Ss": 0.8, "S1": 0.4, "system": "C.1"}
    result = beam(
        [GRAVITY[0], QUAKES[0]],
        [*moments(D=10, EX=20), *moments("B2", D=10, EX=20)],
        members=[BEAM, {**BEAM, "id": "B2", "needs_overstrength": True}],
        building=[site],
        codes={"sni-1726": "2019", "sni-1727": "2020"},
    )
    assert list(result.forces().groupby("id").Mx.max() / 1e6) == pytest.approx([13.28 + 26, 13.28 + 60])


@pytest.mark.parametrize(("cases", "forces"), [(None, moments(COMB1=10)), (GRAVITY, moments(D=1, L=1))])
def test_overstrength_that_cannot_be_formed_leaves_the_member_incomplete(beam, cases, forces):
    row = beam(cases, forces, members=[{**BEAM, "needs_overstrength": True}]).row("B1", "flexure-major")
    assert row.status == "missing_data"
    assert "forces with Ω0" in row.note


def test_only_the_member_that_asks_needs_forces_for_the_lists_overstrength(beam):
    site = {"id": "main", "risk_category": "II", "site_class": "SC", "Ss": 0.8, "S1": 0.4, "system": "C.1"}
    terms = {"U1": "1.4D", "U2": "(1.328D or 0.772D) ± 1.3E", "U3": "(1.328D or 0.772D) ± 3E"}
    result = beam(
        None,
        [*moments(U1=1, U2=1), *moments("B2", U1=1, U2=1)],
        members=[BEAM, {**BEAM, "id": "B2", "needs_overstrength": True}],
        building=[site],
        listed=[{"id": name, "terms": each} for name, each in terms.items()],
        codes={"sni-1726": "2019", "sni-1727": "2020"},
    )
    assert {name[-4:] for name, status in result.required.items() if status != "pass"} == {"(Ω0)"}
    assert 'forces of U3 for "B2",' in result.row("1.328D + 3.0E (Ω0)", "combination").note


AT_TWO_STATIONS = [{**row, "station": f"{x} m"} for x, row in enumerate((*moments(D=1, L=1),))]


@pytest.mark.parametrize(
    ("cases", "forces", "more", "why"),
    [
        (GRAVITY, moments(D=1), {}, "forces of load case L"),
        (GRAVITY, AT_TWO_STATIONS, {}, "forces of load case"),
        (GRAVITY, [*moments(D=1), {"id": "B1", "combination": "L", "Mx": None}], {}, "Mx"),
        (GRAVITY[1:], moments(L=1), {}, "a dead load case"),
        ([*GRAVITY, {"id": "X"}], moments(D=1, L=1, X=1), {}, "type (load case X)"),
        ([*GRAVITY, {"id": "X", "type": "other"}], moments(D=1, L=1, X=1), {}, "no load factor"),
        ([*GRAVITY, *QUAKES], moments(D=1, L=1, EX=1, EY=1), {"building": None}, "SDS"),
        ([*GRAVITY, *QUAKES], moments(D=1, L=1, EX=1, EY=1), {"building": [{"id": "main"}]}, "sni-1726"),
        (GRAVITY, moments(D=1, L=1), {"codes": STEEL_ALONE}, "name a loading standard"),
        (None, moments(DEAD=1, LIVE=1), {"codes": STEEL_ALONE}, "name a loading standard"),
        ([*GRAVITY, {"id": "MODAL", "type": "modal"}], moments(MODAL=1), {}, "strength combination"),
        (None, moments(S1=1), {"listed": [{"id": "S1", "purpose": "service"}]}, "strength combination"),
    ],
)
def test_what_cannot_be_combined_never_passes(beam, cases, forces, more, why):
    result = beam(cases, forces, **{"building": None, **more})
    row = result.row("B1", "flexure-major")
    assert row.status in ("missing_data", "not_covered")
    assert why in row.note
    assert result.verdict == "incomplete"


def test_a_member_can_fail_though_a_combination_is_unknown(beam):
    result = beam([*GRAVITY, *QUAKES], moments(D=300, L=1, EX=1, EY=1), building=None)
    assert result.row("B1", "flexure-major").status == "fail"


def test_a_name_that_may_be_an_undeclared_case_is_refused(beam):
    with pytest.raises(InputError, match='"FINISHES", which could be a load case'):
        beam(GRAVITY, moments(D=1, L=1, FINISHES=1))


def test_usual_names_need_no_table_of_cases(beam):
    result = beam(None, moments(DL=50, SDL=10, LL=40))
    assert result.row("B1", "flexure-major").demand == pytest.approx(136)
    assert "SDL = dead" in result.notices


@pytest.mark.parametrize(
    ("source", "names", "notice"),
    [
        ("both", {"1.4D", "1.2D + 1.6L", "COMB1"}, 'also checked, as given: "COMB1"'),
        ("required", {"1.4D", "1.2D + 1.6L"}, 'not checked for strength: "COMB1"'),
        ("designer", {"COMB1"}, "those of load cases were not used"),
    ],
)
def test_a_setting_says_whose_combinations_are_checked(beam, source, names, notice):
    result = beam(GRAVITY, moments(D=1, L=1, COMB1=1), settings={"combinations": source})
    assert set(result.forces().combination) == names
    assert notice in result.notices


def test_the_designers_rows_stay_apart_from_formed_rows_of_the_same_name(beam):
    rows = beam(GRAVITY, moments(D=10, L=1, **{"1.4D": 99})).forces().set_index("combination")
    assert (rows.Mx["1.4D"], rows.Mx["1.4D *"]) == (99e6, pytest.approx(14e6))


def test_a_required_combination_is_not_met_by_one_that_has_no_forces(beam):
    listed = [{"id": "U1", "terms": "1.4D"}, {"id": "U2", "terms": "1.2D + 1.6L"}, {"id": "U3", "terms": "D + L"}]
    forces, more = [*moments(U1=9, U2=9), *moments("B2", U1=9)], {"members": [BEAM, {**BEAM, "id": "B2"}]}
    result = beam(None, forces, listed=listed, building=None, **more)
    assert (result.verdict, result.required) == ("incomplete", {"1.4D": "pass", "1.2D + 1.6L": "missing_data"})
    assert 'forces of U2 for "B2"' in result.row("1.2D + 1.6L", "combination").note
    told = beam(None, forces, listed=listed, building=None, settings={"governing_forces_only": True}, **more)
    assert told.verdict == "complies"


@pytest.mark.parametrize("names", [("U1",), ("DL",), ("E",), ("DL", "E"), ("U1", "DL", "E"), ("U1", "D", "L")])
def test_without_a_loading_standard_plain_names_are_checked_as_given(beam, names):
    result = beam(None, moments(**dict(zip(names, (10, 20, 30), strict=False))), building=None, codes=STEEL_ALONE)
    row = result.row("B1", "flexure-major")
    verdict = "incomplete" if names[0] == "DL" else "complies"
    assert (result.verdict, row.combination, row.demand) == (verdict, names[-1], pytest.approx(10 * len(names)))


def test_a_case_of_an_unusual_name_does_not_pass_for_a_combination(beam):
    with pytest.raises(InputError, match='"PLAFON", which could be a load case'):
        beam(None, moments(DEAD=10, LIVE=10, PLAFON=1), building=None, codes=STEEL_ALONE)


@pytest.mark.parametrize(("source", "verdict"), [("both", "complies"), ("required", "fails")])
def test_stray_case_rows_beside_combinations_are_not_all_the_loads(beam, source, verdict):
    result = beam(None, moments(DEAD=10, COMB1=12), settings={"combinations": source})
    assert (result.verdict, result.row("B1", "flexure-major").combination) == (verdict, "1.4D")
    assert ("taken to be in the designer's combinations" in result.notices) == (source == "both")


def test_a_list_of_service_combinations_is_no_list_to_audit(beam):
    assert "audited" not in beam(GRAVITY, moments(D=1, L=1), listed=[{"id": "S", "purpose": "service"}]).notices


def test_the_dead_load_alone_is_incomplete(beam):
    assert beam(None, moments(DL=10), building=None).verdict == "incomplete"


def test_a_soil_load_that_resists_is_left_out(beam):
    row = beam([*GRAVITY, {"id": "H", "type": "soil"}], moments(D=10, L=50, H=-30)).row("B1", "flexure-major")
    assert (row.combination, row.demand) == ("1.2D + 1.6L", pytest.approx(92))


def test_without_a_loading_standard_the_designers_list_is_formed(beam):
    result = beam(GRAVITY, moments(D=10, L=10), listed=[{"id": "U1", "terms": "1.3D + 1.7L"}], codes=STEEL_ALONE)
    row = result.row("B1", "flexure-major")
    assert (row.combination, row.demand) == ("U1", pytest.approx(30))
    assert "was not audited" in result.notices
