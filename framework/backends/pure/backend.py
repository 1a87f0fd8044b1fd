"""A pure or pseudo-pure fluid's Helmholtz equation, behind the common protocol."""

import operator
from collections.abc import Callable, Sequence
from typing import Any, Self

import numpy as np

from ...backend import Boundary, Caution, Known, Options, Point, Question, Solution
from ...compiler.calls import Kernel
from ...compiler.switches import Switch
from ...disk import cache
from ...quantities.conventions import Range
from ...quantities.numbers import Value, frozen, like
from ...quantities.pairs import INPUTS, PAIRS
from ...quantities.properties import KERNELS, TABLE
from ...refusals import Failure
from ..compiled import NO_QUALITY, POINT, CompiledBackend, Step, once
from . import refusals, slopes, transport
from .build import OUTPUTS, Engine
from .routes import ROUTES, WITH_H_S
from .solvers import layout as L
from .solvers.transport_layout import OPTIONS

_QUALITIES = {"liquid": frozen(np.array([0.0])), "vapor": frozen(np.array([1.0]))}
_LINE = ("T", "p", *L.SIDES._fields)
_OF_LINE = operator.itemgetter(*map(ROUTES["T", "q"].outputs.index, _LINE))
_SHORT, _H_S, _CALORIC = len(POINT), L.STATE_H_S._fields, KERNELS["caloric"]
_KEPT = frozenset(POINT + _CALORIC)
_EXTRAS = range(len(L.SOLVED), len(WITH_H_S))


