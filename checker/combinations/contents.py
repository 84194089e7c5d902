"""Tells the rules what each force row's combination holds, where its terms are known."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.combinations.cases import Factors
from checker.combinations.required import OVERSTRENGTH
from checker.design.columns import ForceRows
from checker.rulebook.model import Kind

_WITH_EARTHQUAKE = "with_earthquake"
_WITH_OVERSTRENGTH = "with_overstrength"
_FIXED_GRAVITY = "fixed_gravity"
_GRAVITY_ONLY = "gravity_only"
_DEAD_FACTOR = "dead_factor"
_LIVE_FACTOR = "live_factor"


def with_contents(
    kind: Kind, rows: ForceRows, sums: Mapping[str, Sequence[Factors]], seismic: Collection[str]
) -> ForceRows:
    """`sums` has the sums of cases that each name stands for, and `seismic` the types of load that are earthquakes."""
    folded = {name.casefold(): each for name, each in sums.items()}
    # A formed combination takes a star where the designer's rows already have its name.
    named = [sums.get(name) or folded.get(name.removesuffix(" *").casefold(), ()) for name in rows.combination_names]
    facts = {
        _WITH_EARTHQUAKE: [_holds(each, seismic) for each in named],
        _WITH_OVERSTRENGTH: [1.0 if OVERSTRENGTH in name else np.nan for name in rows.combination_names],
        _FIXED_GRAVITY: [_same_gravity(each) for each in named],
        _GRAVITY_ONLY: [
            _agreed([all(case.acts != "lateral" for case in factors) for factors in each]) for each in named
        ],
        _DEAD_FACTOR: [_permanent_factor(each) for each in named],
        _LIVE_FACTOR: [_transient_factor(each) for each in named],
    }
    columns = dict(rows.columns)
    for name, by_combination in facts.items():
        if name in kind.inputs and not np.isnan(by_combination).all():
            known = np.array(by_combination)[rows.combinations]
            columns[name] = np.where(np.isnan(known), columns.get(name, np.nan), known)
    return replace(rows, columns=columns) if columns.keys() & facts else rows


def _holds(sums: Sequence[Factors], types: Collection[str]) -> float:
    """NaN for an envelope of which only some sums hold such a load."""
    return _agreed([any(case.type in types for case in factors) for factors in sums])


def _agreed(answers: Sequence[float]) -> float:
    return float(answers[0]) if len(set(answers)) == 1 else np.nan


def _permanent_factor(sums: Sequence[Factors]) -> float:
    """NaN unless all the permanent cases have one factor."""
    return _agreed([factor for each in sums for case, factor in each.items() if case.acts == "permanent"])


def _transient_factor(sums: Sequence[Factors]) -> float:
    """The greatest factor on a transient case, or 0 with none. NaN unless it is one sum of gravity loads."""
    if len(sums) != 1 or any(case.acts == "lateral" for case in sums[0]):
        return np.nan
    return max((factor for case, factor in sums[0].items() if case.acts == "transient"), default=0.0)


def _same_gravity(sums: Sequence[Factors]) -> float:
    parts = {frozenset((case, factor) for case, factor in each.items() if case.acts != "lateral") for each in sums}
    return float(len(parts) == 1) if parts else np.nan
