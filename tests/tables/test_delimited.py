import pytest

import checker
from checker.errors import InputError
from checker.files.text import read_text
from checker.tables import TableFile, read_table

CLEAN = "id,section,L [m],P [kN]\n007,Pipa Ø4,6.5,-1250.5\nNA,WF 200,4,\n"
COMMAS = CLEAN.replace(",", ";").replace(".", ",")
BODY = CLEAN.partition("\n")[2]
EXPECTED = {"id": ["007", "NA"], "section": ["Pipa Ø4", "WF 200"], "L": [6500, 4000], "P": [-1250500, None]}
SAVED_AS = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-be"),
    "Windows-1252": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "carriage returns": CLEAN.replace("\n", "\r"),
    "decimal commas": COMMAS,
    "thousands points": COMMAS.replace("1250", "1.250"),
    "thousands spaces": COMMAS.replace("1250", "1\u202f250"),
    "thousands commas": CLEAN.replace("-1250.5", '"-1,250.5"'),
    "sep line": "sep=;\n" + COMMAS,
    "titles": "Daftar batang; lantai 2\nMaterial,BJ 37\n\n" + CLEAN,
    "empty rows and columns": ",,,,,\n" + "".join(f",{line},\n\n" for line in CLEAN.splitlines()),
    "unicode minus and spaces": CLEAN.replace("-", "\u2212").replace("WF 200", "\u00a0WF\u00a0200 "),
    "Indonesian capitals": "ID,PROFIL,Panjang (M),p (KN)\n" + BODY,
    "units row": "id,section,L,P\n,-,[m],kN\n" + BODY,
    "units with no brackets": 'id,section,"L, m",P_kN\n' + BODY,
    "two tiers": "id,,Data,\n,section,L [m],P [kN]\n" + BODY,
    "units with values": "id,section,L,P\n007,Pipa Ø4,650 cm,-1250.5kN\nNA,WF 200,4 m,-\n",
    "protected id": CLEAN.replace("007", '="007"'),
    "repeated headings": CLEAN.replace("NA,", "id,section,L [m],P [kN]\nNA,"),
    "totals": CLEAN + "Jumlah,,10.5,#REF!\n",
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_file_reads_the_same_however_it_was_saved(read_csv, columns, form):
    assert columns(read_csv(SAVED_AS[form])) == EXPECTED


def test_places_are_those_that_excel_shows(read_csv):
    table = read_csv('sep=,\nTitle\n\nid,Profil\nB1,"two\nlines"\n\nB2,WF\n')
    assert table.place(1, "section") == 'members.csv, row 6, column "Profil"'
    assert table.place(0) == table.place(0, "L") == "members.csv, row 4"


