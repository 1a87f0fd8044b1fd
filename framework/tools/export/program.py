"""Collects all that some kernels reach, as C functions and one constant array.

A table has the same cells in that array as in memory, but all are doubles, whatever the size of a pointer: an address
becomes the distance to its target, and machine code its number.
"""

import string
import textwrap
from importlib import resources
from typing import Any

import numpy as np

from ...compiler import placeholder, tables
from ...compiler.build import formula_assembly
from ...compiler.machine import ENTRY
from ...compiler.tables import Formula, MachineCode, Rows, Table
from ...compiler.translation import translate
from ...errors import FrameworkError
from .instructions import literal, routines


class Program:
    """All its C names start with `prefix`."""

    def __init__(self, prefix: str) -> None:
        self._prefix = prefix
        self._data = [0.0]  # nothing lies at the start, which stands for no table
        self._places: dict[int, tuple[int, Any]] = {}
        self._kernels: dict[int, str] = {}
        self._functions: dict[str, str] = {}

    def kernel(self, code: MachineCode) -> str:
        """The name of its C function."""
        if code not in self._kernels:
            if getattr(code, "source", None) is None:
                raise FrameworkError(
                    "this model cannot be exported: a kernel does not know its source", cause="no-model"
                )
            self._kernels[code] = self._add(code)
        return self._kernels[code]

    def _add(self, code: Any) -> str:
        if isinstance(source := code.source(), Formula):
            assembly, entry = formula_assembly(*source, lanes=1), "formula"
        else:
            with placeholder.bound(code.argument):
                assembly, entry = translate(source, ENTRY, lanes=1), getattr(source, "function", source).__name__
        names: dict[str, str] = {}
        for name, text in routines(assembly, self._prefix, names.__getitem__):
            word = entry if name == ENTRY else name.partition(".")[0]
            # Solvers share many functions, which each module has for itself.
            names[name] = self._functions.setdefault(text, f"{self._prefix}_f{len(self._functions)}_{word.strip('_')}")
        return names[ENTRY]

    def place(self, value: Table | Rows | np.ndarray | None) -> int:
        """Where it starts in the array. A table with a slot `compact` has a smaller one there, to take its place."""
        if value is None:
            return 0
        value = getattr(value, "compact", None) or value
        if id(value) not in self._places:
            plain = isinstance(value, np.ndarray)
            cells, first = list(value.ravel() if plain else tables.cells(tuple(value))), len(self._data)  # type: ignore[union-attr]
            self._places[id(value)] = first, value
            self._data += [0.0] * max(len(cells), 1)
            for k, cell in enumerate(cells, first):
                self._data[k] = self._cell(cell, k)
        return self._places[id(value)][0]

    def _cell(self, cell: Any, place: int) -> float:
        if isinstance(cell, MachineCode):
            self.kernel(cell)
            return list(self._kernels).index(cell) + 1
        if isinstance(cell, Table | Rows | np.ndarray):
            return self.place(cell) - place
        return 0 if cell is None else cell

    def source(self) -> str:
        functions, kernels = self._functions.items(), enumerate(self._kernels.values(), 1)
        return filled(
            "program",
            name=self._prefix,
            data=numbers(self._data),
            prototypes="\n".join(f"static void {name}{text.splitlines()[0]};" for text, name in functions),
            cases="\n".join(f"  case {k}: return {name};" for k, name in kernels),
            functions="\n".join(f"static void {name}{text}" for text, name in functions),
        )


def filled(template: str, /, **fields: str) -> str:
    """The text of one of the `templates`."""
    path = resources.files(__package__).joinpath(f"templates/{template}.template")
    return string.Template(path.read_text("utf-8")).substitute(fields)


def numbers(values: Any) -> str:
    """The contents of an array of doubles."""
    texts = [literal(x).removesuffix(".0") if x else "0" for x in values]
    return textwrap.indent(",\n".join(", ".join(texts[k : k + 5]) for k in range(0, len(texts), 5)), "  ")
