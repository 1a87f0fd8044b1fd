"""Why a solved state has no value of a property."""

from typing import Any

from ...backend import Backend, Point
from ...errors import FrameworkError, Option, OutOfRangeError, Remedy, UndefinedPropertyError, unknown
from ...quantities.formatting import shown
from ...quantities.properties import TABLE, Where
from ...refusals import EXTRAPOLATE

_READ_A_SIDE = Remedy("Read it from {} or {}.", (Option(".liquid"), Option(".vapor")))
_LIMITS = ("range", "none", "physical")
_TRANSPORT = tuple(name for name, row in TABLE.items() if row.needs)


def check_transport(name: Any, limits: Any) -> None:
    if not isinstance(name, str) or name not in _TRANSPORT:
        message = unknown("transport property", name, _TRANSPORT)
        raise UndefinedPropertyError(message, cause="unknown-property", input={"property": name})
    if not isinstance(limits, str) or limits not in _LIMITS:
        raise FrameworkError(unknown("limits", limits, _LIMITS))


def without_model(fluid: Any, backend: Backend, name: str) -> FrameworkError:
    """Names the first model that the property needs, and that the substance lacks."""
    name = next((x for x in TABLE[name].needs if not fluid.has(x)), name) if name in TABLE else name
    message = f"{fluid.label} has no model of {name}{backend.why_not(name)}"
    return UndefinedPropertyError(message, cause="no-model", input={"property": name})


def of_property(
    label: str, backend: Backend, name: str, point: Point, limits: str, of_the_dome: bool
) -> FrameworkError:
    """At a point of floats."""
    T, p, _, q = point[:4]

    def error(
        cause: str, words: str, kind: type[FrameworkError] = UndefinedPropertyError, **facts: Any
    ) -> FrameworkError:
        return kind(f"{label} at {shown(T=T, p=p)}: {words}.", cause=cause, input={"T": T, "p": p}, **facts)

    saturated_only = name in TABLE and TABLE[name].where is Where.SATURATED
    if name in ("liquid", "vapor"):
        return error("one-phase", f"it is in one phase, so it has no {name} side. Give q, or see saturation()")
    if (saturated_only or of_the_dome) and q != q:
        words = f"it is in one phase, and {name} is defined only where liquid and vapour meet. Give q"
        return error("one-phase", words)
    if 0 < q < 1 and not saturated_only:
        return error("two-phase", f"{name} is undefined in the two-phase region (q = {q:.6g})", remedy=[_READ_A_SIDE])
    for needed in (TABLE[name].needs or (name,)) if name in TABLE else ():
        if passed := backend.outside(needed, point, limits):
            words = f"outside the range of {needed}, {passed[0]}"
            return error("model-range", words, OutOfRangeError, limit=passed[1], remedy=[EXTRAPOLATE])
    return error("unphysical", f"the formulation gives no physical value of {name} here")
