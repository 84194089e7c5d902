"""Runs one example of a rule file."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from checker.auditing.preparing import prepared
from checker.design.binding import bind
from checker.design.columns import DesignData
from checker.errors import InputError, refusal, suggest
from checker.evaluator.checks import run_check, vet_data
from checker.evaluator.column import Column
from checker.evaluator.deciding import Deciding
from checker.evaluator.elements import Batch, World
from checker.evaluator.entries import check_entries
from checker.evaluator.marks import Marks
from checker.evaluator.memory import Bits, Reads, Witness
from checker.evaluator.sheet import Amount
from checker.evaluator.trace import Tracer
from checker.evaluator.trials import Trials
from checker.files.yamlfile import Entries
from checker.formula.parse import parse_formula
from checker.messages import Message, Text, joined
from checker.project.file import rows_of
from checker.project.model import Project, Source
from checker.rulebook.book import Rulebook
from checker.rulebook.fields import quantity
from checker.rulebook.packs import Pack
from checker.tables import Rows
from checker.units import parse_unit

TOLERANCE = "1%"
_ID = "example"
_FIELDS = ("status", "demand", "limit", "ratio", "clause", "equation", "combination", "station", "missing", "asks")


@dataclass(frozen=True, eq=False)
class Example:
    kind: str
    entry: Entries
    pack: Pack

    @property
    def name(self) -> str:
        return str(self.entry.get("name", self.entry["source"]))

    @property
    def origin(self) -> str:
        """Where the expected results come from: published, computed or scenario. A user's example may not say."""
        return str(self.entry.get("origin", ""))

    @property
    def tolerance(self) -> float:
        return float(self.entry.get("within", TOLERANCE).removesuffix("%")) / 100

    @property
    def codes(self) -> dict[str, str]:
        """The other standards that it needs."""
        return {standard: str(edition) for standard, edition in self.entry.get("codes", {}).items()}


@dataclass(eq=False)
class Trial:
    """What went wrong, and the places of the branches that the expected results came through."""

    example: Example
    rulebook: Rulebook
    faults: list[Text] = field(default_factory=list)
    reached: set[str] = field(default_factory=set)
    # The example's data as it was read, unless it was refused.
    design: DesignData | None = None


def run_example(example: Example, rulebook: Rulebook) -> Trial:
    trial, expected = Trial(example, rulebook), example.entry["expect"]
    try:
        trials = trials_of(example, rulebook, branches=True)
        world, trial.design = trials.world, trials.preparation.read
        for kind in world.design.tables:
            vet_data(world.whole(kind))
        if "error" in expected:
            trial.faults.append(Message("listings.not_refused", place=expected.place("error")))
            return trial
        for key in expected:
            found, marks = _result(trials, example, key, expected.place(key))
            trial.reached |= {each.subject for each in marks if each.sort == "branch"}
            if not _agrees(found, expected[key], example.tolerance, expected.place(key)):
                why = joined((joined([f" [{each.sort}: ", each.text, "]"], "") for each in marks if each.blocks), "")
                trial.faults.append(
                    Message(
                        "listings.differs",
                        place=expected.place(key),
                        key=key,
                        found=_shown(found, expected[key]),
                        expected=expected[key],
                        why=why,
                    )
                )
    except InputError as error:
        if "error" not in expected or str(expected["error"]) not in str(error):
            trial.faults.append(error.wording)
    return trial


def still_agrees(trial: Trial, witness: Witness | None = None) -> bool:
    """Whether an example that agreed does so with the rules as they are now. Its data is not read again."""
    example, expected = trial.example, trial.example.entry["expect"]
    if "error" in expected or trial.design is None:
        return True
    try:
        world = World(trial.rulebook, trial.design, reads=Reads(Bits(), witness))
        trials = Trials(*prepared(world), frozenset(example.entry.get("topics", ())))
        return all(
            _agrees(_result(trials, example, key, "")[0], expected[key], example.tolerance, "") for key in expected
        )
    except InputError:
        return False


def trials_of(example: Example, rulebook: Rulebook, branches: bool = False) -> Trials:
    """The example's design, ready to be checked."""
    read = World(rulebook, bind(_project(example, rulebook), rulebook), branches)
    return Trials(*prepared(read), frozenset(example.entry.get("topics", ())))


