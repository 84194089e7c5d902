import pytest
from pytest import approx

B1 = "Frame=B1   AutoSelect=N.A.   AnalSect="
C1 = "Frame=C1   AutoSelect=N.A.   AnalSect="
POST = 'TABLE:  "JOINT COORDINATES"\nJoint=6   XorR=6   Y=1   Z=4'


def test_pieces_of_a_girder_have_its_whole_length(audit, sample):
    result = audit(sample("portal.s2k"))
    assert [result.given(name, "L") for name in ("B1", "B2", "C1")] == [6000, 6000, 4000]
    assert [ids for text, ids in result.audit.assumptions.items() if "one member" in text] == [["B1", "B2"]]


def test_a_free_standing_column_buckles_over_twice_its_length(audit, portal):
    pushed = [("COMB1", "Combination", "", {"P": -10})]
    result = audit(portal(pushed, ("Frame=C2   JointI=5   JointJ=4", "Frame=C2   JointI=5   JointJ=6"), more=POST))
    # With C2 moved away, the rafters end in the air too, and so hold nothing.
    assert [result.given(name, "cantilever") for name in ("C1", "C2", "B1", "B2")] == [1] * 4
    assert "K = 2.1 for a free end" in result.said


@pytest.mark.parametrize(("push", "status"), [(30, "pass"), (400, "missing_data")])
def test_a_post_whose_tip_has_a_moment_passes_only_if_it_would_as_a_cantilever(audit, portal, push, status):
    # About y it carries 1,176 kN with K = 1, and 361 kN with K = 2.1.
    pushed = [("COMB1", "Combination", "", {"P": -push, "M3": 12, "V2": 4})]
    result = audit(portal(pushed, ("Frame=C2   JointI=5   JointJ=4", "Frame=C2   JointI=5   JointJ=6"), more=POST))
    assert result.audit.log.set_index(["element", "check"])["status"]["C2", "compression"] == status


def test_a_typed_in_tube_has_its_design_wall(audit, sample):
    tube = ("Shape=Nonprismatic", 'Material="BJ 37"   Shape=Pipe   t3=0.1143   tw=0.0045   Area=0.001552')
    assert audit(sample("portal.s2k", tube, (B1 + "WF400", B1 + "TAPER"))).given("B1", "A") is None


def test_an_overwrite_of_zero_is_not_set(audit, sample):
    result = audit(sample("portal.s2k"))
    assert [result.given("B1", name) for name in ("Lb", "Kx", "Ky", "Cb", "An", "Fy")] == [None] * 5 + [approx(240)]


def test_overwrites_are_ratios_of_the_object(audit, sample):
    changes = [("XLLTB=0", "XLLTB=0.5"), ("XLMinor=0", "XLMinor=1"), ("K2Major=0", "K2Major=1.2"), ("Cb=0", "Cb=1.3")]
    result = audit(sample("portal.s2k", *changes, ("Fy=0", "Fy=210000"), ("AreaRatio=0", "AreaRatio=0.5")))
    given = [result.given("B1", name) for name in ("Lb", "Kx", "model_Ly", "Cb", "Fy", "An")]
    assert given == approx([1500, 1.2, 3000, 1.3, 210, 4096])
    assert result.given("B2", "Lb") is None


