"""Reads a formula that is written in a fluid file.

The text is parsed into a syntax tree, and the SymPy expression is built from a whitelist of its nodes. Nothing of the
text is evaluated, and no name from it reaches SymPy or the generated source.
"""

import ast
import math
import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

import sympy
from sympy import Expr

from framework.hooks import Constants, Parameter, Rows, Table, Text, Variables

MAX_LENGTH = 4000
MAX_DEPTH = 20
MAX_POWER = 100
MAX_SIZE = 20_000
"""Operations, with definitions written out and over all rows."""

MAX_INTRICACY = 16
"""Factors and nested functions of the variables in one term. A third derivative grows as the cube of their number."""

PARAMETERS: dict[str, Parameter] = {"formula": Text(), "parameters": Constants(), "rows": Table(None, optional=True)}

FUNCTIONS: dict[str, Callable[[Expr], Expr]] = {
    **{
        name: getattr(sympy, name)
        for name in ("exp", "log", "sqrt", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh")
    },
    "ln": sympy.log,
    "step": lambda x: sympy.Piecewise((1, x > 0), (0, True)),
    "abs": lambda x: sympy.Piecewise((x, x >= 0), (-x, True)),
}
STATE = ("delta", "tau", "Tr", "T", "rho", "rho_molar", "R", "molar_mass", "T_reducing", "rho_reducing")

_SPELLINGS = str.maketrans({"^": "**", "−": "-", "–": "-", "·": "*", "×": "*", "δ": "delta", "τ": "tau", "ρ": "rho"})
_FORTRAN_EXPONENT = re.compile(r"(?<![\w.])(\d+\.?\d*|\.\d+)[dD]([+-]?\d)")
_LARGEST_INTEGER = 1000


class _Value(NamedTuple):
    expr: Expr
    size: int = 1
    depth: int = 0
    intricacy: int = 0


def read(
    v: Variables,
    names: tuple[str, ...],
    formula: str,
    parameters: Mapping[str, Expr],
    rows: Rows,
    differentiated: bool,
) -> Expr:
    """The formula in these variables and the parameters, summed over the rows if there are any."""
    *definitions, result = _statements(formula)
    variables = {name: getattr(v, name) for name in names} | {"pi": sympy.Float(math.pi)}
    known = {name: _Value(x, intricacy=int(not x.is_number)) for name, x in variables.items()}
    terms, size = [], 0
    for row in [dict(vars(row)) for row in rows] or [{}]:
        scope = dict(known)
        for name, number in (*parameters.items(), *row.items()):
            _define(scope, name, _Value(number))
        for line in definitions:
            match line:
                case ast.Assign(targets=[ast.Name(id=name)], value=value):
                    _define(scope, name, built := _build(value, scope, 0))
                    size += built.size
                case _:
                    raise ValueError("every line but the last must be `name = formula`")
        if not isinstance(result, ast.Expr):
            raise ValueError("the last line must be the formula itself, with no `name =`")
        term = _build(result.value, scope, 0)
        size += term.size
        _limit(size, MAX_SIZE, "operations")
        if differentiated:
            _limit(term.intricacy, MAX_INTRICACY, "factors and nested functions in one term")
        terms.append(term.expr)
    return sympy.Add(*terms)


def _statements(formula: str) -> list[ast.stmt]:
    _limit(len(formula), MAX_LENGTH, "characters")
    text = _FORTRAN_EXPONENT.sub(r"\1e\2", formula.translate(_SPELLINGS))
    if re.search(r"[^\w\s+\-*/().=;#]", re.sub("#.*", "", text)):
        raise ValueError("a formula may have only numbers, names, + - * / ^, round brackets, and a decimal point")
    try:
        statements = ast.parse("\n".join(line.strip() for line in text.splitlines())).body
    except (RecursionError, MemoryError):
        raise ValueError(f"the formula is nested deeper than the limit of {MAX_DEPTH} levels") from None
    except SyntaxError as error:
        place = f" near {error.text[max((error.offset or 1) - 15, 0) :][:30].strip()!r}" if error.text else ""
        raise ValueError(f"the formula cannot be read{place}: {error.msg}. Write every product with *") from None
    if not statements:
        raise ValueError("the formula is empty")
    return statements


def _define(scope: dict[str, _Value], name: str, value: _Value) -> None:
    if name in scope or name in FUNCTIONS:
        raise ValueError(f"the name {name!r} is already taken; choose another")
    scope[name] = value


def _limit(count: float, limit: int, what: str) -> None:
    if count > limit:
        raise ValueError(f"the formula has more than the limit of {limit} {what}")


def _build(node: ast.expr, scope: Mapping[str, _Value], level: int) -> _Value:
    _limit(level, MAX_DEPTH, "levels of nesting")
    match node:
        case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
            return _Value(_number(lambda: float(number)))
        case ast.Name(id=name):
            if name not in scope:
                raise ValueError(f"the name {name!r} is not defined; the names here are {', '.join(scope)}")
            return scope[name]
        case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign):
            value = _build(node.operand, scope, level + 1)
            return value._replace(expr=-value.expr) if isinstance(sign, ast.USub) else value
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            links = _chain(node, ast.Add, ast.Sub, scope, level)
            terms = [-part.expr if inverse else part.expr for part, inverse in links]
            return _joined(sympy.Add, terms, [part for part, _ in links], max(part.intricacy for part, _ in links))
        case ast.BinOp(op=ast.Mult() | ast.Div()):
            links = _chain(node, ast.Mult, ast.Div, scope, level)
            factors = [_power(part.expr, -sympy.S.One) if inverse else part.expr for part, inverse in links]
            return _joined(sympy.Mul, factors, [part for part, _ in links], sum(part.intricacy for part, _ in links))
        case ast.BinOp(op=ast.Pow()):
            parts = [_build(side, scope, level + 1) for side in (node.left, node.right)]
            intricacy = sum(part.intricacy for part in parts) + (parts[0].size > 1 or parts[1].intricacy > 0)
            return _joined(_power, [part.expr for part in parts], parts, intricacy)
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]) if name in FUNCTIONS:
            value = _build(argument, scope, level + 1)
            return _joined(FUNCTIONS[name], [value.expr], [value], value.intricacy + 1)
        case ast.Call():
            raise ValueError(
                f"the functions are {', '.join(FUNCTIONS)}, each of one argument. Write every product with *"
            )
    raise ValueError("a formula may have only numbers, names, functions and + - * / ^")


