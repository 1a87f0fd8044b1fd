"""Has SymPy derive the kernels of a liquid from its Gibbs energy.

With v = 1/rho, the heat capacity c at zero pressure, and r for the reference state:

    g = ∫ c (1 − T/θ) dθ + p v − p_r [v_r + (T − T_r) v′_r],  the integral from T_r to T.
"""

import functools
import math
from collections.abc import Mapping
from typing import Any

import sympy
from sympy import QQ, Expr, Piecewise, Rational, Symbol

from ...backend import RANGE_SLACK
from ...errors import FluidFileError
from ...quantities.identities import IDENTITIES, arguments
from ...quantities.properties import SI, TABLE
from ...quantities.units import conversion
from ...symbolic.printing import function_of
from ...symbolic.terms import total
from ..derived_layout import DIFFERENTIATED, JACOBIAN
from . import layout as L
from .file import LiquidFile

T, p, _, _, x = POINT = sympy.symbols(L.POINT)

_HIGHEST_DEGREE = 24
_UNITS = {"density": SI["rho"], "heat_capacity": SI["cp"], "vapor_pressure": "Pa", "freezing_point": "K"} | SI
_RING, _z, _y = sympy.ring("z y", QQ)
_PARTS = sympy.symbols("rho_0 rho_1 rho_2 rho_r0 rho_r1 c c_integral c_over_T_integral T_r p_r")


@functools.cache
def _from_gibbs_energy() -> dict[str, Expr]:
    """rho, h, s and u, and their derivatives such as h_T, in `_PARTS`."""
    *densities, rho_r0, rho_r1, c, c_integral, c_over_T_integral, T_r, p_r = _PARTS
    rho, heat_capacity, theta = sympy.Function("rho")(T), sympy.Function("heat_capacity"), Symbol("theta")
    first, second = (sympy.Integral(heat_capacity(theta) / theta**k, (theta, T_r, T)) for k in (0, 1))
    v_r, slope_r = (f.xreplace({rho.diff(T): rho_r1, rho: rho_r0}) for f in (1 / rho, (1 / rho).diff(T)))
    g = first - T * second + p / rho - p_r * (v_r + (T - T_r) * slope_r)
    v, s = g.diff(p), -g.diff(T)
    found = {"T": T, "p": p, "rho": 1 / v, "h": g + T * s, "s": s, "u": g + T * s - p * v}
    found |= {f"{name}_{by}": f.diff(by) for name, f in found.items() for by in (T, p)}
    names = {rho.diff((T, k)): symbol for k, symbol in enumerate(densities)}
    names |= {first: c_integral, second: c_over_T_integral, heat_capacity(T): c}
    return {name: sympy.expand(f.xreplace(names)) for name, f in found.items()}


def _degree(f: Any) -> float:
    """At least that of a polynomial in T and x, without expanding it; infinite for anything else."""
    if not f.free_symbols or f.is_Symbol:
        return float(f.is_Symbol)
    if f.is_Add or f.is_Mul:
        return (max if f.is_Add else sum)(map(_degree, f.args))
    return _degree(f.base) * int(f.exp) if f.is_Pow and f.exp.is_Integer and f.exp > 0 else math.inf


