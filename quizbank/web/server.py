"""The application under waitress."""

import errno
import logging
import os
import socket
from typing import Any

from flask import Flask
from waitress import wasyncore
from waitress.server import create_server

from quizbank.errors import InputError
from quizbank.web.crowds import watch
from quizbank.web.lanes import Lanes
from quizbank.web.security import REQUEST_BYTES

_CONNECTIONS = 4000
_IDLE_SECONDS = 60
_SPARE_FILES = 100
_WINDOWS_CONNECTIONS = 500  # select() there takes 512 sockets


class Server:
    """It listens as soon as it is made.

    `proxy` is the address whose X-Forwarded headers count. `scheme` is the one that browsers use,
    where the proxy does not say.
    """

    def __init__(
        self, app: Flask, host: str, port: int, proxy: str | None = None, scheme: str = "http"
    ) -> None:
        listener = _listen(host, port)
        self.port: int = listener.getsockname()[1]
        self._channels: dict[int, Any] = {}
        trust: dict[str, Any] = {}
        if proxy:
            headers = {"x-forwarded-for", "x-forwarded-proto"}
            trust = {"trusted_proxy": proxy, "trusted_proxy_headers": headers}
        # A class that submits together makes a queue, which is no fault.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        lanes: Any = Lanes()
        self._server: Any = create_server(
            app,
            map=self._channels,
            sockets=[listener],
            url_scheme=scheme,
            ident="quizbank",
            _dispatcher=lanes,
            connection_limit=_room_for_connections(),
            channel_timeout=_IDLE_SECONDS,
            # Up to here the application answers, with a page that names its own limit.
            max_request_body_size=8 * REQUEST_BYTES,
            # They are not believed, but show the application that a proxy is in front of it.
            clear_untrusted_proxy_headers=False,
            **trust,
        )

    def run(self) -> None:
        """Until Ctrl+C, or `stop`."""
        try:
            watch(self._channels, self._server.task_dispatcher)
        except (SystemExit, KeyboardInterrupt):
            self._server.task_dispatcher.shutdown()

    def stop(self) -> None:
        """From another thread."""
        self._server.task_dispatcher.shutdown()
        self._server.trigger.pull_trigger(lambda: wasyncore.close_all(self._channels))


def _listen(host: str, port: int) -> socket.socket:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, *_, address = min(found, key=lambda each: each[0])  # IPv4, if the name has both
        both = host == "::" and socket.has_dualstack_ipv6()
        return socket.create_server(address[:2], family=family, dualstack_ipv6=both)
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


def _room_for_connections() -> int:
    """Each connection is an open file, and many systems allow few unless they are asked."""
    if os.name == "nt":
        return _WINDOWS_CONNECTIONS
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _CONNECTIONS + _SPARE_FILES
    if soft != resource.RLIM_INFINITY and soft < wanted:
        wanted = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
    return max(wanted - _SPARE_FILES, wanted // 2)
