import re
import shlex
import shutil
from pathlib import Path

import pandas as pd
import pytest
from pypdf import PdfReader

import checker

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"(?:^((?:Add to the end of )?`[^`\n]+`):\n\n)?^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.fixture
def follow(root, tmp_path, monkeypatch, cli):
    """Does what a page says, in a folder with the examples: writes each named file, and runs each command.

    A block of text shows lines that the command before it prints. Returns each command with its run, in order.
    """

    def follow_page(name):
        shutil.copytree(root / "examples", tmp_path / "examples", ignore=shutil.ignore_patterns("out"))
        monkeypatch.chdir(tmp_path)
        runs = []
        for caption, language, text in BLOCK.findall((root / name).read_text(encoding="utf-8")):
            if caption:
                path = tmp_path / caption.split("`")[1]
                path.parent.mkdir(parents=True, exist_ok=True)
                with path.open("a" if caption.startswith("Add") else "w", encoding="utf-8") as file:
                    file.write(text)
            for line in text.splitlines() if language == "text" else ():
                assert " ".join(line.split()) in " ".join(runs[-1][1].out.split())
            for line in text.splitlines() if language == "sh" else ():
                if line.startswith("sni-checker "):
                    runs.append((line, cli(*shlex.split(line, comments=True)[1:])))
        return runs

    return follow_page


def whole_projects():
    """The YAML blocks that are projects and name no other file."""
    for page in PAGES:
        for path, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
            is_project = language == "yaml" and not path and "codes:" in text and "elements:" in text
            if is_project and not re.search(r"\.(csv|xlsx|e2k|s2k)\b", text):
                yield pytest.param(text, id=page.name)


@pytest.mark.parametrize("page", [pytest.param("README.md", marks=pytest.mark.slow), "docs/panduan.md"])
def test_the_commands_of_a_page_run(follow, page):
    runs = dict(follow(page))
    assert len(runs) >= 5
    assert {line: run.err + run.out[-500:] for line, run in runs.items() if run.status} == {}


@pytest.mark.slow
def test_the_tutorial_leads_from_an_export_to_a_report(follow, tmp_path):
    incomplete, fails = 3, 1
    assert [run.status for _, run in follow("docs/tutorial.md")] == [incomplete, incomplete, fails, 0, 0]
    assert "Ir. Sari Dewi" in PdfReader(tmp_path / "school/out/report.pdf").pages[0].extract_text()
    assert (tmp_path / "school/out/report.docx").is_file()


@pytest.mark.slow
def test_the_second_tutorial_leads_from_tables_to_a_report(follow, tmp_path):
    incomplete = 3
    assert [run.status for _, run in follow("docs/spreadsheets.md")] == [incomplete, incomplete, incomplete, 0]
    assert (tmp_path / "ruko/out/report.pdf").is_file()


@pytest.mark.parametrize("text", list(whole_projects()))
def test_a_project_on_a_page_is_audited(write, text):
    assert "pass" in set(checker.audit(write({"project.yaml": text})).log["status"])


def test_the_python_of_the_log_page_runs(follow, tmp_path):
    follow("docs/log.md")
    names = {}
    exec(BLOCK.findall((ROOT / "docs/log.md").read_text(encoding="utf-8"))[0][2], names)
    assert "K1" in set(names["failures"]["element"])
    assert (tmp_path / "out/report.html").is_file()


@pytest.mark.parametrize(("page", "action"), [("coverage.md", "coverage"), ("element-kinds.md", "kinds")])
def test_a_generated_page_is_current(cli, page, action):
    current = cli("rules", action, "--markdown").out == (ROOT / "docs" / page).read_text(encoding="utf-8")
    assert current, "Run make docs."


def test_every_link_leads_somewhere_and_every_page_is_linked():
    linked = set()
    for page in PAGES:
        for target, anchor in re.findall(
            r"\]\((?!https?:)([^)#]*)#?([^)]*)\)",
            re.sub(r"(?s)```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8")),
        ):
            path = (page.parent / target).resolve() if target else page
            assert path.exists(), (page.name, target)
            linked.add(path)
            if anchor:
                headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w-]", "", each.lower().replace(" ", "-")) for each in headings], anchor
    assert set(PAGES) <= linked


@pytest.mark.slow
def test_the_guide_makes_a_working_edition(follow, tmp_path):
    runs = dict(follow("docs/writing-rules.md"))
    assert {line: run.err + run.out[-500:] for line, run in runs.items() if run.status} == {}
    assert "0 differ" in runs["sni-checker rules test office --file office"].out
    log = pd.read_csv(tmp_path / "examples/campus-lab/out/log.csv").set_index(["element", "check"])
    assert log["limit"]["K1", "compression"] == pytest.approx(6933 * 0.85 / 0.9, rel=1e-3)
    assert log["ratio"]["G1", "least-depth"] == pytest.approx(8000 / 25 / 250)
    assert log["edition"]["K1", "compression"].startswith("office (modified ")
