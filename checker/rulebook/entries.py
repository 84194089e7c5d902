"""Turns the entries of rule files into the model's inputs, values and checks."""

import keyword
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from checker.errors import refusal, suggest
from checker.files.yamlfile import Entries
from checker.formula.alternatives import alternatives_of
from checker.formula.functions import RESERVED
from checker.formula.parse import Formula
from checker.inputs import OWN, BorrowedHeading, Input
from checker.messages import AND, Message, Text, joined
from checker.rulebook.fields import quantity, text, unit
from checker.rulebook.guesses import build_guess
from checker.rulebook.lookups import build_lookup
from checker.rulebook.model import (
    Borrowed,
    Case,
    Cases,
    Check,
    Combination,
    Datum,
    Measure,
    Read,
    Requirement,
    Root,
    Steps,
    Surface,
    Topic,
    Value,
)
from checker.rulebook.packs import KINDS
from checker.rulebook.ratios import ratio_of
from checker.rulebook.written import Draft
from checker.sections.notations import NOTATIONS


def build_datum(name: str, draft: Draft, level: str) -> Datum:
    entry = draft.entry
    _check_name(name, draft)
    needs(draft, ["title", "kind"] if entry.get("type") == "link" else ["title"])
    choices = entry.get("choices", {})
    if not isinstance(choices, dict):
        choices = dict.fromkeys(map(str, choices), ())
    spelt = unit(entry, "unit")
    bounds = {
        key: quantity(entry[key], spelt, entry.place(key)) for key in ("min", "above", "max", "noise") if key in entry
    }
    column = Input(
        name=name,
        type=entry.get("type", "text" if choices else "number"),
        title=text(entry, "title") or Text(),
        unit=spelt,
        headings=tuple(map(str, entry.get("headings", ()))),
        unsigned_headings=tuple(map(str, entry.get("unsigned_headings", ()))),
        borrowed_headings=tuple(
            BorrowedHeading(heading, tuple(where.get("beside", ())), tuple(where.get("without", ())))
            for heading, where in entry.get("borrowed_headings", {}).items()
        ),
        remark_words=tuple(entry.get("in_remarks", {}).get("words", ())),
        remark_cells=tuple(entry.get("in_remarks", {}).get("cells", ())),
        choices={choice: tuple(map(str, spellings or ())) for choice, spellings in choices.items()},
        minimum=bounds.get("min"),
        above=bounds.get("above"),
        maximum=bounds.get("max"),
        whole=entry.get("whole", False),
        noise=bounds.get("noise", 0.0),
        kind=entry.get("kind", ""),
        written_as=name.removesuffix(OWN) if entry.get("renamed") else "",
    )
    if "default" in entry and "otherwise" in entry:
        raise refusal(draft.place, "rules.default_and_otherwise", name=name)
    is_demand = "default" in entry or ("otherwise" in entry and entry.get("superposed", False))
    default, otherwise = formula(entry, "default"), formula(entry, "otherwise")
    guess = build_guess(entry, name, Measure(column.type, spelt, tuple(choices)), default or otherwise)
    if (default or otherwise) and not guess and draft.pack.shipped:
        raise refusal(draft.place, "guesses.silent", name=name)
    return Datum(
        column,
        draft.place,
        level,
        default=default,
        otherwise=otherwise,
        guess=guess,
        note=text(entry, "note"),
        ask=text(entry, "ask"),
        group=entry.get("group", ""),
        superposed=entry.get("superposed", False),
        sign=entry.get("sign", "paired" if is_demand else "ignored"),
        part_of=entry.get("part_of", ""),
        dropped_if_cases_differ=entry.get("dropped_if_cases_differ", False),
        implied=entry.get("implied", False),
        optional=entry.get("optional", False),
        forces_at=dict(entry.get("forces_at", {})),
        takes=dict(entry.get("takes", {})),
        withdraws=tuple(entry.get("withdraws", ())),
        factor_on=entry.get("factor_on", ""),
        ambiguous=tuple(entry.get("ambiguous", ())),
        symbol=entry.get("symbol", ""),
        within=draft.within,
    )


