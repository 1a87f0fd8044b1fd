"""Reads the headers that stand among the rows. Each takes over from the one before it."""

import itertools
from dataclasses import replace
from typing import Any

from ....errors import FrameworkError
from ..headings.choosing import candidates
from ..headings.columns import GAUGE, Column, Stack, Task, Unit, give_unit, say_which
from ..headings.finding import Page, headers
from ..headings.phrases import understand
from ..options import refusal
from ..source import Row, is_blank, text_at
from .layout import Layout, layout_of
from .non_data_rows import words_in

_MOST = 1000  # that differ


def _columns(layout: Layout) -> tuple[tuple[int, str, Unit], ...]:
    return tuple((x.column.position, x.column.header, x.column.unit) for x in layout.measures.values())


def _with_units(layout: Layout, row: Row) -> list[Stack]:
    """The header as a row of units changes it; nothing if the row is something else."""
    if not all(understand(text).qualifies for text in words_in(row, layout.inputs)):
        return []
    stacks = list(layout.stacks)
    for column in (measure.column for measure in layout.measures.values()):
        if text := text_at(row, column.position):
            if column.unit.reference == GAUGE and not understand(text).of("gauge", "absolute"):
                words = f"{text!r:.40} follows, and may be gauge or not"
                raise column.refusal(words, "reference", say_which(column.unit))
            stacks[column.position] = Stack((column.name, f"[{text}]"))
    return stacks


def _check_unit(first: Column, now: Column, has_unit_column: bool, is_given: bool) -> None:
    if first.written.is_like(now.written, now.name) and first.written.reference == now.written.reference:
        return
    is_bare = not (now.written.text or has_unit_column)
    if is_given and not is_bare:
        raise now.refusal("its unit is not that of the first header, and one option cannot give both", "units")
    if is_bare and not (is_given or now.unit.text):
        raise now.refusal("it has no unit, and the first header has one", "unit", give_unit(now.name))


class Headers:
    """Those of one file. `changes` gains the row and the layout of each that reads its columns in a new way."""

    def __init__(self, first: Layout, task: Task, delimiter: str | None, changes: list[tuple[int, Layout]]) -> None:
        options = replace(task.options, inputs=first.choice.pair)
        self._task = task._replace(options=options)
        self._first, self._delimiter, self._changes = first, delimiter, changes
        self._known: dict[tuple[Stack, ...], Layout | None] = {}
        self._seen = {_columns(first)}

    def _layout(self, stacks: list[Stack], rows: list[Row], number: int) -> Layout | None:
        first, task = self._first, self._task
        if not set(first.choice.pair) <= set(candidates(stacks, task)):
            return None
        layout = layout_of(stacks, rows, self._task)
        for name, measure in layout.measures.items():
            if name in first.measures:
                is_given = name in task.options.units
                _check_unit(first.measures[name].column, measure.column, bool(measure.unit_columns), is_given)
        if _columns(layout) not in self._seen:
            self._seen.add(_columns(layout))
            self._changes.append((number, layout))
        return layout

    def read(self, above: list[Row], rows: list[Row], number: int, current: Layout) -> tuple[int, Any, Layout | None]:
        """The size, row of names and layout of the header that starts `rows`. The rows `above` may be its titles."""
        above = list(itertools.dropwhile(is_blank, above))
        page, start = Page([*above, *rows], self._delimiter), len(above)
        found = next(headers(page, self._task.options, range(len(page.rows))[start : start + 2]), None)
        if found and found.top <= start:
            size, names, titles = found.end - start, found.names - start, self._first.stacks[0].titles
            stacks = [stack._replace(titles=(*titles, *stack.titles)) for stack in found.stacks]
        else:
            size, names, stacks = 1, None, _with_units(current, rows[0])
        if (key := tuple(stacks)) not in self._known:
            if len(self._known) == _MOST:
                raise refusal(f"it has more than the limit of {_MOST} headers that differ", "limit")
            try:
                self._known[key] = self._layout(stacks, rows[size:], number)
            except FrameworkError as error:
                raise error.restated(f"the header in row {number}: {error.statement}") from None
        return size, names if self._known[key] else None, self._known[key]
