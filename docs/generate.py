"""Writes the parts of the manual that come from the product: the page of models, the table of fluids, the pictures.

python docs/generate.py [--pictures]
"""

import inspect
import math
import re
import sys
from pathlib import Path

import numpy as np
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure

import framework
from framework.definition import catalog, loading, registry
from framework.definition.companions import rows_of
from framework.definition.record import Definition, Transport
from framework.definition.schema import is_required
from framework.hooks import Constants, Number, Parameter, Table

DOCS = Path(__file__).parent

_SECTIONS = {
    "residual": "Residual terms",
    "ideal": "Ideal-gas terms",
    "transport": "Parts of viscosity and conductivity",
    "crossover": "Crossover models",
    "surface": "Parts of surface tension",
    "saturation": "Bubble and dew lines",
    "melting": "Melting lines",
    "sublimation": "Sublimation lines",
    "uncertainty": "Uncertainty methods",
    "mixing": "Rules for the pairs of a mixture",
    "departure": "Departure terms",
    "one-fluid": "One-fluid equations of mixtures",
    "mixture-transport": "Transport in mixtures",
    "term": "Terms of liquids and other kinds of file",
}
_INTRODUCTION = """# Term types and models

<!-- Written by docs/generate.py from the plugins. -->

δ is ρ over the file's reducing density, τ its reducing temperature over T, and Tr is 1/τ. Σ runs over the rows.
A key with a unit takes any unit of that dimension. Keys in *italics* may be left out.
"""


def _parameter(name: str, kind: Parameter) -> str:
    if isinstance(kind, Table):
        columns = ", ".join(_parameter(*column) for column in (kind.kinds or {}).items())
        detail = f"columns {columns or 'of your choice'}"
    elif isinstance(kind, Constants):
        detail = "names with numbers"
    else:
        what = ("plain or K" if kind.reduced else kind.unit) if isinstance(kind, Number) else " or ".join(kind.choices)
        detail = ", ".join(filter(None, [what, "" if kind.default is None else f"default {kind.default}"]))
    return (f"`{name}`" if is_required(kind) else f"*`{name}`*") + (f" ({detail})" if detail else "")


def models_page() -> str:
    parts = [_INTRODUCTION]
    for kind, title in _SECTIONS.items():
        parts.append(f"## {title}\n\nThe id stands under the key `{registry.KINDS[kind][0]}`.\n")
        for id, model in sorted(registry.models(kind).items()):
            formula, _, remarks = (inspect.getdoc(model.formula) or "").partition("\n\n")
            keys = "; ".join(_parameter(*item) for item in model.parameters.items())
            paragraphs = [
                f"### `{id}`",
                "> " + formula.replace("\n", "\n> "),
                remarks,
                keys and f"Keys: {keys}.",
                f"Source: {model.citation}.",
            ]
            parts.append("\n\n".join(filter(None, paragraphs)) + "\n")
    return "\n".join(parts)


_LIBRARY = """# All fluids

<!-- Written by docs/generate.py from the files in fluids/library. -->

A model's range is given where it is narrower than the fluid's. ± names the properties that have uncertainties, and
`framework info NAME` prints the citations in full. [The library](../library.md) explains the rest.

| Fluid | Formula | Equation | T, K | p, MPa | Viscosity | Conductivity | Surface tension | Melting line | ± |
|---|---|---|---|---|---|---|---|---|---|
"""


def _cited(source: str) -> str:
    """The first author and the year of the first publication, as a link if it has a DOI."""
    first = source.split(";")[0]
    author = re.match(r"(?:\w{1,2}\.[ -]?)+([^,(]+?)(,| and | et al)", first)
    year, doi = re.search(r"\((\d{4})", first), re.search(r"doi:([^\s,]*[^\s,.])", first)
    text = f"{author[1]} {year[1]}" if author and year else first.split(",")[0]
    return f"[{text}](<https://doi.org/{doi[1]}>)" if doi else text


