from xml.etree import ElementTree

import pytest

from quizbank.figures import collisions, names_shown
from tests.figures.geometry import Drawing
from tests.figures.scenes import drawn, scene, spec

CANTILEVER = "{kind: shaft, fixed: left, torque: T}"


def outlines(text, **settings):
    """The length and first diameter of each segment as drawn."""
    lines = Drawing(drawn(text, **settings)).lines
    boxes = [line for line in lines if len(line) == 5 and line[0][1] == -line[3][1]]
    return [(b[0] - a[0], d[1] - a[1]) for a, b, _, d, _ in boxes]


@pytest.mark.parametrize(
    ("torque", "down", "label", "words"),
    [
        ("500 N*m", 1, "T = 500 N·m", ", anticlockwise seen from the right"),
        ("-500 N*m", -1, "|T| = 500 N·m", ", clockwise seen from the right"),
    ],
)
def test_a_positive_torque_comes_down_the_near_side(torque, down, label, words):
    figure = drawn(CANTILEVER, T=torque)
    drawing = Drawing(figure)
    [(tip, way)] = drawing.load_heads
    assert tip[1] * down > 0
    assert way[1] * down > 0
    assert drawing.texts == [label]
    assert words in figure.alt


def test_on_an_upright_shaft_a_positive_torque_crosses_the_near_side_leftward():
    [(_, way)] = Drawing(drawn("{kind: shaft, upright: yes, fixed: top, torque: T}")).load_heads
    assert way[0] < 0


def test_a_positive_torque_vector_points_right():
    heads = Drawing(drawn("{kind: shaft, fixed: left, torque: T, arrows: vector}")).load_heads
    assert [way[0] > 0 for _, way in heads] == [True, True]


def test_a_zero_torque_has_no_arrow_and_an_unknown_one_points_the_positive_way():
    assert Drawing(drawn(CANTILEVER, T="0 N*m")).load_heads == []
    hidden = Drawing(drawn(CANTILEVER, T="-500 N*m", letters=["T"]))
    assert hidden.load_heads == Drawing(drawn(CANTILEVER)).load_heads
    assert hidden.texts == ["T"]


@pytest.mark.parametrize(
    ("load", "axis", "signs"),
    [("torque: T", 1, [-1, 1]), ("axial: F", 0, [-1, 1]), ("moment: M", 1, [-1, -1])],
)
def test_a_load_on_a_free_shaft_is_balanced(load, axis, signs):
    heads = sorted(Drawing(drawn(f"{{kind: shaft, {load}}}")).load_heads)
    assert [1 if way[axis] > 0 else -1 for _, way in heads] == signs


def test_segments_are_in_proportion_and_stay_in_order_when_they_cannot_be():
    text = "{kind: shaft, segments: [{length: L_1, diameter: d_1}, {length: L_2, diameter: d_2}]}"
    (long, thick), (short, thin) = outlines(text)
    assert (short / long, thin / thick) == pytest.approx((800 / 1200, 40 / 60), abs=0.01)
    (long, thick), (short, thin) = outlines(text, L_2="1 mm", d_2="0.1 mm")
    assert long > short > 60
    assert thick > thin > 15


def test_multiples_of_a_letter_are_in_proportion():
    text = "{kind: shaft, segments: [{length: L, diameter: 2*d}, {length: 2*L, diameter: d}]}"
    (short, thick), (long, thin) = outlines(text, letters=["L", "d"])
    assert (long / short, thick / thin) == pytest.approx((2, 2), abs=0.01)


def test_a_sketch_thins_a_uniform_shaft():
    [(_, whole)] = outlines("{kind: shaft, diameter: d}")
    [(_, thinned)] = outlines("{kind: shaft, diameter: {value: d, sketch: 0.6}}")
    assert thinned / whole == pytest.approx(0.6, abs=0.01)


def test_a_size_of_the_whole_shaft_is_labelled_once():
    texts = Drawing(drawn("{kind: shaft, diameter: d, stations: [A, B, C, D]}")).texts
    assert sorted(texts) == ["A", "B", "C", "D", "d = 30 mm"]


@pytest.mark.parametrize(
    ("rest", "said"),
    [
        (
            "stations: [{torque: T_A}, {torque: T_B}, {torque: T_C}, {torque: T_D}]",
            "−800 N·m; 700 N·m; 300 N·m",
        ),
        ("fixed: left, stations: [{}, {torque: T_B}, {torque: T_C}]", "−1100 N·m; 400 N·m"),
        ("fixed: right, stations: [{torque: T_A}, {torque: T_B}, {}]", "−800 N·m; 700 N·m"),
        ("fixed: left, stations: [{}, {torque: 1 kN*m}, {torque: T_C}]", "1.4 kN·m; 400 N·m"),
        ("fixed: left, stations: [{}, {torque: -3*T}, {torque: T}, {}]", "−2T; T; 0"),
        ("torque: T", "T"),
    ],
)
def test_the_diagram_holds_the_torque_to_the_right_of_each_cut(rest, said):
    text = f"{{kind: shaft, diagram: solution, {rest}}}"
    assert drawn(text, solved=True, letters=["T"]).alt.endswith(f"from the left: {said}.")
    assert "diagram" not in drawn(text).alt


def test_a_diagram_is_above_its_axis_where_the_torque_is_positive():
    text = "{kind: torque_diagram, segments: [{torque: 300 N*m}, {torque: [-600 N*m, 0]}]}"
    step, slope = [line for line in Drawing(drawn(text)).lines if len(line) == 5]
    assert step[1][1] == step[2][1] == -slope[1][1] / 2 < 0
    assert slope[2][1] == 0


def test_names_shown_are_those_whose_values_are_printed():
    figure = spec(
        "{kind: shaft, length: 2*L, outer: d_o, inner: {value: d_i, label: symbol}, torque: -T,"
        " label: '{{ P }}', moment: M}"
    )
    assert names_shown(figure, scene(letters=["M"])) == {"d_o", "T", "P"}


def test_a_label_stays_text():
    words = "<script>&amp;</text> ]]> #x"
    figure = drawn(f"{{kind: shaft, label: '{words}'}}")
    assert Drawing(figure).texts == [words]
    assert not [each for each in ElementTree.fromstring(figure.data).iter() if "script" in each.tag]


def test_collisions_tell_of_a_figure_too_wide_to_read_and_of_a_label_far_from_its_place():
    wide = {"kind": "shaft", "segments": [{"label": "a long remark about a segment"}] * 8}
    [warning] = collisions(wide, scene())
    assert warning.startswith("the figure fits a page only at")
    bars = [{"angle": f"{degrees} deg"} for degrees in (20, 60, 100)]
    bars[0]["name"] = "a remark that is far too long"
    crowded = {"kind": "junction", "bars": bars}
    assert "a remark that is far too long" in collisions(crowded, scene())[0]
