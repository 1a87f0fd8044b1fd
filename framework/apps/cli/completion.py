"""What the shell offers when Tab is pressed."""

import warnings
from collections.abc import Iterable

from ...definition import catalog
from ...quantities.properties import OF_STATE
from ...quantities.unit_sets import SETS


def _continuing(typed: str, words: Iterable[str]) -> list[str]:
    """The last item of a list with commas, completed. What is typed stays as it is, in its own letter case."""
    start = typed.rpartition(",")[2].casefold()
    return sorted({typed + word[len(start) :] for word in words if word.casefold().startswith(start)})


def fluids(incomplete: str) -> list[str]:
    """Names; formulations after a colon; and aliases where no name fits."""
    with warnings.catch_warnings(action="ignore"):
        listings = catalog.listings()
    if ":" in incomplete:
        name = incomplete.partition(":")[0]
        return _continuing(incomplete, (f"{name}:{listing.formulation}" for listing in catalog.related(name)))
    # A hyphen does for a space in a name, and needs no quotes.
    names = (listing.name.replace(" ", "-") for listing in listings)
    aliases = (other.replace(" ", "-") for listing in listings for other in listing.others)
    return _continuing(incomplete, names) or _continuing(incomplete, aliases)


def properties(incomplete: str) -> list[str]:
    return _continuing(incomplete, OF_STATE)


def units(incomplete: str) -> list[str]:
    return _continuing(incomplete, SETS)
