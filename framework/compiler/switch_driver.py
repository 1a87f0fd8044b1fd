"""The compiled side of `switches`."""

import math

from . import MAX_COLUMNS, WIDTH
from . import switches as S
from .chains import PLAIN_TYPES
from .drivers import bytes_contents, float_value, tuple_of
from .lanes import Pointer, call, external, full, integer_at, pointer_to, scratch, shifted, store

_INPUTS = 2
_packs = scratch(MAX_COLUMNS)
_failed = external("PyErr_Occurred", "int")
_forget_failure = external("PyErr_Clear", "None")


def switch(record_bytes: int, arguments: Pointer, count: int) -> int:
    """A CPython fast-call function."""
    record, packs = bytes_contents(record_bytes), _packs()
    case, given = 0, 0
    for place in range(count):
        argument = integer_at(arguments, place)
        if argument != integer_at(record, S.NONE):
            kind = integer_at(pointer_to(argument), integer_at(record, S.TYPES))
            if given == _INPUTS or kind not in [integer_at(record, S.TYPES + 1 + k) for k in range(len(PLAIN_TYPES))]:
                return tuple_of(packs, 0, 0)
            value = float_value(argument)
            if value == -1.0 and _failed() != 0:  # an integer that is too large for a float
                _forget_failure()
                return tuple_of(packs, 0, 0)
            store(packs, given, full(value))
            case, given = case | 1 << place, given + 1
    found = shifted(pointer_to(integer_at(record, S.CASES)), case * S.CASE_SIZE)
    if integer_at(found, S.ADDRESS) == 0:
        return tuple_of(packs, 0, 0)
    call(integer_at(found, S.ADDRESS), pointer_to(integer_at(found, S.TABLE)), integer_at(found, S.OPTION), packs)
    refused = math.isnan(packs[_INPUTS * WIDTH]) and integer_at(record, S.LENIENT) == 0
    outputs, usual, extras = shifted(packs, _INPUTS * WIDTH), integer_at(record, S.OUTPUTS), integer_at(found, S.EXTRAS)
    for k in range(extras):
        outputs[(usual + k) * WIDTH] = outputs[(integer_at(found, S.FIRST_EXTRA) + k) * WIDTH]
    return tuple_of(outputs, 0 if refused else usual + extras, WIDTH)
