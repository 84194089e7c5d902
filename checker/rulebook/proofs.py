"""Remembers what has been found sound, so that after an edit only the entries that changed are vetted.

Every entry declares its type and unit. So the rest stays sound if nothing has been removed, and each changed entry is
sound itself and shows the others what it did before. A new circle must pass through a changed entry, and is found
there. In any other case all is vetted in the usual order, and only that vetting reports a fault.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from checker.errors import InputError
from checker.rulebook import cache
from checker.rulebook.model import Kind
from checker.rulebook.scope import BuildingPart, chosen_in
from checker.rulebook.vetting import Vetter

# The kinds that a vetting consulted, each with the key of its recipe as it was then.
Proof = dict[str, str]
# For each section and name of a sound kind: a digest of the entry, and all that other entries can know of it.
Outline = dict[str, dict[str, tuple[bytes, str]]]

# The sections whose names a formula may use, and the others.
_NAMED = ("inputs", "values", "groups")
_SECTIONS = (*_NAMED, "checks", "topics", "requires", "combinations", "plots", "tables")
# How many proofs of one thing are remembered, such as those for other editions and for earlier edits.
_MOST_PROOFS = 16
# Kinds share the entries of their parts.
_digest = lru_cache(maxsize=32768)(cache.digest)


class Prover:
    """`key` gives the key of a kind's recipe, which is empty if nothing may be remembered of the kind."""

    def __init__(self, kinds: Callable[[str], Kind], key: Callable[[str], str]) -> None:
        self._kinds = kinds
        self._key = key
        self._vetter = Vetter(kinds)
        self._sound: set[str] = set()
        self._harmless: dict[tuple[str, str], bool] = {}

    def vet(self, name: str) -> None:
        def vet_whole() -> set[str]:
            self._vetter.vet(name)
            if self._key(name):
                kind = self._kinds(name)
                cache.keep(_shelf("outline", self._key(name)), self._outline(kind, kind))
            return {name}

        if name not in self._sound:
            self._prove(name, self._key(name), vet_whole)
            self._sound.add(name)

    def vet_scope(self, scope: Mapping[str, BuildingPart], remember: bool) -> None:
        def vet_whole() -> set[str]:
            asked = [(chosen, name) for chosen in chosen_in(scope) for name in chosen.kinds]
            for chosen, name in asked:
                self._vetter.vet_chosen(chosen, name)
            return {name for _, name in asked}

        self._prove(cache.digest(scope), "scope" if remember else "", vet_whole)

    def _prove(self, subject: object, version: str, vet_whole: Callable[[], set[str]]) -> None:
        """`vet_whole` gives the kinds that it began from. With no `version`, nothing is remembered."""
        if not version:
            vet_whole()
            return
        shelves = {shelf: cache.recall(shelf) or [] for shelf in (_shelf(subject, version), _shelf(subject))}
        earlier = [proof for proofs in shelves.values() for proof in proofs]
        if not all(map(self._edited, earlier)):
            return
        # The one that leaves the least to be looked at is tried first.
        earlier.sort(key=lambda proof: sum(edit not in self._harmless for edit in self._edited(proof)))
        held = next(filter(self._holds, earlier), None)
        kinds = vet_whole() if held is None else held.keys()
        proof = {each: self._key(each) for each in self._vetter.consulted(kinds)}
        if all(proof.values()):
            for shelf, proofs in shelves.items():
                cache.keep(shelf, [proof, *proofs][:_MOST_PROOFS])

    def _edited(self, proof: Proof) -> list[tuple[str, str]]:
        return [(name, then) for name, then in proof.items() if self._key(name) != then]

    def _holds(self, proof: Proof) -> bool:
        """Whether what was sound then is sound after the edits since."""
        for edit in self._edited(proof):
            if edit not in self._harmless:
                try:
                    self._harmless[edit] = self._vet_changes(*edit)
                except InputError:
                    self._harmless[edit] = False
            if not self._harmless[edit]:
                return False
        return True

    def _vet_changes(self, name: str, then: str) -> bool:
        """Whether the entries that differ from the kind's earlier version leave every other entry as it was."""
        outline: Outline | None = cache.recall(_shelf("outline", then))
        if outline is None or not self._key(name):
            return False
        kind = self._kinds(name)
        if not _names_hold(kind, outline):
            return False
        sections: dict[str, Any] = {
            section: _changed(getattr(kind, section), outline[section]) for section in _SECTIONS
        }
        changes = replace(kind, **sections)
        self._vetter.vet_entries(kind, changes)
        for section, entries in self._outline(kind, changes).items():
            if any(outline[section].get(key, now)[1] != now[1] for key, now in entries.items()):
                return False
            outline[section] |= entries
        cache.keep(_shelf("outline", self._key(name)), outline)
        return True

    def _outline(self, kind: Kind, some: Kind) -> Outline:
        return {
            section: {
                key: (_digest(each), self._vetter.shown(kind, each)) for key, each in getattr(some, section).items()
            }
            for section in _SECTIONS
        }


def _names_hold(kind: Kind, outline: Outline) -> bool:
    """Whether each name in an unchanged entry still stands for the entry that it did."""
    if any(outline[section].keys() - getattr(kind, section).keys() for section in _SECTIONS):
        return False
    added = {name for section in _NAMED for name in getattr(kind, section).keys() - outline[section].keys()}
    hiding = any(sum(name in getattr(kind, section) for section in _NAMED) > 1 for name in added)
    # Under `given`, a new force would even hide a parameter, and make its value vary by force row.
    return not hiding and not any(kind.inputs[name].level == "force" for name in added & kind.inputs.keys())


def _changed(entries: Mapping[str, Any], before: Mapping[str, tuple[bytes, str]]) -> dict[str, Any]:
    return {key: each for key, each in entries.items() if key not in before or before[key][0] != _digest(each)}


def _shelf(*names: object) -> str:
    return cache.key_of(cache.BUILDING, "proofs", *names)
