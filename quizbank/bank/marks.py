"""A paper's marks, and the record of every change to them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from datetime import UTC, datetime
from fractions import Fraction
from functools import lru_cache
from typing import Any

import sqlalchemy as sa

from quizbank.bank.papers import IssuedPaper, in_utc
from quizbank.bank.tables.papers import CHANGES, COPIES, FORMER_DETAILS, MARKS, SCRIPTS
from quizbank.model.exam import Change, Mark, Response, Script, Student
from quizbank.model.result import PartResult, Verdict

_fraction = lru_cache(maxsize=1024)(Fraction)


class MarkStore:
    def __init__(self, paper: IssuedPaper) -> None:
        self._paper = paper

    def changes(self) -> list[Change]:
        rows = self._paper.rows(CHANGES, order=("number",))
        return [Change(r.number, in_utc(r.time), r.kind, r.description, r.terms) for r in rows]

    def scripts(self, student: str | None = None) -> list[Script]:
        """Every marked script, or that of one student, in the order of the copies."""
        exam = self._paper.exam
        marks: dict[str, dict[str, Mark]] = {}
        for who, label, _, mark in self.history(student):
            marks.setdefault(who, {})[label] = mark
        where = [] if student is None else [SCRIPTS.c.student == student]
        labels = list(exam.marks)
        scripts = [
            Script(
                Student(row.student, row.name, row.email),
                row.copy,
                {label: marks[row.student][label] for label in labels},
            )
            for row in self._paper.rows(SCRIPTS, *where, order=("student",))
        ]
        return in_order(scripts, exam.copies)

    def copy_by_student(self) -> dict[Student, str]:
        """Each student who has a script, with the copy that they sat."""
        rows = self._paper.rows(SCRIPTS, order=("student",))
        return {Student(row.student, row.name, row.email): row.copy for row in rows}

    def former_details(self, change: int) -> dict[Student, str]:
        """Those whose name, email or copy a change altered, as they were before it."""
        rows = self._paper.rows(
            FORMER_DETAILS, FORMER_DETAILS.c.change == change, order=("student",)
        )
        return {Student(row.student, row.name, row.email): row.copy for row in rows}

    def history(self, student: str | None = None) -> Iterator[tuple[str, str, int, Mark]]:
        """Every mark that was ever given, oldest first, after its student, label and change."""
        most = self._paper.exam.marks
        where = [] if student is None else [MARKS.c.student == student]
        rows: Iterable[Any] = self._paper.rows(MARKS, *where, order=("change",))
        for row in rows:
            _, who, label, change, text, comma, by_student, verdict, reason, score, *said, copy = (
                row
            )
            result = PartResult(Verdict(verdict), reason, _fraction(score), most[label], *said)
            yield who, label, change, Mark(Response(text, comma, by_student, copy or ""), result)

    def next_change(self) -> int:
        query = sa.select(sa.func.max(CHANGES.c.number)).where(CHANGES.c.paper == self._paper.key)
        return (self._paper.connection.scalar(query) or 0) + 1

    def record(
        self,
        kind: str,
        description: str,
        scripts: Iterable[tuple[Script | None, Script]],
        terms: Mapping[str, str] | None = None,
        renamed: Iterable[tuple[Student, Student]] = (),
    ) -> Change:
        """Enter a change, and what differs between each script as it was and as it now is.

        `renamed` has the students of the roster whose name or email changes, likewise.
        """
        paper = self._paper
        change = Change(self.next_change(), datetime.now(UTC), kind, description, terms or {})
        paper.insert(CHANGES, [asdict(change)])
        added: list[dict[str, Any]] = []
        marks: list[dict[str, Any]] = []
        former: dict[str, dict[str, Any]] = {}
        for was, now in renamed:
            former[was.id] = _details(was, was.id)
            entry = sa.update(COPIES).filter_by(paper=paper.key, id=was.id)
            paper.connection.execute(entry.values(name=now.name, email=now.email))
        for before, after in scripts:
            who, row = after.student, _details(after.student, after.copy)
            if before is None:
                added.append(row)
            elif (before.student, before.copy) != (who, after.copy):
                former[who.id] = _details(before.student, before.copy)
                this = (SCRIPTS.c.paper == paper.key, SCRIPTS.c.student == who.id)
                paper.connection.execute(sa.update(SCRIPTS).where(*this).values(row))
            marks += [
                _row(who.id, label, change.number, mark)
                for label, mark in after.marks.items()
                if before is None or before.marks[label] != mark
            ]
        paper.insert(SCRIPTS, added)
        paper.insert(MARKS, marks)
        paper.insert(FORMER_DETAILS, [row | {"change": change.number} for row in former.values()])
        return change

    def remove_scripts(self, students: Iterable[str]) -> None:
        """These students count as not yet marked. Their marks stay in the history."""
        for student in students:
            this = sa.delete(SCRIPTS).filter_by(paper=self._paper.key, student=student)
            self._paper.connection.execute(this)


def in_order(scripts: Iterable[Script], copies: Iterable[Student]) -> list[Script]:
    """As on the roster; students who shared a version follow, by id."""
    places = {copy.id: at for at, copy in enumerate(copies)}
    return sorted(scripts, key=lambda s: (places.get(s.student.id, len(places)), s.student.id))


def _details(student: Student, copy: str) -> dict[str, Any]:
    return {"student": student.id, "copy": copy, "name": student.name, "email": student.email}


def _row(student: str, label: str, change: int, mark: Mark) -> dict[str, Any]:
    response, result = mark.response, mark.result
    return {
        "student": student,
        "label": label,
        "change": change,
        # PostgreSQL holds no NUL in text.
        "response": response.text.replace("\0", "\ufffd"),
        "decimal_comma": response.decimal_comma,
        "by_student": response.by_student,
        "verdict": result.verdict.value,
        "reason": result.reason,
        "score": str(result.score),
        "read_as": result.read_as,
        "feedback": result.feedback,
        "mistake": result.mistake,
        "copy": response.copy or None,
    }
