"""Reads and sets the interaction parameters of binary pairs: in one mixture, or for the whole process."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from ..definition import catalog, loading
from ..definition.catalog import Listing
from ..errors import FluidFileError, unknown
from .backends import DEFAULT, PAIR_PARAMETERS
from .configuration import CURRENT
from .modes import DROP_IN, MODES
from .original import ORIGINAL, NotOurs
from .substances import Blend, Substance, in_library

Values = dict[str, float]

_RECIPROCAL = ("beta_T", "beta_v")  # in the other order of the two


def _swapped(values: Mapping[str, float]) -> Values:
    return {name: 1 / value if name in _RECIPROCAL and value else value for name, value in values.items()}


def _parameter(key: str, values: Mapping[str, float]) -> str:
    if PAIR_PARAMETERS.get(key) not in values:
        known = [key for key, name in PAIR_PARAMETERS.items() if name in values]
        raise FluidFileError(unknown("interaction parameter", key, known), cause="parameters")
    return PAIR_PARAMETERS[key]


def _of_mixture(mixture: Any, a: str, b: str) -> Values:
    pairs = mixture.pairs
    values = pairs[a, b] if (a, b) in pairs else _swapped(pairs[b, a])
    return {"F": 0.0} | values if _RECIPROCAL[0] in values else values


def _with(pairs: Mapping[tuple[str, str], Any], a: str, b: str, values: Values) -> dict[tuple[str, str], Any]:
    return {pair: x for pair, x in pairs.items() if pair != (b, a)} | {(a, b): values}


def _by_rule(rule: str, substances: Sequence[str]) -> Values:
    from ..definition.mixture_files import parameters
    from ..definition.mixture_files.records import Pair

    if not (entry := parameters.estimate_named(rule)):
        raise FluidFileError(unknown("mixing rule", rule, parameters.estimates()), cause="unknown-estimate")
    files = [loading.read(twin.path) if (twin := in_library(name)) else catalog.find(name) for name in substances]
    return parameters.of_pair(pair := Pair(0, 1, entry), 0, files, parameters.general_rule(pair, files))


def _two(substance: Substance, i: int, j: int) -> tuple[Any, Any]:
    places = range(len(substance.names))
    if i not in places or j not in places or i == j:
        message = f"{i!r:.40} and {j!r:.40} are not the places of two components of {'&'.join(substance.names)}"
        raise FluidFileError(message, cause="parameters")
    return substance.fluid.components[i], substance.fluid.components[j]


def read(substance: Substance, i: int, j: int, key: str) -> float:
    if i == j and substance.backend.cubic and PAIR_PARAMETERS.get(key) == "k":
        return 0.0
    values = _of_mixture(substance.fluid, *(part.name for part in _two(substance, i, j)))
    return values[_parameter(key, values)]


def _changed(substance: Substance, a: str, b: str, values: Values) -> Substance:
    assert substance.blend
    return substance.remade(substance.blend._replace(pairs=_with(substance.blend.pairs, a, b, values)))


def with_parameter(substance: Substance, i: int, j: int, key: str, value: float) -> Substance:
    if i == j and value == 0 == read(substance, i, j, key):
        return substance  # programs set a whole matrix of k
    a, b = (part.name for part in _two(substance, i, j))
    values = _of_mixture(substance.fluid, a, b)
    return _changed(substance, a, b, values | {_parameter(key, values): value})


def with_rule(substance: Substance, i: int, j: int, rule: str) -> Substance:
    """As in CoolProp, a departure function stays."""
    a, b = _two(substance, i, j)
    values = _of_mixture(substance.fluid, a.name, b.name) | _by_rule(rule, (a.substance, b.substance))
    return _changed(substance, a.name, b.name, values)


def _listings(*names: str) -> list[Listing]:
    """Raises `NotOurs` if one may be a fluid that the program has added."""
    found = [in_library(name) or next(iter(catalog.related(name)), None) for name in names]
    for name, listing in zip(names, found, strict=True):
        if listing is None:
            if DROP_IN.added:
                raise NotOurs(f"the fluid {name:.80}", cause="added fluid")
            raise FluidFileError(f"no fluid is called {name!r:.80}", cause="unknown-fluid", input={"fluid": name})
    return list(filter(None, found))


def _in_force(a: Listing, b: Listing) -> Values | None:
    pairs = {pair: values for pair, values in DROP_IN.pairs.items() if set(pair) == {a.name, b.name}}
    try:
        return _of_mixture(Blend(DEFAULT.model, {}, pairs).mixture({a.name: 0.5, b.name: 0.5}), a.name, b.name)
    except FluidFileError as error:
        if error.cause != "no-pair":
            raise
        return None


def _required(a: Listing, b: Listing) -> Values:
    if (values := _in_force(a, b)) is None:
        raise FluidFileError(
            f"Could not match the binary pair {a.name} + {b.name}: it has no parameters", cause="no-pair"
        )
    return values


def _keep(a: Listing, b: Listing, values: Values) -> None:
    Blend(DEFAULT.model, {}, {(a.name, b.name): values}).mixture({a.name: 0.5, b.name: 0.5})  # which checks them
    for mode in MODES:
        mode.pairs = _with(mode.pairs, a.name, b.name, values)
        mode.forget()


def _add(a: Listing, b: Listing, values: Values) -> None:
    if _in_force(a, b) and not CURRENT["OVERWRITE_BINARY_INTERACTION"]:
        message = f"{a.name} + {b.name} is already in binary interaction map; OVERWRITE_BINARY_INTERACTION replaces it"
        raise FluidFileError(message, cause="parameters")
    _keep(a, b, values | {"F": 0.0})


def apply_simple_mixing_rule(first: str, second: str, rule: str) -> None:
    """Give a pair the parameters of "linear" or "Lorentz-Berthelot", in the mixtures that are made from now on."""
    try:
        a, b = _listings(first, second)
    except NotOurs as reason:
        return ORIGINAL.call(reason, "apply_simple_mixing_rule", first, second, rule)
    _add(a, b, _by_rule(rule, (a.name, b.name)))
    return ORIGINAL.tell((first, second), "apply_simple_mixing_rule", first, second, rule)


def set_mixture_binary_pair_data(first: str, second: str, key: str, value: float) -> None:
    """Set one parameter of a pair, for the mixtures that are made from now on."""
    try:
        a, b = _listings(first, second)
    except NotOurs as reason:
        return ORIGINAL.call(reason, "set_mixture_binary_pair_data", first, second, key, value)
    values = _required(a, b)
    _keep(a, b, values | {_parameter(key, values): value})
    return ORIGINAL.tell((first, second, key), "set_mixture_binary_pair_data", first, second, key, value)


def get_mixture_binary_pair_data(first: str, second: str, key: str) -> str:
    """A pair's parameter, or its "name1", "name2", "function" or "BibTeX". The two may come in either order."""
    from ..definition.mixtures.pair_tables import shipped_row

    try:
        a, b = _listings(first, second)
    except NotOurs as reason:
        return ORIGINAL.call(reason, "get_mixture_binary_pair_data", first, second, key)
    values, row = _required(a, b), shipped_row(DEFAULT.model, catalog.key(a.name), catalog.key(b.name))
    texts = {"name1": a.coolprop_name or a.name, "name2": b.coolprop_name or b.name, "CAS1": a.cas, "CAS2": b.cas}
    texts |= {"function": row.departure, "BibTeX": row.rule.source} if row else {"function": "", "BibTeX": ""}
    return texts[key] if key in texts else f"{values[_parameter(key, values)]:.16g}"


