"""A fluid's lines in CoolProp's terms: the melting line, the saturation line and the phase envelope."""

import functools
import math
from typing import Any

import numpy as np

from ..errors import OutOfRangeError, StateError, UndefinedPropertyError, unknown
from ..quantities.formatting import shown
from ..quantities.numbers import Array
from ..substances.fluid import Fluid
from ..substances.searches import roots
from .configuration import CURRENT
from .fluid_constants import constant
from .keys import key_of
from .outputs import reader
from .records import PhaseEnvelopeData
from .solving import melts, solve
from .substances import Substance

_POINTS = 40  # on each line of a pure fluid's envelope, and between the ends of a melting line
_ROUNDED = 1e-6  # relative; a value this near to an end of the melting line is that end
_MOLAR = ("rho", "h", "s")
_IDEAL_CURVES = {
    "Ideal": "ideal",
    "Boyle": "Boyle",
    "Joule-Inversion": "Joule inversion",
    "Joule-Thomson": "Joule–Thomson inversion",
}


def _branches(fluid: Fluid) -> list[tuple[Any, float, float]]:
    """In the order of rising pressure: where the solid lies, and the T at which the branch starts and ends."""
    above, below = fluid.definition.melting, fluid.definition.melting_below
    start = fluid.definition.range.T_triple or fluid.range.T_min
    coldest = min((segment.T_min or start for segment in below), default=start)
    rising = ("above", coldest, above[-1].T_max or fluid.range.T_max)
    return [("below", start, coldest), rising] if below else [rising]


def melting(fluid: Fluid, key: str, given: int, value: float) -> float:
    if not melts(fluid):
        raise UndefinedPropertyError(f"{fluid.label} has no published melting line", cause="no-model")
    branches = _branches(fluid)
    (first, T_min, _), (last, _, T_max) = branches[0], branches[-1]

    def pressure(solid: Any, T: Any) -> Any:
        low, high = sorted(next(ends for side, *ends in branches if side == solid))
        return fluid.melting_pressure(np.clip(T, np.nextafter(low, high), np.nextafter(high, low)), solid)

    ends = {
        "T_min": T_min,
        "T_max": T_max,
        "P_min": float(pressure(first, T_min)),
        "P_max": float(pressure(last, T_max)),
    }
    if key in ends:
        return ends[key]
    if {key, key_of(given)} != {"T", "P"}:
        raise StateError("the melting line gives T at a pressure, or P at a temperature", cause="pair")
    for solid, start, end in branches:
        if key == "P" and min(start, end) <= value <= max(start, end):
            return float(pressure(solid, value))
        grid = np.linspace(min(start, end), max(start, end), _POINTS)
        if key == "T" and (found := roots(lambda T, solid=solid: pressure(solid, T), grid, value)):  # type: ignore[misc]
            return found[0]
    for limit in ("min", "max"):
        if math.isclose(value, ends[f"{key_of(given)}_{limit}"], rel_tol=_ROUNDED):
            return ends[f"{key}_{limit}"]
    asked = {"p" if key == "T" else "T": value}
    span = f"from {shown(T=T_min, p=ends['P_min'])} to {shown(T=T_max, p=ends['P_max'])}"
    message = f"{fluid.label} does not melt at {shown(**asked)}; its melting line runs {span}."
    raise OutOfRangeError(message, cause="no-state", input=asked, limit=ends)


def saturated(substance: Substance, key: str, Q: int, given: str, value: float) -> float:
    return float(reader(key)(solve(substance, (given, "Q"), float(value), float(Q))))


def ideal_curve(fluid: Any, kind: str) -> tuple[list[float], list[float]]:
    from ..tools.plots.diagnostics import ideal_curves

    if kind not in _IDEAL_CURVES:
        raise StateError(unknown("ideal curve", kind, _IDEAL_CURVES))
    rows = ideal_curves(fluid)[_IDEAL_CURVES[kind]]
    # Any other branch than the longest is a flaw of the equation.
    branch = max(np.split(rows, np.flatnonzero(np.isnan(rows[:, 0]))), key=len)
    T, p, _ = branch[~np.isnan(branch[:, 0])].T
    order = slice(None, None, -1 if T.size and T[0] < T[-1] else 1)
    return T[order].tolist(), p[order].tolist()


class Envelope:
    """A substance's phase envelope. The phases that are about to form are solved only if they are read."""

    def __init__(self, substance: Substance) -> None:
        self._substance = substance
        if substance.mixed:
            line = substance.fluid.envelope()
            kept = line.p >= CURRENT["PHASE_ENVELOPE_STARTING_PRESSURE_PA"]
            self._T, self._p, self._Q = line.T[kept], line.p[kept], line.q[kept]
            mass, x = substance.fluid.molar_mass, list(substance.fluid.composition.values())
            self._own = {"rho": line.rho[kept] / mass, "h": line.h[kept] * mass, "s": line.s[kept] * mass}
            self._own["x"] = np.outer(x, np.ones_like(self._T))
        else:
            T_min, Tc = constant(substance, "T_triple"), substance.fluid.critical.T
            rising = Tc - (Tc - T_min) * np.linspace(1, 1e-3, _POINTS) ** 2
            self._T, self._Q = np.concatenate([rising, rising[::-1]]), np.repeat([1.0, 0.0], _POINTS)
            self._own = self._of_fluid(self._Q)
            self._p = self._own["p"]

    def _of_fluid(self, Q: Array) -> "_Phase":
        return _phase(self._substance.fluid.state(self._T, q=Q, extrapolate=True), [np.ones_like(Q)])

    @functools.cached_property
    def _forming(self) -> dict[str, Array]:
        fluid, own = self._substance.fluid, self._own["x"]
        other = _forming(fluid, self._T, self._p, self._Q) if self._substance.mixed else self._of_fluid(1 - self._Q)
        K = np.divide(own, other["x"], where=own > 0, out=own + 1)
        return {f"{name}molar_liq": other[name] for name in _MOLAR} | {"x": other["x"], "K": K}

    def data(self) -> PhaseEnvelopeData:
        own = {f"{name}molar_vap": self._own[name] for name in _MOLAR}
        own |= {"T": self._T, "p": self._p, "Q": self._Q, "y": self._own["x"]}

        def column(name: str) -> list[Any]:
            if name.startswith("ln"):
                return np.log(column(name.removeprefix("ln"))).tolist()
            return (own if name in own else self._forming)[name].tolist()

        return PhaseEnvelopeData.on_demand(column)


_Phase = dict[str, Array]


def _phase(state: Any, x: Any) -> _Phase:
    molar = {name: getattr(state.molar, name) for name in _MOLAR}
    return {"T": state.T, "p": state.p, "x": np.array(x), **molar}


def _forming(mixture: Any, T: Array, p: Array, Q: Array) -> _Phase:
    """The other phase at each point of an envelope; NaN beside the critical point, if it is not found again."""
    options = {"extrapolate": True, "on_error": "nan"}
    branches = [mixture.state(T, molar_q=Q, branch=branch, **options) for branch in ("lower", "upper")]
    on_upper = abs(branches[1].p - p) < abs(np.nan_to_num(branches[0].p) - p)
    sides = [_phase(x, list(x.composition.values())) for state in branches for x in (state.liquid, state.vapor)]
    phase = {name: np.choose(2 * on_upper + (Q == 0), [side[name] for side in sides]) for name in sides[0]}
    return {name: np.where(np.isclose(phase["p"], p, rtol=1e-4), values, np.nan) for name, values in phase.items()}
