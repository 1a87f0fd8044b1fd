"""Takes equations apart into forms, and has SymPy differentiate each form for its kernel.

A form is a factor whose numbers are left open: tau**c0, or exp(c0 delta + c1 (delta + c2)**2). The terms of all the
library's equations have a few dozen forms between them, so a new component rarely needs a compiler. A kernel takes a
table of its factors, their count, and the work area.
"""

import functools
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import sympy
from sympy import Expr

from ...compiler.build import compile_formula
from ...compiler.lanes import Pointer, load, shifted, store
from ...compiler.machine import ENTRY, object_code
from ...compiler.translation import translate
from ...definition import registry
from ...definition.record import Constants, Entry, Named, Reducing
from ...definition.variables import T, delta, evaluate, rho, tau, variables
from ...disk import cache
from ...errors import FluidFileError
from ...hooks import Binary, Excess, IdealGas, Residual, Variables
from ...symbolic.derivatives import Derivation
from .solvers import layout as L
from .solvers.staging import lambdified, primitive
from .solvers.table import Binaries, Factors
from .terms import Factor, Ideal, Power, Product, Pure, Rule, Sum, builder_digest

_LN = {delta: sympy.Symbol("ln_delta"), tau: sympy.Symbol("ln_tau")}
_LOGARITHMS = set(map(sympy.log, _LN))  # taken once for all forms
_HIGHEST_POWER = 30

# For each kind of form: the slots of delta, ln(delta), tau and ln(tau), and the orders of its results.
_KINDS = {
    "delta": ((L.DELTA, L.LN_DELTA, L.TAU, L.LN_TAU), ((0, 0), (1, 0), (2, 0), (3, 0))),
    "tau": ((L.DELTA, L.LN_DELTA, L.TAU, L.LN_TAU), ((0, 0), (0, 1), (0, 2))),
    "coupled": ((L.DELTA, L.LN_DELTA, L.TAU, L.LN_TAU), ((0, 0), (1, 0), (2, 0), (0, 1), (1, 1), (0, 2), (3, 0))),
    "ideal": ((L.DELTA, L.LN_DELTA, L.INVERSE_T, L.LN_INVERSE_T), ((0, 0), (0, 1), (0, 2))),
}


def _reduced(v: Variables) -> dict[Expr, Expr]:
    return {T: v.T_reducing / tau, rho: v.rho_reducing * delta}


def component(constants: Constants, ideal: Sequence[Entry], residual: Sequence[Entry]) -> Pure:
    return Pure(_sum(residual_alpha(constants, residual)), ideal_gas(constants, ideal))


def residual_alpha(constants: Constants, residual: Sequence[Entry]) -> Expr:
    v = variables(constants)
    terms = [evaluate(entry, v) for entry in residual]
    if any(isinstance(term, Residual) for term in terms):
        raise FluidFileError("an equation that prescribes its saturation pressure cannot be part of a mixture")
    return sympy.Add(*terms).xreplace(_reduced(v))


def ideal_alpha(constants: Constants, ideal: Sequence[Entry]) -> Expr:
    """At 1 mol/m³. In it tau stands for 1/T, which all components share."""
    v = variables(constants)
    reduced = _reduced(v)
    alpha = -sympy.log(v.rho_reducing / v.molar_mass)
    for entry in ideal:
        term = evaluate(entry, v)
        if isinstance(term, IdealGas):
            h, s = (sympy.S(x).xreplace(reduced) for x in (term.h, term.s))
            term = sympy.expand_mul((h / T + delta * s.diff(delta) - s).xreplace(reduced) / v.R)
        alpha += term.xreplace(reduced).xreplace({delta: sympy.S.One})
    return alpha.xreplace({tau: v.T_reducing * tau})


def ideal_gas(constants: Constants, ideal: Sequence[Entry]) -> Ideal:
    in_inverse_T = ideal_alpha(constants, ideal)
    parts = (part.as_independent(tau, as_Add=False) for part in sympy.Add.make_args(_spread(in_inverse_T)))
    R = constants.gas_constant * constants.molar_mass
    return tuple((R * float(n), factor_of("ideal", part)) for n, part in parts)


