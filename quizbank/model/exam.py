"""A paper issued to a class, and the marks of the students who took it."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from fractions import Fraction
from functools import cached_property
from string import ascii_lowercase
from typing import Any

from quizbank.model.result import PartResult
from quizbank.model.variant import Marking

# The reasons for a mark that a person has decided, beside the grader's own.
BY_HAND, OVERRIDDEN = "marked_by_hand", "overridden"
TO_ALL, NO_RIGHT_OPTION = "marks_to_all", "no_right_option"
_ERASED = re.compile(r"erased-\d+")


@dataclass(frozen=True)
class Student:
    """Whom a copy of a paper is for. Without a roster, `id` is the number of a version."""

    id: str
    name: str = ""
    email: str = ""


@dataclass(frozen=True)
class Cover:
    """What a blueprint says of its paper as a whole. Each line of `instructions` is one of them."""

    title: str
    course: str = ""
    date: str = ""
    minutes: int | None = None
    instructions: str = ""
    marking: Marking = Marking.PLAIN
    sections: tuple[str, ...] = ("",)


@dataclass(frozen=True)
class Question:
    """One place on a paper. `marks` has those of each part, and `section` counts from 0.

    `revision` is None for a template that came from a file. `occurrence` counts the earlier
    questions that have the same problem.
    """

    number: int
    section: int
    problem: str
    title: str
    marks: tuple[Fraction, ...]
    style: str | None = None
    revision: int | None = None
    occurrence: int = 0

    @cached_property
    def labels(self) -> tuple[str, ...]:
        """What a sheet calls each part: 3, or 3a and 3b."""
        letters = ascii_lowercase[: len(self.marks)] if len(self.marks) > 1 else ("",)
        return tuple(f"{self.number}{letter}" for letter in letters)


@dataclass(frozen=True)
class Exam:
    """An issued paper. It has a copy for each student of a roster, or else numbered versions."""

    name: str
    seed: int
    cover: Cover
    questions: tuple[Question, ...]
    copies: tuple[Student, ...]
    by_roster: bool
    issued: datetime

    @cached_property
    def marks(self) -> Mapping[str, Fraction]:
        """The marks of each part by its label, in order."""
        pairs = (zip(question.labels, question.marks, strict=True) for question in self.questions)
        return {label: marks for pair in pairs for label, marks in pair}

    @property
    def roster(self) -> list[Student]:
        """The students who were given a copy. That of an erased student stays, as no one's."""
        students = self.copies if self.by_roster else ()
        return [each for each in students if each.name or not _ERASED.fullmatch(each.id)]

    @cached_property
    def max_score(self) -> Fraction:
        return sum(self.marks.values(), Fraction(0))


@dataclass(frozen=True)
class Response:
    """An answer as it was typed, and whether a comma in it is the decimal sign.

    On a sheet, a number for a written part is its mark; typed `by_student`, it is an answer.
    `copy` names the copy whose variant was answered, where Moodle drew one for each question.
    """

    text: str = ""
    decimal_comma: bool = False
    by_student: bool = False
    copy: str = ""


@dataclass(frozen=True)
class Submission:
    """One student's responses by label, to be marked. `place` is for messages: "row 7".

    A part that is not among `responses` keeps what it had. `withdrawn` clears all that was given.
    `scores` are marks given by hand, as they were typed. `cleared` are the parts that say
    explicitly that there is no answer, as a dash does.
    """

    student: Student
    copy: str
    responses: Mapping[str, Response]
    place: str = ""
    withdrawn: bool = False
    scores: Mapping[str, str] = field(default_factory=dict)
    cleared: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Mark:
    response: Response
    result: PartResult

    @property
    def entered(self) -> bool:
        """Whether it has an answer, or a mark that was set by hand."""
        return bool(self.response.text.strip()) or self.result.reason == OVERRIDDEN

    def to_dict(self) -> dict[str, Any]:
        return {"response": self.response.text} | self.result.to_dict()


@dataclass(frozen=True)
class Script:
    """One student's marked paper. `copy` is the id of the copy that they sat."""

    student: Student
    copy: str
    marks: Mapping[str, Mark]

    @property
    def score(self) -> Fraction:
        # Fractions are slow to add one by one, and a class has tens of thousands.
        ratios = [mark.result.score.as_integer_ratio() for mark in self.marks.values()]
        common = math.lcm(*(below for _, below in ratios))
        return Fraction(sum(above * (common // below) for above, below in ratios), common)

    @property
    def absent(self) -> bool:
        """Whether it has neither an answer nor a mark."""
        return not any(mark.entered or mark.result.score for mark in self.marks.values())

    @property
    def copies(self) -> set[str]:
        """Every copy that it needs: its own, and those whose variants Moodle gave."""
        return {self.copy, *map(self.copy_for, self.marks)}

    def copy_for(self, label: str) -> str:
        """The copy whose variant the student had in one part."""
        return (label in self.marks and self.marks[label].response.copy) or self.copy


@dataclass(frozen=True)
class Change:
    """One entry in the record of a paper's marks. `terms` are a regrade's, such as its labels."""

    number: int
    time: datetime
    kind: str
    description: str
    terms: Mapping[str, str]
