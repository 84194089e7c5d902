"""The commands and their flags. Nothing slow is imported here, so that --help answers at once.

Each command's `run` names its function, as module:name within this package.
"""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

from checker.cli.shell import as_typed
from checker.cli.terminal import complain, show
from checker.cli.usage import usage_in_the_language_of
from checker.messages.visible import visible
from checker.reports.formats import COMPARISON_FORMATS, DEFAULT_FORMATS, FORMATS
from checker.version import __version__

_PACK_HELP = "a standard (sni-1729), an edition (sni-1729=2020) or a pack's folder"


class _Parser(argparse.ArgumentParser):
    """argparse would echo a wrong argument as it is, and exit with 0 where its help could not be written."""

    def error(self, message: str) -> NoReturn:
        super().error(visible(message))

    def _print_message(self, message: str, file: object = None) -> None:
        (complain if file is sys.stderr else show)(message.splitlines())


def parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = _Parser(prog="sni-checker", description="Audit a structural design against the SNI codes.")
    parser.add_argument("--version", action="version", version=f"sni-checker {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for register in (_serve, _audit, _explain, _compare, _suggest, _init, _rules):
        register(commands)
    words = as_typed(sys.argv[1:] if arguments is None else arguments)
    with usage_in_the_language_of(words):
        return parser.parse_args(words)


def _serve(commands: Any) -> None:
    parser = commands.add_parser("serve", help="open a page in the browser, on this computer only")
    about = "a project file or a folder, which may be empty; by default, the page asks"
    parser.add_argument("project", nargs="?", type=Path, metavar="PROJECT", help=about)
    parser.add_argument("--port", type=int, default=0, metavar="N", help="by default, any free port")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument("--lang", choices=("id", "en"), help="the language that the page starts in (default: id)")
    parser.set_defaults(run="serve:run")


def _audit(commands: Any) -> None:
    parser = commands.add_parser(
        "audit",
        help="check a design, and write the log and the reports",
        epilog="Exit status: 0 complies; 1 a check fails; 2 bad input or usage; "
        "3 nothing fails, but the audit is incomplete; 70 an internal error.",
    )
    _add_project(parser)
    parser.add_argument(
        "--out",
        type=Path,
        metavar="DIR",
        help="where to write; by default, out/ beside the project file, or here for an export",
    )
    parser.add_argument(
        "--format", default=",".join(DEFAULT_FORMATS), help=f"any of {','.join(FORMATS)} (default: %(default)s)"
    )
    parser.add_argument(
        "--detail", metavar="usual|full", default="usual", help="full puts every intermediate value on the sheets"
    )
    parser.add_argument("--sheets", metavar="N|all", help="how many calculation sheets a report may hold")
    parser.add_argument("--verbose", action="store_true", help="print every finding, question and assumption")
    parser.add_argument("--exit-zero", action="store_true", help="exit with 0 though the design fails or is incomplete")
    parser.set_defaults(run="audit:run")


def _explain(commands: Any) -> None:
    parser = commands.add_parser("explain", help="show the calculation for one element")
    _add_project(parser)
    parser.add_argument("element", metavar="ELEMENT", help="the element's id")
    parser.add_argument("--check", metavar="ID", help="only this check, as in compression")
    parser.add_argument("--kind", help="the element's kind, where two kinds share an id")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.set_defaults(run="explain:run")


def _compare(commands: Any) -> None:
    parser = commands.add_parser("compare", help="set two revisions, two saved logs or two editions side by side")
    _add_project(parser)
    parser.add_argument("--out", type=Path, metavar="DIR", help="where to write; by default, out/ beside the project")
    parser.add_argument(
        "--format", default="csv,html", help=f"any of {','.join(COMPARISON_FORMATS)} (default: %(default)s)"
    )
    parser.set_defaults(run="compare:run")


def _decimal(written: str) -> float:
    return float(written.replace(",", "."))


def _suggest(commands: Any) -> None:
    parser = commands.add_parser("suggest", help="find the lightest section, or the least bars, that would pass")
    _add_project(parser)
    parser.add_argument("--out", type=Path, metavar="DIR", help="where to write; by default, out/ beside the project")
    parser.add_argument("--target", type=_decimal, default=1.0, help="the highest ratio of strength (default: 1)")
    for flag, which in (("--min-depth", "least"), ("--max-depth", "greatest")):
        about = f"the {which} depth, as in 400mm, for all groups or for one"
        parser.add_argument(flag, action="append", default=[], metavar="[GROUP=]DEPTH", help=about)
    stock = "the steel sections to choose from: names between semicolons, or a .txt file with one on each line"
    parser.add_argument("--stock", default="", metavar="SECTIONS", help=stock)
    parser.set_defaults(run="suggest:run")


def _init(commands: Any) -> None:
    parser = commands.add_parser("init", help="write a project to fill in, or one that refers to an export")
    parser.add_argument("folder", type=Path, metavar="DIR", help="the project's folder, which need not exist")
    parser.add_argument(
        "--from",
        dest="exports",
        nargs="+",
        action="extend",
        default=[],
        type=Path,
        metavar="EXPORT",
        help="the SAP2000 or ETABS exports of one model",
    )
    kinds = "the kinds of element that get a sheet to fill in, as in concrete_beam,base_plate"
    parser.add_argument("--kinds", default="", metavar="KIND,KIND", help=kinds)
    parser.add_argument("--units", default="", metavar="FORCE,LENGTH", help="for exported tables that give none")
    parser.add_argument("--lang", choices=("id", "en"), default="en", help="the language of the comments")
    parser.set_defaults(run="init:run")


def _rules(commands: Any) -> None:
    actions = commands.add_parser("rules", help="list, show, check, test and compare the rules").add_subparsers(
        required=True, metavar="ACTION"
    )

    def action(name: str, run: str, about: str) -> argparse.ArgumentParser:
        parser: argparse.ArgumentParser = actions.add_parser(name, help=about, description=about)
        _add_rules(parser)
        parser.set_defaults(run=run)
        return parser

    action("list", "rules:list_rules", "list the packs, or the checks of the packs named").add_argument(
        "packs", nargs="*", metavar="PACK", help=_PACK_HELP
    )
    show = action("show", "rules:show_rule", "show a check, a value, a clause or a kind's inputs")
    show.add_argument("name", metavar="NAME", help="as in compression, Fcr, F2.2 or steel_member")
    search = action("search", "rules:search_rules", "find rules and inputs by words of their titles")
    search.add_argument("words", nargs="+", metavar="WORDS", help="in Indonesian or English")
    for each in (show, search):
        each.add_argument(
            "--edition", action="append", default=[], metavar="STANDARD=EDITION", help="by default, the newest"
        )
    new = action("new", "rules:new", "start a pack of your own")
    new.add_argument("folder", type=Path, metavar="DIR", help="the new pack's folder, which names its edition")
    new.add_argument("--extends", required=True, metavar="STANDARD=EDITION", help="the edition that it changes")
    show.add_argument("--kind", help="only for this kind of element")
    action("check", "rule_check:check", "load packs and report the first fault").add_argument(
        "packs", nargs="*", metavar="PACK", help=_PACK_HELP
    )
    test = action("test", "rules:run_examples", "run the examples, and report the branches that none reaches")
    test.add_argument("packs", nargs="*", metavar="PACK", help=_PACK_HELP)
    test.add_argument("--file", default="", metavar="TEXT", help="only rule files whose path holds this text")
    test.add_argument("--mutate", action="store_true", help="also list the constants that no example would miss")
    book = action("book", "rule_listings:book", "write a pack as one document, clause by clause")
    book.add_argument("packs", nargs="+", metavar="PACK", help=_PACK_HELP)
    book.add_argument("--out", type=Path, default=Path(), metavar="DIR", help="where to write; by default, here")
    book.add_argument("--format", default="html", choices=("html", "pdf", "docx"))
    diff = action("diff", "rule_listings:diff", "show what differs between two editions")
    diff.add_argument("packs", nargs="+", metavar="PACK", help="two editions, or one to set against its parent")
    coverage = action(
        "coverage", "rule_listings:show_coverage", "list each clause as encoded, partly encoded or not encoded"
    )
    coverage.add_argument("packs", nargs="*", metavar="PACK", help=_PACK_HELP)
    for parser in (coverage, action("kinds", "rule_listings:kinds", "list the kinds of element")):
        parser.add_argument("--markdown", action="store_true", help="print the manual's page")


def _add_project(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "project",
        nargs="+",
        metavar="PROJECT",
        help="a project file, a folder with project.yaml, or the SAP2000 or ETABS exports of one model",
    )
    parser.add_argument(
        "--edition",
        action="append",
        default=[],
        metavar="STANDARD=EDITION",
        help="use another edition, as in sni-1729=2015",
    )
    _add_rules(parser)


def _add_rules(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rules", action="append", default=[], type=Path, metavar="DIR", help="a folder of your own rule packs"
    )
    parser.add_argument(
        "--lang", choices=("id", "en"), help="by default, Indonesian for reports and English for the rest"
    )
