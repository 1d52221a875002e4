"""An issued paper as an online test: opening it, starting it, closing it and releasing it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime

from quizbank.bank.online import Seat, Timetable
from quizbank.bank.papers import IssuedPaper
from quizbank.bank.sittings import Register
from quizbank.errors import InputError, did_you_mean
from quizbank.model.sitting import Ending, Sitting, Terms
from quizbank.online.background import mark_waiting
from quizbank.online.late_answers import accept_within, resume
from quizbank.online.timed_exams import (
    Hall,
    NoSittingError,
    RefusedError,
    checked_minutes,
    end,
    new_key,
)


def seat_at(register: Register, student: str, name: str) -> Seat:
    """A student knows of a paper only once it is opened or released, and only if it is theirs."""
    for seat in Timetable(register).seats(student):
        if seat.name == name and (seat.terms or seat.released):
            return seat
    raise NoSittingError(
        "you have no test of that name. If you should be sitting it, ask your instructor to open "
        "it, or to give you a copy."
    )


def attempt_at(register: Register, student: str, seat: Seat) -> Sitting | None:
    return next((each for each in register.of_learner(student) if each.paper == seat.paper), None)


def start_test(hall: Hall, student: str, name: str) -> Sitting:
    """A student has one attempt: to start again is to come back to it."""
    with hall.sittings.editing() as register:
        seat, now = seat_at(register, student, name), hall.clock()
        if earlier := attempt_at(register, student, seat):
            return earlier
        if not seat.terms or not seat.terms.admits(now, seat.extra):
            raise RefusedError("this test is closed")
        if Timetable(register).sat_on_paper(seat.paper, student):
            raise RefusedError("you have sat this test on paper already")
        sitting = Sitting(new_key(), student, seat.paper, now, seat.terms.deadline(now, seat.extra))
        register.add(sitting, [len(q.marks) for q in hall.outline(register, seat.paper).questions])
    return sitting


def open_test(hall: Hall, name: str, minutes: int, closes: datetime | None = None) -> None:
    """Open a test, change its terms while it runs, or open it again."""
    terms = Terms(checked_minutes(minutes), closes)
    with _unreleased(hall, name) as (register, paper):
        if not paper.exam.by_roster:
            raise RefusedError(
                f'"{name}" was issued as numbered versions. An online test needs a roster.'
            )
        if closes and closes <= hall.clock():
            raise InputError("the closing time has passed. Give a later one, or none.")
        Timetable(register).set_terms(paper.key, terms)
        _retime(register, paper, hall.clock())


def give_extra_time(hall: Hall, name: str, student: str, minutes: int) -> None:
    """`minutes` is the whole of a student's extra time; 0 takes it away."""
    checked_minutes(minutes, least=0)
    with _unreleased(hall, name) as (register, paper):
        roster = [copy.id for copy in paper.exam.copies if paper.exam.by_roster]
        if student not in roster:
            mend = did_you_mean(student, roster)
            raise InputError(f'"{student}" is not on the roster of "{name}". {mend}'.strip())
        Timetable(register).set_extra_time(paper.key, student, minutes)
        _retime(register, paper, hall.clock())


def _retime(register: Register, paper: IssuedPaper, now: datetime) -> None:
    """Whoever did not submit, and has time by the new terms, may go on."""
    timetable = Timetable(register)
    terms, extra = timetable.terms(paper.key), timetable.extra_time(paper.key)
    if terms is None or terms.closed:
        return
    passed: dict[str, datetime] = {}
    for sitting in register.of_paper(paper.key, hold=True):
        deadline = terms.deadline(sitting.started, extra.get(sitting.learner, 0))
        if sitting.ending is Ending.SUBMITTED:
            continue
        if deadline > now and (sitting.ended or deadline != sitting.deadline):
            register.change(sitting, deadline=deadline, ended=None, ending=None, marked=False)
            resume(register, sitting)
        elif deadline <= now and sitting.seconds_left(now):
            raise RefusedError(
                f"that would end the attempt of {sitting.learner} at once, so nothing was changed. "
                "To stop everyone now, close the test."
            )
        elif deadline > sitting.deadline:
            passed[sitting.id] = deadline
    accept_within(register, paper, passed)


def close_test(hall: Hall, name: str) -> None:
    """No one else can start, and those still at work are submitted as they stand."""
    with _unreleased(hall, name) as (register, paper):
        terms = Timetable(register).terms(paper.key)
        if terms is None:
            raise RefusedError(f'"{name}" has not been opened as an online test')
        Timetable(register).set_terms(paper.key, replace(terms, closed=True))
        for sitting in register.of_paper(paper.key, hold=True):
            end(register, sitting, hall.clock(), Ending.CLOSED)


def release(hall: Hall, name: str) -> None:
    """Students get their scripts and the solutions, and the problems go back into practice."""
    hall.call_time()
    mark_waiting(hall, name)
    with _unreleased(hall, name) as (register, paper):
        timetable, now = Timetable(register), hall.clock()
        terms = timetable.terms(paper.key)
        most_extra = max(timetable.extra_time(paper.key).values(), default=0)
        unmarked = any(not sitting.marked for sitting in register.of_paper(paper.key))
        if unmarked or (terms and terms.admits(now, most_extra)):
            raise RefusedError("students can still sit this test. Close it first.")
        if terms:
            timetable.set_terms(paper.key, replace(terms, closed=True))
        timetable.release(paper.key, now)


@contextmanager
def _unreleased(hall: Hall, name: str) -> Iterator[tuple[Register, IssuedPaper]]:
    with hall.sittings.editing() as register:
        paper = IssuedPaper(register.connection, name)
        if Timetable(register).released(paper.key):
            raise RefusedError(f'"{name}" has been released, so its solutions are known')
        yield register, paper
