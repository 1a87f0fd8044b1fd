"""The properties of solved states, on flat arrays. A value is NaN where it is undefined."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ...quantities.numbers import Array
from ..pure.slopes import Question
from .solvers import layout as L
from .system import SPLIT_SLOPES, Job, System

CALORIC = ("h", "s", "cv", "cp", "w")
VARIABLES = ("T", "p", "rho", "h", "s", "u", "g")
SIDES = ("liquid", "vapor")

_THROTTLING = Question(("T", "p", "h"), False)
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


def fugacity_coefficients(points: Points) -> Array:
    # Z comes from p, since that of the equation is mostly rounding in a liquid at low pressure.
    return np.exp(points.of_one_phase(L.FUGACITIES)) / Formulas(points).Z()


def phases(points: Points) -> Any:
    """An index into "", liquid, vapor, two-phase and supercritical."""
    system, x, T, p, rho, q, _ = points
    T_r, rho_r, p_r = system.reducing_point(x)
    cases = [T != T, q == 0, q == 1, q == q, (T >= T_r) & (p >= p_r), rho > rho_r]
    return np.select(cases, [0, 1, 2, 3, 4, 1], 2)


class Formulas:
    """A method for each property that follows from the caloric ones and from the Helmholtz energy's derivatives."""

    def __init__(self, points: Points, read: Callable[[str], Array] | None = None) -> None:
        self._points, self._R = points, points.system.R / points.mass
        self._read = read or (lambda name: caloric(points)[CALORIC.index(name)])
        self._T, self._p, self._rho = points[2:5]
        self._found: Array | None = None

    def _a(self, order: str) -> Array:
        if self._found is None:
            self._found = self._points.of_one_phase(L.COMPLEXES)
        return self._found[L.ORDERS.index(order)]

    def _thin(self) -> Array:
        return self._points.system.properties(L.COMPLEXES, self._points.x, self._T, np.full(self._T.size, _THIN))

    def u(self) -> Array:
        return self._read("h") - self._p / self._rho

    def g(self) -> Array:
        return self._read("h") - self._T * self._read("s")

    def Z(self) -> Array:
        return self._p / (self._rho * self._R * self._T)

    def joule_thomson(self) -> Array:
        one_phase = (self._a("11") + self._a("10") + self._a("20")) / -(self._rho * self._read("cp") * (1 + self.A1()))
        inside = self._points.inside
        return np.where(inside, self.derivative(_THROTTLING), one_phase) if inside.any() else one_phase

    def compressibility(self) -> Array:
        return 1 / (self._rho * self._R * self._T * (1 + self.A1()))

    def expansivity(self) -> Array:
        return (1 + self.A2()) / (self._T * (1 + self.A1()))

    def isentropic_exponent(self) -> Array:
        return self._rho * self._read("w") ** 2 / self._p

    def fugacity_coefficient(self) -> Array:
        return np.exp(self._a("00") + self._a("10")) / self.Z()

    def cp0(self) -> Array:
        return self._R - self._thin()[-1] / self._points.mass

    def second_virial(self) -> Array:
        return self._thin()[L.ORDERS.index("10")] / _THIN

    def third_virial(self) -> Array:
        return self._thin()[L.ORDERS.index("20")] / _THIN**2

    def A0(self) -> Array:
        return self._a("10")

    def A1(self) -> Array:
        return 2 * self._a("10") + self._a("20")

    def A2(self) -> Array:
        return self._a("10") - self._a("11")

    def A3(self) -> Array:
        return self._a("10") + self._a("01")

    def A4(self) -> Array:
        return self._a("01") - self._a("00")

    def A5(self) -> Array:
        return -self._a("02")

    def derivative(self, asked: Question) -> Array:
        """A first derivative, as a ratio of Jacobians. In two phases it is that of the equilibrium."""
        q, (of, wrt, const) = self._points.q, asked.names
        slopes = self._slopes(q == q if asked.of_the_dome else self._points.inside)
        above, below = (slopes[x][0] * slopes[const][1] - slopes[x][1] * slopes[const][0] for x in (of, wrt))
        return np.where(below == 0, np.nan, above / below)

    def _slopes(self, split: Any) -> dict[str, Array]:
        """Each variable's derivatives by ln(T) and by ln(rho)."""
        T, rho, R, zero = self._T, self._rho, self._R, 0 * self._T
        heating, cv = 1 + self.A2(), self._read("cv")
        p, s = rho * R * T * np.array([heating, 1 + self.A1()]), np.array([cv, -R * heating])
        q = np.full_like(p, np.nan)
        if (inside := np.flatnonzero(split)).size:
            wet, results = self._points.at(inside), np.empty((2, 3, inside.size))
            x = np.ascontiguousarray(wet.x)
            wet.system.run(SPLIT_SLOPES, Job(x, wet.T, wet.p, results.reshape(6, -1), splits=wet.splits))
            p[:, inside], s[:, inside], q[:, inside] = wet.p * results[:, 0], results[:, 1] / wet.mass, results[:, 2]
        of_T, of_rho = np.array([T, zero]), np.array([zero, rho])
        return {
            "T": of_T,
            "rho": of_rho,
            "p": p,
            "s": s,
            "q": q,
            "h": T * s + p / rho,
            "u": T * s + self._p * of_rho / rho**2,
            "g": p / rho - self._read("s") * of_T,
        }
