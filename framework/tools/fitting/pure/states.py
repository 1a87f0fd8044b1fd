"""Solves the measured states for each trial, and gives their derivatives in the parameters.

Newton's method starts from the last step that was kept, so a point stays on its root. The first start is the measured
density, if there is one, and else the fluid's as it was. The derivatives follow from the implicit function theorem.
"""

import itertools
from collections.abc import Sequence
from typing import Any

import numpy as np

from ....errors import FrameworkError, Option, Remedy
from ....quantities.numbers import Array
from ...measurements.tables import Measurements
from ..observations import Series
from .equations import GIBBS, Equations

_STEPS = 30
_LONGEST_STEP = 0.3  # in ln(rho)
_OUTWARDS = 0.03  # in ln(rho), from where an isotherm is unstable
_SETTLED = 1e-9  # in ln(rho); the step that is still taken then leaves the square of that
_DISTINCT = 1e-3  # in ln(rho); two phases that are nearer have fallen together
_NEAR_CRITICAL = 0.999


class _Table:
    """The states of one table. `ln_rho` has a row for each phase."""

    def __init__(self, equations: Equations, fluid: Any, data: Measurements) -> None:
        self.equations, self.inputs, self.T = equations, data.inputs, data.inputs.get("T", np.empty(0))
        self._middle = np.log(fluid.critical.rho)
        if tuple(data.inputs) not in (("T", "p"), ("T", "rho"), ("T", "q")):
            raise FrameworkError(
                f"{data.origin or 'the data'}: a fit needs T with p, rho or q, and has {' and '.join(data.inputs)}.",
                cause="no-pair",
                remedy=[Remedy("If those are there, choose them with {}.", (Option("inputs", "T,p"),))],
            )
        state, span = fluid.state(**data.inputs, on_error="nan"), fluid.range
        rho = state.rho
        if "q" in data.inputs:
            # A point above the critical temperature may come under the dome as that moves.
            T = np.where(np.isfinite(rho), self.T, np.where(self.T > span.T_min, _NEAR_CRITICAL * fluid.critical.T, 0))
            T = np.where((data.inputs["q"] >= 0) & (data.inputs["q"] <= 1) & np.isfinite(self.T), T, np.nan)
            rho = np.array([fluid.state(T=T, q=q, on_error="nan").rho for q in (0.0, 1.0)])
            if equations.prescribes_pressure:
                rho = np.where((data.inputs["q"] % 1 == 0) | (not fluid.pseudo_pure), state.rho, np.nan)
        elif "rho" in data.inputs:
            rho = np.where(np.isfinite(state.rho), data.inputs["rho"], np.nan)
        elif "rho" in data.measured:
            rho = np.where(np.isfinite(rho) & (data.measured["rho"] > 0), data.measured["rho"], rho)
        self._kept = self.ln_rho = np.log(np.atleast_2d(rho))

    def solve(self, parameters: Array) -> None:
        self._parameters, x = parameters, self._kept.copy()
        self.p = self.inputs.get("p")
        if "q" in self.inputs and self.equations.prescribes_pressure:
            self._line = self.equations.saturation_pressure(self.T, self.inputs["q"], parameters)
            self.p = self._line[0]
        open_ = np.flatnonzero(np.isfinite(x).all(axis=0) & ("rho" not in self.inputs))
        for _ in range(_STEPS):
            if not open_.size:
                break
            step = self._step(x[:, open_], open_)
            x[:, open_] += step / np.maximum(abs(step).max(axis=0) / _LONGEST_STEP, 1)
            is_apart = (x[0, open_] - x[-1, open_] > _DISTINCT) | (len(x) == 1)
            open_ = open_[(abs(step).max(axis=0) > _SETTLED) & is_apart]
        x[:, open_] = np.nan
        self.points = self.equations.at(np.broadcast_to(self.T, x.shape), np.exp(x), parameters)
        is_sound = (self.points.value("p")[1] > 0).all(axis=0) & ((x[0] - x[-1] > _DISTINCT) | (len(x) == 1))
        self.ln_rho = np.where(is_sound, x, np.nan)

    def _step(self, x: Array, rows: Any) -> Array:
        points = self.equations.at(np.broadcast_to(self.T[rows], x.shape), np.exp(x), self._parameters)
        p, slope = points.value("p")
        if self.p is not None:
            return np.where(slope <= 0, _OUTWARDS * np.sign(x - self._middle), (self.p[rows] - p) / slope)
        step = _balancing(p, slope, *points.value(GIBBS))
        return np.where((slope <= 0).any(axis=0), _OUTWARDS * np.array([[1], [-1]]) * (slope <= 0), step)

    def keep(self) -> None:
        self._kept = np.where(np.isfinite(self.ln_rho), self.ln_rho, self._kept)

    def _of_phase(self, name: str, values: Array) -> Array:
        """The pressure is the vapour's, since the liquid's is the small difference of large terms."""
        q = self.inputs.get("q")
        chosen = values[..., -1, :]
        if q is not None and name != "p":
            chosen = np.where(q == 0, values[..., 0, :], np.where(q == 1, chosen, np.nan))
        return np.where(np.isfinite(self.ln_rho[0]), chosen, np.nan)

    def values(self, name: str) -> Array:
        if name == "p" and self.p is not None:
            return np.where(np.isfinite(self.ln_rho[0]), self.p, np.nan)
        return self._of_phase(name, self.points.value(name)[0])

    def slopes(self, name: str) -> Array:
        """A row for each parameter."""
        points, moved = self.points, np.zeros(())
        if "q" in self.inputs and self.p is None:
            p, g = (np.moveaxis(points.slopes(x), 1, 0) for x in ("p", GIBBS))
            slope_p, slope_g = (points.value(x)[1][:, None] for x in ("p", GIBBS))
            moved = np.moveaxis(_balancing(p, slope_p, g, slope_g), 0, 1)
        elif "rho" not in self.inputs:
            target = self._line[1:, None] if "q" in self.inputs else 0.0
            if name == "p":
                return self._line[1:]
            moved = (target - points.slopes("p")) / points.value("p")[1]
        return self._of_phase(name, points.slopes(name) + points.value(name)[1] * moved)


def _balancing(p: Array, slope_p: Array, g: Array, slope_g: Array) -> Array:
    """The changes of ln(rho) that remove, to first order, these differences in p and g between two phases."""
    in_p, in_g = p[1] - p[0], g[1] - g[0]
    determinant = slope_p[0] * slope_g[1] - slope_p[1] * slope_g[0]
    return np.array([in_p * slope_g[k] - in_g * slope_p[k] for k in (1, 0)]) / determinant


class States:
    """The `Model` of a pure fluid."""

    def __init__(self, equations: Equations, fluid: Any, series: Sequence[Series]) -> None:
        groups = [list(group) for _, group in itertools.groupby(series, lambda one: id(one.data))]
        self._tables = [(_Table(equations, fluid, group[0].data), [one.name for one in group]) for group in groups]

    def values(self, parameters: Array) -> Array:
        for table, _ in self._tables:
            table.solve(parameters)
        return np.concatenate([table.values(name) for table, names in self._tables for name in names])

    def slopes(self, parameters: Array) -> Array:
        for table, _ in self._tables:
            table.keep()
        return np.hstack([table.slopes(name) for table, names in self._tables for name in names]).T
