"""The error of a refused state or property: what was given, what the limit is, and what to do."""

import math
from typing import NamedTuple

from ...errors import FrameworkError, Option, OutOfRangeError, Remedy, StateError, UndefinedPropertyError
from ...quantities.formatting import shown
from ...quantities.properties import SI, TABLE, Where
from . import transport
from .build import Engine
from .solvers import layout as L

EXTRAPOLATE = Remedy("Pass {} to compute it anyway.", (Option("extrapolate", True),))
_AS_A_FLUID = Remedy("Pass {} to compute it anyway as a fluid.", EXTRAPOLATE.options)
_GIVE_QUALITY = Remedy("Give {} in place of one of them.", (Option("q"),))
_CHOOSE_PHASE = Remedy("Or add {} or {}.", (Option("phase", "liquid"), Option("phase", "vapor")))
_GIVE_T_OR_P = Remedy("Give {} or {} in place of rho.", (Option("T"), Option("p")))
_DROP_PHASE = Remedy("Leave out {} for the stable state.", (Option("phase"),))
_READ_A_SIDE = Remedy("Read it from {} or {}.", (Option(".liquid"), Option(".vapor")))
_CHECK_UNITS = Remedy("Check that they are in SI units.")


class _Facts(NamedTuple):
    kind: type[FrameworkError]
    cause: str
    words: str
    limit: dict[str, float] | None = None
    remedy: tuple[Remedy, ...] = ()


def _error(where: str, given: dict[str, float], facts: _Facts) -> FrameworkError:
    kind, cause, words, limit, remedy = facts
    return kind(f"{where} {words}.", cause=cause, input=given, limit=limit, remedy=remedy)


def of_state(engine: Engine, extrapolate: bool, given: dict[str, float], phase: str | None) -> FrameworkError:
    """Why this pair of inputs gives no state."""
    first, second = given
    solver = engine.solver((first, second), extrapolate, phase)
    solved = dict(zip(L.SOLVED._fields, solver(*given.values()), strict=False))
    status = int(solved["status"])
    if status == L.INVALID:
        facts = _invalid(given)
    elif status == L.TWO_SOLUTIONS:
        cold, warm = solved["T_reached"], solved["p_reached"]
        words = f"two states have these values, at {shown(T=cold)} and at {shown(T=warm)}"
        facts = _Facts(StateError, "two-solutions", words, {"T_lower": cold, "T_upper": warm}, (_GIVE_T_OR_P,))
    elif (found := _no_such_state(engine, status, phase)) is not None:
        facts = found
    elif extrapolate:
        facts = _Facts(
            StateError, "no-state", "the equation has no stable state with these values, even beyond its range"
        )
    else:
        facts = _out_of_range(engine, status, given, solved["T_reached"], solved["p_reached"])
    return _error(f"{engine.label} at {shown(**given)}:", given, facts)


def _invalid(given: dict[str, float]) -> _Facts:
    for name, value in given.items():
        if name != "q" and math.isinf(value):
            return _Facts(OutOfRangeError, "invalid", f"{name} must be finite")
        if name in ("T", "p", "rho") and value <= 0:
            return _Facts(OutOfRangeError, "invalid", f"{name} must be above zero (inputs are absolute, in {SI[name]})")
    return _Facts(StateError, "invalid", "q is the mass fraction of vapour, and must be from 0 to 1")


def _no_such_state(engine: Engine, status: int, phase: str | None) -> _Facts | None:
    """What no range would cure."""
    Tc, pc, _ = engine.critical
    match status:
        case L.ON_LINE:
            words = "this is on the saturation line, where T and p do not tell the phase"
            return _Facts(StateError, "on-line", words, remedy=(_GIVE_QUALITY, _CHOOSE_PHASE))
        case L.BETWEEN_LINES:
            words = "this is between the bubble and the dew line, where a pseudo-pure fluid has no state for T and p"
            return _Facts(StateError, "between-lines", words, remedy=(_GIVE_QUALITY, _CHOOSE_PHASE))
        case L.NO_DOME | L.IN_GAP if engine.pseudo_pure:
            words = f"its bubble and dew lines give no such state near or above the critical point, {shown(T=Tc, p=pc)}"
            cause = "supercritical" if status == L.NO_DOME else "in-gap"
            return _Facts(StateError, cause, words, {"T_critical": Tc, "p_critical": pc})
        case L.NO_DOME:
            words = f"there is no saturation above the critical point, {shown(T=Tc, p=pc)}"
            return _Facts(StateError, "supercritical", words, {"T_critical": Tc, "p_critical": pc})
        case L.NO_ROOT:
            words = f"there is no {phase} here, not even a metastable one"
            return _Facts(StateError, "no-root", words, remedy=(_DROP_PHASE,))
        case L.IN_GAP:
            words = f"no state has these values: they fall in this formulation's gap near {shown(T=Tc)}"
            return _Facts(StateError, "in-gap", words)
        case L.NO_CURVE:
            end = engine.coldest_line
            words = f"the saturation curve ends at {shown(T=end)}; below it only what is clearly one phase is computed"
            return _Facts(OutOfRangeError, "too-cold", words, {"T_min": end})
    return None


