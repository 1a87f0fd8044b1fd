"""Puts the drop-in replacement in the place of the package ``CoolProp``."""

import sys
from collections.abc import Callable, Mapping
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

from . import drop_in, facts, legacy_state
from .constants import MEMBERS, VERSION
from .modes import DROP_IN
from .original import CORE, ORIGINAL
from .plots import PlotsImporter

_PACKAGE = "CoolProp"
_THEIR_CLASSES = """ChebyshevApproximation1D ChebyshevExpansion Expression IntervalMatch MonotonicExpansionMatch Plot
    SpinodalData PySpinodalData SuperAncillary _capi"""
_THEIR_MODULES = ("BibtexParser", "tests")


def install(*, standards: bool = False) -> None:
    """From here on, ``import CoolProp`` gives the drop-in replacement. A module that has the real one keeps that.

    The drop-in replacement gives a program the numbers that it had: CoolProp's formulations, its reference states, its
    extrapolation and its conventions. What is not ours is passed on to the real CoolProp, if that is installed.

    Parameters
    ----------
    standards
        Makes methane, ethane, ethanol and n-hexane mean the standards.
    """
    DROP_IN.standards = bool(standards)
    DROP_IN.forget()
    if getattr(sys.modules.get(CORE), "AbstractState", None) is drop_in.AbstractState:
        return
    ORIGINAL.hide()
    for name in [name for name in sys.modules if name.partition(".")[0] == _PACKAGE]:
        del sys.modules[name]
    sys.modules.update({module.__name__: module for module in _modules()})
    sys.meta_path.insert(0, PlotsImporter())
    if ORIGINAL.package is None:
        sys.meta_path.append(_Absent())


class _Absent:
    """Says why a part of the real CoolProp cannot be imported."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> None:
        package, _, part = name.partition(".")
        if package == _PACKAGE and part in _THEIR_MODULES:
            ORIGINAL.module(name)


def _module(name: str, contents: Mapping[str, Any], later: Mapping[str, Callable[[], Any]] | None = None) -> ModuleType:
    """`later` has the attributes that are worked out only if they are asked for."""
    module, later = ModuleType(name, "The drop-in replacement for CoolProp, from framework.coolprop."), later or {}

    def attribute(wanted: str) -> Any:
        if wanted not in later:
            raise AttributeError(f"module {name!r} has no attribute {wanted!r}")
        return later[wanted]()

    vars(module).update(contents, __spec__=ModuleSpec(name, None), __getattr__=attribute, __file__=__file__)
    return module


def _HAProps(*arguments: Any) -> None:
    raise NotImplementedError("CoolProp 8 has no HAProps; HAPropsSI takes SI units")


def _modules() -> list[ModuleType]:
    def theirs(name: str) -> Callable[[], Any]:
        return lambda: getattr(ORIGINAL.module(name), name)

    def listed(name: str) -> Callable[[], list[str]]:
        return lambda: facts.get_global_param_string(name).split(",")

    # The plugin that writes NAME:coolprop needs the library's own data.
    later = {name: theirs(name) for name in _THEIR_CLASSES.split()} | {"original": lambda: ORIGINAL.untold}
    core = _module(CORE, drop_in.CONTENTS, later)
    numbers = {name: int(member) for name, member in MEMBERS.items()}
    humid = {name: drop_in.CONTENTS[name] for name in ("HAPropsSI", "HAProps_Aux", "cair_sat")} | {"HAProps": _HAProps}
    parts = {
        "CoolProp": core,
        "constants": _module(f"{_PACKAGE}.constants", numbers),
        "HumidAirProp": _module(f"{_PACKAGE}.HumidAirProp", humid),
        "State": _module(f"{_PACKAGE}.State", {"State": legacy_state.State}),
    }
    contents = {"AbstractState": drop_in.AbstractState, "get": facts.get_global_param_string}
    package = _module(
        _PACKAGE,
        {**numbers, **parts, **contents, "__version__": VERSION, "__gitrevision__": ""},
        {
            "__fluids__": facts.FluidsList,
            "__incompressibles_pure__": listed("incompressible_list_pure"),
            "__incompressibles_solution__": listed("incompressible_list_solution"),
        },
    )
    # The real package's other modules are found in its folder, and run on the drop-in replacement.
    real = ORIGINAL.package
    package.__spec__ = ModuleSpec(_PACKAGE, None, origin=real.origin if real else None, is_package=True)
    package.__path__ = package.__spec__.submodule_search_locations = list(
        (real and real.submodule_search_locations) or ()
    )
    return [package, *parts.values()]
