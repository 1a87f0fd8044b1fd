"""A recipe as the plain parts that a pickle holds: the text of its components' files, and the numbers of its pairs."""

from typing import Any

from .. import loading
from ..record import Entry, Limits, Named
from .records import Pair, Recipe


def plain(recipe: Recipe) -> tuple[Any, ...]:
    span, files, pairs = recipe.range, recipe.files, recipe.pairs
    texts = [(file.text, dict(file.companions), file.origin, file.checksum) for file in files]
    numbers = [(i, j, _plain(rule), F, list(map(_plain, terms)), *more) for i, j, rule, F, terms, *more in pairs]
    limits = span and (span.T_min, span.T_max, span.p_max)
    return recipe.model, recipe.source, recipe.gas_constant, limits, texts, numbers


def _plain(entry: Entry) -> tuple[Any, ...]:
    return entry.id, entry.plain_parameters(), entry.source


def restored(model: str, source: str, R: float, span: Any, texts: Any, numbers: Any) -> Recipe:
    files = tuple(
        loading.parse(text, origin)._replace(companions=Named(companions), checksum=checksum)
        for text, companions, origin, checksum in texts
    )
    pairs = tuple(
        Pair(i, j, _entry("mixing", *rule), F, tuple(_entry("departure", *term) for term in departure), *more)
        for i, j, rule, F, departure, *more in numbers
    )
    return Recipe(model, source, R, span and Limits(*span), files, pairs)


def _entry(kind: str, id: str, parameters: dict[str, Any], source: str) -> Entry:
    def fixed(value: Any) -> Any:
        return (
            tuple(map(Named, value)) if isinstance(value, list) else Named(value) if isinstance(value, dict) else value
        )

    return Entry(kind, id, Named((name, fixed(value)) for name, value in parameters.items()), source)
