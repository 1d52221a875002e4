"""The page of one round, and what its buttons do."""

import re
from typing import Any

from flask import abort, redirect, request, url_for
from werkzeug import Response

from quizbank.practice import PartStatus, Round
from quizbank.web.access import for_students
from quizbank.web.practice.blueprint import page, pages, practice
from quizbank.web.rendering import posted_answer, preview_response

_ROUND = "/practice/<int:number>"
_HINT = re.compile(r"hint ([0-9]{1,4}) ([0-9]{1,4})")


def _topics() -> list[str]:
    """The topic that practice is being kept to. It goes from page to page in the address."""
    return [topic for topic in request.args.getlist("topic")[:1] if topic]


def _redirect_to_round(number: int, **place: Any) -> Response:
    return redirect(url_for(".one_round", number=number, topic=_topics(), **place), 303)


@pages.post("/practice/next")
@for_students
def go_on() -> Response:
    return _redirect_to_round(practice().go_on(_topics()))


@pages.post("/practice/begin")
@for_students
def begin() -> Response:
    return _redirect_to_round(practice().begin(request.form["problem"]))


@pages.get(_ROUND)
@for_students
def one_round(number: int) -> str:
    own = practice()
    current = own.shown(number)
    progress = own.progress() if current.outcome else None
    return page("round", round=current, progress=progress, topic=_topics())


@pages.post(_ROUND)
@for_students
def answer(number: int) -> Response:
    own, action = practice(), request.form.get("do", "check")
    place = own.act(number, lambda current: _apply_action(action, current))
    return (
        _redirect_to_round(own.go_on(_topics()))
        if action == "skip"
        else _redirect_to_round(number, **place)
    )


@pages.post(f"{_ROUND}/reading/<int:at>")
@for_students
def reading(number: int, at: int) -> Response:
    parts = practice().round(number, figures=False).variant.parts
    if at >= len(parts):
        abort(404)
    return preview_response(parts[at])


def _apply_action(action: str, current: Round) -> dict[str, Any]:
    """Gives the place on the page to come back to."""
    places = range(len(current.work))
    typed = {at: posted_answer(f"part-{at}") for at in places if f"part-{at}" in request.form}
    current.keep(typed)
    if action == "check":
        return _check(current, typed)
    if hint := _HINT.fullmatch(action):
        current.hint(int(hint[1]), int(hint[2]))
        return {"_anchor": f"hint-{hint[1]}-{hint[2]}"}
    if action == "compare":
        current.hand_in()
    elif action == "mark":
        current.mark({at: request.form.getlist(f"rubric-{at}", type=int) for at in places})
    elif action == "solution":
        current.give_up()
    elif action == "skip":
        current.skip()
    else:
        abort(400)
    return {"_anchor": _next_place(current)}


def _check(current: Round, typed: dict[int, str]) -> dict[str, Any]:
    before = [state.judged for state in current.parts]
    repeats = current.check(typed)
    parts = current.parts
    if current.outcome or before != [s.judged for s in parts] or any(s.unreadable for s in parts):
        return {"_anchor": _next_place(current)}
    note = "repeated" if any(parts[at].standing is PartStatus.WRONG for at in repeats) else "empty"
    return {"note": note, "_anchor": _next_place(current)}


def _next_place(current: Round) -> str:
    if current.outcome:
        return "outcome"
    for state in current.parts:
        if state.standing is PartStatus.TO_MARK:
            return f"marking-{state.at}"
        if state.open and (current.can_hand_in or not state.is_written):
            return f"part-{state.at}"
    return "main"
