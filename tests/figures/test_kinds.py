"""What each kind other than the shaft must get right."""

import pytest

from tests.figures.geometry import Drawing
from tests.figures.scenes import drawn


def senses(text, **settings):
    """The way that each load's arrow points, from left to right."""
    heads = sorted(Drawing(drawn(text, **settings)).load_heads)
    return [
        ("right" if x > 0 else "left") if abs(x) > abs(y) else ("down" if y > 0 else "up")
        for _, (x, y) in heads
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{kind: spring, load: W}", ["down"]),
        ("{kind: spring, load: -W}", ["up"]),
        ("{kind: spring, load: W, action: compression}", ["down"]),
        # A right-handed coil advances downward as its near side moves to the left.
        ("{kind: spring, couple: M}", ["left"]),
        ("{kind: spring, couple: M, action: compression}", ["right"]),
        ("{kind: leaf_spring, load: W}", ["up"]),
        ("{kind: leaf_spring, shape: quarter-elliptic, load: W}", ["down"]),
        ("{kind: spring_network, springs: k_1, load: W}", ["down"]),
        ("{kind: lever, force: F, arms: 2}", ["down", "up"]),
        ("{kind: couple, force: F}", ["up", "down"]),
        ("{kind: couple, force: -F, arms: 1}", ["up"]),
        ("{kind: bracket, legs: [L, L, L], force: W}", ["down"]),
        ("{kind: bracket, legs: [L, L], force: W}", ["down"]),
        ("{kind: bar_in_tube, torque: T}", ["down"]),
        ("{kind: junction, bars: [{angle: 0, torque: -T}, {angle: 90 deg}]}", ["left", "left"]),
        ("{kind: element, sigma_x: sigma}", ["left", "right"]),
        ("{kind: element, sigma_x: -sigma}", ["right", "left"]),
        ("{kind: element, tau: tau_max}", ["down", "left", "right", "up"]),
        ("{kind: element, tau: -tau_max}", ["up", "left", "right", "down"]),
        ("{kind: element, shear: {left: up, right: up}}", ["up", "up"]),
        ("{kind: element, normal: {top: in}}", ["down"]),
    ],
)
def test_arrows_follow_the_signs(text, expected):
    assert senses(text) == expected


def test_a_turned_element_has_its_tension_along_the_turned_axis():
    heads = Drawing(drawn("{kind: element, angle: 45 deg, sigma_x: sigma}")).load_heads
    (x, y), _ = max(heads)
    assert x == pytest.approx(-y)
    assert x > 0


def test_options_with_different_shear_arrows_are_one_size_and_differ_in_words():
    first = drawn("{kind: element, small: true, shear: {top: left, bottom: right}}")
    second = drawn("{kind: element, small: true, shear: {left: up, right: down}}")
    assert Drawing(first).sheet == Drawing(second).sheet
    assert "left on the top face, right on the bottom face" in first.alt
    assert "down on the right face, up on the left face" in second.alt


@pytest.mark.parametrize("text", ["{kind: section, outer: d_o, inner: d_i}", "{kind: box}"])
def test_the_stress_in_a_section_is_kept_for_the_solution(text):
    assert "shear" not in drawn(text).alt
    assert "shear" in drawn(text, solved=True).alt


def test_the_stress_at_a_bore_is_in_proportion_to_its_radius():
    heads = Drawing(drawn("{kind: section, outer: 8, inner: 5}", solved=True)).heads
    (inner, _), *_, (outer, _) = sorted(tip for tip, _ in heads)
    assert inner / outer == pytest.approx(5 / 8, abs=0.01)


def test_a_network_is_described_with_its_nesting():
    alt = drawn("{kind: spring_network, springs: {parallel: [{series: [k_1, k_2]}, k_3]}}").alt
    assert alt == (
        "Hung from a support: (a spring k₁ = 20 N/mm and a spring k₂ = 30 N/mm in series) "
        "and a spring k₃ = 8 N/mm in parallel."
    )


@pytest.mark.parametrize(
    ("entry", "label"),
    [
        ("wire: d", "d = 30 mm"),
        ("wire: D", "D"),
        ("wire: 2*d", "2d"),
        ("wire: 4 mm", "4 mm"),
        ("wire: {value: d, label: symbol}", "d"),
        ("wire: {value: d/2, label: value}", "15 mm"),
        ("wire: {value: D/2, label: value}", "D/2"),
        ("wire: {value: 2, label: '$\\phi$ {{ d }}'}", "ϕ 30 mm"),
        ("label: '{{ D }} of {{ material }}'", "D of steel"),
        ("turns: n", "n = 8 turns"),
        ("turns: 1", "1 turn"),
    ],
)
def test_labels(entry, label):
    assert Drawing(drawn(f"{{kind: spring, {entry}}}", letters=["D"])).texts == [label]
