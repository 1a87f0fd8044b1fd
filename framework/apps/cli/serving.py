"""The serve command."""

from typing import Annotated

import typer

from ...errors import require


def serve(
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, metavar="N", help="The default is 8315, or any free one if that is taken."),
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the calculator in a browser.

    It listens on 127.0.0.1 only, until Ctrl+C.

    Example: framework serve
    """
    for library in ("starlette", "uvicorn", "plotly"):
        require(library, "web")
    from ..web import server

    server.serve(port, browser=not no_browser)
