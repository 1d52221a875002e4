from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta, timezone
from itertools import pairwise

import pytest

from quizbank.bank import Bank
from quizbank.errors import InputError
from quizbank.practice import NoSuchRoundError, Practice, Round, WithheldError
from tests.practice.builders import Clock, edge, give_up, letter, problem, solve, stocked


def wait_for(practice, name="triple"):
    progress = practice.progress()
    return progress.memories[name].due - progress.now


def next_problem(practice, topic="drill"):
    return practice.round(practice.go_on([topic])).variant.problem


def triple(practice):
    return practice.progress().topic("drill/triple")


def test_a_known_problem_returns_after_ever_longer_gaps(practice, clock):
    gaps = []
    for _ in range(4):
        assert solve(practice, "triple").outcome == "known"
        gaps.append(wait_for(practice))
        clock.now += gaps[-1]
    assert gaps[0] == timedelta(days=2)  # FSRS 6 starts a good answer at a stability of 2.3 days
    assert all(later > 2 * earlier for earlier, later in pairwise(gaps))


def test_mastery_fades_and_the_problem_falls_due(practice, clock):
    solve(practice, "triple")
    assert (triple(practice).mastery, triple(practice).due) == (100, 0)
    assert practice.progress().topic("drill").mastery == 25
    clock.wait(days=30)
    assert 50 < triple(practice).mastery < 90
    assert triple(practice).due == 1


def test_a_missed_problem_returns_after_ten_minutes(practice, clock):
    give_up(practice, "triple")
    clock.wait(minutes=9)
    other = next_problem(practice)
    assert other != "triple"
    give_up(practice, other)
    clock.wait(minutes=1)
    assert next_problem(practice) == "triple"


def test_solving_after_the_solution_is_not_knowing_until_later(practice, clock):
    give_up(practice, "triple")
    for _ in range(3):
        clock.wait(minutes=10)
        assert solve(practice, "triple").outcome == "rehearsed"
        assert (triple(practice).known, triple(practice).mastery) == (0, 0)
    assert wait_for(practice) == timedelta(days=1)
    clock.wait(days=1)
    assert solve(practice, "triple").outcome == "known"


def test_a_look_at_an_old_solution_in_another_tab_counts_as_seeing_it(practice, clock):
    old = give_up(practice, "triple")
    clock.wait(days=3)
    practice.begin("triple")
    practice.shown(old.number)
    clock.wait(hours=5)
    assert solve(practice, "triple").outcome == "rehearsed"


def test_options_cannot_be_tried_in_turn_by_skipping_between_them(practice):
    number = practice.begin("choice")
    practice.act(number, lambda r: r.check({0: letter(r.variant, "oak")}))
    practice.act(number, Round.skip)
    assert solve(practice, "choice").outcome == "rehearsed"


def test_repeating_a_known_problem_neither_adds_nor_takes_away(practice):
    for _ in range(5):
        solve(practice, "triple")
    assert (triple(practice).known, wait_for(practice)) == (1, timedelta(days=2))


def test_help_halves_mastery_and_brings_the_problem_back_within_a_day(practice, clock):
    solve(practice, "triple")
    clock.wait(days=20)
    solve(practice, "triple", {0: "1000"})
    assert (triple(practice).known, triple(practice).mastery) == (0, 50)
    assert wait_for(practice) == timedelta(days=1)


def test_going_on_returns_to_an_unfinished_round_within_the_topic(practice):
    number = practice.begin("triple")
    assert practice.go_on() == practice.go_on(["drill"]) == practice.begin("triple") == number
    assert next_problem(practice, "drill/choice") == "choice"


def test_skipping_goes_through_every_problem_before_any_returns(practice):
    offered = []
    for _ in range(5):
        offered.append(next_problem(practice))
        practice.act(practice.go_on(["drill"]), Round.skip)
    assert len(set(offered[:4])) == 4
    assert offered[4] == offered[0]
    assert practice.progress().topic().tried == 0


