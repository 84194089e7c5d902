"""Includes a part under a name of its own, so that one kind can hold it twice: the flange's bolts and the web's."""

import ast
from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from checker.errors import InputError, refusal, suggest
from checker.files.yamlfile import Entries, Items
from checker.formula.parse import parse_formula
from checker.formula.spell import spell
from checker.rulebook.fields import PLACEHOLDER, text
from checker.rulebook.model import Within
from checker.rulebook.packs import Pack
from checker.rulebook.written import Draft, Drafts

_NAMED = ("inputs", "forces", "values")
_FORMULAS = {
    *("formula", "when", "default", "otherwise", "that", "input", "keys", "along", "zero", "between"),
    *("only_for", "applies", "demand", "limit", "require", "governed_by", "part_of"),
    *("worst", "best", "either", "others", "convention"),
}
_HOLDERS = {"cases", "table", "root", "open", "settled"}


def instance(part: Drafts, include: Entries, pack: Pack, basis: str) -> Drafts:
    """The part's entries under the include's `as`, with the inputs that `with` supplies taken out."""
    part = {
        section: {name: _retitled(name, draft, include) for name, draft in entries.items()}
        for section, entries in part.items()
    }
    prefix, supplied = include.get("as", ""), include.get("with", Entries(include.start))
    own = {name: f"{prefix}_{name}" if prefix else name for section in _NAMED for name in part[section]}
    aliases = {name: to for name, to in supplied.items() if isinstance(to, str) and to.isidentifier()}
    names = own | aliases
    drafts: Drafts = {section: {} for section in part}
    for section, entries in part.items():
        for name, draft in entries.items():
            # A picture of the part alone would not say which instance it shows.
            if section in ("plots", "tables") or (section in _NAMED and name in supplied):
                continue
            entry = _renamed(draft.entry, names)
            _label(entry, include)
            if section in ("checks", "requires") and "when" in include:
                _restrict(entry, section, include)
            key = own[name] if section in _NAMED else f"{prefix}.{name}" if prefix and section != "topics" else name
            drafts[section][key] = replace(draft, entry=entry, within=_within(draft, name, include))
    for name in supplied:
        if name not in aliases:
            if name not in part["inputs"]:
                raise refusal(
                    supplied.place(name),
                    "rules.no_such_input",
                    suggest(name, part["inputs"]),
                    name=name,
                    kind=include["kind"],
                )
            entry = _supplied(part["inputs"][name].entry, name, include)
            made = replace(part["inputs"][name], entry=entry, place=include.start, pack=pack, basis=basis)
            drafts["values"][own[name]] = replace(made, within=_within(made, name, include))
    return drafts


def _retitled(name: str, draft: Draft, include: Entries) -> Draft:
    """An entry of an inner part takes the label that the include's `titles` give that part. Its headings stay."""
    inner = next((each for each in include.get("titles", ()) if name.startswith((f"{each}_", f"{each}."))), None)
    if inner is None or not draft.within.parts:
        return draft
    old, new, title = draft.within.parts[-1], text(include["titles"], inner), text(draft.entry, "title")
    if not (new and title):
        return draft
    entry = _renamed(draft.entry, {})
    entry["title"] = Entries(entry.start)
    entry["title"].update(
        id=title.id.replace(f"{old.id})", f"{new.id})"), en=title.en.replace(f"{old.en})", f"{new.en})")
    )
    return replace(draft, entry=entry, within=Within(draft.within.name, (*draft.within.parts[:-1], new)))


def _within(draft: Draft, name: str, include: Entries) -> Within:
    label = text(include, "title")
    if not (label and include.get("as")):
        return draft.within
    return Within(draft.within.name or name, (*draft.within.parts, label))


def _supplied(declared: Entries, name: str, include: Entries) -> Entries:
    """A value that stands where the part declared an input."""
    entry = Entries(include["with"].place(name))
    entry.update({key: declared[key] for key in ("title", "symbol", "unit", "type", "choices") if key in declared})
    entry["formula"] = include["with"][name]
    _label(entry, include)
    return entry


