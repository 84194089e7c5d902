import gc
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from checker.call_stack import with_room
from checker.cli import main
from checker.cli.running import INTERNAL_ERROR, TRACEBACK_SWITCH

ROOT = Path(__file__).resolve().parent.parent
# As the command does: searching the loaded rules for garbage would take a third of the run.
gc.set_threshold(200_000)
with_room(pytest.Function.runtest)


def pytest_collection_modifyitems(items):
    """The tests of the whole product are the slow ones. Run last, they would leave the other workers idle.

    Hypothesis searches all the memory when it starts, so its tests come before the rules are loaded.
    """
    items.sort(key=lambda item: (not hasattr(item.obj, "hypothesis"), item.path.parent != ROOT / "tests"))


def pytest_sessionfinish():
    """pytest searches for garbage several times as it ends, and would walk all the loaded rules each time."""
    gc.freeze()


@dataclass
class Run:
    status: int
    out: str
    err: str


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs the command in this process. An internal error fails the test."""
    monkeypatch.setenv(TRACEBACK_SWITCH, "1")

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        done = Run(status, *capsys.readouterr())
        assert status != INTERNAL_ERROR, done.err
        return done

    return run


@pytest.fixture
def write(tmp_path):
    """Writes files, given as {path: text}, and returns their folder."""

    def write_files(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path

    return write_files


@pytest.fixture(scope="module")
def browser():
    sync_api = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    with sync_api.sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        except sync_api.Error:
            pytest.skip("There is no Chromium. Install it, or run: playwright install chromium")
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A new tab. An error in a script, or a dialog, fails the test."""
    tab, troubles = browser.new_page(viewport={"width": 1200, "height": 800}), []
    tab.on("pageerror", lambda error: troubles.append(error))
    tab.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
    yield tab
    tab.close()
    assert not troubles
