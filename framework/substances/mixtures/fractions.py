"""A caller's fractions, checked and turned into mole fractions."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...definition.mixtures import models
from ...definition.mixtures.files import is_composition as is_composition
from ...errors import FluidFileError, FrameworkError, Option, Remedy, unknown
from ...quantities.numbers import Array, as_numbers, frozen, is_quantity

BASES = ("mole", "mass")

_SUM_TOLERANCE = 1e-6 * (1 + 1e-9)  # a sum that is off by just 1e-6 must not fail by its rounding
_NORMALIZE = Remedy("Pass {} to scale them; it also takes per cent.", (Option("normalize", True),))
_MODEL = re.compile(r":\s*([^\W\d_][^=:,;]*)$")
_ITEM = re.compile(r"([^=]+)=([^=,;]*)(?:[,;]|$)")


def _refusal(message: str, *remedy: Remedy, **facts: Any) -> FrameworkError:
    return FluidFileError(message, cause="fractions", input=facts, remedy=remedy)


def without_model(given: Any, model: str | None) -> tuple[Any, str | None]:
    """A text may end in its model, as a mixture's label does: ``methane=0.9,ethane=0.1:srk``."""
    if not isinstance(given, str) or not (found := _MODEL.search(given)):
        return given, model
    if model is not None and models.named(model) != models.named(found[1]):
        raise _refusal(f"the fractions end in the model {found[1]}, but the model is given as {model}; keep one")
    return given[: found.start()], found[1]


def by_name(given: Any) -> dict[str, Any]:
    """From a mapping, a row or table of pandas, or a text such as ``methane=0.9,ethane=0.1``."""
    if isinstance(given, str):
        items = _parsed(given)
    elif isinstance(given, Mapping) or hasattr(given, "iloc"):
        items = list(given.items())
    else:
        raise _refusal(f'fractions are given by name, as in {{"methane": 0.9, "ethane": 0.1}}; not as {given!r:.80}')
    fractions: dict[str, Any] = {}
    for name, value in items:
        if not isinstance(name, str):
            raise _refusal(f"a component is given by its name, not by {name!r:.80}")
        if name in fractions:
            raise _refusal(f"{name!r:.80} is given twice")
        fractions[name] = value
    return fractions


def _parsed(text: str) -> list[tuple[str, float]]:
    items: list[tuple[str, float]] = []
    at, text = 0, text.strip()
    while at < len(text) or not items:
        found = _ITEM.match(text, at)
        try:
            # A name may have a comma, as 1,3-butadiene has; its hyphen tells it from a decimal comma.
            if not found or re.match(r"\s*\d+\s*[,;](?!\d+(,\d+)*-)", found[1]):
                raise ValueError
            items.append((found[1].strip(), float(found[2])))
        except ValueError:
            advice = "write name=fraction, with a decimal point, and with commas between components"
            raise _refusal(f"{text!r:.200} is not a composition: {advice}") from None
        at = found.end()
    return items


def unitless(name: str, value: Any) -> Any:
    if not is_quantity(value):
        return value
    if not value.dimensionless:
        raise _refusal(f"the fraction of {name} is given in {value.units}; it must be a plain number")
    return value.m_as("")


def is_container(value: Any) -> bool:
    """Whether it has labels, a mask, units or laziness that results must keep."""
    return type(value) is not np.ndarray and hasattr(value, "__array_ufunc__")


def is_lazy(value: Any) -> bool:
    return hasattr(value, "__dask_graph__") and value.__dask_graph__() is not None


def check_options(basis: str, normalize: bool) -> None:
    if not isinstance(basis, str) or basis not in BASES:
        raise FrameworkError(unknown("basis", basis, BASES))
    if normalize not in (True, False):
        raise FrameworkError(f"normalize must be True or False; it is {normalize!r:.80}")


def mole_fractions(names: Sequence[str], values: Sequence[Any], masses: Array, basis: str, normalize: bool) -> Array:
    """A row for each component. Among arrays, a composition with a NaN is NaN throughout."""
    numbers = [as_numbers(f"the fraction of {name}", value) for name, value in zip(names, values, strict=True)]
    try:
        x = np.array(np.broadcast_arrays(*numbers), float)
    except ValueError:
        shapes = ", ".join(dict.fromkeys(str(np.shape(value)) for value in numbers))
        raise _refusal(f"the fractions have the shapes {shapes}, which do not broadcast") from None
    with np.errstate(all="ignore"):
        total = x.sum(axis=0)
        bad = (total <= 0) | np.isinf(total) if normalize else abs(total - 1) > _SUM_TOLERANCE
    bad = bad | (x.min(axis=0) < 0 if x.ndim > 1 else not x.min() >= 0)
    if bad.any():
        raise _faulty(names, x, bad, normalize)
    if basis == "mass":
        x /= masses.reshape(-1, *[1] * total.ndim)
        total = x.sum(axis=0)
    x /= total
    return frozen(x)


def _faulty(names: Sequence[str], x: Array, bad: Any, normalize: bool) -> FrameworkError:
    index = tuple(map(int, np.unravel_index(np.argmax(bad), np.shape(bad))))
    first = dict(zip(names, np.moveaxis(x, 0, -1)[index].tolist(), strict=True))
    total, where = sum(first.values()), f" at index {index[0] if len(index) == 1 else index}" if index else ""
    if wrong := [name for name, value in first.items() if not 0 <= value < np.inf]:
        error = _refusal(f"the fraction of {wrong[0]}{where} is {first[wrong[0]]:.10g}; it must be a number from 0 up")
    else:
        remedy = [_NORMALIZE] * (total > 0 and not normalize)
        error = _refusal(f"the fractions{where} add up to {total:.10g}, not to 1.", *remedy, sum=total)
    error.index = index or None
    return error


def kept(value: Any) -> Any:
    """A copy, so that a later change to the caller's container does not reach the mixture."""
    return value.copy() if hasattr(value, "copy") else value
