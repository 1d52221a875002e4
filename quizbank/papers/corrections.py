"""Correcting a student's name or email, and recording whose copy they sat."""

from collections.abc import Sequence
from typing import NamedTuple

from quizbank.bank.marks import MarkStore
from quizbank.bank.papers import IssuedPaper
from quizbank.model.exam import Student, Submission
from quizbank.papers.copies import Copies
from quizbank.papers.differences import Outcome
from quizbank.papers.key_adjustments import Kind
from quizbank.papers.marking import compute_differences
from quizbank.sheets.errors import quoted, some
from quizbank.sheets.ids import StudentIndex


class Correction(NamedTuple):
    """Ids may be spelt as loosely as on a sheet. What is empty stays as it is."""

    student: Student
    copy: str = ""


def correct(
    paper: IssuedPaper, corrections: Sequence[Correction], *, dry_run: bool = False
) -> Outcome:
    """A student with another copy has their answers marked again, by its keys."""
    book, exam = MarkStore(paper), paper.exam
    scripts = {script.student.id: script for script in book.scripts()}
    copies = StudentIndex(exam.copies)
    register = (
        copies if exam.by_roster else StudentIndex([each.student for each in scripts.values()])
    )
    renamed, submissions, done, notes = [], [], [], []
    for given, owner in corrections:
        was = register.find(given.id, given.name)
        now = Student(was.id, given.name or was.name, given.email or was.email)
        had = scripts[was.id].copy if was.id in scripts else was.id
        copy = copies.find(owner, "").id if owner else had
        for what, old, new in (("name", was.name, now.name), ("email", was.email, now.email)):
            if old != new:
                done.append(f"{what} of {was.id} corrected")
                notes.append(f"The {what} of {was.id} is {quoted(new)}, and was {quoted(old)}.")
        renamed += [(was, now)] if exam.by_roster and was != now else []
        done += [f"{was.id} sat copy {copy}"] if copy != had else []
        if was.id in scripts or copy != had:
            submissions.append(Submission(now, copy, {}, was.id))
    outcome = compute_differences(Copies.within(paper), scripts, submissions, "the correction")
    outcome.description = some(done)
    outcome.notes += notes
    if done and not dry_run:
        outcome.change = book.record(Kind.CORRECTION, some(done), outcome.scripts, {}, renamed)
    return outcome
