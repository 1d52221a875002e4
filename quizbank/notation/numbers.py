"""Numbers printed as an exam setter would print them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from quizbank.notation.arithmetic import CONTEXT, ONE, from_fraction, settle, significant

_RATIO = re.compile(r"(\d+)/(\d+)")
SHOWN_DIGITS = 4
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
TO_SUPERSCRIPT = str.maketrans("0123456789-+", SUPERSCRIPTS)
FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, "0123456789-+")


@dataclass(frozen=True)
class Numeral:
    """A number's printed form: `digits` (such as -2.50 or 3/7) times ten to `exponent`."""

    digits: str
    exponent: int = 0

    @property
    def text(self) -> str:
        digits = self.digits.replace("-", "−")
        if not self.exponent:
            return digits
        return f"{digits} × 10{str(self.exponent).translate(TO_SUPERSCRIPT)}"

    @property
    def latex(self) -> str:
        # Written inline, 1/4 before an L would read as 1/(4L).
        digits = _RATIO.sub(r"\\frac{\1}{\2}", self.digits) if "/" in self.digits else self.digits
        return f"{digits} \\times 10^{{{self.exponent}}}" if self.exponent else digits

    @property
    def is_simple(self) -> bool:
        """Whether it can stand beside an operator with no brackets."""
        return not self.exponent and "-" not in self.digits and "/" not in self.digits


def usual_exponent(value: Decimal) -> int:
    """The power of ten to print: none for everyday sizes, otherwise a multiple of three."""
    size = value.adjusted()
    return 0 if not value or -4 <= size < 6 else size - size % 3


def numeral(value: Decimal, exponent: int | None = None) -> Numeral:
    """Print every digit that `value` holds, trailing zeros included."""
    if exponent is None:
        exponent = usual_exponent(value)
    shifted = CONTEXT.scaleb(value, -exponent)
    return Numeral(f"{shifted if value else shifted.copy_abs():f}", exponent)


def exact(value: Decimal) -> Numeral:
    """Print a value in full, with no trailing zeros."""
    return numeral(settle(value))


def round_shown(value: Decimal, digits: int = SHOWN_DIGITS) -> Decimal:
    """Round to significant figures. Zeros are kept (1.340) unless the value is exact (37.5)."""
    value = settle(value)
    short = significant(value, digits)
    if short == value:
        return value
    return CONTEXT.quantize(short, CONTEXT.scaleb(ONE, short.adjusted() - digits + 1))


def rounded(value: Decimal, digits: int = SHOWN_DIGITS) -> Numeral:
    return numeral(round_shown(value, digits))


def format_marks(marks: Fraction) -> str:
    """Marks as they stand in a margin: 2, 1.5, or 2/3 where no short decimal is exact."""
    if 1000 % marks.denominator:
        return str(marks).replace("-", "−")
    return exact(from_fraction(marks)).text


def format_score(score: Fraction) -> str:
    """A total, to two decimal places at most: 37/3 is of no use in a list of results."""
    return format_marks(round(score, 2))


def json_number(value: Decimal | Fraction) -> int | float:
    """The nearest JSON number, whole where the value is."""
    number = float(value)
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def listed(words: Sequence[str]) -> str:
    """As in a sentence: "A, B and C"."""
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def counted(count: int | Fraction, noun: str) -> str:
    """A count with its noun: "1 mark", "2 marks"."""
    number = format_marks(Fraction(count))
    return f"{number} {noun}{'' if count == 1 or ('/' in number and -1 < count < 1) else 's'}"
