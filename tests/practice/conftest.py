import pytest

from quizbank.bank import Bank
from quizbank.practice import Practice
from tests.practice.builders import Clock, stocked


@pytest.fixture
def bank():
    with Bank() as opened:
        yield stocked(opened)


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def practice(bank, clock):
    return Practice(bank, clock=clock)
