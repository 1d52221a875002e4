"""Backing up a bank: a consistent copy in one SQLite file."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

import sqlalchemy as sa

from quizbank.bank.database import Database
from quizbank.bank.problems import Bank
from quizbank.bank.schema import migrate
from quizbank.bank.tables import METADATA
from quizbank.errors import BankError
from quizbank.files import staged

_ROWS_AT_A_TIME = 500


def back_up(bank: Bank, file: Path, *, replace: bool = False) -> None:
    """Others may go on writing meanwhile. The file appears whole, or not at all."""
    database = bank.database
    if file.exists() and database.is_sqlite and os.path.samefile(file, database.name):
        raise BankError(f"{file} is the bank itself. Name another file.")
    if file.is_file() and not replace:
        raise BankError(f"{file} exists already. Name another file, or replace it with --force.")
    with staged(file) as staging:
        copy = staging.path_for(file)
        (_copy_pages if database.is_sqlite else _copy_rows)(database, copy)


def _copy_pages(database: Database, file: Path) -> None:
    with database.reading() as connection:
        source = connection.connection.driver_connection
        assert isinstance(source, sqlite3.Connection)
        connection.execute(sa.text("SELECT count(*) FROM sqlite_master"))  # takes the read lock
        try:
            with closing(sqlite3.connect(file)) as target:
                source.backup(target)
                target.execute("PRAGMA journal_mode = DELETE")
                (verdict,) = target.execute("PRAGMA integrity_check").fetchone()
        except sqlite3.Error as error:
            raise BankError(f"cannot back up the bank {database.name}: {error}") from error
    if verdict != "ok":
        raise BankError(f"the bank {database.name} is damaged, so no backup was made: {verdict}")


def _copy_rows(database: Database, file: Path) -> None:
    copy = Database(file)
    try:
        migrate(copy)
        with database.reading() as source, copy.writing() as target:
            for table in METADATA.sorted_tables:
                query = sa.select(table).execution_options(yield_per=_ROWS_AT_A_TIME)
                for rows in source.execute(query).mappings().partitions():
                    target.execute(sa.insert(table), [dict(row) for row in rows])
    finally:
        copy.engine.dispose()
