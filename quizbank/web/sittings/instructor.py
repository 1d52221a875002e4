"""The instructor's side of an online test, and the release of any paper."""

from collections.abc import Callable
from datetime import UTC, datetime, timedelta

from flask import abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from quizbank.bank.accounts import Accounts
from quizbank.bank.marks import MarkStore
from quizbank.bank.online import OnlineTestStore
from quizbank.bank.papers import IssuedPaper
from quizbank.bank.withholding import shipped_questions
from quizbank.errors import InputError
from quizbank.notation.numbers import counted
from quizbank.online import RefusedError, online_tests
from quizbank.online.background import mark_waiting
from quizbank.online.late_answers import late_answers
from quizbank.online.late_enrolment import give_copies, without_copies
from quizbank.online.reviews import give_marks, review_script
from quizbank.papers.copies import open_paper
from quizbank.papers.results import to_review
from quizbank.problem import Problem
from quizbank.templates import parse_template
from quizbank.web.access import for_instructor, in_class_mode
from quizbank.web.error_pages import sentence
from quizbank.web.sittings.common import pages, posted_minutes, timed_exams

_AT_A_TIME = 20
_MOST_FAULTS = 8  # they travel in a cookie


def _name() -> str:
    return request.args.get("name", "")


@pages.get("/instructor/test")
@for_instructor
def manage() -> str:
    timed_exams().end_overdue()
    students = Accounts(timed_exams().bank).students()
    with timed_exams().sittings.reading() as records:
        paper, test_store = IssuedPaper(records.connection, _name()), OnlineTestStore(records)
        scripts, withheld = MarkStore(paper).scripts(), records.withheld()
        shown = {
            "exam": paper.exam,
            "terms": test_store.terms(paper.key),
            "extra": test_store.extra_time(paper.key),
            "released": test_store.released(paper.key),
            "sittings": {sitting.learner: sitting for sitting in records.of_paper(paper.key)},
            "shared": [q.number for q in paper.exam.questions if q.problem in withheld],
            "shipped": shipped_questions(records.connection, paper.key),
            "warnings": _warnings(paper),
            "late": [each.response for each in late_answers(records, paper.key)],
        }
        newcomers = without_copies(paper.exam, students)
    return render_template(
        "sittings/manage.html",
        **shown,
        now=timed_exams().clock(),
        scripts={script.student.id: script for script in scripts},
        waiting=list(to_review(scripts)),
        enrolled={student.id for student in students},
        newcomers=newcomers,
    )


def _warnings(paper: IssuedPaper) -> list[str]:
    """Of the templates that the paper is now marked by."""
    found: list[str] = []
    for question in paper.exam.questions:
        source, plan = paper.material(question.number)
        if plan.warnings:
            problem = Problem(parse_template(source), plan)
            found += (f"Question {question.number}, {each}" for each in problem.warnings)
    return found


@pages.post("/instructor/test")
@for_instructor
def act() -> ResponseReturnValue:
    action = _ACTIONS.get(request.form.get("do", "")) or abort(400)
    try:
        flash(action(_name()), "success")
    except InputError as error:
        flash(sentence(error).removesuffix(".") + "." * ("?" not in str(error)), "error")
    return redirect(url_for(".manage", name=_name()), 303)


def _open(name: str) -> str:
    if not in_class_mode():
        raise RefusedError("an online test needs class mode, so that students can sign in")
    online_tests.open_test(timed_exams(), name, posted_minutes(), _closing_time())
    return "The test is open."


def _closing_time() -> datetime | None:
    """lobby.js sends the browser's offset from UTC. Without it, the time is the server's own."""
    text, offset = request.form.get("closes", "").strip(), request.form.get("offset", type=int)
    try:
        time = datetime.fromisoformat(text) if text else None
        if time and offset is not None and not time.tzinfo:
            time = time.replace(tzinfo=UTC) + timedelta(minutes=offset)
        if time and not 2000 < time.year < 3000:
            raise ValueError
    except (ValueError, OverflowError):
        raise InputError("the closing time cannot be read. Write it as 2030-01-31 14:00") from None
    return time and time.astimezone(UTC)


def _extra(name: str) -> str:
    student, minutes = request.form.get("student", ""), posted_minutes()
    online_tests.give_extra_time(timed_exams(), name, student, minutes)
    return f"{student} has {counted(minutes, 'extra minute')}."


def _add(name: str) -> str:
    if not (ids := request.form.getlist("student")):
        raise InputError("tick at least one student first")
    added = give_copies(timed_exams(), name, ids)
    return f"Gave {counted(len(added), 'student')} a copy."


def _close(name: str) -> str:
    online_tests.close_test(timed_exams(), name)
    mark_waiting(timed_exams(), name)
    return "The test is closed."


def _release(name: str) -> str:
    if not request.form.get("sure"):
        raise InputError("tick the box to confirm the release")
    online_tests.release(timed_exams(), name)
    return "The results have been released."


_ACTIONS: dict[str, Callable[[str], str]] = {
    "open": _open,
    "extra": _extra,
    "add": _add,
    "close": _close,
    "release": _release,
}


@pages.get("/instructor/test/script")
@for_instructor
def script() -> str:
    student = request.args.get("student", "")
    review = review_script(timed_exams(), student, _name())
    return render_template("sittings/review.html", review=review, student=student, name=_name())


@pages.get("/instructor/test/marks")
@for_instructor
def marking() -> str:
    """The answers that wait for a person, by question, so that like is marked with like."""
    mark_waiting(timed_exams(), _name())
    sat = open_paper(timed_exams().bank, _name())
    places = {x: (q.number, at) for q in sat.exam.questions for at, x in enumerate(q.labels)}
    copies = {script.student.id: script.copy for script in sat.scripts}
    waiting = sorted(to_review(sat.scripts), key=lambda each: places[each.label])
    skipped = max(0, request.args.get("skip", 0, type=int))
    answers = []
    for each in waiting[skipped : skipped + _AT_A_TIME]:
        number, at = places[each.label]
        variant = sat.copies.variant(copies[each.student], number)
        answers.append((each, variant, variant.parts[at]))
    return render_template(
        "sittings/marking.html", name=_name(), answers=answers, skipped=skipped, total=len(waiting)
    )


@pages.post("/instructor/test/marks")
@for_instructor
def give() -> ResponseReturnValue:
    """A field is named "mark LABEL STUDENT". One that is left empty changes nothing."""
    marks = {}
    for field, text in request.form.items():
        match field.split(" ", 2):
            case ["mark", label, student] if text.strip():
                marks[student, label] = text
    faults = give_marks(timed_exams(), _name(), marks)
    flash(f"{counted(len(marks) - len(faults), 'mark')} stored.", "" if faults else "success")
    for fault in faults[:_MOST_FAULTS]:
        flash(f"Not stored, for {fault[:200]}", "error")
    if student := request.args.get("student", ""):
        return redirect(url_for(".script", name=_name(), student=student), 303)
    return redirect(url_for(".marking", name=_name(), skip=request.args.get("skip")), 303)
