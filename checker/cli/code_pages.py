"""On Windows, output that goes to a file or a pipe is in a code page, which has no φ and no ≤."""

import re
import unicodedata

_SIGNS = {"−": "-", "–": "-", "→": "->", "≤": "<=", "≥": ">=", "≠": "!=", "√": "sqrt ", "′": "'", "⁄": "/", "∞": "inf"}
_GREEK = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (\w+)")


def within(encoding: str, text: str) -> str:
    """Symbols that the encoding lacks are spelt out. What cannot be spelt becomes a question mark."""
    lacking = {ord(each): _spelt(each) for each in set(text) if not each.encode(encoding, "ignore")}
    return text.translate(lacking).encode(encoding, "replace").decode(encoding)


def _spelt(symbol: str) -> str:
    parts = unicodedata.normalize("NFKD", symbol)
    # 10⁴ must not become 104, nor 1⅝ become 15/8.
    before = {"<super>": "^", "<fraction>": " "}.get(unicodedata.decomposition(symbol).partition(" ")[0], "")
    return _SIGNS.get(symbol) or before + "".join(map(_plain, parts))


def _plain(part: str) -> str:
    if greek := _GREEK.fullmatch(unicodedata.name(part, "")):
        name = greek[2].lower().replace("lamda", "lambda")
        return name if greek[1] == "SMALL" else name.capitalize()
    return _SIGNS.get(part, part)
