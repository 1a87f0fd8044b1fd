"""A fluid's transport models taken apart, for the mixing rules that build on them. No piece tests range or phase."""

import math
from collections.abc import Sequence
from typing import Any

from ...compiler.calls import Kernel
from ...definition.record import Definition
from ...quantities.properties import KERNELS
from .binding import solver_code
from .build import Engine
from .routes import ROUTES
from .solvers.transport_layout import CONFORMAL, ENHANCEMENT, OPTIONS, Conformal

Piece = tuple[Kernel, range]
"""A kernel, and which of its outputs are meant."""


class Correlations:
    """Densities are per mass."""

    def __init__(self, definition: Definition, reference: Definition | None) -> None:
        self.definition, self.engine = definition, Engine(definition, reference)

    def conformal(self) -> Piece:
        """From a starting T and rho, a residual F/(RT) and a Z - 1, to the T and rho at which the fluid has those."""
        rho = self.definition.constants.reducing.rho
        table = Conformal(reference=self.engine.table, T_ratio=1.0, rho_ratio=1.0, rho_critical=rho)
        return Kernel(solver_code("conformal", "conformal_state"), CONFORMAL.T_conformal, 2, table), range(2)

    def piece(self, name: str, crossovers: Sequence[str]) -> Piece:
        """One of these kernels:

        - "viscosity" and "conductivity": from T and rho, without the critical enhancement.
        - "enhancement": of conductivity, from `ENHANCEMENT`; by its own model if that is one of the `crossovers`, and
          else by the last of them.
        - "cp0": from T, over R.
        - "coexistence": from T and a q, to the saturated liquid's and vapour's densities.
        - "surface_tension": from T, p, rho and q.
        """
        if name == "cp0":
            return Kernel(solver_code("transport", "ideal_heat_capacity"), 1, 1, self.engine.table), range(1)
        if name == "coexistence":
            first = ROUTES["T", "q"].outputs.index("liquid")
            return self.engine.solver(("T", "q"), True), range(first, first + 2)
        if name == "surface_tension":
            return self.engine.properties(name, OPTIONS["none"]), range(1)
        if name == "enhancement":
            return self._kernel(name, len(ENHANCEMENT), tuple(crossovers), self.engine.critical.p)
        return self._kernel("background", 2, name)

    def _kernel(self, solver: str, inputs: int, *arguments: Any) -> Piece:
        table, name = self.engine.transport(solver, *arguments)
        return Kernel(solver_code("transport", solver), inputs, 1, table, int(name != "of_T_and_rho")), range(1)

    def whole(self, name: str) -> tuple[Piece, float]:
        """From T, p, rho and this q to the fluid's own value."""
        kernel, q = (name, 0.0) if name in KERNELS else ("transport", math.nan)
        first = KERNELS[kernel].index(name)
        return (self.engine.properties(kernel, OPTIONS["none"]), range(first, first + 1)), q
