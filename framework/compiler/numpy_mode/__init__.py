"""Runs a solver's own source in Python, on NumPy arrays, with every index checked.

A debugger can step through it, and `print` works in it. It is some thousand times as slow as compiled code, and agrees
with that to rounding: NumPy has no fused multiply-add, and has its own exp and log.
"""

import ctypes
import functools
import operator
import types
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import MAX_COLUMNS, WIDTH, build, lanes, memory, placeholder
from ..calls import Array, Kernel
from ..tables import Formula, MachineCode
from . import primitives
from .pointers import Pointer, View, pack_of, seen

_KERNEL = ctypes.CFUNCTYPE(None, ctypes.c_int64, ctypes.c_int64, ctypes.c_int64)


def run(kernel: Kernel, *inputs: ArrayLike) -> Array:
    """What `kernel(*inputs)` gives: all its outputs, stacked."""
    given = np.array(np.broadcast_arrays(*inputs), float)
    states = given.reshape(len(inputs), -1)
    found = np.empty((kernel.outputs, states.shape[1]))
    for first in range(0, states.shape[1], WIDTH):
        part, packs = states[:, first : first + WIDTH], np.full((MAX_COLUMNS, WIDTH), np.nan)
        packs[: len(inputs)] = part[:, :1]  # spare lanes repeat the first state
        packs[: len(inputs), : part.shape[1]] = part
        call(kernel.code, kernel.table, kernel.option, packs)
        found[:, first : first + WIDTH] = packs[len(inputs) :][: kernel.outputs, : part.shape[1]]
    return found.reshape(kernel.outputs, *given.shape[1:])


def call(function: Any, *arguments: Any, arrays: Iterable[np.ndarray] = (), tables: Iterable[Any] = ()) -> Any:
    """The result of a solver, a routine or machine code on numbers, tables, and arrays, which it sees as pointers.

    `arrays` are those that it reaches through `lanes.pointer_to`, and `tables` through `lanes.table_at`.
    """
    interpreter = _Interpreter(list(arrays), {operator.index(table): table for table in tables})
    token = lanes.INTERPRETER.set(interpreter)
    try:
        with np.errstate(all="ignore"):
            return interpreter.enter(function, *map(seen, arguments))
    finally:
        lanes.INTERPRETER.reset(token)


class _Interpreter:
    def __init__(self, arrays: list[np.ndarray], tables: dict[int, Any]) -> None:
        self._arrays = arrays
        self._primitives: dict[Any, Any] = {
            **primitives.TABLE,
            lanes.call: self.enter,
            lanes.pointer_to: self._pointer_to,
            lanes.table_at: lambda address, kind: seen(tables[address]),
        }

    def __call__(self, routine: lanes.Routine, arguments: Any, keywords: Any) -> Any:
        write: Any = routine.function
        if not isinstance(routine, lanes.Primitive):
            return _in_python(write)(*arguments, **keywords)
        if routine in self._primitives:
            return self._primitives[routine](*(tuple(x) if type(x) is range else x for x in arguments), **keywords)
        if getattr(write, "func", None) is memory.reserve:
            return primitives.room(**write.keywords)
        if getattr(write, "func", None) is build.write_formula:
            return _formula(write.args[0], *arguments)
        raise TypeError("this primitive exists only in compiled code")

    def enter(self, function: Any, *arguments: Any) -> Any:
        if not isinstance(function, int | np.integer):
            return (function if isinstance(function, lanes.Routine) else _in_python(function))(*arguments)
        if not isinstance(function, MachineCode) or function.source is None:
            table, option, packs = arguments
            address = operator.index(table.table) if isinstance(table, View) else table.address if table else 0
            return _KERNEL(int(function))(address, option, packs.address)
        if isinstance(source := function.source(), Formula):
            return _apply(source, arguments[-1])
        if not function.argument:
            return self.enter(source, *arguments)
        with placeholder.bound(function.argument):
            return self.enter(source, *arguments)

    def _pointer_to(self, address: int) -> Pointer | None:
        if not address:
            return None
        for array in self._arrays:
            if 0 <= (offset := address - array.ctypes.data) < max(array.nbytes, 1):
                return Pointer(array.reshape(-1).view(float), offset // array.itemsize)
        raise IndexError(f"the address {address:#x} is in none of the arrays that were given")


@functools.cache
def _in_python(function: Any) -> Callable[..., Any]:
    """The same code, with a `math` that gives NaN and infinity as compiled code does."""
    names = function.__globals__ | {"math": primitives.MATH, "int": primitives.integer, "float": np.float64}
    twin = types.FunctionType(function.__code__, names, None, function.__defaults__, function.__closure__)
    twin.__kwdefaults__ = function.__kwdefaults__
    return twin


def _formula(function: Callable[..., Any], *inputs: Any) -> tuple[Any, ...]:
    return tuple(map(pack_of, build.staged(function, primitives.OF_FORMULAS)(*map(pack_of, inputs))))


def _apply(formula: Formula, packs: Pointer) -> None:
    count = formula.function.__code__.co_argcount
    results = _formula(formula.function, *primitives.load(packs, tuple(range(count))))
    primitives.store(packs, count if formula.first_output is None else formula.first_output, results)
