"""Opening a workbook, once it is known to be whole and to fit in memory."""

import io
import re
import struct
import zipfile
import zlib
from collections import deque
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from queue import SimpleQueue
from typing import IO, TYPE_CHECKING, Any

from checker.errors import InputError, refusal
from checker.files.text import read_bytes
from checker.messages import Message
from checker.tables.far_cells import ClosedUp, close_up
from checker.tables.table import column_position
from checker.tables.xlsx_cells import sheet_parts

if TYPE_CHECKING:
    from python_calamine import CalamineSheet, CalamineWorkbook

ZIP_SIGNATURE = b"PK\x03\x04"
COMPOUND_SIGNATURE = b"\xd0\xcf\x11\xe0"
MOST_INFLATED_BYTES = 2_000_000_000
MOST_SHEET_CELLS = 60_000_000

_PARSERS, _AHEAD = 2, 3
_FEW_CELLS = 1_000_000
_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,7})[0-9]')
_ROW = re.compile(rb' r="[A-Z]*([0-9]{1,10})"')
_RESAVE = Message("files.save_again")


@dataclass(frozen=True)
class Workbook:
    """`content` is the file, or a copy of it in which the sheets under `closed` have their far cells drawn in."""

    content: Path | bytes
    closed: Mapping[str, ClosedUp]

    def parser(self) -> "CalamineWorkbook":
        """Sheets are parsed later, so read them inside `workbook_errors`."""
        from python_calamine import CalamineWorkbook

        # Given a path, calamine would trust the suffix, which is often wrong.
        with self.content.open("rb") if isinstance(self.content, Path) else io.BytesIO(self.content) as file:
            return CalamineWorkbook.from_filelike(file)

    def grid(self, sheet: "CalamineSheet") -> list[list[Any]]:
        """The cells. Empty rows may be one shared list, and a row with a far cell is longer than the others."""
        grid = sheet.to_python(skip_empty_area=False)
        return self.closed[sheet.name].opened(grid) if sheet.name in self.closed else grid


def open_workbook(path: Path, label: str = "") -> Workbook:
    place = label or path.name
    signature = read_bytes(path, place, 4)
    if path.name.startswith("~$"):
        raise refusal(place, "files.lock_file", name=path.name[2:])
    with workbook_errors(place):
        if signature == ZIP_SIGNATURE:
            return _fitted(path, place)
        if signature == COMPOUND_SIGNATURE and "EncryptedPackage".encode("utf-16-le") in read_bytes(path, place):
            raise _has_password(place)
        return Workbook(path, {})


def sheet_grids(path: Path, label: str) -> Iterator[tuple[str, list[list[Any]], float]]:
    """Each sheet's name, its cells, and its share of the workbook's sheets.

    Calamine parses without the interpreter's lock, so the next sheets are parsed while the caller works on this one.
    """
    workbook = open_workbook(path, label)
    with workbook_errors(label):
        first = workbook.parser()
        names = first.sheet_names
        # A workbook parses one sheet at a time.
        idle: SimpleQueue[CalamineWorkbook] = SimpleQueue()
        idle.put(first)
        for _ in range(min(len(names), _PARSERS) - 1):
            idle.put(workbook.parser())

    def parse(name: str) -> Any:
        parser = idle.get()
        try:
            return parser.get_sheet_by_name(name)
        finally:
            idle.put(parser)

    with ThreadPoolExecutor(_PARSERS) as parsers:
        ahead = deque(parsers.submit(parse, name) for name in names[:_AHEAD])
        for position, name in enumerate(names):
            with workbook_errors(label):
                grid = workbook.grid(ahead.popleft().result())
            ahead.extend(parsers.submit(parse, each) for each in names[position + _AHEAD :][:1])
            yield name, grid, 1 / len(names)


@contextmanager
def workbook_errors(place: str) -> Iterator[None]:
    """Turn what the libraries raise for a damaged workbook into an InputError."""
    from python_calamine import CalamineError, PasswordError

    damage = (CalamineError, zipfile.BadZipFile, zlib.error, OSError, EOFError, SyntaxError, RuntimeError)
    try:
        yield
    except PasswordError:
        raise _has_password(place) from None
    except BaseException as error:
        # A panic in calamine's Rust code has a class that cannot be imported, and that is not an Exception.
        panic = type(error).__name__ == "PanicException"
        if panic or isinstance(error, (*damage, LookupError, ValueError, OverflowError, struct.error)):
            raise refusal(place, "files.damaged", _RESAVE, error=error) from None
        raise


def _has_password(place: str) -> InputError:
    return refusal(place, "files.password")


def _fitted(path: Path, place: str) -> Workbook:
    with zipfile.ZipFile(path) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_INFLATED_BYTES:
            raise refusal(place, "files.inflates", most=MOST_INFLATED_BYTES / 1000000000.0)
        sparse = {}
        for part in archive.infolist():
            # Reading to the end also fails the checksum of a part that understates its size.
            with archive.open(part) as stream:
                cells = _cells_spanned(stream)
            # A sheet that spans more cells than it has bytes is nearly empty.
            if cells > min(max(part.file_size, _FEW_CELLS), MOST_SHEET_CELLS) and "worksheets/" in part.filename:
                sparse[part.filename] = close_up(archive.read(part))
                if sparse[part.filename][1].cells > MOST_SHEET_CELLS:
                    raise refusal(place, "files.wide_sheet", most=MOST_SHEET_CELLS)
        if not sparse:
            return Workbook(path, {})
        with zipfile.ZipFile(content := io.BytesIO(), "w") as copy:
            for name in dict.fromkeys(archive.namelist()):
                copy.writestr(name, sparse[name][0] if name in sparse else archive.read(name))
        closed = {sheet: sparse[name][1] for sheet, name in sheet_parts(archive).items() if name in sparse}
    return Workbook(content.getvalue(), closed)


def _cells_spanned(stream: IO[bytes]) -> int:
    """Calamine allocates the whole rectangle around a sheet's cells, and aborts the process when it cannot."""
    rows, columns, overlap = 0, 26, b""
    while block := stream.read(1 << 22):
        block = overlap + block
        overlap = block[-32:]
        columns = max([columns, *(column_position(far.decode()) + 1 for far in set(_FAR_COLUMN.findall(block)))])
        # Rows are stored in order, so the last reference in a block is enough.
        if last := _ROW.match(block, max(block.rfind(b' r="'), 0)):
            rows = max(rows, int(last[1]))
    return rows * columns
