"""Answers that reach an online test after its end. Question 1 has parts of 1 and 2 marks."""

import pytest

from quizbank.bank.marks import MarkStore
from quizbank.bank.papers import IssuedPaper, Papers
from quizbank.model.exam import Response, Student, Submission
from quizbank.model.sitting import milliseconds
from quizbank.online import RefusedError
from quizbank.online.background import run_once
from quizbank.online.late_answers import decide, late_answers, question_scores
from quizbank.online.mock_exams import start_mock
from quizbank.online.online_tests import (
    close_test,
    give_extra_time,
    open_test,
    release,
    start_test,
)
from quizbank.papers.copies import open_paper
from quizbank.papers.marking import mark
from tests.online.builders import answer, held, issue, scores, wrong_option
from tests.papers.classroom import papers_seen


@pytest.fixture
def sitting(timed_exams):
    issue(timed_exams.bank)
    open_test(timed_exams, "quiz", 10)
    return start_test(timed_exams, "s1", "quiz")


@pytest.fixture
def right(sitting):
    return papers_seen("quiz")["s1"].right()


def too_late(timed_exams, sitting, question, *responses, typed=590):
    """`typed` is in seconds from the start, of 600."""
    stamp = typed and milliseconds(sitting.started) + 1000 * typed
    with pytest.raises(RefusedError, match="over"):
        answer(timed_exams, sitting, question, *responses, stamp=stamp)


def kept(timed_exams):
    with timed_exams.sittings.reading() as records:
        return late_answers(records, IssuedPaper(records.connection, "quiz").key)


def texts(timed_exams):
    return [(late.response.text, late.response.accepted) for late in kept(timed_exams)]


def decide_all(timed_exams, accept):
    decide(timed_exams, "quiz", [late.id for late in kept(timed_exams)], accept=accept)


def test_the_command_line_says_that_one_is_undecided(
    timed_exams, clock, sitting, right, quizbank_cli
):
    clock.move(minutes=11)
    too_late(timed_exams, sitting, 1, right[0], "")
    run_once(timed_exams)
    assert (
        "1 late answer not counted yet" in quizbank_cli("paper results quiz --no-feedback").stderr
    )
    decide_all(timed_exams, False)
    assert "late answer" not in quizbank_cli("paper results quiz --no-feedback").stderr


def test_it_counts_only_while_it_is_accepted(timed_exams, clock, sitting, right):
    answer(timed_exams, sitting, 1, right[0], "")
    clock.move(minutes=11)
    too_late(timed_exams, sitting, 1, *right[:2])
    run_once(timed_exams)
    assert texts(timed_exams) == [(right[1], None)]
    assert question_scores(open_paper(timed_exams.bank, "quiz"), kept(timed_exams)[0]) == (1, 3)
    assert scores(timed_exams.bank) == {"s1": 1}
    for accept, score in [(True, 3), (False, 1), (True, 3)]:
        decide_all(timed_exams, accept)
        assert scores(timed_exams.bank) == {"s1": score}
    with Papers(timed_exams.bank).reading("quiz") as paper:
        assert "late answer of s1 to 1b, accepted" in MarkStore(paper).changes()[-1].description


def test_both_parts_of_an_otherwise_empty_script_and_back(timed_exams, clock, sitting, right):
    clock.move(minutes=11)
    too_late(timed_exams, sitting, 1, *right[:2])
    decide_all(timed_exams, True)
    assert scores(timed_exams.bank) == {"s1": 3}
    decide_all(timed_exams, False)
    assert open_paper(timed_exams.bank, "quiz").scripts[0].absent


def test_a_guess_taken_back_late_costs_nothing_once_accepted(timed_exams, clock, sitting):
    answer(timed_exams, sitting, 2, wrong_option(papers_seen("quiz")["s1"]))
    clock.move(minutes=11)
    too_late(timed_exams, sitting, 2, "")
    run_once(timed_exams)
    assert scores(timed_exams.bank) == {"s1": -1}
    decide_all(timed_exams, True)
    assert scores(timed_exams.bank) == {"s1": 0}


