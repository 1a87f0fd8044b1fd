"""Compiles the formulas that a backend's module `programs` derives from a file of its kind."""

import functools
import importlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..compiler.loader import compiled_formulas
from ..compiler.tables import MachineCode
from ..disk import cache
from .pure.compiling import symbolic_digest


def formulas_of(package: str, name: str, file: Mapping[str, Any], *arguments: Any) -> dict[str, MachineCode]:
    """The kernels that this function of `programs` gives. A warm start imports neither it nor SymPy."""

    def derive() -> Any:
        return getattr(importlib.import_module(f"{__package__}.{package}.programs"), name)(file, *arguments)

    return compiled_formulas(
        package, cache.digest(_digest(package), name, repr((file, arguments))), derive, file["name"]
    )


@functools.cache
def _digest(package: str) -> str:
    return cache.digest(symbolic_digest(), cache.source_digest([Path(__file__).with_name(package)]))
