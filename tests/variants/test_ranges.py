"""Whole numbers, safe sizes, and draws in which a wrong working would earn the marks."""

import pytest

import quizbank
from quizbank import TemplateError
from quizbank.errors import DrawError
from quizbank.model.storage import Packer, Unpacker
from tests.samples import changed, in_format_2, problem_of, report_of, showing

TEETH = showing("{z: whole}", ["z = d/m"], "{m: 2 mm, d: 240..300 mm}")


def earns(variant, *answers):
    return [bool(quizbank.grade(variant, [answer]).score) for answer in answers]


def test_a_whole_number_is_marked_exactly():
    variant = problem_of(TEETH).draw(1, {"d": "274 mm"})
    assert earns(variant, "137", "137.0", "138", "136", "137.2") == [True, True] + [False] * 3
    assert variant.parts[0].key.range_text == "137 to 137"


def test_a_draw_that_does_not_come_out_whole_is_drawn_again():
    assert {problem_of(TEETH).draw(seed).givens["d"].value % 2 for seed in range(30)} == {0}
    with pytest.raises(DrawError, match=r"z is not a whole number(?s:.*)"):
        problem_of(TEETH).draw(1, {"d": "241 mm"})


def test_a_signed_whole_number_chooses_among_roots():
    text = showing("{n: signed whole}", ["2*n^2 + 5*n = a"], "{a: 3}")  # or a half
    assert earns(problem_of(text).draw(1), "-3", "3") == [True, False]


@pytest.mark.parametrize("format", [str, in_format_2])
def test_the_options_of_a_whole_number_are_whole(format):
    mistake = "mistakes: [{replace: {Law 1: z = d/(3*m)}, feedback: No.}]"
    for seed in range(12):
        options = (
            problem_of(format(changed(TEETH, "240..300", "4..30") + mistake))
            .draw(seed, style="mcq")
            .parts[0]
            .options
        )
        assert len({option.text for option in options if option.text.isdigit()}) == 4


def sized(value, safe):
    text = showing("{d: mm}", ["d = a"], f"{{a: {value} mm}}")
    return problem_of(changed(text, "answer: d", f"answer: d, tolerance: 0.5%, safe: {safe}")).draw(
        1
    )


@pytest.mark.parametrize(
    ("value", "safe", "accepted"),
    [
        (29.74, "up", "29.59 to 30.00"),
        (29.74, "down", "29.00 to 29.89"),
        (30, "up", "29.85 to 30.15"),
        (19.1, "up", "19.004 to 20.000"),  # 4.7% above
        (18.05, "up", "17.959 to 18.141"),  # 19 mm is 5.3% above
        (0.8, "down", "0.7960 to 0.8040"),
    ],
)
def test_a_size_may_be_rounded_to_the_safe_side(value, safe, accepted):
    assert sized(value, safe).parts[0].key.range_text == accepted


def test_the_next_whole_unit_earns_the_mark_and_the_one_after_does_not():
    assert earns(sized(29.74, "up"), "30", "3 cm", "29.74", "31", "29") == [True] * 3 + [False] * 2


def test_such_keys_are_stored_whole():
    for variant in (sized(29.74, "up"), problem_of(TEETH).draw(1)):
        packer = Packer()
        packed = packer.variant(variant)
        assert Unpacker(packer.blobs.__getitem__).variant(packed) == variant


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("z: whole", "z: whole mm", "a whole number has no unit"),
        ("answer: z", "answer: z, tolerance: 1%", "marked exactly"),
        ("answer: z", "answer: z, safe: up", "marked exactly"),
        ("z: whole", "z: integer", 'write "whole"'),
        ("z = d/m", "z = floor(d)/m", r"floor\(d, 1 mm\)"),
    ],
)
def test_what_does_not_go_with_a_whole_number(old, new, said):
    with pytest.raises(TemplateError, match=said):
        problem_of(changed(TEETH, old, new))


@pytest.mark.parametrize("unit", ["deg", "%"])
def test_an_angle_or_a_percentage_is_not_rounded_in_si(unit):
    with pytest.raises(TemplateError, match=rf"ceil\(atan\(a\), 1 {unit}\)"):
        problem_of(showing(f"{{x: '{unit}'}}", ["x = ceil(atan(a))"], "{a: 0.5}"))


def limits(*mistakes):
    listed = ", ".join(f"{{replace: {{Law 1: 'x = {law}'}}, feedback: No.}}" for law in mistakes)
    return showing(
        "{x: 1}", ["x = 3*max(a, b)"], "{a: 1..9, b: 1..9}", more=f"mistakes: [{listed}]"
    )


def givens(text):
    variants = (problem_of(text).draw(seed) for seed in range(60))
    return [(variant.givens["a"].value, variant.givens["b"].value) for variant in variants]


def test_a_draw_in_which_a_mistake_earns_the_marks_is_drawn_again_in_format_2():
    before, after = givens(limits("3*a")), givens(in_format_2(limits("3*a")))
    assert any(a >= b for a, b in before) and all(a < b for a, b in after)
    assert all(old == new for old, new in zip(before, after, strict=True) if old[0] < old[1])
    (rejection,) = report_of(in_format_2(limits("3*a"))).figures.rejections
    assert "would earn the marks" in rejection.what


def test_pinned_values_stand_though_a_mistake_earns_the_marks():
    assert problem_of(in_format_2(limits("3*a"))).draw(1, {"a": 9}).parts[0].key.value == 27


def test_mistakes_that_between_them_take_in_every_draw_leave_each_limit_its_turn():
    found = givens(in_format_2(limits("3*a", "3*b", "3*min(a, b)")))
    assert {a > b for a, b in found} == {True, False}


def test_a_part_that_a_mistake_never_changes_costs_no_draw():
    text = showing(
        "{r: 1, x: 1, y: 1}", ["x = k*a", "y = k*b", "r = x/y"], "{a: 1..9, b: 1..9, k: 2}"
    )
    text += "mistakes: [{replace: {Law 1: x = a, Law 2: y = b}, feedback: No.}]"
    assert givens(in_format_2(text)) == givens(text)
