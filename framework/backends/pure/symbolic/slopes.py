"""Has SymPy derive the second derivatives of a state, and the first ones that need more than A0...A5.

Only `helmholtz`, `curvature` and `dilute` depend on the fluid. The others work on *jets*: a value with its partial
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
from ....quantities.identities import IDENTITIES, arguments
from ....quantities.properties import KERNELS
from ....symbolic.equation import Equation
from ....symbolic.printing import function_of
from ..solvers import layout as L
from . import programs

JET = ((0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2))

_x, _y, _R = sympy.symbols("x y R")


def helmholtz(equation: Equation, order: int) -> dict[str, programs.Program]:
    """From T, rho and the offsets of h and s to the scaled derivatives in `layout.helmholtz_orders`."""
    offsets = sympy.symbols("h_offset s_offset")
    return {"helmholtz": programs.lambdified(equation, [T, rho, *offsets], *_expansion(equation, order, offsets))}


def curvature(equation: Equation, order: int) -> dict[str, programs.Program]:
    """From a state to the identities that need second derivatives, which the table of properties gives this kernel."""
    steps, scaled = _expansion(equation, order, (0, 0))
    f, values = _variables(), dict(zip(L.helmholtz_orders(order), scaled, strict=True))

    def given(argument: str | tuple[str, ...]) -> Expr:
        of, *others = [argument] if isinstance(argument, str) else argument
        found = f[of]
        for wrt, const in zip(others[::2], others[1::2], strict=True):
            found = sympy.expand(_partial(found, f[wrt], f[const], (delta, tau)))
        return _at_the_state(found, values).xreplace({_R: equation.v.R})

    p, q = sympy.symbols("unused_p q")
    found = (IDENTITIES[name](*map(given, arguments(name))) for name in KERNELS["curvature"])
    outputs = [sympy.Piecewise((sympy.nan, q * (1 - q) > 0), (x, True)) for x in found]
    return {"curvature": programs.lambdified(equation, [T, p, rho, q], steps, outputs)}


def _expansion(equation: Equation, order: int, offsets: Sequence[Any]) -> tuple[Any, list[Expr]]:
    wanted = L.helmholtz_orders(order)
    steps, a = programs.residual(equation, [(i, j) for part, i, j in wanted if part == "residual"], "r")
    ideal_steps, gas = programs.ideal(equation, order - 2, "i")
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
    return [*steps, *ideal_steps, *zip(known, values, strict=True)], outputs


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
    return {"dilute": programs.lambdified(equation, inputs, [*steps, *ideal_steps], outputs)}


def _function(inputs: Sequence[Symbol], outputs: Sequence[Expr]) -> Any:
    return function_of(inputs, *sympy.cse(outputs, sympy.numbered_symbols("c"), order="none"))


# tau and delta are 1 at the state itself.
_temperature, _density = T / tau, rho * delta
_PARTS = {"residual": Function("alpha")(delta, tau), "ideal": Function("ideal")(tau)}


def _by_T(f: Expr) -> Expr:
    return f.diff(tau) / _temperature.diff(tau)


def _by_ln_rho(f: Expr) -> Expr:
    return f.diff(delta) / sympy.log(_density).diff(delta)


def _variables() -> dict[str, Expr]:
    F = _R * _temperature * (sum(_PARTS.values()) + sympy.log(delta))
    p, s = _density * _by_ln_rho(F), -_by_T(F)
    basic = {"T": _temperature, "rho": _density, "v": 1 / _density, "p": p, "s": s, "u": F + _temperature * s}
    basic |= {"g": F + p / _density, "h": F + p / _density + _temperature * s, "cv": _temperature * _by_T(s)}
    return {key: sympy.expand(value) for key, value in basic.items()}


def _at_the_state(f: Expr, scaled: dict[tuple[str, int, int], Expr]) -> Expr:
    known = ((part, i, j) for part, i, j in scaled if part == "residual" or not i)
    names = {_PARTS[part].diff((delta, i), (tau, j)): scaled[part, i, j] for part, i, j in known}
    return f.xreplace(names).xreplace({delta: 1, tau: 1})


def variable(name: str) -> Any:
    """From T, rho, R and `layout.JET_INPUTS` to the jet of a property in one phase."""
    f = _variables()
    basic = name in f

    def slope(of: str, along: Callable[[Expr], Expr], across: Callable[[Expr], Expr], const: str) -> Expr:
        a, b, c, d = (sympy.expand(by(f[key])) for key in (of, const) for by in (along, across))
        return a - b * c / d

    f["cp"] = slope("h", _by_T, _by_ln_rho, "p")
    f["w"] = sympy.sqrt(slope("p", _by_ln_rho, _by_T, "s") / _density)
    jet = [functools.reduce(lambda g, by: by(g), [_by_T] * i + [_by_ln_rho] * j, f[name]) for i, j in JET]
    symbols = {key: Symbol("{}_{}_{}".format(*key)) for key in L.JET_INPUTS}
    jet = [_at_the_state(x, symbols) for x in jet]
    return _function([T, rho, _R, *symbols.values()], [sympy.expand(x) if basic else x for x in jet])


def _on_jets(names: str, formula: Callable[..., Sequence[Expr]], value: bool = True) -> Any:
    """The function from the named jets, with or without their values, to what the formula makes of them."""
    functions = [Function(name)(_x, _y) for name in names.split()]
    symbols = {f.diff((_x, i), (_y, j)): Symbol(f"{f.name}_{i}_{j}") for f in functions for i, j in JET[not value :]}
    return _function(list(symbols.values()), [x.xreplace(symbols) for x in formula(*functions)])


def _jet(f: Expr) -> list[Expr]:
    return [f.diff((_x, i), (_y, j)) for i, j in JET]


def _partial(of: Expr, wrt: Expr, const: Expr, by: Sequence[Symbol] = (_x, _y)) -> Expr:
    above, below = (sympy.Matrix([f, const]).jacobian(by).det(method="berkowitz") for f in (of, wrt))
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
