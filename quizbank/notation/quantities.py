"""A number with its unit."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from quizbank.errors import NotationError
from quizbank.notation.arithmetic import from_fraction, settle, significant
from quizbank.notation.numbers import Numeral, exact, json_number, numeral, rounded
from quizbank.notation.units import NO_UNIT, Unit, convert, convertible, parse_unit

DECIMAL = r"(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?"
NUMBER = rf"[-+−]?{DECIMAL}(?:\s*/\s*\d+)?"
_QUANTITY = re.compile(rf"({NUMBER})\s*(.*)", re.DOTALL)
_MOST_DIGITS = 25
_SHORT_DIGITS = 6


@dataclass(frozen=True)
class Quantity:
    """A value in `unit`. One that an author or user stated has `stated`, its exact print."""

    value: Decimal
    unit: Unit = NO_UNIT
    stated: Numeral | None = None

    @cached_property
    def si(self) -> Decimal:
        return self.unit.to_si(self.value)

    @cached_property
    def numeral(self) -> Numeral:
        """A stated or short value in full; any other to four significant figures."""
        return self.stated or (rounded(self.value) if self.prints_rounded else exact(self.value))

    @property
    def prints_rounded(self) -> bool:
        value = settle(self.value)
        return not self.stated and significant(value, _SHORT_DIGITS) != value

    @property
    def text(self) -> str:
        """As on a page: 954.9 N·m."""
        return with_unit(self.numeral, self.unit)

    @cached_property
    def latex(self) -> str:
        return latex_with_unit(self.numeral, self.unit)

    def to(self, unit: Unit) -> "Quantity":
        if unit == self.unit:
            return self
        if not convertible(self.unit, unit):
            raise NotationError(f"{self.text} is {self.unit.describe()}, not {unit.describe()}")
        return Quantity(convert(self.value, self.unit, unit), unit)

    def to_dict(self) -> dict[str, object]:
        return {"value": json_number(self.value), "unit": self.unit.outward}


def with_unit(number: Numeral, unit: Unit) -> str:
    return f"{number.text}{'' if unit.is_tight else ' '}{unit.pretty}"


def latex_with_unit(number: Numeral, unit: Unit) -> str:
    return number.latex + ("" if unit.is_tight else r"\,") + unit.latex


def parse_number(text: str) -> Fraction:
    """Read `12`, `-2.5e3` or `3/7` exactly."""
    if not re.fullmatch(NUMBER, text):
        raise NotationError(f'"{text}" is not a number')
    above, _, below = text.replace("−", "-").partition("/")
    mantissa, _, exponent = above.strip().lower().partition("e")
    if max(len(mantissa), len(below)) > 2 * _MOST_DIGITS or len(exponent.lstrip("+-0")) > 2:
        mend = f"Use up to {_MOST_DIGITS} digits, and a size between 1e-99 and 1e99."
        raise NotationError(f'the number "{text[:40]}" is out of range', mend)
    if below and not int(below):
        raise NotationError(f'"{text}" divides by zero')
    return Fraction(above.strip()) / int(below or 1)


def stated_quantity(value: Fraction, unit: Unit, *, as_fraction: bool = False) -> Quantity:
    """A quantity that prints in full, as a fraction if asked or if no decimal is exact."""
    number = from_fraction(value)
    if value.denominator > 1 and (as_fraction or Fraction(settle(number)) != value):
        return Quantity(number, unit, Numeral(str(value)))
    return Quantity(number, unit, exact(number))


def parse_quantity(text: str) -> Quantity:
    """Read a value as a template writes it: `30 MPa`, `3/7`, `-2.5e3 N*m`."""
    match = _QUANTITY.fullmatch(text.strip())
    if not match:
        raise NotationError(f'"{text}" is not a value', "Write a number and its unit: 30 MPa.")
    number, unit = match.groups()
    if re.match(r"[,.]?\d", unit) and not unit.startswith("1/"):
        mend = "Write one number, with a decimal point and no separators: 1500.25."
        raise NotationError(f'cannot read the number in "{text}"', mend)
    unit = f"1{unit}" if unit.startswith("/") else unit
    quantity = stated_quantity(parse_number(number), parse_unit(unit), as_fraction="/" in number)
    # The author's own power of ten is kept: 5.67 × 10⁻⁸, and 2 × 10⁵.
    power = re.search(r"[eE]([-+]?\d+)$", number)
    if power and abs(int(power[1])) >= 3:
        return replace(quantity, stated=numeral(settle(quantity.value), int(power[1])))
    return quantity
