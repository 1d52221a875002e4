"""Answers that reach an online test after its end. Question 1 has parts of 1 and 2 marks."""

import pytest

from quizbank.bank.marks import Markbook
from quizbank.bank.papers import IssuedPaper, Papers
from quizbank.model.exam import Response, Student, Submission
from quizbank.model.sitting import milliseconds
from quizbank.online import RefusedError
from quizbank.online.background import one_round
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
def sitting(hall):
    issue(hall.bank)
    open_test(hall, "quiz", 10)
    return start_test(hall, "s1", "quiz")


@pytest.fixture
def right(sitting):
    return papers_seen("quiz")["s1"].right()


def too_late(hall, sitting, question, *responses, typed=590):
    """`typed` is in seconds from the start, of 600."""
    stamp = typed and milliseconds(sitting.started) + 1000 * typed
    with pytest.raises(RefusedError, match="over"):
        answer(hall, sitting, question, *responses, stamp=stamp)


def kept(hall):
    with hall.sittings.reading() as register:
        return late_answers(register, IssuedPaper(register.connection, "quiz").key)


def texts(hall):
    return [(late.response.text, late.response.accepted) for late in kept(hall)]


def decide_all(hall, accept):
    decide(hall, "quiz", [late.id for late in kept(hall)], accept=accept)


def test_the_command_line_says_that_one_is_undecided(hall, clock, sitting, right, quizbank_cli):
    clock.move(minutes=11)
    too_late(hall, sitting, 1, right[0], "")
    one_round(hall)
    assert (
        "1 late answer not counted yet" in quizbank_cli("paper results quiz --no-feedback").stderr
    )
    decide_all(hall, False)
    assert "late answer" not in quizbank_cli("paper results quiz --no-feedback").stderr


def test_it_counts_only_while_it_is_accepted(hall, clock, sitting, right):
    answer(hall, sitting, 1, right[0], "")
    clock.move(minutes=11)
    too_late(hall, sitting, 1, *right[:2])
    one_round(hall)
    assert texts(hall) == [(right[1], None)]
    assert question_scores(open_paper(hall.bank, "quiz"), kept(hall)[0]) == (1, 3)
    assert scores(hall.bank) == {"s1": 1}
    for accept, score in [(True, 3), (False, 1), (True, 3)]:
        decide_all(hall, accept)
        assert scores(hall.bank) == {"s1": score}
    with Papers(hall.bank).reading("quiz") as paper:
        assert "late answer of s1 to 1b, accepted" in Markbook(paper).changes()[-1].description


def test_both_parts_of_an_otherwise_empty_script_and_back(hall, clock, sitting, right):
    clock.move(minutes=11)
    too_late(hall, sitting, 1, *right[:2])
    decide_all(hall, True)
    assert scores(hall.bank) == {"s1": 3}
    decide_all(hall, False)
    assert open_paper(hall.bank, "quiz").scripts[0].absent


def test_a_guess_taken_back_late_costs_nothing_once_accepted(hall, clock, sitting):
    answer(hall, sitting, 2, wrong_option(papers_seen("quiz")["s1"]))
    clock.move(minutes=11)
    too_late(hall, sitting, 2, "")
    one_round(hall)
    assert scores(hall.bank) == {"s1": -1}
    decide_all(hall, True)
    assert scores(hall.bank) == {"s1": 0}


def test_accepting_after_the_release_leaves_a_markers_work(hall, clock, sitting, right):
    answer(hall, sitting, 4, "It turns.")
    clock.move(minutes=11)
    close_test(hall, "quiz")
    release(hall, "quiz")
    with Papers(hall.bank).editing("quiz") as paper:
        mark(paper, [Submission(Student("s1"), "s1", {"4": Response("4")})], "a sheet")
    too_late(hall, sitting, 1, right[0], None)
    decide_all(hall, True)
    assert scores(hall.bank) == {"s1": 5}


def test_only_the_last_that_was_typed_in_time_is_kept(hall, clock, sitting):
    answer(hall, sitting, 4, "saved")
    clock.move(minutes=11)
    for text, typed in [("second", 580), ("first", 570), ("second", 580), ("afterwards", 601)]:
        too_late(hall, sitting, 4, text, typed=typed)
    assert texts(hall) == [("second", None)]
    too_late(hall, sitting, 4, "saved", typed=590)
    assert texts(hall) == []


def test_a_decision_is_not_applied_to_an_answer_that_came_since(hall, clock, sitting):
    clock.move(minutes=11)
    too_late(hall, sitting, 4, "looked at", typed=580)
    (seen,) = kept(hall)
    too_late(hall, sitting, 4, "swapped in")
    with pytest.raises(RefusedError, match="has changed"):
        decide(hall, "quiz", [seen.id], accept=True)
    decide_all(hall, True)
    too_late(hall, sitting, 4, "and another", typed=595)
    assert texts(hall) == [("swapped in", True), ("and another", None)]
    assert open_paper(hall.bank, "quiz").scripts[0].marks["4"].response.text == "swapped in"


def test_after_submitting_only_what_was_typed_before_is_kept(hall, clock, sitting):
    clock.move(minutes=5)
    hall.submit("s1", sitting.id)
    too_late(hall, sitting, 1, "before", None, typed=299)
    too_late(hall, sitting, 1, None, "after", typed=301)
    too_late(hall, sitting, 4, "a form", typed=None)
    assert texts(hall) == [("before", None)]


def test_work_done_offline_past_an_early_close_comes_back_on_reopening(hall, clock, sitting):
    clock.move(minutes=5)
    close_test(hall, "quiz")
    clock.move(minutes=2)
    too_late(hall, sitting, 4, "An essay", typed=360)
    assert held(hall, sitting)[3] == ("",)
    open_test(hall, "quiz", 10)
    assert held(hall, sitting)[3] == ("An essay",)


def test_extra_time_restores_all_that_was_not_declined(hall, clock, sitting, right):
    clock.move(minutes=11)
    too_late(hall, sitting, 4, "declined")
    decide_all(hall, False)
    too_late(hall, sitting, 1, *right[:2])
    give_extra_time(hall, "quiz", "s1", 5)
    assert held(hall, sitting) == [tuple(right[:2]), ("",), ("",), ("",)]
    assert kept(hall) == []
    assert answer(hall, sitting, 1, "", None).responses == ("", right[1])
    clock.move(minutes=5)
    one_round(hall)
    assert scores(hall.bank) == {"s1": 2}


def test_extra_time_that_has_passed_accepts_what_arrived_within_it(hall, clock, sitting, right):
    clock.move(minutes=12)
    too_late(hall, sitting, 1, right[0], None)
    clock.move(minutes=10)
    too_late(hall, sitting, 1, None, right[1])
    one_round(hall)
    give_extra_time(hall, "quiz", "s2", 5)
    assert scores(hall.bank) == {"s1": 0}
    give_extra_time(hall, "quiz", "s1", 5)
    assert texts(hall) == [(right[0], True), (right[1], None)]
    assert scores(hall.bank) == {"s1": 1}


def test_a_mock_exam_keeps_nothing_late(hall, clock):
    mock = start_mock(hall, "s1", "small")
    clock.move(minutes=11)
    too_late(hall, mock, 4, "An essay")
    assert not hall.desk("s1", mock.id).answers[3].late
