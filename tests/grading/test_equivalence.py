"""Which formulas are the key. Each verdict was decided by algebra."""

from decimal import Decimal

import pytest

import quizbank
from tests.grading.builders import formula
from tests.samples import asking, problem_of


def drawn(law, symbols, given="{}", unit="signed 1", require="[]", more=""):
    more = f"symbols: {{{symbols}}}\n{more}"
    return problem_of(asking(f"{{y: {unit}}}", [law], given, require, more)).draw(1)


def check(variant, right="", wrong=""):
    """The answers are separated by semicolons."""
    for verdict, answers in (("correct", right), ("incorrect", wrong)):
        for answer in filter(None, answers.split(";")):
            (result,) = quizbank.grade(variant, [answer]).parts
            assert result.verdict == verdict, (answer, result.reason)


def test_a_dropped_or_changed_term_of_a_cube():
    check(
        drawn("y = (2*x + 25)^3", "x: 1", unit="1"),
        right="8x^3+300x^2+3750x+15625; 8(x+12.5)^3; 8x^3+300x^2+3750x+1.56e4",
        wrong="300x^2+3750x+15625; 8x^3+301x^2+3750x+15625; 8x^3+300x^2+3751x+15625;"
        "8x^3+300x^2+3750x+15626; 8x^3+300x^2+3750x+15600; 9x^3+300x^2+3750x+15625;"
        "8.0x^3+300.0x^2+3751x+15625.0; (2x+25)^3 + x^4/10^30",
    )


def test_a_key_with_a_measured_coefficient():
    check(
        drawn("y = G*J*phi/L", "J: m^4, phi: rad, L: m", "{G: 75 GPa}", "N*m"),
        right="75e9*J*phi/L; 7.5*10^10*J*phi/L; 75000000000*J*phi/L",
        wrong="75e9*J*phi/L + 1000000*L^2; 75e9*J*phi/L + 1; 75.5e9*J*phi/L; 75000001000*J*phi/L",
    )


def test_a_sign_that_changes():
    check(
        drawn("y = 6*P - W", "P: N, W: N", unit="signed N"),
        right="6P-W; -(W-6P)",
        wrong="abs(6P-W); sqrt((6P-W)^2); max(0, 6P-W); sqrt(6P-W)^2;"
        "sqrt(36P^2-12PW+W^2); (6P-W+abs(6P-W))/2",
    )


@pytest.mark.parametrize(
    ("key", "right", "wrong"),
    [
        ("300*x", "300x; 3e2x; 600x/2", "301x; 299x; 300.4x; 3.01e2x"),
        ("301*x", "301x; 3.0e2x", "300x"),
        ("x", "1.0x; 1.00x", "101x/100; 1.001x; 0.999x; 199x/200; 1001x/1000"),
        ("x/3", "0.333x; 0.33x; 0.3333333x", "0.3x; 0.334x; 0.3330x; 100x/301; 33x/100"),
        ("2*x/3", "0.667x; 0.666x; 0.67x", "0.668x; 0.665x; 0.7x"),
        ("pi*x", "3.14x; 3.142x; 3.141x; 22x/7; 355x/113.0", "3.1x; 3.15x; 3.13x; 25x/8; 3x"),
        ("16/(pi*x^3)", "5.09/x^3; 5.1/x^3; 56/(11x^3); 5.096/x^3", "5.11/x^3; 5.06/x^3"),
        ("32*x/pi", "10.2x; 10.19x", "10.1x; 10.25x; 33x/pi; 51x/5"),
        ("320*x/pi", "102x", "101x; 103x"),
        ("(x + 3)^2/2", "0.5x^2+3x+4.5", "0.5x^2+3.01x+4.5; 0.5x^2+3x+4.52"),
        ("sqrt(x^2 + 1)", "(x^2+1)^0.5", "(1.01x^2+1)^0.5; (x^2+1)^0.501"),
        ("x^(1/3)", "x^0.333; x^0.33", "x^0.334; x^0.3"),
        ("sqrt(8*x/3)", "sqrt(2.7x); 1.63sqrt(x)", "1.6sqrt(x); sqrt(2.68x)"),
        ("x + 0.0567", "x+0.057", "x+0.06; x+0.0569"),
        ("sqrt(2)*x - 1.5", "1.41x-1.5; 1.414x-3/2", "1.42x-1.5; abs(1.41x-1.5)"),
        ("max(x, 50*sqrt(2))", "max(x, 70.7)", "max(x, 70.9); 70.71"),
    ],
)
def test_a_number_gets_only_the_slack_that_its_rounding_explains(key, right, wrong):
    check(formula(key, "x"), right, wrong)


@pytest.mark.parametrize(
    ("law", "given", "unit", "right", "wrong"),
    [
        # pi*50^2/4 is 1963.495
        ("y = pi*d^2*x/4", "{d: 50 m}", "m^2", "625pi x; 1963x; 1963.5x; 1960x", "1965x; 1950x"),
        ("y = m*g*x", "{m: 5 kg, g: 9.81 m/s^2}", "N", "49.05x; 49x; 5*9.8x", "50x; 49.2x"),
        ("y = 9.81*200*x", "{}", "1", "1962x; 1960x", "1961x; 1963x"),
        ("y = x*tan(a)", "{a: 60 deg}", "1", "sqrt(3)x; 1.73205x; 1.7320508x", "1.7322x; 1.74x"),
        ("y = G*pi*x^4/32", "{G: 80 GPa}", "Pa", "7.85e9x^4; 80e9pi x^4/32", "80.5e9pi x^4/32"),
    ],
)
def test_a_key_made_from_givens(law, given, unit, right, wrong):
    check(drawn(law, "x: 1", given, unit), right, wrong)


