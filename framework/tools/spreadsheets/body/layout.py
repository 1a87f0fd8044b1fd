"""How the rows under one header are read."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..cells import ANY, Notation, notation_of, numbers
from ..headings import components
from ..headings.choosing import Choice, choose
from ..headings.columns import GAUGE, Stack, Task, give_unit
from ..options import Options
from ..source import Row, column_of
from .fractions import check_gap
from .measures import Measure, Said
from .unit_columns import check_others, text_columns, unit_columns_of

# No number in such a column is this large, whatever its unit.
_UPPER_BOUNDS = {"T": 1e4, "q": 1e3, "Z": 1e3}


class Layout(NamedTuple):
    stacks: Sequence[Stack]
    choice: Choice
    measures: dict[str, Measure]
    composition: components.Composition | None

    @property
    def positions(self) -> list[int]:
        """Of the columns whose numbers are read."""
        parts = self.composition.parts if self.composition else ()
        return [*(measure.column.position for measure in self.measures.values()), *(part.position for part in parts)]

    @property
    def width(self) -> int:
        """With the columns of units, which may have no header."""
        return max([len(self.stacks), *(k + 1 for measure in self.measures.values() for k in measure.unit_columns)])

    @property
    def inputs(self) -> list[int]:
        """The columns that a row of data has numbers in: those of the composition, if all inputs are fixed."""
        return [self.measures[name].column.position for name in self.choice.pair] or self.positions

    def notation(self, rows: Sequence[Row], delimiter: str | None) -> Notation:
        bounds = {x.column.position: _UPPER_BOUNDS.get(name, math.inf) for name, x in self.measures.items()}
        for part in self.composition.parts if self.composition else ():
            bounds[part.position] = 1e3 if (part.scale or 1) >= 0.01 else math.inf
        return notation_of(((column_of(rows, k), bound) for k, bound in bounds.items()), delimiter)


def layout_of(stacks: Sequence[Stack], rows: Sequence[Row], task: Task) -> Layout:
    """From a header, and the first rows under it."""
    options, choice = task.options, choose(stacks, rows, task)
    taken = [column.position for column in choice.columns.values()]
    texts = text_columns(stacks, rows)
    measures = {}
    for name, column in choice.columns.items():
        unit_columns = unit_columns_of(column, stacks, texts, taken, name in options.units)
        measures[name] = Measure(column, unit_columns, options)
    for name, measure in measures.items():
        if not measure.unit_columns:
            check_others(measure.column, stacks, rows, texts, name in options.units)
        if measure.column.unit.reference == GAUGE:
            measure.rule(Said())  # which asks for the ambient pressure, even of a table without rows
    composition = components.composition(stacks, rows, taken, options, task.model) if task.model else None
    layout = Layout(stacks, choice, measures, composition)
    if composition and rows:
        check_gap(composition, stacks, rows, layout.positions, layout.notation(rows, None))
    return layout


def check_per_cent(layout: Layout, rows: Sequence[Row], options: Options) -> None:
    """Where formats are not known, 0.4 under "%" may be shown as 40 %."""
    for x in (measure.column for name, measure in layout.measures.items() if name not in options.units):
        if x.unit.text == "%" and not (numbers(column_of(rows, x.position), ANY)[0] > 1).any():
            raise x.refusal("its numbers may be fractions that a format shows as per cent", "unit", give_unit(x.name))
