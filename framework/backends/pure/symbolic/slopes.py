"""Has SymPy derive the second derivatives of a state, and the first ones that need more than A0...A5.

Only `helmholtz` and `dilute` depend on the fluid. The other programs work on *jets*: a value with its partial
derivatives in two coordinates x and y, in the order of `JET`. In one phase the coordinates are T and ln(rho), and in
the dome p and q.
"""

import functools
import itertools
from collections.abc import Callable, Sequence
from typing import Any

import sympy
from sympy import Expr, Function, Symbol

from ....definition.variables import T, delta, rho, tau
from ....symbolic.equation import Equation
from ....symbolic.printing import function_of
from ..solvers import layout as L
from . import programs

JET = ((0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2))

_x, _y, _R = sympy.symbols("x y R")


def helmholtz(equation: Equation, order: int) -> dict[str, programs.Program]:
    """From T, rho and the offsets of h and s to the scaled derivatives in `layout.helmholtz_orders`."""
    wanted = L.helmholtz_orders(order)
    steps, a = programs.residual(equation, [(i, j) for part, i, j in wanted if part == "residual"], "r")
    ideal_steps, gas = programs.ideal(equation, order - 2, "i")
    offsets = sympy.symbols("h_offset s_offset")
    h, s, *cv = known = sympy.symbols(f"h_gas s_gas cv_gas:{order - 1}")
    values = [gas["h"][0] + offsets[0], gas["s"][0] + offsets[1], *(x / T**k for k, x in enumerate(gas["cv"]))]
    # The ideal gas follows its heat capacity, even where h and s are separate fits.
    rates = {h: cv[0] + _R, s: cv[0] / T, **dict(itertools.pairwise(cv))}
    series = [((h - T * s) / (_R * T) - 1).xreplace({T: T / tau})]
    for _ in range(order):
        warming = sum(series[-1].diff(x) * rate.xreplace({T: T / tau}) for x, rate in rates.items())
        series.append(sympy.expand(series[-1].diff(tau) + warming * (T / tau).diff(tau)))
    ideal = {(0, j): x.xreplace({tau: 1}).xreplace({_R: equation.v.R}) for j, x in enumerate(series)}
    ideal |= {(i, 0): delta**i * sympy.log(delta).diff(delta, i) for i in range(1, order + 1)}
    outputs = [(a if part == "residual" else ideal)[i, j] for part, i, j in wanted]
    steps = [*steps, *ideal_steps, *zip(known, values, strict=True)]
    return {"helmholtz": (programs.lambdified(equation, [T, rho, *offsets], steps, outputs), None)}


def dilute(equation: Equation, order: int) -> dict[str, programs.Program]:
    """From a state to cp0 and the two virial coefficients; then their derivatives by T, order after order."""
    steps, a = programs.virial(equation, [(2, order)], "b")
    ideal_steps, gas = programs.ideal(equation, order, "i")
    # Z - 1 = delta d(alpha)/d(delta), as a series in the density.
    terms = [Function(f"term{i}")(tau) for i in (1, 2)]
    Z = delta * sympy.Add(*(term * delta**i / sympy.factorial(i) for i, term in enumerate(terms, 1))).diff(delta)
    virials = [sympy.expand(Z).coeff(delta, i) / equation.v.rho_reducing**i for i in (1, 2)]
    names = {term.diff(tau, j): a[i, j] for i, term in enumerate(terms, 1) for j in range(order + 1)}
    outputs = []
    for k in range(order + 1):
        outputs.append(gas["cv"][k] / T**k + (0 if k else equation.v.R))
        outputs += [x.xreplace(names | {tau: 1}) for x in virials]
        virials = [x.diff(tau) / (T / tau).diff(tau) for x in virials]
    inputs = [T, *(Symbol(f"unused_{name}") for name in L.STATE._fields[1:])]
    return {"dilute": (programs.lambdified(equation, inputs, [*steps, *ideal_steps], outputs), None)}


def _function(inputs: Sequence[Symbol], outputs: Sequence[Expr]) -> Any:
    return function_of(inputs, *sympy.cse(outputs, sympy.numbered_symbols("c"), order="none"))