def test_the_parts_tolerance_bounds_the_slack():
    text = asking("{y: 1}", ["y = pi*x"], more="symbols: {x: 1}")
    tight, loose = (
        problem_of(text.replace("answer: y", f"answer: y, tolerance: {share}")).draw(1)
        for share in ("0.01%", "5%")
    )
    check(tight, right="3.1416x", wrong="3.14x; 22x/7")
    check(loose, right="3.1x", wrong="3.2x; 3.05x")


@pytest.mark.parametrize(
    ("key", "right", "wrong"),
    [
        ("x", "abs(x); sqrt(x^2)", "min(x, 5000); max(x, 0.00001); asin(sin(x))"),
        ("(x - 10)*(x - 11)", "x^2-21x+110", "abs((x-10)(x-11)); abs(x^2-21x+110)"),
        ("x + z", "z+x", "x+min(z, 300max(x, 1)); x+z+max(0, min(x-20, 21-x))"),
        ("exp(-x)", "1-(1-exp(-x)); 1/exp(x); sqrt(exp(-2x)); exp(-2x)*exp(x)", "exp(-x)+1e-15"),
        ("2/(exp(2*x) + 1)", "1-(exp(x)-exp(-x))/(exp(x)+exp(-x))", "2exp(-2x)"),
        ("ln((x - 1)/(z - 1))", "ln(x-1)-ln(z-1)", "ln(x/z)"),
        ("ln(abs(x - 1))", "ln((x-1)^2)/2", "ln(x-1)"),
        ("sqrt(x^2 + 1) - x", "1/(sqrt(x^2+1)+x)", "1/(2x)"),
        ("sin(30*pi*x)", "2sin(15pi x)cos(15pi x); sin(94.25x)", "abs(sin(30pi x))"),
    ],
)
def test_far_from_one(key, right, wrong):
    check(formula(key, "x z"), right, wrong)


def test_an_angle_goes_through_a_whole_turn_and_no_further():
    check(drawn("y = sin(t)", "t: rad"), "cos(t-pi/2)", "abs(sin(t)); sqrt(1-cos(t)^2)")
    check(drawn("y = sin(t/2)", "t: deg"), "sqrt((1-cos(t))/2)", "sqrt(1-cos(t)^2)/2/cos(t/2)")


def test_a_formula_need_hold_only_where_the_problem_does():
    acute = drawn("y = t", "t: rad", unit="rad", require="[t < 90 deg]")
    check(acute, "asin(sin(t)); atan(tan(t))", "sin(t)")
    check(drawn("y = 6*P - W", "P: 1, W: 1", unit="1"), "abs(6P-W)")
    inside = drawn("y = L - a", "a: 1, L: 1", require="[a < L]")
    check(inside, "abs(a-L); sqrt(L-a)^2", "max(L-a, L/500)")


def test_a_point_where_another_root_holds_is_not_used():
    variant = drawn("y^2 = x^2", "x: 1", require="[(x - 500)*y < 0]")
    check(variant, "x; min(x, 500)", "min(x, 400)")


def test_signed_symbols():
    check(drawn("y = 2*u", "u: signed 1"), "2u", "2abs(u); 2sqrt(u^2); 2sqrt(u)^2")
    check(drawn("y = ln(u^2)", "u: signed 1"), "2ln(abs(u)); 2ln(max(u, -u))", "2ln(u)")
    check(drawn("y = u*v", "u: signed 1, v: signed 1"), "uv", "abs(uv); u abs(v)")


def test_whole_symbols():
    check(drawn("y = cos(n*pi)", "n: whole"), "(-1)^n; cos(3n pi)", "1; -1; (-1)^(n+1)")
    check(drawn("y = (-1)^(m + n)", "m: whole, n: whole"), "cos(m pi)cos(n pi)", "(-1)^(m n)")
    check(drawn("y = n + 1", "n: whole"), "(n^2-1)/(n-1); n+1+sin(n pi)", "n+1+sin(n pi/2)")


def test_symbols_are_placed_as_they_are_declared():
    points = drawn("y = u*n + x", "u: signed 1, n: signed whole, x: 1").working.points
    assert {point["u"] > 0 for point in points} == {True, False}
    assert {point["n"] > 0 for point in points} == {True, False}
    assert {abs(point["n"]) % 2 for point in points} == {Decimal(0), Decimal(1)}
    assert all(point["x"] > 0 for point in points)


def test_mistakes_and_slips_are_compared_in_the_same_way():
    mistake = "mistakes: [{name: Sine, replace: {Law 1: y = x*sin(a) - 20}, feedback: No.}]"
    variant = drawn("y = x*tan(a) - 20", "x: 1", "{a: 60 deg}", more=mistake)
    expected = {
        "sqrt(3)x/2 - 20": "mistake",
        "0.866x - 20": "mistake",
        "0.868x - 20": "not_equivalent",
        "20 - 1.73x": "wrong_sign",
        "abs(20 - 1.73x)": "not_equivalent",
        "1732x - 20000": "power_of_ten",
        "3.46x - 40": "wrong_factor",
        "-2abs(sqrt(3)x - 20)": "not_equivalent",
    }
    assert {each: quizbank.grade(variant, each).parts[0].reason for each in expected} == expected
