"""Equations of every shape, against answers worked out by hand."""

import json
import math

import pytest

from quizbank import limits
from quizbank.errors import DrawError, TemplateError
from quizbank.plans.storage import plan_from_data, plan_to_data
from quizbank.solver import solve
from quizbank.templates import parse_template
from tests.samples import asking, problem_of, source_of

DOTTIE = 0.7390851332151607  # cos x = x
OMEGA = 0.5671432904097838  # x e^x = 1
PLASTIC = 1.324717957244746  # x^3 = x + 1

CASES = {
    "unknown on both sides": ("{x: 1}", ["3*x + 2 = 12 - 2*x"], "[]", 2),
    "in a denominator": ("{x: 1}", ["1/x + 1/6 = 1/2"], "[]", 3),
    "under a root": ("{x: 1}", ["sqrt(x + 7) = x + 1"], "[]", 2),
    "quadratic by sign": ("{x: 1}", ["x^2 - x = 6"], "[]", 3),
    "quadratic by condition": ("{x: signed 1}", ["x^2 - x = 6"], "[x < 0]", -2),
    "double root": ("{x: 1}", ["x^2 - 6*x + 9 = 0"], "[]", 3),
    "roots far apart": ("{x: 1}", ["x^2 - 1e12*x + 1 = 0"], "[x < 1]", 1e-12),
    "cubic with three real roots": ("{x: 1}", ["x^3 - 6*x^2 + 11*x = 6"], "[1.5 < x < 2.5]", 2),
    "quartic": ("{x: 1}", ["x^4 + x = 84"], "[]", 3),
    "quintic": ("{x: signed 1}", ["x^5 + x + 34 = 0"], "[]", -2),
    "odd root of a negative": ("{x: signed 1}", ["x^3 = -27"], "[]", -3),
    "exponent": ("{x: 1}", ["2^x = 32"], "[]", 5),
    "logarithm": ("{x: 1}", ["ln(x/2) = 1"], "[]", 2 * math.e),
    "transcendental": ("{x: 1}", ["cos(x) = x"], "[]", DOTTIE),
    "beside a pole": ("{x: rad}", ["tan(x) = x"], "[pi < x < 3*pi/2]", 4.493409457909064),
    "acute angle": ("{x: deg}", ["sin(x) = 1/2"], "[x < 90 deg]", 30),
    "obtuse angle": ("{x: deg}", ["sin(x) = 1/2"], "[x > 90 deg]", 150),
    "inside abs": ("{x: signed 1}", ["abs(x - 1) = 4"], "[x < 0]", -3),
    "inside max": ("{x: 1}", ["max(2*x, x + 3) = 5"], "[]", 2),
    "inside min": ("{x: 1}", ["min(12/x, 20/x^2) = 5"], "[]", 2),
    "limit of an integral": ("{x: 1}", ["integral(t^2, t, 0, x) = 9"], "[]", 3),
    "no elementary integral": (
        "{x: 1}",
        ["x = integral(exp(-t^2), t, 0, 1)"],
        "[]",
        math.erf(1) * math.sqrt(math.pi) / 2,
    ),
    "zero": ("{x: signed 1}", ["x = 3*(1/3) - 1"], "[]", 0),
    "back to front": ("{x: 1, y: 1, z: 1}", ["x = y + z", "z*y = 8", "y^3 = 8"], "[]", 6),
    "linear block": (
        "{x: signed 1, y: signed 1, z: signed 1}",
        ["2*x + y - z = 8", "-3*x - y + 2*z = -11", "-2*x + y + 2*z = -3"],
        "[]",
        2,
    ),
    "circle and line": ("{x: 1, y: 1}", ["x^2 + y^2 = 25", "x - y = 1"], "[]", 4),
    "two conics": ("{x: 1, y: 1}", ["x^2 + y^2 + x = 29", "x^2 - y^2 + y = 10"], "[]", 4),
    "the other criterion governs": ("{x: 1, y: 1}", ["x*y = 6", "max(x, 2*y) = 4"], "[x < 3.5]", 3),
    "this criterion governs": ("{x: 1, y: 1}", ["x*y = 6", "max(x, 2*y) = 4"], "[x > 3.5]", 4),
    "nothing to eliminate": (
        "{x: 1, y: 1}",
        ["x + exp(x) + y + ln(y) = 2 + exp(1)", "x + ln(x) = y*exp(y - 1)"],
        "[]",
        1,
    ),
    "sympy's own names": (
        "{S: 1, I: 1, gamma: 1}",
        ["S = I*gamma", "I^2 = 4", "gamma = 5"],
        "[]",
        10,
    ),
}


def first_unknown(text, **draw):
    return float(next(iter(problem_of(text).draw(1, **draw).unknowns.values())).value)


@pytest.mark.parametrize(("unknown", "laws", "require", "root"), CASES.values(), ids=list(CASES))
def test_root(unknown, laws, require, root):
    text = asking(unknown, laws, require=require)
    assert math.isclose(first_unknown(text), root, rel_tol=1e-10)
    plan = problem_of(text).plan
    assert plan_from_data(json.loads(json.dumps(plan_to_data(plan)))) == plan


@pytest.mark.parametrize("power", range(-12, 13, 3))
@pytest.mark.parametrize(
    ("law", "root"),
    [
        ("x^3 = a^2*x + a^3", PLASTIC),
        ("x^4 + a^3*x = 18*a^4", 2),
        ("x*exp(x/a) = a", OMEGA),
        ("a*cos(x/a) = x", DOTTIE),
    ],
)
def test_any_scale(law, root, power):
    text = asking("{x: m}", [law], "{a: 1 m}")
    found = first_unknown(text, given={"a": f"1e{power} m"})
    assert math.isclose(found, root * 10.0**power, rel_tol=1e-12)


def test_two_roots_that_both_fit_are_the_authors_error():
    with pytest.raises(DrawError, match=r"seed 1.*more than one solution: (2 and 3|3 and 2)"):
        first_unknown(asking("{x: 1}", ["x^2 - 5*x + 6 = 0"]))


def test_a_draw_with_no_real_root_is_drawn_again():
    problem = problem_of(asking("{x: 1}", ["x^2 = a"], "{a: -9..4}"))
    assert {problem.draw(seed).givens["a"].value for seed in range(60)} == {1, 2, 3, 4}


def test_equations_that_say_the_same_are_refused():
    with pytest.raises(TemplateError, match="not independent"):
        problem_of(asking("{x: 1, y: 1}", ["x + y = 3", "2*x + 2*y = 6"]))


def test_solving_stops_at_its_limit(monkeypatch):
    def endless(*_):
        while True:
            pass

    monkeypatch.setattr(limits, "SOLVING_SECONDS", 0.05)
    monkeypatch.setattr("quizbank.solver.steps.closed_forms", endless)
    with pytest.raises(TemplateError, match=r"past the limit of 0\.05 s"):
        solve(parse_template(source_of(asking("{x: 1}", ["2*x = 1"]))))
