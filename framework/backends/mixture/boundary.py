"""Traces the boundary of the region in which one composition is a single phase.

The solvers trace lines of dew and bubble points. Only their stable stretches are the boundary: elsewhere another phase,
such as water, has formed first, and the line of that phase is traced in turn.
"""

import itertools
import math
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from ...quantities.numbers import Array
from .solvers import layout as L
from .system import BOUNDARY, Job, System, Work

_MOST_LINES = 6
_SAME = 0.02  # in ln(T), and five times it in ln(p): points so near are on one stretch
_CROSSING = 0.3  # phases that differ by less than this change places only at a critical point


class Stretch(NamedTuple):
    """Stable points in their order, as rows of the unknowns; and those of them that are critical or turn."""

    points: list[Array]
    critical: list[Array]
    turns: dict[int, list[Array]]


class Tracer:
    def __init__(self, system: System, x: Array, work: Work) -> None:
        self._system, self._work, self._size = system, work, L.LN_K + system.count
        self._job = Job(x, np.zeros(1), np.zeros(1), np.empty((0, 1)))
        self._unknowns = work.numbers[L.UNKNOWNS :][: self._size]
        self._telling = np.flatnonzero([k == L.LN_RATIO for k in range(L.LN_K)] + list(x[:, 0] > 0))
        self._limits = [math.log(system.mean(column, x)[0]) for column in (L.T_MIN, L.T_MAX, L.P_MAX)]
        self._unstable: list[Array] = []

    def _task(self, task: int, k: int = 0, at: Array | None = None) -> int:
        if at is not None:
            self._unknowns[:] = at
        return self._system.call(BOUNDARY, self._job, self._work, task, k)

    def stretches(self) -> list[Stretch]:
        found = self._traced(L.DEW_LINE, [])
        if not any(stretch.critical for stretch in found):
            found += self._traced(L.BUBBLE_LINE, found)
        starts = sorted(self._unstable, key=lambda u: -u[L.LN_T])
        for start in starts[:: max(1, len(starts) // _MOST_LINES)]:
            if not any(max(u[L.LN_T] for u in s.points) > start[L.LN_T] and _spans(s, start) for s in found):
                found += self._traced(L.OTHER_DEW_LINE, found, start)
        return found

    def _traced(self, task: int, known: list[Stretch], start: Array | None = None) -> list[Stretch]:
        self._task(task, at=start)
        numbers = self._work.numbers
        rows = numbers[L.POINTS :][: int(numbers[L.POINT_COUNT]) * L.POINT_WIDTH].reshape(-1, L.POINT_WIDTH)
        if not len(rows):
            return []
        u, tangents = (rows[:, first:][:, : self._size].copy() for first in (L.POINT_UNKNOWNS, L.POINT_TANGENT))
        # The first run goes down in pressure, and the second goes up from the same point.
        upwards = np.flatnonzero(rows[:, 0] == L.FIRST_POINT)[-1]
        order = [*range(upwards - 1, 0, -1), *range(upwards, len(rows))]
        found = []
        for kept, places in itertools.groupby(order, lambda k: self._is_stable(u[k], task)):
            if kept:
                found.append(self._stretch(list(places), u, tangents, upwards))
        return [s for s in found if len(s.points) > 1 and not _is_among(s, known)]

    def _is_stable(self, u: Array, task: int) -> bool:
        coldest, hottest, highest = self._limits
        if not (coldest <= u[L.LN_T] <= hottest and u[L.LN_P] <= highest):
            return False
        status = self._task(L.EXAMINE, at=u)
        if status == L.THIRD_PHASE and task == L.DEW_LINE:
            self._unstable.append(u)
        return status == L.OK

    def _stretch(self, places: list[int], u: Array, tangents: Array, upwards: int) -> Stretch:
        stretch = Stretch([u[places[0]]], [], {L.LN_T: [], L.LN_P: []})
        for a, b in itertools.pairwise(places):
            between = []
            telling = self._telling[np.argmax(abs(u[a, self._telling]))]
            if abs(u[a, telling]) < _CROSSING and u[a, telling] * u[b, telling] < 0:
                between = self._across(stretch, u[[a, b]], tangents[[a, b]], telling)
            elif a >= upwards:
                for k, task in ((L.LN_T, L.TURN_OF_T), (L.LN_P, L.TURN_OF_P)):
                    if tangents[a, k] > 0 >= tangents[b, k] and self._task(task, b):
                        between.append(self._unknowns.copy())
                        stretch.turns[k].append(between[-1])
            stretch.points.extend([*sorted(between, key=lambda x: np.dot(x - u[a], u[b] - u[a])), u[b]])
        return stretch

    def _across(self, stretch: Stretch, u: Array, tangents: Array, along: int) -> list[Array]:
        """The critical point, and any turn beside it. The equations are singular there, so a cubic bridges the gap."""
        span = u[1, along] - u[0, along]
        first, last = span * tangents / tangents[:, [along]]
        rise = u[1] - u[0]
        cubics = np.array([u[0], first, 3 * rise - 2 * first - last, first + last - 2 * rise])
        critical = (-u[0, along] / span) ** np.arange(4) @ cubics
        critical[self._telling] = 0.0
        stretch.critical.append(critical)
        found = [critical]
        for k in (L.LN_T, L.LN_P):
            slope = Polynomial(cubics[:, k]).deriv()
            for s in slope.roots().astype(complex) if slope(0) > 0 >= slope(1) else ():
                if 0 <= s.real <= 1 and not s.imag:
                    found.append(s.real ** np.arange(4) @ cubics)
                    stretch.turns[k].append(found[-1])
        return found


def apart(a: Array, b: Array) -> float:
    """How far two points are from each other, where 1 is about a step."""
    return math.hypot(a[L.LN_T] - b[L.LN_T], (a[L.LN_P] - b[L.LN_P]) / 5) / _SAME


def _spans(stretch: Stretch, u: Array) -> bool:
    pressures = [point[L.LN_P] for point in stretch.points]
    return min(pressures) <= u[L.LN_P] <= max(pressures)


def _is_among(stretch: Stretch, known: list[Stretch]) -> bool:
    middle = stretch.points[len(stretch.points) // 2]
    return any(
        apart(middle, u) < 1 and middle[L.LN_RATIO] * u[L.LN_RATIO] > 0 and abs(middle[L.LN_RHO] - u[L.LN_RHO]) < 0.5
        for other in known
        for u in other.points
    )
