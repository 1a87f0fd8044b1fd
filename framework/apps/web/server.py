"""Listens on this machine alone, and opens the browser."""

import contextlib
import os
import socket
import threading
import webbrowser

import uvicorn

from ...errors import FrameworkError, Option, Remedy
from .app import application

HOST = "127.0.0.1"
USUAL_PORT = 8315
"""Always the same, so that bookmarks keep working."""


def _bound(port: int) -> socket.socket:
    # asyncio turns off Nagle's delay, of 40 ms an answer, only on a socket that names its protocol.
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    try:
        if os.name == "posix":  # on Windows this would let two servers share the port
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((HOST, port))
        listener.listen()
    except OSError:
        listener.close()
        raise
    return listener


def listening(port: int | None) -> socket.socket:
    """On this port; or on the usual one, and if that is taken on any."""
    try:
        return _bound(USUAL_PORT if port is None else port)
    except OSError as error:
        if port is None:
            return _bound(0)
        advice = Remedy("Choose another with {}.", (Option("port"),))
        raise FrameworkError(f"port {port} cannot be used: {error.strerror}.", cause="port", remedy=[advice]) from None


def serve(port: int | None = None, browser: bool = True) -> None:
    """Print the address, and answer until interrupted."""
    with listening(port) as listener:
        port = listener.getsockname()[1]
        address = f"http://{HOST}:{port}/"
        config = uvicorn.Config(
            application(port),
            log_level="error",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=1,
        )
        print(f"The calculator is at {address}  (Ctrl+C stops it)", flush=True)
        if browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        with contextlib.suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])
