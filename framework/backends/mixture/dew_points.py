"""Dew points, frost points and saturation fractions of a named component, on flat arrays.

The component's fugacity in the fluid is compared with that of its pure liquid or solid. The other components are
flashed without it, so no liquid of its own, true or false, gets in the way. Every state iterates by itself, and so has
the same bits alone as in an array.
"""

from typing import Any, NamedTuple

import numpy as np

from ... import statuses as S
from ...quantities.numbers import Array
from . import condensates
from .cautions import checks_of
from .derived import Points
from .solvers import layout as L
from .solving import Request, solve
from .system import System

_HOTTEST_LIQUID = 0.99  # of the reducing T
_STEEPEST = 12.0  # ln(f) of a condensate rises by less than this many times T_reducing / T for a unit of ln(T)
_SHORTEST, _BLIND, _LONGEST = 0.004, 0.03, 0.2  # steps in ln(T)
_MOST_STEPS, _CONVERGED, _NUDGE = 100, 1e-12, 1e-6


class Found(NamedTuple):
    """A value is NaN unless its status is OK."""

    values: Array
    statuses: Any


def _flashed(system: System, x: Array, T: Array, p: Array) -> Points:
    x, T, p = (np.ascontiguousarray(values) for values in (x, T, p))
    return solve(system, Request(("T", "p"), None, True), x, T, p, T.size, None).points


def _without(x: Array, places: Any) -> Array:
    """Normalized; NaN if nothing is left."""
    rest = x.copy()
    rest[places] = 0.0
    return rest / sum(rest)


def _immiscible(system: System, but: int) -> list[int]:
    return [i for i in range(system.count) if i != but and condensates.definition(system, i).immiscible]


def _dissolved(dry: Points, i: int, z: Array) -> Array:
    """The fugacity of a fraction z of component i, added to the phases of the others."""
    system, T, p, split = dry.system, dry.T, dry.p, dry.q == dry.q
    gas, share, in_liquid, alone = dry, np.ones(T.size), np.zeros(T.size), np.isnan(dry.x[0])
    if split.any():
        liquid, vapor = dry.side("liquid"), dry.side("vapor")
        gas = dry._replace(x=np.where(split, vapor.x, dry.x), rho=np.where(split, vapor.rho, dry.rho))
        share[split] = dry.splits[:, L.VAPOR_SHARE]
        # Where the model mixes it falsely with some of them, it is kept out of their liquid.
        false = [k for x in checks_of(system).in_liquid if x.component == i and x.fault.partners for k in x.partners]
        ratio = condensates.henry(system, gas.x, T, gas.rho)[i] / condensates.henry(system, liquid.x, T, liquid.rho)[i]
        in_liquid = np.where(split & ~(dry.x[false] > 0).any(axis=0), (1 - share) * ratio, 0.0)
    y = z / (z + (1 - z) * (share + in_liquid))
    x = np.where(alone, 0.0, gas.x * (1 - y))
    x[i] = y
    thin, dense = (condensates.density(system, x, T, p, branch) for branch in (L.VAPOR, L.LIQUID))
    is_dense = ~alone & (gas.rho > system.reducing_point(np.where(alone, x, gas.x))[1])
    rho = np.where(np.where(is_dense, dense == dense, thin != thin), dense, thin)
    return np.where(alone | (T == T), y * condensates.henry(system, x, T, rho)[i], np.nan)


def _fugacity(system: System, x: Array, i: int, solid: bool, T: Array, p: Array) -> Array:
    """NaN where the rest of the mixture is refused."""
    if solid and not condensates.definition(system, i).immiscible:
        return condensates.in_mixture(_flashed(system, x, T, p), i)
    rest = _without(x, i)
    dry = _flashed(system, rest, T, p)
    alone = np.isnan(rest[0])
    return _dissolved(dry._replace(T=np.where(alone, T, dry.T), p=p), i, x[i])


