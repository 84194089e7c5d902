"""The sni-checker command."""

import gc
import sys
from collections.abc import Sequence

from checker.cli.process import tune_memory


def command() -> int:
    """The command as a process of its own."""
    try:
        from checker.interrupts import end_on_interrupt

        end_on_interrupt()
    except KeyboardInterrupt:
        return 130
    tune_memory(one_audit=sys.argv[1:2] == ["audit"])
    try:
        return main()
    finally:
        gc.freeze()


def main(arguments: Sequence[str] | None = None) -> int:
    from checker.cli.running import run  # only now, so that Ctrl-C is caught while it loads

    return run(arguments)
