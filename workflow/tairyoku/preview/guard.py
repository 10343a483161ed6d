"""Who may reach the page: this computer alone, with the token, and no other site's script."""

import os
import secrets
import socket

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from tairyoku.errors import InputError
from tairyoku.text import Text

_LOOPBACK = "127.0.0.1"
_HEADERS = {
    "content-security-policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src data:; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "cache-control": "no-store",
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
    "cross-origin-resource-policy": "same-origin",
    "cross-origin-opener-policy": "same-origin",
}
_REFUSED = (
    "`tairyoku serve` が表示したアドレスを開いてください。\nOpen the address that `tairyoku serve` printed.\n"
)


class Door:
    """A listening socket on the loopback interface, and the token that opens it."""

    def __init__(self, port: int) -> None:
        try:
            self.socket = socket.create_server((_LOOPBACK, port))
        except OSError as error:
            raise InputError(
                Text("ポート {port} を使えません（{why}）。", "Port {port} cannot be used ({why}).").format(
                    port=port, why=os.strerror(error.errno or 0)
                ),
                Text(
                    "別の番号にするか、`--port` を省いてください。", "Choose another, or leave out `--port`."
                ),
                key="--port",
            ) from error
        # asyncio does not do this for a socket that it is handed, and each answer would wait 40 ms.
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.port: int = self.socket.getsockname()[1]
        self.token = secrets.token_hex(16)

    @property
    def address(self) -> str:
        return f"http://{_LOOPBACK}:{self.port}/?token={self.token}"

    def admits(self, request: HTTPConnection) -> bool:
        """The token is in the first page's query, and starts every other path, so the book's links keep it.

        A cookie would go to every other port of this computer too.
        """
        headers, path = request.headers, request.scope["path"]
        token = (
            request.query_params.get("token", "") if path == "/" else path.removeprefix("/").partition("/")[0]
        )
        port = "" if self.port == 80 else f":{self.port}"
        return (
            secrets.compare_digest(token.encode(errors="replace"), self.token.encode())
            and headers.getlist("host") in ([f"{_LOOPBACK}{port}"], [f"localhost{port}"])
            and headers.getlist("origin") in ([], [f"http://{headers['host']}"])
            # A link in another page, such as an editor's terminal, may open the first page.
            and (
                headers.get("sec-fetch-site", "none") in ("none", "same-origin")
                or (path, headers.get("sec-fetch-dest")) == ("/", "document")
            )
        )


def guarded(app: ASGIApp, door: Door) -> ASGIApp:
    async def guard(scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        answer = app if door.admits(HTTPConnection(scope)) else PlainTextResponse(_REFUSED, 403)
        await answer(scope, receive, send_with_headers)

    return guard
