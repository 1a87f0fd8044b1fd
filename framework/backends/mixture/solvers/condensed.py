"""Components that separate where their equations have no liquid, as water does below about 230 K.

No trial phase can show that, so the fugacity of the coldest liquid is continued downwards, with a constant heat of
vaporization and a constant volume. A state in which the component exceeds it is refused. The tests meet at T_FROZEN.
"""

from ....compiler.lanes import Mask, Pointer, full, inlined, log, some
from . import layout as L
from .helmholtz import constant, count, ideal
from .roots import Phase

_NEARLY_PURE = -0.1  # ln(x)
_COLD = 2.0  # in tau
_SOLUTES = 1.02  # what is dissolved in a liquid may make it end at a T higher by this factor


@inlined
def _too_cold(m: Pointer, w: Pointer, i: int, T: float) -> bool:
    return w[L.FEED + i] > 0.0 and T < constant(m, i, L.T_FROZEN)


@inlined
def may_freeze(m: Pointer, w: Pointer, T: float) -> bool:
    """Whether the feed has a component whose liquid may be missing."""
    found = False
    for i in range(count(m)):
        found = found or _too_cold(m, w, i, T / _SOLUTES)
    return found


@inlined
def is_unsound(m: Pointer, w: Pointer, T: float, phase: Phase) -> Mask:
    """Where a cold liquid of the compositions in X has a negative heat capacity, so that its h falls as T rises."""
    if not some(phase.tau > _COLD):
        return full(False)
    return -ideal(m, w, full(T))[2] - m.R * phase.a.a02 < 0.0


@inlined
def freezes(m: Pointer, w: Pointer, T: float, p: float) -> bool:
    """Whether a component separates from the phases LN_X_A and LN_X_B on the PLANE, or has already done so."""
    found = False
    for i in range(count(m)):
        if _too_cold(m, w, i, T):
            cooling = constant(m, i, L.HEAT_FROZEN) * (1.0 / T - 1.0 / constant(m, i, L.T_FROZEN))
            ln_f = constant(m, i, L.LN_F_FROZEN) - cooling + constant(m, i, L.V_FROZEN) * p / (m.R * T)
            ln_activity = w[L.PLANE + i] + log(p) - ln_f
            # Under pressure the equation keeps a liquid a little longer, but not at every T, and not a sound one.
            alone = max(w[L.LN_X_A + i], w[L.LN_X_B + i]) > _NEARLY_PURE and p > 1e5
            found = found or ln_activity > 0.0 or alone
    return found
