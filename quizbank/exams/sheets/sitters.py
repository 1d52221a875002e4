"""Whose row of a response sheet it is, and which copy of the paper they sat."""

import re
from collections.abc import Sequence
from contextlib import suppress

from quizbank.errors import InputError
from quizbank.exams.sheets.faults import quoted
from quizbank.exams.sheets.headings import ID_ROLES, Columns, Role
from quizbank.exams.sheets.ids import Register, described, read_id
from quizbank.exams.sheets.tables import Table
from quizbank.model.exam import Exam, Student

_VERSION_WORD = re.compile(r"^v(?:ersion|er)?[\s.-]*", re.IGNORECASE)


class Sitters:
    def __init__(self, table: Table, columns: Columns, exam: Exam) -> None:
        self._exam = exam
        self._columns = columns
        self._register = Register(exam.copies)
        versions = [] if exam.by_roster else columns.having(Role.VERSION)
        ids = columns.having(*ID_ROLES) or versions
        self._id_at = max(ids, key=lambda at: self._worth(table, at)) if len(ids) > 1 else ids[0]
        self._version_at = versions[0] if versions else self._id_at

    def _worth(self, table: Table, at: int) -> int:
        """Of several columns of ids, the one that the roster used matches the most students."""
        cells = [row[at] for _, row in table.rows if row[at]]
        worth = self._matches(cells) if self._exam.by_roster else int(bool(cells))
        # Emails serve only where no id does, so that they never hide a mistyped id.
        return min(worth, 1) if self._columns.roles[at] is Role.EMAIL else worth

    def _matches(self, cells: Sequence[str]) -> int:
        count = 0
        for cell in cells:
            with suppress(InputError):
                count += bool(self._register.matching(read_id(cell)))
        return count

    def has_id(self, row: Sequence[str]) -> bool:
        return bool(row[self._id_at])

    def has_version(self, row: Sequence[str]) -> bool:
        return bool(row[self._version_at])

    def knows(self, student_id: str) -> bool:
        return bool(self._register.matching(student_id))

    def of(self, row: Sequence[str]) -> tuple[Student, str]:
        """The student and their copy. With no version given, the copy is the first."""
        student_id, name = read_id(row[self._id_at]), self._columns.name(row)
        if not student_id:
            raise InputError(f"{quoted(name) if name else 'the row'} has no id")
        if self._exam.by_roster:
            student = self._register.find(student_id, name)
            return student, student.id
        copy = self._version(row) if self.has_version(row) else self._exam.copies[0].id
        student_id = copy if self._version_at == self._id_at else student_id
        return Student(student_id, name, self._columns.text(row, Role.EMAIL)), copy

    def _version(self, row: Sequence[str]) -> str:
        text = read_id(row[self._version_at])
        if found := self._register.matching(_VERSION_WORD.sub("", text)):
            return found[0].id
        cause = f"{quoted(text)} is not a version of this paper, which has {len(self._exam.copies)}"
        if self._columns.having(Role.VERSION):
            raise InputError(cause)
        raise InputError(f'{cause}. To mark by student, add a column "Version"')

    def doubt(self, row: Sequence[str], student: Student) -> str | None:
        """A remark if the row bears the name or the email of another student."""
        name, email = self._columns.name(row), self._columns.text(row, Role.EMAIL)
        owners = {
            "name": self._register.named(name) if name != student.name else [],
            "email": self._register.matching(email) if email != student.email else [],
        }
        for what, found in owners.items():
            if found and student not in found:
                return (
                    f"the id is that of {described(student)}, but the {what} is that of "
                    f"{described(found[0])}. It is marked by the id."
                )
        return None
