"""Whether a turn is 1 or 2π. The keys are worked by hand."""

import math

import pytest

import quizbank
from quizbank import TemplateError
from tests.conventions.asserting import assert_asks, assert_needs_nothing, key_of
from tests.samples import in_format_2, problem_of, showing, source_of

TURNS = "in_equations: {N: turns}"
CUTTING = showing("{V: m/min}", ["V = pi*D*N"], "{D: 100 mm, N: 300 rpm}")
SPINDLE = showing("{N: rpm}", ["V = pi*D*N"], "{D: 100 mm, V: 30 m/min}")
IN_TURNS = {
    "engine power": (
        showing("{P: kW}", ["P = p_m*V_s*N/2"], "{p_m: 8 bar, V_s: 2 L, N: 3000 rpm}"),
        *("251.3 kW", "40 kW", 40),
    ),
    "machining time": (
        showing("{t: min}", ["t = L/(f*N)"], "{L: 300 mm, f: 0.2 mm, N: 500 rpm}"),
        *("0.4775 min", "3 min", 3),
    ),
    "cutting speed": (CUTTING, "592.2 m/min", "94.25 m/min", 94.248),
    "bearing life": (
        showing("{t: h, L: 1}", ["L = 1e6*(C/P)^3", "t = L/N"], "{C: 30 kN, P: 6 kN, N: 1000 rpm}"),
        *("331.6 h", "2083 h", 2083.3),
    ),
    "a speed asked for": (SPINDLE, "15.20 rpm", "95.49 rpm", 95.493),
    "power from 2πN": (
        showing("{P: W}", ["P = 2*pi*N*T"], "{T: 10 N*m, N: 5 rps}"),
        *("1974 W", "314.2 W", 314.16),
    ),
    "a feed": (
        showing("{h: um}", ["h = N^2/(8*r)"], "{r: 1 mm, N: 0.2 mm/rev}"),
        *("0.1267 µm", "5 µm", 5),
    ),
}


@pytest.mark.parametrize(("text", "wrong", "right", "key"), IN_TURNS.values(), ids=list(IN_TURNS))
def test_a_key_that_depends_on_the_size_of_a_turn(text, wrong, right, key):
    assert_asks(text, "turns_or_radians", wrong, right, TURNS, "in_equations: {N: radians}")
    assert_needs_nothing(text + TURNS, key)
    assert key_of(text) == key_of(in_format_2(text + "in_equations: {N: radians}"))


@pytest.mark.parametrize(
    ("unknown", "law", "given", "key"),
    [
        ("{N: rpm}", "N*z_2 = N_1*z_1", "{N_1: 300 rpm, z_1: 20, z_2: 50}", 120),
        ("{N: rpm}", "N = N_1 + 50 rpm", "{N_1: 300 rpm}", 350),
        ("{t: min}", "t = L/(f*N)", "{L: 300 mm, f: 0.2 mm/rev, N: 500 rpm}", 3),
        ("{t: h}", "t = L/N", "{L: 120e6 rev, N: 1000 rpm}", 2000),
        ("{n: 1}", "n = N*t/(1 rev)", "{t: 3 s, N: 600 rpm}", 30),
    ],
)
def test_turns_that_cancel_need_nothing(unknown, law, given, key):
    assert_needs_nothing(showing(unknown, [law], given), key)


def test_omega_in_rpm_passes_in_format_1_alone():
    text = showing("{P: W}", ["P = T*omega"], "{T: 10 N*m, omega: 600 rpm}")
    assert (problem_of(text).warnings, key_of(text)) == ([], pytest.approx(200 * math.pi))
    with pytest.raises(TemplateError, match="omega: radians"):
        problem_of(in_format_2(text))


def test_each_name_is_settled_by_itself():
    given = "{L: 300 mm, f: 0.2 mm/rev, N: 500 rpm}"
    text = showing("{t: min}", ["t = L/(f*N)"], given, more=TURNS)
    assert_asks(text, "turns_or_radians", "18.85 min", "in_equations: {N: turns, f: turns}")


def test_a_literal_follows_the_name_that_it_is_compared_with():
    given = "{D: 100 mm, N: 100..900 step 100 rpm}"
    problem = problem_of(showing("{V: m/min}", ["V = pi*D*N"], given, "[N <= 300 rpm]", TURNS))
    assert {problem.draw(seed).givens["N"].value for seed in range(40)} == {100, 200, 300}
    faster = showing("{V: m/min}", ["V = pi*D*(N + 100 rpm)"], "{D: 1 m, N: 200 rpm}", more=TURNS)
    assert_needs_nothing(faster, 300 * math.pi)


def test_a_literal_with_no_name_to_follow_is_asked_about():
    text = showing("{P: kW}", ["P = T*(3000 rpm)"], "{T: 100 N*m}")
    assert_asks(text, "turns_or_radians", "31.42 kW", "5 kW", "Make the constant a given")


