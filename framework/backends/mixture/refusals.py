"""What a mixture can say of a refused state, beyond its status."""

from ... import statuses as S
from ...errors import Option, Remedy
from ...quantities.numbers import Array
from ...quantities.properties import SI
from ...refusals import MEANINGS, Failure
from .solving import Request, diagnose
from .system import System

_BRANCH = Remedy("Pass {} or {} to pick one.", (Option("branch", "lower"), Option("branch", "upper")))


def explained(system: System, request: Request, x: Array, a: float, b: float) -> Failure:
    status, reached = diagnose(system, request, x, a, b)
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
        case S.UNSOLVED | S.OK:
            words = "no equilibrium was found that passes the checks of fugacities, balance and stability"
            return Failure(S.UNSOLVED, words)
    return Failure(status, T=reached[0], p=reached[0]) if reached else Failure(status)
