"""The checks at load time: every name is known, nothing depends on itself, and dimensions agree."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial

from checker.errors import refusal, suggest
from checker.formula.parse import Formula, parse_formula
from checker.messages import Message, Text
from checker.rulebook.fields import PLACEHOLDER
from checker.rulebook.guesses import answering
from checker.rulebook.model import (
    Case,
    Cases,
    Check,
    Datum,
    Group,
    Guess,
    Kind,
    Lookup,
    Measure,
    Plot,
    Read,
    ReportTable,
    Root,
    Surface,
    Value,
)
from checker.rulebook.scope import Chosen
from checker.rulebook.shapes import BOOLEAN, Inference, Shape
from checker.units import NUMBER


class Vetter:
    def __init__(self, kinds: Callable[[str], Kind]) -> None:
        self._kinds = kinds
        self._per_force: dict[tuple[str, Value | Datum], bool] = {}
        self._path: list[tuple[Kind, Value | Datum]] = []
        # For each kind and each of its entries, the inputs that it reads with `stated`.
        self._stated: defaultdict[str, dict[object, set[str]]] = defaultdict(dict)
        self._reached: dict[str, set[str]] = {}

    def vet(self, name: str) -> None:
        kind = self._kinds(name)
        self.vet_entries(kind, kind)
        stated = set().union(*self._stated[name].values())
        for value in kind.values.values():
            if value.name in kind.groups or (value.name in kind.inputs and value.name not in stated):
                raise refusal(value.place, "rules.hides_an_input", name=value.name, kind=name)

    def vet_entries(self, kind: Kind, some: Kind) -> None:
        """`some` holds those of the kind's entries that are to be vetted."""
        name = kind.name
        self._path.clear()
        rules: list[Value | Datum] = [*some.inputs.values(), *some.values.values()]
        for rule in rules:
            self._visit(kind, rule, rule.place)
        for datum in some.inputs.values():
            for where in (name for key, name in datum.forces_at.items() if key != "into"):
                if where not in kind.inputs:
                    raise refusal(
                        datum.place, "rules.no_such_input", suggest(where, kind.inputs), name=where, kind=name
                    )
            for force, taken in datum.takes.items():
                if force not in (forces := [each.name for each in kind.inputs_at("force")]):
                    raise refusal(
                        datum.place, "combinations.not_a_force", suggest(force, forces), name=force, kind=name
                    )
                lender, wanted = self._reach(name, datum.input.kind or name), Shape.of(kind.inputs[force].measure)
                self.inference(lender, datum).formula(parse_formula(taken, datum.place), wanted)
            if datum.part_of and datum.part_of not in (forces := [each.name for each in kind.inputs_at("force")]):
                remedy = suggest(datum.part_of, forces)
                raise refusal(datum.place, "combinations.not_a_force", remedy, name=datum.part_of, kind=name)
        cases = (case for value in some.values.values() for case in value.cited if isinstance(case, Case))
        holders: list[Datum | Case] = [*some.inputs.values(), *cases]
        for holder in holders:
            if holder.guess and not holder.guess.settled:
                answering(kind, holder.guess, partial(self._reach, name))
        for check in some.checks.values():
            self._check(kind, check)
        for combination in some.combinations.values():
            for factor in filter(None, (*combination.alternatives, combination.orthogonal, combination.together)):
                self.inference(kind, combination).formula(factor, Shape())
            for condition in filter(None, (combination.when, combination.relieving)):
                self._per_element(kind, condition, combination)
        for plot in some.plots.values():
            _plot(plot, partial(self.inference, kind, plot))
            for part in plot.parts:
                _has_check(kind, part.governing, part.formulas[0].place)
        for table in some.tables.values():
            _report_table(table, kind, partial(self.inference, kind, table))
        for topic in some.topics.values():
            self._per_element(kind, topic.when, topic)
        for requirement in some.requires.values():
            self._per_element(kind, requirement.that, requirement)
            if requirement.input not in kind.inputs and requirement.input not in kind.values:
                raise refusal(
                    requirement.that.place,
                    "rules.no_such_input",
                    suggest(requirement.input, kind.inputs),
                    name=requirement.input,
                    kind=name,
                )

    def shown(self, kind: Kind, entry: object) -> str:
        """All that the soundness of anything else can take from a vetted entry, other than its name.

        Whatever `Inference` or this class reads of an entry that is only named must be here.
        """
        facts: object = ()
        if isinstance(entry, Value):
            facts = entry.measure, entry.parameters, entry.columns, self._per_force[kind.name, entry]
        elif isinstance(entry, Datum):
            facts = entry.measure, entry.input.kind, entry.level, self._per_force[kind.name, entry]
        elif isinstance(entry, Group):
            facts = entry
        return repr((facts, sorted(self._stated[kind.name].get(entry, ()))))

    def inference(self, kind: Kind, entry: object = None) -> Inference:
        stated = self._stated[kind.name].setdefault(entry, set())
        return Inference(kind, partial(self._reach, kind.name), self._visit, stated)

    def vet_chosen(self, chosen: Chosen, name: str) -> None:
        """What an entry of the scope asks of one kind."""
        kind = self._kinds(name)
        self._path.clear()
        if chosen.when:
            self._per_element(kind, chosen.when)
        for link in chosen.link:
            links = {key: datum.input.kind for key, datum in kind.inputs.items() if datum.input.type == "link"}
            if link not in links:
                raise refusal(chosen.place, "scope.not_a_link", suggest(link, links), name=link, kind=kind.name)
            kind = self._reach(kind.name, links[link])

    def consulted(self, names: Iterable[str]) -> set[str]:
        """The kinds on which what has been vetted in these kinds rests, themselves included."""
        found, waiting = set(), list(names)
        while waiting:
            if (each := waiting.pop()) not in found:
                found.add(each)
                waiting += self._reached.get(each, ())
        return found

    def _reach(self, origin: str, name: str) -> Kind:
        self._reached.setdefault(origin, set()).add(name)
        return self._kinds(name)

    def _visit(self, kind: Kind, rule: Value | Datum, place: object) -> bool:
        """Vet a rule once, and say whether it has a value for each force row."""
        if (known := self._per_force.get((kind.name, rule))) is not None:
            return known
        if (kind, rule) in self._path:
            circle = [each for _, each in self._path[self._path.index((kind, rule)) :]] + [rule]
            names = " > ".join(each.name if isinstance(each, Value) else each.input.name for each in circle)
            raise refusal(place, "rules.values_in_a_circle", names=names)
        self._path.append((kind, rule))
        inference = self.inference(kind, rule)
        if isinstance(rule, Value):
            _value(inference, rule)
        elif fallback := rule.default or rule.otherwise:
            inference.formula(fallback, Shape.of(rule.measure))
            _guess(inference, rule.guess, Shape.of(rule.measure))
        self._path.pop()
        varies = inference.per_force or (isinstance(rule, Datum) and rule.level == "force")
        return self._per_force.setdefault((kind.name, rule), varies)

    def _per_element(self, kind: Kind, condition: Formula, entry: object = None) -> None:
        inference = self.inference(kind, entry)
        inference.formula(condition, BOOLEAN)
        if inference.per_force:
            raise refusal(condition.place, "rules.condition_varies")

    def _check(self, kind: Kind, check: Check) -> None:
        inference, amount = self.inference(kind, check), Shape.of(Measure(unit=check.unit))
        for formula, wanted in (
            (check.applies, BOOLEAN),
            (check.require, BOOLEAN),
            (check.demand, amount),
            (check.limit, amount),
            (check.governed_by, None),
        ):
            if formula:
                inference.formula(formula, wanted)
        if check.only_for:
            self._per_element(kind, check.only_for, check)
        if check.on_failure:
            for name in PLACEHOLDER.findall(check.on_failure.id + check.on_failure.en):
                inference.formula(parse_formula(name, check.place))
        if check.topic and check.topic not in kind.topics:
            raise refusal(
                check.place, "rules.no_such_topic", suggest(check.topic, kind.topics), name=check.topic, kind=kind.name
            )


