"""Tables for accounts, sessions and sign-in attempts."""

import sqlalchemy as sa

from quizbank.bank.tables.metadata import METADATA

# The instructor's id is empty. `secret` is a hash of the code or password, and `head` a hash of
# the first group of a student's code.
ACCOUNTS = sa.Table(
    "accounts",
    METADATA,
    sa.Column("id", sa.Text, primary_key=True),
    sa.Column("position", sa.Integer, nullable=False),
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("email", sa.Text, nullable=False),
    sa.Column("secret", sa.Text, nullable=False, unique=True),
    sa.Column("head", sa.Text, nullable=False, index=True),
)

# `digest` is a hash of the token that the browser holds.
SESSIONS = sa.Table(
    "sessions",
    METADATA,
    sa.Column("digest", sa.Text, primary_key=True),
    sa.Column("account", sa.ForeignKey(ACCOUNTS.c.id), nullable=False, index=True),
    sa.Column("expires", sa.DateTime(timezone=True), nullable=False),
)

# Attempts to sign in since the last that succeeded. Both names are hashes, since people type
# their code into the wrong box.
SIGN_IN_COUNTS = sa.Table(
    "sign_in_counts",
    METADATA,
    sa.Column("account", sa.Text, primary_key=True),
    sa.Column("source", sa.Text, primary_key=True),
    sa.Column("attempts", sa.Integer, nullable=False),
    sa.Column("expires", sa.DateTime(timezone=True), nullable=False, index=True),
)
