"""The step of Newton's method towards a minimum of the Gibbs energy, in every lane at once."""

from ....compiler.lanes import (
    Lanes,
    Mask,
    Pointer,
    at_least,
    compiled,
    full,
    inlined,
    isnan,
    load,
    some,
    sqrt,
    store,
    where,
)
from . import layout as L
from .helmholtz import count, triangle

_LEAST_PIVOT = 1e-14
_MOST_SHIFTS = 30
_TRACE = 1e-5  # below this scale, a component has no effect on the others


@inlined
def _factor(m: Pointer, w: Pointer, shift: Lanes) -> Mask:
    """Cholesky's method, without roots, and the forward half of the SOLUTION. Tells where a pivot was not positive."""
    failed = full(False)
    for i in range(count(m)):
        row, scale = L.FACTORED + triangle(i, 0), load(w, L.SCALE + i)
        pivot = 1.0 + shift + scale * scale * load(w, L.CURVATURE + triangle(i, i))
        right = -scale * load(w, L.GRADIENT + i)
        for j in range(i):
            other = L.FACTORED + triangle(j, 0)
            total = scale * load(w, L.SCALE + j) * load(w, L.CURVATURE + triangle(i, j))
            for k in range(j):
                total -= load(w, L.STEP + k) * load(w, other + k)
            factor = total * load(w, other + j)
            store(w, L.STEP + j, total)
            store(w, row + j, factor)
            pivot, right = pivot - total * factor, right - factor * load(w, L.SOLUTION + j)
        failed |= pivot <= _LEAST_PIVOT
        store(w, row + i, 1.0 / pivot)
        store(w, L.SOLUTION + i, right)
    return failed


@compiled
def descend(m: Pointer, w: Pointer, wanted: Mask) -> Mask:
    """Write the STEP, in logarithms of amounts, from the GRADIENT; tell where the Hessian is positive definite.

    With s the SCALE and C the CURVATURE, the Hessian is 1 + s C s. Where it is not definite, its diagonal is raised
    until it is, so the step always leads downhill; it may be very long. A trace, or an absent component, takes the step
    that follows from those of the others.
    """
    n, shift, steepness = count(m), full(0.0), full(0.0)
    for i in range(n):
        slope = load(w, L.SCALE + i) * load(w, L.GRADIENT + i)
        steepness += slope * slope
    for _ in range(_MOST_SHIFTS):
        failed = _factor(m, w, shift) & wanted & ~isnan(steepness)
        if not some(failed):
            break
        shift = where(failed, at_least(4.0 * shift, sqrt(steepness) + _LEAST_PIVOT), shift)
    for i in range(n - 1, -1, -1):
        total = load(w, L.SOLUTION + i) * load(w, L.FACTORED + triangle(i, i))
        for j in range(i + 1, n):
            total -= load(w, L.FACTORED + triangle(j, i)) * load(w, L.SOLUTION + j)
        store(w, L.SOLUTION + i, total)
    definite = shift == 0.0
    for i in range(n):
        scale, implied = load(w, L.SCALE + i), -load(w, L.GRADIENT + i)
        for j in range(n):
            curvature = load(w, L.CURVATURE + triangle(max(i, j), min(i, j)))
            implied -= curvature * load(w, L.SCALE + j) * load(w, L.SOLUTION + j)
        store(w, L.STEP + i, where(definite | (scale < _TRACE), implied, load(w, L.SOLUTION + i) / scale))
    return definite
