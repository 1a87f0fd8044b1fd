"""What the printable reports share: the page around them, and the versions that made them."""

import datetime
import platform
from collections.abc import Iterable
from importlib import metadata

from .. import __version__
from ..compiler.machine import processor

_LIBRARIES = ("numpy", "scipy", "sympy", "llvmlite")
_STYLE = """
body { font: 10.5pt/1.4 system-ui, sans-serif; color: #111; max-width: 52em; margin: 2em auto; padding: 0 1em }
h2 { margin-top: 1.8em; border-bottom: 1px solid #888 }
h2, h3 { break-after: avoid }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
th, td { padding: .15em .6em; border-bottom: 1px solid #ddd; text-align: right }
th:first-child, td:first-child, .words td { text-align: left }
tr { break-inside: avoid }
.words td:last-child { overflow-wrap: anywhere }
.words td:first-child { width: 15em }
@page { margin: 18mm }
"""


def software() -> list[tuple[str, str]]:
    return [
        ("date", f"{datetime.datetime.now(datetime.UTC):%Y-%m-%d %H:%M} UTC"),
        ("fluid-framework", __version__),
        ("Python", platform.python_version()),
        ("libraries", ", ".join(f"{name} {metadata.version(name)}" for name in _LIBRARIES)),
        ("system", f"{platform.system()} {platform.machine()}, compiled for {processor()[0]}"),
    ]


def document(title: str, parts: Iterable[str], style: str) -> str:
    """The title and the parts are HTML already."""
    head = f'<meta charset="utf-8"><title>{title}</title><style>{_STYLE}{style}</style>'
    body = "\n".join([f"<h1>{title}</h1>", *parts])
    return f'<!doctype html>\n<html lang="en"><head>{head}</head><body>\n{body}\n</body></html>\n'
