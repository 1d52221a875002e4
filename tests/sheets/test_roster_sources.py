"""Rosters as learning platforms export them, and as college offices lay them out."""

import pytest

from quizbank.model.exam import Student
from quizbank.sheets import read_roster
from tests.sheets.papers import refusal, workbook

TITLE = [["EXAMPLE COLLEGE OF ENGINEERING"], ["II B.Tech Roll List"], []]
HEADER = ["S.No.", "Roll No.", "Name of the Student", "Signature"]
ROWS = [[1, "25A0301", "ASHA RAO"], [2, "25A0302", "DEAN PAGE"], [3, "26A0301", "KIRAN DAS"]]
THREE = [Student(row[1], row[2]) for row in ROWS]


def left_out(notes):
    return [note.split('"')[1] for note in notes if note.endswith("was left out.")]


@pytest.mark.parametrize(
    ("text", "students", "others"),
    [
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (78),Current Score\n"
            ",,,,,Manual Posting,\n    Points Possible,,,,,10.00,(read only)\n"
            '"Rao, Asha",501,U01,arao,ME-1,9,90\n"Student, Test",999,,4c96f8,ME-1,,',
            [Student("U01", "Rao, Asha")],
            ["Manual Posting", "Points Possible", "Student, Test"],
        ),
        (
            'Student,ID,Section\nPoints Possible,,\n"Rao, Asha",501,A\nTest Student,999,A',
            [Student("501", "Rao, Asha")],
            ["Points Possible", "Test Student"],
        ),
        (
            "Last Name,First Name,Email Address,Quiz 1\nDate,,,1-Dec-2026\nPoints,,,10\n"
            "Class average,,,9\nPage,Asha,a@example.org,9",
            [Student("a@example.org", "Asha Page", "a@example.org")],
            ["Date", "Points", "Class average"],
        ),
        (
            "Last Name\tFirst Name\tUsername\tStudent ID\tAvailability\n"
            "Rao\tAsha\tarao\t001\tYes\nDas_PreviewUser\tK\tkdas_previewuser\t\tYes",
            [Student("001", "Asha Rao")],
            ["K Das_PreviewUser"],
        ),
        (
            "First name,Last name,ID number,Email address,Groups\n"
            "Kiran,Das,,k@example.org,\nAsha,Rao,7,a@example.org,G",
            [Student("7", "Asha Rao", "a@example.org")],
            ["Kiran Das"],
        ),
        (
            "Name,Username,Roles\nKiran Das,kd,Non-editing teacher\nAsha Rao,ar,Student\n"
            'Max Roy,max,"Student, Tutor"\nLee Kim,lk,TA',
            [Student("ar", "Asha Rao"), Student("max", "Max Roy")],
            ["Kiran Das", "Lee Kim"],
        ),
        (
            "ID,Start time,Completion time,Email,Name\n1,now,now,a@example.org,Asha Rao",
            [Student("a@example.org", "Asha Rao", "a@example.org")],
            [],
        ),
        (
            "Quiz 1,SIS User ID,Student\n10,,Points\xa0Possible\n9,U01,Asha Rao",
            [Student("U01", "Asha Rao")],
            ["10"],
        ),
        ("Username\nmax\npage\ndean", [Student("max"), Student("page"), Student("dean")], []),
    ],
    ids=[
        "canvas",
        "no-sis",
        "classroom",
        "blackboard",
        "moodle",
        "roles",
        "form",
        "moved",
        "usernames",
    ],
)
def test_a_platforms_export(saved, text, students, others):
    found, notes = read_roster(saved(text.encode("utf-16")))
    assert (found, left_out(notes)) == (students, others)


@pytest.mark.parametrize(
    "row",
    [
        [None, "Class Teacher", None, "HOD"],
        ["Class Teacher", None, "HOD", "Principal"],
        [None, "Faculty In-charge", "Head of the Department"],
        [None, "Dr. K. Das", "Prof. L. Kim"],
        [None, None, "(Dr. K. Das)"],
        ["SECTION - B"],
        [None, "Batch 2"],
        [None, None, "Lateral Entry"],
        [None, "MECHANICAL"],
        ["Sl. No", "ROLL NUMBER", "Student Name"],
        ["Total", 3],
        ["Boys: 2", "Girls: 1", "Total: 3"],
    ],
)
@pytest.mark.parametrize("at", [2, 3])
def test_headings_between_rows_and_signatures_below(saved, row, at):
    students, notes = read_roster(saved(workbook(*TITLE, HEADER, *ROWS[:at], row, *ROWS[at:])))
    assert (students, left_out(notes)) == (THREE, [next(filter(None, row))])


