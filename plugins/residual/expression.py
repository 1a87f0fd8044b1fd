"""A term that the fluid file writes out itself."""

from sympy import Expr

from framework.hooks import Rows, Variables, model

from ..formula import PARAMETERS, STATE, read


@model("expression", "The file's own source", **PARAMETERS)
def expression(v: Variables, formula: str, parameters: dict[str, Expr], rows: Rows) -> Expr:
    """The formula, summed over the rows if there are any

    It gives its part of the residual F/(RT).
    """
    return read(v, STATE, formula, parameters, rows, differentiated=True)
