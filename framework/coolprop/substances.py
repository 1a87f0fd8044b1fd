"""A fluid or a mixture, with all that CoolProp's interface keeps about it."""

import collections
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..definition import catalog
from ..definition.catalog import Listing
from ..definition.record import FluidFile
from ..errors import FluidFileError
from ..substances.cautions import warn_the_caller
from .backends import Backend
from .policy import Policy

_EXACT_SUM = 1e-6
_ROUNDED_SUM = 0.02 + 1e-12  # CoolProp takes fractions as they are, so programs have rounded ones


class Blend(NamedTuple):
    """What a mixture is made from, but for its fractions.

    Attributes
    ----------
    equations
        By name, the components that do not have the model's own equation.
    pairs
        The interaction parameters that the program has set.
    """

    model: str
    equations: Mapping[str, FluidFile]
    pairs: Mapping[tuple[str, str], Mapping[str, float]]

    def mixture(self, fractions: Mapping[str, float]) -> Any:
        from ..substances.mixtures.mixture import mixture_from

        return mixture_from(fractions, "mole", self.model, False, None, pairs=self.pairs, equations=self.equations)


class Substance:
    """A fluid or a mixture under one policy.

    Attributes
    ----------
    helmholtz
        Whether it is one fluid with one Helmholtz equation.
    names
        What CoolProp calls its components.
    composed
        False for a mixture whose fractions are still to be given.
    caution
        A warning for whoever asks for it by this name.
    constants, routes, calls
        What has been worked out for it: by key; by imposed phase and pair; and by the names given to `PropsSI`.
    """

    __slots__ = (
        *("backend", "blend", "calls", "caution", "composed", "constants", "fluid", "helmholtz", "mixed", "names"),
        *("policy", "routes"),
    )

    def __init__(
        self,
        fluid: Any,
        policy: Policy,
        backend: Backend,
        blend: Blend | None = None,
        composed: bool = True,
        names: Sequence[str] = (),
    ) -> None:
        self.fluid, self.backend, self.composed = fluid, backend, composed
        self.mixed, self.helmholtz = bool(fluid.components), fluid.definition is not None
        self.policy = policy if self.mixed or self.helmholtz else policy.without_helmholtz()
        self.blend = blend or (Blend(fluid.model, {}, {}) if self.mixed else None)
        parts = [part.substance for part in fluid.components] if self.mixed else [fluid.name]
        self.names = tuple(names or map(coolprop_name, parts))
        self.caution = ""
        self.constants: dict[str, float] = dict(backend.constants)
        self.routes: dict[int, dict[int, Any]] = collections.defaultdict(dict)
        self.calls: dict[tuple[Any, str, str], Any] = {}

    def under(self, policy: Policy) -> "Substance":
        return Substance(self.fluid, policy, self.backend, self.blend, self.composed, self.names)

    def remade(self, blend: Blend) -> "Substance":
        """The same amounts, with other equations or pairs."""
        mixture = blend.mixture(self.fluid.composition)
        return Substance(mixture, self.policy, self.backend, blend, self.composed, self.names)

    def with_fractions(self, fractions: Sequence[float], basis: str, warn: bool = True) -> "Substance":
        """The same components in other amounts. Unless it is to `warn`, a remark on them is left in `caution`."""
        lenient, total = self.policy.scales_fractions, sum(fractions)
        if lenient and len(fractions) == 1 and total > 0 and self.composed:
            return self
        if len(fractions) != len(self.names):
            message = f"{len(fractions)} fractions are given for {len(self.names)} components: {', '.join(self.names)}"
            raise FluidFileError(message, cause="fractions")
        if not self.mixed:
            if not abs(total - 1) <= _EXACT_SUM:
                raise FluidFileError(f"the one fraction of {self.names[0]} must be 1; it is {total}", cause="fractions")
            return self
        # CoolProp itself scales mass fractions as it converts them.
        scale = lenient and (basis == "mass" or abs(total - 1) <= _ROUNDED_SUM)
        mixture = self.fluid.with_fractions(list(fractions), basis=basis, normalize=scale)
        found = Substance(mixture, self.policy, self.backend, self.blend, names=self.names)
        if basis == "mole" and abs(total - 1) > _EXACT_SUM:
            found.caution = f"the fractions of {'&'.join(self.names)} add up to {total:.7g}, and were scaled to 1"
            if warn:
                warn_the_caller(UserWarning(found.caution))
        return found

    def require_fractions(self) -> None:
        if not self.composed:
            message = (
                f"the fractions of {'&'.join(self.names)} are not given: write A[0.9]&B[0.1] for PropsSI, or call "
            )
            raise FluidFileError(message + "set_mole_fractions on an AbstractState", cause="fractions")


def in_library(name: str) -> Listing | None:
    """The file with CoolProp's formulation of the substance that has this name."""
    return next((listing for listing in catalog.related(name) if listing.collection == "library"), None)


def without_suffix(name: str) -> str:
    """CoolProp takes the name of a pseudo-pure fluid's file in REFPROP for its CAS number, and so for a name."""
    return name[: -len(".ppf")] if name.lower().endswith(".ppf") else name


def coolprop_name(name: str) -> str:
    listing = in_library(name)
    return listing.coolprop_name if listing else name
