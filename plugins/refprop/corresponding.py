"""A TRN block: viscosity and conductivity by extended corresponding states."""

import math
from typing import NamedTuple

from framework.hooks import ForeignFile

from .blocks import Block, Contents, Reader, Row, Untranslatable
from .conductivity import crossover_of
from .entries import Data, exact, table
from .equation import Equation
from .names import in_library
from .transport import limits_of, model_of

_KINETIC = 0.026692  # µPa s, with M in g/mol, T in K and sigma in nm


class Corresponding(NamedTuple):
    reference_fluid: str
    model: Data


def corresponding_states(
    key: str, block: Block, contents: Contents, equation: Equation, file: ForeignFile
) -> Corresponding:
    """`key` is "viscosity" or "conductivity"."""
    if block.code != "ECS":
        raise Untranslatable(block.line, "it has no model here")
    read = block.reader()
    span = limits_of(read)
    name = read.line("the reference fluid's file").text.split()[-1]
    if not (reference := in_library(name, file)):
        raise Untranslatable(read.at, f"its reference fluid {name[:40]!a} is not in the library")
    codes = [read.code(f"the reference fluid's {what} model") for what in ("viscosity", "conductivity")]
    if codes != ["VS1", "TC1"]:
        raise Untranslatable(read.at, f"we cannot tell whether the library's {reference} has the models that it names")

    large = 1.0
    if (line := read.peek()) and not line.is_numeric:
        if (mark := read.code("the mark of a large molecule")) not in ("NUL", "BIG"):
            raise Untranslatable(read.at, f"we do not know the mark {mark!a}")
        large = read.positive("the factor of a large molecule") if mark == "BIG" else 1.0
    if read.number("the Lennard-Jones flag") != 1:
        raise Untranslatable(read.at, "it leaves the Lennard-Jones parameters to an estimate that we do not know")
    # The factor multiplies the dilute viscosity, which goes as 1 / sigma².
    sigma, epsilon = read.positive("the diameter sigma") / math.sqrt(large), read.positive("the energy epsilon")
    molecule = {"epsilon": exact(epsilon, "K"), "sigma": exact(sigma, "nm")}
    internal, psi, chi = _factor(read, "f_int", 1), _factor(read, "psi", 2), _factor(read, "chi", 2)
    scale = {} if equation.rho_c == equation.rho_reducing else {"rho_reducing": exact(equation.rho_c, "mol/dm3")}

    if key == "viscosity":
        dilute = {"model": "chapman-enskog", "C": _KINETIC, **molecule}
        dense = {"model": "ecs-viscosity", **scale, **table("c d", psi or [(1, 0)])}
        return Corresponding(reference, model_of(block, "uPa s", span, [dilute, dense]))
    if not internal:
        raise Untranslatable(read.at, "it has no Eucken factor f_int")
    dilute = {"model": "modified-eucken", **molecule, **table("f k", internal)}
    dense = {"model": "ecs-conductivity", **scale, **table("c d", chi or [(1, 0)])}
    model = model_of(block, "W/(m K)", span, [dilute, dense])
    return Corresponding(reference, model | crossover_of(read, contents, equation))


def _factor(read: Reader, name: str, column: int) -> list[Row]:
    """Rows of a coefficient, and of the power that stands in `column`."""
    count, *others = read.counts(1, f"the count of the terms of {name}")
    rows = read.rows(count, 3, f"terms of {name}")
    if any(others) or any(row[3 - column] for row in rows):
        raise Untranslatable(read.at, f"its factor {name} has a form that we do not know")
    return [[row[0], row[column]] for row in rows]
