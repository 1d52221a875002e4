"""A value inside a placeholder: what it can be compared with, combined with and filtered by."""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from typing import Any

from quizbank.errors import NotationError
from quizbank.notation.arithmetic import CONTEXT, ONE, add, settle, significant, subtract
from quizbank.notation.dimensions import PURE
from quizbank.notation.numbers import Numeral, numeral
from quizbank.notation.quantities import Quantity, parse_quantity
from quizbank.notation.units import NO_UNIT, compose, parse_unit


class Word(str):
    """The name of a picked row, or one of its words."""


@dataclass(frozen=True)
class Letter:
    """A symbol, or an unknown that is a formula, as LaTeX."""

    latex: str


@dataclass(frozen=True, eq=False)
class PlaceholderValue:
    """`names` are the declared names that it comes from; `coarse` is set once it is rounded."""

    quantity: Quantity
    names: frozenset[str] = frozenset()
    coarse: bool = False
    before: str = ""
    after: str = ""

    def __bool__(self) -> bool:
        return bool(self.quantity.value)

    def __neg__(self) -> "PlaceholderValue":
        quantity = self.quantity
        stated = quantity.stated
        if stated and quantity.value:
            digits = stated.digits
            stated = Numeral(digits[1:] if digits[0] == "-" else f"-{digits}", stated.exponent)
        return replace(self, quantity=Quantity(quantity.value.copy_negate(), quantity.unit, stated))

    def _compare(self, other: object, holds: Callable[[Decimal, Decimal], bool]) -> bool:
        """A bare number is in this value's own unit; text is a quantity such as "5 mm"."""
        if isinstance(other, str):
            other = PlaceholderValue(parse_quantity(other))
        value = as_placeholder_value(other).quantity
        if isinstance(other, PlaceholderValue):
            value = value.to(self.quantity.unit)
        return holds(settle(self.quantity.value), settle(value.value))

    def __eq__(self, other: object) -> bool:
        return self._compare(other, operator.eq)

    def __lt__(self, other: object) -> bool:
        return self._compare(other, operator.lt)

    def __le__(self, other: object) -> bool:
        return self._compare(other, operator.le)

    def __gt__(self, other: object) -> bool:
        return self._compare(other, operator.gt)

    def __ge__(self, other: object) -> bool:
        return self._compare(other, operator.ge)


def as_placeholder_value(value: object) -> PlaceholderValue:
    if isinstance(value, PlaceholderValue):
        return value
    if isinstance(value, int | float) and not isinstance(value, bool):
        return PlaceholderValue(Quantity(CONTEXT.create_decimal(repr(value))))
    raise NotationError(
        "a placeholder does arithmetic on something that is not a number",
        "Only values that have a number can be combined, compared or filtered.",
    )


def combine(sign: str, first: object, second: object) -> PlaceholderValue:
    left, right = as_placeholder_value(first), as_placeholder_value(second)
    a, b = left.quantity, right.quantity
    if sign in "+-":
        unit = parse_unit(f"delta_{a.unit.text}") if a.unit.offset and b.unit.offset else a.unit
        result = Quantity((add if sign == "+" else subtract)(a.value, b.to(a.unit).value), unit)
    else:
        powers: dict[str, Fraction] = dict(a.unit.terms)
        for symbol, power in b.unit.terms:
            powers[symbol] = powers.get(symbol, Fraction(0)) + (power if sign == "*" else -power)
        value = (CONTEXT.multiply if sign == "*" else CONTEXT.divide)(a.value, b.value)
        result = Quantity(value, compose(powers.items()))
        if len(result.unit.terms) > 1 and result.unit.dimension == PURE and not result.unit.angle:
            result = Quantity(result.si)
    return PlaceholderValue(result, left.names | right.names, left.coarse or right.coarse)


def _abs(value: object) -> PlaceholderValue:
    shown = as_placeholder_value(value)
    return -shown if shown.quantity.value < 0 else shown


def _to(value: object, unit: object) -> PlaceholderValue:
    shown = as_placeholder_value(value)
    return replace(shown, quantity=shown.quantity.to(parse_unit(str(unit))))


def _number(value: object) -> PlaceholderValue:
    shown = as_placeholder_value(value)
    return replace(shown, quantity=replace(shown.quantity, unit=NO_UNIT))


def _with_digits(shown: PlaceholderValue, value: Decimal) -> PlaceholderValue:
    quantity = Quantity(value, shown.quantity.unit, numeral(value))
    return replace(
        shown, quantity=quantity, coarse=shown.coarse or value != settle(shown.quantity.value)
    )


def _digits(count: object, least: int) -> int:
    if not isinstance(count, int) or not least <= count <= 12:
        raise NotationError(f"the number of digits must be from {least} to 12")
    return count


def _round(value: object, places: object = 0) -> PlaceholderValue:
    shown = as_placeholder_value(value)
    step = ONE.scaleb(-_digits(places, 0))
    return _with_digits(shown, settle(shown.quantity.value).quantize(step, ROUND_HALF_UP, CONTEXT))


def _sig(value: object, digits: object = 3) -> PlaceholderValue:
    shown = as_placeholder_value(value)
    return _with_digits(shown, significant(settle(shown.quantity.value), _digits(digits, 1)))


def _count(value: object, one: object, many: object = None) -> PlaceholderValue:
    shown = as_placeholder_value(value)
    return replace(shown, after=f" {one if shown == 1 else many or f'{one}s'}")


def _an(value: object) -> PlaceholderValue | str:
    if isinstance(value, str):
        vowel = re.match(r"(?i)[aeio]|u(?!ni|s)|hour", value)
        return f"{'an' if vowel else 'a'} {value}"
    shown = as_placeholder_value(value)
    vowel = re.match(r"8|1[18](\d{3}|00)?(?!\d)", shown.quantity.numeral.digits)
    return replace(shown, before="an " if vowel else "a ")


def _capitalize(value: object) -> PlaceholderValue | str:
    if isinstance(value, str):
        return value[:1].upper() + value[1:]
    shown = as_placeholder_value(value)
    return replace(shown, before=shown.before.capitalize())


FILTERS: dict[str, Callable[..., Any]] = {
    "abs": _abs,
    "to": _to,
    "number": _number,
    "unit": lambda value: Word(as_placeholder_value(value).quantity.unit.pretty),
    "round": _round,
    "sig": _sig,
    "count": _count,
    "an": _an,
    "capitalize": _capitalize,
}
