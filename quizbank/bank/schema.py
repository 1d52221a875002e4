"""Migrating a bank's tables, and refusing a newer release's bank or another database."""

import sqlalchemy as sa

from quizbank import shipped
from quizbank.bank.database import Database
from quizbank.errors import BankError

_VERSION = sa.table("alembic_version", sa.column("version_num"))


def known_versions() -> list[str]:
    """Oldest first. Each file's name starts with its version, so Alembic need not be imported."""
    files = (shipped.MIGRATIONS / "versions").glob("[0-9]*.py")
    return sorted(path.name.partition("_")[0] for path in files)


def migrate(database: Database) -> bool:
    """Returns whether there was no bank, so that a new one was made."""
    with database.reading() as connection:
        if _is_current(database, connection):
            return False
    from alembic import command
    from alembic.config import Config

    config = Config()
    config.set_main_option("script_location", str(shipped.MIGRATIONS).replace("%", "%%"))
    with database.writing() as connection:
        # Another process may have done it while this one waited for the lock.
        if _is_current(database, connection):
            return False
        is_new = not sa.inspect(connection).has_table("revisions")
        config.attributes["connection"] = connection
        command.upgrade(config, "head")
    return is_new


def _is_current(database: Database, connection: sa.Connection) -> bool:
    tables = set(sa.inspect(connection).get_table_names())
    versions = connection.scalars(sa.select(_VERSION)).all() if _VERSION.name in tables else []
    known = known_versions()
    if tables - {_VERSION.name} and not (versions and "revisions" in tables):
        raise BankError(
            f"{database.name} is another program's database, not a quizbank bank. "
            "It is untouched. Name another with --bank."
        )
    if not set(versions) <= set(known):
        raise BankError(
            f"the bank {database.name} was written by a newer release of quizbank. "
            "It is untouched. Upgrade quizbank to open it."
        )
    return versions == known[-1:]
