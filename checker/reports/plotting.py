"""Works out the points of the plots that rule packs declare."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.design.columns import Flags, Indices, Numbers
from checker.evaluator import logic
from checker.evaluator.column import PER_ELEMENT, PER_FORCE, Column, constant
from checker.evaluator.elements import Batch
from checker.evaluator.expression import Evaluator
from checker.formula.spell import spell
from checker.rulebook.model import Plot, PlotPart

_SWEEP_STEPS = 121


@dataclass(frozen=True, eq=False)
class Points:
    """A row of `numbers`, in the program's units, for each time that a part is drawn. `owners` index the batch.

    `rows` count among each owner's force rows.
    """

    part: PlotPart
    owners: Indices
    numbers: Numbers
    labels: np.ndarray
    rows: Indices

    def of(self, chosen: Flags) -> "Points":
        return Points(self.part, self.owners[chosen], self.numbers[chosen], self.labels[chosen], self.rows[chosen])


@np.errstate(all="ignore")
def points_of(plot: Plot, batch: Batch) -> list[Points]:
    """Points that cannot be worked out are left out: a picture shows what is known, and the log says what is not."""
    wanted = batch.evaluator(plot.name).column(plot.when).holds if plot.when else np.True_
    owners = np.flatnonzero(np.broadcast_to(wanted, batch.grid.elements))
    if not len(owners):
        return []
    if len(owners) < batch.grid.elements:
        batch = batch.part(owners)
    found = []
    for part in plot.parts:
        if pieces := list(_pieces(plot, part, batch)):
            which, numbers, labels, rows = map(np.concatenate, zip(*pieces, strict=True))
            found.append(Points(part, owners[which], numbers, labels, rows))
    return found


def _pieces(plot: Plot, part: PlotPart, batch: Batch) -> Iterator[tuple[Any, ...]]:
    owners = np.arange(batch.grid.elements)
    if part.sweep:
        # Each element is repeated once for each step, so that the whole curve is one evaluation.
        shares = Column(np.tile(np.linspace(0, 1, _SWEEP_STEPS), len(owners)), None, PER_ELEMENT)
        owners = np.repeat(owners, _SWEEP_STEPS)
        batch = batch.part(owners)
        evaluator = batch.evaluator(plot.name)
        ends = evaluator.column(part.sweep.low), evaluator.column(part.sweep.high)
        swept = batch.grid.apply(lambda low, high, share: low + (high - low) * share, *ends, shares)
        yield from _piece(part, evaluator.within({part.sweep.name: swept}), constant(True), owners)
    elif part.loop:
        evaluator = batch.evaluator(plot.name)
        for present, member in evaluator.members(part.loop.iter)[1]:
            yield from _piece(part, evaluator.within({spell(part.loop.target): member}), present, owners)
    else:
        yield from _piece(part, batch.evaluator(plot.name), constant(True), owners)


def _piece(part: PlotPart, evaluator: Evaluator, present: Column, owners: Indices) -> Iterator[tuple[Any, ...]]:
    grid = evaluator.grid
    conditions: list[ast.expr] = [*(part.loop.ifs if part.loop else ()), *([part.when.tree] if part.when else [])]
    drawn = logic.every(grid, [present, *map(evaluator.node, conditions)])
    if not drawn.holds.any():
        return
    named = part.label and part.shape != "dimension"
    label = evaluator.column(part.label) if part.label and named else constant(0)
    level, (drawn, label, *columns) = grid.align(drawn, label, *map(evaluator.column, part.formulas))
    rows = np.arange(grid.rows) - grid.repeat(grid.starts[:-1]) if level == PER_FORCE else np.zeros_like(owners)
    owners = grid.repeat(owners) if level == PER_FORCE else owners
    numbers = np.column_stack(
        [np.broadcast_to(np.where(each.blocked, np.nan, each.values), len(owners)) for each in columns]
    )
    kept = drawn.holds & ~label.blocked & np.isfinite(numbers).all(axis=1)
    codes = np.broadcast_to(label.values, len(owners))[kept]
    labels = np.full(len(codes), "", object)
    if part.label and named:
        loops = [part.loop] if part.loop else []
        textual = (
            evaluator.batch.rulebook.shape(evaluator.elements.kind, part.label.tree, {}, loops=loops).type == "text"
        )
        labels[:] = [evaluator.batch.texts.text(code) if textual else f"{code:g}" for code in codes]
    if kept.any():
        yield owners[kept], numbers[kept], labels, rows[kept]
