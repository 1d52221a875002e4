"""The exam screen. Its form works without scripts; exam.js autosaves through the JSON views."""

from collections import Counter
from dataclasses import replace
from typing import Any

from flask import Response, abort, flash, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from quizbank.bank.online import OnlineTestStore
from quizbank.model.sitting import Answer, Save, Sitting, milliseconds
from quizbank.online import NoSittingError, RefusedError
from quizbank.online.reviews import review_mock
from quizbank.online.timed_exams import OverError, SittingState
from quizbank.web.access import current_learner, for_students
from quizbank.web.error_pages import sentence
from quizbank.web.rendering import posted_answer, preview_response
from quizbank.web.sittings.common import pages, timed_exams


@pages.get("/exams/sit/<key>")
@for_students
def screen(key: str) -> ResponseReturnValue:
    sitting_state = timed_exams().sitting_state(current_learner(), key)
    if sitting_state.sitting.ended:
        return _finished_page(sitting_state)
    number = request.args.get("q", sitting_state.last_seen, type=int)
    shown = _shown(sitting_state, number)
    answers = [replace(a, seen=1) if a.question == number else a for a in sitting_state.answers]
    state = _timing(sitting_state.sitting) | {
        "key": key,
        "url": url_for(".screen", key=key),
        "current": number,
        "mock": sitting_state.sitting.paper is None,
        "answers": list(map(_answer_json, answers)),
        "withheld": sorted(sitting_state.withheld),
    }
    counts = Counter(answer.state for answer in answers)
    return render_template(
        "sittings/screen.html", **shown, state=state, answers=answers, counts=counts
    )


def _finished_page(sitting_state: SittingState) -> ResponseReturnValue:
    sitting = sitting_state.sitting
    if sitting.paper is None:
        review = review_mock(timed_exams(), sitting_state)
        return render_template(
            "sittings/review.html", review=review, sitting_state=sitting_state, mock=True
        )
    with timed_exams().sittings.reading() as records:
        return redirect(url_for(".test", name=OnlineTestStore(records).names()[sitting.paper]))


def _shown(sitting_state: SittingState, number: int) -> dict[str, Any]:
    variant = timed_exams().variant(sitting_state, number)
    question, answer = (
        sitting_state.outline.questions[number - 1],
        sitting_state.answers[number - 1],
    )
    return {
        "sitting_state": sitting_state,
        "variant": variant,
        "question": question,
        "answer": answer,
    }


def _timing(sitting: Sitting) -> dict[str, Any]:
    return {"now": milliseconds(timed_exams().clock()), "deadline": milliseconds(sitting.deadline)}


def _answer_json(answer: Answer) -> dict[str, Any]:
    return vars(answer) | {"seen": bool(answer.seen), "late": list(map(vars, answer.late))}


@pages.get("/exams/sit/<key>/<int:number>")
@for_students
def question(key: str, number: int) -> str:
    sitting_state = timed_exams().sitting_state(current_learner(), key)
    return render_template("sittings/question.html", **_shown(sitting_state, number))


@pages.post("/exams/sit/<key>/<int:number>")
@for_students
def save(key: str, number: int) -> ResponseReturnValue:
    try:
        saved = timed_exams().save(current_learner(), key, _read_save(number, request.get_json()))
    except OverError as over:
        return jsonify(error=sentence(over), answer=_answer_json(over.answer)), 409
    return jsonify(_timing(saved.sitting) | {"answer": _answer_json(saved.answer)})


def _read_save(number: int, sent: Any) -> Save:
    match sent:
        case {"seconds": int(seconds), **rest} if not rest:
            return Save(number, seconds=seconds)
        case {
            "seconds": int(seconds),
            "responses": list(texts),
            "review": bool() | None as review,
            "stamp": int(stamp),
        } if all(isinstance(text, str | None) for text in texts):
            match sent.get("stamps", [stamp] * len(texts)):
                case list(stamps) if all(isinstance(each, int) for each in stamps):
                    return Save(
                        number, tuple(texts), review, int(stamp), seconds, tuple(map(int, stamps))
                    )
    abort(400)


@pages.post("/exams/sit/<key>/<int:number>/<int:part>/reading")
@for_students
def reading(key: str, number: int, part: int) -> Response:
    return preview_response(timed_exams().part(current_learner(), key, number, part))


@pages.post("/exams/sit/<key>")
@for_students
def step(key: str) -> ResponseReturnValue:
    """Every button of the screen saves what is on it, and then goes somewhere."""
    sitting_state, form = timed_exams().sitting_state(current_learner(), key), request.form
    number, action = form.get("question", 0, type=int), form.get("do")
    if not 1 <= number <= len(sitting_state.answers):
        raise NoSittingError
    if warning := _save_form(
        key, _posted_save(sitting_state, sitting_state.answers[number - 1], action)
    ):
        flash(warning, "warning")
    if action == "submit":
        return redirect(url_for(".confirm", key=key), 303)
    onward = number if action == "clear" else number % len(sitting_state.answers) + 1
    return redirect(url_for(".screen", key=key, q=form.get("go", onward, type=int)), 303)


def _save_form(key: str, posted: Save) -> str:
    """Gives a warning, if the bank now holds something other than the form showed."""
    number = posted.question
    try:
        held = timed_exams().save(current_learner(), key, posted).answer
    except RefusedError as error:
        if isinstance(error, OverError) and error.answer.late:
            return ""  # the next page says what became of it
        return f"{sentence(error)}. Question {number} stands as it was last saved."
    unchanged = (at for at, text in enumerate(posted.responses or ()) if text is None)
    if any(held.responses[at] != posted_answer(f"was-{at}") for at in unchanged):
        return (
            f"Question {number} was also answered in another window. "
            "The later answer to each part stands."
        )
    return ""


def _posted_save(sitting_state: SittingState, held: Answer, action: str | None) -> Save:
    now = milliseconds(timed_exams().clock())
    seconds = held.seconds + (now - request.form.get("shown", now, type=int)) // 1000
    if held.question in sitting_state.withheld:
        return Save(held.question, seconds=seconds)
    responses = tuple(_posted_change(at, action) for at in range(len(held.responses)))
    review = {"next": False, "review": True}.get(action or "")
    return Save(held.question, responses, review, seconds=seconds)


def _posted_change(part: int, action: str | None) -> str | None:
    """None for a part that is as the page showed it, since another window may have answered it."""
    text = "" if action == "clear" else posted_answer(f"part-{part}")
    shown = posted_answer(f"was-{part}") if f"was-{part}" in request.form else None
    return None if text == shown else text


@pages.get("/exams/sit/<key>/submit")
@for_students
def confirm(key: str) -> ResponseReturnValue:
    sitting_state = timed_exams().sitting_state(current_learner(), key)
    if sitting_state.sitting.ended:
        return redirect(url_for(".screen", key=key))
    counts, left = (
        Counter(a.state for a in sitting_state.answers),
        sitting_state.sitting.seconds_left(timed_exams().clock()),
    )
    return render_template(
        "sittings/confirm.html", sitting_state=sitting_state, counts=counts, left=left
    )


@pages.post("/exams/sit/<key>/submit")
@for_students
def submit(key: str) -> ResponseReturnValue:
    timed_exams().submit(current_learner(), key)
    return redirect(url_for(".screen", key=key), 303)
