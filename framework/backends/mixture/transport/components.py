"""What a model of mixture transport may ask of one fluid: constants, and kernels from the pure backend."""

import functools
import math
from collections.abc import Sequence

from ....compiler.calls import Kernel
from ....definition import catalog, loading, references
from ....definition.listing import Listing
from ....definition.record import FluidFile
from ...pure.correlations import Correlations
from .interpreter import Callee

_CORRELATION_OF = {"enhancement": "conductivity", "cp0": "conductivity", "coexistence": "surface_tension"}
_UNDER_CRITICAL = 1 - 1e-6  # the two saturated densities still differ here


@functools.cache
def _listing(name: str, folder: str) -> Listing | None:
    return next((x for x in catalog.related(name) if x.collection == folder and x.kind == "pure"), None)


@functools.cache
def shipped(name: str, folder: str) -> FluidFile:
    """The pure fluid of this name in a shipped folder."""
    listing = _listing(name, folder)
    assert listing
    return loading.read(listing.path)


@functools.lru_cache(maxsize=256)
def _compiled(file: FluidFile) -> Correlations:
    return Correlations(file.definition, references.reference_of(references.attached(file)))


class Functions:
    """`file` has the fluid's equation in the mixture. A correlation that it lacks is sought in `folder`.

    `crossovers` are the critical enhancements that serve in a mixture; the last stands in for any other. `reducing` is
    its molar reducing point in the mixture's model, if that is not its file's.
    """

    def __init__(
        self, file: FluidFile, folder: str, crossovers: Sequence[str], reducing: tuple[float, float] | None
    ) -> None:
        M, _, (T, rho) = file.definition.constants
        self._constants = dict(
            zip(("molar_mass", "T_reducing", "rho_reducing"), (M, *(reducing or (T, rho / M))), strict=True)
        )
        self.file, self._folder, self._crossovers = file, folder, tuple(crossovers)
        self.name = file.definition.identity.name
        self._callees: dict[str, Callee] = {}

    def has(self, name: str) -> bool:
        """This and `is_estimated` read no further file."""
        listing = _listing(self.name, self._folder)
        return bool(getattr(self.file.definition, name) or (listing and name in listing.has))

    def is_estimated(self, name: str) -> bool:
        own, listing = getattr(self.file.definition, name), _listing(self.name, self._folder)
        return bool(own.estimate if own else listing and name in listing.estimates)

    def correlations(self, name: str) -> Correlations:
        return _compiled(self.file if getattr(self.file.definition, name) else shipped(self.name, self._folder))

    def constant(self, name: str) -> float:
        """Its molar mass or its molar reducing point; or, such as "viscosity.T_min", a number of one correlation."""
        block, _, name = name.rpartition(".")
        if not block:
            return self._constants[name]
        own = self.correlations(block)
        span, model = own.definition.range, getattr(own.definition, block)
        limits = model.physical or model.range
        T_max = limits.T_max if limits.T_max < math.inf else span.T_max
        if block == "surface_tension":
            T_max = min(T_max, _UNDER_CRITICAL * own.engine.critical.T)
        rho_max, rho_slope = limits.densest(span)
        numbers = {"T_min": limits.T_min or span.T_min, "T_max": T_max, "rho_max": rho_max, "rho_slope": rho_slope}
        return {**numbers, "molar_mass": own.definition.constants.molar_mass}[name]

    def callee(self, function: str) -> Callee:
        if function not in self._callees:
            if function == "conformal":
                kernel, wanted = _compiled(self.file).conformal()
            else:
                kernel, wanted = self.correlations(_CORRELATION_OF.get(function, function)).piece(
                    function, self._crossovers
                )
            self._callees[function] = callee_of(kernel, wanted)
        return self._callees[function]


def callee_of(kernel: Kernel, wanted: range) -> Callee:
    return Callee(kernel.code, kernel.table, kernel.option, kernel.inputs, kernel.inputs + wanted.start, len(wanted))
