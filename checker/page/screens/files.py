"""The files of a project: taking them in, and saying what each holds."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from checker.errors import Faults, InputError, refusal
from checker.importers import SUFFIXES, BaseUnits, ExportFile, listed, read_export
from checker.messages import Message, Text
from checker.page.folder import Changes
from checker.page.guards import MOST_UPLOAD_BYTES
from checker.page.own_pack import edition_written
from checker.page.projects import YAML_SUFFIXES, examples, plain_name
from checker.page.recognising import EXPORT, FORCES, ROLES, SCHEDULE, is_model, standard_for
from checker.page.screens.sections import kind_titles, sections
from checker.page.sources import Source, record, source_of, unused, used_in
from checker.page.visit import Reply, Visit, gone
from checker.page.workspace import Workspace
from checker.page.yaml_text import YamlText, as_list, inline
from checker.project.exports_only import current_codes
from checker.project.file import FORMAT
from checker.structure.members import substances
from checker.tables import Reading

# The role of an export that is a revision of the model, and not a further file of it.
_INSTEAD = "instead"
_SET_ASIDE = "aside"


def show(visit: Visit) -> Mapping[str, Any]:
    workspace, sources = visit.projects.open, []
    if workspace:
        with suppress(InputError):
            sources = [*used_in(workspace.text().data)]
        sources += unused(workspace, sources)
    titles = kind_titles(visit) if any(each.role != EXPORT for each in sources) else {}
    return {
        "sections": sections(visit),
        "sources": sources,
        "kinds": titles,
        "has_export": any(each.used and each.role == EXPORT for each in sources),
        "examples": examples() if not (workspace and workspace.path.is_file()) else {},
        "recent": visit.projects.recent(),
        "accepted": ",".join([*SUFFIXES, *YAML_SUFFIXES]),
        "most": MOST_UPLOAD_BYTES // 10**6,
    }


def upload(visit: Visit) -> Reply:
    files = {plain_name(name): content for name, content in visit.uploads}
    if not files:
        raise refusal("", "page.no_files")
    refused = [name for name in files if Path(name).suffix.lower() not in (*SUFFIXES, *YAML_SUFFIXES)]
    if not (files := {name: content for name, content in files.items() if name not in refused}):
        raise refusal(listed(refused), "page.other_file")
    workspace = visit.projects.begin(Path(next(iter(files))).stem)
    if len(projects := [name for name in files if Path(name).suffix.lower() in YAML_SUFFIXES]) > 1:
        raise refusal(listed(projects), "page.two_projects")
    files = {workspace.file_name if name in projects else name: content for name, content in files.items()}
    if (there := [name for name in files if (workspace.folder.root / name).exists()]) and not visit["confirmed"]:
        return Reply(confirm=Message("page.replace_files", names=listed(there)))
    workspace.faults = {name: fault for name, fault in workspace.faults.items() if name not in files}
    label = Message("page.did_upload", names=listed(list(files)))
    changes: Changes = {**record(workspace, files), **files}
    if there or projects:
        workspace.change(label, changes)
    else:
        workspace.keep(label, changes)
    used = [*used_in(workspace.text().data)]
    waiting = [name for name in files if name != workspace.file_name and name not in {each.file for each in used}]
    # A further export may be more of the same model or a revision of it, which only the user knows.
    if not (workspace.held and any(each.role == EXPORT for each in used)):
        exports = _readable(workspace, [name for name in waiting if is_model(workspace.folder.root / name)])
        try:
            _take(visit, workspace, [Source(name, "", EXPORT) for name in exports])
            waiting = [name for name in waiting if name not in exports]
        except InputError as error:
            workspace.faults |= dict.fromkeys(exports, error)
    if refused:
        raise refusal(listed(refused), "page.other_file")
    return Reply(label, "/files" if waiting or not workspace.held else "/audit")


def use(visit: Visit) -> Reply:
    """The form's rows are files and its columns their sheets. The row of a used export has its units."""
    workspace = visit.workspace
    used = [*used_in(workspace.text().data)]
    known = {(each.file, each.sheet): each for each in (*unused(workspace, used), *used)}
    chosen = []
    for file, sheets in visit.cells().items():
        for sheet, given in sheets.items():
            if (source := known.get((file, sheet))) is None:
                raise gone()
            if source.used:
                chosen.append(replace(source, units=given.strip()))
            elif given in (*ROLES, _INSTEAD, *kind_titles(visit)) or (given == _SET_ASIDE and not source.set_aside):
                chosen.append(replace(source, role=given))
    if not chosen:
        raise refusal("", "page.say_what")
    try:
        _take(visit, workspace, chosen)
    except InputError:
        if len(chosen) == 1:
            raise
        # A bad sheet holds up no other. Forces and schedules name elements, so they come last.
        faults = Faults()
        for source in sorted(chosen, key=lambda each: each.role in (FORCES, SCHEDULE)):
            with faults.kept():
                _take(visit, workspace, [source])
        faults.refuse()
    return Reply(Message("page.saved"), "/audit" if workspace.held else "/files")


