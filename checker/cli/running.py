"""Runs a command, and turns whatever stops it into a message and an exit status that is no verdict."""

import os
import traceback
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from pkgutil import resolve_name

from checker.call_stack import with_room
from checker.cli.arguments import parse
from checker.cli.terminal import TerminalError, complain
from checker.errors import InputError, errors_in
from checker.interrupts import INTERRUPTED, if_interrupted
from checker.messages import Message
from checker.version import __version__

BAD_INPUT = 2
# The number that BSD's sysexits.h gives to a fault of the program.
INTERNAL_ERROR = 70
TRACEBACK_SWITCH = "SNI_CHECKER_TRACEBACK"


@with_room
def run(arguments: Sequence[str] | None) -> int:
    lang = "en"
    try:
        options = parse(arguments)
        lang = options.lang or lang
        farewell = partial(complain, [Message("commands.interrupted")[lang]])
        with if_interrupted(farewell), errors_in(options.lang):
            return resolve_name(f"checker.cli.{options.run}")(options)
    except InputError as error:
        complain(str(error).split("\n"))
        return BAD_INPUT
    except TerminalError as error:
        if not error.reader_left:
            complain([Message("commands.no_terminal", reason=error.reason)[lang]])
        return BAD_INPUT
    except KeyboardInterrupt:
        complain([Message("commands.interrupted")[lang]])
        return INTERRUPTED
    except SystemExit:
        raise
    except BaseException as error:  # A library's panic is no Exception.
        complain(_internal_error(error, lang))
        return INTERNAL_ERROR


def _internal_error(error: BaseException, lang: str) -> list[str]:
    last = traceback.extract_tb(error.__traceback__)[-1]
    detail = f"sni-checker {__version__}, {Path(last.filename).name}:{last.lineno}: {type(error).__name__}: {error}"
    trace = "".join(traceback.format_exception(error)).splitlines() if os.environ.get(TRACEBACK_SWITCH) else []
    try:
        return [*trace, *Message("commands.internal_error", switch=TRACEBACK_SWITCH)[lang].split("\n"), detail]
    except Exception:  # The fault may be in reading the catalogue itself.
        return [*trace, detail]
