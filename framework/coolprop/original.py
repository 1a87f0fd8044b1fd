"""The real CoolProp, to which whatever is not ours is passed on. It is imported only then."""

import collections
import enum
import importlib
import importlib.util
import sys
import threading
from collections.abc import Callable
from importlib.machinery import ModuleSpec, PathFinder
from typing import Any

import numpy as np

from ..errors import FrameworkError, MissingExtraError, install_command
from ..substances.cautions import warn_the_caller
from . import children
from .constants import input_pairs, parameters, phases
from .records import Record

CORE = "CoolProp.CoolProp"

KEPT = "kept"
"""In place of a kind of call that is passed on: the object that answers is one of ours."""

_PLAIN = frozenset({float, int, str})

# The enumeration of each leading argument of a method. Programs pass plain numbers, which differ between releases.
_ENUMERATED: dict[str, tuple[Any, ...]] = {
    **dict.fromkeys(("update", "update_nogil", "update_with_guesses"), (input_pairs,)),
    **{f"{kind}keyed_output": (parameters,) for kind in ("", "trivial_", "saturated_liquid_", "saturated_vapor_")},
    **{f"first_{kind}_deriv": (parameters,) * 3 for kind in ("partial", "saturation", "two_phase")},
    **{f"second_{kind}_deriv": (parameters,) * 5 for kind in ("partial", "saturation", "two_phase")},
    "first_two_phase_deriv_splined": (parameters,) * 3,
    "melting_line": (parameters, parameters),
    "saturation_ancillary": (parameters, None, parameters),
    "get_fluid_constant": (None, parameters),
    "specify_phase": (phases,),
    "fast_evaluate": (input_pairs, None, None, parameters, None, None, phases),
}


class NotOurs(FrameworkError):
    """What only the real CoolProp computes. The statement names the thing, and the cause is its kind."""


class Original:
    """Where the real CoolProp is, and what it must be told when it is imported."""

    def __init__(self) -> None:
        self.package: ModuleSpec | None = None
        self.hidden = self._in_use = False
        self.core: Any = None
        self.passed: collections.Counter[str] = collections.Counter()
        self.missed: set[str] = set()
        self._pending: dict[tuple[Any, ...], tuple[Any, ...]] = {}
        self._lock = threading.RLock()

    def hide(self) -> None:
        """Note where it is, before the drop-in replacement takes its name."""
        self.core = self.core or sys.modules.get(CORE)
        try:
            with children.aside():
                found = importlib.util.find_spec("CoolProp")
        except (ImportError, ValueError):
            found = None
        # A mere folder of that name has no origin.
        self.package = found if found and found.origin and found.submodule_search_locations else None
        self.hidden = True

    def untold(self, what: str = "this") -> Any:
        """Its extension module, without the settings that still wait."""
        with self._lock:
            if self.core is None:
                try:
                    if not self.hidden:
                        importlib.import_module("CoolProp")  # which in a child of the drop-in replacement hides it
                    self.core = self._import_aside() if self.hidden else importlib.import_module(CORE)
                    self.core.PropsSI  # noqa: B018  (a mere folder of that name has none)
                except (ImportError, AttributeError) as error:
                    self.core = None
                    message = f"{what} is left to the real CoolProp, which is not installed: "
                    raise MissingExtraError(message + install_command("coolprop"), cause="missing-library") from error
            return self.core

    def module(self, what: str = "this") -> Any:
        """Its extension module, ready to compute."""
        if not self._in_use or self._pending:
            with self._lock:
                core, self._in_use = self.untold(what), True
                while self._pending:
                    name, *arguments = self._pending.pop(next(iter(self._pending)))
                    getattr(core, name)(*map(self.translated, arguments))
        return self.core

    def _import_aside(self) -> Any:
        spec = self.package and PathFinder.find_spec(CORE, self.package.submodule_search_locations)
        if not spec or not spec.loader:
            raise ModuleNotFoundError(CORE)
        drop_in = sys.modules[CORE]
        try:
            # An extension that finds its name taken fills the module that has it.
            del sys.modules[CORE]
            core = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(core)
        finally:
            sys.modules[CORE] = drop_in
        return core

    def tell(self, subject: Any, name: str, *arguments: Any) -> None:
        """Have it make a setting before it next computes. A later one on the same subject replaces this."""
        with self._lock:
            self._pending.pop((name, subject), None)
            self._pending[name, subject] = (name, *arguments)
            # Its objects, once they are handed out, compute without our seeing it.
            if self._in_use:
                self.module()

    def translated(self, value: Any) -> Any:
        """One of our constants or records as its own."""
        if type(value) in _PLAIN:
            return value
        if isinstance(value, enum.IntEnum):
            if not hasattr(self.core, value.name):
                raise FrameworkError(f"the installed CoolProp, which answers this call, has no {value.name}")
            return getattr(self.core, value.name)
        if isinstance(value, Record):
            twin = getattr(self.core, type(value).__name__)()
            for name, field in vars(value).items():
                setattr(twin, name, field)
            return twin
        return value

    def run(self, kind: str, function: Callable[..., Any], *arguments: Any) -> Any:
        """Call one of its functions or methods, and count that."""
        self.passed[kind] += 1
        return function(*map(self.translated, arguments))

    def _by_name(self, enumeration: Any, value: Any) -> Any:
        if enumeration and isinstance(value, np.ndarray):
            return np.array([self.translated(self._by_name(enumeration, x)) for x in value.tolist()], value.dtype)
        return enumeration(value) if enumeration and value in range(len(enumeration)) else value

    def method(self, kind: str, state: Any, name: str, *arguments: Any) -> Any:
        """Call a method of its AbstractState, or of an object of ours if the kind is `KEPT`."""
        if kind == KEPT:
            return getattr(state, name)(*arguments)
        named = list(map(self._by_name, _ENUMERATED.get(name, ()), arguments))
        result = self.run(kind, getattr(state, name), *named, *arguments[len(named) :])
        return phases[self.core.phases(result).name] if name == "phase" else result

    def call(self, reason: NotOurs, name: str, *arguments: Any) -> Any:
        """Call its function of this name."""
        try:
            core = self.module(reason.statement)
        except MissingExtraError as error:
            # Programs take a ValueError for a bad state, and go on.
            self.passed[reason.cause] += 1
            if reason.cause not in self.missed:
                self.missed.add(reason.cause)
                warn_the_caller(UserWarning(str(error)))
            raise
        return self.run(reason.cause, getattr(core, name), *arguments)


ORIGINAL = Original()


def passed_on() -> dict[str, int]:
    """How many calls this process has passed on to the real CoolProp, by kind: a backend, a function or "mixture".

    Those that failed because it is not installed count too.
    """
    return dict(ORIGINAL.passed)


def forwarder(name: str, module: str = CORE) -> Callable[..., Any]:
    """A function that is passed on whole."""
    reason = NotOurs(name, cause=name)

    def function(*arguments: Any) -> Any:
        return ORIGINAL.call(reason, name, *arguments)

    function.__name__ = function.__qualname__ = name
    function.__module__, function.__doc__ = module, f"The real CoolProp's `{name}`."
    return function
