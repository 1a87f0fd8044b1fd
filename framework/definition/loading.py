"""Reads a fluid file and its companions. A warm start takes the definition from the cache, and parses nothing."""

import functools
from pathlib import Path

from ..disk import cache
from ..disk.decoding import decode
from ..errors import FluidFileError
from . import registry
from .record import MAX_BYTES, MAX_TABLE_BYTES, Definition, FluidFile, Named, schema_path


def contents(path: Path, limit: int = MAX_BYTES) -> bytes:
    """The bytes of a file that is within the limit."""
    try:
        if not path.is_file():
            raise FluidFileError(f"{path}: {'this is not a file' if path.exists() else 'there is no such file'}")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise FluidFileError(f"{path}: cannot be read: {error.strerror}") from None
    if len(data) > limit:
        message = f"{path}: the file is larger than the limit of {limit // 1024} KiB"
        raise FluidFileError(message, cause="too-large", limit={"bytes": limit})
    return data


@functools.cache
def reader_digest() -> str:
    """A digest of the code that turns a file into a definition."""
    package = Path(__file__).parents[1]
    names = ("definition", "quantities", "hooks.py", "disk/decoding.py", "disk/code_pages.py")
    places = [*(package / name for name in names), *map(schema_path, ("fluid", "mixture", "pairs"))]
    return cache.digest(cache.source_digest(places), registry.digest())


def read(path: Path) -> FluidFile:
    """Read a fluid file and the tables beside it."""
    file = parse(contents(path), str(path), path.parent)
    name_a_guess(file.text, file.origin)
    return file


def name_a_guess(data: bytes, origin: str) -> None:
    """Warn if the encoding of a file that was read had to be guessed, whether or not the cache spared the reading."""
    if not data.isascii():
        decode(data, origin)


def restored(text: bytes, companions: dict[str, bytes | None], origin: str, checksum: str) -> FluidFile:
    """From the parts that a pickle holds."""
    return parse(text, origin)._replace(companions=Named(companions), checksum=checksum)


def parse(data: bytes, origin: str, folder: Path | None = None) -> FluidFile:
    """As `read`, from bytes; `origin` names them in messages."""

    def build() -> Definition:
        from .convert import convert

        return convert(data, origin)

    definition = cache.fetch("definition", cache.digest(reader_digest(), data), build)
    companions = {
        name: contents(folder / name, MAX_TABLE_BYTES) if folder and (folder / name).exists() else None
        for name in definition.companions
    }
    return FluidFile(definition, data, Named(companions), origin, cache.checksum(data))
