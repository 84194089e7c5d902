"""Headings that say one thing of the forces under them, where the project's settings say another."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.design.columns import ElementTable, Flags, Gap
from checker.design.unread import gaps_of_rows
from checker.errors import refusal
from checker.messages import Message, joined
from checker.tables import Reading, Table
from checker.tables.headings import Column, split_heading
from checker.tables.table import quoted

_SORT = "convention"
_SENSES = ((re.compile(r"tekan|compress", re.IGNORECASE), -1), (re.compile(r"tarik|tensi", re.IGNORECASE), 1))
_COLUMN_ID = re.compile(r"kolom|column|^k[ _-]?\d", re.IGNORECASE)


def convention_gaps(
    read: Sequence[Table], members: Mapping[str, ElementTable], reading: Reading, allowable_stress: bool
) -> Iterator[Gap]:
    axial = [(table, column, rows) for table in read for column, rows in table.axial]
    for table, column, filled in axial:
        values, name = table.numbers[column.input.name], column.input.name
        if not (rows := filled & (np.abs(values) > 0)).any():
            continue
        _refuse_other_sense(table, column, rows)
        heading = split_heading(column.heading)[0]
        if reading.positive_axial == "compression" and column.sign_from == "heading":
            place, unsigned = table.place(int(rows.argmax()), name), column.input.unsigned_headings[0]
            clash = refusal(place, "tables.axial_clash", heading=heading, name=name, unsigned=unsigned)
            # Where another column needs the setting, it may well have been meant for that one alone.
            if not any(other.sign_from == "setting" for _, other, _ in axial):
                raise clash
            said = joined([joined([table.label, clash.said[1]], ": "), clash.said[2]])
            yield from gaps_of_rows(_SORT, table, rows, members, said)
        if reading.positive_axial is None and column.sign_from == "heading" and not (values[rows] < 0).any():
            unsigned = column.input.unsigned_headings[0]
            said = Message("gaps.columns_in_tension", label=table.label, heading=quoted(heading), unsigned=unsigned)
            yield from _columns_among(gaps_of_rows(_SORT, table, rows, members, said), members)
        if heading == f"{name}a" and column.sign_from == "setting" and not (allowable_stress or column.mapped):
            said = Message("gaps.allowable_heading", label=table.label, heading=quoted(heading), name=name)
            yield from gaps_of_rows(_SORT, table, rows, members, said)


def _refuse_other_sense(table: Table, column: Column, rows: Flags) -> None:
    """A column that is headed as compression cannot hold tension."""
    senses, name = [sense for words, sense in _SENSES if words.search(column.heading)], column.input.name
    if len(senses) == 1 and (wrong := rows & (table.numbers[name] * senses[0] < 0)).any():
        read_as = Message("tables.tension" if senses[0] < 0 else "tables.compression")
        raise refusal(table.place(int(wrong.argmax()), name), "tables.other_sense", read_as=read_as)


def _columns_among(gaps: Iterator[Gap], members: Mapping[str, ElementTable]) -> Iterator[Gap]:
    """The gaps of those members whose kind or id says that they are columns."""
    for gap in gaps:
        ids = members[gap.kind].ids[gap.positions]
        named = [gap.kind.endswith("_column") or bool(_COLUMN_ID.search(each)) for each in ids]
        if any(named):
            yield replace(gap, positions=gap.positions[named])
