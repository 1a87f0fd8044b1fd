"""Solvers that run an ordinary one first, and then see to the states that it cannot give."""

import math
from typing import NamedTuple

from ....compiler import MAX_COLUMNS
from ....compiler.lanes import Lanes, Mask, Pointer, call, full, inlined, load, log, scratch, some, store, where
from . import layout as L
from .branch import branch_density, follow, has_branch
from .curve import boiling_point, coexistence
from .outcome import conclude
from .point import helmholtz
from .properties import caloric_of

_packs = scratch(MAX_COLUMNS)
_DOUBT = 0.1  # share of the way that ln p is extrapolated below the curve, within which the phase is not known
_SAME_ROOT = 1e-6


class Attempt(NamedTuple):
    """The fluid's table, what is given, and what the ordinary solver made of it."""

    table: L.Fluid
    kinds: tuple[int, int]
    given: tuple[Lanes, Lanes]
    T: Lanes
    p: Lanes
    rho: Lanes
    q: Lanes
    status: Lanes


@inlined
def first_attempt(fallback: L.Fallback, option: int, io: Pointer) -> Attempt:
    call(fallback.solver, fallback.solver_table, option, io)
    return Attempt(fallback.fluid, fallback.given, load(io, L.GIVEN), *load(io, L.SOLVED[:5]))


@inlined
def amend(
    tried: Attempt, option: int, io: Pointer, which: Mask, T: Lanes, p: Lanes, rho: Lanes, q: Lanes, status: Lanes
) -> None:
    """Conclude anew in some lanes."""
    other = _packs()
    store(other, L.GIVEN, tried.given)
    conclude(tried.table, option, other, which, T, p, rho, q, status)
    store(io, L.SOLVED, where(which, load(other, L.SOLVED), load(io, L.SOLVED)))


def below_the_curve(fallback: L.Fallback, option: int, io: Pointer) -> None:
    """One phase needs no saturation curve, where Clausius and Clapeyron's law leaves no doubt which phase it is."""
    tried = first_attempt(fallback, option, io)
    table, wanted = tried.table, (tried.status > L.INVALID) & (tried.status != L.ON_LINE)
    if not some(wanted):
        return
    end = full(table.T_low)
    c, mended = coexistence(table, end), wanted & ~wanted
    for side in range(2):
        liquid = full(side) > 0.0
        T, p, rho = follow(table, tried.kinds, tried.given, end, where(liquid, c.liquid, c.vapor), wanted & ~mended)
        fall = c.ln_p_slope * end * (1.0 - end / T)
        sure = where(liquid, log(p / c.p) > fall * (1.0 - _DOUBT), log(p / c.p) < fall * (1.0 + 3.0 * _DOUBT))
        found = (T < end) & (p > 0.0) & sure
        amend(tried, option, io, found, T, p, rho, full(math.nan), full(L.OK))
        mended = mended | found
    _amend_caloric(table, io, mended)


@inlined
def _amend_caloric(table: L.Fluid, io: Pointer, which: Mask) -> None:
    """For the solvers whose outputs go on with these properties. The others' callers do not read the packs."""
    if some(which):
        T = load(io, L.SOLVED.T)
        a = helmholtz(table, T, load(io, L.SOLVED.rho))
        new = caloric_of(table, T, full(math.nan), a, a)
        store(io, L.SOLVED_CALORIC, where(which, new, load(io, L.SOLVED_CALORIC[:])))


def metastable(fallback: L.Fallback, option: int, io: Pointer) -> None:
    """p with h or s, on the chosen branch. The state is the one that `branch.from_T_p` has at its T."""
    tried = first_attempt(fallback, option, io)
    table, p, liquid = tried.table, tried.given[0], full(option & L.LIQUID_ROOT) > 0.0
    valid = (tried.status != L.INVALID) & (p == p) & (tried.given[1] == tried.given[1])
    dense = (tried.rho > table.rho_critical) & (tried.T <= table.T_top)
    kept = (tried.status == L.OK) & ~((tried.q > 0.0) & (tried.q < 1.0)) & ((dense & liquid) | (~dense & ~liquid))
    wanted = valid & ~(kept & has_branch(table, tried.T, p, liquid))
    if not some(wanted):
        return
    start = boiling_point(table, where(p < 0.9 * table.p_critical, p, 0.9 * table.p_critical), wanted)
    c = coexistence(table, start)
    T, _p, rho = follow(table, tried.kinds, tried.given, start, where(liquid, c.liquid, c.vapor), wanted)
    there = has_branch(table, T, p, liquid) & (T >= table.T_low)
    found = there & (abs(branch_density(table, T, p, liquid, wanted & there) - rho) < _SAME_ROOT * rho)
    T, status = where(found, T, math.nan), where(found, L.OK, L.NO_ROOT)
    changed = wanted & (found | (tried.status == L.OK))
    amend(tried, option, io, changed, T, p, rho, full(math.nan), status)
    _amend_caloric(table, io, changed)
