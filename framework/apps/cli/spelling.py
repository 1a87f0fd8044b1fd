"""Words an error for the command that is running: a remedy names its options, or is left out."""

import re
from collections.abc import Iterable, Mapping

from ...errors import FrameworkError, Option

_INSTEAD_OF = {".liquid": Option("q", 0), ".vapor": Option("q", 1)}
_NEEDS_QUOTES = re.compile(r"[\s;|&<>()*#]|^,$")

_flags: set[str] = set()


def offer(flags: Iterable[str]) -> None:
    """Say which options the running command has."""
    _flags.clear()
    _flags.update(flags)


def spelt(option: Option) -> str | None:
    """As it is typed in a shell. A mapping is an option that is repeated: ``--unit p=barg``."""
    name, value = _INSTEAD_OF.get(option.name, option)
    words = [name.removesuffix("s")] if isinstance(value, Mapping) else [name, name.removesuffix("s")]
    flags = (f"-{word}" if len(word) == 1 else f"--{word.replace('_', '-')}" for word in words)
    flag = next((flag for flag in flags if flag in _flags), None)
    if flag is None or value is None or value is True:
        return flag
    texts = [f"{key}={item}" for key, item in value.items()] if isinstance(value, Mapping) else [str(value)]
    return " ".join(f'{flag} "{text}"' if _NEEDS_QUOTES.search(text) else f"{flag} {text}" for text in texts) or flag


def worded(problem: object) -> str:
    return problem.worded(spelt) if isinstance(problem, FrameworkError) else str(problem)
