"""The terms that a file of any `kind` writes, as SymPy expressions."""

from collections.abc import Iterable, Mapping
from types import SimpleNamespace
from typing import Any

import sympy
from sympy import Expr

from ..definition.record import Entry
from ..definition.variables import evaluate
from ..errors import FluidFileError, FrameworkError
from .derivatives import Steps


def total(terms: Iterable[Entry], **variables: Expr) -> Expr:
    """Their sum. Each term's model gets the variables as attributes."""
    v: Any = SimpleNamespace(**variables)
    try:
        return sympy.Add(*(evaluate(term, v) for term in terms))
    except FrameworkError:
        raise
    except ValueError as error:
        raise FluidFileError(f"a term in {', '.join(variables)}: {error}") from None


def named_results(results: Mapping[str, Iterable[Entry]], **variables: Expr) -> tuple[Steps, dict[str, Expr]]:
    """Sums of terms, each of which may use those before it by name: the steps, and the symbols by name."""
    steps: Steps = []
    for name, terms in results.items():
        steps.append((sympy.Symbol(f"result_{len(steps)}"), total(terms, **variables)))
        variables[name] = steps[-1][0]
    return steps, variables


def written_out(results: Mapping[str, Iterable[Entry]], **variables: Expr) -> dict[str, Expr]:
    """As `named_results`, with each as one expression in the variables, which can then be differentiated."""
    for name, terms in results.items():
        variables[name] = total(terms, **variables)
    return variables
