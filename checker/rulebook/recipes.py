"""Works out what each kind is made from, so that a kind is built and vetted again only when that changes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from checker.files.yamlfile import Entries
from checker.rulebook import cache
from checker.rulebook.drafts import Drafter
from checker.rulebook.packs import Pack
from checker.rulebook.written import SECTIONS

# These only choose a pack or cite it, and a kind is kept without its citations.
_NAMING = {"format", "standard", "edition", "extends", "name", "title", "note"}
# Anything else in a file that names no kind may bear on every kind, as settings do.
_INERT = {"renumber", "basis", "scope", "terms"}


@dataclass(frozen=True)
class Recipe:
    """`key` is the same wherever the kind comes out the same. `standards` are those that give it rules."""

    key: str
    standards: frozenset[str]
    links: frozenset[str]
    # Whether a pack of the user's names this very kind.
    modified: bool
    # A part is only included by other kinds. A project cannot hold it.
    part: bool


class _Ingredient(NamedTuple):
    """What a recipe needs to know of one file."""

    position: int
    pack: Pack
    digest: str
    has_rules: bool
    links: set[str]


def recipes_of(drafter: Drafter) -> dict[str, Recipe]:
    """For each kind and each part."""
    filed: dict[str | None, list[_Ingredient]] = {}
    for position, each in enumerate(drafter.rule_files):
        file = each.content
        rules = not file.keys().isdisjoint((*SECTIONS, "replace", "remove"))
        ingredient = _Ingredient(position, each.pack, f"{each.digest} {each.renumbered}", rules, {*_links(file)})
        if "kind" in file:
            filed.setdefault(file["kind"], []).append(ingredient)
        if "settings" in file or ("kind" not in file and file.keys() - _INERT):
            filed.setdefault(None, []).append(ingredient)
    terms = {pack: {key: item for key, item in pack.manifest.items() if key not in _NAMING} for pack in drafter.packs}
    return {name: _recipe(drafter, name, filed, terms) for name in drafter.definitions}


def _recipe(
    drafter: Drafter, name: str, filed: Mapping[str | None, list[_Ingredient]], terms: Mapping[Pack, object]
) -> Recipe:
    parts, declared = _with_parts(drafter, name), drafter.declared_groups
    own = [each for part in parts for each in filed.get(part, ())]
    digests: dict[Pack, list[str]] = {pack: [] for pack in drafter.packs}
    for each in sorted([*own, *filed.get(None, ())], key=lambda each: each.position):
        digests[each.pack].append(each.digest)
    layers = [
        (pack.standard, pack.shipped, terms[pack], files) for pack, files in digests.items() if terms[pack] or files
    ]
    links = frozenset(link for each in own for link in each.links)
    groups = [(entry["group"], group) for part in sorted(parts) for entry, group in declared.get(part, ())]
    # Whether two entries are namesakes may rest on files of other kinds.
    namesakes = [(each.kind, each.section, each.name) for each in drafter.apart.namesakes if each.kind in parts]
    return Recipe(
        cache.key_of(cache.BUILDING, name, layers, groups, namesakes, sorted(links - drafter.definitions.keys())),
        frozenset(each.pack.standard for each in own if each.has_rules),
        links,
        any(not each.pack.shipped for each in filed[name]),
        drafter.definitions[name]["define"].get("role") == "part",
    )


def _with_parts(drafter: Drafter, name: str) -> set[str]:
    """The kind and all that it includes. An unknown part, or a circle, is refused when the kind is built."""
    found, waiting = set(), [name]
    while waiting:
        if (part := waiting.pop()) not in found:
            found.add(part)
            waiting += drafter.parts(part) if part in drafter.definitions else ()
    return found


def _links(file: Entries) -> Iterator[str]:
    for holder in (file, file.get("replace", {})):
        for section in ("inputs", "forces"):
            yield from (entry["kind"] for entry in holder.get(section, {}).values() if entry.get("kind"))
