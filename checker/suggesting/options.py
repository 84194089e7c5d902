"""Fills a step's templates, to give the options of one group."""

from itertools import product

import numpy as np

from checker.evaluator.column import constant
from checker.evaluator.elements import Batch
from checker.formula.parse import parse_formula
from checker.results.weights import numbers
from checker.rulebook.fields import PLACEHOLDER
from checker.rulebook.model import Measure
from checker.rulebook.sizing import Step
from checker.sections.families import family_of, of_shape
from checker.suggesting.groups import Choice


@np.errstate(all="ignore")
def options_of(step: Step, member: Batch, stock: tuple[str, ...]) -> list[Choice]:
    """Formulas in the templates are worked out on one `member`, as it was read."""
    if step.when and numbers(member, step.when)[0] != 1:
        return []
    if step.catalogue:
        (name,) = step.inputs
        now, shape = (member.texts.text(numbers(member, each)[0]) for each in (parse_formula(name, ""), step.catalogue))
        return [{name: each} for each in (of_shape(list(stock), shape) if stock else family_of(now, shape))]
    options: list[Choice] = []
    for values in product(*step.each.values()):
        names = dict(zip(step.each, values, strict=True))
        filled = {name: _filled(template, step, member, names) for name, template in step.inputs.items()}
        if not any("nan" in text for text in filled.values()):
            options.append(filled)
    return options


def _filled(template: str, step: Step, member: Batch, names: dict[str, float]) -> str:
    def number(source: str) -> float:
        if source in names:
            return names[source]
        formula = parse_formula(source, step.place)
        member.rulebook.shape(member.kind, formula.tree, dict.fromkeys(names, Measure()), step.place)
        column = (
            member.evaluator("sizing").within({name: constant(each) for name, each in names.items()}).column(formula)
        )
        return float(np.where(column.blocked, np.nan, column.values).flat[0])

    return PLACEHOLDER.sub(lambda match: f"{number(match[1]):g}", template)
