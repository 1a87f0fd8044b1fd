"""The error of a refused state or property of a mixture."""

import math

from ...errors import FrameworkError, Option, OutOfRangeError, Remedy, StateError, UndefinedPropertyError
from ...quantities.formatting import shown
from ...quantities.numbers import Array
from ...quantities.properties import SI
from ..pure.refusals import EXTRAPOLATE
from .solvers import layout as L
from .solving import Request, diagnose
from .system import System

_BRANCH = Remedy("Pass {} or {} to pick one.", (Option("branch", "lower"), Option("branch", "upper")))
_DROP_PHASE = Remedy("Leave out {} for the stable state.", (Option("phase"),))
_READ_A_SIDE = Remedy("Read it from {} or {}.", (Option(".liquid"), Option(".vapor")))
_LIMITS = {
    L.TOO_COLD: ("too-cold", "T", "below", "T_min", L.T_MIN),
    L.TOO_HOT: ("too-hot", "T", "above", "T_max", L.T_MAX),
    L.TOO_DENSE: ("too-dense", "p", "above", "p_max", L.P_MAX),
}


def _shown(given: dict[str, float]) -> str:
    return ", ".join(shown(**{name: x}) if name in SI else f"{name} = {x:.10g}" for name, x in given.items())


def of_state(
    label: str, system: System, request: Request, x: Array, given: dict[str, float], b: float
) -> FrameworkError:
    """Why these inputs give no state. `b` is the second of them as the solver takes it."""
    status, reached = diagnose(system, request, x, given[request.pair[0]], b)
    unknown = "p" if "T" in given else "T"
    kind: type[FrameworkError] = StateError
    limit: dict[str, float] = {}
    remedy: list[Remedy] = []
    if status == L.INVALID:
        cause, (kind, words) = "invalid", _invalid(given)
    elif status in _LIMITS and not request.extrapolate:
        cause, name, side, which, column = _LIMITS[status]
        kind, limit, remedy = OutOfRangeError, {which: float(system.mean(column, x)[0])}, [EXTRAPOLATE]
        subject = f"{name} would be {reached[0]:.10g} {SI[name]}, which" if reached else f"its {name}"
        words = f"{name if name in given else subject} is {side} {which} = {limit[which]:.10g} {SI[name]}"
    elif status in _LIMITS:
        cause, words = "no-state", "the equation has no stable state with these values, even beyond its range"
    elif status == L.THIRD_PHASE:
        cause, words = (
            "third-phase",
            "the stable state has a third phase, such as a second liquid; that is not computed",
        )
    elif status == L.FROZEN:
        cause = "third-phase"
        words = "a third phase, such as ice, forms: a component separates where its equation has no liquid"
    elif status == L.AMBIGUOUS:
        cause, remedy = "two-solutions", [_BRANCH]
        limit = {"lower": reached[0], "upper": reached[-1]} | {f"middle {k}": x for k, x in enumerate(reached[1:-1], 1)}
        solutions = " and ".join(f"{unknown} = {value:.10g} {SI[unknown]}" for value in reached)
        words = f"there are {'two' if len(reached) == 2 else len(reached)} solutions, {solutions}"
    elif status == L.NO_SPLIT:
        cause, words = "no-state", f"no state in two phases has this vapour fraction at this {request.pair[0]}"
    elif status == L.NO_ROOT and request.choice:
        cause, words, remedy = "no-root", f"there is no {request.choice} here, not even a metastable one", [_DROP_PHASE]
    elif status == L.NO_ROOT:
        cause, words = "no-root", "the equation has neither a vapour nor a liquid here"
    else:
        cause, words = (
            "unsolved",
            "no equilibrium was found that passes the checks of fugacities, balance and stability",
        )
    return kind(f"{label} at {_shown(given)}: {words}.", cause=cause, input=given, limit=limit, remedy=remedy)


def _invalid(given: dict[str, float]) -> tuple[type[FrameworkError], str]:
    for name, value in given.items():
        if name.endswith("q") and not 0 <= value <= 1:
            return StateError, f"{name} is a fraction of vapour, and must be from 0 to 1"
        if name in ("T", "p", "rho") and value <= 0:
            return OutOfRangeError, f"{name} must be above zero (inputs are absolute, in {SI[name]})"
    return OutOfRangeError, f"{next(name for name, value in given.items() if math.isinf(value))} must be finite"


def of_property(label: str, name: str, T: float, p: float, q: float) -> FrameworkError:
    """Why a solved state has no value of this property."""
    remedy = []
    if name in ("liquid", "vapor"):
        cause, words = "one-phase", f"it is in one phase, so it has no {name} side"
    elif 0 < q < 1 and not name.startswith("d("):
        cause, words, remedy = "two-phase", f"{name} is undefined in the two-phase region (q = {q:.6g})", [_READ_A_SIDE]
    elif q != q and ("(q)" in name or "|q" in name):
        cause, words = "one-phase", f"it is in one phase, so it has no {name}"
    else:
        cause, words = "unphysical", f"the model gives no physical value of {name} here"
    message = f"{label} at {shown(T=T, p=p)}: {words}."
    return UndefinedPropertyError(message, cause=cause, input={"T": T, "p": p}, remedy=remedy)


def without_model(label: str, name: str) -> FrameworkError:
    message = f"{label} is a mixture, and mixtures have no {name} yet"
    return UndefinedPropertyError(message, cause="no-model", input={"property": name})
