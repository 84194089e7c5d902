"""Keeps a user's entry apart from its shipped namesake, so that each side's rules go on meaning what they meant.

The user's tables and waivers stay as they are. So the user keeps a kind's name and a check's id, and the shipped one
gets another. A name that formulas use is changed in the user's files instead, and its column keeps the old heading.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from checker.files.yamlfile import Entries, Items
from checker.formula.parse import with_names
from checker.inputs import OWN
from checker.messages import Message, Text
from checker.rulebook.fields import PLACEHOLDER
from checker.rulebook.layers import RuleFile
from checker.rulebook.namesakes import (
    NAMES,
    WALL_PART,
    Declarations,
    Namesake,
    entries_alike,
    is_prefixed_wall,
    kinds_alike,
    settings_alike,
    walls_as_parts,
)
from checker.rulebook.written import Draft

_SHIPPED = "shipped"
_NAMED = ("inputs", "forces", "values", "settings")
_FORMULAS = {
    *("formula", "when", "default", "otherwise", "that", "input", "keys", "along", "zero", "between", "end", "station"),
    *("only_for", "applies", "demand", "limit", "require", "governed_by", "relieving", "orthogonal"),
    *("point", "height", "direction", "line", "points", "each", "label", "frame"),
    *("rectangle", "circle", "polygon", "dimension"),
}
_HOLDERS = {"cases", "table", "root", "surface", "forces_at", "series", "drawing", "includes"}
_LOOP = re.compile(r"(?:^|\bfor )\s*(\w+) in ([\w.]+)")


class KeptApart:
    """`files` are the packs' files with the names changed."""

    def __init__(self, files: list[RuleFile]) -> None:
        self.files = files
        self.namesakes: list[Namesake] = []
        if all(file.pack.shipped for file in files):
            return
        self.namesakes = kinds_alike(files)
        if kinds := {each.name: f"{each.name}_{_SHIPPED}" for each in self.namesakes}:
            self._rewrite(True, lambda file: _with_kinds(file, kinds))
        if walls := walls_as_parts(self.files):
            self.namesakes += walls
            self._rewrite(False, _with_released_walls)
        self._declarations = Declarations(self.files)
        self.namesakes += settings_alike(self._declarations) + entries_alike(self.files, self._declarations)
        if self._renamed:
            self._rewrite(False, self._file)

    def _rewrite(self, shipped: bool, change: Callable[[Entries], Entries]) -> None:
        """What is built from a file is kept by its digest, which must therefore tell of the change."""
        changes = [(each.kind, each.section, each.name) for each in self.namesakes]
        self.files = [
            replace(file, content=change(file.content), digest=f"{file.digest} {changes}")
            if file.pack.shipped == shipped
            else file
            for file in self.files
        ]

    def notices(self) -> Iterator[Text]:
        for each in self.namesakes:
            parts = {"name": each.name, "place": each.place}
            if each.section == "define":
                yield Message("upgrading.kind", other=f"{each.name}_{_SHIPPED}", **parts)
            elif each.section == "includes":
                yield Message("upgrading.part", other=WALL_PART, **parts)
            elif each.section == "checks":
                yield Message("upgrading.check", other=f"{each.name}.{_SHIPPED}", **parts)
            elif each.section in _NAMED:
                key = "upgrading.value" if each.section == "values" else "upgrading.input"
                yield Message(key, other=each.name + OWN, **parts)

    def settled(self, drafts: dict[str, Draft], name: str, draft: Draft) -> bool:
        """Puts a draft beside its namesake, if it has one. Checks of either side run when a shared topic does."""
        own, shipped = sorted((drafts[name], draft), key=lambda each: each.pack.shipped)
        alike = next((each for each in self.namesakes if each.place == own.place and name.endswith(each.name)), None)
        if not (alike and shipped.pack.shipped):
            return False
        if alike.section == "topics":
            drafts[name] = replace(own, entry=_copy(own.entry))
            drafts[name].entry["when"] = f"({own.entry.get('when')}) or ({shipped.entry['when']})"
        else:
            drafts[name], drafts[f"{name}.{_SHIPPED}"] = own, shipped
        return True

    def formula(self, source: Any, kind: str, local: Collection[str] = (), loop: str = "") -> Any:
        """A formula of the user's, with the changed names. It may stand within a `loop`."""
        if not (isinstance(source, str) and self.namesakes):
            return source
        items = dict.fromkeys(local, "")
        for name, group in (*_LOOP.findall(loop), *(m.groups() for m in _LOOP.finditer(source) if m.start())):
            items[name] = self._followed(group.split("."), kind, items)[1]
        return with_names(source, lambda chain: ".".join(self._followed(chain.split("."), kind, items)[0]))

    @cached_property
    def _renamed(self) -> set[tuple[str, str]]:
        return {(each.kind, each.name) for each in self.namesakes if each.section in (*_NAMED, "groups")}

    def _followed(self, chain: list[str], kind: str, items: Mapping[str, str]) -> tuple[list[str], str]:
        """The names before and after each dot as they are now, and the kind that they lead to."""
        names = []
        for position, name in enumerate(chain):
            if position == 0 and name in items:
                new, kind = name, items[name]
            else:
                new, kind = self._name(name, kind)
            names.append(new)
        return names, kind

    def _name(self, name: str, kind: str) -> tuple[str, str]:
        if ("", name) in self._renamed:
            return name + OWN, ""
        # A part may use a name of the kind that includes it.
        holders = [kind] if kind else []
        for holder in holders:
            if entries := self._declarations.of(holder).get((NAMES, name)):
                meant = min(entries, key=lambda each: (each.shipped, not each.leads_to))
                renamed = not meant.shipped and (meant.kind, meant.name) in self._renamed
                return name + OWN * renamed, meant.leads_to
            holders += [
                other
                for other, parts in self._declarations.includes.items()
                if other not in holders and any(part == holder for part, _ in parts)
            ]
        return name, ""

    def _file(self, file: Entries) -> Entries:
        kind = file.get("kind", "")
        copy = self._sections(file, kind)
        if "define" in file:
            copy["define"] = self._entry(file["define"], kind)
        if "replace" in file:
            copy["replace"] = self._sections(file["replace"], kind)
        return copy

    def _sections(self, holder: Entries, kind: str) -> Entries:
        copy = _copy(holder)
        for section in holder.keys() & {*_NAMED, "checks", "topics", "requires", "combinations", "plots"}:
            copy[section] = entries = Entries(holder[section].start)
            for name, entry in holder[section].items():
                new = self._name(name, kind)[0] if section in _NAMED else name
                entries[new], entries.places[new] = self._entry(entry, kind), holder[section].place(name)
                if new != name:
                    entries[new]["renamed"] = True
        return copy

    def _entry(self, entry: Any, kind: str, local: Collection[str] = ()) -> Any:
        if isinstance(entry, Items):
            return _mapped(entry, lambda each: self._entry(each, kind, local))
        if not isinstance(entry, Entries):
            return entry
        swept = [entry[key]["name"] for key in ("along", "around") if isinstance(entry.get(key), Entries)]
        local = {*local, *entry.get("of", ()), *entry.get("sweep", ()), *swept, entry.get("unknown", "")}

        def respelt(source: Any) -> Any:
            if isinstance(source, Items):
                return _mapped(source, respelt)
            return self.formula(source, kind, local, entry.get("each", ""))

        copy = _copy(entry)
        for key, item in entry.items():
            if key in _HOLDERS:
                copy[key] = self._entry(item, kind, local)
            elif key == "sweep" or (key in _FORMULAS and not isinstance(item, Entries)):
                copy[key] = _mapped(item, respelt)
            elif key == "on_failure" and item:
                copy[key] = _mapped(item, lambda text: PLACEHOLDER.sub(lambda m: "{" + respelt(m[1]) + "}", text))
            elif key == "group" and "kind" in entry:
                copy[key] = self._name(item, entry["kind"])[0]
            elif key == "with":
                copy[key] = Entries(item.start)
                copy[key].update({self._supplied(name, entry["kind"]): respelt(each) for name, each in item.items()})
            elif key == "read" and item:
                sources = item["from"] if isinstance(item["from"], dict) else {each: each for each in item["from"]}
                copy[key] = _copy(item)
                copy[key]["from"] = {field: respelt(source) for field, source in sources.items()}
        return copy

    def _supplied(self, name: str, part: str) -> str:
        return self._name(name, part)[0] if (NAMES, name) in self._declarations.of(part) else name


