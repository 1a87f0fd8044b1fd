"""Finds a model's own uncertainty, from its file or from the caller, and adds the effect of the inputs'."""

from __future__ import annotations

import functools
import re
import warnings
import weakref
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..backend import RANGE_SLACK, Boundary
from ..definition import registry
from ..definition.companions import rows_of
from ..errors import FluidFileError, FrameworkError, Option, Remedy, UndefinedPropertyError, unknown
from ..hooks import Figures, Query
from ..quantities.formatting import shown
from ..quantities.numbers import Array, Value, frozen
from ..quantities.properties import OF_STATE, TABLE, UNCERTAIN
from . import propagation
from .spreads import Spreads, checked, effect

if TYPE_CHECKING:
    from .context import Context
    from .fluid import Fluid
    from .saturation import Saturation
    from .state import State
    from .substance import Substance

_BLOCK = 1 << 14  # states at a time, so that the methods' temporaries stay in the processor's cache
_STEP = 1e-6  # relative, in T and rho, for the slopes of properties that have no analytic ones
_RESULTS = tuple(name for name in OF_STATE if name not in ("T", "p", "q", "phase"))
_OWN_FIGURE = Remedy("Give your own relative figure for the model with {}.", (Option("equation"),))
_TWO_PHASES = "it is undefined in the two-phase region; ask .liquid or .vapor"
_NO_SLOPE = "it has no finite derivative by the inputs here"
_methods: weakref.WeakKeyDictionary[Fluid, list[Callable[[Query], Any]]] = weakref.WeakKeyDictionary()


def check_name(name: str, known: tuple[str, ...] = UNCERTAIN) -> str:
    if not isinstance(name, str) or name not in known:
        if isinstance(name, str) and name in TABLE:
            raise UndefinedPropertyError(
                f"no uncertainty is given for {name}, only for {', '.join(known)}", cause="no-model"
            )
        raise UndefinedPropertyError(f"no uncertainty is given for the {unknown('property', name, known)}")
    return name


def check_asked(name: str, fluid: Substance, equation: Any) -> str:
    """With the caller's own figure for the equation, any property can have an uncertainty."""
    stated = fluid._stated_uncertainty
    return check_name(name, (*UNCERTAIN, *(stated.properties if stated else ())) if equation is None else _RESULTS)


def of_state(state: State, context: Context, name: str, spreads: Spreads) -> Value:
    fluid = context.fluid
    value = getattr(state, check_asked(name, fluid, spreads.equation))  # what is refused has no uncertainty either
    spreads.check_shape(np.shape(state.T))
    propagation.places(fluid, spreads)
    T, p = spreads.T, spreads.p
    if spreads.equation is None and fluid.definition:
        total = _of_formulation(state, context, check_name(name))[0]
    else:
        total = abs(value) * _relative(state, context, name, spreads.equation)
    if not (fluid.definition and name in UNCERTAIN):
        terms = propagation.effects(propagation.beside(state, name), fluid, state.T, state.p, spreads).values()
        total = np.sqrt(total * total + sum(term * term for term in terms))
        _refuse(state, context, name, np.isnan(total + 0 * value) & ~np.isnan(sum(spreads.values)), _NO_SLOPE)
    elif np.any(T) or np.any(p):
        by_T, by_p = _slopes(state.with_errors("nan"), context, name)
        with np.errstate(invalid="ignore"):
            total = np.sqrt(total**2 + effect(by_T, T) ** 2 + effect(by_p, p) ** 2)
    if fluid.boundary in (Boundary.CURVE, Boundary.GLIDE) and (np.any(T) or np.any(p)):
        _warn_of_crossing(state, T, p)
    return _result(state, total, *spreads.values)


