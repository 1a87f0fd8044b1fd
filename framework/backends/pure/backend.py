"""A pure or pseudo-pure fluid's Helmholtz equation, behind the common protocol."""

from collections.abc import Callable, Sequence
from typing import Any, Self

import numpy as np

from ...backend import Boundary, Caution, Options, Point, Question
from ...compiler.switches import Switch
from ...disk import cache
from ...quantities.conventions import Range
from ...quantities.numbers import Value, frozen, like
from ...quantities.pairs import INPUTS, PAIRS
from ...quantities.properties import KERNELS, TABLE
from ...refusals import Failure
from ..compiled import POINT, CompiledBackend, Step
from ..derived_layout import JACOBIAN
from . import refusals, slopes, transport
from .build import Engine
from .routes import ROUTES
from .solvers import layout as L
from .solvers.transport_layout import OPTIONS

_QUALITIES = {"liquid": frozen(np.array([0.0])), "vapor": frozen(np.array([1.0]))}
_LINE = ("T", "p", *L.SIDES._fields)


class PureBackend(CompiledBackend):
    inputs = PAIRS
    choices = {"phase": (("T", "p"),)}  # noqa: RUF012
    highest_derivative = 2

    def __init__(self, engine: Engine) -> None:
        super().__init__()
        self.engine, definition = engine, engine.definition
        self.molar_mass, self.R = definition.constants.molar_mass, definition.constants.gas_constant
        self.range = Range(definition.range.T_min, definition.range.T_max, definition.range.p_max)
        self.critical, self.boundary = engine.critical, Boundary.GLIDE if engine.pseudo_pure else Boundary.CURVE
        rows = (TABLE[name] for names in KERNELS.values() for name in names)
        self.properties = frozenset(row.name for row in rows if all(getattr(definition, x) for x in row.needs))
        self.wary = frozenset(name for name in self.properties if self._estimated(name))
        self._switches: dict[tuple[bool, bool], Switch] = {}

    def solver(self, inputs: Any, options: Options) -> Step:
        kernel = self.engine.solver(inputs, *options)
        return Step(kernel, ROUTES[inputs].outputs[: kernel.outputs])

    def step(self, name: Any, limits: str) -> Step:
        if isinstance(name, int):
            return Step(self.engine.properties("derivative", name), ("derivative",))
        if name in ("ends", "jacobian"):
            return Step(self.engine.properties(name, 0), L.ENDS._fields if name == "ends" else JACOBIAN)
        # The other kernels' outputs are mostly read together, and cost little more that way than one of them.
        kernel = TABLE[name].kernel
        return Step(self.engine.properties(kernel, OPTIONS[limits]), KERNELS[kernel], kernel == "derived")

    def is_never_saturated(self, inputs: tuple[str, ...], options: Options) -> bool:
        return inputs == ("T", "p") and not options.choice

    def fast_path(self, pair: Any, extrapolate: bool, lenient: bool) -> Callable[..., tuple[float, ...]]:
        """From all the `INPUTS` to the point, if two are numbers of this pair or an earlier one; else to ()."""
        with cache.exclusive():
            if (extrapolate, lenient) not in self._switches:
                self._switches[extrapolate, lenient] = Switch(len(INPUTS), len(POINT), lenient)
            switch = self._switches[extrapolate, lenient]
            switch.add(map(INPUTS.index, pair), self.engine.solver(pair, extrapolate))
        return switch.call

    def diagnose(self, inputs: tuple[str, ...], values: Sequence[float], options: Options) -> Failure:
        return refusals.explained(self.engine, super().diagnose(inputs, values, options))

    def derivative(self, asked: Question, point: Point) -> Value:
        simple = len(asked.names) == 3 and L.VARIABLES.keys() >= set(asked.names) and not asked.two_phase
        if not simple or (self.engine.pseudo_pure and np.any((point[3] > 0) & (point[3] < 1))):
            return slopes.derivative(self.engine, asked, point)
        option: Any = L.derivative_option(*(L.VARIABLES[x] for x in asked.names))
        return self.evaluate(option, point, "none")["derivative"][0]

    def helmholtz(self, part: str, n_delta: int, n_tau: int, point: Point) -> Value:
        return slopes.helmholtz(self.engine, part, n_delta, n_tau, point)

    def side(self, point: Point, name: str) -> tuple[Self, Point]:
        ends = self.evaluate("ends", point, "none")
        T = ends[f"T_{name}"][0]
        return self, _saturated(name, T, like(T, np.where(T == T, point[1], np.nan)), ends[name][0])

    def saturation(self, name: str, value: Any, options: Options) -> tuple[Point, Point, Value]:
        if self.engine.glides:
            raise refusals.two_lines(self.engine.label)
        if type(value) is float:
            numbers, names = self.solved_floats((name, "q"), (value, 0.0), options)
            T, p, liquid, vapor, dp_dT = map(dict(zip(names, numbers, strict=True)).__getitem__, _LINE)
        else:
            found = self.solved_arrays((name, "q"), (value, 0.0), options, _LINE)
            T, p, liquid, vapor, dp_dT = (x for x, _ in found.values())
        return _saturated("liquid", T, p, liquid), _saturated("vapor", T, p, vapor), dp_dT

    def _estimated(self, name: str) -> list[str]:
        return [needed for needed in TABLE[name].needs if getattr(self.engine.definition, needed).estimate]

    def standing_cautions(self, name: str) -> dict[str, Caution]:
        which = " and ".join(self._estimated(name)) if name in self.wary else ""
        return {"estimate": Caution(f"its model of {which} is an estimate, not a correlation")} if which else {}

    def outside(self, name: str, point: Point, limits: str) -> tuple[str, dict[str, float]] | None:
        if not TABLE[name].needs:
            return None
        T, p, rho, _ = point
        liquid = name == "surface_tension" or rho > self.engine.critical.rho
        return transport.outside(self.engine.definition, name, OPTIONS[limits], T, p, rho, liquid)


def _saturated(side: str, T: Value, p: Value, rho: Value) -> Point:
    q = _QUALITIES[side]
    return T, p, rho, q if type(T) is not float else float(q[0]) if T == T else T
