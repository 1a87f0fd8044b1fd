"""Makes the file of a new liquid from its data sheet: a table of properties against the temperature."""

import json
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import polynomial
from scipy.linalg import block_diag

from ...definition import kinds
from ...definition.writing import text_of
from ...errors import FrameworkError, Option, Remedy, unknown
from ...quantities.formatting import text_table
from ...quantities.numbers import Array, as_numbers, magnitude
from ...quantities.properties import PRINTED, named
from ...substances.medium import Medium
from ..comparison.comparing import compared
from ..comparison.solved import Solved
from ..measurements.tables import Measurements, measurements
from ..spreadsheets import Options, Sheet
from ..spreadsheets.notes import WARNING
from .problem import FitWarning
from .result import Fit

KIND = "liquid"
_TYPES = json.loads(Path(__file__).with_suffix(".json").read_text("utf-8"))  # of the terms that it writes

_HIGHEST_DEGREE = 5
_WORTH_A_TERM = 0.8  # a higher degree must cut the error of prediction to this share
_EXACT = 1e-10
_ATMOSPHERE = 101325.0
_VAPOR_PRESSURE = "vapor_pressure"

# What these words mean for a liquid, though not for every fluid.
_HEADERS = {
    "cp": r"^c\b|specific heat|heat capacity|spec\.? heat|wärmekapazität|теплоемкость|теплоёмкость",
    "kinematic_viscosity": r"^(?!.*dyn).*vis[ck].*(cst|centistoke|m\^?[2²]\s*/\s*s)",
    "conductivity": r"thermal cond|w\s*/\s*\(?m\W{0,3}[kc]\b",
    "p": r"vapou?r.pressure|saturation.pressure|dampfdruck",
}


class _Property(NamedTuple):
    """`plausible` is in SI units, and wide; beyond `tolerance`, in per cent, a row is suspect."""

    block: str
    logarithmic: bool
    plausible: tuple[float, float]
    tolerance: float


_PROPERTIES = {
    "rho": _Property("density", False, (50, 25e3), 1),
    "cp": _Property("heat_capacity", False, (50, 2e4), 3),
    "viscosity": _Property("viscosity", True, (1e-6, 1e4), 10),
    "conductivity": _Property("conductivity", False, (0.01, 200), 5),
    "p": _Property(_VAPOR_PRESSURE, True, (0, 1e8), 30),
}


class _Unknown:
    """What the reader of tables asks of a substance, for one that has no file yet."""

    inputs, aliases, molar_mass, components, name, label = (("T",),), (), math.nan, None, "", ""


class _Curve(NamedTuple):
    """A polynomial in T − T0 or, for the logarithm of the property, in T0/T − 1."""

    logarithmic: bool
    T0: float
    coefficients: Array
    covariance: Array

    def variable(self, T: Array) -> Array:
        return self.T0 / T - 1 if self.logarithmic else T - self.T0

    def __call__(self, T: Array) -> Array:
        value = polynomial.polyval(self.variable(T), self.coefficients)
        return np.asarray(np.exp(value) if self.logarithmic else value, float)

    def term(self) -> dict[str, Any]:
        values = self.coefficients.tolist()
        if not self.logarithmic:
            rows = [[i, a] for i, a in enumerate(values)]
            return {"type": _TYPES["series"], "T0": f"{self.T0:g} K", "columns": ["i", "a0"], "rows": rows}
        series = " + ".join(["a0", *(f"a{i}*u" + f"^{i}" * (i > 1) for i in range(1, len(values)))])
        formula = f"u = {self.T0:g}/T - 1; exp({series})"
        return {"type": _TYPES["formula"], "formula": formula, "parameters": {f"a{i}": a for i, a in enumerate(values)}}


@dataclass(frozen=True, repr=False, eq=False)
class DataSheetFit(Fit):
    """A new file has no `before`, which is None, and no `start`."""

    _summary: tuple[tuple[str, ...], ...] = ()

    def text(self, units: Mapping[str, str] = PRINTED) -> str:
        table = text_table([["property", "points", "from K", "to K", "degree", "largest %"]], self._summary)
        remarks = "".join(f"\nwarning: {warning}" for warning in self.warnings)
        return f"{self.subject}, fitted to {self.points} points\n{table}{remarks}"


