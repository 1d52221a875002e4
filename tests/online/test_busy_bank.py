"""SQLite keeps a log while a class is served, and is one plain file afterwards."""

import sqlite3
from contextlib import closing

import pytest

from quizbank.bank import Bank
from quizbank.errors import BankError
from quizbank.online.mock_blueprints import add_blueprint, available_blueprints

ANY = b"title: Any\nsections: [{questions: [{topic: torsion/theory, type: MCQ}]}]"


def keeps_a_log(path):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute("PRAGMA journal_mode").fetchone() == ("wal",)


def test_a_reader_holds_up_no_writer_and_a_command_leaves_the_log(own_bank):
    with Bank() as bank, bank.database.busy():
        Bank().close()
        with bank.database.reading() as connection:
            connection.exec_driver_sql("SELECT * FROM problems").all()
            add_blueprint(bank, "any.yaml", ANY)
        assert keeps_a_log(own_bank)
    assert list(own_bank.parent.iterdir()) == [own_bank]
    assert not keeps_a_log(own_bank)
    with Bank() as bank:
        assert "any" in available_blueprints(bank)


def test_another_programs_logged_database_is_untouched(own_bank):
    with closing(sqlite3.connect(own_bank)) as connection:
        connection.executescript("PRAGMA journal_mode = WAL; CREATE TABLE theirs (x)")
    before = own_bank.read_bytes()
    with pytest.raises(BankError, match="another program"):
        Bank()
    assert own_bank.read_bytes() == before


def test_a_read_only_bank_can_be_served(own_bank):
    Bank().close()
    before = own_bank.read_bytes()
    with Bank(f"sqlite:///file:{own_bank}?mode=ro&uri=true") as bank, bank.database.busy():
        assert bank.entries()
    assert own_bank.read_bytes() == before
