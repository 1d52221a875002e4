"""Storing mock exams with their variants, and the blueprints that were added for them."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

import sqlalchemy as sa

from quizbank.bank.papers import PaperRecords, cover_from, place_of, question_from, store_blobs
from quizbank.bank.sittings import SittingRecords
from quizbank.bank.tables.sittings import BLUEPRINTS, MOCK_VARIANTS, MOCKS
from quizbank.model.result import PartResult, Result, Verdict
from quizbank.model.sitting import Outline


class MockExams:
    def __init__(self, records: SittingRecords) -> None:
        self._connection = records.connection

    def add(self, sitting: str, outline: Outline, paper_records: PaperRecords) -> None:
        store_blobs(self._connection, paper_records.packer.blobs)
        row = {"cover": vars(outline.cover), "questions": list(map(place_of, outline.questions))}
        self._connection.execute(sa.insert(MOCKS), row | {"sitting": sitting})
        variants = [
            {"sitting": sitting, "question": q.number, "problem": q.problem, "data": packed.data}
            for q, packed in zip(outline.questions, paper_records.variants, strict=True)
        ]
        self._connection.execute(sa.insert(MOCK_VARIANTS), variants)

    def outline(self, sitting: str) -> Outline:
        query = sa.select(MOCKS.c.cover, MOCKS.c.questions).where(MOCKS.c.sitting == sitting)
        cover, places = self._connection.execute(query).one()
        return Outline(cover_from(cover), tuple(map(question_from, places)))

    def packed(self, sitting: str, question: int | None = None) -> list[bytes]:
        rows = MOCK_VARIANTS.c
        query = sa.select(rows.data).where(rows.sitting == sitting).order_by(rows.question)
        query = query if question is None else query.where(rows.question == question)
        return list(self._connection.scalars(query))

    def results(self, sitting: str) -> list[Result]:
        """One for each question; none until the mock exam is marked."""
        held = self._connection.scalar(sa.select(MOCKS.c.results).where(MOCKS.c.sitting == sitting))
        return [Result(tuple(map(_result_from, parts))) for parts in held or ()]

    def record(self, sitting: str, results: Sequence[Result]) -> None:
        held = [list(map(_result_to, result.parts)) for result in results]
        self._connection.execute(
            sa.update(MOCKS).where(MOCKS.c.sitting == sitting), {"results": held}
        )

    def blueprints(self) -> dict[str, str]:
        """The text of each, by its name."""
        rows = self._connection.execute(sa.select(BLUEPRINTS).order_by(BLUEPRINTS.c.name))
        return {row.name: row.text for row in rows}

    def put_blueprint(self, name: str, text: str) -> None:
        self.remove_blueprint(name)
        self._connection.execute(sa.insert(BLUEPRINTS), {"name": name, "text": text})

    def remove_blueprint(self, name: str) -> None:
        self._connection.execute(sa.delete(BLUEPRINTS).where(BLUEPRINTS.c.name == name))


def _result_to(result: PartResult) -> dict[str, Any]:
    return vars(result) | {"score": str(result.score), "max_score": str(result.max_score)}


def _result_from(data: dict[str, Any]) -> PartResult:
    scores: dict[str, Any] = {name: Fraction(data[name]) for name in ("score", "max_score")}
    return PartResult(**{**data, **scores, "verdict": Verdict(data["verdict"])})
