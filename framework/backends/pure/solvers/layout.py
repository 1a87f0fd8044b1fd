"""What Python and the compiled solvers agree on: the fluid's table, options, statuses and tolerances."""

from collections import namedtuple
from typing import Any

from ....backend import CRITICAL_WIDTH, HIGHEST_ORDER, RANGE_SLACK  # noqa: F401
from ....compiler.tables import Floats, Integers, MachineCode, Table
from ....quantities.properties import KERNELS
from ....statuses import *  # noqa: F403


def slots(names: str | tuple[str, ...], after: Any = (-1,)) -> Any:
    """Consecutive places by name, from the first one after another set of slots."""
    kind: Any = namedtuple("kind", names)  # type: ignore[misc]
    return kind(*range(after[-1] + 1, after[-1] + 1 + len(kind._fields)))


class Starts(Table):
    """Polynomial patches that give a starting point for one pair: p or rho, and a target of h, s, u or T.

    With `a` the given p or rho times `per_unit`, the level is ln(a) + stretch (a - 1), which is 0 at the top of the
    dome. Rows lie on both sides of that, and are even in the square root of the level times its scale. A row has a cold
    side and a hot one, each from an edge near the dome over a span of the target. Columns are even in the square root
    of the share of that span, counted from START_ROOTS. So patches are smallest around the critical point.

    A patch is in x and y, the distances of those two squares from its middle. An isochore's gives T. An isobar's gives
    T unless that is the target, and then the cold side's density or the hot side's Z. No state on an isobar's sides, or
    on an isochore's hot side, is in the dome.
    """

    per_unit: float
    stretch: float
    scale_below: float
    scale_above: float
    rows_below: float
    rows_above: float
    columns: float
    lines: Floats  # for each row, the START_LINES in x
    patches: Floats  # by row, side, column, function and START_POWERS: the coefficients of 1, x, y and x y
    compact: Table | None  # the same with fewer patches, which exported code has in its place


class Fluid(Table):
    """One region of a fluid: a span of temperature on which its equation is continuous, with its saturation curve."""

    R: float
    T_min: float  # of any state in range
    T_triple: float  # under it there is only a liquid, above the pressure that `freezing` gives
    T_max: float
    p_max: float
    rho_max: float  # a little above the densest state in range
    p_triple: float  # no lower pressure has a solid in range
    T_molten: float  # no higher temperature has one
    T_thaw: float  # nor has a pressure under thaw_rate T (T - T_thaw)
    thaw_rate: float
    p_critical: float
    rho_critical: float
    h_offset: float
    s_offset: float
    helmholtz: MachineCode
    factors: MachineCode
    isotherm: MachineCode
    melting: MachineCode | None  # from T to p, as is the next
    freezing: MachineCode | None
    # Only of a pseudo-pure fluid: `pseudo_pure.ends`, the two lines, the temperatures between which those are used, and
    # the highest pressure at which the equation has a root on both.
    ends: MachineCode | None
    bubble: MachineCode  # from T to p with two derivatives, as is the next
    dew: MachineCode
    T_lines_low: float
    T_lines_top: float
    p_lines_top: float
    p_lines_closed: float  # the same, but 0 while that is sought: only regular roots may set it
    T_low: float  # the ends of the region
    T_high: float
    T_apex: float  # the curve is a function of x = sqrt(1 - T / T_apex)
    T_top: float  # the dome is there up to this temperature
    p_low: float
    p_top: float
    prescribed: bool  # whether the formulation gives the saturation pressure
    forbidden: bool  # whether no state exists under this region's dome
    cells_per_x: float
    cells: Integers  # for each of CELL_COUNT even cells of x, the first piece that reaches it
    edges: Floats  # the x at which each piece ends
    pieces: Floats  # see PIECE_ROWS
    guesses: Floats  # see GUESS_ROWS
    guess_T_stretch: float
    guess_p_stretch: float
    starts: Starts | None


