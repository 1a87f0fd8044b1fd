"""``python -m framework.coolprop``: runs a program, as Python would, on the drop-in replacement."""

import argparse
import atexit
import importlib.util
import os
import runpy
import sys
import zipfile
from pathlib import Path
from types import ModuleType

from . import children, install, passed_on
from .original import ORIGINAL


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m framework.coolprop",
        usage="%(prog)s [--standards] [--report] (SCRIPT | -m MODULE | -c CODE) [ARGS ...]",
        description="Run a program that was written for CoolProp, unchanged.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("--standards", action="store_true", help="let methane, ethane, ethanol and n-hexane mean the standards")
    add("--report", action="store_true", help="at the end, count the calls that were passed on to the real CoolProp")
    add("-m", dest="module", action="store_true", help="the program is a module")
    add("-c", dest="code", action="store_true", help="the program is a line of Python")
    return parser


def _report() -> None:
    counts = ", ".join(f"{kind} {count}" for kind, count in sorted(passed_on().items()))
    print(f"passed on to CoolProp: {counts or 'nothing'}", file=sys.stderr)
    if ORIGINAL.missed:
        print("CoolProp is not installed, so each of these calls raised a ValueError", file=sys.stderr)


def _is_module(name: str) -> bool:
    try:
        return importlib.util.find_spec(name) is not None
    except ImportError as error:
        if not f"{name}.".startswith(f"{error.name}."):
            raise
        return False


def _run(source: str | bytes, origin: str, **names: str) -> None:
    """Unlike `runpy`, this leaves ``sys.argv`` as it was typed, and the module in place for threads that outlive it."""
    sys.modules["__main__"] = module = ModuleType("__main__")
    vars(module).update(names)
    exec(compile(source, origin, "exec"), vars(module))


def main(arguments: list[str]) -> None:
    parser = _parser()
    # All from the program's name on is the program's, whatever it looks like.
    start = next((k for k, word in enumerate(arguments) if not word.startswith("-")), len(arguments))
    options, program = parser.parse_args(arguments[:start]), arguments[start:]
    if not program:
        parser.error("name the program to run")
    install(standards=options.standards)
    children.include(options.standards)
    if options.report:
        atexit.register(_report)
    sys.argv = program
    if options.code:
        code, sys.argv[0] = program[0], "-c"
        _run(code, "<string>")
    elif options.module:
        if not _is_module(program[0]):
            parser.error(f"there is no module {program[0]}")
        runpy.run_module(program[0], run_name="__main__", alter_sys=True)
    else:
        if not os.path.exists(program[0]):
            parser.error(f"there is no file {program[0]}")
        path = os.path.abspath(program[0])
        is_source = os.path.isfile(path) and not zipfile.is_zipfile(path) and not path.endswith(".pyc")
        if not sys.flags.safe_path:
            sys.path[0] = os.path.dirname(os.path.realpath(path))
        if is_source:
            _run(Path(path).read_bytes(), path, __file__=path)
        else:
            runpy.run_path(path, run_name="__main__")


if __name__ == "__main__":
    main(sys.argv[1:])
