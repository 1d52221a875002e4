"""The problems in a bank: listing, opening, adding and retiring them."""

import os
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any, NamedTuple, Self

import sqlalchemy as sa

from quizbank.bank import revisions
from quizbank.bank.database import Database, ReadOnlyError
from quizbank.bank.schema import migrate
from quizbank.bank.shipped_sync import sync_shipped
from quizbank.bank.tables.problems import PROBLEMS, REVISIONS
from quizbank.errors import InputError, did_you_mean
from quizbank.model.template import Source

if TYPE_CHECKING:
    from quizbank.problem import Problem


@dataclass(frozen=True)
class Entry:
    """A problem as a list shows it."""

    id: str
    title: str
    topic: str
    tags: tuple[str, ...]
    difficulty: int
    revision: int
    shipped: bool

    def is_under(self, topic: str) -> bool:
        """Whether its topic is this one or lies beneath it, as torsion/design does torsion."""
        return f"{self.topic}/".casefold().startswith(f"{topic.strip('/ ')}/".casefold())

    def fits(self, topics: Collection[str], tags: Collection[str]) -> bool:
        """Whether it is under any of the topics, and has all of the tags."""
        has_tags = {tag.casefold() for tag in tags} <= {tag.casefold() for tag in self.tags}
        return has_tags and (not topics or any(map(self.is_under, topics)))

    def to_dict(self) -> dict[str, Any]:
        return asdict(self) | {"tags": list(self.tags)}


class Stored(NamedTuple):
    id: str
    revision: int
    changed: bool
    hides_shipped: bool = False


class Bank:
    """Opening a bank makes it or migrates it, and brings its shipped problems up to date.

    `location` is a file or a database URL. By default it is QUIZBANK_BANK, or else a file in the
    user's data folder. `is_new` says whether there was no bank there before.
    """

    def __init__(self, location: str | os.PathLike[str] | None = None) -> None:
        self.database = Database(location)
        try:
            self.is_new = migrate(self.database)
            with suppress(ReadOnlyError):  # it still serves the problems that it has
                sync_shipped(self.database)
        except BaseException:
            self.database.engine.dispose()  # a file that was refused stays as it is
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.database.rest()

    def entries(
        self,
        *,
        topics: Collection[str] = (),
        tags: Collection[str] = (),
        search: str = "",
        retired: bool = False,
    ) -> list[Entry]:
        """The problems under any of the topics that have all of the tags and all of the words.

        They are those in use, or else those that are `retired`.
        """
        columns = (column for column in REVISIONS.c if column.name != "source")
        query = sa.select(*columns).select_from(revisions.CURRENT)
        query = query.where(PROBLEMS.c.retired if retired else revisions.IN_USE)
        with self.database.reading() as connection:
            rows = connection.execute(query).all()
        found = []
        for row in rows:
            heading = (row.problem, row.title, row.topic)
            entry = Entry(*heading, tuple(row.tags), row.difficulty, row.number, row.shipped)
            words = " ".join([*heading, *row.tags, row.question]).casefold()
            if entry.fits(topics, tags) and all(w in words for w in search.casefold().split()):
                found.append(entry)
        return sorted(found, key=lambda entry: (entry.topic.casefold(), entry.id))

    def unknown_filter(self, topics: Collection[str], tags: Collection[str]) -> str:
        """A sentence on the first topic or tag that no problem has; empty if there is none."""
        entries = self.entries()
        for topic in topics:
            if not any(entry.is_under(topic) for entry in entries):
                known = {entry.topic for entry in entries} | {
                    e.topic.split("/")[0] for e in entries
                }
                ending = sorted(name for name in known if name.endswith(f"/{topic}"))
                listed = f"The topics are {', '.join(sorted(known))}."
                mend = (
                    f'Did you mean "{ending[0]}"?' if ending else did_you_mean(topic, known, listed)
                )
                return f'there is no topic "{topic}". {mend}'
        known = {tag.casefold() for entry in entries for tag in entry.tags}
        for tag in tags:
            if tag.casefold() not in known:
                listed = f"The tags are {', '.join(sorted(known))}."
                return f'there is no tag "{tag}". {did_you_mean(tag, known, listed)}'
        return ""

    def source(self, problem: str, *, even_retired: bool = False) -> Source:
        """The template of ID or ID@N, as it was added."""
        with self.database.reading() as connection:
            found = revisions.find(connection, problem, even_retired=even_retired)
            return revisions.source_of(connection, found.key)

    def problem(self, problem: str) -> "Problem":
        """ID at its newest revision, or ID@N. It is solved on first use, and its plan kept."""
        from quizbank.problem import Problem, prepare
        from quizbank.templates import parse_template

        with self.database.reading() as connection:
            _, key, number, _ = revisions.find(connection, problem)
            source, plan = revisions.source_of(connection, key), revisions.plan_of(connection, key)
        template = parse_template(source)
        if plan is None:
            plan = prepare(template).plan
            with suppress(ReadOnlyError), self.database.writing() as connection:
                revisions.store_plan(connection, key, plan)
        return Problem(template, plan, number)

    def is_retired(self, problem: str) -> bool:
        with self.database.reading() as connection:
            return _whole_problem(connection, problem).retired

    def set_retired(self, problems: Collection[str], retired: bool) -> None:
        """Retire or restore all of them, or none."""
        with self.database.writing() as connection:
            for problem in problems:
                this = PROBLEMS.c.id == _whole_problem(connection, problem).problem
                connection.execute(sa.update(PROBLEMS).where(this).values(retired=retired))

    def holds(self, source: Source) -> bool:
        """Whether this very template is its problem's newest revision."""
        query = sa.select(REVISIONS.c.digest).select_from(revisions.CURRENT)
        with self.database.reading() as connection:
            digest = connection.scalar(query.where(PROBLEMS.c.id == source.id, PROBLEMS.c.listed))
        return bool(digest == revisions.digest_of(source))

    def add(self, problems: Sequence["Problem"]) -> list[Stored]:
        """Store each problem that differs from its newest revision: all of them, or none."""
        from quizbank.templates import Heading

        stored = []
        with self.database.writing() as connection:
            current = revisions.current(connection)
            listed = set(connection.scalars(sa.select(PROBLEMS.c.id).where(PROBLEMS.c.listed)))
            for problem in problems:
                t, earlier = problem.template, current.get(problem.id)
                if earlier and t.id in listed and earlier.digest == revisions.digest_of(t.source):
                    stored.append(Stored(t.id, earlier.number, changed=False))
                    continue
                heading = Heading(t.title, t.topic, t.tags, t.difficulty, t.text.source)
                new = revisions.store(connection, t.source, heading, earlier, shipped=False)
                revisions.store_plan(connection, new.key, problem.plan)
                current[t.id] = new
                listed.add(t.id)
                stored.append(Stored(t.id, new.number, True, bool(earlier and earlier.shipped)))
        return stored


def _whole_problem(connection: sa.Connection, name: str) -> revisions.Found:
    found = revisions.find(connection, name, even_retired=True)
    if found.problem != name:
        raise InputError(f'a problem is retired with all its revisions. Name "{found.problem}".')
    return found
