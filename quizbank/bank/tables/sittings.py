"""Mock exams and online tests: who is sitting what, until when, and what they have answered."""

import sqlalchemy as sa

from quizbank.bank.tables.metadata import METADATA
from quizbank.bank.tables.papers import PAPERS

BLUEPRINTS = sa.Table(
    "blueprints",
    METADATA,
    sa.Column("name", sa.Text, primary_key=True),
    sa.Column("text", sa.Text, nullable=False),
)

# `closes` is the time that was set beforehand; `closed` is the instructor's own act.
ONLINE_TESTS = sa.Table(
    "online_tests",
    METADATA,
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id), primary_key=True),
    sa.Column("minutes", sa.Integer, nullable=False),
    sa.Column("closes", sa.DateTime(timezone=True)),
    sa.Column("closed", sa.Boolean, nullable=False),
)

EXTRA_TIME = sa.Table(
    "extra_time",
    METADATA,
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id), primary_key=True),
    sa.Column("student", sa.Text, primary_key=True),
    sa.Column("minutes", sa.Integer, nullable=False),
)

RELEASES = sa.Table(
    "releases",
    METADATA,
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id), primary_key=True),
    sa.Column("time", sa.DateTime(timezone=True), nullable=False),
)

# A mock exam has no paper.
SITTINGS = sa.Table(
    "sittings",
    METADATA,
    sa.Column("id", sa.Text, primary_key=True),
    sa.Column("learner", sa.Text, nullable=False),
    sa.Column("paper", sa.ForeignKey(PAPERS.c.id)),
    sa.Column("started", sa.DateTime(timezone=True), nullable=False),
    sa.Column("deadline", sa.DateTime(timezone=True), nullable=False),
    sa.Column("ended", sa.DateTime(timezone=True)),
    sa.Column("ending", sa.Text),
    sa.Column("marked", sa.Boolean, nullable=False, index=True),
    sa.UniqueConstraint("learner", "paper"),
)

# Each question has its row from the start. `stamp` puts saves in order, and `seen` is when the
# question was last on the screen; both are in milliseconds since 1970. `stamps` has a stamp for
# each part, and is null where they all have `stamp`. `late` is null unless an answer arrived late.
ANSWERS = sa.Table(
    "sitting_answers",
    METADATA,
    sa.Column("sitting", sa.ForeignKey(SITTINGS.c.id), primary_key=True),
    sa.Column("question", sa.Integer, primary_key=True),
    sa.Column("responses", sa.JSON, nullable=False),
    sa.Column("review", sa.Boolean, nullable=False),
    sa.Column("stamp", sa.BigInteger, nullable=False),
    sa.Column("seen", sa.BigInteger, nullable=False),
    sa.Column("seconds", sa.Integer, nullable=False),
    sa.Column("stamps", sa.JSON(none_as_null=True)),
    sa.Column("late", sa.JSON(none_as_null=True)),
)

MOCKS = sa.Table(
    "mocks",
    METADATA,
    sa.Column("sitting", sa.ForeignKey(SITTINGS.c.id), primary_key=True),
    sa.Column("cover", sa.JSON, nullable=False),
    sa.Column("questions", sa.JSON, nullable=False),
    sa.Column("results", sa.JSON),
)

MOCK_VARIANTS = sa.Table(
    "mock_variants",
    METADATA,
    sa.Column("sitting", sa.ForeignKey(SITTINGS.c.id), primary_key=True),
    sa.Column("question", sa.Integer, primary_key=True),
    sa.Column("problem", sa.Text, nullable=False),
    sa.Column("data", sa.LargeBinary, nullable=False),
)
