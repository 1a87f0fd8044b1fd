"""Checks a caller's inputs and options against what a backend takes."""

import functools
from typing import Any

from ..backend import CHOICES, Backend
from ..errors import StateError

_PURPOSES = {"phase": "a root", "branch": "a solution"}


@functools.cache
def _by_names(inputs: tuple[tuple[str, ...], ...]) -> dict[frozenset[str], tuple[str, ...]]:
    return {frozenset(names): names for names in inputs}


def in_words(inputs: tuple[tuple[str, ...], ...]) -> str:
    """The combinations that a substance takes."""
    if len(inputs[0]) == 2:
        return f"one of the pairs {', '.join(map('-'.join, inputs))}"
    names = dict.fromkeys(name for combination in inputs for name in combination)
    always = [name for name in names if all(name in combination for combination in inputs)]
    others = ", ".join(name for name in names if name not in always)
    return " and ".join([*always, f"{len(inputs[0]) - len(always)} of {others} that are independent"])


def ordered(backend: Backend, names: tuple[str, ...], what: str = "a state") -> tuple[str, ...]:
    """The one of the backend's `inputs` that has these names."""
    if names in backend.inputs:
        return names
    found = _by_names(backend.inputs).get(frozenset(names))
    if found is None or len(found) != len(names):
        given = ", ".join(names) or "nothing"
        raise StateError(f"{what} takes {in_words(backend.inputs)}; given: {given:.80}", cause="no-pair")
    return found


def check_value(option: str, value: Any) -> None:
    if not isinstance(value, str) or value not in CHOICES[option]:
        known = " or ".join(f'"{choice}"' for choice in CHOICES[option])
        raise StateError(f"{option} must be {known}; it is {value!r:.80}")


def check_choice(backend: Backend, inputs: tuple[str, ...], option: str, value: Any) -> None:
    """`phase` or `branch`, unless it is None."""
    if value is not None:
        check_value(option, value)
        if not (allowed := backend.choices.get(option)):
            raise StateError(f"this substance has no choice of {option}; leave it out")
        if inputs not in allowed:
            pairs = " or ".join(map(" and ".join, allowed))
            raise StateError(
                f"{option}= picks {_PURPOSES[option]} for {pairs}; any other pair fixes the {option} itself"
            )
