"""The files of a new project: a commented project file, and a workbook to fill in when there is no export."""

import json
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from string import Template

import pandas as pd

from checker import messages
from checker.errors import refusal
from checker.files.yamlfile import Entries, read_yaml
from checker.importers import BaseUnits, Export
from checker.messages.visible import file_label
from checker.project.exports_only import current_codes, export_settings, project_of_exports
from checker.project.workbooks import Sheets, write_sheets
from checker.rulebook.book import Rulebook
from checker.rulebook.model import OF_THE_MODEL
from checker.rulebook.packs import Library
from checker.structure.inputs import STEEL, UNSUPPORTED, input_names, member_kind
from checker.structure.members import read_members, substances
from checker.structure.tolerances import Tolerances
from checker.structure.walls import PIER, wall_results

WORKBOOK = "members.xlsx"
SCHEDULE = "schedule.xlsx"


def blank_project(folder: Path, lang: str) -> str:
    head = _head(folder.resolve().name, ["steel", "loads"], "LRFD", lang)
    return f"{head}\n{starter_text('tables', lang)}{_building('steel', lang)}"


def project_for(folder: Path, rulebook: Rulebook, tables: Mapping[str, str], forces: bool, lang: str) -> str:
    """`tables` has the sheet of each kind. The project names the standards that check those kinds."""
    cited = {check.standard for kind in tables for check in rulebook.kind(kind).checks.values()}
    editions = {name: pack.edition for name, pack in rulebook.packs.items() if rulebook.citation(name)[0] in cited}
    # The sheet of forces may be filled with load cases.
    editions |= current_codes(["loads"] * forces)
    codes = [f"  {name}: {edition}" for name, edition in editions.items()]
    lines = [f"forces: {{file: {WORKBOOK}, sheet: Forces}}"] * forces + ["elements:", *_tables(tables, "")]
    head = starter_text(
        "head", lang, name=_quoted(file_label(folder.resolve().name)), codes="\n".join(codes), method="LRFD"
    )
    return "\n".join([head, starter_text("blank_sheets", lang), *lines, ""])


def project_from(
    paths: Sequence[Path],
    folder: Path,
    units: str,
    lang: str,
    tables: Mapping[str, str],
    unknown: Callable[[Export], list[str]],
) -> tuple[str, Sheets]:
    """The project file, and the schedule to fill in. `units` serve the tables that give none.

    `tables` has the sheet of each further kind. They are switched off until they are filled in. `unknown` finds
    the load cases that need a type.
    """
    export = project_of_exports(paths, BaseUnits.parse(units) if units else None).export
    assert export is not None
    tolerances = Tolerances.of(Rulebook(Library(), {}))
    members, made_of = read_members(export, tolerances), substances(export)
    ways = [way_to(path, folder) for path in dict.fromkeys(paths)]
    for way in ways:
        if way != file_label(way):
            raise refusal(way, "commands.unwritable_name")
    names = [*map(_quoted, ways)]
    schedule = _schedule(members, wall_results(export))
    body = starter_text(
        "exports",
        lang,
        exports="\n".join(
            f"  - {{file: {name}, units: {_quoted(units)}}}" if units else f"  - {name}" for name in names
        ),
        groups="\n".join([*(f"  - {{file: {SCHEDULE}, sheet: {kind}}}" for kind in schedule), *_groups(members, lang)]),
        member=_quoted(next(iter(members.index), "B1")),
        grade=_samples()["grades"][made_of[0]],
        cases="\n".join(_cases(export, unknown(export), lang)),
        combination=_quoted(next(iter(export["combinations"]["name"]), "SLS1")),
    )
    method = export_settings(export)[0].get("method", "LRFD")
    body += "".join(f"{line}\n" for line in _tables(tables, "# "))
    return f"{_head(paths[0].stem, [*made_of, 'loads'], method, lang)}\n{body}{_building(made_of[0], lang)}", schedule


def _cases(export: Export, unknown: Sequence[str], lang: str) -> list[str]:
    if unknown:
        rows = [f"  #   - {{id: {_quoted(name)}, type: ...}}" for name in unknown]
        return [starter_text("unknown_cases", lang), "  # load_case:", *rows]
    sample = next((name for name in export["patterns"]["name"] if not name.startswith("~")), "SIDL")
    return [f"  # load_case: [{{id: {_quoted(sample)}, type: dead}}]"]


