"""Access control for views. A view that declares no audience is refused to everyone."""

import threading
from collections.abc import Callable
from enum import Enum
from typing import Any, TypeVar

from flask import abort, current_app, g, redirect, request, session, url_for
from werkzeug import Response

from quizbank.bank import Bank
from quizbank.bank.accounts import INSTRUCTOR
from quizbank.bank.sessions import Sessions
from quizbank.bank.sittings import Sittings
from quizbank.model.exam import Student
from quizbank.problem import Problem

View = TypeVar("View", bound=Callable[..., Any])


class Audience(Enum):
    PUBLIC = "public"
    STUDENTS = "students"
    INSTRUCTOR = "instructor"


class Site:
    """All that a server holds: its bank, its mode, and problems that it need not read again."""

    def __init__(self, bank: Bank, class_mode: bool) -> None:
        self.bank = bank
        self.class_mode = class_mode
        self._problems: dict[str, Problem] = {}
        self._opening = threading.Lock()

    def problem(self, problem: str) -> Problem:
        known = self._problems.get(problem)
        if known and self.bank.holds(known.template.source):
            return known
        with self._opening:  # a class that starts together waits for one solving
            if self._problems.get(problem) is known:
                self._problems[problem] = self.bank.problem(problem)
            return self._problems[problem]


def _site() -> Site:
    site: Site = current_app.extensions["quizbank"]
    return site


def _open_to(audience: Audience, view: View) -> View:
    vars(view)["audience"] = audience
    return view


def public(view: View) -> View:
    return _open_to(Audience.PUBLIC, view)


def for_students(view: View) -> View:
    """For anyone who is signed in, the instructor included."""
    return _open_to(Audience.STUDENTS, view)


def for_instructor(view: View) -> View:
    return _open_to(Audience.INSTRUCTOR, view)


def audience_of(endpoint: str) -> Audience | None:
    if endpoint.rpartition(".")[2] == "static":
        return Audience.PUBLIC
    return getattr(current_app.view_functions[endpoint], "audience", None)


def current_bank() -> Bank:
    return _site().bank


def in_class_mode() -> bool:
    return _site().class_mode


def open_problem(problem: str) -> Problem:
    """A problem of the bank, by its id, at its newest revision."""
    return _site().problem(problem)


def signed_in() -> Student | None:
    """Outside class mode, the one local user counts as the instructor."""
    if not in_class_mode():
        return Student(INSTRUCTOR)
    if "account" not in g:
        g.account = None  # so that the page which reports a failing bank does not ask it again
        if token := session.get("token"):
            g.account = Sessions(current_bank()).holder(token)
    account: Student | None = g.account
    return account


def is_instructor() -> bool:
    account = signed_in()
    return account is not None and account.id == INSTRUCTOR


def current_learner() -> str:
    """The student's id. It is empty for the instructor, and for the one local user."""
    account = signed_in()
    if account is None:
        abort(401)
    return account.id


def withheld() -> frozenset[str]:
    """The ids of the problems that this person must not practise or see solved for now."""
    if "withheld" not in g:
        g.withheld = frozenset() if is_instructor() else Sittings(current_bank()).withheld()
    problems: frozenset[str] = g.withheld
    return problems


def wants_json() -> bool:
    preferred = request.accept_mimetypes.best_match(["text/html", "application/json"])
    return request.is_json or "X-CSRF-Token" in request.headers or preferred == "application/json"


def admit() -> Response | None:
    """Runs before every view."""
    if request.endpoint is None:
        return None  # there is no such page, and Flask is about to say so
    audience = audience_of(request.endpoint)
    if audience is None:
        abort(403, "This page is open to no one.")
    if audience is Audience.PUBLIC:
        return None
    if signed_in() is None:
        return _ask_to_sign_in(audience)
    if audience is Audience.INSTRUCTOR and not is_instructor():
        abort(403, "This page is for the instructor.")
    return None


def _ask_to_sign_in(audience: Audience) -> Response:
    if wants_json() or request.method not in ("GET", "HEAD"):
        abort(401, "You are not signed in, so nothing was saved. Sign in, and try again.")
    page = "signing.instructor" if audience is Audience.INSTRUCTOR else "signing.student"
    wanted = request.full_path.removesuffix("?")
    return redirect(url_for(page, next=None if wanted == "/" else wanted))
