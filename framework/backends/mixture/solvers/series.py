"""Polynomials that spare the states of one phase most of their exponentials.

Both are linear in numbers that `preparing` finds for each component or group of terms, so they serve any
composition.
"""

from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    at_most,
    compiled,
    fma,
    full,
    inlined,
    load,
    shifted,
    store,
    where,
)
from . import layout as L
from .helmholtz import count
from .table import Model

_START_STEPS = 3


@inlined
def weighted(rows: Pointer, number: int, width: int, w: Pointer, first: int, stride: int) -> list[Lanes]:
    """The sums of some columns of these rows, weighted by slots."""
    sums = [full(0.0) for _ in range(L.SUMS_AT_ONCE)]
    for i in range(number):
        weight = load(w, first + stride * i)
        sums = [fma(weight, rows[i * width + k], total) for k, total in enumerate(sums)]
    return sums


@inlined
def gas_start(m: Model, w: Pointer, tau: Lanes, target: Lanes) -> Lanes:
    """A start for `roots.root` after `heat`, by Halley's method on a polynomial for Z; NaN where that is no help."""
    rows, groups, weights = m.gas_series, len(m.groups), m.first_weight
    blocks = [
        weighted(shifted(rows, k), groups, L.GAS_TERMS, w, weights, 3) for k in range(0, L.GAS_TERMS, L.SUMS_AT_ONCE)
    ]
    coefficients = [-target, full(1.0), *[block[k] for block in blocks for k in range(L.SUMS_AT_ONCE)]]
    delta = at_most(target, L.GAS_REACH)
    for _ in range(_START_STEPS):
        value, slope, half_second = coefficients[-1], full(0.0), full(0.0)
        for coefficient in coefficients[-2::-1]:
            value, slope, half_second = (
                fma(value, delta, coefficient),
                fma(slope, delta, value),
                fma(half_second, delta, slope),
            )
        delta = at_most(
            delta - value * slope / at_least(slope * slope - value * half_second, 0.5 * slope * slope), L.GAS_REACH
        )
    # On an isotherm with loops, only a thin gas is sure to be on the branch of the vapour.
    trusted = (tau < L.LOOPS_FROM) | (delta < at_most(1.5 * target, L.THIN_GAS))
    return where(trusted & (delta > 0.0) & (delta < L.GAS_REACH), delta, L.NAN)


@compiled
def mix_ideal_series(m: Model, w: Pointer) -> None:
    rows = m.ideal_series
    for first in range(0, 3 * L.IDEAL_ORDERS, L.SUMS_AT_ONCE):
        for k, total in enumerate(weighted(shifted(rows, first), count(m), 3 * L.IDEAL_ORDERS, w, L.X, 1)):
            store(w, L.MIXED_SERIES + first + k, total)


@inlined
def ideal_by_series(m: Model, w: Pointer, ln_T: Lanes) -> tuple[list[Lanes], Mask]:
    """What `helmholtz.ideal` gives, to rounding, from Chebyshev's series; and where T is outside their span."""
    x = (ln_T - m.series_centre) * (1.0 / L.IDEAL_REACH)
    sums, now, before = [full(0.0) for _ in range(3)], full(1.0), x
    for k in range(L.IDEAL_ORDERS):
        sums = [fma(now, load(w, L.MIXED_SERIES + 3 * k + j), total) for j, total in enumerate(sums)]
        now, before = fma(2.0 * x, now, -before), now
    return sums, abs(x) > 1.0
