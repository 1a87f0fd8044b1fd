"""The tables through which compiled code sees a model: records whose slots have names and types.

    class Curve(Table):
        T_max: float
        pressure: MachineCode | None
        nodes: Floats

Python makes `Curve(T_max=300.0, nodes=array)`, and a solver with the parameter `table: Curve` reads `table.T_max`.
A slot is annotated as one of:

- a number: `float`, `int` or `bool`;
- code: `MachineCode`, which `lanes.call` runs;
- an array: `Floats`, which a solver sees as a `Pointer`, or `Integers`;
- a table: a subclass of `Table`, or `Table` itself for one that is only passed on;
- a NamedTuple, or a `tuple[float, float]`, of these;
- rows: a `Sequence` of any of these, to index, measure with `len` or loop over.

Code, an array or a table may be None. In memory, each number and each address is a *cell* of 8 bytes.
"""

import collections.abc
import functools
import operator
import struct
import types
import typing
from collections.abc import Callable, Iterable, Iterator
from typing import Annotated, Any, NamedTuple, Self, TypeAlias

import numpy as np

Floats: TypeAlias = Annotated[Any, np.float64]
Integers: TypeAlias = Annotated[Any, np.int64]

_NUMBERS: dict[Any, Callable[[Any], Any]] = {float: np.float64, int: operator.index, bool: bool}


class Formula(NamedTuple):
    """A lambdified function, and the pack of its first output if that does not follow its inputs."""

    function: Callable[..., Any]
    first_output: int | None = None


class MachineCode(int):
    """The address of a compiled function. `source()` gives what was compiled: a `Formula`, or a solver."""

    source: Callable[[], Any] | None
    argument = ""  # see `placeholder`

    def __new__(cls, address: int, source: Callable[[], Any] | None = None) -> Self:
        self = super().__new__(cls, address)
        self.source = source
        return self


class Rows(tuple[Any, ...]):
    """Records of one type, and their cells in a row."""

    memory: np.ndarray

    def __new__(cls, kind: Any, rows: Iterable[Any]) -> Self:
        rows = list(rows)
        records, columns = _by_columns(kind, rows) if rows else ([], [])
        self = super().__new__(cls, records)
        self.memory = np.array(columns, np.int64).T.ravel()
        return self


class Table:
    """A slot that is not given is 0, empty or None. An array is not copied if it is contiguous and of the right type.

    The table keeps alive all that it refers to.
    """

    _slots: dict[str, tuple[int, Any]]
    _memory: np.ndarray

    def __init__(self, **values: Any) -> None:
        own = slots(typing.cast(Any, type(self)))
        vars(self).update(_slots=own, _memory=np.zeros(sum([width(kind) for _, kind in own.values()]), np.int64))
        for name, value in (dict.fromkeys(own) | values).items():
            setattr(self, name, value)

    def __setattr__(self, name: str, value: Any) -> None:
        if name not in self._slots:
            raise AttributeError(f"{type(self).__name__} has no slot {name}")
        first, kind = self._slots[name]
        try:
            vars(self)[name] = value = _checked(kind, value)
        except (TypeError, ValueError) as error:
            raise TypeError(f"{type(self).__name__}.{name}: {error}") from None
        self._memory[first : first + width(kind)] = _packed(list(cells(value)))

    def __iter__(self) -> Iterator[Any]:
        return (vars(self)[name] for name in self._slots)

    def __index__(self) -> int:
        """Its address."""
        return self._memory.ctypes.data

    def replace(self, **changes: Any) -> Self:
        return type(self)(**dict(zip(self._slots, self, strict=True)) | changes)


@functools.cache
def slots(record: Any) -> dict[str, tuple[int, Any]]:
    """The first cell and the type of each field of a table or a tuple."""
    hints = dict(enumerate(typing.get_args(record))) or typing.get_type_hints(record, include_extras=True)
    found, first = {}, 0
    for name, kind in hints.items():
        if not str(name).startswith("_"):
            kind = typing.get_args(kind)[0] if typing.get_origin(kind) in (typing.Union, types.UnionType) else kind
            found[str(name)], first = (first, kind), first + width(kind)
    return found


@functools.cache
def family(kind: Any) -> Any:
    """The sort of a slot's type: a number's own type, MachineCode, np.ndarray, Table, tuple or Rows."""
    origin = typing.get_origin(kind) or kind
    if origin in (Annotated, collections.abc.Sequence):
        return np.ndarray if origin is Annotated else Rows
    for sort in (MachineCode, bool, int, float, Table, tuple):
        if isinstance(origin, type) and issubclass(origin, sort):
            return sort
    raise TypeError(f"a table cannot hold {kind}")


@functools.cache
def width(kind: Any) -> int:
    """In cells. Rows are an address and a count."""
    return sum(width(x) for _, x in slots(kind).values()) if family(kind) is tuple else 1 + (family(kind) is Rows)


def record_of(kind: Any, fields: Iterable[Any]) -> Any:
    return tuple.__new__(typing.get_origin(kind) or kind, fields)


def cells(value: Any) -> Iterator[Any]:
    """The numbers, code, arrays, tables and rows that a value is in memory."""
    if isinstance(value, Rows):
        yield from (value, len(value))
    elif isinstance(value, tuple):
        for field in value:
            yield from cells(field)
    else:
        yield value


def _by_columns(kind: Any, rows: collections.abc.Sequence[Any]) -> tuple[list[Any], list[Any]]:
    """The checked records, and each of their cells as an array. A column at a time is far quicker than a row."""
    sort, complete = family(kind), types.NoneType not in map(type, rows)
    if complete and sort in _NUMBERS:
        numbers = list(map(_NUMBERS[sort], rows))
        return numbers, [np.array(numbers, float if sort is float else np.int64).view(np.int64)]
    if complete and sort is tuple:
        fields = zip(slots(kind).values(), zip(*rows, strict=True), strict=True)
        values, columns = zip(*(_by_columns(inner, column) for (_, inner), column in fields), strict=True)
        make = functools.partial(tuple.__new__, typing.get_origin(kind) or kind)
        return list(map(make, zip(*values, strict=True))), [column for own in columns for column in own]
    records = [_checked(kind, row) for row in rows]
    return records, [_packed(list(column)) for column in zip(*map(cells, records), strict=True)]


def _checked(kind: Any, value: Any) -> Any:
    sort = family(kind)
    if sort in _NUMBERS:
        return _NUMBERS[sort](0 if value is None else value)
    if sort is Rows:
        return Rows(typing.get_args(kind)[0], () if value is None else value)
    if sort is tuple:
        fields = zip(slots(kind).values(), [None] * len(slots(kind)) if value is None else value, strict=True)
        return record_of(kind, [_checked(inner, x) for (_, inner), x in fields])
    if value is not None and sort is np.ndarray:
        return np.asarray(value).astype(typing.get_args(kind)[1], order="C", casting="safe", copy=False)
    if value is not None and not isinstance(value, kind):
        raise TypeError(f"{kind.__name__} is needed, not {type(value).__name__}")
    return value


def _packed(values: list[Any]) -> np.ndarray:
    arrays = (x.memory if isinstance(x, Rows) else x for x in values)
    numbers = [x.ctypes.data if isinstance(x, np.ndarray) else 0 if x is None else x for x in arrays]
    return np.frombuffer(
        struct.pack("".join("d" if isinstance(x, float) else "q" for x in numbers), *numbers), np.int64
    )
