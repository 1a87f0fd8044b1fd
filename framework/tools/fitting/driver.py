"""Weighted least squares, in which a trial may fail to solve some points.

The fit runs in rounds. Each uses the points that are solved at its start, and another follows if that set has changed.
A point that a trial loses counts for more than it did, so that nothing is gained by losing the worst ones.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from scipy import optimize

from ...errors import FrameworkError
from ...quantities.numbers import Array
from .problem import Model

_ROUNDS = 6
_MOST_LOST = 0.25  # of a round's points; a trial that loses more has left the region of sound equations
_HALVINGS = 3
_TOLERANCE = 1e-8
_ROUNDING = 1e-12  # of the largest singular value; the scaled Jacobian is zero below it
_SHARE = 1e-6  # of a direction that the data do not see; a parameter with more is undetermined

Progress = Callable[[int, float, int], object]
"""Receives the number of trials so far, the sum of squares, and the number of points in it."""


class Solution(NamedTuple):
    """`values` are the model's at the end; NaN at the points that were not used. `squares` are before and after.

    `path` has the parameters of each step that was kept, from the start.
    """

    parameters: Array
    covariance: Array
    values: Array
    squares: tuple[float, float]
    trials: int
    converged: bool
    path: list[Array]


class _Search:
    def __init__(self, model: Model, measured: Array, sigma: Array, progress: Progress) -> None:
        self.model, self.measured, self.sigma, self.progress = model, measured, sigma, progress
        self.trials, self._tried, self.path = 0, np.empty(0), list[Array]()

    def misses(self, x: Array) -> Array:
        if not np.array_equal(x, self._tried):
            self.trials += 1
            self._tried, self._misses = x.copy(), (self.model.values(x) - self.measured) / self.sigma
        return self._misses

    def begin(self, x: Array) -> Any:
        """A round; gives the mask of its points."""
        self.used = np.isfinite(self.misses(x))
        self._kept = self.misses(x)[self.used]
        self._is_lost = np.zeros(self._kept.shape, bool)
        return self.used

    def residuals(self, x: Array) -> Array:
        found = self.misses(x)[self.used]
        lost = ~np.isfinite(found)
        if lost.mean() > _MOST_LOST:
            return np.full(found.shape, np.nan)  # SciPy then takes a shorter step
        return np.where(lost, np.where(self._is_lost, 1, 2) * self._kept, found)

    def jacobian(self, x: Array) -> Array:
        self.path.append(x.copy())
        self._kept = self.residuals(x)
        self._is_lost = ~np.isfinite(self.misses(x)[self.used])
        self.progress(self.trials, float(self._kept @ self._kept), int((~self._is_lost).sum()))
        slopes = (self.model.slopes(x) / self.sigma[:, None])[self.used]
        return np.where(np.isfinite(slopes) & ~self._is_lost[:, None], slopes, 0.0)


def _covariance(jacobian: Array, variance: float) -> Array:
    """s² (JᵀJ)⁻¹, from the singular values of J, since JᵀJ would square a condition that is poor already."""
    norms = np.linalg.norm(jacobian, axis=0)
    norms[norms == 0] = 1
    _, singular, directions = np.linalg.svd(jacobian / norms, full_matrices=False)
    is_seen = singular > _ROUNDING * singular[0]
    half = directions[is_seen] / singular[is_seen, None] / norms
    covariance = variance * (half.T @ half)
    free = np.flatnonzero((abs(directions[~is_seen]) > _SHARE).any(axis=0))
    covariance[free, :] = covariance[:, free] = np.nan
    covariance[free, free] = np.inf
    return covariance


def solve(model: Model, start: Array, measured: Array, sigma: Array, most_trials: int, progress: Progress) -> Solution:
    search, x = _Search(model, measured, sigma, progress), start
    with np.errstate(all="ignore"):
        used, converged = search.begin(x), False
        before = float(np.sum(search.misses(x)[used] ** 2))
        for _ in range(_ROUNDS):
            if used.sum() < x.size:
                words = f"{used.sum()} of {used.size} points are solved, too few to fit {x.size} parameters"
                raise FrameworkError(f"{words}; `compare` says why a point is left out", cause="too-few-points")
            found = optimize.least_squares(
                search.residuals,
                x,
                search.jacobian,
                x_scale="jac",
                ftol=_TOLERANCE,
                xtol=_TOLERANCE,
                gtol=_TOLERANCE,
                max_nfev=max(most_trials - search.trials + 1, 1),
            )
            x, earlier = found.x, used
            used = search.begin(x)
            converged = found.status > 0 and np.array_equal(used, earlier)
            if converged or found.status <= 0:
                break
        return _ended(search, x, before, converged)


def _ended(search: _Search, x: Array, before: float, converged: bool) -> Solution:
    used = search.begin(x)
    squares, spare = float(np.sum(search.misses(x)[used] ** 2)), int(used.sum()) - x.size
    covariance = _covariance(search.jacobian(x), squares / spare if spare > 0 else np.nan)
    values = np.where(used, search.measured + search.misses(x) * search.sigma, np.nan)
    return Solution(x, covariance, values, (before, squares), search.trials, converged, search.path)


def retreat(
    model: Model, found: Solution, measured: Array, sigma: Array, is_usable: Callable[[Array], bool]
) -> Solution:
    """The solution as far along the path as is usable, by bisection: among the steps, and then within one."""
    path, low, high = found.path, 0, len(found.path) - 1
    while high - low > 1:
        middle = min(2 * low + 2, (low + high) // 2)  # the long steps, which go astray, are the first
        low, high = (middle, high) if is_usable(path[middle]) else (low, middle)
    good, bad = path[low], path[high]
    for _ in range(_HALVINGS):
        between = (good + bad) / 2
        good, bad = (between, bad) if is_usable(between) else (good, between)
    search = _Search(model, measured, sigma, lambda *_: None)
    with np.errstate(all="ignore"):
        for x in path[: low + 1]:  # the model follows its roots along the path
            search.begin(x)
            search.jacobian(x)
        return _ended(search, good, found.squares[0], False)._replace(trials=found.trials)
