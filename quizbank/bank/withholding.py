"""Which problems students must not see for now, and which of a paper's are public anyway."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import sqlalchemy as sa

from quizbank.bank.revisions import CURRENT
from quizbank.bank.tables.papers import BLOBS, QUESTIONS, VARIANTS
from quizbank.bank.tables.problems import REVISIONS
from quizbank.bank.tables.sittings import RELEASES
from quizbank.model.storage import Unpacker

_FAMILY = "family:"
_QUESTIONS = sa.select(
    *QUESTIONS.c["paper", "number", "edition", "source"],
    QUESTIONS.c.place["problem"].as_string().label("problem"),
    QUESTIONS.c.paper.in_(sa.select(RELEASES.c.paper)).label("released"),
)
_TAGS = sa.select(*REVISIONS.c["problem", "tags"]).select_from(CURRENT)

# By the digest of a template, so it holds for any bank.
_issued_families: dict[str, frozenset[str]] = {}


def withheld(connection: sa.Connection) -> frozenset[str]:
    """The ids of the problems on papers not yet released, and of the others in their families.

    A problem's families are those that it has in the bank, and those that it had on any paper,
    which may have taken it from a file or from an earlier revision.
    """
    questions = connection.execute(_QUESTIONS).all()
    live = {question.problem for question in questions if not question.released}
    if not live:
        return frozenset()
    families: defaultdict[str, set[str]] = defaultdict(set)
    for problem, tags in connection.execute(_TAGS):
        families[problem] |= _families(tags)
    for question in questions:
        families[question.problem] |= _as_issued(connection, question)
    taken = {family for problem in live for family in families[problem]}
    return frozenset(live | {problem for problem, own in families.items() if own & taken})


def shipped_questions(connection: sa.Connection, paper: int) -> list[int]:
    """The numbers of those that have a shipped problem's id, or its text under another."""
    query = sa.select(*REVISIONS.c["problem", "source"]).where(REVISIONS.c.shipped)
    shipped, unpacker = connection.execute(query).all(), _unpacker(connection)
    ids, texts = {row.problem for row in shipped}, [row.source.split() for row in shipped]
    rows = connection.execute(_QUESTIONS.where(QUESTIONS.c.paper == paper)).all()
    return sorted(
        {
            r.number
            for r in rows
            if r.problem in ids or unpacker.source(r.source).text.split() in texts
        }
    )


def _families(tags: Iterable[str]) -> frozenset[str]:
    folded = (tag.casefold() for tag in tags)
    return frozenset(tag.removeprefix(_FAMILY).strip() for tag in folded if tag.startswith(_FAMILY))


def _as_issued(connection: sa.Connection, question: Any) -> frozenset[str]:
    if question.source not in _issued_families:
        rows = VARIANTS.c
        query = sa.select(rows.data).where(
            rows.paper == question.paper,
            rows.question == question.number,
            rows.edition == question.edition,
        )
        packed = connection.scalar(query.limit(1))
        if packed is None:
            return frozenset()
        variant = _unpacker(connection).variant(packed, figures=False)
        _issued_families[question.source] = _families(variant.tags)
    return _issued_families[question.source]


def _unpacker(connection: sa.Connection) -> Unpacker:
    query = sa.select(BLOBS.c.data)
    return Unpacker(lambda d: connection.execute(query.where(BLOBS.c.digest == d)).scalar_one())
