"""A state of a fluid: the value (`solved`), its documented `attributes`, its `display`, and `frames` of it."""

from ...quantities.numbers import Value
from .attributes import Molar
from .solved import State

__all__ = ["Molar", "State", "Value"]
