"""An EOS block: the constants, the range and the residual Helmholtz energy."""

import math
from typing import NamedTuple

from .blocks import Block, Limits, Mismatch, Reader, Row, Untranslatable
from .entries import Data, density_terms, exact, gaussian_terms, term

_MBWR_COEFFICIENTS = 32
_BELL_COLUMNS = 12
_LARGEST_EXPONENT = 100
_JOULES_PER_LITRE_BAR = 100
_NO_TERM_TYPE = {"PRT": "Peng-Robinson with a volume shift", "ECS": "corresponding states"}


class Equation(NamedTuple):
    """In K, kPa, mol/dm3, g/mol and J/(mol K). `ideal` is the code of an AUX block, named on `ideal_line`."""

    limits: Limits
    ideal: str
    ideal_line: int
    molar_mass: float
    T_triple: float
    T_boiling: float
    Tc: float
    pc: float
    rho_c: float
    T_reducing: float
    rho_reducing: float
    R: float
    residual: list[Data]


def is_translatable(block: Block) -> bool:
    return block.code.startswith(("FE", "BW"))


def equation_of(block: Block) -> Equation:
    if not is_translatable(block):
        form = _NO_TERM_TYPE.get(block.code, "an unknown form")
        raise Untranslatable(block.line, f"{block.name} is {form}, for which there is no term type")
    read = block.reader()
    limits = read.limits()
    if not 0 < limits.T_min < limits.T_max or limits.p_max <= 0:
        raise Mismatch(read.at, "the limits must be above zero, and the lower temperature must come first")
    ideal, ideal_line = read.code("the pointer to the ideal gas"), read.at
    molar_mass, T_triple = read.positive("the molar mass"), read.perhaps("the triple point's temperature")
    read.perhaps("the triple point's pressure")
    read.perhaps("the triple point's density")
    T_boiling = read.perhaps("the normal boiling point")
    read.perhaps("the acentric factor")
    Tc, pc, rho_c = read.positives(3, "the critical point (T, p and density)")
    T_reducing, rho_reducing = read.positives(2, "the reducing point (T and density)")
    if block.code.startswith("BW"):
        density = read.positive("the density gamma")
        R = float(f"{_JOULES_PER_LITRE_BAR * read.positive('the gas constant'):.14g}")
        residual = [_mbwr(read, density)]
    else:
        R = read.positive("the gas constant")
        residual = _helmholtz(read)
    read.finish()
    constants = (molar_mass, T_triple, T_boiling, Tc, pc, rho_c, T_reducing, rho_reducing, R)
    return Equation(limits, ideal, ideal_line, *constants, residual)


def _mbwr(read: Reader, density: float) -> Data:
    if read.counts(2, "the counts of coefficients")[:2] != [_MBWR_COEFFICIENTS, 1]:
        raise Mismatch(read.at, f"an MBWR equation has the counts {_MBWR_COEFFICIENTS} and 1")
    found: Row = []
    while len(found) < _MBWR_COEFFICIENTS:
        line = read.line(what := f"coefficient {len(found) + 1} of {_MBWR_COEFFICIENTS}")
        found += line.numbers(what, len(line.words))
    if len(found) > _MBWR_COEFFICIENTS:
        raise Mismatch(read.at, f"there are {len(found)} coefficients, not {_MBWR_COEFFICIENTS}")
    units = {"p_unit": "1 bar", "rho_unit": "1 mol/dm3", "gamma": density**-2}
    return term("mbwr", "i b", [(str(i), b) for i, b in enumerate(found, 1)], **units)[0]


def _helmholtz(read: Reader) -> list[Data]:
    counts = read.counts(2, "the counts of rows and columns", padded=6)
    (plain, plain_width, bells, bell_width, gaos, gao_width), line = counts[:6], read.at
    if any(counts[6::2]):
        raise Untranslatable(line, "the counts after the sixth are of kinds of terms that we do not know")
    if not plain or plain_width < 4 or (bells and bell_width < 9) or (gaos and gao_width < 10):
        raise Mismatch(line, "the counts leave no ordinary terms, or too few columns for a kind of term")

    ordinary, scaled = [], []
    for index in range(plain):
        n, t, d, l, *more = read.row(index, plain, plain_width, "ordinary terms")
        if any(more[1:]) or (more and l and not more[0]):
            raise Untranslatable(read.at, "the columns after n, t, d and l have a meaning that we do not know")
        if l < 0:
            raise Mismatch(read.at, "the exponent l is negative")
        if more and l and more[0] != 1:
            scaled.append([n, t, d, l, more[0]])
        else:
            ordinary.append([n, t, d, l])
    terms = [*density_terms(ordinary), *term("generalized-exponential", "n t d l g", scaled)]
    terms += _bell_shaped(read, bells, bell_width)
    rows = [[*row[:3], *row[5:10]] for row in read.rows(gaos, gao_width, "terms of Gao")]
    return terms + term("gao-b", "n t d eta beta gamma epsilon b", rows)


def _bell_shaped(read: Reader, count: int, width: int) -> list[Data]:
    """Most rows stand for n δ^d τ^t exp(eta (δ − epsilon)^l + beta (τ − gamma)^m)."""
    gaussian, lemmon, double, critical = [], [], [], []
    for index in range(count):
        row = read.row(index, count, width, "bell-shaped terms") + [0.0] * (_BELL_COLUMNS - width)
        n, t, d, l, m, eta, beta, gamma, epsilon, *more = row
        if len(more) == 3 and all(more) and l == m == 2:
            critical.append([n, *row[5:]])
        elif any(more):
            raise Untranslatable(read.at, "the last columns of this term have a meaning that we do not know")
        elif l == m == 2:
            gaussian.append(row)
        elif eta == beta == -1 and gamma == epsilon == 0:
            lemmon.append([n, t, d, l, m])
        elif epsilon == 0 and m == 1 and l > 0 and abs(beta * gamma) < _LARGEST_EXPONENT:
            double.append([n * math.exp(-beta * gamma), t, d, -eta, l, -beta, m])
        else:
            raise Untranslatable(read.at, "there is no term type for a bell-shaped term with these exponents")
    return [
        *gaussian_terms(gaussian),
        *term("lemmon-jacobsen", "n t d l m", lemmon),
        *term("double-exponential", "n t d gd ld gt lt", double),
        *term("non-analytic", "n b beta A C D B a", critical),
    ]


def constants_of(equation: Equation) -> Data:
    T_min, T_max, p_max, _ = equation.limits
    span = {"T_min": exact(T_min, "K"), "T_max": exact(T_max, "K"), "p_max": exact(p_max, "kPa")}
    return {
        "molar_mass": exact(equation.molar_mass, "g/mol"),
        "gas_constant": exact(equation.R, "J/(mol K)"),
        "reducing": {"T": exact(equation.T_reducing, "K"), "rho": exact(equation.rho_reducing, "mol/dm3")},
        "range": span | ({"T_triple": exact(equation.T_triple, "K")} if equation.T_triple > 0 else {}),
    }
