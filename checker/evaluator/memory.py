"""What a batch has worked out, with the inputs that each result was worked out from.

A result stays true for as long as those inputs do. So a design that differs from an audited one in a few inputs keeps
most of its results, and works out only the others again.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from typing import Any, TypeVar

Result = TypeVar("Result")
# A set of inputs, as the bits of a number. Each input has two: one for the element's own, and the next for that of an
# element which it links to.
InputSet = int


@dataclass
class Bits:
    """Numbers the inputs, for a design and all its variants."""

    _numbers: dict[Hashable, int] = field(default_factory=dict)
    _next: Iterator[int] = field(default_factory=count)
    _own: InputSet = 0

    def own(self, key: Hashable) -> InputSet:
        if key not in self._numbers:
            self._own |= self._numbers.setdefault(key, 1 << 2 * next(self._next))
        return self._numbers[key]

    def linked(self, inputs: InputSet) -> InputSet:
        """The same inputs, as seen through a link."""
        own = inputs & self._own
        return own << 1 | inputs ^ own

    def either(self, keys: Iterable[Hashable]) -> InputSet:
        return sum(self.own(key) * 3 for key in set(keys))


@dataclass
class Watch:
    inputs: InputSet = 0


# It is handed each formula or table that is worked out, with the work itself, and gives the result.
Witness = Callable[[object, Callable[[], Any]], Any]


class Reads:
    """The inputs that the work in hand has read so far."""

    def __init__(self, bits: Bits, witness: Witness | None = None) -> None:
        self.bits = bits
        self.witness = witness
        self.inputs: InputSet = 0

    def note(self, key: Hashable) -> None:
        self.inputs |= self.bits.own(key)

    @contextmanager
    def watched(self) -> Iterator[Watch]:
        """Afterwards, the watch holds what was read within."""
        watch, outer, self.inputs = Watch(), self.inputs, 0
        try:
            yield watch
        finally:
            watch.inputs, self.inputs = self.inputs, self.inputs | outer

    def through_link(self, fetch: Callable[..., Result], *names: Any) -> Result:
        outer, self.inputs = self.inputs, 0
        try:
            return fetch(*names)
        finally:
            self.inputs = outer | self.bits.linked(self.inputs)


class Memory:
    """Results by key. One that is `lasting` means the same in any variant, and for any part of the batch."""

    def __init__(self, reads: Reads) -> None:
        self._reads = reads
        self._lasting: dict[Hashable, tuple[Any, InputSet]] = {}
        self._passing: dict[Hashable, tuple[Any, InputSet]] = {}
        self._source: tuple[Memory, InputSet, Callable[[Any], Any]] | None = None
        # The first key of each lasting result.
        self._keys: dict[Any, Hashable] = {}

    def lasting(self, key: Hashable, work: Callable[..., Result], *arguments: Any) -> Result:
        if (entry := self._lasting.get(key)) is None:
            entry = self._lasting[key] = self._borrowed(key) or self._worked(work, arguments)
            self._keys.setdefault(entry[0], key)
        self._reads.inputs |= entry[1]
        return entry[0]

    def lasting_from(self, key: Hashable, sources: Sequence[Any], work: Callable[[], Result]) -> Result:
        """A result that is worked out from `sources`. It is lasting if they all are, and else passing."""
        keys = [*map(self._keys.get, sources)]
        if None in keys:
            return self.passing((key, *sources), work)

        def from_sources() -> Result:
            for each in keys:
                self._reads.inputs |= self._lasting[each][1]
            return work()

        return self.lasting((key, *keys), from_sources)

    def passing(self, key: Hashable, work: Callable[..., Result], *arguments: Any) -> Result:
        if (entry := self._passing.get(key)) is None:
            entry = self._passing[key] = self._worked(work, arguments)
        self._reads.inputs |= entry[1]
        return entry[0]

    def shared(self, other: "Memory", key: Hashable, work: Callable[..., Result], *arguments: Any) -> Result | None:
        """A result that the `other` memory keeps for many batches. None if it read an input that has changed here."""
        if (entry := other._passing.get(key)) is None:
            entry = other._passing[key] = other._worked(work, arguments)
        if self._source and entry[1] & self._source[1]:
            return None
        self._reads.inputs |= entry[1]
        return entry[0]

    def inherit(self, earlier: "Memory", changed: InputSet) -> None:
        """Keep what the same batch of an earlier variant worked out without the inputs that have `changed`."""
        self._lasting = {key: entry for key, entry in earlier._lasting.copy().items() if not entry[1] & changed}
        self._keys = {entry[0]: key for key, entry in reversed(self._lasting.items())}

    def borrow(self, larger: "Memory", changed: InputSet, part: Callable[[Any], Any]) -> None:
        """Take this batch's `part` of a larger one's results, when they are needed."""
        self._source = larger, changed, part

    def clear(self) -> None:
        self._lasting.clear()
        self._passing.clear()
        self._keys.clear()
        self._source = None

    def _borrowed(self, key: Hashable) -> tuple[Any, InputSet] | None:
        if self._source is None:
            return None
        larger, changed, part = self._source
        entry = larger._lasting.get(key) or larger._borrowed(key)
        return None if entry is None or entry[1] & changed else (part(entry[0]), entry[1])

    def _worked(self, work: Callable[..., Any], arguments: tuple[Any, ...]) -> tuple[Any, InputSet]:
        reads = self._reads
        outer, reads.inputs = reads.inputs, 0
        try:
            return work(*arguments), reads.inputs
        finally:
            reads.inputs |= outer
