"""Storing attempts at mock exams and online tests, with their answers."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from typing import Any, TypeVar

import sqlalchemy as sa

from quizbank.bank import withholding
from quizbank.bank.group_commit import GroupCommit
from quizbank.bank.papers import in_utc
from quizbank.bank.problems import Bank
from quizbank.bank.tables.sittings import ANSWERS, MOCK_VARIANTS, SITTINGS
from quizbank.model.sitting import Answer, Ending, LateResponse, Sitting

T = TypeVar("T")

# The statements of a save are built once: that would otherwise be most of its cost.
_SITTING = sa.select(SITTINGS).where(SITTINGS.c.id == sa.bindparam("key"))
_HELD_SITTING = _SITTING.with_for_update()
_OF_SITTING = ANSWERS.c.sitting == sa.bindparam("key")
_ANSWERS = sa.select(ANSWERS).where(_OF_SITTING).order_by(ANSWERS.c.question)
_OF_QUESTION = (_OF_SITTING, ANSWERS.c.question == sa.bindparam("number"))
_WITH_SITTING = sa.select(SITTINGS, ANSWERS).join_from(SITTINGS, ANSWERS)
# Both rows are locked, so PostgreSQL reads both again if it has had to wait.
_HELD_ANSWER = _WITH_SITTING.where(*_OF_QUESTION).with_for_update()
_KEEP = sa.update(ANSWERS).where(*_OF_QUESTION)
_RUNNING = (sa.not_(SITTINGS.c.marked), SITTINGS.c.ended.is_(None))


class Sittings:
    def __init__(self, bank: Bank) -> None:
        self._database = bank.database
        self._group_commit = GroupCommit(bank.database)

    def withheld(self) -> frozenset[str]:
        """The ids of the problems on papers not yet released, and of their families."""
        with self.reading() as records:
            return records.withheld()

    @contextmanager
    def reading(self) -> Iterator["SittingRecords"]:
        with self._database.reading() as connection:
            yield SittingRecords(connection)

    @contextmanager
    def editing(self) -> Iterator["SittingRecords"]:
        with self._database.writing() as connection:
            yield SittingRecords(connection)

    def with_one(self, work: Callable[["SittingRecords"], T]) -> T:
        """Work on one sitting, which it must find with `hold`, and refuse before it writes."""
        return self._group_commit.write(lambda connection: work(SittingRecords(connection)))


class SittingRecords:
    """The sittings, within one transaction."""

    def __init__(self, connection: sa.Connection) -> None:
        self.connection = connection

    def withheld(self) -> frozenset[str]:
        return withholding.withheld(self.connection)

    def is_withheld(self, mock: str, question: int) -> bool:
        rows = MOCK_VARIANTS.c
        query = sa.select(rows.problem).where(rows.sitting == mock, rows.question == question)
        return self.connection.scalar(query) in self.withheld()

    def find(self, key: str, *, hold: bool = False) -> Sitting | None:
        """With `hold`, no one else can change the sitting until this transaction ends."""
        if not _is_key(key):
            return None
        row = self.connection.execute(_HELD_SITTING if hold else _SITTING, {"key": key}).first()
        return _sitting(row) if row else None

    def of_learner(self, learner: str) -> list[Sitting]:
        """Newest first."""
        return self._where(SITTINGS.c.learner == learner)[::-1]

    def of_paper(self, paper: int, *, hold: bool = False) -> list[Sitting]:
        return self._where(SITTINGS.c.paper == paper, hold=hold)

    def unmarked(self) -> list[Sitting]:
        """Those that are over, and wait to be marked."""
        return self._where(sa.not_(SITTINGS.c.marked), SITTINGS.c.ended.is_not(None))

    def overdue(self, time: datetime, *, hold: bool = False) -> list[Sitting]:
        return self._where(*_RUNNING, SITTINGS.c.deadline <= time, hold=hold)

    def count_running(self) -> int:
        """How many students are at an online test."""
        query = sa.select(sa.func.count()).where(*_RUNNING, SITTINGS.c.paper.is_not(None))
        return self.connection.scalar(query) or 0

    def _where(self, *conditions: Any, hold: bool = False) -> list[Sitting]:
        query = sa.select(SITTINGS).where(*conditions).order_by(SITTINGS.c.started, SITTINGS.c.id)
        return list(
            map(_sitting, self.connection.execute(query.with_for_update() if hold else query))
        )

    def add(self, sitting: Sitting, parts: Sequence[int]) -> None:
        """`parts` has the number of parts of each question."""
        self.connection.execute(sa.insert(SITTINGS), vars(sitting))
        blanks = (Answer(number, ("",) * count) for number, count in enumerate(parts, 1))
        rows = [_row(blank) | {"sitting": sitting.id} for blank in blanks]
        self.connection.execute(sa.insert(ANSWERS), rows)

    def change(self, sitting: Sitting, **changes: Any) -> Sitting:
        self.connection.execute(sa.update(SITTINGS).where(SITTINGS.c.id == sitting.id), changes)
        return replace(sitting, **changes)

    def answers(self, sitting: str) -> list[Answer]:
        return list(map(_answer, self.connection.execute(_ANSWERS, {"key": sitting})))

    def late_answers(self, paper: int) -> list[tuple[Sitting, Answer]]:
        """The answers to a paper that have a late response, by student and question."""
        query = _WITH_SITTING.where(SITTINGS.c.paper == paper, ANSWERS.c.late.is_not(None))
        rows = self.connection.execute(query.order_by(SITTINGS.c.learner, ANSWERS.c.question))
        return list(map(_pair, rows))

    def held_answer(self, key: str, question: int) -> tuple[Sitting, Answer] | None:
        """One answer with its sitting, which is held as by `find`."""
        if not (_is_key(key) and 0 < question < 2**31):
            return None
        row = self.connection.execute(_HELD_ANSWER, {"key": key, "number": question}).first()
        return _pair(row) if row else None

    def keep(self, sitting: str, answer: Answer) -> None:
        row = _row(answer)
        self.connection.execute(_KEEP, {"key": sitting, "number": row.pop("question"), **row})


def _is_key(text: str) -> bool:
    return text.isascii() and text.isalnum()


def _pair(row: Any) -> tuple[Sitting, Answer]:
    width = len(SITTINGS.c)
    return _sitting(row[:width]), _answer(row[width:])


def _sitting(row: Any) -> Sitting:
    key, learner, paper, started, deadline, ended, ending, marked = row
    times = in_utc(started), in_utc(deadline), ended and in_utc(ended)
    return Sitting(key, learner, paper, *times, ending and Ending(ending), marked)


def _answer(row: Any) -> Answer:
    _, question, responses, review, stamp, seen, seconds, stamps, late = row
    stamps = tuple(stamps or [stamp] * len(responses))
    late = tuple(LateResponse(**each) for each in late or ())
    return Answer(question, tuple(responses), review, stamp, seen, seconds, stamps, late)


def _row(answer: Answer) -> dict[str, Any]:
    late = list(map(vars, answer.late))
    return vars(answer) | {"stamps": answer.stamps or None, "late": late or None}
