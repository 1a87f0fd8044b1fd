"""A model of mixture transport as plain data, which loads from the cache without SymPy."""

from typing import NamedTuple

STATE = ("T", "rho", "T_reducing", "rho_reducing", "alpha", "A0", "A1", "A2", "cv", "rho_vapor")
"""The inputs with one value for a state: densities are molar, `alpha` is the residual F/(RT), and cv is over R."""

FRACTIONS = ("x", "y")

EACH = "i"
"""The owner of a component's constant or function. Any other owner is the role of a substitute."""


class Variable(NamedTuple):
    """`over` is its index: "" for one value, "i" or "j" for one for each component, "ij" for each binary pair."""

    name: str
    over: str = ""


class Step(NamedTuple):
    """A kernel, applied for every value of the indices that its inputs have.

    Attributes
    ----------
    function, owner
        One of a fluid's `components.Functions`, or without an owner a compiled formula.
    outputs
        An index that they lack is summed over.
    distinct
        Whether j = i is left out.
    """

    function: str
    owner: str
    inputs: tuple[Variable, ...]
    outputs: tuple[Variable, ...]
    distinct: bool = False


class Solve(NamedTuple):
    """Solve H z = 1. The formula gives H off its diagonal."""

    diagonal: Variable
    function: str
    inputs: tuple[Variable, ...]
    z: Variable


class Plan(NamedTuple):
    """`constants` has the owner and the name of each of `components.Functions.constant` that the steps read."""

    steps: tuple[Step | Solve, ...]
    constants: dict[Variable, tuple[str, str]]
    result: Variable
