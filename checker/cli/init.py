"""`sni-checker init`."""

import argparse
import os
from collections.abc import Callable
from functools import partial
from pathlib import Path

from checker.cli.options import where_written
from checker.cli.shell import quoted
from checker.cli.terminal import show
from checker.design.exported.patterns import unknown_names
from checker.design.load_names import LoadNames
from checker.errors import InputError, refusal
from checker.files.writing import write_whole
from checker.messages import Message
from checker.project.file import FILE_NAME
from checker.project.starter import (
    SCHEDULE,
    WORKBOOK,
    blank_project,
    project_for,
    project_from,
    starter_text,
    write_workbook,
)
from checker.project.workbooks import write_sheets
from checker.rulebook.book import Rulebook
from checker.rulebook.packs import Library
from checker.ruletools.blank_sheets import blank_sheets, sheet_name

_Writers = dict[str, Callable[[Path], None]]


def run(options: argparse.Namespace) -> int:
    folder, lang = options.folder, options.lang
    text, writers = _files(options)
    writers = {FILE_NAME: partial(_write_text, text), **writers}
    for name in writers:
        if os.path.lexists(folder / name):
            raise refusal(folder / name, "commands.file_exists")
    try:
        written = write_whole(folder, writers, options.exports)
    except InputError as error:
        raise error.advising(Message("commands.writable_folder")) from None
    show([*where_written(written, lang), starter_text("next", lang, folder=quoted(folder))])
    return 0


def _files(options: argparse.Namespace) -> tuple[str, _Writers]:
    """The project file's text, and its workbooks."""
    folder, lang, kinds = options.folder, options.lang, options.kinds.replace(",", " ").split()
    writers: _Writers = {}
    tables: dict[str, str] = {}
    if kinds:
        library = Library()
        rulebook = Rulebook(library, library.current_editions)
        sheets, tables = blank_sheets(rulebook, kinds, lang), {kind: sheet_name(kind) for kind in kinds}
        writers[WORKBOOK] = partial(write_sheets, sheets)
    if options.exports:
        unknown = partial(unknown_names, usual=LoadNames.of(Rulebook(Library(), {})))
        text, schedule = project_from(options.exports, folder, options.units, lang, tables, unknown)
        return text, writers | ({SCHEDULE: partial(write_sheets, schedule)} if schedule else {})
    if kinds:
        return project_for(folder, rulebook, tables, "Forces" in sheets, lang), writers
    return blank_project(folder, lang), {WORKBOOK: partial(write_workbook, lang=lang)}


def _write_text(text: str, path: Path) -> None:
    path.write_text(text, encoding="utf-8")
