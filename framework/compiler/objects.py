"""Object code through the cache."""

import functools
from pathlib import Path

from ..disk import cache
from .machine import object_code, processor, triple


def stored_object(assembly: str, simplify: bool = True) -> bytes:
    """`object_code` through the cache, since most changes to the source leave most functions as they were."""
    key = cache.digest(assembly, str(simplify), machine_digest())
    return cache.fetch("object", key, lambda: object_code(assembly, simplify))


@functools.cache
def machine_digest() -> str:
    source = cache.source_digest([Path(__file__).with_name("machine.py")])
    return cache.digest(source, cache.library_digest("llvmlite"), triple(), processor().name)
