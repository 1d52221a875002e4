"""Scoring one question of one script, from the grader's marks and those given by hand."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date, timedelta
from fractions import Fraction

from quizbank.errors import InputError
from quizbank.grading import Reason, grade
from quizbank.model.exam import (
    BY_HAND,
    NO_RIGHT_OPTION,
    OVERRIDDEN,
    TO_ALL,
    Mark,
    Question,
    Response,
)
from quizbank.model.result import PartResult, Verdict
from quizbank.model.variant import ChoiceKey, Marking, NumericKey, Part, PartType
from quizbank.notation.numbers import format_marks
from quizbank.papers.copies import Copies

_NUMBER = r"[-+−]?(?:[0-9]{1,9}(?:[.,][0-9]{0,20})?|[.,][0-9]{1,20})"
_SCORE = re.compile(rf"({_NUMBER})(?:\s*(?:/|out of)\s*({_NUMBER}))?(?:\s*marks?)?", re.IGNORECASE)
# Spreadsheets count days from here. The range is of the years 2000 to 2049.
_DAY_ZERO, _DATE_SERIALS = date(1899, 12, 30), range(36_526, 54_789)


def score_question(
    copies: Copies,
    copy: str,
    question: Question,
    responses: Mapping[str, Response],
    *,
    present: bool,
) -> dict[str, Mark]:
    """Marks to all go only to those who were `present`."""
    owners = {label: responses[label].copy or copy for label in question.labels}
    marks: dict[str, Mark] = {}
    # Moodle may ask a question's parts apart, each of another variant. Then none carries forward.
    for owner in dict.fromkeys(owners.values()):
        given = [responses[x] if owners[x] == owner else Response() for x in owners]
        scored = _scored(copies, owner, question, given, present)
        marks |= {label: mark for label, mark in scored.items() if owners[label] == owner}
    return {label: marks[label] for label in owners}


def _scored(
    copies: Copies, copy: str, question: Question, given: Sequence[Response], present: bool
) -> dict[str, Mark]:
    variants = copies.widenings(copy, question.number, figures=False)
    gradings = [
        grade(
            variant,
            [response.text for response in given],
            marking=copies.exam.cover.marking,
            decimal_comma=[response.decimal_comma for response in given],
        ).parts
        for variant in reversed(variants)
    ]
    marks = {}
    for label, part, response, *results in zip(
        question.labels, variants[-1].parts, given, *gradings, strict=True
    ):
        # An answer that a wider range makes right must not cost what was carried forward from it.
        result = max(results, key=lambda each: each.score)
        if part.type is PartType.WRITTEN and not response.by_student:
            result = _written(result, response, label)
        elif result.reason == Reason.OUT_OF_RANGE and not (response.by_student or response.copy):
            result = _unless_a_date(result, response.text, part)
        if present and result.score < part.marks:
            result = _with_free_marks(result, part, label in copies.adjustments.to_all)
        marks[label] = Mark(response, result)
    return marks


def read_score(text: str, most: Fraction) -> Fraction | None:
    """A mark as a marker writes it: 2.5, 2,5, 2/3, or 3/5 for a part of five marks."""
    match = _SCORE.fullmatch(text.strip())
    if not match:
        return None
    above, below = (Fraction(x.replace(",", ".").replace("−", "-")) for x in match.groups("1"))
    if match[2] and below != most and ("of" in text.lower() or not below):
        return None
    score = above if below == most else above / below
    # A spreadsheet shows two thirds of a mark as 0.67.
    return most if most < score < most + Fraction(1, 100) else score


def by_hand(old: Mark, text: str, label: str, marking: Marking = Marking.PLAIN) -> Mark:
    """The mark that an instructor sets in place of the grader's.

    It is no lower than 0 or the grader's, but for the penalty of GATE `marking`.
    """
    most = old.result.max_score
    least = min(old.result.score, -most / 3 if marking is Marking.GATE else Fraction(0))
    score = read_score(text, most)
    # A spreadsheet shows a penalty of two thirds as -0.67.
    if score is not None and least - Fraction(1, 100) < score < least < 0:
        score = least
    if score is None or not least <= score <= most:
        span = f"from {format_marks(least)} to {format_marks(most)}"
        raise InputError(f'the mark for {label} must be a number {span}, not "{text}"')
    result = with_score(old.result, score, OVERRIDDEN, "Your instructor has set this mark.")
    return Mark(old.response, result)


def with_score(result: PartResult, score: Fraction, reason: str, feedback: str) -> PartResult:
    verdict = Verdict.PARTIAL if score > 0 else Verdict.INCORRECT
    verdict = Verdict.CORRECT if score == result.max_score else verdict
    mistake = None if verdict is Verdict.CORRECT else result.mistake
    return replace(
        result, verdict=verdict, reason=reason, score=score, feedback=feedback, mistake=mistake
    )


def _written(result: PartResult, response: Response, label: str) -> PartResult:
    score = read_score(response.text, result.max_score)
    if score is None:
        return result
    if not 0 <= score <= result.max_score:
        raise InputError(
            f"question {label} is written, so its cell is its mark, from 0 to "
            f'{format_marks(result.max_score)}; it cannot be "{response.text.strip()}"'
        )
    return replace(with_score(result, score, BY_HAND, ""), read_as="")


def _unless_a_date(result: PartResult, text: str, part: Part) -> PartResult:
    """A spreadsheet makes a date of 3/4, and shows it as 46085 once the column is made text."""
    is_serial = len(text) == 5 and text.isdecimal() and int(text) in _DATE_SERIALS
    if (
        not is_serial
        or not isinstance(part.key, NumericKey)
        or 10 * abs(part.key.value) > int(text)
    ):
        return result
    day = _DAY_ZERO + timedelta(days=int(text))
    said = (
        f"{text} is how a spreadsheet stores the date {day}, so it may have been typed as "
        f"{day.day}/{day.month} or {day.month}/{day.day}."
    )
    return replace(result, verdict=Verdict.INVALID, reason=Reason.AMBIGUOUS.value, feedback=said)


def _with_free_marks(result: PartResult, part: Part, to_all: bool) -> PartResult:
    if to_all:
        return with_score(result, part.marks, TO_ALL, "Everyone has been given these marks.")
    if part.key == ChoiceKey(()):
        said = "None of the options on your paper was right, so you have the marks."
        return with_score(result, part.marks, NO_RIGHT_OPTION, said)
    return result
