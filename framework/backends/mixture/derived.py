"""The properties of solved states, on flat arrays. A value is NaN where it is undefined."""

from typing import Any, NamedTuple

import numpy as np

from ...quantities import identities
from ...quantities.numbers import Array
from ...quantities.properties import KERNELS
from .solvers import layout as L
from .system import SPLIT_SLOPES, Job, System

CALORIC = ("h", "s", "cv", "cp", "w")
SIDES = ("liquid", "vapor")

_THIN = 1e-30  # kg/m³; the virial series has only its first terms here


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
        values[:2, inside] = liquid + wet.q * (vapor - liquid)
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


def _scaled(points: Points) -> dict[str, Array]:
    """The residual Helmholtz energy's derivatives, by their orders in delta and tau."""
    return dict(zip(L.ORDERS, points.of_one_phase(L.COMPLEXES), strict=False))


def _reduced_derivatives(points: Points) -> dict[str, Array]:
    a = _scaled(points)
    return {
        "A0": a["10"],
        "A1": 2 * a["10"] + a["20"],
        "A2": a["10"] - a["11"],
        "A3": a["10"] + a["01"],
        "A4": a["01"] - a["00"],
        "A5": -a["02"],
        "fugacity_coefficient": np.exp(a["00"] + a["10"]) / _Z(points),
    }


def _dilute(points: Points) -> dict[str, Array]:
    thin = points.system.properties(L.COMPLEXES, points.x, points.T, np.full(points.T.size, _THIN))
    return {
        "cp0": (points.system.R - thin[-1]) / points.mass,
        "second_virial": thin[L.ORDERS.index("10")] / _THIN,
        "third_virial": thin[L.ORDERS.index("20")] / _THIN**2,
    }


FORMULAS = {
    **dict.fromkeys((*KERNELS["reduced_derivatives"], "fugacity_coefficient"), _reduced_derivatives),
    **dict.fromkeys(KERNELS["dilute"], _dilute),
}
"""What gives each property, and others with it."""


def jacobian(points: Points, of_the_dome: bool) -> dict[str, Array]:
    """By ln(T) and by ln(rho). In two phases they are those of the equilibrium."""
    T, rho, R, zero = points.T, points.rho, points.system.R / points.mass, 0 * points.T
    A, cv = _reduced_derivatives(points), points.of_one_phase(L.CALORIC)[CALORIC.index("cv")]
    p, s = rho * R * T * np.array([1 + A["A2"], 1 + A["A1"]]), np.array([cv, -R * (1 + A["A2"])])
    q = np.full_like(p, np.nan)
    if (inside := np.flatnonzero(points.q == points.q if of_the_dome else points.inside)).size:
        wet, results = points.at(inside), np.empty((2, 3, inside.size))
        x = np.ascontiguousarray(wet.x)
        wet.system.run(SPLIT_SLOPES, Job(x, wet.T, wet.p, results.reshape(6, -1), splits=wet.splits))
        p[:, inside], s[:, inside], q[:, inside] = wet.p * results[:, 0], results[:, 1] / wet.mass, results[:, 2]
    return {"T": np.array([T, zero]), "rho": np.array([zero, rho]), "p": p, "s": s, "q": q, "h": T * s + p / rho}
