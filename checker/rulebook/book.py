"""The rules of the chosen editions, kind by kind."""

import ast
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import TypeVar

from checker.files.yamlfile import Place
from checker.formula.parse import Formula
from checker.messages import Text
from checker.rulebook import cache
from checker.rulebook.drafts import Drafter
from checker.rulebook.entries import build_datum
from checker.rulebook.fields import text
from checker.rulebook.kinds import build_kind, cite
from checker.rulebook.model import Datum, Kind, Measure
from checker.rulebook.packs import KINDS, Library, Pack
from checker.rulebook.proofs import Prover
from checker.rulebook.recipes import Recipe, recipes_of
from checker.rulebook.scope import BuildingPart, Chosen, build_scope
from checker.rulebook.shapes import Shape
from checker.rulebook.sizing import Sizing, build_sizings
from checker.rulebook.tables import build_terms
from checker.rulebook.vetting import Vetter

_Made = TypeVar("_Made")
# A program that audits many designs loads each kind once.
_RECENT = cache.Recent(240)


class Rulebook:
    """Kinds are built and vetted when first used, so that a small project does not pay for every kind.

    With `remember`, they are kept for later runs and other rulebooks, by the content that they are made from.
    """

    def __init__(
        self,
        library: Library,
        codes: Mapping[str, str],
        places: Mapping[str, object] | None = None,
        remember: bool = True,
    ) -> None:
        self.library = library
        self.packs = {name: library.pack(name, codes[name], (places or {}).get(name, "")) for name in sorted(codes)}
        self.lineages = {
            pack.standard: library.lineage(pack) for pack in [library.pack(KINDS, ""), *self.packs.values()]
        }
        self._remember = remember
        self._kinds: dict[str, Kind] = {}
        self._uncited_kinds: dict[str, Kind] = {}
        self._prover = Prover(self._uncited, self._key)
        # For formulas that stand outside the kinds' own rules.
        self._vetter = Vetter(self._built)
        # A fault in the user's own rules is reported even when the project has no element of that kind.
        for name, recipe in self._recipes.items():
            if recipe.modified:
                self._prover.vet(name)

    @cached_property
    def drafter(self) -> Drafter:
        roots = (lineage[0] for standard, lineage in self.lineages.items() if standard != KINDS)
        copies = [(pack, other) for pack in roots if not pack.shipped and (other := self.library.shipped_like(pack))]
        return Drafter(list(self.lineages.values()), copies)

    @property
    def modified(self) -> list[Pack]:
        """The packs in use that are the user's own."""
        return [pack for lineage in self.lineages.values() for pack in lineage if not pack.shipped]

    @cached_property
    def namesakes(self) -> list[Text]:
        """What the user should know of names that their packs share with the shipped rules."""
        return self._kept("namesakes", lambda: list(self.drafter.apart.notices())) if self.modified else []

    @cached_property
    def kind_names(self) -> list[str]:
        """The kinds that a project may hold."""
        return list(self._recipes)

    @cached_property
    def settings(self) -> dict[str, Datum]:
        return self._kept(
            "settings",
            lambda: {name: build_datum(name, draft, "setting") for name, draft in self.drafter.settings.items()},
        )

    @cached_property
    def scope(self) -> dict[str, BuildingPart]:
        return self._kept("scope", lambda: build_scope(self.drafter))

    @cached_property
    def sizings(self) -> dict[str, Sizing]:
        return self._kept("sizings", lambda: build_sizings(self.drafter))

    @cached_property
    def kind_titles(self) -> dict[str, Text]:
        def titles() -> dict[str, Text]:
            return {name: text(file["define"], "title") or Text() for name, file in self.drafter.definitions.items()}

        return self._kept("titles", titles)

    @cached_property
    def terms(self) -> dict[str, Text]:
        return self._kept("terms", lambda: build_terms(self.drafter))

    @cached_property
    def _with_parts(self) -> dict[str, Recipe]:
        return self._kept("recipes", lambda: recipes_of(self.drafter))

    @cached_property
    def _recipes(self) -> dict[str, Recipe]:
        return {name: recipe for name, recipe in self._with_parts.items() if not recipe.part}

    def kind(self, name: str) -> Kind:
        self._prover.vet(name)
        return self._built(name)

    def survey(self, names: Sequence[str] = ()) -> list[Kind]:
        """These kinds, or every one, to be read and not evaluated. Vetting them all would take seconds."""
        return [self._built(name) for name in names or self.kind_names]

    def written_for(self, place: Place, otherwise: str) -> str:
        """The kind of the file that a rule stands in, which may be a part of the kind that it was found in."""
        return self._kinds_of_files.get(place.file, otherwise)

    @cached_property
    def _kinds_of_files(self) -> dict[str, str]:
        return {file.start.file: file["kind"] for _, file in self.drafter.files() if "kind" in file}

    def _kept(self, name: str, make: Callable[[], _Made]) -> _Made:
        """Something that is made from all the packs, and is kept until any of them changes."""
        if not self._remember:
            return make()
        packs = [pack for lineage in self.lineages.values() for pack in lineage]
        sources = [(pack.label, pack.shipped, pack.manifest, pack.sha256) for pack in packs]
        return cache.kept(cache.key_of(cache.BUILDING, name, sources), make)

    def vet(self, standard: str) -> None:
        """Find every fault now, in the kinds that have one standard's rules or link to such a kind.

        A part is vetted within the kinds that include it.
        """
        self._kept(f"sound {standard}", lambda: self._vet_all(standard))

    def _vet_all(self, standard: str) -> bool:
        ruled = {name for name, recipe in self._recipes.items() if standard in recipe.standards}
        for name, recipe in self._recipes.items():
            if name in ruled or recipe.links & ruled:
                self._prover.vet(name)
        self._prover.vet_scope(self.scope, self._remember)
        return True

    def vet_chosen(self, chosen: Chosen, name: str) -> None:
        """What an entry of the scope asks of one kind."""
        self._vetter.vet_chosen(chosen, name)

    def shape(
        self,
        kind: Kind,
        node: ast.expr,
        parameters: Mapping[str, Measure],
        place: object = "",
        loops: Sequence[ast.comprehension] = (),
        vetted: bool = False,
    ) -> Shape:
        """What a formula yields for a kind, within any `loops`. Raises if it is not a sound formula.

        The values behind it are sound. They are visited only to find whether a dot reaches another element's force
        rows, which a part of the kind's own rules, being `vetted`, does not.
        """
        inference = self._vetter.inference(kind)
        if vetted or not any(isinstance(each, ast.Attribute) for each in ast.walk(node)):
            inference.visit = lambda *_: False
        inference.names = {name: Shape.of(measure) for name, measure in parameters.items()}
        for loop in loops:
            inference.enter(loop)
        return inference.formula(Formula("", place, node))

    @property
    def codes(self) -> str:
        """All the standards in use, as they are cited."""
        return ", ".join(":".join(self.citation(standard)) for standard in self.packs)

    def citation(self, standard: str) -> tuple[str, str]:
        """The standard and edition as the log prints them. A user's pack is marked, with its hash."""
        if standard == KINDS:
            return "", ""
        lineage = self.lineages[standard]
        name = next((pack.manifest["name"] for pack in reversed(lineage) if "name" in pack.manifest), standard)
        own = [pack.sha256[:8] for pack in (*self.lineages[KINDS], *lineage) if not pack.shipped]
        edition = lineage[-1].edition
        return str(name), f"{edition} (modified {'+'.join(own)})" if own else edition

    def _key(self, name: str) -> str:
        """Empty for what is not kept."""
        return self._with_parts[name].key if self._remember and name in self._with_parts else ""

    def _built(self, name: str) -> Kind:
        def load() -> Kind:
            return cite(cache.kept(key, lambda: self._uncited(name)), self._citations)

        if name not in self._kinds:
            key = self._key(name)
            self._kinds[name] = _RECENT.get((key, *self._citations.items()), load) if key else load()
        return self._kinds[name]

    def _uncited(self, name: str) -> Kind:
        """A kind that is only vetted is not kept for later runs: writing it takes longer than building it."""

        def build() -> Kind:
            return build_kind(self.drafter, name, self.settings)

        if name not in self._uncited_kinds:
            key = self._key(name)
            self._uncited_kinds[name] = _RECENT.get(key, build) if key else build()
        return self._uncited_kinds[name]

    @cached_property
    def _citations(self) -> dict[str, tuple[str, str]]:
        return {standard: self.citation(standard) for standard in self.lineages}
