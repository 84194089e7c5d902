"""Works out a value from its formula, cases, table, root, surface or notation."""

from collections.abc import Sequence
from functools import partial

from checker.evaluator import logic
from checker.evaluator.column import Column, unknown
from checker.evaluator.expression import Evaluator
from checker.evaluator.guesses import Taken
from checker.evaluator.lookup import look_up
from checker.evaluator.marks import ALL, Mark, Marks, mark
from checker.evaluator.reading import read_field
from checker.evaluator.roots import find_root
from checker.evaluator.surfaces import read_surface
from checker.formula.parse import Formula
from checker.messages import Message, Text
from checker.rulebook.model import BASES, Borrowed, Case, Cases, Guess, Lookup, Read, Root, Surface, Value

_WEAK_BASES = {basis: mark("basis", basis) for basis in BASES[1:]}


def work_out(evaluator: Evaluator, value: Value, field: str) -> Column:
    if isinstance(value.body, Cases):
        return _by_cases(evaluator, value, value.body.cases)
    match value.body:
        case Lookup() as table:
            work = partial(look_up, evaluator, table, field, _uncovered(value, table.not_covered))
            column = witness(table, work) if (witness := evaluator.batch.reads.witness) else work()
        case Root(name, zero, low, high):
            residual = lambda trial: evaluator.within({name: trial}).column(zero)  # noqa: E731
            column = find_root(evaluator.grid, residual, evaluator.column(low), evaluator.column(high), value.name)
        case Surface() as surface:
            column = read_surface(evaluator, value.name, surface)
        case Read() as read:
            return read_field(evaluator, value.name, read, field)
        case Borrowed(standard):
            return unknown(mark("missing", standard, Message("evaluator.no_standard", standard=standard)))
    return column.marked(basis_marks(value.basis) | branch_marks(evaluator, value.place))


def _by_cases(evaluator: Evaluator, value: Value, cases: Sequence[Case]) -> Column:
    if cases and not cases[0].when:
        return _outcome(evaluator, value, cases[0])
    choice = logic.Choice(evaluator.grid)
    for case in cases:
        choice.offer(evaluator.column(case.when) if case.when else None, partial(_outcome, evaluator, value, case))
        if choice.settled:
            return choice.result
    choice.offer(None, lambda: unknown(_uncovered(value, None)))
    return choice.result


def basis_marks(basis: str) -> Marks:
    return {_WEAK_BASES[basis]: ALL} if basis in _WEAK_BASES else {}


def branch_marks(evaluator: Evaluator, place: object) -> Marks:
    return {mark("branch", str(place)): ALL} if evaluator.batch.branches else {}


def _outcome(evaluator: Evaluator, value: Value, case: Case) -> Column:
    marks = branch_marks(evaluator, case.place)
    if case.formula is None:
        return unknown(_uncovered(value, case.not_covered)).marked(marks)
    marks |= basis_marks(case.basis or value.basis)
    if case.assume:
        marks[mark("assumed", value.name, case.assume)] = ALL
    if case.remark:
        marks[mark("remark", value.name, case.remark)] = ALL
    return guessed(evaluator, case.formula, case.guess, evaluator.elements.kind.name).marked(marks)


def guessed(evaluator: Evaluator, assumed: Formula, guess: Guess | None, kind: str) -> Column:
    """What a default or a case gives in the trial that is in force. An open guess leaves its mark."""
    if guess is None:
        return evaluator.column(assumed)
    guesses = evaluator.batch.guesses

    def taking(convention: bool) -> Column:
        guesses.note(taken := Taken(kind, guess.site, convention, guess), evaluator.batch.reads)
        other, share = guesses.trial.formula(taken), guesses.trial.share
        column = evaluator.column(other or assumed)
        if other and share != 1:
            column = evaluator.grid.apply(lambda a, b: a + share * (b - a), evaluator.column(assumed), column)
        return column if guess.settled else column.marked({taken.mark: ALL})

    if guess.convention is None:
        return taking(False)
    holds = evaluator.column(guess.convention)
    known = Column(holds.holds, None, holds.level)
    return logic.where(evaluator.grid, known, partial(taking, True), partial(taking, False))


def _uncovered(value: Value, reason: Text | None) -> Mark:
    return mark("not_covered", value.name, reason or Message("evaluator.uncovered", name=value.name))
