"""Reading one answer to one part. Nothing here looks at what the right answer is."""

from collections.abc import Collection
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import TypeAlias

from quizbank import limits
from quizbank.errors import InputError
from quizbank.grading.parsing.ambiguities import refuse_unit_in_label
from quizbank.grading.parsing.choices import read_letters
from quizbank.grading.parsing.formulas import read_formula
from quizbank.grading.parsing.normalizing import is_blank, normalize, original_offset, strip_label
from quizbank.grading.parsing.numbers import read_amount
from quizbank.grading.parsing.numerals import too_large
from quizbank.grading.parsing.parsed import Reading, Writing
from quizbank.grading.reasons import Reason, Unreadable, over_limit
from quizbank.model.variant import ChoiceKey, FormulaKey, NumericKey, Part, WrittenKey
from quizbank.notation.numbers import counted

Answer: TypeAlias = str | int | float | Decimal | Fraction | Collection[str] | None

_MOST_BITS = 1100  # more than the largest number that can be read has


def read(part: Part, answer: Answer, *, decimal_comma: bool) -> Reading | None:
    """How the answer reads, or None for a blank. Raises `Unreadable`."""
    typed = _as_text(answer, part)
    written = isinstance(part.key, WrittenKey)
    limit = limits.WRITTEN_ANSWER_CHARACTERS if written else limits.ANSWER_CHARACTERS
    if len(typed.strip()) > limit:
        raise over_limit(f"{limit:,} characters")
    if is_blank(typed.strip()):
        return None
    if written:
        return Writing(counted(len(typed.split()), "word"))
    text = normalize(typed.strip())
    whole = text
    if not isinstance(part.key, ChoiceKey):
        text = strip_label(whole)
    if isinstance(part.key, NumericKey) and text != whole:
        refuse_unit_in_label(whole[: whole.rfind(text)], text, part.key.unit.written)
    try:
        # A number that was never typed has a point, whatever the class writes.
        return _read(text, part, decimal_comma and isinstance(answer, str))
    except Unreadable as refusal:
        if refusal.position is not None:
            refusal.position = original_offset(typed, text, refusal.position)
            if refusal.position and refusal.reason == Reason.UNREADABLE:
                refusal.feedback += f" Look at character {refusal.position + 1}."
        raise


def _read(text: str, part: Part, decimal_comma: bool) -> Reading:
    key = part.key
    if isinstance(key, NumericKey):
        return read_amount(
            text, key.unit.written, unit_required=key.unit_required, decimal_comma=decimal_comma
        )
    if isinstance(key, FormulaKey):
        return read_formula(text, key, decimal_comma=decimal_comma)
    return read_letters(text, part)


def _as_text(answer: object, part: Part) -> str:
    if answer is None or isinstance(answer, str):
        return answer or ""
    if isinstance(answer, int | Fraction):
        if max(answer.numerator.bit_length(), answer.denominator.bit_length()) > _MOST_BITS:
            raise too_large()
        return str(answer)
    if isinstance(answer, Decimal | Real):
        return str(answer)
    if isinstance(answer, list | tuple | set | frozenset) and all(
        isinstance(item, str) for item in answer
    ):
        items = sorted(filter(None, map(str.strip, answer)))
        if len(items) > 1 and not isinstance(part.key, ChoiceKey):
            raise Unreadable(Reason.SEVERAL_ANSWERS, "Give one answer, not a list.")
        return ", ".join(items)
    kind = type(answer).__name__
    raise InputError(f"an answer is a text, a number, a list of letters or None, not this {kind}")
