"""Resolves editions and included kinds into one set of entries for each kind, still as they were written."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from checker.errors import refusal, suggest
from checker.files.yamlfile import Entries, Place
from checker.rulebook.instances import instance
from checker.rulebook.keeping_apart import KeptApart
from checker.rulebook.layers import RuleFile, layers_of
from checker.rulebook.model import BASES, Group
from checker.rulebook.outdated import gaps_of
from checker.rulebook.packs import KINDS, Pack
from checker.rulebook.written import SECTIONS, Draft, Drafts

# Giving one of these in `replace` drops the others, and what was claimed for the old one.
_BODIES = (
    {"formula", "cases", "table", "root", "surface", "read", "from", "ratio_of"},
    {"default", "otherwise"},
    {"rows", "columns", "headline"},
    {"demand", "require", "not_covered"},
)
_GUESSES = {"settled", "open"}
_RESULTS = {*_BODIES[0], "demand", "limit", "require", "not_covered", "applies", "only_for"}
# Parts that each include another twice would double a kind at every level.
_MOST_ENTRIES = 10_000
_MOST_LEVELS = 20


class Drafter:
    """`lineages` holds, for the kinds and then each standard, the packs from the oldest ancestor on.

    `copies` are the user's packs that extend no shipped edition, each with the one whose place it takes.
    """

    def __init__(self, lineages: Sequence[Sequence[Pack]], copies: Sequence[tuple[Pack, Pack]] = ()) -> None:
        named = {lineage[-1].standard for lineage in lineages}
        layers = [layer for lineage in lineages for layer in layers_of(tuple(lineage))]
        self.packs = [pack for pack, _ in layers]
        self.apart = KeptApart(
            [file for _, files in layers for file in files if file.content.get("gives_way_to") not in named]
        )
        files = self.apart.files
        self.rule_files = [*files, *(gap for pair in copies for gap in gaps_of(*pair, files))]
        self._filed: dict[tuple[Pack, str | None], list[RuleFile]] = {}
        self._drafts: dict[str, Drafts] = {}
        self._lacking: dict[str, frozenset[str]] = {}
        self._groups: dict[str, dict[str, Group]] = {}
        self.definitions: dict[str, Entries] = {}
        self.settings: dict[str, Draft] = {}
        for each in self.rule_files:
            file = each.content
            self._filed.setdefault((each.pack, file.get("kind")), []).append(each)
            if "define" in file and (first := self.definitions.setdefault(file["kind"], file)) is not file:
                raise refusal(
                    file.place("define"), "rules.kind_defined_twice", kind=file["kind"], place=first.place("define")
                )
            if "settings" in file:
                self._add(self.settings, each.drafts["settings"])
        for _, file in self.files():
            if "kind" in file:
                self.known(file["kind"], file.place("kind"))

    def files(self) -> Iterator[tuple[Pack, Entries]]:
        return ((file.pack, file.content) for file in self.rule_files)

    @cached_property
    def removed(self) -> dict[str, set[str]]:
        """For each kind, the names that some pack removes from it."""
        removed: dict[str, set[str]] = {}
        for _, file in self.files():
            for names in file.get("remove", {}).values():
                removed.setdefault(file["kind"], set()).update(names)
        return removed

    @cached_property
    def _removed_by_user(self) -> set[str]:
        """A shipped kind may change an entry of its part that the user has removed."""
        listed = (file.get("remove", {}).values() for pack, file in self.files() if not pack.shipped)
        return {name for sections in listed for names in sections for name in names}

    def lacking(self, kind: str) -> frozenset[str]:
        """What has been removed from a kind or its parts, and not given anew."""
        if kind not in self._lacking:
            gone = self.removed.get(kind, set()).union(*map(self.lacking, self.parts(kind)))
            # A table or a plot may have the name of the check that it shows.
            present = [self.drafts(kind)[section] for section in ("inputs", "forces", "values", "checks")]
            self._lacking[kind] = frozenset(name for name in gone if not any(name in entries for entries in present))
        return self._lacking[kind]

    def known(self, kind: str, place: object) -> str:
        if kind not in self.definitions:
            raise refusal(place, "rules.no_such_kind", suggest(kind, self.definitions), kind=kind)
        return kind

    def parts(self, kind: str) -> list[str]:
        includes = self.definitions[kind]["define"].get("includes", ())
        return [each if isinstance(each, str) else each["kind"] for each in includes]

    @cached_property
    def includers(self) -> dict[str, list[str]]:
        """For each part, the kinds that include it directly and under its own names."""
        includers: dict[str, list[str]] = {}
        for kind, file in self.definitions.items():
            for part in {each for each in file["define"].get("includes", ()) if isinstance(each, str)}:
                includers.setdefault(part, []).append(kind)
        return includers

    @cached_property
    def declared_groups(self) -> dict[str, list[tuple[Entries, Group]]]:
        """For each kind, the links to it that name a group, and its groups of `every` element of a kind."""
        declared: dict[str, list[tuple[Entries, Group]]] = {}
        for _, file in self.files():
            for link, entry in {**file.get("replace", {}).get("inputs", {}), **file.get("inputs", {})}.items():
                if entry.get("kind") and entry.get("group"):
                    declared.setdefault(entry["kind"], []).append((entry, Group(file["kind"], link, entry["kind"])))
            for name, kind in (every := file.get("define", {}).get("every", {})).items():
                entry = Entries(every.place(name))
                entry["group"] = name
                group = Group(self.known(kind, entry.start), "", file["kind"])
                declared.setdefault(file["kind"], []).append((entry, group))
        return declared

    def groups(self, kind: str) -> dict[str, Group]:
        """An included kind's rules may use its groups, which have no members here: a link names one kind."""
        if kind not in self._groups:
            groups = {key: group for part in self.parts(kind) for key, group in self.groups(part).items()}
            for entry, group in self.declared_groups.get(kind, ()):
                if entry["group"] in groups:
                    raise refusal(entry.place("group"), "rules.group_twice", kind=kind)
                groups[entry["group"]] = group
            self._groups[kind] = groups
        return self._groups[kind]

    def drafts(self, kind: str, within: tuple[str, ...] = ()) -> Drafts:
        if kind not in self._drafts:
            drafts = self._included(kind, within)
            for pack in self.packs:
                own = self._filed.get((pack, kind), [])
                _weaken(drafts, pack)
                _change(drafts, [file.content for file in own], pack, self._removed_by_user if pack.shipped else ())
                for file in own:
                    for section in SECTIONS:
                        self._add(drafts[section], file.drafts[section])
            self._drafts[kind] = drafts
        return self._drafts[kind]

    def _included(self, kind: str, within: tuple[str, ...]) -> Drafts:
        definition = self.definitions[kind]["define"]
        place = definition.place("includes")
        drafts: Drafts = {section: {} for section in SECTIONS}
        for include in definition.get("includes", ()):
            part = include if isinstance(include, str) else include["kind"]
            if self.known(part, place) in (*within, kind):
                raise refusal(place, "rules.parts_in_a_circle", kind=kind, part=part)
            if len(within) > _MOST_LEVELS:
                raise refusal(place, "rules.parts_too_deep", most=_MOST_LEVELS)
            included = self.drafts(part, (*within, kind))
            if sum(len(entries) for each in (drafts, included) for entries in each.values()) > _MOST_ENTRIES:
                raise refusal(place, "rules.parts_too_large", kind=kind, most=_MOST_ENTRIES)
            if not isinstance(include, str):
                pack = next(pack for pack, file in self.files() if file is self.definitions[kind])
                included = instance(included, include, pack, self.definitions[kind].get("basis", ""))
            for section, entries in included.items():
                self._add(drafts[section], entries)
        return drafts

    def _add(self, drafts: dict[str, Draft], more: Mapping[str, Draft]) -> None:
        for name, draft in more.items():
            other = drafts.get(name)
            if other is None or "from" in other.entry:
                drafts[name] = draft
            elif other is not draft and "from" not in draft.entry and not self.apart.settled(drafts, name, draft):
                raise refusal(draft.place, "rules.defined_twice", name=name, place=other.place)


