"""The fugacities, in Pa, of a component in a mixture, in its pure liquid and in its pure solid; on flat arrays."""

import functools

import numpy as np

from ...compiler.calls import Kernel
from ...compiler.loader import address_of
from ...definition.record import Definition
from ...quantities.numbers import Array
from . import term_cache
from .derived import Points
from .solvers import layout as L
from .system import DENSITIES, Job, System


def definition(system: System, i: int) -> Definition:
    return system.recipe.files[i].definition


def density(system: System, x: Array, T: Array, p: Array, branch: int) -> Array:
    """Per mass, on the branch `layout.VAPOR` or `layout.LIQUID`; NaN if that has no root."""
    results = np.empty((L.OUT_CALORIC, T.size))
    x, T, p = (np.ascontiguousarray(values, float) for values in (x, T, p))
    system.run(DENSITIES, Job(x, T, p, results, branch | L.EXTRAPOLATE))
    return results[L.OUT_RHO]


def henry(system: System, x: Array, T: Array, rho: Array) -> Array:
    """Each component's fugacity over its mole fraction."""
    return rho / system.mean(L.MASS, x) * system.R * T * np.exp(system.properties(L.FUGACITIES, x, T, rho))


def in_mixture(points: Points, i: int) -> Array:
    x, rho = points.x, points.rho
    if (split := points.q == points.q).any():
        vapor = points.side("vapor")
        x, rho = np.where(split, vapor.x, x), np.where(split, vapor.rho, rho)
    return x[i] * henry(points.system, x, points.T, rho)[i]


def _of_pure(system: System, i: int, T: Array, p: Array, branch: int) -> Array:
    pure = np.eye(system.count)[:, [i]]
    return henry(system, pure, T, density(system, pure, T, p, branch))[i]


def of_liquid(system: System, i: int, T: Array, p: Array) -> Array:
    """NaN where the equation has none."""
    return np.where(T < system.table.components[i, L.T_FROZEN], np.nan, _of_pure(system, i, T, p, L.LIQUID))


@functools.cache
def _kernel(code: bytes) -> Kernel:
    return Kernel(address_of(code), 1, 1)


def sublimation_pressure(system: System, i: int, T: Array) -> Array:
    return _kernel(term_cache.of_sublimation(definition(system, i)))(T)[0]


def of_solid(system: System, i: int, T: Array, p: Array) -> Array:
    """That of the vapour on the sublimation line, with Poynting's factor; NaN above the end of the line."""
    solid, p_sub = definition(system, i).sublimation, sublimation_pressure(system, i, T)
    assert solid
    # So thin a vapour is ideal, and at such a T the equation's terms may overflow.
    vapor = np.where(p_sub < 1e-6, p_sub, _of_pure(system, i, T, p_sub, L.VAPOR))
    return np.where(
        T <= solid.T_max, vapor * np.exp(solid.volume * system.masses[i] * (p - p_sub) / (system.R * T)), np.nan
    )
