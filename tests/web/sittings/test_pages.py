import io
import re

import pytest

from quizbank.bank.online import OnlineTestStore
from quizbank.bank.papers import Papers
from quizbank.bank.sittings import Sittings
from quizbank.model.exam import Student, Submission
from quizbank.model.sitting import milliseconds
from quizbank.papers.copies import open_paper
from quizbank.papers.marking import mark
from tests.online.builders import BLUEPRINT, issue, scores, wrong_option
from tests.papers.classroom import papers_seen
from tests.samples import problem_of

MANAGE, TEST = "/instructor/test?name=quiz", "/exams/test?name=quiz"
MARKUP = '<img src=x onerror="alert(1)">'


def act(instructor, do, url=MANAGE, **fields):
    return instructor.post(url, data={"do": do, **fields}, follow_redirects=True).text


def start_mock(client):
    return client.post("/exams/mocks", data={"blueprint": "small"}).location


def save(client, screen, number, *responses, stamp=1):
    message = {"responses": responses, "review": False, "stamp": stamp, "seconds": 0}
    return client.post(f"{screen}/{number}", json=message)


def upload(client, text, name="mine.yaml"):
    file = (io.BytesIO(text.encode()), name)
    return client.post("/exams/blueprints", data={"blueprint": file}, follow_redirects=True)


@pytest.fixture
def screen(bank, instructor, student):
    """Where s1 is sitting the open test "quiz"."""
    issue(bank, seed=918273645)
    act(instructor, "open", minutes="10")
    return student.post(TEST).location


def test_the_screen_works_as_a_plain_form(local, clock):
    screen, shown = start_mock(local), milliseconds(clock())

    def press(number, **fields):
        page = local.post(screen, data={"question": number, **fields}, follow_redirects=True).text
        return re.findall(r'aria-label="Question \d: ([^"]+)"', page), page

    clock.move(seconds=65)
    press(1, do="review", shown=shown, **{"part-0": "1.5"})
    press(2, do="clear", **{"part-0": "A"})
    states, page = press(3, go=1, **{"part-0": ["A", "C"]})
    assert states == ["Answered and marked", "Not answered", "Answered", "Not visited"]
    assert 'value="1.5"' in page
    assert ">8:55<" in page
    assert "Submit your answers?" in press(1, do="submit", **{"part-0": "1.5"})[1]
    clock.move(minutes=9)
    _, page = press(4, do="next", **{"part-0": "too late"})
    assert "Question 4 stands as it was last saved" in page
    assert "too late" not in page
    assert "1:05" in page
    assert "Submitted when time ran out" in page


def test_a_stale_form_leaves_the_parts_that_it_did_not_change(local):
    screen = start_mock(local)

    def form():
        page = local.get(f"{screen}?q=1").text
        return dict(re.findall(r'<input [^>]*name="([\w-]+)" value="([^"]*)"', page))

    def press(fields, **changes):
        page = local.post(screen, data=fields | changes, follow_redirects=True).text
        return form()["part-0"], form()["part-1"], "another window" in page

    stale = form()
    assert press(form(), do="next", **{"part-0": "1"}) == ("1", "", False)
    assert press(stale, do="next", **{"part-1": "2"}) == ("1", "2", True)
    assert press(form(), do="next", **{"part-0": ""}) == ("", "2", False)
    assert press(form(), do="clear") == ("", "", False)


def test_a_save_of_the_whole_question_replaces_every_part(local):
    screen = start_mock(local)
    save(local, screen, 1, "1", "2")
    held = save(local, screen, 1, "", "3", stamp=2).json["answer"]
    expected = {"question": 1, "responses": ["", "3"], "review": False, "stamp": 2, "seen": True}
    assert expected.items() <= held.items()


