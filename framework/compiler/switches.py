"""A built-in function that picks one of several kernels by which of its arguments are given."""

import struct
from collections.abc import Callable, Iterable

import numpy as np

from .calls import Kernel, builtin_maker
from .chains import PLAIN_TYPES, TYPE_SLOT

ADDRESS, TABLE, OPTION, FIRST_EXTRA, EXTRAS, CASE_SIZE = range(6)
CASES, NONE, OUTPUTS, LENIENT, TYPES = range(5)  # the record


class Switch:
    """`call` takes so many arguments, of which two are plain numbers and the rest None, and gives the first outputs.

    It gives an empty tuple for any other arguments, if no kernel was added for them, or if the first output is NaN and
    it is not `lenient`.
    """

    def __init__(self, arguments: int, outputs: int, lenient: bool) -> None:
        self._cases, self._kernels = np.zeros((1 << arguments, CASE_SIZE), np.int64), dict[int, Kernel]()
        numbers = (self._cases.ctypes.data, id(None), outputs, lenient, TYPE_SLOT, *map(id, PLAIN_TYPES))
        record, keep = struct.pack(f"{len(numbers)}q", *numbers), (self._cases, self._kernels)
        self.call: Callable[..., tuple[float, ...]] = builtin_maker("compiler.switch_driver", "switch")(record, keep)

    def add(self, places: Iterable[int], kernel: Kernel, extras: range = range(0)) -> None:
        """The kernel for numbers in these places, and those of its later outputs that are to follow the first."""
        case = sum(1 << place for place in places)
        address, table, option, _ = self._kernels.setdefault(case, kernel).record
        self._cases[case, [TABLE, OPTION, FIRST_EXTRA, EXTRAS]] = table, option, extras.start, len(extras)
        self._cases[case, ADDRESS] = address  # last, since another thread may be calling
