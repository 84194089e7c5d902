"""A schedule in the place of groups, and rows that are named by a label."""

import json

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

import checker
from checker.design.storey_ranges import storeys_named
from checker.project.workbooks import write_sheets

STOREYS = ["Base", "Story1", "Story2", "Story3", "Roof"]
COMMON = {
    "fc": "25 MPa",
    "rebar": "BjTS 420B",
    "tie_rebar": "BjTS 420B",
    "cover": "40 mm",
    "L": "5 m",
    "Mx": "130 kN m",
}
BEAMS = [
    {"id": f"{storey}/{label}", "storey": storey, "section": section, **COMMON}
    for storey in STOREYS[1:4]
    for label, section in (("B1", "B2 300x500"), ("B2", "B1 300x600"))
]
SCHEDULE = """DAFTAR BALOK
No;Tipe;Lantai;Tumpuan Atas;Tumpuan Bawah;Lapangan Atas;Lapangan Bawah;Sengkang;Selimut (cm);Keterangan
1;B1;1-2;4D19;3D19;2D19;4D19;D10-100/150;4,5;induk
2;B1;3;3D19;2D19;2D19;3D19;D10-150;4,5;
3;B2;semua;3D16;2D16;2D16;3D16;D10-150;;anak
"""


def audited(write, groups, schedule=SCHEDULE):
    project = {"format": 1, "codes": {"sni-2847": 2019}, "elements": {"concrete_beam": BEAMS}, "groups": groups}
    return checker.audit(write({"project.yaml": json.dumps(project), "balok.csv": schedule}))


def test_a_schedule_gives_the_log_of_the_same_groups(write):
    def bars(top, bottom, over, under, ties, **more):
        return {
            "top_support": top,
            "bottom_support": bottom,
            "top_midspan": over,
            "bottom_midspan": under,
            "ties": ties,
        } | more

    groups = [
        {"where": {"section": "B1*"}, "set": bars("4D19", "3D19", "2D19", "4D19", "D10-100/150", cover="45 mm")},
        {"where": {"section": "B1*", "storey": "Story3"}, "set": bars("3D19", "2D19", "2D19", "3D19", "D10-150")},
        {"where": {"section": "B2*"}, "set": bars("3D16", "2D16", "2D16", "3D16", "D10-150")},
    ]
    result = audited(write, "balok.csv")
    assert result.log.equals(audited(write, groups).log)
    assert {"pass", "fail"} <= set(result.log["status"])
    assert any('"1-2" = Story1 - Story2' in notice for notice in result.notices)


def test_a_later_group_outranks_the_schedule(write):
    log = audited(write, [{"file": "balok.csv"}, {"set": {"top": "6D19", "bottom": "6D19"}}]).log
    assert set(log.loc[log["check"] == "flexure-major", "status"]) == {"pass"}


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("2;B1;3", "2;B7;3", 'row 4.*"B7"'),
        ("2;B1;3", "2;B1;3-5", 'row 4.*"3-5"'),
        ("2;B1;3", "2;;3", "row 4.*no mark"),
        ("Lapangan Atas", "Besi Ekstra", "Besi Ekstra"),
        ("3D16;2D16;2D16", "3X16;2D16;2D16", "balok.csv, row 5.*3X16"),
    ],
)
def test_a_fault_of_the_schedule_is_refused_at_its_row(write, old, new, said):
    with pytest.raises(checker.InputError, match=f"(?s){said}"):
        audited(write, "balok.csv", SCHEDULE.replace(old, new))


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("story 2", "2"),
        ("Lt. 1 s/d 3", "123"),
        ("1, 3 dan Roof", "134"),
        ("Story2-Roof", "234"),
        ("Lt-2", "2"),
        ("3–1", "123"),
    ],
)
def test_storeys_are_read_as_they_are_written(written, meant):
    assert storeys_named(written, STOREYS, "") == [STOREYS[int(each)] for each in meant]


def test_an_id_that_is_a_label_makes_no_phantom_member(root):
    def read(name):
        rows = [{"id": name, "Lb": "1.234 m"}]
        model = root / "examples/office-frame/model.xlsx"
        return checker.read({"codes": {"sni-1729": 2020}, "exports": [model], "elements": {"steel_member": rows}})

    table = read("B3")._variant.data.tables["steel_member"]
    assert "B3" not in table.ids
    assert sorted(table.ids[table.columns["Lb"] == 1234]) == [f"Story{n}/B3" for n in (1, 2, 3, 4)]


def test_init_writes_a_schedule_with_a_row_for_each_section(cli, root, tmp_path):
    assert cli("init", tmp_path, "--from", root / "examples/office-frame/model.xlsx").status == 0
    headings, *rows = CalamineWorkbook.from_path(tmp_path / "schedule.xlsx").get_sheet_by_index(0).to_python()
    assert headings[:2] == ["section", "storey"]
    assert {row[0] for row in rows} == set(checker.audit(tmp_path).log["section"]) - {""}


