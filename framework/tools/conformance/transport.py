"""Tests whether a fluid's transport models behave like a fluid, wherever their ranges claim that they do."""

from typing import Any

import numpy as np

from ...definition.record import TransportLimits
from ...quantities.formatting import shown
from ...substances.fluid import Fluid
from ...substances.state import State
from .suspects import Verdicts

EXCEPTION = "liquid-viscosity"
"""The key under `unusual` with which a file says why its liquid's viscosity is not like others'."""

STEEPEST = 200.0
"""d ln(viscosity) / d ln(rho) along an isotherm. It is this large 0.5 % short of a pole; real liquids stay under it."""

_WARMEST_LIQUID = 0.95  # of the critical temperature; nearer, a critical enhancement may turn the trend
_COMPRESSION = 1e-6
_ROUNDING = 1e-9
_POINTS = 160


def verdicts(fluid: Fluid) -> Verdicts:
    """Whether each thing holds, or None for a remark, and that in words."""
    definition = fluid.definition
    if definition.viscosity or definition.conductivity:
        state = _isobars(fluid)
        for name in filter(fluid.has, ("viscosity", "conductivity")):
            claimed = _claimed(state, getattr(definition, name).range)
            bad = claimed & ~(getattr(state, name) < np.inf)
            yield _verdict(state, bad, claimed, f"{name} is positive", f"{name} is not positive", "check its parts")
    if definition.viscosity:
        yield from _liquid(fluid, state)
    if definition.surface_tension:
        yield _surface_tension(fluid, definition.surface_tension.range)


def _isobars(fluid: Fluid) -> State:
    """T rises down the rows, most of which are under Tc, and p along them."""
    T_min, T_max, p_max = fluid.range
    top = np.clip(fluid.critical.T, T_min, T_max)
    T = np.unique([*np.geomspace(T_min, top, _POINTS), *np.geomspace(top, T_max, _POINTS // 2)])
    p = np.unique([*np.geomspace(1e-9, 1, _POINTS), *np.linspace(0, 1, _POINTS)[1:]]) * p_max
    return fluid.state(*np.meshgrid(T, p, indexing="ij"), on_error="nan")


def _claimed(state: State, limits: TransportLimits) -> Any:
    coldest = np.where(state.rho > state.fluid.critical.rho, limits.T_min_liquid, limits.T_min)
    at_zero, slope = limits.densest(state.fluid.file.definition.range)
    inside = (state.T >= coldest) & (state.T <= limits.T_max) & (state.p <= limits.p_max)
    return inside & (state.rho <= at_zero + slope * state.T)


def _verdict(state: State, bad: Any, among: Any, sound: str, fault: str, advice: str) -> tuple[bool, str]:
    if not bad.any():
        return True, f"{sound} at {among.sum()} states across its range"
    k = np.argmax(bad)
    first = shown(T=state.T.flat[k], p=state.p.flat[k], rho=state.rho.flat[k])
    return False, f"{fault} at {bad.sum()} of {among.sum()} states, first at {first}; {advice}, or narrow its range"


def _liquid(fluid: Fluid, state: State) -> Verdicts:
    ln_viscosity = np.where(state.rho > fluid.critical.rho, np.log(state.viscosity), np.nan)
    denser = fluid.state(state.T, rho=state.rho * (1 + _COMPRESSION), extrapolate=True, on_error="nan")
    slope = (np.log(denser.viscosity) - ln_viscosity) / _COMPRESSION
    advice = "cut it off with rho_max"
    yield _verdict(
        state, abs(slope) > STEEPEST, slope == slope, "viscosity has no pole", "viscosity nears a pole", advice
    )

    if why := fluid.definition.unusual.get(EXCEPTION):
        yield None, f"the liquid's viscosity need not rise as it cools, since the file says: {why}"
        return
    liquid = np.where(state.T < _WARMEST_LIQUID * fluid.critical.T, ln_viscosity, np.nan)
    warming = np.diff(liquid, axis=0, append=np.nan)
    sound, fault = "the liquid's viscosity rises as it cools", "the liquid's viscosity falls as it cools"
    advice = f"say why under `unusual: {{{EXCEPTION}: ...}}`"
    yield _verdict(state, warming > _ROUNDING, warming == warming, sound, fault, advice)


def _surface_tension(fluid: Fluid, limits: TransportLimits) -> tuple[bool, str]:
    T = np.linspace(max(fluid.range.T_min, limits.T_min_liquid), min(fluid.critical.T, limits.T_max), 200)
    state = fluid.state(T=T, q=0, on_error="nan")
    claimed, sigma = _claimed(state, limits), state.surface_tension
    bad = claimed & (~(sigma < np.inf) | (np.diff(sigma, append=np.nan) > 0))
    sound, fault = "surface tension falls as it warms", "surface tension is negative, or rises as it warms,"
    return _verdict(state, bad, claimed, sound, fault, "check its parts")
