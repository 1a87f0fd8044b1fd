"""The pieces of our files, with every digit of the numbers that were read."""

from collections.abc import Iterable, Sequence
from typing import Any

from framework.hooks import Remarked

from .blocks import Block

Data = dict[str, Any]


def exact(value: float, unit: str = "") -> str:
    return f"{value + 0.0!r}".removesuffix(".0") + (unit and f" {unit}")


def table(columns: str, rows: Iterable[Sequence[float | str]]) -> Data:
    return {"columns": columns.split(), "rows": [[x if isinstance(x, str) else exact(x) for x in row] for row in rows]}


def term(type: str, columns: str, rows: Sequence[Sequence[float | str]], **parameters: Any) -> list[Data]:
    """No term if there are no rows."""
    return [{"type": type, **parameters, **table(columns, rows)}] if rows else []


def headed(value: Any, block: Block) -> Remarked:
    return Remarked(value, block.heading)


def density_terms(rows: Sequence[Sequence[float]]) -> list[Data]:
    """From rows n t d l, which fluids and departure functions share."""
    return [
        *term("polynomial", "n t d", [row[:3] for row in rows if not row[3]]),
        *term("exponential", "n t d l", [row[:4] for row in rows if row[3]]),
    ]


def gaussian_terms(rows: Sequence[Sequence[float]]) -> list[Data]:
    """From rows n t d 2 2 −eta −beta gamma epsilon."""
    return term("gaussian", "n t d eta beta gamma epsilon", [(*r[:3], -r[5], -r[6], r[7], r[8]) for r in rows])
