import csv
import zipfile
from datetime import date, time, timedelta
from io import BytesIO, StringIO

import pytest

from quizbank.model.exam import Response, Student, Submission
from quizbank.sheets import has_answers, read_responses
from tests.sheets.papers import CLASS, paper, refusal, workbook

HEADER = "id,1,2a,2b,3\n"
VERSIONS = paper([Student("1"), Student("2")], by_roster=False)


@pytest.fixture
def read(saved):
    return lambda contents, exam=None, **options: read_responses(
        saved(contents), exam or paper(), **options
    )


def texts(submission):
    return [response.text for response in submission.responses.values()]


def answering(answer):
    out = StringIO()
    csv.writer(out).writerows([["id", "1"], ["007", answer]])
    return out.getvalue()


def test_a_plain_sheet(read):
    submissions, notes = read("id,name,1,2a,2b,3\n\n012,Asha Rao,b,44.50 mm,,A;C\n")
    typed = {"1": "b", "2a": "44.50 mm", "2b": "", "3": "A;C"}
    responses = {label: Response(text) for label, text in typed.items()}
    assert (submissions, notes) == ([Submission(CLASS[1], "012", responses, "row 3")], [])


@pytest.mark.parametrize(
    "headings",
    [
        ["Q1", "q2A", "Q2b", "Q3"],
        ["Q.1", "Question 2(a)", "2 B", "Question 03"],
        ["1.", "2.a", "2b)", "Q3 (2 marks)"],
        ["Q. No. 1", "Q2_a", "2 part b", "Answer 3"],
        [1.0, "2 (a)", "2-b", (3, "0.00")],
    ],
)
def test_headings_however_spelt_and_in_any_order(read, headings):
    book = workbook(["Mid-term"], [*headings[::-1], "ROLL NO"], ["w", "x", "y", "z", "007"])
    assert texts(read(book)[0][0]) == ["z", "y", "x", "w"]


def test_a_missing_column_is_left_out_with_a_note(read):
    (submission,), notes = read("id,3,1\n007,B\n")
    assert submission.responses == {"1": Response(), "3": Response("B")}
    assert notes == ["The sheet has no column for 2a, 2b."]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("id,1,Q9\n007,A,B", 'row 1: the column "Q9" is unknown'),
        ("id,1,Q9 in mm\n007,A,5", 'row 1: the column "Q9 in mm" is unknown'),
        ("id,1,Version\n007,A,4", 'row 2: "4" is not a version of this paper, which has 3'),
        ("id,Q1 marks\n007,1", "If these are marks, add --marks"),
        ("id,2\n007,A", "Question 2 takes 2a, 2b"),
        ("id,1,Q1\n007,A,B", 'row 1: column C, "Q1", repeats column B, "1"'),
        ("id,ID,1\n007,012,B", 'row 1: column B, "ID", repeats column A, "id"'),
        ("id,name\n007,A", "row 1: no column holds answers"),
        ("name,1\nAsha Rao,A", "row 1: no column holds ids"),
        ("id,1,,3\n007,A,B,C", 'row 2: "B" is in column C, which has no heading'),
        ("id,1\nME21c,A", 'has the id "ME21c". Did you mean "ME21b" (Zoë Müller)?'),
        ("id,name,1\n99,Asha Rao,A", 'has the id "99". Did you mean "012" (Asha Rao)?'),
        ("id,1\n007,A\n7,B", 'row 3: the id "007" is also in row 2'),
        ("id,name,1\n,Asha Rao,A", 'row 2: "Asha Rao" has no id'),
        (HEADER + "007,A,22,58,1,B", "row 2: it has 6 cells, and the header has 5"),
        (HEADER + "007,A,22,58,1,", "row 2: it has 6 cells"),
        (HEADER + "007,A,x,y,B\n012,A,C,x,y,", "row 3: it has 6 cells"),
        (HEADER + '007,",1,2,B\n012,",1,2,B', "row 2: a quotation mark in 1 runs on"),
        (HEADER, "no students"),
    ],
)
def test_faults(read, text, fault):
    assert fault in refusal(read, text)


def test_faults_of_columns_and_of_rows_come_together(read):
    lines = refusal(read, "id,1,9\n007,3-Jul,\n55,7-Mar,\n").splitlines()
    assert [line.split(":")[0][-5:] for line in lines[1:]] == ["row 1", "row 2", "row 3", "row 3"]


