"""The Helmholtz energy of the compositions in the slots X, with its derivatives.

The work comes in stages, each of which leaves its results for the next: `compose` for a composition, `heat` for a
temperature, `isotherm` or `residual` for a density, and `potentials` for the derivatives by composition.

The residual energy is a sum of groups, each a function of delta times a weight. How the weights and the reducing
functions depend on the composition and on tau is up to `MODEL`, the module that a solver is compiled for. It has
`compose`, `heat`, `gradients`, `curvatures` and `densest`, and its `TABLE`; see `multi_fluid`.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ....compiler.lanes import (
    Lanes,
    Pointer,
    call,
    compiled,
    fma,
    full,
    inlined,
    load,
    log,
    store,
)
from ....compiler.placeholder import ARGUMENT as MODEL
from . import layout as L
from .calculus import PRODUCT, curvature_row, curvature_weights, potential, potential_slopes
from .table import Kernel, Model


class Reducing(NamedTuple):
    T: Lanes
    v: Lanes


class Residual(NamedTuple):
    """delta**i tau**j times the derivatives of the residual F/(RT)."""

    a00: Lanes
    a10: Lanes
    a20: Lanes
    a01: Lanes
    a11: Lanes
    a02: Lanes


@inlined
def count(m: Model) -> int:
    return m.count


@inlined
def constant(m: Model, i: int, column: int) -> float:
    """One of a component's numbers."""
    return m.components[i * L.COMPONENT_WIDTH + column]


@inlined
def triangle(i: int, j: int) -> int:
    """The place of row i and column j in a lower triangle."""
    return (i * (i + 1) >> 1) + j


@inlined
def add(w: Pointer, slot: int, value: Lanes) -> None:
    store(w, slot, load(w, slot) + value)


@inlined
def run_kernels(kernels: Sequence[Kernel], w: Pointer) -> None:
    for kernel in kernels:
        call(kernel.code, kernel.table, kernel.size, w)


@inlined
def compose(m: Model, w: Pointer, slopes: bool) -> Reducing:
    """The reducing functions, and all else that depends on the composition alone. `potentials` needs the `slopes`."""
    return MODEL.compose(m, w, slopes)


@inlined
def heat(m: Model, w: Pointer, tau: Lanes) -> None:
    """The weight of each group, which is a function of tau and the composition, with two derivatives by tau."""
    MODEL.heat(m, w, tau)


@inlined
def densest(m: Model) -> float:
    """The delta at which the pressure has a pole, as a cubic equation's has; else infinity."""
    return MODEL.densest(m)


@inlined
def _compress(m: Model, w: Pointer, delta: Lanes) -> None:
    """The powers of delta, and the other factors that depend on it."""
    store(w, L.DELTA, delta)
    store(w, L.LN_DELTA, log(delta))
    power = full(1.0)
    for d in range(m.highest_power + 1):
        store(w, L.POWERS + d, power)
        power *= delta
    run_kernels(m.of_delta, w)


@inlined
def _plus(sums: tuple[Lanes, ...], more: tuple[Lanes, ...]) -> list[Lanes]:
    return [a + b for a, b in zip(sums, more, strict=True)]


@inlined
def plus_products(sums: tuple[Lanes, ...], left: list[Lanes], right: list[Lanes]) -> list[Lanes]:
    return [fma(a, b, total) for a, b, total in zip(left, right, sums, strict=True)]


@inlined
def _with_coupled(m: Model, w: Pointer, sums: tuple[Lanes, ...], orders: tuple[int, ...]) -> tuple[Lanes, ...]:
    """A coupled term's slots hold the orders of a `Residual`, and then a30."""
    for term in m.coupled:
        sums = _plus(sums, [load(w, term.coefficient) * load(w, term.slot + order) for order in orders])
    return sums


@inlined
def isotherm(m: Model, w: Pointer, delta: Lanes) -> tuple[Lanes, ...]:
    """a10, a20 and a30: all that a search for the density needs."""
    _compress(m, w, delta)
    groups, g, weight, sums = m.groups, 0, m.first_weight, [full(0.0) for _ in range(3)]
    for family in m.families:
        series = [full(0.0) for _ in range(4)]
        for _ in range(family.size):
            group, g = groups[g], g + 1
            term, weight = load(w, weight) * load(w, group.power), weight + 3
            series = [series[0] + term, *[fma(group.multipliers[k], term, series[1 + k]) for k in range(3)]]
        sums = _plus(sums, PRODUCT[3](*series, *[load(w, family.slot + k) for k in range(4)])[1:])
    return _with_coupled(m, w, sums, (1, 2, 6))


