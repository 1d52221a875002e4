"""Storing online tests: their time limits, extra time and release."""

from datetime import datetime
from typing import Any, NamedTuple

import sqlalchemy as sa

from quizbank.bank.papers import cover_from, in_utc, question_from
from quizbank.bank.sittings import SittingRecords
from quizbank.bank.tables.papers import COPIES, MARKS, PAPERS, QUESTIONS, VARIANTS
from quizbank.bank.tables.sittings import EXTRA_TIME, ONLINE_TESTS, RELEASES
from quizbank.model.sitting import Outline, Terms


class AssignedTest(NamedTuple):
    """A paper's online test, as it applies to one student of its roster."""

    paper: int
    name: str
    terms: Terms | None
    extra: int
    released: bool


_OWN_EXTRA = (EXTRA_TIME.c.paper == PAPERS.c.id) & (EXTRA_TIME.c.student == COPIES.c.id)
_ASSIGNED_TESTS = (
    sa.select(PAPERS.c.id, PAPERS.c.name, EXTRA_TIME.c.minutes.label("extra"), RELEASES.c.time)
    .add_columns(*ONLINE_TESTS.c["minutes", "closes", "closed"])
    .select_from(PAPERS.join(COPIES).outerjoin(ONLINE_TESTS).outerjoin(RELEASES))
    .outerjoin(EXTRA_TIME, _OWN_EXTRA)
    .where(COPIES.c.id == sa.bindparam("student"), PAPERS.c.by_roster)
    .order_by(PAPERS.c.id.desc())
)
_PACKED = (
    sa.select(VARIANTS.c.data)
    .where(*(VARIANTS.c[name] == sa.bindparam(name) for name in ("paper", "copy", "question")))
    .order_by(VARIANTS.c.edition.desc())
)
_MARKED = (
    sa.select(MARKS.c.label, MARKS.c.response, MARKS.c.by_student)
    .where(MARKS.c.paper == sa.bindparam("paper"), MARKS.c.student == sa.bindparam("student"))
    .order_by(MARKS.c.change)
)


class OnlineTestStore:
    """`paper` is always the bank's key for one."""

    def __init__(self, records: SittingRecords) -> None:
        self._connection = records.connection

    def assigned_tests(self, student: str) -> list[AssignedTest]:
        """Newest first."""
        return [
            AssignedTest(row.id, row.name, _terms(row), row.extra or 0, row.time is not None)
            for row in self._connection.execute(_ASSIGNED_TESTS, {"student": student})
        ]

    def names(self) -> dict[int, str]:
        return {
            row.id: row.name for row in self._connection.execute(sa.select(*PAPERS.c["id", "name"]))
        }

    def outline(self, paper: int) -> Outline:
        """As it was issued. No regrade changes what a student needs of it."""
        cover = self._connection.scalar(sa.select(PAPERS.c.cover).where(PAPERS.c.id == paper))
        rows = QUESTIONS.c
        query = sa.select(rows.place).where(rows.paper == paper, rows.edition == 0)
        places = self._connection.scalars(query.order_by(rows.number))
        return Outline(cover_from(cover or {}), tuple(map(question_from, places)))

    def packed(self, paper: int, copy: str, question: int) -> bytes:
        """One variant, without reading the rest of the paper."""
        this = {"paper": paper, "copy": copy, "question": question}
        data: bytes = self._connection.execute(_PACKED, this).scalars().all()[0]
        return data

    def sat_on_paper(self, paper: int, student: str) -> bool:
        rows = self._connection.execute(_MARKED, {"paper": paper, "student": student})
        newest = {row.label: row for row in rows}
        return any(row.response.strip() and not row.by_student for row in newest.values())

    def terms(self, paper: int) -> Terms | None:
        query = sa.select(ONLINE_TESTS).where(ONLINE_TESTS.c.paper == paper)
        row = self._connection.execute(query).first()
        return _terms(row) if row else None

    def set_terms(self, paper: int, terms: Terms) -> None:
        self._put(ONLINE_TESTS, {"paper": paper}, vars(terms))

    def extra_time(self, paper: int) -> dict[str, int]:
        rows = self._connection.execute(sa.select(EXTRA_TIME).where(EXTRA_TIME.c.paper == paper))
        return {row.student: row.minutes for row in rows}

    def set_extra_time(self, paper: int, student: str, minutes: int) -> None:
        self._put(EXTRA_TIME, {"paper": paper, "student": student}, {"minutes": minutes})

    def released(self, paper: int) -> datetime | None:
        time = self._connection.scalar(sa.select(RELEASES.c.time).where(RELEASES.c.paper == paper))
        return in_utc(time) if time else None

    def release(self, paper: int, time: datetime) -> None:
        self._put(RELEASES, {"paper": paper}, {"time": time})

    def _put(self, table: sa.Table, key: dict[str, Any], values: dict[str, Any]) -> None:
        self._connection.execute(sa.delete(table).filter_by(**key))
        self._connection.execute(sa.insert(table), key | values)


def _terms(row: Any) -> Terms | None:
    if row.minutes is None:
        return None
    return Terms(row.minutes, row.closes and in_utc(row.closes), row.closed)
