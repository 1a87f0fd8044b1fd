"""Joins a problem, its data and the driver into a result."""

import contextlib
import functools
import os
import sys
import warnings
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...errors import FluidFileError, FrameworkError, Option, Remedy
from ...quantities.numbers import Array
from ...substances.loading import as_substance
from ..comparison.comparing import compared
from ..comparison.solved import Solved
from ..measurements.side_columns import components_of
from ..measurements.tables import Measurements, Source, measurements, names_in, options_for, sources_in
from ..spreadsheets import Options
from . import data_sheet, driver
from .observations import Series, checked_sigma, key_of, series_of
from .pair import PairProblem
from .problem import Fitted, FitWarning, Problem
from .pure import PureProblem
from .result import Fit, Unsolved

MAX_TRIALS = 500

_NEW_LIQUID = Remedy("To make a new liquid from its data sheet, add {}.", (Option("kind", data_sheet.KIND),))
_SAME = 1e-6  # relative; two solutions of one equation that differ by more are different roots


def problem_of(what: Any, parameters: Any, model: str | None) -> Problem:
    """Picks the kind of fit."""
    if parameters is not None:
        listed = parameters.split(",") if isinstance(parameters, str) else parameters
        listed = list(listed) if hasattr(listed, "__iter__") else [listed]
        if not all(isinstance(name, str) for name in listed):
            raise FrameworkError(f"parameters is a list of names; it is {parameters!r:.80}", cause="parameter")
        parameters = [name.strip() for name in listed]
    if isinstance(what, tuple | list):
        return PairProblem(what, parameters, model)
    try:
        substance = as_substance(what)
    except FluidFileError as error:
        raise (error.restated(error.statement, _NEW_LIQUID) if error.cause == "unknown-fluid" else error) from None
    if components := components_of(substance):
        return PairProblem([part.name for part in components.values()], parameters, model, substance)
    if model is not None:
        raise FrameworkError("model= chooses the mixture model of a binary pair, and this is one fluid", cause="option")
    return PureProblem(substance, parameters)


def fit(
    what: Any,
    data: Source | Sequence[Source],
    *,
    parameters: Sequence[str] | str | None = None,
    sigma: Mapping[str, float | str] | None = None,
    model: str | None = None,
    kind: str | None = None,
    max_trials: int = MAX_TRIALS,
    progress: bool | driver.Progress | None = None,
    **reading: Any,
) -> Fit:
    """Fit coefficients of a pure fluid, or the interaction parameters of a binary pair, to measurements.

    Parameters
    ----------
    what
        A fluid, or what `load` takes; for a pair, the names of two components, or a mixture of two.
    data
        As for `compare`: a file, a mapping from property to SI values, or a list of these.
    parameters
        For a fluid, paths in its file, such as "residual.0.n" for a column and "residual.0.n.2" for one row of it.
        For a pair, names of its mixing rule's parameters; the default is beta_T and gamma_T, or a cubic's k.
    sigma
        By property, what its deviations are divided by: a number in per cent, or the header of a column.
        Otherwise it is the table's own column of uncertainties, such as ``u(rho) [%]``, or else a default.
    model
        The mixture model of a pair.
    kind
        "liquid" makes a new incompressible liquid, named `what`, from a data sheet of its properties against T.
    max_trials
        How many sets of parameters are tried at most.
    progress
        Whether to print each step to stderr; by default only on a terminal. Or a function, which receives the number
        of trials, the sum of squares and the number of points.
    reading
        How the files are read, as for `compare`.

    Warns
    -----
    FitWarning
        For each of the result's `warnings`.

    Examples
    --------
    >>> data = {"T": [200, 250, 280], "q": [0, 0, 0], "p": [0.2172e6, 1.3008e6, 2.8067e6]}
    >>> result = framework.fit("ethane:peng-robinson", data, parameters=["residual.0.acentric"])
    >>> round(result.parameters["residual.0.acentric"], 3)
    0.1
    """
    given, options = checked_sigma(sigma), options_for(data, reading)
    result: Fit
    if kind is not None:
        data_sheet.check_request(what, kind, parameters=parameters, sigma=sigma, model=model)
        sheets = [data_sheet.opened(x, options) if isinstance(x, str | os.PathLike) else x for x in sources_in(data)]
        result = data_sheet.fitted(what, sheets)
    else:
        problem = problem_of(what, parameters, model)
        result = solved(problem, tables_for(problem, data, given, options), given, max_trials, progress)
    for warning in result.warnings:
        warnings.warn(warning, stacklevel=2)
    return result


def tables_for(
    problem: Problem, data: Any, sigma: Mapping[str, float | str], options: Options
) -> tuple[Measurements, ...]:
    headers = {name: header for name, header in sigma.items() if isinstance(header, str)}
    return measurements(problem.substance, data, None, options, headers)


