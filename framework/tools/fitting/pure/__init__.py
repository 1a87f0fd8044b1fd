"""The fit of a pure fluid's coefficients.

`coefficients` finds them in the file, `equations` derives the properties and their slopes with those as symbols, and
`states` solves the measured states with NumPy. Only the finished file is compiled.
"""

from .fluid import PureProblem

__all__ = ["PureProblem"]
