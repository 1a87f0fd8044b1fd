"""What a compiled backend's Jacobian kernel writes, and what `derived.from_jacobian` makes of it."""

from ..compiler import MAX_COLUMNS
from ..quantities import identities

DIFFERENTIATED = ("T", "p", "rho", "h", "s", "q")

JACOBIAN = ("T", "p", "rho", "q", "h", "s", "R", *(f"{name}_{k}" for name in DIFFERENTIATED for k in (1, 2)))
"""Values, and then derivatives by the model's own two variables."""

DERIVED = tuple(name for name in identities.IDENTITIES if identities.derivable(name, JACOBIAN.__contains__, 1))

RATIOS = tuple(
    name
    for name in identities.IDENTITIES
    if name not in DERIVED and all(isinstance(x, str) for x in identities.arguments(name))
)
"""The identities among properties that several kernels give, such as the Prandtl number."""

FACTORS = tuple(dict.fromkeys(str(x) for name in RATIOS for x in identities.arguments(name)))
"""Their arguments, which a chain sets aside as it finds them, in its packs from FIRST_FACTOR on."""

PACKS = 2 * MAX_COLUMNS
FIRST_FACTOR = PACKS - len(FACTORS) - len(RATIOS)
