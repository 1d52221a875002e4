"""The examples in the pages on answers and grading hold."""

import doctest
import re
from pathlib import Path

import pytest

from quizbank.grading import Reason, grade, preview
from tests.grading.builders import choice, formula, number

DOCS = Path(__file__).parents[2] / "docs"
BUILDERS = {
    "Asked in": lambda unit: number(f"1 {unit}"),
    "Symbols": lambda symbols: formula("1", symbols),
    "Question": lambda kind: choice(kind, "A"),
}


def rows_under(heading, page):
    text = (DOCS / page).read_text(encoding="utf-8")
    tables = re.findall(rf"^\| {heading} \|.*\n.*\n((?:\|.*\n)+)", text, re.MULTILINE)
    assert tables
    lines = "".join(tables).splitlines()
    return [[cell.strip(" `") for cell in line.strip("|").split("|")] for line in lines]


@pytest.mark.parametrize(
    ("heading", "asked", "typed", "read_as"),
    [(heading, *row) for heading in BUILDERS for row in rows_under(heading, "answers.md")],
)
def test_an_answer_is_read_as_the_students_page_says(heading, asked, typed, read_as):
    seen = preview(BUILDERS[heading](asked).parts[0], typed)
    assert (seen.read_as if seen.readable else "invalid") == read_as


@pytest.mark.parametrize(("typed", "off", "on"), rows_under("Typed", "grading.md"))
def test_the_table_of_commas(typed, off, on):
    for decimal_comma, cell in ((False, off), (True, on)):
        key, reason = ("1", cell) if cell == "ambiguous" else (cell, "in_range")
        assert grade(number(key), typed, decimal_comma=decimal_comma).parts[0].reason == reason


@pytest.mark.parametrize(("key", "typed", "verdict", "why"), rows_under("Key", "grading.md"))
def test_the_table_of_formulas(key, typed, verdict, why):
    assert grade(formula(key, "x"), typed).parts[0].verdict == verdict, why


def test_the_reason_codes_are_those_in_the_code():
    listed = [(verdict, reason) for verdict, reason, _ in rows_under("Verdict", "grading.md")]
    assert listed == [(reason.verdict, reason) for reason in Reason]


def test_the_python_examples():
    ran = doctest.testfile(str(DOCS / "grading.md"), module_relative=False, encoding="utf-8")
    assert ran.attempted and not ran.failed
