"""Prints results as text, CSV or JSON, and remarks beside them."""

import json
import sys
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from ...quantities.formatting import WIDTH
from ..queries.columns import for_json
from .options import Format
from .spelling import worded


def tell(message: object) -> None:
    print(worded(message), file=sys.stderr)


def print_labelled(label: str, text: str, indent: int) -> None:
    """Wrapped, with the label in the margin."""
    print(
        textwrap.fill(
            text,
            WIDTH,
            initial_indent=label.ljust(indent),
            subsequent_indent=" " * indent,
            break_long_words=False,
            break_on_hyphens=False,
        )
    )


def print_json(value: Any) -> None:
    print(json.dumps(for_json(value), indent=2))


def print_csv(header: Sequence[str], rows: Any) -> None:
    from ...tools.spreadsheets.delimited import defused, writing

    with writing(None, ",", "utf-8") as write:
        write(defused([list(header), *(["" if cell != cell else cell for cell in row] for row in rows)]))


def print_records(format: Format, records: Sequence[Mapping[str, Any]]) -> None:
    """As CSV or JSON."""
    if format is Format.json:
        print_json(records)
    else:
        print_csv(list(records[0]) if records else [], (record.values() for record in records))
