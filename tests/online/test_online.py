from concurrent.futures import ThreadPoolExecutor

import pytest

from quizbank.bank.papers import Papers
from quizbank.errors import InputError
from quizbank.model.exam import Response, Student, Submission
from quizbank.online import NoSittingError, RefusedError
from quizbank.online.background import mark_waiting, one_round
from quizbank.online.online_tests import (
    close_test,
    give_extra_time,
    open_test,
    release,
    start_test,
)
from quizbank.online.reviews import give_marks, review_released
from quizbank.papers.copies import open_paper
from quizbank.papers.issuing import versions
from quizbank.papers.marking import mark
from quizbank.papers.regrading import Regrader
from tests.online.builders import answer, issue, scores, wrong_option
from tests.papers.classroom import papers_seen, part_scores


@pytest.fixture(autouse=True)
def seen(hall):
    issue(hall.bank)
    return papers_seen("quiz")


def begun(hall, student="s1", **terms):
    open_test(hall, "quiz", 10, **terms)
    return start_test(hall, student, "quiz")


def left(hall, sitting):
    return hall.desk(sitting.learner, sitting.id).sitting.seconds_left(hall.clock()) / 60


def on_paper(hall, student, responses):
    given = {label: Response(text) for label, text in responses.items()}
    with Papers(hall.bank).editing("quiz") as paper:
        mark(paper, [Submission(Student(student), student, given)], "a sheet")


def test_each_sits_their_own_copy_and_is_marked_like_a_sheet(hall, seen, quizbank_cli):
    for student in ("s1", "s2"):
        sitting = begun(hall, student)
        own = open_paper(hall.bank, "quiz").copies.variant(student, 1)
        assert hall.variant(hall.desk(student, sitting.id), 1).text == own.text
        answer(hall, sitting, 1, *seen[student].right()[:2])
        answer(hall, sitting, 4, "5")  # an answer, where on a sheet it would be a mark
    answer(hall, sitting, 2, wrong_option(seen["s2"]))
    close_test(hall, "quiz")
    one_round(hall)
    assert scores(hall.bank) == {"s1": 3, "s2": 2}
    assert '"score": 2' in quizbank_cli("paper results quiz --no-feedback --json").stdout


def test_one_attempt_however_often_it_is_started(hall, clock):
    open_test(hall, "quiz", 10)
    with ThreadPoolExecutor(4) as pool:
        (first,) = set(pool.map(lambda _: start_test(hall, "s1", "quiz"), range(4)))
    hall.submit("s1", first.id)
    clock.move(minutes=1)
    again = start_test(hall, "s1", "quiz")
    assert (again.id, again.ending) == (first.id, "submitted")


def test_only_its_roster_can_start_and_only_once_it_is_open(hall):
    with pytest.raises(NoSittingError):
        start_test(hall, "s1", "quiz")
    open_test(hall, "quiz", 10)
    for student, name in [("s3", "quiz"), ("", "quiz"), ("s1", "other")]:
        with pytest.raises(NoSittingError):
            start_test(hall, student, name)
    close_test(hall, "quiz")
    with pytest.raises(RefusedError, match="closed"):
        start_test(hall, "s1", "quiz")


def test_what_the_instructor_cannot_do(hall, clock):
    issue(hall.bank, "versions", students=versions(2), by_roster=False)
    for act, cause in [
        (lambda: open_test(hall, "versions", 10), "needs a roster"),
        (lambda: open_test(hall, "quiz", 0), "minutes"),
        (lambda: open_test(hall, "quiz", 10, clock()), "has passed"),
        (lambda: open_test(hall, "quizz", 10), "no paper"),
        (lambda: close_test(hall, "quiz"), "not been opened"),
        (lambda: give_extra_time(hall, "quiz", "s9", 5), "not on the roster"),
        (lambda: give_extra_time(hall, "quiz", "s1", -5), "minutes"),
    ]:
        with pytest.raises(InputError, match=cause):
            act()


def test_the_closing_time_cuts_a_late_start_and_extra_time_puts_it_off(hall, clock):
    open_test(hall, "quiz", 10, clock.after(minutes=30))
    give_extra_time(hall, "quiz", "s2", 5)
    clock.move(minutes=32)
    with pytest.raises(RefusedError, match="closed"):
        start_test(hall, "s1", "quiz")
    with pytest.raises(RefusedError, match="can still sit"):
        release(hall, "quiz")
    assert left(hall, start_test(hall, "s2", "quiz")) == 3
    clock.move(minutes=4)
    release(hall, "quiz")
    assert scores(hall.bank) == {"s2": 0}


def test_extra_time_while_it_runs_is_for_that_student_alone(hall, clock):
    first, second = begun(hall), begun(hall, "s2")
    clock.move(minutes=9)
    give_extra_time(hall, "quiz", "s1", 15)
    assert (left(hall, first), left(hall, second)) == (16, 1)
    clock.move(minutes=5)
    with pytest.raises(RefusedError, match="at once"):
        give_extra_time(hall, "quiz", "s1", 0)
    assert (left(hall, first), left(hall, second)) == (11, 0)


