"""Tells what a file holds: an export, or sheets whose headings look like those of some kind of element."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache, partial
from pathlib import Path

from checker.design.forces import COMBINATION, ID, force_inputs
from checker.errors import InputError
from checker.files.text import detect_encoding, read_bytes
from checker.importers import is_export
from checker.inputs import Input
from checker.rulebook.book import Rulebook
from checker.rulebook.model import Kind
from checker.rulebook.packs import Library
from checker.ruletools.needs import needed_inputs
from checker.tables import Reading, open_workbook
from checker.tables.headings import Vocabulary
from checker.tables.workbook import COMPOUND_SIGNATURE, ZIP_SIGNATURE, workbook_errors
from checker.units import FORCE, MOMENT, parse_unit

# The keys of the project file that name files, besides the kinds.
EXPORT, FORCES, SCHEDULE = ROLES = "exports", "forces", "groups"
_TABLES = (".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt")
_HEAD_ROWS, _HEAD_BYTES, _MOST_COLUMNS = 12, 1 << 14, 80


@dataclass(frozen=True)
class Sheet:
    """`head` has its first rows. An export has none."""

    name: str
    head: list[list[object]] | None

    @cached_property
    def likely(self) -> str:
        """EXPORT, FORCES, a kind, or empty. It is only offered: the user says what the sheet holds."""
        return EXPORT if self.head is None else _likely(self.head)

    @cached_property
    def has_forces(self) -> bool:
        forces = _vocabularies()[FORCES]
        named = (each for row in self.head or () for cell in row[:_MOST_COLUMNS] for each in _named_by(cell, forces))
        return any(parse_unit(each.unit).dimension in (FORCE, MOMENT) for each in named)


@cache
def all_rules() -> Rulebook:
    library = Library()
    return Rulebook(library, library.current_editions)


def standard_for(kind: str) -> dict[str, str]:
    """The standard that has the most checks for a kind, with its newest edition."""
    rulebook = all_rules()
    cited = (
        [check.standard for check in rulebook.survey([kind])[0].checks.values()] if kind in rulebook.kind_names else []
    )
    counts = {standard: cited.count(rulebook.citation(standard)[0]) for standard in rulebook.packs}
    best = max(counts, key=counts.__getitem__)
    return {best: rulebook.packs[best].edition} if counts[best] else {}


def is_model(path: Path) -> bool:
    return path.suffix.lower() not in _TABLES or is_export(path)


def sheets_of(path: Path) -> list[Sheet]:
    status = path.stat()
    return _sheets(path, status.st_size, status.st_mtime_ns)


@lru_cache(maxsize=64)
def _sheets(path: Path, *_: int) -> list[Sheet]:
    if is_model(path):
        return [Sheet("", None)]
    return [Sheet(name, rows) for name, rows in _heads(path)]


def _heads(path: Path) -> Iterator[tuple[str, list[list[object]]]]:
    start = read_bytes(path, path.name, _HEAD_BYTES)
    if start[:4] in (ZIP_SIGNATURE, COMPOUND_SIGNATURE) or path.suffix.lower() == ".xlsx":
        workbook = open_workbook(path, path.name)
        with workbook_errors(path.name):
            parser = workbook.parser()
            for name in parser.sheet_names:
                if rows := parser.get_sheet_by_name(name).to_python(nrows=_HEAD_ROWS):
                    yield name, [list(row) for row in rows]
        return
    lines = start.decode(detect_encoding(start, whole=False), "replace").replace("\0", "").splitlines()[:_HEAD_ROWS]
    delimiter = max("\t;,", key="".join(lines).count)
    yield "", [[*next(csv.reader([line], delimiter=delimiter), [])] for line in lines]


@cache
def _vocabularies() -> dict[str, Vocabulary]:
    kinds: list[Kind] = all_rules().survey()
    own = {each.name: [*each.inputs_at("element"), *each.inputs_at("force")] for each in kinds}
    every = {FORCES: force_inputs(kinds), **own}
    return {name: Vocabulary([ID, COMBINATION, *inputs], Reading()) for name, inputs in every.items()}


def _named_by(heading: object, vocabulary: Vocabulary) -> list[Input]:
    try:
        return vocabulary.named_by(heading) if isinstance(heading, str) else []
    except InputError:
        return []


def _likely(rows: list[list[object]]) -> str:
    """The most headings known. Among equals, forces come first, and then the kinds with the most checks.

    Of those, the one that lacks the fewest inputs is taken: a pad footing has the headings of a combined footing too.
    """

    def known(heading: object, vocabulary: Vocabulary) -> bool:
        return bool(_named_by(heading, vocabulary))

    checks = {kind.name: len(kind.checks) for kind in all_rules().survey()}
    sized = all_rules().sizings
    scores = {
        name: (max((sum(known(cell, each) for cell in row[:_MOST_COLUMNS]) for row in rows), default=0), name == FORCES)
        for name, each in _vocabularies().items()
    }
    ranked = sorted(scores, key=lambda name: (*scores[name], name in sized, checks.get(name, 0)), reverse=True)
    if scores[best := ranked[0]][0] <= 1:
        return ""
    equals = [name for name in ranked[:2] if scores[name] == scores[best] and checks.get(name)]
    return min(equals, key=partial(_lacking, rows)) if len(equals) > 1 and best not in sized else best


def _lacking(rows: list[list[object]], kind: str) -> int:
    vocabulary = _vocabularies()[kind]
    named = {each.name for row in rows for cell in row[:_MOST_COLUMNS] for each in _named_by(cell, vocabulary)}
    return len(set(needed_inputs(all_rules(), kind)) - named)
