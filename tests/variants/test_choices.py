from fractions import Fraction

import pytest

from quizbank.errors import DrawError
from quizbank.model.variant import PartType
from tests.samples import problem_of


def pool(right, wrong, more=""):
    choices = [f"{{text: right {n}, correct: true, feedback: why {n}}}" for n in range(right)]
    choices += [f"{{text: wrong {n}}}" for n in range(wrong)]
    return problem_of(
        f"text: Pick.\nparts: [{{ask: Which?, choices: [{', '.join(choices)}]{more}}}]"
    )


def parts_of(problem, seeds=120):
    return [problem.draw(seed).parts[0] for seed in range(seeds)]


def marked_right(part):
    return {option.text for option in part.options if option.letter in part.key.letters}


@pytest.mark.parametrize(("select", "counts"), [("one", {1}), ("many", {1, 2, 3})])
def test_four_are_drawn_from_a_pool(select, counts):
    parts = parts_of(pool(4, 5, f", select: {select}"))
    for part in parts:
        assert len({option.text for option in part.options}) == 4
        assert marked_right(part) == {o.text for o in part.options if o.text.startswith("right")}
    assert {len(part.key.letters) for part in parts} == counts
    assert len({option.text for part in parts for option in part.options}) == 9
    assert {letter for part in parts for letter in part.key.letters} == set("ABCD")


def test_the_authors_order_can_be_kept():
    for part in parts_of(pool(1, 2, ", shuffle: false"), 5):
        assert [option.text for option in part.options] == ["right 0", "wrong 0", "wrong 1"]


CONDITIONS = """
    given: {a: 1..3, b: 1..3}
    text: '{{ a }} and {{ b }}'
    parts:
      - ask: Which is larger?
        choices: [{text: first, correct: a >= b}, {text: second, correct: b >= a}]
"""


def test_conditions_decide_and_a_tie_is_drawn_again():
    for seed in range(40):
        variant = problem_of(CONDITIONS).draw(seed)
        a, b = (variant.givens[name].value for name in "ab")
        assert a != b
        assert marked_right(variant.parts[0]) == {"first" if a > b else "second"}
    with pytest.raises(DrawError, match="several choices are correct"):
        problem_of(CONDITIONS).draw(1, {"a": 2, "b": 2})


def test_a_wrong_choice_never_prints_as_the_right_one():
    problem = problem_of("""
        given: {a: 1..3}
        text: Square {{ a }}.
        parts: [{ask: Which?, choices: [{text: '{{ a*a }}', correct: true}, '{{ 2*a }}']}]
    """)
    assert {problem.draw(seed).givens["a"].value for seed in range(40)} == {1, 3}


def test_a_written_part_has_the_marks_of_its_rubric():
    (part,) = (
        problem_of("""
        given: {n: 4}
        text: Derive it.
        parts:
          - ask: Go on.
            model: The power is {{ n }}.
            rubric: [{text: Starts., marks: 1.5}, {text: Ends., marks: 2}]
        """)
        .draw(1)
        .parts
    )
    assert (part.type, part.marks, part.key.model) == (
        PartType.WRITTEN,
        Fraction(7, 2),
        "The power is 4.",
    )
