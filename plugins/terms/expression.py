"""A term that the file writes out itself."""

from typing import Any

from sympy import Expr

from framework.hooks import Rows, model

from ..formula import PARAMETERS, read


@model("expression", "The file's own source", **PARAMETERS)
def expression(v: Any, formula: str, parameters: dict[str, Expr], rows: Rows) -> Expr:
    """The formula, summed over the rows if there are any"""
    return read(v, tuple(vars(v)), formula, parameters, rows, differentiated=False)
