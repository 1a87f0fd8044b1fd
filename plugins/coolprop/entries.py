"""Pieces of a fluid file, as the data that YAML is written from."""

from collections.abc import Iterable
from typing import Any

Data = dict[str, Any]


class Unstated(Exception):
    """The correlation is partly code in CoolProp, or of a form that is not known here."""


def tidy(value: Any) -> Any:
    """A number without a needless decimal point."""
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value


def with_unit(value: float, unit: str) -> str:
    return f"{tidy(value)!r} {unit}"


def table(**columns: Iterable[Any]) -> Data:
    return {
        "columns": list(columns),
        "rows": [list(map(tidy, row)) for row in zip(*columns.values(), strict=True)],
    }


def columns_of(term: Data, names: str) -> Data:
    return table(**{name: term[name] for name in names.split()})
