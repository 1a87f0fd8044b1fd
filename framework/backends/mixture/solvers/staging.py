"""Puts SymPy expressions into compiled code."""

from collections.abc import Callable, Sequence
from typing import Any

import sympy
from sympy import Expr

from ....compiler.build import inlined_formula
from ....symbolic.derivatives import Steps
from ....symbolic.printing import function_of


def lambdified(inputs: Sequence[sympy.Symbol], outputs: Sequence[Expr]) -> Callable[..., Any]:
    steps, results = sympy.cse(list(outputs))
    return function_of(inputs, steps, results)


def primitive(
    inputs: Sequence[sympy.Symbol], outputs: Sequence[Expr], steps: Steps | None = None
) -> Callable[..., Any]:
    """A function for the solvers' language, from the inputs to a tuple of packs."""
    return inlined_formula(lambdified(inputs, outputs) if steps is None else function_of(inputs, steps, outputs))
