"""A key's printed range as the centre and tolerance that Moodle stores."""

from dataclasses import dataclass
from decimal import Decimal

from quizbank.model.variant import NumericKey, Part
from quizbank.notation.arithmetic import precise, settle
from quizbank.notation.numbers import usual_exponent

# Moodle widens every range by 1e-28, which must stay far below the range's last digit.
_FINEST_PLACE = -25


@dataclass(frozen=True)
class Band:
    """One answer of a numerical question. `feedback` is Markdown."""

    centre: str
    tolerance: str
    right: bool
    feedback: str = ""


def scale_of(key: NumericKey) -> int:
    """The power of ten that a student leaves out, for a key too small for Moodle; usually 0."""
    place = min(int(end.as_tuple().exponent) for end in (key.low, key.high))
    if place >= _FINEST_PLACE:
        return 0
    return usual_exponent(max(key.low.copy_abs(), key.high.copy_abs()))


def bands(part: Part, key: NumericKey) -> list[Band]:
    """The key and then the mistakes, since Moodle takes the first answer that matches."""
    scale = scale_of(key)
    return [
        Band(*_centred(key, scale), right=True),
        *(
            Band(*_centred(mistake.key, scale), right=False, feedback=mistake.feedback)
            for mistake in part.mistakes
            if isinstance(mistake.key, NumericKey)
        ),
    ]


def _centred(key: NumericKey, scale: int) -> tuple[str, str]:
    """The middle of the range, which outward rounding has moved a little from the key.

    The ends have at most 13 digits, so both numbers fit the 14 that Moodle keeps; its own
    slack of one part in 1e14 covers the rounding of their sum to a float.
    """
    with precise():
        low, high = key.low.scaleb(-scale), key.high.scaleb(-scale)
        return number((low + high) / 2), number((high - low) / 2)


def number(value: Decimal) -> str:
    """Digits that both the XML importer and the cloze syntax read."""
    value = settle(value)
    return f"{value:f}" if -7 < value.adjusted() < 14 else f"{value:e}".replace("+", "")
