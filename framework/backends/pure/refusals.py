"""What a pure fluid can say of a refused state, beyond its status."""

from ... import statuses as S
from ...errors import FrameworkError, StateError
from ...quantities.formatting import shown
from ...refusals import GIVE_QUALITY, MEANINGS, Failure, two_temperatures
from .build import Engine


def explained(engine: Engine, failure: Failure) -> Failure:
    status, T, p = failure.status, failure.T, failure.p
    Tc, pc, _ = engine.critical
    critical, limit = shown(T=Tc, p=pc), {"T_critical": Tc, "p_critical": pc}
    match status:
        case S.TWO_SOLUTIONS:
            return two_temperatures(T, p)
        case S.NO_DOME | S.IN_GAP if engine.pseudo_pure:
            words = f"its bubble and dew lines give no such state near or above the critical point, {critical}"
            return Failure(status, words, limit)
        case S.NO_DOME:
            return Failure(status, f"there is no saturation above the critical point, {critical}", limit)
        case S.IN_GAP:
            return Failure(status, f"{MEANINGS[status].words} near {shown(T=Tc)}")
        case S.NO_CURVE:
            end = engine.coldest_line
            words = f"the saturation curve ends at {shown(T=end)}; below it only what is clearly one phase is computed"
            return Failure(status, words, {"T_min": end})
        case S.SOLID:
            below = float(engine.melting_pressure(T, "below"))
            melting = below if p < below else float(engine.melting_pressure(T))
            words = "this is in the solid" + (f" (it melts at {shown(T=T, p=melting)})" if T == T else "")
            if any(part.stand_in for part in (*engine.definition.melting, *engine.definition.melting_below)):
                words += ", by an estimated melting line"
            return Failure(status, words, {"p_melting": melting})
        case S.UNSOLVED:  # its searches are bracketed, so there is no state to find
            return Failure(S.NO_STATE)
    return failure


def two_lines(label: str) -> FrameworkError:
    return StateError(
        f"{label} is pseudo-pure: its bubble and dew lines differ, so it has no one saturation line.",
        cause="two-lines",
        remedy=(GIVE_QUALITY,),
    )