def reduced_density(system: System, x: Array, i: int, T: Array, p: Array) -> Array:
    """That of the mixture without component i; where that splits, of its vapour."""
    dry = _flashed(system, _without(x, i), T, p)
    x, rho = dry.x, dry.rho
    if (split := dry.q == dry.q).any():
        vapor = dry.side("vapor")
        x, rho = np.where(split, vapor.x, x), np.where(split, vapor.rho, rho)
    return rho / system.reducing_point(x)[1]


def span(system: System, i: int, solid: bool) -> tuple[float, float]:
    """The temperatures between which the pure condensate is known."""
    if solid and (line := condensates.definition(system, i).sublimation):
        return line.T_min, line.T_max
    return system.table.components[i, L.T_FROZEN], _HOTTEST_LIQUID * system.T_reducing[i]


def _of_condensate(system: System, i: int, solid: bool, T: Array, p: Array) -> Array:
    return (condensates.of_solid if solid else condensates.of_liquid)(system, i, T, p)


def temperature(system: System, x: Array, i: int, solid: bool, p: Array, T_min: Array) -> Found:
    """The highest T at which the pure liquid or solid forms. `x` has a column for each p.

    The gas is cooled in steps that are too short to pass saturation unseen; the Illinois method then closes in on it.
    An immiscible component has by then condensed, and is left out.
    """
    x, (coldest, hottest) = _without(x, _immiscible(system, i)), span(system, i, solid)
    statuses, floor = np.full(p.size, S.OK), np.maximum(T_min, coldest)

    def excess(k: Any, T: Array) -> Array:
        f, pure = _fugacity(system, x[:, k], i, solid, T, p[k]), _of_condensate(system, i, solid, T, p[k])
        statuses[k[(f != f) & (pure == pure)]] = S.THIRD_PHASE
        return np.log(f / pure)

    statuses[~(x[i] > 0)] = S.NO_STATE
    cold, at_cold, k = np.full(p.size, hottest), np.full(p.size, np.nan), np.flatnonzero(statuses == S.OK)
    at_cold[k] = excess(k, cold[k])
    statuses[at_cold > 0] = S.TOO_HOT
    warm, at_warm = cold.copy(), at_cold.copy()
    while (k := np.flatnonzero((statuses == S.OK) & ~(at_cold > 0))).size:
        statuses[k[cold[k] <= floor[k]]] = S.TOO_COLD
        if (k := k[cold[k] > floor[k]]).size:
            warm[k], at_warm[k] = cold[k], at_cold[k]
            step = -at_warm[k] / (_STEEPEST * (1 + system.T_reducing[i] / warm[k]))
            cold[k] = np.maximum(warm[k] * np.exp(-np.nan_to_num(step, nan=_BLIND).clip(_SHORTEST, _LONGEST)), floor[k])
            at_cold[k] = excess(k, cold[k])

    a, at_a, b, at_b = warm, at_warm, cold, at_cold
    for _ in range(_MOST_STEPS):
        going = (statuses == S.OK) & (abs(a - b) > _CONVERGED * b) & ~(abs(at_b) < _CONVERGED)
        if not (k := np.flatnonzero(going)).size:
            break
        T = (a[k] * at_b[k] - b[k] * at_a[k]) / (at_b[k] - at_a[k])
        T = np.where(T == T, T, (a[k] + b[k]) / 2)
        here = excess(k, T)
        crossed = (here > 0) != (at_b[k] > 0)
        a[k], at_a[k] = np.where(crossed, b[k], a[k]), np.where(crossed, at_b[k], at_a[k] / 2)
        b[k], at_b[k] = T, here
    statuses[(statuses == S.OK) & ~(abs(at_b) < 1e-7)] = S.UNSOLVED
    return Found(np.where(statuses == S.OK, b, np.nan), statuses)