def _relative(state: State, context: Context, name: str, equation: Value) -> Value:
    """The caller's figure; or else the one figure that the model states for a range."""
    fluid, wet = context.fluid, np.asarray(state.phase == "two-phase")
    stated, where = fluid._stated_uncertainty, ~wet
    if equation is None and not (stated and name in stated.properties):
        if not context.lenient:
            message = f"{fluid.label} has no model of the uncertainty of {name}."
            raise UndefinedPropertyError(message, cause="no-model", input={"property": name}, remedy=[_OWN_FIGURE])
        equation = np.nan
    elif equation is None and stated:
        (T_min, T_max, p_max), up = (getattr(stated.range, x) for x in ("T_min", "T_max", "p_max")), 1 + RANGE_SLACK
        inside = np.asarray((state.T * up >= T_min) & (state.T <= T_max * up) & (state.p <= p_max * up))
        _refuse(state, context, name, ~inside, f"the model states only {stated.words}", _OWN_FIGURE)
        equation, where = stated.relative, where & inside
    _refuse(state, context, name, wet, _TWO_PHASES)
    return np.where(where, equation, np.nan)


def _refuse(state: State, context: Context, name: str, bad: Any, why: str, *remedy: Remedy) -> None:
    if not context.lenient and np.any(bad := bad & (state.T == state.T)):
        T, p = (np.broadcast_to(x, bad.shape).flat[np.argmax(bad)] for x in (state.T, state.p))
        message = f"{context.fluid.label} at {shown(T=T, p=p)}: no uncertainty of {name}: {why}."
        raise UndefinedPropertyError(message, cause="unclaimed", remedy=remedy).among(bad)


def of_saturation(line: Saturation, context: Context, name: str, T: Value) -> Value:
    Spreads(T := checked("T", T)).check_shape(np.shape(line.vapor.T))
    total = np.hypot(_of_formulation(line.vapor, context, check_name(name, ("p",)))[0], line.dp_dT * T)
    return _result(line.vapor, total, T)


def coverage(state: State, context: Context, name: str, known: tuple[str, ...] = UNCERTAIN) -> Value:
    if not context.fluid.definition:
        figure = of_state(state, context, name, Spreads())
        return _result(state, np.where(figure == figure, max(context.fluid.coverages, default=np.nan), np.nan))
    getattr(state, check_name(name, known))
    return _result(state, _by_method(state, context, name, context.fluid.coverages))


def is_worst_case(state: State, name: str) -> Any:
    """Where the uncertainty is the upper end of a span that its source gives for a whole region."""
    methods = state.fluid.definition.uncertainty if state.fluid.definition else ()
    marked = [x.worst and name in re.split(r"[ ,]+", x.plain_parameters().get("property", name)) for x in methods]
    return any(marked) and _by_method(state, state._context, name, marked) == 1


def _by_method(state: State, context: Context, name: str, values: Sequence[float]) -> Array:
    """For each state, the one of these that belongs to the method which gave its figure; NaN if none did."""
    return np.append(values, np.nan)[np.nan_to_num(_of_formulation(state, context, name)[1], nan=-1).astype(int)]


def _result(state: State, total: Array, *spreads: Any) -> Value:
    if all(type(x) is float for x in (state.T, *spreads)):
        return float(total)
    return frozen(np.array(np.broadcast_arrays(total, *spreads)[0]))


def _flat(state: State) -> list[Array]:
    return [np.ravel(x) for x in (state.T, state.p, state.rho, state.q)]


def _of_formulation(state: State, context: Context, name: str) -> Array:
    """The figures, and the numbers of the methods that gave them."""
    own, point = context.fluid._unshifted()._context(False, "nan"), _flat(state)
    fluid = own.fluid
    figures = np.full((2, point[0].size), np.nan)
    claimed = _in_range(fluid, *point) if context.extrapolate else point[0] == point[0]
    where = np.flatnonzero(claimed & ~((point[3] > 0) & (point[3] < 1)))
    # With like states next to each other, searching a table takes a third of the time.
    where = where[np.argsort(np.floor(point[0][where] / 5) * 100 + np.log(point[1][where]))]
    for start in range(0, where.size, _BLOCK):
        block = where[start : start + _BLOCK]
        figures[:, block] = _claims(own.at(tuple(x[block] for x in point)))(name)
    bad = np.isnan(figures[0]) & (point[0] == point[0])
    if bad.any() and not context.lenient:
        k = np.argmax(bad)
        if not fluid.definition.uncertainty:
            raise UndefinedPropertyError(
                f"{fluid.label} states no uncertainties.", cause="no-model", remedy=[_OWN_FIGURE]
            )
        why = "the formulation claims none here" if claimed[k] else "none is claimed for an extrapolation"
        _refuse(state, context, name, bad.reshape(np.shape(state.T)), _TWO_PHASES if 0 < point[3][k] < 1 else why)
    return figures.reshape(2, *np.shape(state.T))


