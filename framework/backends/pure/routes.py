"""The solver of each pair of inputs."""

from typing import NamedTuple

from .solvers import layout as L


class Route(NamedTuple):
    """A solver in `solvers`, the property that it seeks, and the slots of what it writes."""

    module: str
    function: str
    sought: int = L.P
    outputs: tuple[str, ...] = L.SOLVED._fields


_WITH_SIDES = L.SOLVED._fields + L.SIDES._fields

ROUTES = {
    ("T", "p"): Route("isotherm", "from_T_p"),
    ("T", "rho"): Route("isotherm", "from_T_rho", outputs=L.SOLVED._fields + L.SOLVED_CALORIC._fields),
    ("T", "s"): Route("isotherm", "from_T_s"),
    ("T", "q"): Route("dome", "from_T_q", outputs=_WITH_SIDES),
    ("p", "rho"): Route("isochore", "from_p_rho"),
    ("p", "h"): Route("isobar", "from_p", L.H),
    ("p", "s"): Route("isobar", "from_p", L.S),
    ("p", "u"): Route("isobar", "from_p", L.U),
    ("p", "q"): Route("dome", "from_p_q", outputs=_WITH_SIDES),
    ("h", "s"): Route("isentrope", "from_h_s"),
    ("rho", "h"): Route("isochore", "from_rho", L.H),
    ("rho", "s"): Route("isochore", "from_rho", L.S),
    ("rho", "u"): Route("isochore", "from_rho", L.U),
    ("rho", "q"): Route("dome", "from_rho_q"),
}

ON_BRANCH = {("T", "p"): Route("branch", "from_T_p")}
"""The solvers for an imposed phase. Other pairs have it from `fallbacks.metastable`."""

HOMOGENEOUS = "homogeneous"
"""In place of a phase: the bare equation at T and rho."""


def route(pair: tuple[str, str], phase: str | None, pseudo_pure: bool) -> Route:
    if phase == HOMOGENEOUS:
        return Route("branch", "homogeneous")
    if phase:
        return ON_BRANCH.get(pair, ROUTES[pair])
    on_lines = pseudo_pure and ("q" in pair or pair == ("T", "p"))
    return ROUTES[pair]._replace(module="pseudo_pure") if on_lines else ROUTES[pair]
