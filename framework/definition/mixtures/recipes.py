"""From the names of components to their equations and the parameters of each pair."""

import dataclasses
import functools
import itertools
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import FluidFileError, Option, Remedy, did_you_mean, unknown
from .. import catalog, loading
from ..record import Entry, FluidFile, Named
from . import files, models, one_fluid, parameters
from .records import MAX_COMPONENTS, Pair, Pairs, Recipe, Row

_ADD_PAIRS = (
    Remedy("{} sets them.", (Option("pairs"),)),
    Remedy("A file of pairs in FRAMEWORK_PATH can supply them."),
)


class _Found(NamedTuple):
    row: Row
    departure: tuple[Entry, ...]


_Table = dict[frozenset[str], _Found | None]
"""By the keys of two substances; None for a pair that is refused."""


def components(model: str) -> list[catalog.Listing]:
    """The shipped equations that a model joins."""
    folder = models.founding(model).folder
    return [x for x in catalog.listings() if x.collection == folder and x.kind == "pure"]


def own_listing(name: str, model: str) -> catalog.Listing | None:
    """The model's own equation for a name, which may be followed by that equation's formulation."""
    substance, _, formulation = name.partition(":")
    for listing in catalog.related(substance.strip()):
        ours = listing.collection == models.founding(model).folder and listing.kind == "pure"
        if ours and catalog.key(formulation) in ("", catalog.key(listing.formulation)):
            return listing
    return None


def recipe(
    names: Sequence[str],
    model: str | None,
    own: Pairs,
    origin: str,
    paths: bool = True,
    *,
    pairs: Any = None,
    estimate: str | None = None,
    constants: Any = None,
) -> Recipe:
    """`own` are the pairs of the mixture's file, and `origin` goes before their line numbers.

    With `paths`, a component may be a file. The keywords are those of `framework.mixture`.
    """
    if not 0 < len(names) <= MAX_COMPONENTS:
        message = f"a mixture has from 1 to {MAX_COMPONENTS} components; this has {len(names)}"
        raise FluidFileError(message, cause="fractions", limit={"components": MAX_COMPONENTS})
    fallback, asked = parameters.estimate_named(estimate), model
    if model is None:
        *others, last = models.defaults()
        model = next((m for m in others if not _strangers(names, m)), last)
    founding = models.founding(model := models.named(model))
    if founding.exclusive and (strangers := _strangers(names, model)):
        raise _no_component(model, strangers)
    equations = tuple(_equation(name, model, paths) for name in names)
    keys = [catalog.key(file.definition.identity.name) for file in equations]
    table = _shipped(model) | _users(model, keys) | _checked(own, origin, model, keys)
    shipped = [_shipped_key(file) for file in equations]
    given, one = _given(pairs, names, keys), founding.one_fluid

    joined, missing, substance = [], [], functools.cache(_substance)
    for i, j in itertools.combinations(range(len(names)), 2):
        if keys[i] == keys[j]:
            message = f"{names[i]!r} and {names[j]!r} are both {equations[i].definition.identity.name}; give it once"
            raise FluidFileError(message, cause="fractions", input={"components": (names[i], names[j])})
        pair = None
        if found := table.get(frozenset((keys[i], keys[j]))) or table.get(frozenset((shipped[i], shipped[j]))):
            order = (i, j) if substance(found.row.i) in (keys[i], shipped[i]) else (j, i)
            pair = Pair(*order, found.row.rule, found.row.F, found.departure)
        elif one:
            pair = Pair(i, j, one.unlisted, estimated=one.estimated)
        for a, b in given.keys() & {(i, j), (j, i)}:
            pair = parameters.changed(f"the pair {names[a]} + {names[b]}", a, b, given[a, b], pair, equations)
        if pair := pair or (fallback and Pair(i, j, fallback, estimated=True)):
            joined.append(pair)
        else:
            missing.append((names[i], names[j], frozenset((keys[i], keys[j])) in table))
    if missing:
        raise _no_pairs(model, missing, names, asked is None)
    changes = _given_constants(constants, names, keys, model)
    return Recipe(
        model,
        founding.source if one else _source(model, names, equations),
        founding.gas_constant,
        founding.range,
        equations,
        tuple(joined),
        one_fluid.equation(one, dict(zip(names, equations, strict=True)), changes) if one else None,
        recipe(names, founding.phase_check, Pairs(), "", paths) if founding.phase_check else None,
        founding.uncertainty,
    )


def _shipped_key(file: FluidFile) -> str:
    """A file with a name of its own is the shipped substance that has its InChIKey, if there is one."""
    who = file.definition.identity
    if not who.inchikey or any(x.ours for x in catalog.related(who.name)):
        return catalog.key(who.name)
    return catalog.key(next((x.name for x in catalog.related(who.inchikey) if x.ours), who.name))


def _strangers(names: Iterable[str], model: str) -> list[str]:
    return [name for name in names if not own_listing(name, model)]


