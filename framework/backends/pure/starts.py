"""Fits the patches of starting points that `solvers.start` reads (see `layout.Starts`).

A few large patches are fitted to states that are solved without a start. From those the many small ones take about one
evaluation of the equation for each node, so that the cache keeps them only while it has room.
"""

import functools
from typing import Any, NamedTuple

import numpy as np

from ...compiler.calls import Array, Kernel
from ...disk import cache
from ...quantities.properties import KERNELS
from .binding import Binding, solver_code
from .routes import ROUTES
from .solvers import layout as L


class Mesh(NamedTuple):
    rows_below: int
    rows_above: int
    columns: int


_STRETCH = {"p": 0.0, "rho": 3.0}
_LOWEST_LEVEL = {"p": -22.0, "rho": -25.0}
_LEAST_TOP = 0.1  # of the level, for a range that ends under the critical pressure
_ALONG_A_ROW = np.linspace(-1, 1, 25)
_BESIDE = 1e-8  # relative, in T: off the saturation line
_SHORTEST = 1.01  # the ratio of a side's ends in T
_MARGIN = 2e-3  # of the way that the edge of the dome moves in a row; it covers the error of the samples
_CACHE_LINE = 8  # numbers


def with_starts(binding: Binding, pair: tuple[str, str], key: str) -> L.Fluid:
    """A copy of the table for one pair. `key` names the equation and its range in the cache."""
    table = binding.table

    def fitted(table: L.Fluid, mesh: Mesh) -> dict[str, Any]:
        with np.errstate(all="ignore"):
            return _fitted(table, outline(), pair, mesh)

    outline = functools.cache(lambda: _Isobars(binding) if "p" in pair else _Isochores(binding))
    coarse, fine = _meshes(table, pair[0])

    def both() -> tuple[dict[str, Any], dict[str, Any]]:
        large = fitted(table, coarse)
        return fitted(table.replace(starts=L.Starts(**large)), fine), large

    if "T" in pair:
        # Nearly every program needs these, and they do not depend on the reference state. Exported code has none.
        slots, large = cache.fetch("starts", key, lambda: fitted(table, fine)), dict[str, Any]()
    else:
        key = cache.digest(key, *pair, repr((float(table.h_offset), float(table.s_offset))))
        slots, large = cache.fetch("starts", key, both, optional=True)
    compact = L.Starts(**large)
    return table.replace(starts=L.Starts(**slots | {"patches": _aligned(slots["patches"])}, compact=compact))


def _meshes(table: L.Fluid, given: str) -> tuple[Mesh, Mesh]:
    """The coarse and the fine one. They are tuned on the library, for one step to serve nineteen states in twenty."""
    wider, higher = np.log([max(table.T_max / table.T_apex, 1), max(table.p_max / table.p_critical, 1)])
    columns = min(round(11 + 2.5 * wider), 24)
    if given == "T":  # Halley's step may be longer than Newton's
        return Mesh(0, 0, 0), Mesh(27, 16, columns - 3)
    if given == "rho":
        return Mesh(9, 12, 4), Mesh(27, 56, columns)
    return Mesh(9, 7, 4), Mesh(33, min(max(20, round(5 * higher)), 40), columns)


