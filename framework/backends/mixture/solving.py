"""Solves states, on flat arrays."""

from typing import NamedTuple

import numpy as np

from ...quantities.numbers import Array
from . import derived
from .derived import Points
from .solvers import layout as L
from .system import DENSITIES, FROM_PAIR, FROM_QUALITY, FROM_T_P, FROM_TOTAL, Job, Solver, System

ROUTES = {
    ("T", "p"): (FROM_T_P, (L.LN_T, L.LN_P)),
    ("T", "rho"): (FROM_TOTAL, (L.LN_T, L.DENSITY)),
    ("T", "q"): (FROM_QUALITY, (L.LN_T, L.MASS_SHARE)),
    ("p", "q"): (FROM_QUALITY, (L.LN_P, L.MASS_SHARE)),
    ("p", "h"): (FROM_TOTAL, (L.LN_P, L.ENTHALPY)),
    ("p", "s"): (FROM_TOTAL, (L.LN_P, L.ENTROPY)),
    ("T", "s"): (FROM_PAIR, (L.LN_T, L.ENTROPY)),
    ("p", "rho"): (FROM_PAIR, (L.LN_P, L.DENSITY)),
    ("p", "u"): (FROM_PAIR, (L.LN_P, L.ENERGY)),
    ("h", "s"): (FROM_PAIR, (L.ENTHALPY, L.ENTROPY)),
    ("rho", "h"): (FROM_PAIR, (L.DENSITY, L.ENTHALPY)),
    ("rho", "s"): (FROM_PAIR, (L.DENSITY, L.ENTROPY)),
    ("rho", "u"): (FROM_PAIR, (L.DENSITY, L.ENERGY)),
    ("T", "molar_q"): (FROM_QUALITY, (L.LN_T, L.SHARE)),
    ("p", "molar_q"): (FROM_QUALITY, (L.LN_P, L.SHARE)),
}
_OPTIONS = {None: 0, "vapor": L.VAPOR, "liquid": L.LIQUID, "lower": L.LOWER, "upper": L.UPPER, "normal": L.NORMAL}


class Request(NamedTuple):
    """A caller's pair of inputs and options. `choice` is the phase or the branch."""

    pair: tuple[str, str]
    choice: str | None = None
    extrapolate: bool = False

    @property
    def options(self) -> int:
        return _OPTIONS[self.choice] | (L.EXTRAPOLATE if self.extrapolate else 0)


class Solution(NamedTuple):
    """`caloric` has the rows h, s, cv, cp and w, if they came for nothing."""

    points: Points
    refused: int
    caloric: Array | None


def _job(system: System, request: Request, x: Array, a: Array, b: Array, size: int) -> tuple[Solver, Job]:
    solver, given = ROUTES[request.pair]
    direct = solver is FROM_T_P
    results = np.empty((L.OUT_CALORIC + len(derived.CALORIC) * direct, size))
    return solver, Job(x, a, b, results, request.options | L.CALORIC * direct, given)


def _splits(system: System, size: int) -> Array:
    """Only the rows of states that split are ever touched, so the rest take no memory."""
    return np.empty((size, L.PHASE_FRACTIONS + 2 * system.count))


def solve(system: System, request: Request, x: Array, a: Array, b: Array, size: int, bound: Array | None) -> Solution:
    """Each input has `size` values or one, and `x` as many columns."""
    solver, job = _job(system, request, x, a, b, size)
    T, p, rho, q = job.results[: L.OUT_CALORIC]
    caloric = job.results[L.OUT_CALORIC :] if solver is FROM_T_P else None
    if solver is FROM_T_P and not system.run(DENSITIES, job._replace(bound=bound)):
        return Solution(Points(system, x, T, p, rho, q, _splits(system, 0)), 0, caloric)
    splits = _splits(system, size)
    refused = system.run(solver, job._replace(splits=splits))
    points = Points(system, x, T, p, rho, q, splits[q == q])
    if caloric is not None and (stale := np.flatnonzero(caloric[0] != caloric[0])).size:
        caloric[:, stale] = derived.caloric(points.at(stale))
    return Solution(points, refused, caloric)


def diagnose(system: System, request: Request, x: Array, a: float, b: float) -> tuple[int, list[float]]:
    """The status of one refused state, and the values of T or p that its solver reached."""
    solver, job = _job(system, request, x, np.array([a]), np.array([b]), 1)
    job.results[:] = L.LEFT
    with system.work() as work:
        work.numbers[L.STATUS] = L.UNSOLVED
        system.call(solver, job._replace(splits=_splits(system, 1)), work, 0, 1)
        reached = work.numbers[L.REACHED : L.REACHED + L.MAX_SOLUTIONS]
        return int(work.numbers[L.STATUS]), sorted(reached[reached == reached].tolist())
