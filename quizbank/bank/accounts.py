"""A class's accounts: the instructor's password, and an access code for each student."""

import secrets
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from hashlib import sha256
from typing import NamedTuple

import sqlalchemy as sa
from werkzeug.security import check_password_hash, generate_password_hash

from quizbank.bank.problems import Bank
from quizbank.bank.tables.accounts import ACCOUNTS, SESSIONS, SIGN_IN_COUNTS
from quizbank.errors import InputError, did_you_mean
from quizbank.model.exam import Student

INSTRUCTOR = ""
SHORTEST_PASSWORD = 10
LONGEST_PASSWORD = 500
_LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"  # Crockford's: no I, L, O or U
_MISREAD = str.maketrans("OIL", "011")
_GROUP, _GROUPS = 4, 4
_STUDENTS = sa.select(*ACCOUNTS.c["id", "name", "email"]).where(ACCOUNTS.c.id != INSTRUCTOR)


class IssuedCode(NamedTuple):
    """A student's new access code. The bank keeps only its hash."""

    student: Student
    code: str


def digest(text: str) -> str:
    return sha256(text.encode(errors="replace")).hexdigest()


def name_digest(student: str) -> str:
    return digest(unicodedata.normalize("NFKC", student).strip().casefold())


def code_digests(student: str, code: str) -> dict[str, str]:
    """A code has 80 random bits, so that a quick hash guards it as a slow one does a password."""
    typed = unicodedata.normalize("NFKC", code).upper().translate(_MISREAD)
    plain, salt = "".join(filter(str.isalnum, typed)), name_digest(student)
    return {"secret": digest(salt + plain), "head": digest(salt + plain[:_GROUP])}


def is_password(stored: str, typed: str) -> bool:
    return check_password_hash(stored, _normalized(typed))


def _normalized(password: str) -> str:
    """Keyboards differ in how they spell an accented letter."""
    return unicodedata.normalize("NFKC", password).encode(errors="replace").decode()


class Accounts:
    def __init__(self, bank: Bank) -> None:
        self._database = bank.database

    def password_hash(self) -> str | None:
        """None until class mode has been set up."""
        with self._database.reading() as connection:
            query = sa.select(ACCOUNTS.c.secret).where(ACCOUNTS.c.id == INSTRUCTOR)
            return connection.execute(query).scalar_one_or_none()

    def set_password(self, password: str) -> None:
        """Whoever was signed in as the instructor is signed out."""
        if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
            raise InputError(
                f"a password needs {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters. "
                "Four unrelated words make a good one."
            )
        secret = generate_password_hash(_normalized(password), method="scrypt")
        row = asdict(Student(INSTRUCTOR)) | {"position": 0, "secret": secret, "head": ""}
        with self._database.writing() as connection:
            delete_account(connection, INSTRUCTOR)
            connection.execute(sa.insert(ACCOUNTS), row)

    def students(self) -> list[Student]:
        with self._database.reading() as connection:
            return list(_students(connection).values())

    @contextmanager
    def enrolling(self, students: Sequence[Student]) -> Iterator[list[IssuedCode]]:
        """Codes for those who have none; the others keep theirs, and take any new name.

        Hand the codes on inside the block. If that fails, nothing is stored.
        """
        for student in students:
            _refuse_unusable(student)
        with self._database.writing() as connection:
            known = _students(connection)
            issued = {s.id: IssuedCode(s, _new_code()) for s in students if s.id not in known}
            last = connection.scalar(sa.select(sa.func.max(ACCOUNTS.c.position))) or 0
            rows = [
                asdict(student) | {"position": position} | code_digests(student.id, code)
                for position, (student, code) in enumerate(issued.values(), last + 1)
            ]
            if rows:
                connection.execute(sa.insert(ACCOUNTS), rows)
            for student in students:
                if (old := known.get(student.id, student)) != student:
                    details = {"name": student.name or old.name}
                    _update(connection, old.id, details | {"email": student.email or old.email})
            yield list(issued.values())

    def add(self, student: Student) -> IssuedCode:
        with self.enrolling([student]) as issued:
            if not issued:
                raise InputError(
                    f'"{student.id}" is in the class already. If their code is lost, reset it.'
                )
        return issued[0]

    @contextmanager
    def resetting(self, ids: Sequence[str]) -> Iterator[list[IssuedCode]]:
        """New codes, which sign their students out. Hand them on inside the block."""
        with self._database.writing() as connection:
            issued = [IssuedCode(student, _new_code()) for student in _named(connection, ids)]
            for student, code in issued:
                _sign_out(connection, student.id)
                _update(connection, student.id, code_digests(student.id, code))
            yield issued

    def remove(self, ids: Sequence[str]) -> list[Student]:
        """They can no longer sign in. Their work and marks stay."""
        with self._database.writing() as connection:
            students = _named(connection, ids)
            for student in students:
                delete_account(connection, student.id)
        return students


def _new_code() -> str:
    groups = ("".join(secrets.choice(_LETTERS) for _ in range(_GROUP)) for _ in range(_GROUPS))
    return "-".join(groups)


def _refuse_unusable(student: Student) -> None:
    if not student.id.strip():
        raise InputError("a student needs an id")
    if not student.id.isprintable() or "\0" in student.name + student.email:
        raise InputError(f"the student {student.id!r} has a character that cannot be printed")
    if len(student.id) > 254:
        raise InputError(f'the id "{student.id[:20]}…" is longer than 254 characters')


def _students(connection: sa.Connection) -> dict[str, Student]:
    rows = connection.execute(_STUDENTS.order_by(ACCOUNTS.c.position))
    return {row.id: Student(*row) for row in rows}


def _named(connection: sa.Connection, ids: Sequence[str]) -> list[Student]:
    known = _students(connection)
    for wanted in ids:
        if wanted not in known:
            mend = did_you_mean(wanted, known, "`quizbank class list` shows the ids.")
            raise InputError(f'the class has no student "{wanted}". {mend}')
    return [known[wanted] for wanted in dict.fromkeys(ids)]


def _update(connection: sa.Connection, account: str, values: dict[str, str]) -> None:
    connection.execute(sa.update(ACCOUNTS).where(ACCOUNTS.c.id == account).values(values))


def _sign_out(connection: sa.Connection, account: str) -> None:
    connection.execute(sa.delete(SESSIONS).where(SESSIONS.c.account == account))
    counts = SIGN_IN_COUNTS.c.account == name_digest(account)
    connection.execute(sa.delete(SIGN_IN_COUNTS).where(counts))


def delete_account(connection: sa.Connection, account: str) -> None:
    _sign_out(connection, account)
    connection.execute(sa.delete(ACCOUNTS).where(ACCOUNTS.c.id == account))
