"""An export as tables of the checker's own kinds."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import pandas as pd

from checker.design.columns import Terms
from checker.design.exported.case_forces import forces_by_type
from checker.design.exported.forces import chosen_forces
from checker.design.exported.frame_share import frame_shares
from checker.design.exported.framing import Framing
from checker.design.exported.loads import Declared, settle_analyses, settle_loads
from checker.design.exported.steps import with_steps
from checker.design.exported.storeys import RESULT_TABLES, building_facts, earthquake_axes
from checker.design.exported.supports import every_row, with_service_rows
from checker.design.exported.walls import with_walls
from checker.design.load_names import CASE, LISTED, LoadNames
from checker.importers import Export, Remarks, how_to_export, listed
from checker.importers.records import member_ids, place_of
from checker.importers.results import stated_analyses, unsigned_names
from checker.rulebook.book import Rulebook
from checker.structure.contents import read_contents
from checker.structure.envelopes import Signs
from checker.structure.forces import with_unreported_stretches
from checker.structure.inputs import UNSUPPORTED, as_inputs, input_names, member_kind
from checker.structure.loads import read_loads
from checker.structure.members import read_members
from checker.structure.modelling import inertia_factors
from checker.structure.order import p_delta
from checker.structure.placing import place_members
from checker.structure.ratios import read_ratios
from checker.structure.reactions import SUPPORT, support_forces, supports_of
from checker.structure.tolerances import Tolerances
from checker.structure.walls import read_walls, wall_results

# The frame objects, piers and spandrels. Their kinds differ and a project may change them, so they share one name.
MEMBERS = "members"


@dataclass(frozen=True, eq=False)
class ExportedForces:
    """`place` says where the export has each of the `rows`."""

    rows: pd.DataFrame
    place: Callable[[int], str]


@dataclass(frozen=True, eq=False)
class Exported:
    """`elements` and `forces` are by kind, or under MEMBERS. Elements are indexed by id, and have a column `kind`."""

    elements: Mapping[str, pd.DataFrame]
    forces: Mapping[str, ExportedForces]
    terms: Mapping[str, Terms]
    ratios: Mapping[str, float]
    # A row for each span of the members that lie in several.
    parts: pd.DataFrame
    framing: Framing
    spectra: tuple[str, ...]


def read_exported(
    export: Export, declared: Declared, rulebook: Rulebook, earthquake: bool, remarks: Remarks
) -> Exported:
    """The storeys and modes are read only for a project whose `earthquake` checks will use them."""
    usual, tolerances, stated = LoadNames.of(rulebook), Tolerances.of(rulebook), read_loads(export)
    if export.unread:
        remarks.notice("unread_files", names=listed(export.unread))
    known = {*stated.names, *declared.cases, *declared.combinations}
    table = with_steps(export["frame_forces"], known, usual)
    results = {name: with_steps(export[name], known, usual) for name in RESULT_TABLES} if earthquake else {}
    reactions = with_steps(support_forces(export, remarks), known, usual) if declared.foundations else table[:0]
    on_walls = with_steps(wall_results(export), known, usual)
    reported = _reported(reactions, {}, usual) | _reported(on_walls, {}, usual) | _reported(table, results, usual)
    unsigned = {name for each in (table, reactions, on_walls, *results.values()) for name in unsigned_names(each)}
    analyses = settle_analyses(export, stated, reported, unsigned, declared, usual, remarks)
    loads = settle_loads(stated, analyses, reported, declared, usual, remarks)

    objects = read_members(export, tolerances)
    signs = Signs.of(rulebook.kind(member_kind(sort)) for sort in set(objects["sort"]) or {UNSUPPORTED})
    forces = chosen_forces(table, loads, declared.keep_cases, signs, tolerances, remarks)
    placed = place_members(export, objects, forces, loads.of_types(usual.types.gravity), tolerances, remarks)
    members = as_inputs(MEMBERS, placed.members.join(forces_by_type(table, loads.cases, usual.types, objects)))
    forces = with_unreported_stretches(forces, members["object_length"], tolerances, remarks)
    if len(unloaded := members.index.difference(forces["id"].cat.categories, sort=False)) and not declared.own_forces:
        key = "no_strength_forces" if unloaded.isin(member_ids(table)).any() else "no_forces"
        remarks.notice(key, count=len(unloaded), members=listed(unloaded), how=how_to_export(export.program, "forces"))

    if declared.lenders:
        forces = with_service_rows(forces, table, declared.lenders, loads, signs, tolerances)
    model = placed.structure.framework.model
    walls = read_walls(export, on_walls, model.panels, members.index, tolerances)
    frames = members, forces, table[["where", "row"]]
    members, forces, places = with_walls(frames, walls, loads, declared, rulebook, remarks)
    elements, rows = {MEMBERS: members}, {MEMBERS: (forces, places)}
    if len(reactions):
        elements[SUPPORT] = as_inputs("supports", supports_of(reactions).assign(p_delta=p_delta(export)))
        rows[SUPPORT] = every_row(reactions, loads, Signs.of([rulebook.kind(SUPPORT)]), tolerances, remarks), reactions
    names = [name for each, _ in rows.values() for name in each["combination"].cat.categories]
    if len(contents := read_contents(export, walls.unlabelled)):
        elements[input_names()["contents"]["kind"]] = as_inputs("contents", contents)
    if earthquake:
        building = building_facts(export, results, loads.cases, usual.types, tolerances, remarks)
        axes = earthquake_axes(results, loads.cases, usual.types, tolerances)
        columns, shears = objects.assign(angle=model.objects.roll), (table, walls.forces, results["storey_forces"])
        building["storeys"] = building["storeys"].join(frame_shares(columns, walls.segments, shears, axes, tolerances))
        building["building"] = building["building"].assign(**inertia_factors(export, objects))
        for things, facts in building.items():
            elements[input_names()[things]["kind"]] = as_inputs(things, facts)
    # A model that has not been analysed may not have its combinations yet, and is not failed for that.
    if len(table) or len(reactions) or len(on_walls) or declared.own_forces or declared.cases or declared.combinations:
        elements[CASE] = loads.case_rows().assign(kind=CASE)
        elements[LISTED] = loads.combination_rows(names).assign(kind=LISTED)
    untyped = [name for name, case in loads.cases.items() if not case.type or case.type in usual.types.says_too_little]
    if untyped and not loads.cases.keys().isdisjoint(names):
        remarks.notice("untyped_cases", names=listed(untyped), example=untyped[0])
    located = {family: _located(*each) for family, each in rows.items()}
    parts, framing = as_inputs(MEMBERS, placed.parts), Framing(placed.structure, objects.index)
    spectra = tuple(name for name, case in loads.cases.items() if case.spectrum)
    return Exported(elements, located, loads.terms, read_ratios(export), parts, framing, spectra)


def _located(forces: pd.DataFrame, table: pd.DataFrame) -> ExportedForces:
    places, origins = table[["where", "row"]], forces.pop("origin").to_numpy()
    return ExportedForces(forces, lambda row: place_of(places.iloc[origins[row]]))


def _reported(forces: pd.DataFrame, others: Mapping[str, pd.DataFrame], usual: LoadNames) -> dict[str, str]:
    """Each name in the member forces, and each case in the other results, with the analysis that is stated for it."""
    reported = {name: stated for name, stated in stated_analyses(forces).items() if name}
    for table in others.values():
        for name, stated in stated_analyses(table).items():
            if name not in reported and (stated in ("static", "spectrum") or usual.is_case(name)):
                reported[name] = stated
    return reported
