"""What there is to choose from, and what describes the chosen fluid."""

import math
from typing import Any

from ...backend import Boundary
from ...definition import catalog, registry
from ...definition.listing import Listing
from ...definition.mixture_files.parameters import estimates
from ...quantities import unit_sets
from ...quantities.conventions import REFERENCES
from ...quantities.properties import OF_STATE, TABLE, usual
from ...quantities.unit_sets import typeset
from ...substances import mixtures
from ...substances.substance import Substance
from ..queries.substances import fractions_of, saturated_names, substance
from .query import MOST_BYTES, OF_INPUTS, TOO_LARGE, Query
from .tables import lines_of
from .wording import described, in_page_words, with_unit

_TOLD = ("also known as", "source", "molar mass", "gas constant", "range", "critical point")


def _substances() -> list[dict[str, Any]]:
    """Each with all its names."""
    files: dict[str, list[Listing]] = {}
    for listing in sorted(catalog.listings(), key=lambda listing: (not listing.default, listing.kind == "blend")):
        files.setdefault(catalog.key(listing.name), []).append(listing)
    return [
        {
            "name": own[0].name,
            "kind": own[0].kind,
            "others": list(dict.fromkeys(name for file in own for name in file.others)),
            "formula": next((file.formula for file in own if file.formula), ""),
            "formulations": len(own),
        }
        for _, own in sorted(files.items())
    ]


def choices(query: Query) -> dict[str, Any]:
    """What does not depend on the fluid."""
    return {
        "fluids": _substances(),
        "models": mixtures.models(),
        "estimates": list(estimates()),
        "references": list(REFERENCES),
        "inputs": OF_INPUTS,
        "quantities": {name: described(name) for name in (*TABLE, *OF_INPUTS, "phase")},
        "units": {name: {x: typeset(unit) for x, unit in units.items()} for name, units in unit_sets.SETS.items()},
        "mostBytes": MOST_BYTES,
        "tooLarge": TOO_LARGE,
    }


def _facts(fluid: Substance, units: unit_sets.UnitSet) -> list[tuple[str, str]]:
    def shown(name: str, value: float) -> str:
        return with_unit(name, value, units, fluid.molar_mass)

    T_min, T_max, p_max = fluid.range
    up_to = f", up to {shown('p', p_max)}" if p_max < math.inf else ""
    facts = [("Range", f"{shown('T', T_min)} to {shown('T', T_max)}{up_to}")]
    if fluid.boundary in (Boundary.CURVE, Boundary.GLIDE):
        facts.append(("Critical point", ", ".join(map(shown, ("T", "p", "rho"), fluid.critical))))
    if fluid.composition:
        facts.append(("Mole fractions", ", ".join(f"{name} {x:.6g}" for name, x in fluid.composition.items())))
    if fluid.molar_mass == fluid.molar_mass:
        facts.append(("Molar mass", f"{fluid.molar_mass * 1e3:.7g} g/mol"))
    if not (fluid.definition or fluid.composition):
        facts += [
            (label.capitalize(), in_page_words(text, units)) for label, text in fluid.facts() if label not in _TOLD
        ]
    return facts


def _sources(fluid: Substance) -> list[tuple[str, str]]:
    cited = {fluid.source: ["equation"]}
    if fluid.definition:
        for name in ("viscosity", "conductivity", "surface_tension"):
            if (block := getattr(fluid.definition, name)) and block.source:
                cited.setdefault(block.source, []).append(name.replace("_", " ") + " (an estimate)" * block.estimate)
    return [(", ".join(names).capitalize(), source) for source, names in cited.items() if source]


def _composition(fluid: Any) -> dict[str, str] | None:
    """The settings that compose it from its components, by mass if those are the round figures."""
    if not fluid.components:
        blends = [listing.label for listing in catalog.related(fluid.name) if listing.kind == "blend"]
        return _composition(substance(blends[0], paths=False)) if blends else None
    by_mass = all(abs(x - round(x, 4)) < 1e-12 for x in fluid.mass_fractions.values())
    shares = fluid.mass_fractions if by_mass else fluid.composition
    return {"fluid": ",".join(f"{name}={100 * x:.9g}" for name, x in shares.items()), "basis": "mass" * by_mass}


def composition(query: Query) -> dict[str, Any]:
    return {"settings": _composition(query.fluid())}


def _diagrams(fluid: Substance) -> list[tuple[str, str]]:
    if fluid.has("humidity_ratio"):
        return [("psychrometric", "Psychrometric")]
    if fluid.boundary is None:
        return [("ph", "p–h"), ("ts", "T–s")] * (("T", "p") in fluid.inputs and fluid.has("h") and fluid.has("s"))
    if fluid.boundary is Boundary.ENVELOPE:
        return [("pT", "Envelope"), ("ph", "p–h")]
    return [("ph", "p–h"), ("ts", "T–s"), ("pT", "p–T")]


def _formulations(fluid: Substance) -> list[str]:
    """Those that have a file, and those that are made from any pure fluid's."""
    related = catalog.related(fluid.name)
    made = registry.variants() if any(listing.kind == "pure" for listing in related) else ()
    return list(dict.fromkeys([*(listing.formulation for listing in related), *made]))


def about(query: Query) -> dict[str, Any]:
    """The fluid's facts, and what can be asked of it."""
    fluid, units = query.fluid(), query.units()
    return {
        "name": fluid.name,
        "formulation": fluid.formulation,
        "formulations": _formulations(fluid),
        "facts": _facts(fluid, units),
        "saturated": saturated_names(fluid) if fractions_of(fluid) else (),
        "diagrams": _diagrams(fluid),
        "mixed": bool(fluid.components),
        "lines": lines_of(fluid),
        **offers(fluid),
    }


def offers(fluid: Substance) -> dict[str, Any]:
    """What it takes and gives, and on whose word."""
    return {
        "sources": _sources(fluid),
        "inputs": fluid.inputs,
        "properties": [name for name in dict.fromkeys((*usual(fluid.has), *OF_STATE)) if fluid.has(name)],
    }
