"""`HAPropsSI` and its companions, with the conventions that their callers know.

Those are the entropy of RP-1485's tables, transport with steam saturated at the total pressure, and supersaturated air.
"""

import functools
import json
from collections.abc import Callable
from operator import attrgetter
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import FrameworkError, OutOfRangeError, StateError, UndefinedPropertyError, unknown
from ..quantities.numbers import as_numbers
from ..substances.loading import load
from ..substances.searches import solutions
from .solving import without_options

_DATA = json.loads(Path(__file__).with_name("humid_air.json").read_text("utf-8"))
_NAME_OF = {key: name for name, keys in _DATA["keys"].items() for key in keys.split()}
_READERS: dict[str, Callable[[Any], Any]] = {name: attrgetter(name) for name in _DATA["keys"]} | {
    "water_pressure": lambda state: state.water_fraction * state.p,
    "v": lambda state: 1 / state.rho,
}
_SATURATED = 1 + 1e-9
_ATMOSPHERE, _STEP = 101325.0, 1e-3


@functools.cache
def _air() -> Any:
    return load(_DATA["name"], **_DATA["options"])


@functools.cache
def _takes(name: str) -> bool:
    return any(name in names for names in _air().inputs)


def _named(key: Any) -> str:
    if not isinstance(key, str) or key not in _NAME_OF:
        raise UndefinedPropertyError(unknown("key of humid air", key, _NAME_OF), cause="unknown-property")
    return _NAME_OF[key]


@without_options
def HAPropsSI(Output: str, Name1: str, Value1: Any, Name2: str, Value2: Any, Name3: str, Value3: Any) -> Any:
    """A property of humid air from P and two others, by CoolProp's keys. The values are numbers or arrays, in SI.

    Examples
    --------
    >>> round(framework.coolprop.HAPropsSI("H", "T", 298.15, "P", 101325, "R", 0.5))
    50423
    """
    name, given = _named(Output), {_named(Name1): Value1, _named(Name2): Value2, _named(Name3): Value3}
    if len(given) < 3 or "p" not in given:
        raise StateError(f"give P and two other keys, not {Name1}, {Name2} and {Name3}", cause="no-pair")
    for key, value in given.items():
        if type(value) is not float:
            given[key] = as_numbers(key, value)
    if name in given:
        return given[name]
    state = _state(given)
    if name in ("relative_humidity", "wet_bulb") and state.extrapolate and np.any(state.relative_humidity > _SATURATED):
        raise OutOfRangeError(f"this air is supersaturated, so it has no {Output}", cause="supersaturated")
    value = _READERS[name](state)
    if name == "relative_humidity":
        value = min(value, 1.0) if type(value) is float else np.minimum(value, 1.0)
    return value if type(value) is float else np.array(value)


def _state(given: dict[str, Any]) -> Any:
    if "water_pressure" in given and "water_fraction" not in given:
        given["water_fraction"] = given.pop("water_pressure") / given["p"]
    if "v" in given:
        given["rho"] = 1 / given.pop("v")
    if not all(map(_takes, given)):
        return _searched(given)
    air = _air()
    try:
        state = air.state(**given)
    except FrameworkError as error:
        if error.cause != "supersaturated" or np.any(given.get("relative_humidity", 0) > _SATURATED):
            raise
        state = air.state(**given, extrapolate=True)
        air.state(state.T, state.p, humidity_ratio=0.0)  # which holds T and p to the range
    if state.T != state.T if type(state.T) is float else np.isnan(state.T).any():
        raise StateError("an input of humid air is NaN", cause="invalid")
    return state


def _searched(given: dict[str, Any]) -> Any:
    """From a heat capacity, Z or a transport property, with T or with the water's amount."""
    air, (sought, *more) = _air(), [name for name in given if not _takes(name)]
    target, known = given.pop(sought), list(given)
    if more or not set(known) & {"T", "humidity_ratio", "water_fraction", "dew_point"}:
        raise StateError(f"{sought} fixes a state only with T, or with the water's amount", cause="no-pair")
    free = "water_fraction" if "T" in given else "T"

    def one(target: float, *values: float) -> float:
        found = solutions(air, dict(zip(known, values, strict=True)), _READERS[sought], target, True)
        valid = [x[free] for x in found if np.isfinite(_READERS[sought](air.state(**x, on_error="nan")))]
        if len(valid) != 1:
            cause = "two-solutions" if valid else "no-state"
            raise StateError(f"{len(valid)} states of humid air have {sought} = {target:g} here", cause=cause)
        return valid[0]

    found = np.vectorize(one)(target, *given.values())
    return air.state(**given, **{free: found if found.ndim else float(found)})


@without_options
def HAProps_Aux(OutputName: str, T: float, p: float, w: float) -> tuple[float, str]:
    """A virial coefficient, the enhancement factor or another intermediate result at T and p, with its unit."""
    if OutputName not in _DATA["auxiliary"]:
        raise UndefinedPropertyError(unknown("key", OutputName, _DATA["auxiliary"]), cause="unknown-property")
    name, unit = _DATA["auxiliary"][OutputName]
    return float(_air().intermediates(T, p)[name]), unit


@without_options
def cair_sat(T: float) -> float:
    """The slope in T of saturated air's enthalpy at 101325 Pa, in kJ/K per kg of dry air."""
    low, high = _air().state([T - _STEP, T + _STEP], _ATMOSPHERE, relative_humidity=1.0).h_per_dry_air
    return float(high - low) / (2e3 * _STEP)
