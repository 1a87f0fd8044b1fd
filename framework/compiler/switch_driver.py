"""The compiled side of `switches`."""

import math

from . import MAX_COLUMNS, WIDTH
from . import switches as S
from .drivers import bytes_contents, plain_number, tuple_of
from .lanes import Pointer, call, full, integer_at, pointer_to, scratch, shifted, store

_INPUTS = 2
_packs = scratch(MAX_COLUMNS)


def switch(record_bytes: int, arguments: Pointer, count: int) -> int:
    """A CPython fast-call function."""
    record, packs = bytes_contents(record_bytes), _packs()
    case, given = 0, 0
    for place in range(count):
        argument = integer_at(arguments, place)
        if argument != integer_at(record, S.NONE):
            plain, value = plain_number(shifted(record, S.TYPES), argument)
            if given == _INPUTS or not plain:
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
