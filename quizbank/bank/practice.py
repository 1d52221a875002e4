"""Storing one learner's practice rounds, each with its variant."""

from collections.abc import Mapping
from datetime import UTC, datetime
from typing import Any, NamedTuple

import sqlalchemy as sa

from quizbank.bank.papers import Papers, in_utc, store_blobs
from quizbank.bank.problems import Bank
from quizbank.bank.tables.practice import ROUNDS
from quizbank.model.storage import Packer, Unpacker
from quizbank.model.variant import Variant

_LARGEST_NUMBER = 2**31 - 1


class LoggedRound(NamedTuple):
    """A round without its variant and its answers. `outcome` is None until it is finished."""

    number: int
    problem: str
    fingerprint: str
    started: datetime
    finished: datetime | None
    seen: datetime | None
    outcome: str | None
    slips: list[Any]
    version: int


class PracticeLog:
    def __init__(self, bank: Bank, learner: str) -> None:
        self._database = bank.database
        self._unpacker = Unpacker(Papers(bank).blob)
        self._learner = learner
        self._own = ROUNDS.c.learner == learner

    def rounds(self, problem: str | None = None) -> list[LoggedRound]:
        """In the order in which they were begun."""
        query = sa.select(*ROUNDS.c[LoggedRound._fields]).where(self._own).order_by(ROUNDS.c.number)
        if problem is not None:
            query = query.where(ROUNDS.c.problem == problem)
        with self._database.reading() as connection:
            return list(map(_logged, connection.execute(query)))

    def whole(
        self, number: int, *, figures: bool = True
    ) -> tuple[LoggedRound, Variant, Any] | None:
        """A round, its variant, and the work done on it."""
        if not 0 < number <= _LARGEST_NUMBER:
            return None
        query = sa.select(ROUNDS).where(self._own, ROUNDS.c.number == number)
        with self._database.reading() as connection:
            row = connection.execute(query).first()
        if row is None:
            return None
        return _logged(row), self._unpacker.variant(row.variant, figures=figures), row.work

    def begin(self, variant: Variant, fingerprint: str, work: object, now: datetime) -> int:
        """The number of the new round; or of one on the same problem that is still open."""
        packer = Packer()
        row = {"learner": self._learner, "problem": variant.problem, "fingerprint": fingerprint}
        fresh = {"variant": packer.variant(variant), "work": work, "slips": [], "version": 0}
        newest = sa.select(sa.func.max(ROUNDS.c.number)).where(self._own)
        unfinished = newest.where(ROUNDS.c.problem == variant.problem, ROUNDS.c.finished.is_(None))
        with self._database.writing() as connection:
            if begun := connection.scalar(unfinished):
                return int(begun)
            number = int(connection.scalar(newest) or 0) + 1
            store_blobs(connection, packer.blobs)
            place = {"number": number, "started": now.astimezone(UTC)}
            connection.execute(sa.insert(ROUNDS), row | fresh | place)
        return number

    def save(self, logged: LoggedRound, work: object) -> bool:
        """False, with nothing stored, if the round has changed since `logged` was read."""
        values = {
            "work": work,
            "slips": logged.slips,
            "outcome": logged.outcome,
            "finished": logged.finished and logged.finished.astimezone(UTC),
            "version": logged.version + 1,
        }
        return self._update(logged.number, values, ROUNDS.c.version == logged.version)

    def note_seen(self, number: int, now: datetime) -> None:
        self._update(number, {"seen": now.astimezone(UTC)})

    def _update(self, number: int, values: Mapping[str, object], *where: Any) -> bool:
        this = sa.update(ROUNDS).where(self._own, ROUNDS.c.number == number, *where)
        with self._database.writing() as connection:
            return connection.execute(this.values(values)).rowcount == 1


def _logged(row: sa.Row[Any]) -> LoggedRound:
    values: list[Any] = [getattr(row, name) for name in LoggedRound._fields]
    return LoggedRound._make(in_utc(x) if isinstance(x, datetime) else x for x in values)
