"""Where a student chooses a mock exam, and goes in to an online test."""

from typing import Any

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from quizbank.bank.online import Timetable
from quizbank.errors import InputError, TemplateError
from quizbank.online import mock_blueprints
from quizbank.online.late_answers import undecided
from quizbank.online.mock_exams import start_mock
from quizbank.online.online_tests import attempt_at, seat_at, start_test
from quizbank.online.reviews import review_released, score_mock
from quizbank.web.access import current_learner, for_instructor, for_students, is_instructor
from quizbank.web.error_pages import sentence
from quizbank.web.sittings.common import hall, pages, posted_minutes

_RECENT = 20


@pages.get("/exams")
@for_students
def home(fault: str = "") -> str:
    learner = current_learner()
    with hall().sittings.reading() as register:
        timetable, sittings = Timetable(register), register.of_learner(learner)
        attempts = {sitting.paper: sitting for sitting in sittings}
        tests = [
            (seat, hall().outline(register, seat.paper), attempts.get(seat.paper))
            for seat in timetable.seats(learner)
            if seat.terms or seat.released
        ]
        papers: list[dict[str, Any]] = [
            {"name": name, "terms": timetable.terms(key), "released": timetable.released(key)}
            | {"late": len(undecided(register, key))}
            for key, name in (timetable.names() if is_instructor() else {}).items()
        ]
        late = {
            each.id
            for each in sittings
            if each.paper is not None
            and any(x.accepted is None for a in register.answers(each.id) for x in a.late)
        }
    recent = [sitting for sitting in sittings if sitting.paper is None][:_RECENT]
    desks = [hall().desk(learner, sitting.id) for sitting in recent]
    return render_template(
        "sittings/home.html",
        now=hall().clock(),
        tests=tests,
        papers=papers,
        late=late,
        shelf=mock_blueprints.shelved(hall().bank).values(),
        running=next((desk for desk in desks if not desk.sitting.ended), None),
        finished=[(desk.sitting, score_mock(hall(), desk)) for desk in desks if desk.sitting.ended],
        fault=fault,
    )


@pages.post("/exams/mocks")
@for_students
def begin_mock() -> ResponseReturnValue:
    minutes = posted_minutes() if request.form.get("minutes") else None
    sitting = start_mock(hall(), current_learner(), request.form.get("blueprint", ""), minutes)
    return redirect(url_for(".screen", key=sitting.id), 303)


@pages.post("/exams/blueprints")
@for_instructor
def add_blueprint() -> ResponseReturnValue:
    upload = request.files.get("blueprint")
    file, data = (upload.filename or "", upload.read()) if upload else ("", b"")
    try:
        added = mock_blueprints.add_blueprint(hall().bank, file, data)
    except (InputError, TemplateError) as error:
        return home(fault=sentence(error)), 400
    flash(f"“{added.blueprint.cover.title}” is now among the mock exams.", "success")
    return redirect(url_for(".home"), 303)


@pages.post("/exams/blueprints/remove")
@for_instructor
def remove_blueprint() -> ResponseReturnValue:
    mock_blueprints.remove_blueprint(hall().bank, request.form.get("blueprint", ""))
    flash("The blueprint has been removed.", "success")
    return redirect(url_for(".home"), 303)


# A paper's name may hold any character, so it goes in the query and not in the path.
@pages.get("/exams/test")
@for_students
def test() -> ResponseReturnValue:
    student, name = current_learner(), request.args.get("name", "")
    with hall().sittings.reading() as register:
        seat = seat_at(register, student, name)
        attempt = attempt_at(register, student, seat)
        outline = hall().outline(register, seat.paper)
    desk = hall().desk(student, attempt.id) if attempt else None
    if seat.released:
        review = review_released(hall(), student, name)
        return render_template("sittings/review.html", review=review, desk=desk, mock=False)
    if desk and not desk.sitting.ended:
        return redirect(url_for(".screen", key=desk.sitting.id))
    now = hall().clock()
    return render_template("sittings/test.html", seat=seat, outline=outline, desk=desk, now=now)


@pages.post("/exams/test")
@for_students
def begin_test() -> ResponseReturnValue:
    sitting = start_test(hall(), current_learner(), request.args.get("name", ""))
    return redirect(url_for(".screen", key=sitting.id), 303)
