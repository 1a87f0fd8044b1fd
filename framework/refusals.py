"""The error of a refused state: for each status, one class, one `cause` and one message."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from . import statuses as S
from .errors import FrameworkError, Option, OutOfRangeError, Remedy, StateError
from .quantities.conventions import Range
from .quantities.formatting import shown
from .quantities.properties import SI

EXTRAPOLATE = Remedy("Pass {} to compute it anyway.", (Option("extrapolate", True),))
DROP_PHASE = Remedy("Leave out {} for the stable state.", (Option("phase"),))
GIVE_QUALITY = Remedy(
    "Ask for a state with {} for the bubble point, or {} for the dew point.", (Option("q", 0), Option("q", 1))
)
_AS_A_FLUID = Remedy("Pass {} to compute it anyway as a fluid.", EXTRAPOLATE.options)
_PICK_A_PHASE = (
    Remedy("Give {} in place of one of them.", (Option("q"),)),
    Remedy("Or add {} or {}.", (Option("phase", "liquid"), Option("phase", "vapor"))),
)


class Meaning(NamedTuple):
    """The error of a status, where the backend has no more to say."""

    kind: type[FrameworkError]
    cause: str
    words: str
    remedy: tuple[Remedy, ...] = ()


_NO_STATE = Meaning(
    OutOfRangeError,
    "no-state",
    "no stable state in the range has these values",
    (Remedy("Check that they are in SI units."),),
)
_NOT_EVEN_BEYOND = Meaning(
    StateError, "no-state", "the equation has no stable state with these values, even beyond its range"
)

MEANINGS = {
    S.INVALID: Meaning(OutOfRangeError, "invalid", "an input is not finite, or outside its physical bounds"),
    S.TOO_COLD: Meaning(OutOfRangeError, "too-cold", "T is below the range", (EXTRAPOLATE,)),
    S.TOO_HOT: Meaning(OutOfRangeError, "too-hot", "T is above the range", (EXTRAPOLATE,)),
    S.TOO_DENSE: Meaning(OutOfRangeError, "too-dense", "p is above the range", (EXTRAPOLATE,)),
    S.TOO_THIN: _NO_STATE,
    S.SOLID: Meaning(OutOfRangeError, "solid", "this is in the solid", (_AS_A_FLUID,)),
    S.UNSTABLE: _NO_STATE,
    S.NO_CURVE: Meaning(OutOfRangeError, "too-cold", "this is below the end of the saturation curve"),
    S.ON_LINE: Meaning(
        StateError, "on-line", "this is on the saturation line, where T and p do not tell the phase", _PICK_A_PHASE
    ),
    S.NO_DOME: Meaning(StateError, "supercritical", "there is no saturation above the critical point"),
    S.NO_ROOT: Meaning(StateError, "no-root", "the equation has neither a vapour nor a liquid here"),
    S.IN_GAP: Meaning(StateError, "in-gap", "no state has these values: they fall in this formulation's gap"),
    S.UNSOLVED: Meaning(StateError, "unsolved", "the search for the state failed"),
    S.BETWEEN_LINES: Meaning(
        StateError,
        "between-lines",
        "this is between the bubble and the dew line, where a pseudo-pure fluid has no state for T and p",
        _PICK_A_PHASE,
    ),
    S.TWO_SOLUTIONS: Meaning(StateError, "two-solutions", "two states have these values"),
    S.THIRD_PHASE: Meaning(
        StateError, "third-phase", "the stable state has a third phase, such as a second liquid; that is not computed"
    ),
    S.FROZEN: Meaning(
        StateError,
        "third-phase",
        "a further phase forms: a component separates where its equation has no liquid",
    ),
    S.NO_SPLIT: Meaning(StateError, "no-state", "no state of a liquid and a vapour has this vapour fraction"),
    S.NO_STATE: _NO_STATE,
    S.BOILING: Meaning(OutOfRangeError, "boiling", "p is below the liquid's vapour pressure", (EXTRAPOLATE,)),
    S.FRACTION: Meaning(OutOfRangeError, "fraction", "the solution's fraction is outside the range"),
    S.SUPERSATURATED: Meaning(
        OutOfRangeError, "supersaturated", "this is beyond saturation, where fog or frost forms", (EXTRAPOLATE,)
    ),
    S.TOO_HUMID: Meaning(OutOfRangeError, "too-humid", "it holds more water than the range allows", (EXTRAPOLATE,)),
    S.NOT_GAS: Meaning(StateError, "not-gas", "the equation is for gases only, and this is none"),
}

_LIMITS = {
    S.TOO_COLD: ("T", "below", "T_min"),
    S.TOO_HOT: ("T", "above", "T_max"),
    S.TOO_DENSE: ("p", "above", "p_max"),
}
_OUT_OF_RANGE = (*_LIMITS, S.TOO_THIN, S.SOLID, S.UNSTABLE, S.NO_STATE)


class Failure(NamedTuple):
    """Why inputs give no state.

    Attributes
    ----------
    status
        One of the codes in `statuses`.
    words, limit, remedy
        What the backend can say beyond the status's `Meaning`; the remedies follow that one's.
    T, p
        What the solver reached, if it is outside the range.
    is_sole_remedy
        The remedies of the status would mislead, and are left out.
    """

    status: int
    words: str = ""
    limit: Mapping[str, float] | None = None
    remedy: tuple[Remedy, ...] = ()
    T: float = math.nan
    p: float = math.nan
    is_sole_remedy: bool = False


def meaning_of(status: int, extrapolate: bool) -> Meaning:
    """With `extrapolate`, the range is no reason for a refusal."""
    return _NOT_EVEN_BEYOND if extrapolate and status in _OUT_OF_RANGE else MEANINGS[status]


def two_temperatures(cold: float, warm: float) -> Failure:
    """Of a density and a quality."""
    words = f"two states have these values, at {shown(T=cold)} and at {shown(T=warm)}"
    remedy = Remedy("Give {} or {} in place of rho.", (Option("T"), Option("p")))
    return Failure(S.TWO_SOLUTIONS, words, {"T_lower": cold, "T_upper": warm}, (remedy,))


def refusal(
    label: str, span: Range, given: dict[str, float], failure: Failure, extrapolate: bool, phase: str | None
) -> FrameworkError:
    """The error of one refused state."""
    status, limit = failure.status, failure.limit
    meaning = meaning_of(status, extrapolate)
    if meaning is _NOT_EVEN_BEYOND:
        limit = None
    elif failure.words:
        usual = () if failure.is_sole_remedy else meaning.remedy
        meaning = meaning._replace(words=failure.words, remedy=usual + failure.remedy)
    elif status == S.INVALID:
        meaning = _invalid(given)
    elif status == S.NO_ROOT and phase:
        meaning = meaning._replace(words=f"there is no {phase} here, not even a metastable one", remedy=(DROP_PHASE,))
    elif status in _LIMITS:
        name, side, which = _LIMITS[status]
        value, limit = getattr(failure, name), {which: float(getattr(span, which))}
        would_be = f"{name} would be {value:.10g} {SI[name]}, which" if value == value else f"its {name}"
        words = f"{name if name in given else would_be} is {side} {which} = {limit[which]:.10g} {SI[name]}"
        meaning = meaning._replace(words=words)
    elif meaning is _NO_STATE:
        limit, limits = span._asdict(), "{:.10g} to {:.10g} K, up to {:.10g} Pa".format(*span)
        meaning = meaning._replace(words=f"no stable state in the range ({limits}) has these values")
    kind, cause, words, remedy = meaning
    where = ", ".join(shown(**{name: x}) if name in SI else f"{name} = {x:.10g}" for name, x in given.items())
    return kind(f"{label} at {where}: {words}.", cause=cause, input=given, limit=limit, remedy=remedy)


def _invalid(given: dict[str, float]) -> Meaning:
    meaning = MEANINGS[S.INVALID]
    for name, value in given.items():
        if name in ("q", "molar_q") and not 0 <= value <= 1:
            basis = "mass" if name == "q" else "mole"
            return Meaning(StateError, "invalid", f"{name} is the {basis} fraction of vapour, and must be from 0 to 1")
        if math.isinf(value):
            return meaning._replace(words=f"{name} must be finite")
        if name in ("humidity_ratio", "water_fraction", "relative_humidity") and value < 0:
            return meaning._replace(words=f"{name} must not be negative")
        if (name in ("p", "rho") or SI.get(name) == "K") and value <= 0:
            return meaning._replace(words=f"{name} must be above zero (inputs are absolute, in {SI[name]})")
    return meaning
