"""A fluid's equations, assembled from its terms and models."""

import functools
from collections.abc import Callable
from typing import NamedTuple

import sympy
from sympy import Expr

from ..definition.record import Definition
from ..definition.variables import T, delta, evaluate, rho, tau, variables
from ..hooks import IdealGas, Residual
from .kernel_sums import arranged

Scaled = Callable[[int, int], Expr]
"""Gives the scaled derivative of the residual Helmholtz energy of order (i, j) in delta and tau."""


class Symbolic(NamedTuple):
    """The residual Helmholtz energy F/(RT) and its derivatives, as SymPy expressions in `delta` and `tau`."""

    alpha: Expr
    A0: Expr
    A1: Expr
    A2: Expr
    A3: Expr
    A4: Expr
    A5: Expr
    delta: sympy.Symbol
    tau: sympy.Symbol


def reduced_derivatives(a: Scaled) -> list[Expr]:
    """The standards' definitions of A0...A5."""
    return [a(1, 0), 2 * a(1, 0) + a(2, 0), a(1, 0) - a(1, 1), a(1, 0) + a(0, 1), a(0, 1) - a(0, 0), -a(0, 2)]


class Equation:
    def __init__(self, definition: Definition) -> None:
        self.definition = definition
        self.v = v = variables(definition.constants)
        terms = [evaluate(entry, v) for entry in definition.residual]
        prescribed = [term.saturation_pressure for term in terms if isinstance(term, Residual)]
        self.saturation_pressure = self.in_T_rho(prescribed[0]) if prescribed else None
        self.alpha = self.reduced(sympy.Add(*(term.alpha if isinstance(term, Residual) else term for term in terms)))
        self.arranged = arranged(self.alpha)

    def reduced(self, formula: Expr) -> Expr:
        return formula.xreplace({T: self.v.T_reducing / tau, rho: self.v.rho_reducing * delta})

    def in_T_rho(self, formula: Expr) -> Expr:
        return formula.xreplace({tau: self.v.T_reducing / T, delta: rho / self.v.rho_reducing})

    @functools.cached_property
    def symbolic(self) -> Symbolic:
        @functools.cache
        def scaled(i: int, j: int) -> Expr:
            slopes = (term.diff((delta, i), (tau, j), simplify=False) for term in sympy.Add.make_args(self.alpha))
            parts = (part for slope in slopes for part in sympy.Add.make_args(slope))
            return sympy.Add(*(delta**i * tau**j * part for part in parts))

        A0, A1, A2, A3, A4, A5 = reduced_derivatives(scaled)
        return Symbolic(self.alpha, A0, A1, A2, A3, A4, A5, delta, tau)

    @functools.cached_property
    def ideal_terms(self) -> list[Expr | IdealGas]:
        """Each is a part of F/(RT), or of h and s."""
        return [evaluate(entry, self.v) for entry in self.definition.ideal]

    def melting(self) -> Expr | None:
        """The melting pressure; infinite above the last segment."""
        branches = [
            (self.in_T_rho(evaluate(segment.entry, self.v)), True if segment.T_max is None else T <= segment.T_max)
            for segment in self.definition.melting
        ]
        return sympy.Piecewise(*branches, (sympy.oo, True)) if branches else None
