"""Derivatives that need more than A0...A5, from the programs of `symbolic.slopes`, each compiled on first use.

All of it works alike on floats and on flat arrays.
"""

import functools
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from ...backend import Question
from ...compiler.calls import Kernel
from ...compiler.loader import compiled_formulas, imported
from ...disk import cache
from ...quantities.properties import KERNELS
from .build import Engine
from .compiling import symbolic_digest
from .solvers import layout as L

Jet = Sequence[Any]
"""A value, its two first partial derivatives, and its three second ones."""

CALORIC = ("cv", "cp", "w")
DILUTE = KERNELS["dilute"]

_JET = 6
_BLOCK = 1 << 13  # points at a time, since each takes a hundred numbers


def _run(kernel: Kernel, *inputs: Any) -> Sequence[Any]:
    return _on_floats(kernel)(*inputs) if all(isinstance(x, float) for x in inputs) else list(kernel(*inputs))


_on_floats = functools.lru_cache(256)(Kernel.on_floats)


@functools.cache
def _of_jets(inputs: int, name: str, *arguments: str) -> Kernel:
    def derive() -> Any:
        return {name: imported("backends.pure.symbolic.slopes", name)(*arguments)}

    code = compiled_formulas("jets", cache.digest(symbolic_digest(), name, *arguments), derive, "higher derivatives")
    return Kernel(code[name], inputs, {"chain": 2, "clapeyron": 1}.get(name, _JET))


def _on_jets(name: str, inputs: Sequence[Any], *arguments: str) -> Sequence[Any]:
    """The results of a program that is the same for every fluid."""
    return _run(_of_jets(len(inputs), name, *arguments), *inputs)


def _chain(*jets: Jet) -> Sequence[Any]:
    return _on_jets("chain", [x for jet in jets for x in jet[1:]])


def of_T(value: Any, slope: Any, curvature: Any) -> Jet:
    return value, slope, 0.0, curvature, 0.0, 0.0


def _expansion(engine: Engine, order: int, T: Any, rho: Any) -> dict[tuple[str, int, int], Any]:
    kernel = engine.formula("helmholtz", order)
    return dict(zip(L.helmholtz_orders(order), _run(kernel, T, rho, *engine.offsets), strict=True))


class Phase:
    """One phase at T and rho, with the jets of its properties. `found` has some of `layout.JET_INPUTS`."""

    def __init__(self, T: Any, rho: Any, R: Any, found: Mapping[tuple[str, int, int], Any]) -> None:
        self.T, self._jets = T, dict[str, Jet]()
        self._inputs = (T, rho, R, *(found.get(key, math.nan) for key in L.JET_INPUTS))

    def jet(self, name: str) -> Jet:
        if name not in self._jets:
            self._jets[name] = _on_jets("variable", self._inputs, name)
        return self._jets[name]


class _Phase(Phase):
    def __init__(self, engine: Engine, order: int, T: Any, rho: Any) -> None:
        super().__init__(T, rho, engine.definition.constants.gas_constant, _expansion(engine, order, T, rho))
        self.engine = engine

    def jet(self, name: str) -> Jet:
        if name in DILUTE:
            found = _run(self.engine.formula("dilute", 2), *[self.T] * len(L.STATE))
            return of_T(*found[DILUTE.index(name) :: len(DILUTE)])
        return super().jet(name)

    def along(self, line: Jet, name: str) -> tuple[Any, Any, Any]:
        """A property with its two derivatives by p, along a line whose pressure is a function of T."""
        const = [a - b for a, b in zip(self.jet("p"), line, strict=True)]
        return self.jet(name)[0], *_chain(self.jet(name), line, const, line, const)


def _order(question: Question) -> int:
    return L.HIGHEST_ORDER - (question.names[0] not in CALORIC or len(question.names) == 3)


def answer(question: Question, jet: Callable[[str], Jet]) -> Any:
    jets = [jet(name) for name in question.names]
    return _chain(*jets)[1] if len(jets) > 3 else _chain(*jets, *jets[1:])[0]


