import pytest

from quizbank.practice import Round
from quizbank.practice.work import Work
from tests.practice.builders import letter, problem


def round_of(name, *swap, **given):
    variant = problem(name, *swap).draw(1, given)
    return Round(1, variant, [Work() for _ in variant.parts])


@pytest.fixture
def cube():
    """Its face is 25 m² and its volume 125 m³. The known mistake gives 10, and then 50."""
    return round_of("square", a="5 m")


def standings(current):
    return [state.standing for state in current.parts]


def test_right_at_the_first_try_is_known(cube):
    cube.check({0: "25"})
    assert (standings(cube), cube.outcome) == (["right", "untried"], None)
    cube.check({1: "125000 L"})
    assert cube.outcome == "known"


@pytest.mark.parametrize("text", ["", "  ", "twenty", "25 blorp", "1/0", "9" * 501, "\ud800\0"])
def test_an_unreadable_or_blank_answer_costs_nothing(cube, text):
    cube.check({0: text})
    assert cube.parts[0].tries_left == 3
    assert bool(cube.parts[0].unreadable) == bool(text.strip())
    cube.check({0: "25", 1: "125"})
    assert cube.outcome == "known"


def test_a_repeated_answer_costs_one_try_however_it_is_spelt(cube):
    assert cube.check({0: "31"}) == []
    cube.check({0: "32"})
    assert [cube.check({0: text}) for text in ("32", "31", "31 m^2")] == [[0]] * 3
    assert cube.parts[0].tries_left == 1


def test_a_second_try_counts_as_help(cube):
    cube.check({0: "31", 1: "125"})
    cube.check({0: "25", 1: "125"})
    assert cube.outcome == "helped"


def test_three_wrong_tries_close_a_part(cube):
    for text in ("31", "32", "33", "25"):
        cube.check({0: text})
    assert standings(cube) == ["spent", "untried"]
    assert not cube.shows_solution
    cube.check({1: "125"})
    assert cube.outcome == "missed"


def test_hints_come_one_at_a_time_and_count_as_help(cube):
    for count in (2, 1, 1):
        cube.hint(0, count)
    assert cube.parts[0].hints == ("First hint.",)
    for at, count in ((0, 2), (0, 3), (1, 1), (9, 1)):
        cube.hint(at, count)
    assert [state.hints for state in cube.parts] == [("First hint.", "Second hint."), ()]
    cube.check({0: "25", 1: "125"})
    assert cube.outcome == "helped"


def test_a_carried_error_costs_no_try_and_is_reworked_once_fixed(cube):
    cube.check({0: "31", 1: "155"})
    assert standings(cube) == ["wrong", "follows"]
    cube.check({0: "25", 1: "155"})
    assert (standings(cube), cube.parts[1].tries_left) == (["right", "rework"], 3)
    cube.check({1: "125"})
    assert cube.outcome == "helped"


def test_a_carried_error_stands_when_its_source_cannot_be_fixed(cube):
    for text in ("31", "32", "33"):
        cube.check({0: text})
    cube.check({1: "165"})
    assert (standings(cube), cube.outcome) == (["spent", "carried"], "missed")


def test_nothing_is_carried_from_an_answer_since_fixed(cube):
    cube.check({0: "31"})
    cube.check({0: "25", 1: "155"})
    assert standings(cube) == ["right", "wrong"]


def test_a_right_part_cannot_be_spoilt(cube):
    cube.check({0: "25"})
    cube.check({0: "31", 1: "125"})
    assert cube.outcome == "known"


def test_nothing_counts_after_the_solution(cube):
    cube.give_up()
    cube.check({0: "25", 1: "125"})
    assert (standings(cube), cube.outcome) == (["untried", "untried"], "missed")


def test_trying_the_options_in_turn_is_not_knowing():
    current = round_of("choice")
    for text in ("oak", "iron"):
        current.check({0: letter(current.variant, text)})
    assert (standings(current), current.outcome) == (["right"], "missed")


def test_two_options_allow_one_try():
    current = round_of("choice", ", {text: clay}, {text: wool}", "")
    current.check({0: letter(current.variant, "oak")})
    assert (standings(current), current.outcome) == (["spent"], "missed")


@pytest.mark.parametrize(
    ("before", "outcome"),
    [
        (lambda current: current.check({0: "25", 1: "blorp"}), "skipped"),
        (lambda current: current.check({0: "31"}), "missed"),
        (lambda current: current.hint(0, 1), "missed"),
    ],
)
def test_skipping_does_not_wipe_out_a_wrong_try_or_a_hint(cube, before, outcome):
    before(cube)
    cube.skip()
    assert (cube.outcome, cube.shows_solution) == (outcome, outcome == "missed")


@pytest.mark.parametrize(
    ("ticks", "outcome"), [([0, 1], "known"), ([1, 1, 7, -1], "helped"), ([], "missed")]
)
def test_a_written_part_is_marked_by_the_student_after_the_others(ticks, outcome):
    current = round_of("essay")
    current.keep({0: "Because."})
    current.hand_in()
    current.mark({0: [0, 1]})
    assert not current.is_marking
    current.check({1: "8"})
    current.hand_in()
    current.keep({0: "Copied from the model."})
    assert (current.is_marking, current.work[0].draft) == (True, "Because.")
    current.mark({0: ticks})
    assert current.outcome == outcome