def test_late_answers_from_a_script_and_a_form(bank, clock, screen, student, instructor):
    right, late = papers_seen("quiz")["s1"].right(), "/instructor/test/late?name=quiz"
    typed = milliseconds(clock.after(minutes=9, seconds=40))
    clock.move(minutes=13)
    refused = save(student, screen, 1, right[0], "", stamp=typed)
    assert (refused.status_code, "is over" in refused.json["error"]) == (409, True)
    page = student.post(screen, data={"question": 4, "part-0": MARKUP}, follow_redirects=True)
    assert page.text.count("waiting for your instructor") == 2
    assert "late answer is waiting" in student.get("/exams").text
    assert "2 late answers" in instructor.get("/exams").text
    assert "2 late answers for you to accept" in instructor.get(MANAGE).text
    shown = instructor.get(late).text
    assert "arrived 3 minutes after" in shown and "typed 20 seconds before the end" in shown
    assert "When it was typed is not known" in shown and "after the release" not in shown
    assert "<img src=x" not in shown + page.text
    first, second = re.findall(r'name="answer" value="(\w+)"', shown)[:2]
    assert "has changed" in act(instructor, "accept", late, answer=[first, "other"])
    assert instructor.post(late, data={"answer": first}).status_code == 400
    assert "1 late answer accepted" in act(instructor, "accept", late, answer=first)
    assert "1 late answer declined" in act(instructor, "decline", late, answer=second)
    assert scores(bank) == {"s1": 1}
    told = re.findall("<strong>(.*?)</strong></li>", student.get(TEST).text)
    assert told == ["accepted", "not accepted"]
    clock.move(minutes=1)
    act(instructor, "close")
    act(instructor, "release", sure="on")
    save(student, screen, 2, "A", stamp=typed)
    assert instructor.get(late).text.count("after the release") == 1


def test_the_instructor_is_told_which_problems_are_shipped(bank, instructor, student):
    name = "torque-from-power-at-revs-per-second"
    bank.add([problem_of(bank.source(name).text, "renamed")])
    issue(bank, "own")
    assert "work out" not in instructor.get("/instructor/test?name=own").text
    issue(bank, text=f"title: Mixed\nsections: [{{questions: [{name}, spring, renamed]}}]")
    page = act(instructor, "open", minutes="10")
    assert "Questions 1, 3 are problems shipped with quizbank" in page
    assert "anyone who installs it can work out their keys" in page
    assert "shipped" not in student.get(TEST).text


def test_a_save_is_refused_with_a_status_that_says_why(local, clock):
    screen = start_mock(local)
    for sent in ([], {"seconds": "1"}, {"seconds": 1, "responses": ["A"]}):
        assert local.post(f"{screen}/2", json=sent).status_code == 400
    for stamps in (1, ["1"], [1, 1], [2], None):
        sent = {"seconds": 1, "responses": ["A"], "review": None, "stamp": 1, "stamps": stamps}
        assert local.post(f"{screen}/2", json=sent).status_code == 400
    assert save(local, screen, 2, 5).status_code == 400
    assert save(local, screen, 9, "A").status_code == 404
    assert local.get(f"{screen}?q=0").status_code == 404
    assert local.post(f"{screen}/2/7/reading").status_code == 404
    assert local.post(f"{screen}/submit", csrf=False).status_code == 403
    assert save(local, screen, 2, "A").json["answer"]["responses"] == ["A"]
    clock.move(minutes=11)
    assert save(local, screen, 2, "B", stamp=2).status_code == 409


def test_no_one_reaches_anothers_sitting(screen, other_student, instructor, nobody):
    for client in (other_student, instructor):
        for path in ("", "/1", "/submit"):
            assert client.get(screen + path).status_code == 404
        for path in ("", "/1/0/reading", "/submit"):
            assert client.post(screen + path).status_code == 404
        assert save(client, screen, 2, "A").status_code == 404
    assert save(nobody, screen, 2, "A").status_code == 401


def test_a_student_reaches_nothing_of_the_instructors(screen, student):
    for path in ("", "/marks", "/script"):
        assert student.get(f"/instructor/test{path}?name=quiz&student=s1").status_code == 403
    for path in (MANAGE, "/instructor/test/marks?name=quiz", "/exams/blueprints/remove"):
        assert student.post(path, data={"do": "close", "blueprint": "small"}).status_code == 403
    assert upload(student, BLUEPRINT).status_code == 403


def test_an_unopened_paper_is_unknown_to_students(bank, student):
    issue(bank, "surprise")
    assert "surprise" not in student.get("/exams").text
    for name in ("surprise", "surprize", "\0"):
        reply = student.get("/exams/test", query_string={"name": name})
        assert reply.status_code == 404
        assert "surprise" not in reply.text


def test_nothing_is_told_before_release(bank, screen, student, instructor):
    variants = open_paper(bank, "quiz").copies.variants("s1")
    seen = papers_seen("quiz")["s1"]
    told = ["It turns.", "Says so.", "Hooke", variants[0].parts[0].key.range_text]
    secrets = [*told, 'id="score"', "918273645", *(str(variant.seed) for variant in variants[:2])]

    def all_it_can_see():
        paths = ["/exams", TEST, f"{screen}/submit"]
        paths += [f"{screen}{way}{number}" for way in ("/", "?q=") for number in range(1, 5)]
        pages = [student.get(path, follow_redirects=True).text for path in paths]
        pages.append(save(student, screen, 2, wrong_option(seen)).text)
        pages.append(student.post(f"{screen}/1/0/reading", data={"text": seen.right()[0]}).text)
        return "".join(pages)

    for step in (None, "submit", "close"):
        if step:
            student.post(f"{screen}/submit") if step == "submit" else act(instructor, "close")
        text = all_it_can_see()
        assert [secret for secret in secrets if secret in text] == []
    assert "tick the box" in act(instructor, "release").lower()
    assert "have been released" in act(instructor, "release", sure="on")
    page = student.get(TEST).text
    assert all(secret in page for secret in told)
    assert '<span id="score">−1</span>' in page


