"""The fit of a binary pair's interaction parameters.

The mixture's own solvers find each trial's states, for which nothing is compiled. `equilibrium` gives their
derivatives in the parameters, and `binary` is the problem with its file.
"""

from .binary import PairProblem

__all__ = ["PairProblem"]
