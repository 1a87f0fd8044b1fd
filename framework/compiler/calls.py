"""Calls a kernel from Python, on floats or on arrays."""

import ctypes
import functools
import os
import struct
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import FrameworkError
from .loader import shared_function

Array = NDArray[np.float64]

_POINTS_PER_THREAD = 16_384  # below this, starting a thread costs more than it saves
_LARGEST_SHARE = 1 << 18  # points; Ctrl-C is seen between shares
_FAST_CALL = 0x80  # CPython's METH_FASTCALL


class _MethodDefinition(ctypes.Structure):
    _fields_ = (
        ("name", ctypes.c_char_p),
        ("function", ctypes.c_void_p),
        ("flags", ctypes.c_int),
        ("doc", ctypes.c_char_p),
    )


@functools.cache
def _float_driver() -> Callable[[bytes, Any], Any]:
    definition = _MethodDefinition(b"kernel", shared_function("compiler.drivers", "over_floats"), _FAST_CALL, None)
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


class Kernel:
    """A kernel together with its table and option.

    `keep` holds whatever the table points to, so that it outlives the calls.
    """

    def __init__(
        self,
        address: int,
        inputs: int,
        outputs: int,
        table: Array | None = None,
        option: int = 0,
        keep: Any = None,
    ) -> None:
        self.outputs = outputs
        self._record = (address, 0 if table is None else table.ctypes.data, option, inputs)
        self._keep = (table, keep)

    def on_floats(self, outputs: int | None = None) -> Callable[..., tuple[float, ...]]:
        """A function from Python floats, and nothing else, to a tuple of the first outputs."""
        return _float_driver()(struct.pack("5q", *self._record, outputs or self.outputs), self._keep)

    def fill(self, inputs: Sequence[Array], outputs: Sequence[Array | None], size: int) -> int:
        """Write `size` points of each output that is not None, and tell which have gaps (see `over_arrays`).

        All arrays are aligned, contiguous float64, and an input may hold one value for all points. An array may be
        both input and output.
        """
        addresses = [0 if array is None else array.ctypes.data for array in (*inputs, *outputs)]
        steps = [array.size == size for array in inputs]
        numbers = (*self._record, len(outputs), *addresses, *steps)
        record, run = struct.pack(f"{len(numbers)}q", *numbers), _array_driver()
        if size < 2 * _POINTS_PER_THREAD:
            return run(record, 0, size)

        threads = min(thread_limit(), size // _POINTS_PER_THREAD)
        shares = threads * -(-size // (threads * _LARGEST_SHARE))
        edges = [size * k // shares for k in range(shares + 1)]
        work = functools.partial(run, record)
        if threads == 1:
            return functools.reduce(int.__or__, map(work, edges, edges[1:]))
        # A pool for each call: one that lived on would not survive a fork.
        with ThreadPoolExecutor(threads) as pool:
            return functools.reduce(int.__or__, pool.map(work, edges, edges[1:]))

    def __call__(self, *inputs: ArrayLike) -> Array:
        """All the outputs, stacked, for inputs that broadcast."""
        arrays = [np.array(x, dtype=np.float64, order="C") for x in np.broadcast_arrays(*inputs)]
        results = np.empty((self.outputs, arrays[0].size))
        self.fill(arrays, list(results), arrays[0].size)
        return results.reshape(self.outputs, *arrays[0].shape)
