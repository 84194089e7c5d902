"""An audit from end to end: rules and project in, findings out."""

from collections.abc import Iterable, Mapping
from pathlib import Path

import pandas as pd

from checker.auditing.preparing import prepared, prepared_from
from checker.design.binding import bind
from checker.design.changes import changes
from checker.design.columns import DesignData
from checker.errors import refusal, suggest
from checker.evaluator.elements import BATCH_ROWS, World
from checker.evaluator.running import Checked, run_again, run_checks
from checker.evaluator.trials import Trials
from checker.messages import Message, Text
from checker.project.model import Project
from checker.results.claims import judge_claims
from checker.results.findings import Findings, NotAudited
from checker.results.gaps import with_gaps
from checker.results.program_ratios import set_beside
from checker.results.scope import apply_scope
from checker.results.short_stations import length_gaps
from checker.results.small_forces import doubt_units
from checker.results.unfactored import unfactored_gaps
from checker.results.waivers import waive
from checker.rulebook.book import Rulebook
from checker.rulebook.packs import Library


def open_rulebook(project: Project, editions: Mapping[str, str], folders: Iterable[Path]) -> Rulebook:
    places = {
        **project.places,
        **{standard: f"--edition {standard}={edition}" for standard, edition in editions.items()},
    }
    return Rulebook(Library([*project.rules, *folders]), {**project.codes, **editions}, places, remember=True)


def build_world(project: Project, rulebook: Rulebook, branches: bool = False) -> World:
    return prepared(World(rulebook, bind(project, rulebook), branches))[0]


def run_audit(project: Project, rulebook: Rulebook, batch_rows: int = BATCH_ROWS, branches: bool = False) -> Findings:
    world, preparation = prepared(World(rulebook, bind(project, rulebook), branches))
    return findings_of(project, run_checks(Trials(world, preparation, _topics(project, world)), batch_rows))


def check_design(project: Project, rulebook: Rulebook, design: DesignData, earlier: Checked | None) -> Checked:
    """With `earlier`, which is the audit of another variant of the design, only what differs is checked."""
    world, preparation = prepared_from(earlier, design) if earlier else prepared(World(rulebook, design))
    if earlier and (changed := changes(earlier.world.design, world.design, rulebook)) is not None:
        trials = Trials(earlier.world.variant(world.design, changed), preparation, earlier.asked)
        return run_again(earlier, trials, changed)
    return run_checks(Trials(world, preparation, _topics(project, world)))


def findings_of(project: Project, checked: Checked) -> Findings:
    world, entries = checked.world, checked.entries()
    small, cautions = ((), ()) if project.reading.small_forces else doubt_units(world, entries)

    def audit(design: DesignData) -> pd.DataFrame:
        return check_design(project, world.rulebook, design, checked).entries()

    short = length_gaps(checked.preparation.read, world.rulebook, entries, audit)
    gaps = [*world.design.gaps, *unfactored_gaps(world), *short, *small]
    scoped = apply_scope(world, with_gaps(entries, world.design, gaps), project.excluded)
    entries = scoped.entries
    not_audited = tuple(
        NotAudited(
            kind,
            topic,
            world.rulebook.kind(kind).topics[topic].title,
            len(ids),
            len(world.design.tables[kind].ids),
            ids,
        )
        for (kind, topic), ids in checked.skipped.items()
    )
    trials = Trials(world, checked.preparation, checked.asked)
    compared = set_beside(project, world.design, entries)
    notices = (*_pack_notices(world.rulebook), *compared, *world.design.notices, *waive(entries, project.waivers))
    claims = judge_claims(project, world, entries)
    notices = (*cautions, *notices, *scoped.notices)
    return Findings(project, trials, entries, not_audited, notices, claims, scoped.outside, tuple(cautions))


def _topics(project: Project, world: World) -> frozenset[str]:
    kinds = map(world.rulebook.kind, world.design.tables)
    known = {check.topic for kind in kinds for check in kind.checks.values()} - {""}
    for topic in project.topics:
        if topic not in known:
            place = project.places.get("topics", project.label)
            raise refusal(place, "project.unknown_topic", suggest(topic, known), topic=topic)
    return frozenset(project.topics)


def _pack_notices(rulebook: Rulebook) -> Iterable[Text]:
    for pack in rulebook.modified:
        yield Message("project.modified_rules", pack=f"{pack.name} ({pack.label}, SHA-256 {pack.sha256[:8]})")
    yield from rulebook.namesakes
    for pack in rulebook.library.packs.values():
        if not pack.shipped and pack not in rulebook.modified:
            yield Message("project.unused_pack", label=pack.label, name=pack.name)
