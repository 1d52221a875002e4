"""Bare angles, and roots within one turn. The keys are worked by hand."""

import pytest

from quizbank import TemplateError
from quizbank.errors import DrawError
from tests.calculator import workings
from tests.conventions.asserting import assert_asks, assert_needs_nothing, key_of
from tests.samples import changed, in_format_2, problem_of, report_of, showing


@pytest.mark.parametrize(
    ("law", "given", "in_degrees", "mended", "key"),
    [
        ("x = W*cos(30)", "{W: 110}", "95.26", "x = W*cos(30 deg)", 95.263),
        ("x = tan(45 + p/2)^2", "{p: 30 deg}", "but 3 in", "x = tan(45 deg + p/2)^2", 3),
        ("x = sin(180/z)^2", "{z: 6}", "0.25", "x = sin(pi/z)^2", 0.25),
        ("x = W*cos(0.5)", "{W: 10}", "10.00", "x = W*cos(0.5 rad)", 8.7758),
    ],
)
def test_a_bare_number_as_an_angle(law, given, in_degrees, mended, key):
    assert_asks(showing("{x: 1}", [law], given), "bare_angle", in_degrees, " deg", " rad")
    assert_needs_nothing(showing("{x: 1}", [mended], given), key)


def test_a_bare_number_beside_degrees():
    text = showing("{x: deg}", ["2*x + a = 90"], "{a: 30 deg}")
    assert_asks(text, "bare_angle", "2563°", "30°", "90 deg")


@pytest.mark.parametrize(
    ("law", "given", "key"),
    [
        ("x = (2*n - 4)*90", "{n: 7}", "900°"),
        ("x = 15*n", "{n: 2}", "30°"),
        ("x = 27 deg + 0.3*n", "{n: 25}", "34.5°"),
        ("x = (1719 m)/R", "{R: 500 m}", "3.438°"),
    ],
)
def test_a_count_of_degrees_needs_its_unit(law, given, key):
    assert_asks(showing("{x: deg}", [law], given), "bare_angle", key, "*(1 deg)")


def test_an_angle_that_the_physics_gives_in_radians_needs_nothing():
    assert_needs_nothing(showing("{x: deg}", ["x = 64*s/r"], "{s: 1 mm, r: 64 mm}"), 57.296)
    assert_needs_nothing(showing("{x: deg}", ["x = 2*g"], "{g: 0.5}"), 57.296)
    assert_needs_nothing(showing("{x: deg}", ["x = (360/z)*(1 deg)"], "{z: 8}"), 45)


def test_a_bare_angle_that_leaves_no_draw_is_still_named():
    assert_asks(showing("{x: 1}", ["x = sin(180/z)"], "{z: 19}"), "bare_angle", "0.1646")


@pytest.mark.parametrize("sign", ["{{ t }}°", r"${{ t }}^\circ$", "{{ t }} degrees", "{{ t }}"])
def test_a_pure_number_printed_in_degrees(sign):
    text = showing("{x: 1}", ["x = 10*cos(t)^2"], "{t: 60}").replace("{{ t }}", sign)
    assert_asks(text, "bare_angle", "9.071", "2.5", "Declare t in deg")
    assert_needs_nothing(text.replace("cos(t)", "cos(t*pi/180)"), 2.5)


@pytest.mark.parametrize(
    ("law", "given", "key"),
    [
        ("x = cos(pi/3)", "{}", 0.5),
        ("x = cos(k*L)", "{k: 0.5 1/m, L: 2 m}", 0.5403),
        ("x = sin(2*a)", "{a: 0.5}", 0.84147),
        ("x = cos(60*3.1416/180)", "{}", 0.5),
    ],
)
def test_other_arguments_need_nothing(law, given, key):
    assert_needs_nothing(showing("{x: 1}", [law], given), key)


PRINCIPAL = showing(
    "{s: signed MPa, theta: signed deg}",
    ["tan(2*theta) = 2*t/(a - b)", "s = (a + b)/2 + (a - b)/2*cos(2*theta) + t*sin(2*theta)"],
    "{a: [20 MPa, 100 MPa], b: 60 MPa, t: 30 MPa}",
)


def test_the_principal_plane_must_be_chosen():
    assert_asks(PRINCIPAL, "several_angles", "more than one solution", "require: [s >", "atan2")
    by_condition = changed(PRINCIPAL, "require: []", "require: [s > (a + b)/2]")
    outright = changed(PRINCIPAL, "tan(2*theta) = 2*t/(a - b)", "2*theta = atan2(2*t, a - b)")
    for text in map(in_format_2, (by_condition, outright)):
        keys = [key_of(text, given={"a": a}) for a in (20, 100)]
        assert keys == pytest.approx([40 + 1300**0.5, 80 + 1300**0.5])


def test_format_1_keeps_its_principal_root():
    assert key_of(PRINCIPAL, given={"a": 20}) == pytest.approx(40 - 1300**0.5)


