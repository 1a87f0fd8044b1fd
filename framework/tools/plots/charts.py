"""What a diagram shows, as plain numbers in the units of its axes. `diagrams` draws it, and so does the calculator."""

import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...backend import Boundary
from ...errors import FrameworkError, unknown
from ...quantities.numbers import Array
from ...quantities.properties import SI
from ...quantities.unit_sets import from_si
from ...quantities.units import conversion
from ...substances.fluid import Fluid
from . import glides, isolines

KINDS = {
    "ph": ("h", "p"),
    "ts": ("s", "T"),
    "hs": ("s", "h"),
    "pT": ("T", "p"),
    "prho": ("rho", "p"),
    "envelope": ("T", "p"),
}
"""The properties on the two axes."""

_QUALITIES = (0.2, 0.4, 0.6, 0.8)
_ENVELOPE_QUALITIES = (0.25, 0.5, 0.75, 0.9, 0.95)  # most of a gas's envelope is nearly all vapour
_HIGHEST_OF_ONE_PHASE = 1e7  # Pa; a liquid's model may state no limit
_DEPTH = 1000  # the top of the dome over the lowest pressure that is shown

Span = tuple[float, float]


class Curve(NamedTuple):
    """A line, as rows of x and y. `name` is that of a boundary, or the property that has this `value` along it."""

    name: str
    points: Array
    value: float = math.nan


class Chart(NamedTuple):
    """A diagram.

    Attributes
    ----------
    axes, limits
        The property on each axis, or else its label, and how much of it to show.
    logarithmic, logarithmic_x
        Whether the second axis is, and the first.
    region
        The outline of the two-phase region; empty if that is open.
    marks
        Single points, such as the critical one.
    """

    axes: tuple[str, str]
    limits: tuple[Span, Span]
    logarithmic: bool
    region: Array
    boundaries: list[Curve]
    marks: list[Curve]
    isolines: list[Curve]
    logarithmic_x: bool = False


class _Survey(NamedTuple):
    """What fixes a diagram's extent and its isolines, in SI. `top` is T, p and rho at the top of the dome."""

    limits: dict[str, Span]
    top: tuple[float, float, float]
    entropies: Span
    region: list[Any]
    boundaries: list[tuple[str, list[Any]]]
    marks: list[tuple[str, Any]]
    tracers: dict[str, Callable[[float], Any]]


def kind_named(given: object, kinds: Collection[str] = KINDS) -> str:
    """In any letter case, with or without hyphens."""
    for kind in kinds:
        if re.sub("[-–_ ]", "", str(given).casefold()) == kind.casefold().replace("-", ""):
            return kind
    raise FrameworkError(unknown("diagram", given, kinds))


def placed(fluid: Any, source: Any, axes: tuple[str, str], units: Mapping[str, str]) -> Array:
    """The points of anything that has the two properties, as rows of x and y."""
    return np.column_stack([np.ravel(from_si(x, getattr(source, x), units[x], fluid.molar_mass)) for x in axes])


def _pure(fluid: Fluid, x: str) -> _Survey:
    """The dome from a thousandth of the critical pressure, and some gas beside it."""
    (Tc, pc, _), (T_min, T_max, p_max) = fluid.critical, fluid.range
    p_low = max(fluid.saturation(T=min(T_min, 0.9 * Tc), extrapolate=True).p, pc / _DEPTH)
    line = fluid.saturation(p=p_low, extrapolate=True)
    hot = fluid.state(min(T_max, 1.5 * Tc), p_low, extrapolate=True)
    limits = {
        "p": (0.0, min(p_max, 3 * pc)) if x == "rho" else (p_low, min(p_max, 10 * pc)),
        "T": (0.95 * T_min if x == "T" else line.T, hot.T),
        "h": (line.liquid.h - 0.03 * line.latent_heat, hot.h),
        "s": (line.liquid.s, hot.s),
        "rho": (0.0, 1.05 * line.liquid.rho),
    }
    dome = [isolines.at_quality(fluid, 0.0), isolines.at_quality(fluid, 1.0).at(slice(None, None, -1))]
    boundaries: list[tuple[str, list[Any]]] = [("saturation", dome)]
    if x == "T" and fluid.definition and fluid.definition.melting:
        boundaries.append(("melting", [isolines.melting_line(fluid)]))
    tracers = {"T": isolines.isotherm, "p": isolines.isobar, "s": isolines.isentrope, "rho": isolines.isochore}
    return _Survey(
        limits,
        fluid.critical,
        (fluid.state(0.8 * Tc, q=0, extrapolate=True).s, fluid.state(hot.T, pc / 200, extrapolate=True).s),
        dome,
        boundaries,
        [("critical point", fluid.state(Tc, q=0.5, extrapolate=True))],
        {name: partial(trace, fluid) for name, trace in (tracers | {"q": isolines.at_quality}).items()},
    )


