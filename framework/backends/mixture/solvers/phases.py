"""The entries that work on eight states of one phase at a time."""

from typing import NamedTuple

from ....compiler import WIDTH
from ....compiler.lanes import (
    Lanes,
    Pointer,
    at_least,
    at_most,
    compiled,
    full,
    gather,
    inlined,
    integer_at,
    isfinite,
    isnan,
    load,
    log,
    pointer_to,
    some,
    sqrt,
    store,
    where,
)
from . import layout as L
from .caloric import Mixing, mean, mixing, with_ideal_gas
from .helmholtz import Reducing, Residual, compose, count, dp_drho, heat, ideal, potentials, residual
from .jobs import numbers, read_fractions, table_of, write
from .roots import root
from .series import gas_start, ideal_by_series, mix_ideal_series


class _Composed(NamedTuple):
    """All that depends on the composition alone."""

    reducing: Reducing
    mixed: Mixing
    mass: Lanes
    limits: list[Lanes]


@compiled
def _composed(job: Pointer, w: Pointer, first: int, stop: int) -> _Composed:
    m, options = table_of(job), integer_at(job, L.OPTIONS)
    if options & L.COMPOSED:
        T, v, R, s, mass, *limits = [load(w, L.OF_COMPOSITION + k) for k in range(8)]
        return _Composed(Reducing(T, v), Mixing(R, s), mass, limits)
    read_fractions(job, w, first, stop)
    reducing = compose(m, w, bool(options & L.FUGACITIES))
    mixed = Mixing(full(0.0), full(0.0))
    if options & L.CALORIC:
        mixed = mixing(m, w)
        mix_ideal_series(m, w)
    mass, *limits = [mean(m, w, k) for k in (L.MASS, L.T_MIN, L.T_MAX, L.P_MAX)]
    for k, value in enumerate((*reducing, *mixed, mass, *limits)):
        store(w, L.OF_COMPOSITION + k, value)
    return _Composed(reducing, mixed, mass, limits)


@inlined
def _caloric(m: Pointer, w: Pointer, composed: _Composed, T: Lanes, rho: Lanes) -> tuple[list[Lanes], Residual]:
    """h, s, cv, cp and w per mass, from the density per mass."""
    per_mass = 1.0 / composed.mass
    a = residual(m, w, rho * per_mass * composed.reducing.v)
    gas, outside = ideal_by_series(m, w, log(T))
    if some(outside):
        gas = where(outside, ideal(m, w, T), gas)
    c = with_ideal_gas(m, gas, composed.mixed, T, rho * per_mass, a)
    cv, cp = where(c.cv > 0.0, (c.cv, c.cp), (L.NAN, L.NAN))
    sound = sqrt(m.R * T * per_mass * (dp_drho(a) + m.R * c.dp_dT * c.dp_dT / cv))
    return [c.h * per_mass, c.s * per_mass, cv * per_mass, cp * per_mass, sound], a


def densities(job: Pointer, w: Pointer, start: int, stop: int) -> int:
    """Solve T and p for one phase. Its q is NaN; gives the number of packs with a state that is LEFT to `equilibria`.

    Without a phase among the options, only a state above the single-phase bound is known to be stable.
    """
    m, options, bound = table_of(job), integer_at(job, L.OPTIONS), integer_at(job, L.BOUND)
    composed, imposed = _composed(job, w, start, stop), bool(options & (L.VAPOR | L.LIQUID))
    left = 0
    for first in range(start, stop, WIDTH):
        if first > start and integer_at(job, L.FRACTIONS_STEP):
            composed = _composed(job, w, first, stop)
        T, p = numbers(job, L.FIRST, first, stop, 0), numbers(job, L.SECOND, first, stop, 0)
        tau, v = composed.reducing.T / T, composed.reducing.v
        heat(m, w, tau)
        target = p * v / (m.R * T)
        guess = full(L.NAN) if options & L.LIQUID else gas_start(m, w, tau, target)
        delta = root(m, w, tau, target, full(bool(options & L.LIQUID)), guess, full(not imposed))[0]
        rho, done = delta / v * composed.mass, ~isnan(delta)
        if not options & L.EXTRAPOLATE:
            T_min, T_max, p_max = composed.limits
            done &= (T >= T_min) & (T <= T_max) & (p <= p_max)
        if bound and not imposed:
            cell = sqrt(sqrt(p / pointer_to(bound)[0])) * L.BOUND_CELLS
            lowest = gather(pointer_to(bound), 1.0 + at_most(at_least(cell, 0.0), L.BOUND_CELLS - 1.0))
            done &= (T > lowest) & (T <= composed.limits[1]) & (cell <= L.BOUND_CELLS)
        elif not imposed:
            done = full(False)
        if options & L.CALORIC:
            values = _caloric(m, w, composed, T, rho)[0]
            done &= isfinite(values[0] + values[2])
            for k, value in enumerate(values):
                write(job, L.OUT_CALORIC + k, first, stop, value)
        for row, value in ((L.OUT_T, T), (L.OUT_P, p), (L.OUT_RHO, rho), (L.OUT_Q, where(done, L.NAN, L.LEFT))):
            write(job, row, first, stop, value)
        left += some(~done)
    return left


def properties(job: Pointer, w: Pointer, start: int, stop: int) -> int:
    """From T and the density per mass to the results that one option names.

    CALORIC gives h, s, cv, cp and w. DERIVATIVES gives the orders of a `Residual` and those of `helmholtz.ideal`.
    FUGACITIES gives each residual chemical potential over RT, and REDUCING the reducing T and rho.
    """
    m, options, composed = table_of(job), integer_at(job, L.OPTIONS), _composed(job, w, start, stop)
    for first in range(start, stop, WIDTH):
        # `potentials` uses up the slopes of the reducing functions.
        if first > start and (integer_at(job, L.FRACTIONS_STEP) or options & L.FUGACITIES):
            composed = _composed(job, w, first, stop)
        if options & L.REDUCING:
            write(job, 0, first, stop, composed.reducing.T)
            write(job, 1, first, stop, composed.mass / composed.reducing.v)
            continue
        T, rho = numbers(job, L.FIRST, first, stop, 0), numbers(job, L.SECOND, first, stop, 0)
        heat(m, w, composed.reducing.T / T)
        if options & L.CALORIC:
            for k, value in enumerate(_caloric(m, w, composed, T, rho)[0]):
                write(job, k, first, stop, value)
            continue
        a = residual(m, w, rho / composed.mass * composed.reducing.v)
        if options & L.DERIVATIVES:
            for k, value in enumerate((*a, *ideal(m, w, T))):
                write(job, k, first, stop, value)
            continue
        potentials(m, w, composed.reducing, a, False)
        for k in range(count(m)):
            write(job, k, first, stop, load(w, L.MU + k))
    return 0
