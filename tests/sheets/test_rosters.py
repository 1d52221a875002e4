import zipfile
from datetime import date
from io import BytesIO

import pytest

from quizbank import limits
from quizbank.model.exam import Student
from quizbank.sheets import read_roster
from tests.sheets.papers import refusal, workbook

TWO = [Student("007", "José Núñez"), Student("012", "Asha Rao")]
CLEAN = "id,name\n007,José Núñez\n012,Asha Rao\n"


def ids(path):
    return [student.id for student in read_roster(path)[0]]


def package(entries):
    out = BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in entries.items():
            archive.writestr(name, text)
    return out.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(("separator", "end"), [(",", "\r\n"), (";", "\r"), ("\t", "\n")])
def test_encodings_separators_and_line_ends(saved, encoding, separator, end):
    text = CLEAN.replace(",", separator).replace("\n", end)
    students, notes = read_roster(saved(text.encode(encoding)))
    assert students == TWO
    assert ['as Windows-1252. If "José" is wrong' in x for x in notes] == [True] * (
        encoding == "cp1252"
    )


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nid;name\n007;José Núñez\n012;Asha Rao",
        "sep=~\nid~name\n007~José Núñez\n012~Asha Rao",
        "ME 201, Torsion, 2026\nName,Class list\n\nID;NAME\n007;José Núñez\n012;Asha Rao",
        ",,,\n,id,,name\n,,,\n,007,,José Núñez\n\n,012,,Asha Rao\n,,,\n",
        'id, name\n007 , "José Núñez" \n012,  Asha\u00a0 Rao\u200b',
        "id,name\n007,José Núñez,\n012,Asha Rao,",
        "id,name\n007,José Núñez\nid,name\n012,Asha Rao",
        'id,name\n"=""007""",Jose\u0301 Núñez\n\'012,\x1b[32mAsha Rao\x1b[0m',
        "S.No,Reg. No.,Student's Name,Father's Name\n1,007,José Núñez,X\n2,012,Asha Rao,Y\n3,,,",
        "Last name,First name,USN\nNúñez,José,007\nRao,Asha,012",
        "Name,Surname,Student #\nJosé,Núñez,007\nAsha,Rao,012",
        "Full name,Surname,ID\nJosé Núñez,Núñez,007\nAsha Rao,Rao,012",
    ],
)
def test_layouts(saved, text):
    assert read_roster(saved(text)) == (TWO, [])


@pytest.mark.parametrize(
    "heading",
    [
        "Roll No",
        "ROLL NUMBER",
        "roll_no",
        "Student ID",
        "StudentID",
        "ID number",
        "USN",
        "Reg. No.",
        "Registration Number",
        "Enrolment No",
        "Matrikelnummer",
        "Roll No / USN",
        "Student ID (required)",
        "Username",
    ],
)
def test_usual_headings_of_ids(saved, heading):
    assert ids(saved(f"Sl. No,{heading},Name\n1,A7,Asha Rao\n")) == ["A7"]


@pytest.mark.parametrize("serial", ["S.No", "Sr. No.", "#", "No.", "S/N", "Serial number"])
def test_a_serial_number_is_not_an_id(saved, serial):
    message = refusal(read_roster, saved(f"{serial},Name\n1,Asha Rao\n"))
    assert message.startswith("sheet.csv, row 1: none of the columns")


def test_a_student_number_comes_before_a_bare_id(saved):
    students, notes = read_roster(saved("ID,Roll No\n1,A7\n"))
    assert students == [Student("A7")]
    assert notes == ['The ids are those in the column "Roll No".']


def test_moodle_participants_go_by_id_number_or_else_by_email(saved):
    text = (
        '"First name","Last name","ID number","Email address",Groups\nAsha,Rao,{},a@example.org,G'
    )
    assert read_roster(saved(text.format(7)))[0] == [Student("7", "Asha Rao", "a@example.org")]
    students, notes = read_roster(saved(text.format("")))
    assert students == [Student("a@example.org", "Asha Rao", "a@example.org")]
    assert "Email address" in notes[0]


def test_ids_keep_their_zeros(saved):
    cells = [
        "007",
        (8, "000"),
        9.0,
        (1234, "000"),
        (21045, '"ME"00-000'),
        123456789012,
        (5, "0.00"),
    ]
    path = saved(workbook(["Roll No"], *([cell] for cell in cells)))
    assert ids(path) == ["007", "008", "9", "1234", "ME21-045", "123456789012", "5"]
    assert ids(saved("id\n7.0\n21E045\n1.10\n")) == ["7", "21E045", "1.10"]


