from concurrent.futures import ThreadPoolExecutor

import pytest

from quizbank.bank.papers import Papers
from quizbank.errors import InputError
from quizbank.model.exam import Response, Student, Submission
from quizbank.online import NoSittingError, RefusedError
from quizbank.online.background import mark_waiting, run_once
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
def seen(timed_exams):
    issue(timed_exams.bank)
    return papers_seen("quiz")


def begun(timed_exams, student="s1", **terms):
    open_test(timed_exams, "quiz", 10, **terms)
    return start_test(timed_exams, student, "quiz")


def left(timed_exams, sitting):
    return (
        timed_exams.sitting_state(sitting.learner, sitting.id).sitting.seconds_left(
            timed_exams.clock()
        )
        / 60
    )


def on_paper(timed_exams, student, responses):
    given = {label: Response(text) for label, text in responses.items()}
    with Papers(timed_exams.bank).editing("quiz") as paper:
        mark(paper, [Submission(Student(student), student, given)], "a sheet")


def test_each_sits_their_own_copy_and_is_marked_like_a_sheet(timed_exams, seen, quizbank_cli):
    for student in ("s1", "s2"):
        sitting = begun(timed_exams, student)
        own = open_paper(timed_exams.bank, "quiz").copies.variant(student, 1)
        assert (
            timed_exams.variant(timed_exams.sitting_state(student, sitting.id), 1).text == own.text
        )
        answer(timed_exams, sitting, 1, *seen[student].right()[:2])
        answer(timed_exams, sitting, 4, "5")  # an answer, where on a sheet it would be a mark
    answer(timed_exams, sitting, 2, wrong_option(seen["s2"]))
    close_test(timed_exams, "quiz")
    run_once(timed_exams)
    assert scores(timed_exams.bank) == {"s1": 3, "s2": 2}
    assert '"score": 2' in quizbank_cli("paper results quiz --no-feedback --json").stdout


def test_one_attempt_however_often_it_is_started(timed_exams, clock):
    open_test(timed_exams, "quiz", 10)
    with ThreadPoolExecutor(4) as pool:
        (first,) = set(pool.map(lambda _: start_test(timed_exams, "s1", "quiz"), range(4)))
    timed_exams.submit("s1", first.id)
    clock.move(minutes=1)
    again = start_test(timed_exams, "s1", "quiz")
    assert (again.id, again.ending) == (first.id, "submitted")


def test_only_its_roster_can_start_and_only_once_it_is_open(timed_exams):
    with pytest.raises(NoSittingError):
        start_test(timed_exams, "s1", "quiz")
    open_test(timed_exams, "quiz", 10)
    for student, name in [("s3", "quiz"), ("", "quiz"), ("s1", "other")]:
        with pytest.raises(NoSittingError):
            start_test(timed_exams, student, name)
    close_test(timed_exams, "quiz")
    with pytest.raises(RefusedError, match="closed"):
        start_test(timed_exams, "s1", "quiz")


def test_what_the_instructor_cannot_do(timed_exams, clock):
    issue(timed_exams.bank, "versions", students=versions(2), by_roster=False)
    for act, cause in [
        (lambda: open_test(timed_exams, "versions", 10), "needs a roster"),
        (lambda: open_test(timed_exams, "quiz", 0), "minutes"),
        (lambda: open_test(timed_exams, "quiz", 10, clock()), "has passed"),
        (lambda: open_test(timed_exams, "quizz", 10), "no paper"),
        (lambda: close_test(timed_exams, "quiz"), "not been opened"),
        (lambda: give_extra_time(timed_exams, "quiz", "s9", 5), "not on the roster"),
        (lambda: give_extra_time(timed_exams, "quiz", "s1", -5), "minutes"),
    ]:
        with pytest.raises(InputError, match=cause):
            act()


def test_the_closing_time_cuts_a_late_start_and_extra_time_puts_it_off(timed_exams, clock):
    open_test(timed_exams, "quiz", 10, clock.after(minutes=30))
    give_extra_time(timed_exams, "quiz", "s2", 5)
    clock.move(minutes=32)
    with pytest.raises(RefusedError, match="closed"):
        start_test(timed_exams, "s1", "quiz")
    with pytest.raises(RefusedError, match="can still sit"):
        release(timed_exams, "quiz")
    assert left(timed_exams, start_test(timed_exams, "s2", "quiz")) == 3
    clock.move(minutes=4)
    release(timed_exams, "quiz")
    assert scores(timed_exams.bank) == {"s2": 0}


def test_extra_time_while_it_runs_is_for_that_student_alone(timed_exams, clock):
    first, second = begun(timed_exams), begun(timed_exams, "s2")
    clock.move(minutes=9)
    give_extra_time(timed_exams, "quiz", "s1", 15)
    assert (left(timed_exams, first), left(timed_exams, second)) == (16, 1)
    clock.move(minutes=5)
    with pytest.raises(RefusedError, match="at once"):
        give_extra_time(timed_exams, "quiz", "s1", 0)
    assert (left(timed_exams, first), left(timed_exams, second)) == (11, 0)


