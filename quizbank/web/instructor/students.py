"""The class: its roster, and access codes, which are shown once."""

from base64 import b64encode
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import flash, redirect, render_template, request, url_for
from werkzeug import Response

from quizbank.bank.accounts import Accounts, IssuedCode
from quizbank.errors import InputError
from quizbank.model.exam import Student
from quizbank.notation.numbers import counted
from quizbank.online.late_enrolment import admit
from quizbank.sheets import read_roster
from quizbank.sheets.codes import codes_csv
from quizbank.web.access import current_bank, for_instructor
from quizbank.web.sittings.common import timed_exams

Page = str | tuple[str, int] | Response


@for_instructor
def students() -> str:
    return _class_page()


@for_instructor
def upload() -> Page:
    try:
        roster, notes = _uploaded_roster()
        with Accounts(current_bank()).enrolling(roster) as issued:
            if kept := len(roster) - len(issued):
                notes.append(f"{counted(kept, 'student')} had a code already, which still works.")
    except InputError as error:
        return _class_page(error), 400
    return _enrol_and_show_codes(issued, notes)


@for_instructor
def add() -> Page:
    student = Student(*(request.form.get(name, "").strip() for name in ("id", "name", "email")))
    try:
        issued = Accounts(current_bank()).add(student)
    except InputError as error:
        return _class_page(error), 400
    return _enrol_and_show_codes([issued])


@for_instructor
def change(action: str) -> Page:
    accounts, ids = Accounts(current_bank()), set(request.form.getlist("student"))
    chosen = [student for student in accounts.students() if student.id in ids]
    if not chosen:
        return _class_page(InputError("tick at least one student first.")), 400
    if "sure" not in request.form:
        return render_template("instructor/confirm.html", action=action, students=chosen)
    if action == "remove":
        accounts.remove([student.id for student in chosen])
        flash(f"Removed {counted(len(chosen), 'student')}.", "success")
        return redirect(url_for(".students"), 303)
    with accounts.resetting([student.id for student in chosen]) as issued:
        pass
    return _codes_page(issued)


def _uploaded_roster() -> tuple[list[Student], list[str]]:
    file = request.files.get("roster")
    if not file:
        raise InputError("choose a roster first: a CSV or Excel file.")
    name = file.filename or "roster"
    with TemporaryDirectory() as folder:
        path = Path(folder, "roster")
        file.save(path)
        try:
            roster, notes = read_roster(path)
        except InputError as error:
            raise InputError(str(error).replace(str(path), name)) from error
    return roster, [note.replace(str(path), name) for note in notes]


def _class_page(fault: InputError | None = None) -> str:
    accounts = Accounts(current_bank())
    return render_template(
        "instructor/class.html",
        students=accounts.students(),
        has_password=accounts.password_hash() is not None,
        fault=fault,
    )


def _enrol_and_show_codes(issued: Sequence[IssuedCode], notes: Sequence[str] = ()) -> str:
    return _codes_page(issued, notes, admit(timed_exams(), [each.student for each in issued]))


def _codes_page(
    issued: Sequence[IssuedCode], notes: Sequence[str] = (), tests: Sequence[tuple[str, str]] = ()
) -> str:
    """The file is in the page itself, since the server does not keep the codes to send later."""
    sheet = f"data:text/csv;base64,{b64encode(codes_csv(issued)).decode()}"
    return render_template(
        "instructor/codes.html", issued=issued, notes=notes, tests=tests, sheet=sheet
    )
