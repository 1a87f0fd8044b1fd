"""What Python and the compiled solver of a liquid agree on."""

from ...compiler.tables import MachineCode, Table

SEARCHED = ("rho", "h", "s", "u")
"""What may be given with p in place of T."""

EXTRAPOLATE, SOLUTION, KIND_SHIFT = 1, 2, 2
"""A solver's option has these flags, and then the place of its input in SEARCHED. A SOLUTION has a third input."""

POINT = ("T", "p", "rho", "q", "x")
"""x is the fraction on the file's own basis, and 0 for a fixed composition."""

SOLVED = (*POINT, "status", "T_reached", "p_reached")
CALORIC = ("h", "s", "cv", "cp", "w")
TRANSPORT = ("viscosity", "conductivity")
WITH_TRANSPORT = (*TRANSPORT, "kinematic_viscosity", "diffusivity", "prandtl")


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
