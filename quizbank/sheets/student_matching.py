"""Matching a row of a response sheet to a student, and to the copy that they answered."""

import re
from collections.abc import Mapping, Sequence

from quizbank.errors import InputError
from quizbank.model.exam import Exam, Student
from quizbank.sheets.errors import quoted
from quizbank.sheets.headings import ID_ROLES, Columns, Role
from quizbank.sheets.id_columns import id_column
from quizbank.sheets.ids import StudentIndex, described, loosely, names_differ, read_id
from quizbank.sheets.tables import Table

_VERSION_WORD = re.compile(r"^v(?:ersion|er)?[\s.-]*(?=\d)", re.IGNORECASE)


class StudentMatcher:
    """`marked` has those who have a script already, each with the copy that they sat."""

    def __init__(
        self, table: Table, columns: Columns, exam: Exam, marked: Mapping[Student, str]
    ) -> None:
        self._exam, self._columns = exam, columns
        self._copies = StudentIndex(exam.copies)
        self._register = self._copies if exam.by_roster else StudentIndex(list(marked))
        self._sat = {student.id: copy for student, copy in marked.items()}
        self._has_versions = bool(columns.having(Role.VERSION, Role.COPY))
        self.notes: list[str] = []
        if columns.having(*ID_ROLES):
            roster = self._register if exam.by_roster else None
            self._id_at, self.notes = id_column(table, columns, roster)
        else:
            self._id_at = columns.having(Role.VERSION)[0]

    def has_id(self, row: Sequence[str]) -> bool:
        return bool(row[self._id_at])

    def knows(self, student_id: str) -> bool:
        return bool(self._copies.matching(student_id) or self._register.matching(student_id))

    def has_known_id(self, row: Sequence[str]) -> bool:
        return self.knows(row[self._id_at])

    def identity(self, student: Student) -> str:
        """What two rows of one student share. Of a newcomer, 7 and 007 are one id."""
        return (
            student.id if self._exam.by_roster or student.id in self._sat else loosely(student.id)
        )

    def of(self, row: Sequence[str], drawn: str = "") -> tuple[Student, str | None]:
        """The student, and their copy if it is known. `drawn` is one that Moodle gave them."""
        student_id, name = read_id(row[self._id_at]), self._columns.name(row)
        if not student_id:
            raise InputError(f"{quoted(name) if name else 'the row'} has no id")
        copy = self._stated_copy(row)
        if self._exam.by_roster:
            student = self._register.find(student_id, name)
            return student, copy or self._sat.get(student.id, student.id)
        email = self._columns.text(row, Role.EMAIL)
        is_known = bool(self._register.matching(student_id))
        if self._columns.roles[self._id_at] is Role.VERSION:
            student_id = copy or student_id
        elif not (self._has_versions or is_known or drawn):
            student_id = copy = self._version(student_id)
        student = self._as_marked(Student(student_id, name, email))
        return student, copy or self._sat.get(student.id) or drawn or None

    def _as_marked(self, student: Student) -> Student:
        """Without a roster, the first sheet settles how an id is spelt."""
        if not self._register.matching(student.id):
            return student
        known = self._register.find(student.id, student.name)
        if known.id != student.id and names_differ(known.name, student.name):
            raise InputError(
                f"{described(student)} looks like {described(known)}, who is marked already, but "
                "has another name. Correct the id or the name"
            )
        return Student(known.id, student.name or known.name, student.email or known.email)

    def _stated_copy(self, row: Sequence[str]) -> str | None:
        if not self._has_versions:
            return None
        if owner := self._columns.text(row, Role.COPY):
            return self._copies.find(read_id(owner), "").id
        version = self._columns.text(row, Role.VERSION)
        return self._version(read_id(version)) if version else None

    def _version(self, text: str) -> str:
        """The copy that has this number printed on it, or else that was made for this id."""
        copies, number = self._exam.copies, _VERSION_WORD.sub("", text)
        in_range = number.isdecimal() and len(number) < 9 and 1 <= int(number) <= len(copies)
        printed = copies[int(number) - 1] if in_range else None
        owners = self._copies.matching(text)
        if printed and any(owner.id == text and owner != printed for owner in owners):
            raise InputError(
                f"{quoted(text)} is an id, and also the version of {described(printed)}. Write "
                f'"V{int(number)}" for the version, or head a column of ids "Copy of"'
            )
        if printed or len(owners) == 1:
            return (printed or owners[0]).id
        cause = f"{quoted(text)} is not a version of this paper, which has {len(copies)}"
        hint = "" if self._has_versions else '. To mark by student, add a column "Version"'
        raise InputError(cause + hint)

    def identity_warning(self, row: Sequence[str], student: Student) -> str | None:
        """A remark if the row bears the name or the email of another student.

        It is a fault if both are theirs, or if a form collected the email: the id is mistyped.
        """
        if not self._exam.by_roster:
            return None
        name, email = self._columns.name(row), self._columns.text(row, Role.EMAIL)
        owners = {
            "name": self._register.named(name) if name != student.name else [],
            "email": self._register.matching(email) if email != student.email else [],
        }
        others = {
            what: found[0] for what, found in owners.items() if found and student not in found
        }
        if not others:
            return None
        what, other = list(others.items())[-1]
        said = (
            f"the id is that of {described(student)}, but the {what} is that of {described(other)}"
        )
        if len(others) > 1 or (what == "email" and self._columns.having(Role.SUBMITTED)):
            raise InputError(f"{said}. Correct whichever is wrong")
        return f"{said}. It is marked by the id."
