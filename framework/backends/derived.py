"""The identities as a kernel, for compiled chains. It has the same arithmetic as a State, and so the same bits."""

import math
from typing import Any

from ..compiler.lanes import Lanes, Pointer, inlined, load, store, where
from ..quantities import identities
from ..quantities.properties import TABLE, Where
from .derived_layout import DERIVED, FACTORS, JACOBIAN, PACKS, RATIOS

determinants = inlined(identities.determinants)

_Q = JACOBIAN.index("q")


def _places(argument: str | tuple[str, ...]) -> tuple[int, ...]:
    return tuple(map(JACOBIAN.index, [argument] if isinstance(argument, str) else [f"{x}_1" for x in argument]))


_FORMULAS = tuple(
    (
        len(JACOBIAN) + k,
        inlined(identities.IDENTITIES[name]),
        tuple(map(_places, identities.arguments(name))),
        TABLE[name].where is Where.ONE_PHASE,
    )
    for k, name in enumerate(DERIVED)
)
_RATIOS = tuple(
    (inlined(identities.IDENTITIES[name]), tuple(FACTORS.index(str(x)) for x in identities.arguments(name)))
    for name in RATIOS
)


@inlined
def _argument(io: Pointer, places: Any) -> Lanes:
    if len(places) == 1:
        return load(io, places[0])
    above, below = determinants(*(load(io, (k, k + 1)) for k in places))
    return where(below == 0.0, math.nan, above / below)


def from_jacobian(table: Pointer, option: int, io: Pointer) -> None:
    q = load(io, _Q)
    inside = (q > 0.0) & (q < 1.0)
    for slot, formula, arguments, one_phase in _FORMULAS:
        value = formula(*(_argument(io, places) for places in arguments))
        store(io, slot, where(inside, math.nan, value) if one_phase else value)


def set_aside(table: Pointer, option: int, io: Pointer) -> None:
    """Copy a pack. The option is PACKS times its number, plus that of the copy."""
    store(io, option % PACKS, load(io, option // PACKS))


def from_factors(table: Pointer, option: int, io: Pointer) -> None:
    """Bit k of the option asks for ratio k, whose factors are there."""
    for k, (formula, places) in enumerate(_RATIOS):
        if option >> k & 1:
            store(io, len(FACTORS) + k, formula(*load(io, places)))
