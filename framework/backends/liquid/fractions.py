"""A solution's fraction: its checks, and the words for it."""

from typing import Any

from ...errors import FluidFileError, FrameworkError, Option, Remedy, unknown
from .file import LiquidFile

BASES = ("mass", "volume")


def per_cent(fraction: float) -> str:
    return f"{100 * fraction:.12g}%"


def span(file: LiquidFile) -> str:
    return f"{' to '.join(map(per_cent, file.fractions))} by {file.basis}"


def checked_basis(file: LiquidFile, fraction: Any, basis: Any) -> str | None:
    """That of the caller's fraction."""
    if file.basis is None and (fraction is not None or basis is not None):
        message = f"{file.name} has a fixed composition, so it takes no {'basis' if fraction is None else 'fraction'}"
        raise FluidFileError(message, cause="fractions")
    if basis is None:
        return file.basis
    if not isinstance(basis, str) or basis.lower() not in BASES:
        raise FluidFileError(unknown("basis", basis, BASES), cause="basis")
    if basis.lower() != file.basis and "from_other_basis" not in file.blocks:
        message = f"the fraction of {file.name} is by {file.basis}, and its file has no data to convert one by {basis}"
        raise FluidFileError(message, cause="basis")
    return basis.lower()


def missing(file: LiquidFile) -> FrameworkError:
    example = round(sum(file.fractions) / 2, 2)
    remedy = (
        Remedy(f"Name it as in {file.name}-{per_cent(example)}.".replace("{", "{{").replace("}", "}}")),
        Remedy("Or load it with {}.", (Option("fraction", example),)),
    )
    return FluidFileError(
        f"{file.name} is a solution, and needs a fraction: {span(file)}.", cause="fractions", remedy=remedy
    )


def outside(file: LiquidFile, fraction: float, basis: str | None) -> tuple[str, dict[str, float]]:
    """The words and limits of a fraction's refusal."""
    hint = f" (for {fraction:g}% give {fraction / 100:g})" * (1 < fraction <= 100)
    words = f"the fraction {fraction:.10g} by {basis}{hint} is outside the range, {span(file)}"
    return words, dict(zip(("fraction_min", "fraction_max"), file.fractions, strict=True))
