"""What the first release named. A pack that was written for it could know of nothing else."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from checker.files.yamlfile import Entries, read_yaml

_FILE = Path(__file__).resolve().parent / "data" / "first-release.yaml"


@cache
def _listed() -> Entries:
    return read_yaml(_FILE, _FILE.name)


def had_kind(kind: str) -> bool:
    return kind in _listed()["kinds"]


def had_checks(kind: str) -> bool:
    """Whether some standard checked the kind."""
    return any(any(_names(listed, kind, "checks")) for pack, listed in _listed()["packs"].items() if "=" in pack)


def kind_count() -> int:
    return len(_listed()["kinds"])


def had_entry(*entry: object) -> bool:
    """Whether the kinds had exactly this entry. It is given as its kind, the keys that lead to it, and its content."""
    return hashlib.sha256(json.dumps(entry, default=str).encode()).hexdigest()[:6] in _listed()["entries"]


def had_number(standard: str, number: str) -> bool:
    """Of a clause or an equation."""
    return f", {number}," in f", {_listed()['numbers'].get(standard)},"


def had_name(packs: Iterable[str], kind: str, sort: str, name: str) -> bool:
    """`sort` is a section of a rule file, or "names" for all that a formula can use."""
    listed = [_listed()["packs"].get(pack, {}) for pack in packs]
    return any(name in _names(pack, each, sort) for pack in listed for each in (kind, "settings"))


def _names(pack: Entries, kind: str, sort: str) -> Iterator[str]:
    yield from pack.get(kind, {}).get(sort, "").split()
    for include in _listed()["kinds"].get(kind, "").split():
        part, _, prefix = include.partition(":")
        yield from (prefixed(prefix, sort, name) for name in _names(pack, part, sort))


def prefixed(prefix: str, sort: str, name: str) -> str:
    """What an entry of a part is called in the kind that includes the part `as` the prefix."""
    return name if not prefix or sort == "topics" else f"{prefix}{'_' if sort == 'names' else '.'}{name}"
