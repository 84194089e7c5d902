"""Moves each constant and table cell of a pack, to find those that no example holds."""

import ast
import copy
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from typing import Any

import numpy as np

from checker.errors import InputError
from checker.evaluator.column import Column
from checker.formula.functions import FUNCTIONS
from checker.formula.parse import Formula, unit_of
from checker.rulebook.book import Rulebook
from checker.rulebook.model import Cases, Check, Combination, Lookup, Root, Rule, Value
from checker.rulebook.packs import Pack
from checker.ruletools.examples import Trial, still_agrees
from checker.ruletools.testing import Proof
from checker.units import parse_unit

# Ten times the tolerance of an example.
FACTOR = 1.1
_Change = Callable[[], Any]
# The name of a value, and the place of one of its arguments.
_Argument = tuple[str, int]


@dataclass(eq=False)
class Constant:
    """A number as it was written once. A part's rules stand in several kinds, and each has its own of `changes`.

    The key of a change is the identity of the formula or table that it moves.
    """

    place: str
    rule: str
    written: str
    changes: dict[int, _Change] = field(default_factory=dict)


def constants_of(proof: Proof, only: str = "") -> list[Constant]:
    """Those in the pack's standard, or for a user's pack in its own files. Zero cannot be moved by a factor."""
    found: dict[object, Constant] = {}
    for rulebook in dict.fromkeys(trial.rulebook for trial in proof.passed):
        rules = list(_rules(rulebook, proof.pack))
        trees = {formula.tree for rule in rules for _, formula in _formulas(rule)}
        sided = {argument for tree in trees for argument, _, negative in _ones(tree) if negative}
        for rule in rules:
            for key, place, written, holder, change in _numbers(rule, sided):
                if only in place and (proof.pack.shipped or place.startswith(proof.pack.label + "/")):
                    found.setdefault((place, *key), Constant(place, rule.name, written)).changes[id(holder)] = change
    return list(found.values())


def unnoticed(proof: Proof, constants: Sequence[Constant]) -> list[Constant]:
    """An example is run again only for a number that changes what its own formula gives there."""
    left = dict.fromkeys(constants)
    within: dict[int, list[Constant]] = {}
    for constant in constants:
        for holder in constant.changes:
            within.setdefault(holder, []).append(constant)
    # An example that came through few rules is the quickest, and the most sensitive to each.
    for trial in sorted(filter(proof.bears_on_pack, proof.passed), key=lambda trial: len(trial.reached)):
        if not left:
            break
        still_agrees(trial, record := _Record())
        for holder, uses in record.closed().items():
            for constant in filter(left.__contains__, within.get(holder, ())):
                with constant.changes[holder]():
                    moves = any(_differs(work, result) for work, result in uses)
                if moves and _is_noticed(constant, trial):
                    del left[constant]
    return list(left)


class _Record:
    """Each use of a formula or table while one example runs, and what it gave."""

    def __init__(self) -> None:
        self._uses: dict[int, list[tuple[Callable[[], Column], Column]]] = {}

    def __call__(self, holder: object, work: Callable[[], Column]) -> Column:
        self._uses.setdefault(id(holder), []).append((work, result := work()))
        return result

    def closed(self) -> Mapping[int, Sequence[tuple[Callable[[], Column], Column]]]:
        uses, self._uses = self._uses, {}
        return uses


@np.errstate(all="ignore")
def _differs(work: Callable[[], Column], result: Column) -> bool:
    try:
        moved = work()
    except InputError:
        return True
    return moved.marks.keys() != result.marks.keys() or not np.array_equal(moved.values, result.values, equal_nan=True)


def _is_noticed(constant: Constant, trial: Trial) -> bool:
    with ExitStack() as moved:
        for change in constant.changes.values():
            moved.enter_context(change())
        return not still_agrees(trial)


def _rules(rulebook: Rulebook, pack: Pack) -> Iterator[Rule]:
    for kind in rulebook.survey():
        drafts = rulebook.drafter.drafts(kind.name)
        sections: dict[str, Any] = {"values": kind.values, "checks": kind.checks, "combinations": kind.combinations}
        for section, rules in sections.items():
            yield from (rule for name, rule in rules.items() if drafts[section][name].pack.standard == pack.standard)


