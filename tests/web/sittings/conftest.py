import pytest

from tests.online.builders import Clock, stock


@pytest.fixture(autouse=True)
def stocked(bank):
    stock(bank)


@pytest.fixture
def clock(app, class_app):
    """The servers' clock, which stands still until it is moved."""
    app.extensions["sittings"].clock = class_app.extensions["sittings"].clock = clock = Clock()
    return clock
