"""What becomes of the columns of a table that name none of its inputs."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from checker.design.columns import ElementTable, Flags, Gap, Indices, Numbers
from checker.design.setting import settable
from checker.design.stack import Stack
from checker.design.texts import Texts
from checker.inputs import Input
from checker.messages import Message, Text, joined
from checker.rulebook.model import Kind
from checker.tables import Table
from checker.tables.headings import fold
from checker.tables.table import Unread

_SORT = "unread_column"
# A length that is repeated in a table of forces is often rounded there.
_ROUNDING = 1e-3


def ignored_notices(read: Sequence[Table]) -> list[Text]:
    notices: list[Text] = []
    for table in read:
        with_data = {column.heading for column in table.unread if column.has_data}
        if quoted := [joined(['"', heading, '"'], "") for heading in table.ignored if heading not in with_data]:
            notices.append(Message("design.ignored", label=table.label, headings=joined(quoted, ", ")))
    return list(dict.fromkeys(notices))


def unread_of_elements(
    table: Table, kind: str, kinds: Mapping[str, Kind], tables: Mapping[str, ElementTable]
) -> Iterator[Gap]:
    """`table` was read as elements of `kind`, though a group may since have given some of them another."""
    for column in (each for each in table.unread if each.has_data):
        left = column.rows
        for name in sorted(tables, key=kind.__ne__):
            if name == kind or kinds[name].inputs_at("force"):
                owners = owners_of(table, tables[name])
                yield from _gap(name, owners, left, _not_understood(table, column))
                left = left & (owners < 0)


def unread_of_forces(table: Table, kind: Kind, elements: ElementTable, texts: Texts) -> Iterator[Gap]:
    """A member's own input may be repeated beside its forces, but it may not say anything else there."""
    for column in table.unread:
        owners = owners_of(table, elements)
        if not (rows := column.rows & (owners >= 0)).any():
            continue
        inputs = [each for each in settable(kind) if each.type != "link"]
        if (read := column.read_as(inputs, rows)) is None:
            if column.has_data:
                yield from _gap(kind.name, owners, rows, _not_understood(table, column))
            continue
        wanted = next(each for each in inputs if each.name in (*read.numbers, *read.texts))
        used = elements.columns.get(wanted.name, np.full(len(elements.ids), np.nan))[owners[rows]]
        differing = _differs(Stack([read], texts).numbers(wanted), used, wanted, texts)
        said = Message("gaps.beside_forces", label=table.label, heading=column.quoted, name=wanted.name)
        yield from _gap(kind.name, owners[rows], differing, said)


def owners_of(table: Table, elements: ElementTable) -> Indices:
    """The position among `elements` of the element that each row names, or -1."""
    ids = table.texts["id"]
    return np.array([elements.positions.get(each, -1) for each in ids.categories], np.intp)[ids.codes]


def gaps_of_rows(
    sort: str, table: Table, rows: Flags, members: Mapping[str, ElementTable], text: Text
) -> Iterator[Gap]:
    """A gap for the members that these rows name."""
    for kind, elements in members.items():
        yield from _gap(kind, owners_of(table, elements), rows, text, sort)


def _differs(stated: Numbers, used: Numbers, wanted: Input, texts: Texts) -> Flags:
    if wanted.type != "text":
        return ~np.isnan(stated) & ~np.isclose(stated, used, rtol=_ROUNDING, atol=0)
    codes, which = np.unique([stated, used], return_inverse=True)
    folded = np.array([fold(texts.text(code)) for code in codes])[which.reshape(2, -1)]
    return ~np.isnan(stated) & (folded[0] != folded[1])


def _not_understood(table: Table, column: Unread) -> Text:
    return Message("gaps.unread_column", label=table.label, heading=column.quoted, remedy=column.remedy)


def _gap(kind: str, owners: Indices, rows: Flags, text: Text, sort: str = _SORT) -> Iterator[Gap]:
    if len(positions := np.unique(owners[rows & (owners >= 0)])):
        yield Gap(sort, kind, positions, text)
