"""`sni-checker suggest`."""

import argparse
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from checker import messages
from checker.auditing.run import open_rulebook
from checker.auditing.variants import Variant
from checker.cli.options import editions, where_written
from checker.cli.screen import aligned, wrapped
from checker.cli.terminal import show
from checker.errors import errors_in, refusal
from checker.files.text import read_text
from checker.files.writing import write_whole
from checker.project.file import load_project
from checker.reports.outputs import REPORT_LANG
from checker.reports.suggestions import figures, total, write_suggestions
from checker.results.files import write_table
from checker.suggesting.limits import limits_of
from checker.suggesting.project_file import write_project
from checker.suggesting.suggestions import Suggestions, suggestions_for

_BAR = 30


def run(options: argparse.Namespace) -> int:
    project, codes = load_project(options.project), editions(options.edition)
    lang = options.lang or project.lang
    with errors_in(lang):
        limits = limits_of(options.target, _by_group(options.min_depth), _by_group(options.max_depth), _stock(options))
        variant = Variant.read(project, open_rulebook(project, codes, options.rules))
        found = suggestions_for(variant, limits, _progress)
        folder = options.out or project.folder / "out"
        sources = [Path(each) for each in options.project]
        writers: dict[str, Callable[[Path], None]] = {
            "suggest.csv": partial(write_table, found.table()),
            "suggested.yaml": partial(
                write_project, found, sources, {**project.codes, **codes}, options.rules, lang or "en", folder
            ),
            "suggest.html": partial(write_suggestions, found, "html", lang or REPORT_LANG),
        }
        written = write_whole(folder, writers, project.files.values(), list(writers))
    show([*_lines(found, lang or "en"), *where_written(written, lang or "en")])
    return 0


def _by_group(written: Sequence[str]) -> dict[str, str]:
    return {name: depth for name, _, depth in (each.rpartition("=") for each in written)}


def _stock(options: argparse.Namespace) -> str | list[str]:
    """Names between semicolons, or a file with one on each line."""
    if not options.stock.lower().endswith((".txt", ".csv")):
        return options.stock
    if not os.path.isfile(options.stock):  # noqa: PTH113 - Path.is_file raises on a name that is too long
        raise refusal("--stock", "project.no_table", name=options.stock)
    return read_text(Path(options.stock)).splitlines()


def _progress(done: int, of: int) -> None:
    if of and sys.stderr.isatty():
        bar = f"[{'#' * (_BAR * done // of):<{_BAR}}] {done}/{of}"
        sys.stderr.write("\r" + (bar if done < of else " " * len(bar) + "\r"))
        sys.stderr.flush()


def _lines(found: Suggestions, lang: str) -> Iterator[str]:
    words = messages.words("suggest", lang)
    if not found.rows:
        yield words["nothing"]
        return
    head = [words["group"], words["before"], words["ratio"], words["weight"], words["after"], words["ratio"]]
    cells = [[row.group.name, *figures(row.before, lang), *figures(row.after, lang)] for row in found.rows]
    yield from (*aligned([[*head, words["weight"]], *cells]), "")
    for row in found.rows:
        yield from wrapped(f"{row.group.name}: {row.remark[lang]}") if row.remark[lang] else ()
    yield from (line for text in found.side_effects for line in wrapped(text[lang]))
    if not any(row.after.section for row in found.rows):
        return
    verdict = messages.words("terminal", lang)[found.after.verdict]
    yield from (total(found)[lang], f"{words['with_them']} {verdict}.", *wrapped(words["analyse_again"]))