def test_the_same_clock_gives_the_same_practice(tmp_path):
    def run(name):
        with Bank(tmp_path / name) as bank:
            practice = Practice(stocked(bank), clock=Clock())
            return [edge(solve(practice, "square").variant) for _ in range(4)]

    assert run("one.sqlite") == run("two.sqlite")


def test_no_numbers_return_while_others_remain_and_then_the_oldest(practice, bank):
    edges = [edge(give_up(practice, "triple").variant) for _ in range(2)]
    bank.add([problem("triple", "A rod", "A pole")])
    edges += [edge(give_up(practice, "triple").variant) for _ in range(5)]
    assert sorted(edges[:3]) == [2, 5, 7]
    assert edges[3:] == edges[:4]


def test_an_edit_of_the_template_does_not_change_an_open_round(practice, bank):
    practice.begin("triple")
    bank.add([problem("triple", "3*a", "4*a")])
    assert solve(practice, "triple").outcome == "known"


def test_a_template_that_cannot_be_drawn_does_not_block_the_rest(practice, bank):
    bank.add([problem("triple", "text:", "require: [b > 99 m]\ntext:")])
    offered = [give_up(practice, next_problem(practice)).variant.problem for _ in range(4)]
    assert set(offered) == {"choice", "essay", "square"}


def test_requests_at_the_same_moment_make_one_round_and_lose_no_try(practice):
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(lambda _: practice.go_on(["drill/square"]), range(4))) == {1}
        list(pool.map(lambda n: practice.act(1, lambda r: r.check({0: n})), ["-1", "-2"] * 3))
    assert sorted(each.text for each in practice.round(1).work[0].tries) == ["-1", "-2"]


def test_each_learner_has_a_record_of_their_own(practice, bank):
    solve(practice, "triple")
    other = Practice(bank, "s1")
    assert other.progress().topic().tried == 0
    with pytest.raises(NoSuchRoundError):
        other.round(1)


def test_a_withheld_problem_is_closed_in_every_way(practice, bank):
    number = practice.begin("square")
    practice.act(number, lambda r: r.check({0: str(2 * edge(r.variant))}))
    barred = Practice(bank, withheld={"square"})
    for attempt in (barred.round, barred.shown, lambda n: barred.act(n, Round.give_up)):
        with pytest.raises(WithheldError):
            attempt(number)
    with pytest.raises(WithheldError):
        barred.begin("square")
    with pytest.raises(InputError, match="nothing to practise"):
        barred.go_on(["drill/square"])
    assert practice.progress().slips()
    assert not barred.progress().slips()


def test_mistakes_are_counted_once_a_round_and_ranked(practice):
    for _ in range(2):
        a = edge(practice.round(practice.begin("square")).variant)
        solve(practice, "square", {0: str(2 * a)}, {0: f"{2 * a}.001"})
    solve(practice, "triple", {0: "3 kg"})
    listed = [(slip.name, slip.rounds, slip.problem.id) for slip in practice.progress().slips()]
    assert listed == [
        ("Doubled for squared", 2, "square"),
        ("A unit of the wrong kind", 1, "triple"),
    ]


def test_history_goes_by_the_days_of_the_clocks_zone(practice, clock):
    clock.now = clock.now.astimezone(timezone(timedelta(hours=-10)))  # 23:00 on 2 March
    solve(practice, "triple")
    clock.wait(hours=2)
    give_up(practice, "triple")
    last = [(s.first, dict(s.outcomes), s.known) for s in practice.progress().history()[-2:]]
    assert last == [(date(2031, 3, 2), {"known": 1}, 1), (date(2031, 3, 3), {"missed": 1}, 0)]


@pytest.mark.parametrize("days", [27, 28, 195, 196, 1000])
def test_a_long_history_fits_one_plot_and_loses_no_round(practice, clock, days):
    solve(practice, "triple")
    clock.wait(days=days)
    solve(practice, "choice")
    history = practice.progress().history()
    assert len(history) <= 28
    assert (sum(spell.outcomes.total() for spell in history), history[-1].known) == (2, 2)