def test_a_separator_at_the_end_of_every_row_does_no_harm(read):
    submissions, _ = read(HEADER + "007,A,22,58,B,\n012,A,1.5,2.5,B,\n")
    assert texts(submissions[0]) == ["A", "22", "58", "B"]


@pytest.mark.parametrize(
    "answer",
    [
        "3-Jul",
        "Jul-03",
        "2026-03-07",
        "3/7/2026",
        "07.03.2026",
        "22. Mai",
        "03-Jul-26",
        "Jan-50",
        "Mai 22",
        "3/7/26",
        "07-mars",
        "2026-03-07 00:00:00",
        "3月7日",
        "01:02",
        "1:02:00 AM",
        "12:30 PM",
    ],
)
def test_an_answer_turned_into_a_date(read, answer):
    message = refusal(read, answering(answer))
    assert message.startswith("sheet.csv, row 2: a spreadsheet has turned the answer to 1 into")
    assert answer in message


@pytest.mark.parametrize("value", [date(2026, 7, 3), time(1, 2), timedelta(hours=30)])
def test_a_date_cell(read, value):
    assert "date or time" in refusal(read, workbook(["id", 1], ["007", value]))


@pytest.mark.parametrize(
    "answer",
    [
        *[
            "3/7",
            "22.5",
            "1.234.567",
            "1:16",
            "3 mrad",
            "12 MPa",
            "2 sec",
            "1e-05",
            "100/2/25",
            "007.50",
            "'B'",
            "=3*4",
            "AB",
        ],
        'It is "pure" torsion,\nso planes stay plane',
    ],
)
def test_other_answers_are_kept_as_typed(read, answer):
    (submission,), _ = read(answering(answer))
    assert (texts(submission), submission.withdrawn) == ([answer], False)


def test_only_our_own_guard_is_undone(read):
    assert texts(read(HEADER + "007,'-T/J,'=3,'5,'-5")[0][0]) == ["-T/J", "=3", "'5", "'-5"]


def test_ids_match_loosely_if_only_one_student_can_be_meant(read):
    submissions, _ = read("id,1\n7,A\n12.0,B\nme21B,C\n")
    assert [submission.student for submission in submissions] == list(CLASS)
    alike = paper([Student("007"), Student("07"), Student("ab"), Student("AB")])
    assert [each.copy for each in read("id,1\n07,A\nAB,B", alike)[0]] == ["07", "AB"]
    assert 'could be any of "007", "07"' in refusal(read, "id,1\n7,A", alike)


def test_students_by_email_or_by_the_column_that_the_roster_used(read):
    assert read("Timestamp,Email,1\nnow,ASHA@example.org,A")[0][0].copy == "012"
    assert read("S.No,Reg No,Roll No,1\n7,555,012,A")[0][0].copy == "012"
    assert "has the id" in refusal(read, "id,email,1\n7,jose@example.org,A\n13,zoe@example.org,A")


def test_another_students_name_or_email_gets_a_note(read):
    header = "id,name,email,1,2a,2b,3\n"
    _, notes = read(header + '007,"RAO, Asha",,A\n012,A. Rao,,B\nME21b,,jose@example.org,C')
    assert [note.split(":")[0] for note in notes] == ["sheet.csv, row 2", "sheet.csv, row 4"]
    assert 'the name is that of "012" (Asha Rao)' in notes[0]
    assert 'the email is that of "007"' in notes[1]


def test_absent_and_blank_rows(read):
    gone, blank, partly = read(HEADER + "007,Absent,,ABSENT,\n012,,,,\nME21b,absent,5,,")[0]
    assert (gone.withdrawn, gone.responses) == (True, {})
    assert (blank.withdrawn, texts(blank)) == (False, [""] * 4)
    assert (partly.withdrawn, texts(partly)) == (False, ["absent", "5", "", ""])


def test_a_footer_is_left_out(read):
    submissions, notes = read(HEADER + "007,A\nPrinted on 7 March")
    assert len(submissions) == 1
    assert "row 3" in notes[0]


def test_versions_as_ids(read):
    (submission,), _ = read("id,name,1\n02,Asha Rao,A", VERSIONS)
    assert (submission.student, submission.copy) == (Student("2", "Asha Rao"), "2")
    assert read("Version,1\n2,A", VERSIONS)[0][0].copy == "2"
    assert 'add a column "Version"' in refusal(read, "id,1\n007,A", VERSIONS)


