"""An issued paper as an online test: opening it, starting it, closing it and releasing it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime

from quizbank.bank.online import AssignedTest, OnlineTestStore
from quizbank.bank.papers import IssuedPaper
from quizbank.bank.sittings import SittingRecords
from quizbank.errors import InputError, did_you_mean
from quizbank.model.sitting import Ending, Sitting, Terms
from quizbank.online.background import mark_waiting
from quizbank.online.late_answers import accept_within, resume
from quizbank.online.timed_exams import (
    NoSittingError,
    RefusedError,
    TimedExams,
    checked_minutes,
    end,
    new_key,
)


def find_assigned_test(records: SittingRecords, student: str, name: str) -> AssignedTest:
    """A student knows of a paper only once it is opened or released, and only if it is theirs."""
    for assigned in OnlineTestStore(records).assigned_tests(student):
        if assigned.name == name and (assigned.terms or assigned.released):
            return assigned
    raise NoSittingError(
        "you have no test of that name. If you should be sitting it, ask your instructor to open "
        "it, or to give you a copy."
    )


def find_attempt(records: SittingRecords, student: str, assigned: AssignedTest) -> Sitting | None:
    return next(
        (each for each in records.of_learner(student) if each.paper == assigned.paper), None
    )


def start_test(timed_exams: TimedExams, student: str, name: str) -> Sitting:
    """A student has one attempt: to start again is to come back to it."""
    with timed_exams.sittings.editing() as records:
        assigned, now = find_assigned_test(records, student, name), timed_exams.clock()
        if earlier := find_attempt(records, student, assigned):
            return earlier
        if not assigned.terms or not assigned.terms.admits(now, assigned.extra):
            raise RefusedError("this test is closed")
        if OnlineTestStore(records).sat_on_paper(assigned.paper, student):
            raise RefusedError("you have sat this test on paper already")
        sitting = Sitting(
            new_key(), student, assigned.paper, now, assigned.terms.deadline(now, assigned.extra)
        )
        records.add(
            sitting, [len(q.marks) for q in timed_exams.outline(records, assigned.paper).questions]
        )
    return sitting


def open_test(
    timed_exams: TimedExams, name: str, minutes: int, closes: datetime | None = None
) -> None:
    """Open a test, change its terms while it runs, or open it again."""
    terms = Terms(checked_minutes(minutes), closes)
    with _unreleased(timed_exams, name) as (records, paper):
        if not paper.exam.by_roster:
            raise RefusedError(
                f'"{name}" was issued as numbered versions. An online test needs a roster.'
            )
        if closes and closes <= timed_exams.clock():
            raise InputError("the closing time has passed. Give a later one, or none.")
        OnlineTestStore(records).set_terms(paper.key, terms)
        _update_deadlines(records, paper, timed_exams.clock())


def give_extra_time(timed_exams: TimedExams, name: str, student: str, minutes: int) -> None:
    """`minutes` is the whole of a student's extra time; 0 takes it away."""
    checked_minutes(minutes, least=0)
    with _unreleased(timed_exams, name) as (records, paper):
        roster = [copy.id for copy in paper.exam.copies if paper.exam.by_roster]
        if student not in roster:
            mend = did_you_mean(student, roster)
            raise InputError(f'"{student}" is not on the roster of "{name}". {mend}'.strip())
        OnlineTestStore(records).set_extra_time(paper.key, student, minutes)
        _update_deadlines(records, paper, timed_exams.clock())


def _update_deadlines(records: SittingRecords, paper: IssuedPaper, now: datetime) -> None:
    """Whoever did not submit, and has time by the new terms, may go on."""
    test_store = OnlineTestStore(records)
    terms, extra = test_store.terms(paper.key), test_store.extra_time(paper.key)
    if terms is None or terms.closed:
        return
    passed: dict[str, datetime] = {}
    for sitting in records.of_paper(paper.key, hold=True):
        deadline = terms.deadline(sitting.started, extra.get(sitting.learner, 0))
        if sitting.ending is Ending.SUBMITTED:
            continue
        if deadline > now and (sitting.ended or deadline != sitting.deadline):
            records.change(sitting, deadline=deadline, ended=None, ending=None, marked=False)
            resume(records, sitting)
        elif deadline <= now and sitting.seconds_left(now):
            raise RefusedError(
                f"that would end the attempt of {sitting.learner} at once, so nothing was changed. "
                "To stop everyone now, close the test."
            )
        elif deadline > sitting.deadline:
            passed[sitting.id] = deadline
    accept_within(records, paper, passed)


def close_test(timed_exams: TimedExams, name: str) -> None:
    """No one else can start, and attempts in progress are submitted as they are."""
    with _unreleased(timed_exams, name) as (records, paper):
        terms = OnlineTestStore(records).terms(paper.key)
        if terms is None:
            raise RefusedError(f'"{name}" has not been opened as an online test')
        OnlineTestStore(records).set_terms(paper.key, replace(terms, closed=True))
        for sitting in records.of_paper(paper.key, hold=True):
            end(records, sitting, timed_exams.clock(), Ending.CLOSED)


def release(timed_exams: TimedExams, name: str) -> None:
    """Students get their scripts and the solutions, and the problems go back into practice."""
    timed_exams.end_overdue()
    mark_waiting(timed_exams, name)
    with _unreleased(timed_exams, name) as (records, paper):
        test_store, now = OnlineTestStore(records), timed_exams.clock()
        terms = test_store.terms(paper.key)
        most_extra = max(test_store.extra_time(paper.key).values(), default=0)
        unmarked = any(not sitting.marked for sitting in records.of_paper(paper.key))
        if unmarked or (terms and terms.admits(now, most_extra)):
            raise RefusedError("students can still sit this test. Close it first.")
        if terms:
            test_store.set_terms(paper.key, replace(terms, closed=True))
        test_store.release(paper.key, now)


@contextmanager
def _unreleased(timed_exams: TimedExams, name: str) -> Iterator[tuple[SittingRecords, IssuedPaper]]:
    with timed_exams.sittings.editing() as records:
        paper = IssuedPaper(records.connection, name)
        if OnlineTestStore(records).released(paper.key):
            raise RefusedError(f'"{name}" has been released, so its solutions are known')
        yield records, paper
