"""Other programs' files, which a plugin translates into ours.

They load by their path or, from `FRAMEWORK_PATH`, by their name with its suffix. So they change no other name.
"""

import contextlib
import os
import re
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from ..disk import cache
from ..disk.decoding import decode
from ..errors import FluidFileError, TranslationWarning
from ..hooks import ForeignFile, KnownFluid
from . import derived, loading, registry
from .listing import of_user, offered, user_folders
from .mixture_files.records import MixtureFile
from .record import MAX_BYTES, FluidFile
from .writing import text_of

MAX_FOREIGN_BYTES = 2 * 1024 * 1024

_MOST_NOTICES = 20
_TIE = re.compile(r"\s*# Line ([0-9]+)")

Result = TypeVar("Result")


class Request(NamedTuple):
    """A file, and what follows a colon after its name."""

    path: Path
    choice: str = ""


def _named_in(folder: Path, name: str) -> Path | None:
    """In any letter case, since such files come from Windows."""
    with contextlib.suppress(OSError):
        found = (path for path in sorted(folder.iterdir()) if path.name.casefold() == name.casefold())
        return min((path for path in found if path.is_file()), key=lambda path: path.name != name, default=None)
    return None


def request(what: str | os.PathLike[str], paths: bool = True) -> Request | None:
    """None unless `what` has a plugin's suffix. Without `paths`, only `FRAMEWORK_PATH` is searched."""
    name, choice = os.fspath(what), ""
    if "." not in name:
        return None
    suffixes = tuple(registry.file_formats())
    if not name.lower().endswith(suffixes):
        name, _, choice = name.rpartition(":")
    if not name.lower().endswith(suffixes) or re.search(r"[/\\]", choice):
        return None
    path = Path(os.path.expanduser(name))
    bare = not re.search(r"[/\\]", name)
    folders = [path.parent] if paths else []
    folders += [Path(os.path.expanduser(folder)) for folder in user_folders() if bare]
    if paths and os.path.exists(path):
        return Request(path, choice.strip())
    if found := next(filter(None, (_named_in(folder, path.name) for folder in folders)), None):
        return Request(found, choice.strip())
    where = "here or in FRAMEWORK_PATH" if paths and bare else "in FRAMEWORK_PATH" * (not paths)
    message = f"{name[:200]}: there is no such file {where}".rstrip()
    raise FluidFileError(message, cause="unknown-fluid", input={"fluid": name})


class Translated(NamedTuple):
    """A file in our format, as data and as YAML."""

    origin: str
    data: dict[str, Any]
    text: str
    notices: tuple[str, ...] = ()

    def line_of(self, line: int) -> int:
        """The line of the foreign file from which this line of the text comes."""
        ties = [int(found[1]) for found in map(_TIE.match, self.text.split("\n")[:line]) if found]
        return ties[-1] if ties else 1

    def parsed(self, parse: Callable[[bytes, str], Result]) -> Result:
        """A fault of the text is reported at the foreign file's line."""
        data = self.text.encode()
        if len(data) > MAX_BYTES:
            message = f"{self.origin}: its translation is larger than the limit of {MAX_BYTES // 1024} KiB"
            raise FluidFileError(message, cause="too-large", limit={"bytes": MAX_BYTES})
        try:
            return parse(data, self.origin)
        except FluidFileError as error:
            faults = re.findall(rf"^{re.escape(self.origin)}:([0-9]+): (.*)", error.statement, re.MULTILINE)
            lines = (f"{self.origin}:{self.line_of(int(line))}: in this block, {fault}" for line, fault in faults)
            raise error.restated("\n".join(lines) or error.statement) from None

    def file(self) -> FluidFile | MixtureFile | None:
        """None for a file of pairs, once it has been checked."""
        if self.data.keys() & {"components", "pairs"}:
            from .mixture_files import convert

            if "components" in self.data:
                data = self.text.encode()
                return MixtureFile(self.parsed(convert.blend), data, self.origin, cache.checksum(data))
            self.parsed(lambda data, origin: convert.pair_file(data, origin, False))
            return None
        file = self.parsed(loading.parse)
        checks = tuple(check._replace(line=self.line_of(check.line)) for check in file.definition.checks)
        return file._replace(definition=file.definition._replace(checks=checks))


def _known() -> Iterator[KnownFluid]:
    listings = (x for x in (*offered(), *of_user()) if x.kind == "pure" and x.formulation)
    for x in sorted(listings, key=lambda x: (not x.ours, not x.facts)):
        yield KnownFluid(x.name, x.cas, x.inchikey, x.facts)


def translate(path: Path, choice: str = "") -> Translated:
    origin = str(path)
    try:
        text = decode(loading.contents(path, MAX_FOREIGN_BYTES))
    except UnicodeDecodeError:
        raise FluidFileError(f"{origin}: this is not a text file") from None

    def load(draft: dict[str, Any]) -> Any:
        return derived.fluid_of(Translated(origin, draft, text_of(draft)).parsed(loading.parse))

    form = next(x for suffix, x in registry.file_formats().items() if path.name.lower().endswith(suffix))
    found = form.translate(ForeignFile(path, text, choice, [*_known()], lambda x: _named_in(path.parent, x), load))
    return Translated(origin, found.data, text_of(found.data), tuple(found.notices))


def read(path: Path, choice: str = "") -> FluidFile | MixtureFile:
    """With a warning of what the translation lacks."""
    translated = translate(path, choice)
    if (file := translated.file()) is None:
        message = f"{path} is a file of pairs, and no fluid; `framework import` writes it as YAML for FRAMEWORK_PATH"
        raise FluidFileError(message, cause="pairs")
    if notices := translated.notices:
        more = [f"and {len(notices) - _MOST_NOTICES} more"] * (len(notices) > _MOST_NOTICES)
        listed = "".join(f"\n  {notice}" for notice in (*notices[:_MOST_NOTICES], *more))
        warnings.warn(f"{path} is not translated whole:{listed}", TranslationWarning, stacklevel=5)
    return file