def test_init_offers_a_sheet_for_each_kind_with_the_needed_inputs_first(cli, tmp_path):
    assert cli("init", tmp_path, "--kinds", "concrete_beam,base_plate").status == 0
    book = CalamineWorkbook.from_path(tmp_path / "members.xlsx")
    assert book.sheet_names == ["concrete_beam", "base_plate", "Forces", "Inputs"]
    headings = book.get_sheet_by_name("concrete_beam").to_python()[0]
    assert not any(heading.startswith(("model_", "exported", "x1")) for heading in headings) and len(headings) < 35
    guide = {row[1] for row in book.get_sheet_by_name("Inputs").to_python()}
    assert "lap_length" in guide and not guide & {"x1", "design_section", "model_span"}
    assert "station [m]" in book.get_sheet_by_name("Forces").to_python()[0]
    marked = [heading.endswith("*") for heading in headings]
    assert marked == sorted(marked, reverse=True) and {"cover [mm] *", "ties *"} <= set(headings)
    given = {"id *": "B1", "section *": "300x500", "concrete *": "K-300", "rebar *": "BjTS 420B", "L [m] *": 5}
    given |= {"tie_rebar *": "BjTS 280", "cover [mm] *": 40, "ties *": "D10-150", "top *": "3D19", "bottom *": "3D19"}
    forces = [["id *", "combination", "Mx [kN m]", "V [kN]"], ["B1", "U1", 50, 50]]
    write_sheets(
        {"concrete_beam": [headings, [given.get(each, "") for each in headings]], "Forces": forces},
        tmp_path / "members.xlsx",
    )
    project = (tmp_path / "project.yaml").read_text("utf-8")
    assert "  sni-1727: 2020" in project
    (tmp_path / "project.yaml").write_text(project.replace("  base_plate", "  # base_plate"), "utf-8")
    assert checker.audit(tmp_path).verdict == "complies"
    assert cli("init", tmp_path / "other", "--kinds", "concrete_baem").status == 2


def test_init_names_the_standard_of_loads_for_slabs(cli, tmp_path):
    assert cli("init", tmp_path, "--kinds", "concrete_slab").status == 0
    assert "sni-1727: 2020" in (tmp_path / "project.yaml").read_text("utf-8")


def test_a_schedule_may_give_forces_and_inputs_that_only_some_of_its_kinds_have(write):
    steel = [{"id": "K1", "section": "WF 300x150x6.5x9", "material": "BJ 37", "L": "3 m", "P": "-50 kN"}]
    elements = {"concrete_beam": BEAMS, "steel_member": steel}
    project = {"format": 1, "codes": {"sni-2847": 2019, "sni-1729": 2020}, "elements": elements, "groups": "all.csv"}

    def read(beam):
        schedule = f"mark,P_story [kN],L_story [m],cover [mm]\nK1,900,4,\nB1,{beam},,45\n"
        return checker.read(write({"project.yaml": json.dumps(project), "all.csv": schedule}))

    assert read("")._variant.data.tables["steel_member"].columns["L_story"].tolist() == [4000]
    with pytest.raises(checker.InputError, match="(?s)row 3.*P_story"):
        read(900)


ENDS = {
    "top_left": "5D19",
    "bottom_left": "3D19",
    "ties_left": "D10-100",
    "top_midspan": "2D19",
    "bottom_midspan": "4D19",
    "ties_midspan": "D10-150",
    "top_right": "4D19",
    "bottom_right": "2D19",
    "ties_right": "D10-125",
}


@pytest.mark.parametrize(
    "headings",
    [
        "Tipe;Tumpuan kiri atas;Tumpuan kiri bawah;Sengkang kiri;Lapangan atas;Lapangan bawah;Sengkang lapangan;"
        "Tul. atas kanan;Tul. bawah kanan;Sengkang tumpuan kanan;Selimut (cm)",
        "Tipe;Tumpuan kiri;;;Lapangan;;;Tumpuan kanan;;;Selimut (cm)\n;" + "Atas;Bawah;Sengkang;" * 3,
        "DAFTAR BALOK;;;;;;;;;;\n;Tumpuan Kiri;;;Lapangan;;;Tumpuan Kanan;;;\nTipe;"
        + "Tul. Atas;Tul. Bawah;Sengkang;" * 3
        + "Selimut (cm)",
    ],
    ids=["one row", "two rows", "with a title"],
)
def test_a_schedule_holds_each_support_apart(write, headings):
    schedule = f"{headings}\nB1;{';'.join(ENDS.values())};4\n"
    groups = [{"where": {"section": "B1*"}, "set": ENDS}]
    assert audited(write, "balok.csv", schedule).log.equals(audited(write, groups).log)


