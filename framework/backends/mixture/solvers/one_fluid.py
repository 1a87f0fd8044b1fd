"""One-fluid models: a single equation whose coefficients are functions of T and of sums over the components.

The equation's own formulas (see `one_fluid_forms`) are in the sums. This module evaluates the sums, and carries the
derivatives by them over to the mole fractions. The reducing temperature only guides the searches: the energy does not
depend on it.
"""

from ....compiler import WIDTH
from ....compiler.lanes import Lanes, Pointer, call, compiled, full, inlined, load, shifted, store
from ....compiler.tables import MachineCode
from . import layout as L
from .calculus import PRODUCT
from .helmholtz import Reducing, add, plus_products, run_kernels, triangle
from .series import weighted
from .table import OneFluid, Sum

TABLE = OneFluid


@inlined
def densest(m: OneFluid) -> float:
    return m.densest


@inlined
def _apply(m: OneFluid, formula: MachineCode, w: Pointer) -> None:
    call(formula, m, 0, shifted(w, WIDTH * m.slots.T))


@compiled
def compose(m: OneFluid, w: Pointer, slopes: bool) -> Reducing:
    """The sums that do not depend on T, and the reducing functions."""
    first, size = m.products, triangle(m.count, 0)
    for i in range(m.count):
        for j in range(i + 1):
            store(w, first + triangle(i, j), load(w, L.X + i) * load(w, L.X + j))
    for block in range(m.blocks):
        rows = shifted(m.coefficients, L.SUMS_AT_ONCE * size * block)
        for k, total in enumerate(weighted(rows, size, L.SUMS_AT_ONCE, w, first, 1)):
            store(w, m.slots.constant + L.SUMS_AT_ONCE * block + k, total)
    _apply(m, m.reducing, w)
    return Reducing(load(w, m.slots.reducing), load(w, m.slots.reducing + 1))


@inlined
def _factor(s: Sum, w: Pointer, i: int) -> list[Lanes]:
    return [load(w, s.factors[i] + k) for k in range(3)]


@compiled
def heat(m: OneFluid, w: Pointer, tau: Lanes) -> None:
    """The sums that depend on T, with their slopes; then the weights of the groups."""
    n = m.count
    store(w, m.slots.T, load(w, m.slots.reducing) / tau)
    if len(m.of_T):
        run_kernels(m.of_T, w)
        for s in m.sums:
            if s.factors is not None:
                _vary(s, w, n)
    _apply(m, m.weights, w)


@inlined
def _vary(s: Sum, w: Pointer, n: int) -> None:
    totals = [full(0.0) for _ in range(3)]
    for i in range(n):
        row = [full(0.0) for _ in range(3)]
        for j in range(n):
            row = plus_products(row, [s.matrix[n * i + j] * load(w, L.X + j) for _ in range(3)], _factor(s, w, j))
        own = PRODUCT[2](*_factor(s, w, i), *row)
        totals = plus_products(totals, [load(w, L.X + i) for _ in range(3)], own)
        for k in (0, 1):
            store(w, s.slopes + 2 * i + k, 2.0 * own[k])
    for k, total in enumerate(totals):
        store(w, s.slot + k, total)


@inlined
def gradients(m: OneFluid, w: Pointer, orders: int) -> None:
    """As `multi_fluid.gradients`, but always of all three orders."""
    _gradients(m, w)


@compiled
def _gradients(m: OneFluid, w: Pointer) -> None:
    n, sums = m.count, m.sums
    _apply(m, m.gradients, w)
    for i in range(n):
        totals = [full(0.0) for _ in range(4)]
        for k in range(len(sums)):
            s, by_sum = sums[k], [load(w, m.slots.gradients + 4 * k + order) for order in range(4)]
            if s.factors is None:
                slope = full(0.0)
                for j in range(n):
                    slope += s.matrix[n * i + j] * load(w, L.X + j)
                store(w, s.slopes + 2 * i, 2.0 * slope)
            else:
                totals = [*totals[:2], totals[2] + by_sum[0] * load(w, s.slopes + 2 * i + 1), totals[3]]
            totals = plus_products(totals, by_sum, [load(w, s.slopes + 2 * i) for _ in range(4)])
        for order, total in enumerate(totals[:3]):
            store(w, L.PART_VALUES + 3 * i + order, total)
        store(w, L.V_SLOPES + i, totals[3])
        store(w, L.T_SLOPES + i, full(0.0))


@compiled
def curvatures(m: OneFluid, w: Pointer, of_T: Lanes, of_v: Lanes) -> None:
    """As `multi_fluid.curvatures`, after `gradients`."""
    n, sums = m.count, m.sums
    store(w, m.slots.T + 1, of_v)
    _apply(m, m.hessian, w)
    for k in range(len(sums)):
        s, row = sums[k], m.slots.hessian + (len(sums) + 1) * k
        for i in range(n):
            crossed, own = full(0.0), 2.0 * load(w, row) * _value(s, w, i)
            for other in range(len(sums)):
                crossed += load(w, row + 1 + other) * load(w, sums[other].slopes + 2 * i)
            for j in range(i + 1):
                direct = own * s.matrix[n * i + j] * _value(s, w, j)
                add(w, L.CURVATURE + triangle(i, j), direct + crossed * load(w, s.slopes + 2 * j))


@inlined
def _value(s: Sum, w: Pointer, i: int) -> Lanes:
    return full(1.0) if s.factors is None else load(w, s.factors[i])
