"""How two phases in equilibrium change with their temperature and their total density."""

from ....compiler.lanes import Pointer, inlined, integer_at, log
from . import layout as L
from .helmholtz import count
from .jobs import number, read_feed, results, split_of, table_of
from .newton import Specified, evaluate, linearise, row_of, total
from .split import contrast, swap, unknowns

_STEP = 2e-3  # the largest relative change of anything in one step of a stencil


@inlined
def _restore(m: Pointer, w: Pointer, row: Pointer, T: float, p: float) -> None:
    n, u = count(m), L.UNKNOWNS
    for i in range(n):
        x, y = row[L.PHASE_FRACTIONS + i], row[L.PHASE_FRACTIONS + n + i]
        w[u + L.LN_K + i] = log(max(y, 1e-300) / max(x, 1e-300))
    w[u + L.LN_RHO], w[u + L.LN_RATIO] = log(row[L.LIQUID_RHO]), log(row[L.VAPOR_RHO] / row[L.LIQUID_RHO])
    w[u + L.LN_T], w[u + L.LN_P] = log(T), log(p)
    if row[L.VAPOR_SHARE] > 0.5:
        swap(m, w)
    w[u + L.SHARE] = min(row[L.LIQUID_SHARE], row[L.VAPOR_SHARE])


@inlined
def _moved(m: Pointer, w: Pointer, tangent: int, steps: int) -> float:
    """Move the UNKNOWNS along a tangent, past the phase boundary if need be. Gives the length of one step."""
    u, reach = L.UNKNOWNS, 1.0
    share, apart = w[u + L.SHARE], min(1.0, contrast(m, w, u)[0])
    for k in range(L.LN_RHO, L.LN_K):
        reach = max(reach, abs(w[tangent + k]) / apart)
    for i in range(count(m)):
        if w[L.FEED + i] > 0.0:
            K = w[L.RATIOS + i]
            diluted = w[tangent + L.SHARE] * (K - 1.0) / (1.0 - share + share * K)
            reach = max(reach, abs(w[tangent + L.LN_K + i]) / apart, abs(diluted))
    for k in range(unknowns(m)):
        w[u + k] += steps * _STEP / reach * w[tangent + k]
    return _STEP / reach


def split_slopes(job: Pointer, w: Pointer, start: int, stop: int) -> int:
    """For splits at T and p: the derivatives of ln(p), the molar s and q by ln(T), and then by ln(rho).

    They are taken OTHER_GIVEN steps away in ln(T), or in ln(rho) if GIVEN is 1. A seventh row has a step's length.
    """
    m, steps = table_of(job), integer_at(job, L.OTHER_GIVEN)
    for state in range(start, stop):
        read_feed(job, w, state)
        row, length = split_of(job, state), 0.0
        _restore(m, w, row, number(job, L.FIRST, state), number(job, L.SECOND, state))
        e = evaluate(m, w)
        linearise(m, w, e, Specified(L.LN_T, 0.0), Specified(L.DENSITY, 0.0))
        if steps:
            length = _moved(m, w, L.TANGENT if integer_at(job, L.GIVEN) else L.CROSS_TANGENT, steps)
            e = evaluate(m, w)
            linearise(m, w, e, Specified(L.LN_T, 0.0), Specified(L.DENSITY, 0.0))
        for k, what in enumerate((L.ENTROPY, L.MASS_SHARE)):
            total(m, w, e, what, row_of(w, unknowns(m) + k))
        for j, tangent in enumerate((L.CROSS_TANGENT, L.TANGENT)):
            results(job, 3 * j)[state] = w[tangent + L.LN_P]
            for k in range(2):
                slope = 0.0
                for column in range(unknowns(m)):
                    slope += row_of(w, unknowns(m) + k)[column] * w[tangent + column]
                results(job, 3 * j + 1 + k)[state] = -slope if k and row[L.VAPOR_SHARE] > 0.5 else slope
        results(job, 6)[state] = length
    return 0
