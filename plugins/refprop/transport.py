"""What the blocks of viscosity and conductivity share."""

from collections.abc import Sequence
from typing import Any

from .blocks import Block, Limits, Mismatch, Reader, Row
from .entries import Data, exact, table

NONE = "NUL"


def limits_of(read: Reader) -> Data:
    limits = read.limits()
    if limits.T_min >= limits.T_max:
        raise Mismatch(read.at, "the lower limit of temperature must come first")
    units = ("K", "K", "kPa", "mol/dm3")
    return {name: exact(x, unit) for name, x, unit in zip(Limits._fields, limits, units, strict=True) if x > 0}


def model_of(block: Block, unit: str, span: Data, parts: list[Data]) -> Data:
    if not parts:
        raise Mismatch(block.line, f"{block.name} has no terms")
    return {"unit": unit, "source": block.source, "range": span, "parts": parts}


def pointer(read: Reader) -> str:
    """To the critical enhancement. Early files end without one."""
    return read.code("the pointer to the critical enhancement") if read.peek() else NONE


def series(above: Sequence[Row], below: Sequence[Row], factor: float, T: float, rho: float | None = None) -> list[Data]:
    """From rows of c and the powers of T/T_reducing and, with `rho`, of delta: a sum, or the ratio of two."""
    if not above:
        return []
    columns = "c k d" if rho else "c k"
    top, bottom = (table(columns, [row[: 3 if rho else 2] for row in rows]) for rows in (above, below))
    scales: dict[str, Any] = {"T_reducing": exact(T, "K")}
    scales |= {"rho_reducing": exact(rho, "mol/dm3")} if rho else {}
    scales |= {"factor": exact(factor)} if factor != 1 else {}
    if below:
        return [{"model": "rational", **scales, "numerator": top, "denominator": bottom}]
    return [{"model": "power-series", **scales, **top}]