def test_a_choice_or_a_printed_value_counts_as_a_key():
    laws = "given: {D: 100 mm, N: 300 rpm}\nunknown: {V: m/min}\nequations: {Speed: V = pi*D*N}\n"
    choices = "[{text: Fast, correct: V > 200 m/min}, {text: Slow, correct: V <= 200 m/min}]"
    assert_asks(
        f"{laws}text: So.\nparts: [{{ask: Is it?, choices: {choices}}}]", "turns_or_radians"
    )
    plain = "parts: [{ask: Is it?, choices: [{text: a, correct: true}, b]}]"
    assert_asks(f"{laws}text: At {{{{ V }}}}.\n{plain}", "turns_or_radians", "94.25 m/min")


@pytest.mark.parametrize("law", ["P = 2*pi*N*T/60", "P = 120*N*T", "P = N*T/9550"])
def test_a_factor_for_minutes_is_named_whichever_way_turns_count(law):
    text = showing("{P: W}", [law], "{T: 10 N*m, N: 300 rpm}")
    with pytest.raises(TemplateError, match="seems to convert N from rpm"):
        problem_of(in_format_2(text))
    (warning,) = problem_of(in_format_2(text + TURNS)).warnings
    assert "seems to convert N" in warning.cause and "Remove" not in warning.mend


def test_every_key_that_differs_is_shown():
    text = showing("{P: W, t: ms}", ["P = W*N", "t = a/N"], "{W: 10 J, N: 600 rpm, a: 36 deg}")
    text = text.replace("answer: P}", "answer: P}, {ask: And?, answer: t}")
    assert_asks(text, "turns_or_radians", "100 W", '"t": 10 ms or 62.83 ms', "write 2*pi*N")


def test_it_is_asked_even_where_the_wrong_way_leaves_no_draw():
    text = showing("{p: whole}", ["N = 2*f/p"], "{f: 50 Hz, N: 1500 rpm}")
    assert_asks(text, "turns_or_radians", "but 4 in turns")


@pytest.mark.parametrize(
    ("unknown", "law", "listed"),
    [
        ("{w: rad/s}", "w = N", "N: turns"),
        ("{x: signed 1}", "x = cos(N*(2 s))", "N: turns"),
        ("{M: rpm}", "M = N/3", "N: radians, M: turns"),
        ("{P: W}", "P = 2*pi*N*(2 J)", "N: radians"),
        ("{V: m/s}", "V = pi*N*(2 m)", "N: radians"),
    ],
)
def test_an_equation_that_contradicts_what_is_listed(unknown, law, listed):
    text = showing(unknown, [law], "{N: 600 rpm}", more=f"in_equations: {{{listed}}}")
    assert [each.code for each in problem_of(in_format_2(text)).plan.warnings] == [
        "turns_or_radians"
    ]


@pytest.mark.parametrize(("unit", "answer"), [("mm", "0.2 mm/rev"), ("mm/rev", "0.2 mm")])
def test_a_feed_is_not_converted_by_two_pi(unit, answer):
    variant = problem_of(showing(f"{{f: {unit}}}", ["f = g"], f"{{g: 0.2 {unit}}}")).draw(1)
    assert quizbank.grade(variant, [answer]).parts[0].reason == "ambiguous"


def test_a_required_unit_in_turns_reaches_moodle_as_it_is_written(quizbank_cli, tmp_path):
    text = (SPINDLE + TURNS).replace("answer: N", "answer: N, unit: required")
    (tmp_path / "a.yaml").write_text(source_of(text).text)
    quizbank_cli("export moodle a.yaml --variants 1 --out a.xml")
    xml = (tmp_path / "a.xml").read_text(encoding="utf-8")
    assert "<unit_name>rad/s</unit_name>" in xml and "0.10471975" in xml and "turn_" not in xml


@pytest.mark.parametrize("speed", ["300 rpm", "300", "5 rps", "5 Hz", "31.4159 rad/s", "5 rev/s"])
def test_a_speed_in_turns_is_pinned_in_any_unit(speed):
    assert key_of(CUTTING + TURNS, given={"N": speed}) == pytest.approx(94.248, rel=1e-4)


@pytest.mark.parametrize("answer", ["95.5", "95.5 rpm", "10 rad/s", "1.5915 rev/s", "1.5915 Hz"])
def test_a_speed_in_turns_is_answered_in_any_unit(answer):
    variant = problem_of(SPINDLE + TURNS).draw(1)
    assert quizbank.grade(variant, [answer]).score == 1
    assert variant.to_dict()["parts"][0]["key"]["unit"] == "rpm"
    assert "turn_" not in str(variant.to_dict()) and "rad" not in variant.solution


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("D: turns", '"D" is in mm, so it cannot be in turns'),
        ("N: kelvin", '"N" is in rpm, so it cannot be in kelvin'),
        ("n: turns", 'Did you mean "N"'),
        ("N: cycles", "Write turns, radians or kelvin"),
    ],
)
def test_a_convention_that_does_not_fit_is_refused(entry, said):
    with pytest.raises(TemplateError, match=said):
        problem_of(f"{CUTTING}in_equations: {{{entry}}}")
