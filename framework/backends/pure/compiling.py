"""Has a definition's formulas derived and compiled, and names the results for the cache."""

import functools
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...compiler.loader import compiled_formulas, imported, toolchain_digest
from ...compiler.tables import MachineCode
from ...definition import registry
from ...definition.record import Definition
from ...disk import cache

if TYPE_CHECKING:
    from ...symbolic.equation import Equation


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

    def derived(self, program: str, *arguments: Any) -> Mapping[str, Any]:
        """The functions that a program of `symbolic` gives. It is named by its module and itself, with a dot."""
        module, name = program.split(".")
        return imported(f"backends.pure.symbolic.{module}", name)(self.equation, *arguments)

    def kernels(self, program: str, *arguments: Any, records: object = ()) -> dict[str, MachineCode]:
        """The same, compiled. `records` are those of the definition, besides the equation, that shape them."""
        derive = functools.partial(self.derived, program, *arguments)
        digest = self.digest(program, arguments, records)
        return compiled_formulas("kernels", digest, derive, self.definition.identity.name)
