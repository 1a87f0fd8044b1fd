"""Converts the values of one entry: numbers to SI units, and tables to rows.

Whatever is missing or of the wrong shape becomes NaN or empty here, and the schema reports it.
"""

import math
import re
from collections.abc import Mapping
from typing import Any

from ..errors import FrameworkError
from ..hooks import Constants, Number, Parameter, Table, Text
from ..quantities import units
from . import registry
from .faults import Faults
from .reading import DECIMAL_COMMA, Node
from .record import USUAL_COVERAGE, Cell, Entry, Named
from .schema import is_required

_PLAIN_FILE_NAME = re.compile(r"[^./\\:\0][^/\\:\0]*")


class Values:
    def __init__(self, faults: Faults) -> None:
        self.faults = faults
        self.molar_mass: float | None = None
        self.T_reducing = math.nan
        self.companions: list[str] = []
        self.entries: list[tuple[Entry, Node]] = []

    def number_and_digit(self, node: Node | None, name: str, unit: str) -> tuple[float, float]:
        if node is not None and node.text:
            try:
                return units.quantity_and_digit(node.text, unit, self.molar_mass)
            except FrameworkError as error:
                self.faults.add(node.place, f"{name}: {error}")
        return math.nan, math.nan

    def number(self, node: Node | None, name: str, kind: Number) -> float:
        if node is not None and kind.reduced and units.split(node.text)[1]:
            value = self.number_and_digit(node, name, "K")[0] / self.T_reducing
        else:
            value = self.number_and_digit(node, name, kind.unit)[0]
        if node is not None and kind.positive and value <= 0:
            self.faults.add(node.place, f"{name} must be above zero")
            return math.nan
        return value

    def positive(self, parent: Node | None, name: str, unit: str) -> float:
        return self.number(parent and parent.get(name), name, Number(unit, positive=True))

    def file_name(self, node: Node) -> str:
        if _PLAIN_FILE_NAME.fullmatch(node.text):
            self.companions.append(node.text)
        else:
            self.faults.add(node.place, "a table is named without a folder, and sits beside the fluid file")
        return node.text

    def entry(self, kind: str, node: Node) -> Entry:
        """A term or a model, with its parameters."""
        model = registry.models(kind).get(node.at(registry.KINDS[kind][0]).text)
        if model is None:
            return Entry(kind, "", Named())
        before = len(self.faults.found)
        parameters = {
            name: self._parameter(node if name == "rows" and node.get("rows") else node.get(name), name, parameter)
            for name, parameter in model.parameters.items()
        }
        coverage = math.nan if node.at("coverage").text == "unstated" else USUAL_COVERAGE
        worst = kind == "uncertainty" and bool(node.get("figure"))
        entry = Entry(kind, model.id, Named(parameters), node.at("source").text, coverage, worst)
        if len(self.faults.found) == before:
            self.entries.append((entry, node))
        return entry

    def entries_of(self, kind: str, listed: Node) -> tuple[Entry, ...]:
        return tuple(self.entry(kind, node) for node in listed.items)

    def _parameter(self, node: Node | None, name: str, kind: Parameter) -> Any:
        if isinstance(kind, Table):
            return self.table(node, kind.kinds) if node else ()
        if isinstance(kind, Constants):
            return Named({key: self.number(node.get(key), key, Number()) for key in node.keys} if node else {})
        if node is None:
            return kind.default
        if isinstance(kind, Text):
            return self.file_name(node) if kind.file else node.text
        return self.number(node, name, kind)

    def table(self, node: Node, kinds: Mapping[str, Number | Text] | None) -> tuple[Named[Cell], ...]:
        header, body = node.get("columns"), node.get("rows")
        if header is None or body is None or not header.items:
            if header or body:
                self.faults.add(node.place, "a table needs both columns and rows")
            return ()
        names = [cell.text for cell in header.items]
        kinds = dict.fromkeys(names, Number()) if kinds is None else kinds
        for k, cell in enumerate(header.items):
            if names.index(cell.text) < k:
                self.faults.add(cell.place, f"the column {cell.text!r} is given twice")
        if missing := [name for name, kind in kinds.items() if name not in names and is_required(kind)]:
            self.faults.add(header.place, f"columns lacks {', '.join(missing)}; this table has {', '.join(kinds)}")

        rows, compact = [], self._is_compact(body)
        for row in body.items:
            tight = [cell for cell in row.items if cell.after_tight_comma]
            if tight and not (compact and len(row.items) == len(names)):
                self.faults.add(tight[0].place, DECIMAL_COMMA)
            elif row.items and len(row.items) != len(names):
                message = f"this row has {len(row.items)} values for the {len(names)} columns {', '.join(names)}"
                self.faults.add(row.place, message)
            else:
                cells = dict(zip(names, row.items, strict=False))
                rows.append(Named((name, self._cell(cells.get(name), name, kind)) for name, kind in kinds.items()))
        return tuple(rows)

    def _cell(self, node: Node | None, name: str, kind: Number | Text) -> Any:
        if node and isinstance(kind, Text) and kind.choices and node.text not in kind.choices:
            self.faults.add(node.place, f"{name} must be one of {', '.join(kind.choices)}")
        return self._parameter(node, name, kind)

    def _is_compact(self, body: Node) -> bool:
        """Whether the rows use decimal points and put no space after any comma, so that 1,2 is two values."""
        cells = [(k, cell) for row in body.items for k, cell in enumerate(row.items)]
        lines = self.faults.lines
        spaced = any(k and lines[cell.place.line][cell.place.column - 1] != "," for k, cell in cells)
        firsts = [cell.text for k, cell in cells if k == 0]
        return not spaced and any("." in cell.text for _, cell in cells) and not {"0", "-0"} & set(firsts)
