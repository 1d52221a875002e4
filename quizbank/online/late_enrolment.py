"""Students who are in the class, but were not on a paper's roster when it was issued."""

from collections.abc import Collection, Sequence

from quizbank.bank.accounts import Accounts
from quizbank.bank.online import OnlineTestStore
from quizbank.bank.papers import IssuedPaper
from quizbank.errors import InputError, QuizbankError
from quizbank.model.exam import Exam, Student
from quizbank.notation.numbers import counted
from quizbank.online.timed_exams import RefusedError, TimedExams
from quizbank.papers.issuing import draw_late


def without_copies(exam: Exam, students: Sequence[Student]) -> list[Student]:
    roster = {copy.id for copy in exam.copies}
    return [student for student in students if student.id not in roster]


def give_copies(timed_exams: TimedExams, name: str, ids: Collection[str]) -> list[Student]:
    """Each gets a copy of their own, and no one else's changes. Gives those who had none."""
    students = Accounts(timed_exams.bank).students()
    with timed_exams.sittings.reading() as records:
        paper = IssuedPaper(records.connection, name)
        exam, released = paper.exam, OnlineTestStore(records).released(paper.key)
    if released or not exam.by_roster:
        why = "has been released" if released else "was issued as numbered versions"
        raise RefusedError(f'"{name}" {why}, so no one can be added to it here')
    if strangers := sorted(set(ids) - {student.id for student in students}):
        raise InputError(f'the class has no student "{strangers[0]}"')
    missing = without_copies(exam, students)
    # Those on the paper are listed too: that shows an id like one of theirs to be another's.
    drawn = draw_late(
        timed_exams.bank, name, [s for s in students if s.id in ids or s not in missing]
    )
    for student in missing:
        if student.id in ids and student not in drawn.added:
            raise InputError(
                f'"{student.id}" is on the roster already, with other capitals or leading zeros. '
                "Add them to the class under the id that the paper has."
            )
    if drawn.added:
        drawn.store()
    return list(drawn.added)


def admit(timed_exams: TimedExams, newcomers: Sequence[Student]) -> list[tuple[str, str]]:
    """Give students who have just joined the class a copy of each open test that all of it has.

    Any other paper may be meant for only some, so that is left to the instructor. Gives the name
    of each paper that concerns them, with a sentence on it.
    """
    ids, told = {student.id for student in newcomers}, []
    others = [student for student in Accounts(timed_exams.bank).students() if student.id not in ids]
    for exam, is_open in _open_or_upcoming(timed_exams):
        missing = [student.id for student in without_copies(exam, newcomers)]
        if not missing:
            continue
        who = missing[0] if len(missing) == 1 else counted(len(missing), "new student")
        said = f"{who} cannot sit “{exam.name}” until you give them a copy."
        if is_open and not without_copies(exam, others):
            try:
                give_copies(timed_exams, exam.name, missing)
                said = f"{who} can now sit the open test “{exam.name}”."
            except QuizbankError as error:  # the new access codes must still be shown
                said += f" That failed just now: {error}"
        told.append((exam.name, said))
    return told


def _open_or_upcoming(timed_exams: TimedExams) -> list[tuple[Exam, bool]]:
    """The papers that are open online, or may yet be opened, and whether each is open."""
    found = []
    with timed_exams.sittings.reading() as records:
        test_store = OnlineTestStore(records)
        for key, name in test_store.names().items():
            terms = test_store.terms(key)
            if not test_store.released(key) and not (terms and terms.closed):
                exam = IssuedPaper(records.connection, name).exam
                found.append((exam, bool(terms and terms.admits(timed_exams.clock(), 0))))
    return [(exam, is_open) for exam, is_open in found if exam.by_roster]
