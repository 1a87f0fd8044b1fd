"""The command line. Each module holds a few related commands; `options` and `output` are what they share."""

import os
import sys
import warnings
from typing import Annotated, Any

import typer

from ... import __version__
from ...errors import FrameworkError
from . import (
    batch,
    comparing,
    dew_points,
    exporting,
    fitting,
    fluids,
    gas,
    plotting,
    serving,
    spelling,
    states,
    verifying,
    warming,
)
from .output import tell

app = typer.Typer(
    help="Reference-quality properties of fluids and mixtures.\n\nExample: framework state methane -T 300 -p 5MPa",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

_COMMANDS: dict[str, Any] = {
    "state": states.state,
    "saturation": states.saturation,
    "table": states.table,
    "dew-point": dew_points.dew_point,
    "frost-point": dew_points.frost_point,
    "saturation-fraction": dew_points.saturation_fraction,
    "gas": gas.gas,
    "batch": batch.batch,
    "plot": plotting.plot,
    "compare": comparing.compare,
    "export": exporting.export,
    "fit": fitting.fit,
    "serve": serving.serve,
    "list": fluids.list_fluids,
    "info": fluids.info,
    "new": fluids.new,
    "check": verifying.check,
    "import": fluids.import_fluid,
    "verify": verifying.verify,
    "warm": warming.warm,
}
for _name, _command in _COMMANDS.items():
    app.command(_name)(_command)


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