def _in_dome(engine: Engine, question: Question, T: Any, p: Any, rho: Any, q: Any) -> Any:
    ends = dict(zip(L.ENDS._fields, _run(engine.properties("ends", 0), T, p, rho, q), strict=True))
    sides = [_Phase(engine, _order(question), ends[f"T_{side}"], ends[side]) for side in ("liquid", "vapor")]
    if prescribed := engine.pseudo_pure or engine.regions[0].prescribed:
        lines = [of_T(*_run(kernel, side.T)) for kernel, side in zip(engine.lines, sides, strict=True)]
    else:
        # The curvature of the line plays no part in first derivatives along it, which then give the curvature.
        straight = of_T(p, ends["dp_dT"], 0.0)
        firsts = [x for name in ("s", "v") for side in sides for x in side.along(straight, name)]
        lines = [of_T(p, ends["dp_dT"], *_on_jets("clapeyron", firsts))] * 2

    def jet(name: str) -> Jet:
        if name in ("p", "q"):
            return (p, 1.0, 0.0, 0.0, 0.0, 0.0) if name == "p" else (q, 0.0, 1.0, 0.0, 0.0, 0.0)
        if name == "rho":
            return _on_jets("reciprocal", jet("v"))
        liquid, vapor = (side.along(line, name) for side, line in zip(sides, lines, strict=True))
        # What equilibrium makes equal must be so exactly, or its derivative across the dome is rounding.
        same = (name == "g" and not prescribed) or (name in ("T", *DILUTE) and not engine.glides)
        return _on_jets("mixed", (q, *(vapor if same else liquid), *vapor))

    return answer(question, jet)


def derivative(engine: Engine, question: Question, point: tuple[Any, ...]) -> Any:
    """NaN where it is undefined."""
    names, of_the_dome = question.names, question.of_the_dome
    # A heat capacity has a slope along the saturation line, and none into the dome.
    sides_only = names[0] in CALORIC
    along_line = all(const == "q" for const in names[2::2])

    def wet(*point: Any) -> Any:
        found = _in_dome(engine, question, *point)
        return np.where(np.isfinite(found), found, np.nan)

    def dry(T: Any, _p: Any, rho: Any, _q: Any) -> Any:
        return answer(question, _Phase(engine, _order(question), T, rho).jet)

    T, q = point[0], point[3]
    inside, on_line = (q > 0) & (q < 1), (q == 0) | (q == 1)
    in_dome = (inside & (not sides_only)) | (on_line & (of_the_dome and (along_line or not sides_only)))
    alone = (T == T) & ((q != q) | (on_line & (not of_the_dome))) & ("q" not in names)
    return _piecewise(point, (in_dome, wet), (alone, dry))


def helmholtz(engine: Engine, part: str, i: int, j: int, point: tuple[Any, ...]) -> Any:
    """The derivative of order i in delta and j in tau; NaN inside the dome."""
    T_reducing, rho_reducing = engine.definition.constants.reducing

    def found(T: Any, _p: Any, rho: Any, _q: Any) -> Any:
        scaled = _expansion(engine, max(i + j, L.HIGHEST_ORDER - 1), T, rho).get((part, i, j), 0.0)
        return scaled * math.prod([rho_reducing / rho] * i + [T / T_reducing] * j)

    T, q = point[0], point[3]
    return _piecewise(point, ((T == T) & ((q != q) | (q == 0) | (q == 1)), found))


def _piecewise(point: tuple[Any, ...], *cases: tuple[Any, Callable[..., Any]]) -> Any:
    """Each function of the point where its condition holds, and NaN elsewhere."""
    if type(point[0]) is float:
        return next((float(function(*point)) for holds, function in cases if holds), math.nan)
    shape, result = point[0].shape, np.full(point[0].size, np.nan)
    flat = [np.broadcast_to(x.reshape(shape if x.size == result.size else ()), shape).ravel() for x in point]
    for holds, function in cases:
        places = np.flatnonzero(np.broadcast_to(holds, shape or (1,)))
        for start in range(0, places.size, _BLOCK):
            block = places[start : start + _BLOCK]
            result[block] = function(*(x[block] for x in flat))
    return result.reshape(shape)
