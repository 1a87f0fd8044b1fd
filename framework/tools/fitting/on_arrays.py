"""Lambdifies for NumPy, which takes milliseconds, where compiling would take longer than the whole fit."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from sympy import Expr, Symbol

from ...compiler.build import FUNCTIONS
from ...quantities.numbers import Array
from ...symbolic.derivatives import Steps
from ...symbolic.printing import function_of

_ON_ARRAYS = {name: getattr(np, name) for name in FUNCTIONS if hasattr(np, name)}


def on_arrays(inputs: Sequence[Symbol], steps: Steps, outputs: Sequence[Expr]) -> Callable[..., Array]:
    """The function gives a row for each output, and a column for each item of its first argument."""
    function = function_of(inputs, steps, outputs, _ON_ARRAYS)

    def rows(*arguments: Any) -> Array:
        found = np.empty((len(outputs), *np.shape(arguments[0])))
        for row, values in zip(found, function(*arguments), strict=True):
            row[...] = values
        return found

    return rows
