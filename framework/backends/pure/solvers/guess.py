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
    halves,
    inlined,
    integer_at,
    pointer_to,
    scratch,
    shifted,
    sqrt,
    store,
    twins,
    where,
)
from . import layout as L
from .bracket import clip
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
    # Each state has its own nodes, so a pack holds four columns of two states here, and is turned at the end.
    rows, weights = _rows(), _weights()
    for k, x in enumerate((*down, first)):
        store(weights, k, x)
    for pair in range(WIDTH // 2):
        own = shifted(weights, 2 * pair)
        a, b = shifted(grid, int(own[_NODES * WIDTH])), shifted(grid, int(own[_NODES * WIDTH + 1]))
        total = twins(own[0], own[1]) * halves(a, b)
        for k in tuple(range(1, _NODES)):
            nodes = halves(shifted(a, k * L.GUESS_COLUMNS), shifted(b, k * L.GUESS_COLUMNS))
            total = fma(twins(own[k * WIDTH], own[k * WIDTH + 1]), nodes, total)
        store(rows, pair, total)
    x = columns(rows)
    return fma(x[0], across[0], x[1] * across[1]) + fma(x[2], across[2], x[3] * across[3])


@inlined
def first_guess(table: Pointer, T: Lanes, p: Lanes, c: Coexistence, under: Mask, liquid: Mask) -> Lanes:
    """A rough density, times a factor from the grid that `engine.binding` fills by solving."""
    top, vapor = table[L.T_TOP], under & ~liquid
    below, above = -1.0 / abs(top - table[L.T_MIN]), 1.0 / abs(table[L.T_MAX] - top)
    row, down = _stencil(
        (T - top) * where(under, below, above), where(under, 0.0, table[L.GUESS_T_STRETCH]), L.GUESS_ROWS
    )
    share = where(under, p - c.p, p) / where(vapor, -c.p, table[L.P_MAX])
    column, across = _stencil(share, where(vapor, 0.0, table[L.GUESS_P_STRETCH]), L.GUESS_COLUMNS)
    first = (where(vapor, 0.0, where(under, L.GUESS_ROWS, 2 * L.GUESS_ROWS)) + row) * L.GUESS_COLUMNS + column
    factor = _bicubic(pointer_to(integer_at(table, L.GUESSES)), first, down, across)
    crowding = where(under, 0.0, 1.0 / (L.GUESS_DENSEST * table[L.RHO_CRITICAL]))
    return where(under & liquid, c.liquid, p / fma(p, crowding, table[L.R] * T)) * at_least(factor, _LEAST_FACTOR)
