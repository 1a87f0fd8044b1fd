"""Traces the boundary of the region in which one composition is a single phase.

The solvers trace lines of dew and bubble points. Only their stable stretches are the boundary: elsewhere another phase,
such as water, has formed first. Unless the first line of a dry mixture is stable up to a critical point, a grid of
flashes shows where else the region ends, and the lines through those places are traced in turn.
"""

import itertools
import math
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from ...quantities.numbers import Array
from .derived import Points
from .solvers import layout as L
from .solving import Request, solve
from .system import BOUNDARY, Job, System, Work

_MOST_LINES = 24
_SAME = 0.02  # in ln(T), and five times it in ln(p): about a step along a line
_ON_LINE = 0.05  # of that: by so little a chord misses its line
_CROSSING = 0.3  # phases that differ by less than this change places only at a critical point
_ISOTHERMS, _ISOBARS, _HALVINGS = 28, 20, 14
_KINDS = _REFUSED, _SPLIT, _DENSE, _THIN = range(4)
_PLANE = [L.LN_T, L.LN_P]


class Stretch(NamedTuple):
    """Stable points in their order, as rows of the unknowns; and those of them that are critical or turn."""

    points: list[Array]
    critical: list[Array]
    turns: dict[int, list[Array]]


class Tracer:
    def __init__(self, system: System, x: Array, work: Work) -> None:
        self._system, self._work, self._size = system, work, L.LN_K + system.count
        self._job = Job(x, np.zeros(1), np.zeros(1), np.empty((0, 1)))
        self._call = system.bound(BOUNDARY, self._job, work)
        self._unknowns = work.numbers[L.UNKNOWNS :][: self._size]
        self._telling = np.flatnonzero([k == L.LN_RATIO for k in range(L.LN_K)] + list(x[:, 0] > 0))
        self._limits = [math.log(system.mean(column, x)[0]) for column in (L.T_MIN, L.T_MAX, L.P_MAX)]
        self._x, self._from_the_start, self._dense = x, False, system.reducing_point(x)[1][0]

    def _task(self, task: int, k: int = 0, at: Array | None = None) -> int:
        if at is not None:
            self._unknowns[:] = at
        return self._call(task, k)

    def stretches(self) -> list[Stretch]:
        found = self._traced(L.DEW_LINE, [])
        if not any(stretch.critical for stretch in found):
            found += self._traced(L.BUBBLE_LINE, found)
        if self._from_the_start and found and found[0].critical and not self._is_wet():
            return found
        edges, lines, circled = self._grid_edges(), 0, list[Array]()
        while lines < _MOST_LINES:
            edges = [edge for edge in edges if all(_distance(edge[1], stretch) >= _ON_LINE for stretch in found)]
            ends = [stretch.points[k] for stretch in found for k in (0, -1)]
            loose = [u for u in ends if sum(apart(u, other) < _ON_LINE for other in ends + circled) == 1]
            if edges:
                start, (fixed, place) = np.zeros(self._size), edges.pop(0)
                start[_PLANE] = place
                found, lines = found + self._traced(L.OTHER_LINE, found, start, fixed), lines + 1
            elif loose:
                edges, circled = self._edges_around(np.array(loose)[:, _PLANE]), circled + loose
            else:
                break
        return found

    def _is_wet(self) -> bool:
        return bool(self._system.table.components[self._x[:, 0] > 0, L.IMMISCIBLE].any())

    def _kinds(self, places: Array) -> Array:
        """What the flash finds at each ln(T) and ln(p)."""
        points = self._flashed(places)
        kinds = np.select([points.T != points.T, points.q == points.q, points.rho > self._dense], _KINDS[:3], _THIN)
        return kinds.reshape(places.shape[:-1])

    def _flashed(self, places: Array) -> Points:
        T, p = np.exp(places.reshape(-1, 2).T).copy()
        return solve(self._system, Request(("T", "p"), None, True), self._x, T, p, T.size, None).points

    def _wanted(self, places: Array) -> Array:
        """Those that are splits. Two liquids of a dry mixture are left out: mostly they would have frozen."""
        points = self._flashed(places)
        places, rows = places[points.q == points.q], points.splits
        if self._is_wet() or not len(places):
            return places
        y = rows[:, L.PHASE_FRACTIONS + self._system.count :].T
        T, rho, _ = self._system.reducing_point(y)
        thin = rows[:, L.VAPOR_RHO] * self._system.mean(L.MASS, y) < L.DENSEST_VAPOR * rho
        return places[thin | (np.log(T) < places[:, 0])]

    def _grid_edges(self) -> list[tuple[int, Array]]:
        coldest, hottest, highest = self._limits
        ln_p = np.log(np.linspace(L.LOWEST_ENVELOPE_P**0.125, math.exp(highest) ** 0.125, _ISOBARS) ** 8)
        return self._edges(np.stack(np.meshgrid(np.linspace(coldest, hottest, _ISOTHERMS), ln_p, indexing="ij"), -1))

    def _edges_around(self, ends: Array) -> list[tuple[int, Array]]:
        """Where a line ends at a third phase, that phase's own line leads on."""
        coldest, hottest, highest = self._limits
        steps = np.array([-0.4, -0.1, 0.1, 0.4]) * _SAME
        offsets = np.stack(np.meshgrid(steps, 5 * steps, indexing="ij"), -1)[:, :, None]
        lowest = math.log(L.LOWEST_ENVELOPE_P)
        return self._edges((offsets + ends).clip((coldest, lowest), (hottest, highest)))

    def _edges(self, grid: Array) -> list[tuple[int, Array]]:
        """Splits just inside the boundary, hottest first; each with the unknown that is constant on its grid line."""
        kinds, found = self._kinds(grid), []
        for fixed, axis in ((L.LN_P, 0), (L.LN_T, 1)):
            places, along = np.moveaxis(grid, axis, 0), np.moveaxis(kinds, axis, 0)
            ends = (along[:-1] != along[1:]) & (np.maximum(along[:-1], along[1:]) >= _DENSE)
            a, b, first = places[:-1][ends], places[1:][ends], (along[:-1] > along[1:])[ends, None]
            outside, inside = np.where(first, a, b), np.where(first, b, a)
            single, other = np.maximum(along[:-1], along[1:])[ends], np.minimum(along[:-1], along[1:])[ends]
            # A nearly pure fluid boils in a band that only many halvings find.
            for halvings in range(3 * _HALVINGS):
                going = np.flatnonzero((other >= _DENSE) | (halvings < _HALVINGS))
                if going.size:
                    middle = (outside[going] + inside[going]) / 2
                    same = (kind := self._kinds(middle)) == single[going]
                    outside[going[same]], inside[going[~same]] = middle[same], middle[~same]
                    other[going[~same]] = kind[~same]
            if (other == _SPLIT).any():
                found += [(fixed, place) for place in self._wanted(inside[other == _SPLIT])]
        return sorted(found, key=lambda edge: -edge[1][0])

    def _traced(self, task: int, known: list[Stretch], start: Array | None = None, fixed: int = 0) -> list[Stretch]:
        self._task(task, fixed, start)
        numbers = self._work.numbers
        rows = numbers[L.POINTS :][: int(numbers[L.POINT_COUNT]) * L.POINT_WIDTH].reshape(-1, L.POINT_WIDTH)
        if not len(rows):
            return []
        u, tangents = (rows[:, first:][:, : self._size].copy() for first in (L.POINT_UNKNOWNS, L.POINT_TANGENT))
        # The first run goes down in pressure, and the second goes up from the same point.
        upwards = np.flatnonzero(rows[:, 0] == L.FIRST_POINT)[-1]
        order = [*range(upwards - 1, 0, -1), *range(upwards, len(rows))]
        stable, found = [self._is_stable(u[k]) for k in order], []
        if task == L.DEW_LINE:
            self._from_the_start = next(
                (x for k, x in zip(order, stable, strict=True) if self._is_in_range(u[k])), False
            )
        for kept, group in itertools.groupby(range(len(order)), stable.__getitem__):
            places = list(group)
            if kept and not _is_among(u[order[places[len(places) // 2]]], known):
                stretch = self._stretch([order[k] for k in places], u, tangents, upwards)
                if (k := places[0]) > 0:
                    stretch.points[:0] = self._end(order[k], order[k - 1], upwards, u, rows[:, 0])
                if (k := places[-1]) < len(order) - 1:
                    stretch.points.extend(self._end(order[k], order[k + 1], upwards, u, rows[:, 0]))
                found.append(stretch)
        return [stretch for stretch in found if len(stretch.points) > 1]

    def _end(self, inner: int, outer: int, upwards: int, u: Array, led_by: Array) -> list[Array]:
        """The last stable point between one that is and its neighbour that is not, if any is found."""
        if upwards in (inner, outer) and min(inner, outer) < upwards:
            inner, outer = (0 if k == upwards else k for k in (inner, outer))
        later, found = max(inner, outer), []
        along = int(led_by[later])
        good, bad = u[inner, along], u[outer, along]
        for _ in range(_HALVINGS):
            self._unknowns[along] = middle = (good + bad) / 2
            if self._task(L.ON_LINE, later) and self._is_stable(point := self._unknowns.copy()):
                good, found = middle, [point]
            else:
                bad = middle
        return found

    def _is_in_range(self, u: Array) -> bool:
        coldest, hottest, highest = self._limits
        return bool(coldest <= u[L.LN_T] <= hottest and u[L.LN_P] <= highest)

    def _is_stable(self, u: Array) -> bool:
        return self._is_in_range(u) and self._task(L.EXAMINE, at=u) == L.OK

    def _stretch(self, places: list[int], u: Array, tangents: Array, upwards: int) -> Stretch:
        stretch = Stretch([u[places[0]]], [], {L.LN_T: [], L.LN_P: []})
        tellings = self._telling[abs(u[:, self._telling]).argmax(axis=1)].tolist()
        for a, b in itertools.pairwise(places):
            between, telling = [], tellings[a]
            # On the run downwards the points come against their tangents, and it starts as the other run does.
            first, last = (a, b) if a >= upwards else (0 if b == upwards else b, a)
            if abs(u[a, telling]) < _CROSSING and u[a, telling] * u[b, telling] < 0:
                between = self._across(stretch, u[[a, b]], tangents[[a, b]], telling)
            else:
                for k, task in ((L.LN_T, L.TURN_OF_T), (L.LN_P, L.TURN_OF_P)):
                    if tangents[first, k] > 0 >= tangents[last, k] and self._task(task, last):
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


def _distance(place: Array, stretch: Stretch) -> float:
    """From ln(T) and ln(p) to the nearest chord of a stretch, in the measure of `apart`."""
    corners = (np.array(stretch.points)[:, _PLANE] - place) / (_SAME, 5 * _SAME)
    starts, chords = corners[:-1], np.diff(corners, axis=0)
    along = -(starts * chords).sum(axis=1) / np.maximum((chords * chords).sum(axis=1), 1e-300)
    return float(np.hypot(*(starts + along.clip(0, 1)[:, None] * chords).T).min())


def _is_among(middle: Array, known: list[Stretch]) -> bool:
    return any(
        _distance(middle[_PLANE], stretch) < _ON_LINE
        and abs(min(stretch.points, key=lambda u: apart(u, middle))[L.LN_RHO] - middle[L.LN_RHO]) < 0.5
        for stretch in known
    )
