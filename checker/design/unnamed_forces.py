"""Force rows with no combination are checked as factored. These are the signs that they may be load cases instead."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from checker.design.columns import ElementTable, Gap
from checker.design.forces import COMBINATION, ID, STATION
from checker.design.load_names import LoadNames
from checker.design.unread import gaps_of_rows
from checker.inputs import Input
from checker.messages import Message
from checker.project.model import Source
from checker.tables import Table, TableFile
from checker.tables.headings import fold
from checker.tables.table import quoted

_SORT = "unfactored"
# Other ways to write an unfactored load: whole cells without their punctuation, and the beginnings of words.
_CELLS = ("d l", "dl ll", "sls", "layan", "bm", "qd", "md", "beban tetap", "beban kerja")
_WORDS = ("dead", "beban mati", "service", "beban layan", "unfactored", "tak terfaktor", "belum terfaktor")


def combination_input(names: LoadNames) -> Input:
    """The column of combinations. In a table that lacks it, a cell such as DL under any heading speaks of it."""
    return replace(COMBINATION, remark_cells=(*_dead_and_live(names), *_CELLS), remark_words=_WORDS)


def unnamed_forces(
    sources: Sequence[Source],
    read: Sequence[Table],
    members: Mapping[str, ElementTable],
    names: LoadNames,
    for_strength: Callable[[str], bool],
) -> Iterator[Gap]:
    cases = set(map(fold, _dead_and_live(names)))
    for source, table in zip(sources, read, strict=True):
        if COMBINATION.name in table.texts:
            yield from _empty_cells(table, members, for_strength)
        elif isinstance(source, TableFile) and fold(name := source.sheet or source.path.stem) in cases:
            said = Message("gaps.named_like_a_case", label=table.label, name=quoted(name))
            yield from gaps_of_rows(_SORT, table, np.ones(table.size, bool), members, said)
        else:
            yield from _told_apart_by_unread_words(table, members)


def _told_apart_by_unread_words(table: Table, members: Mapping[str, ElementTable]) -> Iterator[Gap]:
    """Several rows at one place of a member belong to several loads, and a skipped column may be what names them."""
    reported = {each.heading for each in table.unread if each.has_data}
    for column in (each for each in table.unread if each.heading not in reported):
        places = pd.DataFrame({ID.name: table.texts[ID.name].codes, STATION: table.numbers.get(STATION, 0.0)})
        if (rows := column.rows & places.duplicated(keep=False).to_numpy()).any():
            said = Message("gaps.words_may_name_cases", label=table.label, heading=column.quoted)
            yield from gaps_of_rows(_SORT, table, rows, members, said)


def _dead_and_live(names: LoadNames) -> list[str]:
    """A lone L is left out, because it also stands for lapangan, and its dead load is never far away."""
    dead, live = names.types.dead, names.types.live
    usual = (each for each in names.usual.values() if not each.direction)
    return [
        each.spelling.casefold() for each in usual if each.type in dead or (each.type in live and each.spelling[1:])
    ]


def _empty_cells(
    table: Table, members: Mapping[str, ElementTable], for_strength: Callable[[str], bool]
) -> Iterator[Gap]:
    """In a spreadsheet, a name is often written only on the first row of its block."""
    combinations, ids = table.texts[COMBINATION.name], table.texts[ID.name].codes
    if (named := combinations.codes >= 0).all():
        return
    rows = ~named & ~table.absent.get(COMBINATION.name, np.zeros(table.size, bool))
    if all(map(for_strength, combinations.categories)):
        rows &= np.isin(ids, ids[named])
    if rows.any():
        said = Message("gaps.empty_combination", place=table.place(int(rows.argmax()), COMBINATION.name))
        yield from gaps_of_rows(_SORT, table, rows, members, said)
