"""Issued papers, and their marks."""

import sqlalchemy as sa

from quizbank.bank.tables.metadata import METADATA

# A seed is text, since it may be any whole number.
PAPERS = sa.Table(
    "papers",
    METADATA,
    sa.Column("id", sa.Integer, primary_key=True),
    sa.Column("name", sa.Text, nullable=False, unique=True),
    sa.Column("seed", sa.Text, nullable=False),
    sa.Column("cover", sa.JSON, nullable=False),
    sa.Column("by_roster", sa.Boolean, nullable=False),
    sa.Column("issued", sa.DateTime(timezone=True), nullable=False),
)

# SQLite would give a deleted paper's id to the next, and a running server caches by id.
DELETED_PAPERS = sa.Table(
    "deleted_papers",
    METADATA,
    sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
)

BLOBS = sa.Table(
    "blobs",
    METADATA,
    sa.Column("digest", sa.Text, primary_key=True),
    sa.Column("data", sa.LargeBinary, nullable=False),
)

# Edition 0 of a question or a variant is as it was issued. A regrade adds an edition, numbered as
# its change is; the highest is the one that is marked by.
QUESTIONS = sa.Table(
    "questions",
    METADATA,
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id), primary_key=True),
    sa.Column("number", sa.Integer, primary_key=True),
    sa.Column("edition", sa.Integer, primary_key=True),
    sa.Column("place", sa.JSON, nullable=False),
    sa.Column("source", sa.ForeignKey(BLOBS.c.digest), nullable=False),
    sa.Column("plan", sa.ForeignKey(BLOBS.c.digest), nullable=False),
)

COPIES = sa.Table(
    "copies",
    METADATA,
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id), primary_key=True),
    sa.Column("id", sa.Text, primary_key=True),
    sa.Column("position", sa.Integer, nullable=False),
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("email", sa.Text, nullable=False),
)

VARIANTS = sa.Table(
    "variants",
    METADATA,
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id), primary_key=True),
    sa.Column("copy", sa.Text, primary_key=True),
    sa.Column("question", sa.Integer, primary_key=True),
    sa.Column("edition", sa.Integer, primary_key=True),
    sa.Column("seed", sa.BigInteger, nullable=False),
    sa.Column("data", sa.LargeBinary, nullable=False),
)

CHANGES = sa.Table(
    "changes",
    METADATA,
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id), primary_key=True),
    sa.Column("number", sa.Integer, primary_key=True),
    sa.Column("time", sa.DateTime(timezone=True), nullable=False),
    sa.Column("kind", sa.Text, nullable=False),
    sa.Column("description", sa.Text, nullable=False),
    sa.Column("terms", sa.JSON, nullable=False),
)

SCRIPTS = sa.Table(
    "scripts",
    METADATA,
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id), primary_key=True),
    sa.Column("student", sa.Text, primary_key=True),
    sa.Column("copy", sa.Text, nullable=False),
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("email", sa.Text, nullable=False),
)

# A student's name, email and copy as they were before a change, for undoing it.
FORMER_DETAILS = sa.Table(
    "former_details",
    METADATA,
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id), primary_key=True),
    sa.Column("student", sa.Text, primary_key=True),
    sa.Column("change", sa.Integer, primary_key=True),
    sa.Column("copy", sa.Text, nullable=False),
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("email", sa.Text, nullable=False),
)

# Rows are only added. A part's mark is its row with the highest change; a score is a fraction.
# `copy` is set where the answer was to that copy's variant, and not to the script's, as in Moodle.
MARKS = sa.Table(
    "marks",
    METADATA,
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id), primary_key=True),
    sa.Column("student", sa.Text, primary_key=True),
    sa.Column("label", sa.Text, primary_key=True),
    sa.Column("change", sa.Integer, primary_key=True),
    sa.Column("response", sa.Text, nullable=False),
    sa.Column("decimal_comma", sa.Boolean, nullable=False),
    sa.Column("by_student", sa.Boolean, nullable=False),
    sa.Column("verdict", sa.Text, nullable=False),
    sa.Column("reason", sa.Text, nullable=False),
    sa.Column("score", sa.Text, nullable=False),
    sa.Column("read_as", sa.Text, nullable=False),
    sa.Column("feedback", sa.Text, nullable=False),
    sa.Column("mistake", sa.Text),
    sa.Column("copy", sa.Text),
)
