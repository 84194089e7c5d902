"""Keeps what reading the rules found, as Python keeps bytecode: parsing and checking them all takes seconds.

An entry is found by a hash of all that it was made from, the program included, so nothing outdated is ever found.
Nothing is loaded from a folder that a project or a pack names.
"""

import hashlib
import io
import os
import pickle
import sys
import threading
import uuid
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from checker.files.shipped import SCHEMAS

MOST_BYTES = 300_000_000
MOST_FILES = 3000

_PACKAGE = Path(__file__).resolve().parent.parent
# The code that decides what a rule file is read as.
READING = ("files/*.py", "rulebook/packs.py", "rulebook/repeats.py", "rulebook/cache.py")
# The code that also decides what a kind is built as, and whether it is sound.
BUILDING = (
    *(*READING, "units.py", "inputs.py", "messages/*.py", "sections/*.py", "formula/*.py"),
    *("rulebook/*.py", "rulebook/data/*.yaml"),
)

_Made = TypeVar("_Made")
# The share of each folder's room that this process has filled since it last pruned it.
_unpruned: dict[Path, float] = {}


class Recent:
    """Holds in memory the entries that were last used. Nothing may change what it holds."""

    def __init__(self, most: int) -> None:
        self._most = most
        self._entries: OrderedDict[Hashable, Any] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: Hashable, make: Callable[[], _Made]) -> _Made:
        with self._lock:
            if key in self._entries:
                self._entries.move_to_end(key)
                return self._entries[key]
        made = make()
        with self._lock:
            self._entries[key] = made
            while len(self._entries) > self._most:
                self._entries.popitem(last=False)
        return made


def key_of(code: tuple[str, ...], *sources: object) -> str:
    """Names what `code` makes of the sources, which must be plain data."""
    return hashlib.sha256(_program(code) + ascii(sources).encode()).hexdigest()[:40]


def digest(made: object) -> bytes:
    """Of all that an object holds."""
    pickler = pickle.Pickler(content := io.BytesIO())
    # Otherwise it would matter which of its equal strings are one string.
    pickler.fast = True
    pickler.dump(made)
    return hashlib.sha256(content.getvalue()).digest()[:16]


def kept(key: str, make: Callable[[], _Made]) -> _Made:
    """What was kept under the key, or else a copy of what is made now. The caller has it for itself.

    With no key, nothing is kept.
    """
    if key and (made := recall(key)) is not None:
        return made
    content = pickle.dumps(make())
    if key:
        _write(key, content)
    return pickle.loads(content)


def recall(key: str) -> Any:
    for folder in _folders():
        path = folder / f"{key}.pickle"
        # A damaged pickle can raise nearly anything.
        with suppress(Exception):
            content = path.read_bytes()
            if content.startswith(_seal(key, content[32:])):
                # The time of last use decides what is dropped first.
                with suppress(OSError):
                    os.utime(path)
                return pickle.loads(content[32:])
    return None


def keep(key: str, made: object) -> None:
    _write(key, pickle.dumps(made))


def _write(key: str, content: bytes) -> None:
    """Where no folder can be written, the rules are simply read again next time."""
    for folder in _folders():
        draft = folder / f"{uuid.uuid4().hex}.tmp"
        try:
            folder.mkdir(parents=True, exist_ok=True)
            with draft.open("xb") as file:
                file.write(_seal(key, content) + content)
            # Some file systems wait for the disk when a file takes another's place.
            (path := folder / f"{key}.pickle").unlink(missing_ok=True)
            draft.replace(path)
            _count(folder, len(content))
            return
        except OSError:
            with suppress(OSError):
                draft.unlink()


def _count(folder: Path, size: int) -> None:
    """Listing the folder takes as long as writing an entry. It is done at first, and after each 5% of its room."""
    _unpruned[folder] = _unpruned.get(folder, 1) + max(size / MOST_BYTES, 1 / MOST_FILES)
    if _unpruned[folder] > 0.05:
        _unpruned[folder] = 0
        _prune(folder)


def _prune(folder: Path) -> None:
    """Drop the entries that have been longest unused. Another process may be doing the same."""
    found = []
    with os.scandir(folder) as listing:
        for entry in listing:
            if entry.name.endswith((".pickle", ".tmp")):
                with suppress(OSError):
                    found.append((entry.stat().st_mtime_ns, entry.stat().st_size, entry.path))
    total = 0
    for count, (_, size, path) in enumerate(sorted(found, reverse=True), 1):
        total += size
        if total > MOST_BYTES or count > MOST_FILES:
            with suppress(OSError):
                Path(path).unlink()


def _seal(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()


@cache
def _program(code: tuple[str, ...]) -> bytes:
    paths = {*(path for pattern in code for path in _PACKAGE.glob(pattern)), SCHEMAS / "rules.schema.json"}
    return hashlib.sha256(b"".join([sys.version.encode(), *(path.read_bytes() for path in sorted(paths))])).digest()


def _folders() -> Iterator[Path]:
    yield _PACKAGE / "__pycache__" / "rules"
    if not os.access(_PACKAGE, os.W_OK) or sys.platform == "win32":
        from platformdirs import user_cache_path

        yield user_cache_path("sni-checker", appauthor=False)
