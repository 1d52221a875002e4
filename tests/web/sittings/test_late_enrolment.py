"""Students who join the class after a paper was issued."""

import re
from io import BytesIO

import pytest

from quizbank.bank.accounts import Accounts
from quizbank.model.exam import Student
from quizbank.papers.copies import open_paper
from tests.online.builders import issue, scores
from tests.papers.classroom import papers_seen
from tests.web.clients import STUDENTS, client_of

MANAGE, TEST = "/instructor/test?name=quiz", "/exams/test?name=quiz"


def act(instructor, do, **fields):
    return instructor.post(MANAGE, data={"do": do, **fields}, follow_redirects=True).text


def roster(bank):
    return [copy.id for copy in open_paper(bank, "quiz").exam.copies]


@pytest.fixture
def join(class_app, instructor):
    """Adds a student on the Class page. Gives that page's text, and their browser."""

    def add(student):
        page = instructor.post("/instructor/class/add", data={"id": student, "name": "New"}).text
        browser = client_of(class_app)
        assert browser.sign_in(student, re.search("<code>(.*?)<", page)[1]).status_code == 303
        return page, browser

    return add


def test_one_who_is_added_during_a_test_sits_it(bank, instructor, join):
    issue(bank)
    before = open_paper(bank, "quiz").copies.seeds("s1")
    act(instructor, "open", minutes="10")
    page, browser = join("s3")
    assert "s3 can now sit the open test “quiz”" in page
    assert "Start the test" in browser.get(TEST).text
    screen, right = browser.post(TEST).location, papers_seen("quiz")["s3"].right()
    browser.post(screen, data={"question": 1, "part-0": right[0], "part-1": right[1]})
    act(instructor, "close")
    assert scores(bank) == {"s3": 3}
    assert open_paper(bank, "quiz").copies.seeds("s1") == before


def test_so_do_the_new_students_of_an_uploaded_roster(bank, instructor):
    issue(bank)
    act(instructor, "open", minutes="10")
    file = BytesIO(b"id,name\ns1,Student One\ns3,Three\ns4,Four\n"), "roster.csv"
    page = instructor.post("/instructor/class/roster", data={"roster": file}).text
    assert "2 new students can now sit" in page
    assert roster(bank) == ["s1", "s2", "s3", "s4"]


@pytest.mark.parametrize("for_some", [True, False], ids=["for some", "not yet open"])
def test_any_other_paper_is_the_instructors_to_give(bank, instructor, join, for_some):
    issue(bank, students=STUDENTS[:1] if for_some else STUDENTS)
    if for_some:
        act(instructor, "open", minutes="10")
    page, browser = join("s3")
    assert "s3 cannot sit “quiz” until you give them a copy" in page
    assert "cannot sit this test" in act(instructor, "open", minutes="10")
    assert "ask your instructor" in browser.get(TEST).text
    assert "Gave 1 student a copy" in act(instructor, "add", student="s3")
    assert "Gave 0 students a copy" in act(instructor, "add", student="s3")
    assert "Start the test" in browser.get(TEST).text
    assert roster(bank) == (["s1", "s3"] if for_some else ["s1", "s2", "s3"])


def test_a_closed_or_released_test_gains_no_one(bank, instructor, join):
    issue(bank)
    act(instructor, "open", minutes="10")
    act(instructor, "close")
    assert "“quiz”" not in join("s3")[0]
    assert "has no student" in act(instructor, "add", student="s9")
    assert "at least one" in act(instructor, "add")
    act(instructor, "release", sure="on")
    assert "has been released" in act(instructor, "add", student="s3")
    assert roster(bank) == ["s1", "s2"]


def test_an_id_that_lost_its_zeros_gets_its_code_but_no_second_copy(bank, instructor, join):
    issue(bank, students=[*STUDENTS, Student("007", "New")])
    act(instructor, "open", minutes="10")
    assert "leading zeros" in join("7")[0]
    assert roster(bank) == ["s1", "s2", "007"]
    Accounts(bank).add(Student("007", "New"))
    assert "Gave 1 student a copy" in act(instructor, "add", student="7")
