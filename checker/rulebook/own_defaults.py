"""Gives effect to a user's default for an input that the shipped rules read through a value of the same name."""

from dataclasses import replace

from checker.formula.parse import Formula
from checker.messages import Message
from checker.rulebook.model import Case, Cases, Datum, Value
from checker.rulebook.written import Drafts


def with_own_default(value: Value, datum: Datum | None, drafts: Drafts) -> Value:
    """The value's own cases would otherwise decide what stands in for the input, and the default would be dropped."""
    fallback = datum and (datum.default or datum.otherwise)
    if not (datum and fallback and isinstance(value.body, Cases) and drafts["values"][value.name].pack.shipped):
        return value
    draft = drafts["inputs"].get(value.name) or drafts["forces"].get(value.name)
    if not draft or draft.pack.shipped:
        return value
    if not draft.entry.place("default" if datum.default else "otherwise").file.startswith(f"{draft.pack.label}/"):
        return value
    said = Message("upgrading.own_default", name=value.name, formula=fallback.text, title=datum.input.title)
    lacking = Formula(f"not given({value.name})", datum.place)
    case = Case(datum.place, lacking, fallback, assume=said if datum.default else None)
    return replace(value, body=Cases((case, *value.body.cases)))