@pytest.mark.parametrize(
    "change",
    [
        (B1 + "WF400", B1 + "TAPER"),
        (B1 + "WF400   MatProp=Default", B1 + "WF400   MatProp=BjTS420"),
        ("Fy=0", "Fy=2400000"),
    ],
)
def test_an_unsupported_member_stops_nothing_else(audit, sample, change):
    result = audit(sample("portal.s2k", change))
    assert result.statuses("B1") == {"not_covered"}
    assert result.statuses("B2") == {"pass", "not_applicable"}
    assert "1 members are not covered" in result.said


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ('"Double Angle"   t3=0.07   t2=0.15   tf=0.007   tw=0.007   dis=0.01', {"bf": 70, "t": 7, "gap": 10}),
        ("Pipe   t3=0.1143   tw=0.0045", {"d": 114.3, "t": 4.5}),
        ("Box/Tube   t3=0.15   t2=0.1   tf=0.006   tw=0.004", {"d": 150, "bf": 100, "tf": 6, "tw": 4}),
        ("Tee   t3=0.2   t2=0.2   tf=0.013   tw=0.008   S33Top=3E-4   S33Bot=8E-5", {"Sx": 80000}),
        ("Circle   t3=0.019", {"d": 19}),
    ],
)
def test_shapes(audit, sample, written, expected):
    result = audit(
        sample(
            "portal.s2k", ("Shape=Nonprismatic", f'Material="BJ 37"   Shape={written}'), (B1 + "WF400", B1 + "TAPER")
        )
    )
    assert {name: result.given("B1", name) for name in expected} == approx(expected)


def test_a_catalogue_section_of_a_model_file(audit, sample):
    model = sample("portal.e2k", ('"C1"  "Roof"  SECTION "WF400"', '"C1"  "Roof"  SECTION "Heavy"'))
    assert audit(model, sample("etabs-forces.csv")).given("Roof/C1", "section") == "W14X132"


@pytest.mark.parametrize("program", ["SAP2000", "ETABS"])
def test_a_concrete_column_with_its_bars(audit, sample, program):
    if program == "SAP2000":
        result, name = audit(sample("portal.s2k", (C1 + "WF400", C1 + "K40x60"))), "C1"
    else:
        model = sample("portal.e2k", ('"C1"  "Roof"  SECTION "WF400"', '"C1"  "Roof"  SECTION "K40x60"'))
        result, name = audit(model, sample("etabs-forces.csv")), "Roof/C1"
    expected = {
        "b": 400,
        "h": 600,
        "fc": 30,
        "fy": 420,
        "cover": 40,
        "bars_b": 3,
        "bars_h": 5,
        "legs_h": 3,
        "legs_b": 4,
    }
    assert {key: result.given(name, key, "concrete_column") for key in expected} == approx(expected)
    assert [result.given(name, key, "concrete_column") for key in ("bars", "ties")] == ["12D22", "D10-100 mm"]


def test_concrete_with_bars_yet_to_be_designed_is_missing_data(audit, sample):
    changes = [(C1 + "WF400", C1 + "K40x60"), (B1 + "WF400", B1 + "B30x50"), ("ReinfType=Check", "ReinfType=Design")]
    result = audit(sample("portal.s2k", *changes))
    assert "missing_data" in result.statuses("C1") & result.statuses("B1")
    assert result.given("C1", "bars", "concrete_column") is None
    assert result.given("B1", "h", "concrete_beam") == 500


def test_a_piece_of_a_concrete_beam_is_checked_against_the_bars_of_its_place_in_the_span(audit, sample):
    bars = {"top": "3D19", "bottom_support": "5D19", "bottom_midspan": "2D13", "ties": "D10-150", "cover": "40 mm"}
    path = sample(
        "portal.s2k",
        *((f"{each}   AutoSelect=N.A.   AnalSect=WF400", f"{each}   AnalSect=B30x50") for each in ("B1", "B2")),
    )
    result = audit(
        path,
        codes={"sni-1729": 2020, "sni-1727": 2020, "sni-2847": 2019},
        groups=[{"where": {"type": "beam"}, "set": bars}],
    )
    failed = result.log[(result.log["status"] == "fail") & (result.log["demand"].round() == 66)]
    assert set(zip(failed["element"], failed["station"], strict=True)) == {("B1", 3), ("B2", 3)}


def test_a_curved_member_is_not_covered(audit, sample):
    result = audit(sample("portal.s2k", ("JointJ=3   IsCurved=No", "JointJ=3   IsCurved=Yes")))
    assert result.statuses("B1") == {"not_covered"}
