"""The Flask application as ASGI. Saves have their own thread pool, so pages never delay them.

Adapters such as a2wsgi stream each request and reply, and so change threads four times more. With
a large class at work that takes about a third of what the server can do.
"""

import asyncio
import sys
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from typing import Any

from flask import Flask
from werkzeug.middleware.proxy_fix import ProxyFix
from werkzeug.test import run_wsgi_app

from quizbank.web.security import REQUEST_BYTES

IDLE_SECONDS = 60
# Saves mostly wait for the disk, and those that come together share a commit.
_SAVE_THREADS = 4
# Python runs one thread at a time, so more pages at once would only slow the saves.
_PAGE_THREADS = 6
# An exam's previews are many and short, and more threads would only compete for the interpreter.
_PREVIEW_THREADS = 1
# Up to here the application answers, with a page that names its own limit.
_MOST_BYTES = 8 * REQUEST_BYTES
_Headers = list[tuple[bytes, bytes]]


class _Refused(Exception):
    def __init__(self, status: int, message: str) -> None:
        self.status = status
        self.message = message


class Application:
    """The X-Forwarded headers of `proxy` count. Where it gives no scheme, `scheme` holds."""

    def __init__(self, app: Flask, proxy: str | None, scheme: str) -> None:
        self._app = app
        self._behind_proxy = ProxyFix(app, x_for=1, x_proto=1)
        self._proxy = proxy
        self._scheme = scheme
        self._saves = ThreadPoolExecutor(_SAVE_THREADS)
        self._previews = ThreadPoolExecutor(_PREVIEW_THREADS)
        self._pages = ThreadPoolExecutor(_PAGE_THREADS)

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        declared = int(dict(scope["headers"]).get(b"content-length", 0))
        try:
            environ = _environ(scope, self._scheme, await _whole_body(receive, declared))
        except _Refused as refusal:
            plain = [(b"content-type", b"text/plain"), (b"connection", b"close")]
            return await _send(send, refusal.status, plain, f"{refusal.message}\n".encode())
        loop = asyncio.get_running_loop()
        await _send(send, *await loop.run_in_executor(self._pool(environ), self._reply, environ))

    def _pool(self, environ: dict[str, Any]) -> ThreadPoolExecutor:
        if environ.get("CONTENT_TYPE") == "application/json":
            return self._saves
        return self._previews if environ["PATH_INFO"].endswith("/reading") else self._pages

    def _reply(self, environ: dict[str, Any]) -> tuple[int, _Headers, bytes]:
        """It is made whole, so that a slow reader holds no thread."""
        app = self._behind_proxy if environ["REMOTE_ADDR"] == self._proxy else self._app
        chunks, status, headers = run_wsgi_app(app, environ, buffered=True)
        encoded = [(k.lower().encode("latin-1"), v.strip().encode("latin-1")) for k, v in headers]
        return int(status[:3]), encoded, b"".join(chunks)


def _environ(scope: Any, scheme: str, body: bytes) -> dict[str, Any]:
    """The request as WSGI has it, by the table in the ASGI specification."""
    environ: dict[str, Any] = {}
    for name, value in scope["headers"]:
        # X_Forwarded_For, which a proxy passes on, would be taken for its own X-Forwarded-For.
        if b"_" not in name and name not in (b"content-length", b"transfer-encoding"):
            key = name.decode("latin-1").upper().replace("-", "_")
            key = key if key == "CONTENT_TYPE" else f"HTTP_{key}"
            earlier = (
                f"{environ[key]}{'; ' if name == b'cookie' else ','}" if key in environ else ""
            )
            environ[key] = earlier + value.decode("latin-1")
    host, port = scope["server"]
    return environ | {
        "REQUEST_METHOD": scope["method"],
        "SCRIPT_NAME": "",
        "PATH_INFO": scope["path"].encode().decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "CONTENT_LENGTH": str(len(body)),
        "SERVER_NAME": host,
        "SERVER_PORT": str(port),
        "SERVER_PROTOCOL": f"HTTP/{scope['http_version']}",
        "REMOTE_ADDR": scope["client"][0] if scope["client"] else "",
        "wsgi.version": (1, 0),
        "wsgi.url_scheme": scheme,
        "wsgi.input": BytesIO(body),
        "wsgi.errors": sys.stderr,
        "wsgi.multithread": True,
        "wsgi.multiprocess": False,
        "wsgi.run_once": False,
    }


async def _whole_body(receive: Any, declared: int) -> bytes:
    """It is read before a thread is given to the request, so that a slow sender holds none."""
    body, more = bytearray(), True
    while more and max(declared, len(body)) <= _MOST_BYTES:
        try:
            async with asyncio.timeout(IDLE_SECONDS):
                message = await receive()
        except TimeoutError:
            message = {}
        if message.get("type") != "http.request":
            raise _Refused(408, "The request was cut short, so nothing was saved.")
        body += message.get("body", b"")
        more = message.get("more_body", False)
    if max(declared, len(body)) > _MOST_BYTES:
        raise _Refused(413, "What was sent is too large, so nothing was saved.")
    return bytes(body)


async def _send(send: Any, status: int, headers: _Headers, body: bytes) -> None:
    await send({"type": "http.response.start", "status": status, "headers": headers})
    await send({"type": "http.response.body", "body": body})
