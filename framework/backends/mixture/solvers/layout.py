"""What Python and the compiled solvers agree on: the components' numbers, the work area, a job and the statuses."""

import itertools
import math

from ....backend import RANGE_SLACK  # noqa: F401
from ....compiler import WIDTH
from ....definition.mixture_files.records import MAX_COMPONENTS
from ....statuses import *  # noqa: F403

MAX_PARTS = 160
"""Components and departure functions together."""

SUMS_AT_ONCE = 4
"""So many weighted sums fit in the registers."""

GAS_TERMS, GAS_REACH = 12, 1.2
"""The reach is in delta."""

IDEAL_ORDERS, IDEAL_REACH = 32, 1.0
"""The reach is in ln(T), to each side of the table's `series_centre`."""

# A row of COMPONENTS. LN_P_CRITICAL and VOLATILITY only start iterations: they give Wilson's vapour pressure.
MASS, OWN_R, T_REDUCING, V_REDUCING, T_MIN, T_MAX, P_MAX, LN_P_CRITICAL, VOLATILITY = range(9)
T_FROZEN, LN_F_FROZEN, HEAT_FROZEN, V_FROZEN = range(9, 13)
"""The coldest liquid that the component's equation has: T, ln(f) at p = 0, its heat of vaporization over R, and v."""
IMMISCIBLE = 13
COMPONENT_WIDTH = 14