def _model_cell(block: Transport | None, fluid: Definition) -> str:
    if block is None:
        return ""
    span, whole = block.range, fluid.range
    limits = {
        f"from {span.T_min:g} K": span.T_min > whole.T_min,
        f"liquid from {span.T_min_liquid:g} K": span.T_min_liquid > max(span.T_min, whole.T_min),
        f"to {span.T_max:g} K": span.T_max < whole.T_max,
        f"to {span.p_max / 1e6:g} MPa": span.p_max < whole.p_max,
        f"to {span.rho_max:g} kg/m³": math.isfinite(span.rho_max),
        f"{span.rho_max_hot:g} when hot": span.rho_max_hot != span.rho_max,
    }
    cited = "*estimate:* " * block.estimate + _cited(block.source)
    return ", ".join([cited, *(words for words, narrower in limits.items() if narrower)])


def library_page() -> str:
    files = [listing for listing in catalog.listings() if listing.collection == "library"]
    rows = []
    for listing in sorted(files, key=lambda listing: listing.name.casefold()):
        fluid = loading.read(listing.path).definition
        melting = ["our estimate" if part.stand_in else _cited(part.entry.source) for part in fluid.melting]
        uncertain = [name for entry in fluid.uncertainty for name in str(entry.parameters["property"]).split()]
        cells = [
            f"`{listing.label}`",
            listing.formula or listing.kind,
            _cited(fluid.identity.source),
            f"{fluid.range.T_min:g}–{fluid.range.T_max:g}",
            f"{fluid.range.p_max / 1e6:g}",
            *(_model_cell(block, fluid) for block in (fluid.viscosity, fluid.conductivity, fluid.surface_tension)),
            "; ".join(dict.fromkeys(melting)),
            ", ".join(dict.fromkeys(uncertain)),
        ]
        rows.append(f"| {' | '.join(cells)} |\n")
    return _LIBRARY + "".join(rows)


def uncertainty_map(name: str) -> Figure:
    fluid, figure = framework.load(name), Figure(figsize=(9.5, 3.6), layout="constrained")
    T, p = np.linspace(*fluid.range[:2], 320), np.geomspace(1e5, fluid.range.p_max, 240)
    state = fluid.state(T, p[:, None], on_error="nan")
    line = fluid.saturation(T=np.linspace(fluid.range.T_min, fluid.critical.T, 200))
    rows = rows_of(fluid.file, fluid.definition.uncertainty[0].parameters["file"])
    for ax, prop in zip(figure.subplots(1, 2), ("rho", "cp"), strict=True):
        percent = 100 * state.uncertainty(prop) / getattr(state, prop)
        mesh = ax.pcolormesh(T, p / 1e6, percent, norm=LogNorm(), cmap="YlGnBu", shading="nearest")
        figure.colorbar(mesh, label=f"uncertainty of {prop}, %")
        ax.plot(line.T, line.p / 1e6, color="black", linewidth=1)
        nodes = [(row.number("T_K"), row.number("p_MPa")) for row in rows if row["property"] == prop]
        ax.plot(*np.transpose(nodes), ".", color="#c0392b", markersize=2.5)
        ax.set(
            yscale="log", ylim=(0.1, p[-1] / 1e6), xlim=T[[0, -1]], xlabel="T, K", ylabel="p, MPa", facecolor="#d9d9d9"
        )
    return figure


def cycle_diagram() -> Figure:
    ethane, figure = framework.load("ethane"), Figure(figsize=(8, 5.6), layout="constrained")
    suction, liquid = ethane.state(200, q=1), ethane.state(260, q=0)
    discharge = ethane.state(p=liquid.p, h=suction.h + (ethane.state(p=liquid.p, s=suction.s).h - suction.h) / 0.8)
    framework.plot(
        ethane, "ph", ax=figure.subplots(), cycle=[suction, discharge, liquid, ethane.state(p=suction.p, h=liquid.h)]
    )
    return figure


def save_pictures() -> None:
    figures = {f"{name}-uncertainty": uncertainty_map(name) for name in ("methane", "ethane", "ethanol", "n-hexane")}
    figures["ethane-cycle"] = cycle_diagram()
    figures["n-hexane-comparison"] = framework.compare("n-hexane", "n-hexane:span-wagner-2003").plot("rho")
    for name, figure in figures.items():
        figure.savefig(DOCS / "images" / f"{name}.png", dpi=100)


if __name__ == "__main__":
    (DOCS / "models.md").write_text(models_page(), encoding="utf-8")
    (DOCS / "fluids" / "all.md").write_text(library_page(), encoding="utf-8")
    if "--pictures" in sys.argv:
        save_pictures()
