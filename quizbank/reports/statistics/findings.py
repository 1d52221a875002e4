"""The statistics of a paper, as data. One that cannot be given is None, with a note of why."""

from dataclasses import dataclass, fields
from fractions import Fraction
from typing import Any

from quizbank.notation.numbers import json_number


@dataclass(frozen=True)
class _Record:
    def to_dict(self) -> dict[str, Any]:
        return {field.name: _plain(getattr(self, field.name)) for field in fields(self)}


def _plain(value: object) -> object:
    if isinstance(value, _Record):
        return value.to_dict()
    if isinstance(value, tuple):
        return list(map(_plain, value))
    return json_number(value) if isinstance(value, Fraction) else value


@dataclass(frozen=True)
class Band(_Record):
    """The students with at least `low` and less than `high`. The last band includes `high`."""

    low: Fraction
    high: Fraction
    students: int


@dataclass(frozen=True)
class Spread(_Record):
    mean: Fraction
    median: Fraction
    standard_deviation: float | None
    lowest: Fraction
    highest: Fraction
    histogram: tuple[Band, ...]


@dataclass(frozen=True)
class Reliability(_Record):
    alpha: float | None
    standard_error: float | None
    note: str = ""


@dataclass(frozen=True)
class OptionCount(_Record):
    """`kind` is "choice", "key", "mistake" or "other". `right` counts its offers as a key.

    `text` is Markdown: for a choice, its commonest wording, which `varies` if there are several.
    `choice` is its place in the template, from 1.
    """

    kind: str
    text: str
    choice: int | None
    varies: bool
    offered: int
    right: int
    chosen: int


@dataclass(frozen=True)
class PartStatistics(_Record):
    """The counts, from `right` on, add up to the number who sat."""

    label: str
    type: str | None
    marks: Fraction
    facility: float | None
    discrimination: float | None
    note: str
    right: int
    partly_right: int
    wrong: int
    unreadable: int
    blank: int
    unmarked: int
    excused: int
    options: tuple[OptionCount, ...]


@dataclass(frozen=True)
class QuestionStatistics(_Record):
    number: int
    problem: str
    title: str
    marks: Fraction
    facility: float | None
    discrimination: float | None
    note: str
    parts: tuple[PartStatistics, ...]


@dataclass(frozen=True)
class Flag(_Record):
    """Why the question or part called `label` is worth a look. `code` is stable."""

    question: int
    label: str
    code: str
    text: str


@dataclass(frozen=True)
class Place(_Record):
    label: str
    students: int


@dataclass(frozen=True)
class MistakeCount(_Record):
    """`feedback` is Markdown: its wording in each question, where it was made most first."""

    name: str
    students: int
    where: tuple[Place, ...]
    feedback: tuple[str, ...]


@dataclass(frozen=True)
class SlipCount(_Record):
    reason: str
    description: str
    students: int
    where: tuple[Place, ...]


@dataclass(frozen=True)
class Statistics(_Record):
    """`not_marked` counts the students of the roster who have no script."""

    paper: str
    max_score: Fraction
    sat: int
    absent: int
    not_marked: int
    scores: Spread | None
    reliability: Reliability
    questions: tuple[QuestionStatistics, ...]
    flags: tuple[Flag, ...]
    mistakes: tuple[MistakeCount, ...]
    slips: tuple[SlipCount, ...]
    notes: tuple[str, ...]
