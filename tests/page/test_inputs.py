"""What the page shows at once is what the saved folder gives."""

import json

import pytest

import checker
from checker.errors import InputError
from checker.inputs import Input
from checker.page.recognising import sheets_of
from checker.page.routes import SCREENS
from checker.page.typed import Typing
from checker.tables import Reading

STEEL = {"kind": "steel_member"}


def saved(tab):
    assert tab.log.equals(checker.audit(tab.projects.open.path, lang="en").log)
    return tab.projects.open.text().data


def ratio(tab, element, check="flexure-major"):
    return tab.log.set_index(["element", "check"])["ratio"][element, check]


def test_an_answer_holds_for_the_members_that_it_was_given_for(tab):
    tab.answer("Lb", "1", scope="picked", picked=json.dumps([["steel_member", "B2"]]))
    assert not tab.projects.open.held.confirmed
    assert ratio(tab, "B2") == pytest.approx(180 / 216)
    assert ratio(tab, "B1") > 1
    assert saved(tab)["groups"] == [{"where": {"id": "B2"}, "set": {"Lb": "1 m"}}]


def test_a_later_answer_outranks_earlier_ones_and_withdraws_what_it_replaces(tab):
    section = "=WF 400x200x8x13"
    tab.do("table", {section: {"Lb_top": "9", "Fy": "250"}}, **STEEL)
    tab.do("inputs", {"chosen": {"Lb_top": "8"}}, id="B1", **STEEL)
    tab.do("table", {section: {"Lb": "1", "material": "BJ 37"}}, **STEEL)
    assert ratio(tab, "B1") == pytest.approx(180 / 216)
    tab.do("table", {section: {"Lb": "0.5"}}, **STEEL)
    assert len(saved(tab)["groups"]) == 3
    assert "cannot be emptied" in tab.refusal("table", {section: {"L": ""}}, **STEEL)


def test_members_are_chosen_as_they_were_read_after_one_has_taken_anothers_section(tab):
    tab.do("inputs", {"chosen": {"section": "WF 400x200x8x13"}}, id="B3", **STEEL)
    tab.do(
        "inputs",
        {"chosen": {"Lb": "0.5"}},
        picked=json.dumps([["steel_member", each] for each in ("B1", "B3")]),
        **STEEL,
    )
    assert saved(tab)["groups"][-1]["where"] == {"id": ["B1", "B3"]}


def test_a_setting_that_is_asked_for_is_answered_without_reading_the_files(serve, write):
    column = "{id: K1, section: H 200x200x8x12, material: BJ 37, L: 7 m, Ky: 0.3, Lb: 1 m, P: -700 kN, Mx: 28 kN m}"
    members = f"elements:\n  steel_member:\n    - {column}\n    - {{id: B9}}\n"
    tab = serve(write({"project.yaml": "format: 1\ncodes: {sni-1729: 2020}\n" + members}))
    before = tab.log
    tab.answer("second_order", "false")
    assert not (tab.log.equals(before) or tab.projects.open.held.confirmed)
    assert saved(tab)["settings"] == {"second_order": False}


def test_a_pasted_table_is_read_by_its_headings_and_units(tab):
    tab.do("paste", text="No\tProfil\tLb (mm)\tKet\n1\tWF 400x200x8x13\t1500\tatap\n2\tB3\t500\t\n", **STEEL)
    assert [each["set"] for each in saved(tab)["groups"]] == [{"Lb": "1500 mm"}, {"Lb": "500 mm"}]
    assert '"Sokong" is not known' in tab.refusal("paste", text="id\tSokong\nB1\t2\n", **STEEL)
    assert "forces cannot be changed" in tab.refusal("paste", text="id\tMx [kN m]\nB1\t2\n", **STEEL)
    assert "no heading" in tab.refusal("paste", text="Daftar balok\t\nid\tLb\nB1\t2\n", **STEEL)
    assert "exactly one" in tab.refusal("paste", text="id\tLb [m]\nWF\t2\n", **STEEL)
    assert "two ways" in tab.refusal("paste", text="id\tLb [mm]\nB1\t1.500\n", **STEEL)


