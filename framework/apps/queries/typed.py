"""Inputs as they are typed: a value with its unit, a list, a span, and the grid of two of them."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from ...errors import FrameworkError
from ...quantities import units
from ...quantities.numbers import Array
from ...quantities.properties import SI

MOST_VALUES = 1_000_000
_SLACK = Decimal("1e-9")  # of a step, so that rounding in a unit's factor does not lose the last value
_SHARE = re.compile(r"=\s*\+?((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?)\s*(?:(%|ppm)\s*)?(?=[,;:]|$)", re.IGNORECASE)
_PARTS = {"%": 100, "ppm": 1_000_000}
_SUM_SLACK = Decimal("2e-6")


def names(text: str | None) -> list[str]:
    """From a list with commas or spaces between its items."""
    return [name for name in re.split(r"[,\s]+", text or "") if name]


def _refusal(name: str, text: str, statement: str, cause: str) -> FrameworkError:
    return FrameworkError(f"{name}: {statement}", cause=cause, input={name: text})


def value(name: str, text: str, molar_mass: float | None) -> float:
    """In SI, which is also the unit of a bare number. A fraction may be in per cent.

    Examples
    --------
    >>> value("T", "25 °C", 0.016), value("q", "40%", 0.016)
    (298.15, 0.4)
    """
    number, unit = units.split(text)
    if number is not None and unit == "%" and not SI.get(name):
        return float(number / 100)
    try:
        return units.quantity(text, SI.get(name, ""), molar_mass, bare_is_target=True)
    except FrameworkError as error:
        raise _refusal(name, text, error.statement, "unreadable") from None


def as_fractions(text: str) -> str:
    """A composition in parts of 1. Its numbers may end in % or ppm; bare ones are per cent if they then add up.

    Examples
    --------
    >>> as_fractions("methane=94,ethane=6 %")
    'methane=0.94,ethane=0.06'
    """
    shares = [(Decimal(found[1]), _PARTS.get((found[2] or "").lower())) for found in _SHARE.finditer(text)]
    if len(shares) != text.count("="):  # to scale only some of them would change the gas
        return text
    stated = sum(number / parts for number, parts in shares if parts)
    bare = sum((number for number, parts in shares if not parts), Decimal(0))
    mixed = any(parts for _, parts in shares)
    whole = 100 if abs(stated + bare / 100 - 1) < _SUM_SLACK or (mixed and bare > 1) else 1
    scaled = (number / (parts or whole) for number, parts in shares)
    return _SHARE.sub(lambda _: f"={float(next(scaled))!r}", text)


def _span(name: str, item: str, parts: list[str], molar_mass: float, most: int) -> list[float]:
    """FIRST, and every step up to LAST."""
    # A step is a difference: 10 degC is 10 K.
    texts = (*parts, f"0 {units.split(parts[2])[1]}")
    first, last, step, zero = (Decimal(repr(value(name, text, molar_mass))) for text in texts)
    step -= zero
    if not step or (last - first) * step < 0:
        raise _refusal(name, item, f"the step of {item!r:.80} must lead from its first value to its last", "step")
    count = int((last - first) / step + _SLACK) + 1
    if count > most:
        raise _too_many(most)
    return [float(first + k * step) for k in range(count)]


def _too_many(most: int) -> FrameworkError:
    message = f"that is more than the limit of {most} states; take a larger step, or a narrower span"
    return FrameworkError(message, cause="too-many", limit={"states": most})


def values(name: str, text: str, molar_mass: float, most: int = MOST_VALUES) -> Array:
    """From a list, and spans FIRST:LAST:STEP in it. A unit that stands only at the end is that of all.

    Examples
    --------
    >>> values("p", "1,10:20:4bar", 0.016) / 1e5
    array([ 1., 10., 14., 18.])
    """
    *others, last = (units.split(part)[1] for part in re.split("[,:]", text))
    suffix = "" if any(others) else last
    found: list[float] = []
    for item in text.split(","):
        parts = [part if units.split(part)[1] else f"{part} {suffix}" for part in item.split(":")]
        if len(parts) not in (1, 3):
            raise _refusal(name, item, f"a span is FIRST:LAST:STEP, as in 300:500:50; it is {item!r:.80}", "span")
        found += _span(name, item, parts, molar_mass, most) if parts[1:] else [value(name, parts[0], molar_mass)]
        if len(found) > most:
            raise _too_many(most)
    return np.array(found)


def grid(given: Mapping[str, str], molar_mass: float, most: int = MOST_VALUES) -> dict[str, Any]:
    """Every combination, with the first input changing slowest."""
    axes = [values(name, text, molar_mass, most) for name, text in given.items()]
    if np.prod([axis.size for axis in axes]) > most:
        raise _too_many(most)
    return {name: axis.ravel() for name, axis in zip(given, np.meshgrid(*axes, indexing="ij"), strict=True)}
