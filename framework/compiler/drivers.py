"""The two compiled loops that feed a kernel: one over arrays, one for a call with Python floats.

Both take a *record* of five integers: the kernel's address, its table's address, its option, and the numbers of
its inputs and outputs.
"""

import math

from . import MAX_COLUMNS, WIDTH
from .chains import PLAIN_TYPES
from .lanes import (
    Pointer,
    call,
    external,
    full,
    inlined,
    integer_at,
    isnan,
    load,
    pointer_to,
    scratch,
    shifted,
    some,
    store,
)

_packs = scratch(MAX_COLUMNS)

float_value = external("PyFloat_AsDouble", "float", "int")
_new_float = external("PyFloat_FromDouble", "int", "float")
_new_tuple = external("PyTuple_New", "int", "int")
_set_item = external("PyTuple_SetItem", "c_int", "int", "int", "int")
_release = external("Py_DecRef", "None", "int")
_failed = external("PyErr_Occurred", "int")
_forget_failure = external("PyErr_Clear", "None")
bytes_contents = external("PyBytes_AsString", "Pointer", "int")


def over_arrays(record: Pointer, start: int, stop: int) -> int:
    """Run the kernel on the points from `start` to `stop`.

    After the record come the addresses of the input and output arrays (0 skips an output), and then for each
    input 1, or 0 if one value serves all points. Bit j of the result says that output j is NaN at some point
    where the first and second inputs are numbers.
    """
    kernel, table, option = integer_at(record, 0), pointer_to(integer_at(record, 1)), integer_at(record, 2)
    inputs, outputs = integer_at(record, 3), integer_at(record, 4)
    arrays = shifted(record, 5)
    packs = _packs()
    gaps = 0
    for first in range(start, stop, WIDTH):
        count = stop - first
        for j in range(inputs):
            array = pointer_to(integer_at(arrays, j))
            if integer_at(arrays, inputs + outputs + j) == 0:
                store(packs, j, full(array[0]))
            elif count >= WIDTH:
                store(packs, j, load(shifted(array, first), 0))
            else:
                for lane in range(WIDTH):
                    packs[j * WIDTH + lane] = array[first + (lane if lane < count else 0)]
        given = ~(isnan(load(packs, 0)) | isnan(load(packs, 1 if inputs > 1 else 0)))
        call(kernel, table, option, packs)
        for j in range(inputs, inputs + outputs):
            if integer_at(arrays, j) != 0:
                array, result = shifted(pointer_to(integer_at(arrays, j)), first), load(packs, j)
                if some(given & isnan(result)):
                    gaps |= 1 << (j - inputs)
                if count >= WIDTH:
                    store(array, 0, result)
                else:
                    for lane in range(count):
                        array[lane] = packs[j * WIDTH + lane]
    return gaps


def over_floats(record_bytes: int, arguments: Pointer, count: int) -> int:
    """A CPython fast-call function from floats to a tuple of floats; ctypes would cost more than the kernel.

    Inputs that are left out are NaN.
    """
    record = bytes_contents(record_bytes)
    packs, inputs = _packs(), max(count, integer_at(record, 3))
    for j in range(inputs):
        store(packs, j, full(float_value(integer_at(arguments, j)) if j < count else math.nan))
    call(integer_at(record, 0), pointer_to(integer_at(record, 1)), integer_at(record, 2), packs)
    return tuple_of(shifted(packs, inputs * WIDTH), integer_at(record, 4), WIDTH)


@inlined
def plain_number(types: Pointer, argument: int) -> tuple[bool, float]:
    """Whether an object is a number of the `PLAIN_TYPES`, and its value. `types` has TYPE_SLOT and their addresses."""
    kind = integer_at(pointer_to(argument), integer_at(types, 0))
    if kind not in [integer_at(types, 1 + k) for k in range(len(PLAIN_TYPES))]:
        return False, 0.0
    value = float_value(argument)
    if value == -1.0 and _failed() != 0:  # an integer that is too large for a float
        _forget_failure()
        return False, 0.0
    return True, value


@inlined
def tuple_of(numbers: Pointer, count: int, step: int) -> int:
    """A new Python tuple of floats; 0 if there is no memory for it."""
    result = _new_tuple(count)
    if result != 0:
        for j in range(count):
            item = _new_float(numbers[j * step])
            if item == 0:
                _release(result)
                return 0
            _set_item(result, j, item)
    return result
