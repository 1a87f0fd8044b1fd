"""The parameters of a request, checked; and a file as an answer."""

import contextlib
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from ...errors import FrameworkError, ModelWarning, unknown
from ...quantities import unit_sets
from ...quantities.pairs import INPUTS
from ...quantities.properties import OF_STATE
from ...substances.substance import Substance
from ..queries.substances import MOLAR_QUALITY, substance

OF_FLUID = ("fluid", "model", "basis", "normalize", "estimate", "lumps", "reference", "units")
"""What every question about a fluid may have."""

OF_INPUTS = tuple(name for name in dict.fromkeys((*INPUTS, MOLAR_QUALITY, *OF_STATE)) if name != "phase")
"""What may be an input. Each substance says which of these it takes."""

MOST_BYTES = 20 * 1024**2
TOO_LARGE = f"The file is larger than the page's limit of {MOST_BYTES // 1024**2} MB; `framework batch` takes any size."

_LONGEST = 2000
_FLAGS = {"": True, "1": True, "true": True, "yes": True, "0": False, "false": False, "no": False}


class Download(NamedTuple):
    name: str
    data: bytes
    notes: Any = None


class Text(NamedTuple):
    """A bare answer, and the causes of its cautions."""

    text: str
    cautions: tuple[str, ...] = ()


class Refusal(Exception):
    """An error, and the parameter that it is about."""

    def __init__(self, error: FrameworkError, field: str) -> None:
        self.error, self.field = error, field


@contextlib.contextmanager
def blaming(field: str) -> Iterator[None]:
    """An error inside is about this parameter."""
    try:
        yield
    except FrameworkError as error:
        raise Refusal(error, field) from None


class Query:
    """A parameter that is unknown or given twice is refused, since ignoring it could change the answer."""

    def __init__(self, items: Iterable[tuple[str, str]], known: Collection[str], body: bytes = b"") -> None:
        self.body = body
        self.warned: Mapping[str, ModelWarning] = {}  # the cautions that its answer has met so far
        self._texts: dict[str, str] = {}
        for name, text in items:
            if name not in known:
                raise FrameworkError(unknown("parameter", name, known), cause="parameter")
            if name in self._texts:
                raise FrameworkError(f"{name} is given twice", cause="parameter")
            if len(text) > _LONGEST:
                raise FrameworkError(f"{name} is longer than the limit of {_LONGEST} characters", cause="parameter")
            self._texts[name] = text

    def text(self, name: str, default: str = "") -> str:
        return self._texts.get(name, "") or default

    def flag(self, name: str) -> bool:
        value = _FLAGS.get(self._texts.get(name, "no").casefold())
        if value is None:
            raise FrameworkError(f"{name} is true or false; it is {self._texts[name]!r:.80}", cause="parameter")
        return value

    def choice(self, name: str, known: Collection[str], default: str = "") -> str:
        text = self.text(name, default)
        if text != default and text not in known:
            raise FrameworkError(unknown(name, text, known), cause="parameter")
        return text

    def inputs(self) -> dict[str, str]:
        return {name: self._texts[name] for name in OF_INPUTS if name in self._texts}

    def units(self) -> unit_sets.UnitSet:
        with blaming("units"):
            return unit_sets.chosen(self.text("units"))

    def settings(self) -> dict[str, Any]:
        """Those that go with fractions."""
        texts = {name: self.text(name) or None for name in ("model", "basis", "estimate")}
        return texts | {"normalize": self.flag("normalize")}

    def lumps(self) -> dict[str, str]:
        """From a text such as ``C6+=A:0.6,B:0.4; C9+=C``."""
        items = [item.partition("=") for item in self.text("lumps").split(";") if item.strip()]
        found = {name.strip(): shares.strip() for name, _, shares in items}
        if len(found) < len(items) or not all(found.values()):
            raise FrameworkError("share out each lump once, as in C6+=A:0.6,B:0.4; C9+=C", cause="parameter")
        return found

    def fluid(self) -> Substance:
        """By its name or its fractions. No path is ever read."""
        with blaming("fluid"):
            if not self.text("fluid").strip():
                raise FrameworkError("name a fluid, as in fluid=methane", cause="parameter")
            return substance(
                self.text("fluid"),
                self.text("reference") or None,
                **self.settings(),
                paths=False,
                components=self.lumps(),
            )
