"""The deviations of a comparison: a map over T and p, and isobars with the reference's uncertainty."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...errors import FrameworkError, require
from ...substances.fluid import Fluid
from ..plots import axis_label, isolines, literal, printed
from .deviations import Differences, differences

_MAP = (260, 180)
_ISOBARS = 4
_SHOWN_SHARE = 98  # per cent of the deviations that the scales span; the rest are near the critical point


def _scaled(name: str, found: Differences) -> tuple[Any, Any, str]:
    """The deviation and the uncertainty in the unit of the axes, and their label."""
    if found.unit == "%":
        return found.deviation, found.uncertainty, f"deviation in {axis_label(name, '%')}"
    return (
        printed(name, found.deviation),
        printed(name, found.uncertainty),
        f"deviation in {axis_label(name)}",
    )


def _reach(values: Any) -> float:
    sizes = abs(values[np.isfinite(values)])
    return float(np.percentile(sizes, _SHOWN_SHARE)) or 1e-12 if sizes.size else 1.0


def _map(ax: Any, reference: Fluid, other: Fluid, name: str, T: Any, p: Any) -> None:
    found = differences(reference, other, name, {"T": T[None, :], "p": p[:, None]})
    deviation, _, label = _scaled(name, found)
    reach, grid = _reach(deviation), (T, printed("p", p))
    mesh = ax.pcolormesh(*grid, deviation, cmap="RdBu_r", vmin=-reach, vmax=reach, shading="nearest", rasterized=True)
    ax.figure.colorbar(mesh, ax=ax, label=label, extend="both")
    if isinstance(reference, Fluid):
        lines = [isolines.at_quality(reference, q) for q in (0.0, 1.0)[: 1 + reference.pseudo_pure]]
        ax.plot(
            reference.critical.T,
            printed("p", reference.critical.p),
            "o",
            color="black",
            markerfacecolor="white",
            zorder=3,
        )
    else:
        lines = [reference.envelope()]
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


def _isobars(ax: Any, reference: Fluid, other: Fluid, name: str, T: Any, pressures: Any) -> None:
    found = differences(reference, other, name, {"T": T[None, :], "p": pressures[:, None]})
    deviation, uncertainty, label = _scaled(name, found)
    for p, curve, band in zip(pressures, deviation, uncertainty, strict=True):
        # The two phases are not joined across the boiling point.
        boiling = np.searchsorted(T, reference.state(p=p, q=0.0, on_error="nan").T)
        x, curve, band = (np.insert(values, boiling, np.nan) for values in (T, curve, band))
        (drawn,) = ax.plot(x, curve, linewidth=1.3, label=f"{printed('p', p):g} MPa")
        ax.fill_between(x, -band, band, color=drawn.get_color(), alpha=0.13, linewidth=0)
    if np.isfinite(uncertainty).any():
        ax.fill_between([], [], [], color="grey", alpha=0.3, linewidth=0, label="reference's uncertainty")
    reach = 1.5 * max(_reach(deviation), _reach(uncertainty) if np.isfinite(uncertainty).any() else 0)
    ax.set(ylim=(-reach, reach), ylabel=label)


def of_data(fluids: Sequence[Fluid], name: str, inputs: Mapping[str, Any], measured: Mapping[str, Any]) -> Any:
    """The first of the fluids is the reference."""
    if name not in measured:
        raise FrameworkError(f"the data have no column of {name}")
    result = require("matplotlib.figure").Figure(figsize=(8, 5), layout="constrained")
    ax = result.subplots()
    for fluid in fluids:
        found = differences(fluids[0], fluid, name, inputs, measured[name])
        deviation, uncertainty, label = _scaled(name, found)
        ax.plot(found.T, deviation, "o", markersize=4, label=literal(fluid.label))
        if fluid is fluids[0] and np.isfinite(uncertainty).any():
            ax.vlines(
                found.T,
                -uncertainty,
                uncertainty,
                color="#cccccc",
                linewidth=4,
                zorder=0,
                label="reference's uncertainty",
            )
    ax.set(ylabel=label, title="formulation less measurement")
    _finish(ax)
    return result


def _finish(ax: Any) -> None:
    ax.axhline(0, color="black", linewidth=0.6)
    ax.set_xlabel(axis_label("T"))
    ax.legend(fontsize=8, frameon=False)


def of_formulations(reference: Fluid, others: Sequence[Fluid], name: str, inputs: Mapping[str, Any]) -> Any:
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
        part.suptitle(literal(f"{other.label} less {reference.label}"))
        _map(left, reference, other, name, T, p)
        _isobars(right, reference, other, name, T, pressures)
        _finish(right)
    return result