def solved(
    problem: Problem,
    tables: Sequence[Measurements],
    sigma: Mapping[str, float | str],
    max_trials: int,
    progress: bool | driver.Progress | None,
) -> Fit:
    if not isinstance(max_trials, int) or max_trials < 1:
        raise FrameworkError(f"the number of trials is a whole number from 1; it is {max_trials!r:.40}", cause="option")
    series = series_of(tables, sigma, problem.sigma)
    measured, sizes = (np.concatenate([getattr(x, name) for x in series]) for name in ("measured", "sigma"))
    start = np.array(list(problem.start.values()))
    with _shown(progress) as show:
        found = driver.solve(problem.model(series), start, measured, sizes, max_trials, show)
    doubts = []
    try:
        fitted = _finished(problem, series, found)
    except FluidFileError as error:
        found = driver.retreat(problem.model(series), found, measured, sizes, functools.partial(_loads, problem))
        fitted = _finished(problem, series, found)
        words = "the fit ran away to an equation that does not load, so this is the last on its way that does"
        doubts.append(
            FitWarning(f"{words}; free fewer parameters, or add data. Further on, {error.statement}", "runaway")
        )
    else:
        if not found.converged:
            words = (
                f"the fit has not converged after {found.trials} trials; free fewer parameters, or allow more trials"
            )
            doubts.append(FitWarning(words, "unconverged"))
    values = _by_series(series, found)
    before, after = ([Solved(x, data) for data in tables] for x in (problem.substance, fitted.substance))
    by_series = [next(one for one in after if one.data is x.data) for x in series]
    unsolved = tuple(_unsolved(series, values, by_series))
    doubts += [*_doubts(problem, tables, found, unsolved), *_other_phase(series, values, by_series)]
    return Fit(
        problem.subject,
        fitted.substance,
        compared([before]),
        compared([after]),
        unsolved,
        found.squares,
        int(np.isfinite(found.values).sum()),
        found.trials,
        found.converged,
        (*doubts, *problem.doubts(fitted.substance)),
        tuple(zip(problem.start, start.tolist(), found.parameters.tolist(), strict=True)),
        tuple(map(tuple, found.covariance.tolist())),
        fitted.text,
        tuple(fitted.companions.items()),
    )


def _by_series(series: Sequence[Series], found: driver.Solution) -> list[Array]:
    return np.split(found.values, np.cumsum([x.sigma.size for x in series])[:-1])


def _finished(problem: Problem, series: Sequence[Series], found: driver.Solution) -> Fitted:
    parameters = dict(zip(problem.start, found.parameters.tolist(), strict=True))
    return problem.fitted(parameters, _account(problem, series, found))


def _loads(problem: Problem, parameters: Array) -> bool:
    try:
        problem.fitted(dict(zip(problem.start, parameters.tolist(), strict=True)), "")
    except FluidFileError:
        return False
    return True


@contextlib.contextmanager
def _shown(progress: bool | driver.Progress | None) -> Iterator[driver.Progress]:
    """On a terminal, one line is written over; elsewhere a line is added whenever the trials have doubled."""
    is_terminal, shown = bool(sys.stderr and sys.stderr.isatty()), [0]

    def show(trials: int, squares: float, points: int) -> None:
        if (is_terminal if progress is None else progress) and (is_terminal or trials >= 2 * shown[-1]):
            line = f"trial {trials}: sum of squares {squares:.6g} at {points} points"
            print(f"\r{line:60}" if is_terminal else line, end="\n" * (not is_terminal), file=sys.stderr, flush=True)
            shown.append(trials)

    try:
        yield progress if callable(progress) else show
    finally:
        if is_terminal and shown[-1]:
            print(file=sys.stderr)


def _account(problem: Problem, series: Sequence[Series], found: driver.Solution) -> str:
    """What was fitted to which data."""
    parts = []
    for one, calculated in zip(series, _by_series(series, found), strict=True):
        used, authors = np.isfinite(calculated), one.data.authors
        names = "; ".join(filter(None, dict.fromkeys(() if authors is None else authors[used])))
        place = f" in {one.data.origin}" * bool(one.data.origin) + f" ({names:.500})" * bool(names)
        parts.append(f"{used.sum()} values of {one.name}{place}, weighted by {one.weighting}")
    starts = ", ".join(f"{name} from {value:.10g}" for name, value in problem.start.items())
    return (
        f"Fitted by least squares to {'; '.join(parts)}. The fitted parameters, and where they started: {starts}. "
        f"The sum of squares went from {found.squares[0]:.6g} to {found.squares[1]:.6g}"
        f"{'' if found.converged else ', and the fit did not converge'}."
    )


def _unsolved(series: Sequence[Series], values: Sequence[Array], after: Sequence[Solved]) -> Iterator[Unsolved]:
    for one, calculated, solution in zip(series, values, after, strict=True):
        for k in np.flatnonzero(np.isnan(calculated)).tolist():
            error = solution.reasons[""].get(k) or solution.reasons[one.name].get(k)
            if error or np.isfinite(one.measured[k]):
                reason = error.statement if error else "the fit found no state in one phase, or on the saturation line"
                yield Unsolved(one.data.origin, int(one.data.rows[k]), one.name, reason)


def _doubts(
    problem: Problem, tables: Sequence[Measurements], found: driver.Solution, unsolved: Sequence[Unsolved]
) -> Iterator[FitWarning]:
    if unsolved:
        total = len(unsolved) + np.isfinite(found.values).sum()
        yield FitWarning(f"{len(unsolved)} of {total} points are not in the fit; the report lists them", "unsolved")
    if unused := [name for name in names_in(tables) if key_of(name) not in problem.sigma]:
        words = f"{', '.join(unused)} is compared, but not fitted; only {', '.join(problem.sigma)} can be"
        yield FitWarning(words, "unused")
    if free := [name for name, x in zip(problem.start, found.covariance.diagonal(), strict=True) if np.isinf(x)]:
        yield FitWarning(f"the data do not determine {', '.join(free)}", "undetermined")


def _other_phase(series: Sequence[Series], values: Sequence[Array], after: Sequence[Solved]) -> Iterator[FitWarning]:
    """A trial stays on the root that it started from, which the finished equation may hold for metastable."""
    for one, calculated, solution in zip(series, values, after, strict=True):
        apart = abs(solution.read(one.name) - calculated) > _SAME * abs(calculated)
        if rows := one.data.rows[apart].tolist():
            yield FitWarning(
                f"the fitted equation puts {len(rows)} of the points of {one.name} in another phase than the one in "
                f"which they were fitted; the first is row {rows[0]} of {one.data.origin or 'the data'}",
                "other-phase",
            )
