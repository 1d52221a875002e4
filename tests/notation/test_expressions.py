import math
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from quizbank.errors import NotationError
from quizbank.markup import validate
from quizbank.notation.evaluation import evaluate
from quizbank.notation.expressions import PI, Name, call, from_data, number, to_data
from quizbank.notation.folding import fold_constants
from quizbank.notation.parsing import parse_condition, parse_expression
from quizbank.notation.printing import to_latex, to_plain

VALUES = {"a": Decimal("1.7"), "E": Decimal("0.6"), "lambda": Decimal("2.3")}
seeded = settings(derandomize=True, deadline=None, max_examples=150)

leaves = st.sampled_from([*map(Name, VALUES), PI, number(2), number(Fraction(3, 7)), number(32)])
trees = st.recursive(
    leaves,
    lambda inner: (
        st.builds(call, st.sampled_from("+-*/"), inner, inner)
        | st.builds(call, st.sampled_from(["neg", "sqrt", "abs", "sin"]), inner)
        | st.builds(call, st.just("^"), inner, st.sampled_from([number(2), number(Fraction(1, 3))]))
    ),
    max_leaves=8,
)


def value_of(tree):
    try:
        return evaluate(tree, VALUES)
    except ArithmeticError:
        assume(False)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-a^2", -(1.7**2)),
        ("2^3^2", 512),
        ("a/E/lambda", 1.7 / 0.6 / 2.3),
        ("a - E - lambda", 1.7 - 0.6 - 2.3),
        ("a**-2", 1.7**-2),
        ("cbrt(-8) + log10(1000)", 1),
        ("max(a, E, lambda) - min(a, E)", 1.7),
        ("sin(30 deg)", 0.5),
        ("15 mm/a", 0.015 / 1.7),
        ("integral(x^2*exp(-x), x, 0, a)", 2 - math.exp(-1.7) * (1.7**2 + 3.4 + 2)),
        ("integral(exp(-(x*1e5)^2), x, -100, a)", math.sqrt(math.pi) / 1e5),
        ("integral(x*exp(-x*1e12), x, 0, a)", 1e-24),
        ("integral(exp(x*1e12), x, -a, 0)", 1e-12),
        ("integral(x^3, x, -a, a)", 0),
    ],
)
def test_value(text, expected):
    assert math.isclose(evaluate(parse_expression(text, VALUES), VALUES), expected, rel_tol=1e-11)


@seeded
@given(trees)
def test_what_is_printed_reads_back_and_sets(tree):
    expected = value_of(tree)
    again = evaluate(parse_expression(to_plain(tree), VALUES), VALUES)
    assert math.isclose(again, expected, rel_tol=1e-12, abs_tol=1e-12)
    assert from_data(to_data(tree)) == tree
    validate(f"${to_latex(tree, {})}$")


@seeded
@given(trees)
def test_folding_keeps_the_value(tree):
    expected = value_of(tree)
    result = value_of(fold_constants(tree, {"a": Fraction(17, 10)}))
    assert math.isclose(result, expected, rel_tol=1e-3, abs_tol=1e-3)


@seeded
@given(st.text("aE()+-*/^<=,. 0123456789pisqrtmnox_", max_size=40))
def test_any_text_is_read_or_refused(text):
    with suppress(NotationError):
        assert to_plain(parse_condition(text, VALUES))
