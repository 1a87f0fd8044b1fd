"""A report as one printable HTML page, with the phase envelope drawn in it."""

import math
from collections.abc import Mapping
from html import escape
from typing import Any

import numpy as np

from ...definition import loading
from ...disk.cache import checksum
from ...errors import FrameworkError
from ...quantities.formatting import html_table
from ...quantities.unit_sets import from_si, typeset
from ...substances import cautions
from ..printing import document, software
from .figures import DEW
from .report import BUDGET_HEADER, Report, Wording, budget_rows, remarks
from .standard import PATH, standard

_STYLE = """
body { font-size: 9.5pt }
h2 { margin: 1.1em 0 .3em; font-size: 12pt }
.pair { display: grid; grid-template-columns: 2fr 3fr; gap: 2em; align-items: start }
.pair .words td:first-child { width: auto }
.results td:nth-child(n+3), .results th:nth-child(n+3) { text-align: left }
.results table { table-layout: fixed }
.results td:first-child { width: 40% }
.note { margin: .3em .6em; font-size: 8.5pt }
.caution { padding: .4em .6em; border: 1px solid #a00 }
svg { width: 100%; font-size: 11px }
"""
_DEW_POINTS = 40
_LEFT, _RIGHT, _TOP, _BOTTOM = 50, 410, 10, 230  # of the frame, in a picture of 420 by 270


def _ticks(values: Any) -> list[float]:
    """Round numbers, of which the first and the last enclose the values."""
    low, high = np.nanmin(values), np.nanmax(values)
    rough = (high - low or 1.0) / 6
    step = next(x for k in (1, 2, 5, 10) if (x := k * 10.0 ** math.floor(math.log10(rough))) >= rough)
    return [k * step for k in range(math.floor(low / step), math.floor(high / step) + 2)]


def _lines(report: Report) -> tuple[Any, tuple[Any, Any]]:
    """The dry gas's envelope, and the water dew line beside it. The wet gas's envelope would hide one of them."""
    gas, tables = report.meter.in_any_phase, standard()
    dry = [x * (tables.own_name(name) != tables.condensate) for name, x in gas.composition.items()]
    with cautions.collected():
        if dry == list(gas.composition.values()):
            return gas.envelope(), (np.empty(0), np.empty(0))
        line = gas.with_fractions(dry, normalize=True).envelope()
        p = np.linspace(0, 1, _DEW_POINTS) ** 2 * max(np.nanmax(line.p), report.meter.p or 0)
        return line, (gas.dew_point(p, of=tables.condensate, on_error="nan"), p)


def _path(xs: Any, ys: Any, style: str = "") -> str:
    """A NaN lifts the pen."""
    moves = ("L" if k and xs[k - 1] == xs[k - 1] else "M" for k in range(len(xs)))
    steps = "".join(f"{move}{x:.1f} {y:.1f}" for move, x, y in zip(moves, xs, ys, strict=True) if x == x)
    return f'<path d="{steps}" fill="none" stroke="#14508c" stroke-width="1.5"{style}/>'


