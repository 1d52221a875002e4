"""Running the application under uvicorn."""

import asyncio
import errno
import socket
import sys
from contextlib import suppress

import uvicorn
from flask import Flask

from quizbank.errors import InputError
from quizbank.web.asgi import IDLE_SECONDS, Application

_CONNECTIONS = 8000  # a browser holds up to six
_SPARE_FILES = 100
_HEADER_BYTES = 256 * 1024
_STOPPING_SECONDS = 5


class Server:
    """It listens as soon as it is made.

    `proxy` is the address whose X-Forwarded headers count. `scheme` is the one that browsers use,
    where the proxy does not say.
    """

    def __init__(
        self, app: Flask, host: str, port: int, proxy: str | None = None, scheme: str = "http"
    ) -> None:
        self._host = host
        self._listener = _listen(host, port)
        self.port: int = self._listener.getsockname()[1]
        self._is_stopped = self._must_restart = False
        self._config = uvicorn.Config(
            Application(app, proxy, scheme),
            interface="asgi3",
            http="h11",
            ws="none",
            lifespan="off",
            log_config=None,
            access_log=False,
            proxy_headers=False,
            headers=[("server", "quizbank")],
            limit_concurrency=_connection_limit(),
            h11_max_incomplete_event_size=_HEADER_BYTES,
            timeout_keep_alive=IDLE_SECONDS,
            timeout_graceful_shutdown=_STOPPING_SECONDS,
            callback_notify=self._check_listener,
            timeout_notify=0,
        )
        self._server = uvicorn.Server(self._config)

    def run(self) -> None:
        """Until Ctrl+C, or `stop`."""
        with suppress(SystemExit, KeyboardInterrupt):
            while not self._is_stopped:
                # On Windows, asyncio's own loop has no limit on sockets, as select() has.
                asyncio.run(self._server.serve([self._listener]))
                if not self._must_restart:
                    break
                self._listener, self._must_restart = _listen(self._host, self.port), False
                self._server = uvicorn.Server(self._config)

    def stop(self) -> None:
        """From another thread."""
        self._is_stopped = self._server.should_exit = True

    async def _check_listener(self) -> None:
        """On Windows, asyncio closes it when a connection is reset while it is being accepted."""
        if self._listener.fileno() == -1:
            self._must_restart = self._server.should_exit = True


def _listen(host: str, port: int) -> socket.socket:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, *_, address = min(found, key=lambda each: each[0])  # IPv4, if the name has both
        both = host == "::" and socket.has_dualstack_ipv6()
        listener = socket.create_server(address[:2], family=family, dualstack_ipv6=both)
        # asyncio leaves this off for such a socket, and each reply would then wait 40 ms.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return listener
    except (socket.gaierror, UnicodeError):
        raise InputError(f'cannot find the host "{host}". Try 127.0.0.1 or 0.0.0.0.') from None
    except OSError as error:
        causes = {
            errno.EADDRINUSE: f"port {port} is in use, perhaps by another `quizbank serve`. "
            "Stop that program, or choose another port with --port.",
            errno.EACCES: f"you may not use port {port}. Choose one above 1023 with --port.",
            errno.EADDRNOTAVAIL: f"{host} is not an address of this machine. Try --host 0.0.0.0.",
        }
        other = f"cannot listen on {host}, port {port}: {error.strerror}"
        raise InputError(causes.get(error.errno or 0, other)) from None


def _connection_limit() -> int:
    """Each connection is an open file, and many systems allow few unless they are asked."""
    if sys.platform == "win32":
        return _CONNECTIONS
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _CONNECTIONS + _SPARE_FILES
    if soft != resource.RLIM_INFINITY and soft < wanted:
        wanted = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
    return max(wanted - _SPARE_FILES, wanted // 2)
