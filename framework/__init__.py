"""Reference-quality properties of pure fluids.

>>> import framework
>>> round(framework.load("methane").state(300, 5e6).rho, 4)
34.9717
"""

import os

__version__ = "0.1.0"

# In a checkout, fluids/, plugins/ and schemas/ lie beside this package; a wheel has them inside it.
if not os.path.isdir(os.path.join(__path__[0], "plugins")):
    __path__.append(os.path.dirname(__path__[0]))

from .catalog import available
from .errors import FluidFileError, FrameworkError, OutOfRangeError, StateError, UndefinedPropertyError
from .fluid import Fluid, load
from .saturation import Saturation
from .state import State

__all__ = [
    "Fluid",
    "FluidFileError",
    "FrameworkError",
    "OutOfRangeError",
    "Saturation",
    "State",
    "StateError",
    "UndefinedPropertyError",
    "available",
    "load",
]
