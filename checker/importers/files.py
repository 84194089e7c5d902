"""Export files of any form, read into one set of tables."""

import gc
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from checker.errors import InputError, refusal
from checker.files.text import detect_encoding, read_bytes, read_text
from checker.importers.advice import how_to_export
from checker.importers.e2k import is_e2k, read_e2k
from checker.importers.grids import read_delimited, read_workbook
from checker.importers.layouts import layouts
from checker.importers.printed import BaseUnits, Printed, decimal_mark, typed
from checker.importers.progress import progress
from checker.importers.s2k import is_s2k, read_s2k
from checker.tables import Reading
from checker.tables.sources import Mark
from checker.tables.workbook import COMPOUND_SIGNATURE, ZIP_SIGNATURE

_MODEL_TEXTS = (".s2k", ".$2k", ".e2k", ".$et")
_STAAD = (".std", ".anl")
_UNREADABLE = (".sdb", ".edb", ".ebk", ".sbk", ".mdb", ".accdb", ".xml", *_STAAD)
SUFFIXES = (*_MODEL_TEXTS, *_UNREADABLE, ".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt")
_TELLTALE = re.compile(r'(^|[>"])TABLE:  ?\S|\bCase ?Type\b|Load Case/Combo', re.MULTILINE)
_SNIFFED_BYTES = 1 << 14


@dataclass(frozen=True)
class ExportFile:
    """`units` serve tables that give none."""

    path: Path
    label: str
    units: BaseUnits | None = None


class _Part(NamedTuple):
    printed: Printed
    mark: Mark
    units: BaseUnits | None
    model_text: bool


@dataclass(frozen=True, eq=False)
class Export:
    """The tables of data/tables.yaml, from all the files. `label` names the files in errors.

    A table's cells are read when it is first used, so a fault in one that the audit does not need stops nothing.
    """

    label: str
    parts: Mapping[str, Sequence[_Part]]
    # The files in which no table was found.
    unread: tuple[str, ...] = ()
    _joined: dict[str, pd.DataFrame] = field(default_factory=dict)

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self._joined:
            self._joined[name] = _joined(name, [typed(*part[:3]) for part in self.parts.get(name, ())])
        return self._joined[name]

    def has_column(self, name: str, column: str) -> bool:
        return any(column in part.printed.cells for part in self.parts.get(name, ()))

    @cached_property
    def has_every_table(self) -> bool:
        """Whether the whole model was exported, so that an absent table of assignments means that there are none."""
        return "meshing" in self.parts or self.has_model_text

    @property
    def has_model_text(self) -> bool:
        return any(part.model_text for part in self.parts.get("frames", ()))

    @cached_property
    def program(self) -> str:
        """ETABS or SAP2000, or "" when the tables do not show which."""
        members = [name for name in ("frames", "frame_forces") if self.parts.get(name)]
        if any(self.has_column(name, "storey") for name in self.parts) or self.parts.get("storeys"):
            return "ETABS"
        return "SAP2000" if members else ""


def is_export(path: Path) -> bool:
    """Whether the start of a file shows it to be a program's table rather than the engineer's own."""
    start = read_bytes(path, most=_SNIFFED_BYTES)
    if start.startswith(ZIP_SIGNATURE):
        start = b""
        with (
            suppress(zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError),
            zipfile.ZipFile(path) as archive,
        ):
            for name in {"xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"} & set(archive.namelist()):
                with archive.open(name) as part:
                    start += part.read(_SNIFFED_BYTES)
    return bool(_TELLTALE.search(start.decode(detect_encoding(start, whole=False), "replace")))


def read_export(files: Sequence[ExportFile], reading: Reading) -> Export:
    """A file with nothing to read is refused only if all are so."""
    parts: dict[str, list[_Part]] = {}
    unread = []
    with _no_collection(), progress([file.path for file in files]) as advance:
        for file in files:
            found = _read(file, reading, partial(advance, file.path))
            unread += [file] * (found is None)
            for part in found or ():
                parts.setdefault(part.printed.layout.name, []).append(part)
    if unread and len(unread) == len(files):
        raise _unread(unread[0])
    return Export(", ".join(file.label for file in files), parts, tuple(file.label for file in unread))


def _unread(file: ExportFile) -> InputError:
    if (suffix := file.path.suffix).lower() in _STAAD:
        return refusal(file.label, "importers.staad")
    if suffix.lower() in _UNREADABLE:
        return refusal(file.label, "importers.unreadable", how_to_export(""), suffix=suffix)
    return refusal(file.label, "importers.no_tables", how=how_to_export(""))


@contextmanager
def _no_collection() -> Iterator[None]:
    """Python's collector would walk every row of a long table many times over, and find nothing."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _read(file: ExportFile, reading: Reading, advance: Callable[[float], None]) -> list[_Part] | None:
    path, label, units = file.path, file.label, file.units
    if path.suffix.lower() in _UNREADABLE:
        return None
    tables: list[Printed]
    never_grouped = model_text = False
    if read_bytes(path, label, 4) in (ZIP_SIGNATURE, COMPOUND_SIGNATURE) or path.suffix.lower() == ".xlsx":
        tables = read_workbook(path, label, advance)
    else:
        text = _text(path, label, reading).replace("\r\n", "\n").replace("\r", "\n")
        if is_s2k(text):
            tables, stated = read_s2k(text, label)
            units, never_grouped, model_text = stated or units, True, True
        elif is_e2k(text):
            (tables, units), never_grouped, model_text = read_e2k(text, label), True, True
        else:
            tables, delimiter = read_delimited(text, label)
            never_grouped = delimiter == "," and '"' not in text
        advance(1)
    if not tables:
        return None
    mark = reading.decimal if reading.decimal and not never_grouped else decimal_mark(tables, never_grouped)
    return [_Part(table, mark, units, model_text) for table in tables if len(table.rows)]


def _text(path: Path, label: str, reading: Reading) -> str:
    try:
        return read_text(path, reading.encoding, label)
    except InputError:
        # The programs write their first line, a path and a date, in the computer's own code page.
        if path.suffix.lower() in _MODEL_TEXTS and not reading.encoding:
            return read_text(path, "latin-1", label)
        raise


def _joined(name: str, parts: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """Every field of the layout, whichever the files had."""
    empty = {key: "" if each.unit is None else np.nan for key, each in layouts()[name].fields.items()}
    columns = {}
    for key, cell in (empty | {"where": "", "title": "", "row": 0}).items():
        blank = np.array([cell], object if cell == "" else None)
        columns[key] = np.concatenate(
            [blank[:0], *(part[key].to_numpy() if key in part else blank.repeat(len(part)) for part in parts)]
        )
    return pd.DataFrame(columns, copy=False)
