"""How far one formulation is from a reference, or from measurements, at each state and in sum."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ...backend import Boundary
from ...errors import OutOfRangeError
from ...quantities.numbers import Array
from ...quantities.properties import SI, TABLE, UNCERTAIN
from ...substances.state import State
from ...substances.substance import Substance

_IDEAL_PRESSURE = 1e-6
_ROOM = (293.15, 101325.0)  # where the reference states are matched if one side has no gas


class Deviation(NamedTuple):
    """The statistics of one formulation minus the reference, for one property in one region.

    Attributes
    ----------
    region
        "one phase"; "saturation" for its pressure, "liquid" and "vapor" for its sides; or "data".
    unit
        "%", or the SI unit for a property whose zero is arbitrary or that changes sign.
    states, other_phase
        How many states count, and how many were left out because the two sides are in different phases.
    largest, T, p
        The largest deviation, with its sign, and where it lies.
    within_uncertainty
        The share of the states with a reference uncertainty that are within it; NaN if none has one.
    """

    formulation: str
    property: str
    region: str
    unit: str
    states: int
    other_phase: int
    bias: float
    mean_absolute: float
    rms: float
    largest: float
    T: float
    p: float
    within_uncertainty: float


class Differences(NamedTuple):
    """At each state: the deviation and the reference's uncertainty, in `unit`, and whether the phases differ.

    `value` is that of the formulation that is compared, in SI.
    """

    deviation: Array
    uncertainty: Array
    other_phase: Any
    T: Array
    p: Array
    unit: str
    value: Array


def common_range(fluids: Iterable[Substance]) -> tuple[float, float, float]:
    T_min, T_max, p_max = zip(*(fluid.range for fluid in fluids), strict=True)
    if max(T_min) >= min(T_max):
        raise OutOfRangeError("the formulations have no temperature in common")
    return max(T_min), min(T_max), min(p_max)


def _aligned(reference: Substance, state: State, name: str) -> Array:
    """A property on the reference state of the `reference`, to which it is matched in the ideal gas."""
    if name not in ("h", "s", "u", "g") or state.fluid == reference:
        return getattr(state, name)
    T_min, T_max, _ = common_range([reference, state.fluid])
    T, p = T_max, _IDEAL_PRESSURE
    if not (reference.boundary and state.fluid.boundary):
        T, p = float(np.clip(_ROOM[0], T_min, T_max)), _ROOM[1]
    elif reference.boundary is not Boundary.ENVELOPE:
        T = float(np.clip(reference.critical.T, T_min, T_max))
    ours, theirs = (fluid.state(T, p, extrapolate=True) for fluid in (reference, state.fluid))
    h, s = ours.h - theirs.h, ours.s - theirs.s
    return getattr(state, name) + (s if name == "s" else h - state.T * s if name == "g" else h)


def differences(
    reference: Substance, other: Substance, name: str, inputs: Mapping[str, Any], measured: Array | None = None
) -> Differences:
    base, state = (fluid.state(**inputs, on_error="nan") for fluid in (reference, other))
    value = getattr(base, name) if measured is None else measured
    uncertainty = np.full(base.T.shape, np.nan)
    if name in UNCERTAIN and reference.coverages:
        uncertainty = base.uncertainty(name)
    elif name == "p" and "q" in inputs and reference.coverages and reference.boundary is Boundary.CURVE:
        uncertainty = reference.saturation(T=base.T, on_error="nan").uncertainty()
    apart = np.zeros(base.T.shape, bool)
    if measured is None:
        apart = (base.phase != state.phase) & np.isin([base.phase, state.phase], ["liquid", "vapor"]).all(axis=0)
        is_split = [np.isfinite(x.q) for x in (base, state)]
        apart |= (is_split[0] != is_split[1]) & np.isfinite(base.T + state.T)
    with np.errstate(all="ignore"):
        scale = 1.0 if TABLE[name].signed else 100 / abs(value)
        own = _aligned(reference, state, name)
        deviation = np.where(apart, np.nan, (own - value) * scale)
        where = base if measured is None else state
        return Differences(
            deviation, uncertainty * scale, apart, where.T, where.p, SI[name] if TABLE[name].signed else "%", own
        )


def statistics(other: Substance, name: str, region: str, found: Differences) -> list[Deviation]:
    counted, apart = np.isfinite(found.deviation), int(found.other_phase.sum())
    head = (other.label, name, region, found.unit, int(counted.sum()), apart)
    if not counted.any():
        return [Deviation(*head, *[np.nan] * 7)] * bool(apart)
    x, U, T, p = (array[counted] for array in (found.deviation, found.uncertainty, found.T, found.p))
    k, claimed = np.argmax(abs(x)), np.isfinite(U)
    share = np.mean(abs(x[claimed]) <= U[claimed]) if claimed.any() else np.nan
    return [Deviation(*head, *map(float, (x.mean(), abs(x).mean(), np.sqrt(np.mean(x * x)), x[k], T[k], p[k], share)))]
