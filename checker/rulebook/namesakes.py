"""Finds where a user's pack took a name that was free in the first release, and that the shipped rules now use too.

The two entries were written apart and may mean different things, so neither may stand in for the other.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from checker.files.yamlfile import Entries, Place
from checker.rulebook.first_release import had_kind, had_name, prefixed
from checker.rulebook.layers import RuleFile
from checker.rulebook.packs import KINDS

NAMES = "names"
_SORTS = dict.fromkeys(("inputs", "forces", "values"), NAMES) | {
    each: each for each in ("checks", "topics", "requires", "combinations", "plots")
}
# The program itself fills or reads these kinds, so they cannot take another name.
_READ_BY_NAME = {"model_support", "model_contents", "analysis_model", "given_forces"}
# In the first release a wall was this part and no more. Today's wall reads stations, which take no prefix.
WALL_PART = "frame_forces"


@dataclass(frozen=True, eq=False)
class Declared:
    """An entry under the `name` that its file gives it in `kind`. A link or a group `leads_to` another kind."""

    kind: str
    section: str
    name: str
    place: Place
    shipped: bool
    leads_to: str = ""


@dataclass(frozen=True)
class Namesake:
    """The user's entry. `section` is "define" for a kind, and "includes" for a part."""

    kind: str
    section: str
    name: str
    place: Place = field(compare=False)


class Declarations:
    """What each kind declares or includes, by its sort and its name there."""

    def __init__(self, files: Sequence[RuleFile]) -> None:
        self._direct: defaultdict[str, list[Declared]] = defaultdict(list)
        self._found: dict[str, dict[tuple[str, str], list[Declared]]] = {}
        self.includes: dict[str, list[tuple[str, str]]] = {}
        for file in files:
            for each in _declared(file.content, file.pack.shipped):
                self._direct[each.kind].append(each)
            if "define" in file.content:
                listed = file.content["define"].get("includes", ())
                self.includes[file.content["kind"]] = [
                    (each, "") if isinstance(each, str) else (each["kind"], each.get("as", "")) for each in listed
                ]
        self.settings = self._direct[""]

    def with_users_entries(self) -> list[str]:
        """The kinds that declare or include an entry of the user's."""
        found = {kind for kind, entries in self._direct.items() if not all(each.shipped for each in entries)}
        while more := {kind for kind, parts in self.includes.items() for part, _ in parts if part in found} - found:
            found |= more
        return [kind for kind in self.includes if kind in found]

    def of(self, kind: str, within: tuple[str, ...] = ()) -> dict[tuple[str, str], list[Declared]]:
        if kind not in self._found:
            found: dict[tuple[str, str], list[Declared]] = {}
            for each in self._direct[kind]:
                found.setdefault((_SORTS.get(each.section, NAMES), each.name), []).append(each)
            # Parts that run in a circle, too deep or too large are refused when the kind is built.
            for part, prefix in self.includes.get(kind, ()):
                if part not in (*within, kind) and len(within) <= 20 and len(found) <= 10_000:
                    for (sort, name), entries in self.of(part, (*within, kind)).items():
                        known = found.setdefault((sort, prefixed(prefix, sort, name)), [])
                        known += [each for each in entries if each not in known]
            self._found[kind] = found
        return self._found[kind]


def _declared(file: Entries, shipped: bool) -> Iterator[Declared]:
    for name in file.get("settings", ()):
        yield Declared("", "inputs", name, file["settings"].place(name), shipped)
    if "kind" not in file:
        return
    for name, kind in file.get("define", {}).get("every", {}).items():
        yield Declared(file["kind"], "groups", name, file.place("define"), shipped, kind)
    for section in _SORTS:
        for name, entry in file.get(section, {}).items():
            # A value that is borrowed `from` a standard is meant to be given by another pack.
            if "from" not in entry:
                yield Declared(file["kind"], section, name, file[section].place(name), shipped, entry.get("kind", ""))
            if entry.get("kind") and entry.get("group"):
                yield Declared(entry["kind"], "groups", entry["group"], entry.place("group"), shipped, file["kind"])


