"""The properties of solved states, on flat arrays. A value is NaN where it is undefined."""

from typing import Any, NamedTuple

import numpy as np

from ...compiler.calls import Kernel
from ...compiler.loader import shared_function
from ...quantities import identities
from ...quantities.numbers import Array
from ...quantities.properties import KERNELS
from .solvers import formulas
from .solvers import layout as L
from .system import SINGLE, SPLIT_SLOPES, Job, System

CALORIC = ("h", "s", "cv", "cp", "w")
SIDES = ("liquid", "vapor")


class Points(NamedTuple):
    """`x` has a column for each state, or one for all; `splits` has a row for each state whose q is a number."""

    system: System
    x: Array
    T: Array
    p: Array
    rho: Array
    q: Array
    splits: Array

    @property
    def mass(self) -> Array:
        return self.system.mean(L.MASS, self.x)

    @property
    def inside(self) -> Any:
        return (self.q > 0) & (self.q < 1)

    def at(self, places: Any) -> "Points":
        saturated = self.q == self.q
        rows = (np.cumsum(saturated) - 1)[places][saturated[places]]
        x = self.x if self.x.shape[1] == 1 else self.x[:, places]
        T, p, rho, q = (row[places] for row in self[2:6])
        return Points(self.system, x, T, p, rho, q, self.splits[rows])

    def side(self, name: str) -> "Points":
        """One of the two phases, as a bubble or a dew point of its own composition."""
        k, n, saturated = SIDES.index(name), self.system.count, self.q == self.q
        x, rho = np.full((n, self.T.size), np.nan), np.full(self.T.size, np.nan)
        x[:, saturated] = self.splits[:, L.PHASE_FRACTIONS + k * n :][:, :n].T
        rho[saturated] = self.splits[:, L.LIQUID_RHO + k]
        splits = self.splits.copy()
        splits[:, L.LIQUID_SHARE], splits[:, L.VAPOR_SHARE] = 1 - k, k
        T, p, q = (np.where(saturated, value, np.nan) for value in (self.T, self.p, k))
        return Points(self.system, x, T, p, rho * self.system.mean(L.MASS, x), q, splits)

    def of_one_phase(self, option: int) -> Array:
        return self.system.properties(option, self.x, self.T, np.where(self.inside, np.nan, self.rho))


def caloric(points: Points) -> Array:
    """The rows `CALORIC`."""
    values = points.of_one_phase(L.CALORIC)
    if (inside := np.flatnonzero(points.inside)).size:
        wet = points.at(inside)
        liquid, vapor = (wet.side(name).of_one_phase(L.CALORIC)[:2] for name in SIDES)
        values[:2, inside] = formulas.between(liquid, vapor, wet.q)
    return values


def molar_quality(points: Points) -> Array:
    q = points.q.copy()
    q[q == q] = points.splits[:, L.VAPOR_SHARE]
    return q


def _Z(points: Points) -> Array:
    """From p, since that of the equation is mostly rounding in a liquid at low pressure."""
    return identities.Z(points.p, points.rho, points.system.R / points.mass, points.T)


def fugacity_coefficients(points: Points) -> Array:
    return np.exp(points.of_one_phase(L.FUGACITIES)) / _Z(points)


def phases(points: Points) -> Any:
    """An index into "", liquid, vapor, two-phase and supercritical."""
    system, x, T, p, rho, q, _ = points
    T_r, rho_r, p_r = system.reducing_point(x)
    cases = [T != T, q == 0, q == 1, q == q, (T >= T_r) & (p >= p_r), rho > rho_r]
    return np.select(cases, [0, 1, 2, 3, 4, 1], 2)


def _reduced_derivatives(points: Points) -> dict[str, Array]:
    a = points.of_one_phase(L.DERIVATIVES)[: len(L.ORDERS)]
    return dict(zip(KERNELS["reduced_derivatives"], formulas.reduced_derivatives(*a), strict=True))


def _fugacity_coefficient(points: Points) -> dict[str, Array]:
    a00, a10 = points.of_one_phase(L.DERIVATIVES)[:2]
    return {"fugacity_coefficient": Kernel(shared_function(SINGLE, "exponentiate"), 1, 1)(a00 + a10)[0] / _Z(points)}


def _dilute(points: Points) -> dict[str, Array]:
    a = points.system.properties(L.DERIVATIVES, points.x, points.T, np.full(points.T.size, formulas.THIN))
    return dict(zip(KERNELS["dilute"], formulas.dilute(a[1], a[2], a[-1], points.system.R, points.mass), strict=True))


FORMULAS = {
    **dict.fromkeys(KERNELS["reduced_derivatives"], _reduced_derivatives),
    "fugacity_coefficient": _fugacity_coefficient,
    **dict.fromkeys(KERNELS["dilute"], _dilute),
}
"""What gives each property, and others with it."""


def split_slopes(wet: Points, by_rho: int = 0, steps: int = 0) -> Array:
    """The rows of `solvers.split_slopes`."""
    results = np.empty((7, wet.T.size))
    wet.system.run(
        SPLIT_SLOPES, Job(np.ascontiguousarray(wet.x), wet.T, wet.p, results, 0, (by_rho, steps), wet.splits)
    )
    return results


def _slopes(T: Array, rho: Array, p: Array, s: Array, q: Array) -> dict[str, Array]:
    zero, h = 0 * T, formulas.slope_of_h(T, rho, p, s)
    return {"T": np.array([T, zero]), "rho": np.array([zero, rho]), "p": p, "s": s, "q": q, "h": h}


def of_split(T: Array, p: Array, rho: Array, mass: Array, rows: Array) -> dict[str, Array]:
    """The `jacobian` of two phases, from their `split_slopes`."""
    return _slopes(T, rho, p * rows[0:6:3], rows[1:6:3] / mass, rows[2:6:3])


def jacobian(points: Points, of_the_dome: bool) -> dict[str, Array]:
    """By ln(T) and by ln(rho). In two phases they are those of the equilibrium."""
    T, rho, R = points.T, points.rho, points.system.R / points.mass
    A, cv = _reduced_derivatives(points), points.of_one_phase(L.CALORIC)[CALORIC.index("cv")]
    p, s = np.reshape(formulas.of_one_phase(T, rho, R, A["A1"], A["A2"], cv), (2, 2, T.size))
    found = _slopes(T, rho, p, s, np.full_like(p, np.nan))
    if (inside := np.flatnonzero(points.q == points.q if of_the_dome else points.inside)).size:
        wet = points.at(inside)
        for name, slopes in of_split(wet.T, wet.p, wet.rho, wet.mass, split_slopes(wet)).items():
            found[name][:, inside] = slopes
    return found
