"""The sheet of access codes, to hand out."""

from collections.abc import Iterable

from quizbank.model.exam import Student
from quizbank.sheets.writing import csv_bytes


def codes_csv(issued: Iterable[tuple[Student, str]]) -> bytes:
    rows = [(student.id, student.name, student.email, code) for student, code in issued]
    return csv_bytes([("id", "name", "email", "code"), *rows])
