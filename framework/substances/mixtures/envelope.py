"""The phase envelope of a mixture."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...backends.mixture.boundary import Stretch, Tracer, apart
from ...backends.mixture.solvers import layout as L
from ...backends.mixture.system import System
from ...quantities.numbers import Array, frozen

_ROUNDING = 1e-7
_JOINED = 2.0  # steps; stretches whose ends are nearer than this meet at a point with three phases


class Landmark(NamedTuple):
    """A point of an envelope: K, Pa and kg/m³."""

    T: float
    p: float
    rho: float


@dataclass(frozen=True, eq=False)
class Envelope:
    """Where a mixture begins to split; made by `Mixture.envelope`.

    The points run from the dew line at low pressure, through the critical point, to the bubble line. They are all
    stable, so a line ends where a third phase appears. Stretches that do not meet have a NaN between them.

    Attributes
    ----------
    T, p, rho, h, s
        Arrays of the mixture's own properties at each point.
    q
        1 at a dew point and 0 at a bubble point.
    critical, cricondenbar, cricondentherm
        The critical point, and the points where p and T are at a maximum. Each is None if the line has none.
    """

    T: Array
    p: Array
    rho: Array
    h: Array
    s: Array
    q: Array
    critical: Landmark | None
    cricondenbar: Landmark | None
    cricondentherm: Landmark | None

    def __repr__(self) -> str:
        return f"Envelope({self.T.size} points, critical={self.critical})"


def trace(system: System, x: Array, offsets: Array) -> Envelope:
    with system.work() as work:
        stretches = Tracer(system, x, work).stretches()
    u = np.array(_chained(stretches, np.full(L.LN_K + system.count, np.nan))).reshape(-1, L.LN_K + system.count)
    mass = system.mean(L.MASS, x)[0]
    T, p, rho = np.exp(u[:, L.LN_T]), np.exp(u[:, L.LN_P]), np.exp(u[:, L.LN_RHO]) * mass
    h, s = system.properties(L.CALORIC, x, T, rho)[:2] + offsets[:, None]
    present = x[:, 0] > 0
    other_mass = np.exp(u[:, L.LN_K :][:, present] + u[:, [L.LN_RATIO]]) @ (system.masses * x[:, 0])[present]
    q = np.where(T == T, other_mass > mass, np.nan)

    def landmark(point: Array | None) -> Landmark | None:
        if point is None:
            return None
        return Landmark(*(np.exp(point[[L.LN_T, L.LN_P, L.LN_RHO]]) * (1, 1, mass)).tolist())

    def highest(k: int) -> Array | None:
        turn = max((turn for stretch in stretches for turn in stretch.turns[k]), key=lambda u: u[k], default=None)
        if turn is None:
            return None
        # A line that rises past its turn has no maximum. But on the cold side, a "dew" point is one of two liquids.
        rivals = u[(q == 0) | (u[:, L.LN_T] >= turn[L.LN_T]), k]
        return turn if turn[k] >= rivals.max() - _ROUNDING else None

    critical = next((point for stretch in stretches for point in stretch.critical), None)
    landmarks = map(landmark, (critical, highest(L.LN_P), highest(L.LN_T)))
    return Envelope(frozen(T), frozen(p), frozen(rho), frozen(h), frozen(s), frozen(q), *landmarks)


def _chained(stretches: list[Stretch], gap: Array) -> list[Array]:
    """All points in one line, which starts at the thinnest dew point and goes on to the nearest end each time."""
    left, line = [stretch.points for stretch in stretches], list[Array]()
    while left:
        ways = [(k, way) for k, points in enumerate(left) for way in (points, points[::-1])]
        k, way = min(ways, key=lambda item: apart(item[1][0], line[-1]) if line else item[1][0][L.LN_RHO])
        line += [gap, *way] if line and apart(way[0], line[-1]) > _JOINED else way
        del left[k]
    return line
