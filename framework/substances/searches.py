"""States from inputs that `state` does not take, because they seldom single one out: T with h, say, or q with s."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ..quantities.numbers import Array
from .substance import Substance

_POINTS, _HUMID_POINTS = 400, 98
_THIN, _DENSE = 1e-12, 5.0  # in critical densities: an ideal gas, and past any liquid
_SAME = 1e-9  # a value that is relatively this near to one on the grid is met there, which counts at its ends
_ROUNDING = 1e-15


def roots(values: Callable[[Any], Any], grid: Array, sought: float, same: float = _SAME) -> list[float]:
    """Every x, in rising order, at which the function is seen to cross the value."""
    from scipy.optimize import brentq

    misses = values(grid) - sought
    misses[abs(misses) < same * (abs(sought) or 1.0)] = 0.0
    crossed = np.flatnonzero(misses[:-1] * misses[1:] < 0)
    between = [brentq(lambda x: values(x) - sought, grid[k], grid[k + 1], xtol=1e-300, rtol=1e-15) for k in crossed]
    return sorted([*between, *map(float, grid[misses == 0])])


def solutions(
    substance: Substance, known: Mapping[str, Any], read: Callable[[Any], Any], value: float, extrapolate: bool
) -> list[dict[str, float]]:
    """The inputs of each state at which `read(state)` has this value, in the order of the one that was free.

    `known` is T or q; for a humid gas it is p, with T or the water's amount.
    """

    def state(**given: Any) -> Any:
        return substance.state(**known, **given, extrapolate=extrapolate, on_error="nan")

    free, grid = _line(substance, known, state)
    same = _ROUNDING if "p" in known else _SAME  # a humid gas's Z hardly moves
    return [{**known, free: x} for x in roots(lambda x: read(state(**{free: x})), grid, value, same)]


def _line(substance: Substance, known: Mapping[str, float], state: Callable[..., Any]) -> tuple[str, Array]:
    """The free input, and the values at which it is tried."""
    T_min, T_max, p_max = substance.range
    if "q" in known:
        # The properties turn fastest at the critical point, so the grid is finest there.
        Tc = substance.critical.T
        return "T", np.r_[T_min, Tc - (Tc - T_min) * np.linspace(1, 0, _POINTS)[1:] ** 2]
    if "T" not in known:
        return "T", np.linspace(T_min, T_max, _HUMID_POINTS)
    if "p" in known:
        return "water_fraction", np.linspace(0, 0.97, _HUMID_POINTS) ** 2
    if substance.boundary is None:
        return "p", np.geomspace(1.0, p_max, _POINTS)
    top = min(p_max, substance.melting_pressure(known["T"])) if substance.definition else p_max
    edges = state(q=0.0).rho, state(q=1.0).rho, state(p=top * (1 - 1e-9)).rho
    reduced = np.concatenate([np.geomspace(_THIN, 0.1, _POINTS // 4), np.linspace(0.1, _DENSE, _POINTS)])
    return "rho", np.unique([*(reduced * substance.critical.rho), *(rho for rho in edges if rho == rho)])
