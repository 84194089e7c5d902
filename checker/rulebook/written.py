"""Entries of rule files, still as they were written."""

from dataclasses import dataclass, field
from typing import Any

from checker.files.yamlfile import Entries, Place
from checker.rulebook.model import Within
from checker.rulebook.packs import Pack

SECTIONS = ("inputs", "forces", "values", "checks", "topics", "requires", "combinations", "plots", "tables")


@dataclass(frozen=True, eq=False)
class Draft:
    """An entry of a rule file, and the pack that last changed it."""

    entry: Entries
    place: Place
    pack: Pack
    basis: str
    within: Within = Within()
    # What has been built from it, for the next kind that includes it. A changed copy begins with nothing.
    built: dict[object, Any] = field(default_factory=dict, init=False, repr=False)


Drafts = dict[str, dict[str, Draft]]
