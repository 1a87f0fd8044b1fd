"""The mixture models: a shipped file of pairs founds each, and those in `FRAMEWORK_PATH` add to it."""

import contextlib
import functools
from collections.abc import Iterator
from pathlib import Path

from ...errors import FluidFileError, unknown
from ..listing import key, shipped_folder, user_files
from ..mixture_files.records import PairFile
from . import files


@functools.cache
def _files_in(folder: str) -> dict[str, Path]:
    return {path.stem: path.resolve() for path in sorted((shipped_folder() / folder).glob("*.yaml"))}


def _founding_files() -> dict[str, Path]:
    return _files_in("pairs") | _files_in("pairs/one-fluid")


def defaults() -> tuple[str, ...]:
    """The multi-fluid models, in the order in which they are tried. Any other has to be asked for."""
    return tuple(_files_in("pairs"))


def path_of(name: str) -> Path:
    return _founding_files()[name]


def names() -> tuple[str, ...]:
    """The `defaults` come first."""
    return tuple(_founding_files())


def named(given: object) -> str:
    """A model's name, from any spelling of it."""
    for name in names():
        if isinstance(given, str) and key(given) == key(name):
            return name
    raise FluidFileError(unknown("mixture model", given, names()), cause="unknown-model", input={"model": given})


@functools.cache
def founding(name: str) -> PairFile:
    return files.read_pairs(_founding_files()[name], True)


def read(path: Path) -> PairFile:
    """A file of pairs, with its model by that model's own name."""
    file = files.read_pairs(path, path.resolve() in _founding_files().values())
    try:
        return file._replace(model=named(file.model))
    except FluidFileError as error:
        raise error.restated(f"{path}: {error.statement}") from None


def additions(name: str) -> Iterator[tuple[Path, PairFile]]:
    """The user's files for a model. A faulty one is an error, since its pairs must not be passed over."""
    for path in dict.fromkeys(map(Path.resolve, user_files())):
        kind = ""
        with contextlib.suppress(FluidFileError):
            kind = files.kind(path)
        if kind == "pairs" and (file := read(path)).model == name:
            yield path, file