def variable(name: str) -> Any:
    """From T, rho, R and the outputs of `helmholtz` of the highest order to the jet of a property in one phase."""
    temperature, density = T / tau, rho * delta  # tau and delta are 1 at the state itself
    alpha, ideal = Function("alpha")(delta, tau), Function("ideal")(tau)

    def by_T(f: Expr) -> Expr:
        return f.diff(tau) / temperature.diff(tau)

    def by_ln_rho(f: Expr) -> Expr:
        return f.diff(delta) / sympy.log(density).diff(delta)

    F = _R * temperature * (alpha + ideal + sympy.log(delta))
    p, s = density * by_ln_rho(F), -by_T(F)
    basic = {"T": temperature, "rho": density, "v": 1 / density, "p": p, "s": s, "u": F + temperature * s}
    basic |= {"g": F + p / density, "h": F + p / density + temperature * s, "cv": temperature * by_T(s)}
    f = {key: sympy.expand(value) for key, value in basic.items()}

    def slope(of: str, along: Callable[[Expr], Expr], across: Callable[[Expr], Expr], const: str) -> Expr:
        a, b, c, d = (sympy.expand(by(f[key])) for key in (of, const) for by in (along, across))
        return a - b * c / d

    f["cp"] = slope("h", by_T, by_ln_rho, "p")
    f["w"] = sympy.sqrt(slope("p", by_ln_rho, by_T, "s") / density)
    jet = [functools.reduce(lambda g, by: by(g), [by_T] * i + [by_ln_rho] * j, f[name]) for i, j in JET]
    symbols = {key: Symbol("{}_{}_{}".format(*key)) for key in L.helmholtz_orders(L.HIGHEST_ORDER)}
    names = {
        (alpha if part == "residual" else ideal).diff((delta, i), (tau, j)): symbol
        for (part, i, j), symbol in symbols.items()
        if part == "residual" or not i
    }
    jet = [x.xreplace(names).xreplace({delta: 1, tau: 1}) for x in jet]
    return _function([T, rho, _R, *symbols.values()], [sympy.expand(x) if name in basic else x for x in jet])


def _on_jets(names: str, formula: Callable[..., Sequence[Expr]], value: bool = True) -> Any:
    """The function from the named jets, with or without their values, to what the formula makes of them."""
    functions = [Function(name)(_x, _y) for name in names.split()]
    symbols = {f.diff((_x, i), (_y, j)): Symbol(f"{f.name}_{i}_{j}") for f in functions for i, j in JET[not value :]}
    return _function(list(symbols.values()), [x.xreplace(symbols) for x in formula(*functions)])


def _jet(f: Expr) -> list[Expr]:
    return [f.diff((_x, i), (_y, j)) for i, j in JET]


def _partial(of: Expr, wrt: Expr, const: Expr) -> Expr:
    above, below = (sympy.Matrix([f, const]).jacobian([_x, _y]).det(method="berkowitz") for f in (of, wrt))
    return above / below


def chain() -> Any:
    """From five jets without their values to the first derivative, and the second one."""

    def both(of: Expr, wrt: Expr, const: Expr, wrt2: Expr, const2: Expr) -> list[Expr]:
        first = _partial(of, wrt, const)
        above, below = (f.diff(_x) * const2.diff(_y) - f.diff(_y) * const2.diff(_x) for f in (first, wrt2))
        return [first, above / below]

    return _on_jets("of wrt const wrt2 const2", both, value=False)


def reciprocal() -> Any:
    return _on_jets("of", lambda of: _jet(1 / of))


def _along(names: str) -> tuple[list[Expr], dict[Expr, Symbol]]:
    functions = [Function(name)(_x) for name in names.split()]
    return functions, {f.diff(_x, i): Symbol(f"{f.name}_{i}") for f in functions for i in range(3)}


def mixed() -> Any:
    """From q, and each side's value with two derivatives by p, to the jet in the dome."""
    (liquid, vapor), symbols = _along("liquid vapor")
    return _function([_y, *symbols.values()], [x.xreplace(symbols) for x in _jet(liquid + _y * (vapor - liquid))])


def clapeyron() -> Any:
    """From s of both sides and then v, each with two derivatives by p, to d²p/dT² of the saturation line."""
    (s_liquid, s_vapor, v_liquid, v_vapor), symbols = _along("s_liquid s_vapor v_liquid v_vapor")
    slope = (s_vapor - s_liquid) / (v_vapor - v_liquid)
    return _function(list(symbols.values()), [(slope * slope.diff(_x)).xreplace(symbols)])
