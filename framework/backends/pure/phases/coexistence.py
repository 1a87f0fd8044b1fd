"""Solves for the two saturated densities, from the apex of the dome downwards.

Each temperature starts from its hotter neighbours' result, so the spurious loops inside the dome are never entered.
Temperatures are given as x = sqrt(1 - T / T_apex), in which the sides of a classical dome are smooth.
"""

from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from ....compiler.calls import Array
from ....errors import FluidFileError
from . import Critical
from .critical import DENSITIES
from .isotherms import Isotherms

_EPSILON = 2.3e-16
_MAX_NEWTON_STEPS = 60
_SETTLED = 1e-9  # relative: one more Newton step from here ends at rounding
_SPINODAL_REACH = 0.03  # x up to which the loop's own width is the better guess
_STRIDE = 0.008  # in x
_NARROW = 0.6  # width of the dome, in reducing densities, below which differences are integrated
_NODES, _WEIGHTS = legendre.leggauss(24)
_THINNEST = 1e-250  # kg/m³


class Saturated(NamedTuple):
    """`noise` is the relative error that rounding leaves in the densities; infinite where there is no solution."""

    p: Array
    ln_p_slope: Array
    liquid: Array
    vapor: Array
    noise: Array


def _interpolated(nodes: Array, values: Array, x: Array) -> Array:
    """The cubic through the nodes around each x, by Neville's scheme."""
    count = min(4, nodes.size)
    near = np.clip(np.searchsorted(nodes, x) - 2, 0, nodes.size - count) + np.arange(count)[:, None]
    offsets, y = nodes[near] - x, values[:, near]
    for k in range(1, count):
        y = (offsets[k:] * y[:, :-1] - offsets[:-k] * y[:, 1:]) / (offsets[k:] - offsets[:-k])
    return y[:, 0]