@compiled
def residual(m: Model, w: Pointer, delta: Lanes) -> Residual:
    """Also leaves each group's factor in delta, with its derivative, for `potentials`."""
    _compress(m, w, delta)
    groups, g, weight, slot, sums = m.groups, 0, m.first_weight, m.first_group, [full(0.0) for _ in range(6)]
    for family in m.families:
        shared = [load(w, family.slot + k) for k in range(3)]
        for _ in range(family.size):
            power, (first, second) = load(w, groups[g].power), groups[g].multipliers[:2]
            d0, d1, d2 = PRODUCT[2](power, first * power, second * power, *shared)
            t0, t1, t2 = [load(w, weight + j) for j in range(3)]
            sums = plus_products(sums, [d0, d1, d2, d0, d1, d0], [t0, t0, t0, t1, t1, t2])
            store(w, slot, d0)
            store(w, slot + 1, d1)
            g, weight, slot = g + 1, weight + 3, slot + 2
    return Residual(*_with_coupled(m, w, sums, (0, 1, 2, 3, 4, 5)))


@inlined
def dp_drho(a: Residual) -> Lanes:
    """dp/d(rho) over RT."""
    return 1.0 + 2.0 * a.a10 + a.a20


@inlined
def _project(m: Model, w: Pointer, first: int, stride: int, scale: Lanes) -> None:
    """Turn derivatives by the fractions into slopes towards the pure components."""
    mean = full(0.0)
    for i in range(count(m)):
        mean += load(w, L.X + i) * load(w, first + stride * i)
    for i in range(count(m)):
        store(w, first + stride * i, (load(w, first + stride * i) - mean) * scale)


@inlined
def _slopes(w: Pointer, i: int) -> list[Lanes]:
    return [load(w, L.V_SLOPES + i), load(w, L.T_SLOPES + i), *[load(w, L.PART_VALUES + 3 * i + k) for k in range(3)]]


@compiled
def potentials(m: Model, w: Pointer, reducing: Reducing, a: Residual, second: bool) -> None:
    """Each component's residual chemical potential over RT, in MU.

    With `second`, also its derivatives by ln(rho) and ln(T), and in CURVATURE n times those by the moles at fixed T, V.
    """
    if second:
        MODEL.gradients(m, w, 3)
        _project(m, w, L.PART_VALUES + 1, 3, 1.0)
        _project(m, w, L.PART_VALUES + 2, 3, 1.0)
    else:
        MODEL.gradients(m, w, 1)
    _project(m, w, L.PART_VALUES, 3, 1.0)
    _project(m, w, L.T_SLOPES, 1, 1.0 / reducing.T)
    _project(m, w, L.V_SLOPES, 1, 1.0 / reducing.v)
    for i in range(count(m)):
        store(w, L.MU + i, potential(*a, *_slopes(w, i)[:3])[0])
    if second:
        _curvature(m, w, reducing, a)


@inlined
def _curvature(m: Model, w: Pointer, reducing: Reducing, a: Residual) -> None:
    n = count(m)
    for k in range(triangle(n, 0)):
        store(w, L.CURVATURE + k, full(0.0))
    of_T, of_v = curvature_weights(*a)
    MODEL.curvatures(m, w, of_T / reducing.T, of_v / reducing.v)

    mean = full(0.0)
    for i in range(n):
        total = full(0.0)
        for j in range(n):
            total += load(w, L.X + j) * load(w, L.CURVATURE + triangle(max(i, j), min(i, j)))
        store(w, L.ROW_SUMS + i, total)
        mean += load(w, L.X + i) * total
    for i in range(n):
        by_ln_rho, by_ln_T = potential_slopes(*a, *_slopes(w, i))
        store(w, L.MU_BY_LN_RHO + i, by_ln_rho)
        store(w, L.MU_BY_LN_T + i, by_ln_T)
        base, *weights = curvature_row(*a, *_slopes(w, i))
        base += mean - load(w, L.ROW_SUMS + i)
        for j in range(i + 1):
            crossed = sum([weight * slope for weight, slope in zip(weights, _slopes(w, j), strict=True)])
            add(w, L.CURVATURE + triangle(i, j), base - load(w, L.ROW_SUMS + j) + crossed)


@compiled
def ideal(m: Model, w: Pointer, T: Lanes) -> list[Lanes]:
    """The ideal gas's F/T at 1 mol/m³, without the entropy of mixing; and its two scaled derivatives by 1/T."""
    store(w, L.INVERSE_T, 1.0 / T)
    store(w, L.LN_INVERSE_T, -log(T))
    run_kernels(m.of_inverse_T, w)
    terms, k, sums = m.ideal_terms, 0, [full(0.0) for _ in range(3)]
    for i in range(count(m)):
        own = [full(0.0) for _ in range(3)]
        for _ in range(m.ideal_sizes[i]):
            own, k = _plus(own, [terms[k].coefficient * load(w, terms[k].slot + j) for j in range(3)]), k + 1
        sums = _plus(sums, [load(w, L.X + i) * value for value in own])
    return sums
