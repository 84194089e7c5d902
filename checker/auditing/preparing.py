"""From a design as it was read to the one that is checked, whose force rows are combined and lent."""

from dataclasses import replace
from functools import partial

import numpy as np

from checker.combinations import combine
from checker.design.changes import changes
from checker.design.columns import Caveat, DesignData, ForceRows, Numbers
from checker.design.forces import takes_service
from checker.design.linked_forces import with_linked_forces
from checker.evaluator.column import PER_FORCE, Column
from checker.evaluator.elements import World
from checker.evaluator.guesses import Trial
from checker.evaluator.memory import InputSet
from checker.evaluator.running import Checked
from checker.evaluator.trials import Preparation
from checker.formula.parse import parse_formula
from checker.rulebook.model import Datum


def prepared(read: World) -> tuple[World, Preparation]:
    """The design with the force rows that its elements are checked for, and how those were made."""
    world = _made(read)
    return world, _preparation(world, read.design, read.reads.inputs)


def prepared_from(earlier: Checked, design: DesignData) -> tuple[World, Preparation]:
    """The same for a variant, which keeps the earlier force rows unless they were made from what has changed."""
    if not _rows_hold(earlier, design):
        return prepared(earlier.world.apart(design, Trial()))
    read, made = earlier.preparation.read, earlier.world.design
    tables = dict(made.tables)
    for kind, table in design.tables.items():
        if made.tables[kind] is read.tables[kind]:
            tables[kind] = table
        elif table.forces:
            tables[kind] = replace(table, forces=made.tables[kind].forces)
    notices = (*design.notices, *made.notices[len(read.notices) :])
    world = earlier.world.apart(replace(made, tables=tables, settings=design.settings, notices=notices), Trial())
    return world, _preparation(world, design, earlier.preparation.inputs)


def _rows_hold(earlier: Checked, design: DesignData) -> bool:
    """Only members may differ, as the tables of loads are also read directly, with no record of it."""
    world, read = earlier.world, earlier.preparation.read
    if (changed := changes(read, design, world.rulebook)) is None:
        return False
    if any(not (rows := design.tables[kind].forces) or rows is not read.tables[kind].forces for kind in changed):
        return False
    return not world.inputs_of(changed) & earlier.preparation.inputs


def _made(start: World) -> World:
    """A kind that also takes service combinations borrows rows before they are combined, and combines them itself."""
    early = [kind for kind in start.design.tables if takes_service(start.rulebook.kind(kind))]
    late = [kind for kind in start.design.tables if kind not in early]
    lent = start.next_stage(_lent(start, early)) if early else start
    return start.apart(_lent(combine(lent), late), start.guesses.trial)


def _lent(world: World, kinds: list[str]) -> DesignData:
    def column_of(kind: str, name: str) -> Numbers:
        column = world.whole(kind).column(name)
        return np.broadcast_to(np.where(column.blocked, np.nan, column.values), len(world.design.tables[kind].ids))

    return with_linked_forces(world.design, world.rulebook, kinds, column_of, partial(_rows_lent, world))


@np.errstate(all="ignore")
def _rows_lent(world: World, link: Datum) -> ForceRows | None:
    """The linked kind's rows, with the values that the link `takes` in the place of some forces."""
    if (rows := world.design.tables[link.input.kind].forces) is None:
        return None
    columns, caveats = dict(rows.columns), dict(rows.caveats)
    for force in link.takes.keys() & columns.keys():
        batch = world.whole(link.input.kind)
        value = batch.evaluator(force).column(parse_formula(link.takes[force], link.place))
        value = batch.grid.carrying(value, Column(columns[force], None, PER_FORCE))
        columns[force] = np.broadcast_to(np.where(value.blocked, np.nan, value.values), batch.grid.rows)
        marks = {each: np.broadcast_to(mask, batch.grid.rows) for each, mask in value.marks.items()}
        caveats[force] = {
            **caveats.get(force, {}),
            **{Caveat("remark", force, each.text): mask for each, mask in marks.items() if each.sort == "remark"},
            **{Caveat("basis", each.subject): mask for each, mask in marks.items() if each.sort == "basis"},
        }
    return replace(rows, columns=columns, caveats=caveats)


def _preparation(world: World, read: DesignData, inputs: InputSet) -> Preparation:
    empty = world.apart(read, Trial())

    def again(trial: Trial) -> tuple[DesignData, InputSet]:
        start = empty.apart(read, trial)
        return _made(start).design, start.reads.inputs

    return Preparation(read, inputs, again)
