"""The terms that a file of any `kind` writes, as SymPy expressions."""

from collections.abc import Iterable, Mapping, Sequence
from types import SimpleNamespace
from typing import Any

import sympy
from sympy import Expr

from ..definition.record import Entry
from ..definition.variables import evaluate
from ..errors import FluidFileError, FrameworkError
from .derivatives import Steps
from .printing import function_of


def total(terms: Iterable[Entry], **variables: Expr) -> Expr:
    """Their sum. Each term's model gets the variables as attributes."""
    v: Any = SimpleNamespace(**variables)
    try:
        return sympy.Add(*(evaluate(term, v) for term in terms))
    except FrameworkError:
        raise
    except ValueError as error:
        raise FluidFileError(f"a term in {', '.join(variables)}: {error}") from None


def function_of_results(results: Mapping[str, Iterable[Entry]], inputs: Sequence[str], outputs: Sequence[str]) -> Any:
    """From the inputs to some of these sums of terms, each of which may use those before it by name."""
    steps: Steps = []
    known: dict[str, Any] = {name: sympy.Symbol(name) for name in inputs}
    symbols = list(known.values())
    for name, terms in results.items():
        steps.append((sympy.Symbol(f"result_{len(steps)}"), total(terms, **known)))
        known[name] = steps[-1][0]
    return function_of(symbols, steps, [known[name] for name in outputs])


def written_out(results: Mapping[str, Iterable[Entry]], **variables: Expr) -> dict[str, Expr]:
    """Such sums, each as one expression in the variables, which can then be differentiated."""
    for name, terms in results.items():
        variables[name] = total(terms, **variables)
    return variables
