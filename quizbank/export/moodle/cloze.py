"""The gaps of a cloze question, one for each part."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache

from quizbank.errors import ExportError
from quizbank.export.moodle.choices import (
    combined_picks,
    is_combined,
    option_list,
    option_picks,
    percent,
)
from quizbank.export.moodle.part_groups import PartGroup
from quizbank.export.moodle.ranges import bands
from quizbank.export.moodle.stems import answer_line
from quizbank.export.moodle.text import Field, prose, untypeset
from quizbank.model.variant import Marking, NumericKey, Part, PartType

_MOST_WEIGHT = 99_999  # all that Moodle's column for a question's mark holds
_ESCAPES = str.maketrans({"&": "&amp;", "}": r"\}", "#": r"\#", "~": "&#126;"})

Answer = tuple[Fraction, str, str]  # its share of the marks, its HTML, and its feedback's


def gaps(piece: PartGroup, marking: Marking) -> dict[str, Field]:
    """What stands after each part's request, by the part's letter."""
    whole = weights([part.marks for _, part in piece.parts])
    return {
        letter: _place(part, weight, marking, letter)
        for (letter, part), weight in zip(piece.parts, whole, strict=True)
    }


def weights(marks: Sequence[Fraction]) -> list[int]:
    """Whole numbers in the ratio of the marks. Moodle would print any other gap, key and all."""
    scale = math.lcm(*(mark.denominator for mark in marks))
    whole = [mark.numerator * scale // mark.denominator for mark in marks]
    if sum(whole) > _MOST_WEIGHT:
        raise ExportError(
            "the marks of its parts are in no ratio of small whole numbers, which Moodle needs. "
            "Use simpler marks, such as 1, 1.5 and 2."
        )
    return whole


def _place(part: Part, weight: int, marking: Marking, letter: str) -> Field:
    answers: Iterable[Answer]
    if isinstance(part.key, NumericKey):
        answers = (
            (Fraction(band.right), f"{band.centre}:{band.tolerance}", untypeset(band.feedback))
            for band in bands(part, part.key)
        )
        return answer_line(part.key, _gap(weight, "NUMERICAL", answers))
    if is_combined(part, marking):
        answers = ((p.share, p.shown.html, untypeset(p.feedback)) for p in combined_picks(part))
        return Field(f"<p>{_gap(weight, 'MULTICHOICE', answers)}</p>")
    picks = option_picks(part, marking, letter)
    # Moodle does not serve a file from inside a gap, so figures go in the stem.
    in_stem = any(option.figure for option in part.options)
    answers = [
        (
            pick.share,
            option.letter if in_stem else f"{option.letter}. {pick.shown.html}",
            prose(pick.feedback, inline=True),
        )
        for option, pick in zip(part.options, picks, strict=True)
    ]
    if any(pick.share < 0 for pick in picks) and part.type is PartType.MCQ:
        # A gap's radio button cannot be cleared, and a stray click must not have to cost marks.
        answers.append((Fraction(0), "Leave this part unanswered", ""))
    kind = "MULTIRESPONSE" if part.type is PartType.MSQ else "MULTICHOICE_V"
    gap = f'<div class="mb-3">{_gap(weight, kind, answers)}</div>'
    return option_list(part, letter) + gap if in_stem else Field(gap)


def _gap(weight: int, kind: str, answers: Iterable[Answer]) -> str:
    # Every answer states its share, so that a leading "=" or "%" of its text is not read as one.
    written = (
        ("=" if share == 1 else f"%{percent(share)}%")
        + _escaped(text)
        + (f"#{_escaped(feedback)}" if feedback else "")
        for share, text, feedback in answers
    )
    return f"{{{weight}:{kind}:{'~'.join(written)}}}"


@lru_cache(maxsize=1024)
def _escaped(html: str) -> str:
    """Moodle decodes entities once, and reads no separator after a backslash or an ampersand."""
    text = html.translate(_ESCAPES)
    return f"{text} " if text.endswith(("\\", "&amp;")) else text
