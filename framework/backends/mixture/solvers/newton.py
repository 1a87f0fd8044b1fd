"""Newton's method on the UNKNOWNS of two phases, with any two things specified.

The equations are equal fugacities, the balance of the feed, and the pressure of each phase. The densities are among
the unknowns, so no root is searched for, and a pure fluid or an azeotrope is no special case. It converges only from a
good start, and may end on a false or unstable solution: its callers `examine` what it gives.
"""

import math
from typing import NamedTuple

from ....compiler import WIDTH
from ....compiler.lanes import (
    Lanes,
    Pointer,
    compiled,
    exp,
    full,
    inlined,
    lane,
    load,
    log,
    shifted,
    store,
    twins,
    where,
)
from . import layout as L
from .caloric import caloric, mixing, with_slopes
from .helmholtz import Residual, compose, constant, count, dp_drho, heat, potentials, residual, triangle
from .split import A, B, contrast, distribute, mass_of, swap, unknowns

_BALANCE, _PRESSURE_A, _PRESSURE_B, _FIRST, _SECOND = range(L.LN_K)  # the rows before those of the fugacities
_LAST_STEP = 2e-8  # it leaves its square
_ROUNDING = 3e-14
_NOISY = 2e-11  # the rounding of an equation whose large terms cancel
_STALLED = 4e-13  # beside a critical point, steps from such residuals only wander


class Specified(NamedTuple):
    """An unknown's number or one of the totals in `layout`, and its value."""

    what: int
    value: float


class Evaluated(NamedTuple):
    T: float
    rho: Lanes
    a: Residual
    sums: Lanes
    share: float


@inlined
def row_of(w: Pointer, number: int) -> Pointer:
    return shifted(w, L.MATRIX + number * L.ROW)


@inlined
def _add_composition(w: Pointer, row: Pointer, j: int, e: Evaluated, slopes: Lanes) -> None:
    """Add what component j does to the equation, given the equation's slope towards j in each phase."""
    K, x, y = w[L.RATIOS + j], w[L.X_A + j], w[L.X_B + j]
    spread, of_A, of_B = 1.0 / (1.0 - e.share + e.share * K), lane(slopes, A), lane(slopes, B)
    row[L.LN_K + j] += y * spread * ((1.0 - e.share) * of_B - e.share * of_A)
    row[L.SHARE] -= (y - x) * spread * (of_A + K * of_B)


@inlined
def _set_densities(row: Pointer, by_ln_rho: Lanes) -> None:
    row[L.LN_RHO], row[L.LN_RATIO] = lane(by_ln_rho, A) + lane(by_ln_rho, B), lane(by_ln_rho, B)


