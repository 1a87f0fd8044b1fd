"""The vapour-compression cycle and the Rankine cycle, each of four states."""

from collections.abc import Callable, Sequence
from typing import Any, ClassVar

import numpy as np

from ...errors import FrameworkError
from ...quantities.numbers import Array
from .diagrams import BasePlot
from .fluids import completed, update
from .points import StateContainer, StatePoint
from .units import H, P, Q, S, T, index_of


def _between(first: float, last: float, count: int, spacing: str) -> Array:
    if spacing not in ("lin", "log"):
        raise FrameworkError(f"a spacing is 'lin' or 'log', not {spacing!r:.80}")
    # h and s may change sign, where they have no logarithm.
    return (np.geomspace if spacing == "log" and first * last > 0 else np.linspace)(first, last, count)


def _leg(start: int, index: int, spacing: str) -> Callable[["BaseCycle"], StateContainer]:
    return lambda cycle: cycle.state_change(index, P, start, spacing, spacing)


class BaseCycle(BasePlot):
    """`STATECOUNT` states, and in `STATECHANGE` a function for the path from each to the next, of `steps` points."""

    STATECOUNT = 0
    STATECHANGE: ClassVar[Any] = None

    def __init__(self, fluid_ref: Any, graph_type: str, unit_system: Any = "EUR", **kwargs: Any) -> None:
        super().__init__(fluid_ref, graph_type, unit_system, **kwargs)
        self._cycle_states, self.steps = StateContainer(), 2

    @property
    def cycle_states(self) -> Any:
        self._cycle_states.units = self.system
        return self._cycle_states

    @cycle_states.setter
    def cycle_states(self, value: StateContainer) -> None:
        if len(value) != self.STATECOUNT:
            raise FrameworkError(f"this cycle has {self.STATECOUNT} states, not {len(value)}")
        self._cycle_states = value

    def valid_states(self) -> bool:
        return len(self.cycle_states) == self.STATECOUNT == len(self.STATECHANGE or ())

    def _solved(self) -> Any:
        if not len(self.cycle_states):
            raise FrameworkError("the cycle has no states yet; call simple_solve first")
        return self.cycle_states

    def fill_states(self, objs: StateContainer | None = None) -> StateContainer:
        """Work out what the points lack: those of the cycle, unless others are given."""
        states = self.cycle_states if objs is None else objs
        for number in states:
            states[number] = completed(self.state, states[number])
        return states

    def state_change(
        self, in1: int | str, in2: int | str, start: int, ty1: str = "lin", ty2: str = "lin"
    ) -> StateContainer:
        """The path from the state `start` to the next, in even steps of two properties or of their logarithms."""
        states = self.fill_states(self._solved())
        first, last, keys = states[start], states[(start + 1) % len(states)], (index_of(in1), index_of(in2))
        count, path = max(int(self.steps), 2), StateContainer(self.system)
        columns = [_between(first[k], last[k], count, spacing) for k, spacing in zip(keys, (ty1, ty2), strict=True)]
        inner = [update(self.state, dict(zip(keys, row, strict=True))) for row in np.transpose(columns)[1:-1].tolist()]
        path.points = dict(enumerate([first, *inner, last]))
        return StateContainer(self.system).extend(path)

    def get_state_change(self, index: int) -> StateContainer:
        return self.STATECHANGE[index](self)

    def get_state_changes(self) -> StateContainer:
        """The whole way round."""
        path = StateContainer(self.system)
        for index in range(self.STATECOUNT):
            path.extend(self.get_state_change(index))
        return path

    def _inputs(self, fluid: Any, SI: bool, keys: Sequence[int], *values: float) -> list[float]:
        if fluid is not None:
            self.state = fluid
        return [value if SI else self.system[key].to_SI(value) for key, value in zip(keys, values, strict=True)]

    def _machine(self, inlet: StatePoint, p: float, efficiency: float, expands: bool = False) -> StatePoint:
        """The outlet of a compressor, pump or expander with this isentropic efficiency."""
        if not efficiency > 0:
            raise FrameworkError(f"an isentropic efficiency is above zero; this is {efficiency}")
        ideal = update(self.state, {P: p, S: inlet.S}).H - inlet.H
        return update(self.state, {P: p, H: inlet.H + (ideal * efficiency if expands else ideal / efficiency)})

    def _keep(self, *points: StatePoint) -> None:
        states = StateContainer()
        states.points = dict(enumerate(points))
        self.cycle_states = states

    def _extremes(self) -> tuple[float, float]:
        temperatures = self._solved().T
        return temperatures.min(), temperatures.max()


