"""The connection to a bank: where it is, its transactions, and its errors in plain words."""

import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import sqlalchemy as sa

from quizbank.bank.locations import POSTGRESQL, default_location, url_of
from quizbank.bank.tables import METADATA
from quizbank.errors import BankError

_WAIT_SECONDS = 60
_WRITE_LOCK = 0x7175697A  # PostgreSQL's advisory locks go by number
_POOLED = 20  # a connection for each of a server's threads
_CAUSES = {
    "not a database": "the file is not a quizbank bank",
    "malformed": "the file is damaged; go back to a copy of it",
    "readonly": "it is read-only",
    "read-only": "it is read-only",
    "is full": "the disk is full",
    "disk I/O error": "the disk is full or failing",
    "is locked": "another program has kept it locked; try again when that has finished",
    "lock timeout": "another program has kept it locked; try again when that has finished",
    "unable to open": "the file cannot be opened or made; check its folder and permissions",
}


class ReadOnlyError(BankError):
    pass


class Database:
    """`location` is a file or a URL; by default QUIZBANK_BANK, or a file in the data folder."""

    def __init__(self, location: str | os.PathLike[str] | None = None) -> None:
        place = os.fspath(location or os.environ.get("QUIZBANK_BANK") or default_location())
        url = url_of(place)
        self.is_sqlite = url.get_backend_name() == "sqlite"
        self.name = (url.database or place) if self.is_sqlite else _without_password(url)
        self._turn = threading.Lock()
        try:
            self.engine = _sqlite_engine(url) if self.is_sqlite else _server_engine(url)
        except (ImportError, sa.exc.ArgumentError) as error:
            raise BankError(f"there is no driver for the bank {self.name}: {error}") from None

    @contextmanager
    def reading(self) -> Iterator[sa.Connection]:
        """One view of the bank, which others' writing does not change."""
        with self._translated_errors("read"), self.engine.connect() as connection:
            if not self.is_sqlite:
                connection.execution_options(isolation_level="REPEATABLE READ")
            yield connection

    def first_row(self, query: sa.Select[Any], **parameters: object) -> sa.Row[Any] | None:
        """One query needs no transaction, which on PostgreSQL is two more trips to the server."""
        with self._translated_errors("read"), self.engine.connect() as connection:
            if not self.is_sqlite:
                connection.execution_options(isolation_level="AUTOCOMMIT")
            return connection.execute(query, parameters).first()

    @contextmanager
    def writing(self, *, alone: bool = True) -> Iterator[sa.Connection]:
        """One transaction, with no other writer at work, so what it reads stays true.

        If not `alone`, others may be at work on PostgreSQL, and it must lock the rows it relies on.
        """
        with (
            self._queued(),
            self._translated_errors("write to"),
            self.engine.connect() as connection,
        ):
            connection.execution_options(writing=True)
            with connection.begin():
                if alone and connection.dialect.name == "postgresql":
                    connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_WRITE_LOCK)))
                yield connection

    @contextmanager
    def _queued(self) -> Iterator[None]:
        """SQLite's own writers sleep and try again, so an unlucky one can wait for seconds."""
        if not self.is_sqlite:
            yield
            return
        if not self._turn.acquire(timeout=_WAIT_SECONDS):
            raise BankError(f"cannot write to the bank {self.name}: {_CAUSES['is locked']}")
        try:
            yield
        finally:
            self._turn.release()

    @contextmanager
    def busy(self) -> Iterator[None]:
        """For a class at work: SQLite keeps a write-ahead log, so no reader holds up a writer."""
        if not self.is_sqlite:
            yield
            return
        # While this connection is open, no other program's `rest` can take the log away.
        with closing(self.engine.raw_connection()) as keeper, closing(keeper.cursor()) as cursor:
            with suppress(sqlite3.OperationalError):  # without the log it is only slower
                cursor.execute("PRAGMA journal_mode = WAL").fetchall()
                cursor.execute("SELECT count(*) FROM sqlite_master").fetchall()
            yield

    def compact(self) -> None:
        """Rewrite the database's files, whose free space otherwise keeps what was deleted."""
        with (
            self._queued(),
            self._translated_errors("compact"),
            self.engine.connect() as connection,
        ):
            if not self.is_sqlite:
                connection.execution_options(isolation_level="AUTOCOMMIT")
                # Its statistics hold samples of each column, so they are gathered again.
                tables = ", ".join(f'"{name}"' for name in METADATA.tables)
                connection.exec_driver_sql(f"VACUUM (FULL, ANALYZE) {tables}")
                return
            connection.execution_options(no_transaction=True).exec_driver_sql("VACUUM")
            if connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").scalar():
                raise BankError(f"cannot compact the bank {self.name}: {_CAUSES['is locked']}")

    def rest(self) -> None:
        """Close. The last to close makes the bank one plain file again, even after a crash."""
        self.engine.dispose()
        if self.is_sqlite and os.path.isfile(self.name):
            with suppress(sqlite3.Error), closing(sqlite3.connect(self.name, timeout=0)) as last:
                last.execute("PRAGMA journal_mode = DELETE")

    @contextmanager
    def _translated_errors(self, verb: str) -> Iterator[None]:
        try:
            yield
        except sa.exc.DBAPIError as error:
            # Stopped in the middle of a query, a connection may fail as it is put away.
            earlier: BaseException | None = error
            while isinstance(earlier, Exception):
                earlier = earlier.__context__
            if isinstance(earlier, KeyboardInterrupt | SystemExit):
                raise earlier from None
            said = str(error.orig).strip().split("\n")[0]
            cause = next((cause for words, cause in _CAUSES.items() if words in said), said)
            kind = ReadOnlyError if cause == _CAUSES["readonly"] else BankError
            raise kind(f"cannot {verb} the bank {self.name}: {cause}") from error


