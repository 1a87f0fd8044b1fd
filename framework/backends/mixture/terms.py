"""An equation as plain data: sums of coefficients times factors, each a compiled form with its numbers."""

import functools
from pathlib import Path
from typing import NamedTuple

from ...compiler.loader import toolchain_digest
from ...definition import registry
from ...disk import cache


class Factor(NamedTuple):
    """A form's machine code, and the numbers that it leaves open."""

    code: bytes
    numbers: tuple[float, ...]


class Product(NamedTuple):
    """n delta**d times a factor in delta and one in tau. Without the last, `in_delta` depends on both."""

    n: float
    d: int
    in_delta: Factor
    in_tau: Factor | None


class Power(NamedTuple):
    """What multiplies a power in its first three scaled derivatives."""

    first: float
    second: float
    third: float


class Sum(NamedTuple):
    """A residual Helmholtz energy, with the `exponents` of the factors that are powers of tau, and all its `powers`."""

    products: tuple[Product, ...]
    exponents: dict[Factor, float]
    powers: dict[float, Power]


Ideal = tuple[tuple[float, Factor], ...]
"""Coefficients and factors in 1/T that add up to an ideal gas's molar F/T at 1 mol/m³."""


class Pure(NamedTuple):
    """A component."""

    residual: Sum
    ideal: Ideal


class Rule(NamedTuple):
    """The machine code of a mixing rule.

    `prepare` takes T_i, T_j, v_i, v_j and the `parameters` to the `width` numbers that the other three need. Where
    the `dividing` parameters are all 1, a division may cancel, so such pairs get code of their own.
    """

    parameters: tuple[str, ...]
    dividing: tuple[str, ...]
    width: int
    prepare: bytes
    orders: tuple[bytes, ...]


class SumForm(NamedTuple):
    """A sum over the components (see `solvers.table.Sum`), with the columns that `OneFluid.prepare` gives for it.

    Attributes
    ----------
    slot, coefficient
        Where its value goes, and the column of c.
    factor, numbers
        The kernel of g, and its columns; empty if g is 1.
    used
        Whether the residual energy or the reducing volume depends on it.
    """

    slot: int
    coefficient: int
    factor: bytes
    numbers: tuple[int, ...]
    used: bool


class OneFluid(NamedTuple):
    """The machine code of a one-fluid model.

    Attributes
    ----------
    families, powers
        The powers of delta that go with each factor in it, and their derivatives.
    prepare
        Formulas, each with its number of results. They take the `constants` of i and of j, the parameters of the
        `pair`, and whether i is j.
    slots, first_group, first_weight, free
        Its part of the work area, which ends at `free`.
    formulas
        By their names in `solvers.table.OneFluid`.
    """

    families: dict[Factor, list[int]]
    powers: dict[float, Power]
    densest: float
    constants: tuple[str, ...]
    pair: dict[str, float]
    prepare: tuple[tuple[bytes, int], ...]
    sums: tuple[SumForm, ...]
    slots: tuple[int, ...]
    first_group: int
    first_weight: int
    free: int
    formulas: dict[str, bytes]


@functools.cache
def builder_digest() -> str:
    here = Path(__file__).parent
    places = [
        here / name
        for name in (
            "forms.py",
            "one_fluid_forms.py",
            "terms.py",
            "solvers/staging.py",
            "solvers/layout.py",
            "solvers/table.py",
        )
    ]
    places += [here.parents[1] / name for name in ("symbolic", "hooks.py", "definition/variables.py")]
    return cache.digest(
        cache.source_digest(places), toolchain_digest(), registry.digest(), cache.library_digest("sympy")
    )
