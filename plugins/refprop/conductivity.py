"""The conductivity model TC1 and the critical enhancements, in W/(m K)."""

from .blocks import Block, Contents, Reader, Untranslatable
from .entries import Data, exact
from .equation import Equation
from .transport import NONE, limits_of, model_of, pointer, series

_SWITCH = -90  # powers below this select formulas that are compiled into REFPROP


def conductivity_of(block: Block, contents: Contents, equation: Equation) -> Data:
    if block.code != "TC1":
        why = "names code that is compiled into REFPROP" if block.code == "TC0" else "has no model here"
        raise Untranslatable(block.line, f"it {why}")
    read = block.reader()
    span = limits_of(read)
    parts = [*_part(read, "dilute gas", dense=False), *_part(read, "residual part", dense=True)]
    return model_of(block, "W/(m K)", span, parts) | crossover_of(read, contents, equation)


def _part(read: Reader, what: str, dense: bool) -> list[Data]:
    counts = read.counts(2, f"the counts of the {what}'s terms")[:2]
    if not any(counts) and (not dense or not (line := read.peek()) or not line.is_numeric):
        return []
    *scales, factor = read.positives(3 if dense else 2, f"the reducing values of the {what}")
    above, below = (read.rows(count, 3 if dense else 2, f"terms of the {what}") for count in counts)
    if switches := [row[1] for row in (*above, *below) if row[1] < _SWITCH]:
        raise Untranslatable(read.at, f"the power {switches[0]:g} selects a formula that is compiled into REFPROP")
    return series(above, below, factor, *scales)


def crossover_of(read: Reader, contents: Contents, equation: Equation) -> Data:
    """Follows the pointer that ends a block."""
    code = pointer(read)
    if code == NONE:
        return {}
    if code not in ("TK1", "TK3", "TK6"):
        raise Untranslatable(read.at, f"its critical enhancement {code!a} has no model here")
    block = contents.auxiliary(code, read.at)
    terms = block.reader()
    terms.limits()
    model = _bell(terms, equation) if code == "TK1" else _olchowy_sengers(terms, equation)
    return {"crossover": {"model": model.pop("model"), "source": block.source, **model}}


def _olchowy_sengers(read: Reader, equation: Equation) -> Data:
    count, *others = read.counts(1, "the counts of terms")
    if read.numbers(3, "the reducing values") != [1, 1, 1] or count != 9 or any(others):
        raise Untranslatable(read.at, "its critical enhancement has a form that we do not know")
    nu, gamma, R0 = map(read.positive, ("nu", "gamma", "R0"))
    read.number("the exponent z")
    read.number("the constant c")
    xi0, Gamma, qD, T_ref = map(read.positive, ("xi0", "Gamma", "the inverse of qD", "the reference temperature"))
    # The model divides pc by the square of the reducing density, and the file means the critical one.
    pc = equation.pc * (equation.rho_reducing / equation.rho_c) ** 2
    return {
        "model": "olchowy-sengers",
        **{"nu": exact(nu), "gamma": exact(gamma), "R0": exact(R0), "xi0": exact(xi0, "m"), "Gamma": exact(Gamma)},
        **{"qD": exact(qD, "m"), "T_ref": exact(T_ref, "K"), "pc": exact(pc, "kPa")},
    }


def _bell(read: Reader, equation: Equation) -> Data:
    """Only the form amplitude exp(a (τ − 1)⁴ + b (δ − 1)²); a negative reducing T stands for τ."""
    reducing = [-equation.T_reducing, equation.rho_reducing, 1]
    if read.counts(3, "the counts of terms", padded=4) == [1, 0, 2, 0]:
        factor = read.numbers(3, "the reducing values")[2]
        amplitude, *constant = read.numbers(6, "the amplitude")
        if not any(constant) and read.numbers(3, "the reducing values") == reducing:
            (a, *in_tau), (b, *in_delta) = read.rows(2, 6, "terms of the exponent")
            if in_tau == [-1, 4, 0, 0, 0] and in_delta == [0, 0, -1, 2, 0]:
                return {"model": "bell", "amplitude": exact(factor * amplitude), "a": exact(-a), "b": exact(-b)}
    raise Untranslatable(read.at, "its critical enhancement TK1 has a form that we do not know")
