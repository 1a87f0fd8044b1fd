"""Packs, pointers and tables as an interpreted solver sees them."""

import operator
from typing import Any

import numpy as np

from .. import WIDTH
from ..tables import Rows, Table


class Pack(np.ndarray):
    """`Lanes` or a `Mask`. It is a value: `x += y` makes a new one."""

    def _anew(self, other: Any) -> Any:
        return NotImplemented

    __iadd__ = __isub__ = __imul__ = __itruediv__ = __iand__ = __ior__ = __ixor__ = _anew


def pack_of(x: Any, dtype: Any = float) -> Pack:
    return np.full(WIDTH, x, dtype).view(Pack)


class Pointer:
    """A place in a flat array. It may lie anywhere, but what is read or written must be inside."""

    def __init__(self, array: np.ndarray, offset: int = 0) -> None:
        self.array, self.offset = array, offset

    @property
    def address(self) -> int:
        return self.array.ctypes.data + self.offset * self.array.itemsize

    def cells(self, position: int, count: int = 1) -> np.ndarray:
        first = self.offset + operator.index(position)
        if not 0 <= first <= self.array.size - count:
            raise IndexError(f"cells {first} to {first + count - 1} are outside an array of {self.array.size}")
        return self.array[first : first + count]

    def __getitem__(self, position: int) -> Any:
        return self.cells(position)[0]

    def __setitem__(self, position: int, x: float) -> None:
        self.cells(position)[0] = x

    def __repr__(self) -> str:
        return f"Pointer(at {self.offset} of {self.array.size})"


class View:
    """A table, which a solver can only read."""

    def __init__(self, table: Table) -> None:
        self.table = table

    def __getattr__(self, name: str) -> Any:
        return seen(getattr(self.table, name))


class _Rows:
    def __init__(self, rows: Rows) -> None:
        self._rows = rows

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, index: int) -> Any:
        if not 0 <= index < len(self._rows):
            raise IndexError(f"row {index} is outside {len(self._rows)} rows")
        return seen(self._rows[index])


def seen(value: Any) -> Any:
    """What a solver gets for a value of Python's."""
    if isinstance(value, np.ndarray) and not isinstance(value, Pack):
        return Pointer(value.reshape(-1))
    if isinstance(value, Rows):
        return _Rows(value)
    if isinstance(value, tuple):
        return tuple.__new__(type(value), map(seen, value))
    if isinstance(value, bool | float):
        return np.array(value)[()]
    return View(value) if isinstance(value, Table) else value