def _numbers(rule: Rule, sided: set[_Argument]) -> Iterator[tuple[tuple[object, ...], str, str, object, _Change]]:
    """What tells each from the others of its line, its place, how it is written, what holds it, and how to move it."""
    for role, formula in _formulas(rule):
        seen: Counter[object] = Counter()
        repeated = _under_given(formula.tree)
        sides = {node for argument, node, _ in _ones(formula.tree) if argument in sided}
        for position, node in enumerate(ast.walk(formula.tree)):
            if (
                isinstance(node, ast.Constant)
                and node not in repeated
                and isinstance(node.value, int | float)
                and node.value != 0
                and node.value is not True
            ):
                written = f"{node.value:g} {unit_of(node)}".strip()
                seen[written] += 1
                said = f"{written} ({role}: {formula.text[:60]})"
                yield (
                    (role, written, seen[written]),
                    str(formula.place),
                    said,
                    formula,
                    partial(_moved, formula, position, -1 if node in sides else FACTOR),
                )
    if isinstance(rule, Value) and isinstance(table := rule.body, Lookup):
        measures = list(table.columns.values()) or [rule.measure] * (len(table.at) or 1)
        for number, row in enumerate(table.rows):
            for column, (cell, measure) in enumerate(zip(row.cells, measures, strict=True)):
                if isinstance(cell, float) and cell and abs(cell) != float("inf"):
                    keys = ", ".join(str(each[0]) for each in row.keys if each)
                    said = f"{cell / parse_unit(measure.unit).factor:.6g} [{keys}; {column + 1}]"
                    yield (
                        (number, column),
                        str(row.place),
                        said,
                        table,
                        partial(_moved_cell, table, number, column),
                    )


def _ones(tree: ast.AST) -> Iterator[tuple[_Argument, ast.expr, bool]]:
    """Each 1 or -1 that a value is called with. Where a value takes both, it names a side, and only its sign counts."""
    for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", "")
        for at, node in enumerate(() if name in FUNCTIONS else call.args):
            match node:
                case ast.Constant(1) if not unit_of(node):
                    yield (name, at), node, False
                case ast.UnaryOp(ast.USub(), ast.Constant(1) as one):
                    yield (name, at), one, True


def _under_given(tree: ast.AST) -> set[ast.AST]:
    """`known_true` writes its condition out twice, and the copy under `given` only asks whether it can be told."""
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    return {node for call in calls if getattr(call.func, "id", "") == "given" for node in ast.walk(call)}


def _formulas(rule: Rule) -> Iterator[tuple[str, Formula]]:
    """Each with its role."""
    holders: list[tuple[Any, Sequence[str]]] = []
    if isinstance(rule, Check):
        holders = [(rule, ("only_for", "applies", "demand", "limit", "require"))]
    elif isinstance(rule, Combination):
        yield from (("formula", each) for each in rule.alternatives)
        holders = [(rule, ("orthogonal",))]
    elif isinstance(rule, Value) and isinstance(rule.body, Cases):
        holders = [(case, ("when", "formula")) for case in rule.body.cases]
    elif isinstance(rule, Value) and isinstance(rule.body, Root):
        # The ends only bracket the search.
        holders = [(rule.body, ("zero",))]
    for holder, roles in holders:
        yield from ((role, formula) for role in roles if (formula := getattr(holder, role)))


def _moved(formula: Formula, position: int, factor: float) -> AbstractContextManager[None]:
    return formula.read_as(_multiplied(formula.tree, position, factor))


@lru_cache(maxsize=16384)
def _multiplied(tree: ast.expr, position: int, factor: float) -> ast.expr:
    # Formulas with one text share their tree.
    tree = copy.deepcopy(tree)
    node: Any = list(ast.walk(tree))[position]
    node.value *= factor
    return tree


@contextmanager
def _moved_cell(table: Lookup, number: int, column: int) -> Iterator[None]:
    rows = table.rows
    cells: list[Any] = list(rows[number].cells)
    cells[column] *= FACTOR
    vars(table)["rows"] = (*rows[:number], replace(rows[number], cells=tuple(cells)), *rows[number + 1 :])
    try:
        yield
    finally:
        vars(table)["rows"] = rows
