"""Reads a user's copy of the first release's kinds as the changes that the user made to it.

The program and the shipped standards need today's kinds, so such a copy cannot stand in their place.
"""

from collections.abc import Sequence

from checker.files.yamlfile import Entries, Items
from checker.rulebook.first_release import had_entry, had_kind, had_name, kind_count

_SECTIONS = ("inputs", "forces", "values", "checks", "topics", "requires", "combinations", "plots")


def is_copy(files: Sequence[Entries]) -> bool:
    """Most of the first release's kinds are defined in it, and they are most of what it defines."""
    defined = [had_kind(file["kind"]) for file in files if "define" in file]
    return sum(defined) > kind_count() / 2 and sum(defined) > 0.75 * len(defined)


def changes_in(file: Entries, pack: str) -> Entries:
    """Without the entries that are as they were released, and with the other released ones under `replace`."""
    kind, changes = file.get("kind", ""), Entries(file.start)
    changes.update({key: item for key, item in file.items() if key not in ("settings", *_SECTIONS)})
    changes.places = file.places
    if "define" in file and had_entry(kind, "define", file["define"]):
        del changes["define"]
    changes["replace"], changes["remove"] = Entries(file.start), Entries(file.start)
    for section in ("settings", *_SECTIONS):
        sort = "names" if section in _SECTIONS[:3] else section
        for name, entry in file.get(section, {}).items():
            if not had_entry(kind, section, name, entry):
                holder = changes["replace"] if had_name([pack], kind, sort, name) else changes
                _put(holder, section, name, file[section])
        for name, entry in file.get("replace", {}).get(section, {}).items():
            if not had_entry(kind, "replace", section, name, entry):
                _put(changes["replace"], section, name, file["replace"][section])
    for section, names in file.get("remove", {}).items():
        changes["remove"][section] = kept = Items(names.start)
        kept += [name for name in names if not had_entry(kind, "remove", section, name, None)]
    return changes


def _put(holder: Entries, section: str, name: str, source: Entries) -> None:
    entries = holder.setdefault(section, Entries(source.start))
    entries[name], entries.places[name] = source[name], source.place(name)