def scheduled(write, schedule, sections=("B1 300x600", "B1 250x400", "B1-A 200x300"), **more):
    """What each beam of Story2 is given."""
    beams = [
        {"id": f"Story{storey}/{at}", "storey": f"Story{storey}", "section": section, **COMMON}
        for storey in (1, 2, 3)
        for at, section in enumerate(sections)
    ]
    project = {"format": 1, "codes": {"sni-2847": 2019}, "elements": {"concrete_beam": beams}, "groups": "b.csv"} | more
    data = checker.read(write({"project.yaml": json.dumps(project), "b.csv": schedule}))._variant.data
    table = data.tables["concrete_beam"]
    rows = [table.positions[f"Story2/{at}"] for at in range(len(sections))]
    return lambda name: [data.texts.text(cell) for cell in table.columns[name][rows]]


@pytest.mark.parametrize(
    ("heading", "small", "large"),
    [("Dimensi (mm)", "250 x 400", "300 x 600"), ("DIMENSI (CM)", "25x40", "30x60"), ("Ukuran", "25/40", "30/60")],
)
def test_a_size_chooses_among_the_sections_of_a_mark(write, heading, small, large):
    given = scheduled(write, f"Tipe;{heading};Atas\nB1;{small};2D16\nB1;{large};4D19\n")
    assert given("top") == ["4D19", "2D16", ""]
    assert given("section") == ["B1 300x600", "B1 250x400", "B1-A 200x300"]


def test_a_mark_does_not_take_a_longer_mark(write):
    assert scheduled(write, "Tipe;Atas\nB1;4D19\n")("top") == ["4D19", "4D19", ""]
    assert scheduled(write, "Tipe;Atas\nB1;4D19\n", ["B1-LT2 300x600"])("top") == ["4D19"]


def test_a_heading_gives_the_unit_of_a_new_size_and_of_a_spacing(write):
    given = scheduled(write, "Tipe;Dimensi (cm);Sengkang (cm)\nB1-A;25x35;D10-15\n")
    assert (given("section")[2], given("ties")[2]) == ("25x35 cm", "D10-15 cm")


@pytest.mark.parametrize(
    ("schedule", "said"),
    [
        ("Tipe;Lantai;Atas\nB1;1-2;2D16\nB1;2-3;4D19\n", "row 3.*Story2/0 another top.*row 2"),
        ("Tipe;Lantai;Atas\nB1;2;2D16\nB1;;4D19\n", "row 3.*another top"),
        ("Tipe;Atas\nB1;2D16\nB1;4D19\n", "row 3.*another top"),
        ("Tipe;Dimensi;Atas\nB1;600x300;2D16\n", "exchanged"),
        ("Tipe;Sengkang (mm)\nB1;150\n", "not a quantity"),
        ("Tipe;B1;B1-A\nAtas;2D16;2D16\nBawah;2D16;2D16\nSengkang;D10-100;D10-100\n", "run down its side"),
    ],
)
def test_a_schedule_that_could_mean_two_things_is_refused(write, schedule, said):
    with pytest.raises(checker.InputError, match=f"(?s){said}"):
        scheduled(write, schedule)


def test_a_later_row_may_make_an_exception(write):
    assert scheduled(write, "Tipe;Lantai;Atas\nB1;;4D19\nB1;2;2D16\n")("top") == ["2D16", "2D16", ""]


def test_a_mark_is_not_taken_for_a_label_of_another_size(root, tmp_path):
    (tmp_path / "b.csv").write_text("Tipe;Dimensi;Atas\nB7;450x900;4D19\n")
    model = root / "examples/concrete-school/model.xlsx"
    with pytest.raises(checker.InputError, match="has that label"):
        checker.read({"codes": {"sni-2847": 2019}, "exports": [model], "groups": str(tmp_path / "b.csv")})


def test_a_schedule_may_be_laid_out_as_on_a_drawing(write, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "b.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("A1:E1", "DETAIL PENULANGAN BALOK")
        for row, (heading, *cells) in enumerate([("Tipe Balok", "B1", "B1-A"), ("Dimensi", "30/60", "20/30")], 1):
            sheet.write(row, 0, heading)
            for at, cell in enumerate(cells):
                sheet.merge_range(row, 1 + 2 * at, row, 2 + 2 * at, cell)
        sheet.write_row("A4", ["Posisi", *["Tumpuan", "Lapangan"] * 2])
        sheet.write_row("A5", ["Tul. Atas", "5D19", "2D19", "3D16", "2D16"])
        sheet.write_row("A6", ["Tul. Badan", "2D10", "2D10", "-", "-"])
        sheet.write_row("A7", ["Sengkang", "D10-100", "D10-150", "D10-125", "D10-125"])
    given = scheduled(write, "", groups=str(tmp_path / "b.xlsx"))
    assert given("top_support") == ["5D19", "", "3D16"] and given("top_midspan") == ["2D19", "", "2D16"]
    assert given("ties_midspan")[0] == "D10-150" and given("side_bars")[0] == "2D10"
