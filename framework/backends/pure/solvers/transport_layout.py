"""What Python, `solvers.transport` and `solvers.conformal` agree on."""

from .layout import EXTRAPOLATE, slots

SLOTS = slots("fluid formulas probes conformal conformal_table")
"""Their table starts with addresses: of the fluid's table, and of its kernels. The last three may be 0."""

_LIMITS = "T_min T_min_liquid T_max p_max rho_max rho_slope"  # the limit of density is rho_max + rho_slope T
FIRST = slots(_LIMITS, after=SLOTS)
"""The limits of viscosity, or of surface tension."""

SECOND = slots(_LIMITS, after=FIRST)
"""The limits of conductivity."""

OPTIONS = {"range": 0, "none": EXTRAPOLATE, "physical": 2}
"""Which limits a kernel's table holds."""

# A probe is another state at which the models need the equation. Its kernel reads T and rho, and writes how many
# there are, and then the T and rho of each.
PROBES = slots("T rho count")
PLACE = slots("T rho")
MAX_PROBES = 16

# The formulas read these packs, and after them A0...A2 at each probe. They write their results over the first.
FORMULAS = slots("T rho T_conformal rho_conformal A0 A1 A2 A4 A5 cv")
PROBED = slots("A0 A1 A2")
RESULTS = slots("viscosity conductivity")

SURFACE = slots("T sigma")
"""The packs of the formula of surface tension."""

CONFORMAL_TABLE = slots("reference T_ratio rho_ratio rho_critical")
"""The address of the reference fluid's table, its critical point over the fluid's, and the fluid's critical density."""

CONFORMAL = slots("T rho alpha A0 T_conformal rho_conformal")
"""The packs of `conformal.conformal_state`."""
