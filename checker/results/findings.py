"""All that an audit found: what the log, the summary and the reports are written from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from checker.evaluator.column import first_rows
from checker.evaluator.elements import Batch, World
from checker.evaluator.sheet import Sheet
from checker.evaluator.trace import Tracer
from checker.evaluator.trials import Trials
from checker.messages import Message, Text
from checker.project.model import Project
from checker.results.claims import Claim
from checker.results.questions import Question, questions_of
from checker.results.scope import Outside
from checker.version import __version__

# Gravest first.
STATUSES = ("fail", "missing_data", "not_covered", "warning", "waived", "pass", "not_applicable")
_SHEET_BATCH = 200


@dataclass(frozen=True)
class NotAudited:
    """A topic that was not audited for `elements` of the `of` elements of a kind, which have these `ids`."""

    kind: str
    topic: str
    title: Text
    elements: int
    of: int
    ids: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Findings:
    """`entries` has the columns of `ENTRY_COLUMNS`; its `rule` is a Check and its `notes` are Notes."""

    project: Project
    trials: Trials
    entries: pd.DataFrame
    not_audited: tuple[NotAudited, ...]
    notices: tuple[Text, ...]
    claims: tuple[Claim, ...] = ()
    parts_outside: tuple[Outside, ...] = ()
    # Those of the notices that cast doubt on the verdict, and belong beside it.
    cautions: tuple[Text, ...] = ()
    _tracers: dict[tuple[str, int], tuple[Batch, Tracer]] = field(default_factory=dict)

    @property
    def world(self) -> World:
        return self.trials.world

    @cached_property
    def questions(self) -> list[Question]:
        return questions_of(self.project, self.trials, self.entries)

    @cached_property
    def counts(self) -> dict[str, int]:
        found = self.entries["status"].value_counts()
        return {status: int(found.get(status, 0)) for status in STATUSES}

    @property
    def verdict(self) -> str:
        """complies, fails or incomplete. An audit in which nothing was judged is incomplete."""
        counts = self.counts
        if counts["fail"]:
            return "fails"
        judged = counts["pass"] + counts["waived"] - sum(each.waived for each in self.parts_outside)
        return "incomplete" if counts["missing_data"] or counts["not_covered"] or not judged else "complies"

    @cached_property
    def outside(self) -> tuple[Outside, ...]:
        """All that the verdict does not cover, what matters most first. Kinds that share a topic name it once."""
        topics: dict[str, list[NotAudited]] = {}
        for each in self.not_audited:
            topics.setdefault(each.topic, []).append(each)
        found = {each.name: each for each in self.parts_outside}
        for name, kinds in topics.items():
            tables, rulebook = self.world.design.tables, self.world.rulebook
            title, elements = kinds[0].title, sum(each.elements for each in kinds)
            of = sum(len(table.ids) for kind, table in tables.items() if name in rulebook.kind(kind).topics)
            said = Message("scope.topic_in_part", title=title, elements=elements, of=of)
            found.setdefault(
                name, Outside(name, "topic", title, said if elements < of else Message("scope.topic", title=title))
            )
        return tuple(found.values())

    def log(self, lang: str) -> pd.DataFrame:
        """The public table, with the index of `entries`."""
        entries, rule, notes = self.entries, self.each("rule"), self.each("notes")
        return pd.DataFrame(
            {
                "element": entries["element"],
                "kind": entries["kind"],
                "standard": rule(lambda check: check.standard),
                "edition": rule(lambda check: check.edition),
                "clause": notes(lambda each: each.clause),
                "check": entries["check"],
                "title": rule(lambda check: check.title[lang]),
                "status": entries["status"],
                "demand": entries["demand"],
                "limit": entries["limit"],
                "unit": rule(lambda check: check.unit),
                "ratio": entries["ratio"],
                "combination": entries["combination"],
                "station": entries["station"],
                "note": notes(lambda each: each.sentence(lang)),
                "section": self.sections,
            }
        )

    @cached_property
    def sections(self) -> np.ndarray:
        """For each row, the name of its element's section, if it has one."""
        return self.texts_of("section")

    def texts_of(self, name: str) -> np.ndarray:
        """For each row, what its element gives for a text input."""
        found, positions = np.full(len(self.entries), "", object), self.entries["position"].to_numpy()
        for kind, rows in self.entries.groupby("kind").indices.items():
            cells, datum = (
                self.world.design.tables[kind].columns.get(name),
                self.world.rulebook.kind(kind).inputs.get(name),
            )
            if cells is not None and datum and datum.input.type == "text":
                which, codes = pd.factorize(cells)
                found[rows] = np.array([*map(self.world.design.texts.text, codes), ""], object)[which[positions[rows]]]
        return found

    def each(self, column: str) -> Callable[[Callable[[Any], Any]], np.ndarray]:
        """Maps a function over `rule` or `notes`, calling it once for each object rather than for each row."""
        objects, which = self._distinct[column]
        return lambda function: np.fromiter(map(function, objects), object, len(objects))[which]

    @cached_property
    def _distinct(self) -> dict[str, tuple[np.ndarray, np.ndarray]]:
        found = {}
        for column in ("rule", "notes"):
            objects = self.entries[column].to_numpy()
            which = pd.factorize(np.fromiter(map(id, objects), np.int64, len(objects)))[0]
            found[column] = objects[first_rows(which)] if len(which) else objects, which
        return found

    @cached_property
    def assumptions(self) -> Mapping[Text, list[str]]:
        """Each assumption, and the elements whose results rest on it."""
        elements = self.entries["element"].to_numpy()
        sets: dict[tuple[Text, ...], int] = {}
        which = self.each("notes")(lambda each: sets.setdefault(each.assumptions, len(sets))).astype(np.intp)
        texts = sorted({text for assumed in sets for text in assumed}, key=lambda text: text.en)
        found = {text: list(pd.unique(elements[np.array([text in each for each in sets])[which]])) for text in texts}
        return {**self.world.design.assumptions, **found}

    @cached_property
    def provenance(self) -> dict[str, Any]:
        """What was run on what. It holds no time and no path, so the same inputs give the same bytes."""
        packs = [pack for lineage in self.world.rulebook.lineages.values() for pack in lineage]
        return {
            "version": __version__,
            "rules": [
                {
                    "standard": pack.standard,
                    "edition": pack.edition,
                    "modified": not pack.shipped,
                    "sha256": pack.sha256,
                }
                for pack in packs
            ],
            "inputs": [{"file": label, "sha256": digest} for label, digest in self.project.digests.items()],
        }

    def tracer(self, kind: str, position: int) -> tuple[Batch, int, Tracer]:
        """A small batch, and the element's place in it. Asking in the log's order lets neighbours share the work."""
        key = (kind, position // _SHEET_BATCH)
        if key not in self._tracers:
            first = key[1] * _SHEET_BATCH
            last = min(first + _SHEET_BATCH, len(self.world.design.tables[kind].ids))
            self._tracers.clear()
            self._tracers[key] = self.world.whole(kind).part(np.arange(first, last)), Tracer()
        batch, tracer = self._tracers[key]
        return batch, position % _SHEET_BATCH, tracer

    def sheet(self, index: int) -> Sheet:
        """The calculation behind one row of the log."""
        kind, position, row, check = (self.entries.at[index, name] for name in ("kind", "position", "row", "rule"))
        batch, element, tracer = self.tracer(kind, int(position))
        return tracer.sheet(batch, check, element, int(batch.grid.starts[element] + row))
