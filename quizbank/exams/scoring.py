"""One question of one script: the grader's marks, and those that people have decided."""

import re
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from quizbank.errors import InputError
from quizbank.exams.copies import Copies
from quizbank.grading import grade
from quizbank.model.exam import BY_HAND, NO_RIGHT_OPTION, TO_ALL, Mark, Question, Response
from quizbank.model.result import PartResult, Verdict
from quizbank.model.variant import ChoiceKey, Part, PartType
from quizbank.notation.numbers import format_marks

_NUMBER = r"[-+−]?(?:[0-9]{1,9}(?:[.,][0-9]{0,20})?|[.,][0-9]{1,20})"
_SCORE = re.compile(rf"({_NUMBER})(?:\s*(?:/|out of)\s*({_NUMBER}))?(?:\s*marks?)?", re.IGNORECASE)


def score_question(
    copies: Copies,
    copy: str,
    question: Question,
    responses: Mapping[str, Response],
    *,
    present: bool,
) -> dict[str, Mark]:
    """Marks to all go only to those who were `present`."""
    variants = copies.widenings(copy, question.number, figures=False)
    given = [responses[label] for label in question.labels]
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
        if present and result.score < part.marks:
            result = _excused(result, part, label in copies.rulings.to_all)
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


def _excused(result: PartResult, part: Part, to_all: bool) -> PartResult:
    if to_all:
        return with_score(result, part.marks, TO_ALL, "Everyone has been given these marks.")
    if part.key == ChoiceKey(()):
        said = "None of the options on your paper was right, so you have the marks."
        return with_score(result, part.marks, NO_RIGHT_OPTION, said)
    return result