class PureBackend(CompiledBackend):
    """A point may end with the h and s of its solver; see `layout.STATE_H_S`."""

    inputs = PAIRS
    choices = {"phase": (("T", "p"),)}  # noqa: RUF012
    highest_derivative = 2
    worth_two_passes = 4096

    def __init__(self, engine: Engine) -> None:
        super().__init__()
        self.engine, definition = engine, engine.definition
        self.molar_mass, self.R = definition.constants.molar_mass, definition.constants.gas_constant
        self.range = Range(definition.range.T_min, definition.range.T_max, definition.range.p_max)
        self.critical, self.boundary = engine.critical, Boundary.GLIDE if engine.pseudo_pure else Boundary.CURVE
        rows = (TABLE[name] for names in KERNELS.values() for name in names)
        self.properties = frozenset(row.name for row in rows if all(getattr(definition, x) for x in row.needs))
        self.wary = frozenset(name for name in self.properties if self._estimated(name))

    @once
    def solver(self, inputs: Any, options: Options) -> Step:
        kernel = self.engine.solver(inputs, *options)
        return Step(kernel, ROUTES[inputs].outputs[: kernel.outputs])

    def first_pass(self, inputs: Any, options: Options) -> Kernel | None:
        return None if options.choice else self.engine.first_pass(inputs, options.extrapolate)

    def solve(self, inputs: Any, values: Sequence[Any], options: Options) -> Solution:
        if type(values[0]) is type(values[1]) is float:
            found, names = self.solved_floats(inputs, values, options)
            point = found[:_SHORT] + found[_EXTRAS.start :] if names == WITH_H_S else found[:_SHORT]
            return Solution(point, None, found[0] != found[0])
        dry = self.is_never_saturated(inputs, options)
        known = self.solved_arrays(inputs, values, options, _KEPT - {"q"} if dry else _KEPT)
        gaps, names = known["T"][1], POINT + _H_S if "h" in known and "cv" not in known else POINT
        return Solution(tuple([known.pop(name, (NO_QUALITY,))[0] for name in names]), known or None, gaps)

    def evaluate(self, name: str, point: Point, limits: str) -> Known:
        if len(point) == _SHORT or name not in _CALORIC:
            return CompiledBackend.evaluate(self, name, point[:_SHORT], limits)
        if name in _H_S:
            return {name: (point[_SHORT + _H_S.index(name)], False)}
        T, others = point[0], _CALORIC[len(_H_S) :]
        if type(T) is float:
            found = super().evaluate(name, point[:_SHORT], limits)
            return {key: found[key] for key in others}
        arrays = {key: np.empty(T.shape) for key in others}
        gaps = self.step(name, limits).kernel.fill(point[:_SHORT], list(map(arrays.get, _CALORIC)), T.size)
        return {key: (frozen(x), bool(gaps >> _CALORIC.index(key) & 1)) for key, x in arrays.items()}

    def caloric_on_floats(self) -> Callable[..., tuple[float, ...]]:
        """From a point of either length to h, s, cv, cp and w."""
        plain = self.engine.properties("caloric", 0)
        return Kernel(plain.code, _SHORT + len(_H_S), plain.outputs, plain.table, L.WITH_H_S).on_floats()

    @once
    def step(self, name: Any, limits: str) -> Step:
        """A derivative is named by its option."""
        if isinstance(name, int):
            return Step(self.engine.properties("derivative", name), OUTPUTS["derivative"])
        kernel = TABLE[name].kernel if name in TABLE else name
        # The other kernels' outputs are mostly read together, and cost little more that way than one of them.
        return Step(self.engine.properties(kernel, OPTIONS[limits]), OUTPUTS[kernel], kernel == "derived")

    def is_never_saturated(self, inputs: tuple[str, ...], options: Options) -> bool:
        return inputs == ("T", "p") and not options.choice

    def fast_path(self, pair: Any, options: Options, lenient: bool) -> Callable[..., tuple[float, ...]]:
        """From all the `INPUTS` to the point, if two are numbers of this pair or an earlier one; else to ()."""
        with cache.exclusive():
            switch = self._switch(options, lenient)
            kernel, names, _ = self.solver(pair, options)
            switch.add(map(INPUTS.index, pair), kernel, _EXTRAS if names == WITH_H_S else range(0))
        return switch.call

    @once
    def _switch(self, options: Options, lenient: bool) -> Switch:
        return Switch(len(INPUTS), len(POINT), lenient)

    def diagnose(self, inputs: tuple[str, ...], values: Sequence[float], options: Options) -> Failure:
        return refusals.explained(self.engine, super().diagnose(inputs, values, options))

    def derivative(self, asked: Question, point: Point) -> Value:
        simple = len(asked.names) == 3 and L.VARIABLES.keys() >= set(asked.names) and not asked.two_phase
        if not simple or (self.engine.pseudo_pure and np.any((point[3] > 0) & (point[3] < 1))):
            return slopes.derivative(self.engine, asked, point[:_SHORT])
        option: Any = L.derivative_option(*(L.VARIABLES[x] for x in asked.names))
        return self.evaluate(option, point, "none")["derivative"][0]

    def derivative_on_floats(self, names: tuple[str, ...]) -> Callable[..., tuple[float, ...]]:
        """From T, p, rho and q of one phase to a first derivative among T, p, rho, h, s, u and g."""
        option: Any = L.derivative_option(*(L.VARIABLES[x] for x in names))
        return self.step(option, "none").kernel.on_floats()

    def helmholtz(self, part: str, n_delta: int, n_tau: int, point: Point) -> Value:
        return slopes.helmholtz(self.engine, part, n_delta, n_tau, point[:_SHORT])

    def side(self, point: Point, name: str) -> tuple[Self, Point]:
        ends = self.evaluate("ends", point, "none")
        T = ends[f"T_{name}"][0]
        return self, _saturated(name, T, like(T, np.where(T == T, point[1], np.nan)), ends[name][0])

    def saturation(self, name: str, value: Any, options: Options) -> tuple[Point, Point, Value]:
        if self.engine.glides:
            raise refusals.two_lines(self.engine.label)
        if type(value) is float:
            T, p, liquid, vapor, dp_dT = _OF_LINE(self.solved_floats((name, "q"), (value, 0.0), options)[0])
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
        T, p, rho = point[:3]
        liquid = name == "surface_tension" or rho > self.engine.critical.rho
        return transport.outside(self.engine.definition, name, OPTIONS[limits], T, p, rho, liquid)


def _saturated(side: str, T: Value, p: Value, rho: Value) -> Point:
    q = _QUALITIES[side]
    return T, p, rho, q if type(T) is not float else float(q[0]) if T == T else T
