from contextlib import ExitStack

import pytest

from quizbank.bank import Bank
from quizbank.bank.accounts import Accounts
from quizbank.web import create_app
from tests.web.clients import PASSWORD, STUDENTS, client_of, serving


@pytest.fixture
def bank():
    with Bank() as opened:
        yield opened


@pytest.fixture
def app(bank):
    return create_app(bank)


@pytest.fixture
def local(app):
    """The one user of a server on loopback."""
    return client_of(app)


@pytest.fixture
def codes(bank):
    """Sets up a class of the students s1 and s2, and gives their access codes by id."""
    accounts = Accounts(bank)
    accounts.set_password(PASSWORD)
    with accounts.enrolling(STUDENTS) as issued:
        return {student.id: code for student, code in issued}


@pytest.fixture
def class_app(bank, codes):
    return create_app(bank, class_mode=True)


@pytest.fixture
def nobody(class_app):
    return client_of(class_app)


@pytest.fixture
def signed_in(class_app, codes):
    """Makes a new browser in which a student is signed in."""

    def sign_in(student, app=class_app):
        client = client_of(app)
        assert client.sign_in(student, codes[student]).status_code == 303
        return client

    return sign_in


@pytest.fixture
def student(signed_in):
    return signed_in("s1")


@pytest.fixture
def other_student(signed_in):
    return signed_in("s2")


@pytest.fixture
def instructor(class_app):
    client = client_of(class_app)
    assert client.sign_in_as_instructor().status_code == 303
    return client


@pytest.fixture
def serve():
    """Starts an app on loopback until the test ends, and gives its address."""
    with ExitStack() as servers:
        yield lambda app, **options: servers.enter_context(serving(app, **options))


@pytest.fixture
def live_server(app, serve):
    return serve(app)


@pytest.fixture
def live_class_server(class_app, serve):
    return serve(class_app)
