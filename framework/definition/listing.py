"""The files that load by name, and the names that each answers to.

The shipped files' names are read from an index, which ``scripts/index_fluids.py`` writes. Any other file is parsed for
them once, and the result is cached.
"""

import functools
import json
import os
import re
import unicodedata
import warnings
from pathlib import Path
from typing import Any, NamedTuple

from ..disk import cache
from ..errors import FluidFileError
from . import loading, registry
from .record import Named, schema_path

SUFFIXES = (".yaml", ".yml")

MODELS = ("viscosity", "conductivity", "surface_tension", "melting", "uncertainty")
_BLOCKS = (*MODELS, "saturation", "components", "control", "fraction")
_SIGNS_OF_A_FLUID = ("molar_mass", "gas_constant", "reducing", "ideal", "residual", "components")
_NAMING_LINE = re.compile(r"""^(name|formulation): +['"]?([^'"#\r\n]{0,79}[^'"#\s])""", re.MULTILINE)
_SEPARATORS = re.compile(r"[\s_\-\u00ad\u2010-\u2015\u2212]+")


def key(name: str) -> str:
    """What is left of a name without its letter case, spaces and hyphens."""
    return _SEPARATORS.sub("", unicodedata.normalize("NFKC", name)).casefold()


class Listing(NamedTuple):
    """A file and the names that it answers to.

    Attributes
    ----------
    formulation
        Empty if it cannot be read. A file without a readable name answers to its own, which then shows the fault.
    has
        Which of the optional blocks it has, such as "viscosity".
    ours
        Whether a plugin offers it, rather than `FRAMEWORK_PATH`.
    collection
        The folder under ``fluids/`` that it ships in. A collection's files yield their names to any other file.
    stray
        Whether it is some other YAML file, or a folder. It then hides no name.
    declared
        Its key ``kind``, if it has one.
    estimates
        Those of its blocks that are estimates rather than correlations.
    """

    path: Path
    name: str
    formulation: str = ""
    aliases: tuple[str, ...] = ()
    cas: str = ""
    formula: str = ""
    coolprop_name: str = ""
    default: bool = False
    has: frozenset[str] = frozenset()
    ours: bool = False
    collection: str = ""
    stray: bool = False
    declared: str = ""
    estimates: frozenset[str] = frozenset()
    inchikey: str = ""
    facts: Named[str] = Named()

    @property
    def label(self) -> str:
        return f"{self.name}:{self.formulation}"

    @property
    def others(self) -> tuple[str, ...]:
        """Its names besides `name`."""
        return tuple(filter(None, (*self.aliases, self.cas, self.coolprop_name)))

    @property
    def kind(self) -> str:
        if self.declared:
            return self.declared
        return "blend" if "components" in self.has else "pseudo-pure" if "saturation" in self.has else "pure"

    def answers_to(self, name: str) -> bool:
        return key(name) in map(key, (self.name, *self.others))


def shipped_folder() -> Path:
    return schema_path().parents[1] / "fluids"


def user_folders() -> list[str]:
    return [folder for folder in os.environ.get("FRAMEWORK_PATH", "").split(os.pathsep) if folder]


def user_files() -> list[Path]:
    """The YAML files in the folders of `FRAMEWORK_PATH`."""
    files = []
    for folder in user_folders():
        try:
            found = Path(folder).expanduser().iterdir()
            files += sorted(path for path in found if path.suffix.lower() in SUFFIXES and path.name[0] != ".")
        except OSError as error:
            warnings.warn(f"FRAMEWORK_PATH has {folder}, which cannot be listed: {error.strerror}", stacklevel=2)
    return files


def _facts(data: bytes, origin: str) -> dict[str, Any] | None:
    """The fields of a listing that come from the file's text; None for a file of pair parameters."""
    from .convert import identity
    from .reading import read_tree

    try:
        root = read_tree(data, origin)[0]
    except FluidFileError:
        text = data.replace(b"\0", b"").decode(errors="replace")
        if not any(f"{sign}:" in text for sign in _SIGNS_OF_A_FLUID):
            return {"stray": True}
        return dict(_NAMING_LINE.findall(text))
    if (root.get("pairs") or root.get("equations")) and not root.get("components"):
        return None
    if not any(map(root.get, _SIGNS_OF_A_FLUID)) and not (root.get("kind") and root.get("format")):
        return {"stray": True}
    found: dict[str, Any] = identity(root)._asdict() | {"has": [block for block in _BLOCKS if root.get(block)]}
    found["estimates"] = [name for name in MODELS if root.at(name).is_true("estimate")]
    found["facts"] = dict(found["facts"])
    found["declared"] = root.at("kind").text.casefold()
    return {field: found[field] for field in Listing._fields if found["name"] and found.get(field)}


def _read(path: Path) -> dict[str, Any] | None:
    try:
        data = loading.contents(path)
    except FluidFileError:
        return {"stray": not path.is_file()}
    return cache.fetch("names", cache.digest(loading.reader_digest(), data), lambda: _facts(data, str(path)))


def _listing(path: Path, facts: dict[str, Any], **place: Any) -> Listing:
    typed: dict[str, Any] = {"aliases": tuple(facts.get("aliases", ())), "has": frozenset(facts.get("has", ()))}
    typed["estimates"] = frozenset(facts.get("estimates", ()))
    typed["facts"] = Named(facts.get("facts", ()))
    return Listing(path, **{"name": path.stem, **facts, **typed, **place})


def index_text() -> str:
    """What ``fluids/index.json`` has to hold."""
    folder = shipped_folder()
    entries = {path.relative_to(folder).as_posix(): _read(path) for path in folder.rglob("*.yaml")}
    lines = (f"{json.dumps(name)}: {json.dumps(entries[name], ensure_ascii=False)}" for name in sorted(entries))
    return "{\n" + ",\n".join(lines) + "\n}\n"


@functools.cache
def offered() -> tuple[Listing, ...]:
    """The files of the plugins, ours first."""
    index = json.loads((shipped_folder() / "index.json").read_text(encoding="utf-8"))
    folder, found = shipped_folder().resolve().parts, []
    for parts, path in {path.parts: path for path in map(_real, registry.fluid_files())}.items():
        place = parts[len(folder) :] if parts[: len(folder)] == folder else ()
        facts = index["/".join(place)] if "/".join(place) in index else _read(path)
        if facts is not None:
            found.append(_listing(path, facts, ours=True, collection="/".join(place[:-1])))
    return tuple(found)


def _real(path: Path) -> Path:
    """Without links. The hundreds of files share a few folders, which are followed once."""
    is_real = _is_real(path.parts[:-1]) and not os.path.islink(path)
    return path if is_real else Path(os.path.realpath(path))


@functools.cache
def _is_real(folder: tuple[str, ...]) -> bool:
    return Path(*folder).resolve().parts == folder


def of_user() -> list[Listing]:
    """The files in `FRAMEWORK_PATH`, as they are now."""
    paths = dict.fromkeys(map(Path.resolve, user_files()))
    known = {listing.path for listing in offered()} if paths else ()
    return [_listing(path, facts) for path in paths if path not in known and (facts := _read(path)) is not None]
