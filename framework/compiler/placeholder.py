"""A module as the argument of a compilation, so that one solver's source serves several models."""

import contextlib
import contextvars
import importlib
from collections.abc import Iterator
from types import ModuleType
from typing import Any

_bound: contextvars.ContextVar[ModuleType | None] = contextvars.ContextVar("argument", default=None)


class _Placeholder:
    def __getattr__(self, name: str) -> Any:
        if (module := _bound.get()) is None:
            raise AttributeError(f"no module is bound that could have `{name}`")
        return getattr(module, name)


ARGUMENT: Any = _Placeholder()
"""Has the attributes of the module that is `bound` while a function is translated."""


@contextlib.contextmanager
def bound(module: str) -> Iterator[None]:
    """Let `ARGUMENT` stand for a module of this package, in this thread; for none if the name is empty."""
    token = _bound.set(importlib.import_module(f"framework.{module}") if module else None)
    try:
        yield
    finally:
        _bound.reset(token)