def test_accepting_after_the_release_leaves_a_markers_work(timed_exams, clock, sitting, right):
    answer(timed_exams, sitting, 4, "It turns.")
    clock.move(minutes=11)
    close_test(timed_exams, "quiz")
    release(timed_exams, "quiz")
    with Papers(timed_exams.bank).editing("quiz") as paper:
        mark(paper, [Submission(Student("s1"), "s1", {"4": Response("4")})], "a sheet")
    too_late(timed_exams, sitting, 1, right[0], None)
    decide_all(timed_exams, True)
    assert scores(timed_exams.bank) == {"s1": 5}


def test_only_the_last_that_was_typed_in_time_is_kept(timed_exams, clock, sitting):
    answer(timed_exams, sitting, 4, "saved")
    clock.move(minutes=11)
    for text, typed in [("second", 580), ("first", 570), ("second", 580), ("afterwards", 601)]:
        too_late(timed_exams, sitting, 4, text, typed=typed)
    assert texts(timed_exams) == [("second", None)]
    too_late(timed_exams, sitting, 4, "saved", typed=590)
    assert texts(timed_exams) == []


def test_a_decision_is_not_applied_to_an_answer_that_came_since(timed_exams, clock, sitting):
    clock.move(minutes=11)
    too_late(timed_exams, sitting, 4, "looked at", typed=580)
    (seen,) = kept(timed_exams)
    too_late(timed_exams, sitting, 4, "swapped in")
    with pytest.raises(RefusedError, match="has changed"):
        decide(timed_exams, "quiz", [seen.id], accept=True)
    decide_all(timed_exams, True)
    too_late(timed_exams, sitting, 4, "and another", typed=595)
    assert texts(timed_exams) == [("swapped in", True), ("and another", None)]
    assert open_paper(timed_exams.bank, "quiz").scripts[0].marks["4"].response.text == "swapped in"


def test_after_submitting_only_what_was_typed_before_is_kept(timed_exams, clock, sitting):
    clock.move(minutes=5)
    timed_exams.submit("s1", sitting.id)
    too_late(timed_exams, sitting, 1, "before", None, typed=299)
    too_late(timed_exams, sitting, 1, None, "after", typed=301)
    too_late(timed_exams, sitting, 4, "a form", typed=None)
    assert texts(timed_exams) == [("before", None)]


def test_work_done_offline_past_an_early_close_comes_back_on_reopening(timed_exams, clock, sitting):
    clock.move(minutes=5)
    close_test(timed_exams, "quiz")
    clock.move(minutes=2)
    too_late(timed_exams, sitting, 4, "An essay", typed=360)
    assert held(timed_exams, sitting)[3] == ("",)
    open_test(timed_exams, "quiz", 10)
    assert held(timed_exams, sitting)[3] == ("An essay",)


def test_extra_time_restores_all_that_was_not_declined(timed_exams, clock, sitting, right):
    clock.move(minutes=11)
    too_late(timed_exams, sitting, 4, "declined")
    decide_all(timed_exams, False)
    too_late(timed_exams, sitting, 1, *right[:2])
    give_extra_time(timed_exams, "quiz", "s1", 5)
    assert held(timed_exams, sitting) == [tuple(right[:2]), ("",), ("",), ("",)]
    assert kept(timed_exams) == []
    assert answer(timed_exams, sitting, 1, "", None).responses == ("", right[1])
    clock.move(minutes=5)
    run_once(timed_exams)
    assert scores(timed_exams.bank) == {"s1": 2}


def test_extra_time_that_has_passed_accepts_what_arrived_within_it(
    timed_exams, clock, sitting, right
):
    clock.move(minutes=12)
    too_late(timed_exams, sitting, 1, right[0], None)
    clock.move(minutes=10)
    too_late(timed_exams, sitting, 1, None, right[1])
    run_once(timed_exams)
    give_extra_time(timed_exams, "quiz", "s2", 5)
    assert scores(timed_exams.bank) == {"s1": 0}
    give_extra_time(timed_exams, "quiz", "s1", 5)
    assert texts(timed_exams) == [(right[0], True), (right[1], None)]
    assert scores(timed_exams.bank) == {"s1": 1}


def test_a_mock_exam_keeps_nothing_late(timed_exams, clock):
    mock = start_mock(timed_exams, "s1", "small")
    clock.move(minutes=11)
    too_late(timed_exams, mock, 4, "An essay")
    assert not timed_exams.sitting_state("s1", mock.id).answers[3].late