@pytest.mark.parametrize(
    ("unknown", "law", "roots"),
    [
        ("{x: deg}", "tan(x) = 1", "45° and 225°"),
        ("{x: deg}", "cos(x) = 0.5", "60° and 300°"),
        ("{x: s}", "cos(x*(pi/(3 s))) = 0.5", "1 s and 5 s"),
    ],
)
def test_every_root_within_a_turn_counts(unknown, law, roots):
    assert_asks(showing(unknown, [law], "{}"), "several_angles", roots)


@pytest.mark.parametrize(
    ("unknown", "law", "require", "key"),
    [
        ("{x: deg}", "tan(x) = 1", "[x < 90 deg]", 45),
        ("{x: deg}", "x = atan(1)", "[]", 45),
        ("{x: deg}", "sin(x) = 1", "[]", 90),
        ("{x: deg}", "sin(x) = 0.5", "[x > 90 deg]", 150),
        ("{x: signed deg}", "sin(x) = 0.5", "[x < 90 deg]", 30),
        ("{x: signed deg}", "cos(x) = 0.5", "[x < 0]", -60),
        ("{x: deg}", "sin(x) = 0.5", "[360 deg < x < 450 deg]", 390),
        ("{x: deg}", "sin(x) = 1", "[x < 1000 deg]", 90),
        ("{x: deg}", "3*sin(x) + 4*cos(x) = 2", "[x < 180 deg]", 103.29),
        ("{x: deg}", "tan(45 deg + x/2)^2 = 3", "[x < 90 deg]", 30),
    ],
)
def test_one_root_within_a_turn(unknown, law, require, key):
    assert_needs_nothing(showing(unknown, [law], "{}", require), key)


def test_a_root_many_periods_out_is_found_and_worked():
    text = in_format_2(showing("{x: deg}", ["sin(3*x) = a"], "{a: 0.5}", "[280 deg < x < 300 deg]"))
    assert key_of(text) == pytest.approx(290)
    steps = list(workings(problem_of(text).draw(1).solution))
    assert steps and all(abs(found - printed) <= slack for _, found, printed, slack in steps)


def test_roots_a_whole_turn_apart_are_one():
    laws = [
        "N_1 = W/3*cos(theta)",
        "N_2 = N_1 + W*cos(theta)",
        "W*sin(theta) = mu*N_1 + mu*N_2",
    ]
    text = showing("{theta: deg, N_1: N, N_2: N}", laws, "{W: 300 N, mu: 0.33}")
    assert_needs_nothing(text, 28.811)  # tan θ = 5μ/3


def test_a_linkage_has_its_two_assemblies_within_one_turn():
    laws = [
        "a*cos(phi) + b*cos(alpha) = d + c*cos(beta)",
        "a*sin(phi) + b*sin(alpha) = c*sin(beta)",
    ]
    given = "{a: 1 m, b: 3 m, c: 2.5 m, d: 3 m, phi: 60 deg}"
    text = showing("{beta: signed deg, alpha: signed deg}", laws, given)
    # The diagonal is √7 m at 160.89°, and makes 71.26° with the rocker on either side.
    with pytest.raises(DrawError, match=r"89\.63° and −127\.8°"):
        key_of(text)
    with pytest.raises(TemplateError, match=r"89\.63° and −127\.8°"):
        problem_of(in_format_2(text))
    assert_needs_nothing(changed(text, "require: []", "require: [beta > 0 deg]"), 89.63)


COLLISION = showing(
    "{v_2: m/s, v_1: m/s}",
    ["m_1*u_1 + m_2*u_2 = m_1*v_1 + m_2*v_2", "m_1*u_1^2 + m_2*u_2^2 = m_1*v_1^2 + m_2*v_2^2"],
    "{m_1: 1 kg, m_2: 7 kg, u_1: 8 m/s, u_2: 2 m/s}",
)


def test_a_collision_that_never_happens():
    said = "2 m/s", "3.5 m/s", "v_1: signed m/s", "require: [v_1 != u_1]"
    assert_asks(COLLISION, "undeclared_sign", *said)
    mended = changed(COLLISION, "v_1: m/s", "v_1: signed m/s", "[]", "[v_1 != u_1]")
    assert_needs_nothing(mended, 3.5)
    assert_needs_nothing(changed(COLLISION, "[]", "[v_1 > 0]"), 2)


def test_a_collision_that_leaves_the_other_body_at_rest():
    laws = ["sqrt(2*m_1*E) = m_1*v_1 + m_2*v_2", "2*E = m_1*v_1^2 + m_2*v_2^2"]
    text = showing("{v_1: m/s, v_2: signed m/s}", laws, "{m_1: 1 kg, m_2: 3 kg, E: 50 J}")
    assert_asks(text, "undeclared_sign", "−5 m/s", "require: [v_2 != 0]")


def test_check_reports_a_root_that_its_sign_alone_drops():
    def dropped(require):
        report = report_of(in_format_2(showing("{x: 1}", ["x^2 - x = a"], "{a: 6}", require)), 2)
        assert report.warnings == []
        return [each["what"] for each in report.to_dict()["draws"]["dropped"]]

    assert dropped("[]") == ["a solution such as x = −2 is dropped because x is not signed"]
    assert dropped("[x > 1]") == []
