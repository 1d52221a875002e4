"""Errors carried forward, and the slips that need the equations. Values were worked by hand."""

from functools import cache

import pytest

import quizbank
from quizbank.notation.printing import to_plain

TITLE = "title: Sample\ntopic: tests\n"
HEAD = TITLE + "text: A sample.\n"
# T = 1000 N·m, tau = 40 MPa, n = 3, margin = 80 MPa
SHAFT = """
given: {P: 100 kW, omega: 100 rad/s, Z: 25000 mm^3, S: 120 MPa}
unknown: {T: N*m, tau: MPa, n: 1, margin: signed MPa}
equations: {Power: P = T*omega, Stress: tau = T/Z, Safety: n = S/tau, Margin: margin = S - tau}
parts: [{ask: a, answer: T}, {ask: b, answer: tau}, {ask: c, answer: n}]
mistakes: [{name: Doubled, replace: {Power: 2*P = T*omega}, feedback: Not twice.}]
"""
# T_1 = 300 N·m and T_2 = 600 N·m
SHARED = """
given: {T: 900 N*m}
unknown: {T_1: N*m, T_2: N*m}
equations: {Balance: T_1 + T_2 = T, Twist: T_2 = 2*T_1}
parts: [{ask: a, answer: T_1}, {ask: b, answer: T_2}]
"""
LETTERS = """
symbols: {T: N*m, d: mm}
unknown: {J: mm^4, tau: MPa}
equations: {Polar: J = pi*d^4/32, Stress: tau = T*(d/2)/J}
parts: [{ask: a, answer: J}, {ask: b, answer: tau}]
"""
# L = 1010 mm and gap = 10 mm
GAP = """
given: {a: 505 mm, b: 1000 mm}
unknown: {L: mm, gap: mm}
equations: {Length: L = 2*a, Gap: gap = L - b}
parts: [{ask: a, answer: L}, {ask: b, answer: gap}]
"""
# theta = 27 °C = 300.15 K and u = 600.3 J
WARM = """
given: {start: 17 degC, rise: 10 delta_degC, c: 2 J/K}
unknown: {theta: degC, u: J}
equations: {Warming: theta = start + rise, Energy: u = c*theta}
parts: [{ask: a, answer: theta}, {ask: b, answer: u}]
"""
# h = 6.428 m and a = 3948 m/s²; the sine of 40 radians is 0.7451
SLOPE = """
given: {L: 10 m, alpha: 40 deg, N: 600 rpm, r: 1 m}
unknown: {h: m, a: m/s^2}
equations: {Rise: h = L*sin(alpha), Circle: a = N^2*r}
parts: [{ask: a, answer: h}, {ask: b, answer: a}]
"""


@pytest.fixture(scope="module")
def draw(tmp_path_factory):
    @cache
    def drawn(body, style=None):
        path = tmp_path_factory.mktemp("templates") / "sample.yaml"
        path.write_text((TITLE if "text:" in body else HEAD) + body, encoding="utf-8")
        return quizbank.load(path).draw(seed=1, style=style)

    return drawn


def reasons(variant, answers, **options):
    return [part.reason for part in quizbank.grade(variant, answers, **options).parts]


