import shlex
import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest
from click.testing import CliRunner
from werkzeug.security import generate_password_hash

from quizbank import parallel, problem
from quizbank.bank import Bank
from quizbank.cli import main
from tests.postgres import Cluster, programs

_START_WITH_A_BANK = ("online", "papers", "practice", "web")
_USE_A_BANK = ("bank", "cli", "reports", "sheets", *_START_WITH_A_BANK)


def pytest_addoption(parser):
    parser.addoption(
        "--postgres",
        action="store_true",
        help="run the tests that use a bank on a throwaway PostgreSQL cluster, and no others",
    )
    parser.addoption("--no-skips", action="store_true", help="fail if any test is skipped")


def pytest_configure(config):
    config.addinivalue_line("markers", "sqlite_only: left out by --postgres")
    config.addinivalue_line(
        "markers", "sweep: goes through every problem, page or write; in `make check`"
    )


def pytest_collection_modifyitems(config, items):
    if config.getoption("--postgres"):
        config.hook.pytest_deselected(items=[item for item in items if not _suits_postgres(item)])
        items[:] = filter(_suits_postgres, items)


def _suits_postgres(item):
    is_sqlite_only = item.get_closest_marker("sqlite_only") or "own_bank" in item.fixturenames
    return not is_sqlite_only and _lies_in(item, _USE_A_BANK)


def _lies_in(item, folders):
    return any(item.path.is_relative_to(Path(__file__).parent / name) for name in folders)


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if session.config.getoption("--no-skips") and reporter and reporter.stats.get("skipped"):
        reporter.write_line("\nA test was skipped, which --no-skips does not allow.", red=True)
        session.exitstatus = session.exitstatus or pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session")
def postgres(request):
    if not programs():
        missing = "the PostgreSQL tests need PostgreSQL's server programs (initdb, postgres)"
        (pytest.fail if request.config.getoption("--postgres") else pytest.skip)(missing)
    with Cluster() as cluster:
        yield cluster


@pytest.fixture(scope="session", autouse=True)
def shared_plans():
    """Each template is solved once in a process, however many banks and files hold it."""
    plans, solve = {}, problem.planned

    def planned(template, *draws):
        source = template.source
        key = source.id, source.text, template.format, draws
        if key not in plans:
            plans[key] = solve(template, *draws).plan
        return problem.Problem(template, plans[key])

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(problem, "planned", planned)
        yield


@pytest.fixture(scope="session", autouse=True)
def quick_passwords():
    """The same method, at a cost that takes no tenth of a second for each attempt."""

    def hashed(password, method):
        return generate_password_hash(password, f"{method}:1024:8:1")

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("quizbank.bank.accounts.generate_password_hash", hashed)
        yield


@pytest.fixture(scope="session")
def new_bank_file(tmp_path_factory):
    """A new bank, which is quicker to copy than to make."""
    file = tmp_path_factory.mktemp("new") / "bank.sqlite"
    Bank(file).close()
    return file


@pytest.fixture(autouse=True)
def bank_location(request, tmp_path_factory, monkeypatch):
    """Where this test's bank is. No test may reach the bank of the person who runs it."""
    with ExitStack() as stack:
        if request.config.getoption("--postgres"):
            place = stack.enter_context(request.getfixturevalue("postgres").database())
        else:
            place = str(tmp_path_factory.mktemp("bank") / "bank.sqlite")
            if (
                _lies_in(request.node, _START_WITH_A_BANK)
                and "own_bank" not in request.fixturenames
            ):
                shutil.copy(request.getfixturevalue("new_bank_file"), place)
        monkeypatch.setenv("QUIZBANK_BANK", place)
        yield place


@pytest.fixture
def own_bank(bank_location):
    """The bank as a file. A test that needs this is for SQLite only."""
    return Path(bank_location)


@pytest.fixture
def two_cores(monkeypatch):
    """Let work be shared out, whatever the machine has."""
    monkeypatch.setattr(parallel, "core_count", lambda: 2)


@pytest.fixture
def quizbank_cli(tmp_path, monkeypatch):
    """Run a command line in an empty folder. A traceback fails the test."""
    monkeypatch.chdir(tmp_path)

    def run(line, *more, exit_code=0, input=None):
        arguments = [*shlex.split(line), *map(str, more)]
        result = CliRunner().invoke(main, arguments, input=input, catch_exceptions=False)
        assert result.exit_code == exit_code, result.output
        return result

    return run
