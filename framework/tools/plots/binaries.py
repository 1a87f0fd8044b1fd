"""The p-x-y and T-x-y charts of two components, and the measurements that belong on them."""

import warnings
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...errors import FrameworkError
from ...quantities.numbers import Array
from ...quantities.unit_sets import from_si, typeset
from ..measurements.side_columns import VAPOR
from ..measurements.tables import Measurements, authors_in
from .charts import Chart, Curve

MOST_LEVELS = 12

_FRACTIONS = (1 - np.cos(np.linspace(0, np.pi, 49))) / 2  # crowded at the ends, where a dew line turns sharply
_REFINEMENTS = 4
_WIDEST_GAP = 0.03  # in the vapour's fraction
_SAME = {"T": 0.0015, "p": 0.01}  # relative; measurements that are nearer are on one isotherm, or isobar
_ATMOSPHERE = 101325.0


def first_of(fluid: Any) -> Any:
    """The component whose fraction is drawn."""
    if len(fluid.components or ()) != 2:
        message = f"this diagram is of a mixture of two components, as 'A=0.5,B=0.5' is, and {fluid.label} is none"
        raise FrameworkError(message, cause="not-binary")
    return fluid.components[0]


def measured(fluid: Any, tables: Sequence[Measurements]) -> dict[str, Any]:
    """Of every row: T, p, x, y and the author."""
    name, parts = first_of(fluid).substance, []
    for data in tables:
        columns = {**data.inputs, **data.measured}
        if not data.fractions or not {"T", "p", "q"} <= columns.keys():
            raise FrameworkError(
                f"{data.origin or 'the table'} has no vapour-liquid data; those are T and p, with 'x {name}', "
                f"'y {name}' or both",
                cause="component",
            )
        own, q = data.fractions[name], columns["q"]
        others = [1 - values for key, values in columns.items() if key.startswith(f"{VAPOR} ")]
        y = columns.get(f"{VAPOR} {name}", others[0] if others else np.nan)
        parts.append([columns["T"], columns["p"], np.where(q == 0, own, np.nan), np.where(q == 1, own, y)])
    rows = dict(zip("Tpxy", np.hstack([np.empty((4, 0)), *parts]), strict=True))
    return rows | {"author": np.concatenate([np.empty(0, object), *authors_in(tables)])}


def levels_of(fluid: Any, fixed: str, given: Array | None, values: Array) -> tuple[Array, Array]:
    """The isotherms or isobars to draw, and for each of the measured `values` the index of its own, or -1."""
    known = np.sort(values[values > 0])
    if given is None and known.size:
        groups = np.split(known, np.flatnonzero(np.diff(np.log(known)) > _SAME[fixed]) + 1)
        given = np.sort([np.median(group) for group in sorted(groups, key=len, reverse=True)[:MOST_LEVELS]])
    elif given is None:
        lowest = max(fluid.with_fractions(x).range.T_min for x in ([1, 0], [0, 1]))
        usual = round(max(0.8 * min(part.T_reducing for part in fluid.components), 1.05 * lowest))
        given = np.array([usual if fixed == "T" else _ATMOSPHERE], float)
    if not 0 < given.size <= MOST_LEVELS or not (np.isfinite(given) & (given > 0)).all():
        raise FrameworkError(f"give from 1 to {MOST_LEVELS} values of {fixed}, each above zero", cause="option")
    with np.errstate(all="ignore"):
        apart = np.nan_to_num(abs(np.log(values[:, None] / given)), nan=np.inf)
    index = np.where(apart.min(axis=1) <= _SAME[fixed], apart.argmin(axis=1), -1)
    if lost := int((index < 0).sum()):
        warnings.warn(
            f"{lost} of {index.size} rows of the data are at another {fixed}, and are not drawn", stacklevel=4
        )
    return given, index


def _bubbles(fluid: Any, x: Array, branch: str, fixed: dict[str, float], along: str) -> Array:
    """Rows of x, y and the value along the axis."""
    state = fluid.with_fractions([x, 1 - x]).state(**fixed, q=0.0, branch=branch, on_error="nan")
    return np.column_stack([x, state.vapor.composition[fluid.components[0].name], getattr(state, along)])


def _traced(fluid: Any, fixed: dict[str, float], along: str) -> Array:
    """Points are added where the line ends, as at a critical point, and where the vapour changes fast."""
    rows = _bubbles(fluid, _FRACTIONS, "lower", fixed, along)
    for _ in range(_REFINEMENTS):
        x, y, _ = rows.T
        wide = np.flatnonzero((np.isnan(y[1:]) != np.isnan(y[:-1])) | (abs(np.diff(y)) > _WIDEST_GAP))
        if wide.size:
            added = np.linspace(x[wide], x[wide + 1], 5)[1:-1].ravel()
            rows = np.vstack([rows, _bubbles(fluid, added, "lower", fixed, along)])
            rows = rows[np.argsort(rows[:, 0])]
    solved = rows[np.isfinite(rows[:, 1])]
    upper = _bubbles(fluid, solved[:, 0], "upper", fixed, along)
    upper[~(upper[:, 2] > solved[:, 2] * (1 + 1e-6))] = np.nan
    rows = np.vstack([rows, upper[::-1]])
    return np.where(np.isfinite(rows[:, 1:2]), rows, np.nan)


def binary_chart(fluid: Any, fixed: str, levels: Array, units: Mapping[str, str]) -> Chart:
    """A bubble line and a dew line for each of the `levels`, which is their `value`."""
    along, name, curves = "p" if fixed == "T" else "T", first_of(fluid).substance, []
    for level in levels.tolist():
        x, y, values = _traced(fluid, {fixed: level}, along).T
        shown, value = from_si(along, values, units[along]), float(from_si(fixed, level, units[fixed]))
        curves += [Curve(f"{side} line", np.column_stack([z, shown]), value) for side, z in (("bubble", x), ("dew", y))]
    values = np.concatenate([curve.points[:, 1] for curve in curves])
    if not np.isfinite(values).any():
        listed = ", ".join(f"{curve.value:g}" for curve in curves[::2])
        message = f"{title_of(fluid)} has no bubble point in its range at {listed} {typeset(units[fixed])}"
        raise FrameworkError(message, cause="no-envelope")
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    limits = (0.0, 1.0), (max(low - 0.06 * (high - low), -np.inf if along == "T" else 0), high + 0.06 * (high - low))
    return Chart((f"mole fraction of {name}", along), limits, False, np.empty((0, 2)), curves, [], [])


def title_of(fluid: Any) -> str:
    return f"{' + '.join(part.substance for part in fluid.components)}, {fluid.formulation}"
