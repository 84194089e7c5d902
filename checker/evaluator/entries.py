"""Turns the outcome of one check into rows of the log."""

from dataclasses import replace
from typing import Any

import numpy as np

from checker.design.forces import STATION
from checker.evaluator.checks import FAIL, PASS, STATUSES, WARNING, Outcome
from checker.evaluator.citing import governing_citation
from checker.evaluator.column import PER_FORCE
from checker.evaluator.elements import Batch
from checker.evaluator.notes import Filled, Notes, notes_of
from checker.evaluator.sheet import Amount
from checker.evaluator.trace import Tracer
from checker.formula.parse import parse_formula
from checker.rulebook.fields import PLACEHOLDER
from checker.rulebook.model import Check
from checker.units import parse_unit

# `position` is the element's place in its table, and `row` the governing one among the element's force rows.
# `tried` is as in an Outcome.
ENTRY_COLUMNS = (
    *("element", "kind", "check", "status", "demand", "limit", "ratio", "combination", "station"),
    *("rule", "notes", "position", "row", "tried"),
)
# An array for each of ENTRY_COLUMNS.
Entries = dict[str, Any]


def check_entries(batch: Batch, check: Check, outcome: Outcome) -> Entries:
    size, forces, factor = batch.grid.elements, batch.table.forces, parse_unit(check.unit).factor
    decided = np.isin(outcome.status, (PASS, WARNING, FAIL)) | ~np.isnan(outcome.ratio)
    citations = np.full(size, np.nan)
    if decided.any():
        cited = governing_citation(batch, check)
        at_rows = cited.values[outcome.rows] if cited.level == PER_FORCE and cited.values.ndim else cited.values
        citations = np.where(decided, at_rows, np.nan)
    combination, station = _all(size, ""), np.full(size, np.nan)
    if forces and outcome.per_force:
        rows, shown = batch.force_rows[outcome.rows], outcome.status > 0
        combination[shown] = np.array(forces.combination_names, object)[forces.combinations[rows[shown]]]
        if STATION in forces.columns:
            station[shown] = forces.columns[STATION][rows[shown]] / parse_unit("m").factor
    columns = {
        "element": batch.table.ids[batch.span],
        "kind": _all(size, batch.kind.name),
        "check": _all(size, check.name),
        "status": np.array(STATUSES, object)[outcome.status],
        "demand": outcome.demand / factor + 0.0,
        "limit": outcome.limit / factor + 0.0,
        "ratio": outcome.ratio + 0.0,
        "combination": combination,
        "station": station,
        "rule": _all(size, check),
        "notes": _with_failures(batch, check, outcome, notes_of(check, outcome, citations, batch.texts)),
        "position": batch.positions,
        "row": outcome.rows - batch.grid.starts[:-1],
        "tried": np.broadcast_to(outcome.tried, size),
    }
    return {name: values[outcome.listed] for name, values in columns.items()}


def _all(size: int, value: object) -> np.ndarray:
    """One object in every place. np.full would make a copy of a text for each, which is slow to compare later."""
    values = np.empty(size, object)
    values.fill(value)
    return values


def _with_failures(batch: Batch, check: Check, outcome: Outcome, notes: np.ndarray) -> np.ndarray:
    """Add the check's `on_failure`, with its placeholders filled in."""
    if check.on_failure is None:
        return notes
    tracer, wording = Tracer(), (check.on_failure.id, check.on_failure.en)
    formulas = {name: parse_formula(name, check.place) for name in PLACEHOLDER.findall("".join(wording))}
    for element in np.flatnonzero(np.isin(outcome.status, (WARNING, FAIL)) & outcome.listed):
        old: Notes = notes[element]
        if outcome.status[element] == FAIL or not (old.missing or old.not_covered):
            row = int(outcome.rows[element])
            amounts = {name: tracer.amount(batch, each, int(element), row) for name, each in formulas.items()}
            pieces = {"id": _pieces(wording[0], amounts, ","), "en": _pieces(wording[1], amounts, ".")}
            filled = Filled("".join(pieces["id"]), "".join(pieces["en"]), pieces)
            notes[element] = replace(old, remarks=(filled, *old.remarks))
    return notes


def _pieces(wording: str, amounts: dict[str, Amount], decimal_mark: str) -> list[str]:
    def shown(amount: Amount) -> str:
        return amount.value if isinstance(amount.value, str) else amount.spelt(4).replace(".", decimal_mark)

    return [shown(amounts[piece]) if at % 2 else piece for at, piece in enumerate(PLACEHOLDER.split(wording))]
