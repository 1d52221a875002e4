"""Group commit: SQLite has one writer and commits are slow, so concurrent writes share one."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import Any, TypeVar

import sqlalchemy as sa

from quizbank.bank.database import Database
from quizbank.errors import InputError

T = TypeVar("T")
_Job = tuple[Callable[[sa.Connection], Any], "Future[Any]"]


class GroupCommit:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._changed = threading.Condition()
        self._waiting: list[_Job] = []
        self._busy = False

    def write(self, work: Callable[[sa.Connection], T]) -> T:
        """Returns once it is committed. `work` may raise an InputError only before it writes."""
        if not self._database.is_sqlite:
            with self._database.writing(alone=False) as connection:
                return work(connection)
        outcome: Future[T] = Future()
        with self._changed:
            self._waiting.append((work, outcome))
            self._changed.wait_for(lambda: outcome.done() or not self._busy)
            if outcome.done():
                return outcome.result()
            batch, self._waiting, self._busy = self._waiting, [], True
        try:
            self._commit(batch)
        finally:
            with self._changed:
                self._busy = False
                self._changed.notify_all()
        return outcome.result()

    def _commit(self, batch: list[_Job]) -> None:
        replies: list[Callable[[], None]] = []
        try:
            with self._database.writing() as connection:
                for work, outcome in batch:
                    try:
                        replies.append(partial(outcome.set_result, work(connection)))
                    except InputError as refusal:
                        replies.append(partial(outcome.set_exception, refusal))
        except BaseException as failure:
            replies = [partial(outcome.set_exception, failure) for _, outcome in batch]
        for reply in replies:
            reply()