def _spread(total: Expr) -> Expr:
    """With ln(c tau) as ln(c) + ln(tau), and each number multiplied into the sum beside it."""
    logs = {
        x: sympy.log(tau) + sympy.log(x.args[0] / tau) for x in total.atoms(sympy.log) if (x.args[0] / tau).is_number
    }
    return sympy.expand_mul(total.xreplace(logs), deep=False)


def departure(entries: Sequence[Entry]) -> Sum:
    return _sum(departure_alpha(entries))


def departure_alpha(entries: Sequence[Entry]) -> Expr:
    v = variables(Constants(1.0, 1.0, Reducing(1.0, 1.0)))
    alpha = sympy.Add(*(evaluate(entry, v) for entry in entries))
    if not alpha.free_symbols <= {delta, tau}:
        raise FluidFileError("a departure function must be written in delta and tau alone")
    return alpha


def _sum(alpha: Expr) -> Sum:
    products, exponents = [], {}
    for term in sympy.Add.make_args(alpha):
        in_delta, others = sympy.sift(_factors(term), lambda factor: factor.has(delta), binary=True)
        in_tau, constant = sympy.sift(others, lambda factor: factor.has(tau), binary=True)
        n, group = float(sympy.Mul(*constant)), sympy.Mul(*in_delta)
        if group.has(tau):
            products.append(Product(n, 0, factor_of("coupled", sympy.Mul(group, *in_tau)), None))
        else:
            d, shared = without_power(group)
            factor, (base, t) = factor_of("tau", sympy.Mul(*in_tau)), sympy.Mul(*in_tau).as_base_exp()
            products.append(Product(n, d, factor_of("delta", shared), factor))
            if base == tau:
                exponents[factor] = float(t)
    powers = (*(product.d for product in products), *exponents.values())
    return Sum(tuple(products), exponents, {exponent: power_of(exponent) for exponent in powers})


def _factors(term: Expr) -> Iterator[Expr]:
    for factor in sympy.Mul.make_args(term):
        if isinstance(factor, sympy.exp) and factor.has(delta) and factor.has(tau):
            yield from map(sympy.exp, factor.args[0].as_independent(delta, as_Add=True))
        else:
            yield factor


def without_power(group: Expr) -> tuple[int, Expr]:
    for part in sympy.Mul.make_args(group):
        base, power = part.as_base_exp()
        if base == delta and power.is_Integer and 0 < power <= _HIGHEST_POWER:
            return int(power), group / part
    return 0, group


@functools.cache
def power_of(d: float) -> Power:
    return Power(*(float((delta**d).diff(delta, k).subs(delta, 1)) for k in (1, 2, 3)))


@functools.lru_cache(maxsize=4096)
def factor_of(kind: str, factor: Expr) -> Factor:
    numbers: list[float] = []

    def opened(value: Any) -> Expr:
        numbers.append(float(value))
        return open_number(len(numbers) - 1)

    def lifted(x: Any, outermost: bool) -> Any:
        if x == tau and outermost:
            return tau ** opened(1)
        if isinstance(x, Expr) and x.is_number:
            return opened(x)
        if x.is_Pow and x.exp.is_Integer and not (outermost and x.base == tau):
            return lifted(x.base, False) ** x.exp  # a whole power is a few products
        return x.func(*(lifted(part, outermost and x.is_Mul) for part in x.args)) if x.args else x

    form = lifted(factor, True)
    return Factor(_code(kind, form, len(numbers)), tuple(numbers))


def open_number(k: int) -> sympy.Symbol:
    return sympy.Symbol(f"c{k}", real=True)


@functools.cache
def _code(kind: str, form: Expr, width: int) -> bytes:
    def build() -> bytes:
        slots, orders = _KINDS[kind]
        derivation = Derivation(orders, "step")
        found = derivation.of(form)
        steps = [(name, _LN[x.args[0]] if x in _LOGARITHMS else x) for name, x in derivation.steps]
        inputs = [delta, _LN[delta], tau, _LN[tau], *map(open_number, range(width))]
        formula = primitive(inputs, [found[order] for order in orders], steps)
        return machine_code(factor_kernel(formula, slots, width))

    return cache.fetch("form", cache.digest(builder_digest(), kind, sympy.srepr(form)), build)


def machine_code(kernel: Callable[..., None]) -> bytes:
    return object_code(translate(kernel, ENTRY))


