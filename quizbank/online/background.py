"""The background thread that ends overdue exams and marks finished tests."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from quizbank.bank.online import OnlineTestStore
from quizbank.bank.papers import IssuedPaper
from quizbank.bank.sittings import SittingRecords
from quizbank.errors import QuizbankError
from quizbank.model.exam import Response, Student, Submission
from quizbank.model.sitting import Sitting
from quizbank.online.mock_exams import mock_results
from quizbank.online.timed_exams import TimedExams
from quizbank.papers.marking import mark

_ROUND_SECONDS = 2
_AT_A_TIME = 25
_REST = 50
"""Marking holds the bank, so during a test it rests this many times as long as it works."""

_log = logging.getLogger(__name__)


@contextmanager
def background_marking(timed_exams: TimedExams) -> Iterator[None]:
    """For as long as a server runs. Any number of servers may do this on one bank."""
    stopping = threading.Event()

    def run_until_stopped() -> None:
        rest = 0.0
        while not stopping.wait(rest):
            try:
                rest = run_once(timed_exams)
            except Exception as error:  # the bank may be back by the next round
                told = isinstance(error, QuizbankError)
                _log.error("cannot mark finished exams: %s", error, exc_info=not told)
                rest = 15 * _ROUND_SECONDS

    watch = threading.Thread(target=run_until_stopped, name="invigilator", daemon=True)
    watch.start()
    try:
        yield
    finally:
        stopping.set()
        watch.join()


def run_once(timed_exams: TimedExams) -> float:
    """Do a little of the work that is due. Returns how many seconds to wait."""
    timed_exams.end_overdue()
    with timed_exams.sittings.reading() as records:
        waiting, busy = records.unmarked(), records.count_running()
    if not waiting:
        return _ROUND_SECONDS
    began = time.monotonic()
    _mark(timed_exams, waiting[: 1 if busy else _AT_A_TIME])
    spent = time.monotonic() - began
    return min(spent * _REST, 15 * _ROUND_SECONDS) if busy else spent / 4


def mark_waiting(timed_exams: TimedExams, name: str) -> None:
    """Mark every finished attempt at one paper now."""
    with timed_exams.sittings.reading() as records:
        paper = IssuedPaper(records.connection, name).key
        waiting = [sitting for sitting in records.unmarked() if sitting.paper == paper]
    for at in range(0, len(waiting), _AT_A_TIME):
        _mark(timed_exams, waiting[at : at + _AT_A_TIME])


def _mark(timed_exams: TimedExams, sittings: list[Sitting]) -> None:
    for sitting in sittings:
        if sitting.paper is None:
            mock_results(timed_exams, timed_exams.sitting_state(sitting.learner, sitting.id))
    for paper in {sitting.paper for sitting in sittings if sitting.paper is not None}:
        with timed_exams.sittings.editing() as records:
            # Another server may have marked them since, or the instructor given more time.
            found = (records.find(each.id) for each in sittings if each.paper == paper)
            if due := [each for each in found if each and each.ended and not each.marked]:
                _mark_scripts(records, OnlineTestStore(records).names()[paper], due)


def _mark_scripts(records: SittingRecords, name: str, sittings: list[Sitting]) -> None:
    paper = IssuedPaper(records.connection, name)
    students = {copy.id: copy for copy in paper.exam.copies}
    submissions = [_submission(records, paper, students[each.learner], each) for each in sittings]
    mark(paper, submissions, "the online test")
    for sitting in sittings:
        records.change(sitting, marked=True)


def _submission(
    records: SittingRecords, paper: IssuedPaper, student: Student, sitting: Sitting
) -> Submission:
    texts = [text for answer in records.answers(sitting.id) for text in answer.counted]
    responses = {
        label: Response(text, by_student=True)
        for label, text in zip(paper.exam.marks, texts, strict=True)
    }
    # A blank attempt clears what the student had before extra time, but not a sheet's marks.
    blank = not any(text.strip() for text in texts)
    withdrawn = blank and not OnlineTestStore(records).sat_on_paper(paper.key, student.id)
    return Submission(student, student.id, responses, student.id, withdrawn)
