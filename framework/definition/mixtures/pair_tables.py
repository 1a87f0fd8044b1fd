"""The binary pairs that files have for a model: the shipped ones, those in `FRAMEWORK_PATH`, and a mixture's own."""

import functools
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...errors import FluidFileError, did_you_mean, unknown
from .. import catalog
from ..mixture_files import parameters
from ..mixture_files.records import Pairs, Row
from ..record import Entry, Named
from . import models


class _Found(NamedTuple):
    row: Row
    departure: tuple[Entry, ...]


_Table = dict[frozenset[str], _Found | None]
"""By the keys of two substances; None for a pair that is refused."""


def known(model: str, keys: Sequence[str], own: Pairs, origin: str) -> _Table:
    """For the substances with these keys. The later of the three sources takes the place of the earlier."""
    return _shipped(model) | _users(model, keys) | _checked(own, origin, model, keys)


def substance_key(name: str) -> str:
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
        pair, fault = frozenset(map(substance_key, (row.i, row.j))), ""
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