def _out_of_range(engine: Engine, status: int, given: dict[str, float], T: float, p: float) -> _Facts:
    span = engine.definition.range

    def passed(cause: str, name: str, value: float, side: str, limit: str) -> _Facts:
        would_be = f"{name} would be {value:.10g} {SI[name]}, which" if value == value else f"its {name}"
        words = f"{name if name in given else would_be} is {side} {limit} = {getattr(span, limit):.10g} {SI[name]}"
        return _Facts(OutOfRangeError, cause, words, {limit: getattr(span, limit)}, (EXTRAPOLATE,))

    match status:
        case L.SOLID:
            below = float(engine.melting_pressure(T, "below"))
            melting = below if p < below else float(engine.melting_pressure(T))
            words = "this is in the solid" + (f" (it melts at {shown(T=T, p=melting)})" if T == T else "")
            if any(part.stand_in for part in (*engine.definition.melting, *engine.definition.melting_below)):
                words += ", by a melting line that is a stand-in for a published one"
            return _Facts(OutOfRangeError, "solid", words, {"p_melting": melting}, (_AS_A_FLUID,))
        case L.TOO_COLD:
            return passed("too-cold", "T", T, "below", "T_min")
        case L.TOO_HOT:
            return passed("too-hot", "T", T, "above", "T_max")
        case L.TOO_DENSE:
            return passed("too-dense", "p", p, "above", "p_max")
    limits = f"{span.T_min:.10g} to {span.T_max:.10g} K, up to {span.p_max:.10g} Pa"
    words = f"no stable state in the range ({limits}) has these values"
    limit = {"T_min": span.T_min, "T_max": span.T_max, "p_max": span.p_max}
    return _Facts(OutOfRangeError, "no-state", words, limit, (_CHECK_UNITS,))


def two_lines(label: str) -> FrameworkError:
    return StateError(
        f"{label} is pseudo-pure: its bubble and dew lines differ, so it has no one saturation line.",
        cause="two-lines",
        remedy=(Remedy("Ask for a state with {} (bubble) or {} (dew).", (Option("q", 0), Option("q", 1))),),
    )


def without_model(label: str, name: str) -> FrameworkError:
    return UndefinedPropertyError(f"{label} has no model of {name}", cause="no-model", input={"property": name})


def of_property(
    engine: Engine, option: int, name: str, T: float, p: float, rho: float, q: float, asks_of_the_dome: bool = False
) -> FrameworkError:
    """Why a solved state has no value of this property, from a kernel with this option."""
    where, given = f"{engine.label} at {shown(T=T, p=p)}", {"T": T, "p": p}
    if name in ("liquid", "vapor"):
        words = f"is in one phase, so it has no {name} side. See saturation()"
        return _error(where, given, _Facts(UndefinedPropertyError, "one-phase", words))
    facts = _Facts(UndefinedPropertyError, "unphysical", f"the formulation gives no physical value of {name} here")
    saturated_only = name in TABLE and TABLE[name].where is Where.SATURATED
    if (saturated_only or asks_of_the_dome) and q != q:
        words = f"{name} is defined only where liquid and vapour meet. Give q, or see saturation()"
        facts = _Facts(UndefinedPropertyError, "one-phase", words)
    elif 0 < q < 1 and not saturated_only:
        words = f"{name} is undefined in the two-phase region (q = {q:.6g})"
        facts = _Facts(UndefinedPropertyError, "two-phase", words, remedy=(_READ_A_SIDE,))
    elif name in TABLE:
        liquid = saturated_only or rho > engine.critical.rho
        for needed in reversed(TABLE[name].needs):
            if passed := transport.outside(engine.definition, needed, option, T, p, rho, liquid):
                words = f"outside the range of {needed}, {passed[0]}"
                facts = _Facts(OutOfRangeError, "model-range", words, passed[1], (EXTRAPOLATE,))
    return _error(f"{where}:", given, facts)