def _without_password(url: sa.URL) -> str:
    shown = url.difference_update_query(["password", "sslpassword"])
    return unquote(shown.set(drivername=url.get_backend_name()).render_as_string())


def _server_engine(url: sa.URL) -> sa.Engine:
    if url.drivername != POSTGRESQL:
        return sa.create_engine(url)
    defaults = {"connect_timeout": "10", "client_encoding": "utf8", "application_name": "quizbank"}
    try:
        engine = sa.create_engine(
            url.set(query={**defaults, **url.query}),
            pool_pre_ping=True,  # the database may have restarted since a connection was last used
            pool_size=_POOLED,
            pool_use_lifo=True,
            isolation_level="READ COMMITTED",  # a writer must see what was done while it waited
        )
    except ImportError:
        raise BankError(
            "a PostgreSQL bank needs the postgres extra. "
            "Install it from a clone of quizbank: pip install '.[postgres]'"
        ) from None

    @sa.event.listens_for(engine, "connect")
    def on_connect(connection: Any, _: Any) -> None:
        connection.execute(f"SET lock_timeout = '{_WAIT_SECONDS}s'")
        connection.commit()

    return engine


def _sqlite_engine(url: sa.URL) -> sa.Engine:
    if url.database and url.database != ":memory:" and "uri" not in url.query:
        path = Path(url.database)
        try:
            if path.is_dir():
                raise BankError(f"the bank {path} is a folder. Name a file, such as bank.sqlite.")
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise BankError(f"cannot make a folder for the bank {path}: {error.strerror}") from None
    engine = sa.create_engine(url, connect_args={"timeout": _WAIT_SECONDS}, pool_size=_POOLED)

    # Left to itself, the driver commits around each change of schema, and takes its lock late.
    @sa.event.listens_for(engine, "connect")
    def on_connect(connection: Any, _: Any) -> None:
        connection.isolation_level = None
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA synchronous = FULL")  # some builds relax it for the log
        connection.execute("PRAGMA fullfsync = ON")  # macOS's plain fsync stops at the disk's cache

    @sa.event.listens_for(engine, "begin")
    def on_begin(connection: sa.Connection) -> None:
        options = connection.get_execution_options()
        if not options.get("no_transaction"):
            connection.exec_driver_sql("BEGIN IMMEDIATE" if options.get("writing") else "BEGIN")

    return engine
