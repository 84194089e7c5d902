"""Gathers each element's force rows, from its own row or from the table of forces."""

import re
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from checker.design.columns import ElementTable, Flags, ForceRows, Indices, Numbers
from checker.design.element_rows import as_set
from checker.design.stack import Stack
from checker.errors import refusal, suggest
from checker.importers import listed as some_of
from checker.inputs import BorrowedHeading, Input
from checker.messages import Message, Text, joined
from checker.rulebook.model import Kind
from checker.tables import Table

ID = Input(
    "id",
    "text",
    Message("design.id_title"),
    headings=("element", "elemen", "member", "batang", "name", "nama", "label", "frame"),
    weak_headings=tuple(
        f"{word} {thing}".strip()
        for word in ("", "nama", "kode", "no.", "no", "nomor", "id", "tipe")
        for thing in ("balok", "kolom", "pelat", "batang", "elemen", "sambungan")
    )
    + ("kode", "notasi", "mark", "beam", "column", "connection"),
    borrowed_headings=(BorrowedHeading("nama sambungan"), BorrowedHeading("sambungan")),
)
COMBINATION = Input(
    "combination",
    "text",
    Message("design.combination"),
    headings=("kombinasi", "combo", "load combination", "kombinasi beban"),
    weak_headings=("kasus beban", "kasus", "jenis beban", "load case", "case", "output case", "load pattern"),
)
STATION = "station"
ENVELOPE = "envelope"
SERVICE = "service"
GOVERNING_ONLY = "governing_forces_only"
ENVELOPE_NAME = re.compile(r"(?<![a-z])(max(imum)?|min(imum)?|maks(imum)?|env[a-z]*|selubung)(?![a-z])", re.IGNORECASE)


def force_inputs(kinds: Iterable[Kind]) -> list[Input]:
    """The columns of a table of forces that serves all these kinds."""
    return list({column.name: column for kind in kinds for column in kind.inputs_at("force")}.values())


def takes_service(kind: Kind) -> bool:
    """A kind with this force column gets the unfactored combinations beside those for strength."""
    return SERVICE in kind.inputs and kind.inputs[SERVICE].level == "force"


def load_effects(kind: Kind) -> list[Input]:
    """The columns that belong to one combination, and so cannot be given once for a member."""
    data = (kind.inputs[column.name] for column in kind.inputs_at("force"))
    return [datum.input for datum in data if datum.superposed or (datum.default and datum.input.type == "number")]


def attach_forces(
    kinds: Mapping[str, Kind],
    tables: Mapping[str, ElementTable],
    stacks: Mapping[str, Stack],
    forces: Mapping[str, Sequence[Table]],
    notices: list[Text],
) -> dict[str, ForceRows]:
    """`forces` has, for each kind, the tables that may hold its rows. One table may serve several kinds."""
    loaded = [name for name, kind in kinds.items() if kind.inputs_at("force")]
    found: dict[str, list[tuple[Table, Indices]]] = {name: [] for name in loaded}
    for table in {id(table): table for name in loaded for table in forces.get(name, ())}.values():
        served = {name: tables[name] for name in loaded if any(table is each for each in forces.get(name, ()))}
        for name, owner in _owners(served, table).items():
            found[name].append((table, owner))
    rows = {}
    for name, parts in found.items():
        stack, owners = None, None
        if parts:
            stack, owners = (
                Stack([table for table, _ in parts], stacks[name].codes),
                _joined([each for _, each in parts]),
            )
            _refuse_unused(kinds[name], force_inputs(kinds.values()), stack, owners)
        rows[name] = _rows(kinds[name], stacks[name], stack, owners, notices)
    return rows


def _owners(tables: Mapping[str, ElementTable], forces: Table) -> dict[str, Indices]:
    """For each kind, the element that each force row belongs to, or -1."""
    ids = forces.texts[ID.name].remove_unused_categories()
    found = {
        name: np.array([table.positions.get(each, -1) for each in ids.categories]) for name, table in tables.items()
    }
    matches = np.sum([positions >= 0 for positions in found.values()], axis=0)
    if (matches != 1).any():
        row = int(np.argmax(matches[ids.codes] != 1))
        place, element = forces.place(row, ID.name), ids[row]
        if matches[ids.codes[row]]:
            raise refusal(place, "design.id_of_two_kinds", element=element)
        known = [each for table in tables.values() for each in table.ids]
        remedy = joined([Message("design.add_element"), suggest(element, known)])
        raise refusal(place, "design.forces_of_nothing", remedy, element=element)
    return {name: positions[ids.codes] for name, positions in found.items() if (positions >= 0).any()}


def _refuse_unused(kind: Kind, columns: list[Input], forces: Stack, owner: Indices) -> None:
    """A force that the element's kind does not take would otherwise go unchecked."""
    for column in columns:
        if column.type == "number" and column not in kind.inputs_at("force") and forces.has(column.name):
            stray = (owner >= 0) & (np.abs(forces.numbers(column)) > 0)
            if stray.any() and not any(each.name == column.name for each in kind.inputs_at("force")):
                place = forces.place(int(np.argmax(stray)), column.name)
                raise refusal(place, "design.not_taken", kind=kind.name, name=column.name)


