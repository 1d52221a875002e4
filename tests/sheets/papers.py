"""A small paper, and ways to save a sheet."""

from datetime import datetime
from fractions import Fraction
from io import BytesIO

import openpyxl
import pytest

from quizbank.errors import InputError
from quizbank.model.exam import Cover, Exam, Question, Student

CLASS = (
    Student("007", "José Núñez", "jose@example.org"),
    Student("012", "Asha Rao", "asha@example.org"),
    Student("ME21b", "Zoë Müller", "zoe@example.org"),
)
ONE = Fraction(1)


def paper(copies=CLASS, *, by_roster=True, name="test-1"):
    """Its parts are 1, 2a, 2b and 3."""
    marks = [(ONE,), (ONE, ONE), (2 * ONE,)]
    questions = tuple(Question(n, 0, "p", "P", each) for n, each in enumerate(marks, start=1))
    return Exam(name, 1, Cover("Test"), questions, tuple(copies), by_roster, datetime(2026, 1, 1))


def workbook(*rows, **sheets):
    """The bytes of an xlsx file. A cell may be a pair of its value and its number format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, table in (sheets or {"Sheet1": rows}).items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(table, start=1):
            for column, entry in enumerate(row, start=1):
                value, style = entry if isinstance(entry, tuple) else (entry, None)
                cell = sheet.cell(number, column, value)
                cell.number_format = style or cell.number_format
    out = BytesIO()
    book.save(out)
    return out.getvalue()


def refusal(read, *arguments, **options):
    with pytest.raises(InputError) as caught:
        read(*arguments, **options)
    return str(caught.value)
