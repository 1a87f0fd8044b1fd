"""The table through which the solvers see a set of components. `tables` fills it.

A *slot* is a pack of the work area. A row with a `size` owns that many rows of the next list.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ....compiler.tables import Floats, Integers, MachineCode, Table


class Factors(Table):
    """What the kernel of a form works on: for each factor, the first slot of its results and a row of numbers."""

    slots: Integers
    numbers: Floats


class Kernel(NamedTuple):
    code: MachineCode
    table: Table
    size: int


class Family(NamedTuple):
    """The groups that share a factor in delta, but for its power."""

    size: int
    slot: int


class Group(NamedTuple):
    """The terms of a family with one power of delta: its slot, and what multiplies it in three derivatives."""

    size: int
    power: int
    multipliers: tuple[float, float, float]


class Coupled(NamedTuple):
    """A term that does not separate into factors in delta and in tau: the slots of its orders and its coefficient."""

    slot: int
    coefficient: int


class IdealTerm(NamedTuple):
    """A function of 1/T."""

    slot: int
    coefficient: float


class Model(Table):
    """What every residual model has."""

    count: int
    R: float
    components: Floats  # see `layout.COMPONENT_WIDTH`
    highest_power: int
    first_weight: int  # three slots for each group
    first_group: int  # two slots for each group
    families: Sequence[Family]
    groups: Sequence[Group]
    coupled: Sequence[Coupled]
    of_delta: Sequence[Kernel]
    ideal_sizes: Integers  # for each component
    ideal_terms: Sequence[IdealTerm]
    of_inverse_T: Sequence[Kernel]
    gas_series: Floats  # for each group, GAS_TERMS coefficients of nearly its share of (Z - 1) / delta
    ideal_series: Floats  # for each component and each of IDEAL_ORDERS, three coefficients
    series_centre: float  # in ln(T); infinite if there are no series


class Binary(NamedTuple):
    """Two components, and the slots of their curvatures ii, ij and jj."""

    i: int
    j: int
    curvatures: tuple[int, int, int]


class Binaries(Table):
    """What the kernel of a mixing rule works on; each pair has a row of numbers."""

    pairs: Sequence[Binary]
    numbers: Floats


class Departure(NamedTuple):
    """A pair with a departure function, which is a part."""

    i: int
    j: int
    part: int
    curvature: int
    F: float


class Share(NamedTuple):
    """What a part gives to the coefficient of a term."""

    part: int
    coefficient: float


class Product(NamedTuple):
    """The slots of a power of tau, and of two whose product it is."""

    slot: int
    first: int
    second: int


class Member(NamedTuple):
    """A term of a group: the slots of its factor in tau and of two derivatives, and what multiplies those two."""

    slots: tuple[int, int, int]
    multipliers: tuple[float, float]


class PartTerm(NamedTuple):
    """The slot of its group; those of its factor in tau and of that one's derivative, and their coefficients."""

    group: int
    slots: tuple[int, int]
    coefficients: tuple[float, float]


class PartCoupled(NamedTuple):
    part: int
    slot: int
    coefficient: float


class MultiFluid(Model):
    """A *part* is a component or a departure function. A *term* is a distinct product of factors."""

    first_term: int  # a slot for each term's coefficient: those of the members, and then the coupled ones
    departures: Sequence[Departure]
    term_sizes: Sequence[int]
    shares: Sequence[Share]
    of_tau: Sequence[Kernel]
    products: Sequence[Product]
    members: Sequence[Member]
    part_sizes: Sequence[int]
    part_terms: Sequence[PartTerm]
    part_coupled: Sequence[PartCoupled]
    rule_values: Sequence[Kernel]
    rule_slopes: Sequence[Kernel]
    rule_curvatures: Sequence[Kernel]


class Sum(NamedTuple):
    """The sum over i and j of x_i x_j c_ij g_i g_j, where each g is a function of T.

    Attributes
    ----------
    slot
        That of its value, and of two scaled derivatives by 1/T.
    matrix, factors
        c by rows; and the slots of each g, or None if they are all 1.
    slopes
        For each component, two slots: the sum's derivative by that fraction, and the scaled one of that by 1/T.
    """

    slot: int
    matrix: Floats
    factors: Integers
    slopes: int


class Slots(NamedTuple):
    """Where a one-fluid model's formulas have their packs.

    Attributes
    ----------
    T
        The first of their inputs. The next is the weight of the reducing volume's curvature.
    constant
        The values of the sums that do not depend on T.
    reducing
        T and v.
    gradients
        For each sum, the derivatives by it of a00, a10, a01 and the reducing volume.
    hessian
        For each sum, the derivative by it of a00 plus the weighted volume; then those of that by each sum.
    """

    T: int
    constant: int
    reducing: int
    gradients: int
    hessian: int


class OneFluid(Model):
    """An equation whose coefficients are functions of T and of some sums over the components."""

    densest: float
    slots: Slots
    products: int  # a slot for each x_i x_j of a lower triangle
    blocks: int  # of SUMS_AT_ONCE sums that do not depend on T
    coefficients: Floats  # for each block and each product
    sums: Sequence[Sum]  # those that the residual energy depends on
    of_T: Sequence[Kernel]
    reducing: MachineCode
    weights: MachineCode
    gradients: MachineCode
    hessian: MachineCode
