"""Mock exams and online tests, as they are sat."""

import sqlalchemy as sa

from quizbank.bank.problems import Bank
from quizbank.bank.tables.papers import QUESTIONS
from quizbank.bank.tables.sittings import RELEASES

_WITHHELD = (
    sa.select(QUESTIONS.c.place["problem"].as_string())
    .where(QUESTIONS.c.paper.not_in(sa.select(RELEASES.c.paper)))
    .distinct()
)


class Sittings:
    def __init__(self, bank: Bank) -> None:
        self._database = bank.database

    def withheld(self) -> frozenset[str]:
        """The ids of the problems on papers that are issued, but not yet released."""
        with self._database.reading() as connection:
            return frozenset(connection.scalars(_WITHHELD))
