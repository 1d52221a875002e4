"""The exam screen. Its form works by itself; exam.js saves as one types, by the JSON views."""

from collections import Counter
from dataclasses import replace
from typing import Any

from flask import Response, abort, flash, jsonify, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from quizbank.bank.online import Timetable
from quizbank.model.sitting import Answer, Save, Sitting, milliseconds
from quizbank.online import NoSittingError, RefusedError
from quizbank.online.reviews import review_mock
from quizbank.online.timed_exams import Desk, OverError
from quizbank.web.access import current_learner, for_students
from quizbank.web.error_pages import sentence
from quizbank.web.rendering import posted_answer, preview_response
from quizbank.web.sittings.common import hall, pages


@pages.get("/exams/sit/<key>")
@for_students
def screen(key: str) -> ResponseReturnValue:
    desk = hall().desk(current_learner(), key)
    if desk.sitting.ended:
        return _afterwards(desk)
    number = request.args.get("q", desk.last_seen, type=int)
    shown = _shown(desk, number)
    answers = [replace(a, seen=1) if a.question == number else a for a in desk.answers]
    state = _timing(desk.sitting) | {
        "key": key,
        "url": url_for(".screen", key=key),
        "current": number,
        "mock": desk.sitting.paper is None,
        "answers": list(map(_held, answers)),
        "withheld": sorted(desk.withheld),
    }
    counts = Counter(answer.state for answer in answers)
    return render_template(
        "sittings/screen.html", **shown, state=state, answers=answers, counts=counts
    )


def _afterwards(desk: Desk) -> ResponseReturnValue:
    sitting = desk.sitting
    if sitting.paper is None:
        review = review_mock(hall(), desk)
        return render_template("sittings/review.html", review=review, desk=desk, mock=True)
    with hall().sittings.reading() as register:
        return redirect(url_for(".test", name=Timetable(register).names()[sitting.paper]))


def _shown(desk: Desk, number: int) -> dict[str, Any]:
    variant = hall().variant(desk, number)
    question, answer = desk.outline.questions[number - 1], desk.answers[number - 1]
    return {"desk": desk, "variant": variant, "question": question, "answer": answer}


def _timing(sitting: Sitting) -> dict[str, Any]:
    return {"now": milliseconds(hall().clock()), "deadline": milliseconds(sitting.deadline)}


def _held(answer: Answer) -> dict[str, Any]:
    return vars(answer) | {"seen": bool(answer.seen), "late": list(map(vars, answer.late))}


@pages.get("/exams/sit/<key>/<int:number>")
@for_students
def question(key: str, number: int) -> str:
    desk = hall().desk(current_learner(), key)
    return render_template("sittings/question.html", **_shown(desk, number))


@pages.post("/exams/sit/<key>/<int:number>")
@for_students
def save(key: str, number: int) -> ResponseReturnValue:
    try:
        saved = hall().save(current_learner(), key, _read_save(number, request.get_json()))
    except OverError as over:
        return jsonify(error=sentence(over), answer=_held(over.answer)), 409
    return jsonify(_timing(saved.sitting) | {"answer": _held(saved.answer)})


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
    variant = hall().variant(hall().desk(current_learner(), key), number)
    if variant is None or part >= len(variant.parts):
        raise NoSittingError
    return preview_response(variant.parts[part])


@pages.post("/exams/sit/<key>")
@for_students
def step(key: str) -> ResponseReturnValue:
    """Every button of the screen saves what is on it, and then goes somewhere."""
    desk, form = hall().desk(current_learner(), key), request.form
    number, action = form.get("question", 0, type=int), form.get("do")
    if not 1 <= number <= len(desk.answers):
        raise NoSittingError
    if warning := _save_form(key, _posted_save(desk, desk.answers[number - 1], action)):
        flash(warning, "warning")
    if action == "submit":
        return redirect(url_for(".confirm", key=key), 303)
    onward = number if action == "clear" else number % len(desk.answers) + 1
    return redirect(url_for(".screen", key=key, q=form.get("go", onward, type=int)), 303)


def _save_form(key: str, posted: Save) -> str:
    """Gives a warning, if the bank now holds something other than the form showed."""
    number = posted.question
    try:
        held = hall().save(current_learner(), key, posted).answer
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


def _posted_save(desk: Desk, held: Answer, action: str | None) -> Save:
    now = milliseconds(hall().clock())
    seconds = held.seconds + (now - request.form.get("shown", now, type=int)) // 1000
    if held.question in desk.withheld:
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
    desk = hall().desk(current_learner(), key)
    if desk.sitting.ended:
        return redirect(url_for(".screen", key=key))
    counts, left = Counter(a.state for a in desk.answers), desk.sitting.seconds_left(hall().clock())
    return render_template("sittings/confirm.html", desk=desk, counts=counts, left=left)


@pages.post("/exams/sit/<key>/submit")
@for_students
def submit(key: str) -> ResponseReturnValue:
    hall().submit(current_learner(), key)
    return redirect(url_for(".screen", key=key), 303)
