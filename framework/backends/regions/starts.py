"""Fills the grids of starting points (see `layout.START_ROWS`). They only save steps."""

import numpy as np

from ...compiler.calls import Array, Kernel
from ...compiler.loader import shared_function
from ..solvers.layout import option_of
from . import layout as L

_DISTANCES = np.linspace(1e-3, 1, 300) ** 2


def starts(table: L.Regions, kind: int) -> Array:
    p = np.maximum(table.p_max * np.linspace(0, 1, L.START_ROWS) ** 4, 1.0)
    steps = np.linspace(0, L.START_REACH, L.START_COLUMNS) ** 2
    grid, code = np.ones((2, L.START_ROWS, L.START_COLUMNS)), shared_function("backends.regions.isobar", "edges")
    for side, root, reach in ((0, L.LIQUID_ROOT, table.T_floor - table.T_dense), (1, 0, table.T_hot - table.T_floor)):
        distances = reach * _DISTANCES
        first_steps, T = Kernel(code, 2, 2, table, option_of(root, L.P, kind))(p[:, None], distances)
        within = (T >= table.T_floor) & (T <= table.T_hot + 5)
        for row, (step, inside) in enumerate(zip(first_steps, within, strict=True)):
            if inside.any():
                grid[side, row] = np.interp(steps, abs(step[inside]), (distances / step)[inside])
    return grid.ravel()


def dense_starts(table: L.Regions) -> Array:
    roots, distances = np.linspace(*L.DENSE_ROWS, L.START_ROWS), np.linspace(1e-3, L.DENSE_REACH, L.START_COLUMNS) ** 4
    solve = Kernel(shared_function("backends.regions.isotherm", "dense_density"), 2, 1, table)
    return solve((table.T_critical + roots * abs(roots))[:, None], np.array([-distances, distances])[:, None]).ravel()
