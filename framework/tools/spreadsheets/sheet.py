"""A table of states, opened and understood."""

import contextlib
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...errors import FrameworkError
from ...quantities.numbers import Array
from . import notes, substances
from .body.layout import Layout, check_per_cent, layout_of
from .body.walking import Block, Walk
from .delimited import SPACES
from .headings.columns import Task
from .locating import locate, with_hidden
from .options import Options, refusal
from .source import Document, File, Row


class Data(NamedTuple):
    """All the rows that are meant for states, with their `numbers` in the file.

    `columns` are in SI, and NaN where `faults` says why: by property and index, or under "" for a whole row.
    """

    numbers: Any
    columns: dict[str, Array]
    faults: dict[str, dict[int, FrameworkError]]


def task_of(fluid: Any, options: Options | None, measured: bool = False) -> Task:
    options = options or Options()
    options.check(inputs := substances.inputs_of(fluid))
    model = fluid if isinstance(fluid, str) else None
    if fixed := set(options.fixed):
        inputs = [tuple(x for x in names if x not in fixed) for names in inputs if fixed <= set(names)]
        if not inputs or not (model or all(inputs)) or fixed & {*options.columns, *options.units}:
            words = "a fixed value is that of an input without a column; all can be fixed only for gas analyses."
            raise refusal(words, "option")
        options = replace(options, inputs=[x for x in options.inputs if x not in fixed])
    own, is_humid = substances.names_of(fluid), substances.is_humid(fluid)
    return Task(options, own, inputs=inputs, measured=measured, model=model, is_weather=is_humid)


class Sheet:
    """Opens a text table or a workbook, and raises unless all that it says about the columns is understood.

    Parameters
    ----------
    fluid
        A fluid or mixture; or the name of a mixture model, if each row has its composition.
    measured
        Read every property that has a column, and not the inputs alone.

    Attributes
    ----------
    pair
        The names of the inputs: one of the substance's combinations, which need not be of two.
    notes
        How it is understood. Each is worded as an error is; the cause of one that is unexpected is "warning".
    later_notes
        What only all the rows could show, once they have been read.
    """

    def __init__(self, file: File, fluid: Any, options: Options | None = None, measured: bool = False) -> None:
        self.document, self.fluid = Document.at(file), fluid
        task = task_of(fluid, options, measured)
        self.table = table = locate(self.document, task)
        self.source, self.top = table.source, table.rows[: table.header.end]
        self.task = task._replace(hidden=self.source.survey.hidden_columns)
        self._sample = table.rows[table.header.end :]
        with self._naming():
            if self.source.delimiter in SPACES and len({len(row) for row in self.top[table.header.top :] if row}) > 1:
                raise refusal("the rows of its header differ in length, so its cells cannot be lined up", "cells")
            self.layout: Layout = layout_of(table.header.stacks, self._sample, self.task)
            if not self.source.has_formats:
                check_per_cent(self.layout, self._sample, task.options)
            self.pair = self.layout.choice.pair
            # A trial on the first rows finds most of what could stop the work, before any is written.
            trial = self._walk(iter(self._sample))
            self.notation = trial.notation
            for _ in trial:
                pass
            self.notes = [*notes.of_table(table, task), *notes.of_layout(self.layout, table, trial.tally)]
            self.notes += notes.of_options(self.layout, task, trial.tally)
            named = {name for stack in table.header.stacks for name in stack.properties[:1]}
            for name in named & set(task.options.fixed):
                self.notes.append(refusal(f"{name} is fixed, so the column that names it is not read", notes.WARNING))
        self.later_notes: list[FrameworkError] = []

    @contextlib.contextmanager
    def _naming(self) -> Iterator[None]:
        try:
            yield
        except FrameworkError as error:
            if error.cause == "no-pair":
                error = with_hidden(error, self.table.sheets)
            sheet = f", sheet {self.source.title!r}" * (len(self.table.sheets) > 1)
            named = error.statement.startswith(self.document.name)
            raise (error if named else error.restated(f"{self.document.name}{sheet}: {error.statement}")) from None

    def _walk(self, rows: Iterator[Row]) -> Walk:
        return Walk(self.source, self.task, self.layout, self._sample, rows, len(self.top))

    def blocks(self) -> Iterator[Block]:
        """The rows under the header, a few at a time."""
        walk = self._walk(itertools.islice(self.source.rows(), len(self.top), None))
        with self._naming():
            yield from walk
        self.later_notes = list(notes.of_rows(self.table, self.task, walk.tally))

    def data(self) -> Data:
        """Every column, without the rows that are blank, headers or totals."""
        numbers, columns = list[Sequence[int]](), dict[str, list[Array]]()
        faults: dict[str, dict[int, FrameworkError]] = {name: {} for name in ("", *self.layout.measures)}
        size = 0
        for block in (block for block in self.blocks() if block.readings):
            left = block.skipped | {k for k, error in block.faults.items() if error.cause == "aside"}
            kept = [k for k in range(len(block.rows)) if k not in left]
            index = {k: size + n for n, k in enumerate(kept)}
            found = {"": block.faults} | {name: reading.faults for name, reading in block.readings.items()}
            for name, errors in faults.items():
                errors |= {index[k]: error for k, error in found.get(name, {}).items() if k in index}
            for name in self.layout.measures:
                reading = block.readings.get(name)
                values = reading.per_mass(self.fluid.molar_mass)[kept] if reading else np.full(len(kept), np.nan)
                columns.setdefault(name, []).append(values)
            numbers.append([block.number + k for k in kept])
            size += len(kept)
        if not size:
            raise refusal(f"{self.document.name} has no rows under its header", "no-rows")
        joined = {name: np.concatenate(parts) for name, parts in columns.items()}
        return Data(np.array(list(itertools.chain(*numbers))), joined, faults)

    def read_all(self) -> dict[str, Array]:
        """As `data`, where a row without its inputs is an error."""
        numbers, columns, faults = self.data()
        for k, error in sorted(faults[""].items())[:1]:
            raise error.restated(f"{self.document.name}, row {numbers[k]}: {error.statement}")
        return columns
