"""The viscosity models VS1 and VS7, in µPa s."""

import math
import re
from collections.abc import Iterable

from .blocks import MAX_ROWS, Block, Contents, Mismatch, Reader, Row, Untranslatable
from .entries import Data, exact, table
from .transport import NONE, limits_of, model_of, pointer, series

_SUM = re.compile(r"(SUM|SUMDTHRD):([0-9]{1,3})")
_PROGRAMS = ("$DG", "$VV", "$RF")
"""Those of VS7, whose viscosity is DG (1 + VV ρ) + RF."""


def viscosity_of(block: Block, contents: Contents, assumed: list[str]) -> Data:
    """`assumed` gains a sentence for each reading of the format that no reference value has confirmed."""
    if block.code not in ("VS1", "VS7"):
        why = "names code that is compiled into REFPROP" if block.code == "VS0" else "has no model here"
        raise Untranslatable(block.line, f"it {why}")
    read = block.reader()
    span = limits_of(read)
    if block.code == "VS1":
        parts = [*_dilute(read, contents, assumed), *_initial_density(read), *_residual(read, assumed)]
    else:
        parts = _programs(read)
    if (enhancement := pointer(read)) != NONE:
        raise Untranslatable(read.at, f"its critical enhancement {enhancement} has no model here")
    return model_of(block, "uPa s", span, parts)


def _dilute(read: Reader, contents: Contents, assumed: list[str]) -> list[Data]:
    count, *others = read.counts(1, "the count of the dilute gas's terms")
    if any(others) or not count:
        raise Untranslatable(read.at, "its dilute gas has a form that we do not know")
    integral, line = read.code("the pointer to the collision integral"), read.at
    sigma, epsilon = read.number("the Lennard-Jones diameter"), read.number("the Lennard-Jones energy")
    T, factor = read.positives(2, "the reducing T and viscosity")
    (C, power), *rows = read.rows(count, 2, "terms of the dilute gas")
    if not C:
        return series(rows, [], factor, T)
    if power != 0.5 or integral not in ("CI0", "CI1") or min(sigma, epsilon) <= 0:
        raise Untranslatable(
            line, f"its Chapman-Enskog term, with the collision integral {integral}, has no model here"
        )
    kinetic = {"model": "chapman-enskog", "C": exact(C * factor / math.sqrt(T)), "molar_mass": "1 g/mol"}
    kinetic |= {"epsilon": exact(epsilon, "K"), "sigma": exact(sigma, "nm")}
    if integral == "CI0":
        assumed.append("CI0 is taken for Neufeld's collision integral, without its sine term")
    else:
        terms = contents.auxiliary(integral, line).reader()
        terms.limits()
        kinetic |= table("a i", terms.rows(max(1, terms.counts(1, "the count of terms")[0]), 2, "terms of CI1"))
        terms.finish()
    return [kinetic, *series(rows, [], factor, T)]


def _initial_density(read: Reader) -> list[Data]:
    count = read.counts(1, "the count of the initial density's terms")[0]
    if not count:
        return []
    epsilon, volume = read.positives(2, "the reducing T and volume")
    return [_rainwater_friend(epsilon, volume, read.rows(count, 2, "terms of initial density"))]


def _rainwater_friend(epsilon: float, volume: float, rows: list[Row]) -> Data:
    scales = {"epsilon": exact(epsilon, "K"), "volume": exact(volume, "dm3/mol")}
    return {"model": "rainwater-friend", **scales, **table("b k", [row[:2] for row in rows])}


def _sum(rows: Iterable[Iterable[float]], variables: tuple[str, ...]) -> str:
    """Of a coefficient times powers of the variables."""
    terms = (
        " * ".join(
            [exact(c), *(x if k == 1 else f"{x}^({exact(k)})" for x, k in zip(variables, powers, strict=False) if k)]
        )
        for c, *powers in rows
    )
    return f"({' + '.join(terms).replace('+ -', '- ')})"


