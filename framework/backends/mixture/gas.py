"""A mixture whose equation holds for gases only. Another model tells whether a state is one."""

import functools
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ... import statuses as S
from ...backend import PHASES, Options, Point, Solution, shape_of
from ...errors import Option, Remedy, StateError
from ...quantities.numbers import Array
from ...quantities.pairs import PAIRS
from ...refusals import MEANINGS, Failure
from . import derived
from .backend import MixtureBackend, flat, point_of
from .derived import Points
from .preparing import system_of
from .solvers import layout as L
from .solving import Request, solve
from .system import System

_INPUTS = tuple(pair for pair in PAIRS if "q" not in pair)
_COMPILED = ("T", "p"), "vapor"  # the one request that needs neither the other model nor a search in NumPy
_NOT_A_GAS = [PHASES.index(name) for name in ("", "liquid", "two-phase")]
_START_T = 500.0  # far above any loop of a gas's isotherms
_THIN_START, _DENSE_START = 0.005, 2.0  # in delta
_T_STEP, _RHO_STEP, _DENSE_STEP = (
    0.25,
    3.0,
    0.5,
)  # the longest, in the logarithms; the last where a dense gas gets denser
_DENSE = 10.0  # kg/m³
_LAST_STEP = 1e-9  # Newton's method leaves its square
_SAME_ROOT = 1e-7
_MOST_STEPS = 80


def backend_of(system: System, x: Array, *offsets: Array) -> MixtureBackend:
    return (GasBackend if system.recipe.phase_check else MixtureBackend)(system, x, *offsets)


class GasBackend(MixtureBackend):
    """Every state is on the vapour's root. With the choice "vapor", the other model is not asked."""

    inputs = _INPUTS
    choices = {"phase": _INPUTS}  # noqa: RUF012
    boundary = None  # type: ignore[assignment]

    @functools.cached_property
    def _judge(self) -> MixtureBackend:
        assert self.system.recipe.phase_check
        return MixtureBackend(system_of(self.system.recipe.phase_check), self.x)

    def _use_judge(self) -> Remedy:
        return Remedy("Use {} for it.", (Option("model", self._judge.system.recipe.model),))

    def refusal(self, what: str) -> StateError:
        message = f"{self.system.recipe.model} is an equation for gases only, and has no {what}."
        return StateError(message, cause="not-gas", remedy=[self._use_judge()])

    def solve(self, inputs: Any, values: Sequence[Any], options: Options) -> Solution:
        if options.choice == "liquid":
            raise self.refusal("liquid")
        shape = shape_of((*inputs, "the fractions"), (*values, self.x[0]))
        x, a, b = self._given(inputs, values, shape)
        points, caloric = _vapor(self.system, x, dict(zip(inputs, (a, b), strict=True)), math.prod(shape), options)
        refused = np.isnan(points.T)
        if options.choice is None:
            found = self._judge.solve(("T", "p"), (points.T.reshape(shape), points.p.reshape(shape)), Options(True))
            refused |= np.isin(flat(self._judge.phase(found.point), shape), _NOT_A_GAS)
        if gaps := bool(refused.any()):
            for row in (points.T, points.p, points.rho, *caloric):
                row[refused] = np.nan
        point = point_of(points, None if not shape and all(type(x) is float for x in values) else shape)
        return Solution(point, self._caloric(caloric, point), gaps)

    def short_cuts(self, inputs: tuple[str, ...], options: Options) -> tuple[Any, Any] | None:
        return super().short_cuts(inputs, options) if (inputs, options.choice) == _COMPILED else None

    def chain(self, inputs: tuple[str, ...], outputs: tuple[str, ...], options: Options) -> list[Any]:
        if (inputs, options.choice) != _COMPILED:
            message = f'a function of {self.system.recipe.model} takes T and p, with phase="vapor".'
            raise StateError(message, cause="no-model", remedy=[self._use_judge()])
        return super().chain(inputs, outputs, options)

    def diagnose(self, inputs: Any, values: Sequence[float], options: Options) -> Failure:
        given = dict(zip(inputs, values, strict=True))
        if any(math.isinf(x) or (x <= 0 and name in ("T", "p", "rho")) for name, x in given.items()):
            return Failure(S.INVALID)
        T, p = values if inputs == ("T", "p") else self.solve(inputs, values, Options(True, "vapor")).point[:2]
        T, p, (T_min, T_max, p_max) = given.get("T", T), given.get("p", p), self.range
        for status, outside in ((S.TOO_COLD, T < T_min), (S.TOO_HOT, T > T_max), (S.TOO_DENSE, p > p_max)):
            if outside and not options.extrapolate:
                return Failure(status, T=T, p=p)
        name, judge = self.system.recipe.model, self._judge.system.recipe.model
        if options.choice is None and T == T and p == p:
            phase = PHASES[self._judge.phase(self._judge.solve(("T", "p"), (T, p), Options(True)).point)]
            if PHASES.index(phase) in _NOT_A_GAS:
                words = phase or MEANINGS[self._judge.diagnose(("T", "p"), (T, p), Options(True)).status].words
                words = f"finds this state {words}" if phase else f"finds no gas here: {words}"
                impose = Remedy("Or pass {} for the metastable gas.", (Option("phase", "vapor"),))
                return Failure(
                    S.NOT_GAS, f"{name} is for gases only, and {judge} {words}", None, (self._use_judge(), impose)
                )
        return Failure(
            S.NOT_GAS, f"{name} is for gases only, and has none with these values", None, (self._use_judge(),)
        )

    def phase(self, point: Point) -> Any:
        """The equation's reducing point is no critical point, so a dense gas is named by the other model's."""
        points = self.points(point)
        T_r, _, p_r = self._judge.system.reducing_point(points.x)
        found = np.select(
            [points.T != points.T, (points.T >= T_r) & (points.p >= p_r)],
            [0, PHASES.index("supercritical")],
            PHASES.index("vapor"),
        )
        return found.item() if type(point[0]) is float else found.reshape(point[0].shape)