def test_a_column_of_versions(read):
    text = "id,Version,1,2a,2b,3\n007,2,A\n012,V2,B\n1,Version 1,C\n99,,\n98,,absent"
    submissions, notes = read(text, VERSIONS)
    sat = [(each.student.id, each.copy) for each in submissions if not each.withdrawn]
    assert sat == [("007", "2"), ("012", "2"), ("1", "1")]
    assert submissions[-1].student.id == "98"
    assert notes == ["sheet.csv, row 5: it has no version and no answers, and was left out."]
    assert '"3" is not a version' in refusal(read, "id,Version,1\n007,3,A", VERSIONS)
    assert "has answers but no version" in refusal(read, "id,Version,1\n007,,A", VERSIONS)


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (8.34, "8.34"),
        (7.0, "7"),
        (0.1 + 0.2, "0.3"),
        (1.5e-7, "1.5e-07"),
        ((44.527, "0.0"), "44.527"),
        ((0.298, "0.0%"), "29.8%"),
        ((1, "0%"), "100%"),
        ((29.8, '0.0"%"'), "29.8"),
    ],
)
def test_numbers_in_a_workbook_never_have_a_decimal_comma(read, cell, text):
    (submission,), _ = read(workbook(["id", 1, 3], [7, cell, "8,340"]), decimal_comma=True)
    assert submission.responses == {"1": Response(text), "3": Response("8,340", True)}


def test_a_formula_gives_its_last_value_or_else_its_text(read):
    source = workbook(["id", 1, "2a", "2b", 3], ["007", "=3*4", "=1/8", "=-T/J", "=Z9"])
    results = {
        b'<c r="B2"><f>3*4</f><v></v>': b'<c r="B2"><f>3*4</f><v>12</v>',
        b'<c r="D2"><f>-T/J</f><v></v>': b'<c r="D2" t="e"><f>-T/J</f><v>#NAME?</v>',
        b'<c r="E2">': b'<c r="E2" t="str">',
    }
    out = BytesIO()
    with zipfile.ZipFile(BytesIO(source)) as old, zipfile.ZipFile(out, "w") as new:
        for name in old.namelist():
            data = old.read(name).replace(b"<v/>", b"<v></v>").replace(b"<v />", b"<v></v>")
            for before, after in results.items():
                data = data.replace(before, after)
            new.writestr(name, data)
    assert texts(read(out.getvalue())[0][0]) == ["12", "=1/8", "=-T/J", ""]


def test_the_sheet_of_answers_is_picked_from_a_workbook(read):
    book = workbook(Roster=[["id", "name"], ["007", "J"]], Marks=[["id", 1, 3], ["007", "A", "B"]])
    assert texts(read(book)[0][0]) == ["A", "B"]


@pytest.mark.parametrize(
    ("row", "given", "setting", "note"),
    [
        ("8,340;22,5;B;1", None, True, "a comma is read as the decimal sign"),
        ("8,340;8.340;B;1", None, True, "a comma is read as the decimal sign"),
        ("8,340;22.5 mm;B;1", None, False, '"22.5 mm" have points'),
        ("8,340;22,5;B;1", False, False, None),
        ("8,340\t22,5\tB\t1", None, False, 'the comma in "8,340" is read as marking thousands'),
        ("8,340\t22.5\tA,C\t1,50,000", None, False, None),
        ("0,340\t22,5\tB\t1", None, False, None),
        ("8,340\t22,5\tB\t1", True, True, None),
    ],
)
def test_decimal_commas(read, row, given, setting, note):
    separator = ";" if ";" in row else "\t"
    text = f"{HEADER}007,".replace(",", separator) + row
    (submission,), notes = read(text, decimal_comma=given)
    assert submission.responses["1"].decimal_comma is setting
    assert [note in each for each in notes] == [True] * bool(note)


@pytest.mark.parametrize(
    ("contents", "expected"),
    [
        ("id,name,1,2\n007,Asha Rao,, \n", False),
        ("", False),
        ("id,name,1,2\n007,Asha Rao,,0\n", True),
        ("id;name;1\n007;Asha Rao;;a remark\n", True),
        (workbook(["id", "name", 1], ["007", "Asha Rao", "B"]), True),
        ("Notes to myself", True),
        (b"PK\x03\x04 broken", True),
    ],
    ids=range(7),
)
def test_whether_a_sheet_has_answers(saved, contents, expected):
    assert has_answers(saved(contents)) is expected


def test_a_missing_sheet_has_no_answers(tmp_path):
    assert not has_answers(tmp_path / "responses.csv")
