"""The one name that our pickles hold.

A value reduces to `restore`, a tag, and plain parts: a fluid file's text, its companions, and numbers. Tags and the
meaning of their parts are kept in every release, so modules and classes are free to move.
"""

import pkgutil
from collections.abc import Callable
from typing import Any, TypeVar

Maker = TypeVar("Maker", bound=Callable[..., Any])

# A maker whose module does not load with the package is named here, and imported when a pickle needs it.
_makers: dict[str, Callable[..., Any] | str] = {
    "mixture": "framework.substances.mixtures.mixture:_restored",
    "medium": "framework.substances.medium:_restored",
    "gas quality": "framework.tools.gas:GasQuality",
    "solved gas quality": "framework.tools.gas.formulas:restored",
}


def restore(tag: str, *parts: Any) -> Any:
    if tag not in _makers:
        raise ValueError(f"this pickle holds a {tag}, which is from a newer release; upgrade fluid-framework")
    maker = _makers[tag]
    return (pkgutil.resolve_name(maker) if isinstance(maker, str) else maker)(*parts)


def reduced(tag: str, *parts: Any) -> tuple[Any, ...]:
    """What a value's ``__reduce__`` returns."""
    return restore, (tag, *parts)


def restores(tag: str) -> Callable[[Maker], Maker]:
    """Marks the function that makes a value from its parts."""

    def register(maker: Maker) -> Maker:
        _makers[tag] = maker
        return maker

    return register
