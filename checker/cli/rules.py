"""`sni-checker rules`: look at the rule packs, and test them."""

import argparse
from collections.abc import Iterator

from checker import messages
from checker.cli.options import where_written
from checker.cli.screen import aligned
from checker.cli.shell import quoted
from checker.cli.terminal import show
from checker.errors import refusal, suggest
from checker.files.writing import Written
from checker.messages import Message
from checker.project.starter import is_typed
from checker.rulebook.book import Rulebook
from checker.rulebook.fields import text
from checker.rulebook.model import Rule, Value
from checker.rulebook.packs import KINDS, Library
from checker.ruletools.choosing import choose_packs, rulebook_of
from checker.ruletools.describe import describe_input, describe_rule, included_kinds
from checker.ruletools.mutation import constants_of, unnoticed
from checker.ruletools.needs import needed_inputs
from checker.ruletools.searching import search
from checker.ruletools.starting import new_pack
from checker.ruletools.testing import Proof, prove


def list_rules(options: argparse.Namespace) -> int:
    lang = options.lang or "en"
    library, packs = choose_packs(options.packs, options.rules)
    rows = []
    if not options.packs:
        for pack in library.packs.values():
            title = text(pack.manifest, "title")
            parent = (
                Message("listings.extends", parent=pack.manifest["extends"])[lang] if "extends" in pack.manifest else ""
            )
            rows.append(
                [
                    pack.name,
                    title[lang] if title else "",
                    parent,
                    "" if pack.shipped else Message("listings.modified", hash=pack.sha256[:8])[lang],
                ]
            )
    for pack in packs if options.packs else ():
        rulebook = rulebook_of(library, pack)
        for kind in map(rulebook.kind, rulebook.kind_names):
            own = (check for check in kind.checks.values() if bool(check.standard) != (pack.standard == KINDS))
            rows += [[pack.name, kind.name, check.name, check.clause, check.basis, check.title[lang]] for check in own]
    show(aligned(rows))
    return 0


def show_rule(options: argparse.Namespace) -> int:
    rulebook, lang = _chosen_rules(options), options.lang or "en"
    if options.name in rulebook.kind_names:
        show(_inputs_of(rulebook, options.name, lang))
        return 0
    kinds = [rulebook.drafter.known(options.kind, "--kind")] if options.kind else rulebook.kind_names
    rules = [rule for rule in _rules(rulebook, kinds) if rule.name == options.name or not _is_internal(rule)]
    found = {rule.place: rule for rule in rules if options.name in _names(rule)}
    inputs = [
        [kind.name, *describe_input(kind.inputs[options.name], lang)]
        for kind in rulebook.survey(kinds)
        if options.name in kind.inputs
    ]
    if not (found or inputs):
        names = {name for rule in rules for name in _names(rule)} | set(kinds)
        raise refusal("rules show", "commands.no_rule", suggest(options.name, names - {""}), name=options.name)
    blocks = [*(describe_rule(rule, lang) for rule in found.values()), *([aligned(inputs)] if inputs else [])]
    show([line for lines in blocks for line in ("", *lines)][1:])
    return 0


def _inputs_of(rulebook: Rulebook, kind: str, lang: str) -> Iterator[str]:
    """The needed inputs come first. Those that it shares with a kind within it are left to that kind's list."""
    needed, data = needed_inputs(rulebook, kind), rulebook.kind(kind).inputs
    others = [rulebook.kind(name) for name in included_kinds(rulebook, kind)]
    shared = [describe_input(datum, lang) for other in others for datum in other.inputs.values()]
    rows = {name: describe_input(data[name], lang) for name in (*needed, *data)}
    own = [name for name, row in rows.items() if name in needed or (is_typed(name) and row not in shared)]
    yield Message("listings.needed")[lang]
    yield from aligned(["*" * (name in needed), *rows[name]] for name in own if data[name].level != "setting")
    if settings := [rows[name] for name in own if data[name].level == "setting"]:
        yield from ("", Message("listings.settings")[lang], *(f"   {line}" for line in aligned(settings)))
    for other in others:
        yield from ("", Message("listings.also_takes", kind=other.name)[lang])


