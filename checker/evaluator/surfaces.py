"""A surface round a vertical axis, worked out on a mesh once for each distinct element and then read for every row."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NoReturn

import numpy as np
import pandas as pd

from checker.design.columns import Flags, Indices
from checker.errors import refusal
from checker.evaluator.column import PER_ELEMENT, PER_FORCE, Column
from checker.evaluator.expression import Evaluator
from checker.evaluator.marks import Marks, add, only, undefined
from checker.evaluator.memory import Bits, Memory, Reads
from checker.evaluator.mesh import Mesh
from checker.evaluator.protocols import Rows
from checker.rulebook.model import Steps, Surface

# Points worked out together: enough to hide Python's overhead, few enough to stay in the processor's cache.
_POINTS_AT_ONCE = 100_000


@dataclass(frozen=True, eq=False)
class Tabulated:
    """`which` gives each element its place in the mesh. `sources` names what the surface was made from."""

    mesh: Mesh
    which: Column
    sources: tuple[str, ...]


@dataclass(eq=False)
class Sample:
    """Some elements of a batch. It notes each column that is asked of it in `asked`."""

    batch: Rows
    positions: Indices
    place: object
    asked: dict[tuple[str, ...], Column]
    # The batch notes what is read, when the sample first asks it for a column.
    memory: Memory = field(default_factory=lambda: Memory(Reads(Bits())))

    def __post_init__(self) -> None:
        self.kind = self.batch.kind

    def column(self, name: str, field: str = "") -> Column:
        return self._taken(self.batch.column, name, field)

    def stated(self, name: str) -> Column:
        return self._taken(self.batch.stated, name)

    def given(self, name: str, field: str = "") -> Column:
        return self._taken(self.batch.given, name, field)

    def id_has_word(self, *words: str) -> Column:
        return self._taken(self.batch.id_has_word, *words)

    def link(self, name: str) -> NoReturn:
        self._refuse(name)

    def group_size(self, name: str) -> NoReturn:
        self._refuse(name)

    def member(self, name: str, index: int) -> NoReturn:
        self._refuse(name)

    def _taken(self, fetch: Callable[..., Column], *names: str) -> Column:
        def take() -> Column:
            if (column := self.asked.setdefault(key, fetch(*names))).level == PER_FORCE:
                self._refuse(names[0])
            return column.mapped(lambda values: values[self.positions], column.level).keep()

        return self.memory.passing(key := (fetch.__name__, *names), take)

    def _refuse(self, name: str) -> NoReturn:
        raise refusal(self.place, "evaluator.surface_reach", name=name)


def read_surface(evaluator: Evaluator, name: str, surface: Surface) -> Column:
    batch = evaluator.batch
    if evaluator.elements is not batch:
        raise refusal(surface.height.place, "evaluator.surface_linked", name=name)
    table = tabulate(batch, name, surface)
    ray = [evaluator.column(formula) for formula in (surface.height, *surface.direction)]
    return evaluator.grid.apply(table.mesh.reach_all_round if surface.whole else table.mesh.reach, table.which, *ray)


def tabulate(batch: Rows, name: str, surface: Surface) -> Tabulated:
    return batch.memory.lasting((name, "surface", None), _tabulated, batch, name, surface)


def _tabulated(batch: Rows, name: str, surface: Surface) -> Tabulated:
    """Elements that agree in every column that the surface asked for share one surface.

    Which columns those are shows only as it is worked out, so the classes are split until none is left to split.
    """
    asked: dict[tuple[str, ...], Column] = {}
    done = np.zeros(0, np.intp)
    parts: list[tuple[np.ndarray, Marks]] = []
    at_once = max(1, _POINTS_AT_ONCE // ((surface.along.steps + 1) * (surface.around.steps + 1)))
    wanted = np.ones(batch.grid.elements, bool)
    if surface.only_for:
        wanted &= ~Evaluator(batch, batch, {}, name).column(surface.only_for).fails
    # A few elements cost little more than one, and among them are often all the sections that there are.
    new, firsts = np.flatnonzero(wanted)[: max(1, at_once // 4)], _first_alike(asked, wanted)
    while len(new):
        for some in np.array_split(_like_with_like(new, asked), max(1, len(new) // at_once)):
            parts.append(_points(Sample(batch, some, surface.height.place, asked), surface))
            done = np.append(done, some)
        firsts = _first_alike(asked, wanted)
        new = np.setdiff1d(firsts[wanted], done)
    if not wanted.all():
        parts.append((np.zeros((3, 1, surface.around.steps + 1, surface.along.steps + 1)), {}))
    places = np.full(batch.grid.elements, len(done))
    places[done] = np.arange(len(done))
    which, points = places[firsts], np.concatenate([part for part, _ in parts], axis=1)
    marks: Marks = {}
    for each in dict.fromkeys(each for _, found in parts for each in found):
        masks = [found.get(each, np.zeros(part.shape[1], bool)) for part, found in parts]
        add(marks, only(each, np.concatenate(masks)[which]))
    column = Column(which, marks, PER_ELEMENT)
    senseless = ~np.isfinite(points).all(axis=(0, 2, 3))
    points[:, senseless] = 0
    column = column.marked(only(undefined(name), senseless[which] & ~column.blocked))
    sources = tuple(key[1] for key in asked if key == ("column", key[1], ""))
    return Tabulated(Mesh(*points), column, sources)


def _first_alike(columns: dict[tuple[str, ...], Column], wanted: Flags) -> Indices:
    """For each element, the first that has the same values and marks, and is `wanted` as it is."""
    classes = pd.factorize(wanted)[0]
    for column in columns.values():
        for values in (column.values, *column.marks.values()):
            if values.ndim:
                codes, distinct = pd.factorize(values, use_na_sentinel=False)
                classes = pd.factorize(classes * len(distinct) + codes)[0]
    return np.unique(classes, return_index=True)[1][classes]


def _like_with_like(elements: Indices, columns: dict[tuple[str, ...], Column]) -> Indices:
    """In order of the columns with the fewest values, so that those worked out together take the same cases."""
    keys = [column.values[elements] for column in columns.values() if column.values.ndim]
    keys.sort(key=lambda values: -len(pd.unique(values)))
    return elements[np.lexsort([elements, *keys])]


def _points(sample: Sample, surface: Surface) -> tuple[np.ndarray, Marks]:
    """x, y and height by element, meridian and step; and the marks of any of an element's points."""

    def swept(sweep: Steps, shape: tuple[int, ...]) -> Column:
        return Column(np.linspace(sweep.first, sweep.last, sweep.steps + 1).reshape(shape), None, PER_ELEMENT).keep()

    # Elements run along the last axis, so that their columns broadcast against the two sweeps.
    names = {surface.around.name: swept(surface.around, (-1, 1, 1)), surface.along.name: swept(surface.along, (-1, 1))}
    evaluator = Evaluator(sample.batch, sample, names, "surface")
    columns = [evaluator.column(formula) for formula in surface.point]
    shape = (surface.around.steps + 1, surface.along.steps + 1, len(sample.positions))
    marks: Marks = {}
    for column in columns:
        add(marks, column.marks)
    # np.stack would keep the elements last in memory, and every later step would jump about in it.
    points = np.empty((len(columns), shape[2], *shape[:2]))
    for each, column in zip(points, columns, strict=True):
        each[:] = np.broadcast_to(column.values, shape).transpose(2, 0, 1)
    return points, {each: np.broadcast_to(mask, shape).any(axis=(0, 1)) for each, mask in marks.items()}