def _gliding(fluid: Any, x: str) -> _Survey:
    if fluid.boundary is Boundary.GLIDE:
        line, named = glides.boundary(fluid), {"critical point": fluid.critical}
    else:
        envelope = fluid.envelope()
        line = glides.Trace(*(getattr(envelope, name) for name in glides.Trace._fields))
        named = {"critical point": envelope.critical}
        named |= {"cricondenbar": envelope.cricondenbar, "cricondentherm": envelope.cricondentherm} if x == "T" else {}
    if not np.isfinite(line.T).any():
        raise FrameworkError(f"{fluid.label} has no bubble or dew line in its range, to draw", cause="no-envelope")
    (T_min, T_max, p_max), critical = fluid.range, named["critical point"]
    # An open envelope rises without end.
    T_top, p_top = np.nanmax(line.T), min(np.nanmax(line.p), 3 * critical.p if critical else p_max)
    depth = _DEPTH / 10 if x == "T" else _DEPTH  # on a linear axis the foot of the lines is flat
    p_low = max(*(np.min(line.p[line.q == q], initial=p_top / 10) for q in set(line.q) & {0, 1}), p_top / depth)
    seen = line.taken(line.p >= p_low / 1.2)
    hot = fluid.state(min(T_max, 1.3 * T_top), p_low, extrapolate=True)
    limits = {
        "p": (p_low, min(p_max, 5 * p_top)) if x == "h" else (0.0, 1.15 * p_top),
        "T": (0.97 * seen.T.min(), 1.08 * T_top if x == "T" else hot.T),
        "h": (seen.h.min() - 0.03 * np.ptp(seen.h), max(hot.h, seen.h.max())),
        "s": (seen.s.min(), max(hot.s, seen.s.max())),
        "rho": (0.0, 1.05 * seen.rho.max()),
    }
    pressures, temperatures = (p_low / 3, min(p_max, 10 * p_top)), (max(T_min, 0.9 * seen.T.min()), hot.T)
    sides = []
    for name, q in (("bubble line", 0), ("dew line", 1)):
        # Each takes in the first point of the other, so that they meet.
        own = (line.q == q) | np.append(line.q[1:] == q, False)
        sides.append((name, [glides.Trace(*(np.where(own, values, np.nan) for values in line))]))
    marks = [
        (name, point if x in ("T", "rho") else glides.nearest(line, point)) for name, point in named.items() if point
    ]
    tracers = {
        "T": partial(glides.isotherm, fluid, pressures=pressures),
        "p": partial(glides.isobar, fluid, temperatures=temperatures),
        "s": partial(glides.isentrope, fluid, pressures=pressures),
        "q": partial(glides.at_quality, fluid, pressures=(p_low / 3, p_top)),
    }
    # The chord of a line that ends midway, at a third phase or at the limit of the range, bounds nothing.
    closed = np.isfinite(line.T).all() and max(line.p[0], line.p[-1]) <= p_low
    entropies = (float(np.percentile(seen.s, 15)), hot.s)
    return _Survey(
        limits,
        (T_top, p_top, seen.rho.max() / 3),
        entropies,
        [line if closed else line.taken(slice(0))],
        sides,
        marks,
        dict(tracers),
    )


def _one_phase(fluid: Any, x: str) -> _Survey:
    """The whole range of a substance that has no phase boundary."""
    if ("T", "p") not in fluid.inputs:
        raise FrameworkError(f"T and p do not fix a state of {fluid.label}, so it has no such diagram", cause="no-pair")
    T_min, T_max, p_max = fluid.range
    p_top = min(p_max, _HIGHEST_OF_ONE_PHASE)
    T, p = np.linspace(T_min, T_max, 120), np.geomspace(p_top / _DEPTH, p_top, 120)
    grid = fluid.state(T[:, None], p, on_error="nan")
    limits = {
        name: (np.nanmin(values), np.nanmax(values)) for name, values in grid.to_dict(("T", "p", x, "h", "s")).items()
    }
    tracers: dict[str, Callable[[float], Any]] = {
        "T": lambda value: fluid.state(value, p, on_error="nan"),
        "p": lambda value: fluid.state(T, value, on_error="nan"),
    }
    return _Survey(limits, (T_max, p_top, math.nan), limits["s"], [grid.at(slice(0))], [], [], tracers)


