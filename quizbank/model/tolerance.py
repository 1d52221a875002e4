"""How near an answer must be, and the printed range that follows."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from quizbank.notation.arithmetic import ONE, precise, settle
from quizbank.notation.numbers import SHOWN_DIGITS

# Moodle keeps 14 significant digits of a key, and its range must be the printed one.
_MOST_DIGITS = 12
_SAFE_SHARE = Decimal("0.05")


@dataclass(frozen=True)
class Tolerance:
    """A share of the key if `relative`; otherwise an amount in the unit of the answer.

    `safe` is "up" for a minimum size and "down" for a maximum, which may be rounded that way.
    """

    amount: Decimal = Decimal("0.01")
    relative: bool = True
    safe: str | None = None

    @property
    def digits(self) -> int:
        """The significant figures to ask for, so that rounding alone never costs the mark."""
        enough = (n for n in range(3, _MOST_DIGITS) if 5 * ONE.scaleb(-n) <= self.amount)
        return next(enough, _MOST_DIGITS) if self.relative and self.amount else SHOWN_DIGITS

    @property
    def accuracy(self) -> str:
        return f"at least {self.digits} significant figures"

    def range_around(self, value: Decimal) -> tuple[Decimal, Decimal]:
        """The closed range that is printed and accepted, rounded outward.

        Its ends have at least four significant figures, and enough more that rounding widens
        each side by under a tenth. It includes the next whole unit on the safe side, if that is
        within 5%.
        """
        value = settle(value)
        with precise():
            slack = self.amount * abs(value) if self.relative else self.amount
            places = [value.adjusted() - SHOWN_DIGITS + 1] if value else []
            places += [slack.adjusted() - 1] if slack else [int(value.as_tuple().exponent)]
            place = max(min(places), value.adjusted() - _MOST_DIGITS + 1) if value else min(places)
            step = ONE.scaleb(max(place, slack.adjusted() - _MOST_DIGITS + 1) if slack else place)
            low = settle(value - slack).quantize(step, ROUND_FLOOR)
            high = settle(value + slack).quantize(step, ROUND_CEILING)
            if self.safe:
                whole = value.to_integral_value(ROUND_CEILING if self.safe == "up" else ROUND_FLOOR)
                if abs(whole - value) <= _SAFE_SHARE * abs(value) and not low <= whole <= high:
                    low, high = min(low, whole.quantize(step)), max(high, whole.quantize(step))
        return low, high
