"""Rules and inputs as lines of plain text."""

from collections.abc import Iterator

from checker.formula.spell import spell
from checker.messages import Message
from checker.rulebook.book import Rulebook
from checker.rulebook.model import (
    Borrowed,
    Cases,
    Cell,
    Check,
    Combination,
    Datum,
    Lookup,
    Measure,
    Read,
    Root,
    Rule,
    Surface,
    Value,
)
from checker.units import parse_unit

_NOT_COVERED = Message("listings.not_covered")


def describe_input(datum: Datum, lang: str) -> list[str]:
    """Its name, its unit or choices, its meaning, its default and what setting it withdraws."""
    column = datum.input
    holds = column.unit or (Message("listings.link", kind=column.kind)[lang] if column.kind else column.type)
    choices = f" ({', '.join(column.choices)})" if column.choices else ""
    default = " " + Message("listings.default", formula=datum.default.text)[lang] if datum.default else ""
    withdraws = " " + Message("listings.withdraws", names=", ".join(datum.withdraws))[lang] if datum.withdraws else ""
    return [column.name, holds, f"{column.title[lang]}{choices}.{default}{withdraws}"]


def included_kinds(rulebook: Rulebook, name: str) -> list[str]:
    """The nearest kinds within it that have a section of their own."""
    return [
        each
        for part in rulebook.drafter.parts(name)
        for each in ([part] if part in rulebook.kind_names else included_kinds(rulebook, part))
    ]


def describe_rule(rule: Rule, lang: str) -> Iterator[str]:
    yield f"{rule.name}: {rule.title[lang]}"
    cited = [rule.standard, rule.edition, rule.clause, rule.equation and f"({rule.equation})"]
    yield "  " + "; ".join(
        filter(None, [" ".join(filter(None, cited)), rule.basis and f"basis: {rule.basis}", rule.place.wording[lang]])
    )
    yield from (f"  {line}" for line in workings(rule, lang, numbered=True))
    if rule.note:
        yield f"  {rule.note[lang]}"


def workings(rule: Rule, lang: str, numbered: bool) -> Iterator[str]:
    """All that decides a rule's result. Without `numbered`, no clause or equation number is in it."""
    if isinstance(rule, Check):
        for part in ("only_for", "applies", "demand", "limit", "require"):
            if formula := getattr(rule, part):
                yield f"{part}: {spell(formula.tree)}"
        if rule.not_covered:
            yield f"{_NOT_COVERED[lang]}: {rule.not_covered[lang]}"
        if rule.advisory:
            yield "advisory"
    elif isinstance(rule, Combination):
        for part in ("when", "formula", "relieving", "orthogonal", "together"):
            if formula := getattr(rule, part):
                yield f"{part}: {spell(formula.tree)}"
        if rule.overstrength:
            yield "overstrength"
        if rule.formed_for:
            yield f"formed_for: {rule.formed_for}"
    elif isinstance(rule, Value):
        yield from _value_workings(rule, lang, numbered)


def _value_workings(value: Value, lang: str, numbered: bool) -> Iterator[str]:
    name = f"{value.name}({', '.join(value.parameters)})" if value.parameters else value.name
    match value.body:
        case Cases(cases):
            for case in cases:
                lead = f"when {spell(case.when.tree)}: " if case.when else "otherwise: " if len(cases) > 1 else ""
                result = f"{name} = {spell(case.formula.tree)}" if case.formula else _NOT_COVERED[lang]
                numbers = " ".join(filter(None, [case.clause, case.equation])) if numbered else ""
                reason = f" ({case.not_covered[lang]})" if case.not_covered and numbered else ""
                yield lead + result + reason + (f"   [{numbers}]" if numbers else "")
        case Lookup() as table:
            yield from _table(value, table)
        case Root(unknown, zero, low, high):
            spelt = {"low": spell(low.tree), "high": spell(high.tree), "zero": spell(zero.tree)}
            yield Message("listings.root", name=name, unknown=unknown, **spelt)[lang]
        case Surface(along, around, point, height, direction):
            towards, points = (", ".join(spell(part.tree) for part in parts) for parts in (direction, point))
            yield Message("listings.surface", name=name, height=spell(height.tree), towards=towards, points=points)[
                lang
            ]
            for sweep in (along, around):
                yield Message("listings.sweep", name=sweep.name, first=sweep.first, last=sweep.last, steps=sweep.steps)[
                    lang
                ]
        case Read(notation, sources):
            yield Message("listings.read", notation=notation, inputs=", ".join(sources.values()))[lang]
        case Borrowed(standard):
            yield Message("listings.borrowed", standard=standard)[lang]


def _table(value: Value, table: Lookup) -> Iterator[str]:
    points = [_cell(point, Measure(unit=table.at_unit)) for point in table.at]
    headings = [f"{spell(table.along.tree)} = {point}" for point in points] if table.along else list(table.columns)
    measures = list(table.columns.values()) or [value.measure] * (len(points) or 1)
    yield " | ".join([*(spell(key.tree) for key in table.keys), *(headings or [value.name])])
    for row in table.rows:
        keys = ["any" if options is None else ", ".join(map(str, options)) for options in row.keys]
        yield " | ".join([*keys, *map(_cell, row.cells, measures)])


def _cell(cell: Cell, measure: Measure) -> str:
    if isinstance(cell, float):
        return f"{cell / parse_unit(measure.unit).factor:.6g} {measure.unit}".strip()
    return "-" if cell is None else str(cell)
