"""Host and CSRF checks on every request, and security headers on every response."""

import hmac
import ipaddress
import re
import secrets
from collections.abc import Iterable
from urllib.parse import urlsplit

from flask import Flask, abort, request, session
from flask.sessions import SecureCookieSessionInterface
from werkzeug import Response

REQUEST_BYTES = 2 * 1024 * 1024
_LOOPBACK_NAMES = frozenset({"localhost", "127.0.0.1", "::1"})
_PROXY_HEADERS = ("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP", "Via")
_OWN_PATH = re.compile(r"/(?!/)[^\\\x00-\x1f\x7f]*")
SEALED = "default-src 'none'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'"
_OWN = "; ".join(
    f"{kind} 'self'" for kind in ("script-src", "style-src", "font-src", "connect-src")
)
_HEADERS = {
    "Content-Security-Policy": f"{SEALED}; {_OWN}; form-action 'self'",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
    # The next person at a shared computer must not find a page by going back.
    "Cache-Control": "no-store",
}


class Cookies(SecureCookieSessionInterface):
    def get_cookie_secure(self, app: Flask) -> bool:
        return request.is_secure


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def host_name(host: str) -> str:
    """A host as the check compares it: no port, no brackets, lower case. Empty if it is none."""
    try:
        return str(ipaddress.ip_address(host))
    except ValueError:
        pass
    try:
        parts = urlsplit(f"//{host}")
    except ValueError:
        return ""
    return (parts.hostname or "").rstrip(".") if parts.netloc == host and "@" not in host else ""


class HostCheck:
    """Turns away a request that was meant for another site, or came by a way that is not open."""

    def __init__(self, hosts: Iterable[str], class_mode: bool) -> None:
        self._hosts = (_LOOPBACK_NAMES | set(map(host_name, hosts))) - {""}
        self._class_mode = class_mode

    def check(self) -> Response | None:
        name = host_name(request.headers.get("Host", ""))
        if name not in self._hosts and not (self._class_mode and _is_address(name)):
            mend = "Use the address that `quizbank serve` printed, or start it with --url."
            return _refusal(400, f"This server does not answer to that host name. {mend}")
        if not self._class_mode and not _is_from_this_machine():
            mend = "Behind a proxy, start it in class mode: `quizbank serve --url ADDRESS`."
            return _refusal(
                403, f"This server has no sign-in, so it serves only its own machine. {mend}"
            )
        return None


def _is_address(name: str) -> bool:
    """The check is against a stranger's name that leads here. A bare address is no one's name."""
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True


def _is_from_this_machine() -> bool:
    relayed = any(header in request.headers for header in _PROXY_HEADERS)
    return is_loopback(request.remote_addr or "") and not relayed


def _refusal(status: int, message: str) -> Response:
    """Plain text, since a page would carry a cookie and a token."""
    return Response(message + "\n", status, mimetype="text/plain")


def csrf_token() -> str:
    if "csrf" not in session:
        session["csrf"] = secrets.token_urlsafe(32)
    token: str = session["csrf"]
    return token


def same_token(given: str, expected: str) -> bool:
    return bool(expected) and hmac.compare_digest(given.encode(errors="replace"), expected.encode())


def check_request() -> None:
    """Refuse what is too large, and any change that was not asked for from one of our pages."""
    if (request.content_length or 0) > REQUEST_BYTES:
        abort(413, f"A request may hold {REQUEST_BYTES // 2**20} MB at most. Nothing was saved.")
    fetched = request.headers.get("Sec-Fetch-Site"), request.headers.get("Sec-Fetch-Dest")
    if fetched[0] in ("cross-site", "same-site") and fetched[1] != "document":
        abort(403, "Another site may link to this one, but may not load its pages.")
    if request.method in ("GET", "HEAD") or request.endpoint is None:
        return
    given = request.headers.get("X-CSRF-Token") or request.form.get("csrf_token", "")
    if not same_token(given, session.get("csrf", "")):
        abort(403, "The page was out of date, so nothing was changed. Reload it, and try again.")


def add_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    if request.is_secure:
        response.headers["Strict-Transport-Security"] = "max-age=15552000"
    else:
        del response.headers["Cross-Origin-Opener-Policy"]  # browsers ignore it there, and warn
    return response


def own_path(wanted: str | None, otherwise: str) -> str:
    """Where to redirect to: a path on this site, and never another site."""
    return wanted if wanted and _OWN_PATH.fullmatch(wanted) else otherwise
