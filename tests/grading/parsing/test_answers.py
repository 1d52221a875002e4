"""What a reading holds and says, beyond its verdict."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import quizbank
from quizbank.grading import grade, preview
from quizbank.grading.parsing import functions
from quizbank.grading.parsing.answers import read
from tests.grading.builders import formula, number

SEEDED = settings(derandomize=True, deadline=None, max_examples=60, database=None)


def seen(variant, typed, **options):
    return preview(variant.parts[0], typed, **options)


def test_a_formula_keeps_its_numerals_as_typed():
    part = formula("T", "T L").parts[0]
    reading = read(part, "0.50T^2 + 7.5e10L - 22/7", decimal_comma=False)
    assert list(map(str, reading.numerals)) == ["0.50", "2", "7.5E+10", "22", "7"]


@pytest.mark.parametrize(
    ("names", "unit", "law", "answers"),
    [
        (
            "symbols: {h: 1, m: 1, L: 1}",
            "1",
            "h*(exp(2*m*L) - 1)/(exp(2*m*L) + 1)",
            {"h*tanh(m*L)": "correct"},
        ),
        ("symbols: {E: Pa, G: Pa}", "signed Pa", "3*E - 6*G", {"3E-6G": "invalid"}),
        ("given: {V: 64 mm^3}", "mm", "cbrt(V)", {"root(64,3)": "invalid"}),
        (
            "given: {F: 6 kN, A: 40 mm^2}",
            "MPa",
            "F/A",
            {"(6 kN)/(40 mm^2)": "correct", "150*(N/mm^2)": "correct"},
        ),
        ("given: {s: 4 mm}", "signed mm", "-s", {"-(4 mm)": "correct"}),
        ("", "1", "3*exp(1)", {"3*e": "correct", "8.154 845 5": "correct"}),
        ("given: {Q: 837 kJ}", "kJ", "Q", {"200 Cal": "invalid"}),
    ],
)
def test_answers_to_a_template(tmp_path, names, unit, law, answers):
    shown = " ".join(f"{{{{ {name} }}}}" for name in re.findall(r"(\w+): \d+ ", names))
    path = tmp_path / "sample.yaml"
    path.write_text(
        f"title: Sample\ntopic: tests\n{names}\nunknown: {{y: {unit}}}\n"
        f"equations:\n  Law: y = {law}\ntext: Take {shown}.\n"
        "parts: [{ask: Give it., answer: y}]\n"
    )
    variant = quizbank.load(path).draw(seed=1)
    assert {typed: grade(variant, [typed]).parts[0].verdict for typed in answers} == answers


@pytest.mark.parametrize(
    ("typed", "with_point", "with_comma"),
    [
        ("sqrt(1,500)", math.sqrt(1500), math.sqrt(1.5)),
        ("sqrt(64,3)", None, math.sqrt(64.3)),
        ("root(64,3)", None, None),
        ("root(64, 3)", 4, 4),
        ("root(3,375; 3)", 15, 1.5),
        ("log(8,2)", None, None),
        ("atan2(1,2)", math.atan2(1, 2), math.atan2(1, 2)),
        ("max(1,500)", 500, 500),
        ("max(1,2,3)", 3, None),
        ("max(1,5, 2,5)", None, 2.5),
        ("max(1,5; 2,5)", 2.5, 2.5),
        ("mod(1,500,7)", None, None),
    ],
)
def test_a_comma_in_a_call(typed, with_point, with_comma):
    for decimal_comma, value in ((False, with_point), (True, with_comma)):
        (result,) = grade(number(str(value or 1)), [typed], decimal_comma=decimal_comma).parts
        assert result.reason == ("in_range" if value else "ambiguous")


@pytest.mark.parametrize("name", sorted(set(functions.USUAL) - {"log", "nCr"}))
def test_a_called_function_reads_alike_beside_its_own_letters(name):
    typed = f"{name}(Z, Y)" if functions.arity(functions.USUAL[name])[0] > 1 else f"{name}(Z)"
    plain = read(formula("Z", "Z Y").parts[0], typed, decimal_comma=False)
    letters = formula("Z", " ".join(["Z", "Y", *sorted(set(name))]))
    assert read(letters.parts[0], typed, decimal_comma=False).expr == plain.expr


@pytest.mark.parametrize(
    ("key", "symbols", "typed", "meant"),
    [
        ("3*E - 6*G", "E G", "3E-6", ["3*E - 6", "3*10^(-6)"]),
        ("x", "a x", "asinx", ["a*sin(x)", "arcsin(x)"]),
        ("x", "h x", "tanhx", ["tan(h*x)", "tanh(x)"]),
        ("x", "l n x", "lnx", ["l*n*x", "ln(x)"]),
        ("T", "T a T_a", "Ta", ["T*a", "T_a"]),
        ("x", "x", "root(3,x)", ["3^(1/x)", "x^(1/3)"]),
        ("x", "m u mu x", "mu", ["m*u", None]),
    ],
)
def test_the_advice_gives_each_meaning(key, symbols, typed, meant):
    variant = formula(key, symbols)
    _, *ways = re.findall("`(.+?)`", seen(variant, typed).feedback)
    for way, meaning in zip(ways, meant, strict=True):
        assert seen(variant, way).readable
        assert seen(variant, way).read_as == (meaning or "mu")


@pytest.mark.parametrize(
    "unit", ["barg", "psig", "kPa(g)", "bar g", "kg/cm2g", "bar (gauge)", "psia", "atü", "barg*1"]
)
def test_a_gauge_unit_is_refused_with_no_advice_to_drop_its_letter(unit):
    refusal = seen(number("3 bar"), f"2 {unit}")
    assert refusal.reason == "unknown_unit"
    assert "gauge plus atmospheric" in refusal.feedback
    assert "`bar`" not in refusal.feedback and "eave out" not in refusal.feedback


def test_a_hyperbolic_function_is_never_mended_to_a_circular_one():
    assert "`tanh`" in seen(formula("m", "m"), "tan h(m)").feedback
    assert "`log2(…)`" in seen(formula("m", "m"), "log2m").feedback


@pytest.mark.parametrize(
    ("variant", "typed", "said"),
    [
        (formula("l", "l n"), "ln(l)", "`l*n`"),
        (formula("e", "e n"), "e^n", "`exp`"),
        (number("5 kN"), "5 T", "1000 kg"),
        (number("5 L"), "5 gal", "US gallon"),
        (number("1"), "sin(5)", "radians"),
    ],
)
def test_a_choice_between_readings_is_told(variant, typed, said):
    assert said in seen(variant, typed).feedback


def test_a_speed_that_counts_turns_is_read_in_ordinary_units():
    variant = number("1500 turn_rpm")
    for typed in ("1500", "25 Hz", "157.08 rad/s", "3000 rpm/2"):
        (result,) = grade(variant, [typed]).parts
        assert result.verdict == "correct" and "turn_" not in result.read_as
    assert seen(variant, "1500 turn_rpm").reason == "unknown_unit"
    assert "turn_" not in seen(variant, "25 1/s").feedback


METRES = {"m": 1, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}
LENGTHS = st.tuples(st.integers(1, 999), st.sampled_from(sorted(METRES))).map(
    lambda pair: (f"{pair[0]} {pair[1]}", pair[0] * METRES[pair[1]])
)


def longer(inner):
    return st.one_of(
        st.builds(lambda a, b: (f"({a[0]} + {b[0]})", a[1] + b[1]), inner, inner),
        st.builds(lambda a, b: (f"sqrt({a[0]} * {b[0]})", math.sqrt(a[1] * b[1])), inner, inner),
        st.builds(lambda a, b: (f"(({a[0]})^2 / {b[0]})", a[1] ** 2 / b[1]), inner, inner),
        st.builds(lambda a, b: (f"max({a[0]}, {b[0]})", max(a[1], b[1])), inner, inner),
        st.builds(lambda a: (f"(3*{a[0]}/4)", 0.75 * a[1]), inner),
    )


@SEEDED
@given(st.recursive(LENGTHS, longer, max_leaves=6))
def test_arithmetic_on_lengths_agrees_with_floats(length):
    typed, metres = length
    (result,) = grade(number(f"{metres * 1000} mm"), [typed]).parts
    assert result.reason == "in_range", (result.read_as, result.feedback)


def test_the_limit_on_units_is_named():
    assert seen(number("1 m"), " + ".join(["1 m"] * 20)).read_as == "20 m"
    assert "20 units" in seen(number("1 m"), " + ".join(["1 m"] * 21)).feedback
