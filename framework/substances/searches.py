"""The pairs that `Fluid.state` does not take, because they seldom single out a state: T or q, with h, s or u."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..errors import StateError
from ..quantities.formatting import shown
from ..quantities.numbers import Array
from ..substances.fluid import Fluid

_POINTS = 400
_THIN, _DENSE = 1e-12, 5.0  # in critical densities: an ideal gas, and past any liquid
_SAME = 1e-9  # a value that is relatively this near to one on the grid is met there, which counts at its ends


def roots(values: Callable[[Any], Any], grid: Array, sought: float) -> list[float]:
    """Every x, in rising order, at which the function is seen to cross the value."""
    from scipy.optimize import brentq

    misses = values(grid) - sought
    misses[abs(misses) < _SAME * (abs(sought) or 1.0)] = 0.0
    crossed = np.flatnonzero(misses[:-1] * misses[1:] < 0)
    between = [brentq(lambda x: values(x) - sought, grid[k], grid[k + 1], xtol=1e-300, rtol=1e-15) for k in crossed]
    return sorted([*between, *map(float, grid[misses == 0])])


def on_isotherm(fluid: Fluid, T: float, name: str, value: float, extrapolate: bool) -> float:
    """The lowest density with this h or u, as in CoolProp; NaN if there is none."""
    options: dict[str, Any] = {"extrapolate": extrapolate, "on_error": "nan"}
    edges = [fluid.state(T, q=q, **options).rho for q in (0.0, 1.0)]
    edges.append(fluid.state(T, min(fluid.range.p_max, fluid.melting_pressure(T)) * (1 - 1e-9), **options).rho)
    reduced = np.concatenate([np.geomspace(_THIN, 0.1, _POINTS // 4), np.linspace(0.1, _DENSE, _POINTS)])
    grid = np.unique([*(reduced * fluid.critical.rho), *(rho for rho in edges if rho == rho)])
    found = roots(lambda rho: getattr(fluid.state(T, rho=rho, **options), name), grid, value)
    return found[0] if found else np.nan


def on_branch(fluid: Fluid, phase: str, T: float, name: str, value: float) -> float:
    """The density of the metastable liquid or vapour that has this h, s or u; NaN if there is none."""
    ends = [fluid.state(T, q=q, extrapolate=True).rho for q in (0.0, 1.0)]
    start = ends[phase == "vapor"]
    grid = np.geomspace(start, fluid.critical.rho, _POINTS)
    stable = np.logical_and.accumulate(fluid.homogeneous(T, grid, on_error="nan").A1 > -1)
    found = roots(lambda rho: getattr(fluid.homogeneous(T, rho), name), np.sort(grid[stable]), value)
    return min(found, key=lambda rho: abs(rho - start), default=np.nan)


def on_line(fluid: Fluid, q: float, name: str, value: float, guess: float | None = None) -> float:
    """The temperature at which this quality has this h, s or rho. Of several, the one nearest to the guess."""
    T_min, Tc = fluid.range.T_min, fluid.critical.T
    # The properties turn fastest at the critical point, so the grid is finest there.
    grid = Tc - (Tc - T_min) * np.linspace(1, 0, _POINTS) ** 2
    grid[0] = T_min
    found = roots(lambda T: getattr(fluid.state(T, q=q, on_error="nan"), name), grid, value)
    given = {"q": q, name: value}
    if not found:
        raise StateError(f"{fluid.label} has no state with {shown(**given)}.", cause="no-state", input=given)
    if guess is None and len(found) > 1:
        raise StateError(
            f"{fluid.label} has {shown(**given)} at {' and '.join(shown(T=T) for T in found)}. "
            "Pick one by the T of update_with_guesses.",
            cause="two-solutions",
            input=given,
            limit={"lower": found[0], "upper": found[-1]},
        )
    return min(found, key=lambda T: abs(T - (guess or 0.0)))
