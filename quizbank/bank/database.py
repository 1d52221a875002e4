"""The connection to a bank: where it is, its transactions, and its errors in plain words."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import sqlalchemy as sa

from quizbank.errors import BankError

_WAIT_SECONDS = 60
_WRITE_LOCK = 0x7175697A  # PostgreSQL's advisory locks go by number
_CAUSES = {
    "not a database": "the file is not a quizbank bank",
    "malformed": "the file is damaged; go back to a copy of it",
    "readonly": "it is read-only",
    "read-only": "it is read-only",
    "is full": "the disk is full",
    "is locked": "another program has kept it locked; try again when that has finished",
    "unable to open": "the file cannot be opened or made; check its folder and permissions",
}


class ReadOnlyError(BankError):
    pass


def default_location() -> Path:
    import platformdirs

    return platformdirs.user_data_path("quizbank", appauthor=False) / "bank.sqlite"


class Database:
    """`location` is a file or a URL; by default QUIZBANK_BANK, or a file in the data folder."""

    def __init__(self, location: str | os.PathLike[str] | None = None) -> None:
        place = os.fspath(location or os.environ.get("QUIZBANK_BANK") or default_location())
        url = _url(place)
        self.is_sqlite = url.get_backend_name() == "sqlite"
        self.name = (url.database or place) if self.is_sqlite else url.render_as_string()
        try:
            self.engine = _sqlite_engine(url) if self.is_sqlite else sa.create_engine(url)
        except (ImportError, sa.exc.ArgumentError) as error:
            raise BankError(f"there is no driver for the bank {self.name}: {error}") from None

    @contextmanager
    def reading(self) -> Iterator[sa.Connection]:
        """One view of the bank, which others' writing does not change."""
        with self._explained("read"), self.engine.connect() as connection:
            if not self.is_sqlite:
                connection.execution_options(isolation_level="REPEATABLE READ")
            yield connection

    @contextmanager
    def writing(self) -> Iterator[sa.Connection]:
        """One transaction, with no other writer at work, so what it reads stays true."""
        with self._explained("write to"), self.engine.connect() as connection:
            connection.execution_options(writing=True)
            with connection.begin():
                if connection.dialect.name == "postgresql":
                    connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_WRITE_LOCK)))
                yield connection

    @contextmanager
    def _explained(self, verb: str) -> Iterator[None]:
        try:
            yield
        except sa.exc.DBAPIError as error:
            said = str(error.orig).strip().split("\n")[0]
            cause = next((cause for words, cause in _CAUSES.items() if words in said), said)
            kind = ReadOnlyError if cause == _CAUSES["readonly"] else BankError
            raise kind(f"cannot {verb} the bank {self.name}: {cause}") from error


def _url(place: str) -> sa.URL:
    if "://" not in place:
        return sa.URL.create("sqlite", database=os.path.abspath(os.path.expanduser(place)))
    try:
        return sa.make_url(place)
    except (sa.exc.ArgumentError, ValueError):
        # The text may hold a password, so it is not repeated.
        raise BankError("the bank's URL cannot be read. Give a file, or a database URL.") from None


def _sqlite_engine(url: sa.URL) -> sa.Engine:
    if url.database and url.database != ":memory:" and "uri" not in url.query:
        path = Path(url.database)
        try:
            if path.is_dir():
                raise BankError(f"the bank {path} is a folder. Name a file, such as bank.sqlite.")
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise BankError(f"cannot make a folder for the bank {path}: {error.strerror}") from None
    engine = sa.create_engine(url, connect_args={"timeout": _WAIT_SECONDS})

    # Left to itself, the driver commits around each change of schema, and takes its lock late.
    @sa.event.listens_for(engine, "connect")
    def on_connect(connection: Any, _: Any) -> None:
        connection.isolation_level = None
        connection.execute("PRAGMA foreign_keys = ON")

    @sa.event.listens_for(engine, "begin")
    def on_begin(connection: sa.Connection) -> None:
        writing = connection.get_execution_options().get("writing")
        connection.exec_driver_sql("BEGIN IMMEDIATE" if writing else "BEGIN")

    return engine
