"""A key's printed range as the centre and tolerance that Moodle stores."""

from dataclasses import dataclass
from decimal import Decimal

from quizbank.errors import ExportError
from quizbank.model.variant import NumericKey, Part
from quizbank.notation.arithmetic import CONTEXT, settle
from quizbank.notation.numbers import usual_exponent

# Moodle widens every range by 1e-28, which must stay far below the range's last digit.
_FINEST_PLACE = -25
_MOST_POWER = 300  # Moodle compares floats


@dataclass(frozen=True)
class Band:
    """One answer of a numerical question. `feedback` is Markdown."""

    centre: str
    tolerance: str
    right: bool
    feedback: str = ""


def scale_of(key: NumericKey) -> int:
    """The power of ten that a student leaves out, for a key too small for Moodle; usually 0."""
    place = min(int(key.low.as_tuple().exponent), int(key.high.as_tuple().exponent))
    return 0 if place >= _FINEST_PLACE else usual_exponent(largest_magnitude(key))


def largest_magnitude(key: NumericKey) -> Decimal:
    """The size of the largest number in the range."""
    return max(key.low.copy_abs(), key.high.copy_abs())


def bands(part: Part, key: NumericKey) -> list[Band]:
    """The key and then the mistakes, since Moodle takes the first answer that matches."""
    if largest_magnitude(key).adjusted() >= _MOST_POWER:
        raise ExportError("its key is too large a number for Moodle. Ask for it in a larger unit.")
    scale = scale_of(key)
    return [
        Band(*_centred(key, scale), right=True),
        *(
            Band(*_centred(mistake.key, scale), right=False, feedback=mistake.feedback)
            for mistake in part.mistakes
            if isinstance(mistake.key, NumericKey)
            and largest_magnitude(mistake.key).adjusted() - scale < _MOST_POWER
        ),
    ]


def _centred(key: NumericKey, scale: int) -> tuple[str, str]:
    """The middle of the range, which outward rounding has moved a little from the key.

    The ends have at most 13 digits, so both numbers fit the 14 that Moodle keeps; its own
    slack of one part in 1e14 covers the rounding of their sum to a float.
    """
    ends, width = CONTEXT.add(key.low, key.high), CONTEXT.subtract(key.high, key.low)
    half = CONTEXT.scaleb(5, -scale - 1)
    return number(CONTEXT.multiply(ends, half)), number(CONTEXT.multiply(width, half))


def number(value: Decimal) -> str:
    """Digits that both the XML importer and the cloze syntax read."""
    value = settle(value)
    return f"{value:f}" if -7 < value.adjusted() < 14 else f"{value:e}".replace("+", "")
