"""Keeps importable the module paths that released programs and pickles name."""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

HOMES = {
    "cli": "apps.cli",
    "comparison": "tools.comparison",
    "conformance": "tools.conformance",
    "containers": "substances.containers",
    "coolprop.standin": "coolprop.drop_in",
    "fluid": "substances.fluid",
    "function": "substances.function",
    "mixtures": "substances.mixtures",
    "own_checks": "substances.own_checks",
    "phases": "backends.pure.phases",
    "plots": "tools.plots",
    "saturation": "substances.saturation",
    "state": "substances.state",
}
"""Where each is now, with the modules below it."""


def _home(name: str) -> str | None:
    package, _, path = name.partition(".")
    first = path if path in HOMES else path.partition(".")[0]
    return f"{package}.{HOMES[first]}{path[len(first) :]}" if package == __package__ and first in HOMES else None


class _Importer:
    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if _home(name) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        old, new = module.__name__, _home(module.__name__) or ""
        sys.modules[old] = importlib.import_module(new)
        # Importing `mixtures.mixture` anew would put that module in place of the function of the same name.
        for name in [name for name in list(sys.modules) if name.startswith(f"{new}.")]:
            sys.modules[old + name.removeprefix(new)] = sys.modules[name]


# It comes first, or Python would load a second copy of a module below a moved package.
sys.meta_path.insert(0, _Importer())
