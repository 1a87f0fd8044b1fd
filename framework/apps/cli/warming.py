"""`framework warm`: fills the cache by asking each fluid for everything once."""

import contextlib
import multiprocessing
from collections.abc import Callable, Iterator
from concurrent import futures
from typing import Annotated, Any

import typer

from ...backend import Boundary
from ...compiler.calls import thread_limit
from ...definition import catalog
from ...disk import cache_folder
from ...errors import FrameworkError, StateError, UndefinedPropertyError
from ...quantities.properties import OF_STATE, UNCERTAIN
from ...substances.fluid import Fluid
from ..queries.substances import substance
from . import completion
from .output import tell

_VARIABLES = ("T", "p", "rho", "h", "s", "u", "g", "q", "cv", "cp", "w", "cp0")
_FLUIDS_PER_PROCESS = 3  # fewer would not repay its start

Names = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[FLUID]...",
        help="Names, files or mixtures. The default is every fluid file that is installed or in FRAMEWORK_PATH.",
        autocompletion=completion.fluids,
    ),
]


def warm(names: Names = None) -> None:
    """Compile ahead of time, so that no later process waits. For images and clusters.

    Example: framework warm water R134a
    """
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    files = (listing.label for listing in catalog.listings() if catalog.loads(listing))
    names, failed = list(dict.fromkeys(names or files)), 0
    _require_cache(cache_folder.is_writable())
    with Progress(*Progress.get_default_columns(), MofNCompleteColumn(), console=Console(stderr=True)) as progress:
        for problem in progress.track(_outcomes(names), len(names), description="Compiling"):
            if problem:
                tell(f"error: {problem}")
                failed += 1
    _require_cache(cache_folder.trouble() is None)
    print(f"{len(names) - failed} of {len(names)} ready in {cache_folder.setting()}")
    if failed:
        raise typer.Exit(1)


def _require_cache(works: bool) -> None:
    if not works:
        raise FrameworkError(cache_folder.trouble())


def _outcomes(names: list[str]) -> Iterator[str | None]:
    """The first fluid comes alone, since it compiles what all of them share."""
    yield from map(_warmed, names[:1])
    workers = min(thread_limit(), len(names) // _FLUIDS_PER_PROCESS)
    if workers < 2:
        yield from map(_warmed, names[1:])
        return
    pool = futures.ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"))
    try:
        yield from pool.map(_warmed, names[1:])
    finally:
        pool.shutdown(cancel_futures=True)


def _warmed(name: str) -> str | None:
    """What went wrong, if anything."""
    try:
        fluid: Any = substance(name).samples()[0]
        _use_states(fluid)
        if fluid.boundary is Boundary.ENVELOPE:
            _tried(fluid.envelope)
        elif fluid.definition:
            _use_the_rest(fluid)
    except FrameworkError as error:
        return f"{name}: {error}"
    return cache_folder.trouble()


def _tried(function: Callable[..., Any], *arguments: Any, **keywords: Any) -> None:
    """What a fluid does not offer needs no code."""
    with contextlib.suppress(StateError, UndefinedPropertyError):
        function(*arguments, **keywords)


def _use_states(fluid: Any) -> None:
    T_min, T_max, _ = fluid.range
    first = dict(zip(fluid.inputs[0], ([(T_min + T_max) / 2], 1e5, 0.01), strict=False))
    known = fluid.state(**first, on_error="nan")
    for extrapolate in (False, True):
        for names in fluid.inputs:
            values = {name: 0.5 if name.endswith("q") else getattr(known, name)[0].item() for name in names}
            for _ in range(2):  # a repeated call may make a short cut
                fluid.state(**values, extrapolate=extrapolate, on_error="nan")
    if "phase" in fluid.choices:
        fluid.state(known.T[0], known.p[0], phase="vapor", on_error="nan")
    for name in (*OF_STATE, "liquid"):
        getattr(known, name)


def _use_the_rest(fluid: Fluid) -> None:
    T, p, rho = fluid.critical
    fluid.function(("T", "p"), ["rho"])
    fluid.homogeneous(T, rho, on_error="nan")
    fluid.metastable("vapor", p=p, h=0.0, on_error="nan")
    dry, wet = fluid.state(T, p / 2, on_error="nan"), fluid.state(p=p / 2, q=0.5, on_error="nan")
    for name in UNCERTAIN:
        _tried(dry.uncertainty, name, T=1e-6)
    for state in (dry, wet):
        for name in _VARIABLES:
            variables = ("rho", "h") if name in ("T", "p") else ("T", "p") if state is dry else ("p", "s")
            _tried(state.derivative, name, *variables)
            _tried(state.second_derivative, name, *variables, *variables)
