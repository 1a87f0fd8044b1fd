"""Finds what a misspelt name was meant to be."""

import difflib
from collections.abc import Iterable

_LONGEST_NAME = 80


def did_you_mean(given: object, known: Iterable[str]) -> str:
    """A question that offers the nearest known names, with a space before it; empty if none is near."""
    folded = {name.casefold(): name for name in known}
    nearest = difflib.get_close_matches(str(given)[:_LONGEST_NAME].casefold(), folded, n=3)
    return f" Did you mean {' or '.join(repr(folded[name]) for name in nearest)}?" if nearest else ""


def unknown(what: str, given: object, known: Iterable[str]) -> str:
    """The message for a name that is not among the known ones."""
    names = list(known)
    shown = repr(given)[:_LONGEST_NAME]
    return f"unknown {what} {shown}.{did_you_mean(given, names)} Known: {', '.join(names)}"
