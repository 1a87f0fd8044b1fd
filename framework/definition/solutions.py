"""The names of solutions: ``MPG-30%``, ``MPG[0.3]``, ``propylene glycol 30% by mass`` and ``30% propylene glycol``."""

import os
import re
from typing import Any

from ..errors import FluidFileError
from . import catalog

_LONGEST = 1000
_BASES = {
    **dict.fromkeys(("mass", "weight", "wt", "w/w", "m/m"), "mass"),
    **dict.fromkeys(("volume", "vol", "v/v"), "volume"),
}
_BASIS = "|".join(_BASES)
_SHARE = (
    rf"(?P<per_cent>\d{{1,3}}(?:[.,]\d+)?|\.\d+) ?(?:(?P<before>{_BASIS})[-. ]?)?%"
    rf"(?: ?\(?(?:by )?(?P<after>{_BASIS})\b[.)]?)?"
)
_FORMS = [
    rf"(?i){form} ?(?P<formulation>:[^:/\\]*)?"
    for form in (
        rf"(?P<name>.+?)(?: ?[-–_,] ?| |(?<=[^\W\d])){_SHARE}",
        rf"{_SHARE} (?P<name>.+?)",
        r"(?P<name>.+?) ?\[(?P<fraction>(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\]",
    )
]


def split(what: Any) -> tuple[Any, dict[str, Any]]:
    """The name without its fraction, and the options of `load` that it states."""
    if not isinstance(what, str) or len(what) > _LONGEST or not ("%" in what or "[" in what):
        return what, {}
    text = re.sub(r"\s+", " ", what.strip())
    found = next(filter(None, (re.fullmatch(form, text) for form in _FORMS)), None)
    if not found or os.path.isfile(what) or catalog.related(text.partition(":")[0]):
        return what, {}
    parts = found.groupdict("")
    options: dict[str, Any] = {"fraction": float(parts.get("fraction") or f"{parts['per_cent'].replace(',', '.')}e-2")}
    if basis := parts.get("before") or parts.get("after"):
        options["basis"] = _BASES[basis.lower()]
    return parts["name"] + parts["formulation"], options


def meant(what: Any, options: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
    """What to look for, and all the options. With a fraction, NAME means the file named "NAME solution", if any."""
    name, stated = split(what)
    for option in stated.keys() & options.keys():
        raise FluidFileError(f"{what!r:.80} states its {option}, which is given again; keep one", cause="fractions")
    options = options | stated
    if "fraction" in options and isinstance(name, str):
        solute, colon, formulation = name.partition(":")
        related = catalog.related(solute)
        if not any(listing.declared and not listing.ours for listing in related):
            spellings = (f"{x} solution" for x in (solute, *(listing.name for listing in related)))
            name = next(filter(catalog.related, spellings), solute) + colon + formulation
    return name, options
