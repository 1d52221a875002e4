"""The pages of the roster and of issued papers."""

import csv
from base64 import b64decode
from io import BytesIO

import pytest
from openpyxl import Workbook, load_workbook

from quizbank.bank.accounts import Accounts
from tests.web.instructor.pages import MARKUP, find, shows_as_text
from tests.web.papers import issue, issue_and_mark


def upload(client, data, name="roster.csv"):
    return client.post("/instructor/class/roster", data={"roster": (BytesIO(data), name)})


def codes_on(page):
    (address,) = find(page, "//a[@download]/@href")
    rows = csv.DictReader(b64decode(address.partition(",")[2]).decode().splitlines())
    codes = {row["id"]: row["code"] for row in rows}
    assert list(codes.values()) == find(page, "//td/code/text()")
    return codes


def workbook(*rows):
    book, file = Workbook(), BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    ["ID;Name\r\ns1;One\r\ns3;Three\r\n".encode("utf-16"), workbook(["ID"], ["s1"], ["s3"])],
    ids=["text", "workbook"],
)
def test_an_uploaded_roster_gives_codes_to_new_students_once(instructor, nobody, student, data):
    page = upload(instructor, data)
    ((new, code),) = codes_on(page).items()
    assert "1 student had a code already" in page.text
    assert new == "s3"
    assert nobody.sign_in(new, code).status_code == 303
    assert student.get("/").status_code == 200
    assert code not in instructor.get("/instructor/class").text
    assert "No new codes" in upload(instructor, data).text


@pytest.mark.parametrize(
    ("data", "name", "said"),
    [
        (b"ID\ns3\ns3\n", "mine.csv", "also in row 2"),
        (b"%PDF-1.7", "../mine.pdf", "../mine.pdf: a PDF cannot"),
        (b"", "", "Choose a roster"),
    ],
)
def test_a_faulty_roster_adds_no_one(bank, local, data, name, said):
    page = upload(local, data, name)
    assert page.status_code == 400
    assert said in page.text
    assert Accounts(bank).students() == []


def test_a_code_is_reset_only_once_it_is_confirmed(instructor, student, other_student):
    asked = instructor.post("/instructor/class/reset", data={"student": "s1"})
    assert "Make new codes for 1 student?" in asked.text
    assert student.get("/").status_code == 200
    done = instructor.post("/instructor/class/reset", data={"student": "s1", "sure": "yes"})
    assert [each.get("/").status_code for each in (student, other_student)] == [302, 200]
    assert student.sign_in("s1", codes_on(done)["s1"]).status_code == 303


def test_a_student_can_be_removed_but_not_the_instructor(bank, instructor):
    for chosen, status in (("", 400), ("s1", 303)):
        form = {"student": chosen, "sure": "yes"}
        assert instructor.post("/instructor/class/remove", data=form).status_code == status
    assert [student.id for student in Accounts(bank).students()] == ["s2"]


def test_markup_in_an_id_or_a_name_stays_text(instructor, nobody):
    added = instructor.post("/instructor/class/add", data={"id": MARKUP, "name": MARKUP})
    nobody.sign_in(MARKUP, codes_on(added)[MARKUP])
    assert not find(nobody.get("/"), "//*[@onerror]")
    for page in (
        added,
        instructor.get("/instructor/class"),
        instructor.post("/instructor/class/add", data={"id": MARKUP}),
        instructor.post("/instructor/class/remove", data={"student": MARKUP}),
        upload(instructor, b"no header", MARKUP.replace('"', "")),
    ):
        assert shows_as_text(page)


@pytest.mark.parametrize("name", ["quiz", "2026/ME 1 & more?#", MARKUP])
def test_a_marked_paper_has_its_report_and_gradebook(bank, local, tmp_path, name):
    issue_and_mark(bank, tmp_path, name, title=MARKUP, wrong=MARKUP)
    page = local.get("/instructor/papers")
    manage, report, text, book, canvas = map(local.get, find(page, "//section//a/@href"))
    assert manage.status_code == 200
    assert shows_as_text(page)
    assert shows_as_text(report)
    assert "script-src" not in report.headers["Content-Security-Policy"]
    assert "unsafe" not in report.headers["Content-Security-Policy"]
    rows = list(csv.reader(text.text.splitlines()))[1:]
    assert [(row[0], row[2]) for row in rows] == [("s1", "1"), ("s2", "0")]
    assert load_workbook(BytesIO(book.data)).active["C2"].value == 1
    assert "SIS User ID" in canvas.text


def test_a_paper_with_no_marks_offers_no_report(bank, local, tmp_path):
    assert "No paper has been issued" in local.get("/instructor/papers").text
    issue(bank, tmp_path)
    assert "Class report" not in local.get("/instructor/papers").text
    for page in ("report?name=quiz", "gradebook.csv?name=quiz", "report?name=other"):
        assert local.get(f"/instructor/papers/{page}").status_code == 404
