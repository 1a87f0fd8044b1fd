"""What Python, `solvers.transport` and `solvers.conformal` agree on."""

from typing import NamedTuple

from ....compiler.tables import MachineCode, Table
from .layout import EXTRAPOLATE, Fluid, slots


class Limits(NamedTuple):
    """The limit of density is rho_max + rho_slope T."""

    T_min: float
    T_min_liquid: float
    T_max: float
    p_max: float
    rho_max: float
    rho_slope: float


class Conformal(Table):
    """The reference fluid, its critical point over the fluid's, and the fluid's critical density."""

    reference: Fluid
    T_ratio: float
    rho_ratio: float
    rho_critical: float


class Transport(Table):
    fluid: Fluid
    formulas: MachineCode
    probes: MachineCode | None
    conformal: MachineCode | None
    conformal_table: Conformal
    first: Limits  # of viscosity, or of surface tension
    second: Limits  # of conductivity


OPTIONS = {"range": 0, "none": EXTRAPOLATE, "physical": 2}
"""Which limits a kernel's table holds."""

# A probe is another state at which the models need the equation. Its kernel reads T and rho, and writes how many
# there are, and then the T and rho of each.
PROBES = slots("T rho count")
PLACE = slots("T rho")
MAX_PROBES = 16

# The formulas read these packs, and after them A0...A2 at each probe. They write their results over the first.
FORMULAS = slots("T rho T_conformal rho_conformal A0 A1 A2 A4 A5 cv mixed_viscosity prefactor")
PROBED = slots("A0 A1 A2")
RESULTS = slots("viscosity conductivity")

ENHANCEMENT = slots("T rho A0 A1 A2 cv viscosity prefactor")
"""The inputs of `transport.enhancement`. From A0 on they are a mixture's, with cv over R.

A crossover is proportional to T and the molar density; `prefactor` is the mixture's product of these over the fluid's.
"""

CONFORMAL = slots("T rho alpha A0 T_conformal rho_conformal")
"""The packs of `conformal.conformal_state`."""
