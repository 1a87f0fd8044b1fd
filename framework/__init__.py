"""Reference-quality properties of fluids and mixtures.

>>> import framework
>>> round(framework.load("methane").state(300, 5e6).rho, 4)
34.9717
"""

import importlib
import os
from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"

# In a checkout, fluids/, plugins/ and schemas/ lie beside this package; a wheel has them inside it.
if not os.path.isdir(os.path.join(__path__[0], "plugins")):
    __path__.append(os.path.dirname(__path__[0]))

from . import legacy, moved, pickles  # noqa: F401
from .definition.catalog import available
from .errors import (
    FluidFileError,
    FrameworkError,
    ModelWarning,
    OutOfRangeError,
    StateError,
    TranslationWarning,
    UndefinedPropertyError,
)
from .substances.fluid import Fluid
from .substances.function import Function
from .substances.loading import load
from .substances.saturation import Saturation
from .substances.state import State
from .substances.substance import Substance

if TYPE_CHECKING:
    from .substances import mixtures  # noqa: F401
    from .substances.mixtures import Mixture, mixture
    from .tools import comparison, conformance  # noqa: F401
    from .tools.comparison import Comparison, compare
    from .tools.conformance.control import Verification, verify
    from .tools.export import export
    from .tools.fitting import Fit, FitWarning, fit
    from .tools.gas import GasQuality, gas_quality
    from .tools.plots.diagrams import plot

# Imported when first used, so that they add nothing to the time to a first state.
_LATER = {
    "Mixture": "substances.mixtures",
    "mixture": "substances.mixtures",
    "Comparison": "tools.comparison",
    "compare": "tools.comparison",
    "Verification": "tools.conformance.control",
    "verify": "tools.conformance.control",
    "export": "tools.export",
    "Fit": "tools.fitting",
    "FitWarning": "tools.fitting",
    "fit": "tools.fitting",
    "GasQuality": "tools.gas",
    "gas_quality": "tools.gas",
    "plot": "tools.plots.diagrams",
}


def __getattr__(name: str) -> Any:
    if name == "coolprop" or name in moved.HOMES:
        return importlib.import_module(f".{name}", __name__)
    if name not in _LATER:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    value = globals()[name] = getattr(importlib.import_module(f".{_LATER[name]}", __name__), name)
    return value


def __dir__() -> list[str]:
    return sorted({*globals(), *_LATER, "mixtures"})


__all__ = [
    "Comparison",
    "Fit",
    "FitWarning",
    "Fluid",
    "FluidFileError",
    "FrameworkError",
    "Function",
    "GasQuality",
    "Mixture",
    "ModelWarning",
    "OutOfRangeError",
    "Saturation",
    "State",
    "StateError",
    "Substance",
    "TranslationWarning",
    "UndefinedPropertyError",
    "Verification",
    "available",
    "compare",
    "export",
    "fit",
    "gas_quality",
    "load",
    "mixture",
    "plot",
    "verify",
]
