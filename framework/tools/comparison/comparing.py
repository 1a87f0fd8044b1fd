"""Chooses the states and the properties of a comparison."""

import os
import warnings
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from ...errors import FrameworkError, OutOfRangeError, UndefinedPropertyError
from ...quantities.numbers import Value
from ...quantities.properties import SI, checked
from ...substances import cautions
from ...substances.loading import as_substance, load
from ...substances.mixtures import models
from ...substances.substance import Substance
from ..measurements.tables import Source, in_si, measurements, options_for, sources_in
from ..spreadsheets import Sheet
from ..spreadsheets.columns import fields_of
from .deviations import common_range, differences, statistics
from .points import left_out, summed_up
from .result import Comparison
from .solved import Solved

_DEFAULT = ("rho", "h", "s", "cv", "cp", "w", "viscosity", "conductivity")
_GRID = (90, 60)
_LOWEST_PRESSURE = 1e5


def _grid(fluids: list[Substance], T: Value, p: Value) -> dict[str, Any]:
    T_min, T_max, p_max = common_range(fluids)
    crossed = T is None or p is None
    lowest = min(_LOWEST_PRESSURE, p_max / 100)
    T = np.linspace(T_min, T_max, _GRID[0]) if T is None else in_si(fluids[0], "T", T)
    p = np.geomspace(lowest, p_max, _GRID[1]) if p is None else in_si(fluids[0], "p", p)
    if crossed or (T.ndim == p.ndim == 1 and T.size != p.size):
        T, p = T.reshape(-1, 1), p.ravel()
    return {"T": np.atleast_1d(T), "p": np.atleast_1d(p)}


def beside(reference: Any, other: Any, estimate: str | None = None) -> Any:
    """What is compared with the reference. The name of a mixture model stands for the reference by that model."""
    if reference.components and isinstance(other, str) and other.casefold() in models():
        return reference.with_model(other, estimate=estimate)
    return other if isinstance(other, Substance) else load(other, estimate=estimate)


def compare(
    reference: Substance | str | os.PathLike[str],
    *others: Substance | str | os.PathLike[str],
    T: Value = None,
    p: Value = None,
    properties: Iterable[str] | None = None,
    data: Source | Sequence[Source] | None = None,
    **reading: Any,
) -> Comparison:
    """Compare formulations with a reference, or all of them with measurements.

    The reference states are first matched in the ideal gas. States that either side refuses are left out.

    Parameters
    ----------
    reference, others
        Substances, or what `load` takes. Beside a mixture, a model's name means that mixture by that model.
    T, p
        They broadcast as in `Fluid.state`; two lists of different lengths make a grid. The default is a grid over the
        common range from 0.1 MPa, and the saturation line.
    properties
        The default is those of rho, h, s, cv, cp, w, viscosity and conductivity that both have.
    data
        A CSV or xlsx file of measurements, or a mapping from property to SI values; or a list of these. Each holds
        an input pair, and at least one other property. ``author`` groups the rows. For a mixture, ``x NAME`` and
        ``y NAME`` are mole fractions in the liquid and the vapour, and ``NAME`` is one in the whole. A warning counts
        the rows that are left out, and `left_out` has the reasons.
    reading
        How that file is read, as on the command line: `inputs`, `columns`, `units`, `ambient`, `delimiter`,
        `decimal`, `encoding`, `sheet` and `all_rows`; as in ``units={"p": "barg"}, ambient="1 bar"``.

    Examples
    --------
    >>> result = framework.compare("methane", "methane:peng-robinson", T=300, p=5e6, properties=["rho"])
    >>> round(result.deviations[0].bias, 1)
    2.0
    """
    fluids: list[Any] = [as_substance(reference)]
    fluids += [beside(fluids[0], other) for other in others]
    if any(np.ndim(fluid.molar_mass) for fluid in fluids):
        raise FrameworkError("a mixture that is compared has one composition, and these fractions are arrays")
    base, names = fluids[0], None if properties is None else checked(properties)
    if names and {"phase", "q"} & set(names):
        raise UndefinedPropertyError("phase and q are not compared; states in another phase are counted apart")
    options = options_for(data, reading)
    if data is not None:
        if T is not None or p is not None:
            raise FrameworkError("the data give the states; leave out T and p")
        tables = measurements(base, data, names, options)
        solved = [[Solved(fluid, one, base) for one in tables] for fluid in fluids]
        result = compared(solved, warn=not isinstance(sources_in(data)[0], Sheet))
        if not result.deviations:
            raise OutOfRangeError(" ".join(["none of the rows can be compared.", *map(str, result.left_out[:1])]))
        return result
    if not others:
        raise FrameworkError("name a formulation to compare with the reference, or give data")
    inputs = _grid(fluids, T, p)
    with cautions.once_each():
        rows = [
            row
            for other in fluids[1:]
            for name, region, at in _jobs(base, other, names, inputs, with_line=p is None)
            for row in statistics(other, name, region, differences(base, other, name, at))
        ]
    if not rows:
        raise OutOfRangeError("none of the states is in the range of both sides; T and p are in K and Pa")
    return Comparison(base, tuple(fluids[1:]), tuple(rows), inputs, {})


def _jobs(
    base: Substance, other: Substance, names: list[str] | None, inputs: dict[str, Any], with_line: bool
) -> Iterator[tuple[str, str, dict[str, Any]]]:
    """Each property with its region, and the states of that."""
    chosen = names or [name for name in _DEFAULT if base.has(name) and other.has(name)]
    for fluid in (base, other):
        fields_of(fluid, chosen, SI, False)
    chosen = [name for name in chosen if name not in ("T", "p")]
    yield from ((name, "one phase", inputs) for name in chosen)
    if with_line and base.boundary and other.boundary:
        line = np.unique(inputs["T"])
        yield "p", "saturation", {"T": line, "q": 1.0}
        for name in chosen:
            yield from ((name, side, {"T": line, "q": q}) for side, q in (("liquid", 0.0), ("vapor", 1.0)))


def compared(solved: Sequence[Sequence[Solved]], warn: bool = False) -> Comparison:
    """From each formulation at each table. The first is the reference."""
    fluids, tables = [each[0].fluid for each in solved], [one.data for one in solved[0]]
    rows, by_author = summed_up(solved)
    left = tuple(group for each in solved for group in left_out(each))
    lost = {(k, row) for each in solved for k, one in enumerate(each) for row in one.reasons[""]}
    if warn and rows and lost:
        message = (
            f"{len(lost)} of {sum(len(x.rows) for x in tables)} rows of the data are left out; `left_out` says why"
        )
        warnings.warn(message, stacklevel=3)
    return Comparison(
        fluids[0],
        tuple(fluids[1:]),
        tuple(rows),
        {},
        {},
        left,
        _tables=tuple(data._asdict() for data in tables),
        _authors=tuple(by_author.items()),
    )