def _weaken(drafts: Drafts, pack: Pack) -> None:
    """That a rule was read in one edition's text says nothing of another edition's."""
    if strongest := pack.manifest.get("inherited_basis"):
        for entries in (drafts["values"], drafts["checks"]):
            for name, draft in entries.items():
                if draft.pack.standard == pack.standard and draft.basis in BASES[: BASES.index(strongest)]:
                    entries[name] = replace(draft, basis=strongest)


def _change(drafts: Drafts, files: list[Entries], pack: Pack, gone: Collection[str]) -> None:
    """Apply one pack's `replace` and `remove`, which see only what came before the pack. What is `gone` stays so."""
    changed: dict[tuple[str, str], Place] = {}
    for file in files:
        for verb in ("replace", "remove"):
            for section, names in file.get(verb, {}).items():
                for position, name in enumerate(names):
                    place = names.place(name if verb == "replace" else position)
                    if (section, name) in changed:
                        raise refusal(place, "rules.changed_twice", name=name, place=changed[section, name])
                    changed[section, name] = place
                    if name in gone and name not in drafts[section]:
                        continue
                    old = _target(drafts[section], name, place, pack)
                    if verb == "replace":
                        drafts[section][name] = _replaced(old, names[name], place, pack, file)
                    else:
                        del drafts[section][name]


def _target(drafts: Mapping[str, Draft], name: str, place: Place, pack: Pack) -> Draft:
    if name not in drafts:
        raise refusal(place, "rules.nothing_to_change", suggest(name, drafts), name=name)
    if drafts[name].pack.standard not in (KINDS, pack.standard):
        raise refusal(
            place, "rules.of_another_standard", name=name, standard=drafts[name].pack.standard, place=drafts[name].place
        )
    return drafts[name]


def _replaced(old: Draft, changes: Entries, place: Place, pack: Pack, file: Entries) -> Draft:
    dropped = {key for body in _BODIES if body & changes.keys() for key in body}
    if changes.get("require") is not None or changes.get("not_covered") is not None:
        dropped.add("limit")
    if dropped or _GUESSES & changes.keys():
        dropped |= _GUESSES
    entry = Entries(changes.start)
    for source in (old.entry, changes):
        for key, item in source.items():
            if source is changes or key not in dropped:
                entry[key], entry.places[key] = item, source.place(key)
    for key in [key for key, item in entry.items() if item is None]:
        del entry[key]
    # A changed result has not been verified as the old one was.
    # What one shipped kind tells another about its data rests on no standard, and so on no basis.
    about_data = pack.shipped and pack.standard == KINDS and not old.basis
    basis = file.get("basis", "" if about_data else "recalled") if _RESULTS & changes.keys() else old.basis
    return replace(old, entry=entry, place=place, pack=pack, basis=changes.get("basis", basis))
