"""What an unstated convention must lead to, in each format."""

import pytest

from quizbank import TemplateError
from tests.samples import in_format_2, problem_of


def key_of(text, **draw):
    return float(problem_of(text).draw(1, **draw).parts[0].key.value)


def assert_asks(text, code, *said):
    """Format 2 refuses it and format 1 warns, both in words that hold all of `said`."""
    with pytest.raises(TemplateError) as refusal:
        problem_of(in_format_2(text))
    problem = problem_of(text)
    assert [warning.code for warning in problem.plan.warnings] == [code]
    for message in (str(refusal.value), str(problem.warnings[0])):
        assert [words for words in said if words not in message] == [], message


def assert_needs_nothing(text, key):
    for each in (text, in_format_2(text)):
        assert problem_of(each).warnings == []
        assert key_of(each) == pytest.approx(key, rel=2e-4)
