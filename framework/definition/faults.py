"""Collects a file's faults, and shows each at its line."""

from typing import NamedTuple

from ..errors import FluidFileError

_MOST_SHOWN = 25
_SHOWN_WIDTH = 120


class Place(NamedTuple):
    """Counted from zero."""

    line: int
    column: int


class Faults:
    """The first message for each place is kept."""

    def __init__(self, origin: str, text: str) -> None:
        self.origin = origin
        self.lines = text.split("\n")
        self.found: dict[Place, list[str]] = {}

    def add(self, place: Place, message: str, also: bool = False) -> None:
        messages = self.found.setdefault(place, [])
        if not messages or (also and message not in messages):
            messages.append(message)

    def error(self) -> FluidFileError:
        found = [(place, message) for place in sorted(self.found) for message in self.found[place]]
        parts = [self._show(place, message) for place, message in found[:_MOST_SHOWN]]
        if len(found) > 1:
            shown = f"; the first {_MOST_SHOWN} follow" if len(found) > _MOST_SHOWN else ""
            parts.insert(0, f"{self.origin} has {len(found)} errors{shown}")
        return FluidFileError("\n\n".join(parts))

    def check(self) -> None:
        if self.found:
            raise self.error()

    def fatal(self, place: Place, message: str) -> FluidFileError:
        self.add(place, message, also=True)
        return self.error()

    def _show(self, place: Place, message: str) -> str:
        line = min(place.line, len(self.lines) - 1)
        start = max(0, place.column - _SHOWN_WIDTH + 20)
        text = "".join(c if c.isprintable() else " " for c in self.lines[line][start : start + _SHOWN_WIDTH])
        caret = " " * (place.column - start) + "^"
        return f"{self.origin}:{line + 1}: {message}\n  line {line + 1:<4}| {text.rstrip()}\n{'|':>12} {caret}"
