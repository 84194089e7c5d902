"""The geometry of surfaces that stand round a vertical axis, each given as points on its meridians."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from checker.design.columns import Flags, Indices, Numbers

Point = tuple[Numbers, Numbers]
# A whole surface is first searched in so many parts, and then within the two that the ray's line crosses.
_SECTORS = 12
# Few enough to stay in the processor's cache.
_RAYS_AT_ONCE = 8192


class Mesh:
    """The arrays go by surface, meridian and step. Meridians climb, and follow each other from x towards y."""

    def __init__(self, x: Numbers, y: Numbers, height: Numbers) -> None:
        _, self._meridians, self._steps = height.shape
        self._x, self._y, self._height = x.ravel(), y.ravel(), height.ravel()
        self._reader = _Reader()
        curves = height.reshape(-1, self._steps)
        self._foot, self._top = curves[:, 0].copy(), curves[:, -1].copy()
        self._folds = (curves[:, 1:] < curves[:, :-1]).any(axis=1)
        # A meridian's first pass of a height is sought in the greatest so far, and its last in the least still to come.
        self._first = self._last = self._height
        if self._folds.any():
            self._first = np.maximum.accumulate(curves, axis=1).ravel()
            self._last = np.minimum.accumulate(curves[:, ::-1], axis=1)[:, ::-1].ravel()

    def reach(self, surface: Any, height: Any, towards_x: Any, towards_y: Any) -> Numbers:
        """From the axis to the surface, on a level ray. Above or below the surface it is zero."""
        return self._reader.read(self._reach, surface, height, towards_x, towards_y)

    def reach_all_round(self, surface: Any, height: Any, towards_x: Any, towards_y: Any) -> Numbers:
        """As `reach`, where the meridians go all the way round. It is zero where the axis lies outside."""
        return self._reader.read(self._reach_all_round, surface, height, np.arctan2(towards_y, towards_x))

    def _reach(self, surface: Indices, height: Numbers, towards_x: Numbers, towards_y: Numbers) -> Numbers:
        length = np.hypot(towards_x, towards_y)
        unit_x, unit_y = np.where(length == 0, 1, towards_x / length), np.where(length == 0, 0, towards_y / length)
        base = surface * self._meridians
        low, high = base, base + self._meridians - 1
        if unit_y.any():
            for _ in range((self._meridians - 2).bit_length()):
                middle = (low + high) // 2
                x, y = self._crossing(middle, height)
                beyond = (unit_x * y > unit_y * x) & (middle > low)
                low, high = np.where(beyond, low, middle), np.where(beyond, middle, high)
        else:
            high = low + 1
        (x0, y0), (x1, y1) = self._crossing(low, height), self._crossing(high, height)
        before, after = unit_y * x0 - unit_x * y0, unit_x * y1 - unit_y * x1
        share = np.clip(before / np.where(before + after > 0, before + after, np.inf), 0, 1)
        distance = unit_x * (x0 + share * (x1 - x0)) + unit_y * (y0 + share * (y1 - y0))
        return np.where(np.isnan(height), np.nan, np.maximum(distance, 0))

    def _reach_all_round(self, surface: Indices, height: Numbers, angle: Numbers) -> Numbers:
        distance = np.where(np.isnan(height + angle), np.nan, 0)
        base = surface * self._meridians
        rows = (self._top[base] > self._foot[base]) & (distance == 0)
        distance[rows] = self._all_round(base[rows], height[rows], np.cos(angle[rows]), np.sin(angle[rows]))
        return distance

    def _all_round(self, base: Indices, height: Numbers, unit_x: Numbers, unit_y: Numbers) -> Numbers:
        # The last meridian repeats the first, but for round-off that would leave a gap.
        count = self._meridians - 1

        def seen(meridian: Any) -> Point:
            """How far the meridian lies along the ray, and how far to its left."""
            x, y = self._crossing(base + meridian % count, height)
            return unit_x * x + unit_y * y, unit_x * y - unit_y * x

        width = -(-count // _SECTORS)
        beyond = np.array([seen(edge)[1] > 0 for edge in range(0, count, width)])
        nearest, within = np.full(len(base), np.inf), np.zeros(len(base), bool)
        # The ray's line enters the surface in one part and leaves it in another. From within, one of them lies ahead.
        for side in (beyond, ~beyond):
            first = width * (~side & np.roll(side, -1, axis=0)).argmax(axis=0)
            ahead, left = seen(first)
            for step in range(1, width + 1):
                next_ahead, next_left = seen(first + step)
                crosses = (left > 0) != (next_left > 0)
                distance = ahead + (next_ahead - ahead) * left / np.where(crosses, left - next_left, np.inf)
                crosses &= distance > 0
                nearest, within = np.where(crosses, np.minimum(nearest, distance), nearest), within ^ crosses
                ahead, left = next_ahead, next_left
        return np.where(within, nearest, 0)

    def _crossing(self, curve: Indices, height: Numbers) -> Point:
        """Where a meridian folds back and passes a height more than once, the nearer of its first and last passes."""
        x, y = self._passing(self._first, curve, height)
        if self._last is not self._first and len(rows := np.flatnonzero(self._folds.take(curve))):
            last_x, last_y = self._passing(self._last, curve[rows], height[rows])
            nearer = last_x**2 + last_y**2 < x[rows] ** 2 + y[rows] ** 2
            x[rows[nearer]], y[rows[nearer]] = last_x[nearer], last_y[nearer]
        inside = (height >= self._foot.take(curve)) & (height <= self._top.take(curve))
        return x * inside, y * inside

    def _passing(self, rising: Numbers, curve: Indices, height: Numbers) -> Point:
        # Halving all the rows' curves together is several times quicker than np.searchsorted over the whole mesh.
        below, left = curve * self._steps, self._steps - 1
        while half := left // 2:
            below += half * (rising[half:].take(below) < height)
            left -= half
        start, x, y = self._height.take(below), self._x.take(below), self._y.take(below)
        rise = self._height[1:].take(below) - start
        share = np.clip((height - start) / np.where(rise > 0, rise, np.inf), 0, 1)
        return x + share * (self._x[1:].take(below) - x), y + share * (self._y[1:].take(below) - y)


class _Reader:
    """Reads each ray once where it can: most are the same as in the row before, or in the same row of the last call.

    The stations of a slender column share a ray, and a trial moves the rays of only some elements.
    """

    def __init__(self) -> None:
        self._last: tuple[Sequence[Any], Numbers] = (), np.zeros(0)

    def read(self, reach: Callable[..., Numbers], *parts: Any) -> Numbers:
        shape = np.broadcast(*parts).shape
        rays, (known, found) = [np.broadcast_to(each, shape).ravel() for each in parts], self._last
        if len(found) == len(rays[0]) and len(known) == len(rays):
            found, rows = found.copy(), np.flatnonzero(_differ(rays, known))
            found[rows] = _once_for_each_run(reach, [each.take(rows) for each in rays])
        else:
            found = _once_for_each_run(reach, rays)
        self._last = rays, found
        return found.reshape(shape)[()]


def _once_for_each_run(reach: Callable[..., Numbers], rays: Sequence[Any]) -> Numbers:
    if not (size := len(rays[0])):
        return np.zeros(0)
    rows = np.flatnonzero(np.append(True, _differ([each[1:] for each in rays], [each[:-1] for each in rays])))
    blocks = np.split(rows, range(_RAYS_AT_ONCE, len(rows), _RAYS_AT_ONCE))
    found = np.concatenate([reach(*(each.take(block) for each in rays)) for block in blocks])
    return np.repeat(found, np.diff(rows, append=size))


def _differ(rays: Sequence[Any], others: Sequence[Any]) -> Flags:
    return reduce(np.logical_or, map(np.not_equal, rays, others))
