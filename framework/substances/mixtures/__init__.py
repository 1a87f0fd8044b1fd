"""Mixtures: the values that users hold, on an `engine` and `solvers` of their own."""

from ...backends.mixture.backend import PAIRS
from ...definition.mixtures import models as _models
from ...definition.mixtures import recipes as _recipes
from .envelope import Envelope, Landmark
from .mixture import Component, Mixture, mixture

__all__ = [
    "PAIRS",
    "Component",
    "Envelope",
    "Landmark",
    "Mixture",
    "component_named",
    "components",
    "mixture",
    "models",
]


def models() -> tuple[str, ...]:
    """The mixture models. Unless one is asked for, `mixture` tries the first two in turn."""
    return _models.names()


def components(model: str) -> list[str]:
    """The substances for which a model has an equation."""
    return [listing.name for listing in _recipes.components(_models.named(model))]


def component_named(name: str, model: str) -> str | None:
    """The substance of a model that goes by this name, formula or chromatographer's label; None if there is none.

    Examples
    --------
    >>> [framework.mixtures.component_named(name, "gerg-2008") for name in ("CH4", "iC4", "C6+")]
    ['methane', 'isobutane', None]
    """
    listing = _recipes.own_listing(name, _models.named(model))
    return listing.name if listing else None
