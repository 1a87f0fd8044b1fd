"""Keeps other sites out. Any page in the user's browser can send requests to this machine; only ours is answered."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    # Plotly writes its own style sheet into the page.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


class Guard:
    """Refuses a foreign `Host`, which a rebound domain name sends, and a foreign `Origin`."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app, self.port = app, port
        self.hosts = {*_NAMES, *(f"{name}:{port}" for name in _NAMES)}
        self.origins = {f"http://{name}:{port}".removesuffix(":80") for name in _NAMES}

    def _objection(self, headers: Headers, path: str) -> str:
        if headers.get("host", "").lower() not in self.hosts:
            return f"the Host is foreign; open http://{_NAMES[0]}:{self.port}/"
        if not self.origins.issuperset(headers.getlist("origin")):
            return "the Origin is foreign; only the calculator's own page may ask"
        # An image or a script of another site sends no Origin. A link to the page itself is welcome.
        if path != "/" and headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
            return "the request comes from another site; only the calculator's own page may ask"
        return ""

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        objection = self._objection(Headers(scope=scope), scope["path"])
        await (JSONResponse({"error": objection}, 403) if objection else self.app)(scope, receive, with_headers)
