"""What the rows of a table are of: one fluid or mixture, or each a mixture of its own by a model that is named."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...quantities.pairs import PAIRS
from ...substances.mixtures import mixture
from .body.layout import Layout
from .body.walking import Block
from .headings.vocabulary import folded


def names_of(fluid: Any) -> frozenset[str]:
    """The words for it that a header may have, as in "Water temperature"."""
    if isinstance(fluid, str):
        return frozenset()
    names = [folded(name) for name in (fluid.name, *fluid.aliases)]
    # A humid gas also goes by the name of its dry part, which is a word of its own name.
    return frozenset([*names, *re.findall(r"[^\W\d_]+", " ".join(names)) * is_humid(fluid)])


def is_humid(fluid: Any) -> bool:
    return any("relative_humidity" in names for names in inputs_of(fluid))


def inputs_of(fluid: Any) -> Sequence[tuple[str, ...]]:
    return PAIRS if isinstance(fluid, str) else fluid.inputs


def example(fluid: Any, layout: Layout, estimate: str | None) -> Any:
    """One that has the same properties as that of every row."""
    if not layout.composition:
        return fluid
    names = {name: np.ones(1) for part in layout.composition.parts for name in part.shares}
    return mixture(names, model=fluid, normalize=True, estimate=estimate)


def of_rows(fluid: Any, block: Block, reference: str | None, estimate: str | None, row: int | None = None) -> Any:
    """That of a block's rows, or of one of them."""
    if not (block.fractions and block.layout.composition):
        return fluid
    fractions = {name: x if row is None else float(x[row]) for name, x in block.fractions.values.items()}
    by_mass = block.fractions.by_mass[slice(None) if row is None else row]
    if by_mass.any() and not by_mass.all():
        moles = mixture(fractions, basis="mass", model=fluid, estimate=estimate).composition
        fractions = {name: np.where(by_mass, moles[name], x) for name, x in fractions.items()}
    return mixture(
        fractions, basis="mass" if by_mass.all() else "mole", model=fluid, reference=reference, estimate=estimate
    )