@pytest.mark.parametrize(("right", "score"), [(True, 3), (False, 0)])
def test_extra_time_lets_one_who_ran_out_go_on(hall, clock, seen, right, score):
    sitting, submitted = begun(hall), begun(hall, "s2")
    answer(hall, sitting, 2, wrong_option(seen["s1"]))
    hall.submit("s2", submitted.id)
    clock.move(minutes=12)
    one_round(hall)
    assert scores(hall.bank)["s1"] == -1
    for student in ("s1", "s2"):
        give_extra_time(hall, "quiz", student, 5)
    assert (left(hall, sitting), left(hall, submitted)) == (3, 0)
    answer(hall, sitting, 2, seen["s1"].right()[2] if right else "")
    hall.submit("s1", sitting.id)
    mark_waiting(hall, "quiz")
    assert scores(hall.bank)["s1"] == score


def test_closing_stops_everyone_and_opening_again_adds_no_time(hall, clock):
    sitting = begun(hall)
    close_test(hall, "quiz")
    with pytest.raises(RefusedError):
        answer(hall, sitting, 2, "A")
    give_extra_time(hall, "quiz", "s1", 1)
    assert left(hall, sitting) == 0
    clock.move(minutes=4)
    open_test(hall, "quiz", 10)
    assert left(hall, sitting) == 7


def test_a_script_is_marked_once_while_others_are_at_work(hall):
    first, _ = begun(hall), begun(hall, "s2")
    hall.submit("s1", first.id)
    one_round(hall)
    one_round(hall)
    with Papers(hall.bank).reading("quiz") as paper:
        assert len(Regrader(paper).book.changes()) == 1
    assert scores(hall.bank) == {"s1": 0}


def test_any_text_can_be_marked(hall):
    sitting = begun(hall)
    answer(hall, sitting, 1, "\0", "\ud83d")
    answer(hall, sitting, 4, "a\r\nb")
    hall.submit("s1", sitting.id)
    mark_waiting(hall, "quiz")
    (script,) = open_paper(hall.bank, "quiz").scripts
    assert [script.marks[x].response.text for x in ("1a", "1b", "4")] == ["\ufffd", "?", "a\nb"]


def test_a_sheet_is_not_overwritten_online(hall):
    blank = begun(hall, "s2")
    on_paper(hall, "s1", {"4": "4"})
    on_paper(hall, "s2", {"4": "2"})
    with pytest.raises(RefusedError, match="on paper"):
        start_test(hall, "s1", "quiz")
    hall.submit("s2", blank.id)
    mark_waiting(hall, "quiz")
    assert scores(hall.bank) == {"s1": 4, "s2": 2}


def test_release_shows_the_script_as_it_is_now_marked(hall):
    sitting = begun(hall)
    answer(hall, sitting, 4, "It turns.")
    hall.submit("s1", sitting.id)
    with pytest.raises(RefusedError, match="not been released"):
        review_released(hall, "s1", "quiz")
    with pytest.raises(RefusedError, match="Close it first"):
        release(hall, "quiz")
    close_test(hall, "quiz")
    assert hall.sittings.withheld() == {"spring", "disc", "metals", "essay"}
    release(hall, "quiz")
    assert hall.sittings.withheld() == set()
    assert review_released(hall, "s1", "quiz").waiting == 1
    faults = give_marks(hall, "quiz", {("s1", "4"): "3.5", ("s1", "3"): "9", ("s1", "1a"): "1"})
    assert faults == ['s1: the mark for 3 must be a number from 0 to 1, not "9"']
    with Papers(hall.bank).editing("quiz") as paper:
        regrader = Regrader(paper)
        regrader.apply(regrader.marks_to_all("2"))
    assert review_released(hall, "s1", "quiz").score == 7.5
    assert review_released(hall, "s2", "quiz").parts == []
    with pytest.raises(NoSittingError):
        review_released(hall, "s3", "quiz")


def test_a_released_paper_cannot_be_sat(hall):
    release(hall, "quiz")
    for act in (
        lambda: open_test(hall, "quiz", 10),
        lambda: give_extra_time(hall, "quiz", "s1", 10),
        lambda: start_test(hall, "s1", "quiz"),
    ):
        with pytest.raises(RefusedError):
            act()


def test_a_release_does_not_give_away_the_next_paper(hall):
    on_paper(hall, "s1", {"4": "4"})
    release(hall, "quiz")
    issue(hall.bank, "next", "title: Next\nsections: [{questions: [essay]}]")
    review = review_released(hall, "s1", "quiz")
    assert [each.variant is None for each in review.questions] == [False, False, False, True]
    assert review.score == 4


def test_the_commands_need_no_server_to_mark_and_release(hall, seen, quizbank_cli):
    sitting = begun(hall)
    answer(hall, sitting, 1, *seen["s1"].right()[:2])
    close_test(hall, "quiz")
    hall.submit("s1", sitting.id)
    assert part_scores(quizbank_cli("paper results quiz --no-feedback --json"))["s1"][:2] == [1, 2]
    assert hall.sittings.withheld()
    quizbank_cli("paper release quiz")
    assert not hall.sittings.withheld()
