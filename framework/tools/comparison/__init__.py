"""How far formulations are from a reference, or from measurements."""

from .comparing import compare
from .deviations import Deviation
from .points import LeftOut
from .result import Comparison

# Pickles name the documented path, which stays.
Comparison.__module__ = Deviation.__module__ = LeftOut.__module__ = "framework.comparison"

__all__ = ["Comparison", "Deviation", "LeftOut", "compare"]
