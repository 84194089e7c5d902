"""Paths as a shell hands them over, and as it must be given them."""

import os
import re
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from checker.errors import refusal


def quoted(path: Path) -> str:
    """For a command that the user is told to type."""
    if sys.platform != "win32":
        return shlex.quote(str(path))
    return str(path) if re.fullmatch(r"[\w.:\\-]+", str(path)) else f'"{path}"'


def as_typed(words: Sequence[str]) -> list[str]:
    r"""Windows reads the end of "My project\" as a quotation mark within the word, which then runs on.

    The Tab key of Windows PowerShell ends every folder in that way.
    """
    for place, word in enumerate(words, 1):
        folder, mark, rest = word.partition('"')
        # Path.exists raises on a name that is too long.
        if mark and os.path.isdir(folder) and not os.path.exists(word):  # noqa: PTH110, PTH112
            if place < len(words) or mark in rest:
                raise refusal(folder, "commands.last_backslash")
            return [*words[:-1], folder, *rest.split()]
    return list(words)
