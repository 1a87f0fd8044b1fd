"""Lambdifies the lines that a formulation prescribes in the plane of T and p."""

import sympy
from sympy import Expr

from ....definition.variables import T, evaluate
from ....symbolic.equation import Equation
from .programs import Program, lambdified


def _with_slopes(pressure: Expr) -> list[Expr]:
    return [pressure.diff(T, k) for k in range(3)]


def boiling(equation: Equation) -> dict[str, Program]:
    """From T to the bubble pressure with two derivatives, and likewise the dew pressure."""
    lines = equation.definition.saturation
    programs: dict[str, Program] = {}
    for name in ("bubble", "dew"):
        pressure = equation.in_T_rho(evaluate(getattr(lines, name), equation.v)) if lines else None
        steps, outputs = sympy.cse(_with_slopes(equation.saturation_pressure if pressure is None else pressure))
        programs[name] = (lambdified(equation, [T], steps, outputs), None)
    return programs


def freezing(equation: Equation) -> dict[str, Program]:
    """From T to the pressure under which it is solid; 0 outside the segments."""
    branches = []
    for segment in equation.definition.melting_below:
        within = sympy.And(T >= (segment.T_min or 0), T <= (segment.T_max or sympy.oo))
        branches.append((equation.in_T_rho(evaluate(segment.entry, equation.v)), within))
    return {"freezing": (lambdified(equation, [T], [], [sympy.Piecewise(*branches, (0, True))]), None)}
