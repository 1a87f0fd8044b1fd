"""Carries the drop-in replacement into the child processes of a program that does not call `install` itself.

A spawned worker gets its parent's ``sys.path``, and any other Python gets ``PYTHONPATH``. With this folder on either,
``import CoolProp`` finds the file beside this one.
"""

import contextlib
import os
import sys
from collections.abc import Iterator

FOLDER = os.path.dirname(os.path.abspath(__file__))
STANDARDS = "FRAMEWORK_COOLPROP_STANDARDS"


def include(standards: bool) -> None:
    sys.path.insert(1, FOLDER)
    others = [folder for folder in os.environ.get("PYTHONPATH", "").split(os.pathsep) if folder not in ("", FOLDER)]
    os.environ["PYTHONPATH"] = os.pathsep.join([FOLDER, *others])
    os.environ[STANDARDS] = "1" if standards else ""


@contextlib.contextmanager
def aside() -> Iterator[None]:
    """Within it, a search for CoolProp finds the real one."""
    path = sys.path[:]
    sys.path[:] = [folder for folder in path if folder != FOLDER]
    try:
        yield
    finally:
        sys.path[:] = path