def refuse_unknown_inputs(drafts: Mapping[str, Draft], known: Collection[str]) -> None:
    """Those that the user's own inputs name. A shipped input may name one that a pack has removed."""
    for draft in drafts.values():
        for key in ("withdraws", "factor_on"):
            named = () if draft.pack.shipped else draft.entry.get(key, ())
            for name in [named] if isinstance(named, str) else named:
                if name not in known:
                    raise refusal(draft.entry.place(key), "design.no_such_input", suggest(name, known), name=name)


def build_value(
    name: str, draft: Draft, standard: str, edition: str, checks: Mapping[str, Check] | None = None
) -> Value:
    entry = draft.entry
    _check_name(name, draft)
    choices = tuple(map(str, entry.get("choices", ())))
    measure = Measure(entry.get("type", "text" if choices else "number"), unit(entry, "unit"), choices)
    form = one_of(entry, draft.place, ("formula", "cases", "table", "root", "surface", "read", "from", "ratio_of"))
    parameters = entry.get("of", {})
    body: Any
    match form:
        case "formula":
            plain = Case(
                draft.place, None, formula(entry, form), assume=text(entry, "assume"), remark=text(entry, "remark")
            )
            body = Cases((replace(plain, guess=build_guess(entry, name, measure, plain.formula, 0)),))
        case "cases":
            cases = ((each, _case(each, each is entry[form][-1])) for each in entry[form])
            body = Cases(
                tuple(
                    replace(case, guess=build_guess(written, name, measure, case.formula, number))
                    for number, (written, case) in enumerate(cases)
                )
            )
        case "table":
            body = build_lookup(entry[form], measure)
        case "root":
            root = entry[form]
            low, high = (Formula(end, root.place("between")) for end in root["between"])
            body = Root(root["unknown"], Formula(root["zero"], root.place("zero")), low, high)
        case "surface":
            body = _surface(entry[form])
        case "ratio_of":
            body = ratio_of(draft, checks or {})
        case "read":
            body = _read(entry[form])
        case _:
            body = Borrowed(entry[form])
    for case in body.cases if isinstance(body, Cases) and draft.pack.shipped else ():
        if case.assume and not case.guess:
            raise refusal(case.place, "guesses.silent", name=name)
    for key in ("assume", "remark", "settled", "open"):
        if key in entry and form != "formula":
            raise refusal(entry.place(key), "rules.outside_a_case", key=key)
    return Value(
        **_rule(name, draft, standard, edition, sourced=form not in ("from", "read")),
        measure=measure,
        symbol=entry.get("symbol", ""),
        parameters={key: Measure.of(unit(parameters, key)) for key in parameters},
        body=body,
        internal=entry.get("internal", False),
        within=draft.within,
    )


def build_check(name: str, draft: Draft, standard: str, edition: str) -> Check:
    entry = draft.entry
    form = one_of(entry, draft.place, ("demand", "require", "not_covered"))
    needs(draft, ["title", *(["limit"] if form == "demand" else []), *(["clause"] if standard else [])])
    if form != "demand" and "limit" in entry:
        raise refusal(entry.place("limit"), "rules.limit_without_demand")
    formulas = ("only_for", "applies", "demand", "limit", "require", "governed_by")
    return Check(
        **_rule(name, draft, standard, edition, sourced=form != "not_covered"),
        **{key: formula(entry, key) for key in formulas},  # type: ignore[arg-type]
        unit=unit(entry, "unit"),
        not_covered=text(entry, "not_covered"),
        on_failure=text(entry, "on_failure"),
        advisory=entry.get("advisory", False),
        strength=entry.get("strength"),
        topic=entry.get("topic", ""),
    )


def build_combination(name: str, draft: Draft, standard: str, edition: str) -> Combination:
    entry = draft.entry
    needs(draft, ["title", "clause", "when", "formula"])
    whole = Formula(entry["formula"], entry.place("formula"))
    return Combination(
        **_rule(name, draft, standard, edition, sourced=True),
        formula=whole,
        alternatives=alternatives_of(whole),
        when=Formula(entry["when"], entry.place("when")),
        relieving=formula(entry, "relieving"),
        orthogonal=formula(entry, "orthogonal"),
        together=formula(entry, "together"),
        formed_for=entry.get("formed_for", ""),
        overstrength=entry.get("overstrength", False),
    )


