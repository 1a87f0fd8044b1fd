"""Gives the `terms` of each equation from the cache, so a known model needs no SymPy for a new set of components."""

import functools

from ...compiler.loader import announce
from ...definition import loading
from ...definition.mixtures import models, recipes
from ...definition.record import Definition, Entry
from ...disk import cache
from .terms import Ideal, OneFluid, Pure, Rule, Sum, builder_digest


@functools.lru_cache(maxsize=512)
def _derived(name: str, *arguments: object) -> object:
    def build() -> object:
        announce("the mixture's equations")
        from . import forms, one_fluid_forms

        return getattr(forms if hasattr(forms, name) else one_fluid_forms, name)(*arguments)

    return cache.fetch("mixture", cache.digest(builder_digest(), name, repr(arguments)), build)


def of_component(definition: Definition) -> Pure:
    found = _derived("component", definition.constants, definition.ideal, definition.residual)
    assert isinstance(found, Pure)
    return found


def of_ideal_gas(definition: Definition) -> Ideal:
    found = _derived("ideal_gas", definition.constants, definition.ideal)
    assert isinstance(found, tuple)
    return found


def of_equation(residual: Entry, R: float) -> OneFluid:
    found = _derived("equation", residual, R)
    assert isinstance(found, OneFluid)
    return found


def of_sublimation(definition: Definition) -> bytes:
    found = _derived("sublimation", definition.constants, definition.sublimation and definition.sublimation.entry)
    assert isinstance(found, bytes)
    return found


def of_departure(entries: tuple[Entry, ...]) -> Sum:
    found = _derived("departure", entries)
    assert isinstance(found, Sum)
    return found


@functools.cache
def fill(model: str) -> None:
    """Derive all of a model that has a closed list of components, so that no later mixture of them has to wait."""

    def build() -> bool:
        for listing in recipes.components(model):
            of_component(loading.read(listing.path).definition)
        for entries in models.founding(model).pairs.departures.values():
            of_departure(entries)
        for row in models.founding(model).pairs.rows:
            of_rule(row.rule)
        return True

    if model in models.defaults() and models.founding(model).exclusive:
        cache.fetch("closed-model", cache.digest(builder_digest(), loading.reader_digest(), model), build)


def of_rule(rule: Entry) -> Rule:
    """Both of a rule's kernels are made at once, so that no change of the parameters has to wait for a compiler."""
    general = _derived("rule", rule.id, ())
    assert isinstance(general, Rule)
    special = _derived("rule", rule.id, general.dividing)
    assert isinstance(special, Rule)
    return special if all(rule.parameters[name] == 1 for name in general.dividing) else general
