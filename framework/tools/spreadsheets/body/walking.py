"""Goes down the rows under a header, a block at a time, and accounts for each of them."""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ....errors import FrameworkError
from ..cells import Faults, Notation, is_value
from ..delimited import SPACES
from ..headings import bases
from ..headings.columns import Task, Unit, check_remark
from ..options import refusal
from ..source import Row, Source, column_of, is_blank
from . import fractions, non_data_rows
from .layout import Layout
from .measures import Reading
from .repeated_headers import Headers

_CELLS_AT_ONCE = 20_000  # many more keep the garbage collector busy
_FEWEST_ROWS = 50
_LOOK_AHEAD = 30  # rows, for a further header and its first numbers

_TOO_MANY_CELLS = refusal("the row has more cells than the header; is there a decimal comma?", "cells")
_UNEVEN = refusal("the row has not as many cells as the header", "cells")


class Block(NamedTuple):
    """Some rows of the file."""

    number: int  # of the first, as a spreadsheet shows it
    rows: list[Row]
    layout: Layout
    notation: Notation
    readings: dict[str, Reading]  # by property; none for rows that are only to be copied
    fractions: fractions.Fractions | None
    faults: Faults  # why a row has no inputs; the cause is "aside" for a row that is no state
    skipped: set[int]  # the rows that are blank, or belong to a header
    names: int | None = None  # the row that has a header's names


@dataclass
class Tally:
    """What the walk has met so far. `non_data` has the first row of each kind, and `layouts` that of each header."""

    units: defaultdict[str, Counter[Unit]] = field(default_factory=lambda: defaultdict(Counter))
    non_data: dict[FrameworkError, tuple[int, int]] = field(default_factory=dict)
    layouts: list[tuple[int, Layout]] = field(default_factory=list)
    by_mass: int = 0
    scaled: int = 0
    furthest_sum: float = 1.0
    absent: int = 0
    has_text: bool = False


def _are_numbers(cells: list[Any]) -> bool:
    """A quick test that settles most blocks."""
    try:
        return all(map(math.isfinite, map(float, "\0".join(map(str, cells)).replace(",", ".").split("\0"))))
    except ValueError:
        return False


