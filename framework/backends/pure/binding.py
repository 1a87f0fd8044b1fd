"""Lays out the table through which the compiled solvers see one region of a fluid (see `solvers.layout`)."""

import copy
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...compiler.calls import Array, Kernel
from ...compiler.loader import shared_function
from ...definition.record import Definition
from .phases import Region
from .solvers import layout as L

_KERNEL_SLOTS = {
    "helmholtz": L.HELMHOLTZ,
    "factors": L.FACTORS,
    "isotherm": L.ISOTHERM,
    "melting": L.MELTING,
    "freezing": L.FREEZING,
    "bubble": L.BUBBLE,
    "dew": L.DEW,
}
_LINES_REACH = 0.75  # times T_min: how far prescribed lines are extrapolated
_GUESS_SHAPE = (3, L.GUESS_ROWS, L.GUESS_COLUMNS)
_GUESS_STRETCH = 0.5  # tuned on the library: a wide range needs more of its nodes near the dome
_THAW_START, _THAW_MARGIN = 1.02, 0.8
_DENSITY_MARGIN = 1.1
_OFF_THE_LINE = 1e-8


def solver_address(module: str, name: str) -> int:
    return shared_function(f"backends.pure.solvers.{module}", name)


def coldest(definition: Definition) -> float:
    """The lowest temperature of any state in range. A liquid reaches down its melting line, if that leans backwards."""
    span = definition.range
    return min([span.T_min - span.T_allowance, *(x.T_min for x in definition.melting_below if x.T_min)])