class TwoRegions(Table):
    solver: MachineCode
    cold: Fluid
    hot: Fluid


class Fallback(Table):
    """The solver that `fallbacks` tries first, and the two `VARIABLES` that are given."""

    solver: MachineCode
    solver_table: Table
    fluid: Fluid
    given: tuple[int, int]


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

START_LINES = slots(
    "cold_edge cold_edge_slope cold_span cold_span_slope hot_edge hot_edge_slope hot_span hot_span_slope"
)
START_ROOTS = (40.0, 2.0)  # of the cold side, whose columns are thus nearly even, and of the hot
START_REACH = 1.5  # the share of a side up to which its last patch is continued
START_DEGREE = 3  # in x**2 and y**2, so that a patch has the degree 7
START_POWERS = [(START_DEGREE - i, j) for i in range(START_DEGREE + 1) for j in range(i, -1, -1)]

# The packs of the fluid's kernel `isotherm`. `factors` reads T in the first, and writes the temperature factors from
# FIRST_FACTOR on, where `isotherm` finds them.
ISOTHERM_IO = slots("rho A0 A1 curvature")
FIRST_FACTOR = len(ISOTHERM_IO)
MAX_FACTORS = 500

# The option of a solver: flags, and the property that is given.
EXTRAPOLATE, LIQUID_ROOT = 1, 2
FIRST_PASS = 4  # a state that would hold up the others of its pack is left NaN
KIND_SHIFT = 3
WITH_H_S = 8  # of `properties.caloric`: its inputs end with STATE_H_S
P, H, S, U, G, TEMPERATURE, DENSITY = range(7)
VARIABLES = {"T": TEMPERATURE, "p": P, "rho": DENSITY, "h": H, "s": S, "u": U, "g": G}

DIGIT = 3  # bits of a variable in the option of a derivative


def derivative_option(of: int, wrt: int, const: int) -> int:
    return (of << DIGIT | wrt) << DIGIT | const


# The packs of a solver. T, p, rho and q are NaN if it fails; the status tells why, and the T and p that it reached.
# Of TWO_SOLUTIONS, those two hold the temperatures.
GIVEN = slots("first second")
SOLVED = slots("T p rho q status T_reached p_reached", after=GIVEN)
SIDES = slots("liquid vapor dp_dT", after=SOLVED)
SOLVED_CALORIC = slots(KERNELS["caloric"], after=SOLVED)
SOLVED_H_S = slots("h s", after=SOLVED)

STATE = slots("T p rho q")
"""The inputs of a kernel of properties."""

STATE_H_S = slots("h s", after=STATE)
"""What follows in the point of a state whose solver gave these. They agree with those of its T and rho to rounding, and
are kept so that every route to them has the same bits."""

ENDS = slots("T_liquid liquid T_vapor vapor dp_dT", after=STATE)
"""The saturated liquid and vapour that belong to a state."""


def helmholtz_orders(order: int) -> list[tuple[str, int, int]]:
    """The derivatives of F/(RT) up to an order: the part, and the orders in delta and in tau."""
    pairs = [(i, j) for i in range(order + 1) for j in range(order + 1 - i)]
    return [("residual", i, j) for i, j in pairs] + [("ideal", i, j) for i, j in pairs if not i * j]


JET_INPUTS = tuple(key for key in helmholtz_orders(HIGHEST_ORDER) if key[0] == "residual" or not key[1])
"""Those from which the jets of one phase follow. With the rest, a kernel would have more than MAX_COLUMNS."""


LINE_WIDTH = 1e-10
"""Relative, in pressure: T and p this near the saturation line do not tell the phase."""

LEAST_DP_DRHO = 1e-16
"""1 + A1 is zero at the critical point, and rounding must not make it negative."""

MOST_NEGATIVE_DP_DRHO = -1e-5
"""The loop that is left within CRITICAL_WIDTH of the critical point."""
