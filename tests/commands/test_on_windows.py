"""What the shells, code pages and file locks of Windows do to a command."""

import sys

import pytest

import checker
from checker.cli.code_pages import within
from checker.cli.shell import as_typed
from checker.files.writing import write_whole

windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows locks a file that is open")


@pytest.mark.parametrize("code_page", ["cp1252", "cp850"])
def test_a_symbol_that_the_code_page_lacks_is_spelt_out(code_page):
    assert within(code_page, "Ω0 − λ ≤ ϕ√fc′ → 10⁴ mm², é 工") == "Omega0 - lambda <= phisqrt fc' -> 10^4 mm², é ?"


def test_unicode_is_left_as_it_is():
    assert within("utf-8", "Ω0 ≤ 10⁴ 工") == "Ω0 ≤ 10⁴ 工"


def test_a_folder_that_the_tab_key_ended_with_a_backslash(cli, tmp_path):
    (folder := tmp_path / "Gedung A").mkdir()
    assert as_typed(["audit", f'{folder}" --format csv']) == ["audit", str(folder), "--format", "csv"]
    assert as_typed(["explain", str(folder), 'Pipe 4"']) == ["explain", str(folder), 'Pipe 4"']
    assert cli("init", f'{folder}"').status == 0
    assert (folder / "project.yaml").is_file()
    run = cli("audit", f'{folder}" --out my', "reports")
    assert (run.status, "Leave out that last \\" in run.err) == (2, True)


@pytest.mark.parametrize("words", [["init"], ["rules", "new", "--extends", "sni-1729=2020"]])
def test_the_next_command_can_be_typed_as_it_is_shown(cli, tmp_path, words):
    mark = '"' if sys.platform == "win32" else "'"
    assert f"{mark}{tmp_path / 'Gedung A'}{mark}" in cli(*words, tmp_path / "Gedung A").out


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252"])
def test_a_stock_list_as_powershell_or_excel_saves_it(cli, write, encoding):
    beam = "{id: B1, section: WF 400x200x8x13, material: BJ 37, L: 2 m, Mx: 10 kN m}"
    folder = write({"project.yaml": f"format: 1\ncodes: {{sni-1729: 2020}}\nelements: {{steel_member: [{beam}]}}"})
    (folder / "stock.txt").write_text("WF 350×175×7×11\n", encoding=encoding)
    assert "WF 350×175×7×11" in cli("suggest", folder, "--stock", folder / "stock.txt").out


@windows
@pytest.mark.parametrize("opened_meanwhile", [False, True])
def test_a_report_that_is_open_leaves_every_earlier_file(write, opened_meanwhile):
    def write_report(path):
        path.write_text("new")
        held.append((folder / "report.pdf").open())

    folder = write(earlier := {"log.csv": "old", "report.pdf": "old", "report.html": "old"})
    held = [] if opened_meanwhile else [(folder / "report.pdf").open()]
    writers = {"log.csv": lambda path: path.write_text("new"), "report.pdf": write_report}
    with pytest.raises(checker.InputError, match="report.pdf"):
        write_whole(folder, writers, [], list(earlier))
    for file in held:
        file.close()
    assert {path.name: path.read_text() for path in folder.iterdir()} == earlier