def _rows(kind: Kind, own: Stack, forces: Stack | None, owner: Indices | None, notices: list[Text]) -> ForceRows:
    inputs = kind.inputs_at("force")
    demands = [column for column in inputs if column.type == "number" and kind.inputs[column.name].default]
    effects = load_effects(kind)
    parts: list[tuple[Stack, Indices | slice]] = []
    elements = []
    listed = np.zeros(own.size, bool)
    if forces is not None and owner is not None:
        taken = slice(None) if owner.min() >= 0 else np.flatnonzero(owner >= 0)
        parts.append((forces, taken))
        elements.append(owner[taken])
        listed[owner[taken]] = True
        for column in effects:
            if own.has(column.name) and len(both := np.flatnonzero(listed & ~np.isnan(own.numbers(column)))):
                raise refusal(own.place(both[0], column.name), "design.forces_twice")
    if not listed.all():
        elements.append(np.flatnonzero(~listed))
        parts.append((own, elements[-1]))

    columns: dict[str, Numbers] = {}
    absent: dict[str, Flags] = {}
    for column in inputs:
        if any(stack.has(column.name) for stack, _ in parts):
            columns[column.name] = _joined([stack.numbers(column)[rows] for stack, rows in parts])
            absent[column.name] = _joined([stack.absent(column.name)[rows] for stack, rows in parts])
    element = _joined(elements)
    for column in inputs:
        given = own.has(column.name) or own.has(as_set(column.name))
        if given and listed.any() and column not in effects and column.name != STATION:
            stated = columns.get(column.name, np.full(len(element), np.nan))
            columns[column.name] = _factor(column, stated, own, element, notices)
    # An absent force counts as zero only beside one that is there. A row with none has no forces at all.
    unloaded = np.logical_and.reduce(
        [np.ones(len(element), bool), *(absent[d.name] for d in demands if d.name in absent)]
    )
    if unloaded.any():
        for column in demands:
            columns.setdefault(column.name, np.full(len(element), np.nan))
            absent[column.name] = absent.get(column.name, True) & ~unloaded

    texts = [stack.texts(COMBINATION.name)[rows] for stack, rows in parts]
    names = sorted({"", *(name for part in texts for name in part.categories)})
    codes = {name: code for code, name in enumerate(names)}
    combinations = _joined([np.array([*map(codes.get, part.categories), 0], np.int32)[part.codes] for part in texts])
    if ENVELOPE in kind.inputs and (named := np.array([bool(ENVELOPE_NAME.search(name)) for name in names])).any():
        stated = columns.get(ENVELOPE, np.full(len(element), np.nan))
        columns[ENVELOPE] = np.where(np.isnan(stated), named[combinations], stated)
    return sorted_rows(own.size, element, combinations, tuple(names), columns, absent)


def _factor(column: Input, of_rows: Numbers, own: Stack, element: Indices, notices: list[Text]) -> Numbers:
    """A force row's own factor outranks that of its member's row, and a group outranks both."""
    of_member, by_group = own.numbers(column)[element], own.numbers(Input(as_set(column.name)))[element] == 1
    differs = ~np.isnan(of_rows) & (of_rows != of_member)
    for key, rows in (("by_group", by_group), ("by_forces", ~by_group & ~np.isnan(of_member))):
        if len(members := np.unique(element[differs & rows])):
            elements = some_of(own.texts(ID.name)[members])
            notices.append(Message(f"gaps.overridden.{key}", elements=elements, name=column.name))
    return np.where(by_group | np.isnan(of_rows), of_member, of_rows)


def sorted_rows(
    size: int,
    element: Indices,
    combinations: np.ndarray,
    names: tuple[str, ...],
    columns: dict[str, Numbers],
    absent: dict[str, Flags],
) -> ForceRows:
    """Rows in the one order that makes results independent of the order of the file. `names` is sorted."""
    series = element.astype(np.int64) * len(names) + combinations
    order: Indices | slice = slice(None)
    if (series[1:] < series[:-1]).any():
        order = np.argsort(series, kind="stable")
    if STATION in columns:
        stations = np.where(np.isnan(columns[STATION]), 0, columns[STATION])
        owners, along = series[order], stations[order]
        # Stations nearly always come in order already, and sorting by two keys costs several times as much.
        if ((owners[1:] == owners[:-1]) & (along[1:] < along[:-1])).any():
            order = np.lexsort((stations, series))
    return ForceRows(
        np.concatenate([[0], np.cumsum(np.bincount(element, minlength=size))]),
        combinations[order],
        names,
        {name: columns.pop(name)[order] for name in list(columns)},
        {name: flags[order] for name, flags in absent.items() if flags.any()},
    )


def _joined(parts: list[np.ndarray]) -> np.ndarray:
    return parts[0] if len(parts) == 1 else np.concatenate(parts)
