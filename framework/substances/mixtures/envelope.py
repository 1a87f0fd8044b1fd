"""The phase envelope of a mixture."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...backend import Caution
from ...backends.mixture.boundary import Stretch, Tracer, apart
from ...backends.mixture.cautions import checks_of
from ...backends.mixture.derived import Points
from ...backends.mixture.solvers import layout as L
from ...backends.mixture.system import System
from ...errors import StateError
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
    stable. Where a third phase appears, the line of that phase takes over, such as water's dew line. Stretches
    that do not meet have a NaN between them.

    Attributes
    ----------
    T, p, rho, h, s
        Arrays of the mixture's own properties at each point.
    q
        1 at a dew point and 0 at a bubble point.
    critical, cricondenbar, cricondentherm
        The critical point, and the points where p and T are at a maximum. Each is None if the line has none. Where
        the line rises again on its cold side, the cricondenbar is the maximum beside the critical point.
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


def trace(system: System, x: Array, offsets: Array) -> tuple[Envelope, dict[str, Caution]]:
    """With the caution of a liquid on it that the model gets wrong."""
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

    def nearest_turn_of_p() -> Array | None:
        """A light gas makes the bubble line rise again when cold. The cricondenbar is the maximum before that."""
        turns = [turn for stretch in stretches for turn in stretch.turns[L.LN_P]]
        return min(turns, key=lambda u: -u[L.LN_T] if critical is None else apart(u, critical), default=None)

    critical = next((point for stretch in stretches for point in stretch.critical), None)
    top = highest(L.LN_P)
    landmarks = map(landmark, (critical, nearest_turn_of_p() if top is None else top, highest(L.LN_T)))
    densities, other = np.exp(u[:, [L.LN_RHO]] + u[:, [L.LN_RATIO]] * (0, 1)), x.T * np.exp(u[:, L.LN_K :] * present)
    splits = np.hstack([np.zeros((T.size, 2)), densities, np.broadcast_to(x.T, other.shape), other])[q == q]
    doubts = checks_of(system).of_liquids(Points(system, x, T, p, rho, q, splits))
    return Envelope(frozen(T), frozen(p), frozen(rho), frozen(h), frozen(s), frozen(q), *landmarks), doubts


def missing(label: str) -> StateError:
    message = (
        f"{label} has no line of dew or bubble points in its range. Where it ceases to be one phase, if anywhere, "
        "a component such as water separates that is too cold for its equation."
    )
    return StateError(message, cause="no-envelope")


def _chained(stretches: list[Stretch], gap: Array) -> list[Array]:
    """All points in one line, which starts at the thinnest dew point and goes on to the nearest end each time."""
    left, line = [stretch.points for stretch in stretches], list[Array]()
    while left:
        ways = [(k, way) for k, points in enumerate(left) for way in (points, points[::-1])]
        k, way = min(ways, key=lambda item: apart(item[1][0], line[-1]) if line else item[1][0][L.LN_RHO])
        line += [gap, *way] if line and apart(way[0], line[-1]) > _JOINED else way
        del left[k]
    return line or [gap]
