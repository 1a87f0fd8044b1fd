"""The tables of a verification, and the page that holds them."""

from collections.abc import Iterable, Sequence
from html import escape

from ...quantities.formatting import html_table, number
from ..printing import document, software
from .cells import EXCEPTION_TOLERANCE, Cell, Standard, Tally

TALLY_HEADER = ("property", "values", "within", "exceptions", "failed", "worst", "tolerance")
CELL_HEADER = ("property", "T [K]", "p [MPa]", "printed", "computed", "unit")

_MOST_FAILURES = 200
_STYLE = """
.reasons td:last-child, .reasons th:last-child { text-align: left }
.reasons { font-size: 9pt }
.verdict { padding: .6em 1em; border: 2px solid; font-weight: bold; color: #a00 }
.verdict.passed { color: #060 }
"""


def tally_rows(tallies: Iterable[Tally]) -> list[list[str]]:
    return [[*map(str, t[1:6]), f"{t.worst:.2f}", f"{t.tolerance:g}"] for t in tallies]


def cell_row(cell: Cell) -> list[str]:
    p = number(cell.p_MPa) or f"sat. {cell.kind}"
    return [
        cell.property,
        number(cell.T),
        p,
        number(cell.printed, 9),
        number(cell.computed, 9) or "refused",
        cell.unit,
    ]


def page(
    verdict: str,
    standards: Sequence[Standard],
    tallies: Sequence[Tally],
    exceptions: Sequence[Cell],
    failures: Sequence[Cell],
) -> str:
    parts = [
        f'<p class="verdict{" passed" * (not failures)}">{escape(verdict)}</p>',
        "<p>Each control value of the standards below was recomputed from the equations by the installed software. "
        "The worst deviation and the tolerance are in units of the last printed digit, or for a mixture model of "
        "each value's own tolerance. An exception is a cell where "
        "a standard's table disagrees with its own equation; there the result must be the equation's value, to "
        f"{EXCEPTION_TOLERANCE:g} relative.</p>",
        f'<div class="words">{html_table((), software())}</div>',
    ]
    for label, source, checksums in standards:
        facts = [("source", source), *checksums.items()]
        parts += [
            f"<h2>{escape(label)}</h2>",
            f'<div class="words">{html_table((), facts)}</div>',
            "<h3>Results</h3>",
            html_table(TALLY_HEADER, tally_rows(t for t in tallies if t.fluid == label)),
        ]
        for title, cells in (("Failures", failures), ("Listed exceptions", exceptions)):
            rows = [[*cell_row(cell), cell.reason] for cell in cells if cell.fluid == label]
            if rows:
                cut = f", the first {_MOST_FAILURES}" if len(rows) > _MOST_FAILURES else ""
                table = html_table((*CELL_HEADER, "reason"), rows[:_MOST_FAILURES])
                parts += [f"<h3>{title} ({len(rows)}{cut})</h3>", f'<div class="reasons">{table}</div>']
    return document("Conformance report", parts, _STYLE)
