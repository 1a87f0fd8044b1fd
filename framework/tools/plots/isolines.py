"""The curves of a diagram, as states.

Each is traced along the variable in which it is smooth, and has its corners on the dome among its points.
"""

from typing import Any, NamedTuple

import numpy as np

from ...substances.fluid import Fluid
from ...substances.state import State

_POINTS = 600
_SHARED = ("p", "s", "h", "T", "rho")


def toward_critical(T_min: float, Tc: float, count: int) -> Any:
    """Temperatures that are crowded at the critical point, where the dome is flat."""
    return np.maximum(Tc - (Tc - T_min) * np.linspace(1, 0, count) ** 3, T_min)


def dome_temperatures(fluid: Fluid) -> Any:
    return toward_critical(fluid.range.T_min, fluid.critical.T, _POINTS)


def at_quality(fluid: Fluid, q: float) -> State:
    return fluid.state(dome_temperatures(fluid), q=q, on_error="nan")


class Melting(NamedTuple):
    T: Any
    p: Any


def melting_line(fluid: Fluid) -> Melting:
    """Where there is a solid below the liquid's pressure, as ice is, that branch comes first."""
    steps = np.geomspace(1e-9, 1, _POINTS)
    cold, warm = fluid.range.T_min * (1 - steps / 2), fluid.range.T_min * (1 + steps)
    below = fluid.melting_pressure(cold, solid="below")
    cold, below = (x[(below > 0) & (below < fluid.melting_pressure(cold))] for x in (cold, below))
    T = np.concatenate([cold, cold[::-1], warm])
    p = np.concatenate([below, fluid.melting_pressure(T[cold.size :])])
    return Melting(T, np.where(p > 0, p, np.nan))


def _densities(fluid: Fluid, corners: list[float]) -> Any:
    densest = 1.3 * fluid.saturation(T=min(fluid.range.T_min, fluid.critical.T), extrapolate=True).liquid.rho
    spread = [np.geomspace(1e-9 * densest, densest, 2 * _POINTS), np.linspace(0, densest, 2 * _POINTS)[1:]]
    return np.unique(np.concatenate([*spread, [x for x in corners if x == x]]))


def isotherm(fluid: Fluid, T: float) -> State:
    line = fluid.saturation(T=T, on_error="nan")
    # A liquid is so stiff that even steps in density are leaps in pressure.
    by_pressure = fluid.state(T, np.geomspace(1.0, fluid.range.p_max, _POINTS), on_error="nan").rho
    return fluid.state(T, rho=_densities(fluid, [line.liquid.rho, line.vapor.rho, *by_pressure]), on_error="nan")


def isobar(fluid: Fluid, p: float) -> State:
    line = fluid.saturation(p=p, on_error="nan")
    by_T = fluid.state(np.linspace(*fluid.range[:2], _POINTS), p, on_error="nan").rho
    return fluid.state(p=p, rho=_densities(fluid, [line.liquid.rho, line.vapor.rho, *by_T])[::-1], on_error="nan")


def isochore(fluid: Fluid, rho: float) -> State:
    return fluid.state(np.linspace(*fluid.range[:2], 4 * _POINTS), rho=rho, on_error="nan")


def isentrope(fluid: Fluid, s: float) -> State:
    return fluid.state(p=np.geomspace(1.0, fluid.range.p_max, _POINTS), s=s, on_error="nan")


def process(start: State, end: State) -> State:
    """The path on which the property that two states share is constant; else one that is straight in h and ln(p)."""
    fluid, options = start.fluid, {"extrapolate": start.extrapolate, "on_error": "nan"}
    if fluid.has("humidity_ratio"):  # straight on a psychrometric chart, as a mixing line nearly is
        path: dict[str, Any] = {
            name: np.linspace(getattr(start, name), getattr(end, name), _POINTS)
            for name in ("T", "p", "humidity_ratio")
        }
        return fluid.state(**path, extrapolate=True)
    ends = {name: (getattr(start, name), getattr(end, name)) for name in _SHARED}
    spans = {name: (np.geomspace if name in ("p", "rho") else np.linspace)(*ends[name], _POINTS) for name in _SHARED}
    shared = next((name for name in _SHARED if np.isclose(*ends[name], rtol=1e-7, atol=0)), "p")
    along = {"p": "h", "s": "p", "h": "p", "T": "rho", "rho": "T"}[shared]
    return fluid.state(**{shared: spans[shared], along: spans[along]}, **options)  # type: ignore[arg-type]
