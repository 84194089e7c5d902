"""`sni-checker explain`: the calculation behind one element's results."""

import argparse
import ast
import json
import math
from collections.abc import Iterator
from typing import Any

from checker import messages
from checker.cli.options import findings_for
from checker.cli.screen import aligned
from checker.cli.terminal import show
from checker.errors import errors_in, refusal, suggest
from checker.evaluator.sheet import Sheet, Step, Worked
from checker.formula.spell import COMPARISONS, spell
from checker.messages import Message, Text, joined
from checker.reports.calculation import Book, Calculation, is_condition
from checker.reports.reasons import Reason
from checker.results.findings import Findings
from checker.results.ratios import format_ratio


def run(options: argparse.Namespace) -> int:
    findings = findings_for(options)
    with errors_in(findings.project.lang):
        return _explain(findings, options)


def _explain(findings: Findings, options: argparse.Namespace) -> int:
    lang = options.lang or findings.project.lang or "en"
    kind = _kind_of(findings, options.element, options.kind)
    entries = findings.entries
    rows = entries[(entries["element"] == options.element) & (entries["kind"] == kind)]
    if options.check:
        chosen = rows[(rows["check"] == options.check) | rows["check"].str.startswith(f"{options.check}.")]
        if chosen.empty:
            raise refusal(
                "--check",
                "results.no_check",
                suggest(options.check, rows["check"]),
                element=options.element,
                check=options.check,
            )
        rows = chosen
    log = findings.log(lang).loc[rows.index].to_dict("index")
    sheets = {index: findings.sheet(index) for index in rows.index}
    # Where checks differ on a value, as at different stations, the highest ratio's stands.
    by_ratio = rows.sort_values("ratio", na_position="first", kind="stable").index
    steps = {step.label: step for index in by_ratio for step in sheets[index].steps}
    table = findings.world.design.tables[kind]
    batch, element, tracer = findings.tracer(kind, table.positions[options.element])
    # Values can be worked out though no check needs them, such as a building's spectrum.
    wanted = not options.check and (options.json or not table.forces)
    others = tracer.values(batch, element) if wanted else Sheet(None, (), {})
    if options.json:
        steps |= {step.label: step for step in others.steps if step.label not in steps}
        document = {
            "element": options.element,
            "kind": kind,
            "rules": findings.provenance["rules"],
            "values": {label: _step_json(step, lang) for label, step in steps.items()},
            "checks": [_check_json(log[index], sheets[index], lang) for index in rows.index],
        }
        show(json.dumps(document, indent=1).split("\n"))
        return 0
    book = Book()
    for index in rows.index:
        calculation = book.set_out(sheets[index], options.element, log[index]["check"])
        show([*_check_lines(log[index], calculation, lang), ""])
    rest = book.set_out(others, options.element, "")
    if rest.facts or rest.lines:
        show([messages.words("terminal", lang)["values"], *_calculation_lines(rest, lang)])
    return 0


def _kind_of(findings: Findings, element: str, kind: str | None) -> str:
    tables = findings.world.design.tables
    kinds = [name for name, table in tables.items() if element in table.positions and kind in (None, name)]
    if not kinds:
        known = [each for name, table in tables.items() if kind in (None, name) for each in table.ids]
        raise refusal(
            findings.project.label,
            "results.no_element",
            suggest(element, known),
            kind=kind or Message("results.element"),
            element=element,
        )
    audited = [name for name in kinds if findings.world.rulebook.kind(name).role == "element"]
    if len(audited or kinds) > 1:
        raise refusal(
            findings.project.label,
            "commands.shared_id",
            element=element,
            names=joined(kinds, Text(" dan sebuah ", " and a ")),
        )
    return (audited or kinds)[0]


def _finite(value: object) -> object:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _step_json(step: Step, lang: str) -> dict[str, Any]:
    return {
        "value": _finite(step.result.value),
        "unit": step.result.unit,
        "clause": step.clause,
        "equation": step.equation,
        "title": step.title[lang],
        "origin": step.origin,
        "basis": step.basis,
        "formula": step.worked.formula.text if step.worked else None,
        "substituted": step.worked.substituted if step.worked else None,
    }


