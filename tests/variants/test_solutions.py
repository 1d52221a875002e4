from pathlib import Path

import pytest

from quizbank.markup import to_terminal
from tests.calculator import workings
from tests.samples import SHAFT, asking, changed, loaded, problem_of

SUBJECTS = sorted((Path(__file__).parent.parent / "subjects" / "templates").glob("*.yaml"))


def solution(text, **given):
    return to_terminal(problem_of(text).draw(1, given).solution).replace("\u00a0", " ")


def test_a_step_has_its_law_its_numbers_and_its_result():
    assert solution(SHAFT, T="1 kN*m", d="50 mm").split("\n\n") == [
        "Given. T = 1 kN·m, d = 50 mm",
        "Polar moment. J = π·d⁴/32 = π(50 mm)⁴/32 = 613.6 × 10³ mm⁴",
        "Torsion formula. τ = T(d/2)/J = (1 × 10⁶ N·mm)(50 mm/2)/(613.6 × 10³ mm⁴) = 40.74 MPa",
    ]


def test_a_law_is_rearranged_and_its_conversion_shown():
    text = solution(asking("{T: N*m}", ["P = T*omega"], "{P: 150 kW, omega: 1500 rpm}"))
    assert "ω = 1500 rpm × (2π rad/s)/(60 rpm) = 157.08 rad/s" in text
    assert "P = T·ω, so T = P/ω = (150 × 10³ W)/(157.08 rad/s) = 954.9 N·m" in text


def test_degrees_become_radians_but_not_inside_a_sine():
    given = "{r: 2 m, alpha: 30 deg}"
    assert "30° × (π rad)/(180°) = 0.5236 rad" in solution(asking("{s: m}", ["s = r*alpha"], given))
    assert "(2 m) sin(30°) = 1 m" in solution(asking("{s: m}", ["s = r*sin(alpha)"], given))


@pytest.mark.parametrize(("a", "governs"), [(5, "y (Law 2)"), (1, "z (Law 3)")])
def test_it_says_which_criterion_governs(a, governs):
    text = asking("{x: 1, y: 1, z: 1}", ["x = max(y, z)", "y = a^2", "z = a + 2"], "{a: 1}")
    assert f"The larger, {governs}, governs." in solution(text, a=a)


def test_a_root_found_numerically_has_its_reduced_equation():
    text = asking(
        "{d: mm, T: N*m}", ["T = F*(c + d)", "tau*d^3 = T"], "{F: 2 kN, c: 95 mm, tau: 25 MPa}"
    )
    assert "d³ − 80 d − 7600 = 0, with d in mm" in solution(text)


def test_what_no_part_needs_is_left_out():
    text = changed(
        SHAFT, "  J: mm^4", "  J: mm^4\n  A: mm^2", "require:", "  Area: A = d^2\nrequire:"
    )
    assert "Area" not in solution(text)


def test_the_authors_remarks_stand_around_the_steps():
    remarks = "approach: Start from $J$.\nsolution: So the stress is {{ tau }}."
    text = solution(SHAFT + remarks, T="1 kN*m", d="50 mm")
    assert text.startswith("Start from J.\n\nGiven.")
    assert text.endswith("40.74 MPa\n\nSo the stress is 40.74 MPa.")


def test_more_digits_are_carried_where_values_nearly_cancel():
    text = asking(
        "{x: 1, y: 1, z: 1}", ["x = y - z", "y = sqrt(a)", "z = sqrt(b)"], "{a: 1001, b: 1000}"
    )
    assert "= 0.01581" in solution(text)  # 1/(√1001 + √1000)
    assert "31.62 " not in solution(text)


@pytest.mark.parametrize("path", SUBJECTS, ids=lambda path: path.stem)
def test_a_calculator_gets_the_printed_results(path):
    for seed in range(12):
        for latex, found, printed, slack in workings(loaded(path).draw(seed).solution):
            assert abs(found - printed) <= slack * 1.001, (seed, latex)
