from collections import Counter
from decimal import Decimal
from itertools import combinations

import pytest

from quizbank.model.variant import PartType
from quizbank.notation.evaluation import evaluate
from tests.samples import SHAFT, asking, changed, loaded, problem_of

TOO_LARGE = "".join(
    f"  - {{replace: {{Torsion formula: tau = {n}*T*d/J}}, feedback: Too large.}}\n" for n in (2, 3)
)
FORMULA = """
    given: {n: [2, 3]}
    symbols: {T: N*m, d: mm}
    unknown: {tau: MPa}
    equations: {Stress: tau = 16*T/(pi*(n*d)^3)}
    text: A shaft of diameter ${{ n }}d$ carries $T$.
    parts: [{ask: Find the stress., answer: tau}]
    mistakes:
      - {replace: {Stress: tau = 32*T/(pi*(n*d)^3)}, feedback: Bending., name: bending}
      - {replace: {Stress: tau*(n*d)^3*pi/16 = T}, feedback: The same law., name: same}
"""
NUMBERS = {
    "every mistake too large": changed(SHAFT, "examples:", f"{TOO_LARGE}examples:"),
    "negative": asking("{x: signed N}", ["x = -a/7"], "{a: 1..99 N}"),
    "sometimes zero": asking("{x: signed N}", ["x = a - 3 N"], "{a: 1..5 N}"),
    "whole": asking("{x: 1}", ["x = a^4"], "{a: [2, 3, 1/2]}"),
    "near 100%": asking("{x: %}", ["x = 1 - 1/a"], "{a: 7..60}"),
    "tiny": asking("{x: m}", ["x = a/7"], "{a: 1..9 pm}"),
    "huge": asking("{x: Pa}", ["x = a/7"], "{a: 100..900 GPa}"),
    "below zero Celsius": asking("{x: degC}", ["x = a/1.1"], "{a: 270..310 K}"),
}


def mcq_parts(problem, seeds):
    return [problem.draw(seed, style="mcq").parts[0] for seed in range(seeds)]


def right_option(part):
    (letter,) = part.key.letters
    return next(option for option in part.options if option.letter == letter)


@pytest.mark.parametrize(
    "problem",
    [
        lambda: loaded("hollow-shaft-from-power-and-twist"),
        lambda: problem_of(NUMBERS["every mistake too large"]),
    ],
    ids=["shipped", "every mistake too large"],
)
def test_neither_letter_nor_rank_gives_the_key_away(problem):
    parts = mcq_parts(problem(), 1000)
    letters = Counter(part.key.letters for part in parts)
    ranks = Counter(sum(o.value < right_option(p).value for o in p.options) for p in parts)
    assert len(letters) == len(ranks) == 4
    assert max(*letters.values(), *ranks.values()) <= 333


@pytest.mark.parametrize("text", NUMBERS.values(), ids=list(NUMBERS))
def test_four_options_print_alike_and_only_one_is_right(text):
    parts = mcq_parts(problem_of(text), 80)
    for part in parts:
        key, values = part.typed_key, [option.value for option in part.options]
        assert [option.letter for option in part.options] == list("ABCD")
        assert len({option.text for option in part.options}) == 4
        assert len({value.as_tuple().exponent for value in values}) == 1
        assert len({option.text.partition("×")[2] for option in part.options}) == 1
        assert [v for v in values if key.low <= v <= key.high] == [right_option(part).value]
        for low, high in combinations(sorted(values), 2):
            assert low + abs(low) / 100 < high - abs(high) / 100
    assert {sum(o.value < right_option(p).value for o in p.options) for p in parts} == {0, 1, 2, 3}


def test_a_mistake_is_used_before_a_filler():
    for part in mcq_parts(problem_of(SHAFT), 40):
        key = right_option(part).value
        larger = [option for option in part.options if option.value > key]
        named = [option for option in larger if option.mistake]
        assert len(named) == bool(larger)
        for option in named:
            assert option.value == pytest.approx(2 * key, rel=Decimal("0.01"))
            assert option.feedback == "That takes the diameter for the radius."


def test_a_mistake_within_the_keys_range_is_left_out():
    text = changed(SHAFT, "tau = T*d/J}", "tau = 1.005*T*d/(2*J)}")
    assert problem_of(text).draw(1).parts[0].mistakes == ()


def test_style_is_the_authors_until_it_is_set():
    problem = problem_of(changed(SHAFT, "answer: tau", "answer: tau\n    style: mcq"))
    assert problem.draw(1).parts[0].type is PartType.MCQ
    assert problem.draw(1, style="typed").parts[0].type is PartType.NAT
    assert problem.draw(1, style="typed").givens == problem.draw(1).givens


def test_a_formula_has_its_givens_folded_in():
    part = problem_of(FORMULA).draw(1, {"n": 2}).parts[0]
    assert part.to_dict()["key"] == {"formula": "2*T/(pi*d^3)"}
    assert [mistake.name for mistake in part.mistakes] == ["bending"]
    assert part.as_choice == problem_of(FORMULA).draw(1, {"n": 2}, "mcq").parts[0]


def test_no_wrong_formula_is_the_key_in_disguise():
    point, ranks = {"T": Decimal(3), "d": Decimal(2)}, Counter()
    for part in mcq_parts(problem_of(FORMULA), 200):
        values = [evaluate(option.formula, point) for option in part.options]
        key = evaluate(part.typed_key.formula, point)
        assert evaluate(right_option(part).formula, point) == key
        assert all(high / low > Decimal("1.05") for low, high in combinations(sorted(values), 2))
        ranks[sorted(values).index(key)] += 1
    assert max(ranks.values()) <= 200 / 3
