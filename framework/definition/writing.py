"""Lays out plain data as a fluid file that a person can proofread: one row of coefficients to a line."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from ..hooks import Number, Remarked, Table

WIDTH = 120

_NOISE = 2e-15  # what a few operations in double precision leave behind
_NEEDS_QUOTES = re.compile(r"^[\s\-?:,\[\]{}#&*!|>'\"%@`](?!(?<=-)[\d.])|: | #|:$|^$")
_STARTS_A_GROUP = {
    "molar_mass",
    "ideal",
    "residual",
    "saturation",
    "melting",
    "sublimation",
    "viscosity",
    "conductivity",
}
_STARTS_A_GROUP |= {"surface_tension", "uncertainty", "unusual", "checks", "departures", "pairs"}
_STARTS_A_GROUP |= {"density", "heat_capacity", "vapor_pressure"}
_ALWAYS_A_BLOCK = {"viscosity", "conductivity", "surface_tension", "saturation", "unusual", "facts", "components"}


def digits(value: float, noise: float = _NOISE) -> str:
    """The fewest digits, and 15 at most, that give the number but for rounding noise."""
    for count in range(1, 16):
        short = float(f"{value:.{count}g}")
        if abs(short - value) <= noise * abs(value):
            break
    text = f"{short:.15g}" if 1e-4 <= abs(short) < 1e12 else f"{short:.{count}g}"
    return re.sub(r"e(-?)\+?0*(?=\d)", r"e\1", text) if short else "0"


def _scalar(value: Any, in_brackets: bool = False) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return digits(value)
    quoted = _NEEDS_QUOTES.search(value) or (in_brackets and re.search(r"[,\[\]{}?]", value))
    return json.dumps(value, ensure_ascii=False) if quoted else value


def _one_line(value: Any) -> str | None:
    """None for what has a structure or a comment inside."""
    if not isinstance(value, dict | list):
        return _scalar(value)
    inner = value.values() if isinstance(value, dict) else value
    if any(isinstance(x, dict | list | Remarked) or "\n" in str(x) for x in inner):
        return None
    if isinstance(value, list):
        return f"[{', '.join(_scalar(x, True) for x in value)}]"
    return f"{{{', '.join(f'{key}: {_scalar(x, True)}' for key, x in value.items())}}}"


def _wrapped(text: str, first: str, rest: str) -> list[str]:
    return textwrap.wrap(
        text, WIDTH, initial_indent=first, subsequent_indent=rest, break_long_words=False, break_on_hyphens=False
    )


def _comment(value: Any, indent: str) -> tuple[Any, list[str]]:
    if isinstance(value, Remarked):
        return value.value, _wrapped(value.comment, f"{indent}# ", f"{indent}# ")
    return value, []


def _items(items: list[Any], indent: str) -> Iterator[str]:
    for remarked in items:
        item, comment = _comment(remarked, indent)
        yield from comment
        line = _one_line(item)
        if isinstance(item, dict) and not ("method" in item and line and len(f"{indent}- {line}") <= WIDTH):
            lines = list(_keys(item, f"{indent}  "))
            first = next(k for k, text in enumerate(lines) if not text.lstrip().startswith("#"))
            lines[first] = f"{indent}- {lines[first].lstrip()}"
            yield from lines
        else:
            yield f"{indent}- {line}"


def _keys(mapping: dict[str, Any], indent: str) -> Iterator[str]:
    for key, remarked in mapping.items():
        value, comment = _comment(remarked, indent)
        if not indent and key in _STARTS_A_GROUP:
            yield ""
        yield from comment
        head, deeper = f"{indent}{key}:", f"{indent}  "
        line = None if not indent and key in _ALWAYS_A_BLOCK else _one_line(value)
        if isinstance(value, str) and "\n" in value.strip():
            yield f"{head} |"
            yield from (deeper + part for part in value.splitlines())
        elif line is not None and len(f"{head} {line}") <= WIDTH:
            yield f"{head} {line}"
        elif isinstance(value, str):
            yield f"{head} >-"
            yield from _wrapped(value, deeper, deeper)
        else:
            yield head
            yield from _keys(value, deeper) if isinstance(value, dict) else _items(value, deeper)


def written(parameters: Mapping[str, Any], kinds: Mapping[str, Any]) -> dict[str, Any]:
    """A model's plain parameters as a file has them, with their units and all their digits."""

    def text(value: Any, kind: Any) -> str:
        return f"{value!r} {kind.unit}".strip() if isinstance(kind, Number) else str(value)

    found: dict[str, Any] = {}
    for name, value in parameters.items():
        kind = kinds[name]
        if isinstance(kind, Table) and value:
            of = {key: (kind.kinds or {}).get(key, Number()) for key, cell in value[0].items() if cell is not None}
            table = {"columns": list(of), "rows": [[text(row[key], of[key]) for key in of] for row in value]}
            found |= table if name == "rows" else {name: table}
        elif isinstance(value, dict):
            found[name] = {key: repr(cell) for key, cell in value.items()}
        elif value is not None and not isinstance(kind, Table):
            found[name] = text(value, kind)
    return found


def text_of(file: dict[str, Any]) -> str:
    """The YAML. A float is rounded to 15 digits; a number that is given as text keeps all of its own."""
    return "\n".join(_keys(file, "")) + "\n"
