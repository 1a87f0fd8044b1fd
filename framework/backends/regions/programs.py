"""Has SymPy derive the kernels of a formulation in regions."""

from collections.abc import Mapping
from typing import Any

import sympy
from sympy import Expr, Symbol

from ...definition.variables import delta, tau
from ...symbolic.derivatives import Derivation, Order, Steps, up_to
from ...symbolic.printing import function_of
from ...symbolic.terms import function_of_results, total
from . import layout as L

_ORDERS = up_to([(2, 0), (1, 1), (0, 2)])


def _potential(block: Mapping[str, Any], R: float, helmholtz: bool) -> Any:
    """From T and x. Each part is differentiated in its own variables, where a term's derivatives are its multiples."""
    T, x = sympy.symbols("T x")
    steps: Steps = []
    sums: dict[Order, Expr] = dict.fromkeys(_ORDERS, sympy.S.Zero)
    for k, part in enumerate(block["potential"]):
        a, b = total([part["a"]], **{"rho" if helmholtz else "p": x}), total([part["b"]], T=T)
        own = dict(zip((delta, tau), sympy.symbols(f"a{k} b{k}"), strict=True))
        derivation = Derivation(_ORDERS, f"d{k}", own)
        scaled = derivation.of(total(part["terms"], a=delta, b=tau))
        steps += [*zip(own.values(), (a, b), strict=True), *derivation.steps]
        for order, value in _chain_rule(scaled, (a, b), tuple(own.values()), (x, T)).items():
            sums[order] += value
    reduced = sympy.Function("reduced")(x, T)
    energy = R * T * reduced
    s = -energy.diff(T)
    p, v = (x**2 * energy.diff(x), 1 / x) if helmholtz else (x, energy.diff(x))
    h = energy + T * s + (p * v if helmholtz else 0)
    symbols = {order: Symbol("f_{}_{}".format(*order)) for order in _ORDERS}
    names = {reduced.diff((x, i), (T, j)): symbol / (x**i * T**j) for (i, j), symbol in symbols.items()}
    graded = (y for f in (p, v, h, s) for y in (f, T * f.diff(T), x * f.diff(x)))
    outputs = [sympy.factor_terms(sympy.expand(y.xreplace(names))) for y in graded]
    return function_of([T, x], [*steps, *((symbols[order], sums[order]) for order in _ORDERS)], outputs)


def _chain_rule(scaled: Mapping[Order, Expr], inner: Any, values: Any, outer: Any) -> dict[Order, Expr]:
    """From the scaled derivatives by two `inner` formulas, which have these `values`, to those by their variables."""
    u, w = sympy.symbols("u w")
    series: Any = sum(
        value * u**i * w**j / (sympy.factorial(i) * sympy.factorial(j)) for (i, j), value in scaled.items()
    )
    moved = [sympy.Function(f"inner{k}")(variable) for k, variable in enumerate(outer)]
    series = series.xreplace({u: moved[0] / values[0] - 1, w: moved[1] / values[1] - 1})
    slopes = {f.diff(x, n): g.diff(x, n) for f, g, x in zip(moved, inner, outer, strict=True) for n in (1, 2)}
    found = {(i, j): series.diff((outer[0], i), (outer[1], j)) * outer[0] ** i * outer[1] ** j for i, j in scaled}
    return {order: f.xreplace(slopes).xreplace(dict(zip(moved, values, strict=True))) for order, f in found.items()}


def _line(terms: Any, variable: str) -> Any:
    derivation = Derivation([(0, 1)], "d")
    found = derivation.of(total(terms, **{variable: tau}))
    return function_of([tau], derivation.steps, [found[0, 0], found[0, 1] / tau])


def thermodynamic(file: Mapping[str, Any], R: float) -> dict[str, Any]:
    found = {name: _potential(file[name], R, name == "dense") for name in L.POTENTIALS}
    for line in ("saturation", "boundary"):
        found |= {f"{of}_{line}": _line(file[line][of], by) for of, by in ("pT", "Tp")}
    return found


def transport(file: Mapping[str, Any]) -> Any:
    return function_of_results(file["transport"]["results"], L.TRANSPORT_VARIABLES, L.TRANSPORT)


def surface_tension(file: Mapping[str, Any]) -> Any:
    T, _, _, q, _ = point = sympy.symbols(L.POINT)
    value = sympy.Piecewise((total(file["surface_tension"]["terms"], T=T), q >= 0), (sympy.nan, True))
    return function_of(point, [], [value])