def _check_json(row: dict[str, Any], sheet: Sheet, lang: str) -> dict[str, Any]:
    values = {step.label: _step_json(step, lang) for step in sheet.steps}
    return {**{key: _finite(cell) for key, cell in row.items()}, "values": values}


def _check_lines(row: dict[str, Any], calculation: Calculation, lang: str) -> Iterator[str]:
    words = messages.words("terminal", lang)
    code = f"{row['standard']}:{row['edition']}" if row["edition"] else row["standard"]
    yield " ".join(filter(None, [f"{row['element']}, {row['check']}: {row['title']}.", code, row["clause"]]))
    if row["combination"] or not math.isnan(row["station"]):
        yield f"  {row['combination']}" + ("" if math.isnan(row["station"]) else f" @ {row['station']:g} m")
    if row["status"] != "not_applicable":
        yield from _calculation_lines(calculation, lang)
    for part in ("demand", "limit"):
        if worked := calculation.sheet.parts.get(part):
            yield f"  {words[part]}: {_chain(worked)}"
    lead = words["require"] + ":" if "require" in calculation.sheet.parts else words["since"]
    yield from (f"  {lead} {_reason(reason)}" for reason in calculation.reasons)
    ratio = format_ratio(row["ratio"], row["status"])
    yield "  => " + " | ".join(filter(None, [row["status"], ratio and f"{words['ratio']} {ratio}", row["note"]]))


def _calculation_lines(calculation: Calculation, lang: str) -> Iterator[str]:
    words = messages.words("terminal", lang)
    data = [
        [f"  {fact.step.label}", f"= {fact.step.result.spelt()}", _about(fact.step, lang, fact.sheet)]
        for fact in calculation.facts
    ]
    yield from aligned(data)
    if data and calculation.lines:
        yield ""
    for line in calculation.lines:
        step = line.step
        plain = step.worked is None or step.origin == "root" or is_condition(step)
        working = step.result.spelt() if plain or step.worked is None else _chain(step.worked)
        yield f"  {step.label} = {working}   {_about(step, lang)}".rstrip()
        yield from (f"      {words['since']} {_reason(reason)}" for reason in line.reasons)
        for worked in [*step.keys, *([step.worked] if step.origin == "root" and step.worked else [])]:
            yield f"      {_chain(worked)}"
        if step.remark:
            yield f"      {step.remark[lang]}"


def _about(step: Step, lang: str, earlier: str = "") -> str:
    words = messages.words("terminal", lang)
    cited = " ".join(filter(None, [step.clause, step.equation and f"{words['equation']} {step.equation}"]))
    origin = words["see"].format(check=earlier) if earlier else words.get(f"origin_{step.origin}")
    about = "; ".join(filter(None, [step.title[lang] if step.title[lang] != step.name else "", origin, cited]))
    return about and f"[{about}]"


def _reason(reason: Reason) -> str:
    if not reason.sides:
        return {True: "", False: "not ", None: "? "}[reason.holds] + spell(reason.node)
    inner, digits = reason.worked.inner, max(reason.digits, 5)
    sides = [
        f"{spell(side)} = {inner[side].spelt(digits)}" if reason.shows_value(side) else spell(side)
        for side in reason.sides
    ]
    rest = (f"{COMPARISONS[each]} {side}" for each, side in zip(reason.comparisons, sides[1:], strict=True))
    said = " ".join([sides[0], *rest])
    return said if reason.true_as_said else f"{'?' if reason.holds is None else 'not'} ({said})"


def _chain(worked: Worked) -> str:
    """The formula, the numbers put in, and the result, each once."""
    forms = [spell(worked.formula.tree), worked.substituted, worked.result.spelt()]
    return " = ".join(dict.fromkeys(forms[2:] if isinstance(worked.formula.tree, ast.Constant) else forms))
