"""Runs checks again under other readings of what was not given."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from checker.design.changes import changes
from checker.design.columns import DesignData, Flags, Indices, Numbers
from checker.errors import InputError
from checker.evaluator.checks import FAIL, NOT_APPLICABLE, NOT_COVERED, PASS, Outcome, run_check
from checker.evaluator.elements import Batch, World
from checker.evaluator.guesses import Taken, Trial
from checker.evaluator.memory import InputSet
from checker.rulebook.model import Check

# In force rows.
LARGE_TABLE = 130_000


@dataclass(frozen=True, eq=False)
class Preparation:
    """How the design that is checked came from the one that was read, as by forming load combinations.

    `inputs` are what that work read. A trial that moves one of them has to do it `again`, which gives the trial's own
    design and inputs.
    """

    read: DesignData
    inputs: InputSet
    again: Callable[[Trial], tuple[DesignData, InputSet]]


@dataclass(frozen=True, eq=False)
class Tried:
    """For the `elements` of a batch that were tried: whether the status turned, and the ratio in the trial."""

    elements: Indices
    turned: Flags
    ratio: Numbers


@dataclass(eq=False)
class Trials:
    """`asked` are the topics that the project asks for."""

    world: World
    preparation: Preparation
    asked: frozenset[str]
    _prepared: dict[Trial, tuple[World, InputSet | None]] = field(default_factory=dict)
    # Each design that a trial has made, with the guesses that went into it.
    _made: list[tuple[Trial, list[Taken], DesignData]] = field(default_factory=list)

    def in_preparation(self, kind: str) -> list[Taken]:
        """The guesses that any result of a kind may rest on, with no mark to show it."""
        if self.preparation.read.tables.get(kind) is self.world.design.tables[kind]:
            return []
        return self._prepared_with

    @cached_property
    def _prepared_with(self) -> list[Taken]:
        return list(self.world.guesses.among(self.preparation.inputs, self.world.reads.bits))

    def prepares_again(self, trial: Trial) -> bool:
        return bool(trial.moved(self.world.reads.bits) & self.preparation.inputs)

    def part(self, batch: Batch, elements: Indices, trial: Trial, kept: Flags | None = None) -> Batch | None:
        """Some elements of the batch as the trial sees them. Where it has other elements of the kind, all of those."""
        if not self.prepares_again(trial):
            moved = trial.moved(self.world.reads.bits)
            return batch.part(elements, self.world.tried(trial, self.world.design, moved), moved, kept)
        if trial not in self._prepared:
            self._prepared[trial] = self._prepared_again(trial)
        (world, changed), kind = self._prepared[trial], batch.kind.name
        if changed is not None:
            return batch.part(elements, world, changed)
        if kind not in world.design.tables:
            return None
        if len(world.design.tables[kind].ids) != len(batch.table.ids):
            return world.whole(kind)
        return Batch(world, kind, batch.positions[elements])

    def _prepared_again(self, trial: Trial) -> tuple[World, InputSet | None]:
        """With the inputs that differ in it. None if more than cells differ, so that it can borrow no result."""
        world, design = self.world, self._design_in(trial)
        if (differing := changes(world.design, design, world.rulebook)) is None:
            return world.apart(design, trial), None
        changed = trial.moved(world.reads.bits) | world.inputs_of(differing)
        return world.tried(trial, design, changed), changed

    def _design_in(self, trial: Trial) -> DesignData:
        """Trials that differ only in guesses which the preparation does not read share one design."""
        for other, guesses, design in self._made:
            if trial.share == other.share and all(trial.formula(each) is other.formula(each) for each in guesses):
                return design
        design, inputs = self.preparation.again(trial)
        self._made.append((trial, list(self.world.guesses.among(inputs, self.world.reads.bits)), design))
        return design

    def run(
        self, batch: Batch, trial: Trial, rows: Mapping[Check, Flags], outcomes: Mapping[Check, Outcome]
    ) -> Iterator[tuple[Check, Tried, InputSet]]:
        """Each check on its `rows` of the batch, with the inputs that it read."""
        if len(rows) > 1 and _at_governing_only(batch, trial):
            # Each check has governing combinations of its own, and needs no other's.
            for check, flags in rows.items():
                yield from self.run(batch, trial, {check: flags}, outcomes)
            return
        elements = np.flatnonzero(np.logical_or.reduce(list(rows.values())))
        try:
            part = self.part(batch, elements, trial, _rows_to_try(batch, trial, rows, outcomes))
        except InputError:
            part = None
        for check, flags in rows.items():
            before, wanted = outcomes[check].status, flags[elements]
            with (part or batch).world.reads.watched() as watch:
                status, ratio = self.outcome(part, check, len(elements))
            if part is not None and len(part.table.ids) != len(batch.table.ids):
                # The elements cannot be paired, so they turn together.
                turned = np.full(len(elements), (status == FAIL).any() != (before == FAIL).any())
                ratio = np.full(len(elements), np.nan)
            else:
                turned = np.where(before[elements] == FAIL, status != FAIL, status > PASS)
            if self.prepares_again(trial):
                watch.inputs |= self.preparation.inputs
            yield check, Tried(elements[wanted], turned[wanted], ratio[wanted]), watch.inputs
        if part is not None:
            # Its columns would otherwise wait for the garbage collector.
            part.memory.clear()

    def outcome(self, part: Batch | None, check: Check, size: int) -> tuple[np.ndarray, Numbers]:
        """Statuses and ratios. A reading under which the data makes no sense shows neither a pass nor a failure."""
        status = NOT_COVERED
        if part is not None:
            try:
                if found := run_check(part, check, check.topic in self.asked):
                    return found.status, found.ratio
                status, size = NOT_APPLICABLE, part.grid.elements
            except InputError:
                pass
        return np.full(size, status), np.full(size, np.nan)


def _at_governing_only(batch: Batch, trial: Trial) -> bool:
    """A convention changes no status, so a large table tries it at the governing combination."""
    of_conventions = trial.conventions or (trial.picks and all(taken.convention for taken, _ in trial.picks))
    return bool(of_conventions and batch.table.forces and batch.table.forces.starts[-1] > LARGE_TABLE)


def _rows_to_try(
    batch: Batch, trial: Trial, rows: Mapping[Check, Flags], outcomes: Mapping[Check, Outcome]
) -> Flags | None:
    """None for all."""
    if (forces := batch.table.forces) is None or not _at_governing_only(batch, trial):
        return None
    combinations, kept = forces.combinations[batch.force_span], np.zeros(batch.grid.rows, bool)
    for check, flags in rows.items():
        outcome = outcomes[check]
        kept |= combinations == batch.grid.repeat(
            np.where(flags, combinations[outcome.rows], -1).astype(combinations.dtype)
        )
        if (whole := flags & (outcome.status != PASS)).any():
            kept |= batch.grid.repeat(whole)
    return kept