def _value(inference: Inference, value: Value) -> None:
    wanted = Shape.of(value.measure)
    inference.names = {name: Shape.of(measure) for name, measure in value.parameters.items()}
    match value.body:
        case Cases(cases):
            for case in cases:
                if case.when:
                    inference.formula(case.when, BOOLEAN)
                if case.formula:
                    inference.formula(case.formula, wanted)
                    _guess(inference, case.guess, wanted)
        case Lookup() as table:
            _table(inference, table)
        case Root(unknown, zero, low, high):
            inference.formula(low, wanted)
            inference.formula(high, wanted)
            inference.names[unknown] = wanted
            inference.formula(zero, Shape(dimension=None))
        case Surface() as surface:
            _surface(inference, surface, wanted)
        case Read(_, sources):
            for name in sources.values():
                stated = name in inference.kind.inputs
                inference.formula(parse_formula(f"stated({name})" if stated else name, value.place))
            if inference.per_force:
                raise refusal(value.place, "rules.notation_varies")


def _guess(inference: Inference, guess: Guess | None, wanted: Shape) -> None:
    if guess is None:
        return
    for each in guess.alternatives:
        inference.formula(each, wanted)
    if guess.convention:
        inference.formula(guess.convention, BOOLEAN)


def _surface(inference: Inference, surface: Surface, wanted: Shape) -> None:
    parameters, inference.names = inference.names, {surface.along.name: Shape(), surface.around.name: Shape()}
    x, y, z = surface.point
    inference.formula(x, wanted)
    inference.formula(y, wanted)
    height = inference.formula(z, Shape(dimension=None))
    if surface.only_for:
        inference.formula(surface.only_for, Shape("boolean"))
    if inference.per_force:
        raise refusal(x.place, "rules.surface_varies")
    inference.names = parameters
    inference.formula(surface.height, height)
    inference.formula(surface.direction[1], inference.formula(surface.direction[0], Shape(dimension=None)))


