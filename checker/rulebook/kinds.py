"""Builds a kind from the drafts of its entries."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from typing import TypeVar

from checker.errors import refusal
from checker.formula.parse import Formula
from checker.messages import Text
from checker.rulebook.drafts import Drafter
from checker.rulebook.entries import (
    build_check,
    build_combination,
    build_datum,
    build_requirement,
    build_topic,
    build_value,
    formula,
    refuse_unknown_inputs,
)
from checker.rulebook.fields import text
from checker.rulebook.model import Datum, Kind
from checker.rulebook.own_defaults import with_own_default
from checker.rulebook.packs import KINDS
from checker.rulebook.plots import build_plot
from checker.rulebook.ratios import limited
from checker.rulebook.tables import build_table
from checker.rulebook.written import Draft

_UNCITED = "?"
_Built = TypeVar("_Built")


def build_kind(drafter: Drafter, name: str, settings: Mapping[str, Datum]) -> Kind:
    """Its rules are yet to be cited: any edit to a user's pack changes how all of that standard's rules are.

    It shares the rules of its parts with the other kinds that include them.
    """
    drafts, definition = drafter.drafts(name), drafter.definitions[name]["define"]
    inputs = dict(settings)
    for section, level in (("inputs", "element"), ("forces", "force")):
        for key, draft in drafts[section].items():
            if key in inputs:
                raise refusal(draft.place, "rules.input_twice", name=key, place=inputs[key].place)
            inputs[key] = _once(build_datum, key, draft, level)
            if inputs[key].input.type == "link":
                drafter.known(inputs[key].input.kind, draft.entry.place("kind"))
    refuse_unknown_inputs(drafts["inputs"], {*inputs, *drafts["values"]})
    requires = {key: _once(build_requirement, key, draft) for key, draft in drafts["requires"].items()}
    checks = {key: _once(build_check, key, draft, *_uncited(draft)) for key, draft in drafts["checks"].items()}
    if only_for := formula(definition, "only_for"):
        checks = {key: replace(each, only_for=_both(only_for, each.only_for)) for key, each in checks.items()}
        requires = {
            key: replace(each, that=Formula(f"not ({only_for.text}) or ({each.that.text})", each.that.place))
            for key, each in requires.items()
        }
    values = {
        key: build_value(key, draft, *_uncited(draft), checks)
        if "ratio_of" in draft.entry
        else _once(build_value, key, draft, *_uncited(draft))
        for key, draft in drafts["values"].items()
    }
    values = {key: with_own_default(value, inputs.get(key), drafts) for key, value in values.items()}
    # What a building needs, such as its base shear, is no member's strength.
    if drafts["forces"]:
        checks = {
            key: limited(each, drafts["checks"][key].pack.standard, drafter.packs) for key, each in checks.items()
        }
    return Kind(
        name=name,
        title=text(definition, "title") or Text(name, name),
        role=definition.get("role", "element"),
        inputs=inputs,
        values=values,
        checks=checks,
        topics={key: _once(build_topic, key, draft) for key, draft in drafts["topics"].items()},
        # A part's requirement may name a value that was supplied to it. One that names a cell is of more help.
        requires=dict(sorted(requires.items(), key=lambda each: each[1].input not in inputs)),
        groups=drafter.groups(name),
        combinations={
            key: _once(build_combination, key, draft, *_uncited(draft)) for key, draft in drafts["combinations"].items()
        },
        plots={key: _once(build_plot, key, draft, drafter.lacking(name)) for key, draft in drafts["plots"].items()},
        tables={key: _once(build_table, key, draft, drafter.lacking(name)) for key, draft in drafts["tables"].items()},
        chapter=definition.get("chapter", "elements"),
        only_for=only_for,
        numbered=definition.get("numbered", False),
    )


def _once(build: Callable[..., _Built], name: str, draft: Draft, *context: Hashable) -> _Built:
    key = (build, name, context)
    return draft.built.get(key) or draft.built.setdefault(key, build(name, draft, *context))


def _both(first: Formula, second: Formula | None) -> Formula:
    return Formula(f"({first.text}) and ({second.text})", second.place) if second else first


def cite(kind: Kind, citations: Mapping[str, tuple[str, str]]) -> Kind:
    """Changes the rules in place, so it must be given a copy that nothing else holds."""
    for rule in (*kind.values.values(), *kind.checks.values(), *kind.combinations.values()):
        if rule.edition == _UNCITED:
            standard, edition = citations[rule.standard]
            vars(rule).update(standard=standard, edition=edition)
    return kind


def _uncited(draft: Draft) -> tuple[str, str]:
    return ("", "") if draft.pack.standard == KINDS else (draft.pack.standard, _UNCITED)
