"""Short cuts for one state of a pure fluid, through `Fluid.function`.

Each gives what `solving` and `outputs` would, or else NaN. The caller then goes the long way, which also finds the
words of a refusal.
"""

import math
import operator
from collections.abc import Callable
from typing import Any

from ..quantities.properties import TABLE
from ..substances.function import derivative_function
from . import solving
from .keys import VARIABLES
from .outputs import NEAR_SATURATED, counts_nearly_saturated, dry_quality, phase_number
from .substances import Substance

Point = tuple[float, ...]
Solver = Callable[[float, float], Point]
Read = Callable[[Point, float, float], float]
Key = str | tuple[str, ...]
"""An output: a key, or the three of a first derivative."""

SLOTS = ("T", "p", "rho", "q", "h", "s", "cv", "cp", "w")
"""What a point holds. One from a quality ends with q, since the rest would cost it as much again."""

NOWHERE: Point = (math.nan,) * len(SLOTS)
_SHORT = SLOTS.index("q") + 1
_LINEAR = ("rho", "h", "s", "u", "g")  # inside the dome CoolProp has these as we do


def _nowhere(a: float, b: float) -> Point:
    return NOWHERE


def _unknown(point: Point, a: float, b: float) -> float:
    return math.nan


class Route:
    """One pair of inputs to one substance, with any imposed phase.

    Attributes
    ----------
    solve
        From the inputs to a point in the range.
    """

    __slots__ = ("_hot", "_label", "_names", "_options", "_readers", "imposed", "keys", "pair", "solve", "substance")

    def __init__(
        self, substance: Substance, keys: tuple[str, str], imposed: int, hot: bool = False, labelled: bool = True
    ) -> None:
        """Unless it is `labelled`, a state reports its own phase and not the imposed one."""
        self.substance, self.keys, self.imposed, self.pair = substance, keys, imposed, solving.pair_of(keys)
        self._label = solving.label_of(substance, self.pair, imposed) if labelled else None
        self._names = tuple(VARIABLES[key].name for key in keys)
        root = solving.root_of(substance, self.pair, imposed)
        self._options = {"phase": root if self.pair == solving.T_P else None, "extrapolate": hot}
        self._readers: dict[Key, Read] = {}
        self._hot: Route | None = None
        self.solve: Solver = _nowhere
        if substance.mixed or self.pair not in map(frozenset, substance.fluid.inputs):
            return
        if substance.policy.stable_only and self.pair == solving.T_P and imposed != solving.NOT_IMPOSED:
            return
        if self.pair == solving.T_P and imposed == solving.TWO_PHASE:
            return
        self.solve = self._function(SLOTS[:_SHORT] if "q" in self.pair else SLOTS)
        if self.pair == solving.T_P:
            if substance.policy.extrapolates and imposed == solving.NOT_IMPOSED and not substance.fluid.pseudo_pure:
                self.solve = _off_the_line(self.solve, substance.fluid)
        elif root:
            self.solve = _dry(self.solve)

    def _function(self, outputs: tuple[str, ...]) -> Solver:
        fluid = self.substance.fluid
        call = fluid.function(self._names, outputs, **self._options).call
        first, second = (fluid.molar_mass ** VARIABLES[key].power for key in self.keys)
        return call if first == second == 1 else lambda a, b: call(a / first, b / second)

    def above_the_range(self, a: float, b: float) -> tuple["Route", Point]:
        """For a gas that is only too hot, as in any flame: the route that extrapolates, and its point."""
        if self.solve is _nowhere or "q" in self.pair or not self.substance.helmholtz:
            return self, NOWHERE
        self._hot = self._hot or Route(self.substance, self.keys, self.imposed, hot=True)
        point, (_, T_max, p_max) = self._hot.solve(a, b), self.substance.fluid.range
        hottest = math.inf if "T" in self.pair else solving.HOTTEST * T_max
        if self.substance.backend.tabular:
            hottest = solving.TABLE_TOP * T_max
        return self._hot, point if T_max < point[0] <= hottest and point[1] <= p_max else NOWHERE

    def reader(self, key: Key) -> Read:
        """From a point and its inputs to the output of this key."""
        if key not in self._readers:
            self._readers[key] = self._reader(key)
        return self._readers[key]

    def _reader(self, key: Key) -> Read:
        if self.solve is _nowhere:
            return _unknown
        if isinstance(key, tuple):
            return self._derivative(key)
        if key in ("Q", "Qmass", "Phase"):
            return self._of_phases(key)
        if key not in VARIABLES:
            return _unknown
        (name, power), fluid = VARIABLES[key], self.substance.fluid
        scale = operator.truediv if power < 0 else operator.mul
        mass = fluid.molar_mass if power else 1.0
        if name in SLOTS[: _SHORT if "q" in self.pair else None]:
            slot = SLOTS.index(name)
            return (lambda point, a, b: scale(point[slot], mass)) if power else lambda point, a, b: point[slot]
        if not fluid.has(name) or _is_estimated(fluid, name) or (self._options["extrapolate"] and TABLE[name].needs):
            return _unknown
        function = self._function((name,))
        if name in _LINEAR:
            return lambda point, a, b: scale(function(a, b)[0], mass)
        return lambda point, a, b: math.nan if 0.0 < point[3] < 1.0 else scale(function(a, b)[0], mass)

    def _derivative(self, keys: tuple[str, ...]) -> Read:
        fluid, variables = self.substance.fluid, [VARIABLES[key] for key in keys if key in VARIABLES]
        names = [name for name, _ in variables if name in ("T", "p", *_LINEAR)]
        if len(names) != 3 or names[1] == names[2] or not self.substance.helmholtz:
            return _unknown
        slope = derivative_function(fluid, *names)
        scale = fluid.molar_mass ** variables[0].power / fluid.molar_mass ** variables[1].power
        return lambda point, a, b: math.nan if point[3] == point[3] else slope(*point[:_SHORT])[0] * scale

    def _of_phases(self, key: str) -> Read:
        policy, label = self.substance.policy, self._label
        if label is not None:
            return lambda point, a, b: float(label) if key == "Phase" else -1.0 if key == "Q" else math.nan
        critical, wetness = self.substance.fluid.critical, self._wetness()
        if key == "Phase":
            return lambda point, a, b: float(phase_number(critical, policy, wetness(point, a, b), *point[:3]))
        dry = dry_quality(policy, self.pair) if key == "Q" else math.nan
        return lambda point, a, b: q if (q := wetness(point, a, b)) == q else dry

    def _wetness(self) -> Read:
        if not counts_nearly_saturated(self.substance, self.pair):
            return lambda point, a, b: point[3]
        (name,) = self.pair - {"p"}
        own = self.reader(f"{name.upper()}mass")
        side = self.substance.fluid.function(("p", "q"), (name,)).call

        def wetness(point: Point, a: float, b: float) -> float:
            if point[3] == point[3]:
                return point[3]
            (liquid,), (vapor,) = side(point[1], 0.0), side(point[1], 1.0)
            share = (own(point, a, b) - liquid) / (vapor - liquid or math.nan)
            return min(max(share, 0.0), 1.0) if abs(share - 0.5) < 0.5 + NEAR_SATURATED else math.nan

        return wetness


def _is_estimated(fluid: Any, name: str) -> bool:
    """The long way gives the caution."""
    return bool(fluid.definition) and any(getattr(fluid.definition, needed).estimate for needed in TABLE[name].needs)


def _dry(solve: Solver) -> Solver:
    def solve_dry(a: float, b: float) -> Point:
        point = solve(a, b)
        return NOWHERE if point[3] >= 0.0 else point

    return solve_dry


def _off_the_line(solve: Solver, fluid: Any) -> Solver:
    line, Tc = fluid.function(("T", "q"), ("p",)).call, fluid.critical.T
    low, high = 1 - 2 * solving.LINE_WIDTH, 1 + 2 * solving.LINE_WIDTH

    def solve_off_the_line(a: float, b: float) -> Point:
        point = solve(a, b)
        return NOWHERE if point[0] < Tc and low < point[1] / line(point[0], 0.0)[0] < high else point

    return solve_off_the_line