def _in_range(fluid: Fluid, T: Array, p: Array, rho: Array, q: Array) -> Any:
    return np.isfinite(fluid.state(T, rho=rho, on_error="nan").T) & (p <= fluid.range.p_max * (1 + RANGE_SLACK))


def _claims(state: State) -> Callable[[str], tuple[Array, Array]]:
    """From a property's name to what the methods make of it, one after the other, and to the last that changed it."""
    fluid: Any = state.fluid
    file = fluid.file
    if fluid not in _methods:
        _methods[fluid] = [
            registry.model_of(entry).formula(fluid.molar_mass, **entry.plain_parameters())
            for entry in file.definition.uncertainty
        ]
    methods, reducing = _methods[fluid], fluid.reducing

    def of(name: str) -> tuple[Array, Array]:
        figures, final = np.full(state.T.shape, np.nan), np.zeros(state.T.shape, bool)
        last = figures
        for number, method in enumerate(methods):
            query = Query(name, state, figures, lambda other: of(other)[0], functools.partial(rows_of, file), *reducing)
            try:
                with np.errstate(all="ignore"):
                    result = method(query)
            except FrameworkError:
                raise
            except ValueError as error:
                raise FluidFileError(f"{file.origin}: {error}") from None
            new = np.where(final, figures, result.values if isinstance(result, Figures) else result)
            figures, last = new, np.where(new == figures, last, number)
            final = final | result.final if isinstance(result, Figures) else final
        figures = np.where(np.isnan(getattr(state, name)), np.nan, figures)
        return figures, np.where(np.isnan(figures), np.nan, last)

    return of


def _slopes(state: State, context: Context, name: str) -> tuple[Any, Any]:
    """By T at constant p, and by p at constant T."""
    if name in ("rho", "h", "s"):
        return state.derivative(name, "T", "p"), state.derivative(name, "p", "T")
    # Central differences in T and rho on the state's own branch: no solver is involved, so none can change phase.
    beyond, (T, p, rho, _) = context.variant(extrapolate=True, on_error="nan"), _flat(state)

    def at(T: Array, rho: Array) -> Array:
        moved = beyond.at((T, p, rho, np.full(T.shape, np.nan)))
        return getattr(moved, name).reshape(np.shape(state.T))

    up, down = 1 + _STEP, 1 - _STEP
    by_rho = (at(T, rho * up) - at(T, rho * down)) / (2 * _STEP * state.rho)
    # A step must not cross the temperature at which a formulation jumps.
    jump = state.fluid.domes[0].T_high
    hot = np.where((T < jump) & (T * up >= jump), T, T * up)
    cold = np.where((T >= jump) & (T * down < jump), T, T * down)
    by_T = (at(hot, rho) - at(cold, rho)) / (hot - cold).reshape(np.shape(state.T))
    return by_T + by_rho * state.derivative("rho", "T", "p"), by_rho * state.derivative("rho", "p", "T")


def _warn_of_crossing(state: State, T: Any, p: Any) -> None:
    fluid = state.fluid
    coldest = fluid.domes[0].T_low if fluid.definition else fluid.range.T_min
    low, high = (
        fluid.state(T=np.clip(x, coldest, fluid.critical.T), q=q, extrapolate=True, on_error="nan").p
        for x, q in ((state.T - T, 1.0), (state.T + T, 0.0))
    )
    crossing = (state.T - T < fluid.critical.T) & (state.p + p >= low) & (state.p - p <= high) & (T + p > 0)
    if count := np.count_nonzero(crossing):
        where = f" at {count} of {np.size(crossing)} points" if np.ndim(crossing) else ""
        warnings.warn(
            f"the uncertainty of T and p reaches across the saturation line{where}; the linear estimate does not hold",
            stacklevel=4,
        )
