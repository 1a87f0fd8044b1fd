"""What Python and the compiled solvers of a humid gas agree on."""

from typing import NamedTuple

from ...compiler.tables import MachineCode, Table
from ..regions.layout import Regions
from ..solvers.layout import EXTRAPOLATE, OUTCOME  # noqa: F401

MOISTURES = ("humidity_ratio", "water_fraction", "dew_point")
"""With p, each of these fixes y alone."""

TOTALS = ("h", "s", "u", "rho", "h_per_dry_air", "s_per_dry_air", "u_per_dry_air", "v_per_dry_air")
KINDS = ("T", *MOISTURES, "relative_humidity", "wet_bulb", *TOTALS)
"""What may be given with p, two at a time and in this order."""

TEMPERATURE, RATIO, FRACTION, DEW_POINT, RELATIVE, WET_BULB, H = range(7)
DENSITY, V_DRY = KINDS.index("rho"), KINDS.index("v_per_dry_air")

POINT = ("T", "p", "rho", "q", "water_fraction")
SOLVED = (*POINT, *OUTCOME, "h", "h_per_dry_air")

KERNELS = {
    "caloric": ("h", "s", "cv", "cp", "w"),
    "amounts": ("humidity_ratio", "water_fraction", "h_per_dry_air", "s_per_dry_air", "u_per_dry_air", "v_per_dry_air"),
    "relative_humidity": ("relative_humidity",),
    "dew_point": ("dew_point",),
    "wet_bulb": ("wet_bulb",),
    "transport": ("viscosity", "conductivity"),
}
"""The outputs of each kernel in `properties`."""

VARIABLES = ("rho", "y", "p", "p_s", "v_c", "kappa", "beta", "rho_dry", "T")
RHO, Y, P, P_S, V_C, KAPPA, BETA, RHO_DRY, T = range(len(VARIABLES))
MOST_FUNCTIONS = 16
FIRST_RESULT = len(VARIABLES) + 3 * MOST_FUNCTIONS
"""The formulas share their packs: the variables, each function of T with two derivatives, and then any results."""

INTERMEDIATES = ("f", "p_s", "v_c", "kappa", "beta", "h_c")

MIXING_VARIABLES = ("y", "viscosity_gas", "conductivity_gas", "viscosity_water", "conductivity_water")


class Call(NamedTuple):
    """Another backend's kernel."""

    code: MachineCode | None
    table: Table | None
    option: int


class Humid(Table):
    """The formulas are per mole."""

    of_T: MachineCode
    pressure: MachineCode  # p, and its slope in rho
    caloric: MachineCode  # h and s; then the slopes of p, h and s, each by T and by rho
    enhancement: MachineCode  # ln(f)
    sublimation: MachineCode  # from T to the pressure
    ice: MachineCode  # from T and p to v, the compressibility and h, per mass
    henry: MachineCode  # from T and p_s to beta
    dry_pressure: MachineCode | None  # with the next, an entropy that takes the place of the Helmholtz energy's
    entropy: MachineCode | None
    mixing: MachineCode | None
    water: Regions
    gas_state: Call
    gas_transport: Call
    steam_state: Call  # with the next, saturated steam at p in place of dilute steam at T
    steam_transport: Call
    R: float
    gas_mass: float
    water_mass: float
    mass_ratio: float
    T_triple: float
    T_min: float
    T_max: float
    p_min: float
    p_max: float
    y_max: float
    T_floor: float  # searches and extrapolation stay within these two
    T_ceiling: float
