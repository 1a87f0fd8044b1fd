"""What the backends of the built-in kinds of file share: their numbers, their formulas and their solvers."""

import functools
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..compiler.calls import Kernel
from ..compiler.loader import compiled_formulas, imported, shared_function
from ..compiler.tables import MachineCode
from ..disk import cache
from ..quantities.properties import SI
from ..quantities.units import quantity
from .compiled import CompiledBackend, Step
from .pure.compiling import symbolic_digest


def in_si(block: Mapping[str, Any], key: str) -> float:
    """A value whose key starts with the name of a property, as T_max does."""
    return quantity(block[key], SI[key.partition("_")[0]])


class FileBackend(CompiledBackend):
    """Its `package` has the solvers, and a module `programs` in which SymPy derives the formulas of a file."""

    package: str

    def __init__(self, name: str, file: Any) -> None:
        super().__init__()
        self._name, self._file, self._key = name, file, cache.digest(_digest(self.package), repr(file))

    def _formulas(self, program: str, *arguments: Any) -> dict[str, MachineCode]:
        """Those that a function of `programs` gives by name. A single one goes by the name of that function."""

        def derive() -> Any:
            found = imported(f"backends.{self.package}.programs", program)(self._file, *arguments)
            return {program: found} if callable(found) else found

        return compiled_formulas(self.package, cache.digest(self._key, program, repr(arguments)), derive, self._name)

    def _step(self, solver: str, inputs: int, names: tuple[str, ...], table: Any, option: int = 0) -> Step:
        """`solver` is a module of the package and a function, with a dot between them."""
        module, name = solver.split(".")
        code = shared_function(f"backends.{self.package}.{module}", name)
        return Step(Kernel(code, inputs, len(names), table, option), names)


@functools.cache
def _digest(package: str) -> str:
    return cache.digest(symbolic_digest(), cache.source_digest([Path(__file__).with_name(package)]))
