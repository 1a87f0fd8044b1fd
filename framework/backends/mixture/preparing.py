"""Makes the System of a recipe, and fills in the parts of its table that come from running its equations."""

import functools
import math

import numpy as np
from numpy.polynomial import chebyshev, polynomial

from ...compiler import WIDTH
from ...definition.mixture_files.records import Recipe
from ...quantities.numbers import Array
from . import term_cache
from .solvers import layout as L
from .system import DENSITIES, PROPERTIES, Job, System

_WILSON_AT = 0.7  # the reduced temperature that defines the acentric factor
_COLD = np.linspace(0.5, 0.05, 361)  # reduced temperatures
_CLEAR = 1.003  # of the spinodal at which a liquid ends, where its root is hard to find
_HIGH_P = 1e8  # a cold liquid's volume is its mean up to here
_ROUNDING = 4e-15  # of a series' last terms, relative to its largest value


@functools.lru_cache(maxsize=64)
def system_of(recipe: Recipe) -> System:
    term_cache.fill(recipe.model)
    system = System(recipe)
    _fit_gas_series(system)
    _fit_ideal_series(system)
    _estimate_vapor_pressures(system)
    _find_coldest_liquids(system)
    system.table.components[:, L.IMMISCIBLE] = [file.definition.immiscible for file in recipe.files]
    return system


def _fit_gas_series(system: System) -> None:
    """A group's share of (Z - 1) / delta. The solver leaves that in the work area, for a pack of densities."""
    table, pure = system.table, np.eye(system.count)[0].copy()
    series, delta = table.gas_series, L.GAS_REACH * (1 + chebyshev.chebpts1(3 * WIDTH)) / 2
    values = []
    with system.work() as work:
        for rho in (delta * system.masses[0] / system.v_reducing[0]).reshape(-1, WIDTH):
            job = Job(pure, system.T_reducing[:1].copy(), rho, np.empty((len(L.ORDERS) + 3, WIDTH)), L.DERIVATIVES)
            system.call(PROPERTIES, job, work, 0, WIDTH)
            values.append(work.numbers[WIDTH * table.record.first_group :].copy())
    shares = np.hstack([x[: 2 * WIDTH * len(series)].reshape(-1, 2, WIDTH)[:, 1] for x in values]) / delta
    if np.isfinite(shares).all() and shares.size:
        series[:] = polynomial.polyfit(delta, shares.T, L.GAS_TERMS - 1).T


def _fit_ideal_series(system: System) -> None:
    """They span the hot end of the range, and are used only if every one converges to rounding."""
    n, odd = system.count, np.arange(1, 4 * L.IDEAL_ORDERS, 2)
    nodes = np.cos(odd * (np.pi / 2 / odd.size))
    hottest = np.sort(system.table.components[:, L.T_MAX])
    centre = math.log((hottest[n // 2] + hottest[~(n // 2)]) / 2) - L.IDEAL_REACH  # np.median is slow to import
    T, pure = np.tile(np.exp(centre + L.IDEAL_REACH * nodes), n), np.repeat(np.eye(n), nodes.size, axis=1)
    values = system.properties(L.DERIVATIVES, pure, T, np.ones(T.size))[len(L.ORDERS) :].reshape(3, n, -1)
    # The angles are reduced as integers, since the cosine of a large one has lost digits.
    angles = np.outer(odd, np.arange(nodes.size)) % (4 * nodes.size) * (np.pi / 2 / nodes.size)
    series = values @ np.cos(angles) * (2 / nodes.size)
    series[..., 0] /= 2
    if (abs(series[..., L.IDEAL_ORDERS :]).max(axis=-1) <= _ROUNDING * abs(values).max(axis=-1)).all():
        system.table.ideal_series[:] = series[..., : L.IDEAL_ORDERS].transpose(1, 2, 0).reshape(n, -1)
        system.table.record.series_centre = centre


def _estimate_vapor_pressures(system: System) -> None:
    """Wilson's line goes through the reducing point, and through the fugacity of the liquid at 0.7 of that T."""
    pure, T, R = np.eye(system.count), system.T_reducing, system.R
    a10 = system.properties(L.DERIVATIVES, pure, T, system.masses / system.v_reducing)[1]
    p = np.maximum(1 + a10, 0.1) * R * T / system.v_reducing
    liquid = np.empty((L.OUT_CALORIC, system.count))
    system.run(DENSITIES, Job(pure, _WILSON_AT * T, 0.1 * p, liquid, L.LIQUID))
    rho = liquid[L.OUT_RHO]
    potential = system.properties(L.FUGACITIES, pure, _WILSON_AT * T, rho).diagonal()
    ln_ratio = np.log(p / (rho / system.masses * R * _WILSON_AT * T)) - potential
    system.table.components[:, L.LN_P_CRITICAL] = np.log(p)
    system.table.components[:, L.VOLATILITY] = np.nan_to_num(ln_ratio, nan=2.5) / (1 / _WILSON_AT - 1)


def _find_coldest_liquids(system: System) -> None:
    """Far below its triple point, an equation such as water's loses its liquid. See `solvers.condensed`."""
    n, pure = system.count, np.eye(system.count)

    def liquid(x: Array, T: Array, p: float) -> Array:
        results = np.empty((L.OUT_CALORIC, T.size))
        system.run(DENSITIES, Job(x, T, np.array([p]), results, L.LIQUID))
        return results[L.OUT_RHO]

    def ln_f(T: Array, rho: Array) -> Array:
        return np.log(rho / system.masses * system.R * T) + system.properties(L.FUGACITIES, pure, T, rho).diagonal()

    grid = np.outer(system.T_reducing, _COLD)
    lost = np.isnan(liquid(np.repeat(pure, _COLD.size, axis=1), grid.ravel(), 1.0)).reshape(grid.shape)
    lost &= np.logical_or.accumulate(~lost, axis=1)  # at the warm end, it has only boiled
    lost[:, -1] = True
    T = _CLEAR * grid[np.arange(n), lost.argmax(axis=1) - 1]
    rho = liquid(pure, T, 1.0)
    orders = dict(zip(L.ORDERS, system.properties(L.DERIVATIVES, pure, T, rho), strict=False))
    volume = (ln_f(T, liquid(pure, T, _HIGH_P)) - ln_f(T, rho)) * system.R * T / _HIGH_P
    columns = [T, ln_f(T, rho), -T * (orders["01"] + orders["10"]), np.fmin(volume, system.masses / rho)]
    system.table.components[:, L.T_FROZEN : L.V_FROZEN + 1] = np.where(rho == rho, columns, 0.0).T
