"""Where a metastable phase is given."""

from ...compiler.lanes import Lanes, Mask, at_most, compiled, where
from . import layout as L
from .point import line, local, sides


@compiled
def is_near_its_line(
    table: L.Regions, option: int, region: Lanes, T: Lanes, p: Lanes, x: Lanes, active: Mask
) -> tuple[Lanes, Mask]:
    """Its volume, and whether it is mechanically stable and, unless extrapolated, within the table's `moisture`."""
    a = local(table, region, T, x, active)
    stable = (a.v.by_x * a.p.by_x < 0.0) & (a.h.by_T > 0.0)
    if option & L.EXTRAPOLATE:
        return a.v.value, stable
    T_line = line(table, table.T_saturation, at_most(p, table.p_critical))[0]
    liquid, vapor = sides(table, T_line, T_line > table.T_dense, active)
    q = (a.h.value - liquid.h.value) / (vapor.h.value - liquid.h.value)
    return a.v.value, stable & (where(bool(option & L.LIQUID_ROOT), q, 1.0 - q) <= table.moisture)