def _vapor(
    system: System, x: Array, given: dict[str, Array], size: int, options: Options, start: float = _THIN_START
) -> tuple[Points, Array]:
    """The states, and their rows `derived.CALORIC`. T is NaN where no vapour in the range has the given values."""
    T, p, rho = given.get("T"), given.get("p"), None
    if T is None or p is None:
        given = {name: np.broadcast_to(y, size) for name, y in given.items()}
        with np.errstate(all="ignore"):
            T, p, rho = _search(system, x, given, size, start)
    points, _, caloric = solve(system, Request(("T", "p"), "vapor", options.extrapolate), x, T, p, size, None)
    assert caloric is not None
    if rho is not None:
        points.T[~(abs(points.rho / rho - 1) < _SAME_ROOT)] = np.nan
        points.rho[:] = rho
        # From a thin gas, the way to a dense one may lead through the loops.
        if start == _THIN_START and not given.keys() & {"p", "rho"} and (k := np.flatnonzero(np.isnan(points.T))).size:
            rest = {name: y[k] for name, y in given.items()}
            again, caloric[:, k] = _vapor(system, _of(x, k), rest, k.size, options, _DENSE_START)
            points.T[k], points.p[k], points.rho[k] = again.T, again.p, again.rho
    return points, caloric


def _of(x: Array, states: Any) -> Array:
    return x if x.shape[1] == 1 else np.ascontiguousarray(x[:, states])


def _one_phase(system: System, x: Array, T: Array, rho: Array) -> tuple[dict[str, Array], dict[str, Array]]:
    """Each input's value, and its derivatives by ln(T) and ln(rho)."""
    Z = 1 + system.properties(L.DERIVATIVES, x, T, rho)[L.ORDERS.index("10")]
    p = Z * rho * system.R * T / system.mean(L.MASS, x)
    points = Points(system, x, T, p, rho, np.full(T.size, np.nan), np.empty((0, 0)))
    (h, s, *_), slopes = points.of_one_phase(L.CALORIC), derived.jacobian(points, False)
    slopes["u"] = T * slopes["s"] + p / rho**2 * slopes["rho"]
    return {"T": T, "p": p, "rho": rho, "h": h, "s": s, "u": h - p / rho}, slopes


def _search(system: System, x: Array, given: dict[str, Array], size: int, start: float) -> list[Array]:
    """T, p and rho by Newton's method in ln(T) and ln(rho), from a hot gas; NaN where that does not converge.

    A step that ends where the fluid is unstable is halved, so the search stays on the branch where it began.
    """
    T = np.array(given.get("T", np.full(size, _START_T)))
    moles = given["p"] / (system.R * T) if "p" in given else np.full(size, start) / system.mean(L.V_REDUCING, x)
    rho, steps = np.array(given.get("rho", moles * system.mean(L.MASS, x))), np.zeros((2, size))
    found, k = np.full((3, size), np.nan), np.arange(size)
    for step in range(_MOST_STEPS):
        values, slopes = _one_phase(system, _of(x, k), T[k], rho[k])
        done = (abs(steps[:, k]).max(axis=0) < _LAST_STEP) & (step > 0)
        (f, a, b), (g, c, d) = (
            (np.log(y[k] / values[name]) * values[name] if name == "p" else y[k] - values[name], *slopes[name])
            for name, y in given.items()
        )
        newton = np.array([f * d - g * b, g * a - f * c]) / (a * d - b * c)
        stable = (slopes["p"][1] > 0) & (values["p"] > 0) & np.isfinite(newton).all(axis=0)
        found[:, k[done & stable]] = [values[name][done & stable] for name in ("T", "p", "rho")]
        reach = np.where((newton[1] > 0) & (rho[k] > _DENSE), _DENSE_STEP, _RHO_STEP)
        newton /= np.maximum(1, np.maximum(abs(newton[0]) / _T_STEP, abs(newton[1]) / reach))
        move = np.where(stable, newton, -steps[:, k] / 2)
        steps[:, k] = np.where(stable, newton, steps[:, k] / 2)
        T[k], rho[k] = T[k] * np.exp(move[0]), rho[k] * np.exp(move[1])
        if not (k := k[~done]).size:
            break
    return [
        np.where(found[0] == found[0], given.get(name, row), np.nan)
        for name, row in zip(("T", "p", "rho"), found, strict=True)
    ]