def _fitted(table: L.Fluid, outline: "_Outline", pair: tuple[str, str], mesh: Mesh) -> dict[str, Any]:
    """The slots of `layout.Starts`."""
    route, turn = ROUTES[pair], -1 if "T" in pair else 1
    pair = pair[::turn]  # type: ignore[assignment]
    stretch, reduced = _STRETCH[pair[0]], outline.largest / outline.unit
    top = max(np.log(reduced) + stretch * (reduced - 1), _LEAST_TOP)
    below, above = mesh.rows_below**2 / -_LOWEST_LEVEL[pair[0]], mesh.rows_above**2 / top
    roots = np.r_[np.arange(mesh.rows_below)[::-1], np.arange(mesh.rows_above)][:, None]
    scales = np.repeat([-below, above], mesh[:2])[:, None]

    def given(x: Array) -> Array:
        return outline.unit * _reduced((roots * roots + roots + 0.5 + x * (roots + 0.5)) / scales, stretch)

    lines = _lines(outline.targets(given(_ALONG_A_ROW), pair[1]), (scales[:, 0] > 0) & (pair[0] == "p"))
    x, y, to_powers = _nodes()
    first = np.array(L.START_ROOTS)[:, None, None]
    across = first + np.arange(mesh.columns)[:, None]
    shares = (across * across + across + 0.5 + y * (across + 0.5) - first**2) / ((first + mesh.columns) ** 2 - first**2)
    at_nodes = (lines[..., :1] + lines[..., 1:] * x)[:, :, None]  # by row, line, column and node
    solver = Kernel(solver_code(*route[:2]), 2, len(L.STATE), table, L.EXTRAPOLATE | route.sought << L.KIND_SHIFT)
    T, p, rho, q = solver(*(given(x)[:, None, None], at_nodes[:, 0::2] + at_nodes[:, 1::2] * shares)[::turn])
    if pair[0] == "p":
        rho[:, 1] = p[:, 1] / (rho[:, 1] * table.R * T[:, 1])
        T[q == q] = np.nan
    values = np.stack([T] if pair[0] == "rho" else [rho] if pair[1] == "T" else [T, rho], axis=3)

    # Not a matrix product, whose bits may depend on the number of the library's threads.
    mean = values.mean(axis=-1, keepdims=True)
    fit = np.einsum("...n,kn->...k", values - mean, to_powers)
    in_x, in_y = _powers()
    fit[..., (in_x == 0) & (in_y == 0)] += mean
    fit *= ((roots + 0.5) ** -in_x)[:, None, None, None] * ((across + 0.5) ** -in_y)[:, :, None]
    lines[..., 1] /= roots + 0.5
    scaling = {"per_unit": 1 / outline.unit, "stretch": stretch, "scale_below": below, "scale_above": above}
    return scaling | mesh._asdict() | {"lines": lines, "patches": fit}


def _reduced(level: Array, stretch: float) -> Array:
    """The inverse of ln(a) + stretch (a - 1), by Newton's method in ln(a) from above."""
    if not stretch:
        return np.exp(level)
    ln = np.where(level > 0, np.log1p(abs(level) / stretch), np.minimum(level + stretch, 0))
    for _ in range(8):
        grown = stretch * np.exp(ln)
        ln -= (ln + grown - stretch - level) / (1 + grown)
    return np.exp(ln)


