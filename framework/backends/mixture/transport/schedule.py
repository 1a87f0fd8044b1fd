"""Writes a plan's steps out as the calls for one set of components, and runs them on arrays."""

import ctypes
import functools
import itertools
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ....compiler import WIDTH
from ....compiler.calls import Array, in_threads, thread_limit
from ....compiler.loader import shared_function
from ....compiler.tables import MachineCode
from .components import Functions
from .interpreter import ADD, SOLVE, STORE, Callee, Calls
from .steps import EACH, FRACTIONS, STATE, Plan, Solve, Step, Variable

_SHARE = 1 << 12  # states: some milliseconds, for a thread or until Ctrl-C


@functools.cache
def _entry() -> Callable[..., None]:
    code = shared_function("backends.mixture.transport.interpreter", "over_packs")
    return ctypes.CFUNCTYPE(None, *[ctypes.c_int64] * 5)(code)


class Schedule:
    """`fluids` has the components under `EACH`, and one substitute under each role."""

    def __init__(
        self, plan: Plan, formulas: Mapping[str, MachineCode], fluids: Mapping[str, Sequence[Functions]]
    ) -> None:
        self._formulas, self._fluids, self._n = formulas, fluids, len(fluids[EACH])
        self._first: dict[str, int] = {}
        self._callees: dict[Callee, int] = {}
        self._size = 0
        read = {x.name for step in plan.steps for x in step.inputs}
        inputs = [*map(Variable, STATE), *(Variable(name, "i") for name in FRACTIONS)]
        self.inputs = {x.name: self._slot(x, 0, 0) for x in inputs if x.name in read}
        self._columns = self._size
        numbers: dict[int, float] = {}
        for variable, (owner, name) in plan.constants.items():
            numbers |= {self._slot(variable, i, 0): fluid.constant(name) for i, fluid in enumerate(fluids[owner])}

        # What depends on constants alone is computed once, and stays in the work area.
        fixed, once, always = {x.name for x in plan.constants}, list[int](), list[int]()
        for step in plan.steps:
            if isinstance(step, Solve):
                always += self._solve(step)
            elif all(x.name in fixed for x in step.inputs):
                fixed.update(x.name for x in step.outputs)
                once += self._apply(step)
            else:
                always += self._apply(step)
        result = self._slot(plan.result, 0, 0)
        self.work = np.zeros((self._size, WIDTH))
        self.work[list(numbers)] = np.array(list(numbers.values()))[:, None]
        prologue, self.calls = (
            Calls(callees=self._callees, program=np.array(x, np.int64), length=len(x), inputs=count, result=result)
            for x, count in ((once, 0), (always, self._columns))
        )
        unused = np.empty(WIDTH)
        _entry()(prologue.__index__(), self.work.ctypes.data, 0, unused.ctypes.data, 1)

    def _reserve(self, count: int) -> int:
        self._size += count
        return self._size - count

    def _slot(self, variable: Variable, i: int, j: int) -> int:
        n, high, low = self._n, max(i, j), min(i, j)
        place, count = {"": (0, 1), "i": (i, n), "j": (j, n), "ij": (high * (high + 1) // 2 + low, n * (n + 1) // 2)}[
            variable.over
        ]
        if variable.name not in self._first:
            self._first[variable.name] = self._reserve(count)
        return self._first[variable.name] + place

    def _call(self, action: int, step: Step | Solve, i: int, j: int, outputs: Sequence[int]) -> list[int]:
        count = len(step.inputs)
        if isinstance(step, Step) and step.owner:
            callee = self._fluids[step.owner][i if step.owner == EACH else 0].callee(step.function)
        else:
            callee = Callee(self._formulas[step.function], None, 0, count, count, 1)
        index = self._callees.setdefault(callee, len(self._callees))
        return [action, index, *(self._slot(x, i, j) for x in step.inputs), *outputs]

    def _apply(self, step: Step) -> list[int]:
        indices, each = "".join(x.over for x in (*step.inputs, *step.outputs)), range(self._n)
        symmetric, program, written = step.outputs[0].over == "ij", [], set()
        for i, j in itertools.product(each if indices else [0], each if "j" in indices or step.distinct else [0]):
            outputs = [self._slot(x, i, j) for x in step.outputs]  # an empty sum keeps its slot's 0
            if not (symmetric and j > i) and not (step.distinct and i == j):
                program += self._call(ADD if outputs[0] in written else STORE, step, i, j, outputs)
                written.add(outputs[0])
        return program

    def _solve(self, step: Solve) -> list[int]:
        n, matrix, program = self._n, self._reserve(self._n**2), []
        for i, j in itertools.permutations(range(n), 2):
            program += self._call(STORE, step, i, j, [matrix + i * n + j])
        return [*program, SOLVE, n, matrix, self._slot(step.diagonal, 0, 0), self._slot(step.z, 0, 0)]

    def __call__(self, given: Mapping[str, Array], size: int) -> Array:
        """Each of `inputs` has a value for each state or one for all; fractions have a row for each component."""
        results = np.empty(-(-size // WIDTH) * WIDTH)

        def share(start: int, stop: int) -> None:
            blocks, count = -(-(stop - start) // WIDTH), stop - start
            rows = np.empty((self._columns, blocks * WIDTH))
            for name, first in self.inputs.items():
                values = np.atleast_2d(given[name])
                rows[first : first + len(values), :count] = values if values.shape[1] == 1 else values[:, start:stop]
            rows[:, count:] = rows[:, count - 1 : count]
            packs, work = np.ascontiguousarray(rows.reshape(-1, blocks, WIDTH).swapaxes(0, 1)), self.work.copy()
            _entry()(self.calls.__index__(), work.ctypes.data, packs.ctypes.data, results[start:].ctypes.data, blocks)

        shares = [(start, min(start + _SHARE, size)) for start in range(0, size, _SHARE)]
        in_threads(share, shares, min(thread_limit(), len(shares)) if len(shares) > 1 else 1)
        return results[:size]
