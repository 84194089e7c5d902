"""A design as formulas see it: the inputs and values of a batch of elements, and of those that it links to."""

import ast
import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from checker.design.changes import Change
from checker.design.columns import DesignData, ElementTable, Flags, Indices
from checker.design.forces import STATION
from checker.errors import refusal
from checker.evaluator import logic
from checker.evaluator.column import CONSTANT, PER_ELEMENT, PER_FORCE, Column, Grid, both, constant, shared, unknown
from checker.evaluator.distinct import LEAST_ELEMENTS, DistinctElements
from checker.evaluator.expression import Evaluator
from checker.evaluator.guesses import Guesses, Trial
from checker.evaluator.interpreter import Interpreter
from checker.evaluator.marks import ALL, Mark, Marks, add, mark, only
from checker.evaluator.memory import Bits, InputSet, Memory, Reads
from checker.evaluator.protocols import Elements
from checker.evaluator.stations import Stations
from checker.evaluator.surfaces import Sample, Tabulated
from checker.evaluator.values import guessed, work_out
from checker.formula.parse import Formula
from checker.messages import Message, Text
from checker.rulebook.book import Rulebook
from checker.rulebook.model import Datum, Kind

# Force rows in one batch: enough to hide Python's overhead, few enough to stay in the processor's cache.
BATCH_ROWS = 262_144
# Operations on one batch. Rules that call each other in loops could otherwise run for years. The examples need 30,000.
MOST_OPERATIONS = 1_000_000
# Each value in a chain of values takes about 30 of Python's frames, so its usual limit of 1,000 is too low.
_LEAST_RECURSION = 2500


