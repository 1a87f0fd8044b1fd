"""Checks what is asked of a State's derivatives, and names it."""

from ...backend import HIGHEST_ORDER, Question
from ...errors import StateError, UndefinedPropertyError, unknown
from ...quantities.identities import VARIABLES
from ...quantities.properties import KERNELS, SI

_HELD = (*VARIABLES, "q")
_DIFFERENTIATED = (*_HELD, "cv", "cp", "w", *KERNELS["dilute"])


def question(of: str, *others: str, two_phase: bool) -> Question:
    """`others` are wrt and const, once or twice."""
    for name, known in ((of, _DIFFERENTIATED), *((name, _HELD) for name in others)):
        if not isinstance(name, str) or name not in known:
            raise UndefinedPropertyError(unknown("variable", name, known))
    for wrt, const in zip(others[::2], others[1::2], strict=True):
        if wrt == const:
            raise StateError(f"a derivative with respect to {wrt} cannot hold {const} constant")
    return Question((of, *others), bool(two_phase))


def name_of(asked: Question) -> str:
    name, *others = asked.names
    for wrt, const in zip(others[::2], others[1::2], strict=True):
        name = f"d({name})/d({wrt})|{const}"
    return name + " in the dome" * asked.two_phase


def unit_of(asked: Question) -> str:
    return "/".join(f"({SI[name] or 1})" for name in (asked.names[0], *asked.names[1::2]))


def helmholtz_name(n_tau: int, n_delta: int, part: str) -> str:
    if part not in ("residual", "ideal"):
        raise StateError(f'part must be "residual" or "ideal"; it is {part!r:.80}')
    if not all(type(n) is int and n >= 0 for n in (n_tau, n_delta)) or n_tau + n_delta > HIGHEST_ORDER:
        raise StateError(f"the orders must be whole numbers that add up to at most {HIGHEST_ORDER}")
    return f"the {part} Helmholtz derivative ({n_tau}, {n_delta})"