class Walk:
    """One pass over the `rows` that follow `number` others."""

    def __init__(self, source: Source, task: Task, layout: Layout, sample: list[Row], rows: Iterator[Row], number: int):
        self.tally = Tally()
        self._source, self._task, self._layout, self._rows, self._number = source, task, layout, rows, number
        self._headers = Headers(layout, task, source.delimiter, self.tally.layouts)
        decimal = task.options.decimal
        self.notation = Notation(decimal, is_shown=True) if decimal else layout.notation(sample, source.delimiter)
        self._usual = non_data_rows.usual_labels(sample, layout)
        said = fractions.bases_in(layout.composition, sample) if layout.composition else {}
        self._is_basis_open = any(found != {"mole"} and self._has_inputs(sample[k]) for k, found in said.items())
        self._is_wider = all(not is_blank(row[layout.width :]) for row in sample if self._has_inputs(row))
        self._waiting: list[Row] = []
        self._behind: list[Row] = []  # the rows since the last one with a number
        self._numbering: Row | None = None
        self._is_at_top = True
        self._lost: FrameworkError | None = None

    def __iter__(self) -> Iterator[Block]:
        step = size = max(_FEWEST_ROWS, _CELLS_AT_ONCE // max(len(self._layout.stacks), self._source.width))
        while True:
            self._waiting += itertools.islice(self._rows, max(0, step + _LOOK_AHEAD - len(self._waiting)))
            if not self._waiting:
                return
            rows = self._waiting[:step]
            end, idle = self._until_heading(rows)
            # After a short run comes a short step, so that many headers cost no more than a few.
            step = min(size, max(_FEWEST_ROWS, 2 * end))
            block = self._read(rows[:end], idle) if end else self._heading()
            del self._waiting[: len(block.rows)]
            self._number += len(block.rows)
            yield block

    def _has_inputs(self, row: Row) -> bool:
        return any(k < len(row) and is_value(row[k]) for k in self._layout.inputs)

    def _until_heading(self, rows: list[Row]) -> tuple[int, list[int]]:
        """How many rows come before the next header, and which of them have no number in an input's column."""
        if _are_numbers(column_of(rows, self._layout.inputs[0])):
            self._behind = []
            return len(rows), []
        idle: list[int] = []
        for k, row in enumerate(rows):
            if self._has_inputs(row):
                self._behind = []
                continue
            if non_data_rows.is_heading(row, self._layout, is_after_gap=any(map(is_blank, self._behind[-1:]))):
                return k, idle
            idle.append(k)
            self._behind = [*self._behind[-_LOOK_AHEAD:], row]
        return len(rows), idle

    def _heading(self) -> Block:
        number, pair = self._number + 1, " and ".join(self._layout.choice.pair)
        size, names, layout = self._headers.read(self._behind, self._waiting[:_LOOK_AHEAD], number, self._layout)
        self._lost = None if layout else refusal(f"it stands under row {number}, which does not name {pair}", "header")
        self._layout, self._behind, self._is_at_top = layout or self._layout, [], True
        return Block(number, self._waiting[:size], self._layout, self.notation, {}, None, {}, set(range(size)), names)

    def _non_data_rows(self, rows: list[Row], idle: list[int]) -> Faults:
        layout, found = self._layout, Faults()
        for k in idle:
            if words := non_data_rows.words_in(rows[k], range(len(rows[k]))):
                for name, measure in layout.measures.items():
                    check_remark("; ".join(words), measure.column, name in self._task.options.units)
                if layout.composition and not self._task.options.basis and not any(map(is_value, rows[k])):
                    bases.check_remark("; ".join(words), layout.composition.stated)
            if non_data_rows.is_remark(rows[k]):
                found[k] = non_data_rows.REMARK
        filled = (k for k in range(len(rows)) if self._has_inputs(rows[k]))
        if self._is_at_top and (top := next(filled, None)) is not None:
            self._is_at_top = False
            following = next((row for row in self._waiting[top + 1 :] if not is_blank(row)), None)
            if following and non_data_rows.is_numbering(rows[top], layout):
                self._numbering = list(rows[top])
        if self._numbering and self._numbering in rows:
            found |= {k: non_data_rows.NUMBERING for k, row in enumerate(rows) if row == self._numbering}
        return found | dict.fromkeys(non_data_rows.totals(rows, layout, self._usual), non_data_rows.TOTAL)

    def _misshapen(self, rows: list[Row]) -> Faults:
        width, delimiter = self._layout.width, self._source.delimiter
        if delimiter in SPACES:
            return {k: _UNEVEN for k, row in enumerate(rows) if len(row) != width}
        if not delimiter or max(map(len, rows)) <= width:
            return {}
        # Text after some rows is a remark. A number there, or a further cell in all rows, may have pushed the others.
        is_strict = delimiter == "," or self._is_wider
        extra = {k: row[width:] for k, row in enumerate(rows) if not is_blank(row[width:])}
        fault = _TOO_MANY_CELLS if delimiter == "," else _UNEVEN
        return {k: fault for k, cells in extra.items() if is_strict or any(map(is_value, cells))}

    def _read(self, rows: list[Row], idle: list[int]) -> Block:
        layout, options, tally = self._layout, self._task.options, self.tally
        blank = {k for k in idle if is_blank(rows[k])}
        passed_over = self._non_data_rows(rows, idle)
        for k, kind in sorted(passed_over.items()):
            first, count = tally.non_data.get(kind, (self._number + k + 1, 0))
            tally.non_data[kind] = (first, count + 1)
        faults = self._misshapen(rows) | {k: x for k, x in passed_over.items() if not (options.all_rows and x.remedy)}
        if self._lost:
            faults = dict.fromkeys(range(len(rows)), self._lost)
        wanted = [[] if k in faults else row for k, row in enumerate(rows)] if faults else rows
        if not self.notation.is_shown and len(self.notation.doubtful) > 1:  # so far all were whole numbers
            self.notation = layout.notation(wanted, self._source.delimiter)
        readings = {name: measure.read(wanted, self.notation) for name, measure in layout.measures.items()}
        for name, reading in readings.items():
            tally.units[name] += reading.units
            for k, error in reading.faults.items() if name in layout.choice.pair else ():
                if k not in faults and k not in blank:
                    faults[k] = error.restated(f"{name}: {error.statement}")
        cells = (row[k] for row in wanted for k in layout.positions if k < len(row))
        tally.has_text = tally.has_text or any(isinstance(cell, str) and cell for cell in cells)
        found = None
        if layout.composition:
            found = fractions.read(layout.composition, wanted, self.notation, options, self._is_basis_open)
            tally.by_mass += int(found.by_mass[np.isfinite(found.totals)].sum()) * (not layout.composition.stated)
            self._is_basis_open |= bool(tally.by_mass)
            faults = found.faults | faults
            tally.scaled, tally.absent = tally.scaled + found.scaled.size, tally.absent + found.absent
            tally.furthest_sum = max([tally.furthest_sum, *found.scaled.tolist()], key=lambda total: abs(total - 1))
        for name in layout.choice.pair:
            readings[name].values[list(faults)] = np.nan
        faults = {k: error for k, error in faults.items() if k not in blank}
        return Block(self._number + 1, rows, layout, self.notation, readings, found, faults, blank)
