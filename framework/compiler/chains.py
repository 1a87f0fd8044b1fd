"""Runs several kernels in a row on one state, for a caller in Python or in numba's compiled code."""

import functools
import operator
import struct
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from . import MAX_COLUMNS
from .calls import Kernel, builtin_maker
from .loader import shared_function
from .tables import MachineCode, Table

MAX_RESULTS = 256

_DRIVERS = "compiler.chain_drivers"
PLAIN_TYPES = (float, int, np.float64)
TYPE_SLOT = object.__basicsize__ // 8 - 1  # an object's header ends with its type


class Link(NamedTuple):
    """A kernel whose packs start at `first`, and for some of the chain's results the output that gives each.

    `status` is the output in which a solver says why it failed.
    """

    kernel: Kernel
    first: int
    results: Mapping[int, int]
    status: int = 0


class Step(NamedTuple):
    code: MachineCode
    table: Table
    option: int
    first: int
    results: Sequence[tuple[int, int]]  # a result's place, and its pack


class Plan(Table):
    swapped: int
    constants: Sequence[float]
    size: int
    steps: Sequence[Step]


class Chain:
    """Kernels that share their packs, from two numbers to a tuple.

    The first kernel gets the numbers, in reverse order if `swapped`, and then the `constants`. If its first output is
    NaN, so is every result.
    """

    def __init__(self, links: Sequence[Link], swapped: bool, constants: Sequence[float] = ()) -> None:
        self.links, self.size = links, sum(len(link.results) for link in links)
        self.places, self.constants, steps = ((1, 0) if swapped else (0, 1)), constants, []
        for kernel, first, results, _ in links:
            assert first + kernel.inputs + kernel.outputs <= 2 * MAX_COLUMNS and self.size <= MAX_RESULTS
            packs = [(place, first + kernel.inputs + output) for place, output in results.items()]
            steps.append((kernel.code, kernel.table, kernel.option, first, packs))
        self.plan = Plan(swapped=int(swapped), constants=constants, size=self.size, steps=steps)
        self._entry = shared_function(_DRIVERS, "from_c")

    def for_python(self, otherwise: Callable[..., Any]) -> Callable[..., Any]:
        """A built-in function. It passes any call on to `otherwise` but one with two plain numbers."""
        numbers = (operator.index(self.plan), id(otherwise), TYPE_SLOT, *map(id, PLAIN_TYPES))
        return builtin_maker(_DRIVERS, "from_python", True)(struct.pack("6q", *numbers), (self, otherwise))

    @functools.cached_property
    def for_numba(self) -> Any:
        """A function that numba has been given to compile."""
        from .numba_calls import calling

        return calling(self._entry, operator.index(self.plan), self.size, self)