def _tables(tables: Mapping[str, str], lead: str) -> list[str]:
    return [f"  {lead}{kind}: {{file: {WORKBOOK}, sheet: {sheet}}}" for kind, sheet in tables.items()]


def schedule_inputs(kind: str) -> list[str]:
    """What a schedule usually gives members of this kind."""
    return [heading.split()[0] for heading in _samples()["schedule"].get(kind, ())]


def blank_sheet_inputs(kind: str) -> list[str]:
    """Empty where a blank sheet has room for all of the kind's inputs."""
    return list(_samples()["blank_sheets"].get(kind, ()))


def is_typed(name: str) -> bool:
    """Whether a person gives this input, and not only an export."""
    return not name.startswith(OF_THE_MODEL) and name not in _samples()["left_to_exports"]


def _schedule(members: pd.DataFrame, walls: pd.DataFrame) -> Sheets:
    """A sheet for each kind of member, with a row for each of its sections, or for each label of a pier."""
    columns, facts = _samples()["schedule"], _samples()["needed_without"]
    sheets: dict[str, list[list[object]]] = {}
    for sort, rows in members.reindex(columns=["section", "sort", *facts.values()]).groupby("sort"):
        if (kind := member_kind(str(sort))) in columns and (sections := set(rows["section"].dropna()) - {""}):
            lacking = [name for name, fact in facts.items() if rows[fact].isna().any()]
            headings = [f"{each} *" if each in lacking else each for each in columns[kind]]
            sheets[kind] = [["section", "storey", *headings], *([name] for name in sorted(sections))]
    if piers := set(walls["label"][walls["sort"] == PIER]):
        kind = input_names()["walls"]["kinds"][PIER]
        sheets[kind] = [["label", "storey", *columns[kind]], *([name] for name in sorted(piers))]
    return sheets


def write_workbook(path: Path, lang: str) -> None:
    kind = Rulebook(Library(), current_codes(["steel"])).kind(member_kind(STEEL))
    inputs = [*kind.inputs_at("element"), *kind.inputs_at("force")]
    guide = [
        [each.name, each.unit, each.title[lang], ", ".join(each.choices)] for each in inputs if each.type != "link"
    ]
    headings = [messages.words("starter", lang)[f"guide_{each}"] for each in ("column", "unit", "meaning", "choices")]
    grades = {"material": list(kind.inputs["material"].input.choices)}
    write_sheets({**_samples()["sheets"], "Inputs": [headings, *guide]}, path, grades)


def starter_text(key: str, lang: str, **parts: object) -> str:
    return Template(messages.words("starter", lang)[key]).substitute(parts)


@cache
def _samples() -> Entries:
    return read_yaml(Path(__file__).with_name("data") / "starter.yaml", "starter.yaml")


def _head(name: str, subjects: Sequence[str], method: str, lang: str) -> str:
    lines = [f"  {standard}: {edition}" for standard, edition in current_codes(subjects).items()]
    lines += [f"  # {standard}: {edition}" for standard, edition in current_codes(["earthquake"]).items()]
    return starter_text("head", lang, name=_quoted(file_label(name)), codes="\n".join(lines), method=method)


def _building(substance: str, lang: str) -> str:
    standard = ", ".join(current_codes(["earthquake"]))
    return starter_text("building", lang, standard=standard, system=_samples()["systems"][substance])


def _groups(members: pd.DataFrame, lang: str) -> Iterator[str]:
    """One group for each section and type of member, all switched off: the values are the engineer's to give."""
    named = members.reindex(columns=["section", "undefined_section", "type", "sort"]).astype(object).fillna("")
    for (section, undefined, member_type, sort), rows in named.groupby(list(named.columns)):
        where = {"section": section or undefined, "type": member_type}
        chosen = ", ".join(f"{key}: {_quoted(name)}" for key, name in where.items() if name)
        yield f"  # - where: {{{chosen}}}    # {starter_text('count', lang, count=len(rows))}"
        if sort == UNSUPPORTED:
            yield f"  #   kind: {member_kind(STEEL)}"
        usual = "beam" if member_type == "beam" else "column"
        key = "no_section" if sort == UNSUPPORTED or not section else usual if sort == STEEL else member_kind(sort)
        yield f"  #   set: {_samples()['settings'][key]}"


def way_to(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # On Windows there is no relative way to another drive.
        return path.resolve().as_posix()


def _quoted(name: object) -> str:
    return json.dumps(str(name), ensure_ascii=False)
