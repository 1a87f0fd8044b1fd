"""Shares out a lump of an analysis, such as C6+, among components."""

import math
import re
from collections.abc import Mapping
from numbers import Real
from typing import Any

import numpy as np

from ...definition import catalog
from ...definition.mixtures.pair_tables import substance_key
from ...errors import FluidFileError, Option, Remedy, unknown
from ...quantities.numbers import Value
from .fractions import by_name

Shares = Mapping[str, float] | str

# A comma that parts the digits of a name, as in 2,2-dimethylbutane, does not part two items.
_ITEM = re.compile(r"\s*((?:\d+(?:,\d+)+-)?[^,:]*)(?::([^,]*))?(?:,|$)")


def _refusal(message: str) -> FluidFileError:
    return FluidFileError(message, cause="fractions")


def advice(name: str) -> list[Remedy]:
    """What to do, if this unknown name is that of a lump."""
    remedy = Remedy("It is a lump: share it out among components with {}.", (Option("components"),))
    return [remedy] * bool(re.search(r"(?i)(\+|plus)\s*$", name))


def shares_of(given: Shares) -> dict[str, float]:
    """With a sum of 1. From a mapping, from "A", or from "A:0.6,B:0.4", in any proportion."""
    items: list[tuple[Any, Any]]
    if isinstance(given, str):
        items = [(x[1].strip(), "1" if x[2] is None else x[2]) for x in _ITEM.finditer(given) if x[0]]
        items = [(name, float(x) if re.fullmatch(r"\s*(\d{1,9}\.?\d*|\.\d+)\s*", x) else x) for name, x in items]
    else:
        items = list(given.items()) if isinstance(given, Mapping) else []
    if not items:
        raise _refusal(f'shares are given as in "A:0.6,B:0.4" or {{"A": 0.6, "B": 0.4}}; not as {given!r:.80}')
    shares: dict[str, float] = {}
    for name, share in items:
        if not (name and isinstance(name, str) and isinstance(share, Real) and 0 < float(share) < math.inf):
            words = f"{f'{name}:{share}'!r:.60} is not a component with a share above zero."
            raise FluidFileError(words, cause="option")
        shares[name] = shares.get(name, 0.0) + float(share)
    return {name: share / math.fsum(shares.values()) for name, share in shares.items()}


def weights(names: list[str], lumps: Mapping[str, Shares]) -> dict[str, dict[str, float]]:
    """For each name of an analysis, its share in each component. One that the analysis has keeps that name."""
    if not isinstance(lumps, Mapping):
        raise _refusal(f'lumps are given by name, as in {{"C6+": "A:0.6,B:0.4"}}; not as {lumps!r:.80}')
    own, shared = {catalog.key(name): name for name in names}, {}
    for lump, shares in lumps.items():
        if not isinstance(lump, str) or catalog.key(lump) not in own:
            raise _refusal(f"there is nothing to share out: {unknown('component', lump, names)}")
        shared[own[catalog.key(lump)]] = shares_of(shares)
    called = {substance_key(name): name for name in names if name not in shared}
    found: dict[str, dict[str, float]] = {name: {} if name in shared else {name: 1.0} for name in names}
    for lump, parts in shared.items():
        for part, share in parts.items():
            name = called.setdefault(substance_key(part), part)
            found[lump][name] = found[lump].get(name, 0.0) + share
    return found


def share_out(fractions: Mapping[str, Value] | str, lumps: Mapping[str, Shares]) -> dict[str, Value]:
    """The fractions of an analysis, with each lump divided among components.


    Examples
    --------
    >>> share_out({"methane": 0.99, "C6+": 0.01}, {"C6+": {"n-hexane": 3, "n-heptane": 1}})
    {'methane': 0.99, 'n-hexane': 0.0075, 'n-heptane': 0.0025}
    """
    given, found = by_name(fractions), dict[str, Value]()
    for name, parts in weights(list(given), lumps).items():
        for part, share in parts.items():
            try:
                amount = given[name] if share == 1 else np.multiply(given[name], share)
                found[part] = np.add(found[part], amount) if part in found else amount
            except TypeError:
                raise _refusal(f"the fraction of {name} must be a number; it is {given[name]!r:.80}") from None
    return {name: float(x) if type(x) is np.float64 else x for name, x in found.items()}