def _with_kinds(node: Any, kinds: Mapping[str, str], key: str = "", within: str = "") -> Any:
    if isinstance(node, Entries):
        copy = _copy(node)
        copy.update({name: _with_kinds(item, kinds, name, key) for name, item in node.items()})
        return copy
    if isinstance(node, Items):
        return _mapped(node, lambda each: _with_kinds(each, kinds, key, within))
    return kinds.get(node, node) if key in ("kind", "includes") or within == "every" else node


def _with_released_walls(file: Entries) -> Entries:
    def released(include: Any) -> Any:
        return _with_kinds(include, {include["kind"]: WALL_PART}) if is_prefixed_wall(include) else include

    copy = _copy(file)
    if "includes" in file.get("define", {}):
        copy["define"] = _copy(file["define"])
        copy["define"]["includes"] = _mapped(file["define"]["includes"], released)
    return copy


def _copy(entry: Entries) -> Entries:
    copy = Entries(entry.start)
    copy.update(entry)
    copy.places = dict(entry.places)
    return copy


def _mapped(node: Any, change: Callable[[Any], Any]) -> Any:
    """With each item of a list or a mapping changed, or else the node itself."""
    if isinstance(node, Entries):
        entries = _copy(node)
        entries.update({key: change(item) for key, item in node.items()})
        return entries
    if isinstance(node, Items):
        items = Items(node.start)
        items.extend(map(change, node))
        items.places = node.places
        return items
    return change(node)
