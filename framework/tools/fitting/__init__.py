"""Fits the parameters of a model to measurements.

`fitting` is the entry, `observations` weighs the data, `driver` runs SciPy's least squares, and `result` reports. They
know a model only as a `problem.Problem`, of which `pure` and `pair` are the kinds.
"""

from .fitting import fit
from .problem import FitWarning
from .result import Fit

__all__ = ["Fit", "FitWarning", "fit"]