@pytest.mark.parametrize(
    ("text", "settings", "millimetres"),
    [
        ("id,t [mm]\nA,1.250\n", {}, 1.25),
        ("id;t [mm]\nA;1.250\n", {"decimal": "."}, 1.25),
        ("id;t [mm]\nA;1.250\n", {"decimal": ","}, 1250),
        ("id;t [mm];Kz\nA;1.250;0,8\n", {}, 1250),
        ("id;t [mm];Kz\nA;1.250;0.800\n", {}, 1.25),
        ("id;t [mm]\nA;1.250.000\n", {}, 1250000),
        ("id;t [mm]\nA;1,250E+03\n", {}, 1250),
    ],
)
def test_the_decimal_mark_is_decided_for_the_whole_file(read_csv, text, settings, millimetres):
    assert read_csv(text, **settings).numbers["t"][0] == millimetres


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("id;t [mm]\nA;1.250\n", ['row 2, column "t [mm]"', "1.25 or 1250", "reading: {decimal:"]),
        ('id,t [mm]\nA,"1,250"\n', ["reading: {decimal:"]),
        ('"id","t [mm]"\n"A","1.250"\n', ["reading: {decimal:"]),
        ("t [mm]\n1.250\n", ["reading: {decimal:"]),
        ("id;t [mm]\nA;1.5\nB;2,5\n", ["row 3", "one decimal mark"]),
        ("id,L\nA,5\n", ['row 2, column "L"', "no unit", "L [m]"]),
        ("id,L [kN]\nA,5\n", ["row 1", "a length is needed"]),
        ("id,L [m]\nA,5 mm\n", ["heading says m"]),
        ("id,L [m]\n,mm\nA,5\n", ["units row says mm"]),
        ("id,L [m]\nA,5\nB,-5\n", ["row 3", "more than 0 m"]),
        ("id,L [m]\nA,5000\n", ["at most 100 m"]),
        ("id,Lb [mm]\nA,-1\n", ["at least 0 m"]),
        ("id,bolts\nA,2.5\n", ["whole number"]),
        ("id,Kz\nA,1e999\n", ["finite"]),
        ("id,Kz\nA,5-\n", ["sign"]),
        ("id,P [kN]\nA,(5)\n", ["sign"]),
        ("id,welded\nA,maybe\n", ["yes or no"]),
        ("id,mutu\nA,BJ 38\n", ['Did you mean "BJ 37"']),
        ("id,section\nA,#N/A\n", ["#N/A"]),
        ("id,L [m],panjang [m]\nA,1,2\n", ["both give L"]),
        ("id,L [m],Lb [m]\nA,2,5,1\n", ["row 2", "shifted"]),
        ("id,L [m],Lb [m]\nA,2,1\nB,2,5,\n", ["row 3", "shifted"]),
        ("id,L [m],Lb [m]\nA,2\n", ["row 2", "shifted"]),
        ("id,,L [m]\nA,2,3\n", ["column B", "no heading"]),
        ('id,section\nA,"WF\nB,H\n', ["row 2", "quotation mark"]),
        ("id,L [m]\nA,2\n\nid,L [m],Kz\nB,3,1\n", ["row 4", "second table"]),
        ("", ["empty"]),
        ("id,L [m]\n,\n", ["empty"]),
        ("a,b\n1,2\n", ["known heading"]),
        ("id\né\n".encode() + b"\xe9\n", ["line 3", "reading: {encoding:"]),
        ("id\n钢梁\n".encode("gbk"), ["reading: {encoding:"]),
    ],
)
def test_a_doubtful_file_is_refused_with_place_and_cause(read_csv, content, words):
    with pytest.raises(InputError) as refusal:
        read_csv(content)
    assert [word for word in ["members.csv", *words] if word not in str(refusal.value)] == []
    assert refusal.value.remedy


@pytest.mark.parametrize("cell", ["#DIV/0!", "nan", "inf", "2024-01-02", "1/2", "TRUE", "1_0", "1.2.3", "10³", "5 x"])
def test_what_is_not_a_number_is_refused(read_csv, cell):
    with pytest.raises(InputError, match='row 3, column "Kz"'):
        read_csv(f"id,Kz\nA,1\nB,{cell}\n")


def test_choices_truths_and_round_off(read_csv, columns):
    table = read_csv("mutu,detail,welded,P [kN]\nbj-37,c.1,Ya,1e-9\nst37,C.11,TIDAK,-2\n,,,0\n")
    assert columns(table) == {
        "material": ["BJ 37", "BJ 37", None],
        "detail": ["C.1", "C.11", None],
        "welded": [1, 0, None],
        "P": [0, -2000, 0],
    }


def test_a_stated_encoding_is_used(read_csv):
    assert read_csv("id\n钢梁\n".encode("gbk"), encoding="gbk").texts["id"][0] == "钢梁"
    with pytest.raises(InputError, match="not a known encoding"):
        read_csv("id\nA\n", encoding="klingon")


def test_a_missing_file_or_a_folder_is_named(tmp_path, inputs):
    with pytest.raises(InputError, match="data/m.csv: There is no file"):
        read_table(TableFile(tmp_path / "m.csv", label="data/m.csv"), inputs)
    with pytest.raises(InputError):
        read_text(tmp_path)


def test_a_word_is_offered_the_choices_that_hold_it():
    parts = {"nonstructural_part": [{"id": "A", "type": "dinding"}]}
    with pytest.raises(checker.InputError, match="panel dinding luar"):
        checker.read({"codes": {"sni-1726": 2019}, "elements": parts})
