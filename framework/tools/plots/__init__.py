"""Pictures: the `charts` of a fluid as numbers, `diagrams` of them on matplotlib, and what all figures share."""

import os
from pathlib import Path
from typing import Any

from ...disk.saving import replacing
from ...errors import FrameworkError
from ...quantities.properties import PRINTED
from ...quantities.unit_sets import from_si, typeset

_FORMATS = (".png", ".svg", ".pdf")


def printed(name: str, value: Any) -> Any:
    """From SI to the unit of the axes."""
    return from_si(name, value, PRINTED[name])


def axis_label(name: str, unit: str | None = None) -> str:
    symbol = "ρ" if name == "rho" else name
    return f"{symbol}, {typeset(PRINTED[name] if unit is None else unit)}".rstrip(", ")


def literal(text: str) -> str:
    """A user's text, which matplotlib must not read as a formula."""
    return text.replace("$", r"\$")


def check_format(path: str | os.PathLike[str]) -> None:
    if Path(path).suffix.lower() not in _FORMATS:
        raise FrameworkError(f"{path}: a plot is saved as {', '.join(_FORMATS)}")


def save(figure: Any, path: str | os.PathLike[str]) -> None:
    check_format(path)
    with replacing(path) as draft:
        figure.savefig(draft, dpi=130, format=Path(path).suffix.lower()[1:])
