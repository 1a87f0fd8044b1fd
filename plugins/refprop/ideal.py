"""The ideal gas, from a block of heat capacity (CP…) or of Helmholtz energy (PH…, PX…)."""

from .blocks import Block, Mismatch, Reader, Row, Untranslatable
from .entries import Data, exact, term
from .equation import Equation

_HIGHEST_POWER = 20


def ideal_terms(block: Block, equation: Equation) -> list[Data]:
    read = block.reader()
    if block.code.startswith("CP"):
        read.limits()
        terms = _heat_capacity(read, equation)
    elif block.code.startswith("PH"):
        read.limits()
        terms = _helmholtz(read, in_kelvin=False)
    elif block.code.startswith("PX"):
        terms = _helmholtz(read, in_kelvin=True)
    else:
        raise Untranslatable(block.line, f"{block.name} is no form of the ideal gas that we know")
    read.finish()
    return terms


def _einstein(read: Reader, count: int, in_kelvin: bool) -> list[tuple[float, str]]:
    rows = []
    for index in range(count):
        n, theta = read.row(index, count, 2, "Einstein terms")
        if theta == 0 or (theta > 0) != in_kelvin:
            raise Mismatch(read.at, f"an Einstein term's theta is {'positive' if in_kelvin else 'negative'} here")
        rows.append((n, exact(abs(theta), "K" if in_kelvin else "")))
    return rows


def _heat_capacity(read: Reader, equation: Equation) -> list[Data]:
    T_unit, cp_unit = read.positives(2, "the reducing T and heat capacity")
    powers, einsteins, *others = read.counts(2, "the counts of terms")
    if any(others):
        raise Untranslatable(read.at, "we do not know the layout of cosh and sinh terms in a heat capacity")
    if einsteins and T_unit != 1:
        raise Untranslatable(read.at, "we do not know whether a reducing T other than 1 K applies to Einstein terms")
    if not powers + einsteins:
        raise Mismatch(read.at, "the heat capacity has no terms")
    rows = read.rows(powers, 2, "powers of T")
    if any(abs(k) > _HIGHEST_POWER for _, k in rows):
        raise Mismatch(read.at, f"a power of T is beyond {_HIGHEST_POWER}")
    unit = {} if cp_unit == equation.R else {"unit": exact(cp_unit, "J/(mol K)")}
    scale = {} if T_unit == 1 else {"T_reducing": exact(equation.T_reducing / T_unit, "K")}
    return [
        {"type": "lead", "a3": -1},
        *term("cp-powers", "c k", rows, **unit, **scale),
        *term("planck-einstein", "n theta", _einstein(read, einsteins, in_kelvin=True), **unit),
    ]


def _helmholtz(read: Reader, in_kelvin: bool) -> list[Data]:
    logarithms, powers, einsteins, coshs, sinhs, *others = read.counts(3, "the counts of terms", padded=5)
    if any(others) or (in_kelvin and coshs + sinhs):
        raise Untranslatable(read.at, "the later counts are of kinds of terms that we do not know")
    a3 = sum(a * t for a, t in read.rows(logarithms, 2, "logarithms of tau"))
    rows = read.rows(powers, 2, "powers of tau")
    a1, a2 = (sum(a for a, t in rows if t == power) for power in (0, 1))
    rest: list[Row] = [row for row in rows if row[1] not in (0, 1)]
    if not in_kelvin:
        terms = term("power", "n t", rest)
    elif all(-_HIGHEST_POWER <= t < 0 for _, t in rest):
        terms = term("cp-powers", "c k", [(c, -t) for c, t in rest])
    else:
        raise Untranslatable(read.at, "we do not know the meaning of positive powers in this form")
    terms += term("planck-einstein", "n theta", _einstein(read, einsteins, in_kelvin))
    # The file adds its cosh terms, and `hyperbolic` subtracts them.
    hyperbolic = [(-n, abs(theta), "cosh") for n, theta in read.rows(coshs, 2, "cosh terms")]
    hyperbolic += [(n, abs(theta), "sinh") for n, theta in read.rows(sinhs, 2, "sinh terms")]
    lead = {"type": "lead", "a1": exact(a1), "a2": exact(a2), "a3": exact(a3)}
    return [lead, *terms, *term("hyperbolic", "n theta function", hyperbolic)]