def _label(entry: Entries, include: Entries) -> None:
    label, title = text(include, "title"), text(entry, "title")
    if label and title:
        entry["title"] = Entries(entry.start)
        entry["title"].update(id=_labelled(title.id, label.id), en=_labelled(title.en, label.en))
    for holder in (entry, *entry.get("cases", ())):
        if label and (ask := text(holder.get("open", Entries(entry.start)), "ask")):
            holder["open"]["ask"] = Entries(entry.start)
            holder["open"]["ask"].update(id=f"{ask.id} ({label.id})", en=f"{ask.en} ({label.en})")
    # The part's headings alone would not say which of its instances is meant.
    for key in ("headings", "unsigned_headings"):
        if key in entry and "as" in include:
            entry[key] = [f"{heading} {label.id if label else include['as']}" for heading in entry[key]]


def _labelled(title: str, label: str) -> str:
    """In brackets, so that a sentence can go on after it. "Strength of the weld" needs no "(weld)"."""
    if label.casefold() in title.casefold().partition(" (")[0]:
        return title
    return f"{title[:-1]}, {label})" if title.endswith(")") else f"{title} ({label})"


def _restrict(entry: Entries, section: str, include: Entries) -> None:
    when = spell(parse_formula(include["when"], include.place("when")).tree)
    if section == "requires":
        entry["that"] = f"not ({when}) or ({entry['that']})"
    else:
        entry["only_for"] = f"({when}) and ({entry['only_for']})" if "only_for" in entry else when


def _renamed(entry: Entries, names: Mapping[str, str], local: Collection[str] = ()) -> Entries:
    local = {*local, *entry.get("of", ()), *([entry["unknown"]] if "unknown" in entry else ())}
    copy = Entries(entry.start)
    copy.places = entry.places
    for key, item in entry.items():
        place = entry.place(key)
        if key in _FORMULAS:
            item = _each(item, lambda source, place=place: _respelt(source, place, names, local))
        elif key in _HOLDERS:
            item = _each(item, lambda inner: _renamed(inner, names, local))
        elif key == "surface":
            item = _renamed_surface(item, names, local)
        elif key in ("withdraws", "factor_on"):
            item = _each(item, lambda name: names.get(name, name))
        elif key == "on_failure":
            item = _wording(item, place, names)
        elif key == "read":
            sources, item = item["from"], _renamed(item, {})
            pairs = sources.items() if isinstance(sources, dict) else zip(sources, sources, strict=True)
            item["from"] = {field: names.get(source, source) for field, source in pairs}
        copy[key] = item
    return copy


def _renamed_surface(surface: Entries, names: Mapping[str, str], local: Collection[str]) -> Entries:
    swept = [surface[sweep]["name"] for sweep in ("along", "around")]
    copy = Entries(surface.start)
    copy.update(surface)
    copy.places = surface.places
    for key, own in (("point", swept), ("height", local), ("direction", local), ("only_for", ())):
        if key in surface:
            copy[key] = _each(surface[key], partial(_respelt, place=surface.place(key), names=names, local=own))
    return copy


def _each(item: Any, change: Any) -> Any:
    if not isinstance(item, Items):
        return change(item)
    copy = Items(item.start)
    copy.places = item.places
    copy.extend(map(change, item))
    return copy


def _wording(wording: Any, place: object, names: Mapping[str, str]) -> Any:
    if isinstance(wording, str):
        return PLACEHOLDER.sub(lambda match: "{" + _respelt(match[1], place, names, ()) + "}", wording)
    copy = Entries(wording.start)
    copy.update({lang: _wording(each, place, names) for lang, each in wording.items()})
    return copy


def _respelt(source: object, place: object, names: Mapping[str, str], local: Collection[str]) -> str:
    try:
        tree, free = _free_names(str(source).lower() if isinstance(source, bool) else str(source))
    except InputError as error:
        raise error.at(place) from None
    return spell(tree, {node: names[node.id] for node in free if node.id in names and node.id not in local})


@lru_cache(maxsize=16384)
def _free_names(source: str) -> tuple[ast.expr, list[ast.Name]]:
    """The formula, and its names other than loop variables. Every instance of a part asks for the same ones."""
    tree = parse_formula(source, "").tree
    nodes = list(ast.walk(tree))
    looped = {spell(node.target) for node in nodes if isinstance(node, ast.comprehension)}
    return tree, [node for node in nodes if isinstance(node, ast.Name) and node.id not in looped]