CARRIED, RIGHT, WRONG = "carried_forward", "in_range", "out_of_range"
REFUSED = "not_carried"


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        (["1000", "40", "3"], [RIGHT, RIGHT, RIGHT]),
        (["1500", "60", "2"], [WRONG, CARRIED, CARRIED]),
        (["1.5 kNm", "8.702 ksi", "200%"], [WRONG, CARRIED, CARRIED]),
        (["1500", "40", "3"], [WRONG, RIGHT, RIGHT]),
        (["1500", "", "2"], [WRONG, "blank", CARRIED]),
        (["1500", "?", "2"], [WRONG, "unreadable", CARRIED]),
        (["1000", "60", "2"], [RIGHT, WRONG, CARRIED]),
        (["1500", "30", "4"], [WRONG, WRONG, CARRIED]),
        (["1500", "30", "2"], [WRONG, WRONG, CARRIED]),
        (["1500", "30", "5"], [WRONG, WRONG, WRONG]),
        # A right stress rules out going on from the wrong torque.
        (["1500", "40", "2"], [WRONG, RIGHT, WRONG]),
        (["1500", "60.6", "1.961"], [WRONG, CARRIED, CARRIED]),
        (["1500", "60.7", ""], [WRONG, WRONG, "blank"]),
        (["", "60", ""], ["blank", WRONG, "blank"]),
        (["1500 blorp", "60", ""], ["unknown_unit", WRONG, "blank"]),
        (["1500 N", "60", ""], ["wrong_dimension", WRONG, "blank"]),
        (["-1500", "-60", "-2"], [WRONG, WRONG, WRONG]),
        (["0", "0", "0"], [WRONG, WRONG, WRONG]),
        (["1e-300", "0", "1e300"], [WRONG, WRONG, WRONG]),
        # A later answer never excuses an earlier one.
        (["1000", "60", "3"], [RIGHT, WRONG, RIGHT]),
        # An accepted answer at the end of its range does not widen the next range.
        (["1010", "40.41", ""], [RIGHT, "near_miss", "blank"]),
        (["2000", "80", "1.5"], ["mistake", CARRIED, CARRIED]),
        (["1000", "80", ""], [RIGHT, "mistake", "blank"]),
    ],
)
def test_a_chain_of_three(draw, answers, expected):
    assert reasons(draw(SHAFT), answers) == expected


def test_a_carried_part_earns_its_marks_and_names_no_mistake(draw):
    result = quizbank.grade(draw(SHAFT), ["2000", "80", "1.5"])
    assert result.score == 2
    assert [part.mistake for part in result.parts] == ["Doubled", None, None]


def test_gate_marking_carries_nothing(draw):
    assert reasons(draw(SHAFT), ["1500", "60", "2"], marking="gate") == [WRONG] * 3


def test_nothing_is_carried_to_what_comes_before_it_in_the_working(draw):
    backwards = SHAFT.replace("a, answer: T}", "a, answer: tau}").replace(
        "b, answer: tau", "b, answer: T"
    )
    assert reasons(draw(backwards), ["60", "1500", ""])[:2] == [WRONG, WRONG]


def test_a_signed_answer_may_be_carried_below_zero_but_not_to_it(draw):
    variant = draw(SHAFT.replace("answer: n", "answer: margin"))
    assert reasons(variant, ["", "150", "-30"])[2] == CARRIED
    assert reasons(variant, ["", "120", "0"])[2] == REFUSED


@pytest.mark.parametrize(
    ("second", "expected"), [("500", CARRIED), ("800", CARRIED), ("700", WRONG)]
)
def test_either_of_two_simultaneous_equations_may_be_used(draw, second, expected):
    assert reasons(draw(SHARED), ["400", second]) == [WRONG, expected]


def test_a_formula_is_carried(draw):
    variant = draw(LETTERS)
    assert reasons(variant, ["πd^4/64", "32T/(πd^3)"])[1] == CARRIED
    assert reasons(variant, ["d^3", "T/(2d^2)"])[1] == CARRIED
    assert reasons(variant, ["πd^4/64", "64T/(πd^3)"])[1] == "wrong_factor"
    assert reasons(variant, ["-πd^4/32", "-16T/(πd^3)"])[1] == "wrong_sign"


def test_an_accepted_answer_is_carried_where_it_leads_far_from_the_key(draw):
    assert reasons(draw(GAP), ["1015", "15"]) == [RIGHT, CARRIED]
    assert reasons(draw(GAP), ["1010", "15"]) == [RIGHT, WRONG]
    assert reasons(draw(GAP), ["900", "-100"])[1] != CARRIED


def test_a_temperature_is_carried_in_kelvin(draw):
    assert reasons(draw(WARM), ["-23.15", "500"]) == [WRONG, CARRIED]
    assert reasons(draw(WARM), ["-373.15", "-200"]) == [WRONG, WRONG]


