"""The info command."""

import math
from collections.abc import Iterator
from typing import Annotated, Any

import typer

from ...definition import registry
from ...definition.record import TransportLimits
from ...errors import FrameworkError
from ...substances.fluid import Fluid
from . import options as o
from .options import Format
from .output import print_csv, print_json, print_labelled

_BLOCKS = ("viscosity", "conductivity", "surface_tension")
_POINTS = ("critical", "cricondenbar", "cricondentherm")


def _models(fluid: Fluid) -> list[dict[str, str]]:
    content = fluid.definition
    parts = [(entry.kind, entry, entry.source) for entry in (*content.ideal, *content.residual)]
    if lines := content.saturation:
        parts += [("saturation", x, x.source or lines.source or fluid.source) for x in (lines.bubble, lines.dew)]
    for segment in (*content.melting_below, *content.melting):
        remark = "estimated, not a published line: " * segment.stand_in
        parts.append(("melting", segment.entry, remark + segment.entry.source))
    if solid := content.sublimation:
        parts.append(("sublimation", solid.entry, solid.entry.source))
    for name in _BLOCKS:
        if block := getattr(content, name):
            cited = "an estimate, not a correlation: " * block.estimate + block.source
            parts += [(name, x, x.source or ("" if x is block.crossover else cited)) for x in block.entries]
    for entry in content.uncertainty:
        remark = " (coverage not stated)" * math.isnan(entry.coverage)
        parts.append(("uncertainty", entry, (entry.source or registry.model_of(entry).citation) + remark))
    rows = dict.fromkeys((part, x.id, source or registry.model_of(x).citation) for part, x, source in parts)
    return [{"part": part, "id": id, "source": source} for part, id, source in rows]


def _ranges(fluid: Fluid) -> dict[str, TransportLimits]:
    return {name: block.range for name in _BLOCKS if (block := getattr(fluid.definition, name))}


def _in_words(name: str, span: TransportLimits) -> str:
    if name == "surface_tension":
        return f"from {span.T_min:g} K along the saturation line"
    liquid = f" (the liquid from {span.T_min_liquid:g} K)" * (span.T_min_liquid > span.T_min)
    dense = f" and {span.rho_max:g} kg/m3" * math.isfinite(span.rho_max)
    dense += f" when cold, {span.rho_max_hot:g} when hot" * (span.rho_max_hot != span.rho_max)
    return f"{span.T_min:g} to {span.T_max:g} K{liquid}, up to {span.p_max / 1e6:g} MPa{dense}"


def _record(substance: Any) -> dict[str, Any]:
    constants = {"molar_mass": substance.molar_mass, "range": substance.range._asdict(), "R": substance.R}
    if substance.definition:
        keys = ("name", "formulation", "aliases", "formula", "cas", "source", "notes")
        return {
            **{key: getattr(substance.definition.identity, key) for key in keys},
            **constants,
            "critical": substance.critical._asdict(),
            "models": _models(substance),
            "model_ranges": {name: span._asdict() for name, span in _ranges(substance).items()},
            "file": substance.file.origin,
        }
    found = {key: getattr(substance, key) for key in ("name", "formulation", "source")}
    found |= {**constants, "inputs": substance.inputs}
    if not substance.components:
        return found | {"facts": dict(substance.facts())}
    line = substance.envelope("nan")
    found |= {key: getattr(substance, key) for key in ("model", "composition", "mass_fractions")}
    found["components"] = {part.name: part.label for part in substance.components}
    return found | {name: getattr(line, name) and getattr(line, name)._asdict() for name in _POINTS}


def _facts(substance: Any) -> Iterator[tuple[str, str]]:
    yield "mixture" if substance.components else "fluid", substance.label
    if substance.definition and (formula := substance.definition.identity.formula):
        yield "formula", formula
    yield from substance.facts()
    if substance.definition:
        yield "file", substance.file.origin
        yield from ((name, f"range: {_in_words(name, span)}") for name, span in _ranges(substance).items())
        yield from ((model["part"], f"{model['id']}: {model['source']}") for model in _models(substance))


def info(
    fluid: o.FluidName,
    code: Annotated[bool, typer.Option("--code", help="Print the generated source of its kernels instead.")] = False,
    model: o.Model = None,
    basis: o.BasisOption = None,
    normalize: o.Normalize = False,
    estimate: o.Estimate = None,
    format: o.FormatOption = Format.text,
) -> None:
    """Describe a fluid: constants, range, models and sources.

    Example: framework info methane
    """
    chosen: Any = o.chosen_substance(fluid, model, basis, normalize, estimate)
    if code and not chosen.definition:
        raise FrameworkError(f"--code is for one fluid with a Helmholtz equation, and {chosen.label} is not one")
    if code:
        print(chosen.code())
    elif format is Format.json:
        print_json(_record(chosen))
    elif format is Format.csv:
        print_csv(("fact", "value"), list(_facts(chosen)))
    else:
        for label, text in _facts(chosen):
            print_labelled(f"{label} ", text, 16)
