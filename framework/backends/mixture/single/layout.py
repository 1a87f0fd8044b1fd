"""What the `kernels` work on: work areas that callers share without the interpreter's lock, and their jobs."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from ....compiler import WIDTH
from ....compiler.tables import Floats, Integers, Table
from ..solvers import layout as L
from ..transport.interpreter import Callee, Calls

SPLIT_WIDTH = L.PHASE_FRACTIONS + 2 * L.MAX_COMPONENTS
_RESULTS = 16

OWNER, FIRST, SECOND, FRACTIONS, RESULTS, SPLIT, WORK = itertools.accumulate(
    (0, 1, 1, WIDTH - 2, L.MAX_COMPONENTS, _RESULTS, WIDTH * -(-SPLIT_WIDTH // WIDTH))
)
"""The numbers of an area. OWNER tells for which composition `phases.densities` has left it COMPOSED, or is 0."""

POINT = ("T", "p", "rho", "q", "h", "s", "cv", "cp", "w")
"""The results for one state. A row of SPLITS follows them."""

PACKED = (*POINT, *(f"split_{k}" for k in range(-(-SPLIT_WIDTH // WIDTH))))
"""The same in a chain, whose last packs hold that row number by number."""


class Task(NamedTuple):
    """An entry of the solvers, and its job for each area."""

    code: int
    jobs: Integers


class Single(Table):
    """One composition, and one pair of inputs with its options."""

    model: Table  # the jobs point to this and to the single-phase bound
    bound: Floats
    locks: Integers
    areas: Floats
    count: int  # of the areas
    stride: int
    owner: float
    components: int
    x: Floats
    masses: Floats
    mass: float
    R: float
    shifts: tuple[float, float]  # of the two inputs
    offsets: tuple[float, float]  # of h and s
    by_quality: bool
    direct: bool  # whether `densities` comes before the solver
    densities: Task
    composed: Task
    solver: Task
    caloric: Task
    derivatives: Task
    reducing: Task
    split_slopes: Task
    size: int  # of the tuple that Python gets


class Own(NamedTuple):
    """A component's own correlation, for a mixture that is nearly all of it."""

    place: int
    kernel: Callee
    q: float
    mass: float
    T_min: float
    T_max: float


class Transport(Table):
    """`works` has a work area of the `calls` for each area. `slots` are those of `steps.STATE`, x and y, or -1."""

    single: Single
    calls: Calls
    works: Floats
    stride: int
    slots: Integers
    own: Sequence[Own]
