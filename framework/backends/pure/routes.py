"""The solver of each pair of inputs."""

from typing import NamedTuple

from .solvers import layout as L


class Route(NamedTuple):
    """A solver in `solvers`, the target of its starting points (P if it has none), and the slots of what it writes."""

    module: str
    function: str
    sought: int = L.P
    outputs: tuple[str, ...] = L.SOLVED._fields


WITH_H_S = L.SOLVED._fields + L.SOLVED_H_S._fields
_WITH_SIDES = L.SOLVED._fields + L.SIDES._fields

ROUTES = {
    ("T", "p"): Route("isotherm", "from_T_p", L.TEMPERATURE),
    ("T", "rho"): Route("isotherm", "from_T_rho", outputs=L.SOLVED._fields + L.SOLVED_CALORIC._fields),
    ("T", "s"): Route("isotherm", "from_T_s"),
    ("T", "q"): Route("dome", "from_T_q", outputs=_WITH_SIDES),
    ("p", "rho"): Route("isochore", "from_p_rho"),
    ("p", "h"): Route("isobar", "from_p", L.H, WITH_H_S),
    ("p", "s"): Route("isobar", "from_p", L.S, WITH_H_S),
    ("p", "u"): Route("isobar", "from_p", L.U, WITH_H_S),
    ("p", "q"): Route("dome", "from_p_q", outputs=_WITH_SIDES),
    ("h", "s"): Route("isentrope", "from_h_s"),
    ("rho", "h"): Route("isochore", "from_rho", L.H),
    ("rho", "s"): Route("isochore", "from_rho", L.S),
    ("rho", "u"): Route("isochore", "from_rho", L.U),
    ("rho", "q"): Route("dome", "from_rho_q"),
}

HOMOGENEOUS = "homogeneous"
"""In place of a phase: the bare equation at T and rho."""


def route(pair: tuple[str, str], phase: str | None, pseudo_pure: bool) -> Route:
    if phase == HOMOGENEOUS:
        return Route("branch", "homogeneous")
    if phase and pair == ("T", "p"):  # other pairs have an imposed phase from `fallbacks.metastable`
        return Route("branch", "from_T_p", L.P if pseudo_pure else L.TEMPERATURE)
    if pseudo_pure and pair == ("T", "p"):
        return Route("pseudo_pure", "from_T_p")
    return ROUTES[pair]._replace(module="pseudo_pure") if pseudo_pure and "q" in pair else ROUTES[pair]
