"""Puts SymPy expressions into compiled code."""

import types
from collections.abc import Callable, Sequence
from typing import Any

import sympy
from sympy import Expr

from ....compiler.assembly import Code
from ....compiler.build import FUNCTIONS
from ....compiler.lanes import Primitive
from ....compiler.values import LANES, convert
from ....symbolic.derivatives import Steps
from ....symbolic.printing import function_of


def lambdified(inputs: Sequence[sympy.Symbol], outputs: Sequence[Expr]) -> Callable[..., Any]:
    steps, results = sympy.cse(list(outputs))
    return function_of(inputs, steps, results)


def primitive(
    inputs: Sequence[sympy.Symbol], outputs: Sequence[Expr], steps: Steps | None = None
) -> Callable[..., Any]:
    """A function for the solvers' language, from the inputs to a tuple of packs."""
    function = lambdified(inputs, outputs) if steps is None else function_of(inputs, steps, outputs)
    staged = types.FunctionType(function.__code__, {**FUNCTIONS, "abs": abs, "float": float})

    def write(code: Code, *arguments: Any) -> tuple[Any, ...]:
        packs = [convert(code, x, LANES) for x in arguments]
        plain, code.flags = code.flags, " contract"
        results = tuple(convert(code, x, LANES) for x in staged(*packs))
        code.flags = plain
        return results

    return Primitive(write, inline=True)
