"""Fluid files that a plugin writes from another fluid, or from numbers that have to be computed."""

from collections.abc import Callable
from typing import Any

from ..disk import cache
from ..errors import FluidFileError
from ..hooks import Variant
from . import loading, registry
from .listing import key
from .record import FluidFile
from .writing import text_of

_MOST_COLONS = 4  # a drive, an equation of a file, and the variant

_builders: list[Callable[[FluidFile], Any]] = []


def builds_fluids(builder: Callable[[FluidFile], Any]) -> None:
    """Register what makes a `Fluid` of a file. It belongs to a higher layer, which calls this when it is imported."""
    _builders[:] = [builder]


def fluid_of(file: FluidFile) -> Any:
    return _builders[0](file)


def variant_in(what: object) -> tuple[str, Variant] | None:
    """The fluid and the variant that a text such as ``"propane:srk"`` names."""
    if not isinstance(what, str) or not 0 < what.count(":") <= _MOST_COLONS:
        return None
    parent, _, last = what.rpartition(":")
    return next(((parent, x) for x in registry.variants().values() if key(x.formulation) == key(last)), None)


def variant_of(parent: FluidFile, variant: Variant) -> FluidFile:
    name = parent.definition.identity.name
    origin = f"{parent.definition.identity.label}:{variant.formulation}"
    if parent.definition.saturation:
        message = f"{name} is a mixture, and {variant.formulation} is made from a pure fluid"
        raise FluidFileError(message, cause="not-pure", input={"fluid": name})

    def load(data: dict[str, Any]) -> Any:
        return fluid_of(loading.parse(text_of(data).encode(), origin))

    def write() -> str:
        from .reading import read_tree

        return text_of(variant.write(read_tree(parent.text, parent.origin)[0].texts(), load))

    text = cache.fetch("variant", cache.digest(loading.reader_digest(), variant.formulation, parent.text), write)
    return loading.parse(text.encode(), origin)
