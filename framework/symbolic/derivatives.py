"""Differentiates a formula one operation at a time, by rules that SymPy derives.

Differentiating a whole equation makes expressions that grow steeply with the order, and takes seconds. Here every
intermediate result gets a name, so the work and the code grow only in proportion to the formula.

The derivatives are scaled: order (i, j) is delta**i tau**j times the i-th derivative by delta and j-th by tau. They
obey the usual rules, being the plain derivatives by x and y of f(delta (1 + x), tau (1 + y)).
"""

import functools
import itertools
import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import sympy
from sympy import Expr, Symbol

from ..definition.variables import delta, tau

Order = tuple[int, int]
Steps = list[tuple[Symbol, Expr]]
"""Assignments, in the order in which they are made."""

VALUE: Order = (0, 0)
LONGEST_SUM = 24
"""Terms in one expression. Python's compiler recurses on a chain of additions."""

_z = Symbol("z", real=True)


def up_to(orders: Iterable[Order]) -> list[Order]:
    """These orders and all that they are derived from."""
    return sorted({lower for i, j in orders for lower in itertools.product(range(i + 1), range(j + 1))})


@functools.cache
def _rules(order: Order) -> tuple[list[tuple[float, list[tuple[str, Any]]]], ...]:
    """The derivatives of u v and of f(u), which SymPy takes of their Taylor polynomials.

    Each is a list of coefficients with their factors: ("u", order), ("v", order) or ("f", k) for f's k-th derivative.
    """
    lower, degree = up_to([order]), sum(order)
    unknowns = [*itertools.product("uv", lower), *(("f", k) for k in range(1, degree + 1))]
    _, x, y, *generators = sympy.ring(sympy.symbols(f"g:{len(unknowns) + 2}"), sympy.QQ)
    known = dict(zip(unknowns, generators, strict=True))
    u, v = (
        sum(known[name, (i, j)] * x**i * y**j / (math.factorial(i) * math.factorial(j)) for i, j in lower)
        for name in "uv"
    )
    f = sum((known["f", k] * (u - known["u", VALUE]) ** k / math.factorial(k) for k in range(1, degree + 1)), 0 * x)
    rules = []
    polynomial: Any
    for polynomial in (u * v, f):
        for variable in [x] * order[0] + [y] * order[1]:
            polynomial = polynomial.diff(variable)
        at_origin = [(float(c), powers[2:]) for powers, c in sorted(polynomial.terms()) if not any(powers[:2])]
        rules.append([(c, [a for a, n in zip(unknowns, ns, strict=True) for _ in range(n)]) for c, ns in at_origin])
    return tuple(rules)


@functools.cache
def _slope(function: Expr, k: int) -> Expr:
    """The k-th derivative of a function of z."""
    return _slope(function, k - 1).diff(_z) if k else function


@functools.cache
def _slope_at(function: Any, k: int, point: int) -> float:
    return float(_slope(function(_z), k).subs(_z, point))


class _Term(NamedTuple):
    """A number times the product of some of a derivation's symbols, given by their positions."""

    coefficient: float
    factors: tuple[int, ...] = ()


_Jet = dict[Order, _Term]
"""A value and its derivatives; those that are zero are left out."""

_ONE = _Term(1.0)


def _times(*terms: _Term, by: float = 1.0) -> _Term:
    factors: tuple[int, ...] = ()
    for term in terms:
        by *= term.coefficient
        factors += term.factors
    return _Term(by, tuple(sorted(factors)))


def _is_monomial(jet: _Jet) -> bool:
    """Whether each derivative is a number times the value, as for a product of powers of delta and tau."""
    return VALUE in jet and all(term.factors == jet[VALUE].factors for term in jet.values())