def _table(inference: Inference, table: Lookup) -> None:
    if table.along:
        inference.formula(table.along, Shape.of(Measure(unit=table.at_unit)))
    for position, key in enumerate(table.keys):
        shape = inference.formula(key)
        if shape.dimension not in (NUMBER, None):
            raise refusal(key.place, "rules.key_has_a_unit", formula=key.text, shape=shape)
        for row in table.rows:
            for match in row.keys[position] or ():
                written = "text" if isinstance(match, str) else "boolean" if isinstance(match, bool) else "number"
                if written != shape.type or (shape.choices and match not in shape.choices):
                    remedy: Text = Message("rules.quote_digits", shape=shape)
                    remedy = suggest(match, shape.choices) if shape.choices and isinstance(match, str) else remedy
                    raise refusal(row.place, "rules.key_never_matches", remedy, formula=key.text, match=match)


def _plot(plot: Plot, new_inference: Callable[[], Inference]) -> None:
    if plot.when:
        _steady(plot, new_inference(), plot.when, BOOLEAN)
    for part in plot.parts:
        inference = new_inference()
        inference.place = part.formulas[0].place
        if part.loop:
            inference.enter(part.loop)
        if part.sweep:
            low = _steady(plot, inference, part.sweep.low, Shape(dimension=None))
            inference.names[part.sweep.name] = _steady(plot, inference, part.sweep.high, low)
        wanted = (
            [Shape.of(Measure(unit=axis.unit)) for axis in plot.axes]
            if plot.form == "series"
            else [Shape.of(Measure(unit="mm"))]
        )
        if plot.form == "diagrams":
            wanted.append(Shape(dimension=None))
        formulas = [(each, wanted[index % len(wanted)]) for index, each in enumerate(part.formulas)]
        for each, shape in [*formulas, (part.when, BOOLEAN), (part.label, None)]:
            if each and (plot.form == "diagrams" or (part.shape == "points" and not part.sweep)):
                inference.formula(each, shape)
            elif each:
                _steady(plot, inference, each, shape)


def _report_table(table: ReportTable, kind: Kind, new_inference: Callable[[], Inference]) -> None:
    """Only a table on a sheet has a force row to be worked out at."""
    for check in table.sheets:
        _has_check(kind, check, table.place)
    for name in table.working:
        if name not in kind.values:
            raise refusal(table.place, "report.no_such_value", suggest(name, kind.values), name=name, kind=kind.name)
    if table.when:
        _steady(table, new_inference(), table.when, BOOLEAN)
    inference = new_inference()
    inference.place = table.place
    if table.loop:
        inference.enter(table.loop)
    wanted: list[tuple[Formula | None, Shape | None]] = [(table.sort, Shape(dimension=None))]
    for each in table.quantities:
        _has_check(kind, each.check, each.place)
        if each.formulas and not (each.title or each.symbol or each.formulas[0].text in {*kind.inputs, *kind.values}):
            inference.formula(each.formulas[0])
            raise refusal(each.place, "report.needs_title", formula=each.formulas[0].text)
        shape = Shape(dimension=None) if each.total else None
        shape = shape if each.unit is None else Shape.of(Measure(unit=each.unit))
        wanted += [(each.when, BOOLEAN), *((formula, shape) for formula in each.formulas)]
    for formula, shape in wanted:
        if formula:
            inference.formula(formula, shape)
            if inference.per_force and not table.sheets:
                raise refusal(formula.place, "report.table_varies", formula=formula.text, table=table.name)


def _has_check(kind: Kind, check: str, place: object) -> None:
    if check and check not in kind.checks:
        raise refusal(place, "report.no_such_check", suggest(check, kind.checks), name=check, kind=kind.name)


def _steady(plot: Plot | ReportTable, inference: Inference, each: Formula, wanted: Shape | None) -> Shape:
    shape = inference.formula(each, wanted)
    if inference.per_force:
        raise refusal(each.place, "rules.plot_varies", formula=each.text, plot=plot.name)
    return shape
