"""The pictures of the whole project, and of each element."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from checker.evaluator.elements import Batch, World
from checker.reports.charts import chart, ratio_bars
from checker.reports.diagrams import diagrams
from checker.reports.document import Frame, Picture
from checker.reports.drawings import drawing
from checker.reports.frame import frame
from checker.reports.plotting import Points, points_of
from checker.reports.results import Results
from checker.rulebook.model import Kind, Plot

_MOST_BARS = 30
_MOST_HUBS = 20


def is_hub(kind: Kind) -> bool:
    """A kind, such as a building, that others belong to. Its pictures and tables concern the whole project."""
    return bool(kind.groups) and not kind.inputs_at("force")


def stands_in(kind: Kind, stated: str, together: bool = False) -> str:
    """The chapter of a plot or a table, or nothing if it stands with each element."""
    return stated or (kind.chapter if together or is_hub(kind) or kind.chapter != "elements" else "")


def element_pictures(results: Results, batch: Batch, entries: Sequence[pd.DataFrame]) -> Iterator[list[Picture]]:
    """`entries` are each element's results, gravest first."""
    own = (plot for plot in batch.kind.plots.values() if not stands_in(batch.kind, plot.chapter, plot.together))
    plots = [(plot, points_of(plot, batch)) for plot in sorted(own, key=lambda plot: plot.form == "diagrams")]
    for at, rows in enumerate(entries):
        pictures = (_of_element(results, batch, at, rows, *each) for each in plots)
        yield [*filter(None, pictures)]


def _of_element(
    results: Results, batch: Batch, at: int, rows: pd.DataFrame, plot: Plot, found: Sequence[Points]
) -> Picture | None:
    governing = dict(zip(rows["check"], rows["row"], strict=True))
    chosen = (
        each.of((each.owners == at) & (not each.part.governing or each.rows == governing.get(each.part.governing, -1)))
        for each in found
    )
    own = [each for each in chosen if len(each.owners)]
    if plot.form != "diagrams":
        return _picture(results, batch.kind, plot, own)
    forces, loaded = batch.table.forces, rows[rows["strength"] & rows["ratio"].notna()]
    if forces is None or loaded.empty:
        return None
    combinations = forces.combinations[forces.starts[batch.span[at]] : forces.starts[batch.span[at] + 1]]
    worst = combinations[loaded.at[loaded["ratio"].idxmax(), "row"]]
    key = "diagrams_of_one" if len(set(combinations)) == 1 else "diagrams_of_many"
    name = forces.combination_names[worst]
    caption = results.words[key].format(title=plot.title[results.lang], name=name) if name else plot.title[results.lang]
    return diagrams(caption, batch, own, combinations, worst, results.lang)


def kind_pictures(results: Results, kind: Kind, chapter: str) -> Iterator[Picture]:
    """Those that stand in a chapter, and not with an element."""
    world, ids = results.findings.world, results.findings.world.design.tables[kind.name].ids
    for plot in kind.plots.values():
        if plot.form in ("frame", "diagrams") or stands_in(kind, plot.chapter, plot.together) != chapter:
            continue
        batch = world.whole(kind.name).part(np.arange(len(ids) if plot.together else min(len(ids), _MOST_HUBS)))
        found = points_of(plot, batch)
        for at in [None] if plot.together else range(batch.grid.elements):
            own = found if at is None else [each.of(each.owners == at) for each in found if at in each.owners]
            if picture := _picture(results, kind, plot, own):
                yield (
                    picture
                    if at is None or len(ids) == 1
                    else replace(picture, caption=f"{picture.caption} ({ids[at]})")
                )


def frames(results: Results) -> Iterator[Frame]:
    for plot, members in located_frames(results.findings.world):
        yield frame(results, plot.title[results.lang], members)


def located_frames(world: World) -> list[tuple[Plot, pd.DataFrame]]:
    located: dict[str, tuple[Plot, list[pd.DataFrame]]] = {}
    for kind, table in world.design.tables.items():
        for plot in world.rulebook.kind(kind).plots.values():
            if plot.form == "frame" and (found := points_of(plot, world.whole(kind).part(np.arange(len(table.ids))))):
                members = pd.DataFrame(found[0].numbers).assign(kind=kind, element=table.ids[found[0].owners])
                located.setdefault(plot.name, (plot, []))[1].append(members)
    return [(plot, pd.concat(kinds)) for plot, kinds in located.values()]


def _picture(results: Results, kind: Kind, plot: Plot, found: Sequence[Points]) -> Picture | None:
    # A line through one point, such as the drift of one storey, shows nothing that its table does not.
    if all(each.part.shape == "line" and len(each.numbers) == 1 for each in found):
        return None
    lang = results.lang
    return chart(plot, found, lang) if plot.form == "series" else drawing(plot.title[lang], kind, found, lang)


def ratios_by_group(results: Results) -> Iterator[Picture]:
    """Passing details come last, and advice says nothing of strength."""
    ranked = results.selection.ranked
    rated = ranked[
        ranked["ratio"].notna() & ~ranked["advisory"] & ranked["kind"].isin(results.selection.leaders["kind"])
    ]
    rated = rated.sort_values("ratio", ascending=False, kind="stable").sort_values("detail", kind="stable")
    highest = rated.drop_duplicates(["kind", "group"]).sort_values("ratio", ascending=False, kind="stable")
    shared, bars = set(highest["group"][highest["group"].duplicated()]) - {""}, []
    for each in highest.head(_MOST_BARS).itertuples():
        label = results.group(each).text + (f" ({results.kind_title(each.kind)})" if each.group in shared else "")
        bars.append((label, each.ratio, each.status, each.element))
    if bars:
        key = "ratios_by_group" if len(bars) == len(highest) else "ratios_by_some_groups"
        yield ratio_bars(results.words[key].format(count=len(bars), of=len(highest)), bars, results.lang)
