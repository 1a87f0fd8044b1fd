"""Moves a fluid's h and s to a named reference state."""

from ...errors import OutOfRangeError
from ...quantities.conventions import REFERENCES
from ...quantities.formatting import shown
from ...quantities.properties import KERNELS
from .build import Engine
from .solvers import layout as L


def move_to(engine: Engine, reference: str, extrapolate: bool) -> None:
    where, h, s = REFERENCES[reference]
    ((name, value),) = where.items()
    point = engine.solver((name, "q"), extrapolate)(value, 0.0)[: len(L.STATE)]
    liquid = dict(zip(KERNELS["caloric"], engine.properties("caloric", False)(*point).tolist(), strict=True))
    if liquid["h"] != liquid["h"]:
        definition = engine.definition
        raise OutOfRangeError(
            f"{definition.identity.name} has no saturated liquid at {shown(**where)}, where the {reference} reference "
            f"state is: its saturation line runs from {definition.range.T_min:.10g} to {engine.critical.T:.6g} K. "
            "Choose another reference.",
            cause="no-reference",
            input=where,
        )
    engine.shift(h - liquid["h"], s - liquid["s"])
