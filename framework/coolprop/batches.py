"""`AbstractState.fast_evaluate`: many states at once, into the caller's arrays."""

import contextlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..errors import StateError, UndefinedPropertyError
from .constants import fast_evaluate_status as status_codes
from .keys import KEY_OF, PAIR_KEYS
from .original import NotOurs
from .outputs import reader
from .solving import solve
from .substances import Substance


def check_arrays(first: Any, second: Any, outputs: Any, out: Any, status: Any) -> None:
    if not (isinstance(out, np.ndarray) and out.dtype == float and isinstance(status, np.ndarray)):
        raise TypeError("fast_evaluate writes into a NumPy array of float64 and one of integers")
    shapes = (np.shape(first), np.shape(second), status.shape, (*np.shape(first), *np.shape(outputs)))
    if out.ndim != 2 or shapes != (*[out.shape[:1]] * 3, out.shape):
        message = "fast_evaluate takes two inputs and a status of length N, M outputs, and results of shape (N, M)"
        raise StateError(message, cause="shape")


def evaluate(
    substance: Substance, pair: int, a: Any, b: Any, outputs: Any, out: Any, status: Any, imposed: int, unlimited: bool
) -> None:
    """A refused state has a status and a row of NaN. An output that a state lacks, as cp in the dome, is NaN alone."""
    keys = [KEY_OF.get(int(parameter)) for parameter in outputs]
    if not all(keys) or pair not in PAIR_KEYS:
        return unsupported(out, status, "output" if pair in PAIR_KEYS else "input")
    a, b, policy = np.asarray(a, float), np.asarray(b, float), substance.policy._replace(formulas_in_dome=False)

    def fill(extrapolates: bool, rows: Any) -> None:
        variant = substance.under(policy._replace(extrapolates=extrapolates))
        solved = solve(variant, PAIR_KEYS[pair], a[rows], b[rows], imposed, unlimited, "nan")
        for k, key in enumerate(keys):
            out[rows, k] = reader(key or "")(solved)
        status[rows] = status_of(solved.state)

    with statuses(out, status):
        # The checks of how far CoolProp extrapolates are spent only on states outside the range.
        fill(False, slice(None))
        if policy.extrapolates and status.any():
            fill(True, np.flatnonzero(status))
    return None


def status_of(state: Any) -> Any:
    return np.isnan(state.T) * int(status_codes.fast_evaluate_out_of_range)


@contextlib.contextmanager
def statuses(out: Any, status: Any) -> Iterator[None]:
    """Turns the refusal of a pair or an output into the status of every point."""
    try:
        yield
    except UndefinedPropertyError:
        unsupported(out, status, "output")
    except (StateError, NotOurs) as error:
        if error.cause not in ("pair", "mixture pair", "mixture property"):
            raise
        unsupported(out, status, "input" if "pair" in error.cause else "output")


def unsupported(out: Any, status: Any, what: str) -> None:
    out[...], status[...] = np.nan, status_codes[f"fast_evaluate_unsupported_{what}"]
