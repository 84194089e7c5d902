"""All that the command prints passes through here, so that no text of a user's can forge or hide a line."""

import errno
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import TextIO

from checker.cli.code_pages import within
from checker.messages.visible import visible


class TerminalError(Exception):
    """Standard output cannot be written. It is no OSError, so that nothing takes it for the fault of a file."""

    def __init__(self, cause: OSError) -> None:
        self.reason = cause.strerror or str(cause)
        # The reader has seen enough, as `head` has. Windows reports this as EINVAL.
        self.reader_left = cause.errno in (errno.EPIPE, errno.EINVAL)


def show(lines: Iterable[str]) -> None:
    """Prints each item as exactly one line."""
    text = _text(lines)
    try:
        _write(sys.stdout, text)
    except OSError as error:
        raise TerminalError(error) from None


def complain(lines: Iterable[str]) -> None:
    """The same on standard error. Where that cannot be written, the exit status is all that is left."""
    with suppress(OSError):
        _write(sys.stderr, _text(lines))


def _text(lines: Iterable[str]) -> str:
    return "".join(visible(line) + "\n" for line in lines)


def _write(stream: TextIO | None, text: str) -> None:
    if stream is None:
        raise OSError(errno.EBADF, os.strerror(errno.EBADF))
    try:
        stream.write(within(stream.encoding or "utf-8", text))
        stream.flush()
    except OSError:
        _abandon(stream)
        raise


def _abandon(stream: TextIO) -> None:
    """Python would try the stream again at exit, and print that failure."""
    with suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), stream.fileno())
