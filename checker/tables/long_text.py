"""Long text tables through pandas' C parser. It gives up on anything that the careful reader might read otherwise."""

import codecs
import csv
import io
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import islice
from pathlib import Path
from typing import TextIO

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from checker.errors import InputError
from checker.files.text import detect_encoding, read_bytes
from checker.tables.cells import tidy
from checker.tables.columns import Cells, Coded, data_rows
from checker.tables.delimited import Delimited, records, split_text, swallows_rows
from checker.tables.headings import Vocabulary
from checker.tables.layout import Layout
from checker.tables.sources import Mark
from checker.tables.table import Table

HEAD_BYTES = 1 << 15
BLOCK_CHARACTERS = 1 << 22
_THREADS = 2
_NO_NUMBER = "\x01"


class _Irregular(Exception):
    """The file needs the careful reader, which also words the error if there is one."""


def read_long_text(path: Path, vocabulary: Vocabulary, label: str) -> Table | None:
    """The table, or None when the file is short or irregular."""
    start = read_bytes(path, label, HEAD_BYTES)
    if len(start) < HEAD_BYTES:
        return None
    encoding = detect_encoding(start, vocabulary.reading.encoding, whole=False)
    try:
        with path.open(encoding=encoding, newline="") as file:
            text = codecs.getincrementaldecoder(encoding)().decode(start)
            head = split_text(text[: max(text.rfind("\n"), text.rfind("\r")) + 1], vocabulary, label)
            if head.body.layout.faults:
                raise _Irregular
            mark = vocabulary.reading.decimal or _mark_of(head)
            file.read(head.hidden_characters)
            layout = head.body.layout
            for _ in islice(records(iter(file.readline, ""), head.delimiter), layout.start):
                pass
            cells, size = _read_columns(file, layout, head.delimiter, mark)
    except (_Irregular, InputError, ValueError, LookupError, OSError, csv.Error):
        return None
    return data_rows(label, layout, cells, range(layout.start + 1, layout.start + 1 + size)).table(mark)


def _mark_of(head: Delimited) -> Mark:
    if mark := head.body.decimal_mark(head.point_likely):
        return mark
    # Whole numbers say nothing, and a 1.250 further down is ambiguous unless it stands unquoted between commas.
    if not head.point_likely:
        raise _Irregular
    return "."


def _read_columns(file: TextIO, layout: Layout, delimiter: str, mark: Mark) -> tuple[dict[int, Cells], int]:
    numeric = {position for position, column in layout.columns.items() if column.input.type == "number"}
    numbers = {position: np.empty(0) for position in numeric}
    codes: dict[int, list[NDArray[np.int32]]] = {position: [] for position in layout.kept - numeric}
    names: dict[int, dict[str, int]] = {position: {"": 0} for position in codes}
    size = 0
    for frame in _side_by_side(lambda block: _parse(block, layout, numeric, delimiter, mark), _blocks(file)):
        for position, values in numbers.items():
            # Growing in place keeps one copy of the column in memory, where joining pieces would keep two.
            values.resize(size + len(frame), refcheck=False)
            values[size:] = frame[position].to_numpy()
            if np.isinf(values[size:]).any():
                raise _Irregular
        for position, index in names.items():
            column = frame[position].array
            # The last entry serves pandas' code for an empty cell, -1.
            found = ("" if name == _NO_NUMBER else name for name in column.categories.tolist())
            recoded = [index.setdefault(name, len(index)) for name in found] + [0]
            codes[position].append(np.array(recoded, dtype=np.int32)[column.codes])
        size += len(frame)
    cells: dict[int, Cells] = {
        position: Coded([tidy(name) for name in index], np.concatenate(codes.pop(position)))
        for position, index in names.items()
    }
    return cells | numbers, size


def _blocks(file: TextIO) -> Iterator[str]:
    while block := file.read(BLOCK_CHARACTERS):
        yield block + file.readline()


def _side_by_side(parse: Callable[[str], pd.DataFrame], blocks: Iterator[str]) -> Iterator[pd.DataFrame]:
    """pandas parses without Python's lock. Only a few blocks are read ahead, so that memory stays small."""
    with ThreadPoolExecutor(_THREADS) as pool:
        ahead = deque(pool.submit(parse, block) for block in islice(blocks, _THREADS))
        while ahead:
            ahead.extend(pool.submit(parse, block) for block in islice(blocks, 1))
            yield ahead.popleft().result()


@cache
def _exact_conversion() -> dict[str, str]:
    """An older pandas keeps 17 digits and counts leading zeros among them. Its exact converter is much slower."""
    small = "0.00000000000000001234"
    exact = pd.read_csv(io.StringIO(small), header=None).iat[0, 0] == float(small)
    return {} if exact else {"float_precision": "round_trip"}


def _parse(block: str, layout: Layout, numeric: set[int], delimiter: str, mark: Mark) -> pd.DataFrame:
    width = len(layout.headings)
    if (
        any(each in block for each in ("\0", "\x1a", _NO_NUMBER))
        or mark == delimiter
        or width < 2
        or not delimiter.isascii()
    ):
        raise _Irregular
    # pandas takes its first row on trust, and reads a column of only TRUE and FALSE as ones and zeros.
    # Since version 3 it also reads the name 007 as 7, if the column has only such names.
    # A first row of our own closes these gaps.
    first_row = delimiter.join("0" if position in numeric else _NO_NUMBER for position in range(width))
    frame = pd.read_csv(
        io.BytesIO(f"{first_row}\n{block}".encode()),
        sep=delimiter,
        decimal=mark,
        header=None,
        dtype={p: np.float64 if p in numeric else "category" if p in layout.kept else object for p in range(width)},
        keep_default_na=False,
        na_values=[""],
        skip_blank_lines=False,
        skipinitialspace=True,
        low_memory=False,
        **(_exact_conversion() if "000000000" in block else {}),
    ).iloc[1:]
    unheaded = [position for position, heading in enumerate(layout.headings) if not heading and position]
    if any(frame[position].notna().any() for position in unheaded):
        raise _Irregular
    quoted = '"' in block
    # pandas pads a short row in silence, which leaves the last column empty.
    doubtful = frame[width - 1].isna().any() and (quoted or block.count(delimiter) != len(frame) * (width - 1))
    if doubtful and any(len(row) != width and any(row) for row in records(io.StringIO(block, newline=""), delimiter)):
        raise _Irregular
    if quoted:
        headed = max(position for position, heading in enumerate(layout.headings) if heading) + 1
        texts = (cell for position in set(range(width)) - numeric for cell in frame[position].dropna().unique())
        if any(swallows_rows(cell, delimiter, headed) for cell in texts):
            raise _Irregular
    return frame