def _project(example: Example, rulebook: Rulebook) -> Project:
    entry, place = example.entry, example.entry.place("given").phrase
    like = entry.get("like", {})
    given = {
        name: cell for name, cell in {**like, **entry.get("given", {})}.items() if cell is not None or name not in like
    }
    spellings = {datum.input.written_as for datum in rulebook.settings.values()}.union(rulebook.settings)
    settings = {name: given.pop(name) for name in list(given) if name in spellings}
    given.setdefault("id", _ID)
    elements: dict[str, tuple[Source, ...]] = {example.kind: (Rows([given], [place], place),)}
    for kind, rows in entry.get("with", {}).items():
        elements[kind] = (*elements.get(kind, ()), rows_of(rows, place))
    forces: tuple[Source, ...] = ()
    if "forces" in entry:
        written = rows_of(entry["forces"], place)
        forces = (Rows([{"id": given["id"], **row} for row in written.rows], written.places, place),)
    return Project(
        place, elements=elements, forces=forces, settings=Rows([settings], [place], place) if settings else None
    )


@np.errstate(all="ignore")
def _result(trials: Trials, example: Example, key: str, place: object) -> tuple[Amount, Marks]:
    """`key` is a check and one of its fields, or a formula; `id/` before it picks an element under `with`."""
    world = trials.world
    batch, element = world.whole(example.kind), 0
    owner, slash, rest = key.partition("/")
    for kind, table in world.design.tables.items():
        if slash and owner in table.positions:
            batch, element, key = world.whole(kind), table.positions[owner], rest
    name, _, wanted = key.rpartition(".")
    if name in batch.kind.checks and (wanted in _FIELDS or name not in batch.kind.values):
        if wanted not in _FIELDS:
            raise refusal(place, "commands.no_field", suggest(wanted, _FIELDS), name=wanted)
        return _of_check(batch, element, name, wanted, trials)
    if not example.pack.shipped:
        key = world.rulebook.drafter.apart.formula(key, batch.kind.name)
    formula = parse_formula(key, place)
    world.rulebook.shape(batch.kind, formula.tree, {}, place)
    column, row = batch.evaluator(key).column(formula), int(batch.grid.starts[element])
    marks = batch.grid.over_forces(np.maximum, column).marks
    return Tracer().amount(batch, formula, element, row), dict(_on(marks, element))


def _of_check(batch: Batch, element: int, name: str, wanted: str, trials: Trials) -> tuple[Amount, Marks]:
    check = batch.kind.checks[name]
    outcome = run_check(batch, check, check.topic in trials.asked)
    if wanted == "asks":
        with _branches_taken(batch.reads) as tried:
            marks = Deciding(trials, batch, {check: outcome}).outcomes[check].marks if outcome else {}
        labels = (each.subject for each, _ in _on(marks, element) if each.sort == "asks")
        asked = {batch.guesses.taken[label].guess.input.rpartition(".")[2] for label in labels}
        return Amount(", ".join(sorted(asked))), tried
    if outcome is None or not outcome.listed[element]:
        return Amount("unlisted" if wanted == "status" else None), {}
    entry = {
        key: values[int(outcome.listed[:element].sum())] for key, values in check_entries(batch, check, outcome).items()
    }
    notes = entry["notes"]
    found = {**entry, "clause": notes.clause, "equation": notes.equation, "missing": ", ".join(notes.missing)}[wanted]
    if not isinstance(found, str):
        found = None if np.isnan(found) else float(found)
    return Amount(found, {"station": "m", "ratio": ""}.get(wanted, check.unit)), dict(_on(outcome.marks, element))


@contextmanager
def _branches_taken(reads: Reads) -> Iterator[Marks]:
    """Some branches are taken only in a trial, which an example reaches by expecting its question."""
    found: Marks = {}

    def witness(_: object, work: Callable[[], Column]) -> Column:
        column = work()
        found.update((each, mask) for each, mask in column.marks.items() if each.sort == "branch")
        return column

    outer, reads.witness = reads.witness, reads.witness or witness
    try:
        yield found
    finally:
        reads.witness = outer


def _on(marks: Marks, element: int) -> Iterator[Any]:
    return ((each, mask) for each, mask in marks.items() if (mask[element] if mask.ndim else mask))


def _agrees(found: Amount, expected: object, tolerance: float, place: object) -> bool:
    if found.value is None or expected is None or isinstance(found.value, bool):
        return found.value is expected
    if isinstance(found.value, str):
        return found.value == str(expected)
    wanted = quantity(expected, found.unit, place)
    return abs(found.value * parse_unit(found.unit).factor - wanted) <= (tolerance * abs(wanted) or 1e-9)


def _shown(found: Amount, expected: object) -> str:
    """In the unit that the example uses."""
    unit = str(expected).partition(" ")[2]
    if isinstance(found.value, float) and unit:
        found = Amount(found.value * parse_unit(found.unit).factor / parse_unit(unit).factor, unit)
    return found.spelt()
