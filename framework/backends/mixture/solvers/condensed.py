"""Components that separate where their equations have no liquid, as water does below about 230 K.

No trial phase can show that, so the fugacity of the coldest liquid is continued downwards, with a constant heat of
vaporization and a constant volume. A state in which the component exceeds it is refused. The tests meet at T_FROZEN.
"""

from ....compiler.lanes import Lanes, Pointer, full, inlined, log, some
from . import layout as L
from .caloric import Mixing, caloric
from .helmholtz import constant, count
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
def doubtful_cv(m: Pointer, w: Pointer, T: float, phase: Phase) -> Lanes:
    """That of the compositions in X; 1 where there is no doubt that it is positive.

    It may be negative far below a triple point, or far above a component's range. Such a state is refused, since its
    u or h is also that of a sound one.
    """
    beyond = some(phase.tau > _COLD)
    for i in range(count(m)):
        beyond = beyond or T > constant(m, i, L.T_MAX)
    if not beyond:
        return full(1.0)
    return caloric(m, w, Mixing(full(0.0), full(0.0)), full(T), phase.rho, phase.a).cv


@inlined
def freezes(m: Pointer, w: Pointer, T: float, p: float) -> bool:
    """Whether a component separates from the phases LN_X_A and LN_X_B on the PLANE, or has already done so."""
    found = False
    for i in range(count(m)):
        if _too_cold(m, w, i, T):
            cooling = constant(m, i, L.HEAT_FROZEN) * (1.0 / T - 1.0 / constant(m, i, L.T_FROZEN))
            ln_f = constant(m, i, L.LN_F_FROZEN) - cooling + constant(m, i, L.V_FROZEN) * p / (m.R * T)
            ln_activity = w[L.PLANE + i] + log(p) - ln_f
            # The equation may keep its liquid a little longer, but not at every T and p.
            alone = max(w[L.LN_X_A + i], w[L.LN_X_B + i]) > _NEARLY_PURE and ln_activity > 3.0 * _NEARLY_PURE
            found = found or ln_activity > 0.0 or alone
    return found
