"""What each learner has practised."""

import sqlalchemy as sa

from quizbank.bank.tables.metadata import METADATA

# The schedule is worked out from these rows, so there is no second record to keep in step.
# `version` counts the changes to `work`; `seen` is when the solution was last shown.
ROUNDS = sa.Table(
    "practice_rounds",
    METADATA,
    sa.Column("learner", sa.Text, primary_key=True),
    sa.Column("number", sa.Integer, primary_key=True, autoincrement=False),
    sa.Column("problem", sa.Text, nullable=False),
    sa.Column("fingerprint", sa.Text, nullable=False),
    sa.Column("started", sa.DateTime(timezone=True), nullable=False),
    sa.Column("finished", sa.DateTime(timezone=True)),
    sa.Column("seen", sa.DateTime(timezone=True)),
    sa.Column("outcome", sa.Text),
    sa.Column("slips", sa.JSON, nullable=False),
    sa.Column("version", sa.Integer, nullable=False),
    sa.Column("work", sa.JSON, nullable=False),
    sa.Column("variant", sa.LargeBinary, nullable=False),
)
