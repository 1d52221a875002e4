"""The pages for signing in and out."""

import hmac
import ipaddress
from collections.abc import Callable

from flask import Blueprint, make_response, redirect, render_template, request, session, url_for
from werkzeug import Response

from quizbank.bank import Bank
from quizbank.bank.accounts import Accounts
from quizbank.bank.sessions import Sessions, TooManyAttemptsError
from quizbank.web.access import current_bank, in_class_mode, public
from quizbank.web.error_pages import sentence
from quizbank.web.security import own_path, same_token

pages = Blueprint("signing", __name__)
INSTRUCTOR_PATH = "/sign-in/instructor"
_LOGIN_LINK_COOKIE_SECONDS = 365 * 24 * 3600


def login_token(bank: Bank) -> str:
    """A word that signs no one in, but has its own count of attempts, out of students' reach.

    The instructor's login link holds it, and so does a browser where they have signed in.
    """
    key, password = Sessions(bank).signing_key(), Accounts(bank).password_hash() or ""
    return hmac.new(key.encode(), f"door {password}".encode(), "sha256").hexdigest()[:20]


@pages.before_request
def _only_in_class_mode() -> Response | None:
    return None if in_class_mode() else redirect(url_for("practice.home"))


@pages.route("/sign-in", methods=["GET", "POST"])
@public
def student() -> Response:
    def attempt() -> str | None:
        typed = request.form.get("student", ""), request.form.get("code", "")
        return Sessions(current_bank()).sign_in_student(*typed, _network())

    wrong = "That ID and access code do not go together. Check both, and try again."
    return _sign_in("access/student.html", attempt, wrong, "practice.home")


@pages.route(INSTRUCTOR_PATH, methods=["GET", "POST"])
@public
def instructor() -> Response:
    word = login_token(current_bank())

    def attempt() -> str | None:
        shown = request.args.get("door", ""), request.cookies.get("door", "")
        by_link, by_cookie = (same_token(each, word) for each in shown)
        # The cookie may have been left on a shared computer, so the link has a count of its own.
        source, known = f"{by_link} {_network()}", by_link or by_cookie
        password = request.form.get("password", "")
        return Sessions(current_bank()).sign_in_instructor(password, source, known=known)

    wrong = "That is not the instructor's password."
    response = _sign_in("access/instructor.html", attempt, wrong, "instructor.home")
    if response.status_code == 303:
        response.set_cookie(
            "door",
            word,
            max_age=_LOGIN_LINK_COOKIE_SECONDS,
            path=request.path,
            secure=request.is_secure,
            httponly=True,
            samesite="Strict",
        )
    return response


@pages.post("/sign-out")
@public
def sign_out() -> Response:
    _end_session()
    return redirect(url_for("signing.student"), 303)


def _sign_in(page: str, attempt: Callable[[], str | None], wrong: str, home: str) -> Response:
    if request.method != "POST":
        return make_response(render_template(page))
    try:
        token = attempt()
    except TooManyAttemptsError as error:
        wait = {"Retry-After": str(error.seconds)}
        return make_response(render_template(page, fault=sentence(error)), 429, wait)
    if token is None:
        return make_response(render_template(page, fault=wrong), 403)
    _end_session()
    session["token"] = token
    return redirect(own_path(request.args.get("next"), url_for(home)), 303)


def _end_session() -> None:
    if token := session.get("token"):
        Sessions(current_bank()).sign_out(token)
    session.clear()


def _network() -> str:
    """Whom attempts are counted against. With IPv6, one machine has a whole /64 to choose from."""
    try:
        address = ipaddress.ip_address(request.remote_addr or "")
    except ValueError:
        return ""
    if isinstance(address, ipaddress.IPv6Address):
        return str(address.ipv4_mapped or ipaddress.IPv6Network((int(address), 64), strict=False))
    return str(address)
