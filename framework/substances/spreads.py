"""A caller's own uncertainties of the inputs, checked.

A `Plan` has their names and correlations, and their numbers go apart from it, through the state's containers.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..errors import StateError, unknown
from ..quantities.numbers import Value, as_numbers, spread_in_si

_ROUNDING = 1e-6  # of a coefficient against its mirror image, or against 1
_NEGATIVE = 1e-2  # a normalized analysis has an eigenvalue of 0, which rounded coefficients may move this far

Correlation = tuple[tuple[float, ...], ...] | None


class Spreads(NamedTuple):
    """Expanded uncertainties, as plain numbers in SI. That of the `equation` is relative."""

    T: Value = 0.0
    p: Value = 0.0
    equation: Value = None
    composition: Mapping[str, Value] = {}
    correlation: Correlation = None

    @property
    def values(self) -> list[Value]:
        return [self.T, self.p, 0.0 if self.equation is None else self.equation, *self.composition.values()]

    def check_shape(self, shape: tuple[int, ...]) -> None:
        try:
            np.broadcast_shapes(shape, *map(np.shape, self.values))
        except ValueError:
            message = f"the input uncertainties do not broadcast with the shape {shape}"
            raise StateError(message, cause="shape") from None

    def places(self, names: Sequence[str], substance: Callable[[str], str]) -> list[int]:
        """Where each fraction that has an uncertainty stands among these components."""
        known, found = list(map(substance, names)), []
        for name in self.composition:
            if name not in names and substance(name) not in known:
                raise _refusal(f"an uncertainty is given for the {unknown('component', name, names)}")
            found.append(names.index(name) if name in names else known.index(substance(name)))
            if found[-1] in found[:-1]:
                raise _refusal(f"the uncertainty of {names[found[-1]]} is given twice")
        return found

    def of_composition(self, slopes: Sequence[Value]) -> Value:
        """The uncertainty of what has these derivatives by the fractions."""
        terms = list(map(effect, slopes, self.composition.values()))
        variance = sum(term * term for term in terms)
        for i, row in enumerate(self.correlation or ()):
            variance = variance + 2 * terms[i] * sum(r * term for r, term in zip(row[:i], terms, strict=False))
        return np.sqrt(np.maximum(variance, 0.0))


def effect(slope: Value, spread: Value) -> Value:
    """An exact input has none, even where the slope is not known."""
    return np.where(spread == 0, 0.0, slope * spread)


class Plan(NamedTuple):
    names: tuple[str, ...] = ()
    correlation: Correlation = None

    def filled(self, given: Mapping[str, Any]) -> Spreads:
        numbers = {name: checked(name, spread) for name, spread in given.items()}
        composition = {name: numbers.pop(_fraction(name)) for name in self.names}
        return Spreads(**numbers, composition=composition, correlation=self.correlation)


def checked(name: str, spread: Any) -> Value:
    spread = as_numbers(f"the uncertainty of {name}", spread_in_si(name, spread))
    if np.any(spread < 0) or np.any(np.isinf(spread)):
        raise _refusal(f"the uncertainty of {name} must be finite, and not negative")
    if name not in ("T", "p") and np.any(spread > 1):
        raise _refusal(f"the uncertainty of {name} is above 1; give it in parts of 1, and not in per cent")
    return spread


def planned(composition: Any = None, correlation: Any = None, **others: Any) -> tuple[Plan, dict[str, Any]]:
    """From the arguments of an `uncertainty` method: the plan, and the values that fill it."""
    composition = {} if composition is None else composition
    if not hasattr(composition, "items") or not all(isinstance(name, str) for name, _ in composition.items()):
        raise _refusal(f'composition has uncertainties by name, as in {{"methane": 7e-4}}; it is {composition!r:.80}')
    names = tuple(name for name, _ in composition.items())
    given = {name: x for name, x in others.items() if x is not None or name != "equation"}
    given |= {_fraction(name): x for name, x in composition.items()}
    if len(set(names)) < len(names):
        raise _refusal("composition names a component twice")
    return Plan(names, None if correlation is None else _matrix(correlation, names)), given


def _fraction(name: str) -> str:
    return f"the fraction of {name}"


def _refusal(message: str) -> StateError:
    return StateError(message, cause="uncertainty")


def _by_pairs(given: Mapping[Any, Any], names: Sequence[str]) -> Any:
    matrix = np.eye(len(names))
    for pair, value in given.items():
        if not (isinstance(pair, tuple) and len(pair) == 2 and set(pair) <= set(names)):
            raise _refusal(f"a key of correlation is two of the names in composition; it is not {pair!r:.80}")
        i, j = map(names.index, pair)
        if type(value := as_numbers("a correlation coefficient", value)) is not float:
            raise _refusal(f"the correlation of {pair[0]} and {pair[1]} must be one number")
        matrix[i, j] = value
        matrix[j, i] = matrix[j, i] if pair[::-1] in given else value
    return matrix


def _matrix(given: Any, names: Sequence[str]) -> Correlation:
    if not names:
        raise _refusal("a correlation needs the uncertainties of the composition")
    if hasattr(given, "columns"):
        if missing := [name for name in names if name not in given.columns or name not in given.index]:
            raise _refusal(f"the correlation has no row and column for {missing[0]!r:.80}")
        given = given.loc[list(names), list(names)].to_numpy()
    matrix = np.asarray(_by_pairs(given, names) if isinstance(given, Mapping) else as_numbers("correlation", given))
    if matrix.shape != (len(names),) * 2:
        raise _refusal(f"composition has {len(names)} uncertainties, and correlation has the shape {matrix.shape}")
    if not (np.all(abs(matrix) <= 1 + _ROUNDING) and np.all(abs(np.diag(matrix) - 1) <= _ROUNDING)):
        raise _refusal("correlation coefficients lie from -1 to 1, and are 1 on the diagonal")
    if np.any(abs(matrix - matrix.T) > _ROUNDING):
        raise _refusal("the correlation is not symmetric")
    if np.linalg.eigvalsh(matrix)[0] < -_NEGATIVE:
        raise _refusal("the correlation coefficients contradict each other: their matrix has a negative eigenvalue")
    return tuple(map(tuple, matrix.astype(float).tolist()))