def test_a_chosen_option_is_carried_into_a_typed_part(draw):
    variant = draw(SHAFT.replace("answer: T}", "answer: T, style: mcq}"))
    for option in variant.parts[0].options:
        expected = RIGHT if option.value == 1000 else CARRIED
        assert reasons(variant, [option.letter, option.value / 25, ""])[1] == expected


def test_a_typed_answer_is_carried_into_a_choice(draw):
    variant = draw(SHAFT.replace("answer: tau}", "answer: tau, style: mcq}"))
    first, second, _ = (option for option in variant.parts[1].options if option.value != 40)
    assert reasons(variant, [first.value * 25, first.letter, ""])[1] == CARRIED
    assert reasons(variant, [first.value * 25, second.letter, ""])[1] != CARRIED


def test_a_given_that_was_never_converted_is_found(draw):
    assert reasons(draw(SLOPE), ["7.451", "360000"]) == ["degrees_radians", "turning_speed"]
    assert reasons(draw(SLOPE), ["6.428", "100"]) == [RIGHT, "turning_speed"]
    assert reasons(draw(WARM), ["", "54"])[1] == "temperature_scale"


# T = 954.9 N·m and d_i = 38.52 mm
BORE = """
given: {d_o: 50 mm, P: 30 kW, omega: 300 rpm, tau: 60 MPa}
unknown: {T: N*m, d_i: mm}
equations:
  Power: P = T*omega
  Strength: tau = 16*T*d_o/(pi*(d_o^4 - d_i^4))
text: A tube {{ d_o }} across carries {{ P }} at {{ omega }}, with a stress of {{ tau }}.
parts: [{ask: a, answer: T}, {ask: b, answer: d_i}]
"""
# k = 8 N/mm and delta = 62.5 mm
SPRING = """
given: {W: 500 N, k_1: 3 N/mm, k_2: 5 N/mm}
unknown: {k: N/mm, delta: mm}
equations: {Rate: k = k_1 + k_2, Load: W = k*delta}
text: Springs of {{ k_1 }} and {{ k_2 }}, each 125 g, share {{ W }}.
parts: [{ask: a, answer: k}, {ask: b, answer: delta}]
"""
TOTAL = """
symbols: {T: N*m, L: m, G: Pa, J: m^4}
unknown: {phi_1: rad, phi: rad}
equations: {First: phi_1 = T*L/(G*J), Both: phi = phi_1 + 3*T*L/(G*J)}
parts: [{ask: a, answer: phi_1}, {ask: b, answer: phi}]
"""


def chain(law, second="m", more="", first="m"):
    """x is 20, and y follows from it."""
    return f"""
given: {{a: 10 {first}, b: 30 {first}}}
unknown: {{x: {first}, y: {second}}}
equations: {{First: x = 2*a, Second: "{law}"}}
text: A bar is {{{{ b }}}} long.
parts: [{{ask: a, answer: x{more}}}, {{ask: b, answer: y}}]
"""


