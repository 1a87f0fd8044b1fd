"""The multi-fluid model: the components' own equations and the departure functions, at one delta and tau."""

import math

from ....compiler.lanes import Lanes, Pointer, compiled, fma, full, inlined, load, log, store
from . import layout as L
from .helmholtz import Reducing, add, constant, plus_products, run_kernels
from .table import MultiFluid

TABLE = MultiFluid


@inlined
def densest(m: MultiFluid) -> float:
    return math.inf


@compiled
def compose(m: MultiFluid, w: Pointer, slopes: bool) -> Reducing:
    """The reducing functions, and the coefficient of each term."""
    T, v = full(0.0), full(0.0)
    for i in range(m.count):
        T_i, v_i = constant(m, i, L.T_REDUCING), constant(m, i, L.V_REDUCING)
        T, v = T + T_i * load(w, L.X + i), v + v_i * load(w, L.X + i)
        store(w, L.T_SLOPES + i, full(T_i))
        store(w, L.V_SLOPES + i, full(v_i))
    store(w, L.RULE_T, T)
    store(w, L.RULE_V, v)
    run_kernels(m.rule_slopes if slopes else m.rule_values, w)

    for part in range(m.count, len(m.part_sizes)):
        store(w, L.X + part, full(0.0))
    for pair in m.departures:
        add(w, L.X + pair.part, pair.F * (load(w, L.X + pair.i) * load(w, L.X + pair.j)))

    shares, k, slot = m.shares, 0, m.first_term
    for size in m.term_sizes:
        total = full(0.0)
        for _ in range(size):
            total, k = fma(shares[k].coefficient, load(w, L.X + shares[k].part), total), k + 1
        store(w, slot, total)
        slot += 1
    return Reducing(load(w, L.RULE_T), load(w, L.RULE_V))


@compiled
def heat(m: MultiFluid, w: Pointer, tau: Lanes) -> None:
    """A group's weight is the sum of its members' factors in tau, each with its coefficient."""
    store(w, L.TAU, tau)
    store(w, L.LN_TAU, log(tau))
    run_kernels(m.of_tau, w)
    for product in m.products:
        store(w, product.slot, load(w, product.first) * load(w, product.second))
    members, k, first_term, weight = m.members, 0, m.first_term, m.first_weight
    for group in m.groups:
        sums = [full(0.0) for _ in range(3)]
        for _ in range(group.size):
            member, n, k = members[k], load(w, first_term + k), k + 1
            coefficients = [n, *[n * multiplier for multiplier in member.multipliers]]
            sums = plus_products(sums, coefficients, [load(w, slot) for slot in member.slots])
        for j, total in enumerate(sums):
            store(w, weight + j, total)
        weight += 3


@inlined
def gradients(m: MultiFluid, w: Pointer, orders: int) -> None:
    """The derivatives of a00, or of a00, a10 and a01, by each mole fraction at fixed delta and tau.

    They go to PART_VALUES. Those of the reducing functions are in T_SLOPES and V_SLOPES.
    """
    terms, row, slot = m.part_terms, 0, L.PART_VALUES
    for size in m.part_sizes:
        sums = [full(0.0) for _ in range(orders)]
        for _ in range(size):
            term, row = terms[row], row + 1
            value, slope = [term.coefficients[k] * load(w, term.slots[k]) for k in range(2)]
            in_delta = [load(w, term.group + k) for k in (0, 1, 0)]
            sums = plus_products(sums, in_delta[:orders], [value, value, slope][:orders])
        for k, total in enumerate(sums):
            store(w, slot + k, total)
        slot += 3
    for coupled in m.part_coupled:
        for k, order in enumerate((0, 1, 3)[:orders]):
            add(w, L.PART_VALUES + 3 * coupled.part + k, coupled.coefficient * load(w, coupled.slot + order))
    for pair in m.departures:
        for k in tuple(range(orders)):
            value = pair.F * load(w, L.PART_VALUES + 3 * pair.part + k)
            add(w, L.PART_VALUES + 3 * pair.i + k, value * load(w, L.X + pair.j))
            add(w, L.PART_VALUES + 3 * pair.j + k, value * load(w, L.X + pair.i))


@inlined
def curvatures(m: MultiFluid, w: Pointer, of_T: Lanes, of_v: Lanes) -> None:
    """Add to CURVATURE the second derivatives by the fractions of a00, and so much of the reducing functions'."""
    store(w, L.RULE_T, of_T)
    store(w, L.RULE_V, of_v)
    run_kernels(m.rule_curvatures, w)
    for pair in m.departures:
        add(w, pair.curvature, pair.F * load(w, L.PART_VALUES + 3 * pair.part))
