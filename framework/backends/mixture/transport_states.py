"""Gives the transport models what they need of solved states, from whichever equation solved them."""

import numpy as np

from ...backend import Caution
from ...compiler.calls import Array
from ...quantities.properties import TABLE
from . import derived
from .derived import Points
from .solvers import layout as L
from .transport.models import Models


def _molar(points: Points) -> dict[str, Array]:
    """NaN in two phases."""
    mass, ones = points.mass, np.ones(points.x.shape[1])
    T_reducing, rho_reducing = points.system.properties(L.REDUCING, points.x, ones, ones)
    rho = np.where(points.inside, np.nan, points.rho) / mass
    return {"T": points.T, "x": points.x, "rho": rho, "T_reducing": T_reducing, "rho_reducing": rho_reducing / mass}


def values(models: Models, name: str, points: Points) -> Array:
    """One of the `models.NAMES`; NaN where it is undefined."""
    if name == "surface_tension":
        found, saturated = np.full(points.T.size, np.nan), np.flatnonzero(points.q == points.q)
        if saturated.size:
            liquid, vapor = map(points.at(saturated).side, derived.SIDES)
            given = _molar(liquid) | {"y": vapor.x, "rho_vapor": vapor.rho / vapor.mass}
            found[saturated] = models.values(name, given)
        return found
    A = derived.FORMULAS["A0"](points)
    given = _molar(points) | A | {"alpha": A["A3"] - A["A0"] - A["A4"]}
    if "cv" in models.schedule(name).inputs:
        given["cv"] = points.of_one_phase(L.CALORIC)[derived.CALORIC.index("cv")] * points.mass / points.system.R
    return models.values(name, given)


def estimates(models: Models, name: str, x: Array) -> dict[str, Caution]:
    """The caution of a property that rests on a component's estimated model, with a mask of the columns of x."""
    present = x > 0
    guessed = {needed: [i for i in models.estimated(needed) if present[i].any()] for needed in TABLE[name].needs}
    if not (places := sorted({i for some in guessed.values() for i in some})):
        return {}
    of = {needed: ", ".join(models.components[i].name for i in some) for needed, some in guessed.items() if some}
    what = " and ".join(f"the {needed.replace('_', ' ')} of {names}" for needed, names in of.items())
    words = f"{name} rests on an estimate, not a correlation, of {what}"
    return {"estimate": Caution(words, present[places].any(axis=0))}


def cautions(models: Models, name: str, points: Points) -> dict[str, Caution]:
    """Those of any property that needs a transport model, each with a flat mask."""
    if name == "surface_tension":
        points = points.side("liquid")
    exists = (points.T == points.T) & ~points.inside
    found = {cause: Caution(x.words, exists & x.where) for cause, x in estimates(models, name, points.x).items()}
    if models.doubtful:
        given = _molar(points)
        liquid = exists & (given["rho"] > given["rho_reducing"])
        doubts = {why: liquid & where for why, where in models.unreliable(points.x)}
        if reasons := [why for why, where in doubts.items() if where.any()]:
            words = f"the model of {name} is unreliable here: {'; '.join(reasons)}"
            found["unreliable"] = Caution(words, np.any(list(doubts.values()), axis=0))
    return found
