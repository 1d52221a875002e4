"""Sign-in sessions, with a limit on attempts that cannot be used to lock others out."""

import math
import secrets
from datetime import UTC, datetime, timedelta

import sqlalchemy as sa

from quizbank.bank.accounts import (
    INSTRUCTOR,
    Accounts,
    code_digests,
    digest,
    is_password,
    name_digest,
)
from quizbank.bank.papers import in_utc
from quizbank.bank.problems import Bank
from quizbank.bank.tables.accounts import ACCOUNTS, SESSIONS, SIGN_IN_COUNTS
from quizbank.bank.tables.problems import SETTINGS
from quizbank.errors import InputError
from quizbank.model.exam import Student
from quizbank.notation.numbers import counted

ATTEMPTS = 10
STRANGERS_ATTEMPTS = 100
WINDOW = timedelta(minutes=15)
_STUDENT_LIFE, _INSTRUCTOR_LIFE = timedelta(days=14), timedelta(hours=12)
_SIGNING_KEY = "signing key"
_HOLDER = (
    sa.select(*ACCOUNTS.c["id", "name", "email"], SESSIONS.c.expires)
    .join_from(SESSIONS, ACCOUNTS)
    .where(SESSIONS.c.digest == sa.bindparam("digest"))
)


class TooManyAttemptsError(InputError):
    def __init__(self, wait: timedelta) -> None:
        self.seconds = max(1, math.ceil(wait.total_seconds()))
        minutes = counted(math.ceil(self.seconds / 60), "minute")
        super().__init__(f"there have been too many attempts. Try again in {minutes}.")


def now() -> datetime:
    return datetime.now(UTC)


class Sessions:
    def __init__(self, bank: Bank) -> None:
        self._database = bank.database
        self._accounts = Accounts(bank)

    def signing_key(self) -> str:
        """What every server of this bank signs its cookies with."""
        query = sa.select(SETTINGS.c.value).where(SETTINGS.c.name == _SIGNING_KEY)
        with self._database.reading() as connection:
            key: str | None = connection.scalar(query)
        if key is None:
            with self._database.writing() as connection:
                if (key := connection.scalar(query)) is None:
                    key = secrets.token_hex(32)
                    connection.execute(sa.insert(SETTINGS), {"name": _SIGNING_KEY, "value": key})
        return key

    def sign_in_student(self, student: str, code: str, source: str) -> str | None:
        """A session's token, or None if the id and the code do not go together.

        A code that starts with the student's own first group is counted apart from all others.
        Classmates know the id and may share the address, but cannot use up those attempts.
        """
        digests = code_digests(student, code)
        with self._database.reading() as connection:
            near = connection.scalar(sa.select(ACCOUNTS.c.id).filter_by(head=digests["head"]))
        counter = {"account": name_digest(student), "source": digest(source)}
        if near is not None:
            counter["source"] = "the code's holder"
        self._count(counter)
        return self._open(digests["secret"], counter) if near is not None else None

    def sign_in_instructor(self, password: str, source: str, *, known: bool) -> str | None:
        """Attempts are counted for each source, and those of strangers all together as well.

        A browser that is `known` as the instructor's shares no count with strangers.
        """
        counter = {"account": name_digest(INSTRUCTOR), "source": digest(f"{known} {source}")}
        self._count(counter)
        if not known:
            self._count(counter | {"source": "all strangers"}, STRANGERS_ATTEMPTS)
        stored = self._accounts.password_hash()
        return self._open(stored, counter) if stored and is_password(stored, password) else None

    def holder(self, token: str) -> Student | None:
        """Who is signed in with this token. A session that is in use is extended."""
        row = self._database.first_row(_HOLDER, digest=digest(token))
        if row is None or in_utc(row.expires) <= now():
            return None
        if in_utc(row.expires) - now() < _session_lifetime(row.id) / 2:
            with self._database.writing() as connection:
                this = sa.update(SESSIONS).filter_by(digest=digest(token))
                connection.execute(this.values(expires=now() + _session_lifetime(row.id)))
        return Student(row.id, row.name, row.email)

    def sign_out(self, token: str) -> None:
        with self._database.writing() as connection:
            connection.execute(sa.delete(SESSIONS).filter_by(digest=digest(token)))

    def _count(self, counter: dict[str, str], most: int = ATTEMPTS) -> None:
        """An attempt is counted before it is judged, so that many at once gain nothing."""
        table = SIGN_IN_COUNTS
        with self._database.writing() as connection:
            connection.execute(sa.delete(table).where(table.c.expires <= now()))
            row = connection.execute(sa.select(table).filter_by(**counter)).first()
            if row is None:
                first = {"attempts": 1, "expires": now() + WINDOW}
                connection.execute(sa.insert(table), counter | first)
            elif row.attempts < most:
                this = sa.update(table).filter_by(**counter)
                connection.execute(this.values(attempts=row.attempts + 1))
            else:
                raise TooManyAttemptsError(in_utc(row.expires) - now())

    def _open(self, secret: str, counter: dict[str, str]) -> str | None:
        """The account is found by its secret, which may have been changed a moment ago."""
        with self._database.writing() as connection:
            account = connection.scalar(sa.select(ACCOUNTS.c.id).filter_by(secret=secret))
            if account is None:
                return None
            token = secrets.token_urlsafe(32)
            connection.execute(sa.delete(SIGN_IN_COUNTS).filter_by(**counter))
            old = sa.delete(SESSIONS).filter_by(account=account)
            connection.execute(old.where(SESSIONS.c.expires <= now()))
            row = {
                "digest": digest(token),
                "account": account,
                "expires": now() + _session_lifetime(account),
            }
            connection.execute(sa.insert(SESSIONS), row)
        return token


def _session_lifetime(account: str) -> timedelta:
    return _INSTRUCTOR_LIFE if account == INSTRUCTOR else _STUDENT_LIFE
