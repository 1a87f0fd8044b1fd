"""Names and other texts about the fluids, from our own files."""

import re
from collections.abc import Callable
from pathlib import Path

from ..definition import catalog
from ..definition.catalog import Listing
from ..errors import FluidFileError, MissingExtraError, UndefinedPropertyError, unknown
from . import incompressible
from .constants import VERSION
from .keys import KEY
from .original import ORIGINAL, NotOurs
from .substances import OWN, Door, Substance, in_library, without_suffix

_ELEMENT = re.compile(r"([A-Z][a-z]?)(\d*)")
_CITED = {f"BibTeX-{block.upper()}": block for block in ("viscosity", "conductivity", "surface_tension")}
_CITED["BibTeX-EOS"] = "identity"
_NO_VALUE = "N/A"


def _listing(substance: Substance) -> Listing:
    """The library's entry for the substance, or else one from its own file."""
    fluid = substance.fluid
    who, has = fluid.definition.identity, frozenset({"saturation"} if fluid.pseudo_pure else ())
    own = Listing(Path(), who.name, who.formulation, who.aliases, who.cas, who.formula, who.coolprop_name, has=has)
    return in_library(who.name) or own


def _name(listing: Listing) -> str:
    return listing.coolprop_name or listing.name


def _aliases(listing: Listing) -> list[str]:
    names = (listing.name, _name(listing), *listing.aliases)
    spellings = dict.fromkeys(form for name in names for form in (name, name.lower(), name.upper()))
    return [name for name in spellings if name != _name(listing)]


def _formula(listing: Listing) -> str:
    """The elements in the alphabet's order, each with its count: ``C_{1}H_{4}``."""
    counts: dict[str, int] = {}
    for element, count in _ELEMENT.findall(listing.formula):
        counts[element] = counts.get(element, 0) + int(count or 1)
    return "".join(f"{element}_{{{counts[element]}}}" for element in sorted(counts)) or _NO_VALUE


def _cas(listing: Listing) -> str:
    return listing.cas or (_NO_VALUE if listing.kind == "pure" else f"{_name(listing).upper()}.PPF")


_LISTED: dict[str, Callable[[Listing], str]] = {
    "name": _name,
    "aliases": lambda listing: ",".join(_aliases(listing)),
    "CAS": _cas,
    "CAS_number": _cas,
    "formula": _formula,
    "pure": lambda listing: "true" if listing.kind == "pure" else "false",
}


def of_substance(substance: Substance, name: str) -> str:
    if substance.mixed:
        raise NotOurs(f"the {name} of a mixture", cause="mixture property")
    if name in _CITED:
        return getattr(getattr(substance.fluid.definition, _CITED[name]), "source", "")
    if name not in _LISTED:
        raise UndefinedPropertyError(unknown("text about a fluid", name, [*_LISTED, *_CITED]), cause="unknown-property")
    return _LISTED[name](_listing(substance))


def _shipped(fluid: str) -> Listing | None:
    """Programs ask for the names of many fluids that they never compute, so this loads none."""
    return in_library(without_suffix(fluid.removeprefix("HEOS::"))) if isinstance(fluid, str) else None


def aliases(door: Door, fluid: str) -> list[str]:
    if isinstance(fluid, str) and re.search(r"::|[&\[]|\.mix$", fluid, re.IGNORECASE):
        message = f"only a pure fluid's bare name has aliases, and {fluid!r:.80} is none"
        raise FluidFileError(message, cause="unknown-fluid", input={"fluid": fluid})
    try:
        if listing := _shipped(fluid):
            return _aliases(listing)
        substance = door.substance(fluid)
        return [] if substance.mixed else _aliases(_listing(substance))
    except NotOurs as reason:
        return ORIGINAL.call(reason, "get_aliases", fluid)


def fluid_text(door: Door, fluid: str, name: str) -> str:
    if name in _LISTED and (listing := _shipped(fluid)):
        return _LISTED[name](listing)
    try:
        return of_substance(door.substance(fluid), name)
    except NotOurs as reason:
        return ORIGINAL.call(reason, "get_fluid_param_string", fluid, name)


def get_aliases(fluid: str) -> list[str]:
    """The other names of a fluid: the same list for each spelling, without the name that CoolProp calls it by."""
    return aliases(OWN, fluid)


def get_fluid_param_string(fluid: str, name: str) -> str:
    """A fluid's "name", "aliases", "CAS", "formula" or "pure"; or, as "BibTeX-EOS" and the like, a citation in words.

    Examples
    --------
    >>> from framework.coolprop import get_fluid_param_string
    >>> get_fluid_param_string("CH4", "name"), get_fluid_param_string("CH4", "formula")
    ('Methane', 'C_{1}H_{4}')
    """
    return fluid_text(OWN, fluid, name)


def FluidsList() -> list[str]:
    """CoolProp's names of the library's pure and pseudo-pure fluids."""
    return [x.coolprop_name for x in catalog.listings() if x.collection == "library" and x.coolprop_name]


_GLOBAL: dict[str, Callable[[], str]] = {
    "version": lambda: VERSION,
    "gitrevision": lambda: "",
    # Errors are raised, so none is ever left to fetch.
    "errstring": lambda: "",
    "warnstring": lambda: "",
    "parameter_list": lambda: ",".join(sorted(KEY)),
    "incompressible_list_pure": lambda: incompressible.listed(solutions=False),
    "incompressible_list_solution": lambda: incompressible.listed(solutions=True),
    **dict.fromkeys(("FluidsList", "fluids_list", "fluidslist"), lambda: ",".join(FluidsList())),
}


def get_global_param_string(name: str) -> str:
    """The "version" of the interface, the "fluids_list" or the "parameter_list". Any other is passed on."""
    if name in _GLOBAL:
        return _GLOBAL[name]()
    if name == "REFPROP_version":
        # Programs ask this to learn whether they can use it.
        try:
            return ORIGINAL.call(NotOurs(name, cause="REFPROP"), "get_global_param_string", name)
        except MissingExtraError:
            return "n/a"
    reason = NotOurs(f"the global string {name!r:.80}", cause="get_global_param_string")
    return ORIGINAL.call(reason, "get_global_param_string", name)
