"""The hyperbolic, whole-number and special functions, in 50 decimal digits."""

import math
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import partial

from quizbank.notation.arithmetic import CONTEXT, ONE, by_mpmath, logarithm, settle, subtract

_LARGEST_COUNT = 1000  # of a factorial or a binomial coefficient
_LARGEST_EXPONENT = 20_000


def _hyperbolic(name: str, value: Decimal) -> Decimal:
    if value.copy_abs() <= _LARGEST_EXPONENT:
        return by_mpmath(name, value)
    if name in ("tanh", "erf"):
        return ONE.copy_sign(value)
    raise OverflowError(f"{name} of too large a number")


def _acosh(value: Decimal) -> Decimal:
    if settle(value) < 1:
        raise ArithmeticError("no number has this hyperbolic cosine")
    return by_mpmath("acosh", max(ONE, value))


def _atanh(value: Decimal) -> Decimal:
    if value.copy_abs() >= 1:
        raise ArithmeticError("no number has this hyperbolic tangent")
    return by_mpmath("atanh", value)


def _atan2(rise: Decimal, run: Decimal) -> Decimal:
    if not rise and not run:
        raise ArithmeticError("the origin has no direction")
    return by_mpmath("atan2", rise, run)


def _to_multiple(rounding: str, value: Decimal, multiple: Decimal = ONE) -> Decimal:
    size = multiple.copy_abs()
    count = settle(CONTEXT.divide(value, size)).to_integral_value(rounding)
    return CONTEXT.plus(CONTEXT.multiply(count, size))


def _mod(value: Decimal, modulus: Decimal) -> Decimal:
    """The remainder, which has the sign of the modulus."""
    count = _to_multiple(ROUND_FLOOR, CONTEXT.divide(value, modulus))
    return subtract(value, CONTEXT.multiply(count, modulus))


def _count(value: Decimal) -> int:
    value = settle(value)
    if value < 0 or value != value.to_integral_value():
        raise ArithmeticError("a count is a whole number, and not negative")
    if value > _LARGEST_COUNT:
        raise OverflowError(f"a count is past the limit of {_LARGEST_COUNT}")
    return int(value)


FURTHER: dict[str, Callable[..., Decimal]] = {
    **{name: partial(_hyperbolic, name) for name in ("sinh", "cosh", "tanh", "erf")},
    "asinh": partial(by_mpmath, "asinh"),
    "acosh": _acosh,
    "atanh": _atanh,
    "log2": logarithm(lambda value: CONTEXT.divide(CONTEXT.ln(value), CONTEXT.ln(2))),
    "atan2": _atan2,
    "floor": partial(_to_multiple, ROUND_FLOOR),
    "ceil": partial(_to_multiple, ROUND_CEILING),
    "round": partial(_to_multiple, ROUND_HALF_UP),
    "sign": lambda value: value.compare(0),
    "mod": _mod,
    "factorial": lambda value: CONTEXT.create_decimal(math.factorial(_count(value))),
    "binomial": lambda n, k: CONTEXT.create_decimal(math.comb(_count(n), _count(k))),
}


def in_floats(name: str) -> Callable[..., float]:
    """One of `FURTHER`, for searches."""
    if name in ("sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "log2", "erf", "atan2"):
        quick: Callable[..., float] = getattr(math, name)
        return quick
    return lambda *args: float(FURTHER[name](*(Decimal(f"{arg:.14g}") for arg in args)))
