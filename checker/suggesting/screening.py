"""Tries many choices at once, on copies of each group's few hardest members."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.design.columns import Indices, Numbers
from checker.design.copies import with_copies
from checker.design.varying import ElementKey, with_inputs
from checker.evaluator.checks import PASS, Outcome, run_check
from checker.evaluator.deciding import Deciding
from checker.evaluator.elements import Batch, World
from checker.evaluator.guesses import Trial
from checker.evaluator.trials import Preparation, Trials
from checker.results.findings import Findings
from checker.results.weights import numbers
from checker.rulebook.model import Check
from checker.rulebook.ratios import is_of_strength
from checker.suggesting.groups import Choice, Group, Limits

# What a check that is not met adds to the shortfall: at least, where it has no ratio, and at most.
_LEAST, _UNRATED, _MOST = 0.01, 1.0, 100.0


@dataclass(frozen=True)
class Score:
    """A `shortfall` of 0 passes. `scales` are what the formulas of the scaled inputs give."""

    choice: Choice
    shortfall: float
    weight: float
    scales: Mapping[str, float]
    worst: Check | None


@dataclass(frozen=True, eq=False)
class Asked:
    """`skipped` are checks that a copy cannot judge, or that the project has waived."""

    group: Group
    members: Sequence[int]
    choices: Sequence[Choice]
    skipped: frozenset[str] = frozenset()


def screen(findings: Findings, asked: Sequence[Asked], limits: Limits) -> list[list[Score]]:
    """For groups of one kind, the score of each choice."""
    kind, sizing = asked[0].group.kind, asked[0].group.sizing
    originals = np.array([member for each in asked for _ in each.choices for member in each.members], np.intp)
    choices = [choice for each in asked for choice in each.choices for _ in each.members]
    world, copies = _world_of(findings, kind, originals, choices)
    scales = {name: numbers(Batch(world, kind, copies), formula) for name, formula in sizing.scaled.items()}
    table = world.design.tables[kind]
    for name in scales.keys() & table.columns.keys():
        factors = scales[name] / numbers(Batch(world, kind, originals), sizing.scaled[name])
        table.columns[name][copies] = table.columns[name][originals] * factors
    # Guesses behind the load combinations are left to the audit of the whole design.
    trials = Trials(world, Preparation(world.design, 0, lambda _: (world.design, 0)), findings.trials.asked)
    checks = [check for check in world.rulebook.kind(kind).checks.values() if not check.advisory]
    parts = [_measured(trials, batch, checks, limits.target, asked[0].group) for batch in world.parts(kind, copies)]
    shortfalls, weights, depths = (np.concatenate(each) for each in zip(*parts, strict=True))
    scores, first = [], 0
    for each in asked:
        rows = slice(first, first := first + len(each.choices) * len(each.members))
        shape, (low, high) = (len(each.choices), len(each.members)), limits.depth(each.group)
        counted = [check.name not in each.skipped for check in checks]
        by_check = np.where(counted, shortfalls[rows].reshape(*shape, -1).sum(axis=1), 0)
        depth, weight = depths[rows].reshape(shape), weights[rows].reshape(shape).max(axis=1)
        total = np.where(((depth < low) | (depth > high)).any(axis=1) | np.isinf(weight), np.inf, by_check.sum(axis=1))
        scores.append(
            [
                Score(
                    choice,
                    float(total[at]),
                    float(np.nan_to_num(weight[at], nan=np.inf)),
                    {name: float(values[rows][at * shape[1]]) for name, values in scales.items()},
                    checks[int(by_check[at].argmax())] if 0 < total[at] < np.inf else None,
                )
                for at, choice in enumerate(each.choices)
            ]
        )
    return scores


def _world_of(findings: Findings, kind: str, originals: Indices, choices: Sequence[Choice]) -> tuple[World, Indices]:
    base = findings.world
    table = with_copies(base.design.tables[kind], originals)
    copies = np.arange(len(table.ids) - len(originals), len(table.ids))
    inputs: dict[ElementKey, Choice] = {
        (kind, name): each for name, each in zip(table.ids[copies], choices, strict=True)
    }
    design = replace(base.design, tables={**base.design.tables, kind: table})
    return base.apart(with_inputs(design, inputs, base.rulebook, findings.project.reading), Trial()), copies


@np.errstate(all="ignore")
def _measured(
    trials: Trials, whole: Batch, checks: Sequence[Check], target: float, group: Group
) -> tuple[Numbers, Numbers, Numbers]:
    """Each copy's shortfall in each check, its weight and its depth. One whose data makes no sense weighs infinity."""
    size, sizing = whole.grid.elements, group.sizing
    sound = np.ones(size, bool)
    for name, requirement in whole.kind.requires.items():
        sound &= ~whole.evaluator(name).column(requirement.that).fails
    shortfalls = np.zeros((size, len(checks)))
    if sound.any():
        batch = whole if sound.all() else whole.part(np.flatnonzero(sound))
        outcomes = {check: each for check in checks if (each := run_check(batch, check, check.topic in trials.asked))}
        for check, outcome in Deciding(trials, batch, outcomes, asking=False).outcomes.items():
            shortfalls[sound, checks.index(check)] = _shortfall(check, outcome, target)
    depths = numbers(whole, sizing.depth) if sizing.depth else np.full(size, np.nan)
    return shortfalls, np.where(sound, numbers(whole, sizing.weight), np.inf), depths


def _shortfall(check: Check, outcome: Outcome, target: float) -> Numbers:
    limit = target if is_of_strength(check, outcome.per_force) else 1.0
    excess = np.fmax(outcome.ratio, outcome.tried) / limit - 1
    short = outcome.listed & ((outcome.status > PASS) | ((limit < 1) & (excess > 1e-9)))
    return np.where(short, _LEAST + np.clip(np.nan_to_num(excess, nan=_UNRATED), 0, _MOST), 0)
