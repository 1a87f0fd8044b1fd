"""What a mixture can say of a refused state, beyond its status."""

import numpy as np

from ... import statuses as S
from ...errors import Option, Remedy
from ...quantities.numbers import Array
from ...quantities.properties import SI
from ...refusals import MEANINGS, Failure
from .cautions import checks_of
from .solvers import layout as L
from .solving import Request, diagnose, solve
from .system import System

_BRANCH = Remedy("Pass {} or {} to pick one.", (Option("branch", "lower"), Option("branch", "upper")))
_NEAR_CRITICAL = 0.97  # of the reducing T
_FALSE_LOOP = (
    "the model has a third phase here, between the vapour and the liquid in density. It is an artefact of a "
    "component's equation near the critical point, and is not computed"
)


def explained(system: System, request: Request, x: Array, a: float, b: float) -> Failure:
    status, reached = diagnose(system, request, x, a, b)
    imposed = request.options & (L.VAPOR | L.LIQUID)
    match status:
        case S.TWO_SOLUTIONS:
            unknown = "p" if "T" in request.pair else "T"
            limit = {"lower": reached[0], "upper": reached[-1]}
            limit |= {f"middle {k}": value for k, value in enumerate(reached[1:-1], 1)}
            solutions = " and ".join(f"{unknown} = {value:.10g} {SI[unknown]}" for value in reached)
            words = f"there are {'two' if len(reached) == 2 else len(reached)} solutions, {solutions}"
            return Failure(status, words, limit, (_BRANCH,))
        case S.NO_SPLIT:
            return Failure(status, f"{MEANINGS[status].words} at this {request.pair[0]}")
        case S.THIRD_PHASE | S.FROZEN:
            return _third_phase(system, request, x, a, b, status)
        case S.UNSOLVED | S.NO_ROOT if request.pair[0] == "T" and not imposed and _has_false_loop(system, x, a):
            return Failure(S.THIRD_PHASE, _FALSE_LOOP)
        case S.UNSOLVED | S.OK:
            words = "no equilibrium was found that passes the checks of fugacities, balance and stability"
            return Failure(S.UNSOLVED, words)
    return Failure(status, T=reached[0], p=reached[0]) if reached else Failure(status)


def _has_false_loop(system: System, x: Array, T: float) -> bool:
    """Whether an isotherm near the critical point has a third branch, between those of the vapour and the liquid."""
    (T_reducing,), rho_reducing, _ = system.reducing_point(x)
    if not T > _NEAR_CRITICAL * T_reducing:
        return False
    rho = rho_reducing * np.linspace(0.3, 2.0, 400)
    Z = 1 + system.properties(L.DERIVATIVES, x, np.full(rho.size, T), rho)[L.ORDERS.index("10")]
    return bool(np.count_nonzero(np.diff(np.diff(rho * Z) > 0)) > 2)


def _third_phase(system: System, request: Request, x: Array, a: float, b: float, status: int) -> Failure:
    """A component is named if the rest has a state with these inputs, at whose T and p the whole has a third phase.

    A search's own status may be that of any state on its way, so only a flash tells which kind of phase it is.
    """
    flash, T = Request(("T", "p"), None, request.extrapolate), a if request.pair[0] == "T" else np.inf
    for i, file in enumerate(system.recipe.files):
        own, too_cold = file.definition, status == S.FROZEN and T < system.table.components[i, L.T_FROZEN]
        if not (0 < x[i, 0] < 1 and (own.immiscible or too_cold)):
            continue
        rest = x.copy()
        rest[i] = 0.0
        found = solve(system, request, rest / rest.sum(), np.array([a]), np.array([b]), 1, None)
        there = S.OK if found.refused else diagnose(system, flash, x, found.points.T[0], found.points.p[0])[0]
        if there in (S.THIRD_PHASE, S.FROZEN):
            name = own.identity.name
            words = (
                f"{name} drops out as a further phase, at a T where its equation has no liquid; that is not computed"
                if there == S.FROZEN
                else f"{name} drops out, so the stable state has a third phase, a second liquid; that is not computed"
            )
            if there == S.THIRD_PHASE and (doubt := checks_of(system).false_liquids(i, x)):
                words += f". It may be the model's alone: {doubt}"
            advice = f"Leave out {name} to compute the {'dry fluid' if own.immiscible else 'rest'}."
            return Failure(there, words, remedy=(Remedy(advice.replace("{", "{{").replace("}", "}}")),))
    if request.pair == flash.pair:
        return Failure(status)
    words = "no state of one or two phases was found: the search ends where a further liquid or a solid forms"
    return Failure(status, words)
