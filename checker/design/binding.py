"""Reads a project's tables against the inputs that the kinds declare."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import product

import numpy as np
import pandas as pd

from checker.design.choosing import searched
from checker.design.columns import DesignData, ElementTable, Indices, Numbers
from checker.design.conventions import convention_gaps
from checker.design.element_rows import as_length, element_inputs
from checker.design.fellows import lacking_forces
from checker.design.forces import COMBINATION, GOVERNING_ONLY, ID, attach_forces, force_inputs
from checker.design.lengths import with_lengths
from checker.design.load_names import CASE, LISTED, LoadNames, factor_inputs, tabled_terms, usual_names
from checker.design.merging import by_allowable_stress, merge
from checker.design.stack import Stack
from checker.design.texts import Texts
from checker.design.unnamed_forces import combination_input, unnamed_forces
from checker.design.unread import ignored_notices, unread_of_elements, unread_of_forces
from checker.errors import MOST_FAULTS, Faults, refusal, suggest
from checker.inputs import Input
from checker.project.model import Project, Source
from checker.rulebook.book import Rulebook
from checker.rulebook.model import Datum, Kind
from checker.tables import Table, read_table
from checker.tables.columns import categorical
from checker.tables.headings import fold


def bind(project: Project, rulebook: Rulebook) -> DesignData:
    kinds = {name: _kind(project, rulebook, name) for name in project.elements}
    texts = Texts()
    stacks, faults = {}, Faults()
    for name in (each for each in kinds if each != LISTED):
        with faults.kept():
            stacks[name] = _read(project.elements[name], _own_inputs(kinds[name]), project, texts, kinds[name].numbered)
    faults.refuse()
    if LISTED in kinds:
        factors = factor_inputs(rulebook, _ids(stacks[CASE]) if CASE in stacks else ())
        own = [
            replace(ID, headings=(*ID.headings, COMBINATION.name, *COMBINATION.headings)),
            *kinds[LISTED].inputs_at("element"),
        ]
        stacks[LISTED] = _read(project.elements[LISTED], [*own, *factors], project, texts)
    settings = _settings(project, rulebook, texts)
    own_tables = [(name, table) for name, stack in stacks.items() for table in stack.tables]
    merged = merge(project, rulebook, stacks, settings, texts)
    stacks = dict(merged.stacks)
    kinds = {name: rulebook.kind(name) for name in stacks}
    ids = {name: _ids(stack) for name, stack in stacks.items()}
    tables = {name: _table(kind, stacks[name], ids) for name, kind in kinds.items()}
    if LISTED in tables:
        own_terms = tabled_terms(stacks[LISTED], ids[LISTED], factors) if LISTED in project.elements else {}
        tables[LISTED] = replace(tables[LISTED], terms={**merged.terms, **own_terms})
    own_forces: Sequence[Table] = ()
    if project.forces:
        if not (columns := force_inputs(kinds.values())):
            raise refusal(project.places.get("forces", project.label), "design.no_members")
        names = LoadNames.of(rulebook)
        own_forces = _read(project.forces, [ID, combination_input(names), *columns], project, texts).tables
    forces = {name: [*merged.forces.get(name, ()), *own_forces] for name in kinds}
    rows = attach_forces(kinds, tables, stacks, forces, merged.remarks.notices)
    for name, found in rows.items():
        members_with_rows = _named_in(own_forces, tables[name])
        tables[name] = with_lengths(replace(tables[name], forces=found), kinds[name], members_with_rows)
    gaps = [gap for name, table in own_tables for gap in unread_of_elements(table, name, kinds, tables)]
    for name, table in product(rows, own_forces):
        gaps += unread_of_forces(table, kinds[name], tables[name], texts)
    read, members = [*(table for _, table in own_tables), *own_forces], {name: tables[name] for name in rows}
    gaps += convention_gaps(read, members, project.reading, by_allowable_stress(settings, texts))
    if project.forces:
        gaps += unnamed_forces(project.forces, own_forces, members, names, _strength_test(tables, rulebook, texts))
    if settings.get(GOVERNING_ONLY) != 1:
        for name, found in rows.items():
            fellows = [_named_in([each], tables[name]) for each in forces[name]]
            gaps += lacking_forces(name, found, fellows, _strength_test(tables, rulebook, texts))
    return DesignData(
        tables,
        texts,
        settings,
        (*merged.remarks.notices, *project.notices, *ignored_notices(read)),
        merged.remarks.assumptions,
        merged.program_ratios,
        tuple(gaps),
        tuple((listing.kind, searched(listing)) for listing in merged.as_read),
    )


def _named_in(forces: Sequence[Table], elements: ElementTable) -> Indices:
    columns = (table.texts[ID.name] for table in forces)
    names = {name for ids in columns for name in ids.categories[np.flatnonzero(np.bincount(ids.codes))]}
    return np.array(sorted(elements.positions[name] for name in names & elements.positions.keys()), np.intp)


def _strength_test(tables: Mapping[str, ElementTable], rulebook: Rulebook, texts: Texts) -> Callable[[str], bool]:
    """Tells the name of a strength combination from that of a service combination or a load case."""
    others = {name.casefold() for name in tables[CASE].ids} if CASE in tables else set()
    listed = tables.get(LISTED)
    if listed and "purpose" in listed.columns:
        others |= {name.casefold() for name in listed.ids[listed.columns["purpose"] == texts.code("service")]}
    usual = cache(partial(usual_names, rulebook))
    return lambda name: (
        name.casefold() not in others and (bool(listed and name in listed.positions) or fold(name) not in usual())
    )


def _kind(project: Project, rulebook: Rulebook, name: str) -> Kind:
    if name not in rulebook.kind_names:
        place = project.places.get(name, project.label)
        raise refusal(place, "design.no_such_kind", suggest(name, rulebook.kind_names), name=name)
    return rulebook.kind(name)


def _own_inputs(kind: Kind) -> list[Input]:
    forces = kind.inputs_at("force")
    return [ID, *element_inputs(kind), *([COMBINATION, *forces] if forces else [])]


def _read(
    sources: tuple[Source, ...], inputs: list[Input], project: Project, texts: Texts, numbered: bool = False
) -> Stack:
    tables, faults = list[Table](), Faults()
    for source in sources:
        with faults.kept():
            table = read_table(source, inputs, project.reading)
            if numbered:
                table = _numbered(table, 1 + sum(each.size for each in tables))
            tables.append(table)
            if ID.name not in table.texts:
                raise refusal(table.label, "design.no_id_column")
            for row in np.flatnonzero(table.texts[ID.name].codes < 0)[: MOST_FAULTS + 1]:
                faults.add(refusal(table.place(row, ID.name), "design.no_id"))
    faults.refuse()
    return Stack(tables, texts)


def _numbered(table: Table, first: int) -> Table:
    """The sign keeps a running number apart from the numbers that other rows have as their ids."""
    given = table.texts.get(ID.name, [None] * table.size)
    ids = [name if isinstance(name, str) else f"#{number}" for number, name in enumerate(given, first)]
    return replace(table, texts={**table.texts, ID.name: categorical(ids)})


def _ids(stack: Stack) -> pd.Index:
    ids, faults = pd.Index(np.asarray(stack.texts(ID.name), dtype=object), dtype=object), Faults()
    for row in () if ids.is_unique else np.flatnonzero(ids.duplicated())[: MOST_FAULTS + 1]:
        first = stack.place(int(np.argmax(ids == ids[row])))
        faults.add(refusal(stack.place(row, ID.name), "design.duplicate_id", element=ids[row], first=first))
    faults.refuse()
    return ids


def _table(kind: Kind, stack: Stack, ids: Mapping[str, pd.Index]) -> ElementTable:
    columns = {}
    for name, datum in kind.inputs.items():
        if datum.input.type == "link":
            targets = ids.get(datum.input.kind, pd.Index([], dtype=object))
            columns[name] = _link(datum, stack, targets, datum.input.kind == kind.name)
        elif datum.level == "element" and stack.has(name):
            columns[name] = stack.numbers(datum.input)
            if stack.has(as_length(name)):
                columns[as_length(name)] = stack.numbers(Input(as_length(name)))
    return ElementTable(ids[kind.name].to_numpy(), columns, stack.place)


def _link(datum: Datum, stack: Stack, targets: pd.Index, own_kind: bool) -> Numbers:
    name, kind = datum.input.name, datum.input.kind
    texts = stack.texts(name)
    unnamed = 0 if datum.implied and len(targets) == 1 else np.nan
    positions = np.append(targets.get_indexer(texts.categories), unnamed)[texts.codes]
    if len(unknown := np.flatnonzero(positions < 0)):
        row = unknown[0]
        raise refusal(
            stack.place(row, name), "design.no_such_element", suggest(texts[row], targets), kind=kind, name=texts[row]
        )
    if datum.group and own_kind:
        return np.where(np.isnan(positions), np.arange(len(positions)), positions)
    # An element left out of its group would be left out of the group's sums.
    if datum.group and not datum.optional and len(targets) and len(loose := np.flatnonzero(np.isnan(positions))):
        raise refusal(stack.place(loose[0]), "design.unlinked", kind=kind, name=name)
    return positions


def _settings(project: Project, rulebook: Rulebook, texts: Texts) -> dict[str, float]:
    if project.settings is None:
        return {}
    inputs = [datum.input for datum in rulebook.settings.values()]
    stack = Stack([read_table(project.settings, inputs, project.reading)], texts)
    return {column.name: float(stack.numbers(column)[0]) for column in inputs if stack.has(column.name)}
