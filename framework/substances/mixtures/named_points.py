"""A caller's question for a dew point, a frost point or a saturation fraction: its checks, errors and cautions."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ... import statuses as S
from ...backend import Caution, shape_of
from ...backends.mixture import condensates, dew_points, estimates
from ...backends.mixture.backend import flat, shaped
from ...backends.mixture.cautions import checks_of
from ...backends.mixture.dew_points import Found
from ...backends.mixture.preparing import system_of
from ...backends.mixture.solvers import layout as L
from ...backends.mixture.solving import Request, diagnose
from ...backends.mixture.system import System
from ...definition import catalog
from ...definition.mixture_files.records import Recipe
from ...definition.mixtures import recipes
from ...definition.mixtures.given import place
from ...errors import FluidFileError, FrameworkError, UndefinedPropertyError
from ...quantities.conventions import Range
from ...quantities.numbers import Array, Value, as_numbers
from ...refusals import Failure, refusal
from .. import cautions

if TYPE_CHECKING:
    from .mixture import Mixture


class Question(NamedTuple):
    """`inputs` are p, or T and p. The `component` is the one that condenses; with `others`, the one that does not.

    The `recipe` is the mixture's, with that component last if the mixture lacks it.
    """

    recipe: Recipe
    inputs: tuple[str, ...]
    component: int
    solid: bool = False
    others: bool = False
    extrapolate: bool = False
    lenient: bool = False


def component(recipe: Recipe, names: Sequence[str], name: Any, solid: bool, may_add: bool) -> tuple[Recipe, int]:
    """The recipe to compute with, and the place in it of the component of this name."""
    recipe = recipe.phase_check or recipe
    try:
        k = place(name, names, [catalog.key(file.definition.identity.name) for file in recipe.files])
    except FluidFileError:
        if not (may_add and isinstance(name, str) and catalog.related(name)):
            raise
        recipe, k = _with_component(recipe, name), len(names)
    own = recipe.files[k].definition
    if solid and not own.sublimation:
        message = f"{own.identity.label} has no `sublimation` in its file, so its solid is not known"
        raise UndefinedPropertyError(message, cause="no-model", input={"fluid": name})
    return recipe, k


_with_component = functools.lru_cache(maxsize=64)(recipes.with_component)


def boxed(solve: Callable[..., Value], *given: Any) -> tuple[Value]:
    """As a carrier wants it: an object from which the value is read."""
    return (solve(*given),)


def with_fractions(model: Mixture, basis: Any, normalize: bool, asked: Question, *given: Any) -> Value:
    """From the bare numbers of the inputs and of the fractions."""
    count = len(asked.inputs)
    return answer(model.with_fractions(given[count:], basis=basis, normalize=normalize), asked, *given[:count])


def answer(mixture: Mixture, asked: Question, *given: Any) -> Value:
    """From plain numbers."""
    values = [as_numbers(name, value) for name, value in zip(asked.inputs, given, strict=True)]
    system, shares = system_of(asked.recipe), np.array(list(mixture.composition.values()))
    shape = shape_of((*asked.inputs, "the fractions"), (*values, shares[0]))
    size, x = math.prod(shape), np.zeros((system.count, math.prod(shape)))
    x[: len(shares)] = flat(shares, shape, shares.shape[:1])
    inputs = {name: np.broadcast_to(flat(y, shape), size) for name, y in zip(asked.inputs, values, strict=True)}
    span = [system.mean(column, x) for column in (L.T_MIN, L.T_MAX, L.P_MAX)]

    statuses, results = _outside(inputs, span, asked.extrapolate), np.full(size, np.nan)
    missing = np.isnan(sum(inputs.values()) + x[0]) & ~np.isinf(list(inputs.values())).any(axis=0)
    if (k := np.flatnonzero((statuses == S.OK) & ~missing)).size:
        with np.errstate(all="ignore"):
            results[k], statuses[k] = _solved(system, asked, x[:, k], span[0][k], *(y[k] for y in inputs.values()))
    if not asked.lenient and (bad := (statuses != S.OK) & ~missing).any():
        first = int(np.argmax(bad))
        own, limits = {name: float(y[first]) for name, y in inputs.items()}, Range(*(float(y[first]) for y in span))
        raise _refusal(mixture.label, system, asked, x[:, [first]], own, limits, statuses[first]).among(
            bad.reshape(shape)
        )
    found = _cautions(system, asked, x, inputs, inputs.get("T", results))
    masked = {
        cause: Caution(words, (where & (results == results)).reshape(shape)) for cause, (words, where) in found.items()
    }
    cautions.tell(mixture.label, {cause: caution for cause, caution in masked.items() if caution.where.any()})
    return shaped(results, None if not shape and all(type(y) is float for y in values) else shape)


def _outside(inputs: dict[str, Array], span: list[Array], extrapolate: bool) -> Any:
    T_min, T_max, p_max = span
    T, p = inputs.get("T", T_max), inputs["p"]
    cases = [~((T > 0) & (p > 0) & np.isfinite(T + p)), T < T_min, T > T_max, p > p_max]
    return np.select(cases, [S.INVALID, *([S.OK] * 3 if extrapolate else [S.TOO_COLD, S.TOO_HOT, S.TOO_DENSE])], S.OK)


def _solved(system: System, asked: Question, x: Array, T_min: Array, *inputs: Array) -> Found:
    x, i = np.ascontiguousarray(x), asked.component
    if asked.others:
        return dew_points.without(system, x, [i], inputs[0], asked.extrapolate)
    if len(inputs) == 2:
        return dew_points.fraction(system, x, i, asked.solid, *inputs)
    return dew_points.temperature(system, x, i, asked.solid, inputs[0], T_min * (not asked.extrapolate))


def _cautions(system: System, asked: Question, x: Array, inputs: dict[str, Array], T: Array) -> dict[str, Caution]:
    checks, i, wet = checks_of(system), asked.component, x.copy()
    wet[i] += len(inputs) == 2
    found, p = estimates.caution(system.recipe, wet), inputs["p"]
    if not asked.others:
        with np.errstate(all="ignore"):
            found |= checks.of_saturation(i, x, p, lambda: dew_points.reduced_density(system, x, i, T, p))
    if len(inputs) == 2 and not asked.solid and (own := condensates.definition(system, i)).sublimation:
        with np.errstate(all="ignore"):
            solid, liquid = (f(system, i, *inputs.values()) for f in (condensates.of_solid, condensates.of_liquid))
        words = f"this is over supercooled liquid; solid {own.identity.name} would form at a lower fraction"
        found["solid"] = Caution(words, solid < liquid)
    return found


def _refusal(
    label: str, system: System, asked: Question, x: Array, given: dict[str, float], span: Range, status: int
) -> FrameworkError:
    own, failure = condensates.definition(system, asked.component), Failure(status)
    what = f"{'solid' if asked.solid else 'liquid'} {own.identity.name}"
    coldest, hottest = dew_points.span(system, asked.component, asked.solid)
    if asked.others and status == S.NO_SPLIT:
        x[asked.component] = 0.0
        with np.errstate(all="ignore"):
            status = diagnose(system, Request(("p", "q"), "upper", asked.extrapolate), x / x.sum(), given["p"], 1.0)[0]
        words = f"no liquid other than {own.identity.name} forms at this p"
        failure = Failure(status) if status in (S.TOO_COLD, S.THIRD_PHASE, S.FROZEN) else Failure(S.NO_SPLIT, words)
        failure = Failure(status) if status == S.UNSOLVED and x.any() else failure
    elif status == S.NO_STATE:
        reason = "however much of it there is" if "T" in given else "since the mixture has none"
        failure = Failure(S.NO_SPLIT, f"{what} does not form beside the other components, {reason}")
    elif status == S.TOO_HOT and given.get("T", 0) <= span.T_max:
        first = "" if "T" in given or not asked.solid else "; the liquid forms first"
        words = f"{what} is known only up to {hottest:.6g} K, and this is above it{first}"
        return _beyond(refusal(label, span, given, Failure(status, words, {"T_max": hottest}), False, None))
    elif status == S.TOO_COLD and (asked.extrapolate or coldest > span.T_min):
        hint = "; ask for the frost point, or the solid" if own.sublimation and not asked.solid else ""
        fault = "this is below" if "T" in given else "does not form above"
        words = f"{what} is known only down to {coldest:.6g} K, and {fault} it{hint}"
        return _beyond(refusal(label, span, given, Failure(status, words, {"T_min": coldest}), False, None))
    return refusal(label, span, given, failure, asked.extrapolate, None)


def _beyond(error: FrameworkError) -> FrameworkError:
    """Without the advice to extrapolate, which does not lift this limit."""
    return type(error)(error.statement, cause=error.cause, input=error.input, limit=error.limit)