@pytest.mark.parametrize("row", ["Class Teacher,HOD", "Section B,", ",Principal", "Batch 2,"])
def test_they_need_no_serial_numbers_to_be_told_apart(saved, row):
    students, notes = read_roster(saved(f"Roll No,Name\n01,Asha Rao\n{row}\n02,Dean Page"))
    assert ([student.id for student in students], len(notes)) == (["01", "02"], 1)


def test_a_student_is_never_taken_for_a_heading(saved):
    more = [[4, "25A0304", None], [None, "25A0305", "Late Comer"], [6, "PENDING", "Lee Kim"]]
    students, notes = read_roster(saved(workbook(HEADER, *ROWS, *more)))
    assert ([each.id for each in students[3:]], notes) == (["25A0304", "25A0305", "PENDING"], [])
    nameless = workbook(HEADER, *ROWS, [4, None, "Lee Kim"])
    assert 'row 5: "Lee Kim" has no id' in refusal(read_roster, saved(nameless))


def test_a_second_list_with_its_columns_in_another_order_is_refused(saved):
    text = "Roll No,Name\n01,Asha Rao\nName,Roll No\nLee Kim,02"
    assert "row 3: a second list starts here" in refusal(read_roster, saved(text))


@pytest.mark.parametrize(
    "text",
    [
        "S.No,Roll No,Name,S.No,Roll No,Name\n1,01,A,3,03,C\n2,02,B,4,,",
        "S.No,Roll No,Name,,Sl No,ROLL NO.,Name,Remarks\n1,01,A,,3,03,C,new\n2,02,B",
        "Roll No,Name,Roll Number,Student Name\n01,A,03,C\n02,B,,",
        "Name,Roll No,Name,Roll No,Name,Roll No\nA,01,B,02,C,03",
        "Roll No,Name,Sign,Roll No,Name,Sign\n01,A,,03,C,\n02,B,,,,\nClass Teacher,,,HOD,,",
    ],
)
def test_lists_side_by_side(saved, text):
    students, notes = read_roster(saved(text))
    assert students == [Student("01", "A"), Student("02", "B"), Student("03", "C")]
    assert "lists side by side" in notes[0]


def test_a_workbook_of_two_lists_under_a_title(saved):
    last = [4, "26A0302", "LEE KIM"]
    book = workbook(*TITLE, HEADER[:3] * 2, ROWS[0] + ROWS[2], ROWS[1] + last)
    assert read_roster(saved(book))[0] == [*THREE, Student(*last[1:])]


def test_ids_given_again_are_no_second_list_and_one_with_no_heading_gets_a_note(saved):
    assert read_roster(saved("id,name,id\n01,A,01"))[0] == [Student("01", "A")]
    _, notes = read_roster(saved(workbook(HEADER[:3], ROWS[0] + ROWS[1])))
    assert notes == ["These columns have no heading, and were left out: D, E, F."]


def test_an_id_in_both_lists_of_one_row_is_a_repeat(saved):
    assert '"01" is also in row 2' in refusal(
        read_roster, saved("id,name,id,name\n01,A,01,B\n02,C,03,D")
    )


@pytest.mark.parametrize(
    "heading",
    [
        "Name of the Student as per SSC",
        "Student Name (as in Aadhaar)",
        "NAME IN BLOCK LETTERS",
        "Name of Candidate in full",
        "Names",
        "Name with initials",
    ],
)
def test_headings_of_names(saved, heading):
    book = workbook(["H.T.No.", "Father Name", heading], ["25A0301", "X", "ASHA RAO"])
    assert read_roster(saved(book)) == ([THREE[0]], [])


def test_names_are_not_lost_without_a_note(saved):
    _, (note,) = read_roster(saved("Roll No,Jina\n01,Asha Rao"))
    assert note == 'No names were read. If they are under "Jina", head that column "Name".'
