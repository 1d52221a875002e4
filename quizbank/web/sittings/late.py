"""The page on which the instructor accepts or declines answers that arrived late."""

from datetime import UTC, datetime

from flask import abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from quizbank.bank.online import OnlineTestStore
from quizbank.bank.papers import IssuedPaper
from quizbank.model.sitting import milliseconds
from quizbank.notation.numbers import counted
from quizbank.online import RefusedError
from quizbank.online.late_answers import Late, decide, late_answers, question_scores
from quizbank.papers.copies import open_paper
from quizbank.web.access import for_instructor
from quizbank.web.error_pages import sentence
from quizbank.web.sittings.common import pages, timed_exams


@pages.get("/instructor/test/late")
@for_instructor
def late() -> str:
    name = request.args.get("name", "")
    with timed_exams().sittings.reading() as records:
        paper = IssuedPaper(records.connection, name).key
        found, released = late_answers(records, paper), OnlineTestStore(records).released(paper)
    sat, answers = open_paper(timed_exams().bank, name), []
    students = {copy.id: copy for copy in sat.exam.copies}
    for each in sorted(found, key=lambda each: each.response.accepted is not None):
        question = sat.exam.questions[each.answer.question - 1]
        arrived = datetime.fromtimestamp(each.response.arrived / 1000, UTC)
        answers.append(
            {
                "late": each,
                "student": students[each.sitting.learner],
                "question": question,
                "variant": sat.copies.variant(each.sitting.learner, question.number),
                "scores": question_scores(sat, each),
                "timing": _timing(each),
                "after_release": bool(released and arrived >= released),
            }
        )
    waiting = [each.id for each in found if each.response.accepted is None]
    return render_template("sittings/late.html", name=name, answers=answers, waiting=waiting)


def _timing(late: Late) -> str:
    end, response = milliseconds(late.sitting.ended or late.sitting.deadline), late.response
    arrived = f"It arrived {_span(response.arrived - end)} after their test ended."
    if response.stamp >= response.arrived:
        return f"{arrived} When it was typed is not known."
    side = "before" if response.stamp <= end else "after"
    typed = f"{_span(response.stamp - end)} {side} the end"
    return f"{arrived} Their browser says that it was typed {typed}."


def _span(span: int) -> str:
    seconds = round(abs(span) / 1000)
    if seconds < 120:
        return counted(seconds, "second")
    return counted(seconds // 60, "minute") if seconds < 7200 else counted(seconds // 3600, "hour")


@pages.post("/instructor/test/late")
@for_instructor
def decide_late() -> ResponseReturnValue:
    name, ids = request.args.get("name", ""), set(request.form.getlist("answer"))
    done = {"accept": "accepted", "decline": "declined"}.get(request.form.get("do", ""))
    if done is None:
        abort(400)
    try:
        decide(timed_exams(), name, ids, accept=done == "accepted")
        flash(f"{counted(len(ids), 'late answer')} {done}.", "success")
    except RefusedError as error:
        flash(sentence(error), "error")
    return redirect(url_for(".late", name=name), 303)