# The unknowns of two phases A and B. From LN_K on there is ln(x_B / x_A) of each component.
SHARE, LN_RHO, LN_RATIO, LN_T, LN_P, LN_K = range(6)
"""B's share of the moles; ln(rho) of A; ln(rho_B / rho_A); ln(T); ln(p)."""
MAX_UNKNOWNS = LN_K + MAX_COMPONENTS
ROW = WIDTH * -(-(MAX_UNKNOWNS + 3) // WIDTH)
"""A row of Newton's matrix, with three right-hand sides."""

# What may be specified, besides an unknown: the total u, h, s or ln(rho), or B's share of the mass.
ENERGY, ENTHALPY, ENTROPY, DENSITY, MASS_SHARE = range(-5, 0)

# A point of a traced line: the unknown that led to it, or FIRST_POINT; then the unknowns, and their tangent.
FIRST_POINT = -1
POINT_UNKNOWNS, POINT_TANGENT, POINT_WIDTH = 1, 1 + MAX_UNKNOWNS, 1 + 2 * MAX_UNKNOWNS
MAX_POINTS = 1500
MAX_SOLUTIONS = 6
MAX_NODES, NODE_WIDTH = 64, 8

_free = itertools.count()


def _packs(count: int = 1) -> int:
    """The first of so many slots."""
    return min(itertools.islice(_free, count))


def _numbers(count: int = 1) -> int:
    """The position of the first of so many single numbers."""
    return WIDTH * _packs(-(-count // WIDTH))


# The work area. First what the kernels of `forms` read and write.
DELTA, LN_DELTA, TAU, LN_TAU, INVERSE_T, LN_INVERSE_T = (_packs() for _ in range(6))
RULE_T, RULE_V = _packs(), _packs()  # the reducing functions; for their curvature, the weights of the two
X = _packs(MAX_PARTS)  # mole fractions, and then the weights of the departure functions
T_SLOPES, V_SLOPES = _packs(MAX_COMPONENTS), _packs(MAX_COMPONENTS)
CURVATURE = _packs(MAX_COMPONENTS * (MAX_COMPONENTS + 1) // 2)  # a lower triangle, by rows

PART_VALUES = _packs(3 * MAX_PARTS)  # alpha of each part, and its scaled derivatives by delta and by tau
MU, MU_BY_LN_RHO, MU_BY_LN_T, ROW_SUMS = (_packs(MAX_COMPONENTS) for _ in range(4))
LN_X, BASE, STEP, GRADIENT, SCALE, SOLUTION = (_packs(MAX_COMPONENTS) for _ in range(6))
MIXED_SERIES = _packs(3 * IDEAL_ORDERS)
OF_COMPOSITION = _packs(8)  # what `phases` keeps for the option COMPOSED
FACTORED = _packs(MAX_COMPONENTS * (MAX_COMPONENTS + 1) // 2)

# Single numbers, for each component of the state that is being solved.
FEED, LN_FEED, X_A, X_B, LN_X_A, LN_X_B = (_numbers(MAX_COMPONENTS) for _ in range(6))
PLANE = _numbers(MAX_COMPONENTS)  # ln(f / p) of the phases whose stability is tested
TRIAL = _numbers(MAX_COMPONENTS)  # ln(x) of the phase that would form
ACTIVITY, LN_K_BASE, LN_K_STEP, RATIOS = (_numbers(MAX_COMPONENTS) for _ in range(4))
RIVALS = _numbers(2 * MAX_COMPONENTS)  # ln(K) of the trial phase against A, and against B
UNKNOWNS, KEPT, CHANGE, TANGENT, CROSS_TANGENT = (_numbers(MAX_UNKNOWNS) for _ in range(5))
MATRIX = _numbers((MAX_UNKNOWNS + 2) * ROW)
SOLUTIONS = _numbers(MAX_SOLUTIONS * MAX_UNKNOWNS)
NODES = _numbers(MAX_NODES * NODE_WIDTH)  # the flashes that a scan has still to pass
LINE_FEED = _numbers(MAX_COMPONENTS)  # with LINE_KEY, what the stored line was traced for
LINE_KEY = _numbers(3)
POINT_COUNT, LINE_CLOSED = _numbers(), _numbers()
LINE_CROSSES = _numbers()  # whether any of its runs meets a critical point; LINE_CLOSED is of the first alone
GAVE_UP = _numbers()  # whether the last scan met a solution that it could not reach
LEAST_CONTRAST = _numbers()  # of a split that the scan heeds
STATUS = _numbers()  # of the last state that was refused
REACHED = _numbers(MAX_SOLUTIONS)  # the T or p that it would have; NaN after the last
POINTS = _numbers(MAX_POINTS * POINT_WIDTH)
POWERS = _packs()  # from here on, the layout is the table's

# A job is an array of integers. An input is an address and a step, which is 0 if one value serves all states.
(
    TABLE,
    OPTIONS,
    GIVEN,  # the unknowns or totals that the two inputs stand for
    OTHER_GIVEN,
    SIZE,
    FRACTIONS,  # a row for each component
    FRACTIONS_STEP,
    FIRST,
    FIRST_STEP,
    SECOND,
    SECOND_STEP,
    RESULTS,  # a row for each result
    SPLITS,  # a row for each state, written only for two phases: see LIQUID_SHARE
    BOUND,  # or 0: see BOUND_CELLS
    JOB_SIZE,
) = range(15)

EXTRAPOLATE, VAPOR, LIQUID, LOWER, UPPER, NORMAL = (1 << k for k in range(6))
CALORIC, DERIVATIVES, FUGACITIES, REDUCING = (1 << k for k in range(6, 10))
"""The options. The last four ask for results."""

COMPOSED = 1 << 10
"""An option of `phases`: its last job in this work area was of the same one composition, and nothing else ran since."""

OUT_T, OUT_P, OUT_RHO, OUT_Q, OUT_CALORIC = range(5)
"""The results of a solver, per mass. With the option CALORIC, h, s, cv, cp and w follow."""

LEFT = -1.0
"""The q of a state that one solver leaves for the next."""

ORDERS = ("00", "10", "20", "01", "11", "02")
"""The derivatives of the residual Helmholtz energy, by delta and by tau."""

LOOPS_FROM = 0.88
"""The tau below which an isotherm is taken to rise throughout. A pure fluid's loops start at 1."""

DENSEST_VAPOR = 1.8
"""In delta: a phase that is denser, and colder than its reducing point, is a liquid."""

THIN_GAS = 0.3
"""The delta up to which a search for the vapour may start, on an isotherm with loops."""

LIQUID_SHARE, VAPOR_SHARE, LIQUID_RHO, VAPOR_RHO, PHASE_FRACTIONS = range(5)
"""A row of SPLITS, per mole. The liquid's fractions are followed by the vapour's."""

DEW_LINE, BUBBLE_LINE, OTHER_LINE, EXAMINE, TURN_OF_T, TURN_OF_P, ON_LINE = range(7)
"""The tasks of an envelope: trace a line into POINTS; check UNKNOWNS; solve for a turn just before a point.

The OTHER_LINE is the one beside the split at the T and p in UNKNOWNS, of which the one that is named stays.
ON_LINE solves between a point and the one before it, where the unknown that led to it has its value in UNKNOWNS.
"""

LOWEST_ENVELOPE_P = 100.0

BOUND_CELLS = 48
"""A single-phase bound is the highest pressure that it covers, and then a T for each even cell of p**(1/4)."""

LEAST_FRACTION = 1e-60
"""Stands for an absent component in the mixing rules, where two of them would give 0 / 0."""

LN_ABSENT = -1e4
"""The logarithm of an absent component's fraction. Its exponential is 0 whatever a solver adds to it."""

NAN = math.nan
