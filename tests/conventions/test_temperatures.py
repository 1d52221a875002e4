"""Whether a value in °C is a temperature or a change. The keys are worked by hand."""

import pytest

import quizbank
from quizbank import TemplateError
from tests.conventions.asserting import assert_asks, assert_needs_nothing, key_of
from tests.samples import in_format_2, problem_of, showing

WATER = "m: 2 kg, c: 4.2 kJ/(kg*K)"
HEAT = showing("{Q: kJ}", ["Q = m*c*theta"], f"{{{WATER}, theta: 30 degC}}")
RISE = showing("{theta: degC}", ["Q = m*c*theta"], f"{{{WATER}, Q: 200 kJ}}")


def test_a_change_that_is_given():
    said = "2546.46 kJ", "252 kJ", "in_equations: {theta: kelvin}", "delta_degC", "theta - 0 degC"
    assert_asks(HEAT, "temperature_change", *said)
    assert_needs_nothing(HEAT.replace("30 degC", "30 delta_degC"), 252)
    assert_needs_nothing(HEAT.replace("m*c*theta", "m*c*(theta - 0 degC)"), 252)
    assert_needs_nothing(HEAT + "in_equations: {theta: kelvin}", 2546.46)


def test_a_change_that_is_asked_for():
    assert_asks(RISE, "temperature_change", "−249.3 °C", "23.81 °C")
    assert_needs_nothing(RISE.replace("degC", "delta_degC"), 23.81)


def test_a_change_in_fahrenheit():
    assert_asks(HEAT.replace("30 degC", "54 degF"), "temperature_change", "252.0 kJ", "delta_degF")


def test_a_temperature_that_has_no_key_the_other_way():
    text = showing("{r: 1}", ["r = b/a"], "{a: 0 degC, b: 273.15 degC}")
    assert_asks(text, "temperature_change", "it is 2 with a and b", "no value")
    assert_needs_nothing(text + "in_equations: {a: kelvin, b: kelvin}", 2)


def test_a_temperature_beside_a_change():
    text = showing("{p: bar}", ["p/q = (T + r)/T"], "{T: 26.85 degC, r: 75 degC, q: 2 bar}")
    assert_asks(
        text, "temperature_change", "With only r as a change, it is 2.5 bar", "each of T and r"
    )


def test_temperatures_that_stand_only_in_differences_are_not_blamed():
    text = showing("{M: degC}", ["M = (a - b)/ln(2)"], "{a: 90 degC, b: 20 degC}")
    assert_asks(text, "temperature_change", "in_equations: {M: kelvin}", "101.0 °C")


def test_a_constant_is_asked_about_too():
    text = showing("{Q: kJ}", ["Q = m*c*(30 degC)"], f"{{{WATER}}}")
    assert_asks(text, "temperature_change", "2546.46 kJ", "252 kJ")


def test_a_name_tells_nothing_in_format_2():
    text = HEAT.replace("theta", "dT")
    assert (problem_of(text).warnings, key_of(text)) == ([], 252)
    with pytest.raises(TemplateError, match="depends on the zero of the scale"):
        problem_of(in_format_2(text))


@pytest.mark.parametrize(
    ("unknown", "law", "given", "key"),
    [
        ("{Q: kJ}", "Q = m*c*(b - a)", f"{{{WATER}, a: 20 degC, b: 50 degC}}", 252),
        ("{Q: kJ}", "Q = m*c*(b - a)", f"{{{WATER}, a: 20 degC, b: 122 degF}}", 252),
        ("{Q: kJ}", "Q = m*c*(b - a)", f"{{{WATER}, a: 20 degC, b: 323.15 K}}", 252),
        ("{T: degC}", "T = (a + b)/2", "{a: -40 degC, b: 10 degC}", -15),
        ("{T: degC}", "5*T = 2*a + 3*b", "{a: 80 degC, b: 20 degC}", 44),
        ("{T: degC}", "(T - a)/(b - a) = exp(-1)", "{a: 20 degC, b: 120 degC}", 56.788),
        ("{T: degC}", "T = a + r", "{a: 20 degC, r: 15 K}", 35),
    ],
)
def test_differences_and_means_need_nothing(unknown, law, given, key):
    assert_needs_nothing(showing(unknown, [law], given), key)


def verdicts(unknown, laws, given, *answers, more=""):
    variant = problem_of(showing(unknown, laws, given, more=more)).draw(1)
    assert variant.to_dict()["parts"][0]["unit"] == "K"
    return [quizbank.grade(variant, [answer]).parts[0].verdict for answer in answers]


@pytest.mark.parametrize(
    ("unknown", "laws", "given"),
    [
        ("{x: K}", ["x = b - a"], "{a: 15 degC, b: 50 degC}"),
        ("{x: K}", ["x = b - a"], "{a: 288 K, b: 323 K}"),
        ("{x: K}", ["x = b - 15 degC"], "{b: 50 degC}"),
        ("{x: K, y: K}", ["x = y/2", "y = b - a"], "{a: 15 degC, b: 85 degC}"),
    ],
)
def test_a_rise_in_kelvin_may_be_answered_in_celsius(unknown, laws, given):
    found = verdicts(unknown, laws, given, "35 °C", "63 °F", "35 K", "-238.15 °C")
    assert found == ["correct", "correct", "correct", "incorrect"]


def test_a_temperature_in_kelvin_is_converted_from_celsius():
    question = "{x: K}", ["x = (a + b)/2"], "{a: 20 degC, b: 40 degC}"
    more = "in_equations: {a: kelvin, b: kelvin}"
    assert verdicts(*question, "30 °C", "303 °C", more=more) == ["correct", "incorrect"]


def test_celsius_is_not_marked_wrong_where_kelvin_may_be_either():
    question = "{x: K}", ["Q = m*c*x"], f"{{{WATER}, Q: 200 kJ}}"
    assert verdicts(*question, "23.8 °C", "23.8 K") == ["invalid", "correct"]
    assert verdicts(*question, "23.8 °C", more="in_equations: {x: kelvin}") == ["incorrect"]
