"""A mistyped bank does not quietly become an empty one."""

import json
from pathlib import Path

import pytest

from quizbank import shipped
from quizbank.bank import Bank


@pytest.fixture(autouse=True)
def nothing_shipped(tmp_path, monkeypatch):
    monkeypatch.setattr(shipped, "PROBLEMS", tmp_path / "none")


def test_a_new_bank_is_announced_once(quizbank_cli):
    first, second = (quizbank_cli("list --json") for _ in range(2))
    assert "a new one was made" in first.stderr and json.loads(first.stdout) == []
    assert "a new one was made" not in second.stderr
    mistyped = quizbank_cli("paper list --bank corse.sqlite").stderr
    assert f"there was no bank at {Path('corse.sqlite').resolve()}" in mistyped


@pytest.mark.parametrize(
    ("place", "said"),
    [
        ("host=localhost dbname=quiz password=hunter2", "postgresql://USER@HOST"),
        ("dbname = quiz", "postgresql://USER@HOST"),
        ("host=/var/run/postgresql", "postgresql://USER@HOST"),
        ("Server=localhost;Password=hunter2", "postgresql://USER@HOST"),
        ("postgresql:/me:hunter2@localhost/quiz", "mistyped URL"),
        ("postgresql//localhost/quiz", "mistyped URL"),
        ("postgres:quiz", "mistyped URL"),
        ("sqlite:bank.db", "mistyped URL"),
        ("me:hunter2@localhost/quiz", "an address"),
        ("me@localhost/quiz", "an address"),
        ("localhost:5432/quiz", "an address"),
        (" ", "blank"),
        ("--json", "an option"),
        (":memory:", "not be kept"),
        ("%COURSE%/bank.db", "did not expand"),
        ("$HOME/bank.db", "did not expand"),
        ('"bank.db"', "stray quotes"),
        ("bank.db ", "stray quotes or spaces"),
        ("banks/", "a folder"),
        ("roster.CSV", "a document"),
    ],
)
def test_what_is_no_file_name_is_refused(quizbank_cli, monkeypatch, place, said):
    by_option = quizbank_cli("list --bank", place, exit_code=1).stderr
    monkeypatch.setenv("QUIZBANK_BANK", place)
    assert quizbank_cli("list", exit_code=1).stderr == by_option
    assert said in by_option and "hunter2" not in by_option
    assert not list(Path().iterdir())


def test_an_empty_option_does_not_mean_the_usual_bank(quizbank_cli):
    assert "it is empty" in quizbank_cli("list --bank ''", exit_code=2).stderr


@pytest.mark.parametrize(
    "place", ["ME 201", "postgres-copy.db", "sqlite/bank.db", "./year=2026", "me@home.db"]
)
def test_a_file_name_is_not_taken_for_a_slip(quizbank_cli, place):
    quizbank_cli("list --bank", place)
    assert Path(place).is_file()


def test_a_bank_that_has_an_odd_name_already_opens(quizbank_cli, tmp_path):
    Bank(tmp_path / "dbname=quiz").close()
    assert "new one" not in quizbank_cli("list --bank dbname=quiz").stderr
