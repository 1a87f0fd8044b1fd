"""The deviations of a comparison: a map over T and p, and isobars with the reference's uncertainty."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...backend import Boundary
from ...errors import FrameworkError, require
from ...substances.substance import Substance
from ..measurements.tables import names_in
from ..plots import MARKERS, axis_label, isolines, legend_text, literal, printed, title_text
from .deviations import Differences, differences
from .points import joined
from .solved import FRACTION, Solved

_MAP = (260, 180)
_ISOBARS = 4
_SHOWN_SHARE = 98  # per cent of the deviations that the scales span; the rest are near the critical point


def _scaled(name: str, found: Differences) -> tuple[Any, Any, str]:
    """The deviation and the uncertainty in the unit of the axes, and their label."""
    if found.unit in ("%", FRACTION):
        return found.deviation, found.uncertainty, literal(f"deviation in {axis_label(name, found.unit)}")
    return (
        printed(name, found.deviation),
        printed(name, found.uncertainty),
        f"deviation in {axis_label(name)}",
    )


def _reach(values: Any) -> float:
    sizes = abs(values[np.isfinite(values)])
    return float(np.percentile(sizes, _SHOWN_SHARE)) or 1e-12 if sizes.size else 1.0


def _map(ax: Any, reference: Any, other: Substance, name: str, T: Any, p: Any) -> None:
    found = differences(reference, other, name, {"T": T[None, :], "p": p[:, None]})
    deviation, _, label = _scaled(name, found)
    reach, grid = _reach(deviation), (T, printed("p", p))
    mesh = ax.pcolormesh(*grid, deviation, cmap="RdBu_r", vmin=-reach, vmax=reach, shading="nearest", rasterized=True)
    ax.figure.colorbar(mesh, ax=ax, label=label, extend="both")
    if reference.boundary in (Boundary.CURVE, Boundary.GLIDE):
        lines = [isolines.at_quality(reference, q) for q in (0.0, 1.0)[: 1 + (reference.boundary is Boundary.GLIDE)]]
        ax.plot(
            reference.critical.T,
            printed("p", reference.critical.p),
            "o",
            color="black",
            markerfacecolor="white",
            zorder=3,
        )
    else:
        lines = [reference.envelope("nan")] if reference.boundary else []
    for line in lines:
        ax.plot(line.T, printed("p", line.p), color="black", linewidth=1.2)
    ax.set(
        xlim=T[[0, -1]],
        ylim=grid[1][[0, -1]],
        yscale="log",
        xlabel=axis_label("T"),
        ylabel=axis_label("p"),
        facecolor="#d9d9d9",
    )


def _isobars(ax: Any, reference: Substance, other: Substance, name: str, T: Any, pressures: Any) -> None:
    found = differences(reference, other, name, {"T": T[None, :], "p": pressures[:, None]})
    deviation, uncertainty, label = _scaled(name, found)
    for p, curve, band in zip(pressures, deviation, uncertainty, strict=True):
        # The two phases are not joined across the boiling point.
        boiling = np.searchsorted(T, reference.state(p=p, q=0.0, on_error="nan").T if reference.boundary else np.nan)
        x, curve, band = (np.insert(values, boiling, np.nan) for values in (T, curve, band))
        (drawn,) = ax.plot(x, curve, linewidth=1.3, label=f"{printed('p', p):g} MPa")
        ax.fill_between(x, -band, band, color=drawn.get_color(), alpha=0.13, linewidth=0)
    if np.isfinite(uncertainty).any():
        ax.fill_between([], [], [], color="grey", alpha=0.3, linewidth=0, label="reference's uncertainty")
    reach = 1.5 * max(_reach(deviation), _reach(uncertainty) if np.isfinite(uncertainty).any() else 0)
    ax.set(ylim=(-reach, reach), ylabel=label)


def of_data(formulations: Sequence[Sequence[Solved]], name: str) -> Any:
    """The first is the reference. A colour tells the formulation or, if there is only one, the author too."""
    if name not in names_in([solved.data for solved in formulations[0]]):
        raise FrameworkError(f"the data have no column of {name}")
    result = require("matplotlib.figure").Figure(figsize=(8, 5), layout="constrained")
    ax, is_single = result.subplots(), len(formulations) == 1
    for k, tables in enumerate(formulations):
        whole, groups = joined(tables, name)
        for j, (author, found) in enumerate(groups.items()):
            label = ", ".join(filter(None, [tables[0].fluid.label * (not is_single or not author), author]))
            style = {"marker": MARKERS[j % len(MARKERS)], "color": f"C{j if is_single else k}", "markersize": 4}
            ax.plot(found.T, _scaled(name, found)[0], linestyle="none", label=legend_text(label), **style)
        _, uncertainty, label = _scaled(name, whole)
        if not k and np.isfinite(uncertainty).any():
            style = {"color": "#cccccc", "linewidth": 4, "zorder": 0}
            ax.vlines(whole.T, -uncertainty, uncertainty, label="reference's uncertainty", **style)
    ax.set_ylabel(label)
    ax.set_title(title_text(f"{formulations[0][0].fluid.label if is_single else 'formulation'} minus the data"))
    _finish(ax)
    return result


def _finish(ax: Any) -> None:
    ax.axhline(0, color="black", linewidth=0.6)
    ax.set_xlabel(axis_label("T"))
    ax.legend(fontsize=8, frameon=False)


def of_formulations(reference: Substance, others: Sequence[Substance], name: str, inputs: Mapping[str, Any]) -> Any:
    new, count = require("matplotlib.figure").Figure, len(others)
    (cold, hot), (low, high) = ((np.nanmin(x), np.nanmax(x)) for x in inputs.values())
    pressures = np.unique(inputs["p"])
    if len(pressures) > _ISOBARS:
        pressures = np.unique([min(float(f"{x:.0e}"), high) for x in np.geomspace(low, high, _ISOBARS)])
    # One temperature or pressure makes no map, so its surroundings are shown.
    T = np.linspace(*((cold, hot) if cold < hot else (0.8 * cold, 1.2 * hot)), _MAP[0])
    p = np.geomspace(*((low, high) if low < high else (low / 3, high * 3)), _MAP[1])
    result = new(figsize=(11, 4.2 * count), layout="constrained")
    for other, part in zip(others, result.subfigures(count, squeeze=False).flat, strict=True):
        left, right = part.subplots(1, 2)
        part.suptitle(title_text(f"{other.label} minus {reference.label}", 90))
        _map(left, reference, other, name, T, p)
        _isobars(right, reference, other, name, T, pressures)
        _finish(right)
    return result