def test_the_kind_of_file_is_known_by_content(saved):
    assert ids(saved(workbook(["id"], ["007"]), "class.csv")) == ["007"]
    assert ids(saved("id\tname\n007\tA", "class.xls")) == ["007"]


def test_the_sheet_with_the_header_is_read_and_another_is_named(saved):
    book = workbook(Cover=[["Class list"]], A=[["id"], ["1"]], B=[["id"], ["2"]])
    notes = ['Only sheet.csv (sheet "A") was read, and not "B".']
    assert read_roster(saved(book)) == ([Student("1")], notes)


@pytest.mark.parametrize("footer", ["Total: 2", "Total,2", "Printed on 7 March", "-----", "```"])
def test_a_footer_is_not_a_student(saved, footer):
    students, notes = read_roster(saved(CLEAN + footer))
    assert students == TWO
    assert notes[0].startswith("sheet.csv, row 4: ")


def test_ids_that_differ_only_in_zeros_get_a_note(saved):
    students, notes = read_roster(saved("id\n7\n007\n"))
    assert len(students) == 2
    assert '"7" and "007"' in notes[0]


def test_every_fault_is_listed_with_its_row(saved):
    text = "Title\nid,name\n007,A\n\n1.23E+11,B\n007,C\n,D\n9,Rao, Asha\n#REF!,E\n"
    heading, *lines = refusal(read_roster, saved(text)).split("\n  ")
    assert heading == "sheet.csv has 5 faults:"
    starts = [
        "row 5: a spreadsheet has rounded the id to 1.23E+11",
        'row 6: the id "007" is also in row 3',
        'row 7: "D" has no id',
        "row 8: it has 3 cells, and the header has 2",
        "row 9: the id is #REF!",
    ]
    for line, start in zip(lines, starts, strict=True):
        assert line.startswith(f"sheet.csv, {start}")


def test_a_long_list_of_faults_is_cut_short(saved):
    lines = refusal(read_roster, saved("id\n" + "7\n" * 31)).splitlines()
    assert (len(lines), lines[-1]) == (22, "  and 10 more")


@pytest.mark.parametrize(
    ("contents", "cause"),
    [
        ("", "the file is empty"),
        ("id,name\n", "no students"),
        ("007,Asha Rao\n", "no header row"),
        ("email\na@example.org\nA@example.org", "also in row 2"),
        ('id,name\n1,A\n2,"B\n3,C\n', "row 3 has a quotation mark that is never closed"),
        ('id,name\n1,"A\n2,B"\n3,C\n', "row 2: a quotation mark runs on"),
        (CLEAN + "013,Kiran\0 Rao\n", "(see line 4)"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(99), "(.xls)"),
        (b"%PDF-1.7", "PDF"),
        ("<html><table><tr><td>id</td></tr></table>", "web page"),
        (package({"content.xml": ""}), "(.ods)"),
        (package({"word/document.xml": ""}), "not an xlsx workbook"),
        (package({"xl/workbook.xml": "<"}), "damaged"),
        (workbook(["id"], ["1"])[:900], "damaged"),
        (workbook(["id"], [1234567890123456789]), "rounded the id"),
        (workbook(["id"], [date(2026, 3, 7)]), "into the date 2026-03-07"),
    ],
    ids=lambda value: value if isinstance(value, str) else "bytes",
)
def test_refusals_name_the_file_and_the_cause(saved, contents, cause):
    message = refusal(read_roster, saved(contents))
    assert message.startswith("sheet.csv")
    assert cause in message


def test_a_missing_file(tmp_path):
    assert "No such file" in refusal(read_roster, tmp_path / "none.csv")


def test_the_limit_on_rows(saved, monkeypatch):
    assert "100,000 rows" in refusal(read_roster, saved("id\n" + "7\n" * 100_001))
    assert "100,000 rows" in refusal(read_roster, saved("id\n7" + "\n" * 2_000_000))
    monkeypatch.setattr(limits, "SHEET_ROWS", 2)
    assert ids(saved(CLEAN + "\n\n")) == ["007", "012"]
    assert "2 rows" in refusal(read_roster, saved(workbook(["id"], [1], [2], [3])))


def test_a_workbook_that_unpacks_to_something_huge(saved, monkeypatch):
    monkeypatch.setattr(limits, "SHEET_BYTES", 1 << 20)
    path = saved(package({"xl/workbook.xml": " " * (2 << 20)}))
    assert "unpacks to over the limit of 1 MB" in refusal(read_roster, path)


def test_a_workbook_with_too_many_cells(saved, monkeypatch):
    monkeypatch.setattr(limits, "SHEET_CELLS", 100)
    assert "100 cells" in refusal(read_roster, saved(workbook(["id", *[None] * 200, "x"])))