class _Formulas:
    """Those of one file. A polynomial is rewritten exactly about the middle of the range, and run by Horner's rule."""

    def __init__(self, file: LiquidFile) -> None:
        self.file = file
        self.T_middle = Rational(round((file.range.T_min + file.range.T_max) / 2))
        self.x_middle = Rational(sum(file.fractions) / 2)

    def stated(self, block: str, **variables: Expr) -> Expr:
        """A block's sum, in SI units."""
        given = self.file.blocks[block]
        factor, offset = conversion(given["unit"], _UNITS[block], None) if "unit" in given else (1, 0)
        variables = variables or {"T": T, "x": x}
        if self.file.basis is None:
            variables.pop("x", None)
        return total(given["terms"], **variables) * factor + offset

    def polynomial(self, f: Any) -> Any:
        if f.is_Symbol:
            return _z + self.T_middle if f == T else _y + self.x_middle
        if f.is_number:
            return _RING(Rational(float(f)))
        if f.is_Pow:
            return self.polynomial(f.base) ** int(f.exp)
        return (sum if f.is_Add else math.prod)(map(self.polynomial, f.args))

    def horner(self, polynomial: Any, at: Any = T) -> Expr:
        def nested(coefficients: Mapping[int, Expr], variable: Expr) -> Expr:
            found = coefficients.get(top := max(coefficients, default=0), sympy.S.Zero)
            for k in reversed(range(top)):
                found = sympy.Mul(found, variable, evaluate=False)
                found = sympy.Add(found, coefficients[k], evaluate=False) if k in coefficients else found
            return found

        rows: dict[int, dict[int, Expr]] = {}
        for (i, j), value in polynomial.terms():
            rows.setdefault(i, {})[j] = sympy.Float(float(value))
        return nested({i: nested(row, x - self.x_middle) for i, row in rows.items()}, at - self.T_middle)

    def tidy(self, f: Any) -> Any:
        if f.is_Atom:
            return f
        if isinstance(f, Expr) and _degree(f) <= _HIGHEST_DEGREE:
            return self.horner(self.polynomial(f))
        return f.func(*map(self.tidy, f.args), evaluate=False) if isinstance(f, Expr) else f

    def densities(self, order: int, at: Any = None) -> list[Expr]:
        """The density and its derivatives by T; `at` one temperature, they are functions of x alone."""
        rho = self.stated("density")
        if _degree(rho) > _HIGHEST_DEGREE:
            return [rho.diff((T, k)).subs(T, T if at is None else at) for k in range(order + 1)]
        found = [self.polynomial(rho)]
        found += [found[0].diff(_z), found[0].diff(_z).diff(_z)][:order]
        return [self.horner(f if at is None else f.subs(_z, at - self.T_middle)) for f in found]

    def steps(self) -> list[tuple[Symbol, Expr]]:
        """The values of `_PARTS`. c/T is a polynomial and a remainder over T, so its integral has one logarithm."""
        if _degree(stated := self.stated("heat_capacity")) > _HIGHEST_DEGREE:
            raise FluidFileError(f"heat_capacity must be a polynomial, of degree {_HIGHEST_DEGREE} at most")
        c, (T_r, p_r) = self.polynomial(stated), map(Rational, self.file.reference)
        quotient, remainder = divmod(c, _z + self.T_middle)

        def integral(f: Any) -> Expr:
            whole = _RING(sympy.Poly(f.as_expr(), *_RING.symbols).integrate(_RING.symbols[0]).as_expr())
            # The factor T − T_r makes it vanish exactly at the reference.
            return sympy.Mul(self.horner(whole // (_z + self.T_middle - T_r)), T - float(T_r), evaluate=False)

        logarithm = sympy.Mul(self.horner(remainder), sympy.log(T / float(T_r)), evaluate=False)
        heat = self.horner(c), integral(c), sympy.Add(integral(quotient), logarithm, evaluate=False)
        values = (*self.densities(2), *self.densities(1, T_r), *heat, sympy.Float(T_r, 17), sympy.Float(p_r, 17))
        return list(zip(_PARTS, values, strict=True))

    def within(self, block: str, value: Expr, *conditions: Any) -> Expr:
        """NaN outside the block's own limits."""
        for key, limit in self.file.limits(block).items():
            variable, slack = {"T": T, "x": x}[key[0]], RANGE_SLACK * limit
            conditions += (variable >= limit - slack if key.endswith("min") else variable <= limit + slack,)
        return Piecewise((value, sympy.And(*conditions)), (sympy.nan, True))


def _positive(value: Expr) -> Expr:
    return Piecewise((value, (value > 0) & (value < math.inf) & (T > 0)), (sympy.nan, True))


def limits(file: LiquidFile) -> Any:
    own, steps, outputs = _Formulas(file), [], []
    for block, variables in (("freezing_point", {"x": x}), ("vapor_pressure", {})):
        if block in file.blocks:
            steps.append((Symbol(block), own.tidy(own.stated(block, **variables))))
        outputs.append(own.within(block, Symbol(block)) if block in file.blocks else sympy.nan)
    return function_of([T, x], steps, [*own.densities(0), *outputs])


def own_fraction(file: LiquidFile) -> Any:
    own = _Formulas(file)
    return function_of([x], [], [own.tidy(own.stated("from_other_basis", x=x))])


def isobar(file: LiquidFile) -> Any:
    found = _from_gibbs_energy()
    return function_of([T, p, x], _Formulas(file).steps(), [found[f + by] for f in L.SEARCHED for by in ("", "_T")])


def caloric(file: LiquidFile, names: tuple[str, ...]) -> Any:
    found, cp = _from_gibbs_energy(), Symbol("cp")
    outputs = {"h": found["h"], "s": found["s"], "cp": _positive(cp)}
    steps = [*_Formulas(file).steps(), (cp, found["h_T"])]
    return function_of(POINT, steps, [outputs.get(name, sympy.nan) for name in names])


def jacobian(file: LiquidFile) -> Any:
    """The model's own variables are T and p."""
    found = _from_gibbs_energy()
    slopes = {f"{name}_{k}": found.get(f"{name}_{by}") for name in DIFFERENTIATED for k, by in ((1, T), (2, p))}
    known = found | slopes | dict(zip(L.POINT, POINT, strict=True))
    outputs = [sympy.nan if known.get(name) is None else known[name] for name in JACOBIAN]
    return function_of(POINT, _Formulas(file).steps(), outputs)


def transport(file: LiquidFile, name: str, limited: bool) -> Any:
    """A model's own value, or a ratio of such values."""
    own, steps, cp = _Formulas(file), [], Symbol("cp")
    known = {"rho": POINT[2], "cp": _positive(cp)}
    for model in TABLE[name].needs:
        steps.append((value := Symbol(model), own.tidy(own.stated(model))))
        known[model] = own.within(model, _positive(value)) if limited else _positive(value)
    if name in known:
        return function_of(POINT, steps, [known[name]])
    names = {key: Symbol(f"known_{key}") for key in known}
    steps += [*own.steps(), (cp, _from_gibbs_energy()["h_T"]), *((names[key], known[key]) for key in known)]
    return function_of(POINT, steps, [IDENTITIES[name](*(names[str(key)] for key in arguments(name)))])
