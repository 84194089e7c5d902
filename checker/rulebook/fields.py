"""Reads the small fields that entries of every sort share: wording, units and quantities."""

import re

from checker.errors import InputError
from checker.files.yamlfile import Entries
from checker.messages import Text
from checker.units import parse_quantity, parse_unit

# A formula within a sentence.
PLACEHOLDER = re.compile(r"\{([^{}]+)\}")


def text(entry: Entries, key: str) -> Text | None:
    """Wording given as {id, en}, or once for both languages."""
    wording = entry.get(key)
    if wording is None:
        return None
    both = (wording["id"], wording["en"]) if isinstance(wording, dict) else (wording, wording)
    return Text(*(" ".join(str(each).split()) for each in both))


def unit(entry: Entries, key: str) -> str:
    spelt = str(entry.get(key) or "")
    try:
        if spelt not in ("text", "boolean"):
            parse_unit(spelt)
    except InputError as error:
        raise error.at(entry.place(key)) from None
    return "" if spelt == "1" else spelt


def quantity(written: object, expected: str, place: object) -> float:
    try:
        return parse_quantity(written, expected)
    except InputError as error:
        raise error.at(place) from None
