"""Seeded states over and beyond a substance's range, with the library's answers, to which exported code is held."""

from typing import NamedTuple

import numpy as np

from ... import statuses
from ...quantities.numbers import Array
from ...quantities.properties import TABLE
from ...substances import cautions
from ...substances.function import Function

AGREEMENT = 1e-9
"""Relative."""

_NUDGE = 1e-11  # relative: what another compiler's rounding may amount to, as a change of the inputs
_NEAR_ZERO = 0.01  # of the usual size of a property that changes sign
_PRESSURES = (1e2, 1e9)  # Pa: the lowest that is tried, and the highest if the range has no end


class Samples(NamedTuple):
    """A row for each state. A value may differ by its tolerance, which is wider where the state is ill-conditioned."""

    inputs: Array
    statuses: Array
    values: Array
    tolerances: Array


def states(function: Function, count: int, seed: int = 0) -> Array:
    """Inputs of states in one phase and in two; a tenth of them mix the inputs of two states, and mostly give none."""
    substance, random = function.fluid, np.random.default_rng(seed)
    T_min, T_max, p_max = substance.range
    least, most = np.log([0.95 * T_min, _PRESSURES[0]]), np.log([1.05 * T_max, 1.5 * min(p_max, _PRESSURES[1])])
    T, p = np.exp(random.uniform(least, most, (4 * count, 2))).T
    given = [{"T": T, "p": p}] * ("q" not in function.inputs)
    if ("T", "q") in substance.inputs:
        T, q = random.uniform([0.95 * T_min, 0], [substance.critical.T, 1], (count * (1 if given else 4), 2)).T
        given.append({"T": T, "q": q})
    with cautions.collected():
        found = [substance.state(**x, extrapolate=True, on_error="nan") for x in given]
        rows = np.hstack([[getattr(state, name) for name in function.inputs] for state in found]).T
    rows = random.permutation(rows[np.isfinite(rows).all(axis=1)])[:count]
    rows[: len(rows) // 10, 0] = rows[::-1, 0][: len(rows) // 10] * 1.2
    return rows


def answers(function: Function, inputs: Array) -> Samples:
    """States that lie within rounding of a limit are left out."""
    status, values = _answers(function, inputs)
    tolerances, kept = AGREEMENT * abs(values), np.ones(len(inputs), bool)
    for k, name in enumerate(function.outputs):
        # A value near its zero is the difference of terms of the usual size, and has their rounding.
        if TABLE[name].signed and (sizes := abs(values[np.isfinite(values[:, k]), k])).size:
            tolerances[:, k] = np.fmax(tolerances[:, k], _NEAR_ZERO * AGREEMENT * np.median(sizes))
    # Several sizes of change, since a single one may happen to round as the state itself does.
    for change in _NUDGE * np.vstack([size * np.eye(inputs.shape[1]) for size in np.linspace(-1, 1, 8)]):
        other_status, others = _answers(function, inputs * (1 + change))
        kept &= (other_status == status) & (np.isnan(others) == np.isnan(values)).all(axis=1)
        with np.errstate(invalid="ignore"):
            tolerances = np.fmax(tolerances, abs(others - values))
    return Samples(inputs[kept], status[kept], values[kept], np.nan_to_num(tolerances[kept], posinf=0))


def _answers(function: Function, inputs: Array) -> tuple[Array, Array]:
    chain = function.chain
    solver, values = chain.links[0], np.array([function(*row) for row in inputs.tolist()]).reshape(-1, chain.size)
    solved = solver.kernel(*inputs.T[np.argsort(chain.places)], *chain.constants)
    status = np.where(solved[solver.status] == statuses.OK, statuses.INVALID, solved[solver.status])
    return np.where(np.isnan(solved[0]), status, statuses.OK), values
