"""How columns of results are laid out as text."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...quantities.formatting import number, text_table
from ..queries.columns import Column, unstated, worst_cases

_SHORT = {"viscosity": "eta", "conductivity": "lambda"}


def _cells(column: Column) -> list[str]:
    """Of a single point: the value, and its uncertainty after a sign."""
    value, spread = next(column.texts())
    return [value, "±" * bool(spread), spread]


def coverage_note(columns: Sequence[Column]) -> str:
    """Empty unless some uncertainties are not known to be those of 95 %, or are only the worst of a range."""
    sentences = {
        "The source states no coverage for the uncertainty of {}.": unstated(columns),
        "For {}, ± is the worst that the source gives for the whole range it covers.": worst_cases(columns),
    }
    return " ".join(sentence.format(", ".join(names)) for sentence, names in sentences.items() if names)


def listing(columns: Sequence[Column]) -> str:
    """One point: a line for each property that has a value."""
    rows = [[c.name, *_cells(c), c.unit] for c in columns if c.name != "phase" and c.values == c.values]
    return text_table([], rows or [[""]], gap=1)


def two_sides(columns: Sequence[Column]) -> str:
    """One point: the liquid's and the vapour's columns, which alternate, side by side."""
    pairs = zip(columns[::2], columns[1::2], strict=True)
    rows = [[wet.name, *_cells(wet), "", *_cells(dry), wet.unit] for wet, dry in pairs]
    return text_table([["", "liquid", "", "", "", "vapor", "", "", ""]], rows, gap=1)


def compositions(phases: Mapping[str, Mapping[str, Any]]) -> str:
    """A column of mole fractions for each phase."""
    rows = [[name, *(number(phase[name]) for phase in phases.values())] for name in next(iter(phases.values()))]
    return text_table([["mole fraction", *phases]], rows)


def grid(columns: Sequence[Column], keys: int, spreads: bool = True) -> str:
    """A line for each point. Only the `keys` first columns are repeated where the rest is too wide."""
    labels: list[str] = []
    units: list[str] = []
    cells: list[Sequence[str]] = []
    for k, column in enumerate(columns):
        values, uncertainties = zip(*column.texts(aligned=k >= keys), strict=True)
        shown = {column.label: values}
        if column.spread is not None and (spreads or not column.side):
            shown[f"U({column.label})"] = uncertainties
        labels += shown
        units += [column.unit] * len(shown)
        cells += shown.values()
    return text_table([labels, units], list(zip(*cells, strict=True)), keys)


def isotherms(label: str, columns: Sequence[Column]) -> str:
    """As the standards print them: under each row its uncertainties, in per cent, but that of h in its own unit."""
    T, p, *others = columns
    header = [
        [_SHORT.get(c.name, c.name) for c in (p, *others)],
        [c.unit.replace("(", "").replace(")", "") for c in (p, *others)],
    ]
    with np.errstate(all="ignore"):
        spreads = [
            np.full(T.values.shape, math.nan)
            if c.spread is None
            else c.spread / (1 if c.name == "h" else abs(c.values) / 100)
            for c in others
        ]
    uncertain = any(c.spread is not None for c in others)
    blocks: dict[float, list[list[str]]] = {}
    for k in np.flatnonzero(np.isfinite([c.values for c in others]).any(axis=0)):
        lines = blocks.setdefault(T.values[k], [])
        lines.append([number(p.values[k]), *(f"{c.values[k]:#.5g}".replace("nan", "").rstrip(".") for c in others)])
        lines += [["", *(f"±{x[k]:.2g}" if x[k] == x[k] else "" for x in spreads)]] * uncertain
    parts = [f"{label}, T = {at:g} {T.unit}\n{text_table(header, lines, gap=1)}\n" for at, lines in blocks.items()]
    if uncertain:
        enthalpy = "".join(f"; that of h is in {c.unit}" for c in others if c.name == "h")
        parts.append(
            f"± is the {'stated' if unstated(others) else 'expanded (95 %)'} uncertainty, in per cent{enthalpy}."
        )
    return "\n".join(parts)
