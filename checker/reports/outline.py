"""The chapters between the conclusion and the results by clause. The rule packs say what stands in each."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from checker.combinations.matching import REQUIRED
from checker.reports.chapters import ChapterWriter
from checker.reports.document import Block, Cell, Column, Heading, Paragraph, Picture, Pictures, Table
from checker.reports.loading import combinations
from checker.reports.pictures import frames, is_hub, kind_pictures, ratios_by_group, stands_in
from checker.reports.results import Results, count_cell, headings, left_out
from checker.reports.tabulating import Lines, lines_of, tables_of
from checker.reports.vocabulary import capitalised, in_sentence
from checker.rulebook.model import Kind

# A kind with more results than this has only the worst of each check in its chapter.
_MOST_RESULTS = 48
_MOST_GROUPS = 500
_RESULT = ("finding", "clause", "demand", "limit", "ratio", "status")


def building(results: Results, writer: ChapterWriter) -> Iterator[Block]:
    rulebook, lang = results.findings.world.rulebook, results.lang
    rows = []
    for standard in rulebook.packs:
        titles = (pack.manifest["title"] for pack in reversed(rulebook.lineages[standard]) if "title" in pack.manifest)
        title = next(titles, "")
        rows.append(
            [Cell(":".join(rulebook.citation(standard))), Cell(title if isinstance(title, str) else title[lang])]
        )
    if rows:
        yield from (Heading(results.words["standards"]), Table([Column(""), Column("", "wide")], rows))
    yield from chapter(results, writer, "building")
    for each in frames(results):
        yield from (Heading(results.words["frame"]), each)


def chapter(results: Results, writer: ChapterWriter, name: str) -> Iterator[Block]:
    """The tables and pictures that are declared for it, and then the results of the kinds that belong to it."""
    yield from _declared(results, writer, name)
    if name == "loads":
        yield from combinations(results)
    for kind in _kinds(results, name):
        if kind.chapter == name and (blocks := [*_results(results, kind), *writer.of_kind(kind.name)]):
            yield Heading(results.words["checks_of"].format(kind=in_sentence(kind.title[results.lang])))
            yield from blocks


def members(results: Results, writer: ChapterWriter) -> Iterator[Block]:
    words, leaders = results.words, results.selection.leaders
    if len(leaders):
        yield from (Heading(words["groups"]), _groups(results))
        yield from left_out(len(leaders) - _MOST_GROUPS, results.lang)
        yield from ratios_by_group(results)
        yield _which_sheets(results)
    yield from _declared(results, writer, "elements")
    for kind in _kinds(results, "elements"):
        if kind.chapter == "elements" and (chapters := list(writer.of_kind(kind.name))):
            yield Heading(kind.title[results.lang])
            yield from chapters


def _kinds(results: Results, chapter: str) -> list[Kind]:
    """The chapter's own kinds first, with those that others belong to ahead, and those that carry forces last."""
    world = results.findings.world
    kinds = [*map(world.rulebook.kind, world.design.tables)]
    if chapter == "elements":
        return sorted(
            kinds, key=lambda kind: (not _is_member(kind), -len(world.design.tables[kind.name].ids) * _is_member(kind))
        )
    return sorted(kinds, key=lambda kind: (kind.chapter != chapter, not is_hub(kind), kind.chapter == "elements"))


def _is_member(kind: Kind) -> bool:
    return any(plot.form == "diagrams" for plot in kind.plots.values())