def fraction(system: System, x: Array, i: int, solid: bool, T: Array, p: Array) -> Found:
    """The mole fraction at which the mixture, with the others in their proportions, is saturated."""
    rest, (coldest, hottest) = _without(x, [i, *_immiscible(system, i)]), span(system, i, solid)
    pure = _of_condensate(system, i, solid, T, p)
    cases = [T < coldest, T > hottest, (pure != pure) | (rest[0] != rest[0])]
    statuses = np.select(cases, [S.TOO_COLD, S.TOO_HOT, S.NO_STATE], S.UNSOLVED)
    z, last, at_last = 0.01 * np.minimum(pure / p, 1.0), np.full(T.size, np.nan), np.full(T.size, np.nan)
    for _ in range(_MOST_STEPS):
        if not (k := np.flatnonzero(statuses == S.UNSOLVED)).size:
            break
        wet = rest[:, k] * (1 - z[k])
        wet[i] = z[k]
        excess = np.log(_fugacity(system, wet, i, solid, T[k], p[k]) / pure[k])
        slope = (excess - at_last[k]) / np.log(z[k] / last[k])
        last[k], at_last[k] = z[k], excess
        cases = [excess != excess, abs(excess) < 100 * _CONVERGED, (excess < 0) & (z[k] > 1 - 1e-9)]
        statuses[k] = np.select(cases, [S.THIRD_PHASE, S.OK, S.NO_STATE], S.UNSOLVED)
        z[k] = np.minimum(z[k] * np.exp(-excess / np.nan_to_num(slope, nan=1.0).clip(0.2, 5.0)), 0.5 + 0.5 * z[k])
    return Found(np.where(statuses == S.OK, last, np.nan), statuses)


def without(system: System, x: Array, absent: list[int], p: Array, extrapolate: bool) -> Found:
    """The highest dew point of a liquid that has none of some components, which stay in the gas.

    Newton's method, on ln(K) and ln(T), starts from the dew point of the gas without them.
    """
    rest, request = _without(x, absent), Request(("p", "q"), "upper", extrapolate)
    dry = solve(system, request, rest, p, np.ones(1), p.size, None).points
    values, statuses = dry.T.copy(), np.where(dry.T == dry.T, S.OK, S.NO_SPLIT)
    for k in np.flatnonzero((statuses == S.OK) & (x[absent] > 0).any(axis=0)):
        values[k] = _with_the_rest(system, x[:, [k]], dry.at(np.array([k])))
        statuses[k] = S.OK if values[k] == values[k] else S.UNSOLVED
    return Found(values, statuses)


def _with_the_rest(system: System, y: Array, dry: Points) -> float:
    liquid = dry.side("liquid")
    present, dense = np.flatnonzero(liquid.x[:, 0] > 0), dry.rho[0] > system.reducing_point(dry.x)[1][0]
    u, nudges = np.log(np.r_[liquid.x[present, 0], dry.T]), _NUDGE * np.eye(present.size + 1, present.size + 2, 1)
    for _ in range(30):
        tried = u[:, None] + nudges
        T, x = np.exp(tried[-1]), np.zeros((system.count, present.size + 2))
        x[present] = np.exp(tried[:-1])
        total = sum(x)
        in_liquid, in_gas = (
            condensates.henry(system, z, T, condensates.density(system, z, T, dry.p, branch))[present]
            for z, branch in ((x / total, L.LIQUID), (y, L.LIQUID if dense else L.VAPOR))
        )
        gaps = np.vstack([tried[:-1] + np.log(in_liquid / (in_gas * y[present])), np.log(total)])
        if not np.isfinite(gaps).all():
            break
        if abs(gaps[:, 0]).max() < 1e-10:
            return (
                float(T[0])
                if abs(np.log(x[present, 0] / dry.x[present, 0])).max() > 1e-4 or present.size == 1
                else np.nan
            )
        step = np.linalg.lstsq((gaps[:, 1:] - gaps[:, :1]) / _NUDGE, -gaps[:, 0], rcond=None)[0]
        u = u + step / max(1.0, 30 * abs(step[-1]), abs(step).max() / 2)
    return np.nan
