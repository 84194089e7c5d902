"""The files of an edition and of its ancestors, with the clause and equation numbers of that edition."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from checker.errors import refusal
from checker.files.yamlfile import Entries, Items, Place, rewritten
from checker.messages import Message
from checker.rulebook.first_release import had_number
from checker.rulebook.packs import Pack
from checker.rulebook.written import SECTIONS, Draft, Drafts

_NUMBERS = {"clause": "clauses", "equation": "equations"}
# For a key of `_NUMBERS` and an old number: the new number, and where it is given.
_Numbers = Mapping[tuple[str, str], tuple[str, Place]]


@dataclass(frozen=True, eq=False)
class RuleFile:
    """`digest` is of its rules and their lines, and `renumbered` is what later editions did to its numbers."""

    pack: Pack
    content: Entries
    digest: str
    renumbered: tuple[tuple[str, str, str], ...] = ()

    @cached_property
    def drafts(self) -> Drafts:
        """The entries that it adds."""
        file, basis = self.content, self.content.get("basis", "")
        return {
            section: {
                name: Draft(entry, file[section].place(name), self.pack, entry.get("basis", basis))
                for name, entry in file.get(section, {}).items()
            }
            for section in (*SECTIONS, "settings")
        }


Layer = tuple[Pack, list[RuleFile]]


@lru_cache(maxsize=16)
def layers_of(lineage: tuple[Pack, ...]) -> list[Layer]:
    """The oldest pack first. Rulebooks share what this returns, and so what is built from it. Nothing may change it."""
    layers: list[Layer] = []
    for pack in lineage:
        for name in pack.manifest.get("leaves_out", ()):
            if not any((parent.folder / name).is_dir() for parent, _ in layers):
                raise refusal(pack.manifest.place("leaves_out"), "rules.nothing_to_leave_out", name=name)
        layers = [(old, [file for file in files if pack.inherits(old, file.content)]) for old, files in layers]
        if numbers := _new_numbers(pack):
            _renumber(layers, numbers, pack)
        layers.append((pack, [RuleFile(pack, file, pack.digest_of(file)) for file in pack.files]))
    return layers


def _new_numbers(pack: Pack) -> _Numbers:
    numbers: dict[tuple[str, str], tuple[str, Place]] = {}
    for file in pack.files:
        for key, plural in _NUMBERS.items():
            for old, new in (listed := file.get("renumber", {}).get(plural, {})).items():
                if (key, old) in numbers:
                    raise refusal(listed.place(old), "rules.renumbered_twice", number=old, place=numbers[key, old][1])
                numbers[key, old] = (str(new), listed.place(old))
    return numbers


def _renumber(layers: list[Layer], numbers: _Numbers, by: Pack) -> None:
    def new(key: str, item: object) -> object:
        return numbers[key, str(item)][0] if key in _NUMBERS and (key, str(item)) in numbers else item

    used: set[tuple[str, str]] = set()
    for pack, files in layers:
        for position, file in enumerate(files):
            if found := numbers.keys() & _numbers_in(file.content):
                changes = (*file.renumbered, *((key, old, numbers[key, old][0]) for key, old in sorted(found)))
                files[position] = RuleFile(pack, rewritten(file.content, new), file.digest, changes)
                used |= found
    for key, old in sorted(numbers.keys() - used):
        # The rules may no longer cite a number that they cited when the user's pack was written.
        if by.shipped or not had_number(by.standard, old):
            raise refusal(numbers[key, old][1], "rules.nothing_to_renumber", sort=Message(f"rules.{key}"), number=old)


def _numbers_in(node: Entries | Items) -> Iterator[tuple[str, str]]:
    for key, item in node.items() if isinstance(node, Entries) else (("", each) for each in node):
        if isinstance(item, (Entries, Items)):
            yield from _numbers_in(item)
        elif key in _NUMBERS:
            yield key, str(item)
