"""From the names of components to their equations and the parameters of each pair."""

import dataclasses
import functools
import itertools
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ...errors import FluidFileError, Option, Remedy, did_you_mean
from .. import catalog, loading
from ..kinds import KindFile
from ..mixture_files import parameters
from ..mixture_files.records import MAX_COMPONENTS, Pair, Pairs, Recipe
from ..record import FluidFile
from . import files, models, one_fluid, pair_tables
from .given import constants_by_place, pairs_by_place

_ADD_PAIRS = (
    Remedy("{} sets them.", (Option("pairs"),)),
    Remedy("A file of pairs in FRAMEWORK_PATH can supply them."),
)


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
    equations: Mapping[str, FluidFile] | None = None,
) -> Recipe:
    """`own` are the pairs of the mixture's file, and `origin` goes before their line numbers.

    With `paths`, a component may be a file. So it may by `equations`, which has files by the components' names. The
    other keywords are those of `framework.mixture`.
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
    chosen = tuple((equations or {}).get(name) or _equation(name, model, paths) for name in names)
    keys = [catalog.key(file.definition.identity.name) for file in chosen]
    table = pair_tables.known(model, keys, own, origin)
    shipped = [_shipped_key(file) for file in chosen]
    given, one = pairs_by_place(pairs, names, keys), founding.one_fluid

    joined, missing, substance = [], [], functools.cache(pair_tables.substance_key)
    for i, j in itertools.combinations(range(len(names)), 2):
        if keys[i] == keys[j]:
            message = f"{names[i]!r} and {names[j]!r} are both {chosen[i].definition.identity.name}; give it once"
            raise FluidFileError(message, cause="fractions", input={"components": (names[i], names[j])})
        pair = None
        if found := table.get(frozenset((keys[i], keys[j]))) or table.get(frozenset((shipped[i], shipped[j]))):
            order = (i, j) if substance(found.row.i) in (keys[i], shipped[i]) else (j, i)
            pair = Pair(*order, found.row.rule, found.row.F, found.departure)
        elif one:
            pair = Pair(i, j, one.unlisted, estimated=one.estimated)
        for a, b in given.keys() & {(i, j), (j, i)}:
            pair = parameters.changed(f"the pair {names[a]} + {names[b]}", a, b, given[a, b], pair, chosen)
        if pair := pair or (fallback and Pair(i, j, fallback, estimated=True)):
            joined.append(pair)
        else:
            missing.append((names[i], names[j], frozenset((keys[i], keys[j])) in table))
    if missing:
        raise _no_pairs(model, missing, names, asked is None)
    changes = constants_by_place(constants, names, keys, model)
    return Recipe(
        model,
        founding.source if one else _source(model, names, chosen),
        founding.gas_constant,
        founding.range,
        chosen,
        tuple(joined),
        one_fluid.equation(one, dict(zip(names, chosen, strict=True)), changes) if one else None,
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
        if isinstance(file, KindFile):
            message = f"{name} is of the kind {file.kind}, and a component needs a pure fluid's Helmholtz equation"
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


def pairs_of(recipe: Recipe, names: Sequence[str]) -> dict[tuple[str, str], dict[str, float]]:
    """In the order of the components, and by the one rule that the others are cases of, where they are."""
    found = {}
    for pair in recipe.pairs:
        i, j = sorted((pair.i, pair.j))
        if not (values := parameters.of_pair(pair, i, recipe.files, parameters.general_rule(pair, recipe.files))):
            i, j, values = pair.i, pair.j, parameters.of_pair(pair, pair.i, recipe.files)
        found[names[i], names[j]] = values | ({"F": pair.F} if pair.departure else {})
    return found
