"""Shows how a file is understood, also where it is not, so that a person can correct it."""

from typing import Any, NamedTuple

from ...errors import FrameworkError
from .headings.choosing import candidates, likeliest_pairs
from .headings.columns import GAUGE, Column
from .locating import locate
from .notes import shown
from .options import Options
from .sheet import File, Sheet, document_of, task_of
from .source import is_blank, text_at

_ROWS = 8


class Taken(NamedTuple):
    """The column, counted from 0, of a property or a component. `unit` is empty where the file gives none."""

    name: str
    position: int
    header: str
    unit: str = ""
    gauge: bool = False


class Preview(NamedTuple):
    """What `inspect` finds.

    Attributes
    ----------
    headers, rows
        A text for each column, and the first rows under them.
    columns, components
        What is read; if there is a problem, the likeliest inputs.
    sheets, sheet
        Those of a workbook, and the one that is read.
    notes
        As those of a `Sheet`.
    problem
        Why the file cannot be read with these options. Its remedies name the fields of `Options`.
    """

    headers: list[str]
    rows: list[list[str]]
    columns: list[Taken]
    components: list[Taken]
    sheets: list[str]
    sheet: str | None
    notes: list[FrameworkError]
    problem: FrameworkError | None


def _taken(column: Column) -> Taken:
    return Taken(column.name, column.position, column.header, shown(column.unit), column.unit.reference == GAUGE)


def inspect(file: File, fluid: Any, options: Options | None = None) -> Preview:
    """Takes what `Sheet` takes. It raises only for options that are wrong for any file, or a file that is no table."""
    document, task = document_of(file), task_of(fluid, options)
    problem: FrameworkError | None
    try:
        sheet = Sheet(document, fluid, options)
    except FrameworkError as error:
        table, notes, parts, problem = locate(document, task), [], [], error
        found = candidates(table.header.stacks, task.setting)
        own = {name: [x for x in rivals if not x.is_foreign] for name, rivals in found.items()}
        own = {name: rivals for name, rivals in own.items() if rivals}
        pairs = likeliest_pairs(own, task.setting.options, False, task.setting.inputs)
        columns = [own[name][0] for name in (pairs[0] if pairs else list(own)[: len(task.setting.inputs[0])])]
    else:
        table, notes, problem, layout = sheet.table, sheet.notes, None, sheet.layout
        columns, parts = list(layout.choice.columns.values()), layout.composition.parts if layout.composition else []
    headers = [stack.header for stack in table.header.stacks]
    rows = [row for row in table.rows[table.header.end :][: 10 * _ROWS] if not is_blank(row)][:_ROWS]
    return Preview(
        headers,
        [[text_at(row, k) for k in range(len(headers))] for row in rows],
        list(map(_taken, columns)),
        [Taken(",".join(part.shares), part.position, part.header) for part in parts],
        [entry.title or "" for entry in table.sheets],
        table.source.title,
        notes,
        problem,
    )
