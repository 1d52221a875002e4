import shlex

import pytest
from click.testing import CliRunner

from quizbank.cli import main


@pytest.fixture(autouse=True)
def own_bank(tmp_path_factory, monkeypatch):
    """No test may reach the bank of the person who runs it."""
    path = tmp_path_factory.mktemp("bank") / "bank.sqlite"
    monkeypatch.setenv("QUIZBANK_BANK", str(path))
    return path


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
