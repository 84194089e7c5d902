"""Room for the deep chains of calls that formulas make."""

from collections.abc import Callable
from typing import Any, TypeVar

_Function = TypeVar("_Function", bound=Callable[..., Any])
# Just over half a megabyte, so that Python takes a whole one and leaves the rest to the calls within.
_SLOTS = 66_000


def with_room(function: _Function) -> _Function:
    """CPython takes its stack from the system in pieces of 16 kB, and hands each back as soon as it is empty.

    A formula's calls cross the end of a piece thousands of times, which costs a tenth of an audit. A function that
    claims a large frame makes Python take one large piece instead.
    """
    function.__code__ = function.__code__.replace(co_stacksize=_SLOTS)
    return function
