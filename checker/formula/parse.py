"""Turns the text of a formula into a tree, and refuses all but arithmetic, comparisons and calls."""

import ast
import keyword
import math
import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from checker.errors import InputError, refusal
from checker.formula.shorthands import written_out
from checker.messages import Message
from checker.units import parse_unit

MOST_CHARACTERS = 2000
MOST_DEPTH = 60

_QUANTITY_CALL = "_quantity"
_TEXT_OR_QUANTITY = re.compile(
    r"""'[^']*'|"[^"]*"|"""
    r"(?<![\w.])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) +"
    r"(%|(?:k?N (?=c?m))?[A-Za-z]+\d?(?:/[A-Za-z]+\d?)?(?![\w(]))"
)
_NAME = re.compile(r"(?<![\w.])[^\W\d]\w*")
_DOTTED_NAME = re.compile(rf"{_TEXT_OR_QUANTITY.pattern}|(?P<name>(?<![\w.])[^\W\d][\w.]*)")
# Besides constants, of which only finite numbers and text are allowed.
_NODES = {
    *(ast.Name, ast.Attribute, ast.Call, ast.Tuple, ast.GeneratorExp, ast.comprehension),
    *(ast.UnaryOp, ast.USub, ast.UAdd, ast.Not, ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow),
    *(ast.BoolOp, ast.And, ast.Or, ast.Compare, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn),
    *(ast.Load, ast.Store),
}
_REMEDIES = {
    ast.BitXor: Message("formula.power"),
    ast.IfExp: Message("formula.cases"),
    ast.List: Message("formula.round_brackets"),
}


class Formula:
    """It is parsed when its tree is first needed: one audit reaches a small share of the rules that it loads."""

    def __init__(self, source: object, place: object, tree: ast.expr | None = None) -> None:
        self.text = " ".join((str(source).lower() if isinstance(source, bool) else str(source)).split())
        self.place = place
        self._tree = tree
        self._parsable = tree is None

    def __getstate__(self) -> dict[str, object]:
        """Parsing the few that are needed is quicker than loading every tree."""
        return {**vars(self), "_tree": None} if self._parsable else vars(self)

    @property
    def tree(self) -> ast.expr:
        if self._tree is None:
            try:
                self._tree = _parsed(self.text)
            except InputError as error:
                raise error.at(self.place) from None
        return self._tree

    @property
    def names(self) -> set[str]:
        """Every name in it, and its keywords too, found without parsing it. What follows a dot is no name."""
        if not self._parsable:
            return {each.id for each in ast.walk(self.tree) if isinstance(each, ast.Name)}
        return set(_NAME.findall(_TEXT_OR_QUANTITY.sub(" ", self.text)))

    @contextmanager
    def read_as(self, tree: ast.expr) -> Iterator[None]:
        """For a while, the formula means something other than its text."""
        own, self._tree = self._tree, tree
        try:
            yield
        finally:
            self._tree = own


def parse_formula(source: object, place: object) -> Formula:
    """A formula whose faults are raised now."""
    return Formula(source, place, Formula(source, place).tree)


def with_names(text: str, change: Callable[[str], str]) -> str:
    """The formula with each name changed, together with what follows its dots. Texts and units are no names."""
    return _DOTTED_NAME.sub(lambda match: change(match["name"]) if match["name"] else match[0], text)


@lru_cache(maxsize=16384)
def _parsed(text: str) -> ast.expr:
    if len(text) > MOST_CHARACTERS or "#" in text:
        cause = Message("formula.comment") if "#" in text else Message("formula.too_long", most=MOST_CHARACTERS)
        raise InputError("", cause, Message("formula.name_parts"))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            return _vetted(ast.parse(_TEXT_OR_QUANTITY.sub(_mark_quantity, text), mode="eval").body, 0)
    except (SyntaxError, ValueError, OverflowError, RecursionError, MemoryError):
        raise refusal("", "formula.unreadable", text=text) from None


def unit_of(constant: ast.Constant) -> str:
    """The unit written after a number, as in `200 mm`. The node's value is the number as written."""
    return constant.kind or ""


def _mark_quantity(match: re.Match[str]) -> str:
    inches = match[2] == "in" and not match.string[match.end() :].lstrip().startswith("(")
    if match[1] is None or (keyword.iskeyword(match[2]) and not inches):
        return match[0]
    return f"{_QUANTITY_CALL}({match[1]}, '{match[2]}')"


def _vetted(node: Any, depth: int) -> ast.expr:
    """The node, with quantities and true/false as constants, once all of it is on the allow-list."""
    if depth > MOST_DEPTH:
        raise refusal("", "formula.too_deep")
    # Testing a type is much quicker than matching a pattern, and every run parses thousands of formulas.
    sort = type(node)
    if sort is ast.Name:
        if node.id in ("true", "false"):
            return ast.Constant(node.id == "true")
        _refuse_underscore(node.id)
    elif sort is ast.Constant:
        if isinstance(node.value, str):
            return ast.Constant(node.value)
        if isinstance(node.value, int | float) and math.isfinite(node.value):
            return node
    elif sort is ast.Attribute:
        _refuse_underscore(node.attr)
    elif sort is ast.Call and (quantity := _quantity(node)):
        return _vetted(quantity, depth)
    if sort not in _NODES:
        remedy = _REMEDIES.get(sort, Message("formula.use_operators"))
        raise refusal("", "formula.forbidden", remedy, name=sort.__name__)
    for name in node._fields:
        if type(child := getattr(node, name)) is list:
            child[:] = [_vetted(each, depth + 1) for each in child]
        elif isinstance(child, ast.AST):
            setattr(node, name, _vetted(child, depth + 1))
    return written_out(node) if sort is ast.Call else node


def _refuse_underscore(name: str) -> None:
    if name.startswith("_"):
        raise refusal("", "formula.underscore", name=name)


def _quantity(call: ast.Call) -> ast.Constant | None:
    match call:
        case ast.Call(ast.Name("_quantity"), [ast.Constant(int() | float() as number), ast.Constant(str() as unit)]):
            try:
                parse_unit(unit)
            except InputError as error:
                raise error.advising(Message("formula.space_operators")) from None
            return ast.Constant(number, unit)
    return None
