"""Binds a fluid's transport models to their kernels, and tells why one gives no value."""

import functools
import math
from collections.abc import Callable
from typing import Any

from ...compiler.calls import Kernel
from ...definition.record import Definition, TransportLimits
from ...quantities import properties
from .binding import Binding, solver_code
from .compiling import Formulas
from .solvers import layout as L
from .solvers.transport_layout import OPTIONS, Conformal, Transport

_BLOCKS = {
    "transport": ("viscosity", "conductivity"),
    "transport_ratios": ("viscosity", "conductivity"),
    "surface_tension": ("surface_tension",),
}

KERNELS = tuple(_BLOCKS)
"""Those of the table of properties that are in `solvers.transport`."""

_UNLIMITED = TransportLimits(0.0, 0.0, math.inf, math.inf, math.inf)


class Models:
    """A fluid's transport models, compiled when first used. `bind` gives the table of its reference fluid."""

    def __init__(
        self, formulas: Formulas, binding: Binding, reference: Definition | None, bind: Callable[[Definition], Binding]
    ) -> None:
        self._formulas, self._binding, self._reference, self._bind = formulas, binding, reference, bind

    def programs(self, _equation: Any = None) -> Any:
        """Of viscosity and conductivity."""
        from .symbolic import transport

        return transport.transport(self._formulas.definition, self._reference)

    def surface_programs(self, _equation: Any = None) -> Any:
        from .symbolic import transport

        return transport.surface_tension(self._formulas.definition)

    def kernel(self, name: str, option: int) -> Kernel:
        """From T, p, rho and q to the outputs of one of the `KERNELS`, within the limits of one of the `OPTIONS`."""
        definition, table = self._formulas.definition, Transport(fluid=self._binding.table)
        for slot, block in zip(("first", "second"), _BLOCKS[name], strict=False):
            x = _limits(definition, block, option)
            setattr(table, slot, (x.T_min, x.T_min_liquid, x.T_max, x.p_max, *x.densest(definition.range)))
        if name == "surface_tension":
            table.formulas = self._formulas.kernels(name, self.surface_programs, definition.surface_tension)[name]
        else:
            blocks = definition.viscosity, definition.conductivity, self._reference
            compiled = self._formulas.kernels("transport", self.programs, *blocks)
            table.formulas, table.probes = compiled["transport"], compiled.get("probes")
            if self._reference:
                table.conformal, table.conformal_table = solver_code("conformal", "conformal_state"), self.conformal
        return Kernel(solver_code("transport", name), len(L.STATE), len(properties.KERNELS[name]), table, option)

    @functools.cached_property
    def conformal(self) -> Conformal:
        assert self._reference
        other = self._bind(self._reference)
        own, its = self._binding.region.apex, other.region.apex
        return Conformal(
            reference=other.table, T_ratio=its.T / own.T, rho_ratio=its.rho / own.rho, rho_critical=own.rho
        )


def _limits(definition: Definition, name: str, option: int) -> TransportLimits:
    """A limit that only repeats the equation's is left to the state, which may pass it a little or be extrapolated."""
    block, span = getattr(definition, name), definition.range
    if block is None or option == OPTIONS["none"]:
        return _UNLIMITED
    given = block.physical if option == OPTIONS["physical"] and block.physical else block.range
    repeated = TransportLimits(span.T_min, span.T_min, span.T_max, span.p_max)
    return TransportLimits(
        *(none if x == same else x for x, same, none in zip(given, repeated, _UNLIMITED, strict=True))
    )


def outside(
    definition: Definition, name: str, option: int, T: float, p: float, rho: float, liquid: bool
) -> tuple[str, dict[str, float]] | None:
    """If the state is outside a model's limits: its range in words, and as numbers."""
    limits, span = _limits(definition, name, option), definition.range
    coldest = limits.T_min_liquid if liquid else limits.T_min
    at_zero, slope = limits.densest(span)
    rho_max = at_zero + slope * T
    if coldest <= T <= limits.T_max and p <= limits.p_max and rho <= rho_max:
        return None
    T_min, T_max, p_max = coldest or span.T_min, min(limits.T_max, span.T_max), min(limits.p_max, span.p_max)
    words, numbers = f"{T_min:.10g} to {T_max:.10g} K, up to {p_max:.10g} Pa", {"T_min": T_min, "T_max": T_max}
    if rho_max == math.inf:
        return words, {**numbers, "p_max": p_max}
    words += f" and {rho_max:.6g} kg/m3{' at this T' if slope else ''} (rho is {rho:.6g} kg/m3)"
    return words, {**numbers, "p_max": p_max, "rho_max": rho_max}
