"""Runs all the examples of a pack, its own and those that it inherits."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.rulebook.book import Rulebook
from checker.rulebook.model import Borrowed, Cases, Read
from checker.rulebook.packs import KINDS, Library, Pack
from checker.ruletools.examples import Example, Trial, run_example


@dataclass(frozen=True)
class Proof:
    """`superseded` are inherited examples that differ because a user's pack changed the rules that they reach."""

    pack: Pack
    passed: list[Trial]
    failed: list[Trial]
    superseded: list[Trial]
    unreached: list[str]

    def bears_on_pack(self, trial: Trial) -> bool:
        """Most of the examples that a user's pack inherits never come to a rule of that pack."""
        return self.pack.shipped or trial.example.pack is self.pack or _changed(trial, self.pack)


def prove(library: Library, pack: Pack, only: str = "") -> Proof:
    """With `only`, just the examples and branches in files whose path holds that text."""
    own = {} if pack.standard == KINDS else {pack.standard: pack.edition}
    rulebooks: dict[tuple[tuple[str, str], ...], Rulebook] = {(): Rulebook(library, own)}
    trials = []
    for example in examples_of(library, pack):
        if only in example.entry.start.file:
            key = tuple(sorted(example.codes.items()))
            if key not in rulebooks:
                rulebooks[key] = Rulebook(library, example.codes | own)
            trials.append(run_example(example, rulebooks[key]))
    faulty = [trial for trial in trials if trial.faults]
    excused = [
        trial for trial in faulty if not pack.shipped and trial.example.pack is not pack and _changed(trial, pack)
    ]
    passed = [trial for trial in trials if not trial.faults]
    reached = {place for trial in passed for place in trial.reached}
    # A user answers for their own branches; the parent's were reached before the user changed anything.
    branches = dict(_branches(rulebooks[()], pack))
    unreached = [
        f"{place}: {name}"
        for place, name in branches.items()
        if place not in reached and only in place and (pack.shipped or place.startswith(pack.label + "/"))
    ]
    return Proof(pack, passed, [trial for trial in faulty if trial not in excused], excused, unreached)


def _changed(trial: Trial, pack: Pack) -> bool:
    return any(place.startswith(pack.label + "/") for place in trial.reached) or any(
        "renumber" in file or "remove" in file for file in pack.files
    )


def examples_of(library: Library, pack: Pack) -> Iterator[Example]:
    lineage = library.lineage(pack)
    # An example that names its editions also holds for a user's pack that descends from one of them.
    edition = next((each.edition for each in reversed(lineage) if each.shipped), pack.edition)
    for place, ancestor in enumerate(lineage):
        for file in ancestor.annexes:
            if not all(later.inherits(ancestor, file) for later in lineage[place + 1 :]):
                continue
            for entry in file.get("examples", ()):
                if "editions" not in entry or {edition, pack.edition} & set(map(str, entry["editions"])):
                    yield Example(entry.get("kind", file.get("kind")), entry, ancestor)


def _branches(rulebook: Rulebook, pack: Pack) -> Iterator[tuple[str, str]]:
    """Every case, table, root and check of the pack's standard, by its place."""
    for kind in rulebook.survey():
        drafts = rulebook.drafter.drafts(kind.name)
        for value in kind.values.values():
            if drafts["values"][value.name].pack.standard == pack.standard:
                if isinstance(value.body, Cases):
                    yield from ((str(case.place), value.name) for case in value.body.cases)
                elif not isinstance(value.body, Read | Borrowed):
                    yield str(value.place), value.name
        for check in kind.checks.values():
            if drafts["checks"][check.name].pack.standard == pack.standard:
                yield str(check.place), check.name
