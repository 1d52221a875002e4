"""Storing issued papers: every variant in full, with the template that it came from."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

import sqlalchemy as sa

from quizbank.bank.problems import Bank
from quizbank.bank.tables.metadata import METADATA
from quizbank.bank.tables.papers import (
    BLOBS,
    COPIES,
    DELETED_PAPERS,
    PAPERS,
    QUESTIONS,
    SCRIPTS,
    VARIANTS,
)
from quizbank.bank.tables.sittings import SITTINGS
from quizbank.errors import InputError, did_you_mean
from quizbank.model.exam import Cover, Exam, Question, Student
from quizbank.model.storage import Packer, Unpacker
from quizbank.model.template import Source
from quizbank.model.variant import Marking, Variant
from quizbank.plans.plan import Plan

_AT_A_TIME = 500
_BLOB = sa.select(BLOBS.c.data).where(BLOBS.c.digest == sa.bindparam("digest"))


class Packed(NamedTuple):
    copy: str
    question: int
    seed: int
    data: bytes


@dataclass
class PaperRecords:
    """What is to be stored of a paper, held packed until it can all go in at once."""

    packer: Packer = field(default_factory=Packer)
    questions: list[tuple[Question, str, str]] = field(default_factory=list)
    copies: list[Student] = field(default_factory=list)
    variants: list[Packed] = field(default_factory=list)

    def add_question(self, question: Question, source: Source, plan: Plan) -> None:
        self.questions.append((question, self.packer.source(source), self.packer.plan(plan)))

    def add_variant(self, copy: str, question: int, variant: Variant) -> None:
        self.variants.append(Packed(copy, question, variant.seed, self.packer.variant(variant)))


class PaperSummary(NamedTuple):
    name: str
    title: str
    issued: datetime
    questions: int
    copies: int
    marked: int


def in_utc(time: datetime) -> datetime:
    """SQLite keeps no time zone, and all that is stored is UTC."""
    return time.astimezone(UTC) if time.tzinfo else time.replace(tzinfo=UTC)


def cover_from(data: Mapping[str, Any]) -> Cover:
    kinds = {"marking": Marking(data["marking"]), "sections": tuple(data["sections"])}
    return Cover(**{**data, **kinds})


def place_of(question: Question) -> dict[str, Any]:
    return asdict(question) | {"marks": list(map(str, question.marks))}


def question_from(place: Mapping[str, Any]) -> Question:
    return Question(**{**place, "marks": tuple(map(Fraction, place["marks"]))})


def store_blobs(connection: sa.Connection, blobs: Mapping[str, bytes]) -> None:
    held = _blobs(connection, list(blobs))
    if new := [{"digest": d, "data": data} for d, data in blobs.items() if d not in held]:
        connection.execute(sa.insert(BLOBS), new)


def _blobs(connection: sa.Connection, digests: Sequence[str]) -> dict[str, bytes]:
    found: dict[str, bytes] = {}
    for at in range(0, len(digests), _AT_A_TIME):
        query = sa.select(BLOBS).where(BLOBS.c.digest.in_(digests[at : at + _AT_A_TIME]))
        found |= {row.digest: row.data for row in connection.execute(query)}
    return found


class Papers:
    def __init__(self, bank: Bank) -> None:
        self._database = bank.database

    def listed(self) -> list[PaperSummary]:
        def count(table: sa.Table, *where: Any) -> Any:
            query = sa.select(sa.func.count()).where(table.c.paper == PAPERS.c.id, *where)
            return query.scalar_subquery()

        counts = count(QUESTIONS, QUESTIONS.c.edition == 0), count(COPIES), count(SCRIPTS)
        query = sa.select(*PAPERS.c["name", "cover", "issued"], *counts).order_by(PAPERS.c.id)
        with self._database.reading() as connection:
            rows = connection.execute(query).all()
        return [
            PaperSummary(r.name, r.cover["title"], in_utc(r.issued), r[3], r[4], r[5]) for r in rows
        ]

    def blob(self, digest: str) -> bytes:
        """A blob is never changed or removed, so it can be fetched at any later time."""
        with self._database.reading() as connection:
            data: bytes = connection.execute(_BLOB, {"digest": digest}).scalar_one()
        return data

    def refuse_used(self, name: str) -> None:
        with self._database.reading() as connection:
            _refuse_used(connection, name)

    def store(self, exam: Exam, paper_records: PaperRecords) -> None:
        row = {"name": exam.name, "seed": str(exam.seed), "cover": asdict(exam.cover)}
        with self._database.writing() as connection:
            _refuse_used(connection, exam.name)
            more = {"by_roster": exam.by_roster, "issued": exam.issued}
            key = {"id": _unused_id(connection)} if self._database.is_sqlite else {}
            connection.execute(sa.insert(PAPERS), row | more | key)
            IssuedPaper(connection, exam.name).add(paper_records)

    @contextmanager
    def reading(self, name: str) -> Iterator["IssuedPaper"]:
        """Keep it short: on SQLite, no one can write meanwhile."""
        with self._database.reading() as connection:
            yield IssuedPaper(connection, name)

    @contextmanager
    def editing(self, name: str) -> Iterator["IssuedPaper"]:
        """All that is done to the paper inside the block is stored, or none of it."""
        with self._database.writing() as connection:
            yield IssuedPaper(connection, name)


def _unused_id(connection: sa.Connection) -> int:
    highest = (sa.select(sa.func.max(table.c.id)) for table in (PAPERS, DELETED_PAPERS))
    return max(connection.scalar(query) or 0 for query in highest) + 1


def _refuse_used(connection: sa.Connection, name: str) -> None:
    # Names that differ only in case would share a folder on some systems.
    for used in connection.scalars(sa.select(PAPERS.c.name)):
        if used.casefold() == name.casefold():
            raise InputError(
                f'the name "{used}" is already used. Choose another, or print that paper again '
                "with `quizbank paper export`. If it was a proof, use `quizbank paper delete`."
            )


class IssuedPaper:
    """One paper, within one transaction."""

    def __init__(self, connection: sa.Connection, name: str) -> None:
        self.connection = connection
        rows = {row.name: row for row in connection.execute(sa.select(PAPERS))}
        if name not in rows:
            mend = did_you_mean(name, rows, "`quizbank paper list` shows those issued.")
            raise InputError(f'there is no paper "{name}". {mend}')
        self._row = rows[name]
        self.key: int = self._row.id
        self.unpacker = Unpacker(self.blob)

    def rows(self, table: sa.Table, *where: Any, order: Sequence[str]) -> sa.CursorResult[Any]:
        query = sa.select(table).where(table.c.paper == self.key, *where)
        return self.connection.execute(query.order_by(*(table.c[name] for name in order)))

    def insert(self, table: sa.Table, rows: Sequence[Mapping[str, Any]]) -> None:
        if rows:
            self.connection.execute(sa.insert(table).values(paper=self.key), rows)

    @cached_property
    def _questions(self) -> dict[int, Any]:
        return {row.number: row for row in self.rows(QUESTIONS, order=("number", "edition"))}

    @cached_property
    def exam(self) -> Exam:
        row = self._row
        questions = (question_from(each.place) for each in self._questions.values())
        copies = (Student(c.id, c.name, c.email) for c in self.rows(COPIES, order=("position",)))
        return Exam(
            name=row.name,
            seed=int(row.seed),
            cover=cover_from(row.cover),
            questions=tuple(questions),
            copies=tuple(copies),
            by_roster=row.by_roster,
            issued=in_utc(row.issued),
        )

    def material(self, question: int) -> tuple[Source, Plan]:
        """The template and plan that a question is now marked by."""
        row = self._questions[question]
        return self.unpacker.source(row.source), self.unpacker.plan(row.plan)

    def packed(self, copy: str | None = None, question: int | None = None) -> Iterator[Packed]:
        """The newest edition of each variant, by copy and then by question."""
        where = [VARIANTS.c.copy == copy] if copy is not None else []
        where += [VARIANTS.c.question == question] if question is not None else []
        order = ("copy", "question", "edition")
        rows: Sequence[Any] = self.rows(VARIANTS, *where, order=order).all()
        newest = {(of, at): Packed(of, at, seed, data) for _, of, at, _, seed, data in rows}
        return iter(newest.values())

    def blobs(self, digests: Sequence[str]) -> dict[str, bytes]:
        return _blobs(self.connection, digests)

    def blob(self, digest: str) -> bytes:
        return self.blobs([digest])[digest]

    def add(self, paper_records: PaperRecords, edition: int = 0) -> None:
        store_blobs(self.connection, paper_records.packer.blobs)
        questions = [
            {"number": question.number, "edition": edition, "source": source, "plan": plan}
            | {"place": place_of(question)}
            for question, source, plan in paper_records.questions
        ]
        self.insert(QUESTIONS, questions)
        copies = enumerate(paper_records.copies, len(self.exam.copies) + 1)
        self.insert(COPIES, [asdict(copy) | {"position": position} for position, copy in copies])
        self.insert(VARIANTS, [v._asdict() | {"edition": edition} for v in paper_records.variants])
        del self._questions, self.exam

    def restore_edition(self, undone: int, edition: int) -> dict[int, list[str]]:
        """Make current again, as `edition`, the questions and variants that `undone` replaced.

        Returns each such question's number, with the copies that were added after `undone`.
        """
        later = {}
        for replaced in self.rows(QUESTIONS, QUESTIONS.c.edition == undone, order=()).all():
            number = replaced.number
            where = (QUESTIONS.c.number == number, QUESTIONS.c.edition < undone)
            question = self.rows(QUESTIONS, *where, order=("edition",)).all()[-1]
            self.insert(QUESTIONS, [question._asdict() | {"edition": edition}])
            rows = self.rows(VARIANTS, VARIANTS.c.question == number, order=("edition",)).all()
            recalculated = {row.copy for row in rows if row.edition == undone}
            former = {
                row.copy: row for row in rows if row.edition < undone and row.copy in recalculated
            }
            self.insert(VARIANTS, [row._asdict() | {"edition": edition} for row in former.values()])
            later[number] = [copy.id for copy in self.exam.copies if copy.id not in recalculated]
        if later:
            del self._questions, self.exam
        return later

    def refuse_if_sat(self) -> None:
        for table, cause in ((SCRIPTS, "has marks"), (SITTINGS, "has been sat online")):
            if self.rows(table, order=()).first():
                raise InputError(f'"{self._row.name}" {cause}, so it cannot be deleted.')

    def delete(self) -> None:
        """Only a paper with no marks, which no one has started online."""
        self.refuse_if_sat()
        for table in reversed(METADATA.sorted_tables):
            if "paper" in table.c:
                self.connection.execute(sa.delete(table).where(table.c.paper == self.key))
        self.connection.execute(sa.delete(PAPERS).where(PAPERS.c.id == self.key))
        self.connection.execute(sa.insert(DELETED_PAPERS), {"id": self.key})