@compiled
def evaluate(m: Pointer, w: Pointer) -> Evaluated:
    """Write the rows of the equations, each with its residual after the unknowns' columns, and clear the others."""
    n, u, size = count(m), L.UNKNOWNS, unknowns(m)
    share, T = w[u + L.SHARE], exp(w[u + L.LN_T])
    sums = twins(*distribute(m, w, share, 1.0 - share))
    ln_rho = twins(w[u + L.LN_RHO], w[u + L.LN_RHO] + w[u + L.LN_RATIO])
    rho, reducing = exp(ln_rho), compose(m, w, True)
    heat(m, w, reducing.T / T)
    a = residual(m, w, rho * reducing.v)
    potentials(m, w, reducing, a, True)
    e = Evaluated(T, rho, a, sums, share)
    for k in range(size + 2):
        for column in range((size + 2) // WIDTH + 1):
            store(row_of(w, k), column, full(0.0))

    sign = twins(-1.0, 1.0)
    signed = sign / sums
    for i in range(n):
        row, by_ln_rho = row_of(w, L.LN_K + i), load(w, L.MU_BY_LN_RHO + i)
        for j in range(n):
            _add_composition(w, row, j, e, signed * (load(w, L.CURVATURE + triangle(max(i, j), min(i, j))) - by_ln_rho))
        row[L.LN_K + i] += 1.0
        _set_densities(row, sign * (1.0 + by_ln_rho))
        row[L.LN_T] = _both(sign * load(w, L.MU_BY_LN_T + i))
        row[size] = w[u + L.LN_K + i] + w[u + L.LN_RATIO] + _both(sign * load(w, L.MU + i))
        _add_composition(w, row_of(w, _BALANCE), i, e, sign)
    row_of(w, _BALANCE)[size] = _both(sign * sums)

    # A gas's pressure is compared by its logarithm, in which it is nearly linear; a liquid's may well be negative.
    Z, wanted = 1.0 + a.a10, exp(w[u + L.LN_P] - ln_rho) / (m.R * T)
    gas = (wanted > 0.3) & (Z > 0.3)
    gap, of_Z, of_wanted = where(gas, (log(Z / wanted), 1.0 / Z, 1.0), (Z - wanted, 1.0, wanted))
    for number, side in ((_PRESSURE_A, A), (_PRESSURE_B, B)):
        row, only = row_of(w, number), twins(float(side == A), float(side == B))
        for j in range(n):
            _add_composition(w, row, j, e, only * of_Z * (1.0 + load(w, L.MU_BY_LN_RHO + j) - dp_drho(a)) / sums)
        _set_densities(row, only * (of_Z * (a.a10 + a.a20) + of_wanted))
        row[L.LN_T], row[L.LN_P] = lane(of_wanted - of_Z * a.a11, side), -lane(of_wanted, side)
        row[size] = lane(gap, side)
    return e


@inlined
def _both(x: Lanes) -> float:
    return lane(x, A) + lane(x, B)


@compiled
def total(m: Pointer, w: Pointer, e: Evaluated, what: int, row: Pointer) -> float:
    """One of the totals, or an unknown, after `evaluate`. Writes its derivatives in a cleared row."""
    if what >= 0:
        row[what] = 1.0
        return w[L.UNKNOWNS + what]
    R, a, moles = m.R, e.a, twins(1.0 - e.share, e.share) * e.sums
    by_ln_rho, by_ln_T, scale = full(0.0), full(0.0), 1.0
    if what == L.MASS_SHARE:
        scale = 1.0 / mass_of(m, w, L.FEED)
        value = e.share * mass_of(m, w, L.X_B) * scale
    elif what == L.DENSITY:
        scale = -1.0 / _both(moles / e.rho)
        value, by_ln_rho = log(-scale), -scale / e.rho
    else:
        own, by_ln_rho, by_ln_T = with_slopes(m, what, full(e.T), a, caloric(m, w, mixing(m, w), full(e.T), e.rho, a))
        value = _both(moles * own)
    _set_densities(row, moles * by_ln_rho)
    row[L.LN_T] = _both(moles * by_ln_T)

    # What a mole of j adds to each phase at its T and rho, minus the terms that are the same in both.
    for j in range(count(m)):
        energy = -load(w, L.MU_BY_LN_T + j) - a.a11
        if what == L.MASS_SHARE:
            partial = twins(0.0, constant(m, j, L.MASS) * scale)
        elif what == L.DENSITY:
            partial = scale / e.rho
        elif what == L.ENERGY:
            partial = R * e.T * energy
        elif what == L.ENTHALPY:
            partial = R * e.T * (energy + a.a10 + load(w, L.MU_BY_LN_RHO + j) - dp_drho(a))
        else:
            ln_concentration = twins(0.0, w[L.UNKNOWNS + L.LN_K + j] + w[L.UNKNOWNS + L.LN_RATIO])
            partial = R * (energy + a.a10 - load(w, L.MU + j)) - constant(m, j, L.OWN_R) * ln_concentration
        passing = (lane(partial, B) - lane(partial, A)) * w[L.X_B + j] / (1.0 - e.share + e.share * w[L.RATIOS + j])
        row[L.LN_K + j] = e.share * (1.0 - e.share) * passing
        row[L.SHARE] += passing
    return value


@inlined
def unit_of(m: Pointer, what: int, T: float) -> float:
    """What makes a specified value dimensionless."""
    return m.R * T if what in (L.ENERGY, L.ENTHALPY) else m.R if what == L.ENTROPY else 1.0


@compiled
def linearise(m: Pointer, w: Pointer, e: Evaluated, first: Specified, second: Specified) -> float:
    """Write Newton's CHANGE, and the derivatives of the unknowns by the second value (TANGENT) and the first.

    Gives the largest residual.
    """
    size, worst = unknowns(m), 0.0
    for number, specified, column in ((_FIRST, first, 2), (_SECOND, second, 1)):
        row = row_of(w, number)
        unit = unit_of(m, specified.what, e.T)
        row[size], row[size + column] = total(m, w, e, specified.what, row) - specified.value, -1.0
        for k in range(size + 3):
            row[k] /= unit
    for k in range(size):
        worst = max(worst, abs(row_of(w, k)[size]))

    packs = (size + 2) // WIDTH + 1
    for k in range(size):
        best = k
        for i in range(k + 1, size):
            best = i if abs(row_of(w, i)[k]) > abs(row_of(w, best)[k]) else best
        row, other = row_of(w, k), row_of(w, best)
        inverse = 1.0 / other[k]
        for column in range(k // WIDTH, packs):
            pivot = load(other, column)
            store(other, column, load(row, column))
            store(row, column, pivot * inverse)
        for i in range(k + 1, size):
            other = row_of(w, i)
            factor = other[k]
            for column in range(k // WIDTH, packs):
                store(other, column, load(other, column) - factor * load(row, column))
    for k in range(size - 1, -1, -1):
        row, targets = row_of(w, k), (L.CHANGE, L.TANGENT, L.CROSS_TANGENT)
        sums = [-row[size + column] for column in range(3)]
        for j in range(k + 1, size):
            sums = [value - row[j] * w[target + j] for value, target in zip(sums, targets, strict=True)]
        for value, target in zip(sums, targets, strict=True):
            w[target + k] = value
    return worst


@compiled
def converge(m: Pointer, w: Pointer, first: Specified, second: Specified, most: int) -> int:
    """The number of steps that it took, or 0 if it failed."""
    u, size, blocked = L.UNKNOWNS, unknowns(m), 0
    free = first.what != L.SHARE and first.what != L.MASS_SHARE
    for steps in range(1, most + 1):
        if free and w[u + L.SHARE] > 0.5:
            swap(m, w)
        e = evaluate(m, w)
        worst = linearise(m, w, e, first, second)
        slopes = dp_drho(e.a)
        if not (lane(slopes, A) > 0.0 and lane(slopes, B) > 0.0):
            return 0
        if worst < (_ROUNDING if steps < 3 else _STALLED if steps < 12 else _NOISY):
            return steps

        change_A, change_B = w[L.CHANGE + L.LN_RHO], w[L.CHANGE + L.LN_RHO] + w[L.CHANGE + L.LN_RATIO]
        dense = abs(twins(change_A, change_B)) * where(abs(e.a.a10) < 0.2, 0.5, 4.0)
        reach = max(lane(dense, A), lane(dense, B), 10.0 * abs(w[L.CHANGE + L.LN_T]), 0.5 * abs(w[L.CHANGE + L.LN_P]))
        for k in range(L.LN_K, size):
            reach = max(reach, abs(w[L.CHANGE + k]) / (1.0 + 0.5 * abs(w[u + k])))
        length, share = 1.0 / max(reach, 1.0), w[u + L.SHARE]
        for k in range(size):
            w[u + k] += length * w[L.CHANGE + k]
        if first.what == L.SHARE:
            w[u + L.SHARE] = first.value
        elif not 0.0 <= w[u + L.SHARE] <= 1.0:
            w[u + L.SHARE], blocked = (0.1 * share if w[u + L.SHARE] < 0.0 else 0.9 + 0.1 * share), blocked + 1
            reach = 1.0
        apart = contrast(m, w, u)[0]
        if blocked > 5 or not apart > 1e-6 or not math.isfinite(reach + w[u + L.SHARE]):
            return 0
        if max(reach, abs(w[u + L.SHARE] - share)) < _LAST_STEP * min(1.0, 10.0 * apart):
            return steps
    return 0
