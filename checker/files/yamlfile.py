"""A strict YAML reader that remembers lines.

PyYAML's own loaders read clause 7.10 as 7.1, `no` as false and 1726:20 as 103580, and let a duplicate key win. Here a
scalar becomes a number only when the number prints back as it was typed; all else stays text.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from checker.errors import refusal
from checker.files.text import read_text
from checker.messages import Message, Phrase, Text, Worded

MOST_BYTES = 20_000_000
MOST_DEPTH = 40
MOST_NODES = 2_000_000
# Entries that a file stands for without spelling them out.
MOST_COPIES = 100_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ENDS = {yaml.MappingEndEvent, yaml.SequenceEndEvent}
_NODES = {yaml.ScalarEvent, yaml.AliasEvent, yaml.MappingStartEvent, yaml.SequenceStartEvent}
_WORDS = {"true": True, "True": True, "TRUE": True, "false": False, "False": False, "FALSE": False}
_EMPTY = {"", "~", "null"}
_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]+)?")


@dataclass(frozen=True)
class Place(Worded):
    file: str
    line: int

    @property
    def wording(self) -> Text:
        return Message("places.line", label=self.file, number=self.line) if self.line else Text(self.file, self.file)

    @property
    def phrase(self) -> str:
        """For where a place must be a string."""
        return Phrase("places.line", label=self.file, number=self.line) if self.line else self.file


class Entries(dict[str, Any]):
    """A mapping that knows where it, and each of its keys, was written."""

    def __init__(self, start: Place) -> None:
        super().__init__()
        self.start = start
        self.places: dict[Any, Place] = {}

    def place(self, key: object) -> Place:
        return self.places.get(key, self.start)


class Items(list[Any]):
    """A list that knows where it, and each of its items, was written."""

    def __init__(self, start: Place) -> None:
        super().__init__()
        self.start = start
        self.places: dict[Any, Place] = {}

    def place(self, index: object) -> Place:
        return self.places.get(index, self.start)


def rewritten(node: Any, change: Callable[[str, Any], Any], key: str = "") -> Any:
    """A copy with the same places, in which each scalar is `change(key, scalar)`. An item of a list has no key."""
    copy: Entries | Items
    if isinstance(node, Items):
        copy = Items(node.start)
        copy.extend(rewritten(item, change) for item in node)
    elif isinstance(node, Entries):
        copy = Entries(node.start)
        copy.update({name: rewritten(item, change, name) for name, item in node.items()})
    else:
        return change(key, node)
    copy.places = node.places
    return copy


def read_yaml(path: Path, label: str) -> Entries:
    """The mapping in a file. `label` is how errors name the file."""
    return parse_yaml(yaml_text(path, label), label)


def yaml_text(path: Path, label: str) -> str:
    if path.is_file() and path.stat().st_size > MOST_BYTES:
        raise refusal(label, "files.too_large", most=MOST_BYTES // 10**6)
    # Text copied from a web page or a chat brings no-break spaces with it.
    return read_text(path, label=label).replace("\u00a0", " ")


def parse_yaml(text: str, label: str) -> Entries:
    builder = _Builder(label)
    try:
        for event in iter(_LOADER(text).get_event, None):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        raise refusal(Place(label, mark.line + 1 if mark else 1), "files.not_yaml", problem=error.problem) from None
    except (yaml.YAMLError, UnicodeError):
        raise refusal(label, "files.not_text") from None
    if not isinstance(builder.root, Entries):
        raise refusal(Place(label, 1), "files.no_settings")
    return builder.root


def _scalar(event: Any) -> Any:
    text = event.value
    if event.style:
        return text
    if text in _EMPTY:
        return None
    if match := _NUMBER.fullmatch(text):
        number = float(text) if match[1] else int(text)
        return number if str(number) == text else text
    return _WORDS.get(text, text)


class _Builder:
    """Builds from parser events, without recursion, so that depth and size can be refused before they cost."""

    def __init__(self, label: str) -> None:
        self.label = label
        self.place = Place(label, 0)
        self.root: Any = None
        self.open: list[tuple[Entries | Items, str | None, int]] = []
        self.key: str | None = None
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0
        self.copies = 0

    def take(self, event: Any) -> None:
        if (sort := type(event)) in _ENDS:
            node, anchor, nodes_before = self.open.pop()
            if anchor:
                self.anchors[anchor] = (node, self.nodes - nodes_before)
            return
        if sort not in _NODES:
            return
        if self.place.line != (line := event.start_mark.line + 1):
            self.place = Place(self.label, line)
        place = self.place
        parent = self.open[-1][0] if self.open else None
        if isinstance(parent, Entries) and self.key is None:
            self._take_key(parent, event, place)
            return
        value = self._value(event, place)
        if isinstance(parent, Entries):
            parent[str(self.key)], self.key = value, None
        elif parent is not None:
            parent.places[len(parent)] = place
            parent.append(value)
        elif self.root is None:
            self.root = value
        else:
            raise refusal(place, "files.second_document")

    def _take_key(self, parent: Entries, event: Any, place: Place) -> None:
        if not isinstance(event, yaml.ScalarEvent):
            raise refusal(place, "files.complex_key")
        if event.value in parent:
            first = parent.place(event.value).line
            raise refusal(place, "files.duplicate_key", name=event.value, first=first)
        self.key = event.value
        parent.places[event.value] = place

    def _value(self, event: Any, place: Place) -> Any:
        value: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(place, "files.loose_alias", anchor=event.anchor)
            value, size = self.anchors[event.anchor]
            self.nodes += size
            self.copies += size
            if self.copies > MOST_COPIES:
                raise refusal(place, "files.many_copies", most=MOST_COPIES)
        elif isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
            if event.anchor:
                self.anchors[event.anchor] = (value, 1)
        else:
            value = Entries(place) if isinstance(event, yaml.MappingStartEvent) else Items(place)
            self.open.append((value, event.anchor, self.nodes))
        self.nodes += 1
        if self.nodes > MOST_NODES:
            raise refusal(place, "files.many_entries", most=MOST_NODES)
        if len(self.open) > MOST_DEPTH:
            raise refusal(place, "files.too_deep", most=MOST_DEPTH)
        return value
