"""What a compiled backend's Jacobian kernel writes, and what `derived.from_jacobian` makes of it."""

from ..quantities import identities

DIFFERENTIATED = ("T", "p", "rho", "h", "s", "q")

JACOBIAN = ("T", "p", "rho", "q", "h", "s", "R", *(f"{name}_{k}" for name in DIFFERENTIATED for k in (1, 2)))
"""Values, and then derivatives by the model's own two variables."""

DERIVED = tuple(name for name in identities.IDENTITIES if identities.derivable(name, JACOBIAN.__contains__, 1))