class World:
    """A design under a rulebook. With `branches`, columns are also marked with the cases that they took."""

    def __init__(
        self,
        rulebook: Rulebook,
        design: DesignData,
        branches: bool = False,
        reads: Reads | None = None,
        guesses: Guesses | None = None,
    ) -> None:
        self.rulebook = rulebook
        self.design = design
        self.branches = branches
        self.reads = reads or Reads(Bits())
        self.guesses = guesses or Guesses()
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _LEAST_RECURSION))
        self._wholes: dict[str, Batch] = {}
        self._groups: dict[tuple[str, str], tuple[Indices, Indices, Indices]] = {}
        self._lender: tuple[World, InputSet] | None = None

    def variant(self, design: DesignData, changes: Mapping[str, Change]) -> "World":
        """The world of a design that differs from this one's by `changes`. It keeps the results that they leave."""
        world, changed = self.apart(design, self.guesses.trial), self.inputs_of(changes)
        for kind, batch in self._wholes.copy().items():
            world.whole(kind).memory.inherit(batch.memory, changed)
        return world

    def inputs_of(self, changes: Mapping[str, Change]) -> InputSet:
        return self.reads.bits.either((kind, name) for kind, each in changes.items() for name in each.inputs)

    def tried(self, trial: Trial, design: DesignData, changed: InputSet) -> "World":
        """The design under another reading of its guesses. It borrows the results that read nothing `changed`."""
        world = self.apart(design, trial)
        world._lender = self, changed
        return world

    def apart(self, design: DesignData, trial: Trial) -> "World":
        """A world that numbers inputs and guesses as this one does, and has worked out nothing."""
        reads = Reads(self.reads.bits, self.reads.witness)
        return World(self.rulebook, design, self.branches, reads, replace(self.guesses, trial=trial))

    def next_stage(self, design: DesignData) -> "World":
        """For work that goes on with a design made from this one. What it reads is counted with this world's."""
        return World(self.rulebook, design, self.branches, self.reads, self.guesses)

    def whole(self, kind: str) -> "Batch":
        """Every element of a kind, as the far end of links."""
        if kind not in self._wholes:
            batch = Batch(self, kind, slice(0, len(self.design.tables[kind].ids)))
            if self._lender:
                batch.memory.borrow(self._lender[0].whole(kind).memory, self._lender[1], lambda result: result)
            self._wholes[kind] = batch
        return self._wholes[kind]

    def batches(self, kind: str, rows: int = BATCH_ROWS) -> Iterator["Batch"]:
        starts = _starts(self.design.tables[kind])
        if starts[-1] <= rows:
            yield self.whole(kind)
            return
        edges = np.unique([*np.searchsorted(starts, np.arange(0, starts[-1], rows)), len(starts) - 1])
        table, distinct = self.design.tables[kind], None
        if len(table.ids) >= LEAST_ELEMENTS:
            distinct = DistinctElements(self.rulebook.kind(kind), table, partial(self._few, kind))
        for first, last in zip(edges, edges[1:], strict=False):
            yield (batch := Batch(self, kind, slice(int(first), int(last)), distinct))
            # Its columns are large, and would otherwise wait for the garbage collector.
            batch.memory.clear()

    def parts(self, kind: str, positions: Indices, rows: int = BATCH_ROWS) -> Iterator["Batch"]:
        """Some elements of a kind, in as many batches as their force rows need."""
        counts = np.diff(_starts(self.design.tables[kind]))[positions]
        for part in np.split(positions, np.flatnonzero(np.diff(np.cumsum(counts) // rows)) + 1):
            yield self.whole(kind).part(part)

    def _few(self, kind: str, positions: Indices) -> Evaluator:
        return Batch(self, kind, positions).evaluator("formula")

    def group(self, owner: Kind, name: str) -> tuple[Indices, Indices, Indices]:
        """The members sorted by owner and id, where each owner's begin, and how many it has."""
        if (owner.name, name) not in self._groups:
            group, owners = owner.groups[name], len(self.design.tables[owner.name].ids)
            order, counts = np.zeros(1, np.intp), np.zeros(owners, np.intp)
            if group.owner == owner.name and (table := self.design.tables.get(group.kind)):
                if group.link:
                    links = table.columns[group.link]
                    # Those with no owner sort last, where no owner's members reach.
                    order = np.lexsort((table.ids.astype(str), links))
                    counts = np.bincount(links[~np.isnan(links)].astype(np.intp), minlength=owners)
                elif len(table.ids):
                    order, counts = np.argsort(table.ids.astype(str)), np.full(owners, len(table.ids))
            starts = np.cumsum(counts) - counts if group.link else np.zeros(owners, np.intp)
            self._groups[owner.name, name] = order, starts, counts
        return self._groups[owner.name, name]


class Batch:
    """Some elements of one kind, with their force rows. Each value is worked out once.

    `span` has their positions in the kind's table. One may recur, as for the points of a curve.
    With `rows`, they have only those force rows of the table.
    """

    def __init__(
        self,
        world: World,
        kind: str,
        span: slice | Indices,
        distinct: DistinctElements | None = None,
        rows: tuple[Grid, Indices] | None = None,
    ) -> None:
        self.world = world
        self.rulebook = world.rulebook
        self.branches = world.branches
        self.reads = world.reads
        self.guesses = world.guesses
        self.texts = world.design.texts
        self.kind = world.rulebook.kind(kind)
        self.table = world.design.tables[kind]
        self.span: Any = span
        self.force_span: Any
        self.grid, self.force_span = rows or _rows_of(_starts(self.table), span)
        self.memory = Memory(world.reads)
        self._distinct = distinct
        self._operations = 0

    def part(
        self, elements: Indices, world: World | None = None, changed: InputSet = 0, kept: Flags | None = None
    ) -> "Batch":
        """Some of the batch's elements, which need not work out again what it has, unless from `changed` inputs.

        With `kept`, they have only those of the batch's force rows, and no other element may have one.
        """
        # A part of a part could not tell what the first one's trial has changed.
        distinct = self._distinct if isinstance(self.span, slice) else None
        if kept is None:
            grid, own = _rows_of(self.grid.starts, elements)
        else:
            own = np.flatnonzero(kept)
            grid = Grid(np.append(np.searchsorted(own, self.grid.starts[elements]), len(own)))
        in_table = own + self.force_span.start if isinstance(self.force_span, slice) else self.force_span[own]
        part = Batch(world or self.world, self.kind.name, self.positions[elements], distinct, (grid, in_table))
        rows = {PER_ELEMENT: elements, PER_FORCE: own}

        def taken(result: Column | Tabulated) -> Column | Tabulated:
            if isinstance(result, Tabulated):
                return replace(result, which=result.which.at(elements))
            return result.at(rows[result.level]).keep() if result.level != CONSTANT else result

        part.memory.borrow(self.memory, changed, taken)
        return part

    @cached_property
    def interpreter(self) -> Interpreter:
        return Interpreter(self.grid, self._distinct is not None)

    @property
    def positions(self) -> Indices:
        return _indices(self.span)

    @property
    def force_rows(self) -> Indices:
        return _indices(self.force_span)

    def place(self, element: int, name: str | None) -> object:
        return self.table.place(int(self.positions[element]), name)

    def spend(self, subject: str, operations: int) -> None:
        self._operations += operations
        if self._operations > MOST_OPERATIONS:
            raise refusal(subject, "evaluator.too_many_operations", most=MOST_OPERATIONS, kind=self.kind.name)

    def evaluator(self, subject: str) -> Evaluator:
        return Evaluator(self, self, {}, subject)

    def shortcut(self, node: ast.expr, names: Mapping[str, object]) -> Column | None:
        return self._distinct.column(node, names, self.memory, self.span) if self._distinct else None

    @property
    def stations(self) -> Stations:
        return self.memory.passing("stations", self._stations)

    def _stations(self) -> Stations:
        assert self.table.forces is not None
        return Stations(self.grid, self.table.forces.combinations[self.force_span], self.stated(STATION))

    def column(self, name: str, field: str = "") -> Column:
        return self.memory.lasting((name, field), self._column, name, field)

    def pin(self, name: str, field: str, column: Column) -> None:
        """Let a name stand for this column, whatever its rule gives. Nothing may have used the name yet."""
        self.memory.lasting((name, field), column.keep)

    def _column(self, name: str, field: str) -> Column:
        if name in self.kind.values:
            return work_out(self.evaluator(name), self.kind.values[name], field).keep()
        return self._input(self.kind.inputs[name]).keep()

    def call(self, elements: Elements, name: str, arguments: Sequence[Column], field: str) -> Column:
        """A value with parameters. Calls with plain numbers or names recur in every step of a search, and are kept."""
        value = elements.kind.values[name]

        def work() -> Column:
            names = dict(zip(value.parameters, arguments, strict=True))
            return work_out(Evaluator(self, elements, names, name), value, field)

        memory = elements.memory if isinstance(elements, Sample | Linked) else self.memory if elements is self else None
        if memory is None:
            return work()
        key: list[object] = [name, field]
        sources: list[object] = [elements, self] if isinstance(elements, Linked) else []
        for each in arguments:
            if each.level == CONSTANT:
                key.append((float(each.values), *each.marks))
            elif each.kept:
                key.append(None)
                sources.append(each)
            else:
                return work()
        return memory.lasting_from(tuple(key), sources, lambda: work().keep())

    def stated(self, name: str) -> Column:
        return self.memory.lasting(name, self._stated, self.kind.inputs[name])

    def given(self, name: str, field: str = "") -> Column:
        if name in self.kind.groups:
            return Column(self.group_size(name).values > 0, None, PER_ELEMENT)
        column = self.stated(name) if name in self.kind.inputs and not field else self.column(name, field)
        return Column(~column.blocked, None, column.level)

    def id_has_word(self, *words: str) -> Column:
        """A word is a whole run of letters, in either case."""
        search = re.compile(rf"(?<![^\W\d_])(?:{'|'.join(words)})(?![^\W\d_])", re.IGNORECASE).search
        found = np.array([search(name) is not None for name in self.table.ids[self.span]], bool)
        return Column(shared(found), None, PER_ELEMENT)

    def link(self, name: str) -> "Linked":
        far = self.kind.inputs[name].input.kind
        return self.memory.passing(("link", name), lambda: Linked(self.world, far, self.stated(name), self.memory))

    def group_size(self, name: str) -> Column:
        self.reads.note((self.kind.name, name))
        counts = self.world.group(self.kind, name)[2][self.span]
        return Column(
            counts.astype(float), only(mark("missing", self.kind.groups[name].kind), counts == 0), PER_ELEMENT
        )

    def member(self, name: str, index: int) -> "Linked":
        order, starts, _ = self.world.group(self.kind, name)
        positions = order[np.minimum(starts[self.span] + index, len(order) - 1)]
        return Linked(self.world, self.kind.groups[name].kind, Column(positions, None, PER_ELEMENT))

    def _stated(self, datum: Datum) -> Column:
        name, forces = datum.input.name, self.table.forces
        self.world.reads.note((self.kind.name, name))
        values: Any
        if datum.level == "setting":
            values, level = np.float64(self.world.design.settings.get(name, np.nan)), CONSTANT
        elif datum.level == "element" and name in self.table.columns:
            values, level = shared(self.table.columns[name][self.span]), PER_ELEMENT
        elif datum.level == "force" and forces and name in forces.columns:
            values, level = forces.columns[name][self.force_span], PER_FORCE
        else:
            return unknown(mark("missing", name))
        holder, span = (forces, self.force_span) if forces and level == PER_FORCE else (self.table, self.span)
        marks: Marks = {}
        for caveat, rows in holder.caveats.get(name, {}).items():
            add(marks, only(mark(caveat.sort, caveat.subject, caveat.text), rows[span]))
        column = Column(values, marks, level)
        return column.marked(only(mark("missing", name), both(np.isnan(values), ~column.blocked)))

    def _input(self, datum: Datum) -> Column:
        """The stated cells, and the fallback for the others. A force falls back only where its column is absent."""
        name, fallback = datum.input.name, datum.default or datum.otherwise
        stated = self.stated(name)
        if fallback is None or not stated.marks:
            return stated
        lacking, forces = stated.blocked, self.table.forces
        if datum.level == "force" and datum.default and forces and name in forces.columns:
            lacking = forces.absent[name][self.force_span] if name in forces.absent else np.False_

        def fall_back() -> Column:
            owner = "" if datum.level == "setting" else self.kind.name
            column = guessed(self.evaluator(name), fallback, datum.guess, owner)
            return column.marked({_assumed(datum, fallback): ALL}) if datum.default else column

        column = logic.where(self.grid, Column(lacking, None, stated.level), fall_back, lambda: stated)
        if datum.default or not (forces and name in forces.caveats and column.blocked.any()):
            return column
        # A combination that could not be formed says what it lacks. The user did not mean to give the fallback.
        named = np.array(list(map(bool, forces.combination_names)))[forces.combinations[self.force_span]]
        unknown_too = column.blocked
        if column.level == PER_ELEMENT and unknown_too.ndim:
            unknown_too = self.grid.repeat(unknown_too)
        unformed = Column(named & stated.blocked & unknown_too, None, PER_FORCE)
        return logic.where(self.grid, unformed, lambda: stated, lambda: column)


class Linked:
    """For each row of a batch, the element of another kind at position `index`.

    With the batch's `memory`, what is fetched or called through the link is worked out once.
    """

    def __init__(self, world: World, kind: str, index: Column, memory: Memory | None = None) -> None:
        self.world = world
        self.memory = memory
        self.kind = world.rulebook.kind(kind)
        self.index = index
        self._far = world.reads.through_link
        self.target = None if index.blocked.all() else world.whole(kind)
        self.positions = np.nan_to_num(index.values).astype(np.intp)

    def column(self, name: str, field: str = "") -> Column:
        def fetch() -> Column:
            return self._gathered(self._far(self.target.column, name, field) if self.target else constant(np.nan))

        return self.memory.passing((self, name, field), lambda: fetch().keep()) if self.memory else fetch()

    def stated(self, name: str) -> Column:
        return self._gathered(self._far(self.target.stated, name) if self.target else constant(np.nan))

    def given(self, name: str, field: str = "") -> Column:
        column = self._gathered(self._far(self.target.given, name, field) if self.target else constant(False))
        return Column(column.holds, None, column.level)

    def id_has_word(self, *words: str) -> Column:
        return self._gathered(self.target.id_has_word(*words) if self.target else constant(False))

    def link(self, name: str) -> "Linked":
        return Linked(self.world, self.kind.inputs[name].input.kind, self.stated(name))

    def group_size(self, name: str) -> Column:
        return self._gathered(self.target.group_size(name) if self.target else constant(0))

    def member(self, name: str, index: int) -> "Linked":
        assert self.target is not None
        return Linked(self.world, self.kind.groups[name].kind, self._gathered(self.target.member(name, index).index))

    def _gathered(self, column: Column) -> Column:
        here = column.mapped(lambda values: values[self.positions], PER_ELEMENT)
        if self.index.marks:
            here.marks = add(dict(self.index.marks), here.marks, ~self.index.blocked)
        return here


def _assumed(datum: Datum, default: Formula) -> Mark:
    with_commas = re.sub(r"(?<=\d)\.(?=\d)", ",", default.text.replace(",", ";"))
    taken, name = Text(with_commas, default.text), datum.input.name
    said = Message("evaluator.default", name=name, formula=taken, title=datum.input.title, tree=default.tree)
    return mark("assumed", name, said)


def _rows_of(starts: Indices, span: Any) -> tuple[Grid, Any]:
    """How some elements relate to their force rows, and where those rows are among all."""
    if isinstance(span, slice):
        own = starts[span.start : span.stop + 1]
        return Grid(own - own[0]), slice(int(own[0]), int(own[-1]))
    counts = starts[span + 1] - starts[span]
    grid = Grid(np.concatenate([[0], np.cumsum(counts)]))
    return grid, np.arange(grid.rows) + np.repeat(starts[span] - grid.starts[:-1], counts)


def _indices(span: slice | Indices) -> Indices:
    return np.arange(span.start, span.stop) if isinstance(span, slice) else span


def _starts(table: ElementTable) -> Indices:
    return table.forces.starts if table.forces else np.arange(len(table.ids) + 1)
