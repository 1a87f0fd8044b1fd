"""The errors that the library raises, and the words that they share."""

import difflib
import importlib
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, Self

import numpy as np

__all__ = [
    "FluidFileError",
    "FrameworkError",
    "ModelWarning",
    "Option",
    "OutOfRangeError",
    "Remedy",
    "StateError",
    "TranslationWarning",
    "UndefinedPropertyError",
    "UnitWarning",
    "did_you_mean",
    "install_command",
    "unknown",
]

_LONGEST_NAME = 80
_PACKAGES = {
    "plot": "matplotlib",
    "xlsx": "openpyxl python-calamine",
    "python_calamine": "python-calamine",
    "dask": '"dask[array,distributed]"',
    "coolprop": "CoolProp",
    "web": "starlette uvicorn anyio plotly openpyxl python-calamine",
}
"""By extra or module, what pip calls it, where that is another name."""


class Option(NamedTuple):
    """A setting that a remedy names, by its name in Python. A name that starts with a dot is an attribute."""

    name: str
    value: object = None


class Remedy(NamedTuple):
    """What to do about an error: a sentence, with ``{}`` where each option goes."""

    advice: str
    options: tuple[Option, ...] = ()


Spelling = Callable[[Option], str | None]
"""How an interface writes an option; None if it has no such option."""


def in_python(option: Option) -> str:
    name, value = option
    if name.startswith("."):
        return name
    return f'{name}="{value}"' if isinstance(value, str) else f"{name}={'' if value is None else value}"


_KEEP_GOING = Remedy("With {} the others are computed.", (Option("on_error", "nan"),))


class FrameworkError(ValueError):
    """The base of every error of this library.

    Attributes
    ----------
    statement
        What is wrong, in words. The message is this, followed by the remedies.
    cause
        A word for programs, such as "too-cold", "solid" or "unknown-fluid"; empty where the class says it all.
    input
        The values that were refused, by name, in SI units.
    limit
        The limits that they passed, by name, in SI units.
    remedy
        What can be done, as `Remedy` records.
    index
        For arrays, where the first refused point is.
    """

    def __init__(
        self,
        statement: object = "",
        *more: object,
        cause: str = "",
        input: Mapping[str, Any] | None = None,
        limit: Mapping[str, float] | None = None,
        remedy: Iterable[Remedy] = (),
    ) -> None:
        self.statement, self.cause, self.remedy = str(statement), cause, tuple(remedy)
        self.input, self.limit = dict(input or {}), dict(limit or {})
        self.index: tuple[int, ...] | None = None
        super().__init__(self.worded(in_python) if self.remedy else statement, *more)

    def worded(self, spelling: Spelling) -> str:
        """The message for another interface. A remedy that needs an option which it lacks is left out."""
        sentences = [self.statement]
        for advice, options in self.remedy:
            names = [spelling(option) for option in options]
            if None not in names:
                sentences.append(advice.format(*names) if names else advice)
        return " ".join(sentences)

    def restated(self, statement: str, *remedy: Remedy) -> Self:
        """The same facts in other words, and with further remedies."""
        # Not copy.copy: once Dask's tblib is imported, such a copy shares its attributes with the original.
        twin = type(self).__new__(type(self))
        vars(twin).update(vars(self))
        twin.statement, twin.remedy = statement, (*self.remedy, *remedy)
        twin.args = (twin.worded(in_python),)
        return twin

    def among(self, refused: Any) -> Self:
        """The error of an array in which this is the first of the points that the mask marks."""
        if not np.ndim(refused):
            return self
        index = tuple(map(int, np.unravel_index(np.argmax(refused), refused.shape)))
        twin = self.restated(
            f"{np.count_nonzero(refused)} of {refused.size} points are refused; the first is at index "
            f"{index[0] if len(index) == 1 else index}: {self.statement}",
            _KEEP_GOING,
        )
        twin.index = index
        return twin


class FluidFileError(FrameworkError):
    """The fluid is unknown, or its file is faulty."""


class OutOfRangeError(FrameworkError):
    """The state is outside the range of the formulation or of a transport model, or in the solid."""


class StateError(FrameworkError):
    """The inputs do not single out a state."""


class UndefinedPropertyError(FrameworkError):
    """The property has no value at this state, or the formulation does not give it."""


class UnitWarning(UserWarning):
    """A container's `units` attribute names another unit than SI, and may or may not be true."""


class TranslationWarning(UserWarning):
    """A part of another program's file was left out, or something about it had to be assumed."""


class ModelWarning(UserWarning):
    """The model gives a number that should not be trusted blindly.

    Attributes
    ----------
    cause
        "solid": a component would freeze out, and the fluid state is metastable. "unreliable": the result rests on
        something that the model is known to get wrong. "estimate": parameters or a model are estimated, not fitted.
    where
        True, or an array of bools with the points at which it holds.
    """

    def __init__(self, *message: object, cause: str = "", where: object = True) -> None:
        super().__init__(*message)
        self.cause, self.where = cause, where


class MissingExtraError(FrameworkError, ImportError):
    """An optional library is not installed."""


def did_you_mean(given: object, known: Iterable[str]) -> str:
    """A question that offers the nearest known names, with a space before it; empty if none is near."""
    folded = {name.casefold(): name for name in known}
    nearest = difflib.get_close_matches(str(given)[:_LONGEST_NAME].casefold(), folded, n=3)
    return f" Did you mean {' or '.join(repr(folded[name]) for name in nearest)}?" if nearest else ""


def unknown(what: str, given: object, known: Iterable[str]) -> str:
    """The message for a name that is not among the known ones."""
    names = list(known)
    shown = repr(given)[:_LONGEST_NAME]
    return f"unknown {what} {shown}.{did_you_mean(given, names)} Known: {', '.join(names)}"


def install_command(extra: str) -> str:
    """The command that installs the packages of one of our extras."""
    # They are named themselves, since our own name on PyPI is not ours.
    return f"pip install {_PACKAGES.get(extra, extra)}"


def require(module: str, extra: str = "") -> Any:
    """Import an optional library, or say how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError:
        library = module.partition(".")[0]
        command = install_command(extra or library)
        message = f"this needs {library}, which is not installed: {command}"
        raise MissingExtraError(message, cause="missing-library") from None
