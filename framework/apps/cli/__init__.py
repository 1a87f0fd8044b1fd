"""The command line. Each module holds a few related commands; `options` and `output` are what they share."""

import functools
import os
import pkgutil
import sys
import warnings
from collections.abc import Iterator, Mapping
from typing import Annotated, Any

import typer
import typer.core
import typer.main

from ... import __version__
from ...errors import FrameworkError
from . import spelling
from .output import tell

_COMMANDS = {
    "state": "states:state",
    "saturation": "states:saturation",
    "table": "states:table",
    "dew-point": "dew_points:dew_point",
    "frost-point": "dew_points:frost_point",
    "saturation-fraction": "dew_points:saturation_fraction",
    "gas": "gas:gas",
    "batch": "batch:batch",
    "plot": "plotting:plot",
    "compare": "comparing:compare",
    "export": "exporting:export",
    "fit": "fitting:fit",
    "serve": "serving:serve",
    "list": "fluids:list_fluids",
    "info": "describing:info",
    "new": "fluids:new",
    "check": "verifying:check",
    "import": "fluids:import_fluid",
    "verify": "verifying:verify",
    "warm": "warming:warm",
}


@functools.cache
def _command(name: str) -> Any:
    alone = typer.Typer(add_completion=False, rich_markup_mode=None)
    alone.command(name)(pkgutil.resolve_name(f"{__name__}.{_COMMANDS[name]}"))
    return typer.main.get_command(alone)


class _Commands(Mapping[str, Any]):
    """Each is imported when it is asked for, since all of them would take longer than a state does."""

    def __getitem__(self, name: str) -> Any:
        return _command(name)

    def __iter__(self) -> Iterator[str]:
        return iter(_COMMANDS)

    def __len__(self) -> int:
        return len(_COMMANDS)


class _Group(typer.core.TyperGroup):
    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.commands = _Commands()  # type: ignore[assignment]


app = typer.Typer(
    cls=_Group,
    help="Reference-quality properties of fluids and mixtures.\n\nExample: framework state methane -T 300 -p 5MPa",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _version(asked: bool) -> None:
    if asked:
        print(f"fluid-framework {__version__}")
        raise typer.Exit


@app.callback()
def _common(
    context: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    group: Any = context.command
    command = group.get_command(context, context.invoked_subcommand)
    spelling.offer(flag for parameter in command.params for flag in parameter.opts)


def main() -> None:
    """Exit with 0, with 1 for a refused input or a failed check, or with 2 for a wrong call."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            # A file or a pipe can hold any text, whatever the system's code page; a terminal shows what it can.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    warnings.showwarning = lambda message, *_, **__: tell(f"warning: {message}")
    try:
        try:
            app(prog_name="framework")
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (FrameworkError, OSError) as error:
        tell(f"error: {spelling.worded(error)}")
    except Exception as error:
        tell(f"error: unexpected {type(error).__name__}: {error}")
    sys.exit(1)
