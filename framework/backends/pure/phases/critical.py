"""Finds the critical point: the highest temperature at which an isotherm is flat."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial import Chebyshev

from ....errors import FluidFileError
from . import Critical
from .isotherms import Isotherms

DENSITIES = np.linspace(0.3, 2.0, 341)
"""In units of the reducing density: where a loop is looked for."""

_TEMPERATURES = np.geomspace(2.0, 0.5, 57)
_ZOOMS = 3
_MAX_STEPS = 200
_FITTED_SPAN = 2e-3  # relative, in density: wide enough for the curvature to stand out from rounding


def _softest(isotherms: Isotherms, T: float) -> tuple[float, float]:
    """The least dp/drho on the isotherm, and its density."""
    rho = DENSITIES * isotherms.rho_reducing
    for _ in range(_ZOOMS):
        k = int(np.argmin(np.nan_to_num(isotherms.dp_drho(T, rho), nan=np.inf)))
        rho = np.linspace(rho[max(k - 1, 0)], rho[min(k + 1, rho.size - 1)], 129)
    dp_drho = isotherms.dp_drho(T, rho)
    return float(dp_drho.min()), float(rho[dp_drho.argmin()])


def _root(f: Callable[[float], float], a: float, b: float) -> float:
    """False position, in which an end that stays counts half each time. SciPy would take 0.7 s to import."""
    at_a, at_b = f(a), f(b)
    for _ in range(_MAX_STEPS):
        x = b - at_b * (b - a) / (at_b - at_a)
        if not min(a, b) < x < max(a, b):
            return x
        at_x = f(x)
        a, at_a = (a, at_a / 2) if (at_x > 0) == (at_b > 0) else (b, at_b)
        b, at_b = x, at_x
    return b


def critical_point(isotherms: Isotherms) -> Critical:
    temperatures = _TEMPERATURES * isotherms.T_reducing
    grid = isotherms.dp_drho(temperatures[:, None], DENSITIES * isotherms.rho_reducing)
    looped = np.asarray((grid < 0).any(axis=1))
    onsets = np.flatnonzero(looped[1:] & ~looped[:-1])
    if onsets.size:
        # The grid can miss a narrow loop, so the bracket starts a step hotter.
        cold, hot = temperatures[onsets[0] + 1], temperatures[max(onsets[0] - 1, 0)]
        if _softest(isotherms, hot)[0] > 0 > _softest(isotherms, cold)[0]:
            T = _root(lambda T: _softest(isotherms, T)[0], float(cold), float(hot))
            rho = _softest(isotherms, T)[1]
            if DENSITIES[1] < rho / isotherms.rho_reducing < DENSITIES[-2]:
                rho = _inflection(isotherms, T, rho)
                p = float(isotherms.side(T, np.array(rho)).pressure) * isotherms.R * T
                if p > 0:
                    return Critical(T, p, rho)
    raise FluidFileError(
        "the equation has no critical point within a factor of two of the reducing temperature and density; "
        "check `reducing`, and the residual terms for a wrong digit or a lost sign"
    )


def _inflection(isotherms: Isotherms, T: float, rho: float) -> float:
    """A minimum is flat, so comparing values finds half its digits; the slope of a fit finds the rest."""
    span = rho * np.array([1 - _FITTED_SPAN, 1 + _FITTED_SPAN])
    fit = Chebyshev.interpolate(lambda x: isotherms.dp_drho(T, x), 40, domain=span).truncate(8)
    roots = np.array(fit.deriv().roots(), complex)
    nearest = roots[np.argmin(abs(roots - rho))]
    return float(nearest.real) if abs(nearest - rho) < 0.1 * _FITTED_SPAN * rho else rho
