"""Detecting roster rows that are not students: staff, test accounts, headings, signatures."""

import re
from collections.abc import Sequence

from quizbank.errors import InputError
from quizbank.sheets.headings import ID_ROLES, Columns, Role, role_of
from quizbank.sheets.row_checks import is_remark, is_title, left_out
from quizbank.sheets.tables import Table

_STAFF_ROLE = re.compile(
    r"teach|instructor|lecturer|professor|tutor|assistant|^ta$|grader|manager|admin|observer"
    r"|designer|creator|builder|facilitator|guest",
    re.IGNORECASE,
)
_TEST_STUDENT = ("student, test", "test student")
_MOODLE_HEADINGS = {"first name", "id number", "email address"}


class NonStudents:
    def __init__(self, table: Table, columns: Columns, id_at: int) -> None:
        self._table, self._columns, self._id_at = table, columns, id_at
        rows = [row for _, row in table.rows]
        ids = [row[id_at] for row in rows if row[id_at]]
        self._ids_have_digits = _at_least_half(sum(map(_has_digit, ids)), len(ids))
        self._has_names = _at_least_half(sum(bool(columns.name(row)) for row in rows), len(ids))
        serials = sum(self._has_serial(row) for row in rows if row[id_at])
        self._has_serials = _at_least_half(serials, len(ids))
        headings = {heading.casefold() for heading in table.header}
        self._is_canvas = {"student", "id", "section"} <= headings
        # Moodle lists its teachers among the participants, and says nothing of roles.
        self._is_moodle = headings >= _MOODLE_HEADINGS and 2 * len(ids) >= len(rows)

    def note(self, number: int, row: Sequence[str]) -> str | None:
        """A note that the row is left out, unless it may be a student's."""
        name = self._columns.name(row)
        if cause := self._account(row, name):
            return left_out(self._table, number, name or row[self._id_at], cause)
        if self._is_heading(row) or self._is_remark(row, name):
            return left_out(self._table, number, next(filter(None, row)))
        return None

    def _account(self, row: Sequence[str], name: str) -> str | None:
        role = self._columns.text(row, Role.COURSE_ROLE)
        if _STAFF_ROLE.search(role) and "student" not in role.casefold():
            return "is not enrolled as a student"
        if self._columns.text(row, Role.USERNAME).casefold().endswith("_previewuser"):
            return "is Blackboard's preview user"
        if name.casefold() in _TEST_STUDENT and (self._is_canvas or not row[self._id_at]):
            return "is a test account"
        if self._is_moodle and not row[self._id_at] and self._columns.text(row, Role.EMAIL):
            return "has no ID number, as a teacher in Moodle has none"
        return None

    def _is_heading(self, row: Sequence[str]) -> bool:
        """Whether it is the header again, spelt in another way."""
        if not any(role_of(cell) in ID_ROLES for cell in row if not _has_digit(cell)):
            return False
        roles = Columns(row).roles
        if sum(map(bool, roles)) < 2:
            return False
        if any(
            now and now is not was for was, now in zip(self._columns.roles, roles, strict=False)
        ):
            raise InputError("a second list starts here, with its columns in another order")
        return True

    def _is_remark(self, row: Sequence[str], name: str) -> bool:
        student_id, has_name = row[self._id_at], any(map(str.isalpha, name))
        if self._has_serial(row) or "@" in self._columns.text(row, Role.EMAIL):
            return False
        if not student_id:
            return not has_name or self._has_serials or is_remark(row) or is_remark([name])
        if student_id.startswith("#") and " " not in student_id:
            return False  # a spreadsheet's error, which is a fault
        is_odd = self._ids_have_digits and not _has_digit(student_id)
        is_phrase = " " in student_id
        if student_id.islower() and not (is_phrase or self._ids_have_digits):
            return False  # a username, though it be "max" or "page"
        if has_name:
            is_titled = is_title(student_id) and (is_odd or is_phrase)
            return is_titled or (is_odd and (self._has_serials or is_remark([student_id])))
        if _has_digit(student_id) and not is_phrase:  # unless it is the count in "Total | 60"
            return any(row[: self._id_at]) and is_remark(row[: self._id_at])
        return is_remark(row) or (is_odd and (self._has_names or is_phrase))

    def _has_serial(self, row: Sequence[str]) -> bool:
        return self._columns.text(row, Role.CLERICAL).rstrip(".)").isdigit()


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _at_least_half(count: int, among: int) -> bool:
    return count > 0 and 2 * count >= among