def factor_kernel(formula: Callable[..., Any], slots: tuple[int, ...], width: int) -> Callable[..., None]:
    def kernel(factors: Factors, count: int, w: Pointer) -> None:
        given, firsts, row = [load(w, slot) for slot in slots], factors.slots, factors.numbers
        for n in range(count):
            first = firsts[n]
            for k, value in enumerate(formula(*given, *[row[k] for k in range(width)])):
                store(w, first + k, value)
            row = shifted(row, width)

    return kernel


def hoisted(x: Any, variables: Sequence[Expr], constants: dict[Expr, sympy.Symbol]) -> Any:
    """With an open number for each part that is free of the variables. Those parts are added to `constants`."""
    if isinstance(x, Expr) and x.free_symbols and not x.has(*variables):
        return constants.setdefault(x, open_number(len(constants)))
    parts = x.args
    if x.is_Add or x.is_Mul:
        fixed, varying = x.as_independent(*variables, as_Add=x.is_Add)
        parts = (fixed, varying) if fixed.free_symbols else parts
    return x.func(*(hoisted(part, variables, constants) for part in parts)) if parts else x


def sublimation(constants: Constants, entry: Entry) -> bytes:
    """A kernel from T to the sublimation pressure."""
    pressure = evaluate(entry, variables(constants)).xreplace({tau: constants.reducing.T / T})
    return compile_formula(lambdified([T], [pressure]))


def rule(id: str, ones: tuple[str, ...]) -> Rule:
    """The rule for pairs in which some parameters are 1."""
    model = registry.model_of(Entry("mixing", id, Named()))
    fractions, pure = sympy.symbols("x_i x_j", positive=True), sympy.symbols("T_i T_j v_i v_j", positive=True)
    parameters = {name: sympy.Symbol(f"parameter_{k}", real=True) for k, name in enumerate(model.parameters)}
    excess = model.formula(Binary(*fractions, *pure), **(parameters | dict.fromkeys(ones, sympy.S.One)))
    if not isinstance(excess, Excess):
        raise FluidFileError(f"the mixing rule {id!r} must give an Excess")

    constants: dict[Expr, sympy.Symbol] = {}

    of_T, of_v = (hoisted(sympy.S(x), fractions, constants) for x in (excess.T, excess.v))
    weights, (x_i, x_j) = sympy.symbols("weight_T weight_v"), fractions
    weighted = weights[0] * of_T + weights[1] * of_v
    outputs = (
        [of_T, of_v],
        [of_T, of_v, *(y.diff(x) for y in (of_T, of_v) for x in fractions)],
        [weighted.diff(x_i, x_i), weighted.diff(x_i, x_j), weighted.diff(x_j, x_j)],
    )
    inputs, width = [*fractions, *weights, *constants.values()], len(constants)
    kernels = (_rule_kernel(primitive(inputs, results), order, width) for order, results in enumerate(outputs))
    prepare = compile_formula(lambdified([*pure, *parameters.values()], list(constants)))
    divisors = [x.base for x in sympy.Tuple(excess.T, excess.v).atoms(sympy.Pow) if x.exp.is_negative]
    dividing = tuple(name for name, symbol in parameters.items() if any(x.has(symbol) for x in divisors))
    return Rule(tuple(parameters), dividing, width, prepare, tuple(map(machine_code, kernels)))


def _rule_kernel(formula: Callable[..., Any], order: int, width: int) -> Callable[..., None]:
    def kernel(binaries: Binaries, count: int, w: Pointer) -> None:
        of_T, of_v, row = load(w, L.RULE_T), load(w, L.RULE_V), binaries.numbers
        for i, j, curvatures in binaries.pairs:
            results = formula(load(w, L.X + i), load(w, L.X + j), of_T, of_v, *[row[k] for k in range(width)])
            if order == 2:
                slots = [*curvatures]
            else:
                of_T, of_v, results = of_T + results[0], of_v + results[1], results[2:]
                slots = [L.T_SLOPES + i, L.T_SLOPES + j, L.V_SLOPES + i, L.V_SLOPES + j][: len(results)]
            for slot, value in zip(slots, results, strict=True):
                store(w, slot, load(w, slot) + value)
            row = shifted(row, width)
        store(w, L.RULE_T, of_T)
        store(w, L.RULE_V, of_v)

    return kernel
