"""What Python and the compiled solver of a liquid agree on."""

from ...compiler.tables import MachineCode, Table
from ...quantities.properties import KERNELS
from ..solvers.layout import EXTRAPOLATE, OUTCOME  # noqa: F401

SEARCHED = ("rho", "h", "s", "u")
"""What may be given with p in place of T."""

SOLUTION = 2
"""A solver's flag: it has a third input. The kind of its second one is a place in SEARCHED."""

POINT = ("T", "p", "rho", "q", "x")
"""x is the fraction on the file's own basis, and 0 for a fixed composition."""

SOLVED = (*POINT, *OUTCOME)
CALORIC, TRANSPORT = KERNELS["caloric"], KERNELS["transport"]
WITH_TRANSPORT = (*TRANSPORT, *KERNELS["transport_ratios"])


class Liquid(Table):
    limits: MachineCode  # from T and x to rho, the freezing point and the vapour pressure; NaN for one that is unknown
    isobar: MachineCode | None  # from T, p and x to each of SEARCHED and its derivative by T
    own_fraction: MachineCode | None  # from the caller's basis to the file's
    T_min: float
    T_max: float
    p_max: float
    x_min: float
    x_max: float
    p_monotonic: float  # up to here h, s and u rise with T throughout the range
