"""Names and other texts about the fluids, from our own files."""

import re
from collections.abc import Callable
from pathlib import Path

from ..definition import catalog
from ..definition.catalog import Listing
from ..errors import FluidFileError, MissingExtraError, UndefinedPropertyError, unknown
from . import incompressible
from .configuration import joined
from .constants import VERSION
from .equations import cubic_names
from .interactions import listed_pairs
from .keys import KEY
from .modes import DIRECT, DROP_IN, MIX, Mode
from .original import ORIGINAL, NotOurs
from .substances import Substance, in_library, without_suffix

_ELEMENT = re.compile(r"([A-Z][a-z]?)(\d*)")
_CITED = {f"BibTeX-{block.upper()}": block for block in ("viscosity", "conductivity", "surface_tension")}
_CITED["BibTeX-EOS"] = "identity"
_NO_VALUE = "N/A"


def _listing(substance: Substance) -> Listing:
    """The library's entry for the substance, or else one from its own file."""
    fluid = substance.fluid
    if (twin := in_library(fluid.name)) or not substance.helmholtz:
        return twin or Listing(Path(), fluid.name, fluid.formulation, fluid.aliases)
    who, has = fluid.definition.identity, frozenset({"saturation"} if fluid.pseudo_pure else ())
    own = Listing(Path(), who.name, who.formulation, who.aliases, who.cas, who.formula, who.coolprop_name, has=has)
    return own._replace(inchikey=who.inchikey, facts=who.facts)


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


def _fact(name: str, otherwise: str = _NO_VALUE) -> Callable[[Listing], str]:
    return lambda listing: listing.facts.get(name, otherwise)


_LISTED: dict[str, Callable[[Listing], str]] = {
    "name": _name,
    "aliases": lambda listing: joined(_aliases(listing)),
    "aliases_bar": lambda listing: "|".join(_aliases(listing)),
    "CAS": _cas,
    "CAS_number": _cas,
    "formula": _formula,
    "pure": lambda listing: "true" if listing.kind == "pure" else "false",
    **dict.fromkeys(("REFPROP_name", "REFPROPname", "REFPROPName"), _fact("refprop_name")),
    **dict.fromkeys(("INCHI", "InChI", "INCHI_STRING"), _fact("inchi")),
    **dict.fromkeys(("INCHI_Key", "InChIKey", "INCHIKEY"), lambda listing: listing.inchikey or _NO_VALUE),
    "SMILES": _fact("smiles"),
    "ASHRAE34": _fact("safety_class", "UNKNOWN"),
}


def of_substance(substance: Substance, name: str) -> str:
    if name == "JSON":
        raise NotOurs("a fluid's JSON", cause="JSON")
    if substance.mixed:
        raise NotOurs(f"the {name} of a mixture", cause="mixture property")
    if name == "BibTeX-EOS":
        return substance.fluid.source
    if name in _CITED:
        return getattr(getattr(substance.fluid.definition, _CITED[name], None), "source", "")
    if name not in _LISTED:
        raise UndefinedPropertyError(unknown("text about a fluid", name, [*_LISTED, *_CITED]), cause="unknown-property")
    return _LISTED[name](_listing(substance))


def shipped(fluid: str) -> Listing | None:
    """Programs ask for the names of many fluids that they never compute, so this loads none."""
    return in_library(without_suffix(fluid.removeprefix("HEOS::"))) if isinstance(fluid, str) else None


def aliases(mode: Mode, fluid: str) -> list[str]:
    if isinstance(fluid, str) and re.search(r"::|[&\[]|\.mix$", fluid, re.IGNORECASE):
        message = f"only a pure fluid's bare name has aliases, and {fluid!r:.80} is none"
        raise FluidFileError(message, cause="unknown-fluid", input={"fluid": fluid})
    try:
        if listing := shipped(fluid):
            return _aliases(listing)
        substance = mode.substance(fluid)
        return [] if substance.mixed else _aliases(_listing(substance))
    except NotOurs as reason:
        return ORIGINAL.call(reason, "get_aliases", fluid)


