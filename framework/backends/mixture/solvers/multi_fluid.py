"""The multi-fluid model: the components' own equations and the departure functions, at one delta and tau."""

import math

from ....compiler.lanes import Lanes, Pointer, compiled, fma, full, inlined, integer_at, load, log, shifted, store
from . import layout as L
from .helmholtz import Reducing, add, constant, count, first_term, plus_products, run_kernels, section


@inlined
def densest(m: Pointer) -> float:
    return math.inf


@compiled
def compose(m: Pointer, w: Pointer, slopes: bool) -> Reducing:
    """The reducing functions, and the coefficient of each term. `potentials` needs the `slopes`."""
    T, v = full(0.0), full(0.0)
    for i in range(count(m)):
        T_i, v_i = constant(m, i, L.T_REDUCING), constant(m, i, L.V_REDUCING)
        T, v = T + T_i * load(w, L.X + i), v + v_i * load(w, L.X + i)
        store(w, L.T_SLOPES + i, full(T_i))
        store(w, L.V_SLOPES + i, full(v_i))
    store(w, L.RULE_T, T)
    store(w, L.RULE_V, v)
    run_kernels(m, L.RULE_SLOPES if slopes else L.RULE_VALUES, w)

    for part in range(count(m), section(m, L.PARTS)[1]):
        store(w, L.X + part, full(0.0))
    link, links = section(m, L.LINKS)
    for _ in range(links):
        product = load(w, L.X + integer_at(link, 0)) * load(w, L.X + integer_at(link, 1))
        add(w, L.X + integer_at(link, 2), link[4] * product)
        link = shifted(link, 5)

    (terms, number), share, first = section(m, L.TERMS), section(m, L.SHARES)[0], first_term(m)
    for k in range(number):
        total = full(0.0)
        for _ in range(integer_at(terms, k)):
            total = fma(share[1], load(w, L.X + integer_at(share, 0)), total)
            share = shifted(share, 2)
        store(w, first + k, total)
    return Reducing(load(w, L.RULE_T), load(w, L.RULE_V))


@compiled
def heat(m: Pointer, w: Pointer, tau: Lanes) -> None:
    """The weight of each group, which is its function of tau, with two derivatives."""
    store(w, L.TAU, tau)
    store(w, L.LN_TAU, log(tau))
    run_kernels(m, L.OF_TAU, w)
    product, number = section(m, L.PRODUCTS)
    for _ in range(number):
        store(w, integer_at(product, 0), load(w, integer_at(product, 1)) * load(w, integer_at(product, 2)))
        product = shifted(product, 3)
    (groups, number), member = section(m, L.GROUPS), section(m, L.MEMBERS)[0]
    term, weights = first_term(m), integer_at(m, L.FIRST_WEIGHT)
    for g in range(number):
        sums = [full(0.0) for _ in range(3)]
        for _ in range(integer_at(groups, 5 * g)):
            coefficients = [load(w, term), load(w, term) * member[3], load(w, term) * member[4]]
            sums = [fma(coefficients[j], load(w, integer_at(member, j)), total) for j, total in enumerate(sums)]
            term, member = term + 1, shifted(member, 5)
        for j, total in enumerate(sums):
            store(w, weights + 3 * g + j, total)


@inlined
def gradients(m: Pointer, w: Pointer, orders: int) -> None:
    """The derivatives of a00, or of a00, a10 and a01, by each mole fraction at fixed delta and tau.

    They go to PART_VALUES. Those of the reducing functions are in T_SLOPES and V_SLOPES.
    """
    (parts, number), term = section(m, L.PARTS), section(m, L.PART_TERMS)[0]
    for part in range(number):
        sums = [full(0.0) for _ in range(orders)]
        for _ in range(integer_at(parts, part)):
            value, slope = [term[3 + k] * load(w, integer_at(term, 1 + k)) for k in range(2)]
            in_delta = [load(w, integer_at(term, 0) + k) for k in (0, 1, 0)]
            sums, term = plus_products(sums, in_delta[:orders], [value, value, slope][:orders]), shifted(term, 5)
        for k, total in enumerate(sums):
            store(w, L.PART_VALUES + 3 * part + k, total)
    term, number = section(m, L.PART_COUPLED)
    for _ in range(number):
        for k, order in enumerate((0, 1, 3)[:orders]):
            add(w, L.PART_VALUES + 3 * integer_at(term, 0) + k, term[2] * load(w, integer_at(term, 1) + order))
        term = shifted(term, 3)
    link, number = section(m, L.LINKS)
    for _ in range(number):
        i, j = integer_at(link, 0), integer_at(link, 1)
        for k in tuple(range(orders)):
            value = link[4] * load(w, L.PART_VALUES + 3 * integer_at(link, 2) + k)
            add(w, L.PART_VALUES + 3 * i + k, value * load(w, L.X + j))
            add(w, L.PART_VALUES + 3 * j + k, value * load(w, L.X + i))
        link = shifted(link, 5)


@inlined
def curvatures(m: Pointer, w: Pointer, of_T: Lanes, of_v: Lanes) -> None:
    """Add to CURVATURE the second derivatives by the fractions of a00, and so much of the reducing functions'."""
    store(w, L.RULE_T, of_T)
    store(w, L.RULE_V, of_v)
    run_kernels(m, L.RULE_CURVATURES, w)
    link, number = section(m, L.LINKS)
    for _ in range(number):
        add(w, integer_at(link, 3), link[4] * load(w, L.PART_VALUES + 3 * integer_at(link, 2)))
        link = shifted(link, 5)
