"""`quizbank serve`."""

import ipaddress
import socket
import sys
from typing import TYPE_CHECKING
from urllib.parse import SplitResult, urlsplit

import click

from quizbank.cli import options
from quizbank.cli.output import say, warn
from quizbank.errors import InputError

if TYPE_CHECKING:
    from quizbank.bank import Bank

_EVERYWHERE = ("0.0.0.0", "::")
_STEPS = """\
  1. quizbank class password
  2. quizbank class roster ROSTER.csv   (or upload it once you have signed in)
  3. this command again"""


def _public_url(_: click.Context, __: click.Parameter, text: str | None) -> SplitResult | None:
    if text is None:
        return None
    try:
        url = urlsplit(text.strip().rstrip("/"))
        if url.scheme in ("http", "https") and url.hostname and url.port != 0:
            if any(url[2:]) or "@" in url.netloc:
                raise click.BadParameter("quizbank needs a host name to itself, with no path.")
            return url._replace(netloc=url.netloc if text.isascii() else _in_ascii(url.netloc))
    except ValueError:
        pass
    raise click.BadParameter("write it in full, such as https://quiz.example.edu")


def _in_ascii(host: str) -> str:
    return host.encode("idna").decode()


def _ip_address(_: click.Context, __: click.Parameter, text: str | None) -> str | None:
    try:
        return text and str(ipaddress.ip_address(text))
    except ValueError:
        raise click.BadParameter(f'"{text}" is not an IP address.') from None


@click.command()
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    metavar="H",
    help="The address to listen on. Any but loopback means class mode; 0.0.0.0 is all of them.",
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    metavar="N",
    help="The port. 0 takes any that is free.",
)
@click.option(
    "--class", "for_class", is_flag=True, help="Ask everyone to sign in, on loopback too."
)
@click.option(
    "--url",
    metavar="URL",
    callback=_public_url,
    help="The address that students type, such as a reverse proxy's. It means class mode.",
)
@click.option(
    "--proxy",
    metavar="ADDRESS",
    callback=_ip_address,
    help="The reverse proxy's IP address, if it is on another machine. It means class mode.",
)
@options.bank_option
def serve(
    host: str, port: int, for_class: bool, url: SplitResult | None, proxy: str | None
) -> None:
    """Serve practice, mock exams and the instructor's pages to a browser.

    On this machine alone there is no sign-in. For a class, see `quizbank class`.
    """
    from quizbank.web import create_app
    from quizbank.web.security import is_loopback
    from quizbank.web.server import Server
    from quizbank.web.sittings import exams_running

    host = host.strip().strip("[]") or _EVERYWHERE[0]
    class_mode = bool(for_class or url or proxy) or not is_loopback(host)
    bank = options.open_bank()
    if class_mode:
        _refuse_without_password(bank, host, asked=is_loopback(host))
        proxy = proxy or ("::1" if host == "::1" else "127.0.0.1")
    machine = socket.gethostname()
    names = [machine, f"{machine}.local"] if host in _EVERYWHERE else [host]
    app = create_app(bank, class_mode=class_mode, hosts=[*names, url.netloc if url else ""])
    server = Server(app, host, port, proxy, url.scheme if url else "http")
    here = f"http://{f'[{names[0]}]' if ':' in names[0] else names[0]}:{server.port}"
    say(f"Serving quizbank at {here}/")
    if class_mode:
        _print_class_details(bank, url.geturl() if url else here, exposed=not is_loopback(host))
    warn("Press Ctrl+C to stop.")
    # A save gives up Python's lock at each query, and waits this long for a busy page to return it.
    sys.setswitchinterval(0.001)
    with exams_running(app):
        server.run()


def _refuse_without_password(bank: "Bank", host: str, *, asked: bool) -> None:
    from quizbank.bank.accounts import Accounts

    if Accounts(bank).password_hash() is None:
        why = "" if asked else f"other machines can reach {host}, so everyone must sign in, and "
        raise InputError(f"{why}class mode is not set up yet. With this bank, run:\n{_STEPS}")


def _print_class_details(bank: "Bank", address: str, *, exposed: bool) -> None:
    from quizbank.bank.accounts import Accounts
    from quizbank.notation.numbers import counted
    from quizbank.web.sign_in import INSTRUCTOR_PATH, login_token

    say(f"Class mode, with {counted(len(Accounts(bank).students()), 'student')}.")
    say(f"  Students:    {address}/")
    say(f"  Instructor:  {address}{INSTRUCTOR_PATH}?door={login_token(bank)}")
    if exposed and not address.startswith("https:"):
        warn(
            "Warning: over plain HTTP, others on the network can read codes and answers. "
            "Beyond a network that you trust, use a reverse proxy with TLS, and --url."
        )
