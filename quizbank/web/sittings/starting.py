"""The pages on which a student starts a mock exam or an online test."""

from typing import Any

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from quizbank.bank.online import OnlineTestStore
from quizbank.errors import InputError, TemplateError
from quizbank.online import mock_blueprints
from quizbank.online.late_answers import undecided
from quizbank.online.mock_exams import start_mock
from quizbank.online.online_tests import find_assigned_test, find_attempt, start_test
from quizbank.online.reviews import review_released, score_mock
from quizbank.web.access import current_learner, for_instructor, for_students, is_instructor
from quizbank.web.error_pages import sentence
from quizbank.web.sittings.common import pages, posted_minutes, timed_exams

_RECENT = 20


@pages.get("/exams")
@for_students
def home(fault: str = "") -> str:
    learner = current_learner()
    with timed_exams().sittings.reading() as records:
        test_store, sittings = OnlineTestStore(records), records.of_learner(learner)
        attempts = {sitting.paper: sitting for sitting in sittings}
        tests = [
            (assigned, timed_exams().outline(records, assigned.paper), attempts.get(assigned.paper))
            for assigned in test_store.assigned_tests(learner)
            if assigned.terms or assigned.released
        ]
        papers: list[dict[str, Any]] = [
            {"name": name, "terms": test_store.terms(key), "released": test_store.released(key)}
            | {"late": len(undecided(records, key))}
            for key, name in (test_store.names() if is_instructor() else {}).items()
        ]
        late = {
            each.id
            for each in sittings
            if each.paper is not None
            and any(x.accepted is None for a in records.answers(each.id) for x in a.late)
        }
    recent = [sitting for sitting in sittings if sitting.paper is None][:_RECENT]
    states = [timed_exams().sitting_state(learner, sitting.id) for sitting in recent]
    return render_template(
        "sittings/home.html",
        now=timed_exams().clock(),
        tests=tests,
        papers=papers,
        late=late,
        blueprints=mock_blueprints.available_blueprints(timed_exams().bank).values(),
        running=next(
            (sitting_state for sitting_state in states if not sitting_state.sitting.ended), None
        ),
        finished=[
            (sitting_state.sitting, score_mock(timed_exams(), sitting_state))
            for sitting_state in states
            if sitting_state.sitting.ended
        ],
        fault=fault,
    )


@pages.post("/exams/mocks")
@for_students
def begin_mock() -> ResponseReturnValue:
    minutes = posted_minutes() if request.form.get("minutes") else None
    sitting = start_mock(
        timed_exams(), current_learner(), request.form.get("blueprint", ""), minutes
    )
    return redirect(url_for(".screen", key=sitting.id), 303)


@pages.post("/exams/blueprints")
@for_instructor
def add_blueprint() -> ResponseReturnValue:
    upload = request.files.get("blueprint")
    file, data = (upload.filename or "", upload.read()) if upload else ("", b"")
    try:
        added = mock_blueprints.add_blueprint(timed_exams().bank, file, data)
    except (InputError, TemplateError) as error:
        return home(fault=sentence(error)), 400
    flash(f"“{added.blueprint.cover.title}” is now among the mock exams.", "success")
    return redirect(url_for(".home"), 303)


@pages.post("/exams/blueprints/remove")
@for_instructor
def remove_blueprint() -> ResponseReturnValue:
    mock_blueprints.remove_blueprint(timed_exams().bank, request.form.get("blueprint", ""))
    flash("The blueprint has been removed.", "success")
    return redirect(url_for(".home"), 303)


# A paper's name may hold any character, so it goes in the query and not in the path.
@pages.get("/exams/test")
@for_students
def test() -> ResponseReturnValue:
    student, name = current_learner(), request.args.get("name", "")
    with timed_exams().sittings.reading() as records:
        assigned = find_assigned_test(records, student, name)
        attempt = find_attempt(records, student, assigned)
        outline = timed_exams().outline(records, assigned.paper)
    sitting_state = timed_exams().sitting_state(student, attempt.id) if attempt else None
    if assigned.released:
        review = review_released(timed_exams(), student, name)
        return render_template(
            "sittings/review.html", review=review, sitting_state=sitting_state, mock=False
        )
    if sitting_state and not sitting_state.sitting.ended:
        return redirect(url_for(".screen", key=sitting_state.sitting.id))
    now = timed_exams().clock()
    return render_template(
        "sittings/test.html",
        assigned=assigned,
        outline=outline,
        sitting_state=sitting_state,
        now=now,
    )


@pages.post("/exams/test")
@for_students
def begin_test() -> ResponseReturnValue:
    sitting = start_test(timed_exams(), current_learner(), request.args.get("name", ""))
    return redirect(url_for(".screen", key=sitting.id), 303)
