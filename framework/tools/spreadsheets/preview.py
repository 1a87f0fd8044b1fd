"""Shows how a file is understood, also where it is not, so that a person can correct it."""

from typing import Any, NamedTuple

from ...errors import FrameworkError
from .headings.choosing import candidates, likeliest_pairs
from .headings.columns import GAUGE
from .locating import locate
from .notes import shown
from .options import Options
from .sheet import Sheet, task_of
from .source import Document, File, is_blank, text_at

_ROWS = 8


class Taken(NamedTuple):
    """The column, counted from 0, of a property or a component. `unit` is empty where the file gives none."""

    name: str
    position: int
    header: str
    unit: str = ""
    gauge: bool = False


class Preview(NamedTuple):
    """What `inspect` finds. The remedies of a `problem` name the fields of `Options`."""

    headers: list[str]  # a text for each column
    rows: list[list[str]]  # the first under them
    columns: list[Taken]  # what is read; if there is a problem, the likeliest inputs
    components: list[Taken]
    sheets: list[str]
    sheet: str | None  # the one that is read
    notes: list[FrameworkError]  # as those of a `Sheet`
    problem: FrameworkError | None  # why the file cannot be read with these options


def inspect(file: File, fluid: Any, options: Options | None = None) -> Preview:
    """Takes what `Sheet` takes. It raises only for options that are wrong for any file, or a file that is no table."""
    document, task = Document.at(file), task_of(fluid, options)
    problem: FrameworkError | None
    try:
        sheet = Sheet(document, fluid, options)
    except FrameworkError as error:
        table, notes, parts, problem = locate(document, task), [], [], error
        found = candidates(table.header.stacks, task)
        own = {name: xs for name, rivals in found.items() if (xs := [x for x in rivals if not x.is_foreign])}
        pairs = likeliest_pairs(own, task.options, False, task.inputs)
        columns = [own[name][0] for name in (pairs[0] if pairs else list(own)[: len(task.inputs[0])])]
    else:
        table, notes, problem, layout = sheet.table, sheet.notes, None, sheet.layout
        columns, parts = list(layout.choice.columns.values()), layout.composition.parts if layout.composition else []
    headers = [stack.header for stack in table.header.stacks]
    rows = [row for row in table.rows[table.header.end :][: 10 * _ROWS] if not is_blank(row)][:_ROWS]
    cells = [[text_at(row, k) for k in range(len(headers))] for row in rows]
    inputs = [Taken(x.name, x.position, x.header, shown(x.unit), x.unit.reference == GAUGE) for x in columns]
    components = [Taken(",".join(part.shares), part.position, part.header) for part in parts]
    titles = [source.title or "" for source in table.sheets]
    return Preview(headers, cells, inputs, components, titles, table.source.title, notes, problem)
