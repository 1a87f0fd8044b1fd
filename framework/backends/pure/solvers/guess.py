"""Reads a starting density from a grid. It is so near that one step of Halley's method mostly ends the search."""

from ....compiler import WIDTH
from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    columns,
    floor,
    fma,
    full,
    gather,
    halves,
    inlined,
    one_lane,
    scratch,
    shifted,
    sqrt,
    store,
    twins,
    where,
)
from ...solvers.bracket import clip
from . import layout as L
from .curve import Coexistence

_NODES = WIDTH // 2  # of a cubic
_LEAST_FACTOR = 0.01  # next to the critical point a cubic may overshoot
_rows, _weights = scratch(_NODES), scratch(_NODES + 1)


@inlined
def _stencil(share: Lanes, stretch: Lanes, count: int) -> tuple[Lanes, tuple[Lanes, ...]]:
    """The first of the four nodes around a point, and Lagrange's weights."""
    root = sqrt(share)
    place = clip(root * ((1.0 + stretch) * (count - 1)) / fma(stretch, root, 1.0), full(0.0), full(count - 1))
    first = clip(floor(place) - 1.0, full(0.0), full(count - _NODES))
    t = place - first
    near, far = t * (t - 1.0), (t - 2.0) * (t - 3.0)
    return first, (far * ((1.0 - t) * (1 / 6)), far * (0.5 * t), near * (1.5 - 0.5 * t), near * ((t - 2.0) * (1 / 6)))


@inlined
def _bicubic(grid: Pointer, first: Lanes, down: tuple[Lanes, ...], across: tuple[Lanes, ...]) -> Lanes:
    if one_lane():
        x = [
            sum(down[k] * gather(grid, first + (k * L.GUESS_COLUMNS + j)) for k in range(_NODES)) for j in range(_NODES)
        ]
    else:
        x = _down_columns(grid, first, down)
    return fma(x[0], across[0], x[1] * across[1]) + fma(x[2], across[2], x[3] * across[3])


@inlined
def _down_columns(grid: Pointer, first: Lanes, down: tuple[Lanes, ...]) -> list[Lanes]:
    # Each state has its own nodes, so a pack holds four columns of two states here, and is turned at the end.
    rows, weights = _rows(), _weights()
    store(weights, 0, (*down, first))
    for pair in range(WIDTH // 2):
        own = shifted(weights, 2 * pair)
        a, b = shifted(grid, int(own[_NODES * WIDTH])), shifted(grid, int(own[_NODES * WIDTH + 1]))
        total = twins(own[0], own[1]) * halves(a, b)
        for k in tuple(range(1, _NODES)):
            nodes = halves(shifted(a, k * L.GUESS_COLUMNS), shifted(b, k * L.GUESS_COLUMNS))
            total = fma(twins(own[k * WIDTH], own[k * WIDTH + 1]), nodes, total)
        store(rows, pair, total)
    return columns(rows)


@inlined
def first_guess(table: L.Fluid, T: Lanes, p: Lanes, c: Coexistence, under: Mask, liquid: Mask) -> Lanes:
    """A rough density, times a factor from the grid that `binding` fills by solving."""
    top, vapor = table.T_top, under & ~liquid
    below, above = -1.0 / abs(top - table.T_min), 1.0 / abs(table.T_max - top)
    row, down = _stencil((T - top) * where(under, below, above), where(under, 0.0, table.guess_T_stretch), L.GUESS_ROWS)
    share = where(under, p - c.p, p) / where(vapor, -c.p, table.p_max)
    column, across = _stencil(share, where(vapor, 0.0, table.guess_p_stretch), L.GUESS_COLUMNS)
    first = (where(vapor, 0.0, where(under, L.GUESS_ROWS, 2 * L.GUESS_ROWS)) + row) * L.GUESS_COLUMNS + column
    factor = _bicubic(table.guesses, first, down, across)
    crowding = where(under, 0.0, 1.0 / (L.GUESS_DENSEST * table.rho_critical))
    return where(under & liquid, c.liquid, p / fma(p, crowding, table.R * T)) * at_least(factor, _LEAST_FACTOR)
