"""A liquid's file, with its numbers in SI units."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...quantities.conventions import Range
from ..from_file import in_si

BLOCKS = ("density", "heat_capacity", "viscosity", "conductivity", "vapor_pressure", "freezing_point")

_P_MAX = "100 MPa"  # the sources state no limit; here a real liquid is denser by several per cent
_REFERENCE = {"T": "293.15 K", "p": "101325 Pa"}


class LiquidFile(NamedTuple):
    """`basis` is None for a fixed composition, whose `fractions` are zero. `withheld` has a reason by property."""

    name: str
    range: Range
    basis: str | None
    fractions: tuple[float, float]
    reference: tuple[float, float]
    blocks: Mapping[str, Any]
    withheld: Mapping[str, str]

    def limits(self, block: str) -> dict[str, float]:
        """Those that a block states for itself, such as T_max."""
        return _numbers({key: x for key, x in self.blocks.get(block, {}).items() if key.endswith(("_min", "_max"))})


def _numbers(given: Mapping[str, Any]) -> dict[str, float]:
    return {key: x if key[0] == "x" else in_si(given, key) for key, x in given.items()}


def read(content: Mapping[str, Any]) -> LiquidFile:
    span, fraction = Range(**_numbers({"p_max": _P_MAX, **content["range"]})), content.get("fraction", {})
    reference, fractions = _numbers(_REFERENCE | content.get("reference", {})), (0.0, 0.0)
    blocks = {name: content[name] for name in BLOCKS if name in content}
    if not (0 < span.T_min < span.T_max and span.p_max > 0):
        raise ValueError("the range needs 0 < T_min < T_max, and p_max above zero")
    if not reference["T"] > 0:
        raise ValueError("the T of the reference must be above zero")
    if fraction and not (fractions := (fraction["x_min"], fraction["x_max"]))[0] < fractions[1]:
        raise ValueError("the fraction needs x_min < x_max")
    if "from_other_basis" in fraction:
        blocks["from_other_basis"] = {"terms": fraction["from_other_basis"]}
    if both := blocks.keys() & content.get("withheld", {}):
        raise ValueError(f"{min(both)} is both given and withheld")
    name, withheld = str(content["name"]), content.get("withheld", {})
    return LiquidFile(name, span, fraction.get("basis"), fractions, (reference["T"], reference["p"]), blocks, withheld)