def _entries(text: str) -> list[dict[str, Any]]:
    try:
        entries = json.loads(text)
    except ValueError as error:
        raise FluidFileError(f"this is not JSON: {error}") from None
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise FluidFileError("the JSON must be a list of objects")
    return entries


def set_interaction_parameters(text: str) -> None:
    """Add pairs from JSON. One with a departure function or with xi and zeta leaves mixtures to the real CoolProp."""
    entries, keys = _entries(text), ("betaT", "gammaT", "betaV", "gammaV")
    try:
        if any(entry.get("F") or not {*keys, "CAS1", "CAS2"} <= entry.keys() for entry in entries):
            raise NotOurs("a pair with more than betas and gammas", cause="set_interaction_parameters")
        pairs = [_listings(entry["CAS1"], entry["CAS2"]) for entry in entries]
    except NotOurs as reason:
        return leave_mixtures(reason, "set_interaction_parameters", text)
    for (a, b), entry in zip(pairs, entries, strict=True):
        _add(a, b, {PAIR_PARAMETERS[key]: entry[key] for key in keys})
    return ORIGINAL.tell(text, "set_interaction_parameters", text)


def leave_mixtures(reason: NotOurs, name: str, text: str) -> None:
    """From here on mixtures are the real CoolProp's, which alone knows the program's data."""
    ORIGINAL.call(reason, name, text)
    for mode in MODES:
        mode.departures = True
        mode.forget()


def set_departure_functions(text: str) -> None:
    """Passed on, and with it every later mixture."""
    leave_mixtures(
        NotOurs("a departure function in JSON", cause="set_departure_functions"), "set_departure_functions", text
    )


def set_predefined_mixtures(text: str) -> None:
    """Name mixtures, from a JSON list of objects with "name", "fluids" and "mole_fractions"."""
    try:
        blends = {
            x["name"].casefold(): dict(zip(x["fluids"], x["mole_fractions"], strict=True)) for x in _entries(text)
        }
    except (KeyError, TypeError, AttributeError, ValueError) as error:
        raise FluidFileError(f"each mixture needs a name, fluids and as many mole_fractions: {error}") from None
    for mode in MODES:
        mode.blends |= blends
        mode.forget()
    ORIGINAL.tell(text, "set_predefined_mixtures", text)


def listed_pairs() -> str:
    """The CAS numbers of the pairs that have parameters."""
    from ..definition.mixture_files.records import Pairs
    from ..definition.mixtures import pair_tables

    pairs = [pair for pair, found in pair_tables.known(DEFAULT.model, (), Pairs(), "").items() if found]
    twins = [[in_library(name) for name in pair] for pair in (*pairs, *DROP_IN.pairs)]
    return ",".join(sorted({"&".join(sorted(x.cas for x in two if x)) for two in twins if all(two)}))
