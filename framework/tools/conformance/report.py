"""The tables of a verification, and the page that holds them."""

import datetime
import platform
from collections.abc import Iterable, Sequence
from html import escape
from importlib import metadata

from ... import __version__
from ...compiler.loader import processor
from ...quantities.formatting import html_table, number
from .cells import EXCEPTION_TOLERANCE, Cell, Standard, Tally

TALLY_HEADER = ("property", "values", "within", "exceptions", "failed", "worst", "tolerance")
CELL_HEADER = ("property", "T [K]", "p [MPa]", "printed", "computed", "unit")

_LIBRARIES = ("numpy", "scipy", "sympy", "llvmlite")
_MOST_FAILURES = 200
_STYLE = """
body { font: 10.5pt/1.4 system-ui, sans-serif; color: #111; max-width: 52em; margin: 2em auto; padding: 0 1em }
h2 { margin-top: 1.8em; border-bottom: 1px solid #888 }
h2, h3 { break-after: avoid }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
th, td { padding: .15em .6em; border-bottom: 1px solid #ddd; text-align: right }
th:first-child, td:first-child, .words td, .reasons td:last-child, .reasons th:last-child { text-align: left }
tr { break-inside: avoid }
.words td:last-child { overflow-wrap: anywhere }
.words td:first-child { width: 15em }
.reasons { font-size: 9pt }
.verdict { padding: .6em 1em; border: 2px solid; font-weight: bold; color: #a00 }
.verdict.passed { color: #060 }
@page { margin: 18mm }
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
    software = [
        ("date", f"{datetime.datetime.now(datetime.UTC):%Y-%m-%d %H:%M} UTC"),
        ("fluid-framework", __version__),
        ("Python", platform.python_version()),
        ("libraries", ", ".join(f"{name} {metadata.version(name)}" for name in _LIBRARIES)),
        ("system", f"{platform.system()} {platform.machine()}, compiled for {processor()[0]}"),
    ]
    parts = [
        "<h1>Conformance report</h1>",
        f'<p class="verdict{" passed" * (not failures)}">{escape(verdict)}</p>',
        "<p>Each control value of the standards below was recomputed from the equations by the installed software. "
        "The worst deviation and the tolerance are in units of the last printed digit, or for a mixture model of "
        "each value's own tolerance. An exception is a cell where "
        "a standard's table disagrees with its own equation; there the result must be the equation's value, to "
        f"{EXCEPTION_TOLERANCE:g} relative.</p>",
        f'<div class="words">{html_table((), software)}</div>',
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
    head = f'<meta charset="utf-8"><title>Conformance report</title><style>{_STYLE}</style>'
    body = "\n".join(parts)
    return f'<!doctype html>\n<html lang="en"><head>{head}</head><body>\n{body}\n</body></html>\n'
