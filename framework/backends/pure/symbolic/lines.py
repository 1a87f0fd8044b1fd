"""Lambdifies the lines that a formulation prescribes in the plane of T and p."""

import sympy

from ....definition.variables import T, evaluate
from ....symbolic.equation import Equation
from .programs import Program, lambdified


def boiling(equation: Equation) -> dict[str, Program]:
    """From T to the bubble pressure with two derivatives, and likewise the dew pressure."""
    lines = equation.definition.saturation
    programs: dict[str, Program] = {}
    for name in ("bubble", "dew"):
        p = equation.in_T_rho(evaluate(getattr(lines, name), equation.v)) if lines else equation.saturation_pressure
        programs[name] = lambdified(equation, [T], *sympy.cse([sympy.diff(p, T, k) for k in range(3)]))
    return programs


def freezing(equation: Equation) -> dict[str, Program]:
    """From T to the pressure under which it is solid; 0 outside the segments."""
    branches = []
    for segment in equation.definition.melting_below:
        within = sympy.And(T >= (segment.T_min or 0), T <= (segment.T_max or sympy.oo))
        branches.append((equation.in_T_rho(evaluate(segment.entry, equation.v)), within))
    return {"freezing": lambdified(equation, [T], [], [sympy.Piecewise(*branches, (0, True))])}
