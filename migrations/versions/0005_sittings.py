"""Mock exams and online tests."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.create_table(
        "blueprints",
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("name"),
    )
    op.create_table(
        "extra_time",
        sa.Column("paper", sa.Integer(), nullable=False),
        sa.Column("student", sa.Text(), nullable=False),
        sa.Column("minutes", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["paper"], ["papers.id"], name=op.f("fk_extra_time_paper")),
        sa.PrimaryKeyConstraint("paper", "student"),
    )
    op.create_table(
        "online_tests",
        sa.Column("paper", sa.Integer(), nullable=False),
        sa.Column("minutes", sa.Integer(), nullable=False),
        sa.Column("closes", sa.DateTime(timezone=True), nullable=True),
        sa.Column("closed", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["paper"], ["papers.id"], name=op.f("fk_online_tests_paper")),
        sa.PrimaryKeyConstraint("paper"),
    )
    op.create_table(
        "releases",
        sa.Column("paper", sa.Integer(), nullable=False),
        sa.Column("time", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(["paper"], ["papers.id"], name=op.f("fk_releases_paper")),
        sa.PrimaryKeyConstraint("paper"),
    )
    op.create_table(
        "sittings",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("learner", sa.Text(), nullable=False),
        sa.Column("paper", sa.Integer(), nullable=True),
        sa.Column("started", sa.DateTime(timezone=True), nullable=False),
        sa.Column("deadline", sa.DateTime(timezone=True), nullable=False),
        sa.Column("ended", sa.DateTime(timezone=True), nullable=True),
        sa.Column("ending", sa.Text(), nullable=True),
        sa.Column("marked", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["paper"], ["papers.id"], name=op.f("fk_sittings_paper")),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("learner", "paper", name=op.f("uq_sittings_learner")),
    )
    op.create_index(op.f("ix_sittings_marked"), "sittings", ["marked"], unique=False)
    op.create_table(
        "mock_variants",
        sa.Column("sitting", sa.Text(), nullable=False),
        sa.Column("question", sa.Integer(), nullable=False),
        sa.Column("problem", sa.Text(), nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(
            ["sitting"], ["sittings.id"], name=op.f("fk_mock_variants_sitting")
        ),
        sa.PrimaryKeyConstraint("sitting", "question"),
    )
    op.create_table(
        "mocks",
        sa.Column("sitting", sa.Text(), nullable=False),
        sa.Column("cover", sa.JSON(), nullable=False),
        sa.Column("questions", sa.JSON(), nullable=False),
        sa.Column("results", sa.JSON(), nullable=True),
        sa.ForeignKeyConstraint(["sitting"], ["sittings.id"], name=op.f("fk_mocks_sitting")),
        sa.PrimaryKeyConstraint("sitting"),
    )
    op.create_table(
        "sitting_answers",
        sa.Column("sitting", sa.Text(), nullable=False),
        sa.Column("question", sa.Integer(), nullable=False),
        sa.Column("responses", sa.JSON(), nullable=False),
        sa.Column("review", sa.Boolean(), nullable=False),
        sa.Column("stamp", sa.BigInteger(), nullable=False),
        sa.Column("seen", sa.BigInteger(), nullable=False),
        sa.Column("seconds", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["sitting"], ["sittings.id"], name=op.f("fk_sitting_answers_sitting")
        ),
        sa.PrimaryKeyConstraint("sitting", "question"),
    )


def downgrade() -> None:
    op.drop_table("sitting_answers")
    op.drop_table("mocks")
    op.drop_table("mock_variants")
    op.drop_index(op.f("ix_sittings_marked"), table_name="sittings")
    op.drop_table("sittings")
    op.drop_table("releases")
    op.drop_table("online_tests")
    op.drop_table("extra_time")
    op.drop_table("blueprints")
