"""A paper's current marks as data, and the answers that a person should review."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from quizbank.grading import Reason
from quizbank.model.exam import Script
from quizbank.model.result import PartResult, Verdict
from quizbank.notation.numbers import json_number
from quizbank.papers.copies import MarkedPaper

_FOR_A_PERSON = (Reason.NEEDS_MARKING, Reason.NOT_CARRIED)


class ToReview(NamedTuple):
    """An answer that scores nothing until a person has looked at it."""

    student: str
    label: str
    response: str
    reason: str
    feedback: str


def needs_review(result: PartResult) -> bool:
    return result.verdict is Verdict.INVALID or result.reason in _FOR_A_PERSON


def to_review(scripts: Sequence[Script]) -> Iterator[ToReview]:
    for script in scripts:
        for label, mark in script.marks.items():
            result = mark.result
            if needs_review(result):
                yield ToReview(
                    script.student.id, label, mark.response.text, result.reason, result.feedback
                )


def unmarked(sat: MarkedPaper) -> list[str]:
    """The students of the roster who are on no sheet so far."""
    marked = {script.student.id for script in sat.scripts}
    return [student.id for student in sat.exam.roster if student.id not in marked]


def results_to_dict(sat: MarkedPaper) -> dict[str, Any]:
    most = json_number(sat.exam.max_score)
    students = [
        {
            "id": script.student.id,
            "name": script.student.name,
            "score": json_number(script.score),
            "max_score": most,
            "absent": script.absent,
            "parts": [{"question": label} | mark.to_dict() for label, mark in script.marks.items()],
        }
        for script in sat.scripts
    ]
    review = [
        {
            "id": each.student,
            "question": each.label,
            "response": each.response,
            "reason": each.reason,
        }
        for each in to_review(sat.scripts)
    ]
    return {
        "paper": sat.exam.name,
        "students": students,
        "unmarked": unmarked(sat),
        "review": review,
    }
