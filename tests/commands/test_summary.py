"""The terminal's summary is one screen, with the verdict first."""

import json
import re

import pytest

from checker.cli.screen import Section, fitted

SECTIONS = ["WF 150x75x5x7", "WF 200x100x5.5x8", "WF 250x125x6x9", "WF 300x150x6.5x9", "WF 350x175x7x11"]


@pytest.fixture
def summary(cli, write):
    def lines(members, *flags, **more):
        elements = {"steel_member": [{"material": "BJ 37", "L": "6 m", "Lb": "2 m", **each} for each in members]}
        project = {"format": 1, "codes": {"sni-1729": 2020}, "elements": elements} | more
        return cli("audit", write({"project.yaml": json.dumps(project)}), "--format", "csv", *flags).out.splitlines()

    return lines


def test_fifteen_identical_beams_are_one_line_under_the_verdict(summary):
    lines = summary([{"id": f"B{n}", "section": SECTIONS[0], "Mx": f"{100 + n} kN m"} for n in range(15)])
    assert lines[0].startswith("FAILS")
    failed = lines[lines.index("Failed") + 1 :]
    assert failed[1] == ""
    assert "B14 and 14 more (WF 150x75x5x7)" in failed[0]


def test_many_findings_fit_one_screen_and_verbose_prints_them_all(summary):
    members = [
        {"id": f"B{n}", "section": f"PL {200 + n}x20", "Mx": "900 kN m", "V": "700 kN" if n == 59 else "1 kN"}
        for n in range(60)
    ]
    members.append({"id": "K1", "section": SECTIONS[1], "Mx": "1 kN m", "material": None})
    short, long = summary(members), summary(members, "--verbose")
    assert len(short) <= 45
    assert any("B59" in line and "SNI 1729 G" in line for line in short), "a check with a lower ratio is not pushed out"
    order = [
        next(n for n, line in enumerate(short) if line.startswith(word)) for word in ("Failed", "Quest", "Outside")
    ]
    assert order == sorted(order)
    assert all(any(f"B{n} (" in line for line in long) for n in range(60))
    assert "Assumed" in long


def test_every_section_gets_its_least_before_any_gets_more():
    sections = [
        Section(name, 9, ([f"{name}{n}"] for name, n in zip(name * 9, range(9), strict=True)), 2) for name in "ab"
    ]
    lines = [line.strip() for line in fitted(sections, 10, lambda shown, of: f"{shown}/{of}")]
    assert lines == ["", "a 4/9", "a0", "a1", "a2", "a3", "", "b 2/9", "b0", "b1"]


def test_an_indonesian_summary_has_decimal_commas_and_no_identifier_in_its_notices(summary):
    forces = [{"id": "B1", "combination": case, "Mx": "40 kN m", "V": "9 kN"} for case in ("Dead", "Live")]
    codes = {"sni-1729": 2020, "sni-1727": 2020}
    lines = summary([{"id": "B1", "section": SECTIONS[0]}], "--lang", "id", forces=forces, codes=codes)
    assert re.match(r"  \d+,\d{3} ", lines[lines.index("Gagal") + 1])
    notices = "\n".join(lines[lines.index("Catatan") : -2])
    assert "Komponen struktur baja: kombinasi" in notices and "mati, hidup" in notices
    assert not re.search(r"[a-z]_[a-z]|method =|belum dicocokkan", notices)


def test_a_standard_that_is_needed_is_asked_for_in_words(summary):
    slab = {"id": "S1", "h": "120 mm", "lx": "3 m", "supports": "simple", "fc": "25 MPa", "fy": "420 MPa"}
    slab |= {"bottom": "D10-200", "superimposed_load": "1.5 kN/m2", "live_load": "2.5 kN/m2"}
    lines = summary([], codes={"sni-2847": 2019}, elements={"concrete_slab": [slab]})
    assert "  S1: sni-1727 is not named under codes in the project file" in lines


def test_the_building_is_not_counted_among_the_elements(summary):
    beam = {"id": "B1", "section": SECTIONS[0], "material": "BJ 37", "L": "3 m", "Mx": "1 kN m"}
    codes, building = {"sni-1729": 2020, "sni-1726": 2019}, [{"id": "main", "use": "sekolah"}]
    assert "Elements: 1." in summary([], codes=codes, elements={"steel_member": [beam], "building": building})[0]
    assert "Elements: 1." in summary([], codes=codes, elements={"building": building})[0]