def round_values(low: float, high: float, most: int) -> list[float]:
    """Evenly spaced, above `low` and up to `high`."""
    decade = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(k * decade for k in (1, 2, 2.5, 5, 10) if (high - low) / (k * decade) <= most)
    return [float(f"{k * step:.12g}") for k in range(math.floor(low / step) + 1, math.floor(high / step) + 1)]


def ones_and_threes(low: float, high: float) -> list[float]:
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    return [value for k in decades for value in (float(f"1e{k}"), float(f"3e{k}")) if low < value <= high]


def _levels(
    fluid: Any, survey: _Survey, x: str, y: str, shown: Callable[..., Span]
) -> Iterator[tuple[str, list[float]]]:
    """The values of each family of isolines, which are round in the units that are shown."""
    (Tc, pc, rho_c), (T_min, T_max, p_max) = survey.top, fluid.range
    if fluid.boundary is None:
        along = "p" if x == "s" else "T"
        values = ones_and_threes(*shown("p", pc / _DEPTH, pc)) if x == "s" else round_values(*shown("T", T_min, Tc), 14)
        yield along, values
        return
    if x in ("h", "s"):
        yield "q", list(_QUALITIES)
    elif x == "T" and fluid.boundary is Boundary.ENVELOPE:
        yield "q", list(_ENVELOPE_QUALITIES)
    if x == "h":
        yield "T", round_values(*shown("T", max(T_min, 0.9 * survey.limits["T"][0]), survey.limits["T"][1]), 14)
        yield "s", round_values(*shown("s", *survey.entropies), 9)
    elif x == "rho":
        yield "T", round_values(*shown("T", max(T_min, 0.7 * Tc), min(T_max, 1.35 * Tc)), 14)
    elif x == "s":
        yield "p", ones_and_threes(*shown("p", pc / 1500, min(p_max, 10 * pc)))
        if y == "h":
            yield "T", round_values(*shown("T", *survey.limits["T"]), 10)
    elif "rho" in survey.tracers:
        thin = ones_and_threes(*shown("rho", rho_c / 3000, 0.4 * rho_c))
        yield "rho", thin + round_values(*shown("rho", 0.4 * rho_c, 2.6 * rho_c), 7)


def chart(fluid: Any, kind: str, units: Mapping[str, str]) -> Chart:
    """The diagram of a substance."""
    axes = x, y = KINDS[kind_named(kind)]
    if np.ndim(fluid.molar_mass):
        raise FrameworkError("a diagram is of one composition, and this mixture has an array of them")
    pure = fluid.boundary is Boundary.CURVE
    survey = (_pure if pure else _gliding if fluid.boundary else _one_phase)(fluid, x)

    def shown(name: str, low: float, high: float) -> Span:
        low, high = from_si(name, np.array([low, high]), units[name], fluid.molar_mass).tolist()
        return low, high

    def points(*sources: Any, whole: bool = pure) -> Array:
        rows = np.vstack([placed(fluid, source, axes, units) for source in sources])
        known = np.asarray(np.isfinite(rows).all(axis=1))
        # One row of NaN is kept where the line is broken.
        return rows[known if whole else known | (np.append(False, known[:-1]) & (np.cumsum(known[::-1])[::-1] > 0))]

    lines = []
    for name, values in _levels(fluid, survey, x, y, shown):
        factor, offset = conversion(units[name], SI[name], fluid.molar_mass)
        lines += [Curve(name, points(survey.tracers[name](value * factor + offset)), value) for value in values]
    return Chart(
        axes,
        (shown(x, *survey.limits[x]), shown(y, *survey.limits[y])),
        y == "p" and bool(survey.limits["p"][0] > 0),
        points(*survey.region, whole=True),
        [curve for name, parts in survey.boundaries if (curve := Curve(name, points(*parts))).points.size],
        [Curve(name, points(point)) for name, point in survey.marks],
        [line for line in lines if len(line.points) > 1],
    )