def opened(path: Any, options: Options) -> Sheet:
    """With the columns that only a liquid's data sheet names as it does."""
    sheet, found = Sheet(path, _Unknown(), options, measured=True), {}
    units: dict[str, str] = {}
    taken = {x.column.position for name, x in sheet.layout.measures.items() if name != "p"}
    for name, words in _HEADERS.items():
        places = [k for k, x in enumerate(sheet.layout.stacks) if re.search(words, x.header.casefold())]
        places = [k for k in places if k not in taken]
        if len(places) == 1 and (name == "p" or name not in sheet.layout.measures):
            found[name] = str(places[0] + 1)
            # A symbol of one letter, such as c or k, would be taken for a unit.
            unit = re.fullmatch(r"\w\s*[(\[](.+)[)\]]", sheet.layout.stacks[places[0]].header)
            units |= {name: unit[1]} if unit and name not in options.columns else {}
    options = replace(options, columns={**found, **options.columns}, units={**units, **options.units})
    return Sheet(path, _Unknown(), options, measured=True)


def _table(source: Any) -> Measurements:
    """Its "p" is the vapour pressure."""
    if isinstance(source, Sheet):
        (data,) = measurements(_Unknown(), source, None, Options())
        has_vapor = "p" in source.task.options.columns
        return data._replace(measured={name: x for name, x in data.measured.items() if name != "p" or has_vapor})
    if not hasattr(source, "keys"):
        raise FrameworkError(f"data are a file or a mapping from property to values, not {source!r:.60}")
    names = {"p" if key == _VAPOR_PRESSURE else named(key): key for key in source.keys() if key != "p"}  # noqa: SIM118
    columns = {x: np.array(as_numbers(x, magnitude(x, source[key], None)), float).ravel() for x, key in names.items()}
    if "T" not in columns or len({x.size for x in columns.values()}) > 1:
        raise FrameworkError("the data need a column T, and all their columns one length")
    return Measurements({"T": (T := columns.pop("T"))}, columns, np.arange(1, T.size + 1), {"": {}})


def _points(tables: Sequence[Measurements], name: str) -> tuple[Array, Array]:
    """T and the values, where the cell is filled. A sheet rounds a small vapour pressure to zero."""
    found = [np.empty((2, 0))]
    for data in (data for data in tables if name in data.measured):
        pairs = np.array([data.inputs["T"], data.measured[name]])
        filled = ~np.isnan(pairs).any(axis=0) & ((pairs[1] != 0) | (name != "p"))
        if (bad := filled & ~((pairs > 0) & np.isfinite(pairs)).all(axis=0)).any():
            place = f"{data.origin}{', ' * bool(data.origin)}row {data.rows[bad.argmax()]}"
            raise FrameworkError(f"{place}: T in K and {name} must be finite and above zero", cause="invalid")
        found.append(pairs[:, filled])
    T, values = np.concatenate(found, axis=1)
    return T[np.argsort(T)], values[np.argsort(T)]


def _candidates(T: Array, values: Array, logarithmic: bool) -> Iterator[tuple[float, _Curve]]:
    """By degree: least squares of the relative deviations, and the RMS error of predicting each point from the rest."""
    count, blank = np.unique(T).size, _Curve(logarithmic, float(round((T[0] + T[-1]) / 2)) or 1.0, T[:0], T[:0])
    scale = abs(blank.variable(T)).max() or 1.0
    weights, target = (np.ones(T.size), np.log(values)) if logarithmic else (1 / values, np.ones(T.size))
    for degree in range(min(1, count - 1), min(_HIGHEST_DEGREE, max(count - 2, min(count - 1, 1))) + 1):
        design = polynomial.polyvander(blank.variable(T) / scale, degree) * weights[:, None]
        inverse, powers = np.linalg.pinv(design), scale ** np.arange(degree + 1)
        misses, leverage = design @ (inverse @ target) - target, np.einsum("ij,ji->i", design, inverse)
        variance = misses @ misses / (T.size - degree - 1) if T.size > degree + 1 else math.inf
        covariance = variance * (inverse @ inverse.T + 1e-300) / np.outer(powers, powers)
        # The two ends would be extrapolated to, which the curve never is.
        inner = slice(1, -1) if count > 3 else slice(None)
        error = float(np.sqrt(np.mean((misses / np.maximum(1 - leverage, 1e-12))[inner] ** 2)))
        yield error, blank._replace(coefficients=inverse @ target / powers, covariance=covariance)


