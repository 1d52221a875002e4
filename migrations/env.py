"""Alembic's entry point. quizbank passes an open connection; a developer passes a URL."""

from alembic import context
from sqlalchemy import Connection, create_engine

from quizbank.bank.tables import METADATA


def migrate(connection: Connection) -> None:
    # SQLite alters a table by copying it, which is what batch mode writes.
    context.configure(connection=connection, target_metadata=METADATA, render_as_batch=True)
    with context.begin_transaction():
        context.run_migrations()


if "connection" in context.config.attributes:
    migrate(context.config.attributes["connection"])
else:
    url = context.get_x_argument(as_dictionary=True).get("url")
    engine = create_engine(url or context.config.get_main_option("sqlalchemy.url") or "sqlite://")
    with engine.begin() as opened:
        migrate(opened)
