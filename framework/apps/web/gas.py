"""A composed gas's report: as the page shows it, and as the printable file."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from ...errors import FrameworkError, Option
from ...quantities.unit_sets import typeset
from ...substances.cautions import collected
from ...tools.gas import named_points
from ...tools.gas import report as reports
from ...tools.gas.meter import Metering
from ...tools.gas.page import page
from ..queries import typed
from ..queries.metering import meter_of, metering_of, uncertainties_of
from .query import OF_FLUID, Download, Query, blaming
from .refusals import reason
from .wording import in_page_words, sentence

_CONDITIONS = ("combustion_T", "metering_T", "metering_p")
OF_METERING = (*_CONDITIONS, "spreads")
PARAMETERS = (*OF_FLUID, *OF_METERING, "line_T", "line_p", "condensing")

CONTROLS = {
    "T": "Line temperature",
    "p": "Line pressure",
    "combustion_T": "Combustion at",
    "metering_T": "Metering at",
    "components": "Share out",
}


def metering(query: Query) -> Metering:
    for name in _CONDITIONS:
        with blaming(name):
            metering_of({name: query.text(name)})
    with blaming("spreads"):
        return metering_of(
            {name: query.text(name) for name in _CONDITIONS}, **uncertainties_of([query.text("spreads")])
        )


def _control(option: Option) -> str | None:
    return f"“{CONTROLS[option.name]}”" if option.name in CONTROLS else None


def _worded(units: Mapping[str, str], error: FrameworkError) -> str:
    has_control = any(name in CONTROLS for remedy in error.remedy for name, _ in remedy.options)
    if "is known only" in error.statement:  # the limit is a condensate's, and not the equation's
        return sentence(in_page_words(error.statement.split(": ", 1)[-1], units))
    return sentence(error.worded(_control)) if has_control else reason(error, units)


def _report(query: Query) -> reports.Report:
    line = []
    for name in ("T", "p"):
        with blaming(f"line_{name}"):
            line.append(typed.value(name, text, None) if (text := query.text(f"line_{name}")) else None)
    given, text = metering(query), typed.as_fractions(query.text("fluid"))
    with blaming("fluid"):
        meter = meter_of(text, line[0], line[1], given, query.lumps(), **query.settings(), paths=False)
    with blaming("spreads"):
        return reports.report(meter, "" if "=" in text else text, query.lumps())


def figures(query: Query) -> dict[str, Any]:
    """The sections of the report, rounded and in the chosen units."""
    report, units = _report(query), query.units()
    wording = partial(_worded, units)
    sections = report.sections(units, wording)
    with collected() as warned:
        if name := query.text("condensing").strip():
            sections = {f"Saturation with {name:.80}": named_points.rows(report.meter, name, units, wording)} | sections
    cautions = (str(warning).split(": ", 1)[-1] for warning in (*report.cautions, *warned.values()))
    return {
        "sections": [
            {
                "title": title,
                "rows": [row._replace(unit=typeset(row.unit))._asdict() for row in rows if not row.reason],
                "notes": reports.remarks(rows),
            }
            for title, rows in sections.items()
        ],
        "cautions": [sentence(in_page_words(words, units)) for words in dict.fromkeys(cautions)],
        "legend": report.legend,
    }


def printable(query: Query) -> Download:
    units = query.units()
    return Download("gas-report.html", page(_report(query), units, partial(_worded, units)).encode())
