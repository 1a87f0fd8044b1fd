"""Finds the temperatures above which one composition is stable, so that states there need no test of their own.

Each isobar of a grid is flashed from the top of the range downwards, until the feed splits. A cell of pressure then
takes the hottest such point of its own two isobars and of their neighbours, with a margin. The search stops where an
isotherm may first have a loop, since below that a two-phase band can be narrower than any step.
"""

from typing import Any

import numpy as np

from ...quantities.numbers import Array
from .solvers import layout as L
from .solving import Request, solve
from .system import System

WORTH_FROM = 2000
"""So many states of one composition cost about as much to test one by one."""

_STEP, _FINE_STEPS = 0.04, 4  # in ln(T)
_MARGIN = 1.01
_LEAST_P = 1e-3  # of the first cell's top


def find(system: System, x: Array) -> Array:
    """See `layout.BOUND_CELLS`."""
    T_max, p_max = (system.mean(column, x)[0] for column in (L.T_MAX, L.P_MAX))
    p = p_max * (np.arange(L.BOUND_CELLS + 1) / L.BOUND_CELLS) ** 4
    p[0] = _LEAST_P * p[1]
    floor = max(system.reducing_point(x)[0][0] / L.LOOPS_FROM, system.mean(L.T_MIN, x)[0])

    def stable(T: Array, places: Any) -> Any:
        points = solve(system, Request(("T", "p"), None, True), x, T, p[places], T.size, None).points
        return (points.T == points.T) & (points.q != points.q)

    lowest, going = np.full(p.size, T_max), stable(np.full(p.size, T_max), np.arange(p.size))
    lowest[~going] = np.inf
    for step, most in ((_STEP, 1000), (_STEP / _FINE_STEPS, _FINE_STEPS - 1)):
        places = np.flatnonzero(going)
        for _ in range(most):
            places = places[lowest[places] > floor]
            if not places.size:
                break
            T = np.maximum(lowest[places] * np.exp(-step), floor)
            kept = stable(T, places)
            places = places[kept]
            lowest[places] = T[kept]
    around = np.lib.stride_tricks.sliding_window_view(np.pad(lowest, 1, "edge"), 4)
    return np.concatenate([[p_max], _MARGIN * np.maximum(around.max(axis=1), floor)])