def test_what_is_saved_is_titled_by_the_kind_that_it_was_given_for(serve, write):
    project = """format: 1
codes: {sni-2847: 2019}
groups: [{where: {id: B1}, set: {ties: D10-100}}]
elements: {concrete_beam: [{id: B1, section: 300x500}], concrete_joint: [{id: J1}]}
"""
    said = serve(write({"project.yaml": project})).screen("written")
    assert "Stirrups or ties: D10-100" in said


def test_elements_are_added_with_their_standard_and_removed(tab):
    tab.do("inputs", {"chosen": {"Ss": "0.8", "S1": "0.4", "site_class": "SD"}}, kind="building", id="main")
    tab.do("table", {"+0": {"": "T1", "section": "Ø16", "material": "BJ 37", "P": "28"}}, kind="tension_brace")
    tab.do("table", {"=T1": {"P": "30"}}, kind="tension_brace")
    data = saved(tab)
    assert (data["codes"]["sni-1726"], data["elements"]["tension_brace"][0]["P"]) == (2019, "30 kN")
    assert "name that is not yet taken" in tab.refusal("table", {"+0": {"": "T1"}}, kind="tension_brace")
    tab.do("remove-element", kind="tension_brace", id="T1")
    assert "tension_brace" not in saved(tab)["elements"]


@pytest.mark.parametrize(
    ("text", "lang", "pasted", "decimal", "written"),
    [
        ("2,4", "en", [], None, "2.4 m"),
        ("2.4", "id", [], ",", "2,4 m"),
        ("1,125", "id", [], None, "1.125 m"),
        ("1.125", "id", [], None, None),
        ("1,125", "id", ["1,125"], None, None),
        ("1.125", "id", ["1.125", "0.5"], None, "1.125 m"),
        ("1.200,5 mm", "id", [], None, "1200.5 mm"),
        ("2 kN", "id", [], None, None),
        ("-1", "id", [], None, None),
    ],
)
def test_a_number_is_taken_only_if_it_has_one_meaning(text, lang, pasted, decimal, written):
    typing, length = Typing(lang, Reading(decimal=decimal), pasted), Input("L", unit="m", minimum=0)
    if written:
        assert typing.written(text, length) == written
    else:
        with pytest.raises(InputError):
            typing.written(text, length)


def test_a_users_new_input_gets_a_field(serve, beams, write):
    rule = "kind: steel_member\ninputs:\n  coat: {title: {id: Tebal cat, en: Thickness of paint}, unit: mm}\n"
    write(
        {
            "job/office/pack.yaml": "format: 1\nstandard: sni-1729\nedition: 2020\nextends: 2020\n",
            "job/office/paint.yaml": rule,
        }
    )
    (beams / "project.yaml").write_text((beams / "project.yaml").read_text() + "rules: [office]\n")
    assert "Thickness of paint mm" in serve(beams).screen("inputs", id="B1", **STEEL)


def test_a_failing_group_takes_its_suggestion_and_a_result_can_be_waived(tab):
    tab.do("suggest", check="flexure-major", section="WF 450x200x9x14", **STEEL)
    assert "WF 450x200x9x14 WF 400x200x8x13 Ratio 1.25" in tab.screen("suggestion")
    tab.do("accept")
    assert ratio(tab, "B3") <= 1
    tab.do("waive", id="B1", check="flexure-major", reason="Propped", **STEEL)
    assert saved(tab)["waivers"][0]["reason"] == "Propped"
    tab.do("remove", part="waivers", key="0")
    assert "waivers" not in saved(tab)


