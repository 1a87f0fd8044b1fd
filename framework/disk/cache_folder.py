"""The cache's folder: where it is, whether it can be trusted, and how it stays under its size."""

import contextlib
import math
import os
import re
import time
import warnings
from pathlib import Path

import platformdirs

MAX_BYTES = 200_000_000
"""Past this, the entries that were used longest ago are deleted."""

OPTIONAL = "optional-"
"""Starts the name of an entry that saves little time. Such entries are deleted before any other."""

_SPARE = MAX_BYTES // 10  # what a process may write before it looks at the size again
_DAY = 86_400.0
_WRITABLE_BY_OTHERS = 0o022
_OURS = re.compile(r"(?P<draft>\.)?[\w-]+-[0-9a-f]{40}(?(draft)\.[0-9a-f]{16})")

_written: dict[Path, float] = {}
_troubles: dict[str, str] = {}


def setting() -> str:
    """The folder, as the user names it."""
    return os.environ.get("FRAMEWORK_CACHE") or platformdirs.user_cache_dir("fluid-framework")


def trouble() -> str | None:
    """Why this process could not use the folder, or could not add to it."""
    return _troubles.get(setting())


def _give_up(reason: str) -> None:
    if trouble() is None:
        _troubles[setting()] = message = f"the cache {setting()} {reason}, or set FRAMEWORK_CACHE to another folder"
        warnings.warn(f"{message}; until then each process compiles anew", stacklevel=1)


def usable() -> Path | None:
    """The folder of the entries; None if it cannot be made, or if someone else could plant code in it."""
    try:
        folder = Path(setting()).expanduser() / "entries"
        if not folder.is_dir():
            folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            folder.mkdir(mode=0o700, exist_ok=True)
        status = folder.stat()
    except (OSError, RuntimeError) as error:  # the second is for an unknown home
        _give_up(f"cannot be made ({getattr(error, 'strerror', None) or error}): check its path")
        return None
    if hasattr(os, "geteuid") and status.st_uid not in (0, os.geteuid()):
        _give_up("holds code and belongs to another user: give it to yourself or to root")
    elif hasattr(os, "geteuid") and status.st_mode & _WRITABLE_BY_OTHERS:
        _give_up("holds code and other users can write to it: run `chmod -R go-w` on it")
    else:
        return folder
    return None


def is_writable() -> bool:
    """If not, `trouble` says why."""
    if folder := usable():
        write(probe := folder / f"probe-{os.urandom(20).hex()}", b"probe")
        with contextlib.suppress(OSError):
            probe.unlink()
    return trouble() is None


def read(path: Path) -> bytes:
    """Empty if it is not there. The file's date records its last use, to the day."""
    data = b""
    with contextlib.suppress(OSError):
        data = path.read_bytes()
        if time.time() - path.stat().st_mtime > _DAY:
            os.utime(path)
    return data


def write(path: Path, data: bytes) -> None:
    """Whole or not at all."""
    folder, draft = path.parent, path.with_name(f".{path.name}.{os.urandom(8).hex()}")
    _written[folder] = _written.get(folder, math.inf) + len(data)
    if _written[folder] > _SPARE:
        _written[folder] = len(data)
        _prune(folder)
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, 0o644)) as file:
            file.write(data)
        # Windows refuses this while another process reads the entry, which is then there.
        with contextlib.suppress(PermissionError):
            draft.replace(path)
    except OSError as error:
        if not path.name.startswith(OPTIONAL):
            _give_up(f"cannot be written to ({error.strerror}): check its permissions and the free space")
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _prune(folder: Path) -> None:
    """Delete the drafts of processes that were killed, and the oldest entries until there is room to spare."""
    entries = []
    with contextlib.suppress(OSError):
        for file in os.scandir(folder):
            if name := _OURS.fullmatch(file.name):
                with contextlib.suppress(OSError):
                    status = file.stat()
                    if not name["draft"]:
                        entries.append((not file.name.startswith(OPTIONAL), status.st_mtime, status.st_size, file.path))
                    elif time.time() - status.st_mtime > _DAY:
                        os.unlink(file)
    total = 0
    for *_, size, path in sorted(entries, reverse=True):
        total += size
        if total > MAX_BYTES - _SPARE:
            with contextlib.suppress(OSError):
                os.unlink(path)