def _envelope(report: Report, units: Mapping[str, str]) -> str:
    meter = report.meter
    line, wet = _lines(report)
    marks = {x.figure.title: (x.value, meter.p) for x in report.entries if x.figure.part == DEW and not x.reason}
    marks |= {"critical point": line.critical[:2]} if line.critical else {}
    marks |= {"line": (meter.T, meter.p)} if None not in (meter.T, meter.p) else {}
    T, p = (
        from_si(name, np.r_[getattr(line, name), wet[k], [point[k] for point in marks.values()]], units[name])
        for k, name in enumerate(("T", "p"))
    )
    across, up = _ticks(T), _ticks(p)

    def place(T: Any, p: Any) -> tuple[Any, Any]:
        return np.interp(T, (across[0], across[-1]), (_LEFT, _RIGHT)), np.interp(p, (up[0], up[-1]), (_BOTTOM, _TOP))

    def label(x: float, y: float, text: str, anchor: str = "middle", more: str = "") -> str:
        return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{more}>{escape(text)}</text>'

    (xs, ys), count, parts = place(T, p), line.T.size + wet[0].size, []
    for x, tick in zip(place(across, 0)[0], across, strict=True):
        parts += [f'<path d="M{x:.1f} {_TOP}V{_BOTTOM}" stroke="#ddd"/>', label(x, _BOTTOM + 14, f"{tick:g}")]
    for y, tick in zip(place(0, up)[1], up, strict=True):
        parts += [f'<path d="M{_LEFT} {y:.1f}H{_RIGHT}" stroke="#ddd"/>', label(_LEFT - 4, y + 4, f"{tick:g}", "end")]
    end = line.T.size
    parts += [_path(xs[:end], ys[:end]), _path(xs[end:count], ys[end:count], ' stroke-dasharray="5 3"')]
    for k, (title, x, y) in enumerate(zip(marks, xs[count:], ys[count:], strict=True)):
        anchor = "end" if x > (_LEFT + _RIGHT) / 2 else "start"
        parts += [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3"/>', label(x, y + (15 if k == 0 else -7), title, anchor)]
    parts.append(label((_LEFT + _RIGHT) / 2, _BOTTOM + 32, f"T, {typeset(units['T'])}"))
    parts.append(label(-(_TOP + _BOTTOM) / 2, 11, f"p, {typeset(units['p'])}", more=' transform="rotate(-90)"'))
    picture = f'<svg viewBox="0 0 420 270" role="img" aria-label="Phase envelope">{"".join(parts)}</svg>'
    dashed = " of the dry gas; dashed, the water dew line" * bool(wet[0].size)
    return picture + _note(f"Phase envelope by {meter.in_any_phase.model}{dashed}.")


def _note(text: str, kind: str = "note") -> str:
    return f'<p class="{kind}">{escape(text)}</p>'


def _sources(report: Report) -> list[tuple[str, str]]:
    found = {standard().name: standard().source, "SHA-256 of its tables": checksum(loading.contents(PATH))}
    if report.meter.method(report.entries[0].figure):
        found |= {gas.model: gas.source for gas in (report.meter.gas, report.meter.in_any_phase)}
    return list(found.items())


def page(report: Report, units: Mapping[str, str], wording: Wording) -> str:
    """Self-contained. The user's texts are escaped."""
    try:
        picture = _envelope(report, units)
    except FrameworkError as error:
        picture = _note(f"No phase envelope: {wording(error)}")
    conditions = [(label, text if label == "analysis" else typeset(text)) for label, text in report.conditions(units)]
    parts = [
        f'<div class="words">{html_table((), conditions)}</div>',
        *(_note(f"Caution: {str(warning).split(': ', 1)[-1]}", "caution") for warning in report.cautions),
        *(_note(f"Warning: {text}", "caution") for text in report.warnings(wording)),
        f'<h2>Analysis</h2><div class="pair">{html_table(("component", "mol %", ""), report.fractions())}',
        f"<div>{picture}</div></div>",
    ]
    sections = report.sections(units, wording)
    for heading, rows in sections.items():
        table = html_table((), [[x.title, x.value, x.spread, typeset(x.unit)] for x in rows if not x.reason])
        parts.append(f'<h2>{heading}</h2><div class="results">{table}</div>')
        parts += map(_note, remarks(rows))
    if budgets := [[*row[:-1], typeset(row[-1])] for row in budget_rows(sections)]:
        parts += ["<h2>Uncertainty budget</h2>", html_table(BUDGET_HEADER, budgets)]
    parts.append(_note(report.legend))
    if report.notes:
        parts += ["<h2>How the file was read</h2>", *(_note(wording(note)) for note in report.notes)]
    parts.append("<h2>Sources and versions</h2>")
    parts.append(f'<div class="words">{html_table((), [*_sources(report), *software()])}</div>')
    return document("Gas report", parts, _STYLE)
