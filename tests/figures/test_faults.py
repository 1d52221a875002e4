"""A faulty description is refused with its cause, its mend and its place."""

import pytest

from quizbank.errors import FigureError
from tests.figures.scenes import drawn


@pytest.mark.parametrize(
    ("text", "words", "path"),
    [
        ("length: L", 'needs "kind"', ()),
        ("kind: shaf", "shaft", ("kind",)),
        ("kind: shaft, lenght: L", "length", ("lenght",)),
        ("kind: shaft, length: T", "needs a length", ("length",)),
        ("kind: shaft, length: L_9", "L_9", ("length",)),
        ("kind: shaft, length: -L", "more than zero", ("length",)),
        ("kind: shaft, label: '{{ nothing }}'", "not declared", ("label",)),
        (f"kind: shaft, label: {'x' * 61}", "60 characters", ("label",)),
        (
            "kind: shaft, segments: [{}, {outer: d_i, inner: d_o}]",
            "too large",
            ("segments", 1, "inner"),
        ),
        ("kind: shaft, segments: [{}, {}], stations: [A, B]", "need 3", ("stations",)),
        (
            "kind: shaft, stations: [A, {support: fixed}, C]",
            "only an end",
            ("stations", 1, "support"),
        ),
        ("kind: shaft, fixed: both, torque: T", "no free end", ("torque",)),
        ("kind: shaft, torque: T, stations: [{torque: T}, B]", "its own", ("torque",)),
        ("kind: shaft, end_diameter: d", "first diameter", ("end_diameter",)),
        (
            "kind: shaft, diagram: always, stations: [{torque: T}, {torque: T}]",
            "do not balance",
            ("diagram",),
        ),
        (
            "kind: shaft, diagram: always, fixed: both, stations: [A, {torque: T}, C]",
            "carries",
            ("diagram",),
        ),
        ("kind: shaft, segments: [{carries: T}, {}]", 'needs "carries"', ("segments", 1)),
        ("kind: spring, mean_diameter: d_w, wire: D", "too thick", ("wire",)),
        ("kind: spring, drop: h, action: tension", "compression", ("action",)),
        ("kind: spring_network, springs: {series: [k_1]}", "from 2 to 6", ("springs", "series")),
        ("kind: element, angle: 45", "45 deg", ("angle",)),
        ("kind: element, shear: {top: up}", "right, left", ("shear", "top")),
        ("kind: junction, bars: [{angle: 0}, {angle: 10 deg}]", "40°", ("bars",)),
        ("kind: bar_in_tube, diameter: d_o, inner: d_i", "does not fit", ("diameter",)),
        ("kind: bar_in_tube, bar_length: L_2, tube_length: L", "shorter", ("bar_length",)),
        ("kind: group, figures: [{kind: box, wall: F}]", "a length", ("figures", 0, "wall")),
    ],
)
def test_a_fault_is_named(text, words, path):
    with pytest.raises(FigureError) as caught:
        drawn(f"{{{text}}}")
    assert words in str(caught.value)
    assert caught.value.mend
    assert caught.value.path == path