def fluid_text(mode: Mode, fluid: str, name: str) -> str:
    if name in _LISTED and (listing := shipped(fluid)):
        return _LISTED[name](listing)
    try:
        if name == "JSON":
            raise NotOurs("a fluid's JSON", cause="JSON")
        return of_substance(mode.substance(fluid), name)
    except NotOurs as reason:
        return ORIGINAL.call(reason, "get_fluid_param_string", fluid, name)


def get_aliases(fluid: str) -> list[str]:
    """The other names of a fluid: the same list for each spelling, without the name that CoolProp calls it by."""
    return aliases(DIRECT, fluid)


def get_fluid_param_string(fluid: str, name: str) -> str:
    """A fluid's "name", "aliases", "CAS", "formula", "REFPROP_name", "INCHI", "INCHI_Key", "SMILES" or "ASHRAE34".

    "pure" gives "true" or "false". "BibTeX-EOS" and the like give a citation in words.

    Examples
    --------
    >>> from framework.coolprop import get_fluid_param_string
    >>> get_fluid_param_string("CH4", "name"), get_fluid_param_string("CH4", "formula")
    ('Methane', 'C_{1}H_{4}')
    """
    return fluid_text(DIRECT, fluid, name)


def FluidsList() -> list[str]:
    """CoolProp's names of the library's pure and pseudo-pure fluids."""
    return [x.coolprop_name for x in catalog.listings() if x.collection == "library" and x.coolprop_name]


def _camel_case(name: str) -> str:
    """A word with a digit is a formula or a refrigerant's number."""
    words = name.split("-") if name.islower() else [name]
    return "".join(word.capitalize() if word.isalpha() else word.upper() if name.islower() else word for word in words)


def _blends() -> str:
    """Under each of its names, and in capitals too."""
    listings = [x for x in catalog.listings() if x.kind == "blend" and x.collection]
    names = [name for x in listings for name in (_camel_case(x.name), *x.aliases)] + list(DROP_IN.blends)
    return ",".join(sorted({spelling for name in names for spelling in (name + MIX, (name + MIX).upper())}))


UNREAD: dict[str, str] = {}
"""The "error" of the last call that gave a placeholder for it."""

_GLOBAL: dict[str, Callable[[], str]] = {
    "version": lambda: VERSION,
    "gitrevision": lambda: "",
    "errstring": lambda: UNREAD.pop("error", ""),
    "warnstring": lambda: "",
    "parameter_list": lambda: ",".join(sorted(KEY)),
    "incompressible_list_pure": lambda: incompressible.listed(solutions=False),
    "incompressible_list_solution": lambda: incompressible.listed(solutions=True),
    **dict.fromkeys(("FluidsList", "fluids_list", "fluidslist"), lambda: joined(FluidsList())),
    "cubic_fluids_list": lambda: ",".join(cubic_names()),
    "predefined_mixtures": _blends,
    "mixture_binary_pairs_list": listed_pairs,
    "HOME": lambda: str(Path.home()),
}


def get_global_param_string(name: str) -> str:
    """The "version" of the interface, or a list such as "fluids_list", "predefined_mixtures" or "parameter_list"."""
    if name in _GLOBAL:
        return _GLOBAL[name]()
    if name == "REFPROP_version":
        # Programs ask this to learn whether they can use it.
        try:
            ORIGINAL.untold()
        except MissingExtraError:
            return "n/a"
        return ORIGINAL.call(NotOurs(name, cause="REFPROP"), "get_global_param_string", name)
    if not name.endswith("_schema"):
        raise UndefinedPropertyError(unknown("global string", name, _GLOBAL), cause="unknown-property")
    reason = NotOurs(f"the global string {name!r:.80}", cause="get_global_param_string")
    return ORIGINAL.call(reason, "get_global_param_string", name)
