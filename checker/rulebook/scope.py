"""The `scope` of rule files: the parts of a building, when a project has each, and what counts as auditing it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from checker.errors import refusal, suggest
from checker.files.yamlfile import Entries, Place
from checker.formula.parse import Formula
from checker.messages import Text
from checker.rulebook.drafts import Drafter
from checker.rulebook.entries import formula, one_of
from checker.rulebook.fields import text


@dataclass(frozen=True)
class Chosen:
    """The elements of `kinds` for which `when` holds. `link` is the chain of links to the element that they serve."""

    kinds: tuple[str, ...]
    when: Formula | None
    link: tuple[str, ...]
    place: Place


@dataclass(frozen=True)
class Sign:
    """Elements that show that the building has a part.

    One of `audited_by`, or of `standards`, audits it, unless there is one of `unless`. With `required`, which says
    why, the audit is incomplete without the part. `checks` ask for it on their own.
    """

    shown_by: Chosen
    required: Text | None
    checks: tuple[str, ...]
    audited_by: tuple[Chosen, ...]
    standards: tuple[str, ...]
    unless: tuple[Chosen, ...]


@dataclass(frozen=True)
class BuildingPart:
    """Excluding the part named by `part_of` excludes this one too."""

    name: str
    title: Text
    part_of: str
    signs: tuple[Sign, ...]


def build_scope(drafter: Drafter) -> dict[str, BuildingPart]:
    """A pack's entry stands in place of an earlier pack's entry of the same name."""
    entries: dict[str, Entries] = {}
    places: dict[tuple[object, str], Place] = {}
    for pack, file in drafter.files():
        for name, entry in file.get("scope", {}).items():
            if (pack, name) in places:
                raise refusal(file["scope"].place(name), "rules.defined_twice", name=name, place=places[pack, name])
            entries[name], places[pack, name] = entry, file["scope"].place(name)
    return {name: _part(drafter, name, entries) for name in entries}


def chosen_in(scope: Mapping[str, BuildingPart]) -> Iterator[Chosen]:
    signs = (sign for part in scope.values() for sign in part.signs)
    return (each for sign in signs for each in (sign.shown_by, *sign.audited_by, *sign.unless))


def _part(drafter: Drafter, name: str, entries: Mapping[str, Entries]) -> BuildingPart:
    entry, earlier = entries[name], list(entries)[: list(entries).index(name)]
    # Naming only an earlier part rules out a circle.
    if "part_of" in entry and entry["part_of"] not in earlier:
        raise refusal(
            entry.place("part_of"), "scope.no_earlier_part", suggest(entry["part_of"], earlier), name=entry["part_of"]
        )
    signs = tuple(_sign(drafter, each) for each in entry["where"])
    return BuildingPart(name, text(entry, "title") or Text(), entry.get("part_of", ""), signs)


def _sign(drafter: Drafter, entry: Entries) -> Sign:
    means = [(one_of(each, each.start, ("kind", "standard")), each) for each in entry.get("audited_by", ())]
    return Sign(
        _chosen(drafter, entry),
        text(entry, "required"),
        tuple(entry.get("checks", ())),
        tuple(_chosen(drafter, each) for key, each in means if key == "kind"),
        tuple(each["standard"] for key, each in means if key == "standard"),
        tuple(_chosen(drafter, each) for each in entry.get("unless", ())),
    )


def _chosen(drafter: Drafter, entry: Entries) -> Chosen:
    named = drafter.known(entry["kind"], entry.place("kind"))
    kinds = tuple(
        kind for kind in _including(drafter, named) if drafter.definitions[kind]["define"].get("role") != "part"
    )
    link = tuple(entry["link"].split(".")) if "link" in entry else ()
    return Chosen(kinds, formula(entry, "when"), link, entry.start)


def _including(drafter: Drafter, kind: str) -> list[str]:
    """The kind, and those that include it under its own names."""
    found = [kind]
    for part in found:
        found += [name for name in drafter.includers.get(part, ()) if name not in found]
    return found
