"""The question to ask when bare numbers, which are SI, were more likely meant as °C and bar."""

import re
from collections.abc import Mapping

from ...errors import FrameworkError, Option, OutOfRangeError, Remedy
from ...quantities.units import split
from ...substances.substance import Substance
from . import typed

_LIKELY_BAR = 500  # few mean a pressure of less than this many pascals
_NEARLY = 0.75  # of the lowest temperature: from here up, an extrapolation may well be what was meant


def _is_bare(text: str) -> bool:
    return not any(split(part)[1] for part in re.split("[,:]", text))


def looks_like_bar(text: str) -> bool:
    """Whether these typed pressures have no unit, and are too low to be likely in Pa."""
    return _is_bare(text) and all(0 < (split(part)[0] or 0) < _LIKELY_BAR for part in re.split("[,:]", text))


def with_likelier_units(error: FrameworkError, fluid: Substance, given: Mapping[str, str]) -> FrameworkError:
    """The refusal of these typed inputs, which asks about their units if °C and bar would have been in range."""
    if not isinstance(error, OutOfRangeError):
        return error
    bare = {name: typed.values(name, text, fluid.molar_mass) for name, text in given.items() if _is_bare(text)}
    T_min, T_max, _ = fluid.range
    meant = {}
    if "T" in bare and bare["T"].min() < T_min <= bare["T"].min() + 273.15 <= T_max:
        meant["T"] = ("°C", "degC")
    if "p" in bare and looks_like_bar(given["p"]) and (meant or "T" not in given):
        meant["p"] = ("bar", "bar")
    if not meant:
        return error
    question = Remedy(
        f"{'Were' if len(meant) > 1 else 'Was'} {' and '.join(word for word, _ in meant.values())} meant? "
        f"A bare number is in SI units; write {' '.join(['{}'] * len(meant))}.",
        tuple(Option(name, given[name].strip() + unit) for name, (_, unit) in meant.items()),
    )
    plausible = "T" not in meant or bare["T"].min() > _NEARLY * T_min
    asked = type(error)(
        error.statement,
        cause=error.cause,
        input=error.input,
        limit=error.limit,
        remedy=(question, *(error.remedy if plausible else ())),
    )
    asked.index = error.index
    return asked
