"""Finds the inputs that a kind cannot be checked without, by auditing an element that lacks them."""

from collections.abc import Iterator, Mapping

from checker.auditing.run import build_world
from checker.design.element_rows import element_inputs
from checker.design.forces import load_effects
from checker.errors import InputError
from checker.evaluator.checks import run_check
from checker.project.model import Project
from checker.rulebook.book import Rulebook
from checker.rulebook.model import Kind
from checker.ruletools.describe import included_kinds
from checker.tables import Rows


def needed_inputs(rulebook: Rulebook, name: str) -> list[str]:
    """Each is filled in from the kind's examples as it is asked for, since one answer may raise the next need.

    A grade is named in the place of the strengths that it gives.
    """
    kind, samples = rulebook.kind(name), _samples(rulebook, name)
    grades = {each.name: each.grade.name for each in element_inputs(kind) if each.grade}
    demands = [each for each in load_effects(kind) if kind.inputs[each.name].default]
    row: dict[str, object] = {"id": "1", **{each.name: f"-1 {each.unit}" for each in demands if each.minimum is None}}
    needed: list[str] = []
    while new := [
        each
        for each in dict.fromkeys(grades.get(each, each) for each in _lacking(rulebook, kind, row))
        if each not in needed
    ]:
        needed += new
        row |= {each: samples[each] for each in new if each in samples}
    # A check that waits for a linked element does not get as far as asking for these.
    for other in included_kinds(rulebook, name):
        needed += [each for each in needed_inputs(rulebook, other) if not kind.inputs[each].otherwise]
    return sorted((each for each in set(needed) if not kind.inputs[each].implied), key=list(kind.inputs).index)


def _lacking(rulebook: Rulebook, kind: Kind, row: Mapping[str, object]) -> Iterator[str]:
    try:
        batch = build_world(Project("", elements={kind.name: (Rows([row], [""], ""),)}), rulebook).whole(kind.name)
        outcomes = [run_check(batch, check) for check in kind.checks.values() if not check.advisory]
    except InputError:
        return
    for outcome in filter(None, outcomes):
        names = (each.subject for each in outcome.marks if each.sort == "missing")
        yield from (name for name in names if name in kind.inputs and kind.inputs[name].level == "element")


def _samples(rulebook: Rulebook, kind: str) -> dict[str, object]:
    """A value for each input, from the fullest example that has it. Links are left out."""
    inputs, samples = rulebook.kind(kind).inputs, dict[str, object]()
    files = (file for lineage in rulebook.lineages.values() for pack in lineage for file in pack.annexes)
    given = [
        each.get("given", {})
        for file in files
        for each in file.get("examples", ())
        if each.get("kind", file.get("kind")) == kind and "error" not in each["expect"]
    ]
    for row in sorted(given, key=len):
        samples |= {name: cell for name, cell in row.items() if name in inputs and inputs[name].input.type != "link"}
    return samples
