import csv
import zipfile
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from io import BytesIO, StringIO

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import quizbank
from quizbank import sheets
from quizbank.model.exam import Script, Student
from quizbank.model.variant import ChoiceKey, NumericKey, Part, PartType, WrittenKey
from quizbank.notation.units import NO_UNIT
from quizbank.reports.gradebook import canvas_gradebook, gradebook
from quizbank.sheets.cells import escape_formula, unescape_formula
from tests.reports.classes import mark_of
from tests.sheets.papers import CLASS, paper

LIVE = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "#REF!"]


def rows_of(data):
    return list(csv.reader(StringIO(data.decode("utf-8-sig"), newline="")))


def sheet_of(data):
    return openpyxl.load_workbook(BytesIO(data)).active


def script(student, *scores):
    marks = dict(zip(paper().marks, map(mark_of, scores), strict=False))
    return Script(student, student.id, marks)


def numeric(low, high):
    return NumericKey(Decimal(low), Decimal(low), Decimal(high), NO_UNIT)


@pytest.mark.parametrize(
    ("kind", "key", "text"),
    [
        ("MCQ", ChoiceKey(("B",)), "B"),
        ("MSQ", ChoiceKey(("A", "C")), "A;C"),
        ("MCQ", ChoiceKey(()), "marks to all"),
        ("NAT", numeric("44.07", "44.90"), "44.07 to 44.90"),
        ("NAT", numeric("-44.97", "-44.07"), "-44.97 to -44.07"),
        ("NAT", numeric("9.9E+5", "1.011E+6"), "0.99e6 to 1.011e6"),
        ("NAT", numeric("-2.02E-7", "-1.98E-7"), "-202e-9 to -198e-9"),
        ("WRITTEN", WrittenKey((), ""), "see rubric"),
    ],
)
def test_the_key(kind, key, text):
    data = sheets.key_csv(paper(), [("007", "2a", Part(PartType(kind), "", Fraction(2, 3), key))])
    header = "id,question,type,key,marks,problem"
    assert data.decode() == f"{header}\r\n007,2a,{kind},{text},0.66667,p\r\n"


def test_a_formula_key_can_be_typed_back_as_the_answer():
    variant = quizbank.load("cantilever-tip-twist-formula").draw(1, style="typed")
    _, (_, _, kind, key, marks, _) = rows_of(
        sheets.key_csv(paper(), [("1", "1", variant.parts[0])])
    )
    assert (kind, marks) == ("FORMULA", "1")
    assert quizbank.grade(variant, [key]).score == 1


def test_the_blank_sheet():
    files = sheets.blank_responses(paper())
    assert files["responses.csv"].startswith(
        "\ufeffid,name,1,2a,2b,3\r\n007,José Núñez,,,,\r\n".encode()
    )
    sheet = sheet_of(files["responses.xlsx"])
    assert [cell.value for cell in sheet[2]] == ["007", "José Núñez", None, None, None, None]
    assert {cell.number_format for row in sheet for cell in row} == {"@"}
    assert sheet.column_dimensions["C"].number_format == "@"


@pytest.mark.parametrize("name", ["responses.csv", "responses.xlsx"])
def test_the_blank_sheet_reads_back(saved, name):
    exam = paper([*CLASS, *(Student(text, text) for text in LIVE[:4]), Student("9", 'Rao, "K"')])
    path = saved(sheets.blank_responses(exam)[name], name)
    submissions, notes = sheets.read_responses(path, exam)
    assert ([each.student for each in submissions], notes) == (list(exam.copies), [])
    assert not sheets.has_answers(path)


def test_the_gradebook():
    scripts = [script(CLASS[0], "-1/3", 0, 0, 0), script(CLASS[1], 1, "1/2", 1), script(CLASS[2])]
    files = gradebook(paper(), scripts)
    assert rows_of(files["gradebook.csv"]) == [
        ["ID number", "Name", "Email address", "test-1", "Q1", "Q2a", "Q2b", "Q3"],
        ["007", "José Núñez", "jose@example.org", "-0.33333", "-0.33333", "0", "0", "0"],
        ["012", "Asha Rao", "asha@example.org", "2.5", "1", "0.5", "1", ""],
        ["ME21b", "Zoë Müller", "zoe@example.org", "", "", "", "", ""],
    ]
    first = list(sheet_of(files["gradebook.xlsx"]).values)[1]
    assert first == ("007", "José Núñez", "jose@example.org", -0.33333, -0.33333, 0, 0, 0)


def test_the_gradebook_for_canvas():
    """Canvas wants these headings in this order, and takes "ID" for a number of its own."""
    scripts = [script(CLASS[0], 1, "1/2", 0, 2), script(Student("9"), 1), script(CLASS[2])]
    assert rows_of(canvas_gradebook(paper(), scripts)) == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "test-1"],
        ["Points Possible", "", "", "", "", "5"],
        ["José Núñez", "", "007", "jose@example.org", "", "3.5"],
        ["9", "", "9", "9", "", "1"],
        ["Zoë Müller", "", "ME21b", "zoe@example.org", "", ""],
    ]


def test_a_plain_gradebook_has_no_email_column_and_no_mark_of_encoding():
    data = gradebook(paper(), [script(Student("1", "A"), 10, 0, 0, 0)])["gradebook.csv"]
    assert data == b"ID number,Name,test-1,Q1,Q2a,Q2b,Q3\r\n1,A,10,10,0,0,0\r\n"


@pytest.mark.parametrize("text", LIVE)
def test_text_never_becomes_a_formula(text):
    files = gradebook(paper(name=text), [script(Student(text, text, text), 1)])
    header, row = rows_of(files["gradebook.csv"])
    assert {header[3], *row[:3]} == {text if text == "#REF!" else f"'{text}"}
    sheet = sheet_of(files["gradebook.xlsx"])
    cells = [sheet[place] for place in ("D1", "A2", "B2", "C2")]
    assert {(cell.value, cell.data_type) for cell in cells} == {(text, "s")}


@settings(derandomize=True, deadline=None)
@given(st.text("'=-+@ 1a.", max_size=5))
def test_the_guard_can_always_be_undone(text):
    assert unescape_formula(escape_formula(text)) == text


def test_a_workbook_survives_control_characters():
    student = replace(CLASS[0], name="A\x00B\x1bC\ud800D\uffffE")
    files = gradebook(paper(), [script(student, 1)])
    assert sheet_of(files["gradebook.xlsx"])["B2"].value == "A B C D E"
    assert rows_of(files["gradebook.csv"])[1][1] == "A B C D E"


def test_a_workbook_holds_no_time_of_writing():
    data = sheets.blank_responses(paper())["responses.xlsx"]
    assert data == sheets.blank_responses(paper())["responses.xlsx"]
    entries = zipfile.ZipFile(BytesIO(data)).infolist()
    assert {entry.date_time for entry in entries} == {(1980, 1, 1, 0, 0, 0)}
    properties = openpyxl.load_workbook(BytesIO(data)).properties
    assert (properties.created.year, properties.modified.year) == (2000, 2000)
