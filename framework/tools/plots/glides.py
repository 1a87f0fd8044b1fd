"""The curves of a fluid that boils over a range of temperatures: a mixture, or a pseudo-pure fluid.

An isotherm or isobar is traced by T and p, with further points at given qualities, so that it has its corners however
narrow the two-phase region is.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...backend import Boundary
from ...quantities.numbers import Array
from ...substances.fluid import Fluid
from .isolines import dome_temperatures

_POINTS = 120
_PROBED = 10  # one point in so many
_QUALITIES = np.linspace(0, 1, 11)


class Trace(NamedTuple):
    """Points of a curve, with NaN where it is broken."""

    T: Array
    p: Array
    rho: Array
    h: Array
    s: Array
    q: Array

    def taken(self, index: Any) -> "Trace":
        return Trace(*(values[index] for values in self))


def joined(parts: Sequence[Any]) -> Trace:
    return Trace(*(np.concatenate([np.ravel(getattr(part, name)) for part in parts]) for name in Trace._fields))


def _solved(trace: Trace) -> Trace:
    return trace.taken(np.isfinite(trace.T))


def sparingly(fluid: Any, along: str, values: Array, **fixed: Any) -> Trace:
    """Without the stretches whose two ends are refused, since a mixture takes a hundred times longer to refuse."""
    found = np.full((len(Trace._fields), values.size), np.nan)

    def solve(index: Any) -> None:
        found[:, index] = joined([fluid.state(**fixed, **{along: values[index]}, on_error="nan")])

    every = np.arange(values.size)
    probes = np.union1d(every[::_PROBED], every[-1:])
    solve(probes)
    solve(np.setdiff1d(every[np.interp(every, probes, np.isfinite(found[0, probes])) > 0], probes))
    return Trace(*found)


def _in_two_phases(fluid: Any, along: str, values: Array, **fixed: float) -> list[Trace]:
    """One trace, or for a mixture one for each branch."""
    ways = [{"branch": branch} for branch in ("lower", "upper")] if "branch" in fluid.choices else [{}]
    return [sparingly(fluid, along, values, **fixed, **way) for way in ways]


def boundary(fluid: Fluid) -> Trace:
    """A pseudo-pure fluid's dew line upwards and bubble line downwards, as a mixture's envelope runs."""
    T = dome_temperatures(fluid)
    return _solved(joined([fluid.state(T, q=1.0, on_error="nan"), fluid.state(T[::-1], q=0.0, on_error="nan")]))


def nearest(line: Trace, point: Any) -> Trace:
    """The point of a boundary that has this one's density, which rises all along it."""
    line = _solved(line)
    line = line.taken(np.argsort(line.rho))
    return Trace(*(np.interp([point.rho], line.rho, values) for values in line))


def swept(fluid: Any, fixed: dict[str, Any], along: str, values: Array) -> Trace:
    sweep = joined([fluid.state(**fixed, **{along: values}, on_error="nan")])
    corners = _solved(joined(_in_two_phases(fluid, "q", _QUALITIES, **fixed)))
    trace = joined([sweep, corners])
    # Where the two lines all but coincide, the density tells the order.
    place = np.concatenate([values, getattr(corners, along)]).astype(np.float32)
    trace = trace.taken(np.lexsort((trace.rho if along == "p" else -trace.rho, place)))
    # T and p give no state between a pseudo-pure fluid's lines, but a mixture's gap is a third phase.
    return _solved(trace) if fluid.boundary is Boundary.GLIDE else trace


def isotherm(fluid: Any, T: float, pressures: tuple[float, float]) -> Trace:
    return swept(fluid, {"T": T}, "p", np.geomspace(*pressures, _POINTS))


def isobar(fluid: Any, p: float, temperatures: tuple[float, float]) -> Trace:
    return swept(fluid, {"p": p}, "T", np.linspace(*temperatures, _POINTS))


def isentrope(fluid: Any, s: float, pressures: tuple[float, float]) -> Trace:
    return sparingly(fluid, "p", np.geomspace(*pressures, _POINTS), s=s)


def at_quality(fluid: Any, q: float, pressures: tuple[float, float], name: str = "q") -> Trace:
    """Up to its highest pressure and, if it turns there, back down the other branch to the critical point."""
    low, high = pressures
    p = np.unique(
        [*np.geomspace(low, high, _POINTS // 4), *(high - (high - low) * np.linspace(0, 1, _POINTS // 2) ** 2)]
    )
    first, *others = _in_two_phases(fluid, "p", p, **{name: q})
    twice = np.flatnonzero(abs(others[0].T - first.T) > 1e-6) if others else np.empty(0, int)
    if not len(twice):
        return first
    second, last_single = others[0], first.T[max(twice[0] - 1, 0)]
    if abs(second.T[twice[0]] - last_single) < abs(first.T[twice[0]] - last_single):
        first, second = second, first
    return joined([first.taken(slice(twice[-1] + 1)), second.taken(twice[::-1])])
