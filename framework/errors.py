"""The errors that the library raises."""

__all__ = ["FluidFileError", "FrameworkError", "OutOfRangeError", "StateError", "UndefinedPropertyError"]


class FrameworkError(ValueError):
    """The base of every error of this library."""


class FluidFileError(FrameworkError):
    """The fluid is unknown, or its file is faulty."""


class OutOfRangeError(FrameworkError):
    """The state is outside the range of the formulation or of a transport model, or in the solid."""


class StateError(FrameworkError):
    """The inputs do not single out a state."""


class UndefinedPropertyError(FrameworkError):
    """The property has no value at this state, or the formulation does not give it."""
