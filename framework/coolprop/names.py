"""Takes CoolProp's fluid strings apart, as in ``HEOS::Methane[0.9]&Ethane[0.1]``."""

import re

from ..errors import FluidFileError
from .configuration import CURRENT

_WITH_FRACTION = re.compile(r"(.*)\[([^][]*)\]")
_PER_CENT = re.compile(r"([^&]*?)-([\d.,]+(?:[eE][-+]?\d+)?)%")


def extract_backend(fluid: str) -> tuple[str, str]:
    """The backend, or "?" if none is named, and the rest.

    Examples
    --------
    >>> extract_backend("HEOS::Water"), extract_backend("Water")
    (('HEOS', 'Water'), ('?', 'Water'))
    """
    if fluid.startswith("REFPROP-"):
        return "REFPROP", fluid.removeprefix("REFPROP-").removeprefix("MIX:")
    backend, found, rest = fluid.partition("::")
    return (backend, rest) if found else ("?", fluid)


def extract_fractions(fluid: str) -> tuple[list[str], list[float]]:
    """The components, and their fractions if the string has them.

    Examples
    --------
    >>> extract_fractions("R32[0.7]&R125[0.3]")
    (['R32', 'R125'], [0.7, 0.3])
    >>> extract_fractions("MEG-20%")
    (['MEG'], [0.2])
    """
    solution, mark = _PER_CENT.fullmatch(fluid), CURRENT["FLOAT_PUNCTUATION"][:1] or "."
    parts = fluid.split("&")
    matches = [solution] if solution else [match for part in parts if (match := _WITH_FRACTION.fullmatch(part.strip()))]
    if not matches:
        return parts, []
    try:
        fractions = [float(match[2].replace(mark, ".")) / (100 if solution else 1) for match in matches]
    except ValueError:
        fractions = []
    if len(fractions) != len(parts) or not all(0 <= x <= 1 for x in fractions):
        message = f"in {fluid!r:.200} each component needs a mole fraction from 0 to 1, as in A[0.9]&B[0.1]"
        raise FluidFileError(message, cause="fractions")
    # A component that is absent does not count, so that one pure fluid may be left.
    present = [(match[1], x) for match, x in zip(matches, fractions, strict=True) if x or not any(fractions)]
    return [name for name, _ in present], [x for _, x in present]
