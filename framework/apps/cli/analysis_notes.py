"""Says how the one analysis that is taken out of a spreadsheet was read."""

from collections.abc import Iterator, Sequence

from ...errors import FrameworkError
from ...tools.spreadsheets import Sheet, notes
from ...tools.spreadsheets.body.walking import Block
from ...tools.spreadsheets.cells import numbers
from ...tools.spreadsheets.headings.columns import Unit
from ...tools.spreadsheets.options import refusal
from ...tools.spreadsheets.source import column_of


def of_blanks(names: Sequence[str], whole: float) -> Iterator[FrameworkError]:
    """`whole` is the sum of the other fractions, in parts of 1."""
    if names:
        listed = ", ".join(f"{name!r:.40}" for name in names)
        words = f"no number for {listed:.500}: taken for zero, and the rest scaled from a sum of {100 * whole:.7g} %"
        yield refusal(words, notes.WARNING)


def unit_of(block: Block, k: int, name: str) -> Unit:
    """That of one cell, which may not be its column's."""
    return next(iter(block.layout.measures[name].read([block.rows[k]], block.notation).units))


def of_row(sheet: Sheet, block: Block, k: int) -> Iterator[FrameworkError]:
    """What the sheet's own notes, which are of its header and first rows, leave unsaid."""
    layout, found = block.layout, block.fractions
    assert layout.composition and found
    if layout is not sheet.layout:
        yield from (x.restated(f"under a later header: {x.statement}") for x in notes.of_layout(layout, sheet.table))
    for name in sheet.pair:
        if (unit := unit_of(block, k, name)) != layout.measures[name].column.unit:
            yield notes.note(f"in this row, {name} is in {notes.shown(unit)} {unit.reference}".strip())
    if found.by_mass[k] and not layout.composition.stated:
        yield notes.note("the fractions of this row are by mass, as the file says")
    cells = {x.header: column_of([block.rows[k]], x.position) for x in layout.composition.parts}
    blanks = [header for header, cell in cells.items() if numbers(cell, block.notation)[1]]
    yield from of_blanks(blanks, found.totals[k])
    if not blanks and found.totals[k] in found.scaled:
        yield notes.note(f"the fractions are scaled from a sum of {100 * found.totals[k]:.7g} %")
