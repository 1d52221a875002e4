import pytest

from quizbank.practice import Practice
from tests.practice.builders import stocked


@pytest.fixture
def bank(bank):
    return stocked(bank)


@pytest.fixture
def record(bank):
    """The local user's practice, for a test to look into."""
    return Practice(bank)
