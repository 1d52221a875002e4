"""The Flask application as ASGI. Saves have their own thread pool, so pages never delay them."""

import asyncio
from typing import Any

from a2wsgi import WSGIMiddleware
from flask import Flask
from werkzeug.middleware.proxy_fix import ProxyFix

from quizbank.web.security import REQUEST_BYTES

IDLE_SECONDS = 60
# Saves mostly wait for the disk, and those that come together share a commit.
_SAVE_THREADS = 8
# Python runs one thread at a time, so more pages at once would only slow the saves.
_PAGE_THREADS = 6
# Up to here the application answers, with a page that names its own limit.
_MOST_BYTES = 8 * REQUEST_BYTES


class _Refused(Exception):
    def __init__(self, status: int, message: str) -> None:
        self.status = status
        self.message = message


class Application:
    """The X-Forwarded headers of `proxy` count. Where it gives no scheme, `scheme` holds."""

    def __init__(self, app: Flask, proxy: str | None, scheme: str) -> None:
        behind_proxy = ProxyFix(app, x_for=1, x_proto=1)

        def wsgi(environ: Any, start_response: Any) -> Any:
            trusted = proxy and environ.get("REMOTE_ADDR") == proxy
            return (behind_proxy if trusted else app)(environ, start_response)

        self._scheme = scheme
        # With no bound on the queue of a reply, a slow reader holds no thread.
        self._saves: Any = WSGIMiddleware(wsgi, _SAVE_THREADS, send_queue_size=0)
        self._pages: Any = WSGIMiddleware(wsgi, _PAGE_THREADS, send_queue_size=0)

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        # WSGI would take X_Forwarded_For, which a proxy passes on, for its own X-Forwarded-For.
        headers = [(name, value) for name, value in scope["headers"] if b"_" not in name]
        try:
            body = await _whole_body(receive, int(dict(headers).get(b"content-length", 0)))
        except _Refused as refusal:
            return await _refuse(send, refusal)
        framing = (b"content-length", b"transfer-encoding")
        headers = [header for header in headers if header[0] not in framing]
        headers += [(b"content-length", b"%d" % len(body))] * bool(body)
        messages = iter([{"type": "http.request", "body": body}])

        async def received() -> dict[str, Any]:
            return next(messages, {"type": "http.disconnect"})

        is_save = (b"content-type", b"application/json") in headers
        pool = self._saves if is_save else self._pages
        await pool(scope | {"scheme": self._scheme, "headers": headers}, received, send)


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


async def _refuse(send: Any, refusal: _Refused) -> None:
    headers = [(b"content-type", b"text/plain"), (b"connection", b"close")]
    await send({"type": "http.response.start", "status": refusal.status, "headers": headers})
    await send({"type": "http.response.body", "body": f"{refusal.message}\n".encode()})
