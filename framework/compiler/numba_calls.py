"""Lets code that numba compiles call ours. Nothing else imports numba, and only its documented interface is used."""

import ctypes
import platform
from typing import Any

import numba
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic

_ENTRY = ctypes.CFUNCTYPE(None, ctypes.c_int64, ctypes.c_double, ctypes.c_double, ctypes.c_int64)

# Numba never frees a caller's code, so what that code points to must stay as long.
_kept: list[Any] = []


def _status_register(builder: Any, instruction: str, place: Any) -> None:
    if platform.machine().lower() in ("x86_64", "amd64"):
        kind = ir.FunctionType(ir.VoidType(), [ir.IntType(8).as_pointer()])
        function = cgutils.get_or_insert_function(builder.module, kind, f"llvm.x86.sse.{instruction}")
        builder.call(function, [builder.bitcast(place, kind.args[0])])


# Our kernels compute with NaN in idle lanes, and `numba.vectorize` would warn of the flags that this sets.
@intrinsic
def _saved_flags(_typing: Any) -> Any:
    def write(_context: Any, builder: Any, _signature: Any, _arguments: Any) -> Any:
        place = cgutils.alloca_once(builder, ir.IntType(32), zfill=True)
        _status_register(builder, "stmxcsr", place)
        return builder.load(place)

    return numba.int32(), write


@intrinsic
def _restore_flags(_typing: Any, flags: Any) -> Any:
    def write(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        _status_register(builder, "ldmxcsr", cgutils.alloca_once_value(builder, arguments[0]))
        return context.get_dummy_value()

    return numba.void(numba.int32), write


def calling(address: int, plan: int, size: int, keep: Any) -> Any:
    """A function from two numbers to a tuple, around the C function ``void f(plan, a, b, double results[size])``."""
    _kept.append(keep)
    # Numba knows that a ctypes function is good for one process only, and refuses to cache its callers.
    entry, numbers = _ENTRY(address), ir.ArrayType(ir.DoubleType(), size)

    @intrinsic
    def room(_typing: Any) -> Any:
        def write(_context: Any, builder: Any, _signature: Any, _arguments: Any) -> Any:
            with builder.goto_entry_block():
                place = builder.alloca(numbers)
            return builder.ptrtoint(place, ir.IntType(64))

        return numba.int64(), write

    @intrinsic
    def contents(_typing: Any, place: Any) -> Any:
        def write(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            return builder.load(builder.inttoptr(arguments[0], numbers.as_pointer()), typ=numbers)

        return numba.types.UniTuple(numba.float64, size)(place), write

    @numba.njit(nogil=True)
    def function(a: float, b: float) -> Any:
        results, flags = room(), _saved_flags()
        entry(plan, a, b, results)
        _restore_flags(flags)
        return contents(results)

    return function