class Derivation:
    """Collects the `steps` that lead to the derivatives of formulas, up to some orders.

    The steps' symbols start with `name`. `at` gives other values to delta and tau. Where delta is put at 0, the
    derivatives by it are not scaled.
    """

    def __init__(self, orders: Iterable[Order], name: str, at: Mapping[Symbol, Any] | None = None) -> None:
        self.orders, self.name = up_to(orders), name
        self.steps: Steps = []
        self._symbols: list[Symbol] = []
        self._positions: dict[Any, int] = {}
        self._jets: dict[Expr, _Jet] = {}
        self._at = {x: sympy.S((at or {}).get(x, x)) for x in (delta, tau)}
        for x, order in ((delta, (1, 0)), (tau, (0, 1))):
            value = self._term(self._at[x])
            self._jets[x] = self._jet({VALUE: [value], order: [value if value.coefficient else _ONE]})

    def of(self, formula: Expr) -> dict[Order, Expr]:
        """The derivatives, in terms of the steps so far."""
        jet = self._of(formula)
        return {
            order: self._expression(self._named(jet[order])) if order in jet else sympy.S.Zero for order in self.orders
        }

    # Terms. SymPy's own simplifying of each sum and product would take most of the time, so they are left unevaluated.

    def _expression(self, term: _Term) -> Expr:
        parts: list[Expr] = [self._symbols[k] for k in term.factors]
        if term.coefficient != 1 or not parts:
            parts.append(sympy.Float(term.coefficient))
        return sympy.Mul(*parts, evaluate=False)

    def _step(self, key: Any, make: Any) -> _Term:
        if key not in self._positions:
            value = make()
            if not value.is_Symbol:
                self.steps.append((Symbol(f"{self.name}_{len(self.steps)}"), value))
            self._positions[key] = len(self._symbols)
            self._symbols.append(value if value.is_Symbol else self.steps[-1][0])
        return _Term(1.0, (self._positions[key],))

    def _term(self, value: Expr) -> _Term:
        """A formula that is not looked into."""
        if value.is_number:
            number = complex(value) if value is not sympy.zoo else 1j
            return _Term(math.nan if number.imag else number.real)
        coefficient, rest = value.as_coeff_Mul()
        return _times(self._step(rest, lambda: rest), by=float(coefficient))

    def _named(self, term: _Term) -> _Term:
        """The term as one symbol, or as a number."""
        if not term.factors or (len(term.factors) == 1 and term.coefficient == 1):
            return term
        return self._step(term, lambda: self._expression(term))

    def _shortened(self, term: _Term) -> _Term:
        """The term as a number times at most one symbol."""
        return _times(self._named(_Term(1.0, term.factors)), by=term.coefficient)

    def _sum(self, terms: Iterable[_Term]) -> _Term:
        totals: dict[tuple[int, ...], float] = {}
        for coefficient, factors in terms:
            totals[factors] = totals.get(factors, 0.0) + coefficient
        # What needs no multiplication comes first, so that each of the others is one fused multiply-add.
        parts = [_Term(coefficient, factors) for factors, coefficient in totals.items() if coefficient]
        parts.sort(key=lambda part: bool(part.factors))
        while len(parts) > 1:
            some = tuple(parts[:LONGEST_SUM])
            parts[:LONGEST_SUM] = [
                self._step(some, lambda some=some: sympy.Add(*map(self._expression, some), evaluate=False))
            ]
        return parts[0] if parts else _Term(0.0)

    def _applied(self, function: Any, term: _Term, *more: Any) -> _Term:
        """One of SymPy's functions of a term."""
        x = self._expression(self._named(term))
        if not term.factors:
            return self._term(function(x, *more))
        return self._step((function, x, *more), lambda: function(x, *more, evaluate=False))

    # Jets

    def _jet(self, sums: Mapping[Order, Iterable[_Term]]) -> _Jet:
        found = ((order, self._sum(sums[order])) for order in self.orders if order in sums)
        return {order: term for order, term in found if term.coefficient}

    def _total(self, jets: list[_Jet]) -> _Jet:
        return self._jet({order: [jet[order] for jet in jets if order in jet] for order in self.orders})

    def _by_rule(self, rule: int, **known: Mapping[Any, _Term]) -> dict[Order, list[_Term]]:
        return {
            order: [
                _times(*(known[name][key] for name, key in factors), by=coefficient)
                for coefficient, factors in _rules(order)[rule]
                if all(key in known[name] for name, key in factors)
            ]
            for order in self.orders
        }

    def _product(self, u: _Jet, v: _Jet) -> _Jet:
        return self._jet(self._by_rule(0, u=u, v=v))

    def _chained(self, slopes: list[_Term], u: _Jet) -> _Jet:
        """A function of u, from its value and its derivatives at the value of u."""
        f = {k: slope for k, slope in enumerate(slopes) if slope.coefficient}
        u = {order: self._shortened(term) for order, term in u.items() if order != VALUE}
        return self._jet(self._by_rule(1, f=f, u=u) | {VALUE: slopes[:1]})

    def _degrees(self, u: _Jet) -> range:
        return range(1 + max(map(sum, self.orders)) * any(order != VALUE for order in u))

    def _function(self, function: Expr, u: _Jet) -> _Jet:
        """Any function of z."""
        z = self._expression(self._named(u.get(VALUE, _Term(0.0))))
        return self._chained([self._term(_slope(function, k).xreplace({_z: z})) for k in self._degrees(u)], u)

    def _growth(self, u: _Jet) -> _Jet:
        """The derivatives of ln(u), without its value."""
        value, ratios = u[VALUE], {}
        for order, term in u.items():
            if term.factors == value.factors:
                ratios[order] = _Term(term.coefficient / value.coefficient)
            else:
                inverse = self._applied(sympy.Pow, _Term(1.0, value.factors), sympy.S.NegativeOne)
                ratios[order] = _times(term, inverse, by=1 / value.coefficient)
        return self._chained([_Term(_slope_at(sympy.log, k, 1)) for k in self._degrees(u)], ratios)

    def _of(self, formula: Expr) -> _Jet:
        if formula not in self._jets:
            self._jets[formula] = self._derive(formula)
        return self._jets[formula]

    def _derive(self, formula: Expr) -> _Jet:
        if formula.is_Atom:
            return self._jet({VALUE: [self._term(formula)]})
        if formula.is_Add:
            return self._total([self._of(part) for part in formula.args])
        if formula.is_Mul or formula.is_Pow or isinstance(formula, sympy.exp):
            return self._factored(formula)
        if isinstance(formula, sympy.Function) and len(formula.args) == 1 and isinstance(formula.args[0], Expr):
            u = self._of(formula.args[0])
            if isinstance(formula, sympy.log) and VALUE in u:
                return self._total([self._growth(u), {VALUE: self._applied(sympy.log, u[VALUE])}])
            return self._function(formula.func(_z), u)
        scales = [self._at[x] or 1 for x in (delta, tau)]
        slopes = {(i, j): formula.diff((delta, i), (tau, j)) if i or j else formula for i, j in self.orders}
        return self._jet(
            {
                (i, j): [self._term(scales[0] ** i * scales[1] ** j * x.xreplace(self._at))]
                for (i, j), x in slopes.items()
            }
        )

    def _factored(self, formula: Expr) -> _Jet:
        """A product. Its powers and exponentials are a factor of each derivative, and together need one `exp`."""
        values: list[_Term] = []
        exponents: list[_Term] = []
        growths: list[_Jet] = []
        others: list[_Jet] = []
        for factor in factors_of(formula):
            base, power = factor.args if factor.is_Pow else (factor, sympy.S.One)
            if isinstance(factor, sympy.exp) or not power.is_number:
                exponent = factor.args[0] if isinstance(factor, sympy.exp) else power * sympy.log(base)
                for u in map(self._of, sympy.Add.make_args(exponent)):
                    exponents += [u[VALUE]] if VALUE in u else []
                    growths.append({order: term for order, term in u.items() if order != VALUE})
                continue
            u, n = self._of(base), float(power)
            if VALUE not in u or (n > 0 and n % 1 == 0 and not _is_monomial(u)):
                others.append(u if n == 1 else self._function(_z**power, u))
                continue
            growths.append({order: _times(term, by=n) for order, term in self._growth(u).items()})
            if n * 4 % 1:
                exponents.append(_times(self._applied(sympy.log, u[VALUE]), by=n))
            else:
                values.append(u[VALUE] if n == 1 else self._applied(sympy.Pow, u[VALUE], power))
        if exponents:
            values.append(self._applied(sympy.exp, self._sum(exponents)))
        growth = self._total(growths)
        relative = self._chained([_Term(_slope_at(sympy.exp, k, 0)) for k in self._degrees(growth)], growth)
        # A number joins the common factor, unless each derivative has a number of its own to take it in.
        varies = any(term.factors for term in relative.values())
        common = self._named(_times(*values)) if varies else self._shortened(_times(*values))
        return {order: _times(common, x) for order, x in functools.reduce(self._product, others, relative).items()}


def factors_of(formula: Expr) -> list[Expr]:
    """Those of a product, and of the unevaluated products in it."""
    return [part for factor in formula.args for part in factors_of(factor)] if formula.is_Mul else [formula]