def _residual(read: Reader, assumed: list[str]) -> list[Data]:
    counts = read.numbers(6, "the counts of the residual terms")
    if not all(x == int(x) and abs(x) <= MAX_ROWS for x in counts):
        raise Mismatch(read.at, f"the counts of the residual terms must be whole numbers up to {MAX_ROWS}")
    if min(counts) < 0 or any(counts[4:]):
        raise Untranslatable(read.at, "its residual part has a form that we do not know")
    if not any(counts):
        if (line := read.peek()) and line.is_numeric:
            read.numbers(3, "the reducing T, density and viscosity")
        return []
    T, rho, factor = read.positives(3, "the reducing T, density and viscosity")
    packed, plain, above, below = (read.rows(int(count), 5, "residual terms") for count in counts[:4])
    if any(any(row[2:]) for row in packed) or any(row[4] for row in (*above, *below)) or bool(above) != bool(below):
        raise Untranslatable(read.at, "its residual part has a form that we do not know")
    if any(row[1] for row in packed):
        assumed.append("the close-packed density is taken for the plain sum of its rows")
    if any(row[4] for row in plain):
        assumed.append("a last column l is taken for a factor exp(-delta^l)")

    simple, with_packed = ([row for row in plain if bool(row[3]) == wanted] for wanted in (False, True))
    parts = series(simple, [], factor, T, rho)
    if any(row[4] for row in simple):
        parts[0] |= table("c k d l", [(*row[:3], row[4]) for row in simple])
    if not any(row[3] for row in (*plain, *above, *below)):
        return parts + series(above, below, factor, T, rho)
    if not packed or any(row[4] for row in with_packed):
        raise Untranslatable(read.at, "its close-packed density has a form that we do not know")
    names = ("x", "y", "packed")
    sums = [_sum(with_packed, names)] if with_packed else []
    sums += [f"{_sum(above, names)} / {_sum(below, names)}"] if above else []
    reduced = [f"x = T / {exact(T)}", f"y = rho_molar / 1000 / {exact(rho)}", f"packed = {_sum(packed, names)}"]
    formula = "\n".join([*reduced, f"{exact(factor)} * ({' + '.join(sums)})"])
    return [*parts, {"model": "expression", "formula": formula}]


def _programs(read: Reader) -> list[Data]:
    """The programs are in postfix notation, and use up the rows after $CF in turn."""
    read.code("the pointer to the collision integral")
    programs: dict[str, tuple[int, list[str]]] = {}
    while (words := read.line("the coefficients, $CF").text.upper().split())[0] != "$CF":
        if words[0] not in _PROGRAMS or words[0] in programs:
            raise Untranslatable(read.at, f"we do not know the program {words[0][:20]!a}")
        if strange := [word for word in words[1:] if word not in ("RED", "/") and not _SUM.fullmatch(word)]:
            raise Untranslatable(read.at, f"we do not know the word {strange[0][:20]!a}")
        programs[words[0]] = read.at, words[1:]
    reduces = [words[:1] == ["RED"] for _, words in programs.values()]
    # Without its own RED, a later program might inherit the reducing values of an earlier one.
    if list(programs)[:1] != ["$DG"] or list(programs)[1:] == ["$RF", "$VV"] or reduces != sorted(reduces):
        raise Untranslatable(read.at, "its programs come in an order that we do not know")
    return [_program(read, name, *program) for name, program in programs.items()]


def _program(read: Reader, name: str, line: int, words: list[str]) -> Data:
    """A sum, or the ratio of two."""
    factor, T, rho = 1.0, 1.0, 1.0
    if words[:1] == ["RED"]:
        (factor, T, rho), words = read.positives(3, "the reducing viscosity, T and density"), words[1:]
    found = [_SUM.fullmatch(word) for word in words]
    if [bool(x and int(x[2])) for x in found] not in ([True], [True, True, False]) or words[2:] not in ([], ["/"]):
        raise Untranslatable(line, "its program is neither a sum nor the ratio of two")
    sums: list[list[Row]] = [[], []]
    for rows, word in zip(sums, filter(None, found), strict=False):
        for c, k, d, *spare in read.rows(int(word[2]), 5, f"terms of {word[0]}"):
            if any(spare):
                raise Untranslatable(read.at, "the last columns of this term have a meaning that we do not know")
            rows.append([c, k, d if word[1] == "SUM" else d / 3])
    dense = any(row[2] for rows in sums for row in rows)
    if name != "$VV":
        return series(sums[0], sums[1], factor, T, rho if dense else None)[0]
    if dense or sums[1]:
        raise Untranslatable(line, "its virial coefficient is not a sum of powers of T")
    return _rainwater_friend(T, factor, sums[0])
