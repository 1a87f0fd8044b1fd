"""The routes: which function answers which address, in which thread, and what becomes of its errors."""

import contextlib
import importlib.util
import json
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

import anyio
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from ...errors import FrameworkError
from ...quantities.unit_sets import UnitSet
from ...substances.cautions import collected
from ..queries.columns import for_json
from . import fluids, gas, pictures, refusals, sheets, states, tables
from .guard import Guard
from .query import MOST_BYTES, OF_FLUID, TOO_LARGE, Download, Query, Refusal, Text

_STATIC = Path(__file__).with_name("static")
# Given here, since Windows takes these from its registry, where they are often wrong.
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".csv": "text/csv",
    ".tsv": "text/tab-separated-values",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_THREADS = {"quick": 8, "slow": 2}  # at work at a time; long jobs then never keep a state waiting


class _Endpoint(NamedTuple):
    answer: Callable[[Query], Any]
    parameters: Collection[str]
    lane: str = "quick"
    method: str = "GET"


_FOR_PROGRAMS, _FOR_CELLS = "/api/state", "/api/value"
_ENDPOINTS = {
    _FOR_PROGRAMS: _Endpoint(states.state, states.PARAMETERS),
    _FOR_CELLS: _Endpoint(states.value, states.OF_VALUE),
    "/page/choices": _Endpoint(fluids.choices, ()),
    "/page/about": _Endpoint(fluids.about, OF_FLUID),
    "/page/composition": _Endpoint(fluids.composition, OF_FLUID),
    "/page/reading": _Endpoint(states.reading, states.PARAMETERS),
    "/page/pointed": _Endpoint(states.pointed, states.PARAMETERS),
    "/page/diagram": _Endpoint(pictures.diagram, pictures.DIAGRAM, "slow"),
    "/page/deviations": _Endpoint(pictures.deviations, pictures.DEVIATIONS, "slow"),
    "/page/table": _Endpoint(tables.table, tables.PARAMETERS, "slow"),
    "/page/gas": _Endpoint(gas.figures, gas.PARAMETERS, "slow"),
    "/page/gas-report": _Endpoint(gas.printable, gas.PARAMETERS, "slow"),
    "/page/sheet": _Endpoint(sheets.understood, sheets.PARAMETERS, "slow", "POST"),
    "/page/extended": _Endpoint(sheets.extended, sheets.PARAMETERS, "slow", "POST"),
}


def _json(content: Any, status: int = 200) -> Response:
    return Response(json.dumps(for_json(content), separators=(",", ":")), status, media_type="application/json")


def _download(file: Download) -> Response:
    headers = {
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(file.name, safe='', errors='replace')}",
        "X-Notes": json.dumps(file.notes),
    }
    return Response(file.data, headers=headers, media_type=_TYPES.get(Path(file.name).suffix, "text/plain"))


def _answered(path: str, items: list[tuple[str, str]], body: bytes) -> Response:
    endpoint, query = _ENDPOINTS[path], Query((), ())
    try:
        query = Query(items, endpoint.parameters, body)
        with collected() as query.warned:
            answer = endpoint.answer(query)
        if isinstance(answer, Text):
            return PlainTextResponse(answer.text, headers={"X-Cautions": ",".join(answer.cautions)})
        return _download(answer) if isinstance(answer, Download) else _json(answer)
    except (FrameworkError, Refusal) as caught:
        error, field = (caught.error, caught.field) if isinstance(caught, Refusal) else (caught, "")
    if path == _FOR_PROGRAMS:
        return _json({"error": error.worded(refusals.as_parameter)}, 422)
    if path == _FOR_CELLS:
        return PlainTextResponse(f"Error: {error.worded(refusals.as_parameter)}", 422)
    units, fluid = UnitSet(), None
    with contextlib.suppress(Refusal):
        units = query.units()
        fluid = None if field == "fluid" or path == "/page/table" else query.fluid()
    with collected():
        return _json(refusals.refusal(error, field, units, query.inputs(), fluid, query.text("fluid")), 422)


async def _upload(request: Request) -> bytes:
    too_large = HTTPException(413, TOO_LARGE)
    if int(request.headers.get("content-length", 0)) > MOST_BYTES:
        raise too_large
    body = bytearray()
    try:
        async for piece in request.stream():
            body += piece
            if len(body) > MOST_BYTES:
                raise too_large
    except ClientDisconnect:
        raise HTTPException(400, "The upload was cut off.") from None
    return bytes(body)


def _file(path: Path) -> Callable[[Request], Any]:
    async def send(request: Request) -> Response:
        return FileResponse(path, media_type=_TYPES[path.suffix])

    return send


def _files() -> dict[str, Path]:
    """Every file that is served, so that no part of an address is ever used as a path."""
    plotly: Any = importlib.util.find_spec("plotly")
    return {
        "/": _STATIC / "index.html",
        "/static/plotly.min.js": Path(plotly.origin).with_name("package_data") / "plotly.min.js",
        **{f"/static/{path.name}": path for path in _STATIC.iterdir() if path.suffix in _TYPES},
    }


async def _http_error(request: Request, error: Any) -> Response:
    return JSONResponse({"error": error.detail}, error.status_code, error.headers)


async def _fault(request: Request, error: Exception) -> Response:
    return _json({"error": f"Unexpected {type(error).__name__}; the server's terminal has the details."}, 500)


def application(port: int) -> Guard:
    """The calculator as an ASGI application, for a server that listens on this port of 127.0.0.1."""
    lanes = {name: anyio.CapacityLimiter(count) for name, count in _THREADS.items()}

    async def answer(request: Request) -> Response:
        path = request.scope["path"]
        body = await _upload(request) if request.method == "POST" else b""
        arguments = (path, request.query_params.multi_items(), body)
        limiter = lanes[_ENDPOINTS[path].lane]
        return await anyio.to_thread.run_sync(_answered, *arguments, limiter=limiter, abandon_on_cancel=True)

    routes = [Route(path, answer, methods=[endpoint.method]) for path, endpoint in _ENDPOINTS.items()]
    routes += [Route(address, _file(path)) for address, path in _files().items()]
    return Guard(Starlette(routes=routes, exception_handlers={HTTPException: _http_error, Exception: _fault}), port)
