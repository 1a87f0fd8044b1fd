"""The charts by which an equation of state is judged: how it behaves where there are no data."""

import itertools
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from ...backend import Boundary
from ...errors import FrameworkError
from ...quantities.numbers import Array
from ...quantities.unit_sets import from_si
from .charts import Chart, Curve, ones_and_threes

# Each curve is where a sum of the residual Helmholtz energy's derivatives is zero.
IDEAL_CURVES: dict[str, Callable[[Any], Array]] = {
    "ideal": lambda state: state.A0,
    "Boyle": lambda state: state.A1 - state.A0,
    "Joule–Thomson inversion": lambda state: state.A1 - state.A2,
    "Joule inversion": lambda state: state.A0 - state.A2,
}

_DENSITIES = np.concatenate([np.geomspace(1e-5, 0.1, 50, endpoint=False), np.linspace(0.1, 7, 346)])  # over critical
_HOTTEST = 50  # of the critical temperature; helium's Joule inversion curve ends at about 40
_TEMPERATURES = 240
_BISECTIONS = 40
_JOINED = 0.25  # in ln(T); roots at neighbouring densities that are nearer lie on one branch
_THIN = 1e-9  # of the critical density
_NO_REGION = np.empty((0, 2))


def _check(fluid: Any, kind: str) -> None:
    if fluid.definition is None:
        message = f"{kind} are drawn for one fluid's Helmholtz equation, which {fluid.label} is not"
        raise FrameworkError(message, cause="no-model")


def _branches(column: Array, T: Array) -> Iterator[list[int]]:
    """Joins roots, which are sorted by the index of their density, into lines."""
    lines: list[list[int]] = []
    for k in range(len(T)):
        ends = {n: abs(np.log(T[k] / T[line[-1]])) for n, line in enumerate(lines) if column[line[-1]] == column[k] - 1}
        nearest = min(ends, key=ends.__getitem__, default=None)
        if nearest is None or ends[nearest] > _JOINED:
            lines.append([k])
        else:
            lines[nearest].append(k)
    # Where a curve turns back in density, two lines end side by side.
    for a, b in itertools.combinations(lines, 2):
        for end in (0, -1):
            if a and b and column[a[end]] == column[b[end]] and abs(np.log(T[a[end]] / T[b[end]])) < 2 * _JOINED:
                a[:], b[:] = (a + b[::-1] if end else b[::-1] + a), []
    return (line for line in lines if len(line) > 1)


def ideal_curves(fluid: Any) -> dict[str, Array]:
    """Rows of T, p and rho, with NaN between branches. Only stable states count, but the range and the solid do not.

    Every root in T is taken at each density, so that a spurious branch shows.
    """
    _check(fluid, "the ideal curves")
    Tc, _, rho_c = fluid.critical
    T, rho = np.geomspace(min(fluid.range.T_min, 0.9 * Tc), _HOTTEST * Tc, _TEMPERATURES), rho_c * _DENSITIES
    grid, found = fluid.homogeneous(T, rho[:, None], on_error="nan"), {}
    for name, condition in IDEAL_CURVES.items():
        signs = np.sign(condition(grid))
        column, row = np.nonzero(signs[:, 1:] * signs[:, :-1] < 0)
        cold, hot = T[row], T[row + 1]
        for _ in range(_BISECTIONS):
            middle = (cold + hot) / 2
            is_cold = np.sign(condition(fluid.homogeneous(middle, rho[column], on_error="nan"))) == signs[column, row]
            cold, hot = np.where(is_cold, middle, cold), np.where(is_cold, hot, middle)
        state = fluid.state(cold, rho=rho[column], extrapolate=True, on_error="nan")
        kept = (state.p > 0) & np.isnan(state.q)
        points = np.column_stack([cold, state.p, rho[column]])[kept]
        lines = [x for line in _branches(column[kept], cold[kept]) for x in (np.full((1, 3), np.nan), points[line])]
        found[name] = np.vstack(lines[1:]) if lines else np.empty((0, 3))
    return found


