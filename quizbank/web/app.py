"""Creating the Flask application."""

import secrets
from collections.abc import Iterable

from flask import Flask

from quizbank.bank import Bank
from quizbank.bank.accounts import digest
from quizbank.bank.database import ReadOnlyError
from quizbank.bank.sessions import Sessions
from quizbank.web import access, error_pages, media_types, rendering, security, sign_in
from quizbank.web.instructor import pages as instructor_pages
from quizbank.web.practice import pages as practice_pages
from quizbank.web.sittings import pages as sittings_pages


def create_app(bank: Bank, *, class_mode: bool = False, hosts: Iterable[str] = ()) -> Flask:
    """Outside class mode there is no sign-in, and only this machine is served.

    `hosts` are the names, beside those of loopback, by which the server may be reached.
    """
    app = Flask("quizbank.web")
    app.extensions["quizbank"] = access.Site(bank, class_mode)
    app.secret_key = key = _signing_key(bank, class_mode)
    app.session_interface = security.Cookies()
    app.config.update(
        # Browsers share cookies between ports, where another bank may be served.
        SESSION_COOKIE_NAME=f"quizbank-{digest(key)[:8]}",
        SESSION_COOKIE_SAMESITE="Lax",
        MAX_CONTENT_LENGTH=security.REQUEST_BYTES,
        MAX_FORM_MEMORY_SIZE=security.REQUEST_BYTES,
        PROVIDE_AUTOMATIC_OPTIONS=False,
    )
    app.before_request(security.HostCheck(hosts, class_mode).check)
    app.before_request(access.admit)
    app.before_request(security.check_request)
    app.after_request(security.add_headers)
    app.after_request(media_types.correct_static)
    for function in (
        security.csrf_token,
        access.in_class_mode,
        access.is_instructor,
        access.signed_in,
        access.current_learner,
    ):
        app.add_template_global(function)
    app.add_template_filter(error_pages.sentence)
    error_pages.register(app)
    rendering.register(app)
    for pages in (sign_in.pages, practice_pages, sittings_pages, instructor_pages):
        app.register_blueprint(pages)
    return app


def _signing_key(bank: Bank, class_mode: bool) -> str:
    try:
        return Sessions(bank).signing_key()
    except ReadOnlyError:
        if class_mode:
            raise
        return secrets.token_hex(32)  # a read-only bank can still be browsed and printed from
