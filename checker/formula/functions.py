"""The functions that formulas may call. None belongs to any one clause or standard."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any, Literal

import numpy as np

from checker.formula.contact import contact_slope
from checker.formula.shorthands import SHORTHANDS

CONSTANTS = {"pi": math.pi}
# Numbers that differ by round-off alone, as 0.2 m and 200 mm may, compare as equal.
ROUND_OFF = 1e-11
_LONG_COLUMN = 2000


@dataclass(frozen=True)
class Function:
    """`dimensions` is how the result's dimension follows from the arguments'."""

    apply: Callable[..., Any]
    dimensions: Literal["same", "pure", "root", "sign", "line"]
    least: int = 1
    most: int = 1


def _clamp(x: Any, low: Any, high: Any) -> Any:
    # Between two single numbers, clip is five times as quick on a long column, and slower on a short one.
    if getattr(x, "size", 1) > _LONG_COLUMN:
        return x.clip(low, high)
    return np.minimum(np.maximum(x, low), high)


def _interpolate(x: Any, x0: Any, y0: Any, x1: Any, y1: Any) -> Any:
    return y0 + (y1 - y0) * np.clip((x - x0) / (x1 - x0), 0, 1)


FUNCTIONS = {
    "abs": Function(np.abs, "same"),
    "min": Function(lambda *numbers: reduce(np.minimum, numbers), "same", 2, 99),
    "max": Function(lambda *numbers: reduce(np.maximum, numbers), "same", 2, 99),
    "clamp": Function(_clamp, "same", 3, 3),
    "hypot": Function(lambda *numbers: reduce(np.hypot, numbers), "same", 2, 99),
    "interpolate": Function(_interpolate, "line", 5, 5),
    "sqrt": Function(np.sqrt, "root"),
    "sign": Function(np.sign, "sign"),
    "floor": Function(lambda x: np.floor(x + ROUND_OFF * np.abs(x)), "pure"),
    "ceil": Function(lambda x: np.ceil(x - ROUND_OFF * np.abs(x)), "pure"),
    "round": Function(lambda x: np.floor(x + 0.5), "pure"),
    "exp": Function(np.exp, "pure"),
    "log": Function(np.log, "pure"),
    "log10": Function(np.log10, "pure"),
    "sin": Function(np.sin, "pure"),
    "cos": Function(np.cos, "pure"),
    "tan": Function(np.tan, "pure"),
    "asin": Function(np.arcsin, "pure"),
    "acos": Function(np.arccos, "pure"),
    "atan": Function(np.arctan, "pure"),
    "contact_slope": Function(contact_slope, "pure", 2, 2),
}

# These take `x for item in group`.
AGGREGATES = ("sum", "min", "max", "count", "any", "all")
# These reduce an element's force rows to one value.
OVER_FORCES = ("max_over_forces", "min_over_forces", "any_force")
# These look along the stations of one element under one combination. Each has its number of arguments.
ALONG_STATIONS = {
    "at_station": 2,
    "at_next_station": 1,
    "max_between": 3,
    "gap_between": 2,
    "single_valued": 1,
    "station_before": 1,
    "station_after": 1,
}
# Of those, these take positions alone, and give a length.
OF_POSITIONS = ("gap_between", "station_before", "station_after")

# This looks for words in the element's own id.
ID_HAS_WORD = "id_has_word"

RESERVED = {*CONSTANTS, *FUNCTIONS, *AGGREGATES, *OVER_FORCES, *ALONG_STATIONS, *SHORTHANDS}
RESERVED |= {"given", "stated", "steps", ID_HAS_WORD}