def ideal_chart(fluid: Any, units: Mapping[str, str]) -> Chart:
    """T is always in kelvin, since its axis is logarithmic."""
    curves, (Tc, pc, _) = ideal_curves(fluid), fluid.critical

    def points(T: Any, p: Any) -> Array:
        return np.column_stack([T, from_si("p", p, units["p"])])

    boundaries = [Curve(name, points(*rows.T[:2])) for name, rows in curves.items() if rows.size]
    line = fluid.state(np.linspace(min(fluid.range.T_min, 0.9 * Tc), Tc, 200), q=0, extrapolate=True, on_error="nan")
    boundaries.append(Curve("saturation", points(line.T, line.p)))
    T, p, _ = np.nanmax(np.vstack([(10 * Tc, 10 * pc, 0), *curves.values()]), axis=0)
    low, high = points([0.9 * np.nanmin(line.T), 1.5 * T], np.array([pc / 20, 2 * p])).T.tolist()
    marks = [Curve("critical point", points([Tc], np.array([pc])))]
    return Chart(("T", "p"), (tuple(low), tuple(high)), True, _NO_REGION, boundaries, marks, [], True)


def virial_chart(fluid: Any, units: Mapping[str, str]) -> Chart:
    """B and C, made comparable by the critical density."""
    _check(fluid, "the virial coefficients")
    Tc, _, rho_c = fluid.critical
    T = np.geomspace(min(fluid.range.T_min, 0.5 * Tc), 30 * Tc, 500)
    gas = fluid.homogeneous(T, _THIN * rho_c, on_error="nan")
    B, C = gas.second_virial * rho_c, gas.third_virial * rho_c**2
    curves = [Curve("B ρc", np.column_stack([T, B])), Curve("C ρc²", np.column_stack([T, C]))]
    top = float(np.clip(1.2 * np.nanmax([B, C]), 1, 5))
    return Chart(
        ("T", "reduced virial coefficient"), ((T[0], T[-1]), (-3.0, top)), False, _NO_REGION, curves, [], [], True
    )


def isobar_chart(name: str, fluid: Any, units: Mapping[str, str]) -> Chart:
    """A property without a unit over T, along isobars and on both sides of the saturation line."""
    if fluid.boundary not in (Boundary.CURVE, Boundary.GLIDE) or not fluid.has(name):
        raise FrameworkError(f"{name} is drawn for a single fluid, which {fluid.label} is not", cause="no-model")
    (Tc, pc, _), (T_min, T_max, p_max) = fluid.critical, fluid.range
    T, lines = np.linspace(T_min, min(T_max, 2.5 * Tc), 700), []

    def points(state: Any) -> Array:
        return np.column_stack([from_si("T", state.T, units["T"]), getattr(state, name)])

    per_unit = 1 / float(from_si("p", 1.0, units["p"]))
    for p in ones_and_threes(pc / 40 / per_unit, min(p_max, 40 * pc) / per_unit):
        boiling = np.searchsorted(T, fluid.state(p=p * per_unit, q=0, on_error="nan").T)
        lines.append(Curve("p", points(fluid.state(np.insert(T, boiling, np.nan), p * per_unit, on_error="nan")), p))
    dome = Tc - (Tc - T_min) * np.linspace(1, 0.05, 300) ** 3
    sides = [points(fluid.state(dome, q=q, on_error="nan")) for q in (0.0, 1.0)]
    boundary = Curve("saturation", np.vstack([sides[0], np.full((1, 2), np.nan), sides[1]]))
    low, high = np.nanpercentile(np.concatenate([curve.points[:, 1] for curve in (*lines, boundary)]), [2, 96])
    limits = (
        tuple(from_si("T", T[[0, -1]], units["T"]).tolist()),
        (low - 0.15 * (high - low), high + 0.3 * (high - low)),
    )
    return Chart(("T", name), limits, False, _NO_REGION, [boundary], [], lines)
