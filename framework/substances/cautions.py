"""Tells the caller of a backend's cautions, as warnings or into a collection."""

import contextlib
import contextvars
import os
import sys
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..backend import Caution, Point
from ..errors import ModelWarning

CAUSES = ("solid", "unreliable", "estimate")

CAUTIONS = "cautions"
"""The column of a table that has their causes."""

_PACKAGE = os.path.dirname(os.path.dirname(__file__))
_collection: contextvars.ContextVar[dict[str, ModelWarning] | None] = contextvars.ContextVar("cautions", default=None)


def warn_the_caller(warning: Warning) -> None:
    """At the first line outside this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    warnings.warn(warning, stacklevel=level)


def at_states(found: Mapping[str, Caution], point: Point) -> dict[str, Caution]:
    """Those that hold at some state that exists, each with True or a mask of the states' shape."""
    if not found:
        return {}
    exists = point[0] == point[0]
    masked = {cause: Caution(words, exists & where) for cause, (words, where) in found.items()}
    return {
        cause: caution._replace(where=True) if type(point[0]) is float else caution
        for cause, caution in masked.items()
        if np.any(caution.where)
    }


def in_cells(found: Mapping[str, Any], shape: tuple[int, ...]) -> Any:
    """An array of texts: the causes that hold at each state, with spaces between them."""
    texts = np.full(shape, "", object)
    for cause, where in found.items():
        texts += np.where(where, f" {cause}", "").astype(object)
    return np.char.strip(texts.astype(str))


def tell(label: str, found: Mapping[str, Caution]) -> None:
    for cause, (words, where) in found.items():
        count = f" at {np.count_nonzero(where)} of {np.size(where)} points" if np.size(where) > 1 else ""
        _give(ModelWarning(f"{label}{count}: {words}", cause=cause, where=where))


def _give(warning: ModelWarning) -> None:
    if (collection := _collection.get()) is None:
        warn_the_caller(warning)
    else:
        collection.setdefault(warning.cause, warning)


@contextlib.contextmanager
def collected() -> Iterator[dict[str, ModelWarning]]:
    """Within it, this thread's cautions are not warned of; the first of each cause is kept."""
    collection: dict[str, ModelWarning] = {}
    token = _collection.set(collection)
    try:
        yield collection
    finally:
        _collection.reset(token)


@contextlib.contextmanager
def once_each() -> Iterator[dict[str, ModelWarning]]:
    """Makes one call of many, which warns once for each cause."""
    with collected() as collection:
        yield collection
    for warning in collection.values():
        _give(warning)
