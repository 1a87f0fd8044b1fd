"""The identities as a kernel, for compiled chains. It has the same arithmetic as a State, and so the same bits."""

import math
from typing import Any

from ..compiler.lanes import Lanes, Pointer, inlined, load, store, where
from ..quantities import identities
from ..quantities.properties import TABLE, Where
from .derived_layout import DERIVED, JACOBIAN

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


@inlined
def _argument(io: Pointer, places: Any) -> Lanes:
    if len(places) == 1:
        return load(io, places[0])
    above, below = determinants(*((load(io, k), load(io, k + 1)) for k in places))
    return where(below == 0.0, math.nan, above / below)


def from_jacobian(table: Pointer, option: int, io: Pointer) -> None:
    q = load(io, _Q)
    inside = (q > 0.0) & (q < 1.0)
    for slot, formula, arguments, one_phase in _FORMULAS:
        value = formula(*(_argument(io, places) for places in arguments))
        store(io, slot, where(inside, math.nan, value) if one_phase else value)
