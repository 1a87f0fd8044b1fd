"""The disk cache."""

import os
import threading
import time
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import python

from framework.disk import cache, cache_folder

CODE = "import framework; s = framework.load('methane').state(300, 5e6); print(s.rho, s.cp)"
KEYS = [cache.digest(str(k)) for k in range(30)]
YEAR = 365 * 86400

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX's permissions, limits or fork")


def _right(first="", **environment):
    found = python(first + CODE, **environment).stdout.split()
    return list(map(float, found)) == pytest.approx([34.9717137821, 2570.38354027], rel=1e-10)


@pytest.fixture
def entries(tmp_path, monkeypatch):
    monkeypatch.setenv("FRAMEWORK_CACHE", str(tmp_path / "cache"))
    return cache_folder.usable()


def _said_once(words):
    """Every entry is built, and there is one warning."""
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        assert [cache.fetch("test", key, lambda: "built") for key in KEYS] == ["built"] * len(KEYS)
    assert len(said) == 1 and words in str(said[0].message) and "FRAMEWORK_CACHE" in str(said[0].message)


def test_two_processes_fill_an_empty_cache_and_a_damaged_one_is_rebuilt(entries):
    with ThreadPoolExecutor(2) as pool:
        assert all(pool.map(lambda _: _right(), range(2)))
    damaged = [next(entries.glob(f"{kind}-*")) for kind in ("fluid", "definition", "kernels", "over_floats")]
    for k, entry in enumerate(damaged):
        data = entry.read_bytes()
        entry.write_bytes(data[: len(data) // 2] if k % 2 else data[:-9] + b"overwrite")
    broken = [entry.read_bytes() for entry in damaged]
    assert _right()
    assert all(entry.read_bytes() != old for entry, old in zip(damaged, broken, strict=True))


@posix
def test_a_read_only_cache_is_used_and_says_what_it_lacks(entries):
    cache.fetch("test", KEYS[0], lambda: "stored")
    # File modes do not stop root, but a limit of no bytes does.
    done = python(
        "import resource; from framework.disk import cache; resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))\n"
        f"print(*(cache.fetch('test', key, lambda: 'built') for key in {KEYS[:3]}))"
    )
    assert done.stdout.split() == ["stored", "built", "built"] and done.stderr.count("cannot be written to") == 1
    assert len(list(entries.iterdir())) == 1


@pytest.mark.parametrize("setting", ["file/cache", pytest.param("~nobody-at-all/cache", marks=posix), "x" * 5000])
def test_a_folder_that_cannot_be_made_is_done_without(setting, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("FRAMEWORK_CACHE", setting)
    _said_once("cannot be made")


@posix
def test_a_folder_that_others_can_write_to_is_not_read(entries):
    umask = os.umask(0)
    try:
        cache.fetch("test", KEYS[0], lambda: "planted")
    finally:
        os.umask(umask)
    assert entries.stat().st_mode & 0o077 == 0 and next(entries.iterdir()).stat().st_mode & 0o022 == 0
    entries.chmod(0o770)
    _said_once("chmod")


def test_the_entries_that_were_used_longest_ago_go(entries, monkeypatch):
    monkeypatch.setattr(cache_folder, "MAX_BYTES", 100_000)
    monkeypatch.setattr(cache_folder, "_SPARE", 10_000)
    strangers, draft = [entries / "notes.txt", entries / ".keep"], entries / f".test-{KEYS[0]}.{'0' * 16}"
    for file in (*strangers, draft):
        file.write_bytes(bytes(200_000))
    for key in KEYS[:5]:
        cache.fetch("test", key, lambda: bytes(9000))
    for file in entries.iterdir():
        os.utime(file, (time.time() - YEAR,) * 2)
    cache.fetch("test", KEYS[0], pytest.fail)
    for key in KEYS[5:14]:
        cache.fetch("test", key, lambda: bytes(9000))
        assert sum(file.stat().st_size for file in entries.glob("test-*")) <= 100_000
    kept = {file.name.removeprefix("test-") for file in entries.glob("test-*")}
    assert kept >= {KEYS[0], *KEYS[5:14]} and len(kept) < 14
    assert all(file.exists() for file in strangers) and not draft.exists()


def test_a_library_is_known_by_its_version_wherever_it_lies(tmp_path, monkeypatch):
    def digest_of(place, version):
        (tmp_path / place / f"some_library-{version}.dist-info").mkdir(parents=True)
        (tmp_path / place / "some_library").mkdir()
        (tmp_path / place / "some_library/__init__.py").touch()
        monkeypatch.syspath_prepend(tmp_path / place)
        return cache.library_digest.__wrapped__("some_library")

    assert digest_of("here", "1.0") == digest_of("there", "1.0") != digest_of("newer", "1.1")


@posix
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_child_forked_during_a_build_can_build(entries):
    building = threading.Event()
    thread = threading.Thread(target=cache.fetch, args=("test", KEYS[0], lambda: (building.set(), time.sleep(0.2))))
    thread.start()
    building.wait()
    if not (child := os.fork()):
        os._exit(cache.fetch("test", KEYS[1], lambda: 7))
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 7
    thread.join()


def test_optional_entries_never_push_out_the_others(entries, monkeypatch):
    monkeypatch.setattr(cache_folder, "MAX_BYTES", 100_000)
    monkeypatch.setattr(cache_folder, "_SPARE", 10_000)
    cache.fetch("test", KEYS[0], lambda: bytes(9000))
    os.utime(next(entries.iterdir()), (time.time() - YEAR,) * 2)
    for key in KEYS:
        cache.fetch("test", key, lambda: bytes(9000), optional=True)
    assert sum(file.stat().st_size for file in entries.iterdir()) <= 100_000
    assert cache.fetch("test", KEYS[0], pytest.fail) == cache.fetch("test", KEYS[-1], pytest.fail, optional=True)
