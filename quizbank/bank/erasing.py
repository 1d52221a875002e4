"""Finding all that a bank holds about a student, and erasing it.

A table names a student in a column called `student` or `learner`, and a copy of a paper in one
called `copy`. Tables are found by those columns, so a new one needs no mention here.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count

import sqlalchemy as sa

from quizbank.bank.accounts import INSTRUCTOR, delete_account
from quizbank.bank.problems import Bank
from quizbank.bank.redacting import Redactor
from quizbank.bank.tables import METADATA
from quizbank.bank.tables.accounts import ACCOUNTS
from quizbank.bank.tables.papers import CHANGES, COPIES, PAPERS
from quizbank.bank.tables.practice import ROUNDS
from quizbank.bank.tables.sittings import SITTINGS
from quizbank.errors import InputError, did_you_mean
from quizbank.model.exam import Student

_ERASED = "a change for a student who has been erased"
_OWNERS = [c for t in METADATA.sorted_tables for c in t.c if c.name in ("student", "learner")]
_ON_A_ROSTER = COPIES.c.paper.in_(sa.select(PAPERS.c.id).where(PAPERS.c.by_roster))


@dataclass(frozen=True)
class StudentData:
    """What a bank holds under one id. `papers` has the student's names on each paper.

    `alike` are other ids that have the same name or email, and `titled` the papers whose own name
    or cover mentions the student. Erasing leaves both.
    """

    id: str
    account: Student | None
    papers: dict[str, list[str]]
    rounds: int
    sittings: int
    alike: list[str]
    titled: list[str]


def student_data(bank: Bank, ids: Sequence[str]) -> list[StudentData]:
    with bank.database.reading() as connection:
        students = _Students(connection)
        return [students.held(student) for student in dict.fromkeys(ids)]


def erase(bank: Bank, ids: Sequence[str]) -> None:
    """Erase all of them, or none. Until the database is compacted, its files keep traces."""
    with bank.database.writing() as connection:
        students = _Students(connection)
        redactors = {student: students.redactor(student, ids) for student in ids}
        for student, redactor in redactors.items():
            delete_account(connection, student)
            for column in _OWNERS:
                _delete(connection, column.table, column == student)
            _anonymize_copies(connection, student)
            _redact_history(connection, student, redactor)


class _Students:
    """Every id in a bank, with each name and email that it has had and the papers that it is on."""

    def __init__(self, connection: sa.Connection) -> None:
        self._connection = connection
        self._papers = {row.id: row for row in connection.execute(sa.select(PAPERS))}
        self._seen: dict[str, list[tuple[int | None, Student]]] = defaultdict(list)
        self._accounts: dict[str, Student] = {}
        for column in (ACCOUNTS.c.id, COPIES.c.id, *_OWNERS):
            details = (c for c in column.table.c if c.name in ("paper", "name", "email"))
            query = sa.select(column.label("who"), *details).where(column != INSTRUCTOR).distinct()
            query = query.where(_ON_A_ROSTER) if column.table is COPIES else query
            for row in connection.execute(query).mappings():
                student = Student(row["who"], row.get("name", ""), row.get("email", ""))
                self._seen[student.id].append((row.get("paper"), student))
                if column.table is ACCOUNTS:
                    self._accounts[student.id] = student

    def redactor(self, student: str, erased: Sequence[str] = ()) -> Redactor:
        if student not in self._seen:
            mend = did_you_mean(student, self._seen, "Give the id just as it is in the bank.")
            raise InputError(f'the bank holds nothing about "{student}". {mend}')
        others = (each for each in self._everyone() if each.id not in (student, *erased))
        return Redactor({details for _, details in self._seen[student]}, others)

    def held(self, student: str) -> StudentData:
        redactor, papers = self.redactor(student), defaultdict[str, set[str]](set)
        for paper, details in self._seen[student]:
            if paper is not None:
                papers[self._papers[paper].name] |= {details.name} - {""}
        own = {key for _, details in self._seen[student] for key in _keys(details)}
        alike = {each.id for each in self._everyone() if own & _keys(each)} - {student}
        titled = [
            paper.name
            for paper in self._papers.values()
            if redactor.finds(" ".join(map(str, (paper.name, *paper.cover.values()))))
        ]
        return StudentData(
            student,
            self._accounts.get(student),
            {paper: sorted(names) for paper, names in sorted(papers.items())},
            self._count(ROUNDS.c.learner == student),
            self._count(SITTINGS.c.learner == student),
            sorted(alike),
            titled,
        )

    def _everyone(self) -> Iterator[Student]:
        return (details for places in self._seen.values() for _, details in places)

    def _count(self, where: sa.ColumnElement[bool]) -> int:
        return self._connection.scalar(sa.select(sa.func.count()).where(where)) or 0


def _keys(student: Student) -> set[str]:
    return {text.casefold() for text in (student.id.lstrip("0"), student.name, student.email)} - {
        ""
    }


def _delete(connection: sa.Connection, table: sa.Table, where: sa.ColumnElement[bool]) -> None:
    """Rows that refer to these go first."""
    for child in METADATA.sorted_tables:
        for key in child.foreign_keys:
            if key.column.table is table:
                _delete(connection, child, key.parent.in_(sa.select(key.column).where(where)))
    connection.execute(sa.delete(table).where(where))


def _anonymize_copies(connection: sa.Connection, student: str) -> None:
    """Give their copy of each paper an id that is no one's.

    The copy has to stay: later ones are numbered from it, and a classmate may have sat it.
    """
    papers = sa.select(COPIES.c.paper).where(COPIES.c.id == student, _ON_A_ROSTER)
    for paper in connection.scalars(papers).all():
        used = set(connection.scalars(sa.select(COPIES.c.id).filter_by(paper=paper)))
        new = next(x for n in count(1) if (x := f"erased-{n}") not in used)
        this = sa.update(COPIES).filter_by(paper=paper, id=student)
        connection.execute(this.values(id=new, name="", email=""))
        for table in METADATA.sorted_tables:
            if "copy" in table.c:
                rows = sa.update(table).filter_by(paper=paper, copy=student)
                connection.execute(rows.values(copy=new))


def _redact_history(connection: sa.Connection, student: str, redactor: Redactor) -> None:
    """Each change keeps its number and its time, since others' marks refer to it."""
    changes = connection.execute(sa.select(CHANGES)).all()
    # The reason for a change of one student's mark may be personal, and an undo quotes it.
    own = {change.description for change in changes if change.terms.get("student") == student}
    for change in changes:
        description = change.description
        for text in sorted(own, key=len, reverse=True):
            description = re.sub(rf"(?<![^(]){re.escape(text)}(?=\)*$)", _ERASED, description)
        description = redactor.redacted(description)
        terms = dict(term for term in change.terms.items() if term != ("student", student))
        if (description, terms) != (change.description, change.terms):
            this = sa.update(CHANGES).filter_by(paper=change.paper, number=change.number)
            connection.execute(this.values(description=description, terms=terms))
