"""The disk cache of everything that is slow to derive: checked definitions, machine code, curves.

An entry is named by a digest of all that went into it, so it cannot go stale. It is written atomically
and carries a checksum, so a racing process or a damaged file costs a rebuild and nothing more.
"""

import contextlib
import functools
import gc
import hashlib
import importlib.util
import os
import pickle
import re
import sys
import threading
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

from . import cache_folder

Entry = TypeVar("Entry")

_CHECKSUM_BYTES = hashlib.sha256().digest_size

# Neither SymPy nor pint is safe to drive from two threads at once.
_building = threading.RLock()
if hasattr(os, "register_at_fork"):
    # A child forked in the middle of a build would inherit half-made compiler state.
    os.register_at_fork(before=_building.acquire, after_in_parent=_building.release, after_in_child=_building.release)


def exclusive() -> contextlib.AbstractContextManager[bool]:
    """The lock under which everything is built."""
    return _building


def digest(*parts: str | bytes) -> str:
    """A name for exactly this sequence of parts."""
    total = hashlib.sha256()
    for part in parts:
        total.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return total.hexdigest()[:40]


def checksum(data: bytes) -> str:
    """What `sha256sum` prints for a file of these bytes."""
    return hashlib.sha256(data).hexdigest()


def source_digest(places: Iterable[Path]) -> str:
    """A digest of these files, and of the Python source in these folders."""
    # With pathlib, the hundreds of files would take twice as long, at every start.
    files = (file for place in places for file in (_sources(place) if place.is_dir() else [place]))
    return digest(*map(_contents, files))


def _sources(folder: Path) -> list[str]:
    found = (os.path.join(parent, x) for parent, _, names in os.walk(folder) for x in names if x.endswith(".py"))
    return sorted(found, key=lambda file: file.split(os.sep))


def _contents(file: str | Path) -> bytes:
    with open(file, "rb", buffering=0) as stream:
        return stream.read()


@functools.cache
def library_digest(*names: str) -> str:
    """A digest of the versions of Python and of these libraries, found without importing them."""
    return digest(sys.version, *map(_version, names))


def _version(name: str) -> str:
    """Not a file's place or date, if that can be helped: those change when an image or an environment is copied."""
    spec = importlib.util.find_spec(name)
    if not spec or not spec.origin:
        return ""
    file, record = Path(spec.origin), re.compile(rf"{name}-.*\.dist-info", re.IGNORECASE)
    with contextlib.suppress(OSError):
        if records := sorted(filter(record.fullmatch, os.listdir(file.parents[1]))):
            return " ".join(records)
        return f"{file} {file.stat().st_size} {file.stat().st_mtime_ns}"
    return str(file)


def fetch(kind: str, key: str, build: Callable[[], Entry], *, optional: bool = False) -> Entry:
    """The stored entry, or else the result of `build`, which is then stored if the folder allows.

    An `optional` entry is large and quick to build: it is the first to be deleted, and no warning tells of its loss.
    """
    with _building:
        folder = cache_folder.usable()
        if folder is None:
            return _built(build)
        path = folder / f"{cache_folder.OPTIONAL * optional}{kind}-{key}"
        stored = memoryview(cache_folder.read(path))
        seal, payload = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
        if seal == _seal(path, payload):
            return pickle.loads(payload)
        entry = _built(build)
        data = pickle.dumps(entry)
        cache_folder.write(path, _seal(path, data) + data)
        return entry


def _built(build: Callable[[], Entry]) -> Entry:
    """Python's search for cycles waits meanwhile: it would take a tenth of the time, and find next to nothing."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        return build()
    finally:
        if collecting:
            gc.enable()


def _seal(path: Path, payload: bytes | memoryview) -> bytes:
    seal = hashlib.sha256(path.name.encode())
    seal.update(payload)
    return seal.digest()