@pytest.mark.parametrize(
    ("body", "answers", "expected"),
    [
        (BORE, ["1", "50"], REFUSED),
        (BORE, ["1", "49.7"], REFUSED),
        (BORE, ["1", "1.97 in"], REFUSED),
        (BORE, ["477.5", "45.33"], CARRIED),
        (SPRING, ["1", "500"], REFUSED),
        (SPRING, ["500", "1"], REFUSED),
        (SPRING, ["5", "100"], REFUSED),
        (SPRING, ["22.36", "22.36"], REFUSED),
        (SPRING, ["1.875", "266.7"], CARRIED),
        # Half of the right rate takes work, so that 125 is also printed is chance.
        (SPRING, ["4", "125"], CARRIED),
        (chain("y = 1 - x/b", "'%'"), ["0.001", "100"], REFUSED),
        (chain("y = 1 - x/b", "'%'"), ["10", "66.7"], CARRIED),
        (chain("y = x/b", "'%'"), ["30", "100"], REFUSED),
        (chain("y = x + b"), ["1e9", "1e9"], REFUSED),
        (chain("y = x + b"), ["1e60", "1e60"], REFUSED),
        (chain("y = x + b"), ["0.01", "30.1"], REFUSED),
        (chain("y = x + b"), ["40", "70"], CARRIED),
        (chain("y = 3*x"), ["10", "30"], REFUSED),
        (chain("y = max(x, b)"), ["9999", "9999"], REFUSED),
        (chain("y = max(x, b)"), ["47", "47"], CARRIED),
        (chain("y = x"), ["9999", "9999"], CARRIED),
        (chain("y = b - x"), ["15", "15"], CARRIED),
        (TOTAL, ["9999", "9999"], "not_equivalent"),
        (TOTAL, ["1e30", "1e30"], REFUSED),
        (TOTAL, ["1e-30TL/(GJ)", "3TL/(GJ)"], REFUSED),
        (TOTAL, ["1e30TL/(GJ)", "1e30TL/(GJ)"], REFUSED),
        (TOTAL, ["2TL/(GJ)", "5TL/(GJ)"], CARRIED),
        (TOTAL, ["9999", "9999 + 3TL/(GJ)"], CARRIED),
    ],
)
def test_a_carried_answer_must_show_knowledge(draw, body, answers, expected):
    result = quizbank.grade(draw(body), answers)
    assert (result.parts[1].reason, result.score) == (expected, int(expected == CARRIED))


def test_a_carried_formula_gets_the_slack_of_its_rounding_and_no_more(draw):
    variant = draw(LETTERS)
    assert reasons(variant, ["0.049d^4", "10.204T/d^3"])[1] == CARRIED
    assert reasons(variant, ["0.049d^4", "32T/(πd^3)"])[1] == CARRIED
    assert reasons(variant, ["πd^4/64", "10.25T/d^3"])[1] == "wrong_factor"
    assert reasons(variant, ["0.098d^4", "5.102T/d^3"]) == ["equivalent", CARRIED]
    assert reasons(variant, ["0.098d^4", "5.12T/d^3"]) == ["equivalent", "near_miss"]


def test_a_number_is_carried_into_a_formula(draw):
    variant = draw(SPRING.replace("W: 500 N, ", "").replace("{{ W }}", "W") + "symbols: {W: N}")
    assert reasons(variant, ["1.875", "W/1875"])[1] == CARRIED
    assert reasons(variant, ["1.875", "0.000533W"])[1] == CARRIED
    assert reasons(variant, ["8", "W/8003"])[1] == "near_miss"


def test_a_size_rounded_to_the_safe_side_is_carried(draw):
    variant = draw(chain("y = x*1.237").replace("answer: y", "answer: y, safe: up"))
    assert reasons(variant, ["26", "33"])[1] == CARRIED  # for 32.16
    assert reasons(variant, ["26", "31"])[1] == WRONG
    # 19.9 is rounded up to 20, which makes y 1.5% larger.
    body = chain("y = x^3/b^2", more=", safe: up").replace("2*a", "1.99*a")
    assert reasons(draw(body), ["20", "8.889"]) == [RIGHT, CARRIED]


def test_a_count_is_carried_to_the_nearest_whole_number(draw):
    variant = draw(chain("y = 36*x/b", "whole"))
    verdicts = [reasons(variant, ["44", each])[1] for each in ("53", "52.8", "52")]
    assert verdicts == [CARRIED, CARRIED, WRONG]


def test_a_chosen_formula_is_carried_into_a_typed_one(draw):
    variant = draw(LETTERS.replace("answer: J}", "answer: J, style: mcq}"))
    for option in variant.parts[0].options:
        right = option.letter in variant.parts[0].key.letters
        stress = f"T*d/2/({to_plain(option.formula)})"
        assert reasons(variant, [option.letter, stress])[1] == ("equivalent" if right else CARRIED)