def search_rules(options: argparse.Namespace) -> int:
    words = messages.words("listings", lang := options.lang or "en")
    found = search(_chosen_rules(options), options.words)
    rows = [[words[f"sort_{each.sort}"], each.kind, each.name, each.cited, each.title[lang]] for each in found]
    show([*aligned(rows), "", words["how_to_show"]] if rows else [words["none_found"]])
    return 0


def new(options: argparse.Namespace) -> int:
    standard, _, edition = options.extends.partition("=")
    library, lang = Library(options.rules), options.lang or "en"
    parent = library.pack(
        standard, edition or (library.current(standard) if library.editions(standard) else ""), "--extends"
    )
    edition, paths = new_pack(options.folder, parent, lang)
    use = Message("listings.new_pack", folder=quoted(options.folder), name=f"{parent.standard}={edition}")
    show([*where_written(Written(paths[:2], []), lang), use[lang]])
    return 0


def _chosen_rules(options: argparse.Namespace) -> Rulebook:
    library, packs = choose_packs(options.edition, options.rules)
    chosen = {pack.standard: pack.edition for pack in packs} if options.edition else {}
    return Rulebook(library, chosen or library.current_editions)


def _rules(rulebook: Rulebook, kinds: list[str]) -> Iterator[Rule]:
    for kind in rulebook.survey(kinds):
        yield from (*kind.checks.values(), *kind.combinations.values(), *kind.values.values())


def _is_internal(rule: Rule) -> bool:
    return isinstance(rule, Value) and rule.internal


def _names(rule: Rule) -> set[str]:
    """Its name, and each clause and equation number in it, with the clause's parents: F2.2 is within F2."""
    numbers = {number for each in rule.cited for number in (each.clause, each.equation)}
    parents = {number.rsplit(".", depth)[0] for number in numbers for depth in range(1, 5)}
    return {rule.name} | numbers | parents


def run_examples(options: argparse.Namespace) -> int:
    library, packs = choose_packs(options.packs, options.rules)
    lang, only, faulty, found = options.lang or "en", options.file.replace("\\", "/"), False, False
    for pack in packs:
        proof = prove(library, pack, only)
        if only and not (proof.passed or proof.failed or proof.superseded or proof.unreached):
            continue
        found = True
        for trial in proof.failed:
            show([Message("listings.failed", example=trial.example.name)[lang]])
            show(f"  {line}" for each in trial.faults for line in each[lang].split("\n"))
        for trial in proof.superseded:
            show([Message("listings.superseded", example=trial.example.name)[lang]])
        for branch in proof.unreached:
            show([Message("listings.unreached", branch=branch)[lang]])
        superseded = Message("listings.superseded_count", count=len(proof.superseded)) if proof.superseded else ""
        counts = {"passed": len(proof.passed), "failed": len(proof.failed), "unreached": len(proof.unreached)}
        show([Message("listings.tally", pack=pack.name, superseded=superseded, **counts)[lang]])
        if options.mutate:
            _mutate(proof, only, lang)
        faulty = faulty or bool(proof.failed)
    if only and not found:
        raise refusal("--file", "commands.no_such_rule_file", text=only)
    return int(faulty)


def _mutate(proof: Proof, only: str, lang: str) -> None:
    constants = constants_of(proof, only)
    for each in (missed := unnoticed(proof, constants)):
        show([Message("listings.unnoticed", place=each.place, rule=each.rule, written=each.written)[lang]])
    noticed, of = len(constants) - len(missed), len(constants)
    share = f"{1000 * noticed // of / 10 if of else 100:g}"
    show([Message("listings.mutation_tally", pack=proof.pack.name, noticed=noticed, of=of, share=share)[lang]])
