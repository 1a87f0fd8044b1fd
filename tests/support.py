"""What several test modules need: the checkout's files, edited copies, and new processes."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
ACETONE = ROOT / "examples" / "acetone.yaml"
STANDARDS = ("methane", "ethane", "ethanol", "n-hexane")
SHIPPED = sorted((ROOT / "fluids").glob("*.yaml"))


def edited(*changes, source=ACETONE, name="edited.yaml"):
    """A copy in the current folder, with each (old, new) replaced once; an empty `old` appends."""
    text = source.read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1) if old else text + new
    Path(name).write_text(text, encoding="utf-8")
    return Path(name).resolve()


def _run(arguments, status, environment):
    environment = {**os.environ, "PYTHONUTF8": "1", **{key: str(value) for key, value in environment.items()}}
    done = subprocess.run([sys.executable, *arguments], capture_output=True, encoding="utf-8", env=environment)
    assert status in (None, done.returncode), done.stdout + done.stderr
    return done


def command(line, status=0, **environment):
    done = _run(["-m", "framework", *shlex.split(line)], status, environment)
    assert "Traceback" not in done.stderr and "error: unexpected" not in done.stderr, done.stderr
    return done


def python(code, status=0, **environment):
    return _run(["-c", code], status, environment)
