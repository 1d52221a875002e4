"""What a student has done on one part of a round, and the form in which the bank keeps it."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from quizbank.model.result import PartResult, Verdict


class Try(NamedTuple):
    text: str
    result: PartResult


@dataclass
class Work:
    """`draft` is the last thing typed, judged or not. `ticks` are the rubric lines claimed."""

    draft: str = ""
    tries: list[Try] = field(default_factory=list)
    hints: int = 0
    handed_in: bool = False
    ticks: list[int] | None = None

    def to_data(self) -> dict[str, Any]:
        tries = [
            vars(result)
            | {"text": text, "score": str(result.score), "max_score": str(result.max_score)}
            for text, result in self.tries
        ]
        return vars(self) | {"tries": tries}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Work":
        tries = list(map(_try_from, data["tries"]))
        return cls(data["draft"], tries, data["hints"], data["handed_in"], data["ticks"])


def _try_from(data: dict[str, Any]) -> Try:
    result = PartResult(
        verdict=Verdict(data["verdict"]),
        reason=data["reason"],
        score=Fraction(data["score"]),
        max_score=Fraction(data["max_score"]),
        read_as=data["read_as"],
        feedback=data["feedback"],
        mistake=data["mistake"],
    )
    return Try(data["text"], result)
