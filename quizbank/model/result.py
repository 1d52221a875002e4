"""What grading gives back."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from typing import Any

from quizbank.notation.numbers import json_number


class Verdict(StrEnum):
    CORRECT = "correct"
    PARTIAL = "partial"
    INCORRECT = "incorrect"
    INVALID = "invalid"
    BLANK = "blank"


@dataclass(frozen=True)
class PartResult:
    """`reason` is a stable code, `read_as` plain text, and `feedback` Markdown."""

    verdict: Verdict
    reason: str
    score: Fraction
    max_score: Fraction
    read_as: str
    feedback: str
    mistake: str | None = None  # the name of the author's mistake that the answer shows

    def to_dict(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict.value,
            "reason": self.reason,
            "score": json_number(self.score),
            "max_score": json_number(self.max_score),
            "read_as": self.read_as,
            "feedback": self.feedback,
            "mistake": self.mistake,
        }


@dataclass(frozen=True)
class Result:
    parts: tuple[PartResult, ...]

    @property
    def score(self) -> Fraction:
        return sum((part.score for part in self.parts), Fraction(0))

    @property
    def max_score(self) -> Fraction:
        return sum((part.max_score for part in self.parts), Fraction(0))

    def to_dict(self) -> dict[str, Any]:
        return {
            "score": json_number(self.score),
            "max_score": json_number(self.max_score),
            "parts": [part.to_dict() for part in self.parts],
        }
