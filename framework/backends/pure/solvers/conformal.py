"""The state at which a reference fluid has the residual Helmholtz energy and the Z of a given state.

In a dense fluid there is one such state near the *plain* one, which has the same T/Tc and rho/rho_c. In a gas the two
conditions become those of equal second and third virial coefficients, and may have no root, or a remote and
meaningless one. So the result moves smoothly from the root to the plain state as the root becomes doubtful. The doubt
is read from Newton's steps, which are continuous in the state. Where two roots merge and vanish, each step is half of
the last, so steps that shrink faster than that lead to a root of their own, and the trust is gone before the root is.
Short steps hide that, so the trust is also capped by the slope at the root, which is 0 where the two merge.
"""

import math

from ....compiler.lanes import (
    Lanes,
    Pointer,
    at_least,
    at_most,
    exp,
    full,
    inlined,
    load,
    log,
    some,
    sqrt,
    store,
    where,
)
from .point import Helmholtz, helmholtz
from .transport_layout import CONFORMAL, Conformal

# Each pair is where the trust in the root is none, and where it is whole. Steps are in ln(T) and ln(rho).
_FIRST_STEP = (2.0, 1.1)
_CONTRACTION = (0.45, 0.2)  # a step over the one before it
_SLOPE = (0.0, 0.05)  # see `_newton_step`
_LAST_SLOPE = (0.0, 0.2)
_SLOPE_KEPT = (0.0, 0.3)  # the last slope over the first; a cold gas's is small far from any merger
_NOT_TOO_THIN = (1e-6, 1e-5)  # of the critical density; thinner, rounding hides the third virial coefficient
_DENSE = (0.45, 0.5)  # of the critical density; from here on, the root is taken whatever the steps say

_LEAST_ENERGY = 0.5  # times rho/rho_c: the scale under which the residual energy counts as passing through zero
_LONGEST_STEP = 2.0
_SHORT_STEP = 1e-2  # so that a ratio of steps is smooth where the first one vanishes
_LAST_STEP = 1e-7  # the error after it is about its square
_MOST_STEPS = 40


@inlined
def residual_energy(a: Helmholtz) -> Lanes:
    """F/(RT), minus the ideal gas's."""
    return a.A3 - a.A0 - a.A4


@inlined
def _trust(x: Lanes, ends: tuple[float, float]) -> Lanes:
    """From 0 at the first end to 1 at the second, with no kink; 0 for NaN."""
    t = at_most(at_least((x - ends[0]) / (ends[1] - ends[0]), 0.0), 1.0)
    return t * t * (3.0 - 2.0 * t)


@inlined
def _newton_step(a: Helmholtz, alpha: Lanes, A0: Lanes, floor: Lanes) -> tuple[Lanes, Lanes, Lanes]:
    """The step in ln(T) and ln(rho) that matches asinh(alpha/floor) and (A0 - alpha)/(alpha² + floor²).

    In a gas these tend to ln(B rho) and C/(2B²). The first is nearly linear in both unknowns and the second is free of
    the density, so the step is good from much further away than one that matches alpha and Z themselves.
    The third result is how fast the second changes with ln(T) while the first is held: 0 where two roots merge.
    """
    now = residual_energy(a)
    square, square_now = alpha * alpha + floor * floor, now * now + floor * floor
    norm, nonlinear = sqrt(square_now), a.A0 - now
    alpha_gap = norm * log((norm - now) / (sqrt(square) - alpha))
    A0_gap = alpha_gap * (1.0 + 2.0 * nonlinear * now / square_now) + (A0 - alpha) * square_now / square - nonlinear

    alpha_by_T, alpha_by_rho, A0_by_T, A0_by_rho = a.A0 - a.A3, a.A0, a.A2 - a.A0, a.A1 - a.A0
    determinant = alpha_by_T * A0_by_rho - alpha_by_rho * A0_by_T
    per_determinant = 1.0 / determinant
    return (
        (alpha_gap * A0_by_rho - A0_gap * alpha_by_rho) * per_determinant,
        (A0_gap * alpha_by_T - alpha_gap * A0_by_T) * per_determinant,
        abs(determinant / (alpha_by_rho * square_now)),
    )


def conformal_state(table: Conformal, option: int, io: Pointer) -> None:
    """NaN if a dense fluid's root is not reached, which happens only far outside the two equations' ranges."""
    rho, alpha, A0 = load(io, CONFORMAL.rho), load(io, CONFORMAL.alpha), load(io, CONFORMAL.A0)
    T_plain, rho_plain = load(io, CONFORMAL.T) * table.T_ratio, rho * table.rho_ratio
    delta = rho / table.rho_critical
    dense, trust = _trust(delta, _DENSE), _trust(delta, _NOT_TOO_THIN)

    x, y, before, active = full(0.0), full(0.0), full(0.0), trust > 0.0
    first_slope, last_slope = full(1.0), full(0.0)
    for count in range(_MOST_STEPS):
        if not some(active):
            break
        there = helmholtz(table.reference, T_plain * exp(x), rho_plain * exp(y))
        dx, dy, slope = _newton_step(there, alpha, A0, _LEAST_ENERGY * delta)
        size = sqrt(dx * dx + dy * dy)
        if count == 0:
            trust, first_slope = trust * _trust(size, _FIRST_STEP) * _trust(slope, _SLOPE), slope
        else:
            trust = where(active, trust * _trust(size / (before + _SHORT_STEP), _CONTRACTION), trust)
        before, last_slope = size, where(active, slope, last_slope)
        active = active & (trust + dense > 0.0)
        share = where(size > _LONGEST_STEP, _LONGEST_STEP / size, 1.0)
        x, y = where(active, x + share * dx, x), where(active, y + share * dy, y)
        active = active & (size > _LAST_STEP)

    trust = at_most(trust, at_least(_trust(last_slope, _LAST_SLOPE), _trust(last_slope / first_slope, _SLOPE_KEPT)))
    weight = where(active, where(dense > 0.0, math.nan, 0.0), dense + (1.0 - dense) * trust)
    store(io, CONFORMAL.T_conformal, T_plain * exp(weight * x))
    store(io, CONFORMAL.rho_conformal, rho_plain * exp(weight * y))
