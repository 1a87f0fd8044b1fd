"""``CoolProp.Plots`` for the compatible mode. Its modules, and matplotlib, are loaded when a program imports it."""

import importlib
import importlib.util
import os
from collections.abc import Callable
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any

from ..original import ORIGINAL

_PACKAGE = "CoolProp.Plots"

# For each of CoolProp's modules, the names that it takes from each of ours.
_UNITS = "BaseQuantity BaseDimension PropertyDict SIunits KSIunits EURunits"
_CONTENTS = {
    "": {
        "diagrams": "PropertyPlot",
        "lines": "IsoLine",
        "points": "StateContainer",
        "cycles": "SimpleCompressionCycle SimpleRankineCycle",
    },
    ".Common": {
        "units": _UNITS,
        "fluids": "process_fluid_state get_critical_point",
        "lines": "Base2DObject IsoLine interpolate_values_1d",
        "diagrams": "BasePlot",
    },
    ".Plots": {"diagrams": "BasePlot PropertyPlot PropsPlot", "lines": "IsoLine", "points": "StateContainer"},
    ".SimpleCycles": {
        "units": "PropertyDict SIunits",
        "points": "StatePoint StateContainer",
        "diagrams": "BasePlot",
        "cycles": "BaseCycle",
    },
    ".SimpleCyclesCompression": {
        "points": "StateContainer",
        "cycles": "BaseCycle BaseCompressionCycle SimpleCompressionCycle",
    },
    ".SimpleCyclesExpansion": {"points": "StateContainer", "cycles": "BaseCycle BasePowerCycle SimpleRankineCycle"},
}
_DEPRECATED = ("SimpleCycle", "TwoStage", "EconomizedCycle")


def _real_folders() -> list[str]:
    folders = ORIGINAL.package.submodule_search_locations if ORIGINAL.package else None
    return [os.path.join(folder, "Plots") for folder in folders or ()]


def _passed_on(name: str) -> Callable[..., Any]:
    def call(*arguments: Any, **options: Any) -> Any:
        ORIGINAL.module(f"the deprecated {_PACKAGE}.{name}")
        spec: Any = PathFinder.find_spec(f"{_PACKAGE}.SimpleCycles", _real_folders())
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return getattr(module, name)(*arguments, **options)

    return call


class PlotsImporter:
    """Finds and fills the modules of ``CoolProp.Plots``. Those that we lack are looked for in the real CoolProp."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if not name.startswith(_PACKAGE) or name.removeprefix(_PACKAGE) not in _CONTENTS:
            return None
        return ModuleSpec(name, self, is_package=name == _PACKAGE)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        part = module.__name__.removeprefix(_PACKAGE)
        for source, names in _CONTENTS[part].items():
            ours = importlib.import_module(f"{__name__}.{source}")
            vars(module).update({name: getattr(ours, name) for name in names.split()})
        if part in ("", ".SimpleCycles"):
            vars(module).update({name: _passed_on(name) for name in _DEPRECATED})
        if not part:
            module.__path__ = _real_folders()
            for child in filter(None, _CONTENTS):
                importlib.import_module(_PACKAGE + child)
