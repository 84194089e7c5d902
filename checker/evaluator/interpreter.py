"""simpleeval over columns. Only the nodes listed here can be evaluated, and a dot never reaches a Python attribute."""

import ast
import operator
from collections.abc import Callable
from functools import partial
from typing import Any, Protocol

import numpy as np
from simpleeval import SimpleEval

from checker.evaluator import logic
from checker.evaluator.column import Column, Grid
from checker.formula.functions import FUNCTIONS
from checker.formula.parse import unit_of


def _power(base: Any, exponent: Any) -> Any:
    # NumPy's general power is many times slower than multiplying.
    if exponent.ndim == 0 and exponent in (2, 3, 4):
        square = base * base
        return square if exponent == 2 else square * (base if exponent == 3 else square)
    return np.power(base, exponent)


_ARITHMETIC: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: _power,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}


class Scope(Protocol):
    """simpleeval's table of names, and all else that depends on whose formula is in hand."""

    subject: str

    def __getitem__(self, name: str) -> Column: ...
    def literal(self, value: float | str | bool, unit: str = "") -> Column: ...
    def named(self, node: ast.Attribute | ast.Call) -> Column: ...
    def call(self, node: ast.Call) -> Column: ...
    def shortcut(self, node: ast.expr) -> Column | None: ...


class Interpreter(SimpleEval):  # type: ignore[misc]
    """Serves all the formulas of one batch. With `shortcuts`, the scope may know a node without working it out."""

    names: Scope

    def __init__(self, grid: Grid, shortcuts: bool) -> None:
        operators: dict[type, Any] = {node: partial(grid.apply, each) for node, each in _ARITHMETIC.items()}
        operators |= {node: partial(self._compared, each) for node, each in logic.COMPARE.items()}
        operators |= {ast.Not: logic.negate, ast.And: partial(logic.every, grid), ast.Or: partial(logic.some, grid)}
        super().__init__(operators, {name: partial(grid.apply, each.apply) for name, each in FUNCTIONS.items()}, {})
        self._grid = grid
        allowed = (ast.Constant, ast.Name, ast.Attribute, ast.Call, ast.UnaryOp, ast.BinOp, ast.BoolOp, ast.Compare)
        self.nodes: dict[type, Any] = {
            node: partial(self._unless_known, self.nodes[node]) if shortcuts else self.nodes[node] for node in allowed
        }

    def evaluate(self, node: ast.expr, scope: Scope) -> Column:
        outer, self.names = self.names, scope
        try:
            return self._eval(node)
        finally:
            self.names = outer

    def evaluate_all(self, nodes: list[ast.expr], scope: Scope) -> list[Column]:
        outer, self.names = self.names, scope
        try:
            return [*map(self._eval, nodes)]
        finally:
            self.names = outer

    def _unless_known(self, handler: Callable[[ast.expr], Column], node: ast.expr) -> Column:
        return self.names.shortcut(node) or handler(node)

    def _eval(self, node: ast.expr) -> Column:
        """Every node gives a column, so there is no module or function to look for in the result."""
        return self.nodes[type(node)](node)

    def _eval_constant(self, node: ast.Constant) -> Column:
        return self.names.literal(node.value, unit_of(node))  # type: ignore[arg-type]

    def _eval_attribute(self, node: ast.Attribute) -> Column:
        return self.names.named(node)

    def _eval_call(self, node: ast.Call) -> Column:
        plain = self.functions.get(node.func.id) if isinstance(node.func, ast.Name) else None
        if plain and not isinstance(node.args[0], ast.GeneratorExp):
            return plain(*map(self._eval, node.args))
        return self.names.call(node)

    def _eval_boolop(self, node: ast.BoolOp) -> Column:
        """A column is true on some rows and false on others, so Python's own `and` cannot stop early."""
        return self.operators[type(node.op)](map(self._eval, node.values))

    def _eval_compare(self, node: ast.Compare) -> Column:
        left = self._eval(node.left)
        if isinstance(options := node.comparators[0], ast.Tuple):
            found = self.operators[ast.Or](self.operators[ast.Eq](left, self._eval(each)) for each in options.elts)
            return found if isinstance(node.ops[0], ast.In) else logic.negate(found)
        if len(node.ops) == 1:
            return self.operators[type(node.ops[0])](left, self._eval(options))
        sides = [left, *map(self._eval, node.comparators)]
        return self.operators[ast.And](
            self.operators[type(each)](sides[index], sides[index + 1]) for index, each in enumerate(node.ops)
        )

    def _compared(self, comparison: Callable[[Any, Any], Any], left: Column, right: Column) -> Column:
        return logic.compare(self._grid, comparison, left, right, self.names.subject)
