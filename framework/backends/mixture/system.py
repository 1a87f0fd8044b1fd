"""A set of components, bound to the compiled solvers."""

import contextlib
import ctypes
import functools
import operator
import struct
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...compiler import WIDTH
from ...compiler.calls import Array, in_threads, thread_limit
from ...compiler.loader import shared_function
from ...compiler.tables import MachineCode
from ...definition.mixture_files.records import Recipe
from .multi_fluid_table import MultiFluidLayout
from .one_fluid_table import OneFluidLayout
from .solvers import layout as L
from .transport.models import Models

_ENTRY = ctypes.CFUNCTYPE(ctypes.c_int64, ctypes.c_char_p, ctypes.c_int64, ctypes.c_int64, ctypes.c_int64)
_SOLVERS = "backends.mixture.solvers"
SINGLE = "backends.mixture.single.kernels"
_JOB = struct.Struct(f"{L.JOB_SIZE}q")


class Solver(NamedTuple):
    """An entry of `solvers`, and how many states take it some milliseconds: a share for a thread, or until Ctrl-C."""

    module: str
    name: str
    share: int


DENSITIES, PROPERTIES = Solver("phases", "densities", 1 << 15), Solver("phases", "properties", 1 << 15)
FROM_T_P, FROM_TOTAL = Solver("equilibria", "from_T_p", 1 << 10), Solver("equilibria", "from_total", 1 << 8)
FROM_QUALITY, FROM_PAIR = Solver("equilibria", "from_quality", 1 << 8), Solver("equilibria", "from_pair", 1 << 7)
SPLIT_SLOPES = Solver("split_slopes", "split_slopes", 1 << 12)
BOUNDARY = Solver("equilibria", "boundary", 1)


def address(solver: Solver, model: str) -> MachineCode:
    """The solver as it is compiled for a residual model, which is a module of `solvers` too."""
    return shared_function(f"{_SOLVERS}.{solver.module}", solver.name, f"{_SOLVERS}.{model}")


@functools.cache
def entry(solver: Solver, model: str = "multi_fluid") -> Callable[[bytes, int, int, int], int]:
    return _ENTRY(address(solver, model))


class Work:
    """A work area. One thread has it at a time."""

    def __init__(self, size: int) -> None:
        room = np.zeros(size + WIDTH)
        self.numbers = room[-room.ctypes.data // room.itemsize % WIDTH :]
        self.address = self.numbers.ctypes.data


class Job(NamedTuple):
    """The arrays are contiguous float64. An input has a value for each state or one for all; `fractions` a column."""

    fractions: Array
    first: Array
    second: Array
    results: Array
    options: int = 0
    given: tuple[int, int] = (0, 0)
    splits: Array | None = None
    bound: Array | None = None


def _address(array: Array | None) -> int:
    return 0 if array is None else array.ctypes.data


class System:
    """Made by `preparing.system_of`. `masses`, `T_reducing` and `v_reducing` are the components', per mole."""

    def __init__(self, recipe: Recipe) -> None:
        self.table = OneFluidLayout(recipe, recipe.equation) if recipe.equation else MultiFluidLayout(recipe)
        self.count, self.R = len(recipe.files), recipe.gas_constant
        self._table_address = operator.index(self.table.record)
        self._idle: list[Work] = []
        self.recipe, self.estimated = recipe, any(pair.estimated for pair in recipe.pairs)
        if recipe.equation:  # it has reducing points of its own
            columns, ones = self.table.components.T, np.ones(self.count)
            columns[L.T_REDUCING], rho = self.properties(L.REDUCING, np.eye(self.count), ones, ones)
            columns[L.V_REDUCING] = columns[L.MASS] / rho
        self.masses, self.T_reducing, self.v_reducing = self.table.components.T[[L.MASS, L.T_REDUCING, L.V_REDUCING]]
        self.transport = Models(recipe.model, recipe.files, self.T_reducing, self.v_reducing)

    def mean(self, column: int, x: Array) -> Array:
        """One of the components' numbers, averaged by moles. The order of the sum is the same for any shape."""
        values = self.table.components[:, column]
        if x.size == self.count:
            return np.add.accumulate(values * x.ravel())[-1:].reshape(x.shape[1:])
        return functools.reduce(np.add, map(np.multiply, values, x))

    def reducing_point(self, x: Array) -> tuple[Array, Array, Array]:
        """T, rho and p where tau and delta are 1."""
        T, rho = self.properties(L.REDUCING, x, *[np.ones(x.shape[1])] * 2)
        Z = 1 + self.properties(L.DERIVATIVES, x, T, rho)[L.ORDERS.index("10")]
        return T, rho, Z * rho * self.R * T / self.mean(L.MASS, x)

    def packed(self, job: Job) -> bytes:
        x, a, b, results, options, given, splits, bound = job
        inputs = (_address(x), x.size > self.count, _address(a), a.size > 1, _address(b), b.size > 1)
        outputs = (_address(results), _address(splits), _address(bound))
        return _JOB.pack(self._table_address, options, *given, results.shape[1], *inputs, *outputs)

    def _borrow(self) -> Work:
        """The last work area that was given back comes first, so the line that it holds is found."""
        try:
            return self._idle.pop()
        except IndexError:
            return Work(self.table.work_size)

    @contextlib.contextmanager
    def work(self) -> Iterator[Work]:
        work = self._borrow()
        yield work
        self._idle.append(work)

    def bound(self, solver: Solver, job: Job, work: Work) -> Callable[[int, int], int]:
        """For many calls. The caller keeps the job and the work area alive."""
        return functools.partial(entry(solver, self.table.solvers), self.packed(job), work.address)

    def call(self, solver: Solver, job: Job, work: Work, first: int, second: int) -> int:
        return self.bound(solver, job, work)(first, second)

    def run(self, solver: Solver, job: Job) -> int:
        """Fill the job's results, and give the number of states that were refused, or left for another solver."""
        function, record, size = entry(solver, self.table.solvers), self.packed(job), job.results.shape[1]

        def share(start: int, stop: int) -> int:
            work = self._borrow()
            refused = function(record, work.address, start, stop)
            self._idle.append(work)
            return refused

        shares = [(start, min(start + solver.share, size)) for start in range(0, size, solver.share)]
        return sum(in_threads(share, shares, min(thread_limit(), len(shares)) if len(shares) > 1 else 1))

    def properties(self, option: int, fractions: Array, T: Array, rho: Array) -> Array:
        """The rows that `solvers.phases.properties` gives, at a density per mass."""
        n = self.count
        rows = {L.CALORIC: 5, L.DERIVATIVES: len(L.ORDERS) + 3, L.FUGACITIES: n, L.REDUCING: 2}[option]
        inputs: Sequence[Array] = [np.ascontiguousarray(x, float) for x in (fractions, T, rho)]
        results = np.empty((rows, inputs[2].size))
        self.run(PROPERTIES, Job(inputs[0], inputs[1], inputs[2], results, option))
        return results
