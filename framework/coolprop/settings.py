"""The functions by which a program changes CoolProp for the whole process."""

import json
import math
from collections.abc import Callable
from typing import Any

from ..errors import FluidFileError, FrameworkError, StateError, unknown
from ..quantities.conventions import REFERENCES
from ..substances.fluid import Fluid, fluid_of
from .constants import configuration_keys
from .original import ORIGINAL, NotOurs, forwarder
from .substances import OWN, STANDIN, Door, in_library

_UNMOVED = ("DEF", "RESET")
_OF_MIXTURES = (configuration_keys.NORMALIZE_GAS_CONSTANTS, configuration_keys.R_U_CODATA)

_configured: dict[int | str, Any] = {configuration_keys.DONT_CHECK_PROPERTY_LIMITS: False, "debug": 0}


def move_zeros(door: Door, name: str, *where: Any) -> None:
    try:
        substance = door.substance(name)
    except NotOurs as reason:
        return ORIGINAL.call(reason, "set_reference_state", name, *where)
    if substance.mixed:
        raise FluidFileError(f"a reference state is set for one fluid, and {name!r:.80} is a mixture", cause="mixture")
    fluid = fluid_of(substance.fluid.file)
    if len(where) == 1 and where[0] in _UNMOVED:
        door.zeros.pop(fluid.label, None)
    else:
        door.zeros[fluid.label] = _moved(fluid, where)
    door.forget()
    if door.faithful and in_library(name):
        ORIGINAL.tell(fluid.name, "set_reference_state", substance.names[0], *where)
    return None


def _moved(fluid: Fluid, where: tuple[Any, ...]) -> Fluid:
    if len(where) == 1:
        if where[0] not in REFERENCES:
            raise FrameworkError(unknown("reference state", where[0], (*REFERENCES, *_UNMOVED)))
        return fluid_of(fluid.file, where[0])
    if len(where) != 4:
        raise TypeError("set_reference_state takes a fluid, and then a name or T, rhomolar, hmolar and smolar")
    if not all(map(math.isfinite, where)):
        raise StateError(f"a reference state needs four finite numbers; they are {where}", cause="invalid")
    (T, rho, h, s), mass = where, fluid.molar_mass
    state = fluid.state(T, rho=rho * mass, extrapolate=True)
    return fluid.shifted(h=h / mass - state.h, s=s / mass - state.s)


def set_reference_state(fluid: str, *where: Any) -> None:
    """Move a fluid's zero of h and s, for `PropsSI` and for each `AbstractState` that is made from now on.

    `where` is "IIR", "ASHRAE", "NBP", or "DEF" for the file's own; or four numbers: T, the molar density, and the molar
    h and s that the fluid is to have there.
    """
    move_zeros(OWN, fluid, *where)


def _amend() -> None:
    for door in (OWN, STANDIN):
        door.amended = True
        door.forget()


def _setter(kind: str) -> Callable[[int, Any], None]:
    def set_config(key: int, value: Any) -> None:
        key = configuration_keys(key)
        _configured[key] = value
        ORIGINAL.tell(key, f"set_config_{kind}", key, value)
        if key == configuration_keys.DONT_CHECK_PROPERTY_LIMITS:
            STANDIN.unlimited = bool(value)
        elif key in _OF_MIXTURES:
            _amend()

    return set_config


def _getter(kind: str) -> Callable[[int], Any]:
    theirs = forwarder(f"get_config_{kind}")
    return lambda key: _configured[key] if key in _configured else theirs(key)


def set_config_as_json_string(text: str) -> None:
    kinds = {bool: "bool", int: "int", float: "double", str: "string"}
    for name, value in json.loads(text).items():
        if name not in configuration_keys.__members__ or type(value) not in kinds:
            raise FrameworkError(f"{name} = {value!r:.80} is not a setting of CoolProp")
        _setter(kinds[type(value)])(configuration_keys[name], value)
        ORIGINAL.tell(configuration_keys[name], "set_config_as_json_string", json.dumps({name: value}))


def set_debug_level(level: int) -> None:
    _configured["debug"] = level
    ORIGINAL.tell("debug", "set_debug_level", level)


def _amending(name: str) -> Callable[..., Any]:
    """After it, mixtures and unknown names are the real CoolProp's, which alone knows the program's data."""
    theirs = forwarder(name)

    def amend(*arguments: Any) -> Any:
        result = theirs(*arguments)
        _amend()
        return result

    return amend


def add_fluids_as_JSON(backend: str, text: str) -> Any:
    if backend == "HEOS" and _configured.get(configuration_keys.OVERWRITE_FLUIDS):
        fluids = json.loads(text)
        for fluid in fluids if isinstance(fluids, list) else [fluids]:
            if in_library(name := fluid.get("INFO", {}).get("NAME", "")):
                message = f"{name} is computed from our own file, which JSON cannot replace; give yours another name"
                raise FluidFileError(message, cause="not-offered")
    return _amending("add_fluids_as_JSON")(backend, text)


_KINDS = ("bool", "int", "double", "string")
_AMENDING = """apply_simple_mixing_rule set_departure_functions set_interaction_parameters set_mixture_binary_pair_data
    set_predefined_mixtures"""

FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{f"set_config_{kind}": _setter(kind) for kind in _KINDS},
    **{f"get_config_{kind}": _getter(kind) for kind in _KINDS},
    **{name: _amending(name) for name in _AMENDING.split()},
    "set_config_as_json_string": set_config_as_json_string,
    "add_fluids_as_JSON": add_fluids_as_JSON,
    "set_debug_level": set_debug_level,
    "get_debug_level": lambda: _configured["debug"],
}
"""Those that only the stand-in has."""
