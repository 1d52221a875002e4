"""Answers as students type them. Each row's reason was decided from the physics and the docs."""

import pytest

from quizbank.grading import Reason, grade, preview
from tests.grading.builders import cases, choice, formula, number


def rows(name):
    table = cases(name)
    return pytest.mark.parametrize("row", table, ids=[f"{r['key']}: {r['typed']}" for r in table])


def check(variant, row):
    (result,) = grade(variant, [row["typed"]]).parts
    assert result.reason == row["reason"], (result.read_as, result.feedback)
    assert result.verdict == Reason(row["reason"]).verdict
    assert result.read_as == (row["read_as"] or result.read_as)
    seen = preview(variant.parts[0], row["typed"])
    assert (seen.readable, seen.read_as) == (result.verdict != "invalid", result.read_as)
    if seen.readable:
        assert grade(variant, [result.read_as]).parts[0].verdict == result.verdict


@rows("numbers.tsv")
def test_numbers(row):
    check(number(row["key"]), row)


@rows("formulas.tsv")
def test_formulas(row):
    check(formula(row["key"], row["symbols"]), row)


@rows("choices.tsv")
def test_choices(row):
    check(choice(row["type"], row["key"]), row)


@rows("samples.tsv")
def test_samples(row):
    (result,) = grade(number(row["key"]), [row["typed"]]).parts
    assert result.verdict == row["verdict"]
    named = row["why"].partition("the feedback names ")[2].removeprefix("the ")
    assert {"word": "blorp"}.get(named, named) in result.feedback