def _source(model: str, names: Sequence[str], equations: Sequence[FluidFile]) -> str:
    """The model's citation, unless that would claim equations which are not in use."""
    foreign = [
        file.definition.identity.label for name, file in zip(names, equations, strict=True) if _strangers([name], model)
    ]
    if not foreign:
        return models.founding(model).source
    rest = ", and the model's own of each other component," if len(foreign) < len(names) else ""
    return (
        f"the equation{'s' * (len(foreign) > 1)} {', '.join(foreign)}{rest} joined by corresponding states; "
        "the shipped parameters of the pairs were fitted to other equations"
    )


def place(name: Any, names: Sequence[str], keys: Sequence[str]) -> int:
    """Which component goes by this name, or by any other of its names."""
    if isinstance(name, str) and name in names:
        return names.index(name)
    if isinstance(name, str) and _substance(name.partition(":")[0]) in keys:
        return keys.index(_substance(name.partition(":")[0]))
    raise FluidFileError(unknown("component", name, names), cause="parameters", input={"fluid": name})


def _given(pairs: Any, names: Sequence[str], keys: Sequence[str]) -> dict[tuple[int, int], Any]:
    """A caller's parameters, by the places of the two components."""
    if pairs is None:
        return {}
    if not isinstance(pairs, Mapping) or not all(isinstance(two, tuple) and len(two) == 2 for two in pairs):
        message = f"pairs must map two names to their parameters, as in {{('A', 'B'): {{...}}}}; it is {pairs!r:.80}"
        raise FluidFileError(message, cause="parameters")
    given: dict[tuple[int, int], Any] = {}
    for two, values in pairs.items():
        i, j = (place(name, names, keys) for name in two)
        if i == j or (i, j) in given or (j, i) in given:
            fault = "is one substance" if i == j else "is given twice; keep one"
            raise FluidFileError(f"the pair {two[0]} + {two[1]} {fault}", cause="parameters")
        given[i, j] = values
    return given


def _given_constants(constants: Any, names: Sequence[str], keys: Sequence[str], model: str) -> dict[int, Any]:
    if constants is None:
        return {}
    if not models.founding(model).one_fluid:
        fault = f"{model} takes no constants: each component has an equation of its own"
    elif not isinstance(constants, Mapping):
        fault = f"constants must map a component's name to its constants; it is {constants!r:.80}"
    elif len(given := {place(name, names, keys): values for name, values in constants.items()}) < len(constants):
        fault = "constants names a component twice; keep one"
    else:
        return given
    raise FluidFileError(fault, cause="parameters")


def _no_component(model: str, strangers: Sequence[str]) -> FluidFileError:
    known, name = [x.name for x in components(model)], strangers[0]
    elsewhere = [Remedy("Try {}.", (Option("model", m),)) for m in models.defaults() if not _strangers(strangers, m)]
    listed = " or ".join(f"{stranger!r:.80}" for stranger in strangers)
    message = f"{model} has no component {listed}.{did_you_mean(name, known)} It has {', '.join(known)}."
    return FluidFileError(message, cause="unknown-fluid", input={"fluid": name}, remedy=elsewhere)


def _equation(name: str, model: str, paths: bool) -> FluidFile:
    founding = models.founding(model)
    if (one := founding.one_fluid) is None:
        return _pure(name, own_listing(name, model), paths)
    if not one.formulation:
        return one_fluid.tabulated(_pure(name, own_listing(name, model), paths), one, model, founding.gas_constant)
    file = _pure(name, None, paths)
    return file if one_fluid.own_constants(file, one) else _pure(f"{name}:{one.formulation}", None, paths)


def _pure(name: str, listing: catalog.Listing | None, paths: bool) -> FluidFile:
    file = _read_shipped(listing.path) if listing else files.find(name, paths=paths)
    if not isinstance(file, FluidFile) or file.definition.saturation:
        message = f"{name} is itself a mixture, and cannot be a component; list what it is made of"
        raise FluidFileError(message, cause="not-pure", input={"fluid": name})
    return file


_read_shipped = functools.cache(loading.read)


def _no_pairs(
    model: str, missing: Sequence[tuple[str, str, bool]], names: Sequence[str], chosen: bool
) -> FluidFileError:
    """A model that was `chosen` for the caller says why it was, since one stray component may be the whole cause."""
    listed = ", ".join(f"{a} + {b}" for a, b, _ in missing)
    message = f"has no parameters for the pair{'s' * (len(missing) > 1)} {listed}."
    closed = {m: _strangers(names, m) for m in models.defaults() if m != model and models.founding(m).exclusive}
    reasons = [f"{m} lacks {', '.join(lacks)}" for m, lacks in closed.items() if chosen and 0 < len(lacks) < len(names)]
    message = f"{'; '.join(reasons)}, so the model is {model}, which {message}" if reasons else f"{model} {message}"
    if barred := [f"{a} + {b}" for a, b, lacking in missing if lacking]:
        message += f" The published ones of {', '.join(barred)} need a departure function that is not shipped."
    remedy = [Remedy("Try {}.", (Option("model", m),)) for m, lacks in closed.items() if not lacks]
    remedy += [
        Remedy("{} estimates them, often poorly.", (Option("estimate", id),)) for id in parameters.estimates()[:1]
    ]
    given = {"components": missing[0][:2], "pairs": tuple(pair[:2] for pair in missing)}
    return FluidFileError(message, cause="no-pair", input=given, remedy=[*remedy, *_ADD_PAIRS])


