"""What a diagram needs of the fluid behind an ``AbstractState``."""

import contextlib
import itertools
from functools import partialmethod
from typing import Any, NamedTuple

import numpy as np

from ...backend import Boundary
from ...errors import FrameworkError
from ...tools.plots.glides import Trace
from ..constants import parameters
from ..drop_in import AbstractState
from ..keys import generate_update_pair
from ..names import extract_backend, extract_fractions
from .points import StatePoint
from .units import LETTERS, NATIVE, D, H, P, Q, S, T, U

_INDEX = {name: index for index, name in NATIVE.items()}
_FILLED = (D, H, P, S, T)
# Pairs that fix a state in two phases too come first.
_PAIRS = ((P, H), (P, S), (D, T), (P, Q), (T, Q), *itertools.combinations((D, P, S, H, U), 2), (T, S), (P, T))


def process_fluid_state(fluid_ref: Any, fractions: str = "mole") -> Any:
    """The ``AbstractState`` for a string such as ``HEOS::R32[0.7]&R125[0.3]``; a state is given back as it is."""
    if hasattr(fluid_ref, "keyed_output"):
        return fluid_ref
    if not isinstance(fluid_ref, str):
        raise TypeError(f"a fluid is a string or an AbstractState; this is {fluid_ref!r:.80}")
    setters = {"mole": "set_mole_fractions", "mass": "set_mass_fractions", "volu": "set_volu_fractions"}
    if fractions not in setters:
        raise FrameworkError(f"fractions are by {', '.join(setters)}, not by {fractions!r:.80}")
    backend, rest = extract_backend(fluid_ref)
    names, amounts = extract_fractions(rest)
    state = AbstractState("HEOS" if backend == "?" else backend, "&".join(names))
    if len(names) > 1 and amounts:
        getattr(state, setters[fractions])(amounts)
    return state


def update(state: Any, given: dict[int, float]) -> StatePoint:
    """Put the state at two properties, and read the others."""
    (a, x), (b, y) = given.items()
    state.update(*generate_update_pair(a, x, b, y))
    point = StatePoint()
    for index in _FILLED:
        point[index] = given[index] if index in given else state.keyed_output(index)
    return point


def completed(state: Any, point: StatePoint) -> StatePoint:
    """A copy, with the properties that it lacked."""
    pair = next((pair for pair in _PAIRS if set(pair) <= set(point)), None)
    if pair is None:
        known = ", ".join(LETTERS[index] for index in point) or "nothing"
        raise FrameworkError(f"a point needs two properties that fix its state; it has {known}", cause="no-pair")
    full = update(state, {index: point[index] for index in pair})
    for index in point:
        full[index] = point[index]
    return full


class _PassedOn:
    """A state that the real CoolProp computes, with as much of a fluid's interface as the tracers use."""

    boundary, choices = None, ()
    inputs = tuple((NATIVE[a], NATIVE[b]) for a, b in _PAIRS)

    def __init__(self, state: Any) -> None:
        self._state = state

    def state(self, *, on_error: str, extrapolate: bool = True, **given: Any) -> Trace:
        columns = np.broadcast_arrays(*given.values())
        found = np.full((len(Trace._fields), columns[0].size), np.nan)
        for k, values in enumerate(zip(*map(np.ravel, columns), strict=True)):
            with contextlib.suppress(ValueError, IndexError):  # its IF97 refuses with the second
                point = update(self._state, dict(zip(map(_INDEX.__getitem__, given), values, strict=True)))
                found[:, k] = point.T, point.P, point.D, point.H, point.S, np.nan
        return Trace(*found)


def substance_of(state: Any) -> Any:
    """Our own fluid or mixture, with the state's composition and reference state."""
    substance = getattr(state, "_substance", None)
    if substance is None:
        return _PassedOn(state)
    substance.require_fractions()
    return substance.fluid


class Extent(NamedTuple):
    """The range of the equation, the lowest saturation pressure, and the top of the dome."""

    T_min: float
    T_max: float
    p_min: float
    p_max: float
    T_top: float
    p_top: float
    rho_top: float


def extent_of(state: Any) -> Extent:
    fluid = substance_of(state)
    top: Any
    if fluid.boundary is Boundary.ENVELOPE:
        (T_min, T_max, p_max), line = fluid.range, fluid.envelope()
        if not np.isfinite(line.p).any():
            raise FrameworkError(f"{fluid.label} has no bubble or dew line in its range, to draw", cause="no-envelope")
        k = np.nanargmax(line.T)
        top = (
            (line.critical.T, line.critical.p, line.critical.rho)
            if line.critical
            else (line.T[k], line.p[k], line.rho[k])
        )
        lowest = np.nanmin(line.p)
    else:
        keys = "iT_min iT_max iP_max iP_triple iT_critical iP_critical irhomass_critical"
        T_min, T_max, p_max, lowest, *top = (state.trivial_keyed_output(parameters[key]) for key in keys.split())
    boiling = np.ravel(fluid.state(T=T_min, q=0.0, on_error="nan").p)[0]
    return Extent(T_min, T_max, float(boiling if boiling > 0 else lowest), p_max, *map(float, top))


class CriticalPoint:
    """The critical point, with the getters of an ``AbstractState``."""

    def __init__(self, state: Any) -> None:
        extent = extent_of(state)
        found = substance_of(state).state(T=extent.T_top, rho=extent.rho_top, extrapolate=True, on_error="nan")
        self._values = {T: extent.T_top, P: extent.p_top, D: extent.rho_top}
        self._values |= {index: float(np.ravel(getattr(found, NATIVE[index]))[0]) for index in (H, S)}

    def keyed_output(self, key: int) -> float:
        if key not in self._values:
            raise FrameworkError("of the critical point, a diagram has T, p, and the density, h and s per mass")
        return self._values[key]

    T = partialmethod(keyed_output, T)
    p = partialmethod(keyed_output, P)
    rhomass = partialmethod(keyed_output, D)
    hmass = partialmethod(keyed_output, H)
    smass = partialmethod(keyed_output, S)


get_critical_point = CriticalPoint
