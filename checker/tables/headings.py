"""Which input a heading names, and in what unit."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal

from checker.errors import refusal, suggest
from checker.inputs import Input
from checker.messages import OR, joined
from checker.tables.sources import Reading
from checker.units import FORCE, MOMENT, NUMBER, factor_for, is_unit, parse_unit, same_unit

_BRACKETED = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))[\s*:]*", re.DOTALL)
_SEPARATOR = re.compile(r"[\s_,/]+")
_FOLDED_AWAY = re.compile(r"[\s_\-]+|[*:.]$")
_BARS = re.compile(r"^tul\b\.?", re.IGNORECASE)
_LONGEST_HEADING = 200
# Text such as 30x50 or D10-150 holds lengths, so its heading may have one of these.
_UNITS_OF_SIZES = ("mm", "cm")
# Words before and after a known heading that leave its meaning as it is, by what the input holds.
_OF_THE_MEMBER = {"batang", "elemen", "element", "member"}
_FACTORED = {"maks", "max", "maksimum", "maksimal", "maximum", "ultimit", "ultimate", "terfaktor", "factored"}
_AROUND_FORCE = {"gaya", "beban", *_FACTORED}, {"force", "load", "lentur", *_FACTORED, *_OF_THE_MEMBER}
_AROUND_NUMBER = {"member"}, {"bentang", *_OF_THE_MEMBER}
_AROUND_NAME = {"nama", "jenis", "tipe", "ukuran", "dimensi", "steel"}, {"baja", "name", "size", *_OF_THE_MEMBER}
# How surely a heading names an input.
NAMED, DESCRIBED, WEAK, UNKNOWN = range(4)


@dataclass(frozen=True)
class Column:
    """A heading that names an input. Its numbers are multiplied by `sign`."""

    heading: str
    input: Input
    unit: str = ""
    sign: float = 1.0
    # For an axial force: what says which sense is positive, and whether `reading.headings` lists the heading.
    sign_from: Literal["", "heading", "setting", "mapping"] = ""
    mapped: bool = False


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    plain = unicodedata.normalize("NFKC", name).replace("\u2019", "'").replace("\u2032", "'")
    return _FOLDED_AWAY.sub("", _BARS.sub("tulangan", plain)).casefold()


def split_heading(heading: str) -> tuple[str, str]:
    """`L [m]` or `L (m)` as ("L", "m")."""
    match = _BRACKETED.fullmatch(heading) if len(heading) <= _LONGEST_HEADING else None
    return (match[1], (match[2] or match[3] or "").strip()) if match else (heading, "")


def trailing_units(heading: str) -> list[tuple[str, str]]:
    """The ways to read a heading such as `P_kN` or `L, m` as a name and a unit with no brackets."""
    gaps = _SEPARATOR.finditer(heading[:_LONGEST_HEADING])
    splits = [(heading[: gap.start()], heading[gap.end() :].replace("_", " ")) for gap in gaps]
    # One letter is a subscript: P_n is a nominal strength, not P in newtons.
    return [(name, unit) for name, unit in splits if (len(unit) > 1 or unit == "m") and is_unit(unit)]


def fits(wanted: Input, unit: str) -> bool:
    """Whether a known unit measures what the input does."""
    return wanted.type == "number" and parse_unit(unit).dimension == parse_unit(wanted.unit).dimension


class Vocabulary:
    """Every heading that a set of inputs accepts."""

    def __init__(self, inputs: Sequence[Input], reading: Reading, others: Sequence[Input] = ()) -> None:
        self._others = {fold(spelling) for each in others for spelling in (each.name, *each.headings)}
        self.inputs = inputs
        self.reading = reading
        self.spellings: dict[str, list[tuple[str, Input]]] = {}
        for wanted in inputs:
            for spelling in (wanted.name, *wanted.headings, *wanted.unsigned_headings):
                self.spellings.setdefault(fold(spelling), []).append((spelling, wanted))
        for wanted in (each for each in inputs if each.written_as):
            for spelling in (wanted.written_as, *wanted.headings):
                listed = self.spellings.get(fold(spelling), ())
                kept = [each for each in listed if each[0] != spelling or each[1].written_as]
                self.spellings[fold(spelling)] = [*kept, (spelling, wanted)]
        self._weak = {fold(heading): wanted.name for wanted in inputs for heading in wanted.weak_headings}
        self._theirs = {" ".join(theirs.split()): ours for theirs, ours in reading.headings.items()}

    @cached_property
    def telling_words(self) -> set[str]:
        """The folded names of what may be true of an element, and of the choices that are codes, such as BJ 37."""
        flags = {name for name, each in self.spellings.items() if any(wanted.type == "boolean" for _, wanted in each)}
        choices = {fold(name) for wanted in self.inputs for name in wanted.choices if any(map(str.isdigit, name))}
        return {name for name in flags | choices if len(name) > 3}

    def beside(self, headings: Sequence[str]) -> "Vocabulary":
        """For a table with these headings, which may show that one of them is borrowed, as Tinggi is for a length."""
        lent: dict[str, str] = {}
        for wanted, borrowed in ((each, one) for each in self.inputs for one in each.borrowed_headings):
            for heading in headings:
                if fold(self._as_written(heading)[0]) != fold(borrowed.heading) or self._mapped(heading):
                    continue
                present = {each.name for other in headings if other != heading for each in self.named_by(other)}
                taken = any(owner.name in present for owner in self.named_by(heading))
                shown = not (borrowed.beside and present.isdisjoint(borrowed.beside))
                free = wanted.name not in {*present, *lent.values()} and not self.passes_over(heading)
                if free and (taken or (shown and present.isdisjoint(borrowed.without))):
                    lent[heading] = wanted.name
        if not lent:
            return self
        changed = copy(self)
        changed._theirs = self._theirs | lent
        return changed

    def named_by(self, heading: str) -> list[Input]:
        """The inputs that a heading could name."""
        return [wanted for _, wanted in self.spellings.get(fold(self._split(heading)[0]), ())]

    def doubt(self, heading: str) -> int:
        """NAMED for `Momen`, DESCRIBED for `Momen Maks`, WEAK for `Kode`, or UNKNOWN."""
        if fold((self._mapped(heading) or self._as_written(heading))[0]) in self.spellings:
            return NAMED
        return DESCRIBED if self._described(heading) else WEAK if fold(heading) in self._weak else UNKNOWN

    def passes_over(self, heading: str) -> bool:
        """Whether `reading.ignore` lists the heading, with its unit or without."""
        return self._among(heading, self.reading.ignore) is not None and not self._mapped(heading)

    def names_another(self, heading: str) -> bool:
        return fold(self._split(heading)[0]) in self._others

    def refuse_bad_mapping(self, heading: str) -> None:
        """For a heading that names no input, though `reading.headings` may say that it does."""
        if (theirs := self._among(heading, self._theirs)) is not None:
            name = split_heading(self._theirs[theirs])[0]
            raise refusal("", "tables.mapped_to_nothing", suggest(name, (each.name for each in self.inputs)), name=name)

    def match(self, heading: str, unit_below: str = "", value_unit: str = "") -> Column | None:
        """The column under a heading, given its cell of a units row and the unit written with its first value."""
        name, unit = self._split(heading)
        candidates = self.spellings.get(fold(name))
        if not candidates:
            return None
        wanted = _choose(name, candidates, unit or unit_below or value_unit)
        if wanted.type != "number":
            unit = unit or unit_below
            if is_unit(unit) and parse_unit(unit).dimension != NUMBER:
                of_sizes = [each for each in _UNITS_OF_SIZES if same_unit(unit, each)]
                if wanted.type != "text" or wanted.choices or not of_sizes:
                    raise refusal("", "tables.no_quantity", heading=name, name=wanted.name, unit=unit)
                return Column(heading, wanted, of_sizes[0])
            return Column(heading, wanted)
        own = split_heading(heading)[1]
        if own and is_unit(own) and not same_unit(unit or own, own) and self._mapped(heading):
            raise refusal("", "tables.mapped_unit", unit=own, mapped=unit)
        if unit and unit_below and not same_unit(unit, unit_below):
            raise refusal("", "tables.two_units", unit=unit, unit_below=unit_below)
        if unit := unit or unit_below:
            factor_for(unit, wanted.unit)
        return self._signed(Column(heading, wanted, unit), name)

    def _among(self, heading: str, listed: Collection[str]) -> str | None:
        """The entry of a setting that means this heading, with its unit or without."""
        if not listed:
            return None
        names = (heading, split_heading(heading)[0])
        if (exact := next((name for name in names if name in listed), None)) is not None:
            return exact
        # Ignoring a column T must not drop the thickness t.
        if any(spelling == names[1] for spelling, _ in self.spellings.get(fold(names[1]), ())):
            return None
        return next((entry for name in names for entry in listed if fold(name) == fold(entry)), None)

    def _mapped(self, heading: str) -> tuple[str, str] | None:
        """The name and unit that `reading.headings` gives a heading, if that is an input of this table."""
        if (theirs := self._among(heading, self._theirs)) is None:
            return None
        name, unit = self._as_written(self._theirs[theirs])
        if fold(name) not in self.spellings:
            return None
        own = split_heading(heading)[1] or next((each for _, each in trailing_units(heading)), "")
        return name, unit or (own if is_unit(own) else "")

    def _split(self, heading: str) -> tuple[str, str]:
        name, unit = self._mapped(heading) or self._as_written(heading)
        if fold(name) in self.spellings:
            return name, unit
        return self._described(heading) or (self._weak.get(fold(heading), name), unit)

    def _described(self, heading: str) -> tuple[str, str] | None:
        """The known heading within one such as `Gaya Geser Maks (kg)`, and the unit."""
        name, unit = split_heading(heading)
        words = name.split()
        if not 1 < len(words) < 5:
            return None
        # In Indonesian the first word says what a thing is: Dimensi Batang is no name of a member.
        for first in range(len(words)):
            for last in range(len(words), first, -1):
                core = " ".join(words[first:last])
                if len(core) < 2 or fold(core) in _OF_THE_MEMBER:
                    continue
                for _, wanted in self.spellings.get(fold(core), ()):
                    before, after = _words_around(wanted)
                    if set(map(fold, words[:first])) <= before and set(map(fold, words[last:])) <= after:
                        return core, unit
        return None

    def _as_written(self, heading: str) -> tuple[str, str]:
        if fold(heading) in self.spellings:
            return heading, ""
        name, unit = split_heading(heading)
        if fold(name) in self.spellings:
            return name, "" if unit == "-" else unit
        return next((split for split in trailing_units(heading) if fold(split[0]) in self.spellings), (name, unit))

    def _signed(self, column: Column, name: str) -> Column:
        wanted, mapped = column.input, bool(self._mapped(column.heading))
        if not wanted.unsigned_headings:
            return column
        written = self._as_written(column.heading)[0]
        unsigned = name != wanted.name and fold(name) in map(fold, wanted.unsigned_headings)
        # Only our own heading says that tension is positive. Another that was mapped to it does not.
        if fold(written) == fold(name) and not unsigned:
            return replace(column, sign_from="mapping" if mapped else "heading", mapped=mapped)
        if self.reading.positive_axial is None:
            raise refusal("", "tables.axial_sign", heading=written, name=wanted.name)
        sign = -1.0 if self.reading.positive_axial == "compression" else 1.0
        return replace(column, sign=sign, sign_from="setting", mapped=mapped)


def _words_around(wanted: Input) -> tuple[set[str], set[str]]:
    if wanted.type != "number":
        return _AROUND_NAME
    return _AROUND_FORCE if parse_unit(wanted.unit).dimension in (FORCE, MOMENT) else _AROUND_NUMBER


def _choose(name: str, candidates: list[tuple[str, Input]], unit: str) -> Input:
    # With no unit there is no evidence: a bare `r` is a radius that lacks its unit, not the factor R.
    if unit and is_unit(unit):
        candidates = [(spelling, wanted) for spelling, wanted in candidates if fits(wanted, unit)] or candidates
    exact = [wanted for spelling, wanted in candidates if spelling == name]
    best = [wanted for wanted in exact if wanted.name == name] or exact or [wanted for _, wanted in candidates]
    names = sorted({wanted.name for wanted in best})
    if len(names) > 1:
        raise refusal("", "tables.ambiguous_name", text=name, names=joined(names, OR))
    return best[0]
