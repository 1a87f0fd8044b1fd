"""The kinds of the words in `words.yaml`."""

import functools
import re
from importlib import resources
from typing import Any

import yaml

from ....quantities.properties import BY_WORD, TABLE, Where

COMPONENTS = "components.yaml"
_LONGEST_STEM = 20

# Where a word is of two kinds, the first counts.
_KINDS = ("idle", "absolute", "gauge", "relative", "vacuum", "scale", "saturated", "other", "harmless")


def folded(text: str) -> str:
    return text.lower().replace("ё", "е")


@functools.cache
def data(name: str) -> Any:
    text = resources.files(__package__).joinpath(name).read_text("utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


class Words:
    """From words, and the stems of words, to their meanings."""

    def __init__(self, lists: list[tuple[str, str]]) -> None:
        self._meanings = {word: meaning for meaning, words in reversed(lists) for word in words.split()}

    def get(self, word: str, whole: bool = False) -> str:
        """The meaning, or nothing. With `whole`, a stem takes no ending."""
        stems = (f"{word[:size]}*" for size in ([len(word)] if whole else range(min(len(word), _LONGEST_STEM), 2, -1)))
        return next(filter(None, map(self._meanings.get, (word, *stems))), "")


def _is_named_in_headers(name: str) -> bool:
    """The letter g is taken for gauge, and A1 for a tag. Such a column is named by an option."""
    return TABLE[name].where is not Where.LINE and name != "g" and not (len(name) == 2 and name[1].isdecimal())


@functools.cache
def headers() -> Words:
    """A meaning is a kind, "=" and a property, or "@" and a substance."""
    words = data("words.yaml")
    names = [(f"={name}", word) for word, name in BY_WORD.items() if _is_named_in_headers(name)]
    names += [(f"={name}", listed) for name, listed in words["names"].items()]
    substances = [(f"@{listed.split()[0]}", listed) for listed in words["substances"]]
    return Words([*names, *((kind, words[kind]) for kind in _KINDS), *substances])


@functools.cache
def implied() -> Words:
    return Words(list(data("words.yaml")["implied"].items()))


@functools.cache
def of_kinds(*kinds: str) -> Words:
    return Words([(kind, data("words.yaml")[kind]) for kind in kinds])


@functools.cache
def component_words() -> Words:
    return Words([(kind, data(COMPONENTS)[kind]) for kind in ("around", "mole", "mass", "volume", "not_components")])


@functools.cache
def long_names() -> re.Pattern[str]:
    """The names of properties that have several words or a digit, whose parts alone would mean something else."""
    names = [x for x, name in BY_WORD.items() if _is_named_in_headers(name) and re.search(r"..-|..0", x)]
    either = "|".join(sorted(names, key=len, reverse=True)).replace("-", "[ -]").replace("0", "[ ,^]?0")
    return re.compile(rf"(?<!\w)(?:{either})(?!\w)", re.I)
