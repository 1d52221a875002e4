"""Problems of one family give each other away, so all are withheld with one that is on a paper."""

import pytest

from quizbank.bank.sittings import Sittings
from quizbank.online.mock_blueprints import add_blueprint
from quizbank.papers.blueprints import read_blueprint
from quizbank.papers.issuing import draw_paper
from tests.online.builders import issue
from tests.papers.classroom import DISC, SPRING
from tests.samples import problem_of
from tests.web.clients import STUDENTS


def paper_of(*problems):
    return f"title: Paper\nsections: [{{questions: [{', '.join(problems)}]}}]"


def tagged(text, tags):
    return f"{text}tags: [{tags}]\n"


def issue_from_file(bank, folder, name, tags):
    (folder / "filed.yaml").write_text(tagged(SPRING, tags))
    (folder / "paper.yaml").write_text(paper_of("filed.yaml"))
    draw_paper(bank, read_blueprint(folder / "paper.yaml"), name, STUDENTS).store()


def release(instructor, name):
    instructor.post(f"/instructor/test?name={name}", data={"do": "release", "sure": "on"})


@pytest.fixture(autouse=True)
def family(bank):
    tags = {"set": "'family:hooke', easy", "twin": "'Family:Hooke', 'family:discs'"}
    bank.add([problem_of(tagged(SPRING, each), name) for name, each in tags.items()])
    bank.add([problem_of(tagged(DISC, "'family:discs', easy"), "cousin")])


def test_a_twin_is_closed_to_practice_until_the_release(bank, student, instructor):
    begun = student.post("/practice/begin", data={"problem": "twin"}).location
    student.post(begun, data={"do": "solution"})
    issue(bank, text=paper_of("set"))
    assert Sittings(bank).withheld() == {"set", "twin"}
    assert student.get(begun).status_code == 403
    assert student.post("/practice/begin", data={"problem": "twin"}).status_code == 403
    listed = student.get("/practice/topic?name=tests").text
    assert 'value="cousin"' in listed and 'value="twin"' not in listed
    assert instructor.post("/practice/begin", data={"problem": "twin"}).status_code == 303
    release(instructor, "quiz")
    assert "Hooke" in student.get(begun).text


def test_a_twin_is_kept_out_of_mock_exams(bank, student):
    add_blueprint(bank, "mock.yaml", paper_of("twin").encode())
    screen = student.post("/exams/mocks", data={"blueprint": "mock"}).location
    issue(bank, text=paper_of("set"))
    message = {"responses": ["1", "2"], "review": False, "stamp": 1, "seconds": 0}
    assert student.post(f"{screen}/1", json=message).status_code == 409
    page = student.post(f"{screen}/submit", follow_redirects=True).text
    assert "not available for now" in page and "Hooke" not in page
    assert student.post("/exams/mocks", data={"blueprint": "mock"}).status_code == 409


def test_the_family_of_a_template_that_came_from_a_file(bank, tmp_path):
    issue_from_file(bank, tmp_path, "quiz", "'family:hooke'")
    assert Sittings(bank).withheld() == {"filed", "set", "twin"}


def test_a_released_script_hides_the_twin_of_a_live_problem(bank, student, instructor, tmp_path):
    issue_from_file(bank, tmp_path, "old", "'family:hooke'")
    release(instructor, "old")
    assert "Hooke" in student.get("/exams/test?name=old").text
    issue(bank, text=paper_of("set"))
    assert "Hooke" not in student.get("/exams/test?name=old").text


def test_a_family_counts_as_issued_and_as_it_is_now(bank):
    issue(bank, text=paper_of("set"))
    bank.add([problem_of(tagged(SPRING, "'family:discs'"), "set")])
    bank.add([problem_of(tagged(SPRING, "'family:hooke'"), "added-since")])
    assert Sittings(bank).withheld() == {"set", "twin", "cousin", "added-since"}


@pytest.mark.parametrize("name", ["set@1", "set@01", "twin@1"])
def test_naming_a_revision_reaches_nothing_withheld(bank, student, name):
    add_blueprint(bank, "mock.yaml", paper_of(name).encode())
    issue(bank, text=paper_of("set"))
    assert student.post("/practice/begin", data={"problem": name}).status_code == 403
    assert student.post("/exams/mocks", data={"blueprint": "mock"}).status_code == 409


def test_a_paper_that_names_a_revision_withholds_the_problem(bank):
    bank.add([problem_of(SPRING, "set")])
    issue(bank, text=paper_of("set@1"))
    assert Sittings(bank).withheld() == {"set", "twin"}


def test_a_student_practises_no_earlier_or_retired_revision(bank, student, instructor):
    def begin(client, name):
        return client.post("/practice/begin", data={"problem": name}).status_code

    assert (begin(student, "cousin@1"), begin(instructor, "cousin@1")) == (404, 303)
    assert begin(instructor, "twin") == 303
    bank.set_retired(["twin"], True)
    assert (begin(student, "twin"), begin(student, "twin@1")) == (400, 404)
