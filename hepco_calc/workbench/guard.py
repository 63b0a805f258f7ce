"""Let in only the page that was opened with the printed address."""

import hmac
from urllib.parse import parse_qs

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ..reading import limits

# A draft holds a catalogue twice, as saved and as edited, and JSON may spell a character with six.
MOST_BYTES, MOST_PDF_BYTES = 4 * limits.CATALOGUE_BYTES, 60_000_000
_LARGER = {"/api/pdf": MOST_PDF_BYTES, "/api/upload": limits.TABLE_BYTES}
_TOO_LARGE = "The request is too large."
_HEADERS = {
    "cache-control": "no-store",
    "referrer-policy": "no-referrer",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
}


class Guard:
    """The token is never a cookie: a browser would hand that to every other server on this machine."""

    def __init__(self, app: ASGIApp, token: str, port: int) -> None:
        self.app, self.token = app, token.encode()
        self.hosts = {f"{name}:{port}" if port != 80 else name for name in ("127.0.0.1", "localhost")}

    def refusal(self, scope: Scope, limit: int) -> PlainTextResponse | None:
        headers = Headers(scope=scope)
        host, origin = headers.get("host"), headers.get("origin")
        if host not in self.hosts or origin not in (None, f"http://{host}"):
            return PlainTextResponse("This server answers only its own page.", 403)
        given = (
            headers.get("x-token", "").encode("latin-1")
            or parse_qs(scope["query_string"].decode("latin-1")).get("token", [""])[0].encode()
        )
        if not hmac.compare_digest(given, self.token):
            return PlainTextResponse(
                'Open the whole address that "hepco-calc serve" printed, with its token.', 403
            )
        return PlainTextResponse(_TOO_LARGE, 413) if int(headers.get("content-length", 0)) > limit else None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        limit, received = _LARGER.get(scope["path"].rpartition("/")[0], MOST_BYTES), 0

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            if (received := received + len(message.get("body", b""))) > limit:
                raise HTTPException(413, _TOO_LARGE)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await (self.refusal(scope, limit) or self.app)(scope, counted, with_headers)