def build_topic(_name: str, draft: Draft) -> Topic:
    needs(draft, ["title", "when"])
    return Topic(text(draft.entry, "title") or Text(), Formula(draft.entry["when"], draft.entry.place("when")))


def build_requirement(_name: str, draft: Draft) -> Requirement:
    entry = draft.entry
    needs(draft, ["that", "input", "message", "remedy"])
    message, remedy = (text(entry, key) or Text() for key in ("message", "remedy"))
    return Requirement(Formula(entry["that"], entry.place("that")), entry["input"], message, remedy)


def formula(entry: Entries, key: str) -> Formula | None:
    return Formula(entry[key], entry.place(key)) if key in entry else None


def _rule(name: str, draft: Draft, standard: str, edition: str, sourced: bool) -> dict[str, Any]:
    if sourced and not draft.basis and draft.pack.standard != KINDS:
        raise refusal(draft.place, "rules.no_basis", name=name)
    return {
        "name": name,
        "place": draft.place,
        "title": text(draft.entry, "title") or Text(name, name),
        "standard": draft.entry.get("cites", standard),
        "edition": "" if "cites" in draft.entry else edition,
        "clause": str(draft.entry.get("clause", "")),
        "equation": str(draft.entry.get("equation", "")),
        "basis": draft.basis if sourced else "",
        "note": text(draft.entry, "note"),
    }


def _case(entry: Entries, last: bool) -> Case:
    one_of(entry, entry.start, ("formula", "not_covered"))
    if "when" not in entry and not last:
        raise refusal(entry.start, "rules.unreachable_case")
    return Case(
        entry.start,
        when=formula(entry, "when"),
        formula=formula(entry, "formula"),
        not_covered=text(entry, "not_covered"),
        clause=str(entry.get("clause", "")),
        equation=str(entry.get("equation", "")),
        basis=entry.get("basis", ""),
        assume=text(entry, "assume"),
        remark=text(entry, "remark"),
    )


def _surface(entry: Entries) -> Surface:
    along, around = (
        Steps(sweep["name"], float(sweep["between"][0]), float(sweep["between"][1]), sweep["steps"])
        for sweep in (entry["along"], entry["around"])
    )
    point, direction = (tuple(Formula(part, entry.place(key)) for part in entry[key]) for key in ("point", "direction"))
    height = Formula(entry["height"], entry.place("height"))
    only_for = Formula(entry["only_for"], entry.place("only_for")) if "only_for" in entry else None
    return Surface(along, around, point, height, direction, entry.get("whole", False), only_for)


def _read(entry: Entries) -> Read:
    name, sources = entry["notation"], entry["from"]
    if name not in NOTATIONS:
        raise refusal(entry.place("notation"), "rules.no_such_notation", suggest(name, NOTATIONS), name=name)
    columns = {field: Measure.of(spelt) for field, spelt in NOTATIONS[name].fields.items()}
    return Read(name, dict(sources) if isinstance(sources, dict) else {each: each for each in sources}, columns)


def one_of(entry: Entries, place: object, keys: tuple[str, ...]) -> str:
    present = [key for key in keys if key in entry]
    if len(present) != 1:
        raise refusal(
            place,
            "rules.not_one_form",
            present=joined(present, AND) if present else Message("rules.no_form"),
            keys=", ".join(keys),
        )
    return present[0]


def needs(draft: Draft, keys: Iterable[str]) -> None:
    """The schema cannot ask for these, since an entry under `replace` holds only what changes."""
    for key in keys:
        if key not in draft.entry:
            raise refusal(draft.place, "rules.missing", key=key)


def _check_name(name: str, draft: Draft) -> None:
    if keyword.iskeyword(name) or name in RESERVED or name in ("true", "false", "id", "combination"):
        raise refusal(draft.place, "rules.reserved_word", name=name)
