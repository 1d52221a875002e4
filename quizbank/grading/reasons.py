"""The stable reason codes for verdicts, and the error for an unreadable answer."""

from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from quizbank import limits
from quizbank.model.result import Verdict

_LONGEST_QUOTATION = 60


class Reason(StrEnum):
    """Each code goes with one verdict. Stored results hold these, so none may change."""

    verdict: Verdict

    def __new__(cls, code: str, verdict: Verdict) -> "Reason":
        reason = str.__new__(cls, code)
        reason._value_ = code
        reason.verdict = verdict
        return reason

    IN_RANGE = "in_range", Verdict.CORRECT
    EQUIVALENT = "equivalent", Verdict.CORRECT
    RIGHT_CHOICE = "right_choice", Verdict.CORRECT
    CARRIED_FORWARD = "carried_forward", Verdict.CORRECT

    PARTLY_RIGHT = "partly_right", Verdict.PARTIAL
    NEEDS_MARKING = "needs_marking", Verdict.PARTIAL

    MISTAKE = "mistake", Verdict.INCORRECT
    NOT_CARRIED = "not_carried", Verdict.INCORRECT
    WRONG_DIMENSION = "wrong_dimension", Verdict.INCORRECT
    WRONG_SIGN = "wrong_sign", Verdict.INCORRECT
    POWER_OF_TEN = "power_of_ten", Verdict.INCORRECT
    DEGREES_RADIANS = "degrees_radians", Verdict.INCORRECT
    TURNING_SPEED = "turning_speed", Verdict.INCORRECT
    TEMPERATURE_SCALE = "temperature_scale", Verdict.INCORRECT
    NEAR_MISS = "near_miss", Verdict.INCORRECT
    WRONG_FACTOR = "wrong_factor", Verdict.INCORRECT
    OUT_OF_RANGE = "out_of_range", Verdict.INCORRECT
    NOT_EQUIVALENT = "not_equivalent", Verdict.INCORRECT
    WRONG_CHOICE = "wrong_choice", Verdict.INCORRECT

    UNREADABLE = "unreadable", Verdict.INVALID
    AMBIGUOUS = "ambiguous", Verdict.INVALID
    SEVERAL_ANSWERS = "several_answers", Verdict.INVALID
    UNKNOWN_UNIT = "unknown_unit", Verdict.INVALID
    UNIT_REQUIRED = "unit_required", Verdict.INVALID
    UNKNOWN_SYMBOL = "unknown_symbol", Verdict.INVALID
    UNKNOWN_OPTION = "unknown_option", Verdict.INVALID
    NO_VALUE = "no_value", Verdict.INVALID
    OVER_LIMIT = "over_limit", Verdict.INVALID

    BLANK = "blank", Verdict.BLANK


class Finding(NamedTuple):
    """What judging found. `share` of the part's marks is given where the verdict leaves it open."""

    reason: Reason
    feedback: str
    mistake: str | None = None
    share: Fraction | None = None


class Unreadable(Exception):
    """An answer that cannot be read. `feedback` is Markdown; `position` an offset into the text."""

    def __init__(self, reason: Reason, feedback: str, position: int | None = None) -> None:
        super().__init__(feedback)
        self.reason = reason
        self.feedback = feedback
        self.position = position


def quoted(text: str) -> str:
    """A student's text as a Markdown code span, inside which nothing is markup."""
    text = " ".join(text.split())
    if len(text) > _LONGEST_QUOTATION:
        text = text[: _LONGEST_QUOTATION - 1] + "…"
    shown = "".join(char if char.isprintable() else f"U+{ord(char):04X}" for char in text)
    return "`" + (shown.replace("`", "ˋ") or " ") + "`"


def ambiguous_answer(
    typed: str, first: str, second: str, position: int | None = None
) -> Unreadable:
    feedback = (
        f"{quoted(typed)} can be read in two ways. Write {quoted(first)} or {quoted(second)}."
    )
    return Unreadable(Reason.AMBIGUOUS, feedback, position)


def over_limit(limit: str) -> Unreadable:
    return Unreadable(Reason.OVER_LIMIT, f"The answer is past the limit of {limit}.")


def nested_too_deep() -> Unreadable:
    return over_limit(f"{limits.NESTING} levels of nesting")
