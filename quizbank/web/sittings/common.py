"""What the pages of exams share: their blueprint, their `TimedExams`, and how they write times."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from datetime import datetime

from flask import Blueprint, Flask, current_app, request
from flask.blueprints import BlueprintSetupState
from flask.typing import ResponseReturnValue
from markupsafe import Markup
from werkzeug.exceptions import Conflict, NotFound

from quizbank.errors import InputError
from quizbank.notation.numbers import format_score
from quizbank.online import NoSittingError, RefusedError, TimedExams
from quizbank.online.background import background_marking
from quizbank.web.error_pages import sentence

pages = Blueprint(
    "sittings",
    __name__,
    static_folder="static",
    static_url_path="/static/exams",
    template_folder="templates",
)


@pages.record_once
def _set_up(state: BlueprintSetupState) -> None:
    app = state.app
    app.extensions["sittings"] = TimedExams(app.extensions["quizbank"].bank)
    app.jinja_env.filters.update(clock=_clock, moment=_moment, total=format_score)


def timed_exams() -> TimedExams:
    found: TimedExams = current_app.extensions["sittings"]
    return found


@contextmanager
def exams_running(app: Flask) -> Iterator[None]:
    """Wrap a server's run in this, so that exams end and are marked with no page open."""
    exams: TimedExams = app.extensions["sittings"]
    for_class = app.extensions["quizbank"].class_mode
    with (
        exams.bank.database.busy() if for_class else nullcontext(),
        background_marking(exams),
    ):
        yield


@pages.errorhandler(NoSittingError)
@pages.errorhandler(RefusedError)
def _refused(error: InputError) -> ResponseReturnValue:
    kind = NotFound if isinstance(error, NoSittingError) else Conflict
    return current_app.handle_http_exception(kind(sentence(error)))


def posted_minutes() -> int:
    text = request.form.get("minutes", "").strip()
    if not re.fullmatch(r"[0-9]{1,9}", text):
        raise InputError("give the minutes as a whole number")
    return int(text)


def _clock(seconds: float) -> str:
    minutes, rest = divmod(int(seconds), 60)
    return (
        f"{minutes // 60}:{minutes % 60:02}:{rest:02}" if minutes >= 60 else f"{minutes}:{rest:02}"
    )


def _moment(time: datetime) -> Markup:
    """In the server's time zone, until lobby.js puts it in the reader's."""
    here = time.astimezone()
    tag = Markup('<time datetime="{}">{}</time>')
    return tag.format(time.isoformat(timespec="seconds"), f"{here.day} {here:%b, %H:%M %Z}")
