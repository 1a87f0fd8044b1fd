"""The functions by which a program changes CoolProp for the whole process."""

import json
import math
from collections.abc import Callable
from typing import Any

from ..errors import FluidFileError, FrameworkError, StateError, unknown
from ..quantities.conventions import REFERENCES
from ..substances.cautions import warn_the_caller
from ..substances.fluid import Fluid, fluid_of
from .backends import CUBICS, DEFAULT, backend_named
from .configuration import CURRENT, DEFAULTS
from .constants import configuration_keys
from .modes import DIRECT, DROP_IN, MODES, Mode
from .original import ORIGINAL, NotOurs
from .solving import without_options
from .substances import in_library

_UNMOVED = ("DEF", "RESET")
_KINDS = {"bool": bool, "int": int, "double": float, "string": str}

_HEEDED = {
    "DONT_CHECK_PROPERTY_LIMITS": "Lifts the limits of the range.",
    "FLOAT_PUNCTUATION": "The decimal mark of the fractions in a fluid string.",
    "LIST_STRING_DELIMITER": "What stands between the names in a list of fluids or aliases.",
    "OVERWRITE_BINARY_INTERACTION": "Lets new parameters replace those that a pair has.",
    "OVERWRITE_FLUIDS": "Lets a fluid in JSON replace another that was given so.",
    "PHASE_ENVELOPE_STARTING_PRESSURE_PA": "The lowest pressure of a mixture's envelope.",
}
# The keys that are neither these nor heeded tune solvers, tables or REFPROP, and would change no result of ours.
_IGNORED = ("NORMALIZE_GAS_CONSTANTS", "R_U_CODATA")

_debug = {"level": 0}


@without_options
def move_reference(mode: Mode, name: str, *where: Any) -> None:
    try:
        substance = mode.substance(name)
    except NotOurs as reason:
        return ORIGINAL.call(reason, "set_reference_state", name, *where)
    if not substance.helmholtz:
        message = f"a reference state is set for one fluid's Helmholtz equation, and {name!r:.80} is none"
        raise FluidFileError(message, cause="mixture" if substance.mixed else "no-reference")
    fluid = fluid_of(substance.fluid.file)
    if len(where) == 1 and where[0] in _UNMOVED:
        mode.references.pop(fluid.label, None)
    else:
        mode.references[fluid.label] = _moved(fluid, where)
    mode.forget()
    if mode is DROP_IN and in_library(name):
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
    """Move a fluid's reference state, for `PropsSI` and for each `AbstractState` that is made from now on.

    `where` is "IIR", "ASHRAE", "NBP", or "DEF" for the file's own; or four numbers: T, the molar density, and the molar
    h and s that the fluid is to have there.
    """
    move_reference(DIRECT, fluid, *where)


def _named(key: Any, kind: str = "") -> str:
    if key not in range(len(configuration_keys)):
        raise FrameworkError(f"{key!r:.80} is not the number of a configuration key")
    name = configuration_keys(key).name
    if kind and _kind_of(name) != kind:
        raise FrameworkError(f"{name} is of the type {_kind_of(name)}, not {kind}")
    return name


def _kind_of(name: str) -> str:
    return next(kind for kind, cls in _KINDS.items() if type(DEFAULTS[name]) is cls)


def _set(name: str, value: Any) -> None:
    kind = _kind_of(name)
    if isinstance(value, str) != (kind == "string"):
        raise TypeError(f"{name} is of the type {kind}; it cannot be {value!r:.80}")
    CURRENT[name] = value = _KINDS[kind](value)
    if name in _IGNORED and value != DEFAULTS[name]:
        warn_the_caller(UserWarning(f"{name} is ignored: each model keeps its own gas constant"))
    ORIGINAL.tell(name, "set_config_as_json_string", json.dumps({name: value}))
    DROP_IN.unlimited = CURRENT["DONT_CHECK_PROPERTY_LIMITS"]
    if name == "FLOAT_PUNCTUATION":
        for mode in MODES:
            mode.forget()


def _setter(kind: str) -> Callable[[int, Any], None]:
    return lambda key, value: _set(_named(key, kind), value)


def _getter(kind: str) -> Callable[[int], Any]:
    return lambda key: CURRENT[_named(key, kind)]


def set_config_as_json_string(text: str) -> None:
    values = json.loads(text)
    for name in values:
        if name not in DEFAULTS:
            raise FrameworkError(unknown("configuration key", name, DEFAULTS))
    for name, value in values.items():
        _set(name, value)


def config_key_description(key: int | str) -> str:
    name = key if isinstance(key, str) and key in DEFAULTS else _named(key)
    return _HEEDED.get(name, "Counts only for calls that are passed on to the real CoolProp.")


def set_debug_level(level: int) -> None:
    _debug["level"] = level
    ORIGINAL.tell("debug", "set_debug_level", level)


def add_fluids_as_JSON(backend: str, text: str) -> Any:
    """Passed on; and from here on so are unknown names, or all fluids of a cubic backend."""
    try:
        model = backend_named(backend).model
    except NotOurs as reason:
        return ORIGINAL.call(reason, "add_fluids_as_JSON", backend, text)
    if model == DEFAULT.model and CURRENT["OVERWRITE_FLUIDS"]:
        fluids = json.loads(text)
        for fluid in fluids if isinstance(fluids, list) else [fluids]:
            if in_library(name := fluid.get("INFO", {}).get("NAME", "")):
                message = f"{name} is computed from our own file, which JSON cannot replace; give yours another name"
                raise FluidFileError(message, cause="not-offered")
    result = ORIGINAL.call(NotOurs("a fluid in JSON", cause="JSON"), "add_fluids_as_JSON", backend, text)
    for mode in MODES:
        mode.added |= {model} if model == DEFAULT.model else {cubic.model for cubic in CUBICS}
        mode.forget()
    return result


FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{f"set_config_{kind}": _setter(kind) for kind in _KINDS},
    **{f"get_config_{kind}": _getter(kind) for kind in _KINDS},
    **{f.__name__: f for f in (set_config_as_json_string, config_key_description, add_fluids_as_JSON, set_debug_level)},
    "get_config_as_json_string": lambda: json.dumps(CURRENT, separators=(",", ":")),
    "get_debug_level": lambda: _debug["level"],
}
"""Those that only the drop-in replacement has."""
