"""What undoing a change needs, answers to another copy's variant, and deleted papers."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.add_column("marks", sa.Column("copy", sa.Text(), nullable=True))
    op.create_table(
        "former_details",
        sa.Column("paper", sa.Integer(), nullable=False),
        sa.Column("student", sa.Text(), nullable=False),
        sa.Column("change", sa.Integer(), nullable=False),
        sa.Column("copy", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("email", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["paper"], ["papers.id"], name=op.f("fk_former_details_paper")),
        sa.PrimaryKeyConstraint("paper", "student", "change"),
    )
    op.create_table(
        "deleted_papers",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.PrimaryKeyConstraint("id"),
    )
