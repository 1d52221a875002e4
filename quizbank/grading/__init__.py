"""Grading answers. Parsing is separate from judging, so an unreadable answer is not wrong."""

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from itertools import chain, repeat
from typing import Any

from quizbank.errors import InputError
from quizbank.grading.judging import Judge
from quizbank.grading.parsing.answers import Answer, read
from quizbank.grading.parsing.parsed import Amount, Formula
from quizbank.grading.reasons import Finding, Reason, Unreadable
from quizbank.model.result import PartResult, Result, Verdict
from quizbank.model.variant import Marking, Part, Variant
from quizbank.notation.arithmetic import precise
from quizbank.notation.numbers import counted

__all__ = ["Answer", "Preview", "Reason", "grade", "preview"]

_BLANK = Finding(Reason.BLANK, "No answer was given.")
_MARKINGS = tuple(Marking)
_NOTHING = Fraction(0)


@dataclass(frozen=True)
class Preview:
    """How an input reads. `read_as` is plain text and `feedback` Markdown.

    Where it cannot be read, `reason` is the code that grading would give, and `position` may be
    the offset of the character at fault. A blank is readable, as nothing.
    """

    readable: bool
    read_as: str = ""
    feedback: str = ""
    reason: str | None = None
    position: int | None = None

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


def grade(
    variant: Variant,
    answers: Iterable[Answer] | Answer,
    *,
    marking: str = "plain",
    decimal_comma: bool | Sequence[bool] = False,
) -> Result:
    """Mark one answer for each part. None or an empty text is a blank.

    `decimal_comma` is one setting for all the answers, or one for each.
    """
    if marking not in _MARKINGS:
        raise InputError(f'there is no marking "{marking}". Use {" or ".join(Marking)}.')
    judge = Judge(variant, Marking(marking))
    listed = isinstance(decimal_comma, Sequence) and decimal_comma
    commas = chain(listed, repeat(False)) if listed else repeat(bool(decimal_comma))
    with precise():
        marks = map(
            partial(_mark, judge), variant.parts, _one_answer_per_part(variant, answers), commas
        )
        return Result(tuple(marks))


def preview(part: Part, text: Answer, *, decimal_comma: bool = False) -> Preview:
    """How an input is being read, or why it cannot be. It reveals nothing about the key."""
    try:
        with precise():
            reading = read(part, text, decimal_comma=decimal_comma)
    except Unreadable as refusal:
        return Preview(False, "", refusal.feedback, refusal.reason.value, refusal.position)
    note = reading.note if isinstance(reading, Amount | Formula) else ""
    return Preview(True, reading.text if reading else "", note)


def _one_answer_per_part(variant: Variant, answers: Any) -> list[Answer]:
    if isinstance(answers, Mapping):
        raise InputError("give the answers as a list, in the order of the parts")
    lone = isinstance(answers, str | bytes | Set) or not isinstance(answers, Iterable)
    listed = [answers] if lone else list(answers)
    if len(listed) != len(variant.parts):
        parts, given = counted(len(variant.parts), "part"), counted(len(listed), "answer")
        mend = "Give one answer for each part, and an empty one for a blank."
        raise InputError(f"{variant.problem} has {parts}, but got {given}. {mend}")
    return listed


def _mark(judge: Judge, part: Part, answer: Answer, decimal_comma: bool) -> PartResult:
    try:
        reading = read(part, answer, decimal_comma=decimal_comma)
    except Unreadable as refusal:
        reading, finding = None, Finding(refusal.reason, refusal.feedback)
    else:
        finding = judge.judge(part, reading) if reading else _BLANK
    verdict = finding.reason.verdict
    share = verdict is Verdict.CORRECT if finding.share is None else finding.share
    return PartResult(
        verdict=verdict,
        reason=finding.reason.value,
        score=_NOTHING if not share else part.marks if share == 1 else part.marks * share,
        max_score=part.marks,
        read_as=reading.text if reading and verdict is not Verdict.INVALID else "",
        feedback=finding.feedback,
        mistake=finding.mistake,
    )
