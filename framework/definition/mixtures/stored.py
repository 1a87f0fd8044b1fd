"""A recipe as the plain parts that a pickle holds: the text of its components' files, and the numbers of its pairs."""

from typing import Any

from .. import loading
from ..mixture_files.records import Equation, Pair, Recipe, StatedUncertainty
from ..record import Entry, Limits, Named
from . import one_fluid


def plain(recipe: Recipe) -> tuple[Any, ...]:
    span, files, pairs = recipe.range, recipe.files, recipe.pairs
    texts = [(file.text, dict(file.companions), file.origin, file.checksum) for file in files]
    numbers = [(i, j, _plain(rule), F, list(map(_plain, terms)), *more) for i, j, rule, F, terms, *more in pairs]
    limits = span and (span.T_min, span.T_max, span.p_max)
    parts = recipe.model, recipe.source, recipe.gas_constant, limits, texts, numbers
    return (*parts, _plain_one_fluid(recipe, recipe.equation)) if recipe.equation else parts


def _plain_one_fluid(recipe: Recipe, equation: Equation) -> dict[str, Any]:
    """A model's tables may have taken the place of what its components' files say."""
    stated, definitions = recipe.uncertainty, [file.definition for file in recipe.files]
    return {
        "residual": _plain(equation.residual),
        "constants": list(map(dict, equation.constants)),
        "gases": [(x.identity.formulation, *x.constants[:2], list(map(_plain, x.ideal))) for x in definitions],
        "phase_check": recipe.phase_check and plain(recipe.phase_check),
        "uncertainty": stated and (stated.properties, stated.relative, tuple(stated.range[:3]), stated.source),
    }


def _plain(entry: Entry) -> tuple[Any, ...]:
    return entry.id, entry.plain_parameters(), entry.source


def restored(model: str, source: str, R: float, span: Any, texts: Any, numbers: Any, one: Any = None) -> Recipe:
    files = tuple(loading.restored(*parts) for parts in texts)
    pairs = tuple(
        Pair(i, j, _entry("mixing", *rule), F, tuple(_entry("departure", *term) for term in departure), *more)
        for i, j, rule, F, departure, *more in numbers
    )
    if one is None:
        return Recipe(model, source, R, span and Limits(*span), files, pairs)
    files = tuple(
        one_fluid.relabelled(file, formulation, mass, own_R, tuple(_entry("ideal", *term) for term in ideal))
        for file, (formulation, mass, own_R, ideal) in zip(files, one["gases"], strict=True)
    )
    equation = Equation(_entry("one-fluid", *one["residual"]), tuple(map(Named, one["constants"])))
    check, stated = one["phase_check"] and restored(*one["phase_check"]), one["uncertainty"]
    stated = stated and StatedUncertainty(stated[0], stated[1], Limits(*stated[2]), stated[3])
    return Recipe(model, source, R, span and Limits(*span), files, pairs, equation, check, stated)


def _entry(kind: str, id: str, parameters: dict[str, Any], source: str) -> Entry:
    def fixed(value: Any) -> Any:
        return (
            tuple(map(Named, value)) if isinstance(value, list) else Named(value) if isinstance(value, dict) else value
        )

    return Entry(kind, id, Named((name, fixed(value)) for name, value in parameters.items()), source)
