"""Storing a template as a revision, finding it by name, and reading it back."""

import json
import re
from datetime import UTC, datetime
from hashlib import sha256
from typing import TYPE_CHECKING, NamedTuple

import sqlalchemy as sa

from quizbank.bank.tables.problems import ATTACHMENTS, PLANS, PROBLEMS, REVISIONS
from quizbank.errors import InputError, UnknownProblemError
from quizbank.model.template import Source
from quizbank.plans.plan import Plan
from quizbank.plans.storage import PLAN_FORMAT, plan_from_data, plan_to_data

if TYPE_CHECKING:
    from quizbank.templates import Heading

CURRENT = PROBLEMS.join(REVISIONS, PROBLEMS.c.revision == REVISIONS.c.id)
IN_USE = PROBLEMS.c.listed & ~PROBLEMS.c.retired


class Current(NamedTuple):
    """The newest revision of a problem. `key` is its row's id, and `number` counts from 1."""

    key: int
    number: int
    shipped: bool
    digest: str


class Found(NamedTuple):
    """A revision, and how its problem stands."""

    problem: str
    key: int
    number: int
    retired: bool


def find(connection: sa.Connection, name: str, *, even_retired: bool = False) -> Found:
    """The newest revision for ID, or that numbered N for ID@N. An id that holds @ comes first."""
    if newest := _newest(connection, name):
        if newest.retired and not even_retired:
            raise InputError(
                f'the problem "{name}" is retired. Bring it back with `quizbank restore`, '
                f'or name its revision: "{name}@{newest.number}".'
            )
        return newest
    problem, _, number = name.rpartition("@")
    if not (newest := _newest(connection, problem)):
        if problem.lower().endswith((".yaml", ".yml")):
            raise InputError(f'a file has no revisions. In "{name}", put an id before the @.')
        in_use = sa.select(PROBLEMS.c.id).where(IN_USE)
        is_numbered = problem and number.isdecimal()
        raise UnknownProblemError(problem if is_numbered else name, connection.scalars(in_use))
    if not (re.fullmatch("[0-9]{1,9}", number) and 1 <= int(number) <= newest.number):
        held = "only revision 1" if newest.number == 1 else f"revisions 1 to {newest.number}"
        raise InputError(f'there is no "{name}". This bank has {held} of that problem.')
    query = sa.select(REVISIONS.c.id).filter_by(problem=problem, number=int(number))
    return newest._replace(key=connection.execute(query).scalar_one(), number=int(number))


def _newest(connection: sa.Connection, problem: str) -> Found | None:
    if not problem.isprintable():
        return None
    columns = (PROBLEMS.c.id, REVISIONS.c.id, REVISIONS.c.number, PROBLEMS.c.retired)
    query = sa.select(*columns).select_from(CURRENT).where(PROBLEMS.c.id == problem)
    row = connection.execute(query).first()
    return Found(*row) if row else None


def digest_of(source: Source) -> str:
    files = sorted((name, sha256(data).hexdigest()) for name, data in source.attachments.items())
    return sha256(json.dumps([source.text, files]).encode()).hexdigest()


def current(connection: sa.Connection) -> dict[str, Current]:
    columns = REVISIONS.c["problem", "id", "number", "shipped", "digest"]
    rows = connection.execute(sa.select(*columns).select_from(CURRENT))
    return {problem: Current(*rest) for problem, *rest in rows}


def store(
    connection: sa.Connection,
    source: Source,
    heading: "Heading",
    earlier: Current | None,
    *,
    shipped: bool,
) -> Current:
    """Add a revision, and make it the problem's current one. A user's own ends a retirement."""
    number, digest = earlier.number + 1 if earlier else 1, digest_of(source)
    row = {
        "problem": source.id,
        "number": number,
        "shipped": shipped,
        "digest": digest,
        "source": source.text,
        "title": heading.title,
        "topic": heading.topic,
        "tags": list(heading.tags),
        "difficulty": heading.difficulty,
        "question": heading.text,
        "added": datetime.now(UTC),
    }
    key = connection.execute(sa.insert(REVISIONS).returning(REVISIONS.c.id), row).scalar_one()
    for name, data in source.attachments.items():
        connection.execute(sa.insert(ATTACHMENTS), {"revision": key, "name": name, "data": data})
    if earlier:
        this = sa.update(PROBLEMS).where(PROBLEMS.c.id == source.id)
        retired = PROBLEMS.c.retired if shipped else False
        connection.execute(this.values(revision=key, listed=True, retired=retired))
    else:
        connection.execute(sa.insert(PROBLEMS), {"id": source.id, "revision": key, "listed": True})
    return Current(key, number, shipped, digest)


def source_of(connection: sa.Connection, key: int) -> Source:
    query = sa.select(*REVISIONS.c["problem", "source"]).where(REVISIONS.c.id == key)
    problem, text = connection.execute(query).one()
    files = sa.select(*ATTACHMENTS.c["name", "data"]).where(ATTACHMENTS.c.revision == key)
    attachments = {row.name: row.data for row in connection.execute(files)}
    return Source(problem, f"{problem}.yaml", text, attachments)


def plan_of(connection: sa.Connection, key: int) -> Plan | None:
    query = sa.select(PLANS.c.data).where(PLANS.c.revision == key, PLANS.c.format == PLAN_FORMAT)
    data = connection.scalar(query)
    return None if data is None else plan_from_data(data)


def store_plan(connection: sa.Connection, key: int, plan: Plan) -> None:
    if plan_of(connection, key) is None:
        row = {"revision": key, "format": PLAN_FORMAT, "data": plan_to_data(plan)}
        connection.execute(sa.insert(PLANS), row)