def test_an_absent_student_is_shown_as_absent_and_not_as_zero(bank, instructor):
    issue(bank, "quiz")
    with Papers(bank).editing("quiz") as paper:
        mark(paper, [Submission(Student("s1"), "s1", {})], "a sheet")
    assert re.search(r'student=s1">Absent<', instructor.get(MANAGE).text)
    script = instructor.get("/instructor/test/script?name=quiz&student=s1").text
    assert "counts as absent" in script and 'id="score"' not in script


def test_markup_stays_text_and_written_answers_get_their_marks(bank, instructor, student):
    name, who = f"../{MARKUP}", [Student("s1", MARKUP)]
    issue(bank, name, BLUEPRINT.replace("A small test", f"'{MARKUP}'"), who)
    asked = {"query_string": {"name": name, "student": "s1"}}
    instructor.post("/instructor/test", data={"do": "open", "minutes": "5"}, **asked)
    pages = [student.get("/exams/test", **asked), student.get("/exams")]
    screen = student.post("/exams/test", **asked).location
    save(student, screen, 1, "'" + MARKUP, "")
    save(student, screen, 4, "</textarea>" + MARKUP)
    pages += [student.get(f"{screen}?q={number}") for number in (1, 4)]
    student.post(f"{screen}/submit")
    pages += [instructor.get(f"/instructor/test{p}", **asked) for p in ("/marks", "", "/script")]
    for page in pages:
        assert "&lt;img src=x" in page.text
        assert "<img src=x" not in page.text
    marks = {"mark 4 s1": "4", "mark 1a s1": "lots", "mark 1b s1": ""}
    page = instructor.post("/instructor/test/marks", data=marks, follow_redirects=True, **asked)
    assert "1 mark stored" in page.text
    assert "must be a number from 0 to 1" in page.text
    assert scores(bank, name) == {"s1": 4}


def test_the_closing_time_is_read_in_the_browsers_zone(bank, instructor, clock):
    issue(bank)
    for closes in ("soon", "0001-01-01T00:00", "9999-12-31T23:59"):
        assert "cannot be read" in act(instructor, "open", minutes="5", closes=closes, offset=-330)
    assert "whole number" in act(instructor, "open", minutes="ten")
    act(instructor, "open", minutes="5", closes="2030-01-31T15:00", offset=-330)
    with Sittings(bank).reading() as records:
        (assigned,) = OnlineTestStore(records).assigned_tests("s1")
    assert assigned.terms.closes == clock.after(minutes=30)


def test_without_class_mode_there_is_release_but_no_online_test(bank, local):
    issue(bank)
    assert "needs class mode" in local.get(MANAGE).text
    assert "Not opened" in act(local, "open", minutes="5")
    act(local, "release", sure="on")
    assert not Sittings(bank).withheld()


def test_a_blueprint_is_uploaded_and_removed(local):
    mine = BLUEPRINT.replace("A small test", "My own")
    refused = upload(local, mine.replace("spring", "../spring.yaml"))
    assert refused.status_code == 400
    assert "mine.yaml:6: this blueprint cannot name a problem by its file" in refused.text
    assert local.post("/exams/blueprints").status_code == 400
    assert 'value="mine"' in upload(local, mine).text
    local.post("/exams/blueprints/remove", data={"blueprint": "mine"})
    assert "My own" not in local.get("/exams").text


def test_a_students_mock_hides_a_problem_that_is_issued_since(bank, student):
    screen = start_mock(student)
    issue(bank, text="title: Next\nsections: [{questions: [spring]}]")
    assert student.post(f"{screen}/1/0/reading", data={"text": "1"}).status_code == 404
    assert save(student, screen, 1, "1", "2").status_code == 409
    pages = [student.get(screen), student.get(f"{screen}/1")]
    pages.append(student.post(f"{screen}/submit", follow_redirects=True))
    for page in pages:
        assert "not available for now" in page.text
        assert "spring" not in page.text.lower()
