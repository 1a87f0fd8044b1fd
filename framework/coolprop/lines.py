"""A fluid's lines in CoolProp's terms: the melting line, the saturation line and the phase envelope."""

from typing import Any

import numpy as np

from ..errors import OutOfRangeError, StateError, UndefinedPropertyError
from ..quantities.formatting import shown
from ..quantities.numbers import Array
from ..substances.fluid import Fluid
from .fluid_constants import constant
from .keys import key_of
from .outputs import reader
from .records import PhaseEnvelopeData
from .searches import roots
from .solving import melts, solve
from .substances import Substance

_POINTS = 40  # on each line of a pure fluid's envelope, and between the ends of a melting line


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
    asked = {"p" if key == "T" else "T": value}
    span = f"from {shown(T=T_min, p=ends['P_min'])} to {shown(T=T_max, p=ends['P_max'])}"
    message = f"{fluid.label} does not melt at {shown(**asked)}; its melting line runs {span}."
    raise OutOfRangeError(message, cause="no-state", input=asked, limit=ends)


def saturated(substance: Substance, key: str, Q: int, given: str, value: float) -> float:
    return float(reader(key)(solve(substance, (given, "Q"), float(value), float(Q))))


def envelope(substance: Substance) -> PhaseEnvelopeData:
    own, other, Q = _of_mixture(substance.fluid) if substance.mixed else _of_fluid(substance)
    data = PhaseEnvelopeData(Q=Q.tolist())
    columns = {"T": own["T"], "p": own["p"]}
    for side, phase in (("vap", own), ("liq", other)):
        columns |= {f"{name}molar_{side}": phase[name] for name in ("rho", "h", "s")}
    columns |= {
        "y": own["x"],
        "x": other["x"],
        "K": np.divide(own["x"], other["x"], where=own["x"] > 0, out=own["x"] + 1),
    }
    for name, values in columns.items():
        setattr(data, name, values.tolist())
        if hasattr(data, f"ln{name}"):
            setattr(data, f"ln{name}", np.log(values).tolist())
    return data


_Phase = dict[str, Array]


def _phase(state: Any, x: Any) -> _Phase:
    molar = {name: getattr(state.molar, name) for name in ("rho", "h", "s")}
    return {"T": state.T, "p": state.p, "x": np.array(x), **molar}


def _of_fluid(substance: Substance) -> tuple[_Phase, _Phase, Array]:
    fluid = substance.fluid
    T_min, Tc = constant(substance, "T_triple"), fluid.critical.T
    rising = Tc - (Tc - T_min) * np.linspace(1, 1e-3, _POINTS) ** 2
    T, Q = np.concatenate([rising, rising[::-1]]), np.repeat([1.0, 0.0], _POINTS)
    own, other = (_phase(fluid.state(T, q=q, extrapolate=True), [np.ones_like(T)]) for q in (Q, 1 - Q))
    return own, other, Q


def _of_mixture(mixture: Any) -> tuple[_Phase, _Phase, Array]:
    """The points of its envelope, each solved again for the phase that is about to form."""
    line = mixture.envelope()
    kept = np.isfinite(line.T)
    T, p, Q = line.T[kept], line.p[kept], line.q[kept]
    options = {"extrapolate": True, "on_error": "nan"}
    branches = [mixture.state(T, molar_q=Q, branch=branch, **options) for branch in ("lower", "upper")]
    on_upper = abs(branches[1].p - p) < abs(np.nan_to_num(branches[0].p) - p)
    phases = []
    for wanted in (Q == 1, Q == 0):
        sides = [_phase(x, list(x.composition.values())) for state in branches for x in (state.liquid, state.vapor)]
        phases.append({name: np.choose(2 * on_upper + wanted, [side[name] for side in sides]) for name in sides[0]})
    solved = np.isclose(phases[0]["p"], p, rtol=1e-4)
    own, other = ({name: values[..., solved] for name, values in phase.items()} for phase in phases)
    return own, other, Q[solved]