def _chain(
    node: ast.expr, plain: type, inverse: type, scope: Mapping[str, _Value], level: int
) -> list[tuple[_Value, bool]]:
    """The operands of a + b - c, or of a * b / c, so that a long sum does not count as deep."""
    links = []
    while isinstance(node, ast.BinOp) and isinstance(node.op, (plain, inverse)):
        links.append((_build(node.right, scope, level + 1), isinstance(node.op, inverse)))
        node = node.left
    return [(_build(node, scope, level + 1), False), *reversed(links)]


def _joined(function: Callable[..., Expr], arguments: list[Expr], parts: list[_Value], intricacy: int) -> _Value:
    size, depth = 1 + sum(part.size for part in parts), 1 + max(part.depth for part in parts)
    _limit(size, MAX_SIZE, "operations")
    _limit(depth, MAX_DEPTH, "levels of nesting")
    if all(argument.is_number for argument in arguments):
        # Constants are folded at once, in double precision, so that none can grow without bound.
        return _Value(_number(lambda: float(function(*(sympy.Float(float(x), precision=53) for x in arguments)))))
    # Until they are merged, the exponents of (x^100)^100 are each within the limit.
    expr = function(*arguments)
    for factor in sympy.Mul.make_args(expr):
        if factor.is_Pow:
            _check_exponent(factor.exp)
    return _Value(expr, size, depth, intricacy)


def _check_exponent(exponent: Expr) -> None:
    if exponent.is_number and abs(exponent) > MAX_POWER:
        raise ValueError(f"the formula has the power {float(exponent):g}; the limit is {MAX_POWER}")


def _power(base: Expr, exponent: Expr) -> Expr:
    _check_exponent(exponent)
    if base.is_zero and exponent.is_negative:
        raise ValueError("the formula divides by zero")
    return base**exponent


def _number(compute: Callable[[], float]) -> Expr:
    try:
        value = compute()
    except (TypeError, OverflowError, ZeroDivisionError):
        value = math.nan
    if not math.isfinite(value):
        raise ValueError("a constant in the formula is too large, or is not a real number")
    return sympy.Integer(int(value)) if value == int(value) and abs(value) <= _LARGEST_INTEGER else sympy.Float(value)
