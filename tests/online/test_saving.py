from concurrent.futures import ThreadPoolExecutor

import pytest
import sqlalchemy as sa

from quizbank.bank import Bank
from quizbank.bank.tables.sittings import ANSWERS
from quizbank.errors import InputError
from quizbank.model.sitting import Ending, Save, milliseconds
from quizbank.online import NoSittingError, RefusedError, TimedExams
from quizbank.online.mock_exams import start_mock
from tests.online.builders import answer, held


@pytest.fixture
def sitting(timed_exams):
    return start_mock(timed_exams, "s1", "small")


def test_the_five_states(timed_exams, sitting):
    def state():
        return timed_exams.sitting_state("s1", sitting.id).answers[1].state

    assert state() == "not-visited"
    timed_exams.save("s1", sitting.id, Save(2))
    assert state() == "not-answered"
    for text, review, expected in [
        ("A", False, "answered"),
        ("A", True, "answered-review"),
        (" ", True, "review"),
        ("", False, "not-answered"),
    ]:
        answer(timed_exams, sitting, 2, text, review=review)
        assert state() == expected


def test_a_restart_loses_no_answer_and_adds_no_time(timed_exams, clock, sitting):
    answer(timed_exams, sitting, 3, "A, C")
    clock.move(minutes=4)
    with Bank() as bank:
        sitting_state = TimedExams(bank, clock).sitting_state("s1", sitting.id)
    assert sitting_state.answers[2].responses == ("A, C",)
    assert sitting_state.sitting.seconds_left(clock()) == 360
    assert sitting_state.last_seen == 3


def test_an_earlier_save_that_arrives_later_changes_nothing(timed_exams, sitting):
    answer(timed_exams, sitting, 2, "B", stamp=20)
    assert answer(timed_exams, sitting, 2, "A", stamp=10, review=True).responses == ("B",)
    assert timed_exams.sitting_state("s1", sitting.id).answers[1].state == "answered"


def test_each_part_keeps_its_own_latest_response(timed_exams, sitting):
    answer(timed_exams, sitting, 1, "a", None, stamp=20, review=True)
    assert answer(timed_exams, sitting, 1, None, "b", stamp=10).responses == ("a", "b")
    both = answer(timed_exams, sitting, 1, "older", "newer", stamp=30, stamps=(15, 30), review=None)
    assert (both.responses, both.review) == (("a", "newer"), True)
    assert answer(timed_exams, sitting, 1, "", None, stamp=40).responses == ("", "newer")


def test_parts_saved_at_once_all_stand(timed_exams, sitting):
    def save(n):
        answer(timed_exams, sitting, 1, *((str(n), None) if n % 2 else (None, str(n))), stamp=n)

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(save, range(20, 0, -1)))
    assert held(timed_exams, sitting)[0] == ("19", "20")


def test_an_answer_stored_with_one_stamp_has_it_for_every_part(timed_exams, sitting):
    answer(timed_exams, sitting, 1, "a", "b", stamp=20)
    with timed_exams.bank.database.writing() as connection:
        connection.execute(sa.update(ANSWERS).values(stamps=None))
    assert answer(timed_exams, sitting, 1, "x", "y", stamp=21, stamps=(19, 21)).responses == (
        "a",
        "y",
    )


def test_of_saves_at_once_the_latest_stands(timed_exams, sitting):
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda n: answer(timed_exams, sitting, 4, str(n), stamp=n), range(40, 0, -1)))
    assert held(timed_exams, sitting)[3] == ("40",)


def test_a_form_counts_as_newest_even_after_a_fast_clock(timed_exams, clock, sitting):
    answer(timed_exams, sitting, 2, "B", stamp=milliseconds(clock.after(hours=1)))
    assert answer(timed_exams, sitting, 2, "C").responses == ("C",)


def test_time_on_a_question_never_falls_or_passes_the_time_elapsed(timed_exams, clock, sitting):
    clock.move(seconds=50)
    told = [
        timed_exams.save("s1", sitting.id, Save(1, seconds=s)).answer.seconds
        for s in (30, 10, 9**99)
    ]
    assert told == [30, 30, 50]


def test_only_an_answer_given_in_time_may_arrive_a_little_late(timed_exams, clock, sitting):
    in_time = milliseconds(sitting.deadline) - 1000
    clock.move(minutes=10, seconds=2)
    timed_exams.end_overdue()
    assert answer(timed_exams, sitting, 2, "A", stamp=in_time).responses == ("A",)
    for stamp in (milliseconds(clock()), None):
        with pytest.raises(RefusedError, match="over"):
            answer(timed_exams, sitting, 2, "B", stamp=stamp)
    clock.move(seconds=3)
    with pytest.raises(RefusedError, match="over"):
        answer(timed_exams, sitting, 2, "C", stamp=in_time + 1)
    assert held(timed_exams, sitting)[1] == ("A",)


def test_after_submitting_only_a_repeat_is_acknowledged(timed_exams, sitting):
    answer(timed_exams, sitting, 2, "A", stamp=5)
    timed_exams.submit("s1", sitting.id)
    assert answer(timed_exams, sitting, 2, "A", stamp=5).responses == ("A",)
    with pytest.raises(RefusedError):
        answer(timed_exams, sitting, 2, "B", stamp=6)
    with pytest.raises(RefusedError):
        timed_exams.variant(timed_exams.sitting_state("s1", sitting.id), 1)


def test_time_is_called_with_no_one_looking(timed_exams, clock, sitting):
    clock.move(hours=3)
    timed_exams.end_overdue()
    with timed_exams.sittings.reading() as records:
        found = records.find(sitting.id)
    assert (found.ending, found.ended) == (Ending.TIME, sitting.deadline)


def test_submitting_twice_or_late_keeps_the_true_ending(timed_exams, clock, sitting):
    first = timed_exams.submit("s1", sitting.id)
    late = start_mock(timed_exams, "s1", "small")
    clock.move(minutes=11)
    assert timed_exams.submit("s1", sitting.id) == first
    assert timed_exams.submit("s1", late.id).ending is Ending.TIME


@pytest.mark.parametrize("learner", ["s2", ""])
def test_no_one_else_can_touch_a_sitting(timed_exams, sitting, learner):
    for act in (
        timed_exams.sitting_state,
        timed_exams.submit,
        lambda *who: timed_exams.save(*who, Save(2, ("A",))),
    ):
        with pytest.raises(NoSittingError):
            act(learner, sitting.id)
    assert not timed_exams.sitting_state("s1", sitting.id).sitting.ended


def test_saves_that_fit_no_question_are_refused(timed_exams, sitting):
    for save in [
        Save(0),
        Save(5),
        Save(10**30),
        Save(1, ("one of two",)),
        Save(2, ("A",), stamp=0),
        Save(2, ("A",), stamp=10**30),
        Save(1, ("a", "b"), stamp=5, stamps=(5,)),
        Save(1, ("a", "b"), stamp=5, stamps=(5, 6)),
        Save(4, ("x" * 20_001,)),
    ]:
        with pytest.raises(InputError):
            timed_exams.save("s1", sitting.id, save)
    assert held(timed_exams, sitting) == [("", ""), ("",), ("",), ("",)]
