"""What labels and alt text say, and what a question's figure keeps to itself."""

from dataclasses import replace

import pytest

from quizbank.figures import draw
from quizbank.figures.drawing.labels import maths, upright
from tests.figures.geometry import Drawing
from tests.figures.scenes import drawn, scene, spec
from tests.samples import problem_of


def length_label(length, n, stated=("n",), letters=("L",)):
    context = replace(scene(letters, n=n), stated=frozenset(stated))
    [text] = Drawing(draw(spec(f"{{kind: shaft, length: {length}}}"), context)).texts
    return text


@pytest.mark.parametrize(
    ("length", "n", "text"),
    [
        ("n*L", "2", "2L"),
        ("L*n", "2", "2L"),
        ("n*L", "1", "L"),
        ("n*L", "1.5", "1.5L"),
        ("n*L", "1/3", "L/3"),
        ("n*L", "2/3", "2L/3"),
        ("(1 - n)*L", "1/3", "2L/3"),
        ("(1 - n)*L", "0.7", "0.3L"),
        ("(n - 1)*L/n", "4", "3L/4"),
        ("L/n", "1.5", "2L/3"),
        ("sqrt(n)*L", "2", "√(n)L"),
        ("{value: n*L, label: symbol}", "2", "nL"),
    ],
)
def test_a_number_that_the_question_prints_is_written_into_a_label(length, n, text):
    assert length_label(length, n) == text


def test_a_number_that_the_question_does_not_print_stays_a_letter_unless_asked_for():
    assert length_label("n*L", "2", stated=()) == "nL"
    assert length_label("{value: n*L, label: value}", "2", stated=()) == "2L"
    assert length_label("{value: n*L, label: value}", "2", letters=("n", "L")) == "nL"


def test_a_folded_load_gives_its_size_and_its_arrow_the_sense():
    context = replace(scene(["T"], n="-2"), stated=frozenset("n"))
    figure = draw(spec("{kind: shaft, fixed: left, torque: n*T}"), context)
    assert Drawing(figure).texts == ["2T"]
    assert ", clockwise" in figure.alt


SHARED = """
    given: {n: 3}
    symbols: {T: N*m, d: mm}
    unknown: {T_A: N*m, T_C: N*m, m: 1}
    equations: {Equilibrium: T_A + T_C = T, Shares: T_C = m*T_A, Ratio: m = n}
    text: One length is {{ n }} times as stiff as the other.
    figure:
      kind: torque_diagram
      segments: [{length: n*d, torque: T_A}, {length: m*d, torque: -T_C}]
    parts: [{ask: Find it., answer: T_A}, {ask: Find the ratio., answer: m}]
"""


def test_only_a_solution_draws_a_formula_in_its_true_proportion():
    def heights(figure):
        return [line[1][1] for line in Drawing(figure).lines if len(line) == 5]

    variant = problem_of(SHARED).draw(1)
    first, second = heights(variant.figure)
    assert second == -first
    assert "Lengths: 3d, m·d." in variant.figure.alt
    first, second = heights(variant.solution_figure)
    assert second / first == pytest.approx(-3, abs=0.02)


@pytest.mark.parametrize(
    ("label", "spoken"),
    [
        (maths("k_1"), "k₁"),
        (maths("tau_max"), "τ_max"),
        (maths(r"{k}{d_o}L^{-2}"), "k·d_o·L⁻²"),
        (maths(r"T_{\mathrm{AB}}"), "T_AB"),
        (upright("40 N/mm²"), "40 N/mm²"),
    ],
)
def test_alt_text_keeps_scripts_and_factors_apart(label, spoken):
    assert label.alt_text == spoken


def test_alt_text_says_core_once():
    for words, said in (("steel core", ", steel core)"), ("steel", ", core of steel)")):
        assert (
            said in drawn(f"{{kind: section, outer: d_o, core: d_i, core_material: {words}}}").alt
        )


@pytest.mark.parametrize(("phi", "side", "sense"), [("3 deg", -1, "anti"), ("-3 deg", 1, "")])
def test_a_twist_is_marked_on_an_end_view_in_its_sense(phi, side, sense):
    figure = drawn("{kind: shaft, fixed: left, twist: phi}", phi=phi)
    drawing = Drawing(figure)
    before, after = (line for line in drawing.lines if len(line) == 2 and line[0][0] > 150)
    assert (after[1][0] - before[1][0]) * side > 0
    assert f"3°, {sense}clockwise seen from the right." in figure.alt
    assert drawing.faults() == []


def test_a_bracket_is_wider_by_its_longer_leg():
    widths = [drawn(f"{{kind: bracket, legs: [L, {n}*L, L]}}").width for n in (2, 2.5, 3)]
    assert widths[2] - widths[1] == pytest.approx(widths[1] - widths[0], abs=0.5)
    assert widths[2] > widths[1] + 5


def test_a_plate_closes_an_end_where_the_shaft_runs_on_past_a_disc():
    disc, plate = (
        drawn(f"{{kind: shaft, stations: [{{}}, {{wheel: {wheel}}}]}}")
        for wheel in ("disc", "plate")
    )
    assert plate.width < disc.width - 3
