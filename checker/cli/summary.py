"""The terminal's summary of an audit: the verdict, the findings, the questions, and what is outside."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import pandas as pd

from checker import messages
from checker.cli.options import where_written
from checker.cli.screen import Section, fitted, wrapped
from checker.evaluator.sheet import Amount
from checker.files.writing import Written
from checker.reports.numbers import ratio_text
from checker.reports.vocabulary import Vocabulary
from checker.results.causes import Cause, causes_of, unchecked
from checker.results.claims import Claim
from checker.results.findings import Findings
from checker.results.questions import Question, asked_together, put_together
from checker.results.strength import of_strength

_SCREEN = 45
_MOST_QUESTIONS = 6
_MOST_IDS = 3
_HIGHEST = 3
_Show = Callable[[Any], Sequence[str]]


def summary(findings: Findings, lang: str, written: Written, verbose: bool = False) -> Iterator[str]:
    """One screen, unless `verbose`."""
    words, entries, rulebook = messages.words("terminal", lang), findings.entries, findings.world.rulebook
    lines = _Lines(lang, verbose)

    def section(key: str, items: Sequence[Any], show: _Show, least: int = 1, most: int = 1000) -> Section:
        return Section(words[key], len(items), map(show, items), least, most)

    def with_status(status: str, least: int) -> Section:
        return section(status, causes_of(findings, entries[entries["status"] == status]), lines.cause, least=least)

    counts = ", ".join(f"{n} {words[f'count_{status}']}" for status, n in findings.counts.items() if n)
    elements = words["elements"].format(count=_elements(findings))
    codes = rulebook.codes
    head = [f"{words[findings.verdict]}. {elements} {counts}", f"{words['project']}: {findings.project.name}. {codes}"]
    head[1:1] = (line for text in findings.cautions for line in wrapped(text[lang], later=""))
    reasons = unchecked(findings, {name for each in findings.questions for name in each.settles})
    questions = [*enumerate(asked_together(findings.questions), 1)]
    claims = [claim for claim in findings.claims if claim.standing == "unsafe"]
    sections = [
        with_status("fail", 10),
        section("questions", questions, lines.question, least=3, most=_MOST_QUESTIONS),
        section("unchecked", [*reasons.items()], lines.shared, least=3),
        section("outside", _outside(findings, lang, verbose), wrapped, least=2),
        section("notices", _notices(findings, lang), wrapped, least=3),
        section("claims", claims, lines.claim, most=_HIGHEST),
        with_status("warning", 1),
        with_status("waived", 1),
        section("highest", causes_of(findings, _passing(findings))[:_HIGHEST], lines.cause, least=0),
        section("assumed", [*findings.assumptions.items()] if verbose else [], lines.shared),
    ]
    foot = ["", *where_written(written, lang), *([] if verbose else [words["the_rest"]])]
    room = None if verbose else _SCREEN - len(head) - len(foot)
    yield from (*head, *fitted(sections, room, lambda shown, of: words["part"].format(shown=shown, of=of)), *foot)


class _Lines:
    """Words the items of each section."""

    def __init__(self, lang: str, verbose: bool) -> None:
        self._lang = lang
        self._verbose = verbose
        self._words = messages.words("terminal", lang)

    def cause(self, cause: Cause) -> list[str]:
        row, lang = cause.worst, self._lang
        equation = row.notes.equation and f"({row.notes.equation})"
        cited = " ".join(filter(None, [row.rule.standard, row.notes.clause, equation]))
        who = self._listed(cause.elements, 1) + (f" ({cause.section})" if cause.section else "")
        said = [f"{who}: {row.rule.title[lang]}", cited]
        unrated = math.isnan(row.ratio)
        if row.status != "pass" and (row.status == "waived" or (row.rule.on_failure and (unrated or self._verbose))):
            said += [text[lang][:1].upper() + text[lang][1:] for text in row.notes.remarks[:1]]
        if self._verbose:
            sides = [Amount(each, row.rule.unit).spelt(4) for each in (row.demand, row.limit) if not math.isnan(each)]
            station = "" if math.isnan(row.station) else f"@ {row.station:g} m"
            said += [" / ".join(sides) if row.rule.unit else "", f"{row.combination} {station}".strip(), row.check]
        ratio = f"{ratio_text(row.ratio, row.status, lang):<6} "
        return wrapped(". ".join(filter(None, said)), ratio, " " * len(ratio))

    def question(self, numbered: tuple[int, Sequence[Question]]) -> list[str]:
        (number, questions), lang = numbered, self._lang
        ask, stakes, answer = put_together(questions)
        indent = " " * len(first := f"{number}. ")
        lines = wrapped(f"{ask[lang]} [{self._listed(questions[0].elements, 2)}]", first, indent)
        # The answer is not wrapped, so that it can be copied.
        return [*lines, *(wrapped(stakes[lang], indent, indent) if stakes[lang] else []), indent + answer[lang]]

    def shared(self, item: tuple[messages.Text, Sequence[str]]) -> list[str]:
        return wrapped(f"{self._listed(item[1], _MOST_IDS)}: {item[0][self._lang]}")

    def claim(self, claim: Claim) -> list[str]:
        part = self._words.get(claim.part, "")
        subject = ", ".join(filter(None, [claim.title[self._lang] or claim.subject, part]))
        return wrapped(f"{claim.figure.element}: {subject}: {claim.claimed.spelt()} / {claim.computed.spelt()}")

    def _listed(self, ids: Sequence[str], most: int) -> str:
        if self._verbose or len(ids) <= most + 1:
            return ", ".join(ids)
        return f"{', '.join(ids[:most])} {self._words['more'].format(count=len(ids) - most)}"


def _elements(findings: Findings) -> int:
    """As in a report, a load or a storey is not counted beside members, connections and foundations."""
    entries, kind = findings.entries, findings.world.rulebook.kind
    counts = entries.groupby("kind")["position"].nunique()
    return int(sum(count for name, count in counts.items() if kind(name).chapter == "elements") or counts.sum())


def _passing(findings: Findings) -> pd.DataFrame:
    """The highest ratios of strength. An audit that fails has other things to say."""
    if findings.verdict == "fails":
        return findings.entries[:0]
    entries, advisory = findings.entries, findings.each("rule")(lambda check: check.advisory).astype(bool)
    passing = entries[(entries["status"] == "pass") & entries["ratio"].notna() & of_strength(findings) & ~advisory]
    return passing.nlargest(_HIGHEST, "ratio")


def _outside(findings: Findings, lang: str, verbose: bool) -> list[str]:
    """What has no reason shares one line. A part that may not be left out stands among what could not be checked."""
    if verbose:
        return [each.text[lang] for each in findings.outside]
    brief = [each for each in findings.outside if each.sort in ("absent", "topic")]
    lines = [each.text[lang] for each in findings.outside if each.sort == "excluded"]
    return ["; ".join(each.title[lang] for each in brief), *lines] if brief else lines


def _notices(findings: Findings, lang: str) -> list[str]:
    unsourced = findings.each("notes")(lambda notes: notes.basis) == "recalled"
    recalled = int((unsourced & (findings.entries["status"] != "not_applicable")).sum())
    said = [messages.words("terminal", lang)["recalled"].format(count=recalled)] if recalled else []
    vocabulary = Vocabulary.of(findings.world, lang)
    return [*(vocabulary.notice(text) for text in findings.notices if text not in findings.cautions), *said]