def _curve(T: Array, values: Array, logarithmic: bool) -> _Curve:
    """The degree that predicts best. Where the table only rises or only falls, so must the curve."""
    (least, best), *others = _candidates(T, values, logarithmic)
    steps, between = np.sign(np.diff(values)), np.linspace(T[0], T[-1], 400)
    for error, curve in others:
        slopes = np.sign(np.diff(curve(between)))
        turns = abs(steps.sum()) == steps.size and (slopes != steps[0]).any()
        if least > _EXACT and error < _WORTH_A_TERM * least and not turns and (curve(between) > 0).all():
            least, best = error, curve
    return best


def _doubts(name: str, T: Array, values: Array, misses: Array) -> Iterator[FitWarning]:
    row, k = _PROPERTIES[name], int(np.argmax(abs(misses)))
    if not row.plausible[0] <= np.median(values) <= row.plausible[1]:
        raise FrameworkError(
            f"no liquid has a {row.block} of {np.median(values):g} in SI units; check its unit", cause="unit"
        )
    if (apart := (np.diff(T) == 0) & (100 * abs(np.diff(np.log(values))) > row.tolerance)).any():
        message = f"{row.block} has different values at {T[apart.argmax()]:g} K; a fit is for one composition"
        raise FrameworkError(f"{message}, so keep the rows of one", cause="ambiguous")
    if abs(misses[k]) > row.tolerance:
        yield FitWarning(f"the fit misses {row.block} at {T[k]:g} K by {misses[k]:.2g} %; check that row", "outlier")
    if T[0] == T[-1]:
        yield FitWarning(f"{row.block} is given at one temperature only, and is taken as constant", "constant")


def _unread(sources: Sequence[Any], tables: Sequence[Measurements]) -> Iterator[FitWarning]:
    """What a sheet holds and the fit has not used."""
    for sheet in (source for source in sources if isinstance(source, Sheet)):
        for note in (*sheet.notes, *sheet.later_notes):
            if note.cause == WARNING or note.statement.startswith("not read"):
                yield FitWarning(note.statement, "unread")
    for data in tables:
        faults = (data.faults.get(name, {}) for name in ("", *data.measured))
        if rows := sorted({int(data.rows[k]) for found in faults for k, x in found.items() if x.cause == "text"}):
            yield FitWarning(
                f"{data.origin}: {len(rows)} rows have a cell that is no number, first row {rows[0]}", "unread"
            )


def _series(tables: Sequence[Measurements]) -> dict[str, tuple[Array, Array]]:
    found = {name: _points(tables, name) for name in _PROPERTIES}
    for name in ("rho", "cp"):
        if not found[name][0].size:
            remedy = Remedy("Name it with {}.", (Option("columns", {name: "3"}),))
            message = f"a liquid needs its {_PROPERTIES[name].block}, and the data have no column of it."
            raise FrameworkError(message, cause="nothing-measured", remedy=[remedy])
    if not found["viscosity"][0].size:
        T, kinematic = _points(tables, "kinematic_viscosity")
        found["viscosity"] = T, kinematic * _curve(*found["rho"], False)(T)
    for name in ("viscosity", "p"):
        if np.unique(found[name][0]).size == 1:
            raise FrameworkError(f"{_PROPERTIES[name].block} needs two temperatures at least", cause="too-few")
    return {name: x for name, x in found.items() if x[0].size}


