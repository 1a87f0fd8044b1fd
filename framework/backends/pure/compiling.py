"""Has a definition's formulas derived and compiled, and names the results for the cache."""

import functools
import inspect
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...compiler.loader import compiled_formulas, toolchain_digest
from ...compiler.tables import MachineCode
from ...definition import registry
from ...definition.record import Definition
from ...disk import cache

if TYPE_CHECKING:
    from ...symbolic.equation import Equation

Programs = Callable[["Equation"], Mapping[str, Any]]
"""Gives lambdified functions by name. It imports `symbolic` when called, so that a warm start needs no SymPy."""


@functools.cache
def symbolic_digest() -> str:
    here = Path(__file__).parent
    places = [here / name for name in ("symbolic", "solvers/layout.py", "solvers/transport_layout.py")]
    places += [
        here.parents[1] / name
        for name in ("symbolic", "hooks.py", "quantities/identities.py", "definition/variables.py")
    ]
    source = cache.source_digest(places)
    return cache.digest(source, toolchain_digest(), registry.digest(), cache.library_digest("sympy"))


class Formulas:
    """The formulas of one definition."""

    def __init__(self, definition: Definition) -> None:
        self.definition = definition

    @functools.cached_property
    def equation(self) -> "Equation":
        from ...symbolic.equation import Equation

        with cache.exclusive():
            return Equation(self.definition)

    def digest(self, *parts: object) -> str:
        """Of the equation of state and these records, and of the code that compiles them."""
        d = self.definition
        return cache.digest(symbolic_digest(), repr((d.constants, d.ideal, d.residual, *parts)))

    def kernels(self, kind: str, programs: Programs, *parts: object) -> dict[str, MachineCode]:
        """The compiled programs. `parts` are the records, besides the equation, that shape them."""
        return compiled_formulas(
            kind, self.digest(*parts), lambda: programs(self.equation), self.definition.identity.name
        )

    def source(self, programs: Programs) -> str:
        """The generated Python."""
        with cache.exclusive():
            functions = {name: program[0] for name, program in programs(self.equation).items()}
        return "\n".join(inspect.getsource(f).replace(f.__name__, name, 1) for name, f in functions.items())
