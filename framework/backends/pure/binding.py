"""Lays out the table through which the compiled solvers see one region of a fluid (see `solvers.layout`)."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...compiler.calls import Array, Kernel
from ...compiler.loader import shared_function
from ...compiler.tables import MachineCode
from ...definition.record import Definition
from .phases import Region
from .solvers import layout as L

_LINES_REACH = 0.75  # times T_min: how far prescribed lines are extrapolated
_GUESS_SHAPE = (3, L.GUESS_ROWS, L.GUESS_COLUMNS)
_GUESS_STRETCH = 0.5  # tuned on the library: a wide range needs more of its nodes near the dome
_THAW_START, _THAW_MARGIN = 1.02, 0.8
_DENSITY_MARGIN = 1.1
_OFF_THE_LINE = 1e-8


def solver_code(module: str, name: str) -> MachineCode:
    return shared_function(f"backends.pure.solvers.{module}", name)


def coldest(definition: Definition) -> float:
    """The lowest temperature of any state in range. A liquid reaches down its melting line, if that leans backwards."""
    span = definition.range
    return min([span.T_min - span.T_allowance, *(x.T_min for x in definition.melting_below if x.T_min)])


class Binding:
    """A region with its table."""

    def __init__(
        self, definition: Definition, kernels: Mapping[str, MachineCode], region: Region, guesses: Array | None = None
    ) -> None:
        self.region, span = region, definition.range
        self.table = table = L.Fluid(**{name: code for name, code in kernels.items() if name != "saturation"})
        table.R, table.T_max, table.p_max = definition.constants.gas_constant, span.T_max, span.p_max
        table.T_min, table.T_triple, table.rho_max = coldest(definition), span.T_min - span.T_allowance, math.inf
        table.T_apex, table.p_critical, table.rho_critical = region.apex
        table.T_low, table.T_high, table.T_top = region.T_low, region.T_high, region.T_top
        table.prescribed, table.forbidden, table.pieces = region.prescribed, region.forbidden, region.pieces

        # One cell to spare, and no end to the last piece, for an x that rounding puts past the curve.
        table.cells_per_x, table.edges = (L.CELL_COUNT - 2) / region.edges[-1], np.append(region.edges[:-1], math.inf)
        table.cells = np.searchsorted(table.edges, np.arange(L.CELL_COUNT) / table.cells_per_x)
        table.guesses = np.ones(_GUESS_SHAPE) if guesses is None else guesses
        table.T_molten = self._molten_temperature()
        table.T_thaw, table.thaw_rate = self._under_the_melting_line()
        spans = np.array([abs(span.T_max / region.T_top - 1), span.p_max / region.apex.p])
        table.guess_T_stretch, table.guess_p_stretch = _GUESS_STRETCH * spans**0.25
        ends = [region.T_low, region.T_top, self._triple_temperature()]
        table.p_low, table.p_top, table.p_triple = self.saturation_pressure(np.array(ends))

    def with_lines(self, bubble: Kernel, dew: Kernel, T_top: float) -> None:
        """Make it the table of a pseudo-pure fluid, whose lines end at or just under this temperature."""
        table, short = self.table, (0.0, 0.01)
        for _ in range(8):
            shares = np.linspace(*short, 200)
            k = int(np.argmax(np.isfinite(dew(T_top * (1 - shares))[0])))
            short = shares[max(k - 1, 0)], shares[k]
        T_top *= 1 - short[1]
        table.ends, table.bubble, table.dew = solver_code("pseudo_pure", "ends"), bubble.code, dew.code
        table.T_lines_low, table.T_lines_top = max(table.T_low, _LINES_REACH * table.T_min), T_top
        table.p_lines_top = top = dew(T_top)[0]
        table.p_triple = max(table.p_triple, bubble(table.T_min * (1 + 1e-6))[0])
        p = top * (1 - np.geomspace(0.3, 1e-9, 200))
        _, liquid, _, vapor, _ = self.kernel("pseudo_pure", "ends", len(L.STATE), len(L.ENDS))(T_top, p, 0.0, 0.5)
        table.p_lines_top = table.p_lines_closed = p[max(np.argmin([*(liquid > vapor), False]) - 1, 0)]

    def _molten_temperature(self) -> float:
        """From where on the melting line is well above the range."""
        T = np.linspace(self.table.T_min, self.table.T_max, 500)
        within = np.flatnonzero(~(self.melting_pressure(T) > 1.1 * self.table.p_max))
        return float(T[within.max(initial=0)] + T[1] - T[0])

    def _under_the_melting_line(self) -> tuple[float, float]:
        """A bound that spares most states the line itself, which costs as much as a third of the equation."""
        start = _THAW_START * self.table.T_triple
        T = np.geomspace(start, max(self.table.T_molten, 2 * start), 400)
        p = np.nan_to_num(self.melting_pressure(T), posinf=np.inf).clip(0, 1e300)
        return start, _THAW_MARGIN * float(np.min(np.minimum(p[1:], p[:-1]) / (T * (T - start))[1:]))

    def kernel(self, module: str, name: str, inputs: int, outputs: int, option: int = 0) -> Kernel:
        return Kernel(solver_code(module, name), inputs, outputs, self.table, option)

    def saturation_pressure(self, T: Any) -> Array:
        """At T, or at the nearer end of the curve."""
        return self._saturated_liquid(T)[1]

    def _saturated_liquid(self, T: Any) -> Array:
        """Its T, p and rho."""
        solve = self.kernel("dome", "from_T_q", 2, 3, L.EXTRAPOLATE)
        return solve(np.clip(T, self.region.T_low, self.region.apex.T), 0.0)

    def melting_pressure(self, T: Any) -> Array:
        """Infinite without a melting line."""
        return Kernel(self.table.melting, 1, 1)(T)[0] if self.table.melting else np.full(np.shape(T), np.inf)

    def freezing_pressure(self, T: Any) -> Array:
        """Zero where no solid lies under the liquid."""
        return Kernel(self.table.freezing, 1, 1)(T)[0] if self.table.freezing else np.zeros(np.shape(T))

    def _triple_temperature(self) -> float:
        """Just above T_min, or above where the melting line leaves the saturation curve if that is warmer."""
        T = self.table.T_min * (1 + np.geomspace(1e-6, 0.5, 100))
        return float(T[np.argmax(self.melting_pressure(T) > self.saturation_pressure(T))])

    def _density(self, T: Any, p: Any) -> Array:
        return self.kernel("isotherm", "from_T_p", 2, 3, L.EXTRAPOLATE)(T, p)[2]

    def solved_guesses(self) -> Array:
        """The factors that make `guess.first_guess` exact at its nodes."""
        table = self.table
        R, T_min, T_max, p_max, top = table.R, table.T_min, table.T_max, table.p_max, table.T_top
        a, b = np.meshgrid(np.linspace(0, 1, L.GUESS_ROWS), np.linspace(0, 1, L.GUESS_COLUMNS), indexing="ij")
        stretches = table.guess_T_stretch, table.guess_p_stretch
        hotter, denser = ((x / (1 + stretch - stretch * x)) ** 2 for x, stretch in zip((a, b), stretches, strict=True))
        with np.errstate(all="ignore"):
            cold, hot = top - a**2 * abs(top - T_min), top * (1 + 1e-15) + hotter * abs(T_max - top)
            _, line, liquid = self._saturated_liquid(cold[:, :1])
            vapor = line * np.clip(1 - b**2, _OFF_THE_LINE, 1 - _OFF_THE_LINE)
            T = np.array([cold, cold, hot])
            p = np.array([vapor, line * (1 + _OFF_THE_LINE) + denser * p_max, (denser + 1e-20) * p_max])
            volumes = R * T / p
            volumes[1], volumes[2] = 1 / liquid, volumes[2] + 1 / (L.GUESS_DENSEST * self.region.apex.rho)
            factors = self._density(T, p) * volumes
        return np.where(np.isfinite(factors), factors, 1.0)

    def density_limit(self) -> float:
        """A little above the densest state in range."""
        T_min, T_max, p_max = self.table.T_min, self.table.T_max, self.table.p_max
        T = np.geomspace(T_min, T_max, 400)
        p = np.clip(self.melting_pressure(T), self.saturation_pressure(T) * (1 + _OFF_THE_LINE), p_max)
        return _DENSITY_MARGIN * float(np.nanmax([*self._density(T, p), 2 * self.region.apex.rho]))
