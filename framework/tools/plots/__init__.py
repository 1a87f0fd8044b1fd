"""Pictures: `charts`, `binaries` and `diagnostics` as numbers, their `drawing`, and `diagrams`, the entry."""

import os
import textwrap
from pathlib import Path
from typing import Any

from ...disk.saving import replacing
from ...errors import FrameworkError
from ...quantities.properties import PRINTED
from ...quantities.unit_sets import from_si, typeset

_FORMATS = (".png", ".svg", ".pdf")
_LONGEST_LEGEND = 70
_SYMBOLS = {"rho": "ρ", "gruneisen": "Grüneisen parameter", "phase_identification": "phase identification parameter"}
_SYMBOLS |= {
    name: name.replace("_", " ") for name in ("relative_humidity", "humidity_ratio", "h_per_dry_air", "wet_bulb")
}

MARKERS = "os^Dv<>PX*ph"
"""For authors, in turn."""


def printed(name: str, value: Any) -> Any:
    """From SI to the unit of the axes."""
    return from_si(name, value, PRINTED[name])


def axis_label(name: str, unit: str | None = None) -> str:
    symbol = _SYMBOLS.get(name, name)
    return f"{symbol}, {typeset(PRINTED[name] if unit is None else unit)}".rstrip(", ")


def literal(text: str) -> str:
    """A user's text, which matplotlib must not read as a formula."""
    return text.replace("$", r"\$")


def title_text(text: str, width: int = 56) -> str:
    """In at most three lines that fit over a figure, even where a composition has no space to break at."""
    lines = textwrap.wrap(text.replace(",", ",\t"), width, expand_tabs=False, replace_whitespace=False, max_lines=3)
    return literal("\n".join(lines).replace("\t", ""))


def legend_text(text: str) -> str:
    """Matplotlib would leave out a label that starts with an underscore."""
    shown = (
        text if len(text) <= _LONGEST_LEGEND else f"{text[: _LONGEST_LEGEND // 2]}...{text[-_LONGEST_LEGEND // 2 :]}"
    )
    return literal(" " * shown.startswith("_") + shown)


def check_format(path: str | os.PathLike[str]) -> None:
    if Path(path).suffix.lower() not in _FORMATS:
        raise FrameworkError(f"{path}: a plot is saved as {', '.join(_FORMATS)}")


def save(figure: Any, path: str | os.PathLike[str]) -> None:
    check_format(path)
    with replacing(path) as draft:
        figure.savefig(draft, dpi=130, format=Path(path).suffix.lower()[1:])
