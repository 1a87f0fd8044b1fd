"""Calls a kernel from Python, on floats or on arrays."""

import collections
import contextlib
import ctypes
import functools
import itertools
import operator
import os
import struct
import threading
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import FrameworkError
from .loader import shared_function
from .tables import MachineCode, Table

Array = NDArray[np.float64]

_POINTS_PER_THREAD = 16_384  # below this, starting a thread costs more than it saves
_LARGEST_SHARE = 1 << 13  # points; Ctrl-C is seen between shares, and a slow flash takes 10 µs a point
_FAST_CALL, _KEYWORDS = 0x80, 0x02  # CPython's METH_FASTCALL and METH_KEYWORDS

# In NumPy's binary interface the address of an array's data follows the object's header. Asking the array for it would
# be a quarter of the time of a call on a hundred states.
_DATA, _pointer_at = object.__basicsize__, ctypes.c_int64.from_address


class _MethodDefinition(ctypes.Structure):
    _fields_ = (
        ("name", ctypes.c_char_p),
        ("function", ctypes.c_void_p),
        ("flags", ctypes.c_int),
        ("doc", ctypes.c_char_p),
    )


@functools.cache
def builtin_maker(module: str, name: str, keywords: bool = False) -> Callable[[bytes, Any], Any]:
    """Makes Python functions of a compiled fast-call function, from its first argument and what that points to."""
    flags = _FAST_CALL | _KEYWORDS * keywords
    definition = _MethodDefinition(b"kernel", shared_function(module, name), flags, None)
    # Functions made from the definition point into it until the interpreter is gone.
    ctypes.pythonapi.Py_IncRef(ctypes.py_object(definition))
    prototype = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.c_void_p, ctypes.py_object, ctypes.py_object)
    return functools.partial(prototype(("PyCFunction_NewEx", ctypes.pythonapi)), ctypes.addressof(definition))


@functools.cache
def _array_driver() -> Callable[[bytes, int, int], int]:
    prototype = ctypes.CFUNCTYPE(ctypes.c_int64, ctypes.c_char_p, ctypes.c_int64, ctypes.c_int64)
    return prototype(shared_function("compiler.drivers", "over_arrays"))


def thread_limit() -> int:
    """`FRAMEWORK_THREADS`, up to the number of cores that the process may use."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    setting = os.environ.get("FRAMEWORK_THREADS", "").strip()
    if not setting:
        return cores
    if not setting.isdecimal() or int(setting) < 1:
        raise FrameworkError(f"FRAMEWORK_THREADS is {setting!r}; set it to a whole number from 1 up, or unset it")
    return min(cores, int(setting))


def in_threads(work: Callable[[int, int], Any], shares: Sequence[tuple[int, int]], threads: int) -> list[Any]:
    """The results of the shares, in any order. The caller works too, and does it all if no thread can be started.

    The threads are new for each call, since none would survive a fork. A pool would refuse a caller that has
    outlived the main thread.
    """
    waiting, results, helpers, errors = collections.deque(shares), [], [], []

    def drain() -> None:
        while True:
            try:
                share = waiting.popleft()
            except IndexError:
                return
            try:
                results.append(work(*share))
            except Exception as error:
                errors.append(error)
                waiting.clear()

    try:
        with contextlib.suppress(RuntimeError):
            for _ in range(threads - 1):
                (helper := threading.Thread(target=drain)).start()
                helpers.append(helper)
        drain()
    finally:
        waiting.clear()
        for helper in helpers:
            helper.join()
    if errors:
        raise errors[0]
    return results


class Kernel:
    """Machine code together with its table and option."""

    def __init__(
        self, code: MachineCode, inputs: int, outputs: int, table: Table | None = None, option: int = 0
    ) -> None:
        self.code, self.inputs, self.outputs, self.table, self.option = code, inputs, outputs, table, option
        self.record = (code, operator.index(table or 0), option, inputs)

    def with_option(self, option: int) -> "Kernel":
        return Kernel(self.code, self.inputs, self.outputs, self.table, option)

    def on_floats(self, outputs: int | None = None) -> Callable[..., tuple[float, ...]]:
        """A function from Python floats, and nothing else, to a tuple of the first outputs."""
        record = struct.pack("5q", *self.record, outputs or self.outputs)
        return builtin_maker("compiler.drivers", "over_floats")(record, self.table)

    def fill(self, inputs: Sequence[Array], outputs: Sequence[Array | None], size: int) -> int:
        """Write `size` points of each output that is not None, and tell which have gaps (see `over_arrays`).

        All arrays are aligned, contiguous float64, and an input may hold one value for all points. An array may be
        both input and output.
        """
        addresses = [0 if array is None else _pointer_at(id(array) + _DATA).value for array in (*inputs, *outputs)]
        return self._run(addresses, [array.size == size for array in inputs], size, (inputs, outputs))

    def _run(self, addresses: Sequence[int], steps: Sequence[bool], size: int, arrays: Any) -> int:
        numbers = (*self.record, len(addresses) - len(steps), *addresses, *steps)
        record, run = struct.pack(f"{len(numbers)}q", *numbers), _array_driver()
        if size < 2 * _POINTS_PER_THREAD:
            return run(record, 0, size)

        threads = min(thread_limit(), size // _POINTS_PER_THREAD)
        shares = threads * -(-size // (threads * _LARGEST_SHARE))
        edges = [size * k // shares for k in range(shares + 1)]

        # It holds the arrays, so that they outlive a share that is still running after Ctrl-C.
        def work(start: int, stop: int, _held: Any = (self, arrays)) -> int:
            return run(record, start, stop)

        return functools.reduce(int.__or__, in_threads(work, list(itertools.pairwise(edges)), threads))

    def __call__(self, *inputs: ArrayLike) -> Array:
        """All the outputs, stacked, for inputs that broadcast."""
        count, shape = len(inputs), np.broadcast(*inputs).shape
        rows = np.empty((count + self.outputs, *shape))
        for k, x in enumerate(inputs):
            rows[k] = x
        first, size = rows.ctypes.data, rows.size // len(rows)
        self._run([first + k * size * rows.itemsize for k in range(len(rows))], [True] * count, size, rows)
        return rows[count:]