@pytest.mark.parametrize(("right", "score"), [(True, 3), (False, 0)])
def test_extra_time_lets_one_who_ran_out_go_on(timed_exams, clock, seen, right, score):
    sitting, submitted = begun(timed_exams), begun(timed_exams, "s2")
    answer(timed_exams, sitting, 2, wrong_option(seen["s1"]))
    timed_exams.submit("s2", submitted.id)
    clock.move(minutes=12)
    run_once(timed_exams)
    assert scores(timed_exams.bank)["s1"] == -1
    for student in ("s1", "s2"):
        give_extra_time(timed_exams, "quiz", student, 5)
    assert (left(timed_exams, sitting), left(timed_exams, submitted)) == (3, 0)
    answer(timed_exams, sitting, 2, seen["s1"].right()[2] if right else "")
    timed_exams.submit("s1", sitting.id)
    mark_waiting(timed_exams, "quiz")
    assert scores(timed_exams.bank)["s1"] == score


def test_closing_stops_everyone_and_opening_again_adds_no_time(timed_exams, clock):
    sitting = begun(timed_exams)
    close_test(timed_exams, "quiz")
    with pytest.raises(RefusedError):
        answer(timed_exams, sitting, 2, "A")
    give_extra_time(timed_exams, "quiz", "s1", 1)
    assert left(timed_exams, sitting) == 0
    clock.move(minutes=4)
    open_test(timed_exams, "quiz", 10)
    assert left(timed_exams, sitting) == 7


def test_a_script_is_marked_once_while_others_are_at_work(timed_exams):
    first, _ = begun(timed_exams), begun(timed_exams, "s2")
    timed_exams.submit("s1", first.id)
    run_once(timed_exams)
    run_once(timed_exams)
    with Papers(timed_exams.bank).reading("quiz") as paper:
        assert len(Regrader(paper).book.changes()) == 1
    assert scores(timed_exams.bank) == {"s1": 0}


def test_any_text_can_be_marked(timed_exams):
    sitting = begun(timed_exams)
    answer(timed_exams, sitting, 1, "\0", "\ud83d")
    answer(timed_exams, sitting, 4, "a\r\nb")
    timed_exams.submit("s1", sitting.id)
    mark_waiting(timed_exams, "quiz")
    (script,) = open_paper(timed_exams.bank, "quiz").scripts
    assert [script.marks[x].response.text for x in ("1a", "1b", "4")] == ["\ufffd", "?", "a\nb"]


def test_a_sheet_is_not_overwritten_online(timed_exams):
    blank = begun(timed_exams, "s2")
    on_paper(timed_exams, "s1", {"4": "4"})
    on_paper(timed_exams, "s2", {"4": "2"})
    with pytest.raises(RefusedError, match="on paper"):
        start_test(timed_exams, "s1", "quiz")
    timed_exams.submit("s2", blank.id)
    mark_waiting(timed_exams, "quiz")
    assert scores(timed_exams.bank) == {"s1": 4, "s2": 2}


def test_release_shows_the_script_as_it_is_now_marked(timed_exams):
    sitting = begun(timed_exams)
    answer(timed_exams, sitting, 4, "It turns.")
    timed_exams.submit("s1", sitting.id)
    with pytest.raises(RefusedError, match="not been released"):
        review_released(timed_exams, "s1", "quiz")
    with pytest.raises(RefusedError, match="Close it first"):
        release(timed_exams, "quiz")
    close_test(timed_exams, "quiz")
    assert timed_exams.sittings.withheld() == {"spring", "disc", "metals", "essay"}
    release(timed_exams, "quiz")
    assert timed_exams.sittings.withheld() == set()
    assert review_released(timed_exams, "s1", "quiz").waiting == 1
    faults = give_marks(
        timed_exams, "quiz", {("s1", "4"): "3.5", ("s1", "3"): "9", ("s1", "1a"): "1"}
    )
    assert faults == ['s1: the mark for 3 must be a number from 0 to 1, not "9"']
    with Papers(timed_exams.bank).editing("quiz") as paper:
        regrader = Regrader(paper)
        regrader.apply(regrader.marks_to_all("2"))
    assert review_released(timed_exams, "s1", "quiz").score == 7.5
    assert review_released(timed_exams, "s2", "quiz").parts == []
    with pytest.raises(NoSittingError):
        review_released(timed_exams, "s3", "quiz")


def test_a_released_paper_cannot_be_sat(timed_exams):
    release(timed_exams, "quiz")
    for act in (
        lambda: open_test(timed_exams, "quiz", 10),
        lambda: give_extra_time(timed_exams, "quiz", "s1", 10),
        lambda: start_test(timed_exams, "s1", "quiz"),
    ):
        with pytest.raises(RefusedError):
            act()


def test_a_release_does_not_give_away_the_next_paper(timed_exams):
    on_paper(timed_exams, "s1", {"4": "4"})
    release(timed_exams, "quiz")
    issue(timed_exams.bank, "next", "title: Next\nsections: [{questions: [essay]}]")
    review = review_released(timed_exams, "s1", "quiz")
    assert [each.variant is None for each in review.questions] == [False, False, False, True]
    assert review.score == 4


def test_the_commands_need_no_server_to_mark_and_release(timed_exams, seen, quizbank_cli):
    sitting = begun(timed_exams)
    answer(timed_exams, sitting, 1, *seen["s1"].right()[:2])
    close_test(timed_exams, "quiz")
    timed_exams.submit("s1", sitting.id)
    assert part_scores(quizbank_cli("paper results quiz --no-feedback --json"))["s1"][:2] == [1, 2]
    assert timed_exams.sittings.withheld()
    quizbank_cli("paper release quiz")
    assert not timed_exams.sittings.withheld()