class Dome:
    """The saturation curve from `x_start` down to `T_end`, or as far as the equation allows: `x_end`.

    If the equation fails first, the curve takes the share `reach` of the way from `T_needed` to there.
    """

    def __init__(
        self, isotherms: Isotherms, apex: Critical, x_start: float, T_needed: float, T_end: float, reach: float
    ) -> None:
        self.isotherms, self.apex = isotherms, apex
        needed, end = np.sqrt(1 - np.array([T_needed, T_end]) / apex.T)
        xs: list[float] = []
        guesses: list[list[float]] = []
        self.x_end: float
        x = x_start
        while True:
            guess = self._guess(x, xs, guesses)
            found = self._solve(self.temperature(np.array([x])), *self._unpack(np.array([x]), guess[:, None]))
            if not np.isfinite(found.noise[0]):
                # An equation that fails far below its range is already ill-behaved a little before that.
                usable = [node for node in xs if node >= needed]
                if not usable:
                    raise FluidFileError(
                        f"the saturation curve cannot be followed below {self.temperature(x):.6g} K, though the range "
                        "goes lower; check T_min, and the residual terms for a wrong digit or a lost sign"
                    )
                self.x_end = usable[int(len(usable) * reach)]
                break
            xs.append(x)
            guesses.append([found.liquid[0], (1 - x * x) * np.log(found.vapor[0] / apex.rho)])
            if x >= end:
                self.x_end = x
                break
            x += min(_STRIDE, 0.25 * x or _STRIDE / 4)
            x = min(x, needed if xs[-1] < needed else end)
        self._nodes = np.array(xs), np.transpose(guesses)

    def temperature(self, x: Array | float) -> Array:
        return np.asarray(self.apex.T - self.apex.T * x * x)

    def at(self, x: Array) -> Saturated:
        return self._solve(self.temperature(x), *self._unpack(x, _interpolated(*self._nodes, x)))

    def _unpack(self, x: Array, guess: Array) -> tuple[Array, Array]:
        return guess[0], self.apex.rho * np.exp(guess[1] / (1 - x * x))

    def _guess(self, x: float, xs: list[float], guesses: list[list[float]]) -> Array:
        prescribed = self.isotherms.prescribed
        if xs and (prescribed or x > _SPINODAL_REACH):
            apart = [k for k in range(len(xs))[-4:] if k == len(xs) - 1 or xs[k + 1] - xs[k] > 0.1 * (x - xs[-1])][-3:]
            fit = np.polyfit(np.take(xs, apart) - x, np.take(guesses, apart, axis=0), len(apart) - 1)
            return fit[-1]
        T = self.temperature(x)
        if prescribed:
            rho = np.linspace(0.01, DENSITIES[-1], 800) * self.isotherms.rho_reducing
            above = self.isotherms.side(T, rho).pressure * self.isotherms.R * T > prescribed(T)[0]
            crossings = rho[np.flatnonzero(above[1:] & ~above[:-1])]
            vapor, liquid = crossings[[0, -1]] if crossings.size > 1 else (np.nan, np.nan)
        else:
            # A cubic loop coexists at sqrt(3) times the width between its turning points.
            offsets = np.geomspace(1e-6, 0.6, 1200)
            rho = self.apex.rho * (1 + np.concatenate([-offsets[::-1], offsets]))
            loop = rho[self.isotherms.dp_drho(T, rho) < 0]
            middle, half = ((loop[-1] + loop[0]) / 2, (loop[-1] - loop[0]) / 2) if loop.size else (np.nan, 0)
            vapor, liquid = middle - 3**0.5 * half, middle + 3**0.5 * half
        return np.array([liquid, (1 - x * x) * np.log(vapor / self.apex.rho)])

    def _solve(self, T: Array, liquid: Array, vapor: Array) -> Saturated:
        """Newton's method in the logarithms of the densities."""
        isotherms, settled = self.isotherms, np.zeros(T.shape, bool)
        given = isotherms.prescribed(T) if isotherms.prescribed else None
        for _ in range(_MAX_NEWTON_STEPS):
            wet, dry = isotherms.side(T, liquid), isotherms.side(T, vapor)
            width = (liquid - vapor) / liquid
            least_dp_drho = np.minimum(wet.dp_drho, dry.dp_drho)
            if given is None:
                pressure_gap, gibbs_gap, rounding = self._gaps(
                    T, liquid, vapor, wet.pressure - dry.pressure, wet.gibbs - dry.gibbs
                )
                a = (vapor * gibbs_gap - pressure_gap) / (liquid - vapor)
                steps = np.array([a / wet.dp_drho, (a + gibbs_gap) / dry.dp_drho])
                noise = rounding / (width * least_dp_drho)
            else:
                target = given[0] / (isotherms.R * T)
                steps = np.array(
                    [(target - side.pressure) / (rho * side.dp_drho) for side, rho in ((wet, liquid), (dry, vapor))]
                )
                noise = _EPSILON / least_dp_drho
            if settled.all() or np.isnan(steps).all():
                break
            size = abs(steps).max(axis=0)
            settled = size < _SETTLED * width + 100 * noise
            longest = np.array([0.1 * width, np.where(width > 0.9, 5.0, 0.1 * width)])
            liquid, vapor = (liquid, vapor) * np.exp(steps / np.maximum(1, (abs(steps) / longest).max(axis=0)))
        liquid, vapor = (liquid, vapor) * np.exp(steps)
        wet, dry = isotherms.side(T, liquid), isotherms.side(T, vapor)
        if given is None:
            given = np.array(
                [
                    dry.pressure * isotherms.R * T,
                    (dry.entropy - wet.entropy) * vapor / (width * dry.pressure * T),
                ]
            )
        good = settled & (least_dp_drho > 0) & (width > 1e-7) & (vapor > _THINNEST) & (given > 0).all(axis=0)
        return Saturated(given[0], given[1], liquid, vapor, np.where(good, noise, np.inf))

    def _gaps(self, T: Array, liquid: Array, vapor: Array, pressure: Array, gibbs: Array) -> tuple[Array, Array, Array]:
        """The sides' differences in pressure and Gibbs energy, and their rounding error.

        Where the dome is narrow the differences are mostly rounding, but the integrals of dp/drho across it
        are not. They are used where they agree with the differences, so that quadrature adds no error of its own.
        """
        unit, rounding = self.isotherms.rho_reducing, np.full(T.shape, 4 * _EPSILON)
        narrow = np.flatnonzero(liquid - vapor < _NARROW * unit)
        if narrow.size:
            low, high = vapor[narrow, None, None], liquid[narrow, None, None]
            # Non-analytic terms have a kink at the reducing density.
            kink = np.clip(unit, low, high)
            starts, ends = np.hstack([low, kink]), np.hstack([kink, high])
            rho = (starts + ends) / 2 + (ends - starts) / 2 * _NODES
            parts = self.isotherms.dp_drho(T[narrow, None, None], rho) * (ends - starts) / 2 * _WEIGHTS
            by_pressure, by_gibbs = parts.sum(axis=(1, 2)), (parts / rho).sum(axis=(1, 2))
            agree = abs(by_pressure - pressure[narrow]) / unit + abs(by_gibbs - gibbs[narrow]) < 200 * _EPSILON
            narrow = narrow[agree]
            pressure[narrow], gibbs[narrow] = by_pressure[agree], by_gibbs[agree]
            rounding[narrow] *= ((liquid - vapor)[narrow] / unit) ** 2
        return pressure, gibbs, rounding
