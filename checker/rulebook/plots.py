"""Turns the `plots` of rule files into the model's."""

import ast
from collections.abc import Collection

from checker.errors import InputError, refusal
from checker.files.yamlfile import Entries
from checker.formula.parse import parse_formula
from checker.messages import Text
from checker.rulebook.entries import formula, needs, one_of
from checker.rulebook.fields import text, unit
from checker.rulebook.model import Axis, Plot, PlotPart, Sweep
from checker.rulebook.written import Draft


def build_plot(name: str, draft: Draft, removed: Collection[str]) -> Plot:
    """A point that marks where a check governed goes with that check, if an edition has `removed` it."""
    entry = draft.entry
    form = one_of(entry, draft.place, ("series", "diagrams", "drawing", "frame"))
    needs(draft, ["title", *(["x", "y"] if form == "series" else [])])
    if form == "frame":
        ends = tuple(parse_formula(each, entry.place(form)) for end in entry[form] for each in end)
        parts: tuple[PlotPart, ...] = (PlotPart("member", ends),)
    else:
        parts = tuple(_part(each) for each in entry[form] if each.get("governing") not in removed)
    return Plot(
        name=name,
        title=text(entry, "title") or Text(),
        form=form,
        when=formula(entry, "when"),
        axes=tuple(Axis(text(entry[key], "title") or Text(), unit(entry[key], "unit")) for key in "xy" if key in entry),
        together=entry.get("together", form == "frame"),
        parts=parts,
        chapter=entry.get("chapter", ""),
    )


def _part(entry: Entries) -> PlotPart:
    shape = one_of(entry, entry.start, ("line", "points", "polygon", "rectangle", "circle", "dimension"))
    written = [each for corner in entry[shape] for each in corner] if shape == "polygon" else entry[shape]
    sweep = None
    if "sweep" in entry:
        if "each" in entry:
            raise refusal(entry.start, "rules.sweep_and_each")
        ((name, ends),) = entry["sweep"].items()
        sweep = Sweep(name, *(parse_formula(end, entry.place("sweep")) for end in ends))
    return PlotPart(
        shape,
        tuple(parse_formula(each, entry.place(shape)) for each in written),
        title=text(entry, "title") or Text(),
        when=formula(entry, "when"),
        style=entry.get("style", ""),
        sweep=sweep,
        loop=build_loop(entry) if "each" in entry else None,
        label=formula(entry, "label"),
        sort=entry.get("sort", ""),
        governing=entry.get("governing", ""),
    )


def build_loop(entry: Entries) -> ast.comprehension:
    place = entry.place("each")
    try:
        match parse_formula(f"sum(0 for {entry['each']})", place).tree:
            case ast.Call(_, [ast.GeneratorExp(_, [loop])]):
                return loop
    except InputError:
        pass
    raise refusal(place, "rules.not_a_loop", written=entry["each"])
