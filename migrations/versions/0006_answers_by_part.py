"""A time for each part of an answer, and the answers that arrived late."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.add_column("sitting_answers", sa.Column("stamps", sa.JSON(), nullable=True))
    op.add_column("sitting_answers", sa.Column("late", sa.JSON(), nullable=True))
