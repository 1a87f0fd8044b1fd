"""Binds one composition to the `kernels`: for quick states from floats, and for compiled functions."""

import ctypes
import functools
import itertools
import operator
import os
import struct
from collections.abc import Callable
from typing import Any

import numpy as np

from ....backend import Options
from ....compiler import WIDTH
from ....compiler.calls import Kernel, builtin_maker
from ....compiler.chains import PLAIN_TYPES, TYPE_SLOT
from ....compiler.loader import shared_function
from ....quantities.numbers import Array
from ....quantities.properties import KERNELS
from ... import derived_layout as D
from ...compiled import CompiledBackend, Step
from .. import single_phase_bound
from ..solvers import layout as L
from ..solvers.formulas import NEARLY_PURE
from ..solving import ROUTES, Request
from ..system import DENSITIES, FROM_QUALITY, FROM_T_P, PROPERTIES, SINGLE, SPLIT_SLOPES, Job, Solver, System, address
from ..transport.components import callee_of
from ..transport.models import NAMES as TRANSPORT
from ..transport.steps import FRACTIONS, STATE
from . import layout as S

_AREAS = 4 + (os.cpu_count() or 1)  # only those that are used take memory
_owners = itertools.count(1)


@functools.cache
def _locks() -> Any:
    """Lock k guards area k of every system."""
    allocate = ctypes.PYFUNCTYPE(ctypes.c_int64)(("PyThread_allocate_lock", ctypes.pythonapi))
    return np.array([allocate() for _ in range(_AREAS)], np.int64)


class _Areas:
    """Those of one set of components."""

    def __init__(self, system: System) -> None:
        self.system, self.locks, self.stride = system, _locks(), S.WORK + system.table.work_size
        room = np.zeros(_AREAS * self.stride + WIDTH)
        self.numbers = room[-room.ctypes.data // room.itemsize % WIDTH :]

    def task(self, solver: Solver, options: int = 0, given: tuple[int, int] = (0, 0), bound: Any = None) -> S.Task:
        """The addresses of the jobs are followed by the jobs."""
        records = np.empty(_AREAS * (1 + L.JOB_SIZE), np.int64)
        jobs, cell = records[_AREAS:].reshape(_AREAS, -1), self.numbers[:1]
        job = Job(cell, cell, cell, cell[None], options, given, cell, bound)
        jobs[:] = np.frombuffer(self.system.packed(job), np.int64)
        places = [S.FRACTIONS, S.FIRST, S.SECOND, S.RESULTS, S.SPLIT]
        jobs[:, [L.FRACTIONS, L.FIRST, L.SECOND, L.RESULTS, L.SPLITS]] += cell.itemsize * np.add.outer(
            self.stride * np.arange(_AREAS), places
        )
        records[:_AREAS] = jobs.ctypes.data + jobs.strides[0] * np.arange(_AREAS)
        return S.Task(address(solver, self.system.table.solvers), records)


_areas_of = functools.lru_cache(maxsize=64)(_Areas)


class Route:
    """One pair of inputs with its options. `shifts` are taken from the inputs, and `offsets` added to h and s."""

    def __init__(self, system: System, x: Array, request: Request, shifts: Any, offsets: Any) -> None:
        self.areas = areas = _areas_of(system)
        (solver, given), self.x = ROUTES[request.pair], x
        direct = solver is FROM_T_P
        options = request.options | L.CALORIC * direct
        self._bound = None
        if direct and not request.choice:
            self._bound = np.array([system.mean(L.P_MAX, x), *[np.inf] * L.BOUND_CELLS])
        self.table = S.Single(
            model=system.table.record,
            bound=self._bound,
            locks=areas.locks,
            areas=areas.numbers,
            count=_AREAS,
            stride=areas.stride,
            owner=float(next(_owners)),
            components=system.count,
            x=np.array(x),
            masses=np.array(system.masses),
            mass=float(system.mean(L.MASS, x)),
            R=system.R,
            shifts=shifts,
            offsets=offsets,
            by_quality=solver is FROM_QUALITY,
            direct=direct,
            densities=areas.task(DENSITIES, options, given, self._bound),
            composed=areas.task(DENSITIES, options | L.COMPOSED, given, self._bound),
            solver=areas.task(solver, options, given),
            caloric=areas.task(PROPERTIES, L.CALORIC),
            size=len(S.POINT) + L.PHASE_FRACTIONS + 2 * system.count,
        )

    def find_bound(self) -> None:
        if self._bound is not None:
            self._bound[:] = single_phase_bound.find(self.areas.system, self.x[:, None])

    def for_python(self) -> Callable[[Any, Any], tuple[float, ...]]:
        """See `kernels.from_python`."""
        record = struct.pack("5q", operator.index(self.table), TYPE_SLOT, *map(id, PLAIN_TYPES))
        solve, calls = builtin_maker(SINGLE, "from_python")(record, self.table), itertools.count()

        def counted(a: Any, b: Any) -> tuple[float, ...]:
            if next(calls) == single_phase_bound.WORTH_FROM:
                self.find_bound()
            return solve(a, b)

        return solve if self._bound is None else counted


class Chained(CompiledBackend):
    """The kernels of one route, from which `CompiledBackend.chain` makes a function."""

    payload = S.PACKED[4:]

    def __init__(self, route: Route, properties: frozenset[str], parameters: Any) -> None:
        super().__init__()
        self._route, self._system, self.properties, self.parameters = route, route.areas.system, properties, parameters
        table, areas = route.table, route.areas
        table.derivatives, table.reducing = (areas.task(PROPERTIES, option) for option in (L.DERIVATIVES, L.REDUCING))
        route.find_bound()

    def _step(self, name: str, names: tuple[str, ...], inputs: int = len(S.PACKED), table: Any = None) -> Step:
        option = inputs if name == "solve" else int(names == ("surface_tension",))
        return Step(
            Kernel(shared_function(SINGLE, name), inputs, len(names), table or self._route.table, option), names
        )

    def solver(self, inputs: tuple[str, ...], options: Options) -> Step:
        return self._step("solve", (*S.PACKED, "status"), len(inputs) + len(self.parameters))

    def step(self, name: str, limits: str) -> Step:
        if name == "jacobian":
            self._route.table.split_slopes = self._route.areas.task(SPLIT_SLOPES)
            return self._step(name, D.JACOBIAN)
        if name in TRANSPORT:
            return self._step("transport", (name,), table=self._transport(name))
        if name in KERNELS["dilute"]:
            return self._step("dilute", KERNELS["dilute"])
        return self._step("reduced_derivatives", (*KERNELS["reduced_derivatives"], "fugacity_coefficient"))

    def _transport(self, name: str) -> S.Transport:
        models, x, own = self._system.transport, self._route.x, []
        schedule = models.schedule(name)
        for i, fluid in enumerate(models.components):
            # A surface tension is that of the liquid's fractions.
            if x[i] > (0 if name == "surface_tension" else NEARLY_PURE):
                numbers = map(fluid.constant, ("molar_mass", f"{name}.T_min", f"{name}.T_max"))
                piece, q = fluid.correlations(name).whole(name)
                own.append((i, callee_of(*piece), q, *numbers))
        return S.Transport(
            single=self._route.table,
            calls=schedule.calls,
            works=np.tile(schedule.work.ravel(), _AREAS),
            stride=schedule.work.size,
            slots=np.array([schedule.inputs.get(key, -1) for key in (*STATE, *FRACTIONS)], np.int64),
            own=own,
        )