def test_own_sheets_are_offered_for_what_they_hold_and_a_bad_file_holds_nothing_up(serve, tmp_path):
    tab = serve(tmp_path / "new")
    members = b"id;profil;mutu;panjang [m];Lb [m]\nB1;WF 400x200x8x13;BJ 37;6,0;1,0\n"
    forces = b"id,combination,Mx [kN m]\nB1,COMB1,100\n"
    tab.do("upload", None, {"batang.csv": members, "gaya.csv": forces, "rusak.xlsx": b"PK\x03\x04"})
    markup = tab.markup("files")
    assert all(each in markup for each in ('"steel_member" selected', '"forces" selected', "rusak.xlsx:"))
    tab.do("use", {"batang.csv": {"": "steel_member"}, "gaya.csv": {"": "forces"}})
    assert saved(tab)["codes"] == {"sni-1729": 2020, "sni-1727": 2020}
    assert "Not audited yet: rusak.xlsx" in tab.screen("audit")
    assert "already has gaya.csv" in tab.do("upload", None, {"gaya.csv": forces.replace(b"100", b"x")})["confirm"]
    assert "gaya.csv, row 2" in tab.refusal("upload", None, {"gaya.csv": forces.replace(b"100", b"x")}, confirmed="1")
    assert (tmp_path / "new/gaya.csv").read_bytes() == forces


@pytest.mark.parametrize(
    ("more", "kind"), [("", "pad_footing"), (",second_column_x [m],second_column_size", "combined_footing")]
)
def test_a_footing_is_offered_as_a_combined_one_only_with_a_second_column(write, more, kind):
    folder = write({"fondasi.csv": f"id,Bx [m],By [m],h [mm],bottom,qa [kPa]{more}\n"})
    assert sheets_of(folder / "fondasi.csv")[0].likely == kind


def test_projects_are_begun_left_and_opened_again(serve, beams, tmp_path):
    tab = serve(home=tmp_path / "home")
    tab.do("upload", None, {path.name: path.read_bytes() for path in beams.iterdir()})
    assert tab.projects.open.folder.root.parent == tmp_path / "home"
    tab.do("leave")
    assert "There is no project" in tab.refusal("open", path=str(tmp_path))
    tab.do("open", path=f'"{beams}"')
    assert "Open a project job" in serve(home=tmp_path / "home").screen("audit")


def test_every_screen_and_every_table_of_an_example_is_drawn(serve, tmp_path):
    tab = serve(tmp_path / "new")
    tab.do("example", example="office-frame")
    screens = [(name, {}) for name, each in SCREENS.items() if each.tab]
    screens += [("table", {"kind": kind}) for kind in ("building", "steel_member", "load_case", "base_plate")]
    for kind, element, check in tab.log.drop_duplicates("kind")[["kind", "element", "check"]].to_numpy():
        screens += [("element", {"kind": kind, "id": element, "check": check})]
    assert [(name, query) for name, query in screens if 'class="fault"' in tab.markup(name, **query)] == []


def test_a_changed_table_of_a_rule_moves_the_result_and_can_be_restored(serve, write):
    site = "{id: main, site_class: SD, Ss: 0.25, S1: 0.1, risk_category: II, SDS_declared: 0.267}"
    folder = write({"project.yaml": f"format: 1\ncodes: {{sni-1726: 2019}}\nelements: {{building: [{site}]}}\n"})
    tab, rule = serve(folder), {"kind": "building", "sort": "value", "name": "Fa_table"}
    before, first = (folder / "project.yaml").read_bytes(), tab.log
    assert "SD" in tab.screen("rule", **rule)
    assert "comma" in tab.refusal("rule", {"rule": {"table/rows/3/1": "max(1,6, 2)"}}, **rule)
    tab.do("rule", {"rule": {"table/rows/3/1": "2,0"}}, **rule)
    assert saved(tab)["codes"] == {"sni-1726": "2019-own"}
    assert "Changed verdicts 0" not in (shown := tab.screen("editions"))
    assert "now differ" in shown
    tab.do("restore", **rule)
    assert (folder / "project.yaml").read_bytes() == before
    assert tab.log.equals(first)