def _declared(results: Results, writer: ChapterWriter, chapter: str) -> Iterator[Block]:
    world, kinds = results.findings.world, _kinds(results, chapter)
    alike: dict[tuple[object, ...], list[Lines]] = {}
    for kind in kinds:
        for table in kind.tables.values():
            if table.form != "headline" and not table.sheets and stands_in(kind, table.chapter) == chapter:
                lines = lines_of(results, table, world.whole(kind.name))
                alike.setdefault((table.name, table.form, *lines.headings), []).append(lines)
    charts: list[Picture] = []
    for kind in kinds:
        blocks: list[Block] = []
        workings = []
        for shared in (each for each in alike.values() if each[0].batch.kind.name == kind.name):
            if made := tables_of(results, shared):
                table, positions = shared[0].table, shared[0].found.get("position", np.zeros(0))
                blocks += [Heading(table.title[results.lang]), *made]
                if table.working and len(positions) and results.selection.rows:
                    workings.append(writer.working(table, shared[0].batch.part(np.array(positions)[:1])))
        # A picture follows a lone table of its kind, which it illustrates. Any other waits for all the tables.
        pictures, lone = (
            list(kind_pictures(results, kind, chapter)),
            sum(isinstance(each, Heading) for each in blocks) == 1,
        )
        blocks += [Pictures(pictures)] if pictures and lone else []
        charts += [] if lone else pictures
        yield from (*blocks, *filter(None, workings))
    if charts:
        yield from (Heading(results.words["charts"]), Pictures(charts))


def _results(results: Results, kind: Kind) -> Iterator[Block]:
    """Those that the kind's own tables do not show."""
    ranked = results.selection.ranked
    tabled = {each.check for table in kind.tables.values() for each in table.quantities}
    rows = ranked[
        (ranked["kind"] == kind.name) & (ranked["status"] != "not_applicable") & ~ranked["check"].isin(tabled)
    ]
    if rows.empty:
        return
    shown = (rows if len(rows) <= _MOST_RESULTS else rows.drop_duplicates("check")).sort_index()
    note = results.words["worst_only"] if len(shown) < len(rows) else ""
    if kind.name == REQUIRED:
        yield _required(results, rows.sort_index().head(_MOST_GROUPS))
        return
    alone = len(results.findings.world.design.tables[kind.name].ids) == 1
    yield replace(results.table(shown, _RESULT if alone else ("element", *_RESULT)), note=note)


def _required(results: Results, entries: pd.DataFrame) -> Table:
    """What every missing combination would say again is said once, below them."""
    rows, common = [], dict[str, None]()
    for entry in entries.itertuples():
        remarks = [*map(results.vocabulary.said, entry.notes.remarks)]
        if entry.status == "fail" and len(remarks) > 1:
            common[f"{results.status(entry).text}: {remarks.pop(0)}."] = None
        rows.append([results.element(entry), Cell(capitalised("; ".join(remarks))), results.status(entry)])
    return Table(headings(("required", "note", "status"), results.lang), rows, note=" ".join(common))


def _groups(results: Results) -> Table:
    leaders, lang = results.selection.leaders, results.lang
    counts = results.selection.governing.groupby(["kind", "design"]).size()
    order = {kind.name: at for at, kind in enumerate(_kinds(results, "elements"))}
    shown = leaders.head(_MOST_GROUPS).sort_values("kind", key=lambda kinds: kinds.map(order), kind="stable")
    rows = [
        [
            Cell(", ".join(dict.fromkeys(filter(None, [results.kind_title(each.kind), each.group, each.section])))),
            count_cell(int(counts[each.kind, each.design])),
            *(
                cell(each)
                for cell in (results.element, results.check, results.ratio, results.status, results.page_short)
            ),
        ]
        for each in shown.itertuples()
    ]
    return Table(headings(("group", "count", "governing", "check", "ratio", "status", "page_short"), lang), rows)


def _which_sheets(results: Results) -> Paragraph:
    selection, words = results.selection, results.words
    if len(selection.rows) == selection.of:
        return Paragraph(words["sheets_all"])
    lacking = sum(not results.anchor(cause.worst.Index) for cause in results.causes)
    said = [
        words["sheets_some" if selection.whole else "sheets_fewer"],
        *([words["sheets_failures"]] if lacking else []),
    ]
    return Paragraph(" ".join(said).format(count=len(selection.rows), of=selection.of, failures=lacking))
