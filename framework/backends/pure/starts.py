"""Fills the grids of starting points that `solvers.start` reads (see `layout.START_ROWS`)."""

import numpy as np

from ...compiler.calls import Array
from ...quantities.properties import KERNELS
from .binding import Binding
from .solvers import layout as L

_SAMPLES = np.linspace(0, 1, 2 * L.START_COLUMNS)
_BESIDE = 1e-8  # relative, in T: off the saturation line
_SHORTEST = 1.001  # the ratio of a side's ends in T


def with_starts(binding: Binding, pair: tuple[str, str]) -> L.Fluid:
    """A copy of the table for one pair of p or rho with h, s or u."""
    largest = binding.table.p_max if pair[0] == "p" else binding.table.rho_max
    ln_share = np.linspace(-L.START_SPAN, 0, 4000)
    rows = np.linspace(-L.START_SPAN, 0, L.START_ROWS) + L.START_STRETCH
    given = largest * np.exp(np.interp(rows, ln_share + L.START_STRETCH * np.exp(ln_share), ln_share))
    with np.errstate(all="ignore"):
        T, p, rho, q = (_isobars if pair[0] == "p" else _isochores)(binding, given)
        caloric = binding.kernel("properties", "caloric", len(L.STATE), len(KERNELS["caloric"]))(T, p, rho, q)
        found = dict(zip(KERNELS["caloric"], caloric, strict=True))
        targets = found["h"] - p / rho if pair[1] == "u" else found[pair[1]]
        second = np.stack([rho[:, 0], (p / (rho * binding.table.R * T))[:, 1]], axis=1)
    bounds, nodes = np.full((L.START_ROWS, 2, 2), np.nan), np.full((2, L.START_ROWS, 2, L.START_COLUMNS), np.nan)
    for at in np.ndindex(L.START_ROWS, 2):
        known = np.flatnonzero(np.isfinite(targets[at]))
        known = known[np.flatnonzero(np.diff(targets[at][known]) <= 0).max(initial=-1) + 1 :]
        if known.size > 1:
            values = targets[at][known]
            bounds[at] = values[0], values[-1]
            even = np.linspace(values[0], values[-1], L.START_COLUMNS)
            nodes[(slice(None), *at)] = [np.interp(even, values, x[at][known]) for x in (T, second)]
    return binding.table.replace(starts=np.concatenate([[largest], bounds.ravel(), nodes.ravel()]))


def _temperatures(binding: Binding, cold: Array, split: Array) -> Array:
    """For each row and side. The hot side's are closer together at its start."""
    cold, hot = np.minimum(cold, split / _SHORTEST), np.maximum(binding.table.T_max, split * _SHORTEST)
    under = np.linspace(cold, split * (1 - _BESIDE), _SAMPLES.size, axis=1)
    over = (split * (1 + _BESIDE))[:, None] * (hot / split)[:, None] ** _SAMPLES**1.3
    return np.stack([under, over], axis=1)


def _curve(binding: Binding) -> Array:
    """T, p, and the densities of liquid and vapour."""
    region = binding.region
    T = region.apex.T - (region.apex.T - region.T_low) * np.linspace(1, 0, 400) ** 2
    solve = binding.kernel("dome", "from_T_q", 2, 3, L.EXTRAPOLATE)
    return np.array([*solve(T, 0.0), solve(T, 1.0)[2]])


def _isobars(binding: Binding, p: Array) -> tuple[Array, ...]:
    """The sides part at the boiling point, and above the critical pressure along its continuation."""
    (Tc, pc, _), T_min, T_max = binding.region.apex, binding.table.T_min, binding.table.T_max
    span = np.geomspace(T_min, T_max, 400)
    melting = np.maximum.accumulate(np.minimum(binding.melting_pressure(span), 1e3 * p[-1]))
    cold = np.interp(p, melting, span, right=T_min)
    boiling = binding.kernel("dome", "from_p_q", 2, 1, L.EXTRAPOLATE)(p, 0.0)[0]
    beyond = np.maximum(
        np.minimum(Tc * (p / pc) ** 0.15, max(Tc, (Tc + T_max) / 2)), np.sqrt(cold * T_max) * (cold > Tc)
    )
    T = _temperatures(
        binding, cold, np.where(p < pc, np.nan_to_num(boiling, nan=_SHORTEST**2 * binding.region.T_low), beyond)
    )
    return tuple(binding.kernel("isotherm", "from_T_p", 2, len(L.STATE), L.EXTRAPOLATE)(T, p[:, None, None]))


def _isochores(binding: Binding, rho: Array) -> tuple[Array, ...]:
    """The sides part where the isochore leaves the dome."""
    T, _, liquid, vapor = _curve(binding)
    by_liquid = np.interp(-rho, -liquid[np.argmax(liquid) :], T[np.argmax(liquid) :])
    by_vapor = np.interp(np.log(rho), np.log(vapor), T)
    T_min = binding.table.T_min
    split = np.maximum(np.where(rho > binding.region.apex.rho, by_liquid, by_vapor), T_min)
    T = _temperatures(binding, np.full(rho.shape, T_min), split)
    return tuple(binding.kernel("isotherm", "from_T_rho", 2, len(L.STATE), L.EXTRAPOLATE)(T, rho[:, None, None]))