def kinds_alike(files: Sequence[RuleFile]) -> list[Namesake]:
    defining = [(file.pack.shipped, file.content) for file in files if "define" in file.content]
    shipped = {file["kind"] for is_shipped, file in defining if is_shipped} - _READ_BY_NAME
    return [
        Namesake(file["kind"], "define", file["kind"], file.place("define"))
        for is_shipped, file in defining
        if not is_shipped and file["kind"] in shipped and not had_kind(file["kind"])
    ]


def is_prefixed_wall(include: str | Entries) -> bool:
    return not isinstance(include, str) and include["kind"] == "concrete_wall" and "as" in include


def walls_as_parts(files: Sequence[RuleFile]) -> list[Namesake]:
    return [
        Namesake(file.content["kind"], "includes", include["kind"], include.start)
        for file in files
        if not file.pack.shipped
        for include in filter(is_prefixed_wall, file.content.get("define", {}).get("includes", ()))
    ]


def settings_alike(declarations: Declarations) -> list[Namesake]:
    """A setting is seen by every kind, so a shipped name of any kind is in its way."""
    if not (users := [each for each in declarations.settings if not each.shipped]):
        return []
    taken = {each.name for each in declarations.settings if each.shipped}
    for kind in declarations.includes:
        named = declarations.of(kind).items()
        taken.update(name for (sort, name), entries in named if sort == NAMES and any(e.shipped for e in entries))
    return [
        Namesake("", "inputs", each.name, each.place)
        for each in users
        if each.name in taken and not had_name([KINDS], "", NAMES, each.name)
    ]


def entries_alike(files: Sequence[RuleFile], declarations: Declarations) -> list[Namesake]:
    packs = sorted({file.pack.name for file in files if file.pack.shipped})
    own = [file.content for file in files if not file.pack.shipped]
    # A pack that changes a shipped entry knows of it.
    changed = {
        (_SORTS.get(section), name)
        for file in own
        for verb in ("replace", "remove")
        for section, names in file.get(verb, {}).items()
        for name in names
    }
    # So does a pack that gives rules to a later kind.
    defined = {file["kind"] for file in own if "define" in file}
    found: dict[Namesake, None] = {}
    for kind in declarations.with_users_entries():
        for (sort, name), entries in declarations.of(kind).items():
            users = [each for each in entries if not each.shipped]
            if not any(each.kind in defined or had_kind(each.kind) for each in users):
                continue
            theirs = [each for each in entries if each.shipped]
            theirs += [each for each in declarations.settings if each.shipped and (NAMES, each.name) == (sort, name)]
            known = (sort, name) in changed or _cedes(files, users, theirs)
            if theirs and not known and not _released(packs, declarations, kind, sort, name):
                found |= {Namesake(each.kind, each.section, each.name, each.place): None for each in users}
    return list(found)


def _released(packs: Sequence[str], declarations: Declarations, kind: str, sort: str, name: str) -> bool:
    """A user's own kind had the names of its parts."""
    waiting, seen = [(kind, name)], set()
    while waiting:
        if (each := waiting.pop()) in seen:
            continue
        seen.add(each)
        if had_name(packs, each[0], sort, each[1]):
            return True
        for part, prefix in () if had_kind(each[0]) else declarations.includes.get(each[0], ()):
            if each[1].startswith(start := prefixed(prefix, sort, "")):
                waiting.append((part, each[1].removeprefix(start)))
    return False


def _cedes(files: Sequence[RuleFile], users: Sequence[Declared], theirs: Sequence[Declared]) -> bool:
    """Whether one side has a value, and on purpose: it asks for what was `stated` under the other side's input."""
    for values, inputs in ((users, theirs), (theirs, users)):
        if {each.section for each in values} == {"values"} and any(each.section != "values" for each in inputs):
            side = (file.content for file in files if file.pack.shipped == values[0].shipped)
            if any(f"stated({values[0].name})" in str(file) for file in side if file.get("kind") == values[0].kind):
                return True
    return False
