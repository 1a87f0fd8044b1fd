"""Has SymPy write a list of steps as a straight-line Python function, in the form that the compiler takes."""

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any

import sympy
from sympy import Expr
from sympy.printing.pycode import PythonCodePrinter

from ..compiler.build import FUNCTIONS
from ..errors import FluidFileError
from .derivatives import LONGEST_SUM, Steps


def function_of(
    inputs: Sequence[sympy.Symbol], steps: Steps, outputs: Sequence[Expr], functions: dict[str, Any] = FUNCTIONS
) -> Callable[..., Any]:
    """The lambdified function. Steps that set an input, or that no output needs, are left out."""
    results = [sympy.S(output) for output in outputs]
    needed, given, kept = set().union(*(result.free_symbols for result in results)), set(inputs), []
    for symbol, value in reversed(steps):
        if symbol in needed and symbol not in given:
            kept.append((symbol, value))
            needed |= value.free_symbols
    return sympy.lambdify(inputs, results, [functions], _Printer(), cse=lambda x: (kept[::-1], x), docstring_limit=0)


class _Printer(PythonCodePrinter):
    """Prints what a `Value` can run: no branches, every digit of a number, and only functions that it has."""

    def _print(self, expr: Any, **settings: Any) -> str:
        if type(expr) is sympy.Symbol:
            return expr.name
        if isinstance(expr, Expr) and expr.is_number:
            value = float(expr) if expr.is_Number else complex(expr) if expr is not sympy.zoo else 1j
            if value.imag and not math.isnan(value.real):
                raise FluidFileError(f"a formula has the constant {expr}, which is not a real number")
            return repr(value.real) if math.isfinite(value.real) else f"float('{value.real}')"
        if isinstance(expr, sympy.Function) and not isinstance(expr, sympy.Piecewise | sympy.Abs | sympy.sign):
            name = type(expr).__name__
            if name not in FUNCTIONS:
                raise FluidFileError(f"a formula or its derivative needs {name}, which cannot be compiled")
            return f"{name}({', '.join(map(self._print, expr.args))})"
        return super()._print(expr, **settings)

    def _joined(self, sign: str, parts: Sequence[Any]) -> str:
        if len(parts) > LONGEST_SUM:
            half = len(parts) // 2
            return f"({self._joined(sign, parts[:half])}){sign}({self._joined(sign, parts[half:])})"
        return sign.join(f"({self._print(part)})" if part.is_Add else self._print(part) for part in parts)

    def _print_Add(self, expr: Expr) -> str:
        return self._joined(" + ", expr.args)

    def _print_Mul(self, expr: Expr) -> str:
        # The number comes last, so that the product of the rest can be shared.
        return self._joined("*", sorted(expr.args, key=lambda factor: factor.is_Number))

    def _print_Pow(self, expr: Expr) -> str:
        return f"power({self._print(expr.base)}, {self._print(expr.exp)})"

    def _print_Abs(self, expr: Expr) -> str:
        return f"abs({self._print(expr.args[0])})"

    def _print_Piecewise(self, expr: Expr) -> str:
        text = "float('nan')"
        for value, condition in reversed(expr.args):
            text = (
                self._print(value)
                if condition == sympy.true
                else f"where({self._print(condition)}, {self._print(value)}, {text})"
            )
        return text

    def _extreme(self, expr: Expr, sign: str) -> str:
        first, *others = map(self._print, sorted(expr.args, key=lambda part: part.is_number))
        return functools.reduce(lambda a, b: f"where({a} {sign} {b}, {b}, {a})", others, first)

    def _print_Max(self, expr: Expr) -> str:
        return self._extreme(expr, "<")

    def _print_Min(self, expr: Expr) -> str:
        return self._extreme(expr, ">")

    def _print_sign(self, expr: Expr) -> str:
        x = self._print(expr.args[0])
        return f"where({x} > 0, 1.0, where({x} < 0, -1.0, 0.0))"

    def _print_Relational(self, expr: Any) -> str:
        a, b = self._print(expr.lhs), self._print(expr.rhs)
        if expr.rel_op in ("==", "!="):
            return f"({'~' if expr.rel_op == '!=' else ''}equal({a} - ({b}), 0.0))"
        return f"({a} {expr.rel_op} {b})"

    def _print_And(self, expr: Expr) -> str:
        return f"({' & '.join(map(self._print, expr.args))})"

    def _print_Or(self, expr: Expr) -> str:
        return f"({' | '.join(map(self._print, expr.args))})"

    def _print_Not(self, expr: Expr) -> str:
        return f"(~{self._print(expr.args[0])})"
