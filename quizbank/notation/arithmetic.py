"""Real arithmetic in 50 decimal digits.

Decimals hold what authors and students write exactly, give the same digits on every machine, and
leave room for the cancellation in, say, a quadratic whose roots lie 24 decades apart. Python's
operators round to the calling thread's precision, so use `CONTEXT`'s methods or `with precise()`.
A result that is not a finite real number raises `ArithmeticError`.
"""

import math
from collections.abc import Callable
from contextlib import AbstractContextManager
from decimal import (
    ROUND_HALF_UP,
    Context,
    Decimal,
    DivisionByZero,
    InvalidOperation,
    Overflow,
    localcontext,
)
from fractions import Fraction
from functools import cache
from typing import Any

CONTEXT = Context(
    prec=50, Emax=9999, Emin=-9999, traps=[InvalidOperation, DivisionByZero, Overflow]
)
PI = Decimal("3.1415926535897932384626433832795028841971693993751")
ZERO = Decimal(0)
ONE = Decimal(1)
HIGHEST_ROOT = 12  # a power such as 2/3 is taken as a root up to this degree

# A sum this many digits smaller than its terms is rounding noise around zero.
_NOISE_DIGITS = 36


def precise() -> AbstractContextManager[Context]:
    """Make Python's operators on decimals work in `CONTEXT`."""
    return localcontext(CONTEXT)


@cache
def _rounding(digits: int) -> Context:
    return Context(prec=digits, rounding=ROUND_HALF_UP)


def significant(value: Decimal, digits: int) -> Decimal:
    """Round to significant figures, with halves going up as on a calculator."""
    return _rounding(digits).plus(value)


def settle(value: Decimal) -> Decimal:
    """Drop the last digits, where rounding noise lives, so that 3 × (1/3) is exactly 1."""
    return _rounding(30).normalize(value) if value else ZERO


def from_fraction(value: Fraction | int) -> Decimal:
    return CONTEXT.divide(value.numerator, value.denominator)


def add(left: Decimal, right: Decimal) -> Decimal:
    total = CONTEXT.add(left, right)
    return ZERO if left and total.adjusted() < left.adjusted() - _NOISE_DIGITS else total


def subtract(left: Decimal, right: Decimal) -> Decimal:
    return add(left, right.copy_negate())


def power(base: Decimal, exponent: Decimal) -> Decimal:
    """The real power: a negative base has odd roots, and no others."""
    if exponent == exponent.to_integral_value():
        if not base and exponent < 0:
            raise ZeroDivisionError("zero to a negative power")
        return CONTEXT.power(base, exponent) if exponent else ONE
    for degree in range(2, HIGHEST_ROOT + 1):
        whole = settle(CONTEXT.multiply(exponent, degree))
        if whole == whole.to_integral_value():
            return power(root(base, degree), whole)
    if not base and exponent < 0:
        raise ZeroDivisionError("zero to a negative power")
    return CONTEXT.power(base, exponent)


def root(value: Decimal, degree: int) -> Decimal:
    if value < 0 and degree % 2:
        return root(value.copy_negate(), degree).copy_negate()
    if degree == 2 or value <= 0:
        return CONTEXT.sqrt(value)
    # Newton's method from a float is many times quicker than the general power of decimals.
    with precise():
        decades = value.adjusted() // degree
        guess = Decimal(math.pow(value.scaleb(-decades * degree), 1 / degree)).scaleb(decades)
        for _ in range(3):
            guess += (value / guess ** (degree - 1) - guess) / degree
        return guess


def logarithm(function: Callable[[Decimal], Decimal]) -> Callable[[Decimal], Decimal]:
    """Guard a logarithm, which decimals would take to be minus infinity at zero."""

    def guarded(value: Decimal) -> Decimal:
        if value <= 0:
            raise ArithmeticError("the logarithm of a number that is not positive")
        return function(value)

    return guarded


@cache
def _mpmath() -> Any:
    import mpmath

    context = mpmath.mp.clone()
    context.dps = CONTEXT.prec + 5
    return context


def by_mpmath(name: str, *args: Decimal) -> Decimal:
    library = _mpmath()
    found = getattr(library, name)(*(library.mpf(str(arg)) for arg in args))
    return CONTEXT.create_decimal(str(found))


def _sine_or_cosine(name: str, angle: Decimal) -> Decimal:
    if angle.adjusted() > 15 and angle:
        raise OverflowError("an angle too large to have a sine")
    result = by_mpmath(name, angle)
    return ZERO if result.adjusted() < angle.adjusted() - _NOISE_DIGITS else result


def sin(angle: Decimal) -> Decimal:
    return _sine_or_cosine("sin", angle)


def cos(angle: Decimal) -> Decimal:
    return _sine_or_cosine("cos", angle)


def tan(angle: Decimal) -> Decimal:
    return CONTEXT.divide(sin(angle), cos(angle))


def _inverse_sine_or_cosine(name: str, ratio: Decimal) -> Decimal:
    if settle(ratio).copy_abs() > 1:
        raise ArithmeticError("no angle has this sine or cosine")
    return by_mpmath(name, max(-ONE, min(ONE, ratio)))


def asin(ratio: Decimal) -> Decimal:
    return _inverse_sine_or_cosine("asin", ratio)


def acos(ratio: Decimal) -> Decimal:
    return _inverse_sine_or_cosine("acos", ratio)


def atan(ratio: Decimal) -> Decimal:
    return by_mpmath("atan", ratio)
