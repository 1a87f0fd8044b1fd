"""What there is to choose from, and what describes the chosen fluid."""

from typing import Any

from ...definition import catalog
from ...definition.listing import Listing
from ...quantities import unit_sets
from ...quantities.conventions import REFERENCES
from ...quantities.properties import OF_STATE, TABLE, usual
from ...quantities.unit_sets import typeset
from ...substances import mixtures
from ...substances.fluid import Fluid
from ..queries.substances import Substance, pairs_of
from .query import OF_INPUTS, Query
from .sheets import MOST_BYTES, TOO_LARGE
from .wording import described, with_unit


def _substances() -> list[dict[str, Any]]:
    """Each with all its names."""
    files: dict[str, list[Listing]] = {}
    for listing in sorted(catalog.listings(), key=lambda listing: (not listing.default, listing.kind == "blend")):
        files.setdefault(catalog.key(listing.name), []).append(listing)
    return [
        {
            "name": own[0].name,
            "kind": own[0].kind,
            "others": list(dict.fromkeys(name for file in own for name in (file.formula, *file.others) if name)),
            "formulations": sum(file.kind != "blend" for file in own),
        }
        for _, own in sorted(files.items())
    ]


def choices(query: Query) -> dict[str, Any]:
    """What does not depend on the fluid."""
    return {
        "fluids": _substances(),
        "models": mixtures.models(),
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
    facts = [("Range", f"{shown('T', T_min)} to {shown('T', T_max)}, up to {shown('p', p_max)}")]
    if isinstance(fluid, Fluid):
        facts.append(("Critical point", ", ".join(map(shown, ("T", "p", "rho"), fluid.critical))))
    else:
        facts.append(("Mole fractions", ", ".join(f"{name} {x:.6g}" for name, x in fluid.composition.items())))
    return [*facts, ("Molar mass", f"{fluid.molar_mass * 1e3:.7g} g/mol")]


def _sources(fluid: Substance) -> list[tuple[str, str]]:
    cited = {fluid.source: ["equation"]}
    if isinstance(fluid, Fluid):
        for name in ("viscosity", "conductivity", "surface_tension"):
            if (block := getattr(fluid.definition, name)) and block.source:
                cited.setdefault(block.source, []).append(name.replace("_", " "))
    return [(", ".join(names).capitalize(), source) for source, names in cited.items() if source]


def _composition(mixture: Any) -> str:
    return ",".join(f"{name}={x:.8g}" for name, x in mixture.composition.items())


def about(query: Query) -> dict[str, Any]:
    """The fluid's facts, and what can be asked of it."""
    fluid, units = query.fluid(), query.units()
    pure = isinstance(fluid, Fluid)
    related = {listing.formulation: listing for listing in catalog.related(fluid.name)}
    return {
        "name": fluid.name,
        "formulation": fluid.formulation,
        "formulations": list(related),
        "comparable": [name for name, listing in related.items() if pure and listing.kind != "blend"],
        "mixture": not pure,
        "composition": "" if pure else _composition(fluid),
        "facts": _facts(fluid, units),
        "sources": _sources(fluid),
        "pairs": pairs_of(fluid),
        "properties": [name for name in dict.fromkeys((*usual(fluid.has), *OF_STATE)) if fluid.has(name)],
    }