def _substance(name: str) -> str:
    related = catalog.related(name)
    return catalog.key(related[0].name if related else name)


@functools.cache
def _departures(model: str) -> Named[tuple[Entry, ...]]:
    file = models.founding(model)
    return Named({**(_departures(file.extends) if file.extends else {}), **file.pairs.departures})


@functools.cache
def _shipped(model: str) -> _Table:
    """A shipped file calls each substance by its own name."""
    file = models.founding(model)
    table = dict(_shipped(file.extends)) if file.extends else {}
    for row in file.pairs.rows:
        departure = _departures(model)[row.departure] if row.departure else ()
        table[frozenset(map(catalog.key, (row.i, row.j)))] = _Found(row, departure)
    return table | {frozenset(map(catalog.key, pair)): None for pair in file.lacking}


def shipped_row(model: str, a: str, b: str) -> Row | None:
    """The model's own parameters of two substances, by their keys."""
    found = _shipped(model).get(frozenset((a, b)))
    return found.row if found else None


def with_component(old: Recipe, name: str) -> Recipe:
    """The recipe with one more component, which comes last and has the model's own pairs."""
    names, count = [file.definition.identity.name for file in old.files], len(old.files)
    if len(names) == MAX_COMPONENTS:
        raise FluidFileError(f"a mixture has at most {MAX_COMPONENTS} components", cause="fractions")
    estimate = next((pair.rule for pair in old.pairs if pair.estimated), None)
    pairs, last = list(old.pairs), old
    for k, own in enumerate(names):
        last = recipe([own, name], old.model, Pairs(), "", estimate=estimate and parameters.estimates()[0])
        pairs += [pair._replace(i=(k, count)[pair.i], j=(k, count)[pair.j]) for pair in last.pairs]
    equation = (
        old.equation
        and last.equation
        and old.equation._replace(constants=(*old.equation.constants, last.equation.constants[1]))
    )
    return dataclasses.replace(old, files=(*old.files, last.files[1]), pairs=tuple(pairs), equation=equation)


def _users(model: str, keys: Sequence[str]) -> _Table:
    table: _Table = {}
    origins: dict[frozenset[str], Path] = {}
    for path, file in models.additions(model):
        for pair, found in _checked(file.pairs, f"{path}:", model, keys).items():
            if found and pair <= set(keys) and origins.setdefault(pair, path) != path:
                message = f"{origins[pair]} and {path} both have the pair {found.row.i} + {found.row.j}; keep one"
                raise FluidFileError(message, cause="ambiguous")
            table[pair] = found
    return table


def _checked(pairs: Pairs, origin: str, model: str, keys: Sequence[str] = ()) -> _Table:
    """A user's pairs. A misspelt name is an error, since the shipped pair would silently stay in use."""
    departures, table = {**_departures(model), **pairs.departures}, _Table()
    for row in pairs.rows:
        pair, fault = frozenset(map(_substance, (row.i, row.j))), ""
        if strangers := [x for x in (row.i, row.j) if not catalog.related(x) and catalog.key(x) not in keys]:
            fault = f"unknown fluid {strangers[0]!r}.{did_you_mean(strangers[0], (x.name for x in catalog.listings()))}"
        elif len(pair) < 2:
            fault = f"{row.i} and {row.j} are one substance"
        elif earlier := table.get(pair):
            fault = f"the pair {row.i} + {row.j} is also on line {earlier.row.line}; keep one"
        elif not _suits(row, model):
            fault = f"the rule {row.rule.id} is not for the model {model}"
        elif row.departure and row.departure not in departures:
            fault = unknown("departure function", row.departure, departures)
        if fault:
            raise FluidFileError(f"{origin}{row.line}: {fault}")
        table[pair] = _Found(row, departures.get(row.departure, ()))
    return table


def _suits(row: Row, model: str) -> bool:
    if one := models.founding(model).one_fluid:
        return row.rule.id == one.residual.id and not row.departure
    return row.rule.id not in parameters.equation_ids()


def check_pairs(path: Path) -> int:
    """Check a file of pairs, and give their number."""
    file = models.read(path)
    return len(_checked(file.pairs, f"{path}:", file.model))


def pairs_of(recipe: Recipe, names: Sequence[str]) -> dict[tuple[str, str], dict[str, float]]:
    """In the order of the components, and by the one rule that the others are cases of, where they are."""
    found = {}
    for pair in recipe.pairs:
        i, j = sorted((pair.i, pair.j))
        if not (values := parameters.of_pair(pair, i, recipe.files, parameters.general_rule(pair, recipe.files))):
            i, j, values = pair.i, pair.j, parameters.of_pair(pair, pair.i, recipe.files)
        found[names[i], names[j]] = values | ({"F": pair.F} if pair.departure else {})
    return found
