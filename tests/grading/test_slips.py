"""Advice that depends on what kind of key was missed."""

from decimal import Decimal

import pytest

from quizbank import grade
from quizbank.model.tolerance import Tolerance
from tests.grading.builders import number
from tests.samples import asking, problem_of


def only(variant, answer):
    return grade(variant, [answer]).parts[0]


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("35", "in_range"),
        ("35 K", "in_range"),
        ("35 °C", "ambiguous"),
        ("63 °F", "ambiguous"),
        ("50 °C", "out_of_range"),
    ],
)
def test_degrees_for_a_key_that_may_be_a_change(typed, reason):
    result = only(number("35 K", may_be_change=True), typed)
    assert result.reason == reason
    if reason == "ambiguous":
        assert (result.verdict, result.read_as) == ("invalid", "")
        assert "Give the answer in `K`" in result.feedback


def test_degrees_for_a_key_that_is_a_temperature():
    assert only(number("308.15 K", may_be_change=True), "35 °C").reason == "in_range"
    assert only(number("35 K"), "35 °C").reason == "temperature_scale"


@pytest.mark.parametrize(
    ("safe", "right", "unsafe", "advice"),
    [("up", "30", "29", "rounded up"), ("down", "29", "30", "rounded down")],
)
def test_a_size_rounded_to_the_unsafe_side(safe, right, unsafe, advice):
    variant = number("29.5 mm", Tolerance(Decimal("0.01"), safe=safe))
    assert only(variant, right).reason == "in_range"
    result = only(variant, unsafe)
    assert result.reason == "near_miss"
    assert "unsafe side" in result.feedback
    assert advice in result.feedback


def test_a_fraction_for_a_count():
    variant = problem_of(asking("{z: whole}", ["z = 2*n"], "{n: 120}")).draw(1)
    assert [only(variant, each).reason for each in ("240", "241")] == ["in_range", "out_of_range"]
    assert "whole number" in only(variant, "240.3").feedback


def test_a_speed_where_the_equations_count_turns():
    """At 300 rpm, which is 5 turns a second, a wheel 2 m round goes 10 m/s."""
    text = asking("{v: m/s}", ["v = c*N"], "{c: 2 m, N: 300 rpm}", more="in_equations: {N: turns}")
    variant = problem_of(text).draw(1)
    reasons = [only(variant, each).reason for each in ("10", "62.83", "600", "573")]
    assert reasons == ["in_range", "turning_speed", "turning_speed", "out_of_range"]
