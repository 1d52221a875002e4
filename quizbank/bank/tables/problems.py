"""Problems, their revisions and their plans."""

import sqlalchemy as sa

from quizbank.bank.tables.metadata import METADATA

# A row is never changed or deleted. The heading is copied out of the source, for lists.
REVISIONS = sa.Table(
    "revisions",
    METADATA,
    sa.Column("id", sa.Integer, primary_key=True),
    sa.Column("problem", sa.Text, nullable=False),
    sa.Column("number", sa.Integer, nullable=False),
    sa.Column("shipped", sa.Boolean, nullable=False),
    sa.Column("digest", sa.Text, nullable=False),
    sa.Column("source", sa.Text, nullable=False),
    sa.Column("title", sa.Text, nullable=False),
    sa.Column("topic", sa.Text, nullable=False),
    sa.Column("tags", sa.JSON, nullable=False),
    sa.Column("difficulty", sa.Integer, nullable=False),
    sa.Column("question", sa.Text, nullable=False),
    sa.Column("added", sa.DateTime(timezone=True), nullable=False),
    sa.UniqueConstraint("problem", "number"),
)

# A problem that a later release no longer ships is not `listed`, but still opens by its id.
# One that the user has `retired` opens only by the number of a revision.
PROBLEMS = sa.Table(
    "problems",
    METADATA,
    sa.Column("id", sa.Text, primary_key=True),
    sa.Column("revision", sa.ForeignKey(REVISIONS.c.id), nullable=False),
    sa.Column("listed", sa.Boolean, nullable=False),
    sa.Column("retired", sa.Boolean, nullable=False, server_default=sa.false()),
)

ATTACHMENTS = sa.Table(
    "attachments",
    METADATA,
    sa.Column("revision", sa.ForeignKey(REVISIONS.c.id), primary_key=True),
    sa.Column("name", sa.Text, primary_key=True),
    sa.Column("data", sa.LargeBinary, nullable=False),
)

# A plan can always be made again from its revision, so a new format needs no migration.
PLANS = sa.Table(
    "plans",
    METADATA,
    sa.Column("revision", sa.ForeignKey(REVISIONS.c.id), primary_key=True),
    sa.Column("format", sa.Integer, primary_key=True),
    sa.Column("data", sa.JSON, nullable=False),
)

SETTINGS = sa.Table(
    "settings",
    METADATA,
    sa.Column("name", sa.Text, primary_key=True),
    sa.Column("value", sa.Text, nullable=False),
)
