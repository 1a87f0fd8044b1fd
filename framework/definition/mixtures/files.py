"""Reads the files of mixtures and of pairs, and tells them from fluid files."""

import functools
import os
import re
from pathlib import Path

from ...disk import cache
from ...errors import FluidFileError
from .. import catalog, kinds, loading
from ..listing import SUFFIXES
from ..mixture_files.records import Blend, MixtureFile, PairFile
from ..record import FluidFile


def is_composition(what: object) -> bool:
    """Whether it is a text such as ``methane=0.9,ethane=0.1``, and not a name or a path."""
    return isinstance(what, str) and "=" in what and not what.lower().endswith(SUFFIXES) and not os.path.exists(what)


def kind(path: Path) -> str:
    """What the file is meant to be, even if it is faulty: "mixture", "pairs", "fluid" or "other"."""
    data = loading.contents(path)
    # Dropping the zero bytes lets the words be seen in UTF-16 too.
    text = data.replace(b"\0", b"").lower()
    if b"components" not in text and b"pairs" not in text and b"kind" not in text:
        return "fluid"

    def keys() -> set[str]:
        from ..reading import read_tree

        try:
            return set(map(str.lower, read_tree(data, str(path))[0].keys))
        except FluidFileError:
            return set(re.findall(r"^\W{0,3}(?<![\s#])(\w+)['\" ]*:", text.decode(errors="ignore"), re.MULTILINE))

    found = cache.fetch("keys", cache.digest(loading.reader_digest(), data), keys)
    if "kind" in found:
        return "other"
    return "mixture" if "components" in found else "pairs" if "pairs" in found else "fluid"


def find(what: str | os.PathLike[str], *, paths: bool = True) -> FluidFile | MixtureFile | kinds.KindFile:
    """As `catalog.find`, for every kind of substance."""
    path = catalog.locate(what, paths=paths)
    if not isinstance(path, Path):
        return path
    if (meant := kind(path)) == "other":
        loading.name_a_guess(data := loading.contents(path), str(path))
        return kinds.parse(data, str(path))
    if meant == "pairs":
        raise FluidFileError(
            f"{path} is a file of pairs, and no fluid; put its folder in FRAMEWORK_PATH", cause="pairs"
        )
    return read_mixture(path) if meant == "mixture" else loading.read(path)


def read_mixture(path: Path) -> MixtureFile:
    def build() -> Blend:
        from ..mixture_files.convert import blend

        return blend(data, str(path))

    data = loading.contents(path)
    definition = cache.fetch("blend", cache.digest(loading.reader_digest(), data), build)
    loading.name_a_guess(data, str(path))
    return MixtureFile(definition, data, str(path), cache.checksum(data))


def read_pairs(path: Path, founding: bool) -> PairFile:
    """Only a `founding` file says what its model is made of."""
    return _pairs(loading.contents(path), str(path), founding)


@functools.lru_cache(maxsize=32)
def _pairs(data: bytes, origin: str, founding: bool) -> PairFile:
    def build() -> PairFile:
        from ..mixture_files.convert import pair_file

        return pair_file(data, origin, founding)

    return cache.fetch("pairs", cache.digest(loading.reader_digest(), data, str(founding)), build)
