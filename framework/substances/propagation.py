"""Carries the uncertainties of T, p and the fractions into a result of any substance, to first order.

The derivatives are differences between neighbouring states, which are solved on the state's own root.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from ..definition.mixtures.pair_tables import substance_key
from ..errors import StateError
from ..quantities.numbers import Value
from . import cautions
from .spreads import Spreads, effect

if TYPE_CHECKING:
    from .state import State
    from .substance import Substance

Result = Callable[[Any, Value, Value], Value]
"""From a substance, T and p to a value, or to NaN."""

_T_STEP, _P_STEP = 1e-6, 1e-5  # relative
_X_STEP, _X_STEPS = 1e-3, (1e-8, 1e-6)  # relative to the fraction, within these bounds: a trace acts by its logarithm
_SAME_ROOT = 0.05  # relative, in the density


def beside(state: State, name: str) -> Result:
    """A property of the plain states that are next to these. No test of stability may move them to another phase."""
    inputs = next((names for names in state.fluid.inputs if {"T", "p"} <= set(names)), None)
    if inputs is None:
        raise StateError(f"{state.fluid.label} does not take T and p, so they have no uncertainty", cause="no-model")
    held = {other: getattr(state, other) for other in inputs if other not in ("T", "p")}
    imposed = ("vapor", "liquid") if state.fluid.boundary else ("vapor",)
    roots = (*imposed, None) if "phase" in state.fluid.choices else (None,)  # above Tc a pure fluid has neither

    def result(fluid: Any, T: Value, p: Value) -> Value:
        found = np.full(np.shape(state.T), np.nan)
        for phase in roots:
            moved = fluid.state(T=T, p=p, **held, phase=phase, extrapolate=True, on_error="nan")
            same = np.isnan(found) & (abs(moved.rho / state.rho - 1) < _SAME_ROOT)
            found = np.where(same, getattr(moved, name), found) if same.any() else found
            if not np.any(np.isnan(found) & (state.T == state.T)):
                break
        return found

    return result


def _slope(result: Callable[[Value], Value], at: Value, here: Value, step: float) -> Value:
    """The smaller of the two one-sided slopes, since one side may lie past a limit or a jump of the model."""
    up, down = (abs((result(at * (1 + sign * step)) - here) / (at * step)) for sign in (1, -1))
    return np.fmin(up, down)


def _by_fraction(result: Result, gas: Any, T: Value, p: Value, here: Value, k: int) -> Value:
    """One fraction grows, and all are scaled to a sum of 1 again."""
    x = list(gas.composition.values())
    step = np.clip(_X_STEP * x[k], *_X_STEPS)
    moved = [(share + step * (j == k)) / (1 + step) for j, share in enumerate(x)]
    return (result(gas.with_fractions(moved), T, p) - here) / step


def places(fluid: Substance, spreads: Spreads) -> list[int]:
    """Those of the uncertain fractions among the components."""
    if spreads.composition and not fluid.components:
        raise StateError(f"{fluid.label} is no mixture, so it has no uncertain composition", cause="no-composition")
    names = [part.name for part in fluid.components or ()]
    return spreads.places(names, lambda name: substance_key(name.partition(":")[0]))


def effects(result: Result, fluid: Substance, T: Value, p: Value, spreads: Spreads) -> dict[str, Value]:
    """The uncertainties of the result from "T", from "p" and from the "composition"."""
    found: dict[str, Value] = dict.fromkeys(("T", "p", "composition"), 0.0)
    uncertain = places(fluid, spreads)
    if not (uncertain or np.any(spreads.T) or np.any(spreads.p)):
        return found
    with cautions.collected(), np.errstate(all="ignore"):
        here = result(fluid, T, p)
        if np.any(spreads.T):
            found["T"] = effect(_slope(lambda x: result(fluid, x, p), T, here, _T_STEP), spreads.T)
        if np.any(spreads.p):
            found["p"] = effect(_slope(lambda x: result(fluid, T, x), p, here, _P_STEP), spreads.p)
        found["composition"] = spreads.of_composition([_by_fraction(result, fluid, T, p, here, k) for k in uncertain])
    return found
