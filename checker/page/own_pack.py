"""The rule pack that the page keeps in the project's folder. It extends an edition, and holds only what was changed."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.errors import refusal
from checker.files.text import read_text
from checker.messages import Text
from checker.page.folder import Changes
from checker.page.workspace import Workspace
from checker.page.yaml_text import YamlText, inline
from checker.rulebook.book import Rulebook
from checker.rulebook.fields import text as text_in
from checker.rulebook.model import Check, Kind, Value
from checker.rulebook.packs import FORMAT, KINDS, MANIFEST, Pack
from checker.rulebook.written import Draft

FOLDER, ENDING = "own-rules", "-own"
SECTIONS = {"check": "checks", "value": "values"}
# The keys and positions that lead to one part of an entry.
Way = tuple[str | int, ...]
_FORMULAS = ("applies", "demand", "limit", "require", "formula")


@dataclass(frozen=True)
class Written:
    """A rule where it was written: `kind` may be a part that several kinds include."""

    kind: str
    sort: str
    name: str
    draft: Draft

    @property
    def ways(self) -> list[Way]:
        """To each formula, and to each number of a table."""
        entry = self.draft.entry
        ways: list[Way] = [(key,) for key in _FORMULAS if key in entry]
        for at, case in enumerate(entry.get("cases", ())):
            ways += [("cases", at, key) for key in ("when", "formula") if key in case]
        for at, row in enumerate((table := entry.get("table", {})).get("rows", ())):
            ways += [("table", "rows", at, column) for column in range(len(table.get("keys", ())), len(row))]
        return ways

    @property
    def title(self) -> Text:
        return text_in(self.draft.entry, "title") or Text(self.name, self.name)

    def at(self, way: Way) -> Any:
        return _reached(self.draft.entry, way)


def find(rulebook: Rulebook, kind: str, sort: str, name: str) -> Written:
    """A part may be included under a prefix, so the rule is traced back by its place."""
    drafter, section = rulebook.drafter, SECTIONS.get(sort)
    if kind not in drafter.definitions or not section or name not in drafter.drafts(kind)[section]:
        raise refusal("", "page.gone")
    draft = drafter.drafts(kind)[section][name]
    home = rulebook.written_for(draft.place, kind)
    there = {key: each for key, each in drafter.drafts(home)[section].items() if each.place == draft.place}
    own = name if name in there else max((key for key in there if key in name), key=len, default=None)
    return Written(home, sort, own, there[own]) if own else Written(kind, sort, name, draft)


def rules_of(kind: Kind) -> list[Check | Value]:
    return [*kind.checks.values(), *kind.values.values()]


def standard_of(rulebook: Rulebook, rule: Written) -> str:
    """A rule that all standards share is changed through the pack of one of them."""
    return rule.draft.pack.standard if rule.draft.pack.standard != KINDS else next(iter(rulebook.packs))


def is_own(pack: Pack, workspace: Workspace) -> bool:
    return not pack.shipped and pack.folder.parent == workspace.folder.root / FOLDER and pack.edition.endswith(ENDING)


def changed_rules(workspace: Workspace) -> Iterator[Written]:
    rulebook = workspace.audit().variant.rulebook
    for pack in rulebook.packs.values():
        for file in pack.files if is_own(pack, workspace) else ():
            for sort, section in SECTIONS.items():
                for name in file.get("replace", {}).get(section, ()):
                    yield find(rulebook, file["kind"], sort, name)


def with_change(workspace: Workspace, rule: Written, parts: Mapping[Way, object]) -> Changes:
    """The files that make the change, with the project file last."""
    rulebook = workspace.audit().variant.rulebook
    pack, project = rulebook.packs[standard := standard_of(rulebook, rule)], workspace.text()
    folder, edition = _place(pack, workspace)
    files: dict[str, str] = {}
    if not (workspace.folder.root / folder / MANIFEST).exists():
        manifest = YamlText("", MANIFEST)
        for key, value in {"format": FORMAT, "standard": standard, "edition": edition, "extends": pack.edition}.items():
            manifest.put(key, value)
        files[f"{folder}/{MANIFEST}"] = manifest.text()
    entry = _plain(rule.draft.entry)
    for way, value in parts.items():
        holder = _reached(entry, way[:-1])
        holder[way[-1]] = value
        # What was verified is the shipped formula.
        if way[0] == "cases":
            holder.pop("basis", None)
    # A new formula would otherwise lose the range that says whether it is a guess.
    keys = [*dict.fromkeys(str(way[0]) for way in parts), *(key for key in ("settled", "open") if key in entry)]
    text = _text_of(workspace, name := f"{folder}/{rule.kind}.yaml")
    text.put("kind", rule.kind)
    changed = text.part("replace", {}).setdefault(SECTIONS[rule.sort], {}).setdefault(rule.name, {})
    changed.update({key: _laid_out(entry[key]) for key in keys})
    if folder not in (listed := project.listed("rules")):
        listed.append(folder)
    project.part("codes")[standard] = edition
    return {**files, name: text.text(), workspace.file_name: project.text()}


def without_change(workspace: Workspace, rule: Written) -> Changes:
    """When the last change goes, the project returns to the edition that the pack extends."""
    pack, project = rule.draft.pack, workspace.text()
    folder, _ = _place(pack, workspace)
    text = _text_of(workspace, name := f"{folder}/{rule.kind}.yaml")
    if not is_own(pack, workspace) or rule.name not in (text.data.get("replace") or {}).get(SECTIONS[rule.sort], ()):
        raise refusal("", "page.gone")
    replaced = text.part("replace")
    del replaced[SECTIONS[rule.sort]][rule.name]
    if not replaced[SECTIONS[rule.sort]]:
        del replaced[SECTIONS[rule.sort]]
    if replaced or text.data.keys() - {"kind", "replace"}:
        return {name: text.text()}
    if len(pack.files) > 1 or pack.manifest.keys() - {"format", "standard", "edition", "extends"}:
        return {name: None}
    project.part("codes")[pack.standard] = edition_written(str(pack.manifest["extends"]))
    project.put("rules", [each for each in project.listed("rules") if each != folder])
    return {workspace.file_name: project.text(), name: None, f"{folder}/{MANIFEST}": None}


def edition_written(edition: str) -> str | int:
    return int(edition) if re.fullmatch(r"[1-9][0-9]{,8}", edition) else edition


def _place(pack: Pack, workspace: Workspace) -> tuple[str, str]:
    """The folder and the edition of the pack that holds the changes to this one, which may be itself."""
    if is_own(pack, workspace):
        return f"{FOLDER}/{pack.folder.name}", pack.edition
    return FOLDER + "/" + re.sub(r"[^\w-]", "_", f"{pack.standard}-{pack.edition}"), pack.edition + ENDING


def _text_of(workspace: Workspace, name: str) -> YamlText:
    path: Path = workspace.folder.inside(name)
    return YamlText(read_text(path, label=name) if path.is_file() else "", name)


def _reached(entry: Any, way: Way) -> Any:
    for step in way:
        entry = entry[step]
    return entry


def _plain(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _plain(item) for key, item in node.items()}
    return [*map(_plain, node)] if isinstance(node, list) else node


def _laid_out(node: Any) -> Any:
    """A case or a row of a table on each line."""
    if isinstance(node, dict):
        return {key: _laid_out(item) if key == "rows" else inline(item) for key, item in node.items()}
    return [*map(inline, node)] if isinstance(node, list) else node
