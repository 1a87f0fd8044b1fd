"""`PropsSI` and its kin. Each is written once, for a mode; those at the end are the direct one's."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import FrameworkError, StateError, UndefinedPropertyError, did_you_mean
from ..quantities.numbers import as_numbers
from . import incompressible
from .calls import call_of
from .constants import PHASES
from .facts import shipped
from .fluid_constants import STATED, constant, stated
from .keys import CONSTANT, KEY
from .modes import DIRECT, Mode
from .names import extract_backend
from .original import ORIGINAL, NotOurs
from .solving import reworded

_ZERO = np.float64(0)


def props(mode: Mode, output: Any, arguments: tuple[Any, ...], extrapolate: bool = False) -> Any:
    try:
        if len(arguments) == 5:
            first, x, second, y, name = arguments
            if liquid := incompressible.liquid_in(name):
                if type(x) is not float or type(y) is not float:
                    x, y = _numbers(first, x), _numbers(second, y)
                return incompressible.props(liquid, output, first, x, second, y, extrapolate or mode.unlimited)
            call = call_of(mode.substance(name), output, first, second)
            if type(x) is not float or type(y) is not float:
                x, y = _numbers(first, x), _numbers(second, y)
                if type(x) is not float or type(y) is not float:
                    _check_lengths(x, y)
                    return call.on_arrays(x, y, extrapolate or mode.unlimited)
            return call.on_floats(x, y, extrapolate or mode.unlimited)
        if len(arguments) != 1:
            raise TypeError(f"PropsSI takes 2 or 6 arguments, not {len(arguments) + 1}")
        key, name = (output, arguments[0]) if KEY.get(str(output)) in CONSTANT else (arguments[0], output)
        if KEY.get(str(key)) not in CONSTANT:
            near = did_you_mean(output, (spelling for spelling in reversed(KEY) if KEY[spelling] in CONSTANT))
            raise UndefinedPropertyError(f"{output!r:.80} is not a constant of a fluid.{near}")
        if liquid := incompressible.liquid_in(name):
            return incompressible.constant(*liquid, KEY[key])
        if KEY[key] in STATED and (listing := shipped(name)):
            return stated(listing, name, KEY[key])
        return constant(mode.substance(name), KEY[key])
    except NotOurs as reason:
        passed = reason
    except FrameworkError as error:
        reworded(error, mode.policy)
        raise
    finally:
        # The solvers leave floating-point flags set, which np.vectorize would warn of. NumPy's arithmetic clears them.
        _ZERO + _ZERO
    return ORIGINAL.call(passed, "PropsSI", output, *arguments)


class LengthError(StateError, TypeError):
    """CoolProp raises a TypeError for inputs of unequal lengths."""


def _check_lengths(x: Any, y: Any) -> None:
    try:
        np.broadcast(x, y)
    except ValueError:
        message = f"the inputs have incompatible lengths: shapes {np.shape(x)} and {np.shape(y)} do not broadcast"
        raise LengthError(message, cause="shape") from None


def _numbers(key: str, value: Any) -> Any:
    if isinstance(value, float) or (type(value) is int and abs(value) < 1e300):
        return float(value)
    if hasattr(value, "units"):
        raise StateError(f"{key} carries units that would be lost; PropsSI takes numbers in SI")
    numbers = as_numbers(key, np.ma.filled(value.astype(float), np.nan) if np.ma.isMaskedArray(value) else value)
    return numbers if np.ndim(numbers) else float(numbers)


def phase_name(mode: Mode, arguments: tuple[Any, ...], extrapolate: bool = False) -> str:
    try:
        return PHASES[int(props(mode, "Phase", arguments, extrapolate))]
    except ValueError as error:
        if isinstance(error, ImportError):
            raise
        return f"unknown: {error}"


def props_of_many(
    mode: Mode,
    outputs: Sequence[str],
    name1: str,
    values1: Sequence[float],
    name2: str,
    values2: Sequence[float],
    backend: str,
    fluids: Sequence[str],
    fractions: Sequence[float],
    *,
    extrapolate: bool = False,
) -> list[list[float]]:
    arguments = (outputs, name1, values1, name2, values2, backend, fluids, fractions)
    text = "&".join(fluids)
    try:
        text = f"{backend}::{text}" if extract_backend(text)[0] == "?" else text
        if liquid := incompressible.liquid_in(text):
            name = f"{incompressible.PREFIX}{liquid[0]}[{','.join(map(str, fractions))}]" if len(fractions) else text
            table = props(mode, outputs, (name1, np.atleast_1d(values1), name2, values2, name), extrapolate)
            return table.reshape(-1, len(outputs)).tolist()
        substance = mode.substance(text)
        if len(fractions):
            substance = substance.with_fractions(fractions, "mole")
        x, y = np.atleast_1d(_numbers(name1, values1), _numbers(name2, values2))
        if mode.policy.placeholders and x.shape != y.shape:
            raise StateError(f"{name1} has {x.size} values and {name2} has {y.size}", cause="shape")
        table = call_of(substance, outputs, name1, name2).on_arrays(x, y, extrapolate or mode.unlimited)
        return table.reshape(-1, len(outputs)).tolist()
    except NotOurs as reason:
        return ORIGINAL.call(reason, "PropsSImulti", *arguments)
    except FrameworkError as error:
        reworded(error, mode.policy)
        raise


def PropsSI(output: str | Sequence[str], *arguments: Any, extrapolate: bool = False) -> Any:
    """``PropsSI(output, name1, value1, name2, value2, fluid)``, or ``PropsSI(constant, fluid)``.

    Values are numbers or arrays, and `output` may be a list of keys. As in CoolProp, Q is −1 in one phase, a refused
    scalar raises ValueError, and in an array it is inf, unless all are refused. `extrapolate` lifts the limits of the
    range.

    Examples
    --------
    >>> from framework.coolprop import PropsSI
    >>> round(PropsSI("D", "T", 300, "P", 5e6, "Methane"), 4)
    34.9717
    """
    return props(DIRECT, output, arguments, extrapolate)


def Props1SI(fluid: str, output: str) -> float:
    """A constant of a fluid. The two arguments may come in either order."""
    return props(DIRECT, fluid, (output,))


def PhaseSI(name1: str, value1: float, name2: str, value2: float, fluid: str, *, extrapolate: bool = False) -> str:
    """CoolProp's name for the phase. As there, a refused state gives "unknown: " and the reason.

    Examples
    --------
    >>> from framework.coolprop import PhaseSI
    >>> PhaseSI("T", 300, "P", 5e6, "Methane")
    'supercritical'
    """
    return phase_name(DIRECT, (name1, value1, name2, value2, fluid), extrapolate)


def PropsSImulti(*arguments: Any, extrapolate: bool = False) -> list[list[float]]:
    """``PropsSImulti(outputs, name1, values1, name2, values2, backend, fluids, fractions)``: a row for each point."""
    return props_of_many(DIRECT, *arguments, extrapolate=extrapolate)
