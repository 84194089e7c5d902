"""Comparison, `and`, `or` and choice, where a condition may be unknown as well as true or false."""

import ast
import math
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from checker.evaluator.column import Column, Grid, both, constant, truth
from checker.evaluator.marks import ALL, Marks, add, anywhere, everywhere, only, undefined
from checker.formula.functions import ROUND_OFF

_MORE, _LESS = 1 + ROUND_OFF, 1 - ROUND_OFF
_ALL_ROWS, _NO_ROWS, _UNSET = constant(True), constant(False), Column(np.float64(np.nan))


# A small audit is mostly operations on single numbers, for which NumPy's functions are slow.
def _above(b: Any) -> Any:
    if isinstance(b, float):
        return b * (_MORE if b > 0 else _LESS)
    return np.maximum(b * _MORE, b * _LESS)


def _below(b: Any) -> Any:
    if isinstance(b, float):
        return b * (_LESS if b > 0 else _MORE)
    return np.minimum(b * _MORE, b * _LESS)


# The allowance for round-off goes on the side that is one number, if either is.
def _at_most(a: Any, b: Any) -> Any:
    return _below(a) <= b if getattr(a, "ndim", 0) < getattr(b, "ndim", 0) else a <= _above(b)


def _less(a: Any, b: Any) -> Any:
    return _above(a) < b if getattr(a, "ndim", 0) < getattr(b, "ndim", 0) else a < _below(b)


def equal(a: Any, b: Any) -> Any:
    if isinstance(a, float) and isinstance(b, float):
        return np.True_ if a == b or (a <= _above(b) and b <= _above(a)) else np.False_
    return _at_most(a, b) & _at_most(b, a)


COMPARE: dict[type, Callable[[Any, Any], Any]] = {
    ast.Lt: _less,
    ast.LtE: _at_most,
    ast.Gt: lambda a, b: _less(b, a),
    ast.GtE: lambda a, b: _at_most(b, a),
    ast.Eq: equal,
    ast.NotEq: lambda a, b: ~equal(a, b),
}


def compare(grid: Grid, operator: Callable[[Any, Any], Any], left: Column, right: Column, subject: str) -> Column:
    """A NaN would make the comparison false whichever way it is written, so it makes it unknown."""
    result = grid.apply(operator, left, right)
    for at, values in enumerate((left.values, right.values)):
        if math.isnan(values.min() if values.ndim else values):
            side = grid.align(left, right)[1][at]
            result = result.marked(only(undefined(subject), both(np.isnan(side.values), ~result.blocked)))
    return result


def negate(column: Column) -> Column:
    return Column(~truth(column.values), column.marks, column.level)


def every(grid: Grid, conditions: Iterable[Column]) -> Column:
    """`and`. One part known to be false settles a row, and what the other parts lack there is not asked for."""
    result, failing = None, np.False_
    for condition in conditions:
        if result is None:
            result = Column(truth(condition.values), condition.marks, condition.level)
        elif result.values is ALL and not result.marks and result.level <= condition.level and not condition.marks:
            result = Column(truth(condition.values), None, condition.level)
        else:
            level, (first, second) = grid.align(result, condition)
            undecided, refuted = ~(failing if first is result else first.fails), second.fails
            marks = add({}, first.marks, ~both(refuted, first.blocked)) if first.marks else {}
            result = Column(both(undecided, ~refuted), add(marks, second.marks, undecided), level)
        if everywhere(failing := result.fails):
            break
    return result or constant(True)


def some(grid: Grid, conditions: Iterable[Column]) -> Column:
    """`or`."""
    return negate(every(grid, map(negate, conditions)))


class Choice:
    """Builds a column from ordered cases. A case is worked out only if some row takes it, and marks only those rows."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._open = _ALL_ROWS
        self._so_far = _UNSET
        # Where only some rows have taken a case. The first case stands on the others until they take their own.
        self._filled: Column | None = None
        self.settled = False

    @property
    def result(self) -> Column:
        if self._filled is None or everywhere(self._filled.values):
            return self._so_far
        return self._grid.apply(lambda values, filled: np.where(filled, values, np.nan), self._so_far, self._filled)

    def offer(self, condition: Column | None, outcome: Callable[[], Column]) -> None:
        taken = self._open
        if condition is None:
            self._open = _NO_ROWS
        elif taken.values is ALL and taken.level <= condition.level and condition.is_uniform:
            self._mark(condition)
            if condition.values != 1:
                self._open = Column(ALL, None, condition.level)
                return
            self._open = _NO_ROWS
        else:
            level, (still, condition) = self._grid.align(self._open, condition)
            taken = Column(both(still.values, condition.holds), None, level)
            self._open = Column(both(still.values, condition.fails), None, level)
            self._mark(Column(still.values, add({}, condition.marks, still.values), level))
        self.settled = not anywhere(self._open.values)
        if everywhere(taken.values):
            self._so_far = self._grid.carrying(outcome(), self._so_far)
        elif anywhere(taken.values):
            level, (taken, column, so_far) = self._grid.align(taken, outcome(), self._so_far)
            marks: Marks = add(dict(so_far.marks), column.marks, taken.values)
            if self._filled is None:
                self._so_far, self._filled = Column(column.values, marks, level), taken
            else:
                self._so_far = Column(np.where(taken.values, column.values, so_far.values), marks, level)
                self._filled = self._grid.apply(np.logical_or, self._filled, taken)

    def _mark(self, carrier: Column) -> None:
        if carrier.marks:
            self._so_far = self._grid.carrying(self._so_far, carrier)


def where(grid: Grid, condition: Column, outcome: Callable[[], Column], otherwise: Callable[[], Column]) -> Column:
    if not (condition.marks or condition.values.ndim):
        return outcome() if condition.values == 1 else otherwise()
    choice = Choice(grid)
    choice.offer(condition, outcome)
    if not choice.settled:
        choice.offer(None, otherwise)
    return choice.result
