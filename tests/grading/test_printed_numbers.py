"""The numbers that a student can copy from a question."""

from dataclasses import replace

import pytest

import quizbank
from quizbank.grading.printed_numbers import printed_numbers
from quizbank.model.variant import Figure
from tests.grading.builders import number


def texts(variant):
    return [quantity.text for quantity in printed_numbers(variant)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A bar 50 mm across (and 1.5 m long) takes 2 loads.", ["50 mm", "1.5 m", "2"]),
        (
            r"Take $G = {80\,\mathrm{GPa}}$ and $T_1 = {-4\,\mathrm{N{\cdot}m}}$.",
            ["80 GPa", "−4 N·m"],
        ),
        (r"$J = {2.5 \times 10^{6}\,\mathrm{mm^{4}}}$", ["2.5 × 10⁶ mm⁴"]),
        (r"It is 2 × 10⁻⁵ m, at ${30{}^\circ}$ and 20 °C.", ["20 × 10⁻⁶ m", "30°", "20 °C"]),
        (r"Use $\pi d^4$, $T_{12}$ and $x_2$.", []),
        (r"It is $\frac{3}{4}$ full, or 75% full, after 1,200 s.", ["0.75", "75%", "1200 s"]),
        ("| P | 45 N·m | 45 N·m | 4 W/(m²·K) |", ["45 N·m", "4 W/(m²·K)"]),
        ("From 10-20 kN, and 1/0.", ["10", "20 kN"]),
    ],
)
def test_numbers_are_found_in_text_and_in_maths(text, expected):
    assert texts(replace(number("1 m"), text=text)) == expected


def test_a_figures_labels_are_printed():
    svg = b'<svg width="90"><text x="4">35 mm</text><text>T<tspan dy="2">1</tspan></text></svg>'
    figure = Figure(svg, "image/svg+xml", "A bar 2 m long", 80)
    assert texts(replace(number("1 m"), figure=figure)) == ["2 m", "35 mm"]


def test_only_the_givens_and_unknowns_that_are_printed_are_listed(tmp_path):
    path = tmp_path / "sample.yaml"
    path.write_text(
        "title: Sample\ntopic: tests\n"
        "given: {a: 10 m, unsaid: 3}\nunknown: {b: m, c: m}\n"
        "equations: {Third: b = a/unsaid, Sum: c = a + b}\n"
        "text: One is {{ a }} long.\n"
        "parts: [{ask: 'The other is $b = {{ b }}$. Find the sum.', answer: c}]\n"
    )
    variant = quizbank.load(path).draw(seed=1)
    assert printed_numbers(variant) == [variant.givens["a"], variant.unknowns["b"]]
