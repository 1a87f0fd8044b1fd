"""Arithmetic that runs on arrays and on packs alike, so that a State and a compiled function have the same bits."""

from typing import Any

from ....backend import HIGHEST_ORDER

ALL_ORDERS = tuple((i, j) for i in range(HIGHEST_ORDER + 1) for j in range(HIGHEST_ORDER + 1 - i))
"""Of the derivatives by delta and by tau."""

THIN = 1e-30
"""In kg/m³. The virial series has only its first terms here."""

NEARLY_PURE = 0.999
"""From this mole fraction to 1, a transport property moves to the main component's own.

The two differ by what a mixing rule cannot take from a correlation, such as a critical term in T and rho, and by the
digits of two equations' constants.
"""

WITHIN = (0.99, 1.0)
"""The lesser of T/T_min and T_max/T: the main component's own value fades out just beyond its correlation's limits."""

UNLIKE = (10.0, 5.0)
"""Own over mixed: at the first, the correlation's equation has a critical point that ours has not."""


def reduced_derivatives(a00: Any, a10: Any, a20: Any, a01: Any, a11: Any, a02: Any) -> tuple[Any, ...]:
    """A0 to A5."""
    return a10, 2.0 * a10 + a20, a10 - a11, a10 + a01, a01 - a00, -a02


def dilute(a10: Any, a20: Any, ideal_curvature: Any, R: Any, mass: Any) -> tuple[Any, ...]:
    """cp0 and the two virial coefficients, from the derivatives at THIN."""
    return (R - ideal_curvature) / mass, a10 / THIN, a20 / (THIN * THIN)


def of_one_phase(T: Any, rho: Any, R: Any, A1: Any, A2: Any, cv: Any) -> tuple[Any, ...]:
    """The slopes of p, and then those of s, by ln(T) and ln(rho)."""
    return rho * R * T * (1.0 + A2), rho * R * T * (1.0 + A1), cv, -R * (1.0 + A2)


def slope_of_h(T: Any, rho: Any, of_p: Any, of_s: Any) -> Any:
    return T * of_s + of_p / rho


def between(liquid: Any, vapor: Any, q: Any) -> Any:
    return liquid + q * (vapor - liquid)


def smoothed(t: Any) -> Any:
    """A step from 0 to 1, with level ends."""
    return t * t * (3.0 - 2.0 * t)