def _aligned(numbers: Array) -> Array:
    """A copy that starts a line of the processor's cache."""
    room = np.empty(numbers.size + _CACHE_LINE)
    copy = room[-(room.ctypes.data // room.itemsize) % _CACHE_LINE :][: numbers.size].reshape(numbers.shape)
    copy[...] = numbers
    return copy


@functools.cache
def _powers() -> Any:
    """Of x and of y, for each coefficient of a patch."""
    return np.array([(2 * i + a, 2 * j + b) for i, j in L.START_POWERS for b in (0, 1) for a in (0, 1)], float).T


@functools.cache
def _nodes() -> tuple[Array, Array, Array]:
    """The Padua points of the square from -1 to 1, and the matrix from values there to a patch's coefficients."""
    n, (in_x, in_y) = 2 * L.START_DEGREE + 1, _powers()
    i, j = np.array([(i, j) for i in range(n + 1) for j in range(n + 2) if (i + j) % 2 == 0]).T
    x, y, used = np.cos(np.pi * i / n), np.cos(np.pi * j / (n + 1)), in_x + in_y <= n
    matrix = np.zeros((used.size, x.size))
    matrix[used] = np.linalg.inv(x[:, None] ** in_x[used] * y[:, None] ** in_y[used])
    return x, y, matrix


def _lines(targets: Array, joined: Any) -> Array:
    """Each row's `layout.START_LINES`, from the targets along it at the cold end, both sides of the dome, and hot end.

    The sides' edges keep clear of the dome, also between the samples. They are one line in the rows that are `joined`.
    """
    cold, liquid, vapor, hot = targets
    cold_edge, hot_edge = _bound(liquid, -1), _bound(vapor, 1)
    cold_edge[joined] = hot_edge[joined] = 0.5 * (cold_edge + hot_edge)[joined]
    spans = []
    for near, far, edge, sign in ((liquid, cold, cold_edge, -1), (vapor, hot, hot_edge, 1)):
        # Past the cold end the equation may have no states, so that side stops short of it.
        end, least = _bound(far, 1, tight=True), 0.25 * abs(far - near)[:, [0, -1]]
        spans.append(sign * np.fmax(sign * (end - edge), least))
    ends = np.stack([cold_edge, spans[0], hot_edge, spans[1]], axis=1)
    return np.stack([ends[..., 1] + ends[..., 0], ends[..., 1] - ends[..., 0]], axis=-1) / 2


def _bound(samples: Array, sign: int, tight: bool = False) -> Array:
    """The two ends of a line above each row's samples, or with a `sign` of -1 below.

    Unless it is `tight` it is also clear of the curve between them, which a bend or a jump shows in their second
    differences.
    """
    ends = samples[:, [0, -1]]
    excess = sign * (samples - ends[:, :1] - np.diff(ends) * (_ALONG_A_ROW + 1) / 2)
    if not tight:
        excess += np.pad(abs(np.diff(samples, 2)), ((0, 0), (1, 1)), mode="edge") + _MARGIN * abs(np.diff(ends))
    return ends + sign * np.max(excess, axis=1, keepdims=True)


class _Outline:
    """The range and the dome, along the lines of one given variable. `unit` is its value at the top of the dome."""

    unit: float
    largest: float

    def __init__(self, binding: Binding) -> None:
        self.binding, self.table = binding, binding.table
        self.T = np.geomspace(self.table.T_triple, self.table.T_max, 400)
        self.melting = np.maximum.accumulate(np.minimum(binding.melting_pressure(self.T), 1e3 * self.table.p_max))

    def states(self, given: Array) -> Array:
        """T, p, rho and q at the cold end, on both sides of where the two sides part, and at the hot end."""
        raise NotImplementedError

    def targets(self, given: Array, name: str) -> Array:
        T, p, rho, q = self.states(given)
        if name == "T":
            return T
        caloric = self.binding.kernel("properties", "caloric", len(L.STATE), len(KERNELS["caloric"]))(T, p, rho, q)
        found = caloric[KERNELS["caloric"].index("h" if name == "u" else name)]
        return found - p / rho if name == "u" else found

    def solved(self, module: str, name: str, *given: Array | float) -> Array:
        return self.binding.kernel(module, name, 2, len(L.STATE), L.EXTRAPOLATE)(*given)

    def temperatures(self, cold: Array, split: Array, hot: Array | float) -> Array:
        lowest = self.table.T_low * (1 + _BESIDE)
        split = np.maximum(split, lowest * _SHORTEST)
        cold = np.maximum(np.minimum(cold, split / _SHORTEST), lowest)
        return np.array([cold, split * (1 - _BESIDE), split * (1 + _BESIDE), np.maximum(hot, split * _SHORTEST)])


class _Isobars(_Outline):
    """The sides part at the boiling point, and above the critical pressure along its continuation."""

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self.unit, self.largest = max(self.table.p_critical, self.table.p_top), self.table.p_max

    def states(self, given: Array) -> Array:
        Tc, T_max = self.table.T_apex, self.table.T_max
        cold = np.interp(given, self.melting, self.T, right=self.T[0])
        beyond = np.minimum(Tc * (given / self.unit) ** 0.15, max(Tc, (Tc + T_max) / 2))
        beyond = np.maximum(beyond, cold * np.minimum(1.3, np.sqrt(T_max / cold)))
        boiling = np.nan_to_num(self.solved("dome", "from_p_q", given, 0.0)[0])
        T = self.temperatures(cold, np.where(given < self.unit, boiling, beyond), T_max)
        return self.solved("isotherm", "from_T_p", T, given)


class _Isochores(_Outline):
    """The sides part where the isochore leaves the dome or the solid, and the hot one ends at the highest pressure."""

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        table = self.table
        self.unit, self.largest = table.rho_critical, table.rho_max
        self.boiling = table.T_apex - (table.T_apex - table.T_low) * np.linspace(1, 0, 400) ** 2
        self.liquid, self.vapor = self.solved("dome", "from_T_q", self.boiling, np.array([[0.0], [1.0]]))[2]
        molten = self.melting >= table.p_max
        self.densest = self.solved("isotherm", "from_T_p", self.T[molten], table.p_max)[2], self.T[molten]
        frosty = ~molten & (self.melting > table.p_critical)
        self.frozen = self.solved("isotherm", "from_T_p", self.T[frosty], self.melting[frosty])[2], self.T[frosty]

    def states(self, given: Array) -> Array:
        first, T_min = np.argmax(self.liquid), self.T[0]
        by_liquid = np.interp(-given, -self.liquid[first:], self.boiling[first:])
        by_vapor = np.interp(np.log(given), np.log(self.vapor), self.boiling)
        split = np.maximum(np.where(given > self.unit, by_liquid, by_vapor), T_min)
        if self.frozen[0].size:
            split = np.fmax(split, np.interp(given, *self.frozen, left=T_min))
        hot = np.interp(-given, -self.densest[0], self.densest[1]) if self.densest[0].size else self.table.T_max
        return self.solved("isotherm", "from_T_rho", self.temperatures(np.full_like(split, T_min), split, hot), given)
