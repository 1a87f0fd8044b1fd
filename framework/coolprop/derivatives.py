"""CoolProp's derivatives, as those of a State. All that is done here is to change their units."""

import contextlib
from collections.abc import Iterator
from typing import Any

from ..errors import StateError, UndefinedPropertyError, did_you_mean
from ..substances.state import State
from .keys import KEY, VARIABLES
from .original import NotOurs
from .solving import Solved, anywhere, helmholtz_fluid

_NAMES = ("T", "p", "rho", "h", "s", "u", "g", "cp", "cv", "w", "q")
_REDUCED = {"Delta": "rho", "Tau": "T"}
_NAME_OF = {key: variable.name for key, variable in VARIABLES.items() if variable.name in _NAMES} | _REDUCED
_STEP = 1e-30  # an imaginary step, which gives a derivative with no loss of digits


def variable(spelling: str) -> str:
    """The key of something that a derivative may name."""
    if KEY.get(spelling) not in _NAME_OF:
        raise StateError(f"{spelling!r} is not a state variable.{did_you_mean(spelling, _NAME_OF)}")
    return KEY[spelling]


@contextlib.contextmanager
def or_passed_on(solved: Solved, what: str) -> Iterator[None]:
    """What a mixture's model does not give is left to the real CoolProp."""
    try:
        yield
    except UndefinedPropertyError as error:
        if solved.substance.mixed and error.cause == "no-model":
            raise NotOurs(f"{what} of a mixture", cause="mixture property") from None
        raise


def _name(solved: Solved, key: str) -> str:
    if solved.substance.mixed and key == "Q":  # it is by moles, and ours by mass
        raise NotOurs(f"a mixture's derivative with {key}", cause="mixture property")
    return _NAME_OF.get(key) or variable(key)


def _scale(state: State, key: str) -> Any:
    """How fast CoolProp's quantity changes with ours."""
    fluid = state.fluid
    if key in _REDUCED and not fluid.components:
        helmholtz_fluid(fluid, key)
    if key == "Tau":
        return (fluid.reducing.T / (state.T + _STEP * 1j)).imag / _STEP
    return 1 / fluid.reducing.rho if key == "Delta" else fluid.molar_mass ** VARIABLES[key].power


def formula(solved: Solved) -> State:
    """The one-phase formulas at the state's T and rho, which inside the dome describe nothing that exists."""
    state = solved.state
    if not anywhere((state.q > 0) & (state.q < 1)):
        return state
    if solved.substance.mixed:
        raise NotOurs("a one-phase formula inside a mixture's envelope", cause="mixture property")
    return helmholtz_fluid(state.fluid, "one-phase formula inside the dome").homogeneous(
        state.T, state.rho, on_error="nan"
    )


def _taken(solved: Solved, state: State, keys: tuple[str, ...], **options: Any) -> Any:
    """Of three keys the first derivative, and of five the second."""
    names = [_name(solved, key) for key in keys]
    if len(keys) == 3:
        with or_passed_on(solved, "this derivative"):
            return state.derivative(*names, **options) * (_scale(state, keys[0]) / _scale(state, keys[1]))
    if "Tau" in keys[:2]:
        raise UndefinedPropertyError("a second derivative is not offered of Tau, or first by Tau; take it in T")
    scale = _scale(state, keys[0]) / (_scale(state, keys[1]) * _scale(state, keys[3]))
    with or_passed_on(solved, "a second derivative"):
        return state.second_derivative(*names, **options) * scale


def partial(solved: Solved, *keys: str) -> Any:
    """Inside the dome ours is that of the two phases in equilibrium, and CoolProp's that of the formula."""
    on_formula = solved.substance.policy.formulas_in_dome and not any(
        VARIABLES.get(key, ("",))[0] == "q" for key in keys
    )
    return _taken(solved, formula(solved) if on_formula else solved.state, keys)


def _wet(solved: Solved, what: str) -> State:
    if type(solved.state.q) is float and solved.state.q != solved.state.q:
        raise UndefinedPropertyError(f"a {what} derivative needs a state with Q from 0 to 1", cause="one-phase")
    return solved.state


def saturation(solved: Solved, of: str, *wrt: str) -> Any:
    """Along the line of the state's own quality."""
    return _taken(solved, _wet(solved, "saturation"), (of, *(key for by in wrt for key in (by, "Qmass"))))


def two_phase(solved: Solved, *keys: str) -> float:
    """That of the two phases in equilibrium, at either end of the dome too."""
    return _taken(solved, _wet(solved, "two-phase"), keys, two_phase=True)


def splined(solved: Solved, of: str, wrt: str, const: str, q_end: float) -> float:
    """The density, or its slope in h or p, on the cubic in h that joins the liquid smoothly to the quality `q_end`."""
    if solved.substance.mixed:
        raise NotOurs("a mixture's splined derivative", cause="mixture property")
    state = _wet(solved, "two-phase")
    names = tuple(_name(solved, key) for key in (of, wrt, const))
    if names not in (("rho", "rho", "rho"), ("rho", "h", "p"), ("rho", "p", "h")):
        raise UndefinedPropertyError("the spline gives the density, and its slopes in H at constant P and in P at H")
    if not 0 <= state.q <= q_end or not 0 < q_end <= 1:
        raise StateError(f"the spline runs from Q = 0 to an end of at most 1; Q is {state.q:.6g} and the end {q_end}")
    end = state.fluid.state(p=state.p, q=q_end, extrapolate=True)
    dh, dp = (1j * _STEP * (names[1] == name) for name in "hp")
    (h0, rho0, slope0), (h1, rho1, slope1) = _knot(state.liquid, dp, False), _knot(end, dp, True)
    t = (state.h + dh - h0) / (h1 - h0)
    bow = (h1 - h0) * ((1 - t) * slope0 - t * slope1) + (2 * t - 1) * (rho1 - rho0)
    rho = (1 - t) * rho0 + t * rho1 + t * (1 - t) * bow
    return _scale(state, of) * (rho.imag / _STEP / _scale(state, wrt) if dh or dp else rho.real)


def _knot(state: State, dp: complex, wet: bool) -> tuple[complex, complex, complex]:
    """h, rho and the isobar's slope in one phase or in two, each moved by dp along the line of this quality."""
    dh = state.derivative("h", "p", "q") * dp
    slope = state.derivative("rho", "h", "p", two_phase=wet)
    for wrt, const, step in (("p", "h", dp), ("h", "p", dh)):
        slope += state.second_derivative("rho", "h", "p", wrt, const, two_phase=wet) * step
    return state.h + dh, state.rho + state.derivative("rho", "p", "q") * dp, slope