class BaseCompressionCycle(BaseCycle):
    """A heat pump or a refrigerator. The Carnot figures are between its coldest and its hottest state."""

    def __init__(self, fluid_ref: Any = "HEOS::Water", graph_type: str = "PH", **kwargs: Any) -> None:
        super().__init__(fluid_ref, graph_type, **kwargs)

    def eta_carnot_heating(self) -> float:
        cold, hot = self._extremes()
        return hot / (hot - cold)

    def eta_carnot_cooling(self) -> float:
        cold, hot = self._extremes()
        return cold / (hot - cold)


class SimpleCompressionCycle(BaseCompressionCycle):
    """States 0 to 3 are the inlets of the compressor, the condenser, the valve and the evaporator."""

    STATECOUNT = 4
    STATECHANGE: ClassVar = [_leg(0, S, "log"), _leg(1, H, "lin"), _leg(2, H, "log"), _leg(3, H, "lin")]

    def _close(self, suction: StatePoint, liquid: StatePoint, efficiency: float) -> None:
        discharge = self._machine(suction, liquid.P, efficiency)
        self._keep(suction, discharge, liquid, update(self.state, {P: suction.P, H: liquid.H}))

    def simple_solve(
        self, T0: float, p0: float, T2: float, p2: float, eta_com: float, fluid: Any = None, SI: bool = True
    ) -> None:
        """From the states before the compressor and before the valve."""
        T0, p0, T2, p2 = self._inputs(fluid, SI, (T, P, T, P), T0, p0, T2, p2)
        self._close(update(self.state, {T: T0, P: p0}), update(self.state, {T: T2, P: p2}), eta_com)

    def simple_solve_dt(
        self, Te: float, Tc: float, dT_sh: float, dT_sc: float, eta_com: float, fluid: Any = None, SI: bool = True
    ) -> None:
        """From the dew point in the evaporator, the bubble point in the condenser, the superheat and the subcooling."""
        Te, Tc = self._inputs(fluid, SI, (T, T), Te, Tc)
        ends = []
        for saturated, quality, beyond in ((Te, 1.0, dT_sh), (Tc, 0.0, -dT_sc)):
            point = update(self.state, {T: saturated, Q: quality})
            ends.append(update(self.state, {T: saturated + beyond, P: point.P}) if beyond else point)
        self._close(ends[0], ends[1], eta_com)

    def COP_heating(self) -> float:
        h = self._solved().H
        return float((h[1] - h[2]) / (h[1] - h[0]))

    def COP_cooling(self) -> float:
        h = self._solved().H
        return float((h[0] - h[3]) / (h[1] - h[0]))


class BasePowerCycle(BaseCycle):
    """A heat engine. The Carnot efficiency is between its coldest and its hottest state."""

    def __init__(self, fluid_ref: Any = "HEOS::Water", graph_type: str = "TS", **kwargs: Any) -> None:
        super().__init__(fluid_ref, graph_type, **kwargs)

    def eta_carnot(self) -> float:
        cold, hot = self._extremes()
        return 1 - cold / hot


class SimpleRankineCycle(BasePowerCycle):
    """States 0 to 3 are the inlets of the pump, the boiler, the expander and the condenser."""

    STATECOUNT = 4
    STATECHANGE: ClassVar = [_leg(0, S, "log"), _leg(1, H, "lin"), _leg(2, H, "log"), _leg(3, H, "lin")]

    def simple_solve(
        self,
        T0: float,
        p0: float,
        T2: float,
        p2: float,
        eta_exp: float,
        eta_pum: float,
        fluid: Any = None,
        SI: bool = True,
    ) -> None:
        """From the states before the pump and before the expander."""
        T0, p0, T2, p2 = self._inputs(fluid, SI, (T, P, T, P), T0, p0, T2, p2)
        feed, live = update(self.state, {T: T0, P: p0}), update(self.state, {T: T2, P: p2})
        self._keep(feed, self._machine(feed, p2, eta_pum), live, self._machine(live, p0, eta_exp, expands=True))

    def eta_thermal(self) -> float:
        h = self._solved().H
        return float((h[2] - h[3] - (h[1] - h[0])) / (h[2] - h[1]))
