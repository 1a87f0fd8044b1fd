"""What Python and the compiled solvers of a formulation in regions agree on."""

from ...compiler.tables import Floats, MachineCode, Table
from ...quantities.properties import KERNELS
from ..solvers.layout import EXTRAPOLATE, OUTCOME  # noqa: F401

LIQUID, VAPOR, DENSE, HOT, METASTABLE, WET, DENSE_WET = map(float, range(7))
"""A point's region. Its own variables are T and x: p for a Gibbs energy, rho if it is DENSE, and q if it is wet."""

POTENTIALS = ("liquid", "vapor", "dense", "hot", "metastable")

P, V, H, S, U = range(5)
KINDS = {"p": P, "rho": V, "h": H, "s": S, "u": U}

LIQUID_ROOT, VAPOR_ROOT, FIRST_PASS = 2, 4, 8
"""A solver's flags, besides EXTRAPOLATE. A first pass leaves out the dense region."""

POINT = ("T", "p", "rho", "q", "region_code")
SOLVED: tuple[str, ...] = (*POINT, *OUTCOME)
FREE = ("h",)
"""What the solver of T and p gives after SOLVED."""

CALORIC, TRANSPORT = KERNELS["caloric"], KERNELS["transport"]
TRANSPORT_VARIABLES = ("T", "p", "rho", "cp", "cv", "drho_dp")

LINE_WIDTH = 1e-10
"""Relative, in pressure: T and p this near the saturation line do not tell the phase."""


START_ROWS, START_COLUMNS, START_REACH = 256, 128, 40.0
"""A grid of starting points on isobars, for the liquid and then for the vapour.

Rows are even in p to the power 1/4. Columns are even in the square root of the first step in T from the region's
edge, up to START_REACH, and a node is the true distance from that edge over that step.
"""

DENSE_ROWS, DENSE_REACH = (-5.0, 15.0), 1.52
"""The grid of the solver of T and p has densities, under the critical isochore's pressure and then above it.

Rows are even in the signed square root of T minus the critical one, and columns in the fourth root of the relative
distance from that pressure, which is the saturation pressure below the critical point.
"""


class Regions(Table):
    """A potential's kernel gives p, v, h and s from T and x, each with its derivatives by ln(T) and ln(x).

    A line's kernel gives a value and its slope.
    """

    liquid: MachineCode
    vapor: MachineCode
    dense: MachineCode
    hot: MachineCode
    metastable: MachineCode
    p_saturation: MachineCode
    T_saturation: MachineCode
    p_boundary: MachineCode  # between the dense region and the vapour
    T_boundary: MachineCode
    transport: MachineCode | None
    starts: Floats | None  # for the inputs of one solver
    R: float
    h_offset: float
    s_offset: float
    T_min: float
    T_max: float
    p_max: float
    T_floor: float  # searches and extrapolation stay within these three
    T_ceiling: float
    p_ceiling: float
    p_floor: float  # the saturation pressure at the floor
    T_critical: float
    p_critical: float
    rho_critical: float
    T_dense: float  # where the liquid's region ends, and the saturation pressure there
    p_dense: float
    rho_low: float  # the dense equation has its stable roots between these
    rho_high: float
    T_hot: float
    p_hot_max: float
    p_metastable_max: float
    moisture: float  # how far a metastable state may be from its line, as a share of the latent heat
    T_transport_max: float
