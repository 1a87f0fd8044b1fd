"""What Python and the compiled solvers agree on: the fluid's table, options, statuses and tolerances."""

from collections import namedtuple
from typing import Any

from ....quantities.properties import KERNELS


def slots(names: str | tuple[str, ...], after: Any = (-1,)) -> Any:
    """Consecutive places by name, from the first one after another set of slots."""
    kind: Any = namedtuple("kind", names)  # type: ignore[misc]
    return kind(*range(after[-1] + 1, after[-1] + 1 + len(kind._fields)))


# The table is an array of float64. Addresses are stored in it bit for bit.
(
    R,
    T_MIN,  # of any state in range
    T_TRIPLE,  # under it there is only a liquid, above the pressure that FREEZING gives
    T_MAX,
    P_MAX,
    RHO_MAX,  # a little above the densest state in range
    P_TRIPLE,  # no lower pressure has a solid in range
    T_MOLTEN,  # no higher temperature has one
    T_THAW,  # nor has a pressure under THAW_RATE T (T - T_THAW)
    THAW_RATE,
    P_CRITICAL,
    RHO_CRITICAL,
    H_OFFSET,
    S_OFFSET,
    # Addresses of the fluid's kernels; MELTING is 0 without a melting line.
    HELMHOLTZ,
    FACTORS,
    ISOTHERM,
    MELTING,
    FREEZING,
    # Of a pseudo-pure fluid, and 0 for any other: the addresses of `pseudo_pure.ends` and of its two lines, the
    # temperatures between which the lines are used, and the highest pressure at which the equation has a root on both.
    ENDS_KERNEL,
    BUBBLE,
    DEW,
    T_LINES_LOW,
    T_LINES_TOP,
    P_LINES_TOP,
    # The region: a span of temperature on which the equation is continuous, with its saturation curve.
    T_LOW,
    T_HIGH,
    T_APEX,  # the curve is a function of x = sqrt(1 - T / T_APEX)
    T_TOP,  # the dome is there up to this temperature
    P_LOW,
    P_TOP,
    PRESCRIBED,  # 1 if the formulation gives the saturation pressure
    FORBIDDEN,  # 1 if no state exists under this region's dome
    CELLS_PER_X,
    CELLS,  # address: for each of CELL_COUNT even cells of x, the first piece that reaches it
    EDGES,  # address: the x at which each piece ends
    PIECES,  # address: see PIECE_ROWS
    GUESSES,  # address: see GUESS_ROWS
    GUESS_T_STRETCH,
    GUESS_P_STRETCH,
    STARTS,  # address, or 0: see START_ROWS
    TABLE_SIZE,
) = range(42)

TWO_REGIONS = slots("solver cold hot")
"""The table of `two_regions`: the addresses of a solver and of the regions' tables."""

FALLBACK = slots("solver solver_table table first second")
"""The table of `fallbacks`: the addresses of a solver, its table and the fluid's table; then the given variables."""

# A piece of the saturation curve is a polynomial in t = (x - middle) * scale. Its first row holds the middle and
# the scale; then come the coefficients, highest first, with one of the four functions in each column.
DEGREE = 9
PIECE_ROWS = DEGREE + 2
LN_P, LN_P_SLOPE, RHO_LIQUID, Z_VAPOR = range(4)
CELL_COUNT = 512

# Starting densities for T-p: one grid each for vapour, liquid and states above the dome. With x the share of
# the way from the dome to the end of the range, rows and columns are even in sqrt(x) / (1 + stretch sqrt(x)).
GUESS_ROWS, GUESS_COLUMNS = 56, 96
GUESS_DENSEST = 3.0  # critical densities: above the dome, the rough density is an ideal gas's with this limit

# Starting points for one pair of p or rho with h, s or u. The first number is the largest p or rho; with `a` the share
# of it, the rows are even in ln(a) + START_STRETCH a over START_SPAN. A row has a cold side and a hot one, which part
# at the edge of the dome. Next come each row's START_BOUNDS of the target. Then, for each row and side, come the
# temperatures at even steps of the target; and then likewise the cold side's densities and the hot side's Z.
START_BOUNDS = slots("cold_from cold_to hot_from hot_to")
START_ROWS, START_COLUMNS = 96, 64
START_STRETCH, START_SPAN = 8.0, 24.0

# The packs of the fluid's own kernels. FACTORS reads T, and writes the temperature factors from FIRST_FACTOR on, where
# ISOTHERM finds them.
HELMHOLTZ_IO = slots("T rho A0 A1 A2 A3 A4 A5 h s cv h_excess s_excess")
FACTORS_IO = slots("T")
ISOTHERM_IO = slots("rho A0 A1 curvature")
MELTING_IO = slots("T p")
LINE_IO = slots("T p slope curvature")
FIRST_FACTOR = len(ISOTHERM_IO)
MAX_FACTORS = 500

# The option of a solver: flags, and the property that is given.
EXTRAPOLATE, LIQUID_ROOT = 1, 2
KIND_SHIFT = 2
P, H, S, U, G, TEMPERATURE, DENSITY = range(7)
VARIABLES = {"T": TEMPERATURE, "p": P, "rho": DENSITY, "h": H, "s": S, "u": U, "g": G}

DIGIT = 3  # bits of a variable in the option of a derivative


def derivative_option(of: int, wrt: int, const: int) -> int:
    return (of << DIGIT | wrt) << DIGIT | const


# The packs of a solver. T, p, rho and q are NaN if it fails; the status tells why, and the T and p that it reached.
GIVEN = slots("first second")
SOLVED = slots("T p rho q status T_reached p_reached", after=GIVEN)
SIDES = slots("liquid vapor dp_dT", after=SOLVED)
SOLVED_CALORIC = slots(KERNELS["caloric"], after=SOLVED)

STATE = slots("T p rho q")
"""The inputs of a kernel of properties."""

ENDS = slots("T_liquid liquid T_vapor vapor dp_dT", after=STATE)
"""The saturated liquid and vapour that belong to a state."""

HIGHEST_ORDER = 4


def helmholtz_orders(order: int) -> list[tuple[str, int, int]]:
    """The derivatives of F/(RT) up to an order: the part, and the orders in delta and in tau."""
    pairs = [(i, j) for i in range(order + 1) for j in range(order + 1 - i)]
    return [("residual", i, j) for i, j in pairs] + [("ideal", i, j) for i, j in pairs if not i * j]


def outputs(kernel: str) -> Any:
    """The packs that a kernel of properties writes."""
    return slots(KERNELS[kernel], after=STATE)


# A solver's status.
(
    OK,
    INVALID,  # an input that no fluid admits
    TOO_COLD,
    TOO_HOT,
    TOO_DENSE,
    TOO_THIN,
    SOLID,
    UNSTABLE,
    NO_CURVE,  # extrapolated below the end of the saturation curve
    ON_LINE,
    NO_DOME,
    NO_ROOT,
    IN_GAP,
    UNSOLVED,
    BETWEEN_LINES,
    TWO_SOLUTIONS,  # their temperatures are in T_reached and p_reached
) = range(16)

RANGE_SLACK = 1e-9
"""Relative: rounding may put a state this far past an inclusive limit."""

LINE_WIDTH = 1e-10
"""Relative, in pressure: T and p this near the saturation line do not tell the phase."""

CRITICAL_WIDTH = 5e-8
"""Relative: temperatures this near the critical one count as it."""

LEAST_STIFFNESS = 1e-16
"""1 + A1 is zero at the critical point, and rounding must not make it negative."""

MOST_NEGATIVE_STIFFNESS = -1e-5
"""The loop that is left within CRITICAL_WIDTH of the critical point."""
