"""What is particular to PostgreSQL. `pytest --postgres` runs the other tests on it too."""

import subprocess
import sys

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from quizbank.bank import Bank
from quizbank.bank.accounts import Accounts
from quizbank.bank.backups import back_up
from quizbank.bank.sessions import ATTEMPTS
from quizbank.bank.tables import METADATA
from quizbank.errors import BankError
from quizbank.papers.copies import open_paper
from quizbank.web import create_app
from tests.samples import SHAFT, problem_of
from tests.web.clients import PASSWORD, STUDENTS, client_of
from tests.web.papers import issue_and_mark


@pytest.fixture
def url(postgres):
    with postgres.database() as url:
        yield url


@pytest.mark.parametrize("scheme", ["postgresql", "postgres", "postgresql+psycopg"])
def test_the_migrations_make_the_tables(url, scheme):
    with Bank(url.replace("postgresql", scheme, 1)) as bank, bank.database.reading() as connection:
        assert connection.dialect.name == "postgresql"
        assert compare_metadata(MigrationContext.configure(connection), METADATA) == []


def test_processes_that_open_a_new_bank_at_once_all_succeed(url):
    command = [sys.executable, "-m", "quizbank", "--bank", url, "list", "--json"]
    started = [subprocess.Popen(command, stdout=subprocess.PIPE) for _ in range(3)]
    assert len({process.communicate()[0] for process in started}) == 1
    assert [process.returncode for process in started] == [0, 0, 0]


def test_two_servers_share_sessions_and_counts_of_attempts(url):
    with Bank(url) as one, Bank(url) as other:
        Accounts(one).set_password(PASSWORD)
        code = Accounts(one).add(STUDENTS[0]).code
        apps = [create_app(bank, class_mode=True) for bank in (one, other)]
        student, guesser = client_of(apps[0]), client_of(apps[0])
        student.sign_in("s1", code)
        student.application = apps[1]
        assert student.get("/").status_code == 200
        assert student.post("/sign-out").status_code == 303
        student.application = apps[0]
        assert student.get("/").status_code == 302

        for attempt in range(ATTEMPTS):
            guesser.application = apps[attempt % 2]
            assert guesser.sign_in_as_instructor("not the password").status_code == 403
        assert guesser.sign_in_as_instructor().status_code == 429


def test_a_backup_is_a_sqlite_bank_with_the_same_marks(url, tmp_path):
    def contents(bank):
        with bank.database.reading() as connection:
            counts = (sa.select(sa.func.count()).select_from(t) for t in METADATA.sorted_tables)
            rows = [connection.scalar(query) for query in counts]
        sat = open_paper(bank, "quiz")
        return rows, sat.exam, sat.scripts, sat.copies.variants("s1"), Accounts(bank).students()

    with Bank(url) as bank:
        Accounts(bank).add(STUDENTS[0])
        issue_and_mark(bank, tmp_path)
        back_up(bank, tmp_path / "copy.sqlite")
        with Bank(tmp_path / "copy.sqlite") as copy:
            assert contents(copy) == contents(bank)
            assert [script.score for script in open_paper(copy, "quiz").scripts] == [1, 0]


def test_a_change_that_fails_half_way_stores_nothing(url):
    with Bank(url) as bank:
        with pytest.raises(KeyboardInterrupt), Accounts(bank).enrolling(STUDENTS):
            raise KeyboardInterrupt
        assert Accounts(bank).students() == []


def test_a_server_outlasts_a_restart_of_the_database(postgres, url):
    with Bank(url) as bank:
        postgres.restart()
        assert bank.add([problem_of(SHAFT)])[0].changed


def test_another_programs_database_is_refused(url):
    import psycopg

    with psycopg.connect(url) as connection:
        connection.execute("CREATE TABLE recipes (name text)")
    with pytest.raises(BankError, match="another program's"):
        Bank(url)


@pytest.mark.parametrize("form", ["t:hunter2@/bank?host={}", "t@/bank?host={}&password=hunter2"])
def test_a_server_that_is_down_is_named_without_its_password(tmp_path, form):
    with pytest.raises(BankError, match="cannot read the bank postgresql://t") as caught:
        Bank("postgresql://" + form.format(tmp_path))
    assert "hunter2" not in str(caught.value)


def test_a_missing_driver_names_the_extra(tmp_path, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(BankError, match=r"\.\[postgres\]"):
        patch.setitem(sys.modules, "psycopg", None)
        Bank(f"postgresql:///bank?host={tmp_path}")
