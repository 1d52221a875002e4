"""A formula key holds the problem's symbols, and no other letter."""

import pytest

from quizbank import grade
from quizbank.errors import DrawError
from quizbank.markup import to_terminal
from tests.samples import asking, problem_of


def part_of(unknown, laws, given="{}", more=""):
    text = asking(unknown, laws, given, more=f"symbols: {{T: 1, d: 1}}\n{more}")
    return problem_of(text).draw(1).parts[0]


@pytest.mark.parametrize(
    ("unknown", "laws", "given", "formula"),
    [
        ("{x: 1, k: 1}", ["x = k*T", "k = n^2"], "{n: 3}", "9*T"),
        ("{x: 1, s: signed 1}", ["x = s/2 + sqrt(s^2/4 + (T/d)^2)", "s = 0"], "{}", "T/d"),
        ("{x: 1}", ["x^2 = T^2 + (n*T)^2"], "{n: 3/4}", "5*T/4"),
        ("{x: 1, k: 1}", ["x = k*d", "T*k^3 + T*k = 10*T"], "{}", "2*d"),
        ("{x: 1}", ["x = max(T/n, T*n)/d"], "{n: 1/2}", "2*T/d"),
        ("{x: 1}", ["x = integral(r^3, r, 0, d/2)"], "{}", "d^4/64"),
    ],
)
def test_key(unknown, laws, given, formula):
    assert part_of(unknown, laws, given).to_dict()["key"] == {"formula": formula}


@pytest.mark.parametrize("law", ["y = 3*sqrt(u^2)", "y = abs(3*u)", "y = max(3*u, -3*u)"])
def test_a_signed_symbol_stays_inside_its_magnitude(law):
    variant = problem_of(asking("{y: m}", [law], more="symbols: {u: signed m}")).draw(1)
    assert [grade(variant, [each]).score for each in ("3|u|", "3u")] == [1, 0]


def test_a_mistake_in_a_number_changes_the_formula():
    mistake = "mistakes: [{replace: {Law 2: k = 2*n}, feedback: Squared.}]"
    (found,) = part_of("{x: 1, k: 1}", ["x = k*T", "k = n^2"], "{n: 3}", mistake).mistakes
    assert found.key.to_dict() == {"formula": "6*T"}


def test_symbols_that_cancel_leave_a_number():
    text = asking("{k: 1}", ["T*k^3 + T*k = 10*T"], more="symbols: {T: N}")
    variant = problem_of(text).draw(1)
    assert variant.parts[0].key.value == 2
    assert "k³ + k − 10 = 0" in to_terminal(variant.solution)


def test_an_answer_with_no_closed_form_is_the_authors_error():
    with pytest.raises(DrawError, match="no closed form"):
        part_of("{x: 1}", ["x*exp(x) = T"])


def test_a_formula_that_holds_only_in_si_says_so():
    text = asking("{x: N}", ["x = k*d"], "{k: 2 N/mm}", more="symbols: {d: mm}")
    (part,) = problem_of(text).draw(1).parts
    assert part.to_dict()["key"] == {"formula": "2000*d"}
    assert "SI units" in part.ask


@pytest.mark.parametrize(
    ("law", "given", "right", "wrong"),
    [
        ("x = T*(1 - exp(-d/n))", "0.003", "T*(1 - exp(-333.3d))", "T"),
        ("x = T*(1 - exp(-d/n))", "0.003", "T - T*exp(-d/0.003)", "T*(1 - exp(-700d))"),
        ("x = T*exp(-d/n)", "3e-9", "T*exp(-3.333e8*d)", "T*exp(-3e8*d)"),
        ("x = T*2^(-d/n)", "3e9", "T*exp(-2.31e-10*d)", "T"),
        ("x = T*(2 + sin(2*pi*n*d))", "50", "T*(2 + sin(314d))", "T*(2 + sin(50d))"),
        ("x = T*(d + n)", "0.003", "T*d + 0.003T", "T*d"),
        ("x = T/(d + n)", "2000", "T/(2000 + d)", "T/2000"),
        ("x = T/sqrt(n^2 + d^2)", "1e-6", "T/sqrt(d^2 + 1e-12)", "T/d"),
        ("x = T*max(d, n)", "6", "T*max(6, d)", "6T"),
        ("x = T*abs(d - n)", "6", "T*abs(6 - d)", "T*(6 - d)"),
    ],
)
def test_a_given_far_from_one_hides_no_term(law, given, right, wrong):
    text = asking("{x: 1}", [law], f"{{n: {given}}}", more="symbols: {T: 1, d: 1}")
    variant = problem_of(text).draw(1)
    assert [grade(variant, [each]).score for each in (right, wrong)] == [1, 0]