class Binding:
    """The numbers, and the arrays that they point to."""

    def __init__(
        self, definition: Definition, kernels: Mapping[str, int], region: Region, guesses: Array | None = None
    ) -> None:
        self.region = region
        self.numbers = numbers = np.zeros(L.TABLE_SIZE)
        self.addresses = numbers.view(np.int64)
        for name, slot in _KERNEL_SLOTS.items():
            self.addresses[slot] = kernels.get(name, 0)

        span = definition.range
        numbers[[L.R, L.T_MAX, L.P_MAX]] = definition.constants.gas_constant, span.T_max, span.p_max
        numbers[[L.T_MIN, L.T_TRIPLE]] = coldest(definition), span.T_min - span.T_allowance
        numbers[[L.T_APEX, L.P_CRITICAL, L.RHO_CRITICAL]] = region.apex
        numbers[[L.T_LOW, L.T_HIGH, L.T_TOP]] = region.T_low, region.T_high, region.T_top
        numbers[[L.PRESCRIBED, L.FORBIDDEN, L.RHO_MAX]] = region.prescribed, region.forbidden, math.inf

        # One cell to spare, and no end to the last piece, for an x that rounding puts past the curve.
        per_x = (L.CELL_COUNT - 2) / region.edges[-1]
        edges = np.append(region.edges[:-1], math.inf)
        cells = np.searchsorted(edges, np.arange(L.CELL_COUNT) / per_x).astype(np.int64)
        self.guesses = np.ones(_GUESS_SHAPE) if guesses is None else guesses
        self.arrays = {L.CELLS: cells, L.EDGES: edges, L.PIECES: region.pieces, L.GUESSES: self.guesses}
        for slot, array in self.arrays.items():
            self.addresses[slot] = array.ctypes.data
        numbers[[L.CELLS_PER_X, L.T_MOLTEN]] = per_x, self._molten_temperature()
        numbers[[L.T_THAW, L.THAW_RATE]] = self._under_the_melting_line()
        spans = np.array([abs(span.T_max / region.T_top - 1), span.p_max / region.apex.p])
        numbers[[L.GUESS_T_STRETCH, L.GUESS_P_STRETCH]] = _GUESS_STRETCH * spans**0.25
        ends = [region.T_low, region.T_top, self._triple_temperature()]
        numbers[[L.P_LOW, L.P_TOP, L.P_TRIPLE]] = self.saturation_pressure(np.array(ends))

    def with_lines(self, T_top: float) -> None:
        """Make it the table of a pseudo-pure fluid, whose lines end at or just under this temperature."""
        numbers, dew = self.numbers, Kernel(int(self.addresses[L.DEW]), 1, len(L.LINE_IO) - 1)
        short = 0.0, 0.01
        for _ in range(8):
            shares = np.linspace(*short, 200)
            k = int(np.argmax(np.isfinite(dew(T_top * (1 - shares))[0])))
            short = shares[max(k - 1, 0)], shares[k]
        T_top *= 1 - short[1]
        self.addresses[L.ENDS_KERNEL] = solver_address("pseudo_pure", "ends")
        numbers[[L.T_LINES_LOW, L.T_LINES_TOP]] = max(self.region.T_low, _LINES_REACH * numbers[L.T_MIN]), T_top
        numbers[L.P_LINES_TOP] = top = dew(T_top)[0]
        bubble = Kernel(int(self.addresses[L.BUBBLE]), 1, len(L.LINE_IO) - 1)
        numbers[L.P_TRIPLE] = max(numbers[L.P_TRIPLE], bubble(numbers[L.T_MIN] * (1 + 1e-6))[0])
        p = top * (1 - np.geomspace(0.3, 1e-9, 200))
        ends = dict(
            zip(L.ENDS._fields, self.kernel("pseudo_pure", "ends", 4, len(L.ENDS))(T_top, p, 0.0, 0.5), strict=True)
        )
        numbers[L.P_LINES_TOP] = p[max(np.argmin([*(ends["liquid"] > ends["vapor"]), False]) - 1, 0)]

    def _molten_temperature(self) -> float:
        """From where on the melting line is well above the range."""
        T = np.linspace(self.numbers[L.T_MIN], self.numbers[L.T_MAX], 500)
        within = np.flatnonzero(~(self.melting_pressure(T) > 1.1 * self.numbers[L.P_MAX]))
        return float(T[within.max(initial=0)] + T[1] - T[0])

    def _under_the_melting_line(self) -> tuple[float, float]:
        """A bound that spares most states the line itself, which costs as much as a third of the equation."""
        start = _THAW_START * self.numbers[L.T_TRIPLE]
        T = np.geomspace(start, max(self.numbers[L.T_MOLTEN], 2 * start), 400)
        p = np.nan_to_num(self.melting_pressure(T), posinf=np.inf).clip(0, 1e300)
        return start, _THAW_MARGIN * float(np.min(np.minimum(p[1:], p[:-1]) / (T * (T - start))[1:]))

    def kernel(self, module: str, name: str, inputs: int, outputs: int, option: int = 0) -> Kernel:
        return Kernel(solver_address(module, name), inputs, outputs, self.numbers, option, self)

    def saturation_pressure(self, T: Any) -> Array:
        """At T, or at the nearer end of the curve."""
        return self._saturated_liquid(T)[1]

    def _saturated_liquid(self, T: Any) -> Array:
        """Its T, p and rho."""
        solve = self.kernel("dome", "from_T_q", 2, 3, L.EXTRAPOLATE)
        return solve(np.clip(T, self.region.T_low, self.region.apex.T), 0.0)

    def melting_pressure(self, T: Any) -> Array:
        """Infinite without a melting line."""
        address = int(self.addresses[L.MELTING])
        return Kernel(address, 1, 1)(T)[0] if address else np.full(np.shape(T), np.inf)

    def freezing_pressure(self, T: Any) -> Array:
        """Zero where no solid lies under the liquid."""
        address = int(self.addresses[L.FREEZING])
        return Kernel(address, 1, 1)(T)[0] if address else np.zeros(np.shape(T))

    def _triple_temperature(self) -> float:
        """Just above T_min, or above where the melting line leaves the saturation curve if that is warmer."""
        T = self.numbers[L.T_MIN] * (1 + np.geomspace(1e-6, 0.5, 100))
        return float(T[np.argmax(self.melting_pressure(T) > self.saturation_pressure(T))])

    def _density(self, T: Any, p: Any) -> Array:
        return self.kernel("isotherm", "from_T_p", 2, 3, L.EXTRAPOLATE)(T, p)[2]

    def solved_guesses(self) -> Array:
        """The factors that make `guess.first_guess` exact at its nodes."""
        R, T_min, T_max, p_max, top = self.numbers[[L.R, L.T_MIN, L.T_MAX, L.P_MAX, L.T_TOP]]
        a, b = np.meshgrid(np.linspace(0, 1, L.GUESS_ROWS), np.linspace(0, 1, L.GUESS_COLUMNS), indexing="ij")
        stretches = self.numbers[[L.GUESS_T_STRETCH, L.GUESS_P_STRETCH]]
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

    def pointing(self, slot: int, array: Array) -> "Binding":
        """A copy with the address of another array in one slot."""
        twin = copy.copy(self)
        twin.arrays, twin.numbers = {**self.arrays, slot: array}, self.numbers.copy()
        twin.addresses = twin.numbers.view(np.int64)
        twin.addresses[slot] = array.ctypes.data
        return twin

    def density_limit(self) -> float:
        """A little above the densest state in range."""
        T_min, T_max, p_max = self.numbers[[L.T_MIN, L.T_MAX, L.P_MAX]]
        T = np.geomspace(T_min, T_max, 400)
        p = np.clip(self.melting_pressure(T), self.saturation_pressure(T) * (1 + _OFF_THE_LINE), p_max)
        return _DENSITY_MARGIN * float(np.nanmax([*self._density(T, p), 2 * self.region.apex.rho]))
