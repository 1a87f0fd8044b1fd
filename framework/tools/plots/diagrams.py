"""The kinds of diagram, and the function that draws one."""

from __future__ import annotations

import functools
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ...errors import FrameworkError, require
from ...quantities import unit_sets
from ...quantities.numbers import Value
from ...substances import cautions
from ...substances.loading import as_substance
from ...substances.mixtures import mixture
from ...substances.state import State
from ...substances.substance import Substance
from ..measurements.tables import Source, in_si, measurements
from ..spreadsheets import Options
from . import binaries, charts, diagnostics, psychrometric
from .drawing import Drawing

if TYPE_CHECKING:
    from matplotlib.axes import Axes

SIZE = (8.0, 5.6)

_DIAGNOSTICS: dict[str, Callable[..., charts.Chart]] = {
    "ideal-curves": diagnostics.ideal_chart,
    "virials": diagnostics.virial_chart,
    "phase-identification": functools.partial(diagnostics.isobar_chart, "phase_identification"),
    "gruneisen": functools.partial(diagnostics.isobar_chart, "gruneisen"),
}
_PSYCHROMETRIC = "psychrometric"
_HELD = {"pxy": "T", "Txy": "p"}

KINDS = (*charts.KINDS, *_HELD, _PSYCHROMETRIC, *_DIAGNOSTICS)


def _own_states(fluid: Substance, given: State | Iterable[State] | None, any_fractions: bool = False) -> list[State]:
    states = [given] if isinstance(given, State) else list(given or ())
    for state in states:
        is_state = isinstance(state, State)
        if not (is_state and (state.fluid.components == fluid.components if any_fractions else state.fluid == fluid)):
            raise FrameworkError(f"states and cycle take States of the fluid that is plotted, {fluid!r}")
    return states


@cautions.once_each()
def plot(
    fluid: Substance | str | os.PathLike[str] | tuple[str, str],
    kind: str = "ph",
    *,
    ax: Axes | None = None,
    states: State | Iterable[State] | None = None,
    cycle: State | Iterable[State] | None = None,
    units: str | Mapping[str, str] = "standard",
    data: Source | Sequence[Source] | None = None,
    T: Value = None,
    p: Value = None,
    **reading: Any,
) -> Axes:
    """Draw a diagram of a substance.

    Parameters
    ----------
    kind
        "ph", "ts", "hs", "pT" or "prho". A mixture's "pT" is its phase envelope, and "envelope" means the same.
        "pxy" and "Txy" are for a mixture of two components, or their two names. "psychrometric" is for humid air.
        "ideal-curves", "virials", "phase-identification" and "gruneisen" are tests of a fluid's equation.
    ax
        Where to draw; the default is a new pyplot figure.
    states
        Marked as dots.
    cycle
        Numbered, and joined into a loop. Two that share p, s, h, T or rho are joined along that isoline.
    units
        Of the axes and isolines: "standard" (K, MPa, kg/m³, kJ/kg), "si", "engineering" (°C, bar, kJ/kg) or "us";
        or by property, as in ``"engineering,p=kPa"`` or ``{"T": "degC"}``.
    data, reading
        Measurements to mark, each author's with a marker, and how they are read; as for `compare`.
    T, p
        The isotherms of "pxy", or the isobars of "Txy". The default is those of the data, or else a single one.
        p is also that of a psychrometric chart, where the default is that of the states, or 1 atm.

    Examples
    --------
    >>> ethane = framework.load("ethane")
    >>> framework.plot(ethane, "ph", states=ethane.state(300, 1e6)).get_ylabel()
    'p, MPa'
    """
    choice = units if isinstance(units, str) else ",".join(map("=".join, units.items()))
    unit_of = unit_sets.chosen(choice, "standard")
    kind = charts.kind_named(kind, KINDS)
    held, given = _HELD.get(kind), {name: x for name, x in (("T", T), ("p", p)) if x is not None}
    refused = {
        **{name: name != ("p" if kind == _PSYCHROMETRIC else held) for name in given},
        **dict.fromkeys(reading, data is None),
    }
    refused |= {"cycle": cycle is not None and kind not in (*charts.KINDS, _PSYCHROMETRIC)}
    refused |= {name: x is not None and kind == "virials" for name, x in (("states", states), ("data", data))}
    for name in (name for name, is_refused in refused.items() if is_refused):
        raise FrameworkError(f"{name} would have no effect on this {kind} diagram", cause="option")
    substance = mixture(dict.fromkeys(fluid, 0.5)) if isinstance(fluid, tuple | list) else as_substance(fluid)
    marked, loop = _own_states(substance, states, bool(held)), _own_states(substance, cycle)
    if held:
        binaries.first_of(substance)
    tables = () if data is None else measurements(substance, data, None, Options(**reading), bare=True)
    if held:
        rows = binaries.measured(substance, tables)
        asked = in_si(substance, held, given[held]).ravel() if given else None
        levels, index = binaries.levels_of(substance, held, asked, rows[held])
        chart = binaries.binary_chart(substance, held, levels, unit_of)
    elif kind == _PSYCHROMETRIC:
        pressure = psychrometric.pressure_of(marked + loop, None if p is None else in_si(substance, "p", p))
        chart = psychrometric.chart(substance, unit_of, pressure, marked + loop)
    elif kind in _DIAGNOSTICS:
        chart = _DIAGNOSTICS[kind](substance, unit_of)
    else:
        chart = charts.chart(substance, kind, unit_of)
    if ax is None:
        ax = require("matplotlib.pyplot").subplots(figsize=SIZE, layout="constrained")[1]
    diagram = Drawing(substance, chart, unit_of, ax)
    if held:
        diagram.binary(held, rows, index, marked)
    else:
        diagram.draw(marked, loop, diagram.measured(tables))
    if kind == _PSYCHROMETRIC:
        level = unit_sets.from_si("p", pressure, unit_of["p"], None)
        ax.set_title(f"{ax.get_title()} at {level:.6g} {unit_sets.typeset(unit_of['p'])}")
    ax.legend(loc="upper center", bbox_to_anchor=(0.5, -0.1), ncols=5, frameon=False, fontsize=8)
    return ax