def _range(series: Mapping[str, tuple[Array, Array]]) -> tuple[float, float]:
    """Where both the density and the heat capacity are known."""
    spans = [(T[0], T[-1]) for T, _ in (series["rho"], series["cp"]) if T[0] < T[-1]]
    if not spans or not (low := max(x[0] for x in spans)) < (high := min(x[1] for x in spans)):
        raise FrameworkError("the density and the heat capacity share no range of temperatures", cause="too-few")
    return float(low), float(high)


def _limits(low: float, high: float) -> dict[str, str]:
    return {"T_min": f"{low:.12g} K", "T_max": f"{high:.12g} K"}


def _beside(liquid: Any, data: Measurements, boils: _Curve | None) -> Solved:
    T = data.inputs["T"]
    p = np.fmax(_ATMOSPHERE, 1.000001 * boils(T) if boils else 0 * T)
    measured = {name: x for name, x in data.measured.items() if name != "p" and liquid.has(name)}
    return Solved(liquid, data._replace(inputs={"T": T, "p": p}, measured=measured))


def check_request(name: Any, kind: Any, **unused: Any) -> None:
    if kind != KIND:
        raise FrameworkError(unknown("kind", kind, [KIND]), cause="option")
    if not isinstance(name, str) or not re.fullmatch(r"\w[\w .,+()'&®™-]{0,79}", name):
        message = f"a new liquid takes one name, of letters, digits, spaces and hyphens; it is {name!r:.80}"
        raise FrameworkError(message, cause="option")
    for option in (option for option, value in unused.items() if value):
        raise FrameworkError(f"the fit of a new liquid takes no {option}", cause="option")


def fitted(name: str, sources: Sequence[Any]) -> DataSheetFit:
    """`sources` are opened sheets and mappings."""
    tables = list(map(_table, sources))
    series = _series(tables)
    (low, high), origins = _range(series), ", ".join(Path(x.origin).name for x in tables if x.origin)
    file: dict[str, Any] = {"format": 1, "kind": KIND, "name": name.strip(), "formulation": "data-sheet"}
    file |= {"source": f"Fitted by `framework fit` to {origins or 'a table'}", "notes": "", "range": _limits(low, high)}
    curves, summary, doubts, parameters, squares = {}, [], list(_unread(sources, tables)), [], 0.0
    for key, (T, values) in series.items():
        block = _PROPERTIES[key].block
        curve = curves[key] = _curve(T, values, _PROPERTIES[key].logarithmic)
        misses, degree = 100 * (curve(T) / values - 1), curve.coefficients.size - 1
        doubts += _doubts(key, T, values, misses)
        narrower = key not in ("rho", "cp") and T[0] < T[-1] and (T[0] > low or T[-1] < high)
        # Above its table a vapour pressure is extrapolated, since the liquid boils there all the more.
        file[block] = (_limits(T[0], max(T[-1], high * (key == "p"))) if narrower else {}) | {"terms": [curve.term()]}
        summary.append((block, str(T.size), f"{T[0]:g}", f"{T[-1]:g}", str(degree), f"{abs(misses).max():.2f}"))
        parameters += [(f"{block}.a{i}", math.nan, a) for i, a in enumerate(curve.coefficients.tolist())]
        squares += float(misses @ misses)
    file["notes"] = f"Largest deviations from the table: {', '.join(f'{row[0]} {row[-1]} %' for row in summary)}."
    liquid = Medium(kinds.parse((text := text_of(file)).encode(), name), None, {})
    return DataSheetFit(
        subject=f"the liquid {liquid.name}, from {low:g} to {high:g} K",
        substance=liquid,
        before=None,  # type: ignore[arg-type]
        after=compared([[_beside(liquid, data, curves.get("p")) for data in tables]]),
        unsolved=(),
        sum_of_squares=(math.nan, squares),
        points=sum(T.size for T, _ in series.values()),
        trials=1,
        converged=True,
        warnings=tuple(doubts),
        _parameters=tuple(parameters),
        _covariance=tuple(map(tuple, block_diag(*(x.covariance for x in curves.values())).tolist())),
        _file=text,
        _companions=(),
        _summary=tuple(summary),
    )
