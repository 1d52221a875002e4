"""Resolving a bank's location, a file or a database URL, and refusing mistyped ones."""

import os
import re
from pathlib import Path

import sqlalchemy as sa

from quizbank.errors import BankError

POSTGRESQL = "postgresql+psycopg"

_AS_URL = "Write it as a URL: postgresql://USER@HOST/DATABASE"
_AS_FILE = "Name a file, such as bank.sqlite"
# What would otherwise become the name of a new file: its pattern, what it is, and the fix.
_MISTYPED = (
    (r"^\s*[a-z_]+( [a-z]+)?\s*=", "a string of connection settings", _AS_URL),
    (r"^(postgres(ql)?(\+\w+)?(:|;|//)|(jdbc|pgsql|psql|mysql):)", "a mistyped URL", _AS_URL),
    (r"^sqlite3?(:|//)", "a mistyped URL", _AS_FILE),
    (r"^([^/\\:]{2,}:[^/\\]*@|[^/\\:]{2,}:\d+(/|$)|\w+@[\w.-]+/\w+$)", "an address", _AS_URL),
    (r"^\s*$", "blank", _AS_FILE),
    (r"^-", "an option", _AS_FILE),
    (r"^:memory:$", "a database that would not be kept", _AS_FILE),
    (r"^(\$[{\w]|%\w+%)", "a variable that the shell did not expand", _AS_FILE),
    (r"^['\"\s]|['\"\s]$|[\0-\x1f]", "a name with stray quotes or spaces", "Remove them"),
    (r"[/\\]$", "a folder", _AS_FILE),
    (r"\.(ya?ml|csv|tsv|xlsx|pdf|xml)$", "a document", _AS_FILE),
)


def default_location() -> Path:
    import platformdirs

    return platformdirs.user_data_path("quizbank", appauthor=False) / "bank.sqlite"


def url_of(place: str) -> sa.URL:
    """The text may hold a password, so no error repeats it."""
    if "://" not in place:
        file = os.path.abspath(os.path.expanduser(place))
        if not os.path.isfile(file):
            _refuse_mistyped(place)
        return sa.URL.create("sqlite", database=file)
    try:
        url = sa.make_url(place)
    except (sa.exc.ArgumentError, ValueError):
        raise BankError("the bank's URL cannot be read. Give a file, or a database URL.") from None
    # Hosting services write either name, and SQLAlchemy's default driver is not the one we install.
    is_bare = url.drivername in ("postgres", "postgresql")
    return url.set(drivername=POSTGRESQL) if is_bare else url


def _refuse_mistyped(place: str) -> None:
    for pattern, what, mend in _MISTYPED:
        if re.search(pattern, place, re.IGNORECASE):
            raise BankError(
                f"what --bank or QUIZBANK_BANK gives is {what}, so no bank was made. {mend}."
            )
