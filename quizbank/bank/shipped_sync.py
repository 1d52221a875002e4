"""Keeping a bank's shipped problems the same as the installed package's."""

from hashlib import sha256
from pathlib import Path

import sqlalchemy as sa

from quizbank import shipped
from quizbank.bank import revisions
from quizbank.bank.database import Database
from quizbank.bank.tables.problems import PROBLEMS, SETTINGS

_IS_SHIPPED_FINGERPRINT = SETTINGS.c.name == "shipped problems"


def sync_shipped(database: Database) -> None:
    """Store each new or changed shipped problem, unsolved. A user's own of that id stays."""
    files = shipped.templates()
    fingerprint = _fingerprint(files)
    with database.reading() as connection:
        if (
            connection.scalar(sa.select(SETTINGS.c.value).where(_IS_SHIPPED_FINGERPRINT))
            == fingerprint
        ):
            return
    from quizbank.templates.reading import read_heading, read_source

    sources = [read_source(path) for path in files.values()]
    with database.writing() as connection:
        current = revisions.current(connection)
        for source in sources:
            earlier = current.get(source.id)
            if not earlier or (earlier.shipped and earlier.digest != revisions.digest_of(source)):
                revisions.store(connection, source, read_heading(source), earlier, shipped=True)
        withdrawn = [name for name, row in current.items() if row.shipped and name not in files]
        connection.execute(sa.update(PROBLEMS).values(listed=PROBLEMS.c.id.not_in(withdrawn)))
        connection.execute(sa.delete(SETTINGS).where(_IS_SHIPPED_FINGERPRINT))
        connection.execute(sa.insert(SETTINGS), {"name": "shipped problems", "value": fingerprint})


def _fingerprint(files: dict[str, Path]) -> str:
    digest = sha256()
    for name, path in files.items():
        digest.update(f"\0{name}\0".encode() + path.read_bytes())
    return digest.hexdigest()
