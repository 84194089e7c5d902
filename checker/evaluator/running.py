"""Runs every check on every element, or again only where a change can have reached."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from checker.call_stack import with_room
from checker.design.changes import Change, reached
from checker.design.columns import Flags, Indices
from checker.evaluator.checks import run_check, topic_holds, vet_data
from checker.evaluator.deciding import Deciding
from checker.evaluator.elements import BATCH_ROWS, Batch, World
from checker.evaluator.entries import ENTRY_COLUMNS, Entries, check_entries
from checker.evaluator.memory import InputSet
from checker.evaluator.trials import Preparation, Trials
from checker.files.yamlfile import Place
from checker.messages import Message
from checker.progress import tell
from checker.rulebook.model import Check

_UNCHECKED = Check(
    name="scope", place=Place("", 0), title=Message("evaluator.scope"), not_covered=Message("evaluator.unchecked")
)
# Among the names of checks, this stands for the vetting of the data and the conditions of the topics.
_VETTING = ""


@dataclass(frozen=True, eq=False)
class CheckedKind:
    """By check: its rows, in parts, and the inputs that it read. By topic: the elements not audited for it.

    A check in `per_force` names a combination for every element, though it may need the forces of only some.
    """

    entries: dict[str, list[Entries]] = field(default_factory=dict)
    inputs: dict[str, InputSet] = field(default_factory=dict)
    skipped: dict[str, Flags] = field(default_factory=dict)
    per_force: set[str] = field(default_factory=set)


@dataclass(frozen=True, eq=False)
class Checked:
    """The outcome of all the checks. `asked` and `preparation` are as in Trials."""

    world: World
    asked: frozenset[str]
    preparation: Preparation
    kinds: Mapping[str, CheckedKind]

    @property
    def skipped(self) -> dict[tuple[str, str], tuple[str, ...]]:
        """For each kind and topic, the elements that were not audited."""
        flags = (((kind, topic), each) for kind, found in self.kinds.items() for topic, each in found.skipped.items())
        return {key: tuple(self.world.design.tables[key[0]].ids[each]) for key, each in flags if each.any()}

    def entries(self) -> pd.DataFrame:
        """The rows, by kind, element and check."""
        kinds = [_in_order(self._parts(kind)) for kind in self.kinds]
        return pd.DataFrame(_joined([each for each in kinds if len(each["position"])]))

    def _parts(self, name: str) -> list[Entries]:
        kind, entries = self.world.rulebook.kind(name), self.kinds[name].entries
        parts = [part for check in kind.checks for part in entries.get(check, ())]
        unchecked = np.full(len(self.world.design.tables[name].ids), kind.role == "element")
        for part in parts:
            unchecked[part["position"]] &= not part["rule"][0].standard
        if unchecked.any():
            batch = Batch(self.world, name, np.flatnonzero(unchecked))
            outcome = run_check(batch, check := replace(_UNCHECKED, only_for=kind.only_for))
            if outcome and outcome.listed.any():
                parts.append(check_entries(batch, check, outcome))
        return parts


def run_checks(trials: Trials, rows: int = BATCH_ROWS) -> Checked:
    world = trials.world
    kinds = {name: CheckedKind() for name in world.design.tables}
    done, elements = 0, sum(len(table.ids) for table in world.design.tables.values())
    for name, found in kinds.items():
        for batch in world.batches(name, rows):
            tell(done / (elements or 1))
            _run(found, [batch], {_VETTING, *world.rulebook.kind(name).checks}, trials)
            done += batch.grid.elements
    tell(0.0)
    return Checked(world, trials.asked, trials.preparation, kinds)


def run_again(earlier: Checked, trials: Trials, changes: Mapping[str, Change]) -> Checked:
    """The world differs from the earlier one by `changes`. A check is run again only if it read a changed input.

    Where it read one of the element's own, it is run on the changed elements. Where it read one through a link, it is
    run on those from which links lead to a changed element.
    """
    world = trials.world
    bits, kinds = world.reads.bits, {}
    own = {kind: sum(bits.own((kind, name)) for name in change.inputs) for kind, change in changes.items()}
    linked = bits.linked(sum(own.values()))
    # Even if the force rows came out the same, they may now rest on other guesses, or turn out otherwise in a trial.
    if (linked | sum(own.values())) & (earlier.preparation.inputs | trials.preparation.inputs):
        return run_checks(trials)
    near, through_links = reached(world.design, changes, world.rulebook), {}
    for name, old in earlier.kinds.items():
        kinds[name] = found = CheckedKind(
            {check: list(parts) for check, parts in old.entries.items()},
            dict(old.inputs),
            {topic: flags.copy() for topic, flags in old.skipped.items()},
            set(old.per_force),
        )
        through_links[name] = checks = {check for check, inputs in old.inputs.items() if inputs & linked}
        _run_anew(found, name, np.flatnonzero(near[name]), checks, trials)
    # By now the links have had values worked out for all elements of a kind, which the changed ones can borrow.
    for name, change in changes.items():
        checks = {check for check, inputs in earlier.kinds[name].inputs.items() if inputs & own[name]}
        _run_anew(kinds[name], name, change.elements, checks - through_links[name], trials)
    return Checked(world, trials.asked, trials.preparation, kinds)


def _run_anew(found: CheckedKind, kind: str, elements: Indices, checks: set[str], trials: Trials) -> None:
    if not (checks and len(elements)):
        return
    others = np.ones(len(trials.world.design.tables[kind].ids), bool)
    others[elements] = False
    for check in checks & found.entries.keys():
        found.entries[check] = _only(found.entries[check], others)
    if not others.any():
        found.per_force.difference_update(checks)
        _run(found, trials.world.batches(kind), checks, trials)
    else:
        _run(found, trials.world.parts(kind, elements), checks, trials)


@with_room
def _run(found: CheckedKind, batches: Iterable[Batch], names: Collection[str], trials: Trials) -> None:
    for batch in batches:
        outcomes = {}
        for name in filter(names.__contains__, (_VETTING, *batch.kind.checks)):
            tell()
            with batch.reads.watched() as watch:
                if name == _VETTING:
                    _vet(found, batch, trials.asked)
                elif outcome := run_check(batch, check := batch.kind.checks[name], check.topic in trials.asked):
                    if outcome.per_force:
                        found.per_force.add(name)
                    outcomes[check] = replace(outcome, per_force=name in found.per_force)
            found.inputs[name] = found.inputs.get(name, 0) | watch.inputs
        decided = Deciding(trials, batch, outcomes)
        for check, outcome in decided.outcomes.items():
            with batch.reads.watched() as watch:
                if outcome.listed.any():
                    found.entries.setdefault(check.name, []).append(check_entries(batch, check, outcome))
            found.inputs[check.name] |= watch.inputs | decided.inputs.get(check, 0)


def _vet(found: CheckedKind, batch: Batch, asked: Collection[str]) -> None:
    vet_data(batch)
    for topic in sorted({check.topic for check in batch.kind.checks.values()} - {"", *asked}):
        skipped = found.skipped.setdefault(topic, np.zeros(len(batch.table.ids), bool))
        skipped[batch.span] = ~topic_holds(batch, topic)


def _only(parts: Sequence[Entries], elements: Flags) -> list[Entries]:
    entries = _joined(parts)
    kept = elements[entries["position"].astype(np.intp)]
    return [{name: values[kept] for name, values in entries.items()}] if kept.any() else []


def _in_order(parts: Sequence[Entries]) -> Entries:
    entries = _joined(parts)
    order = np.argsort(entries["position"], kind="stable")
    return {name: values[order] for name, values in entries.items()}


def _joined(parts: Sequence[Entries]) -> Entries:
    if len(parts) == 1:
        return parts[0]
    return {name: np.concatenate([part[name] for part in parts] or [[]]) for name in ENTRY_COLUMNS}
