"""`sni-checker rules check`. An author runs it after every edit, so it loads neither the evaluator nor pandas."""

import argparse

from checker.cli.terminal import show
from checker.messages import Message
from checker.rulebook.book import Rulebook
from checker.ruletools.choosing import choose_packs, rulebook_of


def check(options: argparse.Namespace) -> int:
    library, packs = choose_packs(options.packs, options.rules)
    current = library.current_editions
    shared = Rulebook(library, current)
    for pack in packs:
        rulebook_of(library, pack).vet(pack.standard)
        # Names that clash between standards show only when the standards are loaded together.
        together = {each: pack.edition if each == pack.standard else edition for each, edition in current.items()}
        rulebook = shared if together == current else Rulebook(library, together)
        rulebook.vet(pack.standard)
        if pack.shipped:
            # Loading a shipped pack passes over its examples.
            _ = pack.annexes
        show(each[options.lang or "en"] for each in (*rulebook.namesakes, Message("listings.sound", pack=pack.name)))
    return 0