def release(visit: Visit) -> Reply:
    text = visit.workspace.text()
    meant = (visit["file"], visit["sheet"], visit["role"])
    released = [each for each in used_in(text.data) if (each.file, each.sheet, each.role) == meant]
    for source in released:
        _drop(text, source)
    label = Message("page.did_release", name=visit["file"])
    files = {**record(visit.workspace, set_aside=released), visit.workspace.file_name: text.text()}
    visit.workspace.change(label, files, even_if_broken=True)
    return Reply(label)


def _readable(workspace: Workspace, names: list[str]) -> list[str]:
    """An export that cannot be read gets its message, and does not hold up the others."""
    if len(names) < 2 and workspace.path.is_file():
        return names
    for name in names:
        try:
            read_export([ExportFile(workspace.folder.root / name, name)], Reading())
        except InputError as error:
            workspace.faults[name] = error
    return [name for name in names if name not in workspace.faults]


def _take(visit: Visit, workspace: Workspace, sources: Sequence[Source]) -> None:
    set_aside = [each for each in sources if each.role == _SET_ASIDE]
    if not (sources := [each for each in sources if each.role != _SET_ASIDE]):
        if set_aside:
            label: Text = Message("page.did_release", name=listed([each.file for each in set_aside]))
            workspace.keep(label, record(workspace, set_aside=set_aside))
        return
    text = workspace.text()
    if not text.data:
        for key, value in {"format": FORMAT, "name": workspace.folder.root.name, "lang": visit.lang}.items():
            text.put(key, value)
    for standard, edition in _codes(workspace, sources).items():
        text.part("codes", inline({})).setdefault(standard, edition_written(edition))
    for old in used_in(text.data):
        revised = old.role == EXPORT and any(each.role == _INSTEAD for each in sources)
        if revised or any(each.used and each.file == old.file for each in sources):
            _drop(text, old)
        set_aside += [old] if revised else []
    for source in sources:
        details = {key: value for key, value in (("sheet", source.sheet), ("units", source.units)) if value}
        role = EXPORT if source.role == _INSTEAD else source.role
        _table(text, role).append(inline({"file": source.file, **details}) if details else source.file)
    label = Message("page.did_use", names=listed(list(dict.fromkeys(each.file for each in sources))))
    workspace.change(label, {**record(workspace, set_aside=set_aside), workspace.file_name: text.text()})


def _codes(workspace: Workspace, sources: Sequence[Source]) -> dict[str, str]:
    """The standards that these tables cannot be checked without."""
    codes = {key: value for each in sources for key, value in standard_for(each.role).items()}
    if exports := [each for each in sources if each.role in (EXPORT, _INSTEAD)]:
        root, made_of = workspace.folder.root, ["steel", "concrete"]
        files = [ExportFile(root / e.file, e.file, BaseUnits.parse(e.units) if e.units else None) for e in exports]
        with suppress(InputError):
            made_of = substances(export := read_export(files, Reading()))
            made_of = made_of if "frames" in export.parts or not workspace.path.is_file() else []
        codes = current_codes([*made_of, "loads"]) | codes
    # A new project's tables may hold load cases or a slab's loads, which need the factors of a loading standard.
    return codes if workspace.path.is_file() else codes | current_codes(["loads"])


def _table(text: YamlText, role: str) -> list[Any]:
    return text.listed(role) if role in ROLES else as_list(text.part("elements", {}), role)


def _drop(text: YamlText, source: Source) -> None:
    items = _table(text, source.role)
    del items[next(at for at, item in enumerate(items) if source_of(item, source.role) == source)]
    if not items and source.role not in ROLES:
        del text.part("elements")[source.role]
